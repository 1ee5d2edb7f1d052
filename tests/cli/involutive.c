#include "program.h"

TEST(involutive_shows_multiplicative_variables_and_hilbert_data) {
    ASSERT_OUTPUT("dipol involutive --algorithm gerdt --hilbert -e 'x^2 = y, y^3 = x*y'",
                  "Janet basis: 3 elements, 2 in the reduced Gröbner basis (*), grevlex order "
                  "(proved)\n\n"
                  "  multiplicative     element\n"
                  "  x y             *  x^2 - y\n"
                  "  y               *  y^3 - x*y\n"
                  "  y                  x*y^3 - y^2\n\n"
                  "Hilbert function    1, 2, 2, 1, 0, 0, ...\n"
                  "Hilbert polynomial  0, from degree 4 on\n"
                  "Hilbert series      t^3 + 2*t^2 + 2*t + 1\n");
    ASSERT_OUTPUT_HAS("dipol involutive --json --division thomas -e 'x, y' | tr -d ' \\n'",
                      "\"basis\":[\"y\",\"x\",\"x*y\"],\"multiplicative\":[[\"y\"],[\"x\"],"
                      "[\"x\",\"y\"]],\"groebner_indices\":[0,1]");
}

TEST(involutive_refuses_an_infinite_pommaret_basis_or_changes_variables) {
    ASSERT_FAILS("dipol involutive --division pommaret examples/involutive/no-pommaret.txt", 3,
                 "no finite Pommaret basis");
    ASSERT_FAILS("dipol involutive --division pommaret --algorithm zharkov-blinkov --order lex "
                 "-e 'x*y'",
                 3, "x*y and a power of x");
    ASSERT_OUTPUT_HAS("dipol involutive --change-variables -e 'x*y'",
                      "after substituting y -> x + y\n");
    ASSERT_OUTPUT_HAS("dipol involutive --change-variables -e 'x^2 - y'", "no change");
}

TEST(involutive_switches_criteria_and_counts) {
    const char *script = "dipol involutive --criteria c2,rewritten --stats "
                         "examples/involutive/katsura6.txt 2>&1 | tr -s ' '";
    ASSERT_OUTPUT_HAS(script, "criterion_c1 0\n");
    ASSERT_OUTPUT_HAS(script, "involutive_degree 8\n");
    ASSERT_OUTPUT_HAS("dipol involutive --algorithm invbasis --criteria c1 -e x 2>&1", "no effect");
    ASSERT_FAILS("dipol involutive --criteria c5 -e x", 2, "c5");
}

TEST(involutive_plots_two_variables) {
    ASSERT_OUTPUT_HAS("dipol involutive --plot a.svg -e 'x^3, y^2' >out && cat a.svg", "<svg");
    ASSERT_FAILS("dipol involutive --plot a.svg -e 'x*y*z'", 2, "needs 2 variables");
}
