# Cases with an independent answer, shared by the tests and by `make validate`.
# Each works in the current folder, and prints the figures that its comment names.

export OMPI_ALLOW_RUN_AS_ROOT=1 OMPI_ALLOW_RUN_AS_ROOT_CONFIRM=1 LC_ALL=C
# The ranks share one machine. Open MPI 5 complains of any other network that cannot join them.
export OMPI_MCA_btl_tcp_if_include=lo
SW_DATA=${SW_DATA:-$(dirname "${BASH_SOURCE[0]}")/../../shared}
DDG_HULL=$SW_DATA/hulls/dtmb5415_navaltoolbox.stl.gz
DDG_FRAME=(--waterline 6.15 --length 142 --fp 142)
MESHES=$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")/meshes

# on_ranks N COMMAND...
on_ranks() {
    mpirun --oversubscribe --bind-to none -n "$@"
}

# The value of a `name value` line on standard input.
value() {
    awk -v name="$1" '$1 == name { print $2; found = 1 } END { exit !found }'
}

# summary FILE NAME
summary() {
    sw-probe --summary "$1" | value "$2"
}

# calc EXPRESSION, in awk, which would take nan and inf for variables that are zero.
calc() {
    [[ ! $1 =~ (^|[^a-z])(nan|inf)([^a-z]|$) ]] || { echo nan && return; }
    awk "function abs(x) { return x < 0 ? -x : x } BEGIN { pi = atan2(0, -1); printf \"%.10g\\n\", ($1) }"
}

# The amplitude of cos(2 pi (x - shift)) in the surface of a 2-D case: mode FILE [SHIFT [OPTION]]
mode() {
    sw-probe -y 0 "$1" "${@:3}" | awk -F, -v shift="${2:-0}" '
        NR > 1 { sum += $3 * cos(2 * atan2(0, -1) * ($1 - shift)); n++ } END { print 2 * sum / n }'
}

# A wave of unit length in water half as deep, carried by a stream: the error in its period against
# linear theory, and the share of its amplitude lost in a period.
# standing_wave CELLS_A_WAVELENGTH STREAM FROUDE
standing_wave() {
    local period amplitude=0.005 periods=3 crest node
    period=$(calc "$3 * sqrt(2 * pi * (1 + 0.0012) / (1 - 0.0012) * (exp(2 * pi) + 1) / (exp(2 * pi) - 1))")
    crest=$(calc "$periods * $period") node=$(calc "($periods + 0.25) * $period")
    sw-grid -q -x "0:1:$1" -z "-0.5:0.5:$1" |
        sw-init -q --bc x=periodic --bc z=slip --stream "$2" --froude "$3" \
            --liquid "wave:$amplitude:1" -o wave.nc
    # The stream's smooth start costs it a tenth of a length.
    sw-run -q --until "$crest" wave.nc -o crest.nc
    sw-run -q --until "$node" crest.nc -o node.nc
    crest=$(mode crest.nc "$(calc "$2 * $crest - 0.1 * ($2 > 0)")")
    node=$(mode node.nc "$(calc "$2 * $node - 0.1 * ($2 > 0)")")
    echo "$(calc "abs(atan2($node, $crest)) / (2 * pi * ($periods + 0.25))")" \
        "$(calc "abs(1 - (sqrt($crest ^ 2 + $node ^ 2) / $amplitude) ^ (1 / $periods))")"
}

# A column that collapses in a closed 3-D tank and climbs the far walls: the largest change in its
# volume at any step, and the height reached at the far corner. dam_break CELLS_ACROSS
dam_break() {
    sw-grid -q -x "0:1:$((2 * $1))" -y "0:0.5:$1" -z "0:0.5:$1" -o grid.nc
    sw-init -q --tank --liquid box:0:0.4:0:0.25:0:0.3 --froude 0.31928 --reynolds 1e6 \
        grid.nc -o dam.nc
    sw-run -q --until 1.2 --snapshot-every 0.1 --log dam.csv dam.nc -o splash.nc
    echo "$(awk -F, -v first="$(summary dam.nc liquid_volume)" '
        NR > 1 { change = ($7 / first - 1) ^ 2; if (change > most) most = change }
        END { print sqrt(most) }' dam.csv)" \
        "$(for file in splash-*.nc; do sw-probe -x 0.999 "$file"; done |
            awk -F, '$3 + 0 > most { most = $3 + 0 } END { print most }')"
}

# The largest speed in 200 steps of water at rest round a hull. at_rest OPTION... MESH
at_rest() {
    sw-panel2sdf -q "$@" | sw-fractions -q | sw-init -q --stream 0 --froude 0.28 |
        sw-run -q --steps 200 --log rest.csv -o rest.nc
    top_speed rest.csv
}

# The largest difference in elevation between one rank and several, over the wave height.
# rank_spread CASE STEPS RANKS...
rank_spread() {
    local start=$1 steps=$2 worst=0 height
    shift 2
    sw-run -q --steps "$steps" "$start" | sw-probe --map >one.csv
    height=$(awk -F, 'NR > 1 { if ($3 > high) high = $3; if ($3 < low) low = $3 }
                      END { print high - low }' one.csv)
    for ranks in "$@"; do
        on_ranks "$ranks" sw-run -q --steps "$steps" "$start" -o many.nc </dev/null
        sw-probe --map many.nc | sw-compare one.csv >score.txt
        [ "$(value outside <score.txt)" = 0 ] || return 1
        worst=$(calc "$(value max <score.txt) > $worst ? $(value max <score.txt) : $worst")
    done
    calc "$worst / $height"
}

# The relative error in the volume of a sphere of radius 1/2. sphere_error CELLS
sphere_error() {
    [ -e sphere.stl ] || sw-hull ellipsoid --stations 400 --binary -o sphere.stl
    local axis="-0.61:0.67:$1"
    sw-grid -q -x "$axis" -y "$axis" -z "$axis" | sw-panel2sdf -q --raw -g - sphere.stl |
        sw-fractions -q -o sphere.nc
    calc "abs($(summary sphere.nc hull_volume) / (pi / 6) - 1)"
}

# A box as ASCII STL, wound outward. box_stl X0 X1 Y0 Y1 Z0 Z1
box_stl() {
    awk -v sides="$*" 'BEGIN {
        split(sides, s, " ")
        split("021 123 456 576 014 154 263 367 046 062 135 375", face, " ")
        print "solid box"
        for (f = 1; f <= 12; f++) {
            print "facet normal 0 0 0\nouter loop"
            for (c = 1; c <= 3; c++) {
                v = substr(face[f], c, 1)
                print "vertex", s[1 + v % 2], s[3 + int(v / 2) % 2], s[5 + int(v / 4)]
            }
            print "endloop\nendfacet"
        }
        print "endsolid box" }'
}

# The 5415 on the automatic grid. ddg_hull OPTION...
ddg_hull() {
    sw-panel2sdf -q "${DDG_FRAME[@]}" "$@" "$DDG_HULL" | sw-fractions -q
}

# Specimen meshes with a published volume: the file, the volume, and the options that place it.
# Two come with Debian's openfoam-examples.
OPENFOAM_GEOMETRY=/usr/share/doc/openfoam-examples/examples/resources/geometry
listed_volumes() {
    cat <<END
$DDG_HULL 8386.5 --waterline 6.15
$SW_DATA/hulls/dtmb5415_cnr_90x25.x 8428.9 --waterline 6.15
$SW_DATA/hulls/dtmb5512_frydom.obj 0.08317
$SW_DATA/hulls/wamit_tanker_mss.gdf 92312
$SW_DATA/hulls/wamit_semisub_low_mss.gdf.gz 50600
$SW_DATA/hulls/nemoh_cylinder_sym.dat 776.5
$OPENFOAM_GEOMETRY/DTC-scaled.stl.gz 0.8267 --waterline 0.244
$OPENFOAM_GEOMETRY/wigley.stl.gz 0.00277
END
}

# shellcheck source=tests/cases_surface.bash
source "$(dirname "${BASH_SOURCE[0]}")/cases_surface.bash"
# shellcheck source=tests/cases_wall.bash
source "$(dirname "${BASH_SOURCE[0]}")/cases_wall.bash"
# shellcheck source=tests/cases_layer.bash
source "$(dirname "${BASH_SOURCE[0]}")/cases_layer.bash"
# shellcheck source=tests/cases_tank.bash
source "$(dirname "${BASH_SOURCE[0]}")/cases_tank.bash"
# shellcheck source=tests/cases_sea.bash
source "$(dirname "${BASH_SOURCE[0]}")/cases_sea.bash"
# shellcheck source=tests/cases_random.bash
source "$(dirname "${BASH_SOURCE[0]}")/cases_random.bash"

# The drag coefficient of a deep 6:1 spheroid in steady, inviscid flow, on a quarter of the domain.
# spheroid_drag CELLS_ALONG_IT RUN_OPTION...
spheroid_drag() {
    local h
    h=$(calc "1 / $1")
    sw-hull ellipsoid --beam 0.1666667 --draught 0.08333333 --binary -o spheroid.stl
    sw-grid -q -x "-2:2.5,fine=-0.6:0.7:$h,growth=1.15" -y "0:1.5,fine=0:0.12:$h,growth=1.15" \
        -z "-1.5:0,fine=-0.125:0:$h,growth=1.15" | sw-panel2sdf -q --raw -g - spheroid.stl | sw-fractions -q |
        sw-init -q --froude inf --liquid level:1 --bc z=slip --damping 0 |
        sw-run -q --until 2.5 --average-from 2 "${@:2}" -o spheroid.nc
    summary spheroid.nc cp
}

# A sphere's added mass over the mass it displaces, from the force half way through the start.
added_mass() {
    local axis="-4:4,fine=-0.6:0.6:$1,growth=1.2"
    sw-hull ellipsoid --binary -o ball.stl
    sw-grid -q -x "$axis" -y "0:4,fine=0:0.6:$1,growth=1.2" -z "$axis" | sw-panel2sdf -q --raw -g - ball.stl |
        sw-fractions -q | sw-init -q --froude inf --liquid level:9 --ramp 0.2 --damping 0 |
        sw-run -q --until 0.1 --dt 0.002 -o ball.nc
    calc "$(summary ball.nc fx) / (pi / 6 * pi / 2 / 0.2)"
}

# The error in buoyancy against the volume of the triangles, and cp. load_at_rest OPTION... MESH
load_at_rest() {
    sw-panel2sdf "$@" 2>placed.txt | sw-fractions -q | sw-init -q --stream 0 --froude 0.3 | sw-run -q --steps 5 -o rest.nc
    echo "$(calc "$(summary rest.nc buoyancy) / $(sed -n 's/.*volume \(.*\), wetted.*/\1/p' placed.txt) - 1") $(summary rest.nc cp)"
}
