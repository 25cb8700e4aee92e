# The double-body flow with no viscosity, where any drag is false, but for that of a wet transom.

for name in wigley kcs kvlcc2 dtc sysser; do
    read -ra hull < <(ship $name)
    has "${hull[-1]}" || continue
    coarse=$(lid_drag --resolution 64 "${hull[@]}") fine=$(lid_drag --resolution 96 "${hull[@]}")
    figure "$name, double-body, 64 cells: cp" "$coarse" 0 0.12e-3 "d'Alembert"
    figure "$name, double-body, 96 cells: cp" "$fine" 0 0.12e-3 "d'Alembert"
    figure "$name, double-body: growth in the size of cp with the grid" "$(calc "abs(($fine)) - abs(($coarse))")" '<=0' 0 "none" 0.024e-3
done
