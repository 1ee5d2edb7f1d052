/* A fraction within a size limit that a box suggests is tested exactly. Boxes are narrow enough to
 * hold at most one such fraction, so which are found does not depend on the boxes. */
#include "numerical/listing.h"
#include "numerical/boxed.h"
#include "solve/decimals.h"
#include "solve/recognition.h"
#include "solve/sizes.h"

#include <flint/fmpq_vec.h>

enum { LEAST_BITS = 128 };
/* Products of words that may go into looking for long fractions: in all, and for each real point.
 */
static const double RECOGNITION_BUDGET = 1 << 18, POINT_BUDGET = 1 << 18;

typedef struct {
    dipol_solutions *solutions;
    slong bits, real_bits; /* from which the size limits follow */
    slong suspicion_bits;
    bool *suspected;
    dipol_context *context;
} listing;

static slong limit_bits(const dpl_point *point, const listing *job) {
    return point->real ? job->real_bits : job->bits;
}

static bool suggests(fmpq_t value, const dpl_point *point, size_t variable, const listing *job) {
    const dpl_coordinate *coordinate = &point->coordinates[variable];
    return !coordinate->rational &&
           dpl_suspect_value(value, coordinate->box, limit_bits(point, job));
}

static bool is_suspected(const dpl_point *point, const listing *job) {
    DPL_LOCAL(fmpq, value);
    for (size_t v = 0; v < point->ring->variables; v++)
        if (suggests(value, point, v, job))
            return true;
    return false;
}

/* Chance suggestions vanish at a higher accuracy, which is cheaper than testing them. */
static void enclose_point(size_t index, DPL_UNUSED int worker, void *data) {
    const listing *job = data;
    dpl_point *point = &job->solutions->points[index];
    job->suspected[index] =
        dpl_point_sharpen(point, limit_bits(point, job), job->context) &&
        is_suspected(point, job) &&
        dpl_point_sharpen(point, DPL_MAX(point->bits + LEAST_BITS, job->suspicion_bits),
                          job->context);
}

static dipol_status test_suggestions(bool *settled, dpl_point *point, fmpq *values,
                                     const listing *job) {
    size_t n = point->ring->variables;
    DPL_OWNED(dipol_polys) guesses = dipol_polys_new(point->ring);
    DPL_SCRATCH bool *guessed = DPL_NEW(bool, n);
    DPL_LOCAL(fmpz_poly, linear);
    for (size_t v = 0; v < n; v++) {
        guessed[v] = suggests(values + v, point, v, job);
        dpl_dense_set_linear(linear, values + v);
        if (guessed[v])
            dpl_polys_push(guesses, dpl_poly_from_dense(point->ring, v, linear));
    }
    *settled = true;
    if (guesses->count == n)
        DPL_TRY(dpl_zero_try_fractions(settled, point, values, job->context));
    else if (guesses->count)
        DPL_TRY(dpl_zero_solves(settled, point, guesses, job->context));
    for (size_t v = 0; *settled && v < n; v++)
        if (guessed[v])
            dpl_coordinate_set_rational(&point->coordinates[v], values + v, point->bits);
    return DIPOL_OK;
}

/* A false suggestion leaves the boxes in the end. */
static dipol_status recognise(dpl_point *point, const listing *job) {
    slong n = (slong)point->ring->variables;
    fmpq *values = _fmpq_vec_init(n);
    bool settled = false;
    dipol_status status;
    while ((status = test_suggestions(&settled, point, values, job)) == DIPOL_OK && !settled)
        dpl_point_sharpen(point, 2 * point->bits, job->context);
    _fmpq_vec_clear(values, n);
    return status;
}

/* No rational point is longer than the height allows. Where that is too much to look for, one is
 * still found if it is no longer than the coefficients, or within a budget than an average solution
 * may be. */
static void choose_bits(listing *job, unsigned digits) {
    const dipol_polys *equations = job->solutions->origin->boxed->equations;
    dpl_sizes sizes = dpl_sizes_of(equations);
    double n = (double)equations->ring->variables;
    double each = sizes.terms + n * n * n / 3, count = (double)job->solutions->degree + 1;
    double affordable = FLINT_BITS * sqrt(RECOGNITION_BUDGET / each / count);
    double average =
        DPL_MIN(3 * sizes.height / sizes.bezout, FLINT_BITS * sqrt(POINT_BUDGET / each));
    double needed = 2 * sizes.height + LEAST_BITS;
    double usual = DPL_MAX(2 * sizes.bits, average) + LEAST_BITS / 2.0;
    job->bits = DPL_MAX(dpl_rounding_bits(digits), LEAST_BITS);
    job->bits = DPL_MAX(job->bits, (slong)DPL_MIN(needed, affordable));
    job->real_bits = DPL_MAX(job->bits, (slong)DPL_MIN(needed, usual));
    job->suspicion_bits = dpl_suspicion_bits(sizes.bits);
}

static void push_conjugate(dipol_solutions *solutions, size_t index) {
    dpl_point *conjugate = dpl_solutions_push(solutions, 1, solutions->points[index].digits);
    const dpl_point *point = &solutions->points[index];
    dpl_point_set_zero(conjugate, point->origin, point->zero);
    conjugate->conjugate = true;
    conjugate->bits = point->bits;
    for (size_t v = 0; v < solutions->ring->variables; v++) {
        acb_conj(conjugate->coordinates[v].box, point->coordinates[v].box);
        conjugate->coordinates[v].rational = point->coordinates[v].rational;
        fmpq_set(conjugate->coordinates[v].value, point->coordinates[v].value);
    }
}

dipol_status dpl_list_zeros(dipol_solutions *solutions, const bool *marked,
                            const dipol_solve_options *options, dipol_context *context) {
    const dpl_boxed *boxed = solutions->origin->boxed;
    dpl_phase(context, "coordinates");
    for (size_t i = 0; i < boxed->zeros->count; i++)
        if (marked[i] &&
            (options->all || dpl_zero_is_real(boxed->zeros->items + i, solutions->ring->variables)))
            dpl_point_set_zero(dpl_solutions_push(solutions, 1, options->digits), solutions->origin,
                               i);
    size_t count = solutions->count;
    DPL_SCRATCH bool *suspected = DPL_NEW(bool, count);
    listing job = {.solutions = solutions, .suspected = suspected, .context = context};
    choose_bits(&job, options->digits);
    DPL_TRY(dpl_parallel(count, enclose_point, &job, context));
    dpl_phase(context, "rational_coordinates");
    for (size_t i = 0; i < count; i++) {
        if (suspected[i])
            DPL_TRY(recognise(&solutions->points[i], &job));
        if (!solutions->points[i].real)
            push_conjugate(solutions, i);
    }
    return DIPOL_OK;
}
