# The turbulent wall on a flat plate.

for reynolds in 5e6 2e7 1e9; do
    for wall in "0 0:on a grid plane" "0.5 0:in mid-cell" "0.3 0.4:at 22 degrees" "0.1 1:at 45 degrees"; do
        # shellcheck disable=SC2086
        figure "plate, Re $reynolds, ${wall#*:}: friction" "$(flat_plate $reynolds 64 ${wall%:*})" 1 0.04 "over Schoenherr's"
    done
done

tank=$SW_DATA/measured/flat_plate_wieghardt.csv
has "$tank" || return 0
length=5.1 # metres, of air at 17.8 m/s
flat_plate "$(calc "17.8 * $length / 1.5e-5")" 64 0 0 >/dev/null
while IFS=, read -r _ x thickness; do
    figure "plate: momentum thickness at $x m" "$(calc "$(plate_thickness "$(calc "$x / $length")") * $length / $thickness")" \
        1 0.15 "over Wieghardt's"
done < <(awk -F, '$1 == "delta2" && $2 > 1 && n++ % 3 == 1' "$tank")
