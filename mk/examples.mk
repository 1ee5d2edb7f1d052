# make test-examples    build and run examples/library/*.c, and compare with the .out files
# Each sees only the public headers, and links only the layers that it needs.

EXAMPLES := $(basename $(notdir $(wildcard examples/library/*.c)))
example_layers = $(or $(layers_of_$1),$1 $(below_$1))
layers_of_pair_selection := groebner $(below_groebner)
layers_of_realroot := realroot dip arith

$(BUILD)/include/dipol/copied: $(HEADERS)
	@mkdir -p $(@D)
	@cp $^ $(@D)
	@touch $@

$(addprefix $(BUILD)/examples/,$(EXAMPLES)): $(BUILD)/examples/%: examples/library/%.c \
    $(BUILD)/include/dipol/copied $$(call archives,$$(call example_layers,$$*))
	@mkdir -p $(@D)
	@echo "  CC  $<"
	@$(LINK) -std=c11 $(WARNINGS) $(CPPFLAGS) -I$(BUILD)/include $< $(filter %.a,$^) $(LIBS) -o $@

.PHONY: test-examples
test: test-examples
test-examples: $(addprefix $(BUILD)/examples/,$(EXAMPLES))
	@for name in $(EXAMPLES); do \
	    $(BUILD)/examples/$$name > $(BUILD)/examples/$$name.out && \
	    diff -u examples/library/$$name.out $(BUILD)/examples/$$name.out || exit 1; \
	done

$(EXAMPLES:%=tidy/examples/library/%.c): override CPPFLAGS += -I$(BUILD)/include
$(EXAMPLES:%=tidy/examples/library/%.c): $(BUILD)/include/dipol/copied
