#!/usr/bin/env bats
# sw-tow's folder loses nothing, and holds nothing stale.
load common

TOW=(sw-tow -q -j 1 --resolution 8 --fixed)

# Every test starts from a copy of one tow, out/ beside hull.stl. The copy's files have new times.
setup_file() {
    cd "$BATS_FILE_TMPDIR" || return
    sw-hull wigley --stations 8 --length 4 -o hull.stl
    sw-hull wigley --stations 8 --length 4 --beam 0.5 -o wide.stl
    "${TOW[@]}" --froude 0.4 -o out hull.stl 2>/dev/null
}

copy_tow() {
    cp -r "$BATS_FILE_TMPDIR"/{out,hull.stl,wide.stl} .
}

# Every program whose working folder is out/.
working_in_out() {
    find /proc/[0-9]*/cwd -maxdepth 0 -lname "$PWD/out" 2>/dev/null || true
}

@test "the times of files, a moved mesh and a spoiled one cost no run" {
    copy_tow
    touch -d 2001-01-01 out/*.nc
    mv hull.stl moved.stl
    exits 2 make -C out
    [[ $output == *"nothing has been changed"* ]]
    echo spoiled >hull.stl
    exits 2 make -C out
    diff -r -x .made out "$BATS_FILE_TMPDIR/out"
    MPIRUN=false "${TOW[@]}" --froude 0.4 -o out moved.stl
    cmp out/fr0.4.nc "$BATS_FILE_TMPDIR/out/fr0.4.nc"
}

@test "another hull's runs and reports are gone before its own begin, and no finished run is deleted" {
    copy_tow
    touch -d tomorrow out/*
    echo old >out/seakeeping.csv
    echo seakeeping.csv >>out/.sw-tow
    MPIRUN=false exits 1 "${TOW[@]}" --froude 0.45 -o out wide.stl
    [ "$(cd out && echo *.csv *.html fr0.4[-.]*)" = "*.csv *.html fr0.4.nc.superseded" ]
    cmp out/fr0.4.nc.superseded "$BATS_FILE_TMPDIR/out/fr0.4.nc"

    # Under its old name, with the record of a run that failed, it is still known by its hull.
    MPIRUN=false exits 1 "${TOW[@]}" --froude 0.4 -o out wide.stl
    mv out/fr0.4.nc.superseded out/fr0.4.nc
    exits 2 make -C out results.csv
    [[ $output == *"is of another hull"* ]]
    MPIRUN=false exits 1 "${TOW[@]}" --froude 0.4 -o out wide.stl
    [ ! -e out/fr0.4.nc ]
}

@test "a folder of release 0.1.0 keeps each run that is of this hull and these options" {
    cp "$BATS_FILE_TMPDIR"/*.stl .
    mkdir out
    echo "What sw-tow may replace here:" >out/.sw-tow
    release_run() ( # FROUDE MESH RESOLUTION, by that release's own commands
        cd out
        sw-panel2sdf -q --resolution "$3" --froude "$1" "../$2" | sw-fractions -q |
            sw-init -q --froude "$1" --length 4m --weber inf -o "fr$1-start.nc"
        sw-run -q --log "fr$1-steps.csv" "fr$1-start.nc" -o "fr$1.nc.part"
        mv "fr$1.nc.part" "fr$1.nc"
        printf '%s\n' "fr$1"{-start.nc,.nc,-steps.csv} >>.sw-tow
    )
    release_run 0.3 hull.stl 8
    release_run 0.35 wide.stl 8
    release_run 0.32 hull.stl 9
    cp out/fr0.3.nc kept.nc
    MPIRUN=false exits 1 "${TOW[@]}" --froude 0.3,0.32,0.35 -o out hull.stl
    cmp out/fr0.3.nc kept.nc
    [ "$(cut -d, -f1 out/results.csv | xargs)" = "froude 0.3" ]
    [ "$(cd out && echo *.superseded)" = "fr0.32.nc.superseded fr0.35.nc.superseded" ]
}

@test "a signal to sw-tow alone stops all that it has started" {
    copy_tow
    for signal in TERM KILL; do
        rm -f out/fr0.4{.nc,.nc.part,-steps.csv}
        MPIRUN=$(launcher --until 1e4) "${TOW[@]}" --froude 0.4 -o out hull.stl 2>/dev/null 3>&- &
        await grep -q '^2,' out/fr0.4-steps.csv
        [ -n "$(working_in_out)" ]
        kill -$signal $!
        wait $! || status=$?
        [ "$status" = $((128 + $(kill -l $signal))) ]
        [ $signal = TERM ] || flock -w 30 out true
        [ -z "$(working_in_out)" ]
        [ "$(summary out/fr0.4.nc.part unfinished)" = 1 ]
        [ ! -e out/results.csv ]
    done
}

@test "a run that was stopped goes on from there, to the same result" {
    copy_tow
    rm out/fr0.4.nc
    MPIRUN=$(launcher --wall-time 1e-9) exits 2 make -C out fr0.4.nc
    rm out/fr0.4-start.nc
    make -C out results.csv fr0.4.nc
    [ ! -e out/fr0.4-start.nc ]
    cmp out/results.csv "$BATS_FILE_TMPDIR/out/results.csv"
}

@test "nothing in the folder or the environment makes a false success" {
    copy_tow
    echo "all:" >out/makefile
    refuses "has a makefile" "${TOW[@]}" --froude 0.4 -o out hull.stl
    mv out/makefile idle.mk
    echo "exit 0" >idle.sh
    echo "override MPIRUN = false" >>idle.mk
    rm out/{fr0.4.nc,results.csv}
    env GNUMAKEFLAGS=-n MAKEFLAGS=-t MAKEFILES="$PWD/idle.mk" MAKE=true BASH_ENV="$PWD/idle.sh" SHELLOPTS=noexec \
        VPATH="$BATS_FILE_TMPDIR/out" IN_WAVES=sea1_1.nc "${TOW[@]}" --froude 0.4 -o out hull.stl
    cmp out/results.csv "$BATS_FILE_TMPDIR/out/results.csv"
}

@test "a plain make starts more ranks than there are cores, as root too" {
    copy_tow
    rm out/fr0.4.nc
    unset "${!OMPI_ALLOW@}" "${!OMPI_MCA_rmaps@}" "${!OMPI_MCA_hwloc@}" "${!PRTE_MCA@}"
    # One slot stands for one core.
    local mpirun="mpirun -n 2"
    [[ $(mpirun --version) != *"Open MPI"* ]] || mpirun="mpirun --host localhost:1 -n 2"
    make -C out MPIRUN="$mpirun" fr0.4.nc
    near "$(summary out/fr0.4.nc ct) / $(summary "$BATS_FILE_TMPDIR/out/fr0.4.nc" ct)" 1 1e-3
    [[ $(make -n -B -C out RANKS=2 fr0.4.nc) == *"mpirun -n 2 sw-run"* ]]
}
