# A hull's resistance against its Froude number. Each speed takes one core, so use `make -j`.
#
#   make -j                                        the Wigley hull, held fixed
#   make -j HULL=ship.stl FRAME='--waterline 6' LENGTH=5.72 FREE=1
#   make -j convergence                            three grids at the speed AT
#
# With LENGTH, in metres, the wall is turbulent and the curve is of ct; without, of the inviscid cp.
# MEASURED is a CSV file with a header, the Froude number first and that coefficient second. The
# default is the University of Tokyo's Cw (Kajitani et al. 1983), published in mathLab/WaveBEM.
RANKS ?= 1
include ../common.mk

FROUDES     ?= 0.25 0.28 0.316 0.35 0.38 0.40
RESOLUTION  ?= 64
AT          ?= 0.316
RESOLUTIONS ?= 32 48 72
MESH        := $(or $(HULL),$(OUT)/wigley.stl)
MEASURED    ?= $(if $(HULL)$(LENGTH),,$(wildcard $(SW_DATA)/measured/wigley_wave_resistance.csv))
QUANTITY    := $(if $(LENGTH),ct,cp)
CASE        := $(MESH) $(FRAME) $(FREE) $(LENGTH)

export LC_ALL := C
.PHONY: convergence

all: $(OUT)/curve.png
	@cat $(OUT)/curve.csv
	@echo 'The curve: $<'

$(OUT)/wigley.stl:
	@mkdir -p $(@D)
	sw-hull wigley -o $@

# A run is named RESOLUTION-FROUDE.
resolution = $(word 1,$(subst -, ,$*))
froude     = $(word 2,$(subst -, ,$*))
reynolds   = $$(awk 'BEGIN { print $(froude) * sqrt(9.80665 * $(LENGTH)) * $(LENGTH) / 1.004e-6 }')
$(OUT)/run-%.nc: $(MESH) $(OUT)/CASE.settings
	sw-panel2sdf -q $(FRAME) --resolution $(resolution) --froude $(froude) $< | sw-fractions -q | \
	    sw-init -q --froude $(froude) $(if $(LENGTH),--reynolds $(reynolds)) | \
	    $(MPIRUN) sw-run -q $(if $(FREE),--free) -o $@

$(OUT)/row-%.csv: $(OUT)/run-%.nc
	sw-probe --summary $< | \
	    awk -v OFS=, '{ v[$$1] = $$2 } END { print v["froude"], v["cp"], v["cp_scatter"], v["cf"], v["ct"], \
	        v["sinkage"], v["trim"], $(resolution) }' > $@

SPEEDS := $(RESOLUTION) $(FROUDES)
$(OUT)/curve.csv: $(FROUDES:%=$(OUT)/row-$(RESOLUTION)-%.csv) $(OUT)/SPEEDS.settings
	{ echo froude,cp,cp_scatter,cf,ct,sinkage,trim,resolution; sort -g $(filter %.csv,$^); } > $@

$(OUT)/curve.png: $(OUT)/curve.csv curve.gnuplot $(MEASURED) $(OUT)/MEASURED.settings
	cat /dev/null $(MEASURED) > $(OUT)/measured.csv
	cd $(OUT) && LC_ALL=C.UTF-8 gnuplot -e "quantity = '$(QUANTITY)'; measured = $(if $(MEASURED),1,0)" \
	    $(CURDIR)/curve.gnuplot

convergence: $(RESOLUTIONS:%=$(OUT)/row-%-$(AT).csv)
	@awk -F, -f richardson.awk $^
