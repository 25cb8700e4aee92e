# Prints a group's figures beside the baseline, and exits with 1 if any fails. It follows figures.awk.
#
# A figure is worse if it is further from its ideal than the baseline is, by more than the scatter.
# The scatter is the range of the recorded runs, but no less than the figure's least scatter. A figure
# with no baseline must be within its tolerance of the ideal. One that is missing fails, unless the
# group lacked a file.

function distance(name, x) {
    if (ideal[name] ~ /^<=/)
        return larger(x - substr(ideal[name], 3), 0)
    if (ideal[name] ~ /^>=/)
        return larger(substr(ideal[name], 3) - x, 0)
    return larger(x - ideal[name], ideal[name] - x)
}

function allowance(name) {
    return larger(scatter[name], least_scatter[name])
}

# The verdicts that fail are those in capitals.
function verdict(name,    change) {
    if (fault(name))
        return fault(name)
    if (!(name in baseline))
        return distance(name, value[name]) <= tolerance[name] + 0 ? "new" : "NEW, OUTSIDE " tolerance[name]
    if (!is_number(baseline[name]) || !is_number(scatter[name]))
        return "BAD BASELINE"
    change = distance(name, value[name]) - distance(name, baseline[name])
    return change > allowance(name) ? "WORSE" : -change > allowance(name) ? "better" : "same"
}

function shown(x, digits) {
    return is_number(x) ? sprintf("%." digits "g", x) : x
}

function show(name, outcome) {
    printf ROW, name, shown(value[name], 4), ideal[name], name in baseline ? shown(baseline[name], 4) : "",
        name in baseline ? shown(allowance(name), 2) : "", outcome, reference[name]
    failures += outcome ~ /^[A-Z]/
}

END {
    ROW = "%-68s %10s %7s %10s %8s  %-6s  %s\n"
    printf ROW, "", "value", "ideal", "baseline", "scatter", "", "reference"
    for (i = 1; i <= computed_count; i++)
        show(computed[i], verdict(computed[i]))
    for (i = 1; i <= recorded_count; i++)
        if (!(recorded[i] in value))
            show(recorded[i], absent_count ? "skipped" : "MISSING")
    for (i = 1; i <= absent_count; i++)
        print "skipped what needs " absent[i] ", which is not in SW_DATA or not installed"
    if (!is_finished)
        print "The group stopped before its end."
    exit failures || !is_finished
}
