# Cases for surface tension and the level set, as in cases.bash, which sources this.

# Every value of a field, one to a line, x fastest. field FILE NAME [NCKS_OPTION...]
field() {
    ncks -H -C -s '%.9g\n' -v "$2" "${@:3}" "$1" | grep .
}

# The error in the pressure jump across a drop at rest, 16 cells in radius, over Laplace's.
# laplace DIMENSIONS RUN_OPTION...
laplace() {
    local y=-0.5:0.5:1
    [ "$1" = 2 ] || y=0:1.5:24
    sw-grid -q -x 0:1.5:24 -y "$y" -z 0:1.5:24 |
        sw-init -q --tank --froude inf --weber 1 --reynolds 100 --liquid sphere:0:0:0:1 |
        sw-run -q --until 3 "${@:2}" -o drop.nc
    calc "abs(($(field drop.nc pressure | head -n 1) - ($(field drop.nc pressure | tail -n 1))) / ($1 - 1) - 1)"
}

# The angle at which a half disc on a wall settles, from its height and area as a circular cap.
# sessile_drop ANGLE WALL_HEIGHT CELLS_A_RADIUS RUN_OPTION...
sessile_drop() {
    box_stl -1 3 -1 1 -1 "$2" >wall.stl
    sw-grid -q -x "0:2:$((2 * $3))" -z "-0.25:1.75:$((2 * $3))" | sw-panel2sdf -q --raw -g - wall.stl | sw-fractions -q |
        sw-init -q --tank --froude inf --weber 1 --reynolds 8 --density-ratio 0.1 --viscosity-ratio 0.1 \
            --liquid "sphere:0:0:$2:1" --contact-angle "$1" | sw-run -q --until 20 "${@:4}" -o sessile.nc
    sw-probe -x 0 sessile.nc | awk -F, -v wall="$2" -v half_area="$(summary sessile.nc liquid_volume)" 'END {
        for (a = 0.1; a < 3.2 && (a - sin(a) * cos(a)) / (1 - cos(a)) ^ 2 > 2 * half_area / ($3 - wall) ^ 2; a += 1e-4);
        print a * 45 / atan2(1, 1) }'
}

# The rms error in the amplitude of an air-water capillary wave, over its first amplitude.
# capillary_wave CELLS_A_WAVELENGTH RUN_OPTION...
capillary_wave() {
    local omega=15.7402
    sw-grid -q -x "0:0.5:$(($1 / 2))" -z "-1.5:1.5,fine=-0.25:0.25:$(calc "1 / $1"),growth=1.05" |
        sw-init -q --tank --froude inf --weber 1 --reynolds "$(calc "1 / 0.0182571749236")" \
            --viscosity-ratio 0.017946 --liquid wave:0.01:1 |
        sw-run -q --until "$(calc "25 / $omega")" --snapshot-every "$(calc "0.5 / $omega")" "${@:2}" -o ripple.nc
    for n in $(seq 0 49); do
        echo "$(calc "$n / 2"),$(calc "abs($(mode "$(printf ripple-%04d.nc "$n")"))")"
    done >ripple.csv
    calc "$(sw-compare -q ripple.csv "$SW_DATA/measured/capillary_wave_air_water.csv" | value rms) / 0.01"
}

# Hysing's first bubble: its peak speed, and its height at t = 3. rising_bubble CELLS_ACROSS RUN_OPTION...
rising_bubble() {
    sw-grid -q -x "0:1:$1" -z "0:2:$((2 * $1))" |
        sw-init -q --tank --bc z=no-slip --froude "$(calc "1 / sqrt(0.98)")" --reynolds 100 \
            --weber "$(calc "1000 / 24.5")" --density-ratio 0.1 --viscosity-ratio 0.1 \
            --liquid level:3 --gas sphere:0.5:0:0.5:0.25 |
        sw-run -q --until 3 --snapshot-every 0.1 "${@:2}" -o bubble.nc
    for file in bubble-00*.nc; do sw-probe --summary "$file"; done | awk '
        $1 == "liquid_volume" { volume = $2 }
        $1 == "liquid_centre_z" { z = (2 - volume * $2) / (2 - volume); if (n++ && z - last > most) most = z - last; last = z }
        END { print most / 0.1, last }'
}

# The mean error in phi within three cells of a sphere, in cells, after sw-reinit has undone a
# distortion. reinit_error CELLS OPTION...
reinit_error() {
    # shellcheck disable=SC2016
    local radius='*r[$z,$y,$x]=0.0; r=r+(x-0.51)^2; r=r+(y-0.48)^2; r=r+(z-0.5)^2; r=sqrt(r)'
    sw-grid -q -x "0:1:$1" -y "0:1:$1" -z "0:1:$1" | sw-init -q --tank --froude 1 --liquid sphere:0.51:0.48:0.5:0.3 -o ball.nc
    ncap2 -O -s "$radius; *s=0*r; s=s+sin(9*x); s=s*cos(7*z); phi=float((0.3-r)*(2+s)*(1+2*(0.3-r)))" ball.nc bent.nc
    sw-reinit -q "${@:2}" bent.nc -o straight.nc
    paste <(field ball.nc phi) <(field straight.nc phi) |
        awk -v n="$1" '($1 * n) ^ 2 < 9 { sum += sqrt(($1 - $2) ^ 2); count++ } END { print sum / count * n }'
}

# The order in time of a run, from three steps that halve. time_order RUN_OPTION...
time_order() {
    sw-grid -q -x 0:1:16 -z -0.5:0.5:16 | sw-init -q --tank --froude 1 --density-ratio 0.5 --liquid wave:0.03:1 -o order.nc
    for dt in 0.1 0.05 0.025; do
        sw-run -q --until 2 --dt "$dt" --tolerance 1e-6 "$@" order.nc | sw-probe -y 0 >"order-$dt.csv"
    done
    calc "log($(sw-compare order-0.1.csv order-0.05.csv | value rms) / $(sw-compare order-0.05.csv order-0.025.csv | value rms)) / log(2)"
}
