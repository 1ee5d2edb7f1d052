/* Separates the curves of a branch from its isolated and embedded points, which would all enter the
 * leading coefficients of a basis over K(u).
 *
 * For a general linear form l, the equation l^k = c misses those points and meets a curve of degree
 * D in k D points. By Bézout's theorem a polynomial f of lower degree than k that vanishes there
 * vanishes on the curves. The branch splits into f = 0 and f != 0, which is right for any f. */
#include "components/search.h"

enum { LARGEST_POWER = 5, FORM_BOUND = 20 };

static dipol_status cut(dipol_polys **section, const dipol_polys *core, uint32_t power,
                        dipol_context *context) {
    const dipol_ring *ring = core->ring;
    DPL_SCRATCH size_t *uses = dpl_polys_count_uses(core);
    dpl_random random = {dpl_polys_hash(context->seed, core)};
    DPL_OWNED(dipol_poly) form = dipol_poly_new(ring);
    for (size_t v = 0; v < ring->variables; v++) {
        slong coefficient = uses[v] ? 1 + (slong)dpl_random_below(&random, FORM_BOUND) : 0;
        dpl_coeff_set_si(dpl_poly_push(form, NULL), coefficient, ring->domain);
        dpl_poly_monomial(form, v)[v] = 1;
    }
    dpl_poly_normalise(form);
    DPL_TRY(dipol_poly_pow(form, form, power, context));
    DPL_OWNED(dipol_poly) level = dpl_poly_new_si(ring, 1 + (slong)dpl_random_below(&random, 1000));
    dpl_poly_sub(form, form, level);
    *section = dipol_polys_copy(core);
    dpl_polys_push(*section, DPL_TAKE(form));
    return DIPOL_OK;
}

/* The first element of a degree below `power` with a leading monomial that `basis` lacks. */
static const dipol_poly *first_new(const dipol_polys *list, const dipol_polys *basis,
                                   uint32_t power) {
    for (size_t i = 0; i < list->count && dipol_poly_degree(list->items[i]) < power; i++) {
        bool known = dpl_poly_is_constant(list->items[i]);
        for (size_t k = 0; !known && k < basis->count; k++)
            known = dpl_exponents_divide(basis->items[k]->exponents, list->items[i]->exponents,
                                         list->ring->variables);
        if (!known)
            return list->items[i];
    }
    return NULL;
}

/* A guess, so its certainty does not matter. Over Q the leading monomials show cheaply whether the
 * basis is worth lifting. */
static dipol_status guess_equation(dipol_poly **equation, const dpl_leaf *leaf,
                                   dipol_context *context) {
    for (uint32_t power = 2; !*equation && power <= LARGEST_POWER; power++) {
        DPL_OWNED(dipol_polys) section = NULL;
        DPL_OWNED(dipol_polys) leading = NULL;
        DPL_OWNED(dipol_polys) basis = NULL;
        DPL_TRY(cut(&section, leaf->core, power, context));
        DPL_TRY(dipol_groebner_leading_monomials(&leading, NULL, section, NULL, context));
        if (!first_new(leading, leaf->branch->equations, power))
            continue;
        DPL_TRY(dipol_groebner_basis(&basis, NULL, section, NULL, context));
        const dipol_poly *found = first_new(basis, leaf->branch->equations, power);
        *equation = found ? dipol_poly_copy(found) : NULL;
    }
    return DIPOL_OK;
}

dipol_status dpl_leaf_separate_curves(bool *applies, dpl_search *search, const dpl_leaf *leaf) {
    const dpl_branch *branch = leaf->branch;
    dipol_context *context = search->session->context;
    *applies = false;
    DPL_OWNED(dipol_poly) equation = NULL;
    DPL_TRY(guess_equation(&equation, leaf, context));
    if (!equation)
        return DIPOL_OK;
    DPL_OWNED(dipol_polys) divisor = dipol_polys_new(equation->ring);
    DPL_OWNED(dipol_polys) generators = dipol_polys_copy(branch->equations);
    DPL_OWNED(dipol_polys) curves = NULL;
    long dimension;
    dpl_polys_push(divisor, DPL_TAKE(equation));
    dpl_polys_extend(generators, divisor);
    DPL_TRY(dpl_quick_basis(&curves, generators, search->session));
    DPL_TRY(dipol_basis_dimension(&dimension, curves, context));
    /* Only if f vanishes on a component are both parts smaller than the branch. */
    *applies = dimension == (long)(curves->ring->variables - branch->height);
    if (!*applies)
        return DIPOL_OK;
    dpl_count(context, "curve_separations", 1);
    dipol_polys *rest;
    DPL_TRY(dpl_saturate(&rest, branch->equations, divisor, search->session));
    dpl_search_reopen(search, branch, rest, false);
    dpl_search_reopen(search, branch, DPL_TAKE(curves), false);
    return DIPOL_OK;
}
