#include "solve/recognition.h"
#include "dense/dense_factors.h"
#include "solve/substitution.h"

/* A fraction that is nearer than chance by this much gets tested. */
enum { COINCIDENCE_BITS = 24 };

/* The eliminant, split by whether a coordinate has a value. */
typedef struct dpl_level {
    size_t variable;
    fmpq_t value;
    fmpz_poly_t common, rest;
} level;

typedef struct {
    dipol_solutions *solutions;
    dpl_levels *known;
    size_t first_new;
    size_t *suspicions; /* for each coordinate of each point, 1 + its level, or 0 */
    atomic_bool again;
    dipol_context *context;
} recognition;

void dpl_levels_clear(dpl_levels *known) {
    for (size_t i = 0; i < known->count; i++) {
        fmpq_clear(known->items[i].value);
        fmpz_poly_clear(known->items[i].common);
        fmpz_poly_clear(known->items[i].rest);
    }
    dpl_free(known->items);
}

static size_t find_level(dpl_levels *known, size_t variable, const fmpq_t value) {
    for (size_t i = 0; i < known->count; i++)
        if (known->items[i].variable == variable && fmpq_equal(known->items[i].value, value))
            return i;
    DPL_RESERVE(known->items, known->capacity, known->count + 1);
    level *added = &known->items[known->count];
    added->variable = variable;
    fmpq_init(added->value);
    fmpq_set(added->value, value);
    fmpz_poly_init(added->common);
    fmpz_poly_init(added->rest);
    return known->count++;
}

static void split_level(size_t index, DPL_UNUSED int worker, void *data) {
    const recognition *job = data;
    level *self = &job->known->items[job->first_new + index];
    const dpl_rur *rur = job->solutions->origin->rur;
    DPL_LOCAL(fmpz_poly, difference);
    DPL_LOCAL(fmpz, factor);
    fmpz_mul(factor, fmpq_numref(self->value), rur->denominators + self->variable);
    fmpz_poly_scalar_mul_fmpz(difference, rur->numerators + self->variable,
                              fmpq_denref(self->value));
    fmpz_poly_scalar_submul_fmpz(difference, job->solutions->origin->slope, factor);
    dpl_dense_try_split(self->common, self->rest, rur->eliminant, difference, job->context);
}

bool dpl_suspect_value(fmpq_t value, const acb_t box, slong bits) {
    fmpq_zero(value);
    if (acb_contains_zero(box))
        return true;
    if (!arb_contains_zero(acb_imagref(box)))
        return false;
    DPL_LOCAL(fmpq, lower);
    DPL_LOCAL(fmpq, upper);
    dpl_ball_bounds(lower, upper, acb_realref(box));
    fmpq_simplest_between(value, lower, upper);
    return (slong)(fmpz_bits(fmpq_numref(value)) + fmpz_bits(fmpq_denref(value))) <
           bits - COINCIDENCE_BITS;
}

static void decide_point(size_t index, DPL_UNUSED int worker, void *data) {
    recognition *job = data;
    dpl_point *point = &job->solutions->points[index];
    size_t variables = job->solutions->ring->variables;
    for (size_t v = 0; v < variables; v++) {
        size_t suspicion = job->suspicions[index * variables + v];
        if (!suspicion)
            continue;
        const level *split = &job->known->items[suspicion - 1];
        bool equal;
        if (!dpl_algebraic_choose(&equal, split->common, split->rest, point->root, job->context))
            return;
        if (equal)
            dpl_coordinate_set_rational(&point->coordinates[v], split->value, point->bits);
        else if (fmpq_is_zero(split->value))
            job->again = point->coordinates[v].nonzero = true;
    }
}

dipol_status dpl_recognise_rationals(bool *again, dpl_levels *known, dipol_solutions *solutions,
                                     dipol_context *context) {
    size_t variables = solutions->ring->variables;
    DPL_SCRATCH size_t *suspicions = DPL_NEW(size_t, solutions->count * variables);
    recognition job = {solutions, known, known->count, suspicions, false, context};
    DPL_LOCAL(fmpq, value);
    for (size_t i = 0; i < solutions->count; i++) {
        const dpl_point *point = &solutions->points[i];
        DPL_TRY(dpl_poll(context));
        for (size_t v = 0; v < variables; v++)
            if (!point->coordinates[v].rational && !dpl_rur_form_is(solutions->origin->rur, v) &&
                dpl_suspect_value(value, point->coordinates[v].box, point->bits))
                suspicions[i * variables + v] = 1 + find_level(known, v, value);
    }
    DPL_TRY(dpl_parallel(known->count - job.first_new, split_level, &job, context));
    DPL_TRY(dpl_parallel(solutions->count, decide_point, &job, context));
    *again = job.again;
    return DIPOL_OK;
}
