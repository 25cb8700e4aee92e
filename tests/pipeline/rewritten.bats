#!/usr/bin/env bats
# Case files that NCO, CDO or xarray have rewritten give the same answer, or status 2 and the cause.
load common

setup_file() {
    cd "$BATS_FILE_TMPDIR" || return
    sw-hull combatant --stations 16 | sw-panel2sdf -q --resolution 8 | sw-fractions -q |
        sw-init -q --froude 0.5 --reynolds 5e6 | sw-run -q --until 0.6 --average-from 0.3 -o run.nc 2>/dev/null
    sw-grid -q -x -1:2:12 -y 0:1:6 -z -1:0.2:9 -o grid.nc
    sw-hull wigley --stations 8 -o hull.stl
    sw-probe --hull run.nc -o profile.csv 2>/dev/null
    for reader in "${READERS[@]}"; do
        "$reader" run.nc >"$reader.txt" 2>/dev/null
    done
}

# Each tool that reads a case, down to some numbers.
READERS=(profile wake figures running cutting starting seeding resetting placing scoring drawing)
profile() { sw-probe --hull "$1" && sw-probe --instant -y 0.2 "$1"; }
wake() { sw-probe --wake 1.1 "$1"; }
figures() { sw-probe --summary "$1" -o rows && grep -E '^(time|liquid_volume|displacement|fx|cf|cw) ' rows; }
running() { sw-run -q --steps 2 "$1" -o next.nc && figures next.nc && sw-probe --hull next.nc; }
cutting() { sw-fractions -q "$1" | sw-probe --summary; }
starting() { sw-init -q --froude 0.3 "$1" | sw-run -q --steps 1 | sw-probe --forces | cut -d, -f1,2,4; }
seeding() { sw-init -q --from "$1" "$BATS_FILE_TMPDIR/grid.nc" | sw-probe -y 0.2; }
resetting() { sw-reinit -q "$1" | sw-probe --instant -y 0.2; }
placing() { sw-panel2sdf -q -g "$1" "$BATS_FILE_TMPDIR/hull.stl" | sw-fractions -q | sw-probe --summary; }
scoring() { sw-compare "$BATS_FILE_TMPDIR/profile.csv" "$1" | grep -E '^nrms '; }
drawing() { sw-plot --hull "$1" -o picture.svg && grep -c '<text' picture.svg; }

# agrees CASE [READER=CAUSE...]: each reader gives the first numbers again, but for those named.
# Packing loses digits, so they may differ by the share SHARE, and by 1e-4: a 300th of a cell.
agrees() {
    local reader cause
    for reader in "${READERS[@]}"; do
        cause=$(printf '%s\n' "${@:2}" | sed -n "s/^\($reader\|all\)=//p")
        if [ -n "$cause" ]; then
            refuses "$cause" "$reader" "$1"
            continue
        fi
        "$reader" "$1" >found 2>said || { cat said && false; }
        paste <(tr ', ' '\n' <"$BATS_FILE_TMPDIR/$reader.txt") <(tr ', ' '\n' <found) | awk -v what="$1 $reader" -v share="${SHARE:-0}" '
            $1 != $2 && (NF != 2 || ($1 - $2) ^ 2 > (share * $1) ^ 2 + (share ? (what ~ /wake|scoring/ ? 1e-6 : 1e-8) : 0)) {
                print what, NR, $0; exit 1 }'
    done
}

@test "NCO: reversed and permuted dimensions" {
    ncpdq -a -x,-xyz "$BATS_FILE_TMPDIR/run.nc" centres.nc
    agrees centres.nc
    ncpdq -a x,-xf,-y,yf,-z,-zf,load_column,load_record "$BATS_FILE_TMPDIR/run.nc" all.nc
    agrees all.nc
    # A user's own variable is turned with the grid.
    # shellcheck disable=SC2016
    ncap2 -s 'mine[$z,$x]=x+10*z' all.nc mine.nc
    sw-fractions -q mine.nc -o out.nc
    ncap2 -O -v -s 'gap=abs(mine-x-10*z).max()' out.nc gap.nc
    near "$(ncks -H -C -s '%g' -v gap gap.nc)" 0 1e-12
    on_ranks 2 sw-run -q --steps 2 all.nc -o two.nc
    sw-run -q --steps 2 "$BATS_FILE_TMPDIR/run.nc" | sw-compare --tolerance 1e-4 two.nc
}

@test "NCO: packing, which the forces do not survive, and unpacking again" {
    local SHARE=0.01
    ncpdq -P all_new "$BATS_FILE_TMPDIR/run.nc" packed.nc
    agrees packed.nc {figures,running}="load_history is packed"
    ncpdq -U packed.nc unpacked.nc
    agrees unpacked.nc {figures,running}="load_history has been rounded"
}

@test "NCO: other types, and another dimension" {
    ncpdq -M dbl_flt "$BATS_FILE_TMPDIR/run.nc" single.nc
    ncecat -u member single.nc stacked.nc
    SHARE=0.01 agrees stacked.nc
}

@test "NCO: what has lost something is refused with the cause" {
    cp "$BATS_FILE_TMPDIR/run.nc" .
    while IFS='|' read -r cause reader command; do
        # shellcheck disable=SC2086
        $command -O run.nc edited.nc 2>/dev/null
        refuses "$cause" "$reader" edited.nc
    done <<END
whole numbers|wake|ncap2 -s liquid_fraction=short(liquid_fraction)
8 bits|wake|ncpdq -M flt_byt
in the group|profile|ncks -G run
do not lie between their faces|profile|ncks -d x,1, -d xf,0,-2
load_history has been rounded, reordered|figures|ncpdq -a -load_record
load_history has been rounded|figures|ncks --ppc load_history=2
lost its triangles|profile|ncks -x -v triangles
lost its mean_elevation|profile|ncks -x -v mean_elevation
lost its mean_u|wake|ncks -x -v mean_u
lost its friction_history|figures|ncks -x -v friction_history
lost its cell_fraction|figures|ncks -x -v cell_fraction
END
}

@test "CDO, which drops the time" {
    command -v cdo >/dev/null || skip "no CDO"
    cdo -s copy "$BATS_FILE_TMPDIR/run.nc" copy.nc 2>/dev/null
    agrees copy.nc
    cdo -s copy "$BATS_TEST_DIRNAME/../release/format-1.nc" old.nc 2>/dev/null
    refuses "has lost its time" sw-run --steps 1 old.nc
}

@test "xarray: as it is, turned, with another fill value, packed unsigned, and in a group" {
    /usr/bin/python3 -c 'import xarray, netCDF4' 2>/dev/null || skip "no xarray"
    /usr/bin/python3 "$BATS_TEST_DIRNAME/rewrite.py" "$BATS_FILE_TMPDIR/run.nc"
    agrees xarray-turned.nc
    agrees xarray-filled.nc
    SHARE=0.01 agrees xarray-unsigned.nc
    sw-compare --tolerance 0 "$BATS_FILE_TMPDIR/run.nc" xarray-plain.nc
    refuses "in the group run" sw-probe --hull xarray-grouped.nc
}
