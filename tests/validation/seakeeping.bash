# Waves and motions. It leaves the plot of docs/validation.md in seakeeping.png.

for case in "0 1" "1 0.3"; do
    # shellcheck disable=SC2086
    read -r strays ripple < <(wave_train 32 $case 24)
    figure "a wave over ten lengths, stream ${case% *}: change in height" "$strays" 0 0.03 "Stokes's"
    figure "a wave over ten lengths, stream ${case% *}: share reflected" "$ripple" 0 0.03 "none"
done
figure "a JONSWAP sea: significant height" "$(sea_height 48 0 1 100)" 1 0.05 "over that asked for"

read -r heel period < <(rolling_box 24)
figure "a barge's heel under an offset weight" "$heel" 1 0.02 "over the wall-sided formula's"
figure "a barge's period of roll" "$period" 1 0.05 "over that by a forced run"

has "$SW_DATA"/measured/{sphere_decay,journee3_{wave_loads,forced,motions}}.csv || return 0
figure "a sphere dropped 0.1 D: largest error" "$(sphere_drop 0.1 2 24)" 0 0.04 "Kramer et al. 2021"
figure "a sphere dropped 0.3 D: largest error" "$(sphere_drop 0.3 3 24)" 0 0.04 "the same"

# The mean of a column over the rows of a table that match. tank_mean TABLE COLUMN CONDITION
tank_mean() {
    awk -F, "NR > 1 && ($3) { sum += \$$2; n++ } END { print sum / n }" "$SW_DATA/measured/journee3_$1.csv"
}

held=(0.75 1 1.5 2) frequencies=(2.22 3.34 4.45 5.54) lengths=0.75,0.907,1,1.108,1.25,1.5,2
for length in "${held[@]}"; do
    side_by_side journee "held$length" 0.3 "$length"
done
for omega in "${frequencies[@]}"; do
    side_by_side journee "heave$omega" 0.3 0 --oscillate "heave:0.0083:$(calc "$omega / 0.3")"
    side_by_side journee "pitch$omega" 0.3 0 --oscillate "pitch:1.5:$(calc "$omega / 0.3")" --cog 0.5:-0.00583
done
wait
for length in "${held[@]}"; do
    read -r force moment < <(wave_loads "held$length.txt" "$length")
    figure "held in waves of $length L: error in heave force" "$(calc "(($force) - $(tank_mean wave_loads 4 "\$2 == $length")) / 0.585")" 0 0.1 "over the peak"
    figure "held in waves of $length L: error in pitch moment" "$(calc "(($moment) - $(tank_mean wave_loads 6 "\$2 == $length")) / 0.665")" 0 0.1 "over the peak"
done
for mode in "heave 3" "pitch 5"; do
    for omega in "${frequencies[@]}"; do
        read -r added damping < <(radiation "${mode% *}$omega.txt" "${mode% *}")
        rows="\$2 == ${mode#* } && (\$3 - $omega) ^ 2 < 0.01"
        figure "forced in ${mode% *} at $omega: error in added mass" "$(calc "$added / $(tank_mean forced 4 "$rows") - 1")" 0 0.15 "Journee 1992"
        figure "forced in ${mode% *} at $omega: error in damping" "$(calc "$damping / $(tank_mean forced 5 "$rows") - 1")" 0 0.15 "the same"
    done
done

sw-hull journee3 --length 3 -o journee3.stl
sw-tow -q --resolution "${RESOLUTION:-64}" --froude 0.2,0.3 --wavelength $lengths --cog 0.5:-0.00583 -o tow journee3.stl 2>tow.log
for froude in 0.2 0.3; do
    read -r heave pitch peak < <(awk -F, -v froude=$froude 'FNR == 1 || $1 != froude { next }
        NR == FNR { n[$2 + 0]++; z[$2 + 0] += $4; t[$2 + 0] += $6; r[$2 + 0] += $8; next }
        { l = $2 + 0; count++; heave += sqrt(($3 - z[l] / n[l]) ^ 2); pitch += sqrt(($4 / l - t[l] / n[l]) ^ 2); if ($5 > ours) ours = $5 }
        END { for (l in n) if (r[l] / n[l] > tank) tank = r[l] / n[l]; print heave / count, pitch / count, ours / tank - 1 }
        ' "$SW_DATA/measured/journee3_motions.csv" tow/seakeeping.csv)
    figure "free at Fr $froude: mean error in heave" "$heave" 0 0.12 "Journee 1992"
    figure "free at Fr $froude: mean error in pitch" "$pitch" 0 0.12 "the same"
    figure "free at Fr $froude: error in the peak of added resistance" "$peak" 0 0.25 "the same"
done
TANK=$SW_DATA/measured/journee3_motions.csv gnuplot "$HERE/seakeeping.gnuplot"

has "$DDG_HULL" || return 0
example seakeeping HULL="$(realpath "$DDG_HULL")"
# Each spike is that of one step in a slam, so its least scatter is about half its size.
figure "the 5415 in steep waves: largest spike in fz" "$(load_spike seakeeping/run.nc 4)" 0 0.05 "over its range" 0.02
figure "the 5415 in steep waves: largest spike in my" "$(load_spike seakeeping/run.nc 6)" 0 0.05 "over its range" 0.02
figure "the 5415 in steep waves: largest spike in fx" "$(load_spike seakeeping/run.nc 2)" 0 0.05 "over its range" 0.1
