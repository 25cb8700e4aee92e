# Prints baseline.tsv with a group's figures recorded in it. It follows figures.awk.
#
# If `how` is "again", they count as one more run; otherwise they replace the group's rows. A row's
# value is the middle of the range of its runs, and its scatter is the width of that range. A row that
# was not computed is dropped only if the group is recorded anew and lacked no file.

FILENAME == ARGV[1] && FNR == 1 { print; next }
FILENAME == ARGV[1] && $1 < group { print }
FILENAME == ARGV[1] && $1 > group { later = later $0 "\n" }

function record(name,    low, high, count) {
    low = high = value[name]
    count = 1
    if (how == "again" && name in baseline) {
        low = -larger(-low, scatter[name] / 2 - baseline[name])
        high = larger(high, baseline[name] + scatter[name] / 2)
        count += runs[name]
    }
    printf "%s\t%s\t%.10g\t%.6g\t%d\n", group, name, (low + high) / 2, high - low, count
}

END {
    if (!is_finished)
        exit 1
    for (i = 1; i <= computed_count; i++) {
        if (fault(computed[i]))
            exit 1
        record(computed[i])
    }
    for (i = 1; i <= recorded_count; i++) {
        name = recorded[i]
        if (name in value)
            continue
        if (how == "again" && !absent_count)
            exit 1
        if (absent_count)
            print group, name, baseline[name], scatter[name], runs[name]
    }
    printf "%s", later
}
