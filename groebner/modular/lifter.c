#include "lifter.h"
#include "crt.h"
#include "denominator.h"

enum {
    /* A value this much shorter than the modulus is put to the witness, */
    CANDIDATE_BITS = 16,
    /* and one this much shorter is no accident: if it fails there, a prime was unlucky. */
    CERTAIN_BITS = 128,
    LONGEST_RUN = 1024,
    TASK_LIMBS = 4096 /* the work of one parallel task */
};

/* The denominator grew by `factor` at number `index`. */
typedef struct {
    size_t index;
    fmpz factor;
} growth;

struct dpl_lifter {
    dpl_lifted *lifted;
    const dpl_model *witness;
    size_t group, next; /* the first number that is not lifted */
    fmpz_t denominator;
    ulong denominator_residue; /* at the witness */
    growth *growths;           /* within the group */
    size_t growth_count, growth_capacity;
    dpl_crt *crt;
    size_t run_start, run_end, task_length;
};

static void set_denominator(dpl_lifter *lifter, const fmpz_t denominator) {
    fmpz_set(lifter->denominator, denominator);
    lifter->denominator_residue = fmpz_fdiv_ui(denominator, lifter->witness->prime);
    if (lifter->crt)
        dpl_crt_set_factor(lifter->crt, denominator);
}

dpl_lifter *dpl_lifter_new(dpl_lifted *lifted, const dpl_model *witness) {
    dpl_lifter *lifter = DPL_NEW(dpl_lifter, 1);
    lifter->lifted = lifted;
    lifter->witness = witness;
    set_denominator(lifter, &(fmpz){1});
    return lifter;
}

void dpl_lifter_free(dpl_lifter *lifter) {
    if (!lifter)
        return;
    for (size_t i = 0; i < lifter->growth_count; i++)
        fmpz_clear(&lifter->growths[i].factor);
    dpl_free(lifter->growths);
    fmpz_clear(lifter->denominator);
    dpl_free(lifter);
}

static size_t group_start(const dpl_lifter *lifter) {
    return lifter->group ? lifter->witness->group_ends[lifter->group - 1] : 0;
}

/* Judges numerator / (denominator * factor) as the next number. */
static dpl_lift_state judge(const dpl_lifter *lifter, const fmpz_t numerator, const fmpz_t factor) {
    size_t bits = fmpz_bits(numerator) + fmpz_bits(factor);
    size_t room = fmpz_bits(dpl_crt_modulus(lifter->crt));
    if (bits + CANDIDATE_BITS > room)
        return DPL_NEEDS_PRIMES;
    ulong p = lifter->witness->prime;
    ulong denominator = lifter->denominator_residue * fmpz_fdiv_ui(factor, p) % p;
    if (denominator &&
        fmpz_fdiv_ui(numerator, p) == denominator * lifter->witness->image[lifter->next] % p)
        return DPL_LIFTED;
    return bits + CERTAIN_BITS > room ? DPL_NEEDS_PRIMES : DPL_CONTRADICTED;
}

static void combine_task(size_t task, int worker, void *data) {
    const dpl_lifter *lifter = data;
    size_t start = lifter->run_start + task * lifter->task_length;
    for (size_t i = start; i < DPL_MIN(start + lifter->task_length, lifter->run_end); i++)
        dpl_crt_combine(&lifter->lifted->numerators[i], lifter->crt, i, worker);
}

/* Lifts the numbers up to `end` for as long as they are integers over the denominator. */
static dipol_status lift_integers(dpl_lift_state *state, dpl_lifter *lifter, size_t end,
                                  dipol_context *context) {
    lifter->task_length = TASK_LIMBS / (size_t)fmpz_size(dpl_crt_modulus(lifter->crt)) + 1;
    *state = DPL_LIFTED;
    for (size_t run = 1; lifter->next < end; run = DPL_MIN(2 * run, LONGEST_RUN)) {
        lifter->run_start = lifter->next;
        lifter->run_end = DPL_MIN(lifter->next + run, end);
        size_t tasks = (lifter->run_end - lifter->next - 1) / lifter->task_length + 1;
        DPL_TRY(dpl_parallel(tasks, combine_task, lifter, context));
        for (; lifter->next < lifter->run_end; lifter->next++) {
            *state = judge(lifter, &lifter->lifted->numerators[lifter->next], &(fmpz){1});
            if (*state != DPL_LIFTED)
                return DIPOL_OK;
        }
    }
    return DIPOL_OK;
}

static dpl_lift_state try_factor(dpl_lifter *lifter, const fmpz_t factor) {
    fmpz *residue = &lifter->lifted->numerators[lifter->next];
    DPL_LOCAL(fmpz, product);
    fmpz_mul(product, residue, factor);
    fmpz_smod(product, product, dpl_crt_modulus(lifter->crt));
    dpl_lift_state state = judge(lifter, product, factor);
    if (state != DPL_LIFTED)
        return state;
    fmpz_swap(residue, product);
    DPL_RESERVE(lifter->growths, lifter->growth_capacity, lifter->growth_count + 1);
    growth *record = &lifter->growths[lifter->growth_count++];
    record->index = lifter->next++;
    fmpz_init_set(&record->factor, factor);
    fmpz_mul(product, lifter->denominator, factor);
    set_denominator(lifter, product);
    return DPL_LIFTED;
}

/* Finds the factor that the denominator lacks for the next number, whose residue is in its place.
 */
static dpl_lift_state lift_fraction(dpl_lifter *lifter) {
    DPL_LOCAL(fmpz, factor);
    if (dpl_find_denominator(factor, &lifter->lifted->numerators[lifter->next],
                             dpl_crt_modulus(lifter->crt), CANDIDATE_BITS))
        return try_factor(lifter, factor);
    return DPL_NEEDS_PRIMES;
}

/* Brings the group over its least common denominator, which is the first guess for the next. */
static void close_group(dpl_lifter *lifter) {
    size_t start = group_start(lifter);
    fmpz *numerators = lifter->lifted->numerators;
    DPL_LOCAL(fmpz, factor);
    fmpz_one(factor);
    while (lifter->growth_count) {
        growth *last = &lifter->growths[--lifter->growth_count];
        size_t from = lifter->growth_count ? last[-1].index : start;
        fmpz_mul(factor, factor, &last->factor);
        fmpz_clear(&last->factor);
        _fmpz_vec_scalar_mul_fmpz(numerators + from, numerators + from, (slong)(last->index - from),
                                  factor);
    }
    fmpz_set(factor, lifter->denominator);
    for (size_t i = lifter->next; i-- > start && !fmpz_is_one(factor);)
        if (!fmpz_divisible(&numerators[i], factor))
            fmpz_gcd(factor, factor, &numerators[i]);
    fmpz *denominator = &lifter->lifted->denominators[lifter->group++];
    fmpz_divexact(denominator, lifter->denominator, factor);
    if (fmpz_is_one(factor))
        return;
    _fmpz_vec_scalar_divexact_fmpz(numerators + start, numerators + start,
                                   (slong)(lifter->next - start), factor);
    /* After a short group the old denominator is the better guess. */
    if (2 * fmpz_bits(denominator) > fmpz_bits(lifter->denominator))
        set_denominator(lifter, denominator);
}

static dipol_status lift_groups(dpl_lift_state *state, dpl_lifter *lifter, dipol_context *context) {
    const dpl_model *shape = lifter->witness;
    while (lifter->group < shape->group_count) {
        DPL_TRY(lift_integers(state, lifter, shape->group_ends[lifter->group], context));
        if (*state == DPL_LIFTED)
            close_group(lifter);
        else if (*state == DPL_NEEDS_PRIMES)
            *state = lift_fraction(lifter);
        if (*state != DPL_LIFTED)
            break;
    }
    return DIPOL_OK;
}

dipol_status dpl_lifter_attempt(dpl_lift_state *state, dpl_lifter *lifter,
                                const dpl_batches *batches, dipol_context *context) {
    DPL_OWNED(dpl_crt) crt = lifter->crt = dpl_crt_new(batches, context);
    dpl_crt_set_factor(crt, lifter->denominator);
    *state = DPL_LIFTED;
    dipol_status status = lift_groups(state, lifter, context);
    lifter->crt = NULL;
    return status;
}
