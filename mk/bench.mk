# make bench           a few minutes beside the peers on the PATH; results in $(BUILD)/bench
# make bench-full      every system
# make bench-kernels   the vector kernels beside the processor's peak
# BENCH='--only katsura' passes options to bench/run.py.

.PHONY: bench bench-full bench-kernels
bench bench-full: $(BUILD)/dipol
	python3 -B bench/run.py --program $< --into $(BUILD)/bench $(if $(filter %-full,$@),--full) $(BENCH)

$(BUILD)/bench-kernels: bench/kernels.c $(call archives,arith)
	@$(COMPILE) $(call includes,arith) $(LDFLAGS) $^ $(LIBS) -o $@

bench-kernels: $(BUILD)/bench-kernels
	$<
