#include "dip/reading.h"

/* `pattern` gets the number of each repetition as its arguments. */
static void repeat(dpl_text *text, const char *pattern, int count) {
    for (int i = 1; i <= count; i++)
        dpl_text_format(text, pattern, i, i - 1, i - 1);
}

static void assert_refused(const char *head, const char *pattern, int count, const char *tail,
                           const char *cause) {
    DPL_LOCAL(dpl_text, text);
    dpl_text_append(text, head);
    repeat(text, pattern, count);
    dpl_text_append(text, tail);
    REFUSES(text->chars, cause);
}

TEST(each_limit_is_named) {
    ASSERT_READING("x", DIPOL_INPUT_BYTES_MAX + 1, .status = DIPOL_ERROR_LIMIT,
                   .message = "size limit");
    assert_refused("", "(", 1000000, "x", "nesting limit");
    assert_refused("x", "^1", 2000, "", "nesting limit");
    assert_refused("0", "+x%d", 10001, "", "10000 variables");
    assert_refused("", "x", 1001, "", "1000 bytes");
    REFUSES("variables: x(1..999999999999)", "10000 variables");
    REFUSES("x^10000001", "degree limit");
    REFUSES("(x^100000)^100000", "degree limit");
    REFUSES("x^99999999999999999999999", "degree limit");
    REFUSES("x^9^9^9", "bits");
    REFUSES("x - 1e99999999999999999999", "digits");
    REFUSES("x - 9^999999999", "digits");
    REFUSES("characteristic: 2^9689 - 1\nx", "4096 bits");
}

TEST(a_huge_expansion_is_refused_before_it_starts) {
    REFUSES("(x+y+z+w)^100000", "expansion limit");
    REFUSES("characteristic: 65521\n(x+y+z+w)^100000", "expansion limit");
    REFUSES("parameters: a, b, c\nx - (a+b+c)^100000", "expansion limit");
    REFUSES("1/(x+y+z+w)^100000 - 1", "expansion limit");
    REFUSES("(x+1)^1000000", "expansion limit");
    assert_refused("1", "*(x%d+1)", 60, "", "expansion limit");
    assert_refused("0", "+1/(x%d+1)", 60, "", "expansion limit");
    assert_refused("", "(x+y+z+w)^40,", 2000, "", "expansion limit");
    assert_refused("f0 := x;", "f%d := f%d + f%d;", 60, "groebner({f60});", "expansion limit");
}

static size_t terms_of(const char *text) {
    DPL_OWNED(dipol_system) system = read_system(text);
    return dipol_system_equations(system)->items[0]->length;
}

TEST(large_real_input_is_below_the_limits) {
    CU_ASSERT(terms_of("(x+y+z+w)^20") == 1771);
    CU_ASSERT(terms_of("(x/2+1/3)^300") == 301);
    CU_ASSERT(terms_of("x^10000000 - 10^100000") == 2);
    CU_ASSERT(terms_of("characteristic: 7\nx - 3^1000000000") == 2);
    CU_ASSERT(terms_of("parameters: a, b\n(x/(a+1) + y/(b+1))^12") == 13);
    DPL_LOCAL(dpl_text, product);
    DPL_LOCAL(dpl_text, horner);
    DPL_LOCAL(dpl_text, sum);
    repeat(product, "(x-%d)", 200);
    CU_ASSERT(terms_of(product->chars) == 201);
    repeat(horner, "%d+x*(", 1000);
    dpl_text_append(horner, "1");
    repeat(horner, ")", 1000);
    CU_ASSERT(terms_of(horner->chars) == 1001);
    repeat(sum, "+x^%d/7", 100000);
    CU_ASSERT(terms_of(sum->chars) == 100000);
}

TEST(reading_can_be_cancelled) {
    DPL_OWNED(dipol_system) system = NULL;
    dipol_context_cancel(context);
    CU_ASSERT(dipol_system_parse(&system, "(x+1)^9", 7, "text", NULL, context) ==
              DIPOL_ERROR_CANCELLED);
}

static void assert_call_refused(const char *head, const char *pattern, int count, const char *tail,
                                const char *cause) {
    DPL_LOCAL(dpl_text, text);
    dpl_text_append(text, head);
    repeat(text, pattern, count);
    dpl_text_append(text, tail);
    ASSERT_READING(text->chars, .accepts = true, .status = DIPOL_ERROR_LIMIT, .message = cause);
}

TEST(the_limits_cover_calls_and_definitions) {
    const char *nested[] = {"sqrt(", "|", "√", "sin ", "\\frac1", "\\sqrt[", "max(1,"};
    for (size_t i = 0; i < DPL_LENGTH(nested); i++)
        assert_call_refused("x+", nested[i], 5000, "x", "nesting limit");
    assert_call_refused("solve(", "[x,", 100, "", "levels of lists");
    assert_call_refused("0", "+sqrt(x+%d)", 1001, "", "different calls");
    assert_call_refused("max(x", ",x+%d", 1001, ")", "different calls");
    assert_call_refused("x^(1/1001)", "", 0, "", "index of this root");
    assert_call_refused("sin((x+y+z+w)^100000)", "", 0, "", "expansion limit");
    assert_call_refused("sqrt(10^1000)^100000", "", 0, "", "digits");
    assert_call_refused("1", "*(sqrt(x+%d)+1)", 60, "", "expansion limit");
    assert_call_refused("f0(x) := x\n", "f%d(x) := f%d(x)*f%d(x)\n", 30, "", "expansion limit");
    assert_call_refused("e0 := [x, 1]\n", "e%d := [e%d, e%d]\n", 30, "", "equations");
    assert_call_refused("e0 := [x+x+x+x+x+x+x+x+x+x = 1]\n", "e%d := [e%d, e%d]\n", 19, "",
                        "factors");
    assert_call_refused("\\frac12", "x", 1001, "", "1000 bytes");
    DPL_LOCAL(dpl_text, repeated);
    repeat(repeated, "+sqrt(2)*x", 5000);
    MEANS(repeated->chars, "x | 5000*x*root_1; root_1^2 of 2");
}
