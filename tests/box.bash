# One body, 4 x 2 x 1.5 with a draught of 1, written out in each mesh format.

corners() {
    printf '%s\n' "-2 -1 -1" "2 -1 -1" "-2 1 -1" "2 1 -1" "-2 -1 0.5" "2 -1 0.5" "-2 1 0.5" "2 1 5D-1"
}

# quads FIRST_VERTEX_NUMBER
quads() {
    printf '%s\n' "0 2 3 1" "4 5 7 6" "0 1 5 4" "2 6 7 3" "0 4 6 2" "1 3 7 5" |
        awk -v n="$1" '{ print $1 + n, $2 + n, $3 + n, $4 + n }'
}

box_obj() {
    echo "mtllib missing.mtl"
    corners | sed 's/^/v /'
    quads -8 | sed 's|[-0-9]\+|&/1/1|g; s/^/f /'
}

box_off() {
    printf 'OFF\n# a comment\n8 6 12\n'
    corners
    quads 0 | sed 's/.*/4 & 255 0 0/'
}

ply_header() {
    printf '%s\n' ply "format $1 1.0" "element vertex 8" "property float "{x,y,z} "property uchar red" \
        "element face 6" "property list uchar int vertex_indices" end_header
}

box_ply() {
    ply_header ascii
    corners | sed 's/$/ 7/'
    quads 0 | sed 's/^/4 /'
}

# box_binary_ply little '<', or big '>'
box_binary_ply() {
    ply_header "binary_$1_endian"
    corners | tr D e | perl -ane "print pack 'f${2}3 C', @F, 7"
    quads 0 | perl -ane "print pack 'C l${2}4', 4, @F"
}

# msh_file VERSION NODES ELEMENTS
msh_file() {
    # shellcheck disable=SC2016
    printf '$MeshFormat\n%s 0 8\n$EndMeshFormat\n$Nodes\n%s\n$EndNodes\n$Elements\n%s\n$EndElements\n' "$@"
}

box_gmsh2() {
    msh_file 2.2 "$(echo 8; corners | nl -v 11)" "$(printf '7\n9 1 2 0 1 11 12\n'; quads 11 | sed 's/^/3 2 0 1 /' | nl)"
}

box_gmsh4() {
    msh_file 4.1 "$(printf '1 8 11 18\n2 1 0 8\n'; seq 11 18; corners)" "$(printf '1 6 1 6\n2 1 3 6\n'; quads 11 | nl)"
}

box_hams() {
    printf '  ---Hull Mesh File---\n\n # Number of Panels, Nodes\n 6 8 0 0\n #Start\n'
    corners | nl
    echo "#End"
    quads 1 | sed 's/^/4 /' | nl
    echo " ---End---"
}

box_nemoh() {
    echo "2 1"
    corners | sed 's/ -1 / 0 /; s/0.5$/0/; s/5D-1/0/' | nl
    echo "0 0. 0. 0."
    quads 1 | sed '2,3d'
    echo "0 0 0 0"
}

box_gdf() {
    printf '%s\n' "4 by 2 box" "1.0 9.81 ULEN GRAV" "1 1 ISX ISY" "4 NPAN" "0 0 -1 0 1 -1 2 1 -1 2 1 -1" \
        "0,0,-1, 2,1,-1, 2,0,-1, 0,0,-1" "0 1 -1" "0 1 0  2 1 0" "2 1 -0.1D+01" "2 0 -1 2 1 -1 2 1 0 2 2*0"
}

box_plot3d() {
    printf '%s\n' 1 "2 3 1" "-2 2 -2 2 -2 2" "0 0 4*1" "4*-1" "0.5 0.5"
}
