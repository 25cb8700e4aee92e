#!/usr/bin/env bats
# From triangles to cut cells.
load common

displacement() {
    sw-panel2sdf -q --resolution 32 "$@" | sw-fractions -q | summary - displacement
}

@test "the Wigley hull has the volume of its formula and its published wetted area" {
    sw-hull wigley | sw-panel2sdf -q | sw-fractions -q -o hull.nc
    near "$(summary hull.nc displacement) / (4 / 9 * 0.1 * 0.0625)" 1 0.005
    near "$(summary hull.nc wetted_area)" 0.1488 0.0001
}

@test "a sphere's volume converges at second order" {
    skip_if_sanitized
    local coarse middle fine
    coarse=$(sphere_error 12) middle=$(sphere_error 24) fine=$(sphere_error 48)
    holds "$coarse / $middle > 3.6 && $middle / $fine > 3.6 && $fine < 0.002"
}

@test "the combatant has a warship's proportions, and needs no repair" {
    sw-hull combatant | sw-hull --info >info 2>messages
    [ ! -s messages ]
    holds "$(value z_min <info) < -0.055 && $(value x_max <info) > 0.52"
    near "$(value volume <info) / (0.13 * 0.042)" 0.5 0.02
}

@test "STL gives the same hull however it was saved" {
    sw-hull wigley --stations 16 -o clean.stl
    local expected
    expected=$(displacement clean.stl)
    sw-hull wigley --stations 16 --binary -o binary.stl
    { printf 'solid'; tail -c +6 binary.stl; } >solid.stl
    near "$(displacement solid.stl)" "$expected" 1e-9
    tr '[:lower:] ' '[:upper:]\t' <clean.stl | sed 's/$/\r/' >windows.stl
    { printf '\xef\xbb\xbf'; cat clean.stl; } | gzip >marked.stl.gz
    iconv -t UTF-16 clean.stl >wide.stl
    for file in windows.stl marked.stl.gz wide.stl; do
        [ "$(displacement "$file")" = "$expected" ]
    done
}

@test "a broken STL is refused at its line" {
    box_stl 0 1 0 1 -1 1 >box.stl
    sed '5s/vertex 0/vertex 0,5/' box.stl >comma.stl
    refuses "comma.stl:5: expected a finite number, found '0,5'" sw-panel2sdf comma.stl
    head -n 29 box.stl >short.stl
    refuses "is it whole" sw-panel2sdf short.stl
    sw-hull wigley --binary -o binary.stl
    head -c 5000 binary.stl >short.stl
    refuses "not 5000" sw-panel2sdf short.stl
}

@test "placing brings any frame and unit to the same hull" {
    box_stl -3 7 -1 1 -0.5 1 >own.stl
    sw-panel2sdf -q --resolution 16 own.stl -o expected.nc
    box_stl -1000 1000 200 10200 -2000 -500 >other.stl
    sw-panel2sdf -q --resolution 16 --bow -y --up -z --waterline -1000 other.stl -o found.nc
    sw-compare --tolerance 1e-6 expected.nc found.nc
    box_stl 0 10 -1 1 1 2 >dry.stl
    refuses "spans z = 1 to 2, so none of it is under water; give --waterline" sw-panel2sdf dry.stl
}

@test "sinkage is down and trim is bow up" {
    box_stl 0 1 -0.1 0.1 -0.05 0.1 >box.stl
    sw-grid -q -x 0.1:0.9:2 -z -0.2:0:1 | sw-panel2sdf -q -g - --sinkage 0.01 --trim 1 box.stl -o a.nc
    psi() { ncks -H -C -s '%.7f' -v psi -d zf,0 -d yf,0 -d "xf,$1" a.nc; }
    near "$(psi 1)" 0.14 1e-4
    near "$(psi 0) - $(psi 2)" "0.8 * sin(pi / 180)" 1e-6
}

@test "the 5415 has its listed volume and wetted area" {
    needs "$DDG_HULL"
    ddg_hull >hull.nc
    near "$(summary hull.nc displacement) * 142 ^ 3 / 8386.5" 1 0.01
    near "$(summary hull.nc wetted_area) * 142 ^ 2" 2985.4 0.1
}

@test "the automatic grid is finer at a chine, a dome and a shallow draught" {
    # widths AXIS AT MESH: 64 times the width of the cell there.
    widths() {
        sw-panel2sdf -q --resolution 16 "${@:3}" -o hull.nc 2>/dev/null
        ncks -H -C -s '%.9g\n' -v "$1f" hull.nc | awk -v at="$2" 'NF && $1 > at { print 64 * ($1 - last); exit } { last = $1 }'
    }
    sw-hull wigley --stations 16 --beam 0.2 -o round.stl
    sw-hull wigley --stations 16 --draught 0.02 -o shallow.stl
    sw-hull combatant --stations 32 -o domed.stl
    box_stl 0 1 -0.1 0.1 -0.05 0.1 >barge.stl
    near "$(widths y 0.099 round.stl)" 2 0.01
    holds "$(widths y 0.099 barge.stl) < 1.25"
    near "$(widths z 0 round.stl)" 1 0.01
    near "$(widths z 0 shallow.stl)" 0.5 0.01
    near "$(widths z -0.06 domed.stl)" 1 0.01
}
