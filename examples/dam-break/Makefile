# A column of water, one unit wide and two high, collapsing on a dry floor. N is cells a unit.
#
# MEASURED is the front's position against time, from Martin and Moyce (1952), as published in
# pypr/pysph. Without it the front is only written out.
include ../common.mk

N         ?= 32
INTERFACE ?= cls
MEASURED  ?= $(SW_DATA)/measured/dam_break_front.csv

all: $(OUT)/series.png $(OUT)/front.csv $(if $(wildcard $(MEASURED)),$(OUT)/front.txt)
	@cat /dev/null $(filter %.txt,$^)
	@echo 'Results: $^'

# Martin and Moyce's column was 2.25 inches wide, which sets the Reynolds and Weber numbers.
$(OUT)/start.nc: $(OUT)/N.settings
	sw-grid -x 0:16:$$((16 * $(N))) -z 0:2.5:$$((5 * $(N) / 2)) | \
	    sw-init --tank --bc z=no-slip:open --froude 1 --reynolds 42600 --weber 439 \
	        --liquid box:0:1:0:1:0:2 -o $@

$(OUT)/run.nc: $(OUT)/start.nc $(OUT)/INTERFACE.settings
	$(MPIRUN) sw-run --interface $(INTERFACE) --until 6.6 --snapshot-every 0.1 $< -o $@

# The front is the last point of the unbroken surface, and time is over sqrt(a / 2g).
$(OUT)/front.csv: $(OUT)/run.nc
	{ echo t_sqrt_2g_over_a,front_over_a; for file in $(OUT)/run-*.nc; do \
	    sw-probe -y 0 $$file | LC_ALL=C awk -F, -v n=$(N) -v t=$$(sw-probe --summary $$file | sed -n 's/^time //p') \
	        'NR > 1 && $$3 * n > 0.5 && $$1 < front + 2 / n { front = $$1 } END { print t * sqrt(2) "," front + 0.5 / n }'; \
	done; } > $@

$(OUT)/front.txt: $(MEASURED) $(OUT)/front.csv
	sw-compare $^ -o $@

$(OUT)/series.png: $(OUT)/run.nc
	sw-plot --field speed --limits 0:3 --x-range 0:8 --title 'Dam break' $(OUT)/run-00[0-3][05].nc -o $@
