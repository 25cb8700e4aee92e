# The Wigley hull with no option but the Froude number.

sw-hull wigley | sw-panel2sdf -q | sw-fractions -q -o wigley.nc
for case in 0.250:0.07 0.289:0.07 0.316:0.055 0.408:0.07; do
    froude=${case%:*}
    tank=$SW_DATA/measured/wigley_profile_fr$froude.csv
    has "$tank" || continue
    sw-init -q --froude "$froude" wigley.nc -o start.nc
    on_all_cores sw-run -q start.nc --log log.csv -o "wigley-$froude.nc"
    figure "Wigley profile, Fr $froude: nrms" \
        "$(sw-probe --hull "wigley-$froude.nc" | sw-compare --range 0.02:0.98 "$tank" | value nrms)" \
        "v <= ${case#*:}" "University of Tokyo"
    figure "  most pressure iterations in a step" "$(cut -d, -f5 log.csv | sort -n | tail -n 1)" 'v <= 8' ""
done
