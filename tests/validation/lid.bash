# The double-body flow with no viscosity, where any drag is false, but for that of a wet transom.

for name in wigley kcs kvlcc2 dtc sysser; do
    read -ra hull < <(ship $name)
    has "${hull[-1]}" || continue
    coarse=$(lid_drag --resolution 64 "${hull[@]}")
    figure "$name under a lid, 64 cells: cp" "$coarse" 'v * v < 0.12e-3 ^ 2' "d'Alembert"
    figure "  96 cells" "$(lid_drag --resolution 96 "${hull[@]}")" "v * v < ($coarse) ^ 2" "d'Alembert"
done
