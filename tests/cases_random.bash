# Ship cases drawn at random. A seed gives the same case on any machine.

# draw LOW HIGH: sets $drawn to the next whole number in that range (Park and Miller's generator).
draw() {
    random_state=$((random_state * 48271 % 2147483647))
    drawn=$(($1 + random_state / 7 % ($2 - $1 + 1)))
}

# Writes hull.stl, and sets `frame` to the options that place it.
draw_hull() {
    local beam draught
    draw 8 20 && beam=${drawn}e-2
    draw 30 80 && draught=${drawn}e-3
    frame=() mesh=hull.stl
    draw 0 5
    case $drawn in
    0) sw-hull wigley --stations 32 --beam "$beam" --draught "$draught" ;;
    1) sw-hull ellipsoid --stations 32 --beam "$beam" --draught "$draught" ;;
    2) box_stl 0 1 "-$(calc "$beam / 2")" "$(calc "$beam / 2")" "-$draught" 0.06 ;;
    *) sw-hull combatant --stations 32 --beam "$beam" --draught "$draught" ;;
    esac >hull.stl
    hull=$(echo wigley spheroid box combatant combatant combatant | cut -d' ' -f$((drawn + 1)))
    if [ "$drawn" = 5 ] && [ -e "$DDG_HULL" ]; then
        hull=5415 mesh=$DDG_HULL frame=("${DDG_FRAME[@]}")
    fi
}

# Adds a grid to `frame`: automatic, or of odd counts that are uniform, or stretched round a whole ship.
draw_grid() {
    local n=() h
    for range in "16 32" "6 12" "10 16"; do
        # shellcheck disable=SC2086
        draw $range && n+=($((2 * drawn + 1)))
    done
    draw 0 3
    case $drawn in
    0) frame+=(--resolution $((n[1] - 2))) ;;
    1) frame+=(--resolution $((n[1] - 2)) --froude "$1") ;;
    2) sw-grid -q -x "-0.7:2.3:${n[0]}" -y "0:0.7:${n[1]}" -z "-0.45:0.25:${n[2]}" -o grid.nc ;;
    3)
        h=$(calc "2.4 / ${n[0]}")
        sw-grid -q -x "-1:3:${n[0]},fine=-0.1:1.2:$h" -y "-1:1:$((n[1] + 8)),fine=-0.1:0.1:0.04" \
            -z "-0.8:0.3:${n[2]},fine=-0.07:0.07:0.017" -o grid.nc
        ;;
    esac
    [ "$drawn" -lt 2 ] || frame+=(-g grid.nc)
}

# Runs a ship to its own end with default numerics, and describes it. random_ship SEED [RUN_OPTION...]
random_ship() {
    local random_state=$((($1 * $1 * 7368787 + $1) % 2147483646 + 1)) drawn frame mesh hull froude trim ranks launch=()
    draw_hull
    draw 10 80 && froude=0.$drawn
    draw -200 200 && trim=${drawn}e-2
    draw 1 4 && ranks=$drawn
    draw_grid "$froude"
    [ "$ranks" = 1 ] || launch=(on_ranks "$ranks")
    echo -n "seed $1: $hull, Fr $froude, trim $trim, ranks $ranks: "
    { sw-panel2sdf -q "${frame[@]}" --trim "$trim" "$mesh" | sw-fractions -q | sw-init -q --froude "$froude" -o start.nc; } 2>random.txt &&
        "${launch[@]}" sw-run -q "${@:2}" start.nc -o random.nc 2>>random.txt </dev/null &&
        sw-probe --summary random.nc | awk '$1 ~ /^(cells|time|steps|max_speed|cp)$/ { printf "%s %.4g  ", $1, $2 } END { print "" }' &&
        return
    cat random.txt
    return 1
}

# Kills a run that checkpoints at every step, over and over, each time going on from killed.nc. Prints
# how often that opened whole, and how often a write was under way. kill_at_random KILLS CASE
kill_at_random() {
    local random_state=1 drawn opened=0 writing=0
    cp "$2" killed.nc
    for _ in $(seq "$1"); do
        sw-run -q --steps 100000 --average-from 0 --checkpoint-every 1e-9 killed.nc -o killed.nc &
        draw 50 400
        sleep "${drawn}e-3"
        kill -KILL $!
        wait $! 2>/dev/null || true
        [ -z "$(find . -maxdepth 1 -name '.shipwave-*' -size +0)" ] || writing=$((writing + 1))
        ! sw-run -q --steps 0 killed.nc -o /dev/null || opened=$((opened + 1))
    done
    echo "$opened $writing"
}
