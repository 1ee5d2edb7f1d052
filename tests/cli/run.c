#include "cli/program.h"

TEST(run_carries_out_all_five_steps) {
    const char *katsura = "dipol run examples/bgk/katsura2.dip";
    ASSERT_OUTPUT_HAS(katsura, "Step 1. Optimal variable order: U1 < U0 < U2\n");
    ASSERT_OUTPUT_HAS(katsura, "  U0, degree 4: (U0 - 1) * (3*U0 - 1) * (7*U0^2 - 6*U0 + 1)\n");
    ASSERT_OUTPUT_HAS(katsura, "    #1 in [-0.13061, -0.13060]\n    #2 = 0\n");
    ASSERT_OUTPUT_HAS(katsura, "Step 5. Real solutions: 4 of the 48 combinations\n");
}

TEST(run_shows_only_digits_that_a_root_has) {
    ASSERT_OUTPUT_HAS("printf 'D = Q\\nR = D(X)\\nOPT = PE2\\n((10**60 X**2 - 169*10**58 - 1))'"
                      "| dipol run -",
                      "  #1 -1.30...\n  #2 1.30...\n");
}

TEST(run_finishes_every_listing_that_the_paper_did) {
    ASSERT_OUTPUT("for listing in examples/bgk/*.dip; do"
                  "  [ $listing = examples/bgk/hairer4.dip ] || dipol run $listing --threads 1;"
                  "done | grep -c '^The results are'",
                  "16\n");
}

TEST(run_does_only_what_is_asked) {
    const char *script = "for opt in G OL P E3; do dipol run examples/bgk/katsura1.dip --opt $opt |"
                         " sed -n 's/^Step \\(.\\).*/\\1/p' | tr -d '\\n'; echo; done";
    ASSERT_OUTPUT(script, "2\n12\n23\n2345\n");
    ASSERT_FAILS("dipol run examples/bgk/katsura1.dip --opt LX", 2, "not 'X'");
    ASSERT_FAILS("dipol run examples/bgk/katsura1.dip --opt PE", 2, "digits");
    ASSERT_FAILS("dipol run examples/bgk/katsura1.dip --opt LG", 2, "both L and G");
}

TEST(the_historical_method_gives_the_same_report) {
    ASSERT_OUTPUT("for name in butcher katsura3 raksanyi trinks1; do"
                  "  for way in auto buchberger; do"
                  "    dipol run examples/bgk/$name.dip --opt 'ILO P E10' --algorithm $way |"
                  "      grep -v '^The results' > $way; done;"
                  "  grep -c '^Step 3' auto; cmp auto buchberger; done",
                  "1\n1\n1\n1\n");
}

TEST(run_with_infinitely_many_solutions_or_none) {
    ASSERT_OUTPUT_HAS("dipol run examples/bgk/butcher.dip",
                      "Infinitely many solutions: dimension 3.\n\nStep 3. Univariate polynomials\n"
                      "  B, degree 7: (B + 1)^2 * (12*B^2 + 12*B + 1) * (12*B^3 + 6*B^2 + B - 1)\n"
                      "  C2: none\n");
    ASSERT_OUTPUT_HAS("dipol run -e 'x, x - 1'", "  1\nNo solution.\n");
    ASSERT_OUTPUT_HAS("dipol run examples/bgk/raksanyi.dip", "assuming A2 - A4 != 0\n");
}

TEST(printed_intervals_stay_disjoint) {
    ASSERT_OUTPUT_HAS("dipol run --opt E2 -e '(x^2 - 2)*(x^2 - 2.0001)'",
                      "    #3 in [1.41421, 1.41422]\n    #4 in [1.41424, 1.41425]\n");
    ASSERT_OUTPUT_HAS("dipol run --opt E1 -e 'x^2 - 2*10^40'",
                      "[141421356237309504880.1, 141421356237309504880.2]");
}
