#!/usr/bin/env bats
# Checks before a run, and guards during it.
load common

WHEN_AND_WHERE='at t = [-0-9.e]+, step [0-9]+, near x = [-0-9.e]+,( y = [-0-9.e]+,)? z = [-0-9.e]+: '

# breaks_down CAUSE COMMAND...: status 1, and one message with when, where, what to try, and the state.
breaks_down() {
    exits 1 "${@:2}" </dev/null
    [ "$(grep '^sw-run: ' <<<"$output" | grep -vc warning)" = 1 ]
    grep -E "^sw-run: $WHEN_AND_WHERE.*$1.*; (try|give) .*The last good state" <<<"$output"
}

# is_the_last_good RUN_OPTION...: run-last-good.nc is just what a run that ended at its step gives.
is_the_last_good() {
    local steps
    steps=$(summary run-last-good.nc steps)
    [[ $output == *"of step $steps, is in run-last-good.nc"* ]]
    sw-run -q "$@" --steps "$steps" -o expected.nc
    sw-compare --tolerance 1e-4 expected.nc run-last-good.nc
}

@test "a fixed step that the flow outgrows ends the run, and keeps the last good state" {
    small_wave
    for launch in "" "on_ranks 2"; do
        # shellcheck disable=SC2086
        breaks_down "crosses .* cells" $launch sw-run -q --dt 0.6 --steps 200 wave.nc -o run.nc
        is_the_last_good --dt 0.6 wave.nc
        [ ! -e run.nc ]
    done
}

@test "a collapsing step is caught, and placed" {
    coarse_ship 8
    sw-run -q --steps 30 start.nc -o middle.nc
    ncap2 -O -s 'v(4,5,12)=1e5f' middle.nc jet.nc
    breaks_down "has cut the time step" on_ranks 3 sw-run -q --until 9 jet.nc -o run.nc
    [[ $output == *"near x = $(printf %.3g "$(ncks -H -C -s %g -v x -d x,12 jet.nc)"), "* ]]
    [[ $output == *"of step 30, is in the input"* ]]
}

@test "a flow that is no longer finite is caught" {
    small_wave
    sw-run -q --steps 2 wave.nc -o middle.nc
    ncap2 -O -s 'pressure(20,0,16)=3e38f' middle.nc huge.nc
    breaks_down "no longer finite" on_ranks 2 sw-run -q --steps 9 huge.nc -o run.nc
    [[ $output == *"near x = 0.5"* ]]
}

@test "a pressure solve that fails part way through a step still leaves the state before it" {
    # This tolerance can be met in the tiny steps of the ramp, and in none after.
    sw-grid -q -x 0:1:32 -z -0.5:0.5:33 | sw-init -q --froude 1 --ramp 1e-7 --liquid wave:0.05:1 -o wave.nc
    local run=(--tolerance 1e-23 wave.nc)
    breaks_down "has not converged" sw-run -q "${run[@]}" --until 9 -o run.nc
    holds "$(summary run-last-good.nc steps) >= 20"
    is_the_last_good "${run[@]}"
    rm run-last-good.nc
    breaks_down "has not converged" on_ranks 2 sw-run -q "${run[@]}" --until 9 -o run.nc
    is_the_last_good "${run[@]}"
    breaks_down "has not converged" sw-run -q "${run[@]}" --until 9 --checkpoint-every 1e-9 -o run.nc
    [[ $output == *"is in run.nc" ]]
}

@test "a drifting level draws a warning" {
    sw-grid -q -x 0:1:32 -z 0:1:32 | sw-init -q --tank --bc x=slip:outflow --damping 0 --froude 1 \
        --liquid box:0.5:1:0:1:0:0.8 | sw-run -q --until 3 -o run.nc 2>messages
    [ "$(grep -c "warning: at t = .*mean level has fallen by" messages)" = 1 ]
}

@test "a grid too coarse for the waves, or too small for the ship, draws a warning; the default does not" {
    sw-hull wigley --stations 16 -o hull.stl
    start() {
        sw-panel2sdf -q "${@:2}" hull.stl | sw-fractions -q | sw-init -q --froude "$1" | sw-run -q --steps 0 -o run.nc 2>messages
    }
    start 0.316 --resolution 24
    [ ! -s messages ]
    start 0.1 --resolution 24
    grep -q "wavelength, 0.0628, spans 1.5 cells.*--resolution 160" messages
    sw-grid -q -x -0.1:1.2:52 -y 0:0.2:16 -z -0.1:0.01:11 -o grid.nc
    start 0.4 -g grid.nc
    for side in "ahead of the bow" astern abeam "below the water" "above the water"; do
        grep -q "the domain is small for the ship: .* $side" messages
    done
}

@test "a case too large for the memory is refused before it is read" {
    sw-grid -q -x 0:1:2500 -y 0:1:2500 -z 0:1:2500 -o grid.nc
    refuses "GB of memory" sw-run --steps 1 grid.nc -o run.nc
    refuses "GB of memory" on_ranks 2 sw-run --steps 1 grid.nc -o run.nc
    is_sanitized && return
    sw-grid -q -x 0:1:300 -y 0:1:300 -z 0:1:300 -o grid.nc
    refuses "which is limited to 1;" prlimit --as=1000000000 sw-run --steps 1 grid.nc -o run.nc
}
