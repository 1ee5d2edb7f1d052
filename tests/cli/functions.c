/* Roots, angles and constants, as the program shows and refuses them. */
#include "cli/program.h"

TEST(helpers_and_false_roots_never_show) {
    ASSERT_OUTPUT(
        "dipol solve --json -e 'sqrt(x + 2) = x' | tr -d ' \\n' | grep -o "
        "'\"variables.*real_only\":true'",
        "\"variables\":[\"x\"],\"parameters\":[],\"characteristic\":\"0\",\"dimension\":0,"
        "\"degree\":1,\"distinct\":1,\"real_only\":true\n");
    ASSERT_OUTPUT("dipol solve -e 'sqrt(x) = -1'", "No real solution (proved)\n");
    ASSERT_OUTPUT_HAS("dipol solve -e 'abs(x) = 0'", "1 real solution (proved)");
    ASSERT_OUTPUT_HAS("dipol solve -e '(sqrt(x) - 1)^2'", "1 real solution (2 with multiplicity)");
}

TEST(real_solutions_of_a_complex_curve_are_listed_or_sampled) {
    ASSERT_OUTPUT("dipol solve -e 'sqrt(x) + sqrt(y) = 0'",
                  "1 real solution (proved)\n\n#  x  y\n1  0  0\n");
    ASSERT_OUTPUT_HAS("dipol solve -e 'abs(x) = x'", "Infinitely many real solutions");
}

TEST(the_shown_system_reads_back_and_has_the_same_solutions) {
    ASSERT_OUTPUT(
        "dipol solve --show-system -e 'max(x, 1)*sqrt(2) = cbrt(x^2 + 4)*sqrt(x)' |"
        "sed -n '/^# The system/,$p' | dipol solve --digits 6 - | awk '/^[0-9]+  /{print $2}' >a;"
        "dipol solve --digits 6 -e 'max(x, 1)*sqrt(2) = cbrt(x^2 + 4)*sqrt(x)' |"
        "awk '/^[0-9]+  /{print $2}' | cmp - a && test -s a && echo same",
        "same\n");
}

TEST(angles_are_named_and_compared_exactly) {
    ASSERT_OUTPUT_HAS("dipol solve --exact -e 'cos(t) = -1'", "1  pi\n");
    ASSERT_OUTPUT_HAS(
        "dipol solve --exact -e '3*cos(u/2) = 1' --where 'u < 0'",
        "1  -2*acos(1/3)\n\nAngles are in radians, over one period: -2*pi < u <= 2*pi\n");
    ASSERT_OUTPUT_HAS("dipol solve -e '3*cos(a) = 1, 3*cos(b) = 1' --where 'a + b = 0'",
                      ", 2 with");
    ASSERT_OUTPUT_HAS("dipol solve -e '2*cos(a) = 1' --where 'a >= pi/3'", ", 1 with");
    ASSERT_OUTPUT_HAS("dipol solve -e '2*sin(a) = -1' --where '0 < a < 2*pi' 2>&1",
                      "outside the period");
    ASSERT_OUTPUT("dipol solve -e '2*sin(a) = -1' --where '-pi < a <= pi' 2>&1 >out", "");
    ASSERT_OUTPUT_HAS("dipol solve -e '2*cos(a) = 1' --where 'a > pi/3'", ", 0 with");
    ASSERT_OUTPUT_HAS("dipol solve --degrees --digits 2 -e 'tan(2*a) = 1' --where '0 < a < 90'",
                      "1  45/2\n");
}

TEST(constants_are_coefficients_of_components) {
    ASSERT_OUTPUT_HAS("dipol solve -e 'x^2 + y^2 = sqrt(2)'",
                      "dimension 1, degree 2\n  free: y\n  x^2 + y^2 - sqrt(2) = 0\n");
    ASSERT_OUTPUT_HAS("dipol solve --imaginary j --parameters a -e 'x = a*j'",
                      "Component 1: 1 solution\n  x = j*a\n");
    ASSERT_OUTPUT_HAS("dipol solve --imaginary j -e '(x - 2)*(y - j), (x - 2)*(x - 3)'",
                      "1 isolated solution, 0 real");
    ASSERT_OUTPUT_HAS("dipol decompose --imaginary j -e 'x^2 + y^2, z = j'", "2 prime components");
}

TEST(what_is_not_algebraic_is_refused_by_name) {
    ASSERT_FAILS("dipol solve -e 'cos(x) = x'", 2, "x is an angle in cos(x)");
    ASSERT_FAILS("dipol solve -e 'x = pi*sin(y)'", 2, "-e:1:5: pi is not algebraic");
    ASSERT_FAILS("dipol solve -e 'sin(a + 1)'", 2, "--degrees");
    ASSERT_FAILS("dipol solve -e 'sin(a*b)'", 2, "the argument of sin(a*b)");
    ASSERT_FAILS("dipol solve --complex -e 'abs(z) = 1'", 2, "abs(z) has its real meaning");
    ASSERT_FAILS("dipol solve --parameters a -e 'sqrt(x) = a'", 2, "sqrt(x) depends on signs");
    ASSERT_FAILS("dipol solve -e 'x = tan(pi/2)'", 2, "tan(pi/2) divides by 0");
    ASSERT_FAILS("dipol solve -e 'x = 1/(sqrt(8) - 2*sqrt(2))'", 2, "is 0");
    ASSERT_FAILS("dipol solve -e 'x = sin(pi/100003)'", 3, "limit");
    ASSERT_FAILS("dipol groebner -e 'x > 0'", 2, "groebner takes equations only");
}
