#!/usr/bin/env bats
# Mesh formats. One body, 4 x 2 x 1.5 with a draught of 1, is written out by hand in each.
load common

# is_the_box FORMAT FILE
is_the_box() {
    sw-hull -q --info "$2" >info
    [ "$(value format <info) $(value length <info) $(value beam <info)" = "$1 4 2" ]
    near "$(value volume <info)" 8 1e-6
    near "$(value wetted_area <info)" 20 1e-6
}

# The same through a pipe, gzipped, with CRLF and a byte-order mark, in capitals with tabs, in UTF-16.
reads_as_the_box() {
    cat >mesh
    is_the_box "$1" mesh
    gzip <mesh | is_the_box "$1" -
    { printf '\xef\xbb\xbf'; sed 's/$/\r/' mesh; } | is_the_box "$1" -
    tr '[:lower:] ' '[:upper:]\t' <mesh | is_the_box "$1" -
    iconv -t UTF-16 mesh | is_the_box "$1" -
    head -n "$(($(wc -l <mesh) * 2 / 3))" mesh >short
    [ "$1" = obj ] || refuses "short:" sw-hull --info short
}

corners() {
    printf '%s\n' "-2 -1 -1" "2 -1 -1" "-2 1 -1" "2 1 -1" "-2 -1 0.5" "2 -1 0.5" "-2 1 0.5" "2 1 5D-1"
}

# quads FIRST_VERTEX_NUMBER
quads() {
    printf '%s\n' "0 2 3 1" "4 5 7 6" "0 1 5 4" "2 6 7 3" "0 4 6 2" "1 3 7 5" |
        awk -v n="$1" '{ print $1 + n, $2 + n, $3 + n, $4 + n }'
}

@test "OBJ" {
    { echo "mtllib missing.mtl"; corners | sed 's/^/v /'; quads -8 | sed 's|[-0-9]\+|&/1/1|g; s/^/f /'; } |
        reads_as_the_box obj
    { corners | sed 's/^/v /'; echo "f 1 2 9"; } >bad.obj
    refuses "bad.obj:9: a face uses vertex 9" sw-hull --info bad.obj
}

@test "a concave face keeps its shape" {
    printf 'v %s\n' "0 0 "{-1,1} "2 0 "{-1,1} "2 1 "{-1,1} "1 1 "{-1,1} "1 2 "{-1,1} "0 2 "{-1,1} >l.obj
    printf 'f %s\n' "5 3 1 11 9 7" "1 3 4 2" "3 5 6 4" "5 7 8 6" "7 9 10 8" "9 11 12 10" "11 1 2 12" >>l.obj
    sw-hull -q --info l.obj >info
    [ "$(value volume <info) $(value wetted_area <info)" = "3 11" ]
}

@test "OFF" {
    { printf 'OFF\n# a comment\n8 6 12\n'; corners; quads 0 | sed 's/.*/4 & 255 0 0/'; } | reads_as_the_box off
    printf 'OFF\n999999999 1 0\n0 0 0\n' >huge.off
    refuses "more than the file can hold" sw-hull --info huge.off
}

@test "PLY, in ASCII and in both byte orders" {
    header() {
        printf '%s\n' ply "format $1 1.0" "element vertex 8" "property float "{x,y,z} "property uchar red" \
            "element face 6" "property list uchar int vertex_indices" end_header
    }
    { header ascii; corners | sed 's/$/ 7/'; quads 0 | sed 's/^/4 /'; } | reads_as_the_box ply
    for order in 'little <' 'big >'; do
        { header "binary_${order% *}_endian"
            corners | tr D e | perl -ane "print pack 'f${order#* }3 C', @F, 7"
            quads 0 | perl -ane "print pack 'C l${order#* }4', 4, @F"; } | is_the_box ply -
    done
}

@test "Gmsh 2.2 and 4.1" {
    # shellcheck disable=SC2016
    gmsh() { printf '$MeshFormat\n%s 0 8\n$EndMeshFormat\n$Nodes\n%s\n$EndNodes\n$Elements\n%s\n$EndElements\n' "$@"; }
    gmsh 2.2 "$(echo 8; corners | nl -v 11)" "$(printf '7\n9 1 2 0 1 11 12\n'; quads 11 | sed 's/^/3 2 0 1 /' | nl)" |
        reads_as_the_box gmsh
    gmsh 4.1 "$(printf '1 8 11 18\n2 1 0 8\n'; seq 11 18; corners)" "$(printf '1 6 1 6\n2 1 3 6\n'; quads 11 | nl)" |
        reads_as_the_box gmsh
}

@test "HAMS" {
    { printf '  ---Hull Mesh File---\n\n # Number of Panels, Nodes\n 6 8 0 0\n #Start\n'; corners | nl
        echo "#End"; quads 1 | sed 's/^/4 /' | nl; echo " ---End---"; } | reads_as_the_box hams
}

@test "Nemoh: half a hull by its flag, wetted panels only" {
    { echo "2 1"; corners | sed 's/ -1 / 0 /; s/0.5$/0/; s/5D-1/0/' | nl; echo "0 0. 0. 0."
        quads 1 | sed '2,3d'; echo "0 0 0 0"; } | reads_as_the_box nemoh
}

@test "GDF: a quarter by its flags, in free format, with triangles as quads" {
    printf '%s\n' "4 by 2 box" "1.0 9.81 ULEN GRAV" "1 1 ISX ISY" "4 NPAN" "0 0 -1 0 1 -1 2 1 -1 2 1 -1" \
        "0,0,-1, 2,1,-1, 2,0,-1, 0,0,-1" "0 1 -1" "0 1 0  2 1 0" "2 1 -0.1D+01" "2 0 -1 2 1 -1 2 1 0 2 2*0" |
        reads_as_the_box gdf
    sed 's/4 NPAN/3 NPAN/' mesh >miscounted.gdf
    refuses "more numbers follow than the header counts" sw-hull --info miscounted.gdf
}

@test "Plot3D: half a hull with no deck and no ends" {
    printf '%s\n' 1 "2 3 1" "-2 2 -2 2 -2 2" "0 0 4*1" "4*-1" "0.5 0.5" | reads_as_the_box plot3d
    printf '1\n2 2 2\n' >volume.x
    seq 24 >>volume.x
    refuses "volume grid" sw-hull --info volume.x
}

@test "IGES, STEP and higher-order GDF are refused by name" {
    printf '%-72sS0000001\n' "A hull" >hull.igs
    refuses "is an IGES file" sw-panel2sdf hull.igs
    printf 'ISO-10303-21;\nHEADER;\n' >hull.stp
    refuses "is a STEP file, not a mesh that we read; export" sw-panel2sdf hull.stp
    printf 'FPSO\n1.0 9.81\n0 1\n6 -11 NPATCH IGDEF\n' >hull.gdf
    refuses "higher-order GDF" sw-panel2sdf hull.gdf
}

@test "every specimen loads, with its listed volume" {
    needs "$DDG_HULL"
    for file in "$SW_DATA"/hulls/*.*; do
        [[ $file == *README* || $file == *highorder* ]] || sw-hull -q --info "$file" >/dev/null
    done
    while read -r file volume options; do
        # shellcheck disable=SC2086
        [ ! -e "$file" ] || near "$(sw-hull -q --info $options "$file" | value volume) / $volume" 1 0.005
    done < <(listed_volumes)
}
