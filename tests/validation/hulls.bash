# Real mesh files, as they are.

while read -r file volume options; do
    has "$file" || continue
    # shellcheck disable=SC2086
    sw-panel2sdf -q --resolution 128 --froude 0.2 $options "$file" | sw-fractions -q -o hull.nc
    # shellcheck disable=SC2086
    length=$(sw-hull -q --info $options "$file" | value length)
    figure "${file##*/}: error in volume" \
        "$(calc "$(summary hull.nc displacement) * $length ^ 3 / $volume - 1")" 0 0.01 "$volume"
done < <(listed_volumes)

# The change in the wave pattern from one averaging period to the next, over its height.
settles() {
    local name=$1 froude=$2
    shift 2
    sw-panel2sdf -q --froude "$froude" "$@" | sw-fractions -q | sw-init -q --froude "$froude" -o start.nc
    on_all_cores sw-run -q start.nc -o "$name.nc"
    on_all_cores sw-run -q --average-from "$(summary "$name.nc" time)" "$name.nc" -o later.nc
    sw-probe -y 0.15 "$name.nc" >first.csv
    figure "$name, Fr $froude: change over a further period" \
        "$(sw-probe -y 0.15 later.nc | sw-compare --range 0:1.6 first.csv | value nrms)" 0 0.03 "settled"
}
! has "$OPENFOAM_GEOMETRY/DTC-scaled.stl.gz" ||
    settles DTC 0.218 --waterline 0.244 --length 5.976 "$OPENFOAM_GEOMETRY/DTC-scaled.stl.gz"
! has "$SW_DATA/hulls/wamit_tanker_mss.gdf" || settles tanker 0.2 "$SW_DATA/hulls/wamit_tanker_mss.gdf"
