# Prints every name that a script can depend on, one a line. It works in the current folder, with the
# programs on the PATH. names-2.txt is what release 2 (0cf6a23) printed, after `sort -u`; names-1.txt
# is what release 1 (62ef514) printed for the programs and runs that it had.

list_options() {
    local tool
    for tool in compare export fractions grid hull init panel2sdf plot probe reinit report run tow; do
        "sw-$tool" --help | sed -nE "s/^ +(-[a-z],? )? *(--[a-z-]+).*/sw-$tool \2/p"
        "sw-$tool" --help | sed -nE "s/^ +(-[a-z])[, ].*/sw-$tool \1/p"
    done
}

# Each column with its place, since a script may go by either. list_columns CSV...
list_columns() {
    awk -F, 'FNR == 1 { for (c = 1; c <= NF; c++) print FILENAME, c, $c }' "$@"
}

# The rows of a case's summary, and its variables and attributes. Each kind of run has its own, so all
# but the first are labelled. list_case CASE [KIND]
list_case() {
    ncdump -h "$1" >header.txt
    sed -nE 's/^\t\t([a-z_]+:[a-z_A-Z]+) =.*/attribute \1/p' header.txt
    {
        sw-probe --summary "$1" | awk '{ print "summary", $1 }'
        sed -nE 's/^\t[a-z]+ ([^=]*) ;$/variable \1/p; s/^\t\t:([a-z_A-Z]+) =.*/attribute \1/p' header.txt
    } | sed "s/^/${2:+$2: }/"
}

list_calm_water() {
    sw-hull combatant --stations 16 -o hull.stl
    sw-hull --info hull.stl | awk '{ print "info", $1 }'
    sw-panel2sdf -q --resolution 12 hull.stl | sw-fractions -q | sw-init -q --speed 2m/s --length 3m |
        sw-run -q --free --log log.csv -o run.nc
    list_case run.nc
    sw-probe -y 0.2 run.nc -o cut.csv
    sw-compare cut.csv run.nc | awk '{ print "score", $1 }'
    sw-compare run.nc run.nc | awk '$1 !~ /_/ || $1 ~ /^max_|_phi$/ { print "difference", $1 }'
    sw-probe --forces run.nc -o forces.csv
    sw-probe --hull run.nc -o profile.csv
    sw-probe --map run.nc -o map.csv
    sw-probe --wake 0.9 run.nc -o wake.csv
    sw-report -q run.nc -o report.csv
    list_columns log.csv cut.csv forces.csv profile.csv map.csv wake.csv report.csv

    sw-export -q run.nc -o surface.vtp
    sw-export -q run.nc -o fields.vtr
    sw-export -q --hull run.nc -o hull.vtp
    grep -aoE ' Name="[^"]+"' surface.vtp fields.vtr hull.vtp
}

list_tow() {
    local file
    sw-hull wigley --stations 8 --length 3 -o model.stl
    sw-tow -q -j 1 --resolution 8 --froude 0.3 --ship-length 100m -o tow model.stl
    for file in tow/{Makefile,report.html,results.csv,hull.txt,hull.png,fr0.3.nc,lid.nc}; do
        [ ! -e "$file" ] || echo "file $file"
    done
    list_columns tow/results.csv
    list_case tow/fr0.3.nc towed
    list_case tow/lid.nc double-body
}

list_other_runs() {
    sw-hull ellipsoid --stations 8 --beam 0.4 --draught 0.12 -o body.stl
    sw-hull --info body.stl >body.txt
    sw-grid -q -x -1.5:2.5:16 -y -1:1:10 -z -0.6:0.3:9 | sw-panel2sdf -q -g - body.stl | sw-fractions -q -o body.nc
    local moving=(sw-run -q --motion "heave,pitch" --until 3 --average-from 0.5)
    sw-init -q --froude 0.5 --length 3m --waves regular:3:0.01 body.nc | "${moving[@]}" -o waves.nc
    sw-init -q --froude 0.5 --length 3m body.nc | "${moving[@]}" -o calm.nc
    list_case waves.nc "in waves"
    sw-probe --motions waves.nc -o motions.csv
    sw-probe --forces waves.nc -o wave-forces.csv
    sw-report -q --seakeeping --hull body.txt --calm calm.nc waves.nc -o seakeeping.csv
    list_columns motions.csv wave-forces.csv seakeeping.csv
    sw-init -q --stream 0 --froude 1 body.nc | sw-run -q --oscillate roll:5:6 --until 3.2 -o forced.nc
    list_case forced.nc forced
    sw-init -q --froude 0.5 --waves jonswap:4:0.02:150 body.nc |
        sw-run -q --motion heave,pitch,roll --cog 0.5:0.001:-0.03 --tow 0.3:0 --until 3 --average-from 0.5 -o sea.nc
    list_case sea.nc "in a sea"
    sw-panel2sdf -q --resolution 8 --depth 0.5 --width 2 --heel 3 --drift 3 body.stl | sw-fractions -q |
        sw-init -q --froude 0.3 --weber 1e4 --contact-angle 80 -o canal.nc
    sw-run -q --wall-time 1e-9 canal.nc -o stopped.nc || [ $? = 1 ]
    list_case stopped.nc "stopped in a canal"
}

list_names() {
    list_options
    list_calm_water
    list_tow
    list_other_runs
}
