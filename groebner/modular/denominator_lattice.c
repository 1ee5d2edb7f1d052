#include "denominator_lattice.h"

#include <flint/fmpz_lll.h>
#include <flint/fmpz_mat.h>

DPL_DEFINE_LOCAL(fmpz_mat)

enum { FRACTIONS = DPL_LATTICE_FRACTIONS, RANK = FRACTIONS + 1 };

struct dpl_denominator_lattice {
    size_t first, batch_count;
    fmpz_t factor;
    fmpz_mat_t basis; /* rows of a denominator and its numerators */
};

dpl_denominator_lattice *dpl_denominator_lattice_new(size_t first, const fmpz_t factor) {
    dpl_denominator_lattice *lattice = DPL_NEW(dpl_denominator_lattice, 1);
    lattice->first = first;
    fmpz_set(lattice->factor, factor);
    fmpz_mat_init(lattice->basis, RANK, RANK);
    fmpz_mat_one(lattice->basis);
    return lattice;
}

void dpl_denominator_lattice_free(dpl_denominator_lattice *lattice) {
    if (!lattice)
        return;
    fmpz_clear(lattice->factor);
    fmpz_mat_clear(lattice->basis);
    dpl_free(lattice);
}

static void combine_lanes(fmpz_t value, fmpz_t modulus, const dpl_batch *batch, size_t index) {
    fmpz_zero(value);
    fmpz_one(modulus);
    for (unsigned l = 0; l < DPL_LANES; l++) {
        ulong prime = batch->primes.lane[l];
        if (prime == 1)
            continue;
        ulong difference = batch->image[index].lane[l] + prime - fmpz_fdiv_ui(value, prime);
        fmpz_addmul_ui(value, modulus,
                       difference * n_invmod(fmpz_fdiv_ui(modulus, prime), prime) % prime);
        fmpz_mul_ui(modulus, modulus, prime);
    }
}

/* By how much each row misses each fraction modulo the batch. */
static void find_errors(fmpz_mat_t errors, fmpz_t modulus, const dpl_denominator_lattice *lattice,
                        const dpl_batch *batch) {
    DPL_LOCAL(fmpz, value);
    for (slong j = 0; j < FRACTIONS; j++) {
        combine_lanes(value, modulus, batch, lattice->first + (size_t)j);
        fmpz_mul(value, value, lattice->factor);
        fmpz_mod(value, value, modulus);
        for (slong i = 0; i < RANK; i++) {
            fmpz *error = fmpz_mat_entry(errors, i, j);
            fmpz_set(error, fmpz_mat_entry(lattice->basis, i, j + 1));
            fmpz_submul(error, fmpz_mat_entry(lattice->basis, i, 0), value);
            fmpz_mod(error, error, modulus);
        }
    }
}

/* The combinations of the rows whose errors cancel: the signed minors, and all multiples of the
 * modulus. False in the rare case that no minor is invertible. */
static bool find_combinations(fmpz_mat_t combinations, const fmpz_mat_t errors,
                              const fmpz_t modulus) {
    DPL_LOCAL_WITH(fmpz_mat, minor, FRACTIONS, FRACTIONS);
    DPL_LOCAL(fmpz, inverse);
    fmpz *minors = fmpz_mat_entry(combinations, 0, 0);
    slong unit = RANK;
    for (slong skipped = 0; skipped < RANK; skipped++) {
        for (slong i = 0; i < FRACTIONS; i++)
            _fmpz_vec_set(fmpz_mat_entry(minor, i, 0),
                          fmpz_mat_entry(errors, i + (i >= skipped), 0), FRACTIONS);
        fmpz_mat_det(minors + skipped, minor);
        fmpz_mul_si(minors + skipped, minors + skipped, skipped % 2 ? -1 : 1);
        if (unit == RANK && fmpz_invmod(inverse, minors + skipped, modulus))
            unit = skipped;
    }
    if (unit == RANK)
        return false;
    _fmpz_vec_scalar_mul_fmpz(minors, minors, RANK, inverse);
    _fmpz_vec_scalar_mod_fmpz(minors, minors, RANK, modulus);
    for (slong i = 0; i < FRACTIONS; i++)
        fmpz_set(fmpz_mat_entry(combinations, i + 1, i + (i >= unit)), modulus);
    return true;
}

/* A basis that is less than reduced only delays the answer, so failure needs no handling. */
static void reduce(fmpz_mat_t basis) {
    fmpz_lll_t settings;
    fmpz_lll_context_init(settings, 0.5, 0.55, Z_BASIS, APPROX);
    (void)fmpz_lll_d(basis, NULL, settings);
}

/* The short combinations are found on numbers the size of one batch, not that of the basis. */
static void take_in(dpl_denominator_lattice *lattice, const dpl_batch *batch) {
    DPL_LOCAL_WITH(fmpz_mat, errors, RANK, FRACTIONS);
    DPL_LOCAL_WITH(fmpz_mat, combinations, RANK, RANK);
    DPL_LOCAL(fmpz, modulus);
    find_errors(errors, modulus, lattice, batch);
    if (fmpz_is_one(modulus) || !find_combinations(combinations, errors, modulus))
        return;
    reduce(combinations);
    fmpz_mat_mul(lattice->basis, combinations, lattice->basis);
    reduce(lattice->basis);
}

static size_t row_bits(const fmpz_mat_t basis, slong row) {
    return (size_t)labs(_fmpz_vec_max_bits(fmpz_mat_entry(basis, row, 0), RANK));
}

bool dpl_denominator_lattice_update(fmpz_t denominator, dpl_denominator_lattice *lattice,
                                    const dpl_batches *batches, size_t margin,
                                    dipol_context *context) {
    while (lattice->batch_count < batches->count && !dpl_should_stop(context))
        take_in(lattice, batches->items[lattice->batch_count++]);
    fmpz_abs(denominator, fmpz_mat_entry(lattice->basis, 0, 0));
    return !fmpz_is_zero(denominator) &&
           row_bits(lattice->basis, 0) + margin <= row_bits(lattice->basis, 1);
}
