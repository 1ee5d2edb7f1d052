/* `solve` and `roots`: what they write, given that the library's own tests check the answers. */
#include "cli/program.h"

/* Whether an answer is proved depends on the route that the library takes. */
#define ANY_CERTAINTY " | sed 's/ (pro[a-z]*)$//'"
#define SOLVE(arguments) "dipol solve " arguments ANY_CERTAINTY

TEST(the_table_lines_up_and_shows_rationals_exactly) {
    ASSERT_OUTPUT("dipol solve --certify --digits 5 -e '(x^2 - 200)*(2*x - 3)^2, y = x/100'",
                  "3 solutions (4 with multiplicity), 3 real (proved)\n\n"
                  "#    x       y        multiplicity\n"
                  "1  -14.142  -0.14142             1\n"
                  "2    3/2     3/200               2\n"
                  "3   14.142   0.14142             1\n");
}

TEST(the_first_line_covers_every_kind_of_answer) {
    ASSERT_OUTPUT("dipol solve --certify -e 'x, x - 1'", "No solution (proved)\n");
    ASSERT_OUTPUT(SOLVE("-e 'x^2 + 1'"), "2 solutions, 0 real\n");
    ASSERT_OUTPUT(SOLVE("-e '(x^2 + 1)*(x - 9)' --characteristic 7"),
                  "3 solutions, 1 in GF(7)\n\n#  x\n1  2\n");
    ASSERT_OUTPUT(SOLVE("-e '(x^2 - 1)/(x - 1)'"), "1 solution, 1 real\n\n#   x\n1  -1\n");
    ASSERT_OUTPUT(SOLVE("-e '1 = 1'"), "1 solution, 1 real\n");
}

TEST(complex_solutions_show_both_parts) {
    ASSERT_OUTPUT(SOLVE("--complex --digits 3 -e 'x^2 - 2*x + 3, y = 2'"),
                  "2 solutions, 0 real\n\n#  x             y\n"
                  "1  1.00 - 1.41i  2\n2  1.00 + 1.41i  2\n");
    ASSERT_OUTPUT_HAS("dipol roots --complex --json --digits 3 -e 'x^2 - 2*x + 3'",
                      "\"decimal\": \"1.00-1.41i\"");
}

TEST(complex_lists_every_solution_of_cyclic_6) {
    ASSERT_OUTPUT("dipol solve --complex --json examples/involutive/cyclic6.txt |"
                  "  grep -o '\"real\": [tf]' | uniq -c | tr -d ' '",
                  "24\"real\":t\n132\"real\":f\n");
}

TEST(json_has_the_documented_keys) {
    ASSERT_OUTPUT("dipol solve --json --certify --exact -e '(2*x - 3)^2'",
                  "{\n  \"format\": 1,\n  \"variables\": [\"x\"],\n  \"parameters\": [],\n"
                  "  \"characteristic\": \"0\",\n  \"dimension\": 0,\n  \"degree\": 2,\n"
                  "  \"distinct\": 1,\n  \"real\": 1,\n  \"certainty\": \"proved\",\n"
                  "  \"solutions\": [\n    {\"real\": true, \"multiplicity\": 2, \"point\": "
                  "[{\"re\": [\"3/2\", \"3/2\"], \"im\": [\"0\", \"0\"], \"decimal\": \"1.5\", "
                  "\"exact\": \"3/2\", \"minimal_polynomial\": \"2*x - 3\", \"root\": 1, "
                  "\"closed_form\": \"3/2\"}]}\n  ]\n}\n");
    ASSERT_OUTPUT_HAS("dipol solve --json -e 'x + 3' --characteristic 7",
                      "\"point\": [{\"exact\": \"4\"}]");
}

TEST(exact_values_are_closed_forms_or_numbered_roots) {
    ASSERT_OUTPUT_HAS("dipol solve --exact -e 'x^2 = 2, y^3 = 2'",
                      "#  x         y\n1  -sqrt(2)  root 1 of [1]\n2  sqrt(2)   root 1 of [1]\n\n"
                      "[1] y^3 - 2\n");
}

TEST(conditions_are_decided_exactly) {
    ASSERT_OUTPUT(SOLVE("-e 'x^2 = 2, y^2 = 2' --where 'x > 0' --where 'y != x' --digits 3"),
                  "4 solutions, 4 real, 1 with x > 0, y != x\n\n#  x      y\n1  1.41  -1.41\n");
    ASSERT_FAILS("dipol solve -e x --where 'z > 0'", 2, "--where: ");
    ASSERT_FAILS("dipol solve -e x --where 'x > 0' --complex", 2, "cannot be combined");
}

TEST(the_parametrisation_is_written_out) {
    ASSERT_OUTPUT_HAS("dipol solve --parametrisation -e 'x^2 = 2'",
                      "f(t) = t^2 - 2\nx = (4) / f'(t)\n");
    ASSERT_OUTPUT_HAS("dipol solve --parametrisation --json -e 'x^2 = 2'",
                      "\"denominator\": \"2*t\",\n    \"numerators\": [\"4\"]");
    ASSERT_FAILS("dipol solve --parametrisation -e 'x*y'", 3, "finitely many");
}

TEST(every_route_lists_the_same_solutions) {
    ASSERT_OUTPUT("echo 'x^2 + y*z - 2, y^2 + x*z - 3, x*y + z^2 - 5' >system\n"
                  "list() { dipol solve system \"$@\" | sed 's/ (pro.*//'; }\n"
                  "list >a; grep -q '^8 solutions' a || echo none\n"
                  "for route in '--method separation' '--algorithm buchberger' --certify \\\n"
                  "  '--isolation sturm' '--threads 3' '--seed 7' '--checkpoint d' \\\n"
                  "  '--checkpoint d'\n"
                  "do list $route | cmp -s - a || echo $route; done",
                  "");
}

/* In grevlex, F4 needs minutes for this input. */
TEST(a_lex_basis_is_solved_as_it_stands) {
    ASSERT_OUTPUT("dipol groebner --order lex examples/involutive/cyclic6.txt -o lex\n"
                  "for way in solve 'solve --certify' 'solve --characteristic 32003' \\\n"
                  "  'decompose --method primary'\n"
                  "do dipol $way lex --timeout 20 | sed -n 1p; done",
                  "156 solutions, 24 real (probable)\n156 solutions, 24 real (proved)\n"
                  "156 solutions, 24 in GF(32003) (proved)\n"
                  "36 primary components over Q (probable)\n");
}

TEST(a_checkpoint_names_damage_and_refuses_another_system) {
    ASSERT_OUTPUT_HAS("run() { dipol solve examples/conics.txt --checkpoint d; }; run >a\n"
                      "for piece in d/*.piece; do echo >>$piece; done; run 2>&1 >b && cmp a b",
                      ".piece is damaged");
    ASSERT_FAILS("dipol solve examples/conics.txt --checkpoint d >a;"
                 "dipol groebner -e 'x - y' --checkpoint d",
                 2, "another system");
}

TEST(parameters_give_generic_solutions_and_conditions) {
    ASSERT_OUTPUT(SOLVE("--parameters a -e 'a*x = 1, y^2 = a + 1'"),
                  "2 solutions for generic a\nassuming a != 0\n\n"
                  "Component 1: 2 solutions\n  y^2 - a - 1 = 0\n  x = 1/a\n");
    ASSERT_OUTPUT_HAS("dipol solve --json --parameters a -e 'a*x = 1'",
                      "\"numerator\": \"1\", \"denominator\": \"a\"");
    ASSERT_OUTPUT_HAS(SOLVE("--parameters a -e 'a*x = y'"), "of dimension 1, for generic a\n");
    ASSERT_FAILS("dipol solve --parameters a -e 'a*x = 1' --where 'x > 0'", 2,
                 "without parameters");
}

TEST(separation_keeps_the_conditions_of_the_system) {
    ASSERT_OUTPUT_HAS(
        "dipol solve --method separation --parameters a -e '(x + a*y)/(x - 1), x + y'",
        "\nassuming a - 1 != 0\n");
}

TEST(dirgzd_with_parameters_is_the_same_by_either_route) {
    ASSERT_OUTPUT("echo '(x^2 - a)^2*(x - 1), (y^2 - a)*(y - x)' >system\n"
                  "for method in dirgzd radical; do for way in auto buchberger; do\n"
                  "  dipol decompose system --parameters a --method $method --algorithm $way |\n"
                  "    sed 's/ (pro.*//' >$way; done; cmp auto buchberger; sed -n 1p auto; done",
                  "3 DIRGZD components over Q(a)\nThe radical over Q(a)\n");
}

TEST(infinitely_many_solutions_come_as_components_and_points) {
    ASSERT_OUTPUT(SOLVE("-e '(x*y - 1)*(x - 3)^2, (x*y - 1)*(y - 2)'"),
                  "Infinitely many solutions over C, of dimension 1\n\n"
                  "Component 1: dimension 1, degree 2\n  free: y\n  x = 1/y\n  assuming y != 0\n"
                  "  in full: x*y - 1 = 0\n\n1 isolated solution (2 with multiplicity), 1 real\n\n"
                  "#  x  y  multiplicity\n1  3  2             2\n\n"
                  "There are real solutions, such as\n\n"
                  "#   x     y\n1  -1    -1\n2   1/2   2\n3   1     1\n4   3     1/3\n");
    ASSERT_OUTPUT_HAS("dipol solve --json -e 'x*(x - 1), x*y'",
                      "{\"dimension\": 0, \"degree\": 1, \"basis\": [\"y\", \"x - 1\"]}\n  ],\n"
                      "  \"solutions\": [\n    {\"real\": true");
    ASSERT_OUTPUT(SOLVE("-e 'x*y/y'"),
                  "Infinitely many solutions over C, of dimension 1\nexcluding the zeros of y\n\n"
                  "Component 1: dimension 1, degree 1\n  free: y\n  x = 0\n\n"
                  "There are real solutions, such as\n\n#  x   y\n1  0  -1\n2  0   1\n");
}

/* A grid of 6 by 3 points beside the surface z = x y, with x = 1 three times. */
TEST(many_isolated_points_are_solved_off_the_other_components) {
#define GRID "(x^5 - x - 1)*(x - 1)^3*(z - x*y), (y^3 - 2*y)*(z - x*y), (z - 7)*(z - x*y)"
    ASSERT_OUTPUT_HAS("dipol solve -e '" GRID "'",
                      "18 isolated solutions (24 with multiplicity), 6 real");
    ASSERT_OUTPUT_HAS("dipol solve --certify -e '" GRID "/y'",
                      "12 isolated solutions (16 with multiplicity), 4 real");
    ASSERT_OUTPUT_HAS("dipol solve --characteristic 101 -e '" GRID "'",
                      "18 isolated solutions (24 with multiplicity), 2 in GF(101)");
#undef GRID
}

TEST(roots_takes_one_polynomial) {
    ASSERT_OUTPUT("dipol roots --method sturm --digits 20 -e 'x^5 - x - 1'",
                  "5 roots, 1 real (proved)\n\n#  x\n1  1.1673039782614186843\n");
    ASSERT_OUTPUT("dipol roots --variables x -e 3", "No root (proved)\n");
    ASSERT_FAILS("dipol roots -e 'x*y'", 2, "one polynomial in one variable");
    ASSERT_FAILS("dipol roots -e 'x^2 > 1'", 2, "sample takes inequalities alone");
    ASSERT_FAILS("dipol roots -e 'x - x'", 3, "infinitely many");
}
