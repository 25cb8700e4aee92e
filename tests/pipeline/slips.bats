#!/usr/bin/env bats
# Slips of the hand, and warnings that must stay with the data.
load common

@test "an abbreviation that means something else is refused, and a plain one is not" {
    sw-grid -q -x 0:1:4 -z -1:1:4 -o grid.nc
    for option in --density --dens --viscosity --visc; do
        refuses "sw-init --water" sw-init --froude 1 $option 1.025 grid.nc
    done
    refuses "sw-init --water" sw-init --froude 1 --density=1.025 grid.nc
    refuses "not short for --waterline" sw-panel2sdf --water 1 hull.stl
    refuses "not short for --resolution" sw-panel2sdf --re 100 hull.stl
    refuses "not short for --freeboard" sw-hull wigley --free 1
    refuses "if --z-range is meant" sw-plot --z 0:1 -o a.png grid.nc
    refuses "if --eddy-size is meant" sw-init --eddy 1e-3 grid.nc
    sw-init -q --frou 1 --re 100 --density-r 0.1 --out start.nc grid.nc
    [ "$(summary start.nc reynolds)" = 100 ]
}

@test "--water follows the ITTC's tables" {
    sw-grid -q -x 0:1:4 -z -1:1:4 -o grid.nc
    while read -r water density viscosity; do
        sw-init -q --speed 1m/s --length 1m --water "$water" grid.nc -o start.nc
        near "$(summary start.nc reynolds) * $viscosity" 1 2e-4
        near "$(summary start.nc weber) * 0.0728" "$density" 0.005
    done <<END
fresh 999.1026 1.1386e-6
Fresh:20 998.2072 1.0034e-6
sea 1026.0210 1.1892e-6
sea:3 1027.9327 1.6787e-6
sea:27 1022.7626 8.9726e-7
1025:1e-6 1025 1e-6
END
    refuses "kg/m^3" sw-init --speed 1m/s --length 1m --water 1.025:1.19e-6 grid.nc
    refuses "Celsius" sw-init --speed 1m/s --length 1m --water sea:288 grid.nc
    refuses "with dimensions" sw-init --froude 0.3 --water sea grid.nc
}

@test "the resistance in newtons goes as the water's density" {
    coarse_ship 8
    for density in 1000 1100; do
        sw-init -q --speed 2m/s --length 3m --weber inf --water $density:1e-6 start.nc |
            sw-run -q --steps 5 -o $density.nc
    done
    near "$(summary 1100.nc resistance_newtons) / $(summary 1000.nc resistance_newtons)" 1.1 1e-5
}

@test "an option that is impossible for the case, or can do nothing in it, is refused" {
    coarse_ship 8
    refuses "would sink the hull" sw-run --free --displacement 0.5 start.nc
    refuses "would not wet" sw-run --free --displacement 1e-9 start.nc
    refuses "--cog is far from the hull" sw-run --free --cog 2.8 start.nc
    refuses "--cog is far from the hull" sw-run --free --cog 0.5:7 start.nc
    refuses "--tow is far from the hull" sw-run --free --tow 0.5:-6 start.nc
    refuses "would first move" sw-run --free --until 2 --average-from 0 start.nc
    refuses "after the end" sw-run --steps 5 --average-from 3 start.nc
    refuses "before --until" sw-run --until 1 --average-from 3 start.nc
    refuses "longer than the run" sw-run --until 1 --snapshot-every 5 start.nc -o run.nc
    refuses "does nothing" sw-run --interface ls --reinit-every 0 --reinit-degree 1 start.nc
    refuses "does nothing" sw-init --froude 0.3 --viscosity-ratio 0.1 start.nc
    refuses "--gas: no gas lies within" sw-init --froude 0.3 --gas sphere:50:0:0:1 start.nc
    refuses "does not hold" sw-probe --summary --reynolds 3.5 start.nc
    refuses "--x-range misses the grid" sw-plot --x-range 20:30 -o a.png start.nc
    exits 0 sw-run -q --steps 2 --average-from 0.1 start.nc -o run.nc
    [[ $output == *"holds no average yet"* ]]
}

@test "a place that misses the grid only by rounding is on it" {
    small_wave
    cmp <(sw-probe -x -1e-16 wave.nc | cut -d, -f3) <(sw-probe -x 0 wave.nc | cut -d, -f3)
    cmp <(sw-probe -x 1.0000001 wave.nc | cut -d, -f3) <(sw-probe -x 1 wave.nc | cut -d, -f3)
    [ "$(printf 'x,y\n-1e-16,0\n1.0000000001,0\n' | sw-probe --at - wave.nc | wc -l)" = 3 ]
    sw-probe --wake 1.0000001 wave.nc >/dev/null
    refuses "x = 1.00001 is outside the grid, which spans 0 to 1" sw-probe -x 1.00001 wave.nc
}

@test "text in Latin-1 gives a well-formed picture and a readable history" {
    small_wave
    local name=$'mod\xe8le <&> \x80'
    sw-probe -y 0 wave.nc -o "$name.csv"
    sw-plot --title "$name" wave.nc -o title.svg
    sw-compare --plot names.svg "$name.csv" wave.nc >/dev/null
    for picture in title.svg names.svg; do
        xmllint --xpath 'string(/)' $picture | grep -F "modèle <&> €"
    done
    sw-reinit -q wave.nc -o "$name.nc"
    cp "$name.nc" plain.nc
    ncdump -h plain.nc | grep -aF "modèle"
}

@test "a warning is repeated by whatever looks at the result, and lasts as long as its cause" {
    sw-panel2sdf -q --resolution 8 "$MESHES/bow_aft.obj" | sw-fractions -q | sw-init -q --froude 0.2 |
        sw-run -q --free --until 0.7 -o first.nc
    exits 0 sw-run -q --steps 1 first.nc -o run.nc
    [ -z "$output" ]
    sw-probe --hull run.nc -o profile.csv
    for command in "sw-probe --summary" "sw-probe --forces" "sw-plot -o a.svg" "sw-plot --hull -o a.svg" \
        "sw-compare profile.csv"; do
        $command -q run.nc 2>said >/dev/null
        [ "$(grep -c "warning: run.nc: .*looks stern first" said)" = 1 ]
        [ "$(grep -c "warning: run.nc: the grid cannot resolve the waves" said)" = 1 ]
    done
    holds "$(summary run.nc warnings) >= 2"
    exits 0 sw-probe -y 0.2 <(sw-init -q --froude 0.6 run.nc)
    [[ $output == *"stern first"* && $output != *"cannot resolve"* ]]
    exits 0 sw-probe --summary <(sw-panel2sdf -q --bow -x -g run.nc "$MESHES/bow_aft.obj")
    [[ $output != *"stern first"* ]]
}
