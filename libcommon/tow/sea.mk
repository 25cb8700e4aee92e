
# In waves, seaF_L.nc is the run at Fr F in a wavelength L. seaF_0.nc is the same hull in calm water,
# on the grid for CALM_WAVELENGTH, for the resistance that the waves add.
SEAS     := $(foreach f,$(FROUDE),$(addprefix sea$(f)_,$(WAVELENGTHS:=.nc)))
IN_WAVES := $(SEAS) $(FROUDE:%=--calm sea%_0.nc)
SPEED     = $(word 1,$(subst _, ,$(1:sea%=%)))
LENGTH    = $(filter-out 0,$(word 2,$(subst _, ,$1)))
WAVES     = --waves regular:$(or $(LENGTH),$(CALM_WAVELENGTH)):$(WAVE)
SEA_GRID  = --froude $(SPEED) $(WAVES)
SEA_INIT  = --froude $(SPEED) $(WATER) $(if $(LENGTH),$(WAVES))
SEA_RUN   = $(MOTION)

seakeeping.csv:
	$(call REFRESH,$(SOURCES),rm -f $@; sw-report --seakeeping --hull hull.txt $(IN_WAVES) -o $@)
