# Prints every name that a script can depend on, one a line. names-1.txt is what release 1 printed.
# It works in the current folder, with the programs on the PATH.

list_names() {
    local tool
    for tool in compare fractions grid hull init panel2sdf plot probe reinit run; do
        "sw-$tool" --help | sed -nE "s/^ +(-[a-z],? )? *(--[a-z-]+).*/sw-$tool \2/p"
        "sw-$tool" --help | sed -nE "s/^ +(-[a-z])[, ].*/sw-$tool \1/p"
    done
    sw-hull combatant --stations 16 -o hull.stl
    sw-hull --info hull.stl | awk '{ print "info", $1 }'
    sw-panel2sdf -q --resolution 12 hull.stl | sw-fractions -q | sw-init -q --speed 2m/s --length 3m |
        sw-run -q --free --log log.csv -o run.nc 2>/dev/null
    sw-probe --summary run.nc | awk '{ print "summary", $1 }'
    sw-probe -y 0.2 run.nc -o cut.csv
    sw-compare cut.csv run.nc | awk '{ print "score", $1 }'
    sw-probe --forces run.nc -o forces.csv
    awk -F, 'FNR == 1 { for (c = 1; c <= NF; c++) print FILENAME, c, $c }' log.csv cut.csv forces.csv
    ncdump -h run.nc | sed -nE 's/^\t[a-z]+ ([^=]*) ;$/variable \1/p; s/^\t\t:([a-z_A-Z]+) =.*/attribute \1/p'
}
