#!/bin/bash
# Fuzzes each kind of parser, from seeds that it writes. What fails is left in FOLDER as KIND-crash-*.
# usage: run.sh FOLDER SECONDS [mesh] [offsets] [table] [options]     for 0 seconds, only the seeds are run
set -euo pipefail
HERE=$(dirname "$(readlink -f "$0")")
cd "$1"
# shellcheck source=tests/fuzz/seeds.bash
source "$HERE/seeds.bash"
kinds=("${@:3}")
[ ${#kinds[@]} -gt 0 ] || kinds=(mesh offsets table options)
limit=-max_total_time=$2
[ "$2" != 0 ] || limit=-runs=0

[ ! -w /dev/shm ] || export TMPDIR=/dev/shm # each input passes through a file

for kind in "${kinds[@]}"; do
    mkdir -p "seeds/$kind" "found/$kind"
    (cd "seeds/$kind" && "${kind}_seeds")
    "./fuzz_$kind" "$limit" -timeout=10 -malloc_limit_mb=200 -max_len=4096 -artifact_prefix="$kind-" \
        "found/$kind" "seeds/$kind" >"$kind.log" 2>&1 || { tail -n 40 "$kind.log" && false; }
    echo "$kind: nothing found; $(tail -n 1 "$kind.log")"
done
