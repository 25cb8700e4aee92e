# Ship cases drawn at random. A seed gives the same case on any machine.

# draw LOW HIGH: sets $drawn to the next whole number in that range (Park and Miller's generator).
draw() {
    random_state=$((random_state * 48271 % 2147483647))
    drawn=$(($1 + random_state / 7 % ($2 - $1 + 1)))
}

# A thin fin under the hull, on the centreplane or as a pair, from under a cell thick to over one.
draw_fins() {
    local x half y depth
    draw 10 85 && x=0.$drawn
    draw 1 12 && half=${drawn}e-3
    draw 9 16 && depth=${drawn}e-2
    draw 0 1
    for y in $([ "$drawn" = 0 ] && echo 0 || echo 0.025 -0.025); do
        box_stl "$x" "$(calc "$x + 0.1")" "$(calc "$y - $half")" "$(calc "$y + $half")" "-$depth" 0.005
    done
}

# Sets `hull` to a kind, `mesh` to its file, and `frame` to the options that place it.
draw_hull() {
    local beam draught kinds=(wigley spheroid box combatant combatant 5415 chine chine planing finned finned)
    draw 8 20 && beam=${drawn}e-2
    draw 30 80 && draught=${drawn}e-3
    draw 0 $((${#kinds[@]} - 1))
    frame=() mesh=hull.stl hull=${kinds[drawn]}
    [ "$hull" != 5415 ] || [ -e "$DDG_HULL" ] || hull=combatant
    case $hull in
    wigley | combatant) sw-hull "$hull" --stations 32 --beam "$beam" --draught "$draught" ;;
    spheroid) sw-hull ellipsoid --stations 32 --beam "$beam" --draught "$draught" ;;
    box) box_stl 0 1 "-$(calc "$beam / 2")" "$(calc "$beam / 2")" "-$draught" 0.06 ;;
    5415) mesh=$DDG_HULL frame=("${DDG_FRAME[@]}") ;;
    chine) mesh=$MESHES/chine.obj ;;
    planing) mesh=$MESHES/fridsma20.obj frame=(--waterline 0.228 --length 5 --fp 5) ;;
    finned) sw-hull combatant --stations 32 --beam "$beam" --draught "$draught" && draw_fins ;;
    esac >hull.stl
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

# Runs a ship with default numerics, and describes it, ending with its largest speed at any step. One
# in five runs on several ranks. With no option it runs until it has settled: then half of the ships
# are free, and one in five has a grid large enough for grid sequencing. random_ship SEED [RUN_OPTION...]
random_ship() {
    local random_state=$((($1 * $1 * 7368787 + $1) % 2147483646 + 1)) drawn frame mesh hull froude trim sinkage ranks reynolds launch=()
    local options=("${@:2}") placing
    draw_hull
    placing=("${frame[@]}")
    draw 10 120 && froude=${drawn}e-2
    draw -200 300 && trim=${drawn}e-2
    draw -5 10 && sinkage=${drawn}e-3
    draw -10 4 && ranks=$((drawn > 1 ? drawn : 1))
    draw_grid "$froude"
    draw 3 9 && reynolds=$([ "$drawn" -lt 5 ] && echo inf || echo "2e$drawn")
    if [ $# = 1 ]; then
        draw 0 1
        [ "$drawn" = 0 ] || options=(--free)
        draw 0 4
        [ "$drawn" != 0 ] || frame=("${placing[@]}" --resolution 40 --froude "$froude")
    fi
    [ "$ranks" = 1 ] || launch=(on_ranks "$ranks")
    echo -n "seed $1: $hull, Fr $froude, Re $reynolds, trim $trim, sinkage $sinkage, ranks $ranks${options[*]:+, ${options[*]}}: "
    rm -f random.csv
    { sw-panel2sdf -q "${frame[@]}" --trim "$trim" --sinkage "$sinkage" "$mesh" | sw-fractions -q |
        sw-init -q --froude "$froude" --reynolds "$reynolds" -o start.nc; } 2>random.txt &&
        "${launch[@]}" sw-run -q --log random.csv "${options[@]}" start.nc -o random.nc 2>>random.txt </dev/null &&
        sw-probe --summary random.nc 2>/dev/null | awk '$1 ~ /^(cells|time|steps|cp|settled)$/ { printf "%s %.4g  ", $1, $2 }' &&
        echo "fastest $(top_speed random.csv)" &&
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
