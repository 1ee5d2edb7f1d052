# make bench           a few minutes beside the peers on the PATH; results in $(BUILD)/bench
# make bench-full      every system
# make bench-kernels   the vector kernels beside the processor's peak
# make bench-real      sample beside z3, with BENCH='--cases FILE.toml --biomodels FOLDER'
# BENCH='--only katsura' passes options to bench/run.py; '--phcpack FOLDER' adds three systems.

.PHONY: bench-real bench bench-full bench-kernels
bench bench-full: $(BUILD)/dipol
	python3 -B bench/run.py --program $< --into $(BUILD)/bench $(if $(filter %-full,$@),--full) $(BENCH)

bench-real: $(BUILD)/dipol
	python3 -B bench/real.py --program $< $(BENCH)

$(BUILD)/bench-kernels: bench/kernels.c $(call archives,arith)
	@$(COMPILE) $(call includes,arith) $(LDFLAGS) $^ $(LIBS) -o $@

bench-kernels: $(BUILD)/bench-kernels
	$<
