# KCS and the 5415, held as they were for their wave measurements, on three grids.

read -ra hull < <(ship kcs)
has "$DDG_HULL" "${hull[-1]}" "$SW_DATA"/measured/{kcs_profile_fr0.26,ddg5415_profile_fr0.28}.csv || return 0
for resolution in 96 68 48; do
    PLACING="--resolution $resolution" side_by_side tow "kcs-$resolution" kcs 0.26 1.4e7
    PLACING="--resolution $resolution --sinkage 0.00182 --trim -0.108" side_by_side tow "ddg5415-$resolution" 5415 0.28 1.19e7
done
wait

for name in kcs ddg5415; do
    cts=$(for resolution in 48 68 96; do value ct <"$name-$resolution.txt"; done | xargs)
    figure "$name at 48, 68 and 96 cells: band of ct" \
        "$(xargs -n 1 <<<"$cts" | sort -g | xargs | awk 'NF == 3 { print ($3 - $1) / $2 }')" 0 0.04 "$cts"
    figure "$name at 96 cells, hull profile: nrms" "$(profile_score "$name-96.nc" "$SW_DATA/measured/$name"_profile_*.csv)" 0 0.04 "the tank"
    for tank in "$SW_DATA/measured/$name"_cut_*.csv; do
        figure "$(basename "$tank" .csv) at 96 cells: nrms" "$(cut_score "$name-96.nc" "$tank")" 0 0.07 "the tank"
    done
done
