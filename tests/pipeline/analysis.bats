#!/usr/bin/env bats
# Probing, comparing and plotting.
load common

@test "the probe finds a known surface between the cell centres" {
    sw-grid -q -x 0:1:64 -y 0:1:4 -z -0.5:0.5:31 | sw-init -q --tank --froude 1 --liquid wave:0.05:1 -o a.nc
    awk 'BEGIN { print "x,y,eta"; for (x = 0.01; x < 1; x += 0.07) print x ",0.4," 0.05 * cos(6.2831853 * x) }' >exact.csv
    sw-probe -y 0.4 a.nc | sw-compare --tolerance 0.002 exact.csv
    sw-probe --at exact.csv a.nc | sw-compare --tolerance 0.002 exact.csv
    sw-probe --map a.nc >map.csv
    sw-compare --tolerance 0.002 exact.csv a.nc
    [ "$(head -n 1 map.csv) $(wc -l <map.csv)" = "x,y,eta 257" ]
    refuses "outside the grid" sw-probe -x 2 a.nc
}

@test "the probe takes the highest surface, and gives no row where there is none" {
    sw-grid -q -x 0:1:10 -z 0:1:20 | sw-init -q --tank --froude 1 --liquid box:0:0.6:0:1:0:0.22 \
        --liquid box:0:0.3:0:1:0.5:0.63 -o a.nc
    sw-probe -x 0.15,0.45,0.85 a.nc >found.csv
    [ "$(wc -l <found.csv)" = 3 ]
    near "$(sed -n 2p found.csv | cut -d, -f3)" 0.63 1e-5
    near "$(sed -n 3p found.csv | cut -d, -f3)" 0.22 1e-5
}

@test "the hull profile lies on the hull, and a cut has no rows within it" {
    sw-hull wigley | sw-panel2sdf -q --resolution 32 | sw-fractions -q |
        sw-init -q --froude 0.3 --liquid wave:0.004:1 -o a.nc
    sw-probe --hull a.nc | awk -F, 'NR > 1 { n++
        if (($2 - 0.2 * $1 * (1 - $1)) ^ 2 > 3e-4 ^ 2 || ($3 - 0.004 * cos(6.2831853 * $1)) ^ 2 > 1e-4 ^ 2) bad++ }
        END { exit bad || n < 32 }'
    sw-probe -y 0.03 a.nc | awk -F, 'NR > 1 && 0.2 * $1 * (1 - $1) > 0.031 { exit 1 }'
}

@test "the scores are those worked by hand" {
    printf 'x,eta\n0,0\n1,2\n2,4\n3,1\n' >reference.csv
    printf 'x,eta\n-1,0\n1,2\n2.5,2\n' >result.csv
    sw-compare reference.csv result.csv >scores 2>messages
    # At x = 0, 1, 2 the result is 1, 2, 2, and x = 3 is beyond it.
    [ "$(value points <scores) $(value outside <scores) $(value max <scores)" = "3 1 2" ]
    near "$(value rms <scores)" "sqrt(5 / 3)" 1e-5
    near "$(value bias <scores)" "-1 / 3" 1e-5
    near "$(value nrms <scores)" "sqrt(5 / 3) / 4" 1e-5
    near "$(value correlation <scores)" "sqrt(3) / 2" 1e-5
    grep -q "1 of 4 points lie outside" messages
    exits 1 sw-compare --tolerance 0.3 reference.csv result.csv
    [[ $output == *"nrms 0.32"* ]]
    sw-compare --range 0:1 reference.csv result.csv | grep -qx 'max 1'
}

@test "two cases are compared field by field" {
    small_wave
    ncap2 -O -s 'pressure=pressure+0.5f' wave.nc other.nc
    exits 1 sw-compare --tolerance 0.1 wave.nc other.nc
    [ "$(value bias_pressure <<<"$output") $(value max_phi <<<"$output")" = "0.5 0" ]
}

@test "pictures come in three formats" {
    coarse_ship
    sw-run -q --until 1 start.nc -o run.nc
    sw-probe -y 0.1 run.nc >cut.csv
    sw-plot run.nc --contours -o waves.png 2>messages
    sw-plot run.nc -x 0.2,0.5 -o sections.svg 2>>messages
    sw-plot run.nc -y 0.1 --points cut.csv -o cut.pdf 2>>messages
    [ ! -s messages ]
    head -c 4 waves.png | grep -q PNG
    grep -q '>hull<' sections.svg
    head -c 4 cut.pdf | grep -q '%PDF'
    refuses "end it in .png" sw-plot run.nc -o waves.jpg
}
