# What differs between Linux and macOS. SYSTEM=Darwin with make -n shows the commands for macOS.

SYSTEM := $(shell uname -s)
OPENMP_FLAGS := -fopenmp

ifeq ($(SYSTEM),Darwin)
# _POSIX_C_SOURCE alone would hide all that is not POSIX.
PLATFORM_DEFINES := -D_DARWIN_C_SOURCE
PLATFORM_LIBS := -liconv
shared_name = libdipol$1.dylib
SHARED_FLAGS = -dynamiclib -install_name @rpath/$(SONAME) -current_version $(VERSION)
exported = nm -gU $1 | awk '{ print substr($$3, 2) }'

# The compiler does not search Homebrew's folders, and libomp is not linked into those.
BREW := $(shell brew --prefix 2>/dev/null)
ifneq ($(BREW),)
override CPPFLAGS += -isystem $(BREW)/include -isystem $(BREW)/opt/libomp/include
override LDFLAGS += -L$(BREW)/lib -L$(BREW)/opt/libomp/lib
endif

# Apple's clang understands OpenMP, but its driver refuses the flag and has no runtime.
ifneq ($(findstring Apple,$(shell $(CC) --version 2>/dev/null)),)
OPENMP_FLAGS := -Xpreprocessor -fopenmp
PLATFORM_LIBS += $(if $(filter 1,$(OPENMP)),-lomp)
endif

else
PLATFORM_DEFINES :=
PLATFORM_LIBS :=
shared_name = libdipol.so$1
SHARED_FLAGS = -shared -Wl,-soname,$(SONAME) -Wl,--exclude-libs,ALL
exported = nm -D --defined-only $1 | awk '{ print $$3 }'
endif
