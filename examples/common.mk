# What the examples share. RANKS=N sets the number of MPI ranks, and OUT=folder where results go.
EXAMPLES := $(dir $(lastword $(MAKEFILE_LIST)))
SW_DATA  ?= $(EXAMPLES)../../shared
RANKS    ?= $(shell nproc)
OUT      ?= out

# Programs on the PATH come first, then those of this checkout.
export PATH := $(PATH):$(abspath $(EXAMPLES)../build/bin)

# Open MPI will not start as root, as in a container, or on hardware threads, unless told to.
export OMPI_ALLOW_RUN_AS_ROOT         := 1
export OMPI_ALLOW_RUN_AS_ROOT_CONFIRM := 1
MPIRUN ?= $(if $(filter 1,$(RANKS)),,mpirun -n $(RANKS) --oversubscribe --bind-to none)

SHELL       := bash
.SHELLFLAGS := -o pipefail -c
.DELETE_ON_ERROR:
.SECONDARY:
.PHONY: all clean FORCE
.DEFAULT_GOAL := all

# $(OUT)/NAME.settings holds the variable NAME, and changes only when that does. A stage that
# depends on it is redone when its options change, and not otherwise.
$(OUT)/%.settings: export SETTINGS = $($*)
$(OUT)/%.settings: FORCE
	@mkdir -p $(@D)
	@echo "$$SETTINGS" | cmp -s - $@ || echo "$$SETTINGS" > $@

clean:
	rm -rf $(OUT)
