#!/usr/bin/env bats
# Bad input of every kind must be refused soon, and in little memory.
load common

# soon TEXT COMMAND...
soon() {
    local cap=(prlimit --as=2000000000)
    ! is_sanitized || cap=()
    refuses "$1" timeout 10 "${cap[@]}" "${@:2}" </dev/null
    [ "$(grep -c '^sw-' refused.err)" = 1 ]
}

# Lists bad cases, each with the cause that its message must name.
bad_cases() {
    coarse_ship 8
    : >empty.nc
    head -c "$(($(stat -c %s start.nc) / 2))" start.nc >half.nc
    sw-hull wigley --stations 8 -o mesh.nc
    ncap2 -O -s 'phi(3,3,3)=0.0f/0.0f; liquid_fraction(3,3,3)=0.0f/0.0f; psi(3,3,3)=0.0f/0.0f' start.nc nan.nc
    ncks -O -d zf,2,9 start.nc cut.nc
    ncatted -O -a sw_format_version,global,o,i,2 start.nc newer.nc
    ncgen -4 -o claims.nc <<<'netcdf a { dimensions: triangle = 2000000000; corner = 3; xyz = 3;
                                         variables: double triangles(triangle, corner, xyz); }'
    printf '%s\n' "empty.nc is empty" "half.nc is the file whole" "mesh.nc not a NetCDF case" "nan.nc not finite" \
        "cut.nc cut both dimensions alike" "newer.nc format version 2" "claims.nc more than its" \
        "/dev/zero not a NetCDF case" ". Is a directory" "absent.nc No such file"
}

@test "every tool refuses empty, cut, edited and wrong-kind cases" {
    bad_cases >list
    printf 'x,eta\n0.1,0\n0.2,0.001\n' >tank.csv
    while read -r file cause; do
        for command in sw-fractions "sw-init --froude 1" "sw-run --steps 1" sw-reinit "sw-probe --summary" sw-plot; do
            # shellcheck disable=SC2086
            soon "$cause" $command "$file" -o out.png
        done
    done <list
    [ ! -e out.png ]
}

@test "so do ranks, with one message" {
    bad_cases >list
    while read -r file cause; do
        soon "$cause" mpirun --oversubscribe -n 2 sw-run --steps 1 "$file" -o out.nc
    done <list
    soon "--cfl must be" mpirun --oversubscribe -n 2 sw-run --cfl 1e9 start.nc -o out.nc
    soon "cannot write in nowhere/" mpirun --oversubscribe -n 2 sw-run start.nc -o nowhere/out.nc
}

@test "absurd options are refused" {
    coarse_ship 8
    sw-hull wigley --stations 8 -o hull.stl
    for options in "--until 1e29" "--dt 1e-20 --steps 1" "--dt 1e9" "--cfl 1e-9" "--tolerance 5" "--steps 1e10" \
        "--snapshot-every 1e-9 --steps 2" "--average-from 1e20" "--until nan" "--steps -1" "--wall-time never"; do
        # shellcheck disable=SC2086
        soon sw-run: sw-run $options start.nc -o out.nc
    done
    soon "out of range" sw-init --froude 1 --ramp 1e-300 start.nc -o out.nc
    soon "at most" sw-init --froude 1 --velocity 1e20 start.nc -o out.nc
    soon "under two cells" sw-init --froude 1 --liquid wave:0.1:1e-9 start.nc -o out.nc
    soon "within 1e+09 of zero" sw-grid -x 0:1e20:4 -z 0:1:4 -o out.nc
    soon "--resolution must be" sw-panel2sdf --resolution 100000 hull.stl -o out.nc
    soon "less than a cell" sw-panel2sdf --length 1e6 hull.stl -o out.nc
    soon "within a factor" sw-hull wigley --beam 1e9
}

@test "input past a stated limit is refused before memory is taken for it" {
    small_wave
    truncate -s 3G huge.stl
    soon "over the limit of 2000 MB" sw-hull --info huge.stl
    head -c 1000000 /dev/zero | tr '\0' 1 | gzip >piece.gz
    for _ in {1..101}; do cat piece.gz; done >bomb.gz
    soon "over the limit of 100 MB when unpacked" sw-compare bomb.gz wave.nc
    soon "over the limit of 100 MB" sw-compare /dev/zero wave.nc
    soon "piece.gz:1: the line is longer than the limit" sw-compare piece.gz wave.nc
    { printf '%80s\xff\xff\xff\x7f' ''; head -c 100 /dev/zero; echo; } >claims.stl
    soon "should have 107374182434 bytes" sw-hull --info claims.stl
    printf '2 0\n59000000 0 0 0\n0 0 0 0\n1 2 3 4\n0 0 0 0\n' >numbered.dat
    soon sw-hull: sw-hull --info numbered.dat
}
