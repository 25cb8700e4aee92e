# Ships drawn at random must all finish calmly, and a checkpoint must outlive a kill at any moment.

# random_ships LABEL LOG FIRST_SEED COUNT RUN_OPTION...
random_ships() {
    local failed=0 seed
    for seed in $(seq "$3" $(($3 + $4 - 1))); do
        random_ship "$seed" "${@:5}" || failed=$((failed + 1))
    done >"$2"
    figure "random ships, $1: how many did not finish" "$failed" 0 0 "of $4; $2 lists them"
    speed_figure "random ships, $1: largest speed in any" "$(sed -n 's/.*fastest //p' "$2" | sort -g | tail -n 1)"
}
random_ships "to t = 3" timed.log "${FIRST_SEED:-1}" 200 --until 3
random_ships "default runs" default.log $((${FIRST_SEED:-1} + 200)) 30

sw-hull wigley | sw-panel2sdf -q --resolution 32 | sw-fractions -q | sw-init -q --froude 0.316 -o start.nc
read -r opened writing < <(kill_at_random 50 start.nc)
figure "checkpoints that open after 50 SIGKILLs" "$opened" 50 0 "$writing of the kills came during a write"
