# The paper's spray sheet: a turbulent sheet of water, one unit thick, moving through still air.
#
#   make N=512                 by the coupled method, on N x N cells
#   make N=256 INTERFACE=ls    by the level set, with third-order Runge-Kutta steps, as in the paper
include ../common.mk

N         ?= 256
INTERFACE ?= cls
SEED      ?= 1
CASE      := $(OUT)/$(INTERFACE)-$(N)

all: $(CASE).png
	@LC_ALL=C awk -F, 'NR == 2 { first = $$7 } NR > 2 && ($$7 / first - 1) ^ 2 > most ^ 2 { most = $$7 / first - 1 } \
	    END { printf "Largest change in mass: %.2g %%\n", 100 * most }' $(CASE).csv
	@echo 'Vorticity and the surface: $<'

$(OUT)/start-$(N).nc: $(OUT)/SEED.settings
	sw-grid -x 0:4:$(N) -z -2:2:$(N) | \
	    sw-init --froude inf --reynolds 18000 --weber 730 --stream 0 --bc x=periodic --bc z=periodic \
	        --liquid box:0:4:0:1:-0.5:0.5 --velocity 1 --turbulence 0.4 --seed $(SEED) -o $@

$(CASE).nc: $(OUT)/start-$(N).nc
	$(MPIRUN) sw-run --interface $(INTERFACE) $(if $(filter ls,$(INTERFACE)),--stepper rk3) \
	    --until 17.5 --snapshot-every 2.5 --log $(CASE).csv $< -o $@

$(CASE).png: $(CASE).nc
	sw-plot --field vorticity --limits -20:20 --title 'Spray sheet, $(N) x $(N), $(INTERFACE)' \
	    $(CASE)-000[0-7].nc -o $@
