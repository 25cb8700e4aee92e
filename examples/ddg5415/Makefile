# The DDG 5415, redoing only the stages that are stale.
#
#   make tank    Fr 0.28 against the towing tank
#   make paper   the paper's Fr 0.41 case on its coarse grid; GRIDS='coarse fine' adds the fine one
#   make transom the stern of that case, dry, beside the same at Fr 0.15, wet
#
# The grids ls-coarse, ls-medium and ls-fine are the paper's stretched ones, run by the level set
# with the body force; ls-half is ls-coarse at half the resolution. STEPS=20 stops a run early.
#
# HULL names the mesh and FRAME places it. The default FRAME suits the full-scale meshes published
# in NavalToolbox/navaltoolbox-lib (dtmb5415.stl) and MAORG-CNR-INM/NATO-AVT-331-L2-Sea-Benchmark.
# MEASURED is a folder with the profile (David Taylor Model Basin) and the cuts (Olivieri et al.
# 2001, IIHR report 421) as x,y,eta over L; both are published in mathLab/WaveBEM.
include ../common.mk

MEASURED   ?= $(SW_DATA)/measured
RESOLUTION ?= 96
GRIDS      ?= coarse

ifdef HULL
FRAME ?= --waterline 6.15 --length 142 --fp 142
MESH  := $(HULL)
NAME  := DDG 5415
else
$(info No HULL= is given, so this is the generic combatant, and not the 5415: expect other waves.)
MESH := $(OUT)/combatant.stl
NAME := generic combatant
endif

.PHONY: tank paper transom
all: tank paper

$(OUT)/combatant.stl:
	@mkdir -p $(@D)
	sw-hull combatant -o $@

$(OUT)/%-run.nc: $(OUT)/%-start.nc
	$(MPIRUN) sw-run $(RUN) --log $(OUT)/$*-steps.csv $< -o $@

# Fr 0.28, at the attitude that the model took in the tank.

TANK_HULL := $(FRAME) --sinkage 0.00182 --trim -0.108 --resolution $(RESOLUTION) --froude 0.28 $(MESH)
CUTS      := 0.082 0.172 0.347
COMPARED  := $(if $(wildcard $(MEASURED)/ddg5415_profile_fr0.28.csv),profile $(CUTS:%=cut_y%))

tank: $(OUT)/tank-waves.png $(COMPARED:%=$(OUT)/tank-%.png)
	@$(if $(COMPARED),grep -H '^nrms' $(COMPARED:%=$(OUT)/tank-%.txt),echo 'No measurements in $(MEASURED)')
	@echo 'Pictures: $^'

$(OUT)/tank-start.nc: $(MESH) $(OUT)/TANK_HULL.settings
	sw-panel2sdf $(TANK_HULL) | sw-fractions | sw-init --froude 0.28 --reynolds 1.19e7 -o $@

$(OUT)/tank-waves.png: $(OUT)/tank-run.nc
	sw-plot $< --title '$(NAME) at Fr 0.28' -o $@

$(OUT)/tank-%.png: $(MEASURED)/ddg5415_%_fr0.28.csv $(OUT)/tank-run.nc
	sw-compare --range $(if $(filter profile,$*),0.02:0.98,0:1.6) $^ -o $(@:.png=.txt) \
	    --plot $@ --title '$(NAME) at Fr 0.28' --label 'DDG 5415 in the towing tank'

# The paper's case. It does not give the model's attitude, so the hull is level unless ATTITUDE=
# gives --sinkage and --trim. It has no figures for its wave probes, so nothing here is compared.

PAPER_HULL := $(FRAME) $(ATTITUDE) $(MESH)
GRID_coarse := -x -0.5:1.5:256 -y 0:0.5:64 -z -0.25:0.25:64
GRID_fine   := -x -0.5:1.5:512 -y 0:0.5:128 -z -0.25:0.25:128
GRID_ls-half   := -x -0.75:1.75:256 -y 0:1.5:64,fine=0:0.076:0.0076 -z -1:0.15:65,fine=-0.0525:0.0525:0.007
GRID_ls-coarse := -x -0.75:1.75:512 -y 0:1.5:128,fine=0:0.076:0.0038 -z -1:0.15:129,fine=-0.0525:0.0525:0.0035
GRID_ls-medium := -x -0.75:1.75:512 -y 0:1.5:128,fine=0:0.076:0.0038 -z -1:0.15:129,fine=-0.027:0.027:0.0018
GRID_ls-fine   := -x -0.75:1.75:512 -y 0:1.5:128,fine=0:0.078:0.0026 -z -1:0.15:129,fine=-0.0018:0.0018:0.00036
evenly       = $(shell LC_ALL=C awk 'BEGIN { for (i = 0; i < $3; i++) \
                   printf "%s%.4f", i ? "," : "", $1 + ($2 - $1) * i / ($3 - 1) }')
PAPER := $(foreach grid,$(GRIDS),$(addprefix $(OUT)/$(grid)-,bow.csv stern.csv sections.png stern.png waves.png))

paper: $(PAPER)
	@for grid in $(GRIDS); do LC_ALL=C awk -F, -v grid=$$grid 'NR > 1 && $$3 > top { top = $$3; x = $$1 } \
	    END { print grid ": the bow crest is " top " high, at x = " x }' $(OUT)/$$grid-bow.csv; done
	@echo 'Results: $^'

$(GRIDS:%=$(OUT)/%-run.nc): RUN = $(if $(STEPS),--steps $(STEPS)) \
    $(if $(filter ls-%,$*),--interface ls --body force --until 0.76,--until 0.75)
$(GRIDS:%=$(OUT)/%-start.nc): $(OUT)/%-start.nc: $(MESH) $(OUT)/PAPER_HULL.settings
	sw-grid $(GRID_$*) | sw-panel2sdf -g - $(PAPER_HULL) | sw-fractions | sw-init --froude 0.41 -o $@

$(OUT)/%-bow.csv: $(OUT)/%-run.nc
	sw-probe -x $(call evenly,0,0.1778,21) $< -o $@

$(OUT)/%-stern.csv: $(OUT)/%-run.nc
	sw-probe -x $(call evenly,1.01,1.22,17) $< -o $@

$(OUT)/%-sections.png: $(OUT)/%-run.nc
	sw-plot -x 0.0444,0.0622,0.08,0.0978 --y-range 0:0.1 --title '$(NAME), Fr 0.41, $* grid' $< -o $@

$(OUT)/%-stern.png: $(OUT)/%-run.nc
	sw-plot --contours --x-range 0.9:1.35 --y-range -0.15:0.15 --title '$(NAME), Fr 0.41, $* grid' $< -o $@

$(OUT)/%-waves.png: $(OUT)/%-run.nc
	sw-plot $< -o $@

# The same hull and grid, too slow for the water to leave the transom dry.

transom: $(OUT)/transom.png
	@echo 'Picture: $<'

$(OUT)/slow-start.nc: $(OUT)/$(firstword $(GRIDS))-start.nc
	sw-init --froude 0.15 $< -o $@

$(OUT)/slow-run.nc: RUN = --until 0.75

$(OUT)/transom.png: $(OUT)/$(firstword $(GRIDS))-run.nc $(OUT)/slow-run.nc
	sw-plot --field liquid_fraction --x-range 0.92:1.25 --z-range -0.03:0.045 --title '$(NAME): the stern' $^ -o $@
