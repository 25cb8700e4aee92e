# shipwave. `make deps demo` and `make deps test` set up a fresh Debian or Ubuntu machine.
#
#   ARCH=x86-64-v3     build for another processor than this one; ARCH=generic for any
#   PRECISION=double   double-precision fields
#   GROUP=wigley       only these parts of `validate` or `bench`
#   BUILD=folder       where the build goes
#   SW_DATA=folder     holds hulls/ and measured/, which are not part of the project

BUILD     ?= build
ARCH      ?= native
PRECISION ?= single
PREFIX    ?= /usr/local
SW_DATA   ?= ../shared
CFLAGS    ?= -O3 -g

export SW_DATA := $(abspath $(SW_DATA))
export PATH    := $(abspath $(BUILD))/bin:$(PATH)

.PHONY: all deps demo test validate bench lint format vector-report install uninstall clean
.DEFAULT_GOAL := all
.DELETE_ON_ERROR:

# The libraries are looked up when a recipe runs, so that `deps` can come first in one command.
LIBRARIES    = netcdf-mpi mpi-c gsl zlib
NETCDF_PAR   = $(shell pkg-config --variable=libdir netcdf-mpi)/../include \
               /usr/lib/$(shell $(CC) -print-multiarch)/netcdf/mpi/include
LIBRARY_FLAGS = $(patsubst -I%,-isystem %,$(shell pkg-config --cflags $(LIBRARIES))) \
               $(addprefix -isystem ,$(NETCDF_PAR))
LDLIBS       = $(shell pkg-config --libs $(LIBRARIES)) -lm

WARNINGS = -Wall -Wextra -Wconversion -Wshadow -Wstrict-prototypes -Wmissing-prototypes
LANGUAGE = -std=c11 -D_XOPEN_SOURCE=700 -Ilibcommon -fopenmp-simd \
           $(if $(filter double,$(PRECISION)),-DSW_DOUBLE)
# These let loops with roots and choices vectorise. Unlike -ffast-math they keep NaN and the order
# of operations, on which restarts and agreement between ranks depend. By threading jumps, gcc
# would work out both sides of each choice in a kernel, divisions and all.
GCC_ONLY := $(if $(findstring clang,$(shell $(CC) --version)),,-fno-thread-jumps)
TUNING   = -fno-math-errno -fno-trapping-math -ffp-contract=fast $(GCC_ONLY) \
           $(if $(filter-out generic,$(ARCH)),-march=$(ARCH))
COMPILE  = $(CC) $(LANGUAGE) $(WARNINGS) $(TUNING) $(CPPFLAGS) $(CFLAGS)

LIBRARY_SOURCES := $(wildcard libcommon/*/*.c)
TOOLS      := $(patsubst tools/%.c,$(BUILD)/bin/%,$(wildcard tools/*.c))
UNIT_TESTS := $(patsubst %.c,$(BUILD)/%,$(wildcard tests/unit/test_*.c))
C_SOURCES  := $(LIBRARY_SOURCES) $(wildcard tools/*.c tests/*/*.c)
C_FILES    := $(C_SOURCES) $(wildcard libcommon/*/*.h tests/unit/*.h)
OBJECTS    := $(C_SOURCES:%.c=$(BUILD)/%.o)
SCRIPTS     = .ci/run $(wildcard scripts/* examples/*/*.sh tests/*.bash tests/bench/*/run tests/*/*.sh tests/*/*.bash tests/*/*.bats)

all: $(TOOLS)

deps:
	scripts/dependencies install

# Checks the libraries, and changes when the flags do, which rebuilds everything.
$(BUILD)/flags: FORCE | $(filter deps clean,$(MAKECMDGOALS))
	@scripts/dependencies check build
	@mkdir -p $(@D)
	@echo '$(COMPILE)' | cmp -s - $@ || echo '$(COMPILE)' > $@
FORCE:

$(OBJECTS): $(BUILD)/%.o: %.c $(BUILD)/flags
	@mkdir -p $(@D)
	@echo 'CC $<'
	@$(COMPILE) $(LIBRARY_FLAGS) -MMD -MP -c $< -o $@

$(BUILD)/libcommon.a: $(LIBRARY_SOURCES:%.c=$(BUILD)/%.o)
	@rm -f $@
	@$(AR) rcs $@ $^

$(TOOLS): $(BUILD)/bin/%: $(BUILD)/tools/%.o $(BUILD)/libcommon.a
	@mkdir -p $(@D)
	@echo 'LD $@'
	@$(CC) $(CFLAGS) $(LDFLAGS) $^ $(LDLIBS) -o $@

$(UNIT_TESTS): %: %.o $(BUILD)/libcommon.a
	@$(CC) $(CFLAGS) $(LDFLAGS) $^ $(LDLIBS) -lcmocka -o $@

$(BUILD)/tests/bench/bandwidth: %: %.o $(BUILD)/libcommon.a
	@$(CC) $(CFLAGS) $(LDFLAGS) $^ $(LDLIBS) -o $@

-include $(OBJECTS:.o=.d)

demo: all
	@scripts/dependencies check demo
	@$(MAKE) --no-print-directory -C examples/wigley OUT=$(abspath $(BUILD))/demo

test: all
	@scripts/dependencies check test
	@$(MAKE) --no-print-directory $(UNIT_TESTS)
	@scripts/run-tests $(UNIT_TESTS)

validate: all $(UNIT_TESTS)
	@tests/validation/run.sh $(BUILD)/validation $(GROUP)

bench: all $(BUILD)/tests/bench/bandwidth
	@tests/bench/run.sh $(GROUP)

lint: $(BUILD)/flags
	@echo clang-format
	@clang-format --dry-run --Werror $(C_FILES)
	@for precision in '' -DSW_DOUBLE; do echo "$(CC) -Werror $$precision"; \
	    $(COMPILE) $(LIBRARY_FLAGS) $$precision -Werror -fsyntax-only $(C_SOURCES) || exit; done
	@echo clang-tidy
	@echo $(C_SOURCES) | xargs -n 1 -P "$$(nproc)" sh -c \
	    'clang-tidy --quiet "$$0" -- $(LANGUAGE) -fno-caret-diagnostics $(LIBRARY_FLAGS)'
	@echo shellcheck
	@shellcheck -x $(SCRIPTS)
	scripts/check-layers
	@! groff -man -t -ww -z man/* 2>&1 | grep .

format:
	@clang-format -i $(C_FILES)

vector-report: $(BUILD)/flags
	@scripts/vector-report $(COMPILE) $(LIBRARY_FLAGS)

install: all
	install -D -t '$(DESTDIR)$(PREFIX)/bin' $(TOOLS)
	for section in 1 5 7; do \
	    install -D -m 644 -t '$(DESTDIR)$(PREFIX)/share/man/man'$$section man/*.$$section; done

uninstall:
	rm -f $(patsubst $(BUILD)/%,'$(DESTDIR)$(PREFIX)/%',$(TOOLS)) \
	    $(foreach page,$(wildcard man/*),'$(DESTDIR)$(PREFIX)/share/man/man$(subst .,,$(suffix $(page)))/$(notdir $(page))')

clean:
	rm -rf $(BUILD)
