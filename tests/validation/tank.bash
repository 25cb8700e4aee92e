# The towing tank: drift, heel, shallow water and catamarans.

read -ra hull < <(ship kvlcc2)
if has "${hull[-1]}" "$SW_DATA/measured/kvlcc2m_drift.csv"; then
    for angle in 12 -12 6 3; do
        PLACING="--drift $angle" side_by_side tow "drift$angle" kvlcc2 0.1424 3.945e6
    done
    wait
    # In the ship's axes, and as the tank has them: over rho U^2 L T / 2, with T = 0.065 L.
    side_force() {
        calc "($(value fy <"drift$1.txt") * cos($1 * pi / 180) + $(value fx <"drift$1.txt") * sin($1 * pi / 180)) / 0.0325"
    }
    yaw_moment() {
        calc "-($(value mz <"drift$1.txt")) / 0.0325"
    }
    while IFS=, read -r angle force _ moment; do
        figure "KVLCC2 at $angle degrees: error in side force" "$(calc "$(side_force "$angle") / $force - 1")" 0 0.2 "$force, NMRI"
        figure "KVLCC2 at $angle degrees: error in yaw moment" "$(calc "$(yaw_moment "$angle") / $moment - 1")" 0 0.1 "$moment"
    done < <(tail -n +3 "$SW_DATA/measured/kvlcc2m_drift.csv" | tr -d '\r')
    figure "KVLCC2 at -12 degrees over +12: side force" "$(calc "$(side_force -12) / $(side_force 12)")" -1 0.02 "-1"
    figure "KVLCC2 at -12 degrees over +12: yaw moment" "$(calc "$(yaw_moment -12) / $(yaw_moment 12)")" -1 0.02 "-1"
fi

figure "a barge heeled 15 degrees: righting moment" "$(righting_moment 15 64)" 1 0.02 "over the wall-sided formula's"

sw-hull wigley -o one.stl
{ shift_stl 0 0.15 0 <one.stl && shift_stl 0 -0.15 0 <one.stl; } >two.stl
wigleys() {
    sw-panel2sdf -q --froude 0.35 "${@:2}" | sw-fractions -q | sw-init -q --froude 0.35 --reynolds 5e6 | sw-run -q -o "$1.nc"
}
PLACING="--depth 0.0818 --width 1.76" side_by_side tow shallow dtc 0.1395 3e6 --free
side_by_side wigleys wide --twin 2 one.stl
side_by_side wigleys twin --twin 0.3 one.stl
side_by_side wigleys two two.stl
side_by_side wigleys one one.stl
wait
figure "a twin's drag over that of two hulls in a mesh" "$(calc "$(summary twin.nc fx) / $(summary two.nc fx)")" 1 0.01 1
figure "a twin's drag two lengths apart, over twice one hull's" "$(calc "$(summary wide.nc fx) / 2 / $(summary one.nc fx)")" 1 0.03 1
has "$OPENFOAM_GEOMETRY/DTC-scaled.stl.gz" || return 0
figure "the DTC in shallow water: error in sinkage" "$(calc "$(value sinkage <shallow.txt) / 0.00167 - 1")" 0 0.2 "0.00167, Flanders Hydraulics"
