#!/usr/bin/env bats
# Hulls as designers hold them: IGES, STEP and tables of offsets.
load common
load cad

@test "the three IGES hulls have their volumes" {
    needs_cad
    needs "$SW_DATA/hulls/kcs_wavebem.iges"
    near "$(info volume --bow -x "$SW_DATA/hulls/kcs_wavebem.iges") / 1.648e9" 1 0.002
    near "$(info volume --bow -x --unit m "$SW_DATA/hulls/series_60_wavebem.iges") / 7.7e3" 1 0.005
    near "$(sed 's/$/\r/' "$SW_DATA/hulls/wigley_wavebem.iges" | gzip | info volume) / 4.3403e7" 1 0.002
}

@test "a STEP solid with trimmed faces has its volume, in the unit that it states" {
    needs_cad
    step drum.step "Cylinder(1) = {-500, 0, 0, 1000, 0, 0, 100}; Cylinder(2) = {-600, 0, -50, 1200, 0, 0, 20};
        BooleanDifference{ Volume{1}; Delete; }{ Volume{2}; Delete; }"
    near "$(info volume drum.step) / (1000 * pi * (100 ^ 2 / 2 - 20 ^ 2))" 1 0.002
    sed 's/\.MILLI\./$/' drum.step >metres.stp
    near "$(info length metres.stp) $(info length --unit ft drum.step | sed 's/^/* /')" "1e6 * 1000 / 304.8" 10
    head -c 3000 drum.step >short.step
    refuses "cut short" sw-hull --info short.step
    step line.step "Point(1) = {0, 0, 0}; Point(2) = {1, 0, 0}; Line(1) = {1, 2};"
    refuses "holds no surfaces" sw-hull --info line.step
}

@test "half a hull of loose patches, with gaps between them, is made whole" {
    needs_cad
    step half.step "Rectangle(1) = {-500, 0, -50, 499.5, 99.5}; Rectangle(2) = {0.5, 0, -50, 499.5, 99.5};
        Rectangle(3) = {-500, -50, 0, 1000, 100}; Rotate{{1, 0, 0}, {0, 0, 0}, Pi / 2}{ Surface{3}; } Translate{0, 100, 0}{ Surface{3}; }
        For end In {0:1}
            Rectangle(4 + end) = {-50, 0, 0, 100, 100}; Rotate{{0, 1, 0}, {0, 0, 0}, Pi / 2}{ Surface{4 + end}; }
            Translate{1000 * end - 500, 0, 0}{ Surface{4 + end}; }
        EndFor"
    near "$(info volume half.step) / (1000 * 200 * 50)" 1 0.005
    near "$(info wetted_area half.step) / (1000 * 300 + 2 * 200 * 50)" 1 0.005
}

@test "without OpenCASCADE the message says what to install" {
    mkdir bin
    cp "$(command -v sw-hull)" bin
    printf 'ISO-10303-21;\nEND-ISO-10303-21;\n' >hull.step
    refuses "install libocct-data-exchange-dev" bin/sw-hull --info hull.step
}

@test "a Wigley hull's offsets give its exact hydrostatics" {
    wigley_offsets 11 5 >rows.csv
    sw-hull --info rows.csv >info.txt
    near "$(value volume <info.txt) / (4 / 9 * 4 * 0.4 * 0.25)" 1 0.002
    near "$(value kb <info.txt) / (5 / 8 * 0.25)" 1 0.002
    near "$(value bm <info.txt) / (3 / 35 * 0.4 ^ 2 / 0.25)" 1 0.002
    near "$(value bml <info.txt) / (3 / 40 * 4 ^ 2 / 0.25)" 1 0.002
    near "$(value prismatic_coefficient <info.txt)" "2 / 3" 0.002
    near "$(value lcf <info.txt)" 0.5 1e-4
    near "$(value frontal_area <info.txt)" "0.4 * 0.2" 0.001
}

@test "offsets are the same however they are typed" {
    wigley_offsets 7 3 >rows.csv
    transpose <rows.csv >columns.csv
    { printf 'Wigley hull, L = 4 m\n\n' && sed 's/,/;/g; s/\./,/g; s/$/\r/' rows.csv; } >german.csv
    sed '1s/^x,//; s/0.00000/-/g; s/,/  /g' rows.csv >typed.txt
    sed '1s/,/,WL /g; 1s/^x/Station/; s/0.00000//g; s/,/\t/g' rows.csv | iconv -t utf-16 >excel.txt
    awk '{ print (NR == 1 ? "No." : NR == 2 ? "AP" : NR - 2) "," $0 }' rows.csv >numbered.csv
    { head -n 1 rows.csv && tail -n +2 rows.csv | tac; } >backward.csv
    sed '1s/^x/0/' rows.csv >matrix.csv
    sw-hull --info rows.csv >expected.txt
    for table in columns.csv german.csv typed.txt excel.txt numbered.csv backward.csv matrix.csv; do
        sw-hull --info $table 2>said | cmp - expected.txt
        exits 1 grep warning said
    done
}

@test "offsets that could be misread are refused or warned of" {
    wigley_offsets 5 3 >rows.csv
    sed '4s/,0.15000/,O.15/' rows.csv >letter.csv
    refuses "letter.csv:4: 'O.15' is no half-breadth" sw-hull --info letter.csv
    sed '4s/,0.15000//; s/,/ /g' rows.csv >ragged.txt
    refuses "ragged.txt:4: has 4 cells" sw-hull --info ragged.txt
    sed '3{h;d};4G' rows.csv >shuffled.csv
    refuses "rising or falling order" sw-hull --info shuffled.csv
    tail -n +2 rows.csv >headless.csv
    refuses "table of offsets" sw-hull --info headless.csv
    awk -F, -v OFS=, '{ $1 = NR == 1 ? "Station" : NR - 2; print }' rows.csv >counted.csv
    sw-hull --info counted.csv 2>&1 | grep "warning: .*look numbered"
}
