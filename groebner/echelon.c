#include "echelon.h"
#include "residue_echelon.h"

/* The dimensions for which dense rows and the kernels pay. */
enum { LEAST_DENSE = 16, MOST_DENSE = 12000 };

/* A row is a vector followed by the multiples of the kept vectors that make it up. */
typedef struct {
    size_t pivot, count; /* the entry at the pivot is 1 */
    uint32_t *places;
    dpl_coeff *entries;
} sparse_row;

struct dpl_echelon {
    const dipol_domain *domain;
    size_t dimension, rank;
    sparse_row *rows;
    dpl_coeff *work;
    dpl_residue_echelon *residues; /* if it is set, it has the rows */
};

dpl_echelon *dpl_echelon_new(size_t dimension, const dipol_domain *domain) {
    dpl_echelon *echelon = DPL_NEW(dpl_echelon, 1);
    *echelon = (dpl_echelon){
        domain, dimension, 0, DPL_NEW(sparse_row, dimension), DPL_NEW(dpl_coeff, 2 * dimension),
        NULL};
    return echelon;
}

void dpl_echelon_free(dpl_echelon *echelon) {
    if (!echelon)
        return;
    for (size_t i = 0; i < echelon->rank; i++) {
        dpl_free(echelon->rows[i].places);
        dpl_coeffs_free(echelon->rows[i].entries, echelon->rows[i].count, echelon->domain);
    }
    dpl_free(echelon->rows);
    dpl_residue_echelon_free(echelon->residues);
    dpl_coeffs_free(echelon->work, 2 * echelon->dimension, echelon->domain);
    dpl_free(echelon);
}

size_t dpl_echelon_rank(const dpl_echelon *echelon) {
    return echelon->rank;
}

/* The smallest non-zero entry, which keeps the later ones small; `dimension` if there is none. */
static size_t choose_pivot(const dpl_echelon *echelon) {
    size_t pivot = echelon->dimension, smallest = SIZE_MAX;
    for (size_t i = 0; i < echelon->dimension; i++) {
        size_t size = dpl_coeff_size(&echelon->work[i], echelon->domain);
        if (size && size <= smallest) {
            pivot = i;
            smallest = size;
        }
    }
    return pivot;
}

static void keep_work_row(dpl_echelon *echelon, size_t pivot) {
    const dipol_domain *domain = echelon->domain;
    dpl_coeff *work = echelon->work;
    size_t width = echelon->dimension + echelon->rank + 1, count = 0;
    DPL_COEFF(inverse, domain);
    dpl_coeff_set_si(&work[width - 1], 1, domain);
    dpl_coeff_div(inverse, &work[width - 1], &work[pivot], domain);
    for (size_t i = 0; i < width; i++)
        count += !dpl_coeff_is_zero(&work[i]);
    sparse_row *row = &echelon->rows[echelon->rank++];
    *row = (sparse_row){pivot, 0, DPL_NEW(uint32_t, count), DPL_NEW(dpl_coeff, count)};
    for (size_t i = 0; i < width; i++) {
        if (dpl_coeff_is_zero(&work[i]))
            continue;
        row->places[row->count] = (uint32_t)i;
        dpl_coeff_mul(&row->entries[row->count++], &work[i], inverse, domain);
    }
}

static bool suits_kernels(const dpl_echelon *echelon) {
    return dpl_domain_is_finite(echelon->domain) &&
           fmpz_bits(echelon->domain->characteristic) <= DPL_KERNEL_PRIME_BITS &&
           echelon->dimension >= LEAST_DENSE && echelon->dimension <= MOST_DENSE;
}

static const dpl_coeff *add_residues(dpl_echelon *echelon, const dpl_coeff *vector,
                                     const dipol_context *context) {
    if (!echelon->residues)
        echelon->residues = dpl_residue_echelon_new(
            echelon->dimension, (uint32_t)echelon->domain->word.n, context->kernels);
    DPL_SCRATCH_ALIGNED uint32_t *dense =
        dpl_alloc_aligned(echelon->dimension + DPL_LANES, sizeof *dense);
    for (size_t i = 0; i < echelon->dimension; i++)
        dense[i] = (uint32_t)vector[i].num;
    const uint32_t *relation = dpl_residue_echelon_add(echelon->residues, (dpl_lanes *)dense);
    for (size_t i = 0; relation && i < echelon->rank; i++)
        echelon->work[i].num = relation[i];
    echelon->rank += !relation;
    return relation ? echelon->work : NULL;
}

dipol_status dpl_echelon_add(const dpl_coeff **relation, dpl_echelon *echelon,
                             const dpl_coeff *vector, dipol_context *context) {
    const dipol_domain *domain = echelon->domain;
    dpl_coeff *work = echelon->work;
    *relation = NULL;
    if (suits_kernels(echelon)) {
        *relation = add_residues(echelon, vector, context);
        return dpl_poll(context);
    }
    for (size_t i = 0; i < echelon->dimension; i++) {
        dpl_coeff_set(&work[i], &vector[i], domain);
        dpl_coeff_clear(&work[echelon->dimension + i], domain);
    }
    DPL_COEFF(factor, domain);
    for (size_t i = 0; i < echelon->rank; i++) {
        const sparse_row *row = &echelon->rows[i];
        if (dpl_coeff_is_zero(&work[row->pivot]))
            continue;
        DPL_TRY(dpl_poll(context));
        dpl_coeff_set(factor, &work[row->pivot], domain);
        domain->ops->submul_row(work, row->places, row->entries, row->count, factor, domain);
    }
    size_t pivot = choose_pivot(echelon);
    if (pivot < echelon->dimension)
        keep_work_row(echelon, pivot);
    else
        *relation = work + echelon->dimension;
    return DIPOL_OK;
}
