# Cases for waves and motions.

# Over ten lengths of a regular wave with ka = 0.1: the most that its height strays, and the share
# that is reflected. The second shows as a ripple in the height, twice in a length.
# wave_train CELLS_A_WAVELENGTH STREAM FROUDE PERIODS
wave_train() {
    local a=0.0159155 period
    period=$(calc "2 * pi / (sqrt(2 * pi * 0.9976 * (exp(2 * pi) - 1) / (exp(2 * pi) + 1)) * 1.005 / $3 + 2 * pi * $2)")
    rm -f train-*.nc
    sw-grid -q -x "0:14:$((14 * $1))" -z "-0.5:0.15,fine=-0.03:0.03:$(calc "0.25 / $1")" |
        sw-init -q --stream "$2" --froude "$3" --waves regular:1:$a | sw-run -q --until "$(calc "($4 + 0.01) * $period")" |
        sw-run -q --until "$(calc "($4 + 1.01) * $period")" --snapshot-every "$(calc "$period / 8")" -o train.nc
    for file in train-*.nc; do sw-probe --instant -y 0 "$file"; done | awk -F, -v a=$a -v cells="$1" '
        BEGIN { pi = atan2(0, -1) } $1 == "x" { turn += pi / 4; i = 0; next }
        $1 > 2 && $1 < 12 { x[++i] = $1; c[i] += $3 * cos(turn) / 4 / a; s[i] += $3 * sin(turn) / 4 / a; n = i }
        END { for (i = 1; i <= n; i++) {
                  height = sqrt(c[i] ^ 2 + s[i] ^ 2); if ((height - 1) ^ 2 > worst) worst = (height - 1) ^ 2
                  u += height * cos(4 * pi * x[i]); v += height * sin(4 * pi * x[i])
                  if (i % (2 * cells) == 0) { if (u * u + v * v > ripple) ripple = u * u + v * v; u = v = 0 } }
              if (n) print sqrt(worst), sqrt(ripple) / cells }'
}

# Four times the deviation of a JONSWAP sea's surface, over the significant height that was asked
# for: between the relaxation zones, and over so many of its peak's periods. sea_height CELLS STREAM FROUDE PERIODS
sea_height() {
    local period
    period=$(calc "2 * pi / (sqrt(2 * pi) / $3 + 2 * pi * $2)")
    rm -f sea-*.nc
    sw-grid -q -x "0:7:$((7 * $1))" -z "-1:0.15,fine=-0.03:0.03:$(calc "0.25 / $1")" |
        sw-init -q --stream "$2" --froude "$3" --waves jonswap:1:0.025 |
        sw-run -q --until "$(calc "$4 * $period")" --snapshot-every "$(calc "2.1 * $period")" -o sea.nc
    for file in sea-*.nc; do sw-probe --instant -y 0 "$file"; done |
        awk -F, '$1 > 2 && $1 < 5 { sum += $3 ^ 2; n++ } END { print 4 * sqrt(sum / n) / 0.025 }'
}

# A box 1 long, 0.4 wide and 0.2 deep in still water, as box.nc. floating_box DRAUGHT RESOLUTION PLACING_OPTION...
floating_box() {
    box_stl -0.5 0.5 -0.2 0.2 "-$1" "$(calc "0.2 - $1")" | sw-panel2sdf -q --resolution "$2" "${@:3}" | sw-fractions -q |
        sw-init -q --stream 0 --froude 1 -o box.nc
}

# The mean time between a column's rises through a level. motion_period CASE COLUMN [LEVEL]
motion_period() {
    sw-probe --motions "$1" | awk -F, -v c="$2" -v level="${3:-0}" 'NR > 2 && last < level && $c >= level {
        end = t + ($1 - t) * (level - last) / ($c - last); if (!n++) first = end } { last = $c; t = $1 } END { print (end - first) / (n - 1) }'
}

# Kramer's sphere, dropped from so many diameters into sphere.nc: the largest error in its height over two periods, as a
# share of the drop. sphere_drop HEIGHT COLUMN CELLS_ACROSS_IT
sphere_drop() {
    local h scale
    h=$(calc "1 / $3") scale=$(calc "sqrt(9.82 / 0.3)")
    sw-hull ellipsoid -o sphere.stl
    sw-grid -q -x "-7:8,fine=-0.1:1.1:$h,growth=1.12" -y "0:7.5,fine=0:0.6:$h,growth=1.12" -z "-3:1.3,fine=-0.85:0.3:$h,growth=1.2" |
        sw-panel2sdf -q -g - --sinkage "-$1" sphere.stl | sw-fractions -q | sw-init -q --stream 0 --froude 1 |
        sw-run -q --motion heave --displacement "$(calc "pi / 12")" --until "$(calc "1.53 * $scale")" -o sphere.nc
    sw-probe --motions sphere.nc | awk -F, -v OFS=, -v scale="$scale" -v drop="$1" '{ print (NR > 1 ? $1 / scale OFS $2 / drop : "x,eta") }' >dropped.csv
    awk -F, -v OFS=, -v c="$2" '{ print (NR > 1 ? $1 OFS $c : "x,eta") }' "$SW_DATA/measured/sphere_decay.csv" |
        sw-compare -q --range 0.03:1.52 - dropped.csv | value max
}

# Journee's hull III, into NAME.nc and NAME.txt, its summary. A wavelength of 0 is calm water.
# journee NAME FROUDE WAVELENGTH RUN_OPTION...
journee() {
    local waves=(--waves "regular:$3:0.0067")
    [ "$3" != 0 ] || waves=()
    sw-hull journee3 | sw-panel2sdf -q --resolution "${RESOLUTION:-64}" --froude "$2" "${waves[@]}" | sw-fractions -q |
        sw-init -q --froude "$2" "${waves[@]}" | sw-run -q "${@:4}" -o "$1.nc" && sw-probe --summary "$1.nc" >"$1.txt"
}

# From the summary of that hull held in waves, its heave force and pitch moment in the table's units. wave_loads FILE WAVELENGTH
wave_loads() {
    awk -v wave="$2" '{ v[$1] = $2 } END { if (!NR) exit; weight = 9810 * v["froude"] ^ 2 / 0.0067
        print v["fz_amplitude"] * weight * 9 / 6119, v["my_amplitude"] * weight * 81 / (2874 * 2 * atan2(0, -1) / wave) }' "$1"
}

# From that of a forced run, the added mass and the damping likewise, less the stiffness of the exact hull at rest.
# The moment is moved down to the centre of gravity. radiation FILE heave|pitch
radiation() {
    awk -v mode="$2" '{ v[$1] = $2 } END {
        rad = atan2(0, -1) / 180; g = 1 / v["froude"] ^ 2; omega = 360 * rad / v["period"]; volume = 0.1 * 0.0625 * 2 / 3 * 52 / 75
        if (mode == "heave") {
            size = v["heave_amplitude"]; stiffness = g * 0.1 * 52 / 75
            re = v["fz_amplitude"] * cos(v["fz_phase"] * rad); im = v["fz_amplitude"] * sin(v["fz_phase"] * rad)
        } else {
            size = v["pitch_amplitude"] * rad; stiffness = g * (0.1 / 8 * (4 / 15 + 0.8 / 35) - volume * (0.0625 * 3 / 8 - 0.00583))
            re = v["my_amplitude"] * cos(v["my_phase"] * rad) + 0.00583 * v["fx_amplitude"] * cos(v["fx_phase"] * rad)
            im = v["my_amplitude"] * sin(v["my_phase"] * rad) + 0.00583 * v["fx_amplitude"] * sin(v["fx_phase"] * rad)
        }
        print (re / size + stiffness) / omega ^ 2 / volume, -im / size / omega / volume / sqrt(g) }' "$1"
}

# That box at half its depth, with its weight 0.005 to one side: its heel over the wall-sided formula's, and
# its period over that by its stiffness, its inertia and the added inertia of a forced run. rolling_box RESOLUTION
rolling_box() {
    local gm="0.4 ^ 2 / 1.2 - 0.05" mass=0.04 period heel added
    floating_box 0.1 "$1" --whole
    sw-run -q --motion heave,roll --cog 0.5:0.005:0 --until 9.5 box.nc -o rolling.nc
    sw-run -q --oscillate roll:2:1.75 --until "$(calc "3 * 2 * pi / 1.75")" box.nc -o forced.nc
    # Three turning points of a decaying swing give its middle, by Aitken's formula.
    heel=$(sw-probe --motions rolling.nc | awk -F, 'NR > 3 && (b - a) * ($4 - b) < 0 { turn[++n] = b } { a = b; b = $4 }
        END { print turn[n] - (turn[n] - turn[n - 1]) ^ 2 / (turn[n] - 2 * turn[n - 1] + turn[n - 2]) }')
    period=$(motion_period rolling.nc 4 "$heel")
    # The moment that rolls it is minus mx.
    added=$(sw-probe --summary forced.nc 2>/dev/null | awk '{ v[$1] = $2 } END { rad = atan2(0, -1) / 180
        print -v["mx_amplitude"] * cos(v["mx_phase"] * rad) / (v["roll_amplitude"] * rad) }')
    added=$(calc "($added + $mass * ($gm)) / 1.75 ^ 2") heel="$heel * pi / 180"
    echo "$(calc "sin($heel) / cos($heel) * ($gm + 0.4 ^ 2 / 2.4 * (sin($heel) / cos($heel)) ^ 2) / 0.005")" \
        "$(calc "$period / (2 * pi * sqrt(($mass * 0.14 ^ 2 + $added) / ($mass * ($gm))))")"
}

# The most that a load stands out from the mean of the steps to each side, over its range, after the start.
# load_spike CASE COLUMN
load_spike() {
    sw-probe --forces "$1" | awk -F, -v c="$2" 'NR > 1 && $1 > 0.5 {
        if (n++ > 1 && (b - (a + $c) / 2) ^ 2 > most) most = (b - (a + $c) / 2) ^ 2
        if (n == 1 || $c > high) high = $c; if (n == 1 || $c < low) low = $c; a = b; b = $c } END { print sqrt(most) / (high - low) }'
}
