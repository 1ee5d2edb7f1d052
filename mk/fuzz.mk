# make fuzz FUZZ_SECONDS=n    fuzz the readers with libFuzzer under the sanitizers (needs clang)
# What it learns stays in $(FUZZ_BUILD)/corpus, and an input that fails is saved beside it.

FUZZ_SECONDS ?= 60
FUZZ_CC ?= clang
FUZZ_BUILD := $(BUILD)/fuzz
FUZZ_CFLAGS := -O1 -g -fsanitize=address,undefined,fuzzer-no-link -fno-sanitize-recover=all

$(BUILD)/fuzz-read: fuzz/read.c $(call archives,dip arith)
	@$(COMPILE) $(call includes,dip) -fsanitize=fuzzer $(LDFLAGS) $^ $(LIBS) -o $@

.PHONY: fuzz
fuzz:
	@$(MAKE) --no-print-directory BUILD=$(FUZZ_BUILD) CC='$(FUZZ_CC)' CFLAGS='$(FUZZ_CFLAGS)' \
	    OPENMP=0 $(FUZZ_BUILD)/fuzz-read
	@mkdir -p $(FUZZ_BUILD)/corpus
	$(FUZZ_BUILD)/fuzz-read -max_total_time=$(FUZZ_SECONDS) -max_len=512 -timeout=60 \
	    -dict=fuzz/words.dict -artifact_prefix=$(FUZZ_BUILD)/ -verbosity=0 -print_final_stats=1 \
	    $(FUZZ_BUILD)/corpus fuzz/seeds
