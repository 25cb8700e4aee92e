# Exact solutions and conservation.

read -r period loss < <(standing_wave 64 0 1)
figure "standing wave, 64 cells: error in period" "$period" 0 0.01 "linear theory"
figure "standing wave, 64 cells: amplitude lost a period" "$loss" 0 0.01 "none"
read -r period loss < <(standing_wave 32 1 0.4)
figure "standing wave in a stream, 32 cells: error in period" "$period" 0 0.01 "linear theory"
figure "standing wave in a stream, 32 cells: amplitude lost a period" "$loss" 0 0.02 "none"

read -r change _ < <(dam_break 48)
figure "3-D dam break, 96 x 48 x 48: change in volume" "$change" 0 1e-4 "none"

figure "sphere's volume, 24 to 48 cells: order" \
    "$(calc "log($(sphere_error 24) / $(sphere_error 48)) / log(2)")" '>=2' 0.1 "pi/6"

if has "$DDG_HULL"; then
    figure "5415 at rest, 200 steps: largest speed" "$(at_rest "${DDG_FRAME[@]}" "$DDG_HULL")" 0 1e-4 "none"
fi

sw-hull wigley | sw-panel2sdf -q --resolution 32 | sw-fractions -q | sw-init -q --froude 0.316 -o ship.nc
figure "2, 3 and 5 ranks, 250 steps: difference over wave height" "$(rank_spread ship.nc 250 2 3 5)" 0 1e-3 "one rank"
