# A hull's form factor, from a double-body run, and its use in going from model to ship.
#
#   make                                           the generic combatant
#   make HULL=ship.stl FRAME='--waterline 6' REYNOLDS=5e6 FROUDE=0.2 SHIP_REYNOLDS=2e9
#   make form-factor                               only the form factor
#   make wake                                      a picture of the wake at the propeller
#
# A double body makes no waves, so all the resistance is viscous, and 1 + k is ct over the ITTC-57 line.
# Its transom is always wet. If it runs dry at speed, k is too high by the drag of its dead water.
include ../common.mk

REYNOLDS      ?= 1e7
FROUDE        ?= 0.25
SHIP_REYNOLDS ?= 1e9
RESOLUTION    ?= 64
PROPELLER     ?= 0.98
MESH          := $(or $(HULL),$(OUT)/combatant.stl)
PLACED        := $(FRAME) --resolution $(RESOLUTION) --froude $(FROUDE) $(MESH)

export LC_ALL := C
.PHONY: form-factor wake

all: form-factor $(OUT)/model.nc
	@echo 'The model:'; sw-probe --summary $(OUT)/model.nc | grep -E '^c[tpfw] '
	@echo 'The ship:'; sw-probe --summary --reynolds $(SHIP_REYNOLDS) \
	    --form-factor $$(cat $(OUT)/form-factor.txt) $(OUT)/model.nc | grep -E '^c[tpfw] '

form-factor: $(OUT)/form-factor.txt
	@echo "The form factor: $$(cat $<)"

wake: $(OUT)/lid.nc
	sw-plot --wake $(PROPELLER) $< -o $(OUT)/wake.png

$(OUT)/combatant.stl:
	@mkdir -p $(@D)
	sw-hull combatant -o $@

$(OUT)/hull.nc: $(MESH) $(OUT)/PLACED.settings
	sw-panel2sdf $(PLACED) | sw-fractions -o $@

$(OUT)/lid.nc: $(OUT)/hull.nc $(OUT)/REYNOLDS.settings
	sw-init --lid --reynolds $(REYNOLDS) $< | $(MPIRUN) sw-run -o $@

$(OUT)/model.nc: $(OUT)/hull.nc $(OUT)/REYNOLDS.settings
	sw-init --froude $(FROUDE) --reynolds $(REYNOLDS) $< | $(MPIRUN) sw-run -o $@

$(OUT)/form-factor.txt: $(OUT)/lid.nc
	sw-probe --summary $< | awk '{ v[$$1] = $$2 } END { printf "%.3f\n", v["ct"] / v["cf_ittc"] - 1 }' > $@
