#!/usr/bin/env bats
# Meshes as they really are.
load common

# The volume on 64 cubed cells that span -1 to 1, times a scale. on_grid MESH [SCALE]
on_grid() {
    local axis="-${2:-1}:${2:-1}:64"
    sw-grid -q -x "$axis" -y "$axis" -z "$axis" -o grid.nc
    sw-panel2sdf -q --raw -g grid.nc "$1" | sw-fractions -q -o cut.nc
    calc "$(summary cut.nc hull_volume) / ${2:-1} ^ 3"
}

# Rewrites an STL's facets, one to a line, through a filter. facets FILTER... <STL
facets() {
    echo solid
    grep -v solid | paste - - - - - - - | "$@" | tr '\t' '\n'
    echo endsolid
}

# Turns every Nth facet. turn N
turn() {
    awk -F '\t' -v OFS='\t' -v n="$1" 'NR % n == 0 { t = $3; $3 = $4; $4 = t } 1'
}

box() {
    box_stl -0.5 0.5 -0.25 0.25 -0.375 0.375
}

@test "a box keeps its volume on grid planes, off them, and at any scale" {
    box | near "$(on_grid -)" 0.375 1e-6
    box_stl -0.499999999999 0.500000000001 -0.249999999999 0.250000000001 -0.375000000001 0.374999999999 |
        near "$(on_grid -)" 0.375 1e-6
    box_stl -0.49 0.51 -0.236 0.264 -0.37 0.38 | near "$(on_grid -)" 0.375 0.00375
    box_stl -0.5e-6 0.5e-6 -0.25e-6 0.25e-6 -0.375e-6 0.375e-6 | near "$(on_grid - 1e-6)" 0.375 1e-6
    box_stl -5000 5000 -2500 2500 -3750 3750 | near "$(on_grid - 1e4)" 0.375 1e-6
}

@test "and shuffled, wound inward or both ways, or listed twice" {
    box | facets sort -R | near "$(on_grid -)" 0.375 1e-6
    box | facets turn 1 | near "$(on_grid -)" 0.375 1e-6
    box | facets turn 2 | near "$(on_grid -)" 0.375 1e-6
    { box; box; } | near "$(on_grid -)" 0.375 1e-6
    { box; box | facets turn 1; } | near "$(on_grid -)" 0.375 1e-6
}

@test "parts that overlap, abut or nest form their union" {
    { box; box_stl 0 0.75 -0.5 0.125 -0.25 0.5 | facets turn 1; } >overlap.stl
    near "$(on_grid overlap.stl)" 0.609375 0.006
    { box; box_stl 0 0.75 -0.25 0.25 -0.375 0.375; } >flush.stl
    { box; box_stl 0.5 0.75 -0.25 0.25 -0.375 0.375; } >abut.stl
    { box_stl -0.5 0.75 -0.25 0.25 -0.375 0.375; box_stl -0.2 0.2 -0.1 0.1 -0.1 0.1; } >nest.stl
    for mesh in flush.stl abut.stl nest.stl; do
        near "$(on_grid $mesh)" 0.46875 0.002
        near "$(summary cut.nc wetted_area)" 1.9375 0.01
    done
}

@test "a hull is made whole from one open side, and says so" {
    sw-hull combatant --stations 32 -o whole.stl
    # Keeps the facets with y >= 0, less the transom and the deck, and winds them inward.
    # shellcheck disable=SC2016
    facets awk '$10 >= 0 && $14 >= 0 && $18 >= 0 && $3 > -0.999 && $5 < 0.9' <whole.stl | facets turn 1 >side.stl
    sw-panel2sdf -q --resolution 32 whole.stl | sw-fractions -q -o whole.nc
    sw-panel2sdf --resolution 32 side.stl 2>messages | sw-fractions -q -o side.nc
    near "$(summary side.nc hull_volume) / $(summary whole.nc hull_volume)" 1 1e-3
    grep -q "mirrored the hull" messages
    grep -q "closed 1 opening" messages
}

@test "a hull that ends at the waterline is raised, lid or no lid" {
    box_stl 0 4 -1 1 -1 0 >lidded.stl
    facets sed 3,4d <lidded.stl >open.stl
    for mesh in lidded.stl open.stl; do
        sw-panel2sdf --resolution 16 $mesh 2>messages | sw-fractions -q -o cut.nc
        grep -q "raised its sides to 0.5" messages
        near "$(summary cut.nc hull_volume)" "0.5 * (0.25 + 0.125)" 0.004
    done
}

@test "a seam between unlike patches is stitched" {
    printf 'v %s\n' {0,4}\ {-1,1}\ {-1,1} "2 -1.002 -1" "2 1 -1.002" >seam.obj
    printf 'f %s\n' "1 3 10 9" "9 10 7 5" "2 6 8 4" "1 5 6 2" "3 4 8 7" "1 2 4 3" "5 7 8 6" >>seam.obj
    sw-hull -q --info seam.obj >info
    [ "$(value stitched_vertices <info) $(value closed_holes <info)" = "2 0" ]
    near "$(value volume <info)" 8 0.01
}

@test "a pocket that parts shut in is sealed" {
    { box_stl -0.5 -0.25 -0.5 0.5 -0.5 0.5; box_stl 0.25 0.5 -0.5 0.5 -0.5 0.5
        box_stl -0.4 0.4 -0.5 -0.25 -0.5 0.5; box_stl -0.4 0.4 0.25 0.5 -0.5 0.5
        box_stl -0.45 0.45 -0.4 0.4 -0.5 -0.25; } >cup.stl
    near "$(on_grid cup.stl)" "1 - 0.25 * 0.75" 0.005
    { cat cup.stl; box_stl -0.45 0.45 -0.4 0.4 0.25 0.5; } >shut.stl
    near "$(on_grid shut.stl)" 1 0.005
    sw-fractions cut.nc 2>&1 >/dev/null | grep "sealed off 1 pocket"
}

@test "a thin part is warned of" {
    { sw-hull wigley --stations 16; box_stl -0.1 0.1 -0.0005 0.0005 -0.2 -0.05; } |
        sw-panel2sdf -q --resolution 32 -o keel.nc 2>messages
    grep -q "1 of the hull's 2 parts is too thin" messages
}

@test "an asymmetric hull gets a full grid, and a symmetric one half" {
    box_stl 0 1 -0.0625 0.125 -0.0625 0.1 | sw-panel2sdf -q --resolution 32 | sw-fractions -q -o full.nc
    holds "$(ncks -H -C -s '%g' -v yf -d yf,0 full.nc) < -1"
    near "$(summary full.nc displacement) / (0.1875 * 0.0625)" 1 0.01
    box_stl 0 1 -0.125 0.125 -0.0625 0.1 | sw-panel2sdf -q --resolution 32 -o half.nc
    holds "$(ncks -H -C -s '%g' -v yf -d yf,0 half.nc) == 0"
}

@test "a hull outside the grid is refused with the option that mends it" {
    sw-grid -q -x -1:2:8 -y 0:1:4 -z -1:0.5:4 -o grid.nc
    box_stl 100 110 -1 1 -1 1 >far.stl
    refuses "drop --raw" sw-panel2sdf -g grid.nc --raw far.stl
    refuses "check --fp" sw-panel2sdf -g grid.nc --fp 0 far.stl
    refuses "check --waterline" sw-panel2sdf -g grid.nc --waterline 50 far.stl
}
