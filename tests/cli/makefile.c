#include "cli/program.h"

/* -n shows the commands and runs none. The tests themselves may have been started by make. */
#define MAKE "env -u MAKEFLAGS -u MAKELEVEL make -n -s -C \"$PROJECT\" "

TEST(only_the_command_line_names_the_build_folder) {
    ASSERT_OUTPUT("BUILD=x86_64-conda-linux-gnu " MAKE "clean", "rm -rf build\n");
    ASSERT_OUTPUT("BUILD=inherited " MAKE "clean BUILD=chosen", "rm -rf chosen\n");
}

TEST(the_sources_are_never_taken_for_the_build_folder) {
    ASSERT_FAILS(MAKE "clean BUILD=.", 2, "holds the sources");
    ASSERT_FAILS(MAKE "clean BUILD=../", 2, "holds the sources");
    ASSERT_FAILS(MAKE "BUILD=", 2, "one folder");
}

#define PROBE(flags) "FLAGS='" flags "' sh \"$PROJECT/mk/dependencies.sh\" libraries"
#define HEADERS(flint, arb)                                                                        \
    "mkdir flint; echo '#define FLINT_VERSION \"" flint "\"' > flint/flint.h\n"                    \
    "echo '#define ARB_VERSION \"" arb "\"' > arb.h\n"

TEST(an_old_version_or_a_small_target_is_named) {
    ASSERT_FAILS(HEADERS("2.6.3", "2.23.0") PROBE("-I."), 1,
                 "2.8 or later, and this is FLINT 2.6.3");
    ASSERT_FAILS(HEADERS("2.8.4", "2.9.1") PROBE("-I."), 1, "2.22 or later, and this is Arb 2.9.1");
    ASSERT_FAILS(PROBE("-U__SIZEOF_POINTER__ -D__SIZEOF_POINTER__=4"), 1, "for 32 bits");
    /* These pass, and the empty headers then fail in another way. */
    ASSERT_FAILS(HEADERS("2.8.4", "2.22.1") PROBE("-I. -Dfmpz_add=absent"), 1, "is missing");
    ASSERT_FAILS(HEADERS("3.0.0-dev", "2.1.0") PROBE("-I. -Dfmpz_add=absent"), 1, "is missing");
}

TEST(macos_gets_its_own_flags) {
    ASSERT_OUTPUT("printf 'echo Apple clang' > build/cc; printf 'echo /brew' > build/brew\n"
                  "chmod +x build/cc build/brew\n" MAKE
                  "SYSTEM=Darwin CC=cc OPENMP=1 BUILD=absent absent/libdipol.dylib > plan\n"
                  "for flag in -D_DARWIN_C_SOURCE '-Xpreprocessor -fopenmp' -lomp -liconv "
                  "-L/brew/lib '-install_name @rpath/libdipol.1.dylib' -soname; do\n"
                  "  grep -q -e \"$flag\" plan || echo no $flag\n"
                  "done",
                  "no -soname\n");
}
