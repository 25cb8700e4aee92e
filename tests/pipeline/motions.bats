#!/usr/bin/env bats
# A hull that moves time-accurately.
load common

ship_in_waves() {
    local sea=(--froude 0.3 --waves "${1:-regular:1.5:0.007}")
    sw-hull journee3 --stations 32 | sw-panel2sdf -q --resolution 16 "${sea[@]}" | sw-fractions -q | sw-init -q "${sea[@]}" "${@:2}" -o start.nc
}

# A sphere in a closed tank, raised by 0.15, as ball.nc.
ball_in_tank() {
    sw-hull ellipsoid --stations 32 -o ball.stl
    sw-grid -q -x -0.5:1.5:24 -y 0:1:12 -z -1:0.8:22 | sw-panel2sdf -q -g - --sinkage -0.15 ball.stl | sw-fractions -q |
        sw-init -q --tank --froude 1 -o ball.nc
}

@test "a dropped sphere bobs as Kramer's did" {
    needs "$SW_DATA/measured/sphere_decay.csv"
    skip_if_sanitized
    holds "$(sphere_drop 0.3 3 16) < 0.04"
}

@test "a hull that moves in a closed tank keeps the water's volume" {
    ball_in_tank
    sw-run -q --motion heave --displacement 0.26 --until 4 ball.nc -o run.nc
    holds "$(sw-probe --motions run.nc | awk -F, 'NR > 1 && $2 < low { low = $2 } END { print low }') < -0.08"
    near "$(summary run.nc liquid_volume) / $(summary ball.nc liquid_volume)" 1 2e-5
}

@test "a hull at rest stays at rest, and one of a tenth of the water's density settles at its draught" {
    skip_if_sanitized
    floating_box 0.1 12 --whole
    sw-run -q --motion heave,pitch,roll --steps 20 --log rest.csv box.nc -o rest.nc
    holds "$(top_speed rest.csv) < 1e-4"
    floating_box 0.02 12 --sinkage -0.01
    sw-run -q --motion heave,pitch --displacement 0.008 --until 5 --log light.csv box.nc -o light.nc
    holds "$(top_speed light.csv) < 0.3"
    near "$(summary light.nc sinkage)" 0 0.001
}

@test "a deep sphere that is forced to heave has half its displacement as added mass" {
    sw-hull ellipsoid --stations 48 -o ball.stl
    local axis=-4:4,fine=-0.7:0.7:0.08,growth=1.3
    sw-grid -q -x $axis -y 0:4,fine=0:0.6:0.08,growth=1.3 -z $axis | sw-panel2sdf -q --raw -g - ball.stl | sw-fractions -q |
        sw-init -q --tank --froude inf --liquid level:9 | sw-run -q --oscillate heave:0.08:2 --until 7 -o run.nc
    sw-probe --summary run.nc >summary.txt
    near "$(awk '{ v[$1] = $2 } END { print v["fz_amplitude"] / v["heave_amplitude"] / 4 }' summary.txt) / (pi / 12)" 1 0.06
    near "$(value fz_phase <summary.txt)" 0 2
}

@test "in long waves a raft rides them, and the run ends when that repeats" {
    skip_if_sanitized
    # It cannot surge, so it must be shallow, or the water's push on its ends would pitch it too.
    box_stl -0.5 0.5 -1 1 -0.02 0.06 >raft.stl
    sw-grid -q -x -20:21,fine=-0.5:1.5:0.0625,growth=1.03 -z -8:0.5,fine=-0.06:0.06:0.012,growth=1.2 |
        sw-panel2sdf -q -g - raft.stl | sw-fractions -q | sw-init -q --stream 0 --froude 1 --waves regular:12:0.015 -o start.nc
    sw-run -q --motion heave,pitch start.nc | sw-probe --summary >summary.txt
    near "$(value heave_rao <summary.txt)" 1 0.06
    near "$(value heave_phase <summary.txt)" 0 5
    near "$(value pitch_rao <summary.txt)" 1 0.08
    near "$(value pitch_phase <summary.txt)" 90 6 # the bow is highest a quarter of a period before the crest comes amidships
    [ "$(value settled <summary.txt)" = 1 ]
}

@test "a restart in waves equals the unbroken run, and so do three ranks" {
    ship_in_waves jonswap:2:0.03 --reynolds 3e6
    sw-run -q --motion heave,pitch --steps 50 start.nc -o whole.nc
    sw-run -q --motion heave,pitch --steps 27 start.nc | sw-run -q --steps 23 -o parts.nc
    same_run whole.nc parts.nc
    on_ranks 3 sw-run -q --motion heave,pitch --steps 50 start.nc -o three.nc
    near "$(summary three.nc trim) / $(summary whole.nc trim)" 1 1e-4
    sw-probe --motions whole.nc | head -n 1 | grep -x time,heave,pitch,roll,wave
    sw-plot --motions whole.nc -o motions.png
}

@test "a motion that cannot be is refused" {
    ship_in_waves
    local run=(sw-run --steps 1 start.nc)
    refuses "give sw-panel2sdf --whole" "${run[@]}" --motion roll
    refuses "choose heave or pitch or roll" "${run[@]}" --motion heave,surge
    refuses "both free and forced" "${run[@]}" --motion heave --oscillate heave:0.01:5
    refuses "give --motion heave,pitch" "${run[@]}" --free
    refuses "give one kind" "${run[@]}" --free --motion heave
    refuses "free to turn" "${run[@]}" --motion heave --gyradius 0.03:0.25
    refuses "would sink" "${run[@]}" --motion heave --displacement 1
    refuses "add --motion roll" "${run[@]}" --cog 0.5:0.01:0
}

@test "sw-tow gives curves of response and added resistance" {
    skip_if_sanitized
    sw-hull journee3 --stations 32 --length 3 -o hull.stl
    sw-tow -q --resolution 16 --froude 0.3 --wavelength 1.25 --cog 0.5:-0.00583 -o out hull.stl
    [ "$(head -n 1 out/seakeeping.csv)" = froude,wavelength,heave_rao,pitch_rao,added_resistance ]
    IFS=, read -r _ _ heave pitch added < <(tail -n 1 out/seakeeping.csv)
    # Journee (1992) measured these, and the grid is a quarter as fine as usual.
    near "$heave / 1.33" 1 0.3
    near "$pitch / 2.2" 1 0.2
    near "$added / 21.7" 1 0.35
    grep -q "In waves" out/report.html
}

@test "a restart while the hull is heeled equals the unbroken run" {
    skip_if_sanitized
    box_stl -0.5 0.5 -0.2 0.2 -0.1 0.25 | sw-panel2sdf -q --resolution 8 --whole | sw-fractions -q |
        sw-init -q --stream 0 --froude 1 -o box.nc
    local forced=(--oscillate roll:40:4 --dt 0.02)
    sw-run -q "${forced[@]}" --steps 64 box.nc -o whole.nc
    sw-run -q "${forced[@]}" --steps 58 box.nc -o heeled.nc
    holds "abs($(summary heeled.nc heel)) > 20"
    sw-run -q --dt 0.02 --steps 6 heeled.nc -o parts.nc
    identical whole.nc parts.nc
}

@test "a sealed pocket stays sealed when the hull moves, on any number of ranks" {
    { box_stl 0 0.25 -0.3 0.3 -0.3 0.3; box_stl 0.75 1 -0.3 0.3 -0.3 0.3
        box_stl 0.1 0.9 -0.3 -0.15 -0.3 0.3; box_stl 0.1 0.9 0.15 0.3 -0.3 0.3
        box_stl 0.05 0.95 -0.25 0.25 -0.3 -0.15; box_stl 0.05 0.95 -0.25 0.25 0.15 0.3; } >shut.stl
    sw-grid -q -x -0.5:1.5:30 -y 0:0.8:12 -z -0.8:0.8:25 | sw-panel2sdf -q --raw -g - shut.stl 2>/dev/null | sw-fractions -q |
        sw-init -q --tank --froude 1 -o start.nc
    on_ranks 2 sw-run -q --oscillate heave:0.02:5 --steps 3 start.nc -o forced.nc </dev/null
    sw-run -q --free --displacement 0.2 --until 0.7 start.nc -o free.nc
    holds "$(summary free.nc sinkage) > 0.01"
    for run in start forced free; do
        near "$(summary $run.nc hull_volume)" 0.36 0.02 # the pocket holds 0.045
    done
}
