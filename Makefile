# make          the program build/dipol and the libraries
# make setup    install what is missing (as root, or through sudo)
# make demo     solve an example
# make test     run the tests
# More targets stand in mk/*.mk; docs/building.md lists them and the variables.

# Only the command line changes BUILD: conda, for one, has its own in the environment.
BUILD := build
CFLAGS ?= -O2 -g
OPENMP ?= 1

ifneq ($(words $(BUILD)),1)
$(error BUILD must name one folder, without blanks)
else ifneq ($(filter $(patsubst %/,%,$(abspath $(BUILD)))/%,$(CURDIR)/),)
$(error BUILD=$(BUILD) holds the sources; name a folder of its own)
endif

include mk/platform.mk

LAYERS := arith dip groebner involutive realroot homotopy ideal realset solver
below_arith :=
below_dip := arith
below_groebner := dip $(below_dip)
below_involutive := groebner $(below_groebner)
below_realroot := $(below_groebner)
below_homotopy := $(below_groebner)
below_ideal := homotopy realroot involutive $(below_involutive)
below_realset := ideal $(below_ideal)
below_solver := realset $(below_realset)
below_cli := solver $(below_solver)
below_tests := $(below_cli)
HEADERS := $(foreach part,$(LAYERS),$(part)/$(part).h) $(wildcard ideal/ideal_*.h)

sources = $(sort $(wildcard $1/*.c $1/*/*.c $1/*/*/*.c))
objects = $(patsubst %.c,$(BUILD)/obj/%.o,$(call sources,$1))
archives = $(patsubst %,$(BUILD)/libdipol_%.a,$1)
layer = $(firstword $(subst /, ,$1))
includes = $(addprefix -I,$1 $(below_$1))

WARNINGS := -Wall -Wextra -Wshadow -Wstrict-prototypes -Wmissing-prototypes -Wvla
LANGUAGE := -std=c11 -D_DEFAULT_SOURCE -D_POSIX_C_SOURCE=200809L $(PLATFORM_DEFINES)
THREADS := -pthread $(if $(filter 1,$(OPENMP)),$(OPENMP_FLAGS))
COMPILE = $(CC) $(LANGUAGE) $(WARNINGS) $(THREADS) -fPIC -fvisibility=hidden $(CPPFLAGS) $(CFLAGS)
LINK = $(CC) $(THREADS) $(CFLAGS) $(LDFLAGS)
# The probe runs after `make setup`, so its answer is read when a recipe needs it.
LIBS = $(shell cat $(BUILD)/libs) $(PLATFORM_LIBS)

.DELETE_ON_ERROR:
.PHONY: all setup demo test clean
all: $(BUILD)/dipol $(call archives,$(LAYERS))

setup:
	@CC='$(CC)' FLAGS='$(CPPFLAGS) $(LDFLAGS)' sh mk/dependencies.sh install

$(BUILD)/libs: | $(filter setup,$(MAKECMDGOALS))
	@mkdir -p $(@D)
	@CC='$(CC)' FLAGS='$(THREADS) $(CPPFLAGS) $(filter -m32 -mx32,$(CFLAGS)) $(LDFLAGS) $(PLATFORM_LIBS)' \
	    sh mk/dependencies.sh libraries > $@

$(BUILD)/cunit: | $(BUILD)/libs
	@CC='$(CC)' FLAGS='$(CPPFLAGS) $(LDFLAGS)' sh mk/dependencies.sh cunit > $@

# A layer sees only the headers of those below it, and may not reach others by a relative path.
$(BUILD)/obj/%.o: %.c | $(BUILD)/libs
	@mkdir -p $(@D)
	@echo "  CC  $<"
	@$(COMPILE) $(call includes,$(call layer,$<)) -MMD -MP -c $< -o $@
	@! grep -E '(^| )[a-z][^ ]*/\.\./' $(@:.o=.d) || \
	    { echo "$<: an include leaves its layer through '..'" >&2; exit 1; }

$(call objects,tests): | $(BUILD)/cunit
$(BUILD)/obj/tests/cli/durable_files.o tidy/tests/cli/durable_files.c: LANGUAGE += -Icli

.SECONDEXPANSION:
$(call archives,$(LAYERS)): $(BUILD)/libdipol_%.a: $$(call objects,$$*)
	@rm -f $@
	@$(AR) rcs $@ $^

$(BUILD)/dipol: $(call objects,cli) $(call archives,$(below_cli))
	@echo "  LD  $@"
	@$(LINK) $^ $(LIBS) -o $@

$(BUILD)/tests: $(call objects,tests) $(BUILD)/obj/cli/system/file.o $(call archives,$(below_tests))
	@echo "  LD  $@"
	@$(LINK) $^ $(LIBS) -lcunit -o $@

demo: $(BUILD)/dipol
	$(BUILD)/dipol solve examples/conics.txt

test: $(BUILD)/tests $(BUILD)/dipol
	DIPOL=$(BUILD)/dipol $(BUILD)/tests

clean:
	rm -rf $(BUILD)

include $(filter-out mk/platform.mk,$(sort $(wildcard mk/*.mk)))
-include $(patsubst %.o,%.d,$(foreach part,$(LAYERS) cli msolve tests,$(call objects,$(part))))
