#!/usr/bin/env bats
# How `make validate` judges and records its figures, tried on groups that compute nothing.
load common

# group NAME LINE...: writes a group, beside a copy of the scripts whose baseline is at first empty.
group() {
    if [ ! -e tests ]; then
        mkdir -p tests/validation
        cp "$BATS_TEST_DIRNAME"/../cases*.bash tests
        cp "$BATS_TEST_DIRNAME"/../validation/{run.sh,*.awk} tests/validation
        head -n 1 "$BATS_TEST_DIRNAME/../validation/baseline.tsv" >tests/validation/baseline.tsv
    fi
    printf '%s\n' "${@:2}" >"tests/validation/$1.bash"
}

validate() {
    RECORD=${HOW:-0} tests/validation/run.sh out "$@"
}

# judged VALUE IDEAL STATUS VERDICT, for a figure whose tolerance is 1.
judged() {
    group one "figure drag '$1' '$2' 1 tank"
    exits "$3" validate
    grep -E "^drag .* $4 " <<<"$output"
}

rows() {
    tail -n +2 tests/validation/baseline.tsv | tr '\t\n' ' ;'
}

@test "a new figure is judged by its tolerance, and a recorded one only by whether it is worse" {
    judged 10.9 10 0 new
    judged 8.9 10 1 "NEW, OUTSIDE 1"
    judged 13 10 1 "NEW, OUTSIDE 1"
    validate --record --saved
    judged 13 10 0 same
    judged 13.09 10 0 same # the least scatter is a tenth of the tolerance
    judged 13.11 10 1 WORSE
    judged 6.8 10 1 WORSE
    judged 12 10 0 better
    judged -50 '<=10' 0 better
    judged 13.2 '<=10' 1 WORSE
    judged 50 '>=15' 0 better
    judged 12.8 '>=15' 1 WORSE
}

@test "a figure that is missing, named twice or not a number fails, and is not recorded" {
    group one "figure drag 1 0 1 tank"
    validate --record
    for bad in nan -nan inf "" e "1 2" "$(calc "abs(-nan) * 2")"; do
        judged "$bad" 0 1 "NOT A NUMBER"
    done
    exits 1 validate --record
    group one "figure drag 1 0 1 tank" "figure drag 1 0 1 tank"
    exits 1 validate
    [[ $output == *"NAMED TWICE"* ]]
    group one "figure lift 1 0 1 tank"
    exits 1 validate
    [[ $output == *drag*MISSING* ]]
    exits 1 validate --again
    group one "figure drag 0 0 1 tank" "exit 0"
    exits 1 validate
    exits 1 validate --record
    [ "$(rows)" = "one drag 1 0 1;" ]
}

@test "recording replaces the rows of its groups alone, and further runs give the scatter" {
    group a "figure drag 1 0 1 tank" "figure old 1 0 1 tank"
    group b "figure drag 5 0 1 tank"
    validate --record b a
    group a "figure drag 2 0 1 tank"
    HOW=1 validate a
    [ "$(rows)" = "a drag 2 0 1;b drag 5 0 1;" ]
    for drag in 3 2.2; do
        group a "figure drag $drag 0 1 tank"
        HOW=again validate a
    done
    [ "$(rows)" = "a drag 2.5 1 3;b drag 5 0 1;" ]
    group a "figure drag 3.4 0 1 tank"
    validate
    group a "figure drag 3.6 0 1 tank"
    exits 1 validate
    group a "exit 1"
    validate --again --saved a
    [ "$(rows)" = "a drag 2.8 1.6 4;b drag 5 0 1;" ]
}

@test "a group skips what needs a file that is absent, whichever file, and keeps those rows" {
    touch first second
    group one "has $PWD/first $PWD/second || return 0" "figure drag 1 0 1 tank"
    validate --record
    for file in first second; do
        rm $file
        exits 0 validate
        [[ $output == *drag*skipped*/$file,* ]]
        validate --record
        touch $file
    done
    [ "$(rows)" = "one drag 1 0 1;" ]
}

@test "a group never reads an earlier run's files, and removes no folder but its own" {
    group one "echo 1 >drag" "figure drag \"\$(cat drag)\" 0 1 tank"
    validate
    group one "figure drag \"\$(cat drag)\" 0 1 tank"
    exits 1 validate
    group two "figure drag 1 0 1 tank"
    mkdir out/two
    touch out/two/mine
    exits 2 validate two
    [ -e out/two/mine ]
}
