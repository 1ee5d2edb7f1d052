#include "cli/program.h"

TEST(sample_reports_points_or_that_there_are_none) {
    ASSERT_OUTPUT("dipol sample -e 'x*y >= 1' --where 'x < 0, x^2 + y^2 <= 2'",
                  "Real solutions: 1 sample meets every connected component (proved)\n\n"
                  "#   x   y\n1  -1  -1\n");
    ASSERT_OUTPUT("dipol sample --one -e '1/x < 0, x^2 > 4'",
                  "A real solution (proved)\n\n#   x\n1  -3\n");
    ASSERT_OUTPUT_HAS("dipol sample --json --method critical --certify -e 'x^2 + y^2 < x*y'",
                      "\"satisfiable\": false,\n  \"certainty\": \"proved\",\n  \"solutions\": []");
    ASSERT_FAILS("dipol sample --characteristic 7 -e 'x = 1'", 2, "rational coefficients");
    ASSERT_FAILS("dipol sample --parameters a -e 'x = a'", 2, "without parameters");
}

TEST(samples_do_not_depend_on_the_threads) {
    ASSERT_OUTPUT("for n in 1 3; do dipol sample --threads $n >$n -e "
                  "'a^2 + b^2 + c^2 + d^2 + e^2 = 1, a*b + b*c + c*d + d*e = 4/5'; done\n"
                  "cmp 1 3 && cut -c 1-15 1 | head -1",
                  "Real solutions:\n");
}

TEST(solve_says_whether_an_infinite_set_has_real_points) {
    ASSERT_OUTPUT_HAS("dipol solve -e 'x^2 + y^2 = -1'", "\nNo solution is real (proved)\n");
    ASSERT_OUTPUT_HAS("dipol solve -e 'x^2 + y^2 = 1'", "\nThere are real solutions, such as\n");
    ASSERT_OUTPUT_HAS("dipol solve --json -e 'x^2 + y^2 = 1, x > 1'",
                      "\"dimension\": 1,\n  \"satisfiable\": false");
    ASSERT_OUTPUT_HAS("dipol solve -e '(a + b + c + d + e + f + 1)^6 + (a - 2*b*c + d*e*f)^2 + "
                      "a^6 + b^6 + c^6 + d^6 + e^6 + f^6 + 1' | tail -1",
                      "'dipol sample' decides");
}

TEST(the_four_kinds_of_optimum_are_told_apart) {
    ASSERT_OUTPUT("dipol minimize --objective 'x^2 + 1/x^2'",
                  "Minimum 2 (proved)\n\n#   x\n1  -1\n2   1\n");
    ASSERT_OUTPUT("dipol maximize --objective x -e 'x^2 < 2' --digits 3",
                  "Supremum sqrt(2) = 1.41, not attained (proved)\n");
    ASSERT_OUTPUT("dipol maximize --objective x -e 'x*y = 1'", "Unbounded above (proved)\n");
    ASSERT_OUTPUT_HAS("dipol minimize --json --objective x -e 'x^2 < 0'",
                      "\"status\": \"infeasible\",\n  \"value\": null");
    ASSERT_FAILS("dipol minimize -e 'x > 0'", 2, "needs --objective");
}

TEST(rounded_data_is_fitted_by_least_squares) {
    ASSERT_OUTPUT_HAS("dipol solve -e 'x/2 = 1.1, x = 1.2' 2>&1", "'solve --least-squares'");
    ASSERT_OUTPUT("dipol solve -e 'x/2 = 1, x = 3' 2>&1 | grep -c least-squares || true", "0\n");
    ASSERT_OUTPUT("dipol solve --least-squares -e 'x/2 = 1.1, x = 1.2'",
                  "Least sum of squares 1/5 (proved)\n\n#  x\n1  7/5\n");
    ASSERT_OUTPUT_HAS("dipol solve --least-squares -e 'x = 1, x = 3, x <= 0'", "squares 10 (");
    ASSERT_FAILS("dipol solve --least-squares -e '1/x = 1.1, x = 1'", 2, "denominators");
}

TEST(pictures_of_sets_shade_them_and_mark_the_points) {
    ASSERT_OUTPUT("dipol sample -e 'x^2 + y^2 < 4, x*y >= 1' --plot a.svg >/dev/null\n"
                  "grep -c '<clipPath' a.svg; grep -c '<circle' a.svg; grep -c dasharray a.svg",
                  "2\n3\n2\n");
    ASSERT_OUTPUT_HAS("dipol maximize --objective 'x*y' -e 'x + y <= 2, x >= 0' --plot a.svg\n"
                      "cat a.svg",
                      ">where the objective has that value<");
}
