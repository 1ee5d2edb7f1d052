/* Roots, angles and constants: answers are put back in floating point, and planted solutions are
 * found. */
#include "solver/asking.h"

#include <complex.h>
#include <math.h>

static const double TOLERANCE = 1e-6;

/* A random function of x and y, as text and as a tree to evaluate. */
typedef enum { LINEAR, SQRT, CBRT, ABS, MIN, MAX, INVERSE_ROOT, KINDS } kind;

typedef struct term {
    kind kind;
    int of_x, of_y, number;
    struct term *inner; /* added to the linear part; may be NULL */
} term;

static int small(dpl_random *random, int most) {
    return (int)dpl_random_below(random, 2 * (uint64_t)most + 1) - most;
}

static double value_of(const term *t, double x, double y) {
    double u = t->of_x * x + t->of_y * y + t->number + (t->inner ? value_of(t->inner, x, y) : 0);
    u = fabs(u) < 1e-12 ? 0 : u;
    switch (t->kind) {
    case SQRT:
        return sqrt(u);
    case CBRT:
        return cbrt(u);
    case ABS:
        return fabs(u);
    case MIN:
        return isnan(u) ? u : fmin(u, y);
    case MAX:
        return isnan(u) ? u : fmax(u, y);
    case INVERSE_ROOT:
        return 1 / sqrt(u);
    default:
        return u;
    }
}

static void write_term(dpl_text *text, const term *t, const char *x, const char *y) {
    static const char *const names[] = {"", "sqrt", "cbrt", "abs", "min", "max", ""};
    dpl_text_format(text, "%s((%d)*%s + (%d)*%s + (%d)", names[t->kind], t->of_x, x, t->of_y, y,
                    t->number);
    if (t->inner) {
        dpl_text_append(text, " + ");
        write_term(text, t->inner, x, y);
    }
    if (t->kind == MIN || t->kind == MAX)
        dpl_text_format(text, ", %s", y);
    dpl_text_append(text, t->kind == INVERSE_ROOT ? ")^(-1/2)" : ")");
}

static term random_term(dpl_random *random, term *inner) {
    term t = {(kind)dpl_random_below(random, KINDS), .inner = inner};
    t.of_x = small(random, 2);
    t.of_y = small(random, 2);
    t.number = small(random, 4);
    return t;
}

static bool near(double a, double b) {
    return fabs(a - b) < TOLERANCE;
}

/* Each equation says that a function has the value that it has at the planted point, which brings
 * in constants as well. */
TEST(solutions_with_roots_solve_the_text_and_include_the_planted_one) {
    dpl_random random = {21};
    size_t finite = 0, others = 0;
    for (size_t round = 0; round < 60; round++) {
        int x = small(&random, 3), y = small(&random, 3);
        char x_text[8], y_text[8];
        (void)snprintf(x_text, sizeof x_text, "(%d)", x);
        (void)snprintf(y_text, sizeof y_text, "(%d)", y);
        term inner = random_term(&random, NULL), sides[2];
        sides[0] = random_term(&random, &inner);
        sides[1] = random_term(&random, NULL);
        if (!isfinite(value_of(&inner, x, y) + value_of(sides, x, y) + value_of(sides + 1, x, y)))
            continue;
        DPL_LOCAL(dpl_text, text);
        for (size_t i = 0; i < 2; i++) {
            dpl_text_append(text, i ? ", y^2 + " : "x + ");
            write_term(text, &sides[i], "x", "y");
            dpl_text_format(text, " = %d + ", i ? y * y : x);
            write_term(text, &sides[i], x_text, y_text);
        }
        DPL_OWNED(dipol_answer)
        answer = ask(dipol_answer_solve, text->chars, "x, y", NULL, NULL, context);
        REQUIRE(answer->ring->variables == 2);
        if (answer->dimension > 0)
            continue;
        size_t planted = 0;
        for (size_t i = 0; i < dipol_solutions_count(answer->solutions); i++) {
            double u = listed_value(answer, i, 0, DIPOL_REAL_PART);
            double v = listed_value(answer, i, 1, DIPOL_REAL_PART);
            CU_ASSERT(near(u + value_of(sides, u, v), x + value_of(sides, x, y)));
            CU_ASSERT(near(v * v + value_of(sides + 1, u, v), y * y + value_of(sides + 1, x, y)));
            planted += near(u, x) && near(v, y);
        }
        CU_ASSERT(planted == 1);
        others += dipol_solutions_count(answer->solutions) - 1;
        finite++;
    }
    CU_ASSERT(finite > 20 && others > 10);
}

/* The arm reaches the point that it reaches at the planted angles, in multiples of 15 degrees. */
TEST(angles_solve_the_text_and_include_the_planted_ones) {
    dpl_random random = {22};
    for (size_t round = 0; round < 16; round++) {
        bool degrees = round % 2;
        int a = 2 * small(&random, 5), b = 3 * (1 + (int)dpl_random_below(&random, 3));
        int link = 2 + (int)dpl_random_below(&random, 3), part = 1 + (round % 4 == 3);
        const char *unit = degrees ? "15" : "pi/12";
        DPL_LOCAL(dpl_text, text);
        for (int i = 0; i < 2; i++) {
            const char *f = i ? "sin" : "cos";
            dpl_text_format(text, "%d*%s(a) + %s(a + b/%d) = %d*%s(%d*%s) + %s(%d*%s)\n", link, f,
                            f, part, link, f, a, unit, f, a + b, unit);
        }
        DPL_OWNED(dipol_request) request = dipol_request_new();
        dipol_request_set_flag(request, DIPOL_REQUEST_DEGREES, degrees);
        DPL_OWNED(dipol_answer)
        answer = ask(dipol_answer_solve, text->chars, "a, b", NULL, request, context);
        CU_ASSERT(dipol_answer_period(answer, 0) == 1 &&
                  dipol_answer_period(answer, 1) == (size_t)part);
        REQUIRE(answer->distinct == 2 && dipol_solutions_count(answer->solutions) == 2);
        double step = M_PI / 12, scale = degrees ? M_PI / 180 : 1;
        size_t planted = 0;
        for (size_t i = 0; i < 2; i++) {
            double u = scale * listed_value(answer, i, 0, DIPOL_REAL_PART);
            double v = scale * listed_value(answer, i, 1, DIPOL_REAL_PART) / part;
            double complex reached = link * cexp(I * u) + cexp(I * (u + v));
            double complex wanted = link * cexp(I * a * step) + cexp(I * (a + b) * step);
            CU_ASSERT(cabs(reached - wanted) < TOLERANCE);
            CU_ASSERT(fabs(u) < M_PI + TOLERANCE && fabs(v) < M_PI + TOLERANCE);
            DPL_LOCAL(mpq, exact);
            if (near(u, a * step) && near(v, b * step)) {
                planted++;
                CU_ASSERT(dipol_solutions_rational(exact, answer->solutions, i, 1) == degrees);
            }
        }
        CU_ASSERT(planted == 1);
    }
}

TEST(a_constant_is_one_number_and_not_its_conjugates) {
    static const struct {
        const char *text;
        double complex value;
    } constants[] = {{"sqrt(2)", M_SQRT2},
                     {"sqrt(8) - sqrt(2)", M_SQRT2},
                     {"2*sin(pi/4)", M_SQRT2},
                     {"sqrt(-2)", M_SQRT2 * I},
                     {"sqrt(3 - 2*sqrt(2))", M_SQRT2 - 1},
                     {"(1 + sqrt(-1))/sqrt(2)", M_SQRT1_2 + M_SQRT1_2 * I},
                     {"cbrt(-2)", -1.2599210498948732},
                     {"tan(pi/8)", M_SQRT2 - 1},
                     {"abs(1 - sqrt(2))", M_SQRT2 - 1},
                     {"min(sqrt(3), cos(pi/5))", 0.8090169943749475},
                     {"3", 3},
                     {"cos(37*pi/180)^2 + sin(37*pi/180)^2 + sin(pi/6)", 1.5}};
    DPL_OWNED(dipol_request) request = dipol_request_new();
    dipol_solve_options_set_complex(request->solve, true);
    for (size_t i = 0; i < DPL_LENGTH(constants); i++)
        for (size_t k = 0; k < i; k += i + 1 < DPL_LENGTH(constants) ? 2 : i) {
            double complex roots[] = {constants[i].value, constants[k].value};
            DPL_LOCAL(dpl_text, text);
            dpl_text_format(text, "(z - (%s))*(z - (%s)), w = z^2", constants[i].text,
                            constants[k].text);
            DPL_OWNED(dipol_answer)
            answer = ask(dipol_answer_solve, text->chars, "z, w", NULL, request, context);
            size_t distinct = cabs(roots[0] - roots[1]) < TOLERANCE ? 1 : 2, real = 0;
            REQUIRE(answer->distinct == distinct && mpz_cmp_ui(answer->degree, 2) == 0);
            REQUIRE(dipol_solutions_count(answer->solutions) == distinct);
            for (size_t p = 0; p < distinct; p++) {
                double complex z = listed_value(answer, p, 0, DIPOL_REAL_PART) +
                                   listed_value(answer, p, 0, DIPOL_IMAGINARY_PART) * I;
                CU_ASSERT(fmin(cabs(z - roots[0]), cabs(z - roots[1])) < TOLERANCE);
                CU_ASSERT(dipol_solutions_is_real(answer->solutions, p) == (cimag(z) == 0));
                real += cimag(roots[p]) == 0;
            }
            CU_ASSERT(dipol_solutions_real_count(answer->solutions) == real);
        }
}
