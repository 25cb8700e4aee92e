#!/usr/bin/env bats
# Users' text stays text, and numbers ignore the locale.
load common

# shellcheck disable=SC2016
TEXT='it'\''s "5415" `touch ran` $(touch ran) $x_1 @a \n Ålesund'

@test "a title and a file name reach the picture as text" {
    small_wave
    cp wave.nc "$TEXT.nc"
    sw-probe -y 0 wave.nc >"$TEXT.csv"
    sw-compare "$TEXT.csv" wave.nc --title "$TEXT" --plot "$TEXT.svg"
    [ "$(grep -cF "$TEXT" "$TEXT.svg")" -ge 2 ]
    sw-plot -y 0 --points "$TEXT.csv" --title "$TEXT" "$TEXT.nc" -o "$TEXT.svg"
    [ "$(grep -cF "$TEXT" "$TEXT.svg")" -ge 2 ]
    [ ! -e ran ]
}

@test "history holds each command so that a shell repeats it" {
    mkdir "$TEXT"
    sw-grid -q -x 0:1:8 -z -1:1:8 -o "$TEXT/$TEXT.nc"
    sw-init -q --tank --froude 1 "$TEXT/$TEXT.nc" -o "$TEXT/start.nc"
    on_ranks 2 sw-run -q --steps 1 "$TEXT/start.nc" -o "$TEXT/run $TEXT.nc"
    cp "$TEXT/run $TEXT.nc" first.nc
    rm "$TEXT"/*
    ncks -3 first.nc classic.nc # where the attribute's bytes lie in the open
    grep -aoE "sw-(grid|init|run) -q.*\.nc'" classic.nc >script
    bash -e script
    identical first.nc "$TEXT/run $TEXT.nc"
    [ ! -e ran ]
}

@test "numbers are read and written the same in a German locale" {
    localedef -i de_DE -f UTF-8 ./de_DE.UTF-8 || skip "no locales"
    pipeline() {
        sw-hull wigley --stations 16 --beam 0.125 | tee hull.stl | sw-panel2sdf --resolution 8 | sw-fractions |
            sw-init --froude 0.45 | on_ranks 2 sw-run -q --until 0.25 --log log.csv -o run.nc
        sw-probe --hull run.nc | tee profile.csv
        sw-probe --summary run.nc
        sw-compare --range 0.02:0.98 profile.csv run.nc --plot plot.svg
        cut -d, -f1-8 log.csv | cat - hull.stl plot.svg
    }
    pipeline >plain.txt 2>plain.err
    export LOCPATH=$PWD LC_ALL=de_DE.UTF-8
    export LSAN_OPTIONS=detect_leaks=0 # glibc loses its copy of LOCPATH
    [ "$(env printf %.1f 1)" = 1,0 ]
    pipeline >german.txt 2>german.err
    cmp plain.txt german.txt
    cmp <(sort plain.err) <(sort german.err)
}

@test "bash completes options, their choices, and hulls" {
    # shellcheck source=scripts/completion.bash
    source "$BATS_TEST_DIRNAME/../../scripts/completion.bash"
    offers() {
        COMP_WORDS=("${@:2}") COMP_CWORD=$(($# - 2))
        _shipwave
        [ "${COMPREPLY[*]}" = "$1" ]
    }
    offers --checkpoint-every sw-run --che
    offers "cls ls" sw-run --interface ""
    offers force sw-run --body = f
    offers wigley sw-hull w
    offers "" sw-run start
    for tool in "$BATS_TEST_DIRNAME"/../../tools/*.c; do
        complete -p "$(basename "$tool" .c)"
    done
}
