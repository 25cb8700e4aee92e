# The Wigley hull with no option but its Froude and Reynolds numbers. Tokyo's model was 2.5 m long.

tank=$SW_DATA/measured/wigley_wave_resistance.csv
has "$tank" "$SW_DATA"/measured/wigley_profile_fr{0.250,0.289,0.316,0.408}.csv || return 0
profiles=(0.250 0.289 0.316 0.408) others=(0.28 0.35 0.38 0.40)
sw-hull wigley -o wigley.stl
sw-hull wigley --beam 0.025 -o thin.stl

# tow_wigley NAME MESH FROUDE INIT_OPTION...
tow_wigley() {
    sw-panel2sdf -q --froude "$3" "$2" | sw-fractions -q | sw-init -q --froude "$3" "${@:4}" | sw-run -q --log "$1.csv" -o "$1.nc"
}
for froude in "${others[@]}" "${profiles[@]}"; do
    side_by_side tow_wigley "wigley-$froude" wigley.stl "$froude" --reynolds "$(calc "1.1e7 * $froude")"
done
for froude in 0.25 0.316 0.40; do
    side_by_side tow_wigley "thin-$froude" thin.stl $froude
done
wait

sum=0
for froude in "${profiles[@]}"; do
    nrms=$(profile_score "wigley-$froude.nc" "$SW_DATA/measured/wigley_profile_fr$froude.csv")
    sum=$(calc "($sum) + ($nrms)")
    figure "Wigley profile, Fr $froude: nrms" "$nrms" 0 0.07 "University of Tokyo"
    figure "Wigley, Fr $froude: most pressure iterations in a step" "$(cut -d, -f5 "wigley-$froude.csv" | sort -n | tail -n 1)" 0 8 "" 1
done
figure "Wigley profiles: mean nrms" "$(calc "($sum) / 4")" 0 0.042 ""

for froude in 0.250 0.28 0.316 0.35 0.38 0.40; do
    # The two series that span these speeds, taken together and interpolated.
    cw=$(grep -e UT1 -e UT2 "$tank" | sort -g | awk -F, -v f=$froude '
        $1 >= f + 0 { print cw + ($2 - cw) * (f - last) / ($1 - last); exit } { last = $1; cw = $2 }')
    figure "Wigley, Fr $froude: cw less the tank's" "$(calc "($(summary "wigley-$froude.nc" cw)) - $cw")" 0 0.2e-3 "$cw"
done
for froude in 0.25 0.316 0.40; do
    figure "a quarter of the beam, Fr $froude: cw" \
        "$(calc "$(summary "thin-$froude.nc" cw) * $(summary "thin-$froude.nc" wetted_area) / 2 / $(michell 0.025 $froude)")" \
        1 0.15 "over Michell's"
done
