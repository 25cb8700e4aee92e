# Reads baseline.tsv, then one group's figures.tsv, for judge.awk and record.awk.
# The variable `group` names the group. Both files are kept by the figure's name.

BEGIN { FS = OFS = "\t" }

FILENAME == ARGV[1] && $1 == group {
    recorded[++recorded_count] = $2
    baseline[$2] = $3
    scatter[$2] = $4
    runs[$2] = $5
}

FILENAME == ARGV[2] && $1 == "figure" {
    if ($2 in value)
        is_repeated[$2] = 1
    else
        computed[++computed_count] = $2
    value[$2] = $3
    ideal[$2] = $4
    tolerance[$2] = $5
    reference[$2] = $6
    least_scatter[$2] = $7 == "" ? $5 / 10 : $7
}

FILENAME == ARGV[2] && $1 == "skipped" && !($2 in is_absent) {
    is_absent[$2] = 1
    absent[++absent_count] = $2
}

FILENAME == ARGV[2] && $1 == "finished" { is_finished = 1 }

function is_number(text) {
    return text ~ /^[-+]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?$/
}

# Why a computed figure can be neither judged nor recorded; or "".
function fault(name,    bound) {
    bound = ideal[name]
    sub(/^[<>]=/, "", bound)
    if (name in is_repeated)
        return "NAMED TWICE"
    return is_number(value[name]) && is_number(bound) && is_number(tolerance[name]) ? "" : "NOT A NUMBER"
}

function larger(a, b) {
    return a + 0 > b + 0 ? a + 0 : b + 0
}
