# The paper's spray sheet to t = 17.5: the largest change in mass, in per cent.

spray() {
    example spray-sheet "$@" && sed -n 's/^Largest change in mass: -\?\(.*\) %/\1/p' spray-sheet.log
}
figure "spray sheet, CLS, 512 x 512: mass, per cent" "$(spray N=512)" 0 0.01 "none"
figure "spray sheet, CLS, 512 x 512: pressure iterations a step" "$(awk -F, 'NR > 1 { sum += $5 } END { print sum / (NR - 1) }' spray-sheet/cls-512.csv)" 0 8 ""
# The flow is chaotic, so rounding alone changes which ligaments the level set loses.
coarse=$(spray N=128 INTERFACE=ls) fine=$(spray N=256 INTERFACE=ls)
figure "spray sheet, level set, 128 x 128: mass, per cent" "$coarse" 0 1 "none" 0.5
figure "spray sheet, level set, 256 x 256: mass, per cent" "$fine" 0 1 "none" 0.5
figure "spray sheet, level set: growth in that with the grid" "$(calc "($fine) - ($coarse)")" '<=0' 0 "none" 1
