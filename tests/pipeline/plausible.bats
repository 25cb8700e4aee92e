#!/usr/bin/env bats
# Runs that leave what a ship can do stop or warn, and the warning stays in the case.
load common

# wigley FROUDE RESOLUTION GRID_OPTION...: as start.nc.
wigley() {
    sw-hull wigley --stations 48 | sw-panel2sdf -q --froude "$1" --resolution "$2" "${@:3}" 2>/dev/null |
        sw-fractions -q | sw-init -q --froude "$1" -o start.nc
}

# keeps CASE TEXT: the summary repeats that warning, and leaves its figures in summary.txt.
keeps() {
    sw-probe --summary "$1" >summary.txt 2>warnings.txt
    grep "warning: .*$2" warnings.txt
}

@test "a hull that squats to the bottom is aground, and has not settled" {
    skip_if_sanitized
    wigley 0.2 12 --depth 0.066
    sw-run -q --free start.nc -o run.nc
    keeps run.nc "has run aground"
    [ "$(value settled <summary.txt)" = 0 ]
    near "$(value sinkage <summary.txt) + abs($(value trim <summary.txt)) * pi / 360" "0.066 - 0.0625" 1e-4
}

@test "a wild trim or a deck under water is warned of, and a hull that pitches over is stopped" {
    wigley 0.3 12
    sw-run -q --free --until 2 start.nc -o sound.nc 2>sound.txt
    exits 1 grep -E "trim|stern|unstable" sound.txt
    sw-run -q --free --cog 0.36 --until 3.5 start.nc -o run.nc
    keeps run.nc "degrees, bow down"
    holds "$(value trim <summary.txt) < -5"
    keeps run.nc "bow or stern under still water"

    box_stl 0 1 -0.3 0.3 -0.6 0.6 | sw-panel2sdf -q --resolution 8 --trim 40 | sw-fractions -q | sw-init -q --stream 0 --froude 1 -o box.nc
    exits 1 sw-run -q --free --cog 0.9:0.5 --until 30 box.nc -o over.nc
    [[ $output == *"has pitched over"* ]]
    holds "$(summary over-last-good.nc trim) < 90"
}

@test "a negative GM is told before the first step, and a capsize when it comes" {
    # For the Wigley hull KB is 5/8 of the draught, and BM is 3 B^2 / 35 T.
    wigley 0.3 12 --whole
    sw-run -q --motion roll --displacement 0.0027778 --steps 0 start.nc -o run.nc
    keeps run.nc "transverse metacentric height"
    near "$(sed -n 's/.*GM is \([-0-9.e]*\) L.*/\1/p' warnings.txt)" "3 * 0.01 / 35 / 0.0625 - 3 / 8 * 0.0625" 3e-4
    sw-run -q --motion roll --cog 0.5:-0.015 --steps 0 start.nc -o stable.nc 2>stable.txt
    exits 1 grep unstable stable.txt

    floating_box 0.1 8 --whole --heel 50
    sw-run -q --motion heave,roll --cog 0.5:0.15 --until 1.5 box.nc -o over.nc
    keeps over.nc "has capsized"
}

@test "near the critical speed of shallow water or a canal a run has not settled" {
    skip_if_sanitized
    wigley "$(calc "0.93 * sqrt(0.15)")" 12 --depth 0.15
    sw-run -q start.nc -o run.nc
    keeps run.nc "depth Froude number of 0.93"
    [ "$(value settled <summary.txt)" = 0 ]
    # With a blockage of 0.046 Schijf's first limit is at a depth Froude number of 0.74.
    wigley "$(calc "0.76 * sqrt(0.15)")" 12 --depth 0.15 --width 0.6
    sw-run -q --steps 0 start.nc -o run.nc
    keeps run.nc "critical one for this canal"
    wigley "$(calc "0.72 * sqrt(0.15)")" 12 --depth 0.15 --width 0.6
    sw-run -q --steps 0 start.nc -o run.nc 2>below.txt
    exits 1 grep critical below.txt
}

@test "in a canal the waves astern hold nearly all of an inviscid hull's drag, and never more" {
    skip_if_sanitized
    wigley 0.5 20 --width 0.5
    sw-run -q start.nc | sw-probe --summary >summary.txt
    near "$(value cw <summary.txt) / $(value cp <summary.txt)" 0.92 0.08
    sw-run -q start.nc --until 1.5 -o early.nc
    ncap2 -O -h -s 'phi=phi+0.05f*sin(4*x)' early.nc stirred.nc
    sw-run -q --steps 0 stirred.nc -o run.nc
    keeps run.nc "cw is left out"
    exits 1 value cw <summary.txt
}
