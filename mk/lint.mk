# make tidy                    clang-tidy on all C files; with -j, several at once
# make tidy TIDY='a.c b.c'     on those files

TIDY ?= $(sort $(wildcard */*.c */*/*.c */*/*/*.c))

.PHONY: tidy
tidy: $(addprefix tidy/,$(filter-out build%,$(TIDY)))

# The analyser's budget of paths for each function is cut, so that the whole project takes minutes.
tidy/%: %
	@echo "  TIDY  $<"
	@clang-tidy --quiet $< -- $(LANGUAGE) $(WARNINGS) $(CPPFLAGS) -fno-caret-diagnostics \
	    $(call includes,$(call layer,$<)) $(addprefix -I,$(LAYERS)) \
	    -Xclang -analyzer-config -Xclang max-nodes=20000
