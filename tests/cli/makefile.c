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
