# The breaking bow wave of the DDG 5415 at Fr 0.41. A default run finds the steady flow and the
# attitude. A time-accurate run goes on from it, on each grid that is refined at the bow.
#
#   make HULL=dtmb5415.stl                          cells of 0.002 L at the bow
#   make HULL=dtmb5415.stl SPACINGS='0.001 0.0005'  finer: the second is what the paper asks for
#
# HULL and FRAME are as in ../ddg5415.
include ../common.mk

SPACINGS ?= 0.002
TRAVEL   ?= 0.25
BOX      := 0:0.16:0:0.06:-0.005:0.035
STATIONS := 0.04 0.06 0.08 0.1 0.12 0.14

ifdef HULL
FRAME ?= --waterline 6.15 --length 142 --fp 142
MESH  := $(HULL)
else
$(info No HULL= is given, so this is the generic combatant, and not the 5415: expect other waves.)
MESH := $(OUT)/combatant.stl
endif
PLACED := --froude 0.41 $(FRAME) $(MESH)

all: $(foreach h,$(SPACINGS),$(addprefix $(OUT)/$(h)-,crest.txt sections.png sheet.png))
	@cat $(filter %.txt,$^)
	@echo 'Pictures: $(filter %.png,$^)'

$(OUT)/combatant.stl:
	@mkdir -p $(@D)
	sw-hull combatant -o $@

$(OUT)/steady.nc: $(MESH) $(OUT)/PLACED.settings
	sw-panel2sdf $(PLACED) | sw-fractions | sw-init --froude 0.41 --reynolds 1.75e7 -o $@.start
	$(MPIRUN) sw-run --free $@.start -o $@
	@rm $@.start

$(OUT)/%-start.nc: $(OUT)/steady.nc
	sw-panel2sdf --refine $(BOX):$* $(PLACED) | sw-fractions | sw-init --from $< -o $@

$(OUT)/%-run.nc: $(OUT)/%-start.nc $(OUT)/TRAVEL.settings
	$(MPIRUN) sw-run --log $(OUT)/$*-steps.csv $< -o $@ \
	    --until $$(sw-probe --summary $< | LC_ALL=C awk '$$1 == "time" { print $$2 + $(TRAVEL) }')

$(OUT)/%-crest.txt: $(OUT)/%-run.nc
	sw-probe --map $< | LC_ALL=C awk -F, 'NR > 1 && $$1 < 0.3 && $$3 > top { top = $$3; x = $$1; y = $$2 } \
	    END { printf "spacing $*: crest %.4f at x %.3f y %.4f\n", top, x, y }' >$@

$(OUT)/%-sections.png: $(OUT)/%-run.nc
	sw-plot $(STATIONS:%=-x %) --y-range 0:0.1 --title 'The top of the bow wave, spacing $*' $< -o $@

$(OUT)/%-sheet.png: $(OUT)/%-run.nc
	sw-plot --field liquid_fraction --slice x=0.1 --y-range 0:0.08 --z-range -0.005:0.035 \
	    --title 'The bow wave at x = 0.1, spacing $*' $< -o $@
