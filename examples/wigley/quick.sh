#!/bin/bash
# A Wigley profile at Fr 0.316 in a few seconds of one core: a small grid that is fine only along the
# hull, and a run just long enough for the waves there.        usage: quick.sh wigley.stl tank.csv
set -euo pipefail
sw-grid -q -x -0.6:1.8,fine=-0.04:1.04:0.02,growth=1.3 -y 0:0.8,fine=0:0.06:0.0085,growth=1.22 \
    -z -0.6:0.1,fine=-0.0125:0.0225:0.005,growth=1.25 |
    sw-panel2sdf -q -g - "$1" | sw-fractions -q | sw-init -q --froude 0.316 |
    sw-run -q --average-from 1.2 --until 3.7 | sw-compare --range 0.02:0.98 "$2"
