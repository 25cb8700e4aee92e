# Forces with an exact answer.

sw-hull wigley -o wigley.stl
for hull in wigley.stl "${DDG_FRAME[*]} $DDG_HULL"; do
    has "${hull##* }" || continue
    # shellcheck disable=SC2086
    read -r error cp < <(load_at_rest $hull)
    figure "${hull##*[/ ]} at rest: error in buoyancy" "$error" 'v * v < 0.005 ^ 2' "its triangles' volume"
    figure "  cp" "$cp" 'v * v < 2e-5 ^ 2' "none"
done
coarse=$(spheroid_drag 48)
figure "6:1 spheroid, 48 cells: drag coefficient" "$coarse" 'v * v < 1e-3 ^ 2' "d'Alembert"
figure "  96 cells" "$(spheroid_drag 96)" "v * v < 1e-4 ^ 2 && v * v < ($coarse) ^ 2" "d'Alembert"
figure "sphere's added mass" "$(added_mass 0.04)" '(v - 0.5) ^ 2 < 0.015 ^ 2' "1/2"
