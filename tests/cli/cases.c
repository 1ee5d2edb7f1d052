#include "cli/program.h"

#define REAL "dipol cases --real --parameters "

TEST(cases_respect_what_the_text_excludes) {
    ASSERT_OUTPUT(
        "dipol cases --parameters a -e 'x^2 = 1, x != a, a != 3' | grep -A1 ^Case | grep .",
        "Case 1: a != -1, a != 1, a != 3\n  2 solutions\n--\nCase 2: a = 1\n  1 solution\n--\n"
        "Case 3: a = -1\n  1 solution\n--\nCase 4: a = 3\n  no solution\n");
    ASSERT_OUTPUT_HAS("dipol cases --parameters a -e 'a*x/a = 1'", "a = 0\n  no solution\n");
    ASSERT_OUTPUT_HAS("dipol cases --parameters a -e 'x = a, x != x'", "always\n  no solution\n");
    ASSERT_OUTPUT_HAS("dipol cases --parameters a -e 'x = a*y, y != 1'", "with y - 1 != 0\n");
    ASSERT_OUTPUT_HAS(REAL "a -e 'a*x/a = 1' --json", "\"boundary\": [");
    ASSERT_OUTPUT_HAS(REAL "a -e 'a*x/a = 1'", "   1  a < 0     -1\n   1  a > 0     1\n");
}

TEST(cases_refuse_what_they_cannot_use) {
    ASSERT_FAILS("dipol cases -e 'x = 1'", 2, "--parameters");
    ASSERT_FAILS("dipol cases --parameters a -e 'x = a, x > 0'", 2, "cases --real takes all");
    ASSERT_FAILS("dipol cases --parameters a,b -e 'x = a' --plot p.svg", 2, "only with --real");
    ASSERT_FAILS(REAL "a -e 'x = a' --plot p.svg", 2, "two parameters");
    ASSERT_FAILS(REAL "a -e 'x = a' --characteristic 7", 2, "rational coefficients");
    ASSERT_FAILS(REAL "a -e 'x*y = a'", 3, "infinitely many");
}

TEST(the_ends_of_intervals_are_exact_on_request) {
    ASSERT_OUTPUT_HAS(REAL "a -e 'x^2 + a^2 = 2' --exact", "2  -sqrt(2) < a < sqrt(2)  0\n");
    ASSERT_OUTPUT_HAS(REAL "a -e 'x^2 + a^2 = 2' --digits 3 --where 'x > 0'",
                      "1  -1.41 < a < 1.41");
}

TEST(regions_count_in_the_variables_of_the_text) {
    ASSERT_OUTPUT(REAL "a -e 'sqrt(x + a) = x' | tail -3 | cut -c4-18",
                  "0  a < -1/4    \n2  -1/4 < a < 0\n1  a > 0       \n");
    ASSERT_OUTPUT_HAS(REAL "a -e 'sin(t) + cos(t) = a' --exact", "2  -sqrt(2) < a < sqrt(2)");
    ASSERT_OUTPUT_HAS(REAL "a -e 'x = 2' --where 'x > a/a'", "1  a > 0");
}

/* Above b = 1 there are two solutions, and that is the top quarter of this window. */
TEST(the_map_colours_each_region_where_it_lies) {
    ASSERT_OUTPUT(REAL "a,b -e 'x^2 = b - 1' --plot p.svg --plot-window 0,1,-2,2 >report && "
                       "grep -o 'M 0.5[^z]*z\" fill=\"[^\"]*' p.svg",
                  "M 0.5 480.0 479.5 480.0 479.5 120.0 0.5 120.0z\" fill=\"#e6e6e6\n"
                  "M 0.5 120.0 479.5 120.0 479.5 0.0 0.5 0.0z\" fill=\"#fff0a0\n");
}

TEST(cofactors_account_for_powers_denominators_and_parameters) {
    ASSERT_OUTPUT_HAS("dipol member --cofactors --radical --with 'x + y' -e 'x^2, y^2'",
                      "  (x + y)^3\n  = (x + 3*y)*(x^2)\n  + (3*x + y)*(y^2)\n");
    ASSERT_OUTPUT_HAS("dipol member --cofactors --with 'x - 1' -e '(x^2 - x)/x'",
                      "  (x)*(x - 1)\n  = (1)*(x^2 - x)\n");
    ASSERT_OUTPUT_HAS("dipol member --cofactors --parameters a --with y -e 'x + a*y, x + y'",
                      "assuming a - 1 != 0\n");
    ASSERT_OUTPUT_HAS("dipol member --cofactors --json --with y -e x", "\"cofactors\": null");
}

/* At a = 0 the two lines coincide, and their intersection is no longer the ideal. */
TEST(primary_components_carry_their_conditions) {
    ASSERT_OUTPUT_HAS(
        "dipol decompose --method primary --parameters a --variables x,y -e 'x*(x - a)'",
        "assuming a != 0\n");
}
