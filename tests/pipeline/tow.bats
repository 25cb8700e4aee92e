#!/usr/bin/env bats
# sw-tow and its report.
load common
load cad

TOW=(sw-tow -q --resolution 8 --unit cm --fixed)

model() {
    sw-hull wigley --stations 16 --length 400 -o "${1:-hull.stl}"
}

# cell FOLDER ROW COLUMN
cell() {
    awk -F, -v row="$2" -v name="$3" 'NR == 1 { for (c = 1; c <= NF; c++) at[$c] = c } NR == row + 1 { print $at[name] }' "$1/results.csv"
}

# The runs in the folder that a command has made again. redone COMMAND...
redone() {
    touch stamp
    "$@" 2>/dev/null
    find out -newer stamp -name '*.nc' ! -name '*-start.nc' -printf '%f\n' | sort | xargs
}

@test "the ship's power follows from the model's resistance by the ITTC's 1978 method" {
    model
    "${TOW[@]}" --water fresh:15 --ship-length 100m --frontal-area 200 --speed 2.2,4kn -o out hull.stl
    [ "$(head -n 1 out/results.csv)" = froude,speed,reynolds,ct,cf,cp,cw,resistance,sinkage,trim,settled,form_factor,ship_knots,ship_resistance,effective_power ]
    near "$(cell out 1 speed)" "4 * 1852 / 3600" 1e-5
    near "$(cell out 2 reynolds) / (2.2 * 4 / 1.1386e-6)" 1 1e-3
    local ct k area=0.1488 speed=11 re="11 * 100 / 1.1892e-6"
    ct=$(cell out 2 ct) k=$(cell out 2 form_factor)
    near "$(cell out 2 resistance) / ($ct * 999.1 * 2.2 ^ 2 * $area * 16 / 2)" 1 0.005
    near "1 + $k" "$(summary out/lid.nc ct) / $(summary out/lid.nc cf_ittc)" 1e-3
    ct+=" + (1 + $k) * 0.075 * ((log($re) / log(10) - 2) ^ -2 - (log($(cell out 2 reynolds)) / log(10) - 2) ^ -2)"
    ct+=" + 0.044 * ((150e-6 / 100) ^ (1 / 3) - 10 * ($re) ^ (-1 / 3)) + 0.000125 + (5.68 - 0.6 * log($re) / log(10)) / 1000"
    near "$(cell out 2 ship_knots)" "$speed * 3600 / 1852" 1e-3
    near "$(cell out 2 effective_power) / ((($ct) * 1026.02 * $area * 1e4 + 0.8 * 1.225 * 200) * $speed ^ 3 / 2)" 1 0.005
}

@test "only what is stale is redone, and a run that was killed ends with the same results" {
    skip_if_sanitized
    model
    "${TOW[@]}" --froude 0.3,0.4 -o out hull.stl
    cp out/results.csv whole.csv
    touch hull.stl
    [ "$(redone "${TOW[@]}" --froude 0.4,0.3 --title Other -o out hull.stl)" = "" ]
    grep -q "<h1>Other" out/report.html
    [ "$(redone "${TOW[@]}" --froude 0.3,0.35 -o out hull.stl)" = fr0.35.nc ]
    [ "$(cut -d, -f1 out/results.csv | xargs)" = "froude 0.3 0.35" ]
    sw-hull wigley --stations 16 --length 400 --beam 50 -o hull.stl
    [ "$(redone make -s -C out -j2)" = "fr0.3.nc fr0.35.nc" ]

    model
    rm out/*.csv
    MPIRUN=$(launcher --until 1e4) setsid "${TOW[@]}" --froude 0.3,0.4 -o out hull.stl &
    await test -s out/fr0.3-steps.csv
    kill -KILL -- -$!
    "${TOW[@]}" --froude 0.3,0.4 -o out hull.stl
    cmp out/results.csv whole.csv
    find . -name '.shipwave-*' -delete
}

@test "a speed that fails loses no other, and leaves no old result" {
    model
    "${TOW[@]}" --froude 0.3,0.4 -o out hull.stl
    rm out/fr0.3-steps.csv
    mkdir out/fr0.3-steps.csv
    exits 1 "${TOW[@]}" --froude 0.3,0.4 --water sea -o out hull.stl
    [[ $output == *"1 of the 2 runs are done"* ]]
    [ "$(cut -d, -f1 out/results.csv | xargs)" = "froude 0.4" ]
    [[ $output == *"sw-run: fr0.3.nc: fr0.3-steps.csv: Is a directory"* ]]
    grep -q "fr0.3.nc is missing.*fr0.3-steps.csv: Is a directory" out/report.html

    # The other run's warning is given in both places too, with advice that sw-tow can take.
    exits 1 "${TOW[@]}" --froude 0.3,0.4 --water sea -o out hull.stl
    [[ $output == *"fr0.4.nc: the grid cannot resolve the waves"*"; give --resolution 10 or more"* ]]
    grep -q "fr0.4.nc: the grid cannot resolve the waves.*; give --resolution 10 or more" out/report.html
}

@test "a speed that looks like the ship's draws a warning, and a model's does not" {
    model
    local ship=(--ship-length 142m --form-factor 0.1 -o out hull.stl)
    MPIRUN=false exits 1 "${TOW[@]}" --speed 18kn "${ship[@]}"
    # 18 knots is 9.26 m/s, and the root of 142 g is 37.3.
    [[ $output == *"warning: --speed is the model's"*"give --froude 0.248"* ]]
    grep -q "^WARNINGS.*--speed is the model" out/Makefile
    refuses "give --froude 0.414" "${TOW[@]}" --speed 15.44 "${ship[@]}"
    MPIRUN=false exits 1 "${TOW[@]}" --speed 4kn "${ship[@]}"
    [[ $output != *"is the model's"* ]]
}

@test "waves are checked before any run, and the calm run's grid suits the water that they are in" {
    model
    local waves=("${TOW[@]/--fixed/-q}" -o out hull.stl)
    # Deep waves run at the root of g lambda / 2 pi, which for one ship length is Fr 0.399.
    refuses "at Fr 0.4 the ship all but keeps pace with waves 1 L long" "${waves[@]}" --froude 0.2,0.4,0.5 --wavelength 0.8,1,2 --heading 0
    refuses "keeps pace" "${waves[@]}" --froude 0.56 --wavelength 1 --heading 45
    [ ! -e out ]
    sw-hull wigley --stations 16 --length 400 --draught 10 -o hull.stl
    MPIRUN=false exits 1 "${waves[@]}" --froude 0.15 --wavelength 0.5 --depth 0.06
    [ -s out/sea0.15_0-start.nc ]
}

@test "a full bow is not turned, and the advice for a drawing's wrong unit works" {
    local tow=(env MPIRUN=false sw-tow --resolution 8 --froude 0.3 -o out)
    exits 1 "${tow[@]}" "$CAD/full_bow.obj"
    [[ $output != *"stern first"* ]]
    grep -qx "HULL *:=" out/Makefile
    needs_cad
    iges_box 0 4 -0.5 0.5 -0.25 0.25 | iges 2,2HMM >box.igs
    refuses "give the right one with --file-unit" "${tow[@]}" box.igs
    exits 1 "${tow[@]}" --file-unit m box.igs
    [[ $output == *"a model of 4 m"* ]]
    near "$(value volume <out/hull.txt)" "4000 * 1000 * 250" 1e3
}

@test "bad input is refused before anything is written, and nothing of the user's is replaced" {
    model
    refuses "either --froude or --speed" "${TOW[@]}" -o out hull.stl
    refuses "at Fr 3: the automatic grid" "${TOW[@]}" --froude 0.2,3 -o out hull.stl
    refuses "give the mesh's unit" "${TOW[@]}" --unit ft --length 4000 --froude 0.2 -o out hull.stl
    refuses "too low for a turbulent" "${TOW[@]}" --unit mm --froude 0.1 -o out hull.stl
    refuses "drop them, or --fixed" "${TOW[@]}" --tow 0.5:0 --froude 0.2 -o out hull.stl
    refuses "add --ship-length" "${TOW[@]}" --roughness 0.2mm --froude 0.2 -o out hull.stl
    refuses "must be a file" "${TOW[@]}" --froude 0.2 -o out <(cat hull.stl)
    [ ! -e out ]

    mkdir out
    for file in Makefile results.csv fr0.3.nc; do
        echo mine >out/$file
        refuses "$file was not written by sw-tow" "${TOW[@]}" --froude 0.3 -o out hull.stl
        [ "$(cat out/*)" = mine ]
        rm out/$file
    done
    "${TOW[@]}" -j 1 --froude 0.3 -o out hull.stl
    echo "# mine" >>out/Makefile
    refuses "has been edited" "${TOW[@]}" --froude 0.3 -o out hull.stl
    grep -q mine out/Makefile
}

@test "an awkward name stays text, and the report opens in Chromium, whole, on a phone" {
    # shellcheck disable=SC2016
    local name=$'-a <script>alert(1)<script> $(touch hit) `touch hit` 100% #1 \\# "b" it\'s\n;.stl' folder=$'o $(x) #%:\\'
    model "./$name"
    "${TOW[@]}" --ship-length 100m --form-factor 0.1 --froude 0.3,0.4 -o "$folder" -- "$name"
    [ -z "$(find . -name hit)" ]
    command -v chromium >/dev/null || skip "no chromium"
    mv -- "$folder/report.html" .
    /usr/bin/python3 "$BATS_TEST_DIRNAME/open_report.py" report.html "$name" >seen.txt
    [ "$(value pictures <seen.txt)" = 9 ]
}
