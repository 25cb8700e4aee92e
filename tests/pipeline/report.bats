#!/usr/bin/env bats
# What sw-report refuses to put together, and outputs on a full disk.
load common

# short_run MESH "PLACING" "FLOW" OPTION...: a few steps are enough to be told apart.
short_run() {
    # shellcheck disable=SC2086
    sw-panel2sdf -q --resolution 8 $2 "$1" 2>/dev/null | sw-fractions -q 2>/dev/null |
        sw-init -q --length 4m --froude 0.3 $3 2>/dev/null | sw-run -q --steps 3 "${@:4}" 2>/dev/null
}

# warns TEXT COMMAND...
warns() {
    exits 0 "${@:2}"
    grep -q "warning: .*$1" <<<"$output"
}

@test "runs of different hulls are refused, and one hull at any attitude is not" {
    sw-hull combatant --stations 16 -o hull.stl
    sw-hull combatant --stations 16 --beam 0.1301 -o wide.stl
    sw-hull combatant --stations 16 --freeboard 0.06 -o tall.stl
    sw-hull -q --info hull.stl -o hull.txt
    short_run hull.stl "" "" -o level.nc
    short_run hull.stl "--sinkage 0.01 --trim 2 --heel 10 --drift 5" "" --motion heave,pitch,roll --cog 0.5:-0.03 --steps 15 -o moved.nc
    warns "its heel or its drift" sw-report --hull hull.txt level.nc moved.nc
    short_run wide.stl "" "" -o other.nc
    refuses "other.nc: is of another hull or loading than level.nc" sw-report level.nc other.nc
    refuses "than hull.txt" sw-report --hull hull.txt other.nc
    short_run hull.stl "--bow -x" "" -o other.nc
    refuses "its LCB" sw-report level.nc other.nc
    short_run hull.stl "--waterline 0.001" --lid -o other.nc
    refuses "another hull or loading" sw-report --ship-length 100m --lid other.nc level.nc
    short_run tall.stl "" "--water sea" -o other.nc
    warns "differs above the water" sw-report level.nc other.nc
    [[ $output == *"in its water"* ]]
    refuses "would replace" sw-report --hull hull.txt level.nc -o hull.txt
}

@test "a run that has not finished is never given as settled" {
    sw-hull wigley --stations 8 | sw-panel2sdf -q --resolution 8 --froude 0.3 | sw-fractions -q |
        sw-init -q --length 4m --froude 0.3 | sw-run -q -o run.nc
    [ "$(sw-report run.nc | awk -F, 'NR == 2 { print $11 }')" = 1 ]
    exits 1 sw-run --until 100 --wall-time 1e-9 run.nc -o run.nc
    [ "$(sw-report run.nc | awk -F, 'NR == 2 { print $11 }')" = 0 ]
    warns "has not finished" sw-report run.nc
}

@test "a warning that comes of reading a run is on the page" {
    sw-hull wigley --stations 8 -o hull.stl
    short_run hull.stl "--resolution 10 --froude 0.5 --width 0.5" "--froude 0.5" --steps 1000 --until 1.5 -o run.nc
    ncap2 -O -h -s 'phi=phi+0.05f*sin(4*x)' run.nc stirred.nc
    sw-run -q --steps 0 stirred.nc -o run.nc
    sw-report run.nc -o report.html
    grep -q "<li>run.nc: cw is left out" report.html
}

@test "--calm takes only a run that differs in having no waves" {
    local waves="--waves regular:1.5:0.005" free=(--motion "heave,pitch" --wall slip)
    local report=(sw-report --seakeeping --hull hull.txt sea.nc --calm)
    sw-hull wigley --stations 8 -o hull.stl
    sw-hull -q --info hull.stl -o hull.txt
    short_run hull.stl "$waves" "$waves" "${free[@]}" -o sea.nc
    short_run hull.stl "$waves" "" "${free[@]}" -o calm.nc
    [ -n "$("${report[@]}" calm.nc | awk -F, 'NR == 2 { print $5 }')" ]
    refuses "is a run in waves" "${report[@]}" sea.nc
    refuses "second calm run" "${report[@]}" calm.nc --calm calm.nc
    short_run hull.stl "" "" --wall slip -o calm.nc
    refuses "free or fixed" "${report[@]}" calm.nc
    short_run hull.stl "" "" --motion heave,pitch -o calm.nc
    refuses "turbulent or slips" "${report[@]}" calm.nc
    short_run hull.stl "--depth 0.3" "" "${free[@]}" -o calm.nc
    refuses "depth or the width" "${report[@]}" calm.nc
    short_run hull.stl "--resolution 10" "" "${free[@]}" -o calm.nc
    warns "another resolution" "${report[@]}" calm.nc
    short_run hull.stl "" "--froude 0.4" "${free[@]}" -o calm.nc
    warns "is not used" "${report[@]}" calm.nc

    # With no run in calm water, the page still shows those in waves, and why the others failed.
    printf 'sw-run: warning: it is <low>\nsw-run: it sank\n' >gone-messages.txt
    sw-report gone.nc sea.nc -o report.html
    grep -q "<h2>In waves" report.html
    grep -q "gone.nc: it is &#60;low" report.html
    grep -q "gone.nc is missing.*it sank" report.html
}

# A limit on the size of files fails a write just as a full disk does. with_room KILOBYTES COMMAND...
with_room() {
    (ulimit -f "$1" && exec "${@:2}")
}

@test "an output that the disk has no room for is an error, and leaves the old one" {
    sw-hull wigley --stations 4 -o hull.stl
    short_run hull.stl "" "" -o run.nc
    for file in old.{png,svg,pdf,html,vtp,vtr}; do
        echo old >"$file"
    done
    refuses "old.png: File too large" with_room 8 sw-plot --forces run.nc -o old.png
    refuses "old.svg: File too large" with_room 8 sw-plot --forces run.nc -o old.svg
    refuses "old.pdf: File too large" with_room 8 sw-plot --forces run.nc -o old.pdf
    refuses "File too large" with_room 8 sw-plot run.nc -o old.png
    refuses "File too large" with_room 8 sw-hull --plot old.png hull.stl
    refuses "File too large" with_room 8 sw-report run.nc -o old.html
    refuses "File too large" with_room 1 sw-export run.nc -o old.vtp
    refuses "File too large" with_room 8 sw-export run.nc -o old.vtr
    [ "$(sort -u old.*)" = old ]
    printf '\x89PNG\r\n\x1a\n cut off' >cut.png
    refuses "cut short" sw-report --lines cut.png run.nc -o old.html
}
