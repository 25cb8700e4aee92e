# The observed order of cp on three grids, coarse to fine, and the finest one's uncertainty as
# Roache's grid convergence index. Each line has cp second and the resolution last.
{
    cp[NR] = $2
    cells[NR] = $NF
    printf "resolution %d: cp %.4e\n", $NF, $2
}

function abs(x) { return x < 0 ? -x : x }

# The ratio of the two changes that an error of order p would give.
function changes(p) { return (cells[1] ^ -p - cells[2] ^ -p) / (cells[2] ^ -p - cells[3] ^ -p) }

END {
    if (NR != 3) {
        print "give three RESOLUTIONS" >"/dev/stderr"
        exit 2
    }
    first = cp[2] - cp[1]
    second = cp[3] - cp[2]
    if (first * second <= 0 || first / second <= changes(0.1)) {
        spread = abs(first) > abs(second) ? abs(first) : abs(second)
        print "order: none, as the changes do not fall steadily"
        printf "uncertainty: %.1f %% (three times the larger change)\n", 300 * spread / abs(cp[3])
        exit
    }
    for (p = 0.1; p < 8 && changes(p) < first / second; p += 0.01);
    printf "order: %.2f\n", p
    # The scheme is second order, so a higher observed order is not trusted.
    error = second / ((cells[3] / cells[2]) ^ (p < 2 ? p : 2) - 1)
    printf "extrapolated: cp %.4e\nuncertainty: %.1f %%\n", cp[3] + error, 125 * abs(error / cp[3])
}
