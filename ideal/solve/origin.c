#include "solve/origin.h"
#include "numerical/boxed.h"
#include "parts/product.h"
#include "solve/conjugates.h"
#include "solve/substitution.h"

/* Serves one coordinate at all roots of a factor of the eliminant. */
typedef struct dpl_annihilator {
    fmpz_poly_t factor, poly;
    size_t variable;
} annihilator;

dpl_origin *dpl_origin_new(dpl_rur *rur, bool proved) {
    dpl_origin *origin = DPL_NEW(dpl_origin, 1);
    atomic_init(&origin->references, 1);
    origin->proved = proved;
    origin->rur = rur;
    fmpz_poly_init(origin->slope);
    if (rur)
        fmpz_poly_derivative(origin->slope, rur->eliminant);
    return origin;
}

dpl_origin *dpl_origin_retain(dpl_origin *origin) {
    if (origin)
        atomic_fetch_add(&origin->references, 1);
    return origin;
}

void dpl_origin_free(dpl_origin *origin) {
    if (!origin || atomic_fetch_sub(&origin->references, 1) > 1)
        return;
    for (size_t i = 0; i < origin->split_count; i++) {
        dipol_poly_free(origin->splits[i].poly);
        fmpz_poly_clear(origin->splits[i].common);
        fmpz_poly_clear(origin->splits[i].rest);
    }
    for (size_t i = 0; i < origin->annihilator_count; i++) {
        fmpz_poly_clear(origin->annihilators[i].factor);
        fmpz_poly_clear(origin->annihilators[i].poly);
    }
    dpl_free(origin->splits);
    dpl_free(origin->annihilators);
    dpl_boxed_free(origin->boxed);
    dpl_point_product_free(origin->product);
    dpl_rur_free(origin->rur);
    fmpz_poly_clear(origin->slope);
    dpl_free(origin);
}

dipol_status dpl_origin_split(const dpl_split **split, dpl_origin *origin, const dipol_poly *poly,
                              dipol_context *context) {
    for (size_t i = 0; i < origin->split_count; i++) {
        *split = origin->splits + i;
        if (dipol_poly_equal(origin->splits[i].poly, poly))
            return DIPOL_OK;
    }
    DPL_LOCAL(fmpz_poly, common);
    DPL_LOCAL(fmpz_poly, rest);
    DPL_TRY(dpl_rur_split(common, rest, origin->rur, poly, context));
    DPL_RESERVE(origin->splits, origin->split_capacity, origin->split_count + 1);
    dpl_split *added = origin->splits + origin->split_count++;
    added->poly = dipol_poly_copy(poly);
    fmpz_poly_init(added->common);
    fmpz_poly_init(added->rest);
    fmpz_poly_swap(added->common, common);
    fmpz_poly_swap(added->rest, rest);
    *split = added;
    return DIPOL_OK;
}

dipol_status dpl_origin_annihilator(fmpz_poly_t poly, dpl_origin *origin,
                                    const dipol_algebraic *root, const dipol_ring *ring,
                                    size_t variable, dipol_context *context) {
    const fmpz_poly_struct *factor = root->defining->poly;
    if (dpl_rur_form_is(origin->rur, variable)) {
        fmpz_poly_set(poly, factor);
        return DIPOL_OK;
    }
    for (size_t i = 0; i < origin->annihilator_count; i++) {
        const annihilator *known = origin->annihilators + i;
        if (known->variable == variable && fmpz_poly_equal(known->factor, factor)) {
            fmpz_poly_set(poly, known->poly);
            return DIPOL_OK;
        }
    }
    DPL_TRY(dpl_coordinate_polynomial(poly, origin->rur, variable, factor, context));
    if (origin->proved)
        DPL_TRY(
            dpl_prove_coordinate_polynomial(poly, origin->rur, ring, variable, factor, context));
    DPL_RESERVE(origin->annihilators, origin->annihilator_capacity, origin->annihilator_count + 1);
    annihilator *added = origin->annihilators + origin->annihilator_count++;
    added->variable = variable;
    fmpz_poly_init(added->factor);
    fmpz_poly_init(added->poly);
    fmpz_poly_set(added->factor, factor);
    fmpz_poly_set(added->poly, poly);
    return DIPOL_OK;
}
