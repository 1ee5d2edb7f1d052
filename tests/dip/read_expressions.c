#include "dip/reading.h"

TEST(expressions_are_multiplied_out) {
    READS("x*y/2 - 2 + x - x", "x y | 1/2*x*y - 2");
    READS("2*y + 3*(y - 4) - 2*y = y", "y | 2*y - 12");
    READS("-x^2, (-x)^2, x*-y, x - -1, +-x", "x y | -x^2, x^2, -x*y, x + 1, -x");
    READS("x^2^3, x^(1 + 2), x^{2}, x^0, (x^2)^3, 2^-2*x", "x | x^8, x^3, x^2, 1, x^6, 1/4*x");
    READS("x/2/3, x/(2/3), x/2^-1, x^(6/3), x^(-(-2))", "x | 1/6*x, 3/2*x, 2*x, x^2, x^2");
    READS("0.144*x + .5 + 2., 1.5e-3*x + 2E+2", "x | 18/125*x + 5/2, 3/2000*x + 200");
    READS("123456789012345678901234567890*x - 007", "x | 123456789012345678901234567890*x - 7");
    READS("2[x + 1], {x + 1}*x", "x | 2*x + 2, x^2 + x");
    READS("[x + 1]*x", "x | x^2 + x");
    READS("0", " | 0");
}

TEST(pasted_text_is_understood) {
    READS("x² − 2×y·x⁻⁰ == 1e−1", "x y | x^2 - 2*y - 1/10");
    READS("x₁x₂¹⁰ – x₁₀", "x1 x2 x10 | x1*x2^10 - x10");
    READS("α**2 ⋅ β + 𝛼 - 𝑥", "x α β | α^2*β - x + α");
    READS("a = b = 0, a = b = c + 1", "a b c | a, b, a - c - 1, b - c - 1");
    READS("2x + x y - 3 x^2y", "x y | -3*x^2*y + x*y + 2*x");
    READS("(x+1)(x-1), 2(x+1)y, x(x+1), 3/4 x", "x y | x^2 - 1, 2*x*y + 2*y, x^2 + x, 3/4*x");
    READS("x_10 + x_{2}", "x_2 x_10 | x_2 + x_10");
    READS("x[10]*x[ 2 ] + a[1, 2]", "a[1,2] x[2] x[10] | x[2]*x[10] + a[1,2]");
    READS("variables: x1, x2\nx_1 + x[2] + x₁ + x_{2}", "x1 x2 | 2*x1 + 2*x2");
    READS("variables: x_1, x1\nx_1 - x1", "x_1 x1 | x_1 - x1");
    READS("x = 1 and y = 2 && x = y.", "x y | x - 1, y - 2, x - y");
    READS("（x＋1）＝y，y", "x y | x - y + 1, y");
}

TEST(lists_may_stand_in_brackets) {
    const char *lists[] = {"[x - 1, y]",      "{x == 1, y == 0};",   "(x - 1, y)",
                           "F := [x - 1, y]", "eqs = {x - 1, y, }",  "[\n x - 1\n y\n]",
                           "x - 1; y;",       "equations: x - 1, y", "[x - 1,\n y]\n"};
    for (size_t i = 0; i < DPL_LENGTH(lists); i++)
        READS(lists[i], "x y | x - 1, y");
}

TEST(doubtful_products_are_not_silent) {
    REJECTS("x/2y", "ambiguous");
    REJECTS("1/x y", "ambiguous");
    WARNS("1/2x", "x | 1/2*x", "(1/2)*x");
    WARNS("x^1/2 - 1", "x | 1/2*x - 1", "root");
    REJECTS("x 2 + y", "operator is missing");
    REJECTS("1 000 x", "operator is missing");
    REJECTS("x - 1_000", "without separators");
    REJECTS("1.2.3*x", "operator is missing");
    REJECTS("x + y = 1   (2)", "number of an equation");
    REJECTS("(1) x + y = 1", "number of an equation");
    WARNS("x - 1    y", "x y | x - y", "gap");
    WARNS("a(x + 1)", "a x | a*x + a", "product");
    REJECTS("2e-3 + e", "product with 'e'");
    REJECTS("variables: e1, e2\n2e1 - e2", "product with 'e1'");
    READS("2e + 3", "e | 2*e + 3");
}

TEST(undeclared_variables_come_in_natural_order) {
    DPL_OWNED(dipol_system) inferred = read_system("parameters: a\nx10 + x2*a + x1");
    DPL_OWNED(dipol_system) declared = read_system("variables: x\nx");
    CU_ASSERT(dipol_system_variables_inferred(inferred));
    CU_ASSERT(!dipol_system_variables_inferred(declared));
    READS("y + x10 + x2 + x1 + B + a", "a B x1 x2 x10 y | a + B + x1 + x2 + x10 + y");
}

TEST(names_that_look_like_slips_get_a_warning) {
    WARNS("xy - 1, x + y", "x xy y | xy - 1, x + y", "'xy' is read as one variable, not as x*y");
    WARNS("x2y - x, y", "x x2y y | -x + x2y, y", "x^2*y");
    WARNS("x2 - x", "x x2 | -x + x2", "x^2");
    WARNS("x + X", "X x | X + x", "'X' and 'x'");
    WARNS("x1 + x_1", "x1 x_1 | x1 + x_1", "different variables");
    WARNS("x + х", "x х | x + х", "different variables");
    WARNS("λx - x", "x λx | -x + λx", "one variable");
    WARNS("x + 2*I", "I x | 2*I + x", "imaginary");
    READS("x + x1 + x2", "x x1 x2 | x + x1 + x2");
    READS("variables: x, y, xy, X\nxy - X", "x y xy X | xy - X");
    REJECTS("variables: x, y\nxy - 1", "did you mean x*y?");
    REJECTS("variables: x, y\nX - 1", "did you mean x?");
    REJECTS("variables: x, y\nz - 1", "'z' is not among the declared");
}

TEST(what_is_no_polynomial_is_refused_by_name) {
    REJECTS("sin(x) - y", "'sin' is not a polynomial; use new variables");
    REJECTS("variables: x\nx - Cos[x]", "'Cos' is not a polynomial");
    REJECTS("x - sqrt(2)", "'sqrt' is not a polynomial; for sqrt(2), use a new variable");
    REJECTS("x - √2", "s^2 = 2");
    REJECTS("x^(1/2) - 2", "fractional exponent");
    REJECTS("x^0.5", "s^2 = x");
    REJECTS("2^x - 3", "an exponent must be a number, not the name 'x'");
    REJECTS("x - 2*pi", "'pi' is not a rational number");
    REJECTS("erf(2*x) - 1", "'erf' is used as a function");
    REJECTS("f(x) = x^2", "'f' is used as a function");
    REJECTS("x^2 = 1 mod 7", "characteristic");
    REJECTS("x > 0", "inequality");
    REJECTS("\\int x", "the LaTeX command '\\int' is not read");
    READS("variables: sin, pi\nsin(pi + 1)", "sin pi | sin*pi + sin");
}

TEST(an_error_shows_its_place) {
    REJECTS("# α\nα + * y\n", "text:2:5: expected a number, a name or '(', but found '*'\n"
                              "    α + * y\n"
                              "        ^");
    REJECTS("x +", "text:1:4: expected a number, a name or '(', but the text ends");
    REJECTS("2*(x + 1", "text:1:3: this '(' is never closed");
    REJECTS("x + 1)", "text:1:6: this ')' closes nothing");
    REJECTS("2*(x + 1]", "expected ')'");
    REJECTS("x \x1B[2J", "(U+001B)\n    x \uFFFD[2J");
    REJECTS("# nothing\n", "no equations");
    REJECTS("characteristic: 15\nx", "text:1:17: the characteristic 15 is not a prime");
    REJECTS("characteristic: 7\nx/14", "text:2:3: division by zero: this denominator vanishes");
    REJECTS("characteristic: 2\n0.5*x", "vanishes in characteristic 2");
    REJECTS("1/(x - x)", "division by zero");
    REJECTS("x/0^-1", "division by zero");
}

TEST(denominators_are_multiplied_out_and_recorded) {
    READS("1/x + 1/y = 1", "x y | -x*y + x + y | y, x");
    READS("(x^2 - 1)/(2*x - 2)", "x | x^2 - 1 | x - 1");
    READS("x^-2 - 4, 1/x", "x | -4*x^2 + 1, 1 | x");
    READS("1/(1/x) + y", "x y | x + y | x");
    READS("0/x + y", "x y | x*y | x");
    READS("y/(x + 1)^2 + 1/(x + 1)", "x y | x + y + 1 | x + 1");
    READS("parameters: a\nx/(a + 1) - 1/a", "x | 1/(a + 1)*x - 1/a");
}

TEST(printed_polynomials_read_back) {
    const char *domains[] = {
        "Z", "0", "2", "65521", "170141183460469231731687303715884105727", "0 a b", "7 a e"};
    dpl_random random = {1};
    for (size_t d = 0; d < DPL_LENGTH(domains); d++) {
        DPL_OWNED(dipol_ring) ring = make_ring(domains[d], "x y[1] α e1", (dipol_order)(d % 3));
        for (int round = 0; round < 40; round++) {
            DPL_OWNED(dipol_poly) poly = random_poly(ring, 6, 4, &random);
            dipol_poly_monic(poly, poly);
            DPL_SCRATCH char *text = dipol_poly_to_string(poly);
            DPL_OWNED(dipol_poly) again = make_poly(ring, text);
            CU_ASSERT(dipol_poly_equal(poly, again));
        }
    }
}

/* Writes a random expression and computes its value at (x, y) = (2/3, -5) alongside. */
static void random_expression(dpl_text *text, fmpq_t value, int depth, dpl_random *random) {
    uint64_t choice = dpl_random_below(random, depth ? 8 : 3);
    if (choice < 3) {
        fmpq_set_si(value, (slong[]){2, -5, 7}[choice], (ulong[]){3, 1, 4}[choice]);
        dpl_text_append(text, (const char *[]){"x", "y", "1.75"}[choice]);
        return;
    }
    DPL_LOCAL(fmpq, other);
    dpl_text_append(text, "(");
    random_expression(text, value, depth - 1, random);
    if (choice == 7) {
        dpl_text_append(text, "^2)");
        fmpq_mul(value, value, value);
        return;
    }
    size_t sign = text->length;
    dpl_text_format(text, "%c", "+-*/"[choice - 3]);
    random_expression(text, other, depth - 1, random);
    dpl_text_append(text, ")");
    if (choice == 6 && fmpq_is_zero(other))
        text->chars[sign] = '*', choice = 5;
    void (*operations[])(fmpq_t, const fmpq_t, const fmpq_t) = {fmpq_add, fmpq_sub, fmpq_mul,
                                                                fmpq_div};
    operations[choice - 3](value, value, other);
}

TEST(an_expression_keeps_its_value) {
    dpl_random random = {2};
    DPL_LOCAL(mpq, x);
    DPL_LOCAL(mpq, y);
    DPL_LOCAL(mpq, expected);
    DPL_LOCAL(mpq, residual);
    DPL_LOCAL(fmpq, value);
    mpq_set_si(x, 2, 3);
    mpq_set_si(y, -5, 1);
    for (int round = 0; round < 300; round++) {
        DPL_LOCAL(dpl_text, text);
        dpl_text_append(text, "variables: x, y, z\nz = ");
        random_expression(text, value, 4, &random);
        fmpq_get_mpq(expected, value);
        DPL_OWNED(dipol_system) system = read_system(text->chars);
        const dipol_poly *poly = dipol_system_equations(system)->items[0];
        REQUIRE_OK(dipol_poly_evaluate(residual, poly, (mpq_srcptr[]){x, y, expected}, context));
        CU_ASSERT(mpq_sgn(residual) == 0 && dipol_poly_degree_in(poly, 2) == 1);
    }
}

TEST(polynomials_are_read_in_a_given_ring) {
    DPL_OWNED(dipol_ring) ring = make_ring("7", "y x", DIPOL_LEX);
    DPL_OWNED(dipol_ring) integers = make_ring("Z", "x", DIPOL_LEX);
    DPL_OWNED(dipol_polys) list = NULL;
    DPL_OWNED(dipol_poly) poly = NULL;
    REQUIRE_OK(dipol_polys_parse(&list, ring, "[x^2 - y, x/2 = -1]", context));
    REQUIRE(list->count == 2);
    ASSERT_POLY(list->items[0], "6*y + x^2");
    ASSERT_POLY(list->items[1], "4*x + 1");
    const char *bad[] = {"", "x, x", "x = 1 = x", "1/x", "z", "x/2", "0.5", "x\nx"};
    for (size_t i = 0; i < DPL_LENGTH(bad); i++)
        CU_ASSERT(dipol_poly_parse(&poly, integers, bad[i], context) == DIPOL_ERROR_INPUT && !poly);
    REQUIRE_OK(dipol_poly_parse(&poly, integers, "(4*x + 2)/2\n- 3", context));
    ASSERT_POLY(poly, "2*x - 2");
}

TEST(conditions_keep_their_sense) {
    DPL_OWNED(dipol_ring) ring = make_ring("0", "x y", DIPOL_GREVLEX);
    dipol_conditions *conditions = NULL;
    CU_ASSERT(dipol_conditions_parse(&conditions, ring, "x + 1", context) == DIPOL_ERROR_INPUT);
    REQUIRE_OK(dipol_conditions_parse(&conditions, ring, "x > 0, y != x and 0 ≤ x/-2 < 1/y; x = y",
                                      context));
    const char *polys[] = {"x", "-x + y", "1/2*x", "-1/2*x*y^2 - y", "x - y", "y"};
    const dipol_relation relations[] = {DIPOL_GREATER, DIPOL_NOT_EQUAL, DIPOL_LESS_EQUAL,
                                        DIPOL_LESS,    DIPOL_EQUAL,     DIPOL_NOT_EQUAL};
    REQUIRE(dipol_conditions_polys(conditions)->count == DPL_LENGTH(polys));
    for (size_t i = 0; i < DPL_LENGTH(polys); i++) {
        ASSERT_POLY(dipol_conditions_polys(conditions)->items[i], polys[i]);
        CU_ASSERT(dipol_conditions_relation(conditions, i) == relations[i]);
    }
    dipol_conditions_free(conditions);
}
