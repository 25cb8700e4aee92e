#!/bin/bash
# The figures of docs/performance.md. Run it on an idle machine.
# usage: run.sh [answer] [free] [tank] [large] [ships] [wall] [ranks] [prepare]     by default, tank
set -euo pipefail
HERE=$(dirname "$(readlink -f "$0")")
# shellcheck source=tests/cases.bash
source "$HERE/../cases.bash"
# shellcheck source=tests/bench/answer.bash
source "$HERE/answer.bash"
SW_DATA=$(realpath -m "$SW_DATA") DDG_HULL=$(realpath -m "$DDG_HULL")
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
RUN=(sw-run --dt 0.001 --steps 40)

# tank NX: a water column that collapses, on NX by NX/2 by NX/2 cells.
tank() {
    sw-grid -q -x "0:1:$1" -y "0:0.5:$(($1 / 2))" -z "0:0.5:$(($1 / 2))" |
        sw-init -q --tank --liquid box:0:0.4:0:0.25:0:0.3 --froude 0.31928 --reynolds 1e6 -o start.nc
}

# said PATTERN: the number that sw-run last printed where the pattern has its brackets.
said() {
    sed -nE "s/.*$1.*/\\1/p" messages | tail -n 1
}

# Million cell-steps a second, without start-up. rate COMMAND...
rate() {
    "$@" start.nc -o end.nc 2>messages </dev/null
    said 'at ([0-9.]+) million'
}

# median TIMES COMMAND...: of the numbers that it prints.
median() {
    for _ in $(seq "$1"); do "${@:2}"; done | sort -g | sed -n "$((($1 + 1) / 2))p"
}

# How many times as fast a command is as one core, taken just before it, since the machine's speed drifts.
speed_up() {
    calc "1 / $(rate "${RUN[@]}") * $("$@")"
}

# The rates of two separate runs at once, added: the most that two ranks could reach here.
two_copies() {
    mkdir -p twin
    (cd twin && ln -sf ../start.nc . && rate "${RUN[@]}" >figure) &
    local own
    own=$(rate "${RUN[@]}")
    wait
    calc "$own + $(cat twin/figure)"
}

seconds() {
    local start=$EPOCHREALTIME
    "$@" >output 2>messages </dev/null
    printf '%.1f' "$(calc "$EPOCHREALTIME - $start")"
}

bench_tank() {
    local ours bytes bandwidth other
    tank 128
    ours=$(median 5 rate "${RUN[@]}")
    echo "one core: $ours million cell-steps a second"
    sed -n 's/^sw-run: \(seconds\|pressure\)/  \1/p' messages
    # Less what the program and its libraries take before they hold any cells.
    bytes=$(said 'memory ([0-9]+) MB')
    sw-grid -q -x 0:1:4 -z -1:1:4 | sw-init -q --tank --froude 1 | sw-run --steps 1 -o end.nc 2>messages
    bytes=$(calc "($bytes - $(said 'memory ([0-9]+) MB')) * 1e6 / 524288")
    bandwidth=$("$(dirname "$(command -v sw-run)")/../tests/bench/bandwidth")
    printf '  %.0f bytes a cell; reading and writing them once a step is %.0f%% of the %.1f GB/s measured\n' \
        "$bytes" "$(calc "100 * 2 * $bytes * $ours * 1e6 / $bandwidth")" "$(calc "$bandwidth / 1e9")"

    if command -v interFoam >/dev/null; then
        other=$("$HERE/interfoam-tank/run" 128 64 64 40 | value cell_steps_per_second)
        # Ours is timed again, so that a machine whose speed drifts favours neither.
        ours=$(calc "($ours + $(median 5 rate "${RUN[@]}")) / 2")
        printf 'interFoam: %.3f million; ratio %.1f\n' "$(calc "$other / 1e6")" "$(calc "$ours * 1e6 / $other")"
    else
        echo "interFoam is not installed, so there is no ratio; scripts/dependencies install bench"
    fi
    if [ "$(nproc)" -gt 1 ]; then
        printf 'two ranks: %.2f times one; two separate runs at once: %.2f\n' \
            "$(median 9 speed_up rate mpirun --oversubscribe -n 2 "${RUN[@]}")" "$(median 5 speed_up two_copies)"
    fi
    printf 'level set: %.2f times the cost of the coupled method\n' \
        "$(calc "1 / $(median 3 speed_up rate "${RUN[@]}" --interface ls)")"
}

bench_large() {
    local before after large
    tank 128
    before=$(median 3 rate "${RUN[@]}")
    tank 320
    large=$(rate "${RUN[@]}")
    printf '320 x 160 x 160: %.0f bytes a cell, all told; ' "$(calc "$(said 'memory ([0-9]+) MB') * 1e6 / 8192000")"
    tank 128
    after=$(median 3 rate "${RUN[@]}")
    printf 'a cell-step costs %.2f times as much\n' "$(calc "($before + $after) / 2 / $large")"
}

bench_ships() {
    local examples=$HERE/../../examples tank=$SW_DATA/measured/wigley_profile_fr0.316.csv
    echo "the demo: $(seconds make -C "$examples/wigley" OUT="$PWD/demo") s"
    if [ -e "$tank" ]; then
        sw-hull wigley -o wigley.stl
        echo "a quick Wigley profile, on one core: $(seconds "$examples/wigley/quick.sh" wigley.stl "$tank") s, nrms $(value nrms <output)"
    fi
    for grid in coarse fine; do
        [ -e "$DDG_HULL" ] || break
        echo "the paper's $grid 5415: $(seconds make -C "$examples/ddg5415" OUT="$PWD/ddg" HULL="$DDG_HULL" GRIDS=$grid paper) s"
    done
}

# tow_kcs PANEL2SDF_ARGUMENT...: from the mesh to a settled flow, which it leaves in start.nc.
tow_kcs() {
    sw-panel2sdf -q "$@" | sw-fractions -q | sw-init -q --froude 0.26 --reynolds 1.4e7 -o start.nc &&
        on_ranks 2 sw-run -q start.nc -o start.nc
}

wall_cost() {
    calc "$(rate sw-run --wall slip --steps 60) / $(rate sw-run --steps 60)"
}

bench_wall() {
    local hull
    read -ra hull < <(ship kcs)
    [ -e "${hull[-1]}" ] || return 0
    echo "KCS on two cores, on the grid for any speed: $(seconds tow_kcs "${hull[@]}") s, ct $(summary start.nc ct)"
    echo "  on that for its speed: $(seconds tow_kcs --froude 0.26 "${hull[@]}") s, ct $(summary start.nc ct)"
    printf 'a turbulent step costs %.2f times a slip step\n' "$(median 3 wall_cost)"
}

bench_ranks() {
    tank 192
    for ranks in 1 4 16 64; do
        on_ranks $ranks sw-run --dt 0.001 --steps 6 start.nc -o end.nc 2>messages </dev/null
        echo "$ranks ranks, $(said 'cells on (.*) rank'): $(said 'a step: mean ([0-9.]+)') iterations; $(said '(memory .*)')"
    done
}

bench_prepare() {
    peak() { /usr/bin/time -f "$1: %e s, %M kB" "$@"; }
    sw-hull combatant -o ship.stl
    sw-grid -q -x -0.5:1.5:1600 -y 0:0.5:250 -z -0.25:0.15:250 -o a.nc
    peak sw-panel2sdf -q -g a.nc ship.stl -o a.nc
    peak sw-fractions -q a.nc -o a.nc
    peak sw-init -q --froude 0.41 a.nc -o a.nc
    peak sw-probe --hull a.nc -o profile.csv
}

for part in "${@:-tank}"; do
    "bench_$part"
done
