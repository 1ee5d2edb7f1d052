/* The command line, and the ways to give a system. */
#include "cli/program.h"

TEST(help_and_version_succeed) {
    ASSERT_OUTPUT("dipol --version", "dipol " DIPOL_VERSION "\n");
    ASSERT_OUTPUT_HAS("dipol --help", "\n  groebner ");
    ASSERT_OUTPUT_HAS("dipol solve -h", "--digits N");
    ASSERT_OUTPUT_HAS("dipol help groebner", "grevlex, grlex or lex");
}

TEST(mistyped_words_get_a_suggestion) {
    ASSERT_FAILS("dipol", 2, "a command is missing");
    ASSERT_FAILS("dipol slove", 2, "did you mean 'solve'?");
    ASSERT_FAILS("dipol system.txt", 2, "a command must come first");
    ASSERT_FAILS("dipol solve --digts 3 -e x", 2, "did you mean --digits?");
    ASSERT_FAILS("dipol groebner -order lex -e x", 2, "did you mean --order?");
    ASSERT_FAILS("dipol groebner -orderr lex -e x", 2, "did you mean --order?");
    ASSERT_FAILS("dipol groebner --optimize-order -e x", 2, "did you mean --optimise-order?");
    ASSERT_FAILS("dipol groebner --complex -e x", 2, "no option --complex, but solve has");
    ASSERT_FAILS("dipol solve 'x^2=2'", 2, "equations go after -e");
    ASSERT_FAILS("dipol solve -e x = 2", 2, "quotes");
}

TEST(bad_values_are_refused) {
    ASSERT_FAILS("dipol groebner -e x --order", 2, "--order needs a value");
    ASSERT_FAILS("dipol groebner -e x -o --json", 2, "--output needs a value");
    ASSERT_FAILS("dipol groebner -e x --order dp", 2, "takes grevlex, grlex or lex, not 'dp'");
    ASSERT_FAILS("dipol groebner -e x --json=1", 2, "takes no value");
    ASSERT_FAILS("dipol solve -e x --digits 0", 2, "a whole number from 1 to");
    ASSERT_FAILS("dipol solve -e x --threads -1", 2, "a whole number");
    ASSERT_FAILS("dipol solve -e x --seed 18446744073709551616", 2, "a whole number");
    ASSERT_FAILS("dipol solve -e x --timeout nan", 2, "a positive time");
    ASSERT_FAILS("dipol solve -e x --max-memory 3X", 2, "a size");
    ASSERT_FAILS("DIPOL_SIMD=sse dipol groebner -e x", 2, "DIPOL_SIMD");
}

TEST(a_file_standard_input_and_expressions_agree) {
    ASSERT_OUTPUT(
        "dipol groebner examples/conics.txt >a && dipol groebner - <examples/conics.txt >b"
        "&& dipol groebner -e 'x^2 + y^2 - 4' -e '-x*y + 1' >c && cmp a b && cmp a c",
        "");
    ASSERT_FAILS("dipol groebner", 2, "needs a file");
    ASSERT_FAILS("dipol groebner -e x examples/conics.txt", 2, "both -e and the file");
    ASSERT_FAILS("dipol groebner absent", 2, "cannot read absent: No such file");
    ASSERT_FAILS("dipol groebner .", 2, "cannot read .: Is a directory");
    ASSERT_FAILS("dipol groebner /dev/zero", 2, "/dev/zero");
    ASSERT_FAILS("printf 'x\\ny + ?' >f; dipol groebner f", 2, "f:2:5: ");
}

TEST(options_declare_names_and_the_field) {
    ASSERT_OUTPUT_HAS("dipol groebner -e 'x - y' --variables y,x", "variables: y, x\ny - x\n");
    ASSERT_OUTPUT_HAS("dipol groebner -e '2*x - 1' --characteristic 7", "characteristic: 7\nx ");
    ASSERT_FAILS("dipol groebner -e x --characteristic 6", 2, "prime");
}

TEST(warnings_and_statistics_leave_the_result_alone) {
    ASSERT_OUTPUT_HAS("dipol groebner -e 'xy + x + y' 2>&1 >/dev/null", "dipol: warning: ");
    ASSERT_OUTPUT_HAS("dipol groebner examples/conics.txt --mode field >a &&"
                      "dipol groebner examples/conics.txt --mode field --stats >b 2>c &&"
                      "cmp a b && grep peak_memory c && cat c",
                      "pairs_reduced");
}

TEST(control_characters_never_reach_the_terminal) {
    ASSERT_FAILS("dipol groebner \"$(printf 'a\\033[2J\\377\\342\\200\\256')\"", 2,
                 "a\\x1b[2J\\xff\\u202e:");
    ASSERT_OUTPUT("printf 'x \\033]0;t\\007' | dipol groebner - 2>&1 | tr -cd '\\033\\007'", "");
}
