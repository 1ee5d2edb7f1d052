#include "cli/program.h"

#define BASIS(arguments) "dipol groebner " arguments " | grep -v '^#\\|:'"
#define SYSTEM " -e 'x^2 + y*z - 2, y^2 + x*z - 3, x*y + z^2 - 5'"

TEST(the_basis_is_written_as_text_and_as_json) {
    ASSERT_OUTPUT("dipol groebner --certify --order lex examples/conics.txt",
                  "# Reduced Gröbner basis: 2 elements, lex order (proved)\n"
                  "variables: x, y\ny^4 - 4*y^2 + 1\nx + y^3 - 4*y\n");
    ASSERT_OUTPUT("dipol groebner --certify --json -e 'α = β, β^2'",
                  "{\n  \"format\": 1,\n  \"variables\": [\"α\", \"β\"],\n  \"parameters\": [],\n"
                  "  \"characteristic\": \"0\",\n  \"order\": \"grevlex\",\n"
                  "  \"certainty\": \"proved\",\n  \"basis\": [\n    \"α - β\",\n    \"β^2\"\n"
                  "  ]\n}\n");
    ASSERT_OUTPUT_HAS("dipol groebner --json -e 'x - x'", "\"basis\": []\n");
}

TEST(a_written_basis_reads_back) {
    ASSERT_OUTPUT("again() { dipol groebner \"$@\" >a && dipol groebner a >b &&"
                  "  [ \"$(grep -v '^#' a)\" = \"$(grep -v '^#' b)\" ] || echo \"$@\"; }\n"
                  "again" SYSTEM "; again --characteristic 7" SYSTEM "; again -e x-x; again -e 5\n"
                  "again --parameters a,b -e '(a - b)*x^2 + y, (a + 1)*y^2 - x/b'",
                  "");
}

TEST(every_route_gives_the_same_basis) {
    ASSERT_OUTPUT(
        "basis() { " BASIS(
            "--order lex \"$@\"" SYSTEM) "; }; basis >a; test -s a\n"
                                         "for route in '--algorithm f4' --certify '--strategy "
                                         "normal' '--mode field' \\\n"
                                         "  '--criteria buchberger' '--method separation' "
                                         "'--threads 3 --seed 5'\n"
                                         "do basis $route | cmp -s - a || echo $route; done",
        "");
    ASSERT_FAILS("dipol groebner -e x --algorithm f4 --mode field", 2, "--algorithm buchberger");
    ASSERT_FAILS("dipol groebner -e x --method separation", 2, "needs --order lex");
}

TEST(weights_and_blocks_change_the_leading_term) {
    ASSERT_OUTPUT(BASIS("-e 'x + y^2 + z^3'"), "z^3 + y^2 + x\n");
    ASSERT_OUTPUT(BASIS("-e 'x + y^2 + z^3' --weights 1,5,1"), "y^2 + z^3 + x\n");
    ASSERT_OUTPUT(BASIS("-e 'x + y^2 + z^3' --blocks 1,2"), "x + z^3 + y^2\n");
    ASSERT_OUTPUT(BASIS("-e 'x + y^2 + z^3' --blocks grlex:1,lex:2"), "x + y^2 + z^3\n");
    ASSERT_FAILS("dipol groebner -e 'x + y' --weights 1", 2, "one weight for each");
    ASSERT_FAILS("dipol groebner -e 'x + y' --weights 1,0", 2, "positive");
    ASSERT_FAILS("dipol groebner -e 'x + y' --blocks 1,2", 2, "block");
    ASSERT_FAILS("dipol groebner -e 'x + y' --blocks dp:2", 2, "--blocks takes");
}

TEST(the_optimal_order_puts_high_degrees_last) {
    ASSERT_OUTPUT_HAS("dipol groebner --order lex --optimise-order -e 'x^3 + y, x^2*y - 1'",
                      "variables: y, x\n");
}

TEST(denominators_and_parameters_are_honoured) {
    ASSERT_OUTPUT(BASIS("-e '(x^2 - y)/(x - 1), y - 1'"), "y - 1\nx + 1\n");
    ASSERT_OUTPUT_HAS("dipol groebner --parameters a -e '(a - 2)*x = 1'",
                      "# assuming a - 2 != 0\n");
}

TEST(dimension_gives_the_degree_the_series_and_the_sets) {
    ASSERT_OUTPUT("dipol dimension --certify -e 'x*z, y*z'",
                  "Dimension 2, degree 1 (proved)\n\nVariables: x, y, z\n"
                  "Hilbert series: (-t^2 + t + 1) / (1 - t)^2\n\n"
                  "2 maximal independent sets in grevlex order:\n  {x, y}\n  {z}\n");
    ASSERT_OUTPUT("dipol dimension --brief --certify -e 'x, x - 1'",
                  "Dimension -1: no solution (proved)\n");
    ASSERT_OUTPUT_HAS("dipol dimension --json -e 'x*z, y*z' --max-sets 1",
                      "[\n    [\"x\", \"y\"]\n  ],\n  \"independent_sets_complete\": false\n");
}

TEST(only_the_independent_sets_follow_the_order) {
    ASSERT_OUTPUT("dipol dimension --certify -e 'x - y^2' | grep 'degree\\|{'",
                  "Dimension 1, degree 2 (proved)\n  {x}\n");
    ASSERT_OUTPUT("dipol dimension --certify -e 'x - y^2' --order lex | grep 'degree\\|{'",
                  "Dimension 1, degree 2 (proved)\n  {y}\n");
}
