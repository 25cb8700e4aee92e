# Resistance must not depend on what is far from the water or the hull.

# wigley_cp HULL_OPTIONS FROUDE_FOR_THE_GRID. A grid tailored to Fr 0.63 is twice the size.
wigley_cp() {
    # shellcheck disable=SC2086
    sw-hull wigley $1 | sw-panel2sdf -q --resolution 48 --froude "$2" | sw-fractions -q | sw-init -q --froude 0.316 -o start.nc
    on_all_cores sw-run -q start.nc -o sized.nc && summary sized.nc cp
}
usual=$(wigley_cp "" 0.316)
figure "twice the freeboard: change in cp" "$(calc "$(wigley_cp "--freeboard 0.125" 0.316) / $usual - 1")" 0 0.03 "none"
figure "twice the domain: change in cp" "$(calc "$(wigley_cp "" 0.63) / $usual - 1")" 0 0.03 "none"
