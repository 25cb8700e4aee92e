# The paper's spray sheet to t = 17.5: the largest change in mass, in per cent.

spray() {
    example spray-sheet "$@" && sed -n 's/^Largest change in mass: -\?\(.*\) %/\1/p' spray-sheet.log
}
figure "spray sheet, CLS, 512 x 512: mass, per cent" "$(spray N=512)" 'v < 0.01' "none"
figure "  pressure iterations a step" "$(awk -F, 'NR > 1 { sum += $5 } END { print sum / (NR - 1) }' spray-sheet/cls-512.csv)" 'v < 8' ""
coarse=$(spray N=128 INTERFACE=ls)
figure "  level set, 128 x 128" "$coarse" 'v >= 0' "none"
figure "  level set, 256 x 256" "$(spray N=256 INTERFACE=ls)" "v < ${coarse:-0}" "falls with the grid"
