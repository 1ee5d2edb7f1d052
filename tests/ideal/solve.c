#include "ideal/solving.h"
#include "solve/decimals.h"

static dipol_solve_options *with_digits(unsigned digits) {
    dipol_solve_options *options = dipol_solve_options_new();
    dipol_solve_options_set_digits(options, digits);
    return options;
}

TEST(points_are_sorted_exact_and_counted) {
    const struct {
        const char *domain, *variables, *equations, *points;
        long dimension;
        size_t degree, distinct;
    } cases[] = {
        {"0", "x y", "x^2 + y^2 - 4, x*y - 1",
         "(-1.93, -0.518) (-0.518, -1.93) (0.518, 1.93) (1.93, 0.518)", 0, 4, 4},
        {"0", "x y", "x^2*(x - 1), y^2 - 2*x", "4*(0, 0) (1, -1.41) (1, 1.41)", 0, 6, 3},
        {"0", "x y", "x*(3*x - 2), y^2 - 2 + 6*x", "(0, -1.41) (0, 1.41)", 0, 4, 4},
        {"0", "x y", "10^300*x - y, y^2 - 2", "(-1.41e-300, -1.41) (1.41e-300, 1.41)", 0, 2, 2},
        {"0", "x y", "3^50*x - 2^70, y^2 - 10^9",
         "(1180591620717411303424/717897987691852588770249, -3.16e4) "
         "(1180591620717411303424/717897987691852588770249, 3.16e4)",
         0, 2, 2},
        {"0", "x y", "x^2 + y^2 + 1, x - y", "", 0, 2, 2},
        {"0", "x y", "x*y - 1, x", "", -1, 0, 0},
        {"0", "x y z", "x*y - z", "", 2, 0, 0},
        {"Z", "x", "(2*x - 1)^3*(x - 5), (2*x - 1)^2*x", "2*(1/2)", 0, 2, 1},
        {"0", "x", "0", "", 1, 0, 0},
        {"0", "x", "x - 1, x - 2", "", -1, 0, 0},
        {"2", "x y", "x^4 + x, y^2 + x", "2*(0, 0) 2*(1, 1)", 0, 8, 4},
        {"3", "x", "(x - 1)^3*(x^2 + 1)", "3*(1)", 0, 5, 3},
        {"1073741827", "x y", "x^2 - 4, (y - x)^2", "2*(2, 2) 2*(1073741825, 1073741825)", 0, 4, 2},
    };
    DPL_OWNED(dipol_solve_options) options = with_digits(3);
    for (size_t i = 0; i < DPL_LENGTH(cases); i++) {
        DPL_OWNED(dipol_solutions) solutions =
            solve_text(cases[i].domain, cases[i].variables, cases[i].equations, options, context);
        ASSERT_POINTS(solutions, cases[i].points);
        CU_ASSERT(dipol_solutions_dimension(solutions) == cases[i].dimension);
        CU_ASSERT(dipol_solutions_degree(solutions) == cases[i].degree);
        CU_ASSERT(dipol_solutions_distinct(solutions) == cases[i].distinct);
    }
}

TEST(close_solutions_get_more_digits) {
    DPL_OWNED(dipol_solve_options) options = with_digits(3);
    DPL_OWNED(dipol_solutions) solutions =
        solve_text("0", "x y", "10^120*(x - 1)^2 - 2, y^2 - 3", options, context);
    REQUIRE(solutions->count == 4);
    for (size_t i = 0; i < 2; i++)
        CU_ASSERT(dpl_intervals_compare(&solutions->points[i].coordinates[0].sides[0].bounds,
                                        &solutions->points[i + 2].coordinates[0].sides[0].bounds) <
                  0);
}

static void reported_box(acb_t box, const dpl_coordinate *coordinate, slong precision) {
    DPL_LOCAL(arb, upper);
    for (int part = 0; part < 2; part++) {
        arb_ptr ball = part ? acb_imagref(box) : acb_realref(box);
        const dpl_interval *bounds = &coordinate->sides[part].bounds;
        arb_fmpz_div_fmpz(ball, bounds->lower, bounds->denominator, precision);
        arb_fmpz_div_fmpz(upper, bounds->upper, bounds->denominator, precision);
        arb_union(ball, ball, upper, precision);
    }
}

static bool may_vanish(const dipol_poly *poly, const dpl_point *point, slong precision) {
    DPL_LOCAL(acb, sum);
    DPL_LOCAL(acb, product);
    DPL_LOCAL(acb, power);
    DPL_LOCAL(fmpq, coefficient);
    for (size_t term = 0; term < poly->length; term++) {
        dpl_coeff_get_fmpq(coefficient, poly->coeffs + term, poly->ring->domain);
        acb_set_fmpq(product, coefficient, precision);
        for (size_t v = 0; v < poly->ring->variables; v++) {
            reported_box(power, &point->coordinates[v], precision);
            acb_pow_ui(power, power, dpl_poly_monomial(poly, term)[v], precision);
            acb_mul(product, product, power, precision);
        }
        acb_add(sum, sum, product, precision);
    }
    return acb_contains_zero(sum);
}

static void check_boxes(const dipol_solutions *solutions, const dipol_polys *equations) {
    DPL_LOCAL(acb, box);
    size_t total = 0;
    for (const dpl_point *point = solutions->points; point < solutions->points + solutions->count;
         point++) {
        total += point->multiplicity;
        for (size_t i = 0; i < equations->count; i++)
            CU_ASSERT(may_vanish(equations->items[i], point, 400));
        for (size_t v = 0; v < equations->ring->variables; v++) {
            reported_box(box, &point->coordinates[v], 400);
            CU_ASSERT(acb_rel_accuracy_bits(box) >= 133);
        }
    }
    CU_ASSERT(total == solutions->degree && solutions->count == solutions->distinct);
}

static bool same_decimals(const dipol_solutions *a, const dipol_solutions *b) {
    bool same = a->dimension == b->dimension && a->count == b->count;
    for (size_t i = 0; same && i < a->count; i++)
        for (size_t side = 0; side < 2 * a->ring->variables; side++)
            same &= a->points[i].multiplicity == b->points[i].multiplicity &&
                    !strcmp(dipol_solutions_decimal(a, i, side / 2, side % 2),
                            dipol_solutions_decimal(b, i, side / 2, side % 2));
    return same;
}

TEST(the_modular_and_the_textbook_route_agree) {
    dpl_random random = {5};
    DPL_OWNED(dipol_ring) ring = make_ring("0", "x y z", DIPOL_GREVLEX);
    DPL_OWNED(dipol_solve_options) fast = with_digits(40);
    DPL_OWNED(dipol_solve_options) textbook = with_digits(40);
    dipol_solve_options_set_complex(fast, true);
    dipol_solve_options_set_complex(textbook, true);
    dipol_solve_options_set_method(textbook, DIPOL_ROOTS_STURM);
    dipol_solve_options_set_groebner(
        textbook, &(dipol_groebner_options){.algorithm = DIPOL_GROEBNER_BUCHBERGER});
    size_t found = 0;
    for (int round = 0; round < 40; round++) {
        DPL_OWNED(dipol_polys) equations = random_polys(ring, 3, 4, 3, &random);
        DPL_OWNED(dipol_solutions) first = NULL;
        DPL_OWNED(dipol_solutions) second = NULL;
        dipol_solve_options_set_certify(fast, round % 2);
        dipol_context_set_threads(context, round < 4 ? 0 : 1);
        REQUIRE_OK(dipol_solve(&first, equations, fast, context));
        dipol_context_set_threads(context, 1);
        REQUIRE_OK(dipol_solve(&second, equations, textbook, context));
        check_boxes(first, equations);
        CU_ASSERT(same_decimals(first, second));
        CU_ASSERT(first->certainty == DIPOL_PROVED || round % 2 == 0);
        CU_ASSERT(second->certainty == DIPOL_PROVED);
        found += first->count;
    }
    CU_ASSERT(found > 100);
}

TEST(conditions_are_decided_with_ties) {
    const struct {
        const char *domain, *poly;
        dipol_relation relation;
        const char *points;
    } cases[] = {
        {"0", "x - y", DIPOL_EQUAL, "(-1.41, -1.41) (1.41, 1.41) (3, 3)"},
        {"0", "x - y", DIPOL_LESS, "(-1.41, 1.41)"},
        {"0", "x*y - 2", DIPOL_GREATER_EQUAL, "(-1.41, -1.41) (1.41, 1.41) (3, 3)"},
        {"0", "x*y - 2 - 1/10^200", DIPOL_GREATER_EQUAL, "(3, 3)"},
        {"0", "x^2 - 2", DIPOL_NOT_EQUAL, "(3, -3) (3, 3)"},
        {"17", "x + y", DIPOL_EQUAL, "(3, 14) (6, 11) (11, 6)"},
    };
    for (size_t i = 0; i < DPL_LENGTH(cases); i++) {
        DPL_OWNED(dipol_ring) ring = make_ring(cases[i].domain, "x y", DIPOL_LEX);
        DPL_OWNED(dipol_poly) poly = make_poly(ring, cases[i].poly);
        DPL_OWNED(dipol_solve_options) options = with_digits(3);
        dipol_solve_options_add_condition(options, poly, cases[i].relation);
        DPL_OWNED(dipol_solutions) solutions =
            solve_text(cases[i].domain, "x y", "(x^2 - 2)*(x - 3), y^2 - x^2", options, context);
        ASSERT_POINTS(solutions, cases[i].points);
        CU_ASSERT(dipol_solutions_real_count(solutions) == 6);
    }
}

TEST(zeros_of_denominators_are_not_counted) {
    const struct {
        const char *domain, *variables, *equations, *nonzero, *points;
        size_t degree;
    } cases[] = {
        {"0", "x y", "x^2*(x - 2)^2, y - x", "x", "2*(2, 2)", 2},
        {"0", "x y", "x^2 - 4, y - x", "x", "(-2, -2) (2, 2)", 2},
        {"0", "x y", "x*(y - 1), x*(x - 2)", "x", "(2, 1)", 1},
        {"0", "x y", "x^2, y", "x + y", "", 0},
        {"0", "x", "(x^2 - 2)^2*(x - 1)", "x^4 - 4", "(1)", 1},
        {"5", "x y", "x^2 - x, y - 2", "x - 1", "(0, 2)", 1},
    };
    for (size_t i = 0; i < DPL_LENGTH(cases); i++) {
        DPL_OWNED(dipol_ring) ring = make_ring(cases[i].domain, cases[i].variables, DIPOL_LEX);
        DPL_OWNED(dipol_poly) poly = make_poly(ring, cases[i].nonzero);
        DPL_OWNED(dipol_solve_options) options = with_digits(3);
        dipol_solve_options_add_nonzero(options, poly);
        DPL_OWNED(dipol_solutions) solutions =
            solve_text(cases[i].domain, cases[i].variables, cases[i].equations, options, context);
        ASSERT_POINTS(solutions, cases[i].points);
        CU_ASSERT(dipol_solutions_degree(solutions) == cases[i].degree);
    }
}

TEST(exact_answers_name_the_root) {
    DPL_OWNED(dipol_solve_options) options = with_digits(3);
    dipol_solve_options_set_exact(options, true);
    dipol_solve_options_set_complex(options, true);
    dipol_solve_options_set_certify(options, true);
    DPL_OWNED(dipol_solutions) quadratic =
        solve_text("0", "x y z", "x^2 - 8, 3*y^2 + y + 1, 3*z - 2", options, context);
    ASSERT_POINTS(quadratic, "(-2*sqrt(2), (-1 - sqrt(-11))/6, 2/3) "
                             "(-2*sqrt(2), (-1 + sqrt(-11))/6, 2/3) "
                             "(2*sqrt(2), (-1 - sqrt(-11))/6, 2/3) "
                             "(2*sqrt(2), (-1 + sqrt(-11))/6, 2/3)");
    DPL_OWNED(dipol_solutions) nested =
        solve_text("0", "x y z", "x^2 - 2, y^2 - 3, z - x - y", options, context);
    REQUIRE(dipol_solutions_count(nested) == 4);
    const size_t numbers[] = {1, 3, 2, 4};
    for (size_t i = 0; i < 4; i++) {
        ASSERT_POLY(dipol_solutions_minimal_polynomial(nested, i, 2), "z^4 - 10*z^2 + 1");
        CU_ASSERT(dipol_solutions_root_number(nested, i, 2) == numbers[i]);
        CU_ASSERT(!dipol_solutions_closed_form(nested, i, 2));
    }
    CU_ASSERT(dipol_solutions_certainty(nested) == DIPOL_PROVED);
}

TEST(bad_requests_are_refused) {
    DPL_OWNED(dipol_ring) parametric = make_ring("0 a", "x", DIPOL_LEX);
    DPL_OWNED(dipol_polys) generic = make_polys(parametric, "x - a");
    dipol_solutions *solutions = NULL;
    CU_ASSERT(dipol_solve(&solutions, generic, NULL, context) == DIPOL_ERROR_UNSUPPORTED);
    DPL_OWNED(dipol_ring) finite = make_ring("7", "x y", DIPOL_LEX);
    DPL_OWNED(dipol_polys) equations = make_polys(finite, "x, y");
    DPL_OWNED(dipol_solve_options) options = with_digits(DIPOL_DIGITS_MAX + 1);
    CU_ASSERT(dipol_solve(&solutions, equations, options, context) == DIPOL_ERROR_LIMIT);
    dipol_solve_options_add_condition(options, equations->items[0], DIPOL_LESS);
    CU_ASSERT(dipol_solve(&solutions, equations, options, context) == DIPOL_ERROR_INPUT);
    CU_ASSERT(dipol_solve_univariate(&solutions, equations->items[0], NULL, context) ==
              DIPOL_ERROR_INPUT);
    CU_ASSERT(!solutions);
}

static void cancel_at_phase(const char *phase, uint64_t done, uint64_t total, void *data) {
    (void)done;
    (void)total;
    void **arguments = data;
    if (!strcmp(phase, arguments[1]))
        dipol_context_cancel(arguments[0]);
}

TEST(every_phase_can_be_cancelled) {
    char *phases[] = {"substitution", "real_roots", "complex_roots",      "coordinates",
                      "conditions",   "factoring",  "minimal_polynomials"};
    DPL_OWNED(dipol_ring) ring = make_ring("0", "x y", DIPOL_GREVLEX);
    DPL_OWNED(dipol_polys) equations = make_polys(ring, "x^3 - 5*x*y + 1, y^2 + x - 3");
    DPL_OWNED(dipol_solve_options) options = with_digits(20);
    dipol_solve_options_set_exact(options, true);
    dipol_solve_options_set_complex(options, true);
    dipol_solve_options_set_certify(options, true);
    dipol_solve_options_add_condition(options, equations->items[0], DIPOL_EQUAL);
    for (size_t i = 0; i < DPL_LENGTH(phases); i++) {
        void *arguments[] = {context, phases[i]};
        dipol_context_reset(context);
        dipol_context_set_progress(context, cancel_at_phase, arguments);
        DPL_OWNED(dipol_solutions) solutions = NULL;
        CU_ASSERT(dipol_solve(&solutions, equations, options, context) == DIPOL_ERROR_CANCELLED);
        CU_ASSERT(!solutions);
    }
    dipol_context_set_progress(context, NULL, NULL);
}
