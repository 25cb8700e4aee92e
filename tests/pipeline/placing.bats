#!/usr/bin/env bats
# Placing a hull: several meshes, a displacement, heel and drift, catamarans, and the tank.
load common

info() {
    sw-hull -q --info "${@:2}" | value "$1"
}

faces() {
    ncks -H -C -s '%.9g\n' -v "$2f" "$1" | grep .
}

@test "half a hull and a whole keel in another file are one ship" {
    sw-hull wigley --stations 32 | awk '/facet normal/ { t = ""; keep = 1 } { t = t $0 "\n" } $1 == "vertex" && $3 < 0 { keep = 0 }
        /solid/ { print } /endfacet/ && keep { printf "%s", t }' >half.stl
    box_stl -0.1 0.1 -0.01 0.01 -0.12 -0.07 >keel.stl
    near "$(info volume half.stl keel.stl) - $(info volume half.stl)" "0.2 * 0.02 * 0.05" 1e-8
    near "$(info volume --mirror 0 half.stl keel.stl)" "$(info volume half.stl keel.stl)" 1e-8
    refuses "given twice" sw-panel2sdf keel.stl ./keel.stl
}

@test "a displacement finds its waterline, with parts that overlap, and at a heel" {
    box_stl -5 5 -1 1 0 2 >barge.stl
    box_stl -1 1 -0.5 0.5 -1 1 >skeg.stl
    near "$(info waterline --displacement 15 barge.stl)" 0.75 1e-5
    near "$(info waterline --displacement 15 barge.stl skeg.stl)" 0.65 0.003
    near "$(info waterline --displacement 15 --up -z --twin 0.3 barge.stl)" 1.625 1e-5
    sw-panel2sdf --displacement 5 --heel 30 --resolution 16 barge.stl 2>&1 >/dev/null | grep "volume 0.005,"
    refuses "would sink it, as the whole mesh holds 40" sw-hull --info --displacement 50 barge.stl
    refuses "drop it, or --waterline" sw-hull --info --displacement 5 --waterline 1 barge.stl
}

@test "a heeled barge has the righting moment of the wall-sided formula" {
    near "$(righting_moment 15 24)" 1 0.02
    near "$(righting_moment -2 24)" 1 0.02
}

@test "drift toward +y pushes the hull that way, and opposite angles mirror the loads" {
    skip_if_sanitized
    sw-hull wigley --stations 32 -o hull.stl
    for angle in 8 -8; do
        sw-panel2sdf -q --resolution 24 --drift $angle hull.stl | sw-fractions -q | sw-init -q --lid --reynolds 3e6 |
            sw-run -q --until 1.3 --average-from 1.2 -o $angle.nc 2>said &
    done
    wait
    grep -q "warning: at a drift" said
    # The lift of slender-body theory, and the drag of a plate across the flow, whose coefficient is 2.
    near "$(summary 8.nc fy) / (pi / 2 * 0.0625 ^ 2 * 8 * pi / 180 + 0.0625 * (8 * pi / 180) ^ 2)" 1 0.25
    holds "$(summary 8.nc mz) < 0"
    near "$(summary ./-8.nc fy) / $(summary 8.nc fy)" -1 0.02
    near "$(summary ./-8.nc mz) / $(summary 8.nc mz)" -1 0.02
}

@test "a twin is the same ship on the same grid as two hulls in one mesh" {
    sw-hull wigley --stations 16 -o one.stl
    { shift_stl 0 0.2 0 <one.stl && shift_stl 0 -0.2 0 <one.stl; } >two.stl
    sw-panel2sdf -q --resolution 16 --twin 0.4 one.stl | sw-fractions -q -o twin.nc
    sw-panel2sdf -q --resolution 16 two.stl | sw-fractions -q -o two.nc
    sw-compare --tolerance 1e-4 twin.nc two.nc
    near "$(info bm --twin 0.4 one.stl)" "$(info bm one.stl) + 0.2 ^ 2 * $(info waterplane_area one.stl) / $(info volume one.stl)" 1e-6
    refuses "must be above 0.1" sw-panel2sdf --twin 0.05 one.stl
}

@test "the grid ends at the tank's bottom and walls, which draw no warning" {
    sw-hull wigley --stations 16 -o hull.stl
    sw-panel2sdf -q --resolution 24 --depth 0.25 --width 0.5 --heel 5 hull.stl | sw-fractions -q |
        sw-init -q --froude 0.3 | sw-run -q --free --until 0.7 -o run.nc
    [ "$(faces run.nc z | head -n 1) $(faces run.nc y | sed -n '1p; $p' | xargs)" = "-0.25 -0.25 0.25" ]
    [ "$(summary run.nc warnings) $(summary run.nc depth) $(summary run.nc heel)" = "0 0.25 5" ]
    refuses "aground" sw-panel2sdf --depth 0.06 hull.stl
    refuses "needs a tank 0.1" sw-panel2sdf --width 0.09 hull.stl
}
