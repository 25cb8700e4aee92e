#!/bin/bash
# Reruns the accuracy figures of docs/validation.md, and prints each beside its tolerance.
# usage: run.sh FOLDER [GROUP...]     the groups are the files beside this one; by default all
set -uo pipefail
HERE=$(dirname "$(readlink -f "$0")")
# shellcheck source=tests/cases.bash
source "$HERE/../cases.bash"
mkdir -p "${1:?usage: run.sh FOLDER [GROUP...]}" && cd "$1" || exit 2
shift
misses=0

# figure NAME VALUE CONDITION REFERENCE, where CONDITION is in awk, on the value v.
figure() {
    local verdict=ok
    if ! [[ $2 =~ ^[-+.0-9eE]+$ ]] || ! awk -v v="$2" "BEGIN { exit !($3) }"; then
        verdict=MISS misses=$((misses + 1))
    fi
    printf '%-52s %10.3g  %-20s %-4s  %s\n' "$1" "${2:-nan}" "$3" "$verdict" "$4"
}

has() {
    [ -e "$1" ] || { echo "skipped: no ${1#"$SW_DATA"/} in SW_DATA" && false; }
}

# example NAME MAKE_ARGUMENT...: runs one of the examples, into a folder of its name.
example() {
    make -s -C "$HERE/../../examples/$1" OUT="$PWD/$1" SW_DATA="$(realpath -m "$SW_DATA")" "${@:2}" >"$1.log" 2>&1
}

# The figure that a unit test prints after "# NAME".
from_unit_test() {
    "$(dirname "$(command -v sw-run)")/../tests/unit/$1" 2>&1 | sed -n "s/^# $2 //p"
}

# The paper's case must leave its transom dry, with a rooster tail well astern. transom_figures NAME CASE
transom_figures() {
    local near top at
    read -r near top at < <(astern "$2")
    figure "$1: just astern" "$near" 'v < 0.004' "a dry transom"
    figure "  x of the crest astern" "$at" 'v > 1.08 && v < 1.25' "$top high"
}

on_all_cores() {
    on_ranks "${RANKS:-$(nproc)}" "$@" </dev/null
}

[ $# -gt 0 ] || mapfile -t groups < <(basename -s .bash "$HERE"/*.bash)
for group in "$@" "${groups[@]}"; do
    echo "== $group"
    # shellcheck source=/dev/null
    source "$HERE/$group.bash"
done
echo "$misses missed"
[ "$misses" = 0 ]
