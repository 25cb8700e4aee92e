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

on_all_cores() {
    on_ranks "$(nproc)" "$@" </dev/null
}

[ $# -gt 0 ] || mapfile -t groups < <(basename -s .bash "$HERE"/*.bash)
for group in "$@" "${groups[@]}"; do
    echo "== $group"
    # shellcheck source=/dev/null
    source "$HERE/$group.bash"
done
echo "$misses missed"
[ "$misses" = 0 ]
