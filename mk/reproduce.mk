# make reproduce   recompute the tables of the papers

.PHONY: reproduce
reproduce: $(BUILD)/dipol
	@for script in $(sort $(wildcard examples/reproduce/*.sh)); do \
	    DIPOL=$(BUILD)/dipol sh $$script || exit 1; echo; \
	done
