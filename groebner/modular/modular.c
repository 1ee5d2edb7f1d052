#include "lifter.h"

/* Each fails only if one of its two random primes is unlucky. */
enum { ATTEMPTS = 16 };
/* One residue in a thousand is a quotient of such numbers by accident. */
enum { SMALL_NUMBER = 1024 };

void dpl_model_free(dpl_model *model) {
    if (!model)
        return;
    dpl_free(model->image);
    dpl_free(model->group_ends);
    dipol_polys_free(model->monomials);
    dpl_trace_free(model->trace);
    if (model->plan)
        model->free_plan(model->plan);
    dpl_free(model);
}

uint32_t *dpl_model_add_group(dpl_model *model, size_t length) {
    DPL_RESERVE(model->image, model->image_capacity, model->length + length + 1);
    DPL_RESERVE(model->group_ends, model->group_capacity, model->group_count + 1);
    model->group_ends[model->group_count++] = model->length += length;
    model->shape = dpl_hash(model->shape, length);
    return model->image + model->length - length;
}

dipol_status dpl_model_run_f4(dpl_f4 **f4, dpl_model *model, const dipol_polys *generators,
                              dipol_context *context) {
    *f4 = NULL;
    DPL_OWNED(dpl_f4) run =
        dpl_f4_new(generators, model->prime, dpl_hash(context->seed, model->prime), context);
    if (model->replayable)
        run->trace = model->trace = dpl_trace_new(generators);
    DPL_TRY(dpl_f4_complete(run, context));
    *f4 = DPL_TAKE(run);
    return DIPOL_OK;
}

void dpl_lifted_allocate(dpl_lifted *lifted) {
    const dpl_model *model = lifted->model;
    lifted->numerators = DPL_NEW(fmpz, model->length);
    lifted->denominators = DPL_NEW(fmpz, model->group_count);
    for (size_t g = 0; g < model->group_count; g++)
        fmpz_one(&lifted->denominators[g]);
}

void dpl_lifted_free(dpl_lifted *lifted) {
    if (!lifted)
        return;
    if (lifted->numerators) {
        _fmpz_vec_clear(lifted->numerators, (slong)lifted->model->length);
        _fmpz_vec_clear(lifted->denominators, (slong)lifted->model->group_count);
    }
    dpl_model_free(lifted->model);
    dpl_free(lifted);
}

static dpl_model *model_new(uint64_t seed, size_t index) {
    dpl_model *model = DPL_NEW(dpl_model, 1);
    model->prime = dpl_learning_prime(seed, index);
    return model;
}

/* A round of many ranks can bring far more primes than the answer needs, and each costs
 * time in every number. So the batches beyond those `tried` are taken in growing steps. */
static dipol_status lift_in_steps(dpl_lift_state *state, dpl_lifter *lifter,
                                  const dpl_batches *batches, size_t tried,
                                  dipol_context *context) {
    dpl_batches first = {.items = batches->items, .count = tried};
    while (*state == DPL_NEEDS_PRIMES && first.count < batches->count) {
        first.count = DPL_MIN(first.count + DPL_MAX(first.count / 2, 2), batches->count);
        DPL_TRY(dpl_lifter_attempt(state, lifter, &first, context));
    }
    return DIPOL_OK;
}

static dipol_status replay_and_lift(dpl_lift_state *state, dpl_lifted *lifted,
                                    const dpl_model *witness, uint64_t seed,
                                    dipol_context *context) {
    DPL_CLEANUP(dpl_batches_clear) dpl_batches batches = {0};
    DPL_OWNED(dpl_lifter) lifter = dpl_lifter_new(lifted, witness);
    size_t tried = 0;
    for (*state = DPL_NEEDS_PRIMES; *state == DPL_NEEDS_PRIMES;) {
        dpl_phase(context, "replay");
        dpl_progress(context, batches.lucky_primes, 0);
        DPL_TRY(dpl_batches_add_round(&batches, lifted->model, seed, context));
        if (2 * batches.lucky_primes < batches.count * DPL_LANES) {
            *state = DPL_CONTRADICTED; /* the other primes outvote the one that was learnt from */
        } else if (batches.count >= tried + tried / 24) {
            dpl_phase(context, "lifting");
            DPL_TRY(lift_in_steps(state, lifter, &batches, tried, context));
            tried = batches.count;
        }
    }
    dpl_count(context, "primes", batches.count * DPL_LANES);
    dpl_count(context, "unlucky_primes", batches.count * DPL_LANES - batches.lucky_primes);
    return DIPOL_OK;
}

/* A small fraction with this residue, which is then likely to be the number itself. */
static bool small_fraction(fmpq_t fraction, uint32_t residue, uint32_t prime) {
    const fmpz bound = SMALL_NUMBER;
    return fmpq_reconstruct_fmpz_2(fraction, &(fmpz){residue}, &(fmpz){prime}, &bound, &bound);
}

static bool looks_small(const dpl_model *model) {
    DPL_LOCAL(fmpq, fraction);
    for (size_t i = 0; i < model->length; i++)
        if (!small_fraction(fraction, model->image[i], model->prime))
            return false;
    return true;
}

static void clear_denominators(fmpz *numerators, fmpz_t common, const fmpq *fractions,
                               size_t count) {
    fmpz_one(common);
    for (size_t i = 0; i < count; i++)
        fmpz_lcm(common, common, &fractions[i].den);
    for (size_t i = 0; i < count; i++) {
        fmpz_divexact(&numerators[i], common, &fractions[i].den);
        fmpz_mul(&numerators[i], &numerators[i], &fractions[i].num);
    }
}

/* Lifts from the witness alone, which looks small, if the other prime confirms every number. */
static bool lift_small(dpl_lifted *lifted, const dpl_model *witness) {
    const dpl_model *model = lifted->model;
    DPL_SCRATCH fmpq *fractions = DPL_NEW(fmpq, model->length); /* too small to own memory */
    for (size_t g = 0, start = 0; g < model->group_count; start = model->group_ends[g++]) {
        for (size_t i = start; i < model->group_ends[g]; i++) {
            small_fraction(&fractions[i], witness->image[i], witness->prime);
            if ((fractions[i].den * (slong)model->image[i] - fractions[i].num) % model->prime)
                return false;
        }
        clear_denominators(lifted->numerators + start, lifted->denominators + g, fractions + start,
                           model->group_ends[g] - start);
    }
    return true;
}

/* Leaves `*result` NULL if the primes disagree. */
static dipol_status attempt(dpl_lifted **result, const dpl_modular_problem *problem, size_t number,
                            dipol_context *context) {
    DPL_OWNED(dpl_model) witness = model_new(problem->seed, 2 * number);
    DPL_OWNED(dpl_lifted) lifted = DPL_NEW(dpl_lifted, 1);
    dpl_model *model = lifted->model = model_new(problem->seed, 2 * number + 1);
    dpl_phase(context, "first_prime");
    DPL_TRY(problem->learn(witness, NULL, problem->data, context));
    model->replayable = witness->length && (number > 0 || !looks_small(witness));
    dpl_phase(context, "second_prime");
    DPL_TRY(problem->learn(model, witness, problem->data, context));
    dpl_count(context, "primes", 2);
    if (witness->prime == model->prime || witness->shape != model->shape)
        return DIPOL_OK;
    dpl_lifted_allocate(lifted);
    dpl_lift_state state = DPL_CONTRADICTED;
    if (model->replayable)
        DPL_TRY(
            replay_and_lift(&state, lifted, witness, dpl_hash(problem->seed, ~number), context));
    if (model->replayable ? state == DPL_LIFTED : lift_small(lifted, witness))
        *result = DPL_TAKE(lifted);
    return DIPOL_OK;
}

dipol_status dpl_modular_run(dpl_lifted **lifted, const dpl_modular_problem *problem,
                             dipol_context *context) {
    *lifted = NULL;
    for (size_t number = 0; number < ATTEMPTS; number++) {
        DPL_TRY(attempt(lifted, problem, number, context));
        if (*lifted)
            return DIPOL_OK;
        dpl_count(context, "restarts", 1);
    }
    return dpl_fail(context, DIPOL_ERROR_INTERNAL, "no two of %d random primes gave one answer",
                    2 * ATTEMPTS);
}
