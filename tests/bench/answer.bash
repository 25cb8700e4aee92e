# From a mesh to a settled resistance, beside release 1 built from git. A part of run.sh.
RELEASE=62ef514
SHIPS=("kcs 0.26 1.4e7" "5415 0.28 1.19e7" "kvlcc2 0.142 4.6e6")

# answer NAME FROUDE REYNOLDS RESOLUTION [RUN_OPTION...]: leaves the run in NAME.nc.
answer() {
    local hull
    read -ra hull < <(ship "$1")
    sw-panel2sdf -q --resolution "$4" --froude "$2" "${hull[@]}" | sw-fractions -q |
        sw-init -q --froude "$2" --reynolds "$3" | sw-run -q "${@:5}" -o "$1.nc"
}

# Carries a run on, time-accurate, for four periods. go_on NAME FROUDE
go_on() {
    local time
    time=$(summary "$1.nc" time)
    sw-run -q --average-from "$(calc "$time + 1e-6")" --until "$(calc "$time + 32 * pi * $2 ^ 2")" \
        "$1.nc" -o "$1-on.nc"
}

bench_answer() {
    local case name froude reynolds old new
    [ -e "$DDG_HULL" ] || return 0
    mkdir release
    git -C "$HERE/../.." archive $RELEASE | tar -x -C release
    env -u MAKEFLAGS make -s -C release -j"$(nproc)" >/dev/null
    for case in "${SHIPS[@]}"; do
        read -r name froude reynolds <<<"$case"
        old=$(PATH=$PWD/release/build/bin:$PATH seconds answer "$name" "$froude" "$reynolds" 96)
        new=$(seconds answer "$name" "$froude" "$reynolds" 96)
        printf '%s at 96 cells, on one core: %s s; the release %s s, or %.1f times as long\n' \
            "$name" "$new" "$old" "$(calc "$old / $new")"
    done
    for case in "${SHIPS[@]}"; do
        # shellcheck disable=SC2086
        side_by_side go_on $case
    done
    wait
    for name in "${SHIPS[@]%% *}"; do
        old=$(summary "$name.nc" ct)
        new=$(summary "$name-on.nc" ct)
        printf '%s: ct %.5f, which is %+.1f%% from that of four more periods\n' "$name" "$old" \
            "$(calc "100 * ($old / $new - 1)")"
    done
}

# What a free hull costs, a ship's rate beside the tank's, and what a second rank gains.
bench_free() {
    local case fixed rate
    [ -e "$DDG_HULL" ] || return 0
    for case in "${SHIPS[@]::2}"; do
        # shellcheck disable=SC2086
        fixed=$(seconds answer $case 64) &&
            printf '%s at the defaults, on one core: %s s; free, %.2f times as long\n' "${case%% *}" "$fixed" \
                "$(calc "$(seconds answer $case 64 --free) / $fixed")"
    done
    tank 128
    rate=$(median 3 rate "${RUN[@]}")
    answer kcs 0.26 1.4e7 64 && mv kcs.nc start.nc
    local RUN=(sw-run --steps 40)
    printf "KCS, time-accurate: %.2f of the tank's rate\n" "$(calc "$(median 3 rate "${RUN[@]}") / $rate")"
    printf '  two ranks: %.2f times one; two separate runs at once: %.2f\n' \
        "$(median 5 speed_up rate mpirun --oversubscribe -n 2 "${RUN[@]}")" "$(median 3 speed_up two_copies)"
}
