# For the tests of CAD files.
# shellcheck disable=SC2034 # the tests use it
CAD=$BATS_TEST_DIRNAME/../cad

needs_cad() {
    [ -e "$(dirname "$(command -v sw-hull)")/../lib/shipwave/cad-mesher" ] || skip "built without OpenCASCADE"
}

info() {
    sw-hull -q --info "${@:2}" | value "$1"
}

# holds_volume VOLUME OPTION...: to 0.2%, with no warning. Leaves the report in the file info.
holds_volume() {
    sw-hull -q --info "${@:2}" >info 2>said
    cmp said /dev/null || { cat said >&2 && false; }
    near "$(value volume <info) / ($1)" 1 0.002
}

# warns PATTERN OPTION...: likewise.
warns() {
    sw-hull -q --info "${@:2}" >info 2>said
    grep "warning: .*$1" said || { cat said >&2 && false; }
}

# Has Gmsh write a STEP file, in millimetres. step FILE GEOMETRY
step() {
    command -v gmsh >/dev/null || skip "no gmsh"
    echo "SetFactory(\"OpenCASCADE\"); $2" >shape.geo
    gmsh -0 shape.geo -o "$1" >/dev/null
}

# Writes IGES. Each line of standard input is an entity: its parameters, and then perhaps its form,
# the number of its matrix, and 1 if it is hidden. They are numbered 1, 3, 5...   iges [FLAG,NAME]
iges() {
    awk -v unit="${1:-2,2HMM}" '{
            type = $1 + 0; first = p + 1; n = split($1 ";", field, ",")
            for (i = 1; i <= n; i++)
                P[first + i - 1] = sprintf("%-64s%8dP%7d", field[i] (i < n ? "," : ""), d + 1, ++p)
            d += 2
            D[d - 1] = sprintf("%8d%8d%8d%8d%8d%8d%8d%8d%02d000000D%7d", type, first, 0, 0, 0, 0, $3, 0, $4, d - 1)
            D[d] = sprintf("%8d%8d%8d%8d%8d%31s0D%7d", type, 0, 0, n, $2, "", d)
        }
        END {
            printf "%-72sS%7d\n%-72sG%7d\n", "A test", 1, "1H,,1H;,1Ht,1Ht,1Ht,1Ht,32,38,6,308,15,1Ht,1.," unit ",1,1.,", 1
            printf "%-72sG%7d\n", "13H260101.000000,1.E-6,1000.,1Ha,1Hb,11,0;", 2
            for (i = 1; i <= d; i++) print D[i]
            for (i = 1; i <= p; i++) print P[i]
            printf "S%7dG%7dD%7dP%7d%40sT%7d\n", 1, 2, d, p, "", 1
        }'
}

# The six faces of a box, for iges, each followed by TAIL.   iges_box X0 X1 Y0 Y1 Z0 Z1 [TAIL]
iges_box() {
    awk -v sides="$*" -v tail="${7:-}" 'BEGIN {
        split(sides, s, " ")
        for (f = split("0123 4567 0145 2367 0246 1357", face, " "); f > 0; f--) {
            printf "128,1,1,1,1,0,0,1,0,0,0.,0.,1.,1.,0.,0.,1.,1.,1.,1.,1.,1."
            for (c = 1; c <= 4; c++) {
                v = substr(face[f], c, 1)
                printf ",%.4f,%.4f,%.4f", s[1 + v % 2], s[3 + int(v / 2) % 2], s[5 + int(v / 4)]
            }
            print ",0.,1.,0.,1.", tail
        }
    }'
}
