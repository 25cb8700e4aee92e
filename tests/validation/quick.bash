# Every regime of the time step, on coarse grids, in a few minutes and with no file from SW_DATA.
# The tolerances suit these grids; the other groups measure the method's accuracy.

# The figures of a run to its steady state. steady_figures LABEL NAME, for NAME.nc and its log NAME.csv
steady_figures() {
    figure "$1: settled" "$(summary "$2.nc" settled)" 1 0 ""
    figure "$1: friction" "$(calc "$(summary "$2.nc" cf) / $(summary "$2.nc" cf_ittc)")" 1 0.1 "over the ITTC 1957 line"
    speed_figure "$1: largest speed" "$(top_speed "$2.csv")"
}

# ratio NAME CASE CASE: a row of the first one's summary over that of the second.
ratio() {
    calc "$(summary "$2" "$1") / $(summary "$3" "$1")"
}

# 1 if a case came from a coarser grid, and otherwise 0.
was_sequenced() {
    ncdump -h "$1" | grep -c ':taken_over_at = '
}

# The longest time step on a log's last grid, over an ordinary one from near its end. The clock is
# wound back when a run comes to that grid.
step_lengthening() {
    awk -F, 'NR > 1 { if ($2 < time) most = 0; if ($3 > most) most = $3; time = $2; dt[NR] = $3 }
        END { print most / dt[NR - 5] }' "$1"
}

# No stream: the leapfrog step.
read -r period loss < <(standing_wave 32 0 1)
figure "standing wave: error in period" "$period" 0 0.01 "linear theory"
figure "standing wave: amplitude lost a period" "$loss" 0 0.01 "none"
read -r change _ < <(dam_break 16)
figure "3-D dam break: change in volume" "$change" 0 1e-4 "none"

# Time-accurate in a stream.
read -r period loss < <(standing_wave 32 1 0.4)
figure "standing wave in a stream: error in period" "$period" 0 0.01 "linear theory"
figure "standing wave in a stream: amplitude lost a period" "$loss" 0 0.02 "none"
figure "sphere's added mass" "$(added_mass 0.08)" 0.5 0.025 "potential flow"
figure "flat plate, Re 2e7, at 22 degrees: friction" "$(flat_plate 2e7 32 0.3 0.4)" 1 0.04 "over Schoenherr's"

# The default run of a viscous ship, on a grid just large enough for grid sequencing and long steps.
froude=0.316
sw-hull wigley --stations 32 -o wigley.stl
sw-panel2sdf -q --froude $froude --resolution 44 wigley.stl | sw-fractions -q -o wigley.nc
sw-init -q --froude $froude --reynolds 3.5e6 wigley.nc -o start.nc
sw-run -q --average-from 3.5 --log accurate.csv start.nc -o accurate.nc
sw-run -q --log fixed.csv start.nc -o fixed.nc
sw-run -q --free --log free.csv start.nc -o free.nc
steady_figures "Wigley, time-accurate" accurate
steady_figures "Wigley, fixed" fixed
steady_figures "Wigley, free" free
figure "Wigley, time-accurate: cw" "$(summary accurate.nc cw)" 1.53e-3 0.3e-3 "University of Tokyo"
figure "Wigley, fixed: cw" "$(summary fixed.nc cw)" 1.53e-3 0.3e-3 "University of Tokyo"
figure "Wigley, fixed: ct" "$(ratio ct fixed.nc accurate.nc)" 1 0.02 "over the time-accurate run's"
sw-probe --hull accurate.nc -o profile.csv
figure "Wigley, fixed: nrms of the hull profile" "$(profile_score fixed.nc profile.csv)" 0 0.02 "the time-accurate run"
figure "Wigley, fixed: began on a coarser grid" "$(was_sequenced fixed.nc)" 1 0 ""
figure "Wigley, free: began on a coarser grid" "$(was_sequenced free.nc)" 1 0 ""
figure "Wigley, fixed: longest time step" "$(step_lengthening fixed.csv)" '>=2' 0.8 "over an ordinary one; gravity limits it"
# The hull sinks until its waterplane, of area 2 B L / 3, makes up the lift that the fixed hull lacks.
figure "Wigley, free: sinkage" "$(calc "$(summary free.nc sinkage) * 0.1 * 2 / 3 / \
    ($(summary fixed.nc displacement) - $(summary fixed.nc fz) * $froude ^ 2)")" 1 0.15 "over that by the fixed hull's lift"

# The same on two ranks.
on_ranks 2 sw-run -q --free start.nc -o two.nc </dev/null
figure "Wigley, free, on two ranks: ct" "$(ratio ct two.nc free.nc)" 1 0.01 "over one rank's"
figure "Wigley, free, on two ranks: sinkage" "$(ratio sinkage two.nc free.nc)" 1 0.02 "over one rank's"
sw-panel2sdf -q --resolution 24 wigley.stl | sw-fractions -q | sw-init -q --froude $froude -o coarse.nc
figure "Wigley, time-accurate, on two ranks: elevation" "$(rank_spread coarse.nc 100 2)" 0 1e-3 "one rank, over the wave height"

# A faster ship, for which gravity allows longer steps. It is sunk so that its transom, where the Kutta
# condition acts, is over a cell deep.
sw-hull combatant --stations 32 | sw-panel2sdf -q --froude 0.45 --resolution 32 --sinkage 0.008 | sw-fractions -q |
    sw-init -q --froude 0.45 --reynolds 1e7 -o transom-start.nc
sw-run -q --log transom.csv transom-start.nc -o transom.nc
sw-run -q --average-from 3.5 transom-start.nc -o transom-accurate.nc
steady_figures "combatant" transom
figure "combatant: began on a coarser grid" "$(was_sequenced transom.nc)" 1 0 ""
figure "combatant: longest time step" "$(step_lengthening transom.csv)" '>=2' 0.5 "over an ordinary one" 0.2
figure "combatant: ct" "$(ratio ct transom.nc transom-accurate.nc)" 1 0.03 "over the time-accurate run's"
figure "combatant: height of the water just astern" "$(height_at transom.nc 1.01 0)" '<=-0.0122' 0.01 \
    "the edge of a dry transom"

# Double-body flow.
figure "Wigley, double-body, inviscid: cp" "$(lid_drag --resolution 48 wigley.stl)" 0 0.12e-3 "d'Alembert"
sw-init -q --lid --reynolds 3.5e6 wigley.nc | sw-run -q --log double.csv -o double.nc
steady_figures "Wigley, double-body" double

# Incoming waves.
read -r strays ripple < <(wave_train 32 1 0.3 20)
figure "a wave over ten lengths of a stream: change in height" "$strays" 0 0.03 "Stokes's"
figure "a wave over ten lengths of a stream: share reflected" "$ripple" 0 0.03 "none"

# A moving hull in waves. Journee (1992) measured these at Fr 0.3, in waves of 1.25 L.
RESOLUTION=24 journee calm 0.3 0 --motion heave,pitch --cog 0.5:-0.00583
RESOLUTION=24 journee waves 0.3 1.25 --motion heave,pitch --cog 0.5:-0.00583
heave=$(value heave_rao <waves.txt) pitch=$(value pitch_rao <waves.txt)
added=$(calc "(($(value fx <waves.txt)) - $(value fx <calm.txt)) * 0.3 ^ 2 / (0.0067 * 0.1) ^ 2") # over rho g a^2 B^2 / L
figure "Journee's hull in head waves: heave" "$(calc "$heave / 1.33")" 1 0.2 "over the tank's"
figure "Journee's hull in head waves: pitch" "$(calc "$pitch / 2.2")" 1 0.2 "over the tank's"
figure "Journee's hull in head waves: added resistance" "$(calc "$added / 21.7")" 1 0.35 "over the tank's"

# A moving hull with no stream, free and forced.
read -r heel period < <(rolling_box 16)
figure "a barge's heel under an offset weight" "$heel" 1 0.05 "over the wall-sided formula's"
figure "a barge's period of roll" "$period" 1 0.05 "over that by a forced run"

# The level set, with the body force and with Runge-Kutta steps.
sw-run -q --interface ls --body force coarse.nc -o force.nc
figure "Wigley, level set and body force: nrms of the hull profile" "$(profile_score force.nc profile.csv)" 0 0.2 \
    "cut cells on the finer grid" 0.04 # rounding alone has moved it by 0.015
figure "level set, Runge-Kutta: order in time" "$(time_order --interface ls --stepper rk3 --reinit-every 0)" '>=3' 0.2 "itself"

# Surface tension. The bubble is the first case of Hysing et al. (2009).
for method in cls ls; do
    mkdir $method && cd $method || return
    figure "$method: error in a drop's pressure" "$(laplace 2 --interface $method)" 0 0.01 "Laplace"
    figure "$method: drop on a wall at 60 degrees" "$(sessile_drop 60 0.03 12 --interface $method)" 60 5 "a circular cap"
    read -r speed height < <(rising_bubble 32 --interface $method)
    figure "$method: rising bubble's peak speed" "$(calc "$speed / 0.2417")" 1 0.02 "over Hysing's"
    figure "$method: rising bubble's final height" "$(calc "$height / 1.0817")" 1 0.02 "over Hysing's"
    cd ..
done
