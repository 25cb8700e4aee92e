#!/usr/bin/env bats
# Tables of offsets and files of sections. Most hold y = 3 (1 - ((x - 12)/18)^2) (1 - (1 - z/4)^2),
# which below z = 2 is 30 long and holds 1000/9.
load common

OFFSETS=$BATS_TEST_DIRNAME/../offsets
HEADING=x,0,0.5,1,1.5,2,2.5,3

stations() {
    tail -n +2 "$OFFSETS/hyphen_label.csv"
}

# holds_volume VOLUME SHARE WATERLINE OPTION... <TABLE: leaves the figures in info, and the messages in said.
holds_volume() {
    cat >table
    sw-hull --info --waterline "$3" "${@:4}" table >info 2>said
    near "$(value volume <info) / ($1)" 1 "$2"
}

# is_the_hull [WARNING] <TABLE
is_the_hull() {
    holds_volume 1000/9 0.002 2
    near "$(value length <info)" 30 1e-3
    if [ $# = 0 ]; then exits 1 grep warning said; else grep -q "warning: .*$1" said; fi
}

rejects() {
    cat >table
    refuses "$1" sw-hull --info --waterline 2 table
}

@test "waterlines and stations are read by their labels" {
    for file in heading_lost label_units numbers_as_distances hyphen_label false_numbered point_list deck_columns; do
        is_the_hull <"$OFFSETS/$file.csv"
    done
    awk -F, '{ for (c = NF; c; c--) printf "%s%s", $c, (c > 1 ? "," : "\n") }' "$OFFSETS/heading_lost.csv" | is_the_hull
    { echo $HEADING; stations; } | awk -F, '{ print $0 "," $1 }' | is_the_hull
    { echo x,H=0,H=0.5,H=1,H=1.5,H=2,H=2.5,H=3; stations; } | is_the_hull
    { echo "x,0,6\",1',1'6\",2',2'-6\",3'"; stations; } | is_the_hull
    { echo $HEADING; stations | sed 1s/^0/AP/; } | is_the_hull
    { echo "# $HEADING"; stations; } | tr , ' ' | is_the_hull
    { echo $HEADING; stations | sed '$s/^30/FP/'; } | is_the_hull "'FP' has no distance, and is put at 30"
    { echo 'x (m) \ z (mm),0,500,1000,1500,2000,2500,3000'; stations; } | is_the_hull
    { echo x,0,500,1000,1500,2000,2500,3000; stations; } | is_the_hull "x in m, y in m, z in mm"
}

@test "what is left out of a table is named" {
    cut -d, -f1-9 "$OFFSETS/deck_columns.csv" | is_the_hull
    grep -q "left out 'Deck half-breadth'" said
    { echo "$HEADING,Remarks"; stations | sed 1s/$/,transom/; echo Total,0,1,2,3,4,5,6; echo LOA,30,m; } | is_the_hull
    grep -q "left out the column 'Remarks'" said
    grep -q "left out the row 'Total'" said
    grep -q "as titles or notes, from line 14" said
    { echo $HEADING; stations; } | sed 1s/,2,/,DWL,/ | is_the_hull "left out 'DWL'"
    { echo $HEADING; stations | sed 1s/0.3906//; } | is_the_hull
    grep -q "filled in 1 blank" said
    for error in '#DIV/0!' '#REF!' '#NUM!' Err:502; do
        sed "s|#DIV/0!|$error|" "$OFFSETS/error_cell.csv" | is_the_hull "'$error' on line 6, column 3"
    done
}

@test "a table that cannot be placed is refused by its line" {
    stations | rejects "table:1: '0,0,0.3906"
    stations | sed 1s/^0/AP/ | rejects "table:1: 'AP,0"
    stations | sed 1s/^0/Spiegel/ | rejects "is no heading"
    { echo "Hull 7"; echo x,0,0.5,l,1.5,2,2.5,3; stations; } | rejects "table:2: the heading 'l' in column 4"
    { echo $HEADING; stations | sed 4s/$/,1.5/; } | rejects "table:5: '1.5' in column 9 has no heading"
    { echo $HEADING; stations | sed 2s/^3/Stem/; } | rejects "table:3: 'Stem' in column 1 gives no position"
    { echo $HEADING; stations; echo $HEADING; stations | sed s/2.25/2.3/; } | rejects "again, and differs"
    printf 'x;0;500;900\n0;750;1,250;1,300\n5000;800;1,400;1,500\n' | rejects "thousands"
    sed '1s|^x|y/B|' "$OFFSETS/hyphen_label.csv" | rejects "ratios"
    { echo x,0T,0.25T,0.5T,0.75T,1T,1.25T,1.5T; stations; } | rejects "ratios"
    rejects "a curve and not a hull" <"$OFFSETS/profile_as_offsets.dat"
    sed '1s/.*/1 21/' "$OFFSETS/profile_as_offsets.dat" | rejects "one curve"
}

@test "slips that leave a table readable draw a warning" {
    warns() {
        sw-hull --info --waterline 2 - 2>&1 >/dev/null | grep "warning: .*$1"
    }
    { echo $HEADING; stations | sed 5s/1.3125/13.125/; } | warns "check its decimal point"
    { echo $HEADING; stations | sed 5s/,1.3125//; } | warns "line 6 has 7 cells"
    { echo $HEADING; stations; } | cut -d, -f1,3- | warns "cut off flat"
    sed 1s/y,z/z,y/ "$OFFSETS/point_list.csv" | warns "if y is up"
}

@test "numbered stations and waterlines need their spacing" {
    sed 1d "$OFFSETS/numbers_as_distances.csv" | tee numbers.csv | rejects "their spacing is not given"
    { cat numbers.csv; echo "Waterline spacing,0.5"; } | is_the_hull
    { echo Station,WL0,WL1,WL2,WL3,WL4,WL5,WL6; stations | awk -F, -v OFS=, '{ $1 = NR - 1; print }'
        echo "Stations 3 m apart; waterlines 500 mm apart"; } | is_the_hull
}

@test "a workbook is to be saved as CSV" {
    rejects "save the sheet as CSV" <"$OFFSETS/workbook.xlsx"
    printf 'PK\3\4\0\0mimetypeapplication/vnd.oasis.opendocument.spreadsheet' | rejects "save the sheet as CSV"
    { printf '\xd0\xcf\x11\xe0\0\0'; echo Workbook | iconv -t UTF-16LE; } | rejects "save the sheet as CSV"
}

@test "401 stations as columns, two pages of stations, and points off the waterlines" {
    local y='function y(x, z) { return 3 * (1 - ((x - 12) / 18) ^ 2) * (1 - (1 - z / 4) ^ 2) }'
    awk "$y"'BEGIN { for (k = -1; k < 7; k++) { printf k < 0 ? "z" : k / 2
        for (i = 0; i <= 400; i++) printf ",%.5f", k < 0 ? i * 0.075 : y(i * 0.075, k / 2); print "" } }' | is_the_hull
    { echo $HEADING; stations | head -n 5; echo Forebody; echo $HEADING; stations | tail -n +5; } | is_the_hull
    awk "$y"'BEGIN { print "x y z"; for (x = 0; x <= 30; x += 3)
        for (k = 0; k <= 8 + x / 3; k++) print x, y(x, 9 * k / (24 + x)), 9 * k / (24 + x) }' | is_the_hull
}

@test "a chine hull is straight between its lines" {
    holds_volume 36 0.001 1 <"$OFFSETS/chine_table.csv"
    # At the chine the waterplane is whole, and under it the sections are triangles.
    holds_volume 12 0.001 0.5 <"$OFFSETS/chine_table.csv"
    printf '%s\n' x,Keel,Chine,,Sheer, ,z,y,z,y,z {0,4,8},0,2,0.5,2,2.5 12,0,1,0.5,1,2.5 16,0,0,0.5,0,2.5 |
        holds_volume 36 0.001 1
    grep -v '^Chine,0-6' "$OFFSETS/chine_table.csv" | rejects "'Chine' has half-breadths but no heights"
}

@test "a loftsman's table gives its sheer, its rabbet and its buttocks" {
    # Its buttock makes the bottom a V up to z = 1, and it is wall-sided above.
    holds_volume 32 0.002 1 <"$OFFSETS/loftsman.txt"
    holds_volume 160 0.002 3 <"$OFFSETS/loftsman.txt"
    grep -q "left out the row 'Diag A'" said
}

@test "a keel and a stem that run between the waterlines are fair" {
    holds_volume 5.184 0.004 0.6 <"$OFFSETS/rising_keel.csv"
    # A canoe body with elliptic sections, whose keel is z = ((x - 5) / 5)^2. A waterline at z is
    # 10 sqrt(z) long, which shows the keel's height to a tenth of the waterlines' spacing.
    for blank in - 0; do
        awk -v blank=$blank 'BEGIN { print "x,z=0,z=0.2,z=0.4,z=0.6,z=0.8,z=1,z=1.2,z=1.4"
            for (x = 0; x <= 10; x++) { keel = ((x - 5) / 5) ^ 2; printf "%d", x
                for (k = 0; k < 8; k++) printf ",%s", k / 5 < keel ? blank : \
                    (1.5 - keel) * sqrt(1 - (1 - (k / 5 - keel) / (1.4 - keel)) ^ 2); print "" } }' >canoe.csv
        for z in 0.1 0.3 0.5 0.7; do
            near "($(sw-hull -q --info --waterline $z canoe.csv | value length) / 10) ^ 2" $z 0.02
        done
    done
}

@test "GHS sections" {
    holds_volume 9000 1e-4 5 --bow -x <"$OFFSETS/sections.gf"
    exits 1 grep warning said
    # A tank is no part of the hull. A skeg of 10 x 2 x 3 is, and hangs at y = 4.
    { sed '$d' "$OFFSETS/sections.gf"
        printf '%s\n' '*' BOX 2 {0,10},4$'\n'-1,0$'\n'1,0,0,0,DK$'\n'1,3$'\n'-1,3 '**' SKEG.S 1 1 30,4,-3 BOX \
            '***' SKEG WATER 1 1.025 0,0,0 1 SKEG.S '***' TANK FUEL 4 0.87 0,0,0 1 HULL.C 0 '****'; } |
        holds_volume 9060 1e-4 5 --bow -x
    grep -q "left out 1 parts that displace no water" said
    head -n 30 "$OFFSETS/sections.gf" | rejects "is it whole?"
    sed s/^-30,4/-30,3/ "$OFFSETS/sections.gf" | rejects "table:"
}

@test "PDStrip's sections, as halves and whole" {
    holds_volume 9000 1e-4 0 <"$OFFSETS/pdstrip.out"
    # From a rectangle of 100 to a triangle of 50.
    printf '%s\n' "2 .false. 5" "-50 4 0" "-10 -10 10 10 0 -5 -5 0" "50 3 0" "-10 0 10" "0 -5 0" | holds_volume 7500 1e-4 0
    sed '2s/3 0/3 1 2/' "$OFFSETS/pdstrip.out" | rejects "gaps"
}
