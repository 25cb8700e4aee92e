# The Wigley hull by the paper's second method.

sw-hull wigley | sw-panel2sdf -q | sw-fractions -q -o wigley.nc
for froude in 0.250 0.289 0.316 0.408; do
    tank=$SW_DATA/measured/wigley_profile_fr$froude.csv
    has "$tank" || continue
    sw-init -q --froude "$froude" wigley.nc -o start.nc
    on_all_cores sw-run -q --interface ls --body force start.nc -o "levelset-$froude.nc"
    figure "Wigley, level set and body force, Fr $froude: nrms" \
        "$(sw-compare --range 0.02:0.98 "$tank" "levelset-$froude.nc" | value nrms)" 0 0.15 "University of Tokyo"
done
