# The fuzzers' seeds. Each function writes its kind into the current folder.
# shellcheck source=tests/box.bash
source "$HERE/../box.bash"
# shellcheck source=tests/cases.bash
source "$HERE/../cases.bash"

mesh_seeds() {
    for format in obj off ply gmsh2 gmsh4 hams nemoh gdf plot3d; do
        "box_$format" >"$format"
    done
    box_binary_ply little '<' >little-ply
    box_binary_ply big '>' >big-ply
    box_stl -2 2 -1 1 -1 0.5 >stl
    { printf '%80s\x0c\0\0\0' ''
        awk '/vertex/ { printf "%s %s %s%s", $2, $3, $4, ++n % 3 ? " " : "\n" }' stl |
            perl -ane 'print pack "f<12 S", 0, 0, 0, @F, 0'; } >binary-stl
    cp "$MESHES"/{cockpit.obj,lid_low.gdf,npand.gdf,oneline.x,stcoff.off,facefirst.ply,*.dat,*.hst,glued*} .
    # shellcheck disable=SC2016
    printf '%s\n' '$MeshFormat' "4.1 0 8" '$PhysicalNames' 1 '2 1 "far"' '$Entities' "0 0 1 0" "1 0 0 0 1 1 1 1 1 0" \
        '$PartitionedEntities' 1 0 "0 0 1 0" "2 3 1 1 1 0 0 0 1 1 1 0 0" "$(box_gmsh4 | sed '1,3d; s/^2 1 3 6$/2 1 9 1/; /^ *[2-6]\t/d; s/^ *1\t.*/& 15 16/')" >curved
    { box_stl -9 9 -5 5 -4 2 | sed 1s/box/inlet/; cat stl; } >domain
    gzip <obj >obj.gz
    iconv -t UTF-16 off >wide-off
    printf '%-72sS0000001\n' "A hull" >iges
    offsets_seeds
}

offsets_seeds() {
    printf 'Offsets\nx;z=-1;z=-0,5;z=1\n0;-;0;0,1\n4;0,2;0,8;1\n9;0;;0,3\n' >offsets
    cp "$HERE"/../offsets/* .
    printf '%s\n' x,Keel,Chine,,Sheer,,WL1,B1 ,z,y,z,y,z,,z {0,4},0,2,0.5,2,2.5,2,0.2 FP,1,-,-,0,3,0,- "Waterline spacing 1'" >lines
    printf '%s\n' "x z y" 0\ {0\ 0,0\ 1,1\ 1.2,2\ 1.3,3\ 1} 5\ {0.1\ 0,1.1\ 1,2.1\ 1} "9 2.5 0" >points
}

table_seeds() {
    printf 'x,y,eta\n0,0.1,0.002\n0.5,0.1,-0.001\n1,0.2,NaN\n' >commas
    printf '\xef\xbb\xbfRun 7\r\n\r\n"x/L";"zeta/L"\r\n0,1;0,002\r\n0,2;-\r\n;\r\n' >semicolons
    printf '# x [m]  y [m]  h (mm)\n0.0 1D-1 3\n0.5 1D-1 -999 ! lost\n' >spaces
    printf 'x\ty\teta\nm\tm\tcm\n1\t2\t3\n2\t2\t#N/A\n' >unit-row
    printf '2x/L|2g*eta/U^2\n-1|0.1\n1|\xe2\x88\x920.1\n' >in-head
    printf 'TITLE="cuts"\nVARIABLES="x"\n"eta"\nZONE T="y=0.1", I=2, F=POINT\n0 1\n1 2\nZONE T="y/L=0.2"\n0 1\n' >tecplot
    iconv -t UTF-16 commas >wide
    gzip <commas >commas.gz
}

options_seeds() {
    printf '%s\n' -x 0:1:8 -x -1:3:40,fine=0:1:0.05 -x 0:2,fine=0.5:1:0.1,growth=1.2 -y 0.1,0.2 >axes
    printf '%s\n' --liquid box:0:1:0:1:0:1 --liquid sphere:0:0:0:1 --liquid wave:0.1:1 --liquid level:0 >shapes
    printf '%s\n' --bc x=inflow:outflow --bc Z=no-slip --slice y=0 --interface LS --weber inf >choices
    printf '%s\n' --wall-time 1h30m --wall-time 2-12:00:00 --wall-time=90 --steps 5 --until 1D-3 >durations
    printf '%s\n' --bow -y --up +z --waterline 6.15 --fp 142 --raw -qo "it's.nc" -- in.nc >placing
    printf '%s\n' --columns x,3 --length 18.8ft --x-ends -1:1 --eta-unit '2g*eta/U^2' --range 0:1 >frame
    printf '%s\n' --water sea:12 --water 1025:1e-6 --mirror none --mirror 2 --density-r=1 --dens 1 >water
    printf '%s\n' --waves jonswap:2:0.03:150 --motion heave,roll --oscillate pitch:2:7 --gyradius 0.04:0.25 --cog 0.5:0:0 >seaway
    printf '%s\n' --version --help >help-first
}
