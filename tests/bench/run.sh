#!/bin/bash
# The tank benchmark on one core, beside interFoam when that is installed, and on two ranks.
# Run it on an idle machine. Each rate leaves out start-up and the first step.
set -euo pipefail
HERE=$(dirname "$(readlink -f "$0")")
# shellcheck source=tests/cases.bash
source "$HERE/../cases.bash"
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

# The median rate of three runs, in million cell-steps a second. rate [LAUNCHER...]
rate() {
    for _ in 1 2 3; do
        "$@" sw-run --dt 0.001 --steps 40 start.nc -o tank.nc 2>messages </dev/null
        sed -n 's/.*reached.* at \([0-9.]*\) million.*/\1/p' messages
    done | sort -n | sed -n 2p
}

sw-grid -q -x 0:1:128 -y 0:0.5:64 -z 0:0.5:64 |
    sw-init -q --tank --liquid box:0:0.4:0:0.25:0:0.3 --froude 0.31928 --reynolds 1e6 -o start.nc
ours=$(rate env)
echo "shipwave, one core: $ours million cell-steps a second"
sed -n 's/^sw-run: \(seconds\|pressure\)/  \1/p' messages

if [ "$(nproc)" -gt 1 ]; then
    two=$(rate on_ranks 2)
    printf 'shipwave, two ranks: %s million, %.2f times one\n' "$two" "$(calc "$two / $ours")"
fi

if command -v interFoam >/dev/null; then
    theirs=$("$HERE/interfoam-tank/run" 128 64 64 40 | value cell_steps_per_second)
    printf 'interFoam, one core: %.3f million\n' "$(calc "$theirs / 1e6")"
    printf 'ratio: %.1f\n' "$(calc "$ours * 1e6 / $theirs")"
else
    echo "interFoam is not installed, so there is no ratio; scripts/dependencies install bench"
fi
