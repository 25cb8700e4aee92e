# Transport, reinitialisation and surface tension.

figure "reversing vortex, CLS: change in volume" "$(from_unit_test test_surface 'vortex volume' | sort -g | tail -n 1)" 0 1e-5 "none"
figure "reversing vortex, CLS: order of the shape error" "$(from_unit_test test_surface 'vortex order')" '>=2' 1 "the disc"
figure "flux integrals: order" "$(from_unit_test test_transport 'symmetric order')" '>=2' 0.05 "exact"
figure "flux integrals with the limiter, which clips crests: order" "$(from_unit_test test_transport 'upwind order')" '>=2' 0.15 "exact"
figure "Runge-Kutta: order in time" "$(time_order --interface ls --stepper rk3 --reinit-every 0)" '>=3' 0.2 "itself"
for degree in 1 3; do
    error=$(reinit_error 64 --degree $degree)
    figure "distorted sphere, degree $degree, 64 cells: mean error" "$error" 0 0.05 "in cells"
    figure "distorted sphere, degree $degree: order" "$(calc "1 + log($(reinit_error 32 --degree $degree) / $error) / log(2)")" '>=2' 0.05 ""
done

for method in cls ls; do
    for dimensions in 2 3; do
        figure "$method: Laplace pressure, $dimensions-D: error" "$(laplace $dimensions --interface $method)" 0 0.01 "exact"
    done
    for angle in 60 120; do
        figure "$method: drop on a wall at $angle degrees" "$(sessile_drop $angle 0.03 16 --interface $method)" $angle 5 "a circular cap"
    done
    if has "$SW_DATA/measured/capillary_wave_air_water.csv"; then
        figure "$method: capillary wave, 64 cells: rms error" "$(capillary_wave 64 --interface $method)" 0 0.03 "Prosperetti"
    fi
    if has "$SW_DATA/measured/rising_bubble_case1.csv"; then
        read -r speed height < <(rising_bubble 128 --interface $method)
        read -r peak last < <(awk -F, 'NR > 1 { if ($4 > peak) peak = $4; last = $3 } END { print peak, last }' \
            "$SW_DATA/measured/rising_bubble_case1.csv")
        figure "$method: rising bubble: error in peak speed" "$(calc "$speed / $peak - 1")" 0 0.01 "Hysing et al., computed"
        figure "$method: rising bubble: error in final height" "$(calc "$height / $last - 1")" 0 0.01 "the same"
    fi
done

if has "$SW_DATA/measured/dam_break_front.csv"; then
    example dam-break
    read -r mean worst < <(awk -F, '
        FNR == 1 { next } NR == FNR { t[n] = $1; front[n++] = $2; next }
        { for (i = 1; t[i] < $1; i++);
          error = (front[i - 1] + (front[i] - front[i - 1]) * ($1 - t[i - 1]) / (t[i] - t[i - 1])) / $2 - 1
          sum += error ^ 2; points++
          if (error ^ 2 > worst ^ 2) worst = error }
        END { print sqrt(sum / points), worst }' n=0 dam-break/front.csv "$SW_DATA/measured/dam_break_front.csv")
    figure "dam-break front: rms relative error" "$mean" 0 0.12 "Martin and Moyce"
    figure "dam-break front: largest relative error" "$worst" 0 0.12 "the same"
fi
