#!/bin/bash
# A Slurm job that submits itself again until its run has finished.
#
#   sbatch resume.sh start.nc run.nc [SW_RUN_OPTION...]
#
# Give --until or nothing: --steps would count afresh in each job. For another batch system, change
# the lines for Slurm, and set SUBMIT and LAUNCH.
#SBATCH --ntasks=16
#SBATCH --time=24:00:00
#SBATCH --requeue
set -uo pipefail
start=${1:?usage: resume.sh START.nc RUN.nc [SW_RUN_OPTION...]} run=${2:?name the output}

# The run stops in time to write its output. If the job is killed, the last checkpoint is left.
: "${WALL_TIME:=23h30m}" "${CHECKPOINT_EVERY:=1h}" "${SUBMIT:=sbatch}" "${LAUNCH=mpirun}"

# An output goes on only from the start that it came from, whose checksum is kept beside it. One
# that has no such record must at least be this script's, and newer than the start.
record=${run%.nc}.start
is_from_start() {
    if [ -e "$record" ]; then
        [ "$(cksum <"$start")" = "$(cat "$record")" ]
    else
        [ -e "${run%.nc}.messages" ] && [ "$run" -nt "$start" ]
    fi
}
if [ ! -e "$run" ]; then
    cksum <"$start" >"$record" || exit 2
elif [ ! -e "$start" ] || [ "$start" -ef "$run" ] || is_from_start; then
    start=$run
else
    echo "resume.sh: $run is not from $start as that is now; remove it, or name another output" >&2
    exit 2
fi

# shellcheck disable=SC2086 # these two may hold options
$LAUNCH sw-run --wall-time "$WALL_TIME" --checkpoint-every "$CHECKPOINT_EVERY" --log "${run%.nc}.csv" \
    "${@:3}" "$start" -o "$run" 2>&1 </dev/null | tee "${run%.nc}.messages"
status=$?

# A run that broke down has the same exit status as one that ran out of time, but would break again.
if grep -q '^sw-run: stopped by --wall-time' "${run%.nc}.messages"; then
    # shellcheck disable=SC2086
    exec $SUBMIT "$0" "$@"
fi
exit "$status"
