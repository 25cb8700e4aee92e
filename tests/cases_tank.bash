# Cases for the towing tank: CAD files, offsets, attitudes and catamarans.

# The Wigley hull of length 4 as a table, with a row for each station. wigley_offsets STATIONS WATERLINES
wigley_offsets() {
    awk -v stations="$1" -v levels="$2" 'BEGIN {
        for (i = -1; i < stations; i++) {
            u = 2 * i / (stations - 1) - 1
            printf "%s", i < 0 ? "x" : 2 * u
            for (k = 0; k <= levels; k++) {
                v = k < levels ? 1 - k / (levels - 1) : 0
                printf ",%.5f", (i >= 0 ? 0.2 * (1 - u * u) * (1 - v * v) : k < levels ? -0.25 * v : 0.2)
            }
            print ""
        } }' | sed 's/-0.00000/0/'
}

transpose() {
    awk -F, '{ for (c = 1; c <= NF; c++) row[c] = row[c] (NR > 1 ? "," : "") $c } END { for (c = 1; c in row; c++) print row[c] }'
}

# An ASCII STL on standard input, moved. shift_stl DX DY DZ
shift_stl() {
    awk -v x="$1" -v y="$2" -v z="$3" '$1 == "vertex" { $0 = sprintf("vertex %.9g %.9g %.9g", $2 + x, $3 + y, $4 + z) } { print }'
}

# The righting moment of a barge 1 by 0.3, which draws 0.08, over that by the wall-sided formula.
# righting_moment DEGREES RESOLUTION
righting_moment() {
    box_stl -0.5 0.5 -0.15 0.15 -0.08 0.1 | sw-panel2sdf -q --heel "$1" --resolution "$2" | sw-fractions -q |
        sw-init -q --stream 0 --froude 1 | sw-run -q --steps 3 -o barge.nc
    local angle="$1 * pi / 180" bm="0.3 ^ 2 / 12 / 0.08"
    calc "$(summary barge.nc mx) / (0.3 * 0.08 * sin($angle) * ($bm * (1 + (sin($angle) / cos($angle)) ^ 2 / 2) - 0.04))"
}

# What VTK's reader finds in an export, as `name value` lines. open_export FILE
open_export() {
    /usr/bin/python3 "$MESHES/../pipeline/open_export.py" "$1"
}

# A launcher, for MPIRUN, that gives sw-run more options. launcher OPTION...
launcher() {
    printf '#!/bin/sh\nexec "$@" %s\n' "$*" >launcher
    chmod +x launcher
    echo "$PWD/launcher"
}
