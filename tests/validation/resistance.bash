# Resistance, sinkage and trim against the tank, at 96 cells per length.

tank=$SW_DATA/measured/wigley_wave_resistance.csv
if has "$tank"; then
    example resistance-curve -j"$(nproc)" RESOLUTION=96
    while IFS=, read -r froude cp _; do
        # The two series that span these speeds, taken together and interpolated.
        cw=$(grep -e UT1 -e UT2 "$tank" | sort -g | awk -F, -v f="$froude" '
            $1 >= f { print cw + ($2 - cw) * (f - last) / ($1 - last); exit } { last = $1; cw = $2 }')
        figure "Wigley, Fr $froude: cp less the measured Cw" "$(calc "$cp - $cw")" 'v * v < 0.25e-3 ^ 2' "$cw"
    done < <(tail -n +2 resistance-curve/curve.csv)
fi

# wigley_cp HULL_OPTIONS FROUDE_FOR_THE_GRID. A grid tailored to Fr 0.63 is twice the size.
wigley_cp() {
    # shellcheck disable=SC2086
    sw-hull wigley $1 | sw-panel2sdf -q --resolution 48 --froude "$2" | sw-fractions -q | sw-init -q --froude 0.316 -o start.nc
    on_all_cores sw-run -q start.nc -o sized.nc && summary sized.nc cp
}
usual=$(wigley_cp "" 0.316)
figure "twice the freeboard: change in cp" "$(calc "$(wigley_cp "--freeboard 0.125" 0.316) / $usual - 1")" 'v * v < 0.03 ^ 2' "none"
figure "twice the domain: change in cp" "$(calc "$(wigley_cp "" 0.63) / $usual - 1")" 'v * v < 0.03 ^ 2' "none"

tank=$SW_DATA/measured/ddg5415_resistance.csv
has "$tank" && has "$DDG_HULL" || return 0
for froude in 0.28 0.35 0.41; do
    read -r ct reynolds < <(awk -F, -v f=$froude '$1 == f { print $2, $3; exit }' "$tank")
    ddg_hull --resolution 96 --froude $froude | sw-init -q --froude $froude -o start.nc
    on_all_cores sw-run -q --free start.nc -o "free-$froude.nc"
    sw-probe --summary --reynolds "$reynolds" "free-$froude.nc" >free.txt
    figure "free 5415, Fr $froude: error in ct" "$(calc "$(value ct <free.txt) / $ct - 1")" 'v * v < 0.01' "$ct"
    [ $froude = 0.28 ] || continue
    figure "  sinkage" "$(value sinkage <free.txt)" '(v / 0.00182 - 1) ^ 2 < 0.04' "0.00182"
    figure "  trim" "$(value trim <free.txt)" '(v + 0.108) ^ 2 < 0.05 ^ 2' "-0.108"
done
