#!/usr/bin/env bats
# Launchers. Open MPI's and MPICH's are real; Slurm's and a shell's are their variables alone.
load common

@test "a shell that has inherited a launcher's variables runs alone, and is heard" {
    small_wave
    for variables in PMI_RANK=3 "PMI_RANK=0 PMI_SIZE=4 PMI_FD=77" "OMPI_COMM_WORLD_RANK=1 OMPI_COMM_WORLD_SIZE=2" \
        "PMIX_RANK=1 PMIX_NAMESPACE=gone PMIX_SERVER_TMPDIR=$PWD/gone"; do
        # shellcheck disable=SC2086
        exits 0 env $variables sw-run --steps 2 wave.nc -o run.nc
        [[ $output == *"runs alone"*reached* ]]
        # shellcheck disable=SC2086
        refuses "No such file" env $variables sw-run --steps 2 absent.nc -o run.nc
    done
    # A batch script is task 0 of a job whose other tasks have not begun.
    exits 0 env SLURM_PROCID=0 SLURM_NTASKS=16 sw-run -q --steps 2 wave.nc -o run.nc
    [ -z "$output" ]
}

@test "copies that nothing joins say so, and only one may write a file" {
    small_wave
    SLURM_PROCID=0 SLURM_STEP_NUM_TASKS=2 sw-run -q --until 1e5 --log log.csv wave.nc -o run.nc 2>first &
    await grep -q '^2,' log.csv
    for variable in SLURM_PROCID PMI_ID; do
        refuses "another sw-run is writing it" env $variable=1 sw-run --steps 1 wave.nc -o run.nc
        grep -q "warning: $variable=1 marks this as one of several" refused.err
    done
    SLURM_PROCID=1 sw-run -q --steps 1 wave.nc -o own.nc
    kill $!
    wait $! || true
    grep -q "warning: SLURM_PROCID=0 marks this" first
}

@test "another MPI's launcher is refused" {
    command -v mpirun.mpich >/dev/null || skip "no MPICH"
    ldd "$(command -v sw-run)" | grep -q 'libmpi\.' || skip "not built with Open MPI"
    small_wave
    export LSAN_OPTIONS=detect_leaks=0
    refuses "belongs to another MPI" mpirun.mpich -n 2 sw-run --steps 1 wave.nc -o run.nc
    [ ! -e run.nc ]
    mpirun.mpich -n 1 sw-run -q --steps 1 wave.nc -o run.nc
}

@test "a launched script may hold pipes and several runs on one rank, and is told why not on two" {
    printf '%s\n' "set -e" "sw-grid -q -x 0:1:16 -z -1:1:8 | sw-init -q --tank --froude 1 -o a.nc" >twice.sh
    echo "sw-run -q --steps 1 a.nc -o b.nc && sw-run -q --steps 1 b.nc -o c.nc" | tee -a twice.sh >runs.sh
    on_ranks 1 bash twice.sh
    [ "$(summary c.nc steps)" = 2 ]
    rm b.nc c.nc
    refuses "put mpirun before each sw-run" on_ranks 2 bash runs.sh
    [ "$(summary b.nc steps)" = 1 ]
}

@test "the batch script will not go on from another case's output" {
    small_wave
    export SUBMIT=bash LAUNCH=''
    local resume=$BATS_TEST_DIRNAME/../../examples/batch/resume.sh
    "$resume" wave.nc run.nc -q --until 0.1
    "$resume" wave.nc run.nc -q --until 0.2
    sw-init -q --tank --froude 2 wave.nc -o wave.nc
    refuses "is not from wave.nc" "$resume" wave.nc run.nc -q --until 0.3
    [ "$(summary run.nc time)" = 0.2 ]
    cp run.nc other.nc
    refuses "is not from wave.nc" "$resume" wave.nc other.nc -q --until 0.3
}
