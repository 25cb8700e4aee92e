#!/usr/bin/env bats
# The case file: what stages carry along, and what users may do to it.
load common

@test "users' variables and attributes travel down the pipeline, and history grows" {
    sw-hull wigley --stations 16 | sw-panel2sdf -q --resolution 8 -o a.nc
    # shellcheck disable=SC2016
    ncap2 -h -O -s 'mine[$z]=7; global@owner="towing tank"; psi@note="checked"' a.nc a.nc
    sw-fractions -q a.nc | sw-init -q --froude 0.3 -o b.nc
    ncatted -h -a note,phi,c,c,kept b.nc
    sw-run -q --steps 1 b.nc -o "it's done.nc"
    ncdump -v mine "it's done.nc" >dump
    for text in 'mine = 7, 7' ':owner = "towing tank"' 'psi:note = "checked"' 'phi:note = "kept"' \
        'sw-panel2sdf -q --resolution 8' 'sw-fractions -q a.nc' 'sw-run -q --steps 1'; do
        grep -qF "$text" dump
    done
}

@test "a stage drops what it has made stale" {
    coarse_ship 8
    sw-run -q --until 0.1 --average-from 0 start.nc -o run.nc
    sw-init -q --froude 0.2 run.nc -o again.nc
    ncdump -h again.nc >dump
    grep -q 'cell_fraction' dump
    exits 1 grep -e mean_elevation -e ':average_from' dump
    sw-hull ellipsoid --stations 8 | sw-panel2sdf -q -g run.nc -o other.nc
    ncdump -h other.nc >dump
    exits 1 grep -e 'cell_fraction(' -e 'phi(' -e ':froude' dump
}

@test "another flavour or type of file runs to the same result" {
    coarse_ship 8
    sw-run -q --steps 3 start.nc -o middle.nc
    sw-run -q --steps 3 middle.nc -o expected.nc
    ncks -O -3 middle.nc classic.nc
    ncks -O -4 -L 1 middle.nc deflated.nc
    ncap2 -O -s 'phi=double(phi); u=double(u)' middle.nc wide.nc
    for file in classic deflated wide; do
        sw-run -q --steps 3 "$file.nc" -o found.nc
        identical expected.nc found.nc
        on_ranks 2 sw-run -q --steps 3 "$file.nc" -o found.nc
        sw-compare --tolerance 1e-4 expected.nc found.nc
    done
}

@test "a new phi moves the liquid, and a new F moves phi" {
    sw-grid -q -x 0:1:8 -z -0.5:0.5:16 | sw-init -q --tank --froude 1 -o flat.nc
    ncap2 -O -s 'phi=phi+0.01f' flat.nc raised.nc
    near "$(summary raised.nc liquid_volume)" 0.51 1e-6
    sw-run -q --steps 2 raised.nc -o run.nc
    near "$(summary run.nc liquid_volume)" 0.51 1e-6

    ncap2 -O -s 'liquid_fraction(8,:,:)=0.25f' flat.nc filled.nc
    sw-run -q --steps 0 filled.nc -o run.nc
    near "$(ncks -H -C -s '%g' -v phi -d z,7 -d x,3 run.nc)" "0.75 / 16" 1e-6
}

@test "a damaged file is refused, never misread" {
    small_wave
    ncap2 -O -s 'u(3,0,3)=0.0f/0.0f' wave.nc nan.nc
    refuses "u has a value that is missing or not finite" sw-run --steps 1 nan.nc
    ncks -O -d x,0,9 wave.nc cut.nc
    refuses "cut both dimensions alike" sw-run --steps 1 cut.nc
    ncwa -O -a z wave.nc flat.nc
    ncks -O -C -x -v z,z_bounds flat.nc flat.nc
    refuses "lacks the dimension z" sw-run --steps 1 flat.nc
    ncatted -O -a sw_format_version,global,o,i,99 wave.nc newer.nc
    refuses "format version 99" sw-probe --map newer.nc
    head -c 20000 wave.nc >short.nc
    refuses "is the file whole" sw-probe --map short.nc
    ncks -O -3 wave.nc classic.nc
    head -c 20000 classic.nc >short.nc
    refuses "cut short" sw-probe --map short.nc
}

@test "each stage opens in ncdump, NCO, xarray and VTK" {
    /usr/bin/python3 -c 'import xarray, netCDF4, vtkmodules' 2>/dev/null || skip "no xarray or VTK"
    sw-hull wigley --stations 16 -o hull.stl
    sw-grid -q -x -1:2:12 -y 0:1,fine=0:0.1:0.05 -z -1:0.2:8 -o 1.nc
    sw-panel2sdf -q -g 1.nc hull.stl -o 2.nc
    sw-fractions -q 2.nc -o 3.nc
    sw-init -q --froude 0.3 3.nc -o 4.nc
    on_ranks 2 sw-run -q --until 0.1 --average-from 0 4.nc -o 5.nc
    for n in 1 2 3 4 5; do
        ncdump "$n.nc" >/dev/null
        ncatted -a comment,global,o,c,edited "$n.nc"
    done
    /usr/bin/python3 "$BATS_TEST_DIRNAME/open_case.py" 1.nc "" 2.nc psi 3.nc cell_fraction \
        4.nc phi 5.nc liquid_fraction
    sw-run -q --steps 1 5.nc -o expected.nc
    sw-run -q --steps 1 xarray-5.nc -o found.nc
    identical expected.nc found.nc
}

@test "z is marked as pointing up, as the CF conventions ask" {
    sw-grid -q -x 0:1:4 -z -1:1:4 -o grid.nc
    [ "$(ncdump -h grid.nc | grep -cE '\szf?:positive = "up"')" = 2 ]
}
