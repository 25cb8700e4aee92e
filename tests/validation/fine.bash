# The 5415 at Fr 0.41 on two fine grids: the paper's, and one refined at the bow.

has "$DDG_HULL" || return 0
example ddg5415 HULL="$(realpath "$DDG_HULL")" GRIDS=fine paper
transom_figures "the paper's case, 512 x 128 x 128" ddg5415/fine-run.nc
speed_figure "the paper's case, 512 x 128 x 128: largest speed" "$(top_speed ddg5415/fine-steps.csv)"

sw-grid -q -x -1:2.5,fine=-0.01:0.2:0.001,growth=1.15 -y 0:1.5,fine=0:0.07:0.001,growth=1.2 \
    -z -1:0.2,fine=-0.005:0.04:0.001,growth=1.2 | ddg_hull -g - | sw-init -q --froude 0.41 -o bow-start.nc
on_all_cores sw-run -q --until 1 --log bow.csv bow-start.nc -o bow.nc
figure "cells of 0.001 at the bow: time reached" "$(summary bow.nc time)" 1 0 ""
speed_figure "cells of 0.001 at the bow: largest speed" "$(top_speed bow.csv)"
