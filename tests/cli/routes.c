#include "cli/program.h"

#define PATHS " -e 'x^2 + y^2 = 4, x*y = 1' --stats 2>&1 | grep -c paths.tracked || true"

TEST(the_option_and_the_environment_choose_the_route) {
    ASSERT_OUTPUT("DIPOL_ROUTE= dipol solve" PATHS, "0\n");
    ASSERT_OUTPUT("dipol solve --method homotopy" PATHS, "1\n");
    ASSERT_OUTPUT("DIPOL_ROUTE=homotopy dipol solve" PATHS, "1\n");
    ASSERT_OUTPUT("DIPOL_ROUTE=homotopy dipol solve --method algebraic" PATHS, "0\n");
    ASSERT_OUTPUT("dipol solve --method homotopy --parametrisation" PATHS, "0\n");
    ASSERT_OUTPUT("DIPOL_ROUTE=fast dipol solve -e 'x*y = 1, x = y' 2>&1 | grep -c 'must be auto'",
                  "1\n");
}
