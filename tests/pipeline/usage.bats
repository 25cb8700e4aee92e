#!/usr/bin/env bats
# What every tool promises: help, errors, exit statuses and safe output.
load common

ROOT=$BATS_TEST_DIRNAME/../..

tools() {
    basename -s .c "$ROOT"/tools/*.c
}

@test "every tool has help that ends in an example, and a version" {
    for tool in $(tools); do
        "$tool" --help | tail -n 1 | grep -q "$tool"
        "$tool" --version | grep -q "^$tool (shipwave) [0-9]"
        refuses "$tool: unknown option --nonsense" "$tool" --nonsense
    done
}

@test "help lists options in short groups, and a heading is no option" {
    for tool in $(tools); do
        "$tool" --help | awk '/^[A-Z].*:$/ { rows = 0 } /^  (-.,|   ) --/ && ++rows > 12 { exit 1 }'
    done
    sw-run --help | sed -n '/^With --body force:$/,/^$/p' | grep -oE '^ +--[a-z-]+' | xargs >group
    [ "$(cat group)" = "--friction --body-width --adjustment-time" ]
    refuses "unknown option" sw-run --=1
}

@test "completion offers a tool's options and their choices, and no heading" {
    # shellcheck source=scripts/completion.bash
    source "$ROOT/scripts/completion.bash"
    COMP_WORDS=(sw-run --body) COMP_CWORD=1
    _shipwave
    [ "${COMPREPLY[*]}" = "--body --body-width" ]
    COMP_WORDS=(sw-run --interface "") COMP_CWORD=2
    _shipwave
    [ "${COMPREPLY[*]}" = "cls ls" ]
}

@test "every option is in its tool's man page" {
    for tool in $(tools); do
        sed 's/\\-/-/g' "$ROOT/man/$tool.1" >page
        for option in $("$tool" --help | grep -oE '^  (-.,|   ) --[a-z][a-z-]+' | grep -oE -- '--.*'); do
            [[ $option =~ ^--(help|version|quiet)$ ]] || grep -qe "$option" page ||
                { echo "$tool $option" && false; }
        done
    done
}

@test "the man pages' examples run" {
    skip_if_sanitized
    for tool in $(tools); do
        sed -n '/^.SH EXAMPLES/,/^.EE/p' "$ROOT/man/$tool.1" |
            sed "/^\./d; s/\\\\-/-/g; s/\\\\(aq/'/g; s/mpirun/on_ranks/; s/on_ranks -n/on_ranks/" >example.sh
        grep -q "$tool" example.sh
        bash -e -o pipefail -c "$(declare -f on_ranks); source example.sh" >/dev/null </dev/null
    done
}

@test "the worked example runs, and comes close to its reference" {
    skip_if_sanitized
    sed -n 's/^    //p' "$ROOT/examples/own-hull/README.md" >example.sh
    EXAMPLES=$ROOT/examples bash -e -o pipefail example.sh >printed </dev/null
    holds "$(value nrms <printed) < 0.06"
}

@test "after a failed stage the later ones say that their input is empty" {
    for command in sw-panel2sdf sw-fractions "sw-init --froude 1" "sw-run --steps 1" \
        "sw-probe --map" "sw-plot -o a.png"; do
        # shellcheck disable=SC2086
        refuses "standard input is empty" $command </dev/null
        [ "$(wc -l <refused.err)" = 1 ]
    done
}

@test "no tool writes binary to a terminal or waits on one" {
    command -v script >/dev/null || skip "no script(1)"
    exits 2 script -qec "sw-grid -x 0:1:4 -z 0:1:4" /dev/null
    [[ $output == *"standard output is a terminal"* ]]
    exits 2 timeout 10 script -qec "sw-fractions -o a.nc" /dev/null
    [[ $output == *"standard input is a terminal"* ]]
}

@test "an option that cannot take effect is refused" {
    small_wave
    sw-hull wigley --stations 8 -o hull.stl
    refuses "drop them, or -g" sw-panel2sdf -g wave.nc --resolution 32 hull.stl
    refuses "--raw" sw-panel2sdf --raw --trim 1 hull.stl
    refuses "--tank means no stream" sw-init --tank --stream 1 --froude 1 wave.nc
    refuses "drop them, or --froude" sw-init --speed 2kn --length 3m --froude 1 wave.nc
    refuses "no boundaries in y" sw-init --bc y=open --froude 1 wave.nc
    refuses "one or the other" sw-run --dt 0.1 --cfl 0.5 --steps 1 wave.nc
    refuses "give -o" sw-run --snapshot-every 1 --steps 1 wave.nc
    refuses "choose one" sw-probe --hull --map wave.nc
    refuses "add -x, -y or --hull" sw-plot --points a.csv -o a.png wave.nc
}

@test "bad values and stages out of order are refused with the cause" {
    small_wave
    sw-grid -q -x 0:1:4 -z 0:1:4 -o grid.nc
    refuses "write decimals with a point" sw-init --froude 0,3 grid.nc
    refuses "not above zero" sw-init --froude -1 grid.nc
    refuses "no known unit" sw-init --speed 3 --length 2m grid.nc
    refuses "both or neither" sw-init --froude 1 --bc x=periodic:slip grid.nc
    refuses "no way out" sw-init --froude 1 --bc x=inflow:slip --bc z=slip grid.nc
    refuses "no liquid" sw-init --froude 1 --tank grid.nc
    refuses "run sw-panel2sdf first" sw-fractions grid.nc
    refuses "run sw-init first" sw-run --steps 1 grid.nc
    refuses "give --until or --steps" sw-run wave.nc
    refuses "no hull" sw-probe --hull wave.nc
    refuses "limit" sw-grid -x 0:1:99999 -y 0:1:99999 -z 0:1:99999
}

@test "a failure leaves the old output whole, even when it is the input" {
    small_wave
    cp wave.nc before.nc
    exits 1 sw-run --dt 5 --steps 20 wave.nc -o wave.nc
    [[ $output == *"--dt"* ]]
    cmp wave.nc before.nc
    refuses "run sw-panel2sdf first" sw-fractions wave.nc -o wave.nc
    cmp wave.nc before.nc
    sw-run -q --steps 3 wave.nc -o wave.nc
    [ "$(summary wave.nc steps)" = 3 ]
}

@test "output goes through a link, and a full device is an error" {
    ln -s real.nc link.nc
    touch real.nc
    sw-grid -q -x 0:1:4 -z 0:1:4 -o link.nc
    [ -L link.nc ]
    [ "$(summary real.nc cells)" = 16 ]
    refuses "No space left" sw-grid -q -x 0:1:4 -z 0:1:4 -o /dev/full
    refuses "cannot write in nowhere/" sw-grid -x 0:1:4 -z 0:1:4 -o nowhere/grid.nc
}

@test "a speed and a length give the paper's Froude and Reynolds numbers" {
    sw-grid -q -x 0:1:4 -z -1:1:4 | sw-init -q --speed 6.02kn --length 5.72m -o case.nc
    near "$(summary case.nc froude)" 0.413 0.001
    near "$(summary case.nc reynolds)" 1.8e7 0.05e7
}
