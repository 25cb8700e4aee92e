#!/bin/bash
# How the case files of release 2, and the figures beside them, were made: with the programs of
# 0cf6a23 on the PATH, in an empty folder. The clock stops each run, so another try stops elsewhere.
set -euo pipefail

sw-hull journee3 --stations 8 -o wigley.stl
sw-grid -x -1.5:3:20,fine=-0.1:1.1:0.14 -y 0:0.8:6,fine=0:0.06:0.03 -z -0.7:0.15:12,fine=-0.07:0.04:0.028 |
    sw-panel2sdf -g - wigley.stl | sw-fractions | sw-init --froude 0.35 --reynolds 3e6 -o start.nc
sw-run --free --tow 0.3:0 --wall-time 0.07 start.nc -o free-2.nc || [ $? = 1 ]
sw-run free-2.nc | sw-probe --summary | grep -E '^(cf|ct|sinkage) ' >free-2-ended.txt

# Oblique waves move it in heave, pitch and roll at once.
sw-hull ellipsoid --stations 8 --beam 0.5 --draught 0.15 -o ellipsoid.stl
sw-grid -x -2:3:18,fine=0:1:0.14 -y -1.5:1.5:12,fine=-0.25:0.25:0.125 -z -1:0.4:10,fine=-0.15:0.1:0.07 |
    sw-panel2sdf -g - ellipsoid.stl | sw-fractions | sw-init --froude 0.4 --waves regular:5:0.03:135 -o start.nc
sw-run --motion heave,pitch,roll --cog 0.5:-0.04 --wall-time 0.25 start.nc -o moving-2.nc || [ $? = 1 ]
sw-run --dt 0.01 --steps 40 moving-2.nc | sw-probe --motions | tail -n 41 >moving-2-continued.csv

for case in free-2 moving-2; do
    sw-probe --summary $case.nc >$case.txt
    gzip -9n $case.nc
done
