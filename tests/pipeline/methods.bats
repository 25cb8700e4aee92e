#!/usr/bin/env bats
# The level set, the body force, surface tension and turbulence.
load common

@test "reinitialising a distorted sphere converges at second order or better" {
    for degree in 1 3; do
        local coarse fine
        coarse=$(reinit_error 20 --degree $degree) fine=$(reinit_error 40 --degree $degree)
        holds "$fine < 0.05 && $coarse / $fine > 1.9" # these are in cells, which halve too
    done
}

@test "sw-reinit reports, keeps the rest of the case, and from F leaves F alone" {
    small_wave
    sw-run -q --steps 10 wave.nc -o run.nc
    ncap2 -O -s 'phi=3*phi' run.nc steep.nc
    sw-reinit --method vof steep.nc -o straight.nc 2>messages
    grep -q "a change of 0.00e+00" messages
    holds "$(sed -n 's/.*surface \(.*\) before and \(.*\) after/\1 > 1.9 \&\& \2 < 0.03/p' messages)"
    sw-compare run.nc straight.nc >scores
    [ "$(value max_u <scores) $(value max_liquid_fraction <scores) $(summary straight.nc steps)" = "0 0 10" ]
}

@test "Runge-Kutta steps are third order in time" {
    holds "$(time_order --interface ls --stepper rk3 --reinit-every 0) > 2.8"
}

@test "a drop at rest has the Laplace pressure, by either method" {
    holds "$(laplace 2 --interface ls) < 0.01 && $(laplace 2) < 0.01"
    holds "$(summary drop.nc max_speed) < 0.01" # of the coupled method's spurious currents
    holds "$(laplace 3 --steps 50) < 0.01"
}

@test "a drop on a wall settles at its contact angle" {
    near "$(sessile_drop 60 0 12)" 60 5
    near "$(sessile_drop 120 0.03 12)" 120 5
    near "$(sessile_drop 60 0.03 12 --interface ls)" 60 5
}

@test "a capillary wave follows Prosperetti's solution" {
    needs "$SW_DATA/measured/capillary_wave_air_water.csv"
    holds "$(capillary_wave 32) < 0.03"
}

@test "a bubble rises as in the reference computation" {
    read -r speed height < <(rising_bubble 32)
    near "$speed / 0.2417" 1 0.01
    near "$height / 1.0817" 1 0.01
}

@test "all four pairings of interface and body give a ship's waves, and restart exactly" {
    coarse_ship 24
    for options in "--interface ls" "--body force" "--interface ls --body force"; do
        # shellcheck disable=SC2086
        sw-run -q $options --until 2 start.nc -o middle.nc
        sw-compare --range 0.02:0.98 --tolerance 0.2 "$BATS_TEST_DIRNAME/../../examples/wigley/computed_profile.csv" middle.nc
        sw-run -q --steps 25 middle.nc -o whole.nc
        sw-run -q --steps 11 middle.nc | on_ranks 2 sw-run -q --steps 14 -o split.nc
        sw-compare --tolerance 1e-4 whole.nc split.nc
    done
}

@test "the body force is stable for any coefficient, and stops the flow in the hull" {
    coarse_ship
    sw-run -q --body force --friction 1e12 --until 1 start.nc -o run.nc
    holds "$(summary run.nc max_speed) < 2"
    holds "abs($(field run.nc u -d xf,0.5 -d y,0 -d z,-0.01)) < 0.02"
    refuses "are for --body force" sw-run --friction 10 start.nc
    refuses "add --interface ls" sw-run --stepper rk3 start.nc
}

sheet() {
    sw-grid -q -x 0:4:64 -z -2:2:64 | sw-init -q --froude inf --stream 0 --bc x=periodic --bc z=periodic \
        --liquid box:0:4:0:1:-0.5:0.5 --turbulence 0.4 --eddy-size 0.5 "$@"
}

@test "turbulence is seeded, has its rms, stays in the liquid, and has no divergence" {
    sheet -o one.nc
    sheet --seed 1 -o same.nc
    sheet --seed 2 -o other.nc
    identical one.nc same.nc
    exits 1 identical one.nc other.nc
    near "$({ field one.nc u -d xf,0,63; field one.nc w; } | awk '{ sum += $1 * $1 } END { print sqrt(sum / 2 / (64 * 16)) }')" 0.4 1e-4
    [ "$(field one.nc u -d z,0.5,2.0 | sort -u)" = 0 ]
    ncap2 -O -v -s 'most=max(abs(u(:,:,1:64)-u(:,:,0:63)+w(1:64,:,:)-w(0:63,:,:)))' one.nc divergence.nc
    holds "$(field divergence.nc most) < 1e-6"
}

@test "the subgrid stress drains turbulence, and leaves a uniform stream alone" {
    sheet --liquid level:3 -o start.nc
    energy() { sw-run -q --until 1 "$@" start.nc -o end.nc && field end.nc w | awk '{ sum += $1 * $1 } END { print sum }'; }
    holds "$(energy --smagorinsky 0.4) < 0.8 * $(energy)"
    sw-grid -q -x 0:1:8 -z -1:1:9 | sw-init -q --froude 1 --bc x=periodic |
        sw-run -q --interface ls --smagorinsky 0.4 --until 1 -o stream.nc
    near "$(summary stream.nc max_speed)" 1 1e-4
}

@test "slices and series are drawn" {
    sheet | sw-run -q --until 0.2 --snapshot-every 0.1 -o run.nc
    sw-plot --field vorticity run-*.nc -o series.svg 2>messages
    [ "$(grep -c '>t = 0' series.svg)" = 3 ]
    coarse_ship
    sw-plot --field pressure --slice x=0.5 start.nc -o slice.png 2>>messages
    [ ! -s messages ]
    refuses "there is no field 'colour'" sw-plot --field colour run.nc -o a.png
}
