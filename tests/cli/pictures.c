#include "cli/program.h"

#include <math.h>

#define PLOT(arguments) "dipol solve " arguments " --plot p.svg >report && cat p.svg"
#define DRAWING " | sed -n '/^<svg width/,/^<.svg>/p'"

/* In this window the circle has its centre at pixel (240, 240) and a radius of 120. */
TEST(a_curve_is_drawn_where_it_lies) {
    DPL_OWNED(outcome)
    result = shell(PLOT("-e '(x^2 + y^2 - 4)^2, y' --plot-window -4,4,-4,4") DRAWING);
    char *next = strstr(result->out, "d=\"M");
    REQUIRE(next);
    double length = 0, last_x = 0, last_y = 0;
    next += strlen("d=\"M");
    for (int i = 0; *next != '"' && i < 1000; i++) {
        double x = strtod(next, &next), y = strtod(next, &next);
        CU_ASSERT(fabs(hypot(x - 240, y - 240) - 120) < 0.2);
        length += i ? hypot(x - last_x, y - last_y) : 0;
        last_x = x;
        last_y = y;
    }
    CU_ASSERT(fabs(length - 240 * M_PI) < 2);
    CU_ASSERT(strstr(result->out, "<circle cx=\"120.0\" cy=\"240.0\"") != NULL);
    CU_ASSERT(strstr(result->out, "<circle cx=\"360.0\" cy=\"240.0\"") != NULL);
}

TEST(chosen_axes_place_the_solutions) {
    ASSERT_OUTPUT_HAS(PLOT("-e 'x - 1, y - 2, z - 3' --plot-axes z,x --plot-window 0,4,0,4"),
                      "<circle cx=\"360.0\" cy=\"360.0\"");
    ASSERT_OUTPUT(PLOT("-e 'x - 1, y^5 - 2' --complex --plot-axes y") DRAWING " | grep -c circle",
                  "5\n");
    ASSERT_OUTPUT_HAS(PLOT("-e 'x^2 + 1' --complex"), ">Im x</text>");
}

TEST(curves_are_found_without_solutions) {
    ASSERT_OUTPUT(PLOT("-e 'x^2 + y^2 - 400, x + y - 90'") DRAWING " | grep -c path", "2\n");
}

TEST(a_picture_that_cannot_be_drawn_is_refused) {
    ASSERT_FAILS(PLOT("-e 'x, y' --plot-axes x,z"), 2, "no variable 'z'");
    ASSERT_FAILS(PLOT("-e 'x, y' --plot-window 1,0,0,1"), 2, "increasing");
    ASSERT_FAILS(PLOT("-e 'x - a' --parameters a"), 2, "no parameters");
    ASSERT_FAILS(PLOT("-e 'x - 10^400, y'"), 3, "--plot-window");
    ASSERT_FAILS("dipol solve -e x --plot absent/p.svg", 1, "cannot write absent/p.svg");
    ASSERT_FAILS("dipol solve -e x --plot p -o p", 2, "different files");
}

/* The Janet basis is x^2, x*y^3, y^3. */
TEST(the_staircase_has_a_cone_for_each_element) {
    ASSERT_OUTPUT("dipol involutive -e 'x^2, y^3' --plot p.svg >report && cat p.svg" DRAWING
                  " >drawing; grep -c fill-opacity drawing; grep -c 'r=\"3\"' drawing",
                  "3\n6\n");
}
