# make test-arm64    cross-compile for ARM64, run the tests under qemu-user, and compare answers
# TESTS='WORD...' chooses tests. It needs Debian's gcc-aarch64-linux-gnu and qemu-user.

ARM64_BUILD := $(BUILD)/arm64
ARM64_ROOT := $(BUILD)/arm64-root
ARM64_CFLAGS := -O2
arm64_root = $(abspath $(ARM64_ROOT))
arm64_libraries = $(arm64_root)/usr/lib/aarch64-linux-gnu
arm64_headers = $(arm64_root)/usr/include

$(ARM64_ROOT)/unpacked:
	sh mk/sysroot.sh arm64 $(@D)

.PHONY: build-arm64 test-arm64
build-arm64: $(ARM64_ROOT)/unpacked
	@$(MAKE) --no-print-directory BUILD=$(ARM64_BUILD) CC=aarch64-linux-gnu-gcc \
	    AR=aarch64-linux-gnu-ar CFLAGS='$(ARM64_CFLAGS)' \
	    CPPFLAGS='-isystem $(arm64_headers) -isystem $(arm64_headers)/aarch64-linux-gnu' \
	    LDFLAGS='-L$(arm64_libraries) -Wl,-rpath-link,$(arm64_libraries)' \
	    $(ARM64_BUILD)/dipol $(ARM64_BUILD)/tests

test-arm64: build-arm64 $(BUILD)/dipol
	sh tests/arm64.sh $(BUILD)/dipol $(ARM64_BUILD) $(arm64_root) $(TESTS)
