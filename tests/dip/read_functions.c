/* Relations, calls and the objective, and what is recorded of denominators. */
#include "dip/reading.h"

TEST(relations_stand_among_equations_only_if_accepted) {
    MEANS("x*y = 1, 0 < x <= 2, y != 3", "x y | x*y - 1; -x < 0; x - 2 <= 0; y - 3 != 0");
    MEANS("1/x >= y", "x y | x; -x^2*y + x >= 0");
    MEANS("x,y\n0\nx > y,\nx - 1", "x y | x - 1; x - y > 0");
    MEANS("x ~ 1, y ~= 2", "x y | x - 1; y - 2 != 0");
    REJECTS("x*y = 1, x > 0", "inequality");
    MEANS_NOTHING("imaginary: I\nx > I", "no order");
    DPL_OWNED(dipol_ring) ring = make_ring("0", "x", DIPOL_LEX);
    DPL_OWNED(dipol_conditions) conditions = NULL;
    CU_ASSERT(dipol_conditions_parse(&conditions, ring, "x > sqrt(2)", context) ==
              DIPOL_ERROR_INPUT);
    CU_ASSERT(strstr(dipol_context_message(context), "among the equations") != NULL);
}

TEST(each_distinct_call_is_one_variable) {
    MEANS("sqrt(x + 1) + √(1 + x) + (x + 1)^0.5", "x | 3*root_1; root_1^2 of x + 1");
    MEANS("x^(3/2) - cbrt(x)^2", "x | root_1^3 - root_2^2; root_1^2 of x; root_2^3 of x");
    MEANS("root(x, 5) - x^(-1/5)", "x | root_1^2 - 1 | root_1; root_1^5 of x");
    MEANS("sqrt(1 + abs(x/y))", "x y | root_1 | y; abs_1 of x over y; root_1^2 of abs_1 + 1");
    MEANS("2|x| |y| - ||x| - 1|",
          "x y | 2*abs_1*abs_2 - abs_3; abs_1 of x; abs_2 of y; abs_3 of abs_1 - 1");
    MEANS("max(x, y, 1) - Min[x, y]",
          "x y | max_2 - min_1; max_1 of x and y; max_2 of max_1 and 1; min_1 of x and y");
    MEANS("0*sqrt(x) + y", "x y | y; root_1^2 of x");
    MEANS("root_1 - sqrt(2)", "root_1 | root_1 - root_2; root_2^2 of 2");
}

TEST(rational_values_are_folded) {
    MEANS("x - sqrt(4/9) - cbrt(-8) - 16^(3/4) - sqrt(0)", "x | x - 20/3");
    MEANS("x - abs(-3) - min(2, 1/2, 7) - max(-1, -2) - pow(2, 3)", "x | x - 21/2");
    MEANS("x - sqrt(-4)", "x | x - 2*unit_1; unit_1");
    MEANS("x - sqrt(-2)", "x | -root_1*unit_1 + x; root_1^2 of 2; unit_1");
    MEANS_NOTHING("x - (-16)^(1/4)", "not real");
    MEANS_NOTHING("x/sqrt(0)", "division by zero");
}

TEST(angles_are_read_with_and_without_brackets) {
    MEANS("sin^2(x) + cos²x - sin(x)^2", "x | cos_1^2; sin_1 of x; cos_1 of x");
    MEANS("sin 2x cos y", "x y | sin_1*cos_1; sin_1 of 2*x; cos_1 of y");
    MEANS("x - tan(pi/3) + tan(60°)", "x | x; pi_1; tan_1 of 1/3*pi_1");
    MEANS("cot(x) - sec(x)", "x | cos_1^2 - sin_1 | cos_1, sin_1; sin_1 of x; cos_1 of x");
    MEANS("parameters: pi\nsin(x) - pi", "x | sin_1 - pi; sin_1 of x");
    const char *doubtful[] = {"sin x/2", "sin x y", "sin 2*x", "√2x", "√x^2"};
    for (size_t i = 0; i < DPL_LENGTH(doubtful); i++)
        MEANS_NOTHING(doubtful[i], "ambiguous");
    MEANS_NOTHING("sin^-1(x)", "inverse function");
    MEANS_NOTHING("sin + 1", "no arguments");
    MEANS_NOTHING("sin(x, y)", "takes 1 argument, not 2");
}

TEST(the_imaginary_unit_is_declared_or_comes_with_the_format) {
    MEANS("z^2 = I^7 + (1 + I)^2\nimaginary: I", "z | z^2 - unit_1; unit_1");
    MEANS("imaginary: j\nz = 5/(3 + 4j)", "z | z + 4/5*unit_1 - 3/5; unit_1");
    MEANS("imaginary: j\n1/(z + j) = j", "z | -z*unit_1 + 2 | z + unit_1; unit_1");
    MEANS("1\n(1.0 + 2.0*i)*x - I;", "x | 2*x*unit_1 + x - unit_1; unit_1");
    MEANS_NOTHING("imaginary: I\nz/(I^2 + 1)", "division by zero");
    MEANS_WITH_WARNING("z - 4j", "j z | -4*j + z", "'imaginary: j'");
    MEANS_WITH_WARNING("z - I", "I z | -I + z", "'imaginary: I'");
    MEANS("2i + 3j + 4k", "i j k | 2*i + 3*j + 4*k");
    READS("imaginary: I\nz - I^3", "z | z + I; modulus I^2 + 1");
    MEANS("characteristic: 7\nimaginary: I\nz - I^2", "z | z + 1; modulus I^2 + 1");
}

TEST(what_stays_out_is_refused_by_name) {
    MEANS_NOTHING("exp(x) = 2", "'exp' is not algebraic");
    MEANS_NOTHING("log(x) = 2", "'log' is not algebraic");
    MEANS_NOTHING("arctan(x) = 2", "'arctan' is not algebraic");
    MEANS_NOTHING("pi*r^2 = 2", "'pi' is not a rational number");
    MEANS_NOTHING("x^sqrt(2)", "must be a rational number");
    MEANS_NOTHING("characteristic: 7\nsqrt(x) = 2", "none in a finite field");
    MEANS_NOTHING("x = 1 || x = 2", "a*b = 0");
    REJECTS("characteristic: 15\nx", "composite modulus");
    REJECTS("characteristic: 256\nx", "field: GF(p^n)");
    const char *roots[] = {"sqrt(x)", "x^(1/2)", "√x", "abs(x)", "|x|", "root(x, 4)"};
    for (size_t i = 0; i < DPL_LENGTH(roots); i++)
        REJECTS(roots[i], "s >= 0");
}

TEST(a_word_that_was_a_name_stays_one) {
    MEANS("max - min + power*frac", "frac max min power | frac*power + max - min");
    MEANS_WITH_WARNING("S(1)/2 + max(3)", "max(3) S(1) | max(3) + 1/2*S(1)", "SymPy's number");
    MEANS("variables: sin, x\nsin(x + 1)", "sin x | sin*x + sin");
    MEANS("field + imaginary*extension", "extension field imaginary | extension*imaginary + field");
}

static dipol_system *read_accepting(const char *text, dipol_context *context) {
    DPL_OWNED(dipol_read_options) options = accepting_options();
    dipol_system *system = NULL;
    REQUIRE_OK(dipol_system_parse(&system, text, strlen(text), "text", options, context));
    return system;
}

TEST(a_call_keeps_its_text_and_place) {
    DPL_OWNED(dipol_system) system = read_accepting("y = 1\n 2 + cos( x ) = 1.5*cos(x)", context);
    DPL_OWNED(dipol_system) exact = read_accepting("x^0.5 = 3/2", context);
    REQUIRE(system->call_count == 1 && system->equations->ring->variables == 3);
    CU_ASSERT_STRING_EQUAL(system->calls[0].text, "cos( x )");
    CU_ASSERT_STRING_EQUAL(system->calls[0].place, "text:2:6");
    CU_ASSERT(system->has_decimals && !exact->has_decimals);
}

TEST(an_objective_is_read_with_the_system) {
    DPL_OWNED(dipol_read_options) options = accepting_options();
    dipol_read_options_set_objective(options, "sqrt(x)/z");
    ASSERT_READING("sqrt(x) = y", .options = options,
                   .reading = "x y z | -y + root_1 | z; root_1^2 of x; objective root_1 over z");
    dipol_read_options_set_objective(options, "f^2");
    ASSERT_READING("", .options = options, .reading = "f; objective f^2");
    ASSERT_READING("f := x + 1\nx > 0", .options = options,
                   .reading = "x; x > 0; objective x^2 + 2*x + 1");
    dipol_read_options_set_objective(options, "x + z");
    ASSERT_READING("variables: x\nx", .options = options, .status = DIPOL_ERROR_INPUT,
                   .message = "objective:1:5: 'z'");
    ASSERT_READING("x +", .options = options, .status = DIPOL_ERROR_INPUT, .message = "text:1:4:");
}

static void assert_divisors(const dipol_polys *divisors, const char *expected) {
    DPL_LOCAL(dpl_text, text);
    for (size_t i = 0; i < divisors->count; i++) {
        dpl_text_append(text, i ? ", " : "");
        dpl_poly_write(text, divisors->items[i]);
    }
    CU_ASSERT_STRING_EQUAL(text->chars, expected);
}

TEST(every_division_by_parameters_is_recorded) {
    static const char *const cases[][2] = {{"x - (a^2 - 1)/(a - 1)", "(a - 1)"},
                                           {"x/(a*y) - 1", "a"},
                                           {"x*a/a + y/a^2 + 1/(-2*a)", "a"},
                                           {"1/((2 - 2*b)*x + (1 - b)*y)", "(b - 1)"},
                                           {"x/(1/a)", "a"},
                                           {"x*b^-1", "b"},
                                           {"x/2 + 1/(a*x + b)", ""},
                                           {"characteristic: 7\nx/(3*a + 6)", "(a + 2)"}};
    for (size_t i = 0; i < DPL_LENGTH(cases); i++) {
        DPL_LOCAL(dpl_text, text);
        dpl_text_format(text, "parameters: a, b\n%s", cases[i][0]);
        DPL_OWNED(dipol_system) system = read_system(text->chars);
        assert_divisors(dipol_system_parameter_denominators(system), cases[i][1]);
    }
    DPL_OWNED(dipol_ring) ring = make_ring("0 a", "x", DIPOL_LEX);
    DPL_OWNED(dipol_conditions) conditions = NULL;
    REQUIRE_OK(dipol_conditions_parse(&conditions, ring, "a*x/a > 0", context));
    assert_divisors(conditions->parameter_denominators, "a");
}

TEST(conditions_are_built_and_copied) {
    DPL_OWNED(dipol_ring) ring = make_ring("0", "x", DIPOL_LEX);
    DPL_OWNED(dipol_ring) other = make_ring("0", "y", DIPOL_LEX);
    DPL_OWNED(dipol_poly) poly = make_poly(ring, "x - 1");
    DPL_OWNED(dipol_poly) foreign = make_poly(other, "y");
    DPL_OWNED(dipol_conditions) conditions = dipol_conditions_new(ring);
    REQUIRE_OK(dipol_conditions_add(conditions, poly, DIPOL_LESS_EQUAL, context));
    DPL_OWNED(dipol_conditions) copy = dipol_conditions_copy(conditions);
    CU_ASSERT(dipol_conditions_add(copy, foreign, DIPOL_LESS, context) == DIPOL_ERROR_INPUT);
    CU_ASSERT(dipol_conditions_add(copy, poly, (dipol_relation)7, context) == DIPOL_ERROR_INPUT);
    REQUIRE_OK(dipol_conditions_add(conditions, poly, DIPOL_GREATER, context));
    REQUIRE(dipol_conditions_polys(copy)->count == 1);
    ASSERT_POLY(dipol_conditions_polys(copy)->items[0], "x - 1");
    CU_ASSERT(dipol_conditions_relation(copy, 0) == DIPOL_LESS_EQUAL);
    CU_ASSERT(dipol_conditions_relation(conditions, 1) == DIPOL_GREATER);
}
