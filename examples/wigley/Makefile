# The Wigley hull against the towing tank. `make demo` at the top of the project runs this.
#
# TANK is the University of Tokyo's wave profile (Kajitani et al. 1983), as x,eta over L. It is
# published in mathLab/WaveBEM, under experimental-results/wigley. Without it the profile is
# compared with computed_profile.csv, a finer run of our own, which `make computed` redoes.
include ../common.mk

FROUDE     ?= 0.316
RESOLUTION ?= 48
TANK       ?= $(SW_DATA)/measured/wigley_profile_fr$(FROUDE).csv

ifneq ($(wildcard $(TANK)),)
REFERENCE := $(TANK)
LABEL     := towing tank (University of Tokyo)
else ifeq ($(FROUDE),0.316)
REFERENCE := computed_profile.csv
LABEL     := computed, 128 cells per length
else
$(error there is no $(TANK); give TANK=, or FROUDE=0.316)
endif

all: $(OUT)/waves.png $(OUT)/profile.png
	@echo
	@echo 'Hull profile against: $(LABEL)'
	@grep nrms $(OUT)/score.txt
	@echo 'Wave pattern: $(OUT)/waves.png'
	@echo 'Hull profile: $(OUT)/profile.png'

$(OUT)/hull.nc: $(OUT)/RESOLUTION.settings $(OUT)/FROUDE.settings
	sw-hull wigley | sw-panel2sdf --resolution $(RESOLUTION) --froude $(FROUDE) | sw-fractions -o $@

$(OUT)/start.nc: $(OUT)/hull.nc $(OUT)/FROUDE.settings
	sw-init --froude $(FROUDE) $< -o $@

$(OUT)/run.nc: $(OUT)/start.nc
	$(MPIRUN) sw-run $< -o $@

$(OUT)/waves.png: $(OUT)/run.nc
	sw-plot $< -o $@

$(OUT)/profile.png: $(OUT)/run.nc $(REFERENCE) $(OUT)/REFERENCE.settings
	sw-probe --hull $< | sw-compare --range 0.02:0.98 $(REFERENCE) -o $(OUT)/score.txt \
	    --plot $@ --label '$(LABEL)' --title 'Wigley hull at Fr $(FROUDE)'

.PHONY: computed
computed:
	$(MAKE) OUT=$(OUT)/fine RESOLUTION=128 FROUDE=0.316 $(OUT)/fine/run.nc
	{ echo '# Computed by shipwave, not measured: Wigley hull, Fr 0.316, --resolution 128'; \
	  sw-probe --hull $(OUT)/fine/run.nc | cut -d, -f1,3; } > computed_profile.csv
