#!/usr/bin/env bats
# The tests themselves: none may hold a check that cannot fail.
load common

FIND=(awk -f "$BATS_TEST_DIRNAME/blind_checks.awk")

@test "no bats file has a check that the shell would pass over" {
    local file status=0
    for file in "$BATS_TEST_DIRNAME"/../*/*.bats "$BATS_TEST_DIRNAME"/*.bash; do
        "${FIND[@]}" "$file" || status=1
    done
    [ $status = 0 ]
}

@test "the search for such checks finds each kind, and none that is sound" {
    cat >sample <<'SAMPLE'
last() { a && b; }
middle() { a && b; c; } # blind
whole() {
    [ -e "it's" ] && grep -q "$(a ")")" $'\'' # blind
    ! grep x file # blind
    a | b && # blind
        c
    a || b && c # blind
    for x in 1 2; do
        a && b # blind
    done
    if a && ! b; then ! c; fi # blind
    { a && b; } # blind
    { a && b; } >file
    holds "1 && 2" '3 &&
        4' "${#x}" $# # a && b
    [[ a && b ]]
    (a && b)
    ! a || b
    a && b || return
    a || { echo why && false; }
    ! a
}
SAMPLE
    exits 1 "${FIND[@]}" sample
    [ "$(cut -d: -f2 <<<"$output" | xargs)" = "$(grep -n '# blind' sample | cut -d: -f1 | xargs)" ]
}
