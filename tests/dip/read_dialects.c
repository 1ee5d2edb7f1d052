/* One random expression, written in every dialect, has the right value in each. */
#include "dip/reading.h"

#include <math.h>

enum { PLAIN, SYMPY, MATHEMATICA, LATEX, DIALECTS };

/* Each @ is the next operand. */
static const char *const forms[][DIALECTS] = {
    {"(@ - @)", "(@ - @)", "(@ - @)", "\\left(@ - @\\right)"},
    {"(@*@)", "(@*@)", "(@ @)", "(@ \\cdot @)"},
    {"(@/(1 + @²))", "Rational(@, 1 + @**2)", "(@/(1 + @^2))", "\\frac{@}{1 + {@}^{2}}"},
    {"√(2 + @^2)", "sp.sqrt(2 + @**2)", "Sqrt[2 + Power[@, 2]]", "\\sqrt{2 + {@}^2}"},
    {"(@^(1/3))", "cbrt(@)", "Surd[@, 3]", "\\sqrt[3]{@}"},
    {"(|@|)", "Abs(@)", "Abs[@]", "{\\left|@\\right|}"},
    {"max(@, @)", "Max(@, @)", "Max[@, @]", "\\max\\{@, @\\}"},
    {"sin(@ + pi)", "sp.sin(@ + sp.pi)", "Sin[@ + Pi]", "\\sin(@ + \\pi)"}};

static double apply_form(size_t form, double a, double b) {
    const double values[] = {a - b,   a * b,   a / (1 + b * b), sqrt(2 + a * a),
                             cbrt(a), fabs(a), fmax(a, b),      -sin(a)};
    return values[form];
}

static const double point[] = {0.7, -1.3};

static double write_random(dpl_text *text, int dialect, int depth, dpl_random *random) {
    if (depth == 0 || dpl_random_below(random, 6) == 0) {
        size_t leaf = dpl_random_below(random, 3);
        dpl_text_append(text, (const char *[]){"x", "y", "(-8)"}[leaf]);
        return leaf < 2 ? point[leaf] : -8;
    }
    size_t form = dpl_random_below(random, DPL_LENGTH(forms)), count = 0;
    double operands[2] = {0};
    for (const char *at = forms[form][dialect]; *at; at++)
        if (*at == '@')
            operands[count++ % 2] = write_random(text, dialect, depth - 1, random);
        else
            dpl_text_append_bytes(text, at, 1);
    return apply_form(form, operands[0], operands[1]);
}

static double value_of(const dipol_poly *poly, const double *values) {
    DPL_LOCAL(fmpq, coefficient);
    double sum = 0;
    for (size_t i = 0; i < poly->length; i++) {
        CU_ASSERT(dpl_coeff_get_fmpq(coefficient, &poly->coeffs[i], poly->ring->domain));
        double term = fmpz_get_d(fmpq_numref(coefficient)) / fmpz_get_d(fmpq_denref(coefficient));
        for (size_t v = 0; v < poly->ring->variables; v++)
            term *= pow(values[v], dpl_poly_monomial(poly, i)[v]);
        sum += term;
    }
    return sum;
}

static double value_of_call(const dpl_call *call, const double *values) {
    double arguments[2] = {0};
    for (size_t i = 0; i < call->argument_count; i++)
        arguments[i] =
            value_of(call->arguments[i].top, values) / value_of(call->arguments[i].bottom, values);
    switch (call->kind) {
    case DPL_CALL_ROOT:
        return call->index == 2 ? sqrt(arguments[0]) : cbrt(arguments[0]);
    case DPL_CALL_ABS:
        return fabs(arguments[0]);
    case DPL_CALL_MAX:
        return fmax(arguments[0], arguments[1]);
    case DPL_CALL_SIN:
        return sin(arguments[0]);
    default:
        return call->kind == DPL_CALL_PI ? acos(-1) : NAN;
    }
}

/* The equation is linear in z, and this is its solution at the point. */
static double solve_for_z(const dipol_system *system) {
    DPL_SCRATCH double *values = DPL_NEW(double, 3 + system->call_count);
    memcpy(values, point, sizeof point);
    for (size_t i = 0; i < system->call_count; i++)
        values[3 + i] = value_of_call(&system->calls[i], values);
    double at_zero = value_of(system->equations->items[0], values);
    values[2] = 1;
    return at_zero / (at_zero - value_of(system->equations->items[0], values));
}

TEST(every_dialect_gives_an_expression_its_value) {
    static const char *const frames[][2] = {{"variables: x, y, z\nz = ", ""},
                                            {"solve(Eq(z, ", "), x, y, z)"},
                                            {"Solve[z == ", ", {x, y, z}]"},
                                            {"variables: x, y, z\n\\[ z &= ", " \\]"}};
    DPL_OWNED(dipol_read_options) options = accepting_options();
    for (uint64_t seed = 0; seed < 200; seed++)
        for (int dialect = 0; dialect < DIALECTS; dialect++) {
            DPL_LOCAL(dpl_text, text);
            DPL_OWNED(dipol_system) system = NULL;
            dpl_text_append(text, frames[dialect][0]);
            double value = write_random(text, dialect, 3, &(dpl_random){seed});
            dpl_text_append(text, frames[dialect][1]);
            REQUIRE_OK(
                dipol_system_parse(&system, text->chars, text->length, "text", options, context));
            /* A cube root near 0 magnifies the rounding. */
            CU_ASSERT(fabs(solve_for_z(system) - value) < 1e-4 * (1 + fabs(value)));
        }
}
