#!/usr/bin/env bats
# What a drawing holds besides a clean hull: wrong units, damage, hidden bodies, planes and holes.
load common
load cad

WIGLEY="4 / 9 * 4 * 0.4 * 0.25"
BOAT=0.875 # 3 by 1 with a bow of 1, at a draught of 0.25

@test "options in millimetres for a drawing in another unit draw a warning that names both" {
    needs_cad
    warns "drawn in m, but --waterline is taken in mm; give --unit m" --waterline 0.15 "$CAD/metres.step"
    holds_volume $BOAT --unit m --waterline 0.15 "$CAD/metres.step"
    holds_volume "$BOAT * 1e9" --waterline 150 "$CAD/metres.step"
    iges_box 0 100 -10 10 0 10 | iges 1,4HINCH >inches.igs
    warns "drawn in inches, but --displacement is taken in mm" --displacement 1e4 inches.igs
    holds_volume "2000 * 25.4 ^ 2 * 5" --unit mm --waterline 5 inches.igs
}

@test "a unit that is stated wrongly, or in two ways, can be put right as the warning says" {
    needs_cad
    holds_volume "$WIGLEY" --unit m "$CAD/unit_flag.igs"
    iges_box 0 4 -0.5 0.5 -0.25 0.25 >box
    iges 2,1HM <box >both.igs
    warns "flag says mm, but its unit's name says m; it is taken as 4 mm long; .*give --unit m$" both.igs
    iges 6,2HMM <box >flag.igs
    holds_volume 1e9 --unit mm flag.igs
    iges 3,1HM <box >named.igs
    holds_volume 1 --unit m named.igs
    iges <box >wrong.igs
    holds_volume 1 --unit m --file-unit m wrong.igs
    holds_volume "$BOAT * 12 ^ 3" --unit in --file-unit ft "$CAD/off_centre.step"
    refuses "--file-unit is for IGES and STEP" sw-hull --info --file-unit m "$MESHES/boat.obj"
}

@test "IGES is read with any text in its header, and with no range for its surfaces" {
    needs_cad
    holds_volume 1e7 "$CAD/latin_header.igs"
    # Recoded by an editor; and as a program writes UTF-8, with a column and a count for each byte.
    LC_ALL=C sed $'2s/1Ht,1Ht,/1H\xe4,1H\xa0,/' "$CAD/latin_header.igs" | iconv -f latin1 -t utf-8 >recoded.igs
    iges_box 0 4 -0.5 0.5 -0.25 0.25 | iges 6,1HM | sed '1s/A test/船体/; 2s/1Ht,1Ht,/5HØre1,/; 2s/1H;,/1H;,,/; 2s/ G/G/' >bytes.igs
    holds_volume 1e7 recoded.igs
    holds_volume 1e9 bytes.igs
    holds_volume "$WIGLEY" --unit m "$CAD/no_range.igs"
    holds_volume "$WIGLEY" --unit m "$CAD/lost_face.igs"
}

@test "IGES parts are placed by instances and matrices that scale, stretch and mirror" {
    needs_cad
    holds_volume "1e7 + 200 * 40 * 150" "$CAD/keel_scaled.igs"
    [ "$(value draught <info)" = 200 ]
    { iges_box 0 2 -0.25 0.25 -0.125 0.25 "0 13" && echo 124,2.,0.,0.,5.,0.,2.,0.,0.,0.,0.,4.,0.25; } | iges 6,1HM >matrix.igs
    holds_volume 1 --unit m matrix.igs
    [ "$(value x_min <info) $(value x_max <info)" = "5 9" ]
    # One hull of a catamaran, drawn at half size, in a group that is placed and then mirrored.
    { iges_box 0 2 0 0.25 -0.125 0.125 && printf '%s\n' 308,0,1Ha,6,1,3,5,7,9,11 408,13,0.,1.,0.,2. \
        "408,13,0.,1.,0.,2. 0 19" "124,1.,0.,0.,0.,0.,-1.,0.,0.,0.,0.,1.,0. 1" "402,2,15,17 7"; } | iges 6,1HM >twin.igs
    holds_volume 1 --unit m twin.igs
    [ "$(value y_min <info) $(value y_max <info)" = "-1.5 1.5" ]
}

@test "what OpenCASCADE cannot translate is counted" {
    needs_cad
    iges_box 0 400 -50 50 -25 25 >box
    sed '3s/,0\.,0\.,1\.,1\.,/,0.,2.,1.,1.,/' box | iges >knots.igs
    warns "1 of 6 surfaces could not be read" knots.igs
    { cat box && echo 158,30.,0.,0.,-40.; } | iges >bulb.igs
    warns "1 of 7 surfaces could not be read" bulb.igs
    sed 's/^128,1,1,1,1/128,1,1,3,3/' box | iges >all.igs
    refuses "could read none of its 6 surfaces" sw-hull --info all.igs
    sed '0,/=PLANE(/s//=NO_SUCH_SURFACE(/' "$CAD/metres.step" >surface.step
    warns "1 of 7 surfaces could not be read" surface.step
    sed '0,/=ADVANCED_FACE(/s//=NO_SUCH_FACE(/' "$CAD/metres.step" >face.step
    warns "1 of 7 surfaces could not be read" face.step
    sed "s/^#8=/#900=APPLIED_EXTERNAL_IDENTIFICATION_ASSIGNMENT('keel.STP',#901,#902,(#1));\n#901=IDENTIFICATION_ROLE('','');\n#902=EXTERNAL_SOURCE(IDENTIFIER(''));\n&/" \
        "$CAD/metres.step" >assembly.step
    warns "its parts in other files (1) are left out" assembly.step
}

@test "hidden bodies are left out, by their style or their layer, unless there are no others" {
    needs_cad
    holds_volume $BOAT --unit m "$CAD/hidden_body.step"
    sed "s/^#353=.*/#353=INVISIBILITY((#400));\n#400=PRESENTATION_LAYER_ASSIGNMENT('stock','',(#348));/" \
        "$CAD/hidden_body.step" >layer.step
    holds_volume $BOAT --unit m layer.step
    iges_box 0 400 -50 50 -25 25 "0 0 1" >hidden
    { cat hidden && iges_box 0 200 -20 20 -10 10; } | iges >blank.igs
    holds_volume 8e4 blank.igs
    iges <hidden >all.igs
    warns "kept 6 surfaces that it marks as hidden" all.igs
    [ "$(value volume <info)" = 1000000 ]
}

@test "half a hull is mirrored, and its whole rudder is kept" {
    needs_cad
    holds_volume "$WIGLEY + 0.2 * 0.02 * 0.19" --unit m "$CAD/half_with_rudder.igs"
    holds_volume "$WIGLEY + 0.2 * 0.02 * 0.19" --unit m --mirror 0 "$CAD/half_with_rudder.igs"
    [ "$(value draught <info)" = 0.45 ]
}

@test "so is a half with a wide keel, a pair of fins or a water plane, from a mesh" {
    box_stl 0 4 0 0.5 -0.25 0.25 >closed.stl
    awk '/facet normal/ { t = ""; off = 0 } { t = t $0 "\n" } $1 == "vertex" && $3 != 0 { off = 1 }
        /solid/ { print } /endfacet/ && off { printf "%s", t }' closed.stl >open.stl
    { box_stl 1 2 -0.2 0.2 -0.6 -0.3 && box_stl 3 3.5 0.3 0.4 -0.5 -0.3 && box_stl 3 3.5 -0.4 -0.3 -0.5 -0.3 &&
        box_stl -2 6 -2 2 0 0 | sed '16,85d'; } >parts.stl
    cat open.stl parts.stl >one.stl
    holds_volume "1 + 0.12 + 0.02" one.stl
    [ "$(value parts <info) $(value dropped_sheets <info)" = "4 1" ]
    cat closed.stl parts.stl >two.stl
    holds_volume "1 + 0.12 + 0.02" --mirror 0 two.stl
    shift_stl 0 3 0 <two.stl >aside.stl
    warns "half a hull, closed flat at y = 3; give --mirror 3 " aside.stl
}

@test "a drawn water plane is left out, and a sheet that may be a fin is warned of" {
    box_stl 1 2 0 0 -0.6 -0.25 | sed '2,29d; 44,85d' >fin.stl
    box_stl 0 4 -0.5 0.5 -0.25 0.25 | sw-panel2sdf -q --resolution 8 - fin.stl -o fin.nc 2>said
    grep "warning: .*it is a sheet, so remove it" said
    needs_cad
    sw-panel2sdf -q --resolution 8 --unit m "$CAD/loose_sheet.step" -o sheet.nc
    sw-panel2sdf -q --resolution 8 --unit m --waterline 0.15 "$CAD/metres.step" -o clean.nc
    sw-compare -q --tolerance 1e-5 clean.nc sheet.nc
    step sea.step "Cylinder(1) = {-500, 0, 0, 1000, 0, 0, 100}; Rectangle(9) = {-1e5, -1e5, 0, 2e5, 2e5};"
    holds_volume "1000 * pi * 100 ^ 2 / 2" sea.step
}

@test "a small hole lets no water in, a large one is warned of, and a tunnel stays" {
    needs_cad
    holds_volume $BOAT --unit m "$CAD/shaft_hole.step"
    near "$(value wetted_area <info)" "3.5 + 0.25 * (7 + 2 * sqrt(1.25))" 1e-5
    sed -E '/CARTESIAN_POINT/ { s/,(-?)0\.01,-0\.1/,\10.1,-0.1/; s/-0\.14\)/-0.05)/; }' "$CAD/shaft_hole.step" >large.step
    warns "taken to be flooded" --unit m large.step
    local hull="Box(1) = {0, -500, -250, 4000, 1000, 600};" cut="BooleanDifference{ Volume{1}; Delete; }{ Volume{2:3}; Delete; }"
    step slant.step "$hull Box(2) = {10, -490, -240, 3980, 980, 580}; Cylinder(3) = {500, 0, -300, 600, 0, 106, 12}; $cut"
    holds_volume 1e9 slant.step
    step tunnels.step "$hull Cylinder(2) = {3500, -600, -150, 0, 1200, 0, 25}; Cylinder(3) = {500, -600, -150, 0, 1200, 0, 25}; $cut"
    near "$(info volume tunnels.step)" "1e9 - 2 * pi * 25 ^ 2 * 1000" 1e5
}

@test "a whole hull is centred, unless its place across is meant" {
    awk '$1 == "v" { $3 += 0.2 } 1' "$MESHES/boat.obj" >aside.obj
    [ "$(info symmetric aside.obj) $(info symmetric --mirror none aside.obj)" = "1 0" ]
    sw-panel2sdf -q --resolution 8 aside.obj -o aside.nc
    sw-panel2sdf -q --resolution 8 "$MESHES/boat.obj" | sw-compare -q --tolerance 1e-5 aside.nc
    sw-panel2sdf -q --resolution 16 --width 1 aside.obj -o canal.nc
    [ "$(ncks -H -C -s '%g' -v yf -d yf,0 canal.nc | xargs)" = -0.5 ]
    box_stl 0 4 0 0.5 -0.25 0.25 >half.stl
    warns "like half a hull" half.stl
    needs_cad
    holds_volume $BOAT --unit m "$CAD/off_centre.step"
    [ "$(value symmetric <info)" = 1 ]
}

@test "a round bow with a fine run is not taken for a stern, and a cruiser stern is" {
    sw-hull -q --info "$CAD/full_bow.obj" 2>&1 >info | cmp - /dev/null
    needs_cad
    needs "$SW_DATA/hulls/series_60_wavebem.iges"
    warns "stern first" "$SW_DATA/hulls/series_60_wavebem.iges"
}
