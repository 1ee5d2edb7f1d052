# build/dipol-msolve. Of the library it sees only the public headers.

MSOLVE_INCLUDES := -I$(BUILD)/include -Icli/system

$(call objects,msolve): COMPILE += $(MSOLVE_INCLUDES)
$(addprefix tidy/,$(call sources,msolve)): override CPPFLAGS += $(MSOLVE_INCLUDES)
$(call objects,msolve) $(addprefix tidy/,$(call sources,msolve)): $(BUILD)/include/dipol/copied

$(BUILD)/dipol-msolve: $(call objects,msolve) $(BUILD)/obj/cli/system/heap.o \
    $(call archives,$(below_cli))
	@echo "  LD  $@"
	@$(LINK) $^ $(LIBS) -o $@

all: $(BUILD)/dipol-msolve
$(BUILD)/tests: | $(BUILD)/dipol-msolve
