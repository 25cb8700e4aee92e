# The paper's case of the 5415, from examples/ddg5415.

has "$DDG_HULL" || return 0
example ddg5415 HULL="$(realpath "$DDG_HULL")" GRIDS="coarse ls-half" paper transom
figure "the paper's case, 256 x 64 x 64: steps" "$(summary ddg5415/coarse-run.nc steps)" '<=0' 400 ""
figure "the paper's case: bow crest" "$(tail -n +2 ddg5415/coarse-bow.csv | cut -d, -f3 | sort -g | tail -n 1)" 0.026 0.005 "that on the fine grid; not measured"
transom_figures "the paper's case" ddg5415/coarse-run.nc
figure "at Fr 0.15: height of the water at the transom" "$(height_at ddg5415/slow-run.nc 1.005 0)" '>=0' 0.002 "its edge is at -0.0039"
figure "its level-set grid at half size: time reached" "$(summary ddg5415/ls-half-run.nc time)" 0.76 0 ""
