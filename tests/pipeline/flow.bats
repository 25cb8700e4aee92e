#!/usr/bin/env bats
# The solver against exact solutions, conservation laws and the tank.
load common

@test "a standing wave keeps the period of linear theory, and its height" {
    read -r period loss < <(standing_wave 64 0 1)
    holds "$period < 0.01 && $loss < 0.01"
}

@test "so does a short wave carried by a stream" {
    read -r period loss < <(standing_wave 32 1 0.4)
    holds "$period < 0.01 && $loss < 0.02"
}

@test "a dam break splashes up the far wall and keeps its volume" {
    skip_if_sanitized
    read -r change height < <(dam_break 20)
    holds "$change < 1e-4 && $height > 0.3"
}

@test "it keeps its volume round an obstacle of cut cells too" {
    sw-hull ellipsoid --length 0.3 --stations 24 -o ball.stl
    sw-grid -q -x -0.7:0.3:40 -y 0:0.5:20 -z 0:0.5:20 | sw-panel2sdf -q --raw -g - ball.stl |
        sw-fractions -q | sw-init -q --tank --liquid box:-1:-0.3:0:0.25:0:0.3 --froude 0.32 -o a.nc
    sw-run -q --until 1 a.nc -o b.nc
    near "$(summary b.nc liquid_volume) / $(summary a.nc liquid_volume)" 1 1e-4
}

@test "water stays at rest round an overhanging body" {
    sw-hull ellipsoid --beam 0.3 --draught 0.1 --stations 24 -o body.stl
    holds "$(at_rest --resolution 16 --waterline -0.07 body.stl) < 1e-4"
}

@test "water stays at rest round the flared 5415" {
    skip_if_sanitized
    needs "$DDG_HULL"
    holds "$(at_rest --resolution 32 "${DDG_FRAME[@]}" "$DDG_HULL") < 1e-4"
}

@test "air drawn in at an open top, behind a transom, does not run away" {
    skip_if_sanitized
    needs "$DDG_HULL"
    sw-grid -q -x -0.105:1.195:150 -y 0:0.1:12 -z -0.07:0.03:24 -o grid.nc
    ddg_hull -g grid.nc | sw-init -q --froude 0.28 | sw-run -q --steps 150 --log log.csv -o run.nc
    holds "$(cut -d, -f8 log.csv | sort -g | tail -n 1) < 10"
}

@test "a drop falls as in a vacuum, and keeps its speed across" {
    sw-grid -q -x 0:1:48 -z 0:1:48 | sw-init -q --froude 1 --stream 0 --bc x=periodic \
        --liquid sphere:0.25:0:0.8:0.1 --velocity 0.5 | sw-run -q --until 1 -o drop.nc
    near "$(summary drop.nc liquid_centre_x)" 0.75 0.005
    near "$(summary drop.nc liquid_centre_z)" 0.3 0.01
}

@test "flow between no-slip walls decays as the exact solution does" {
    sw-grid -q -x 0:1:4 -z 0:1:33 | sw-init -q --tank --bc x=periodic --bc z=no-slip --froude inf \
        --reynolds 10 --viscosity-ratio 0.0012 --liquid level:2 --velocity 1 |
        sw-run -q --until 1 -o channel.nc
    near "$(summary channel.nc max_speed)" "4 / pi * exp(-pi * pi / 10)" 0.002
}

@test "a stream passes from inflow to outflow without a ripple" {
    sw-grid -q -x 0:2:24 -y 0:1:5 -z -1:0.3:14 | sw-init -q --froude 0.3 --stream 2 |
        sw-run -q --until 2 -o stream.nc
    near "$(summary stream.nc max_speed)" 2 1e-3
    near "$(summary stream.nc liquid_volume)" 2 1e-5
}

@test "relaxation zones absorb the waves that walls would keep" {
    sw-grid -q -x -4:4:128 -z -1:0.5:25 -o grid.nc
    height() {
        sw-init -q --froude 1 --liquid level:0 --liquid sphere:0:0:-0.2:0.3 "$@" grid.nc |
            sw-run -q --until 25 | sw-probe -y 0 |
            awk -F, 'NR > 1 { s += $3; q += $3 * $3; n++ } END { print sqrt(q / n - (s / n) ^ 2) }'
    }
    holds "$(height --stream 0 --bc x=outflow --damping 0.6) < 0.25 * $(height --tank)"
}

@test "a 2-D case equals the same case extruded in y" {
    for y in 0:1:1 0:1:3; do
        sw-grid -q -x 0:2,fine=0:1:0.05 -y "$y" -z 0:1:20 |
            sw-init -q --tank --froude 1 --reynolds 1000 --liquid box:0:0.5:0:1:0:0.6 |
            sw-run -q --dt 0.01 --steps 40 --tolerance 1e-6 | sw-probe -y 0.5 >"$y.csv"
    done
    sw-compare --tolerance 0.005 0:1:1.csv 0:1:3.csv
}

@test "a 37 x 19 x 23 grid runs a ship in few iterations" {
    sw-hull wigley --stations 32 -o hull.stl
    sw-grid -q -x -1:3:37,fine=0:1:0.05 -y 0:1:19,fine=0:0.1:0.02 -z -1:0.2:23,fine=-0.04:0.04:0.01 |
        sw-panel2sdf -q -g - hull.stl | sw-fractions -q | sw-init -q --froude 0.316 |
        sw-run -q --log log.csv -o run.nc
    holds "$(cut -d, -f5 log.csv | sort -n | tail -n 1) <= 8"
    sw-probe --hull run.nc | sw-compare --range 0.02:0.98 --tolerance 0.2 \
        "$BATS_TEST_DIRNAME/../../examples/wigley/computed_profile.csv"
}

@test "the Wigley hull's profile follows the tank, even on a coarse grid" {
    skip_if_sanitized
    needs "$SW_DATA/measured/wigley_profile_fr0.316.csv"
    coarse_ship 32
    sw-run -q start.nc | sw-probe --hull |
        sw-compare --range 0.02:0.98 --tolerance 0.1 "$SW_DATA/measured/wigley_profile_fr0.316.csv"
}

@test "a run split in two equals the unbroken run, average included" {
    coarse_ship
    sw-run -q --steps 40 --average-from 0.1 start.nc -o whole.nc
    sw-run -q --steps 23 --average-from 0.1 start.nc | sw-run -q --steps 17 -o split.nc
    identical whole.nc split.nc
    grep -q '^points_mean_elevation' identical.txt
}

@test "the average of a standing wave over a period is flat" {
    small_wave
    sw-run -q --until 2.515 --average-from 0 wave.nc -o run.nc
    near "$(mode run.nc)" 0 0.001
    near "$(mode run.nc 0 --instant)" 0.05 0.003
}

@test "a stub of a step leaves the flow as it was, and a settled run stays settled" {
    coarse_ship
    sw-run -q --until 0.5 start.nc -o half.nc
    sw-run -q --until 0.5000001 half.nc -o stub.nc
    holds "$(sw-compare half.nc stub.nc | value max_pressure) < 0.02"
    sw-run -q stub.nc -o settled.nc
    sw-run -q settled.nc -o again.nc
    identical settled.nc again.nc
}

@test "snapshots land on their times" {
    small_wave
    sw-run -q --until 0.35 --snapshot-every 0.1 wave.nc -o run.nc
    [ "$(echo run-*.nc)" = "run-0000.nc run-0001.nc run-0002.nc run-0003.nc" ]
    [ "$(summary run-0003.nc time) $(summary run.nc time)" = "0.3 0.35" ]
}

@test "ships drawn at random run calmly" {
    for seed in 1 89; do
        random_ship $seed --until 2
        holds "$(top_speed random.csv) < 4"
    done
}

@test "in a closed tank the pressure solve does not diverge once it is down to rounding" {
    small_wave
    sw-run -q --tolerance 1e-8 --steps 50 --log log.csv wave.nc -o run.nc
    holds "$(awk -F, 'NR > 1 && $6 > most { most = $6 } END { print most }' log.csv) <= 1e-8"
}

@test "a case's time, as its summary prints it, is not taken for an earlier one" {
    small_wave
    sw-run -q --until 0.10000000004 wave.nc -o run.nc
    [ "$(summary run.nc time)" = 0.1 ]
    sw-run -q --average-from 0.1 --steps 2 run.nc -o on.nc
    refuses "before the case's time" sw-run --average-from 0.0999 --steps 2 run.nc
}
