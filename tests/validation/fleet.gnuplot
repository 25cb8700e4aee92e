# Draws fleet.csv, which fleet.bash writes: each ship's ct against the tank's, and its parts.
set terminal pngcairo size 1100,620 font ",11"
set output "fleet.png"
set datafile separator ","
set multiplot layout 2,3
set xlabel "Froude number"
set ylabel "coefficient x 1000"
set yrange [0:*]
set offsets graph 0.1, graph 0.1, graph 0.12, 0
set grid linecolor "gray85"
set key left center
ships = "kcs kcs-rudder kvlcc2 5415 sysser fridsma"
titles = "'KCS, bare and fixed' 'KCS with rudder, free' 'KVLCC2, fixed' 'DDG 5415, free' 'Sysser 1, free' 'Fridsma, free'"
do for [s = 1:words(ships)] {
    set title word(titles, s)
    if (s > 1) { unset key }
    spacing = s < 6 ? 0.05 : 0.2
    set xtics spacing
    if (s == 1 || s == 3) { set xrange [0.1:0.3] } else { set xrange [*:*] }
    rows = sprintf("< grep '^%s,' fleet.csv", word(ships, s))
    plot rows using 2:(1e3 * $3) with points pointtype 6 pointsize 1.8 linewidth 2 linecolor "#c8501e" title "the tank", \
        "" using 2:(1e3 * $4) with linespoints pointtype 7 linewidth 2 linecolor "#1f5fa8" title "ct", \
        "" using 2:(1e3 * $6) with linespoints pointtype 5 pointsize 0.7 dashtype 2 linecolor "gray30" title "cf", \
        "" using 2:(1e3 * $7) with linespoints pointtype 9 pointsize 0.9 dashtype 3 linecolor "#2a8a5a" title "cw"
}
unset multiplot
