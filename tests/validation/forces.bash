# Forces with an exact answer.

sw-hull wigley -o wigley.stl
for hull in wigley.stl "${DDG_FRAME[*]} $DDG_HULL"; do
    has "${hull##* }" || continue
    # shellcheck disable=SC2086
    read -r error cp < <(load_at_rest $hull)
    figure "${hull##*[/ ]} at rest: error in buoyancy" "$error" 0 0.005 "its triangles' volume"
    figure "${hull##*[/ ]} at rest: cp" "$cp" 0 2e-5 "none"
done
coarse=$(spheroid_drag 48) fine=$(spheroid_drag 96)
figure "6:1 spheroid, 48 cells: drag coefficient" "$coarse" 0 1e-3 "d'Alembert"
figure "6:1 spheroid, 96 cells: drag coefficient" "$fine" 0 1e-4 "d'Alembert"
figure "6:1 spheroid: size of that at 96 cells over that at 48" "$(calc "abs(($fine) / ($coarse))")" 0 1 "falls with the grid"
figure "sphere's added mass" "$(added_mass 0.04)" 0.5 0.015 "1/2"
