/* SCALETEST (ASYS, section 2.4).
 *
 * The weights are the vectors orthogonal to each difference d of two exponents of a polynomial.
 * They are also the kernel of the sum of all d d^T, which is square however many terms there are.
 */
#include "asys/asys.h"

#include <flint/fmpz_mat.h>

DPL_DEFINE_LOCAL(fmpz_mat)

/* Column c belongs to variable columns[c]. */
static dipol_status add_differences(fmpz_mat_t gram, const dipol_poly *poly, const size_t *columns,
                                    dipol_context *context) {
    DPL_SCRATCH slong *places = DPL_NEW(slong, poly->ring->variables);
    DPL_SCRATCH slong *values = DPL_NEW(slong, poly->ring->variables);
    for (size_t term = 1; term < poly->length; term++) {
        DPL_TRY(dpl_poll(context));
        size_t count = 0;
        for (slong c = 0; c < gram->c; c++) {
            places[count] = c;
            values[count] =
                (slong)dpl_poly_monomial(poly, term)[columns[c]] - poly->exponents[columns[c]];
            count += values[count] != 0;
        }
        for (size_t i = 0; i < count; i++)
            for (size_t k = 0; k < count; k++) {
                fmpz *entry = fmpz_mat_entry(gram, places[i], places[k]);
                fmpz_add_si(entry, entry, values[i] * values[k]);
            }
    }
    return DIPOL_OK;
}

/* The columns without a pivot are the homogeneous variables. */
static void read_kernel(dipol_homogeneity *result, const fmpz_mat_t echelon, slong rank,
                        const size_t *columns) {
    DPL_SCRATCH slong *pivots = DPL_NEW(slong, (size_t)rank);
    slong rows = 0;
    for (slong c = 0; c < echelon->c; c++) {
        if (rows < rank && !fmpz_is_zero(fmpz_mat_entry(echelon, rows, c))) {
            pivots[rows++] = c;
            continue;
        }
        slong index = (slong)result->degree++;
        result->variables[index] = columns[c];
        fmpq_one(fmpq_mat_entry(result->weights, index, (slong)columns[c]));
        for (slong r = 0; r < rows; r++) {
            fmpq *weight = fmpq_mat_entry(result->weights, index, (slong)columns[pivots[r]]);
            fmpq_set_fmpz_frac(weight, fmpz_mat_entry(echelon, r, c),
                               fmpz_mat_entry(echelon, r, pivots[r]));
            fmpq_neg(weight, weight);
        }
    }
}

dipol_status dpl_homogeneity_new(dipol_homogeneity **homogeneity, const dipol_polys *polys,
                                 const dpl_rank *ranks, dipol_context *context) {
    *homogeneity = NULL;
    size_t variables = polys->ring->variables;
    DPL_SCRATCH size_t *columns = DPL_NEW(size_t, variables);
    slong count = 0;
    for (dpl_rank rank = DPL_HIGH; rank <= DPL_LOW; rank++)
        for (size_t v = 0; v < variables; v++)
            if ((ranks ? ranks[v] : DPL_HIGH) == rank)
                columns[count++] = v;
    DPL_LOCAL_WITH(fmpz_mat, gram, count, count);
    DPL_LOCAL_WITH(fmpz_mat, echelon, count, count);
    DPL_LOCAL(fmpz, denominator);
    for (size_t i = 0; i < polys->count; i++)
        DPL_TRY(add_differences(gram, polys->items[i], columns, context));
    slong rank = count ? fmpz_mat_rref(echelon, denominator, gram) : 0;

    *homogeneity = DPL_NEW(dipol_homogeneity, 1);
    (*homogeneity)->variables = DPL_NEW(size_t, variables);
    fmpq_mat_init((*homogeneity)->weights, count - rank, (slong)variables);
    read_kernel(*homogeneity, echelon, rank, columns);
    return DIPOL_OK;
}

dipol_status dipol_asys_scaletest(dipol_homogeneity **homogeneity, const dipol_polys *polys,
                                  dipol_context *context) {
    return dpl_homogeneity_new(homogeneity, polys, NULL, context);
}

void dipol_homogeneity_free(dipol_homogeneity *homogeneity) {
    if (!homogeneity)
        return;
    fmpq_mat_clear(homogeneity->weights);
    dpl_free(homogeneity->variables);
    dpl_free(homogeneity);
}

size_t dipol_homogeneity_degree(const dipol_homogeneity *homogeneity) {
    return homogeneity->degree;
}

size_t dipol_homogeneity_variable(const dipol_homogeneity *homogeneity, size_t index) {
    return index < homogeneity->degree ? homogeneity->variables[index] : SIZE_MAX;
}

void dipol_homogeneity_weight(mpq_t weight, const dipol_homogeneity *homogeneity, size_t index,
                              size_t variable) {
    if (index < homogeneity->degree && variable < (size_t)homogeneity->weights->c)
        fmpq_get_mpq(weight, fmpq_mat_entry(homogeneity->weights, (slong)index, (slong)variable));
    else
        mpq_set_ui(weight, 0, 1);
}
