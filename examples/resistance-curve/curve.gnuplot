# Draws curve.csv, and measured.csv if `measured`, as curve.png.
set terminal pngcairo size 900,600 font 'sans,11' noenhanced
set output 'curve.png'
set datafile separator ','
set key top left
set grid linecolor 'gray85'
set xlabel 'Froude number'
set ylabel '1000 ' . quantity
set yrange [0:*]
plot 'curve.csv' using 1:(1000 * column(quantity)) with linespoints pointtype 7 linewidth 2 \
         linecolor '#1f5fa8' title 'shipwave', \
     for [once = 1:measured] 'measured.csv' skip 1 using 1:(1000 * $2) with points pointtype 6 \
         linecolor '#c2410c' title 'measured'
