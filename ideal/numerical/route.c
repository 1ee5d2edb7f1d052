#include "numerical/route.h"
#include "count/bezout.h"
#include "numerical/completion.h"
#include "numerical/listing.h"
#include "numerical/squaring.h"
#include "solve/sizes.h"
#include "triangular_input.h"

/* Algebra that is predicted to take less needs no rival. */
static const double QUICK_ALGEBRA = 3000;
/* Past this accuracy, further zeros of a squared system that are still not told apart go to
 * algebra.
 */
enum { MOST_WINNOWING_BITS = 1 << 16 };

typedef struct {
    dipol_solutions *solutions;
    const dipol_solve_options *options;
    dipol_polys *equations, *nonzero, *square, *counted; /* in grevlex */
    dpl_completion job;
} route;

static void route_clear(route *self) {
    dipol_polys_free(self->equations);
    dipol_polys_free(self->nonzero);
    dipol_polys_free(self->square);
    dipol_polys_free(self->counted);
    dpl_finding_free(self->job.finding);
    dpl_rur_free(self->job.multiple);
}

static dipol_status route_asked(dipol_route *asked, const dipol_solve_options *options,
                                dipol_context *context) {
    const char *names[] = {[DIPOL_ROUTE_AUTO] = "auto",
                           [DIPOL_ROUTE_ALGEBRAIC] = "algebraic",
                           [DIPOL_ROUTE_HOMOTOPY] = "homotopy"};
    const char *name = getenv("DIPOL_ROUTE");
    *asked = options->route;
    if (*asked != DIPOL_ROUTE_AUTO || !name || !*name)
        return DIPOL_OK;
    for (; *asked < DPL_LENGTH(names); ++*asked)
        if (strcmp(name, names[*asked]) == 0)
            return DIPOL_OK;
    return dpl_fail(context, DIPOL_ERROR_INPUT,
                    "DIPOL_ROUTE is '%s', but must be auto, algebraic or homotopy", name);
}

static bool applies(const dipol_polys *equations, const dipol_solve_options *options) {
    const dipol_ring *ring = equations->ring;
    return dpl_domain_is_rational(ring->domain) && ring->variables > 1 && !options->exact &&
           options->groebner.algorithm == DIPOL_GROEBNER_AUTO &&
           equations->count >= ring->variables && !dpl_polys_has_unit(equations);
}

/* Adds t * denominator - 1 for each, in a new last variable t. */
static dipol_status exclude_denominators(dipol_polys **counted, const dipol_polys *nonzero,
                                         dipol_context *context) {
    for (size_t i = 0; i < nonzero->count; i++) {
        DPL_OWNED(dipol_polys) given = DPL_TAKE(*counted);
        DPL_OWNED(dipol_ring) ring = dpl_ring_new_extended(given->ring, "t", false, DIPOL_GREVLEX);
        DPL_OWNED(dipol_poly) inverse = dpl_poly_new_variable(ring, ring->variables - 1);
        DPL_OWNED(dipol_poly) one = dpl_poly_new_si(ring, 1);
        DPL_OWNED(dipol_poly) poly = dipol_poly_new(ring);
        DPL_TRY(dipol_polys_convert(counted, given, ring, context));
        DPL_TRY(dipol_poly_convert(poly, nonzero->items[i], ring, context));
        DPL_TRY(dipol_poly_mul(poly, poly, inverse, context));
        dpl_poly_sub(poly, poly, one);
        dpl_polys_push(*counted, DPL_TAKE(poly));
    }
    return DIPOL_OK;
}

/* For no solution or infinitely many, a second prime is all that the algebra would add. */
static dipol_status confirm_dimension(bool *solved, const route *self, const dipol_polys *counted,
                                      long dimension, dipol_context *context) {
    if (self->job.certify)
        return DIPOL_OK;
    dpl_prime_count second;
    DPL_TRY(dpl_count_modulo_prime(&second, 1, counted, context));
    *solved = second.dimension == dimension;
    if (*solved)
        self->solutions->dimension = dimension;
    return DIPOL_OK;
}

static dipol_status list_multiple(route *self, const dipol_solve_options *options,
                                  dipol_context *context) {
    dipol_solutions *solutions = self->solutions;
    DPL_OWNED(dipol_solutions) multiple = dpl_solutions_new(self->counted->ring);
    solutions->degree += self->job.multiple->degree;
    solutions->distinct += (size_t)fmpz_poly_degree(self->job.multiple->eliminant);
    multiple->origin = dpl_origin_new(DPL_TAKE(self->job.multiple), false);
    DPL_TRY(dpl_list_points(multiple, options, context));
    for (size_t i = 0; i < multiple->count; i++)
        dpl_solutions_push_copy(solutions, multiple->points + i, NULL);
    return DIPOL_OK;
}

static dipol_status list(bool *solved, route *self, dipol_context *context) {
    dipol_solutions *solutions = self->solutions;
    const dpl_finding *finding = self->job.finding;
    dipol_solve_options options = *self->options;
    for (size_t i = 0; i < options.condition_count; i++)
        options.all &= options.conditions[i].excludes;
    *solved = true;
    solutions->certainty = self->job.proved ? DIPOL_PROVED : DIPOL_PROBABLE;
    solutions->degree = solutions->distinct = finding->kept_total;
    solutions->dimension = finding->kept_total || self->job.multiple ? 0 : -1;
    if (solutions->dimension)
        return DIPOL_OK;
    finding->origin->proved = self->job.proved;
    solutions->origin = dpl_origin_retain(finding->origin);
    DPL_TRY(dpl_list_zeros(solutions, finding->kept, &options, context));
    return self->job.multiple ? list_multiple(self, &options, context) : DIPOL_OK;
}

static dipol_status solve_square(bool *solved, route *self, dipol_context *context) {
    dpl_completion *job = &self->job;
    self->counted = dipol_polys_copy(self->square);
    DPL_TRY(exclude_denominators(&self->counted, self->nonzero, context));
    job->counted = self->counted;
    DPL_TRY(dpl_complete(job, context));
    if (job->complete)
        return list(solved, self, context);
    if (job->count.dimension == 0)
        return DIPOL_OK;
    return confirm_dimension(solved, self, job->counted, job->count.dimension, context);
}

/* The solutions are among the zeros of the squared system. When boxes have ruled out all but as
 * many as a prime counts, the rest are the solutions. */
static dipol_status solve_overdetermined(bool *solved, route *self, dipol_context *context) {
    dpl_completion *job = &self->job;
    dpl_prime_count count;
    DPL_TRY(dpl_count_modulo_prime(&count, 0, self->equations, context));
    if (count.dimension > 0 && self->nonzero->count)
        return DIPOL_OK;
    if (count.dimension)
        return confirm_dimension(solved, self, self->equations, count.dimension, context);
    if (!job->insist && dpl_algebra_cost(self->equations, (double)count.degree, count.work) <
                            dpl_finding_cost(job->finding, dpl_bezout_bound(self->square)))
        return DIPOL_OK;
    dpl_finding *finding = job->finding;
    job->counted = self->square;
    job->unsifted = true;
    DPL_TRY(dpl_complete(job, context));
    for (slong bits = DPL_DOUBLE_BITS;
         job->complete && finding->kept_total > count.degree && bits < MOST_WINNOWING_BITS;
         bits *= 4)
        DPL_TRY(dpl_finding_winnow(finding, bits, context));
    if (!job->complete || finding->kept_total != count.degree)
        return DIPOL_OK;
    job->proved = false;
    DPL_TRY(dpl_finding_exclude(finding, context));
    return list(solved, self, context);
}

dipol_status dpl_solve_numerically(bool *solved, dipol_solutions *solutions,
                                   const dipol_polys *equations, const dipol_polys *nonzero,
                                   const dipol_solve_options *options, dipol_context *context) {
    *solved = false;
    dipol_route asked;
    DPL_TRY(route_asked(&asked, options, context));
    if (asked == DIPOL_ROUTE_ALGEBRAIC || !applies(equations, options))
        return DIPOL_OK;
    DPL_CLEANUP(route_clear) route self = {.solutions = solutions, .options = options};
    self.job.certify = options->certify || options->groebner.certify;
    self.job.insist = asked == DIPOL_ROUTE_HOMOTOPY;
    if (!self.job.insist &&
        dpl_algebra_cost(equations, dpl_sizes_of(equations).bezout, 0) < QUICK_ALGEBRA)
        return DIPOL_OK;
    DPL_OWNED(dipol_ring) ring = dipol_ring_new_ordered(equations->ring, DIPOL_GREVLEX);
    DPL_OWNED(dipol_polys) reordered = dpl_polys_reordered(equations, ring);
    DPL_OWNED(dipol_polys) lex = NULL;
    self.equations = dpl_polys_primitive(reordered);
    self.nonzero = dpl_polys_reordered(nonzero, ring);
    DPL_TRY(dpl_triangular_input(&lex, self.equations, context));
    if (lex) /* solved already, and F4 on it may be hopeless */
        return DIPOL_OK;
    if (self.equations->count > ring->variables)
        DPL_TRY(dpl_collapse(&self.square, self.equations, context));
    else
        self.square = dipol_polys_copy(self.equations);
    bool overdetermined = self.square->count > ring->variables;
    if (overdetermined && self.job.certify)
        return DIPOL_OK;
    if (overdetermined) {
        dipol_polys_free(self.square);
        self.square = dpl_square_up(self.equations, context->seed);
    }
    self.job.square = self.square;
    DPL_TRY(dpl_finding_new(&self.job.finding, self.square, self.equations, self.nonzero, context));
    if (!self.job.finding)
        return DIPOL_OK;
    return (overdetermined ? solve_overdetermined : solve_square)(solved, &self, context);
}
