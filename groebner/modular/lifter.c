#include "lifter.h"
#include "combining.h"
#include "denominator.h"
#include "denominator_lattice.h"

enum {
    /* A value this much shorter than the modulus is put to the witness, */
    CANDIDATE_BITS = 16,
    /* and one this much shorter is no accident: if it fails there, a prime was unlucky. */
    CERTAIN_BITS = 128,
    SEGMENTS = 32,
    SHORTEST_HINTED_GROUP = 3 * SEGMENTS,
    /* Below this many multiplications a batch is cheaper than taking it into the lattice. */
    COSTLY_BATCH = 1000000,
    LONGEST_RUN = 1024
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
    /* Denominators often grow along a group in the same way as along the one before. So a group is
     * cut into segments, and each starts from the denominator that it ended with last time. */
    size_t segment;
    fmpz hints[SEGMENTS];
    size_t stuck_at, stuck_since; /* a number, and the batches there were when it first failed */
    dpl_denominator_lattice *lattice;
    dpl_crt *crt;
    size_t run;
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
    lifter->stuck_at = SIZE_MAX;
    lifter->run = 1;
    set_denominator(lifter, &(fmpz){1});
    for (size_t s = 0; s < SEGMENTS; s++)
        fmpz_one(&lifter->hints[s]);
    return lifter;
}

void dpl_lifter_free(dpl_lifter *lifter) {
    if (!lifter)
        return;
    for (size_t i = 0; i < lifter->growth_count; i++)
        fmpz_clear(&lifter->growths[i].factor);
    for (size_t s = 0; s < SEGMENTS; s++)
        fmpz_clear(&lifter->hints[s]);
    dpl_denominator_lattice_free(lifter->lattice);
    dpl_free(lifter->growths);
    fmpz_clear(lifter->denominator);
    dpl_free(lifter);
}

static size_t group_start(const dpl_lifter *lifter, size_t group) {
    return group ? lifter->witness->group_ends[group - 1] : 0;
}

static size_t group_length(const dpl_lifter *lifter, size_t group) {
    return lifter->witness->group_ends[group] - group_start(lifter, group);
}

/* Judges numerator / (denominator * factor) as the next number, if it has `bits` that the primes
 * had to determine. */
static dpl_lift_state judge(const dpl_lifter *lifter, const fmpz_t numerator, const fmpz_t factor,
                            size_t bits) {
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

/* Lifts the numbers up to `end` for as long as they are integers over the denominator. */
static dipol_status lift_integers(dpl_lift_state *state, dpl_lifter *lifter, size_t end,
                                  dipol_context *context) {
    *state = DPL_LIFTED;
    /* What follows a failure in a run is wasted, so the runs grow only with success. */
    for (; lifter->next < end; lifter->run = DPL_MIN(2 * lifter->run, LONGEST_RUN)) {
        size_t run_end = DPL_MIN(lifter->next + lifter->run, end);
        DPL_TRY(dpl_combine_range(lifter->lifted->numerators, lifter->next, run_end, lifter->crt,
                                  context));
        for (; lifter->next < run_end; lifter->next++) {
            const fmpz *value = &lifter->lifted->numerators[lifter->next];
            *state = judge(lifter, value, &(fmpz){1}, fmpz_bits(value));
            if (*state != DPL_LIFTED) {
                lifter->run = 1;
                return DIPOL_OK;
            }
        }
    }
    return DIPOL_OK;
}

static void grow_denominator(dpl_lifter *lifter, const fmpz_t factor) {
    DPL_RESERVE(lifter->growths, lifter->growth_capacity, lifter->growth_count + 1);
    growth *record = &lifter->growths[lifter->growth_count++];
    record->index = lifter->next;
    fmpz_init_set(&record->factor, factor);
    fmpz_mul(lifter->denominator, lifter->denominator, factor);
    lifter->denominator_residue = fmpz_fdiv_ui(lifter->denominator, lifter->witness->prime);
    dpl_crt_add_factor(lifter->crt, factor);
}

/* `factor` was found from `fractions` numbers together. */
static dpl_lift_state try_factor(dpl_lifter *lifter, const fmpz_t factor, size_t fractions) {
    fmpz *residue = &lifter->lifted->numerators[lifter->next];
    DPL_LOCAL(fmpz, product);
    fmpz_mul(product, residue, factor);
    fmpz_smod(product, product, dpl_crt_modulus(lifter->crt));
    dpl_lift_state state =
        judge(lifter, product, factor, fmpz_bits(product) + fmpz_bits(factor) / fractions);
    if (state == DPL_LIFTED) {
        fmpz_swap(residue, product);
        grow_denominator(lifter, factor);
        lifter->next++;
    }
    return state;
}

/* The denominator that a group inherits may have nothing in common with its own, and then it only
 * makes the first number longer. */
static dpl_lift_state try_without_hint(dpl_lifter *lifter) {
    const fmpz *modulus = dpl_crt_modulus(lifter->crt);
    fmpz *residue = &lifter->lifted->numerators[lifter->next];
    DPL_LOCAL(fmpz, own);
    DPL_LOCAL(fmpz, factor);
    if (lifter->next != group_start(lifter, lifter->group) || fmpz_is_one(lifter->denominator) ||
        !fmpz_invmod(own, lifter->denominator, modulus))
        return DPL_NEEDS_PRIMES;
    fmpz_mul(own, own, residue);
    if (!dpl_find_denominator(factor, own, modulus, CANDIDATE_BITS))
        return DPL_NEEDS_PRIMES;
    for (size_t s = 0; s < SEGMENTS; s++)
        fmpz_one(&lifter->hints[s]);
    set_denominator(lifter, &(fmpz){1});
    fmpz_swap(residue, own);
    lifter->stuck_at = SIZE_MAX;
    return try_factor(lifter, factor, 1);
}

/* Whether the next number has held up the work for long enough to be worth a lattice. */
static bool wants_lattice(dpl_lifter *lifter, size_t batch_count) {
    const dpl_model *model = lifter->lifted->model;
    if (lifter->stuck_at != lifter->next) {
        lifter->stuck_at = lifter->next;
        lifter->stuck_since = batch_count;
        dpl_denominator_lattice_free(DPL_TAKE(lifter->lattice));
    }
    return batch_count >= 2 * lifter->stuck_since + 2 && dpl_model_work(model) >= COSTLY_BATCH &&
           lifter->next + DPL_LATTICE_FRACTIONS <= model->group_ends[lifter->group];
}

/* Finds the factor that the denominator lacks for the next number, whose residue is in its place.
 */
static dpl_lift_state lift_fraction(dpl_lifter *lifter, const dpl_batches *batches,
                                    dipol_context *context) {
    DPL_LOCAL(fmpz, factor);
    dpl_lift_state state = DPL_NEEDS_PRIMES;
    if (dpl_find_denominator(factor, &lifter->lifted->numerators[lifter->next],
                             dpl_crt_modulus(lifter->crt), CANDIDATE_BITS))
        state = try_factor(lifter, factor, 1);
    if (state == DPL_NEEDS_PRIMES)
        state = try_without_hint(lifter);
    if (state != DPL_NEEDS_PRIMES || !wants_lattice(lifter, batches->count))
        return state;
    if (!lifter->lattice)
        lifter->lattice = dpl_denominator_lattice_new(lifter->next, lifter->denominator);
    /* Fractions that depend on each other can make a vector short by accident: no contradiction. */
    if (dpl_denominator_lattice_update(factor, lifter->lattice, batches, CANDIDATE_BITS, context) &&
        try_factor(lifter, factor, DPL_LATTICE_FRACTIONS) == DPL_LIFTED)
        return DPL_LIFTED;
    return DPL_NEEDS_PRIMES;
}

static void take_hint(dpl_lifter *lifter) {
    const fmpz *hint = &lifter->hints[lifter->segment];
    if (fmpz_equal(hint, lifter->denominator))
        return;
    DPL_LOCAL(fmpz, factor);
    fmpz_gcd(factor, hint, lifter->denominator);
    fmpz_divexact(factor, hint, factor);
    if (!fmpz_is_one(factor))
        grow_denominator(lifter, factor);
}

static void open_group(dpl_lifter *lifter) {
    size_t group = lifter->group;
    const fmpz *last = &lifter->lifted->denominators[group - 1];
    if (group_length(lifter, group) == group_length(lifter, group - 1) &&
        group_length(lifter, group) >= SHORTEST_HINTED_GROUP)
        last = NULL;
    else if (2 * fmpz_bits(last) < fmpz_bits(lifter->denominator))
        last = lifter->denominator; /* after a short group the older one is the better guess */
    for (size_t s = 0; last && s < SEGMENTS; s++)
        fmpz_set(&lifter->hints[s], last);
    lifter->segment = 0;
    if (!fmpz_equal(lifter->hints, lifter->denominator))
        set_denominator(lifter, lifter->hints);
}

/* Brings the group over its least common denominator. */
static void close_group(dpl_lifter *lifter) {
    size_t start = group_start(lifter, lifter->group);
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
    for (size_t s = 0;
         s < SEGMENTS && group_length(lifter, lifter->group - 1) >= SHORTEST_HINTED_GROUP; s++)
        fmpz_gcd(&lifter->hints[s], &lifter->hints[s], denominator);
}

static void end_segment(dpl_lifter *lifter) {
    fmpz_set(&lifter->hints[lifter->segment++], lifter->denominator);
    if (lifter->segment < SEGMENTS) {
        take_hint(lifter);
        return;
    }
    close_group(lifter);
    if (lifter->group < lifter->witness->group_count)
        open_group(lifter);
}

static dipol_status lift_groups(dpl_lift_state *state, dpl_lifter *lifter,
                                const dpl_batches *batches, dipol_context *context) {
    while (*state == DPL_LIFTED && lifter->group < lifter->witness->group_count) {
        size_t end = group_start(lifter, lifter->group) +
                     group_length(lifter, lifter->group) * (lifter->segment + 1) / SEGMENTS;
        DPL_TRY(lift_integers(state, lifter, end, context));
        if (*state == DPL_LIFTED)
            end_segment(lifter);
        else if (*state == DPL_NEEDS_PRIMES)
            *state = lift_fraction(lifter, batches, context);
    }
    return DIPOL_OK;
}

dipol_status dpl_lifter_attempt(dpl_lift_state *state, dpl_lifter *lifter,
                                const dpl_batches *batches, dipol_context *context) {
    DPL_OWNED(dpl_crt) crt = lifter->crt = dpl_crt_new(batches, context);
    dpl_crt_set_factor(crt, lifter->denominator);
    *state = DPL_LIFTED;
    dipol_status status = lift_groups(state, lifter, batches, context);
    lifter->crt = NULL;
    return status;
}
