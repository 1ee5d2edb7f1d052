/* The elements g of the larger ideal join the smaller one, A, in turn. Each step adds the module
 * R / (A : g), whose primes and lengths are those of an ideal. A step of lower dimension is
 * skipped. */
#include "primary/primary.h"

void dpl_support_clear(dpl_support *largest) {
    for (size_t i = 0; largest->primes && i < largest->primes->count; i++)
        fmpz_clear(largest->shares + i);
    dpl_free(largest->shares);
    dipol_components_free(largest->primes);
}

static dipol_status add_share(dpl_support *largest, const dipol_polys *prime, const fmpz_t share,
                              dipol_context *context) {
    dipol_components *primes = largest->primes;
    size_t index = 0;
    while (index < primes->count && !dipol_polys_equal(primes->items[index].basis, prime))
        index++;
    if (index == primes->count) {
        DPL_RESERVE(largest->shares, largest->capacity, index + 1);
        fmpz_init(largest->shares + index);
        DPL_TRY(dpl_components_add(primes, prime, context));
    }
    fmpz_add(largest->shares + index, largest->shares + index, share);
    return DIPOL_OK;
}

/* For the module R / ideal, which has that dimension. */
static dipol_status add_cyclic(dpl_support *largest, const dipol_polys *ideal, long dimension,
                               dpl_session *session) {
    DPL_OWNED(dipol_components) minimal = NULL;
    DPL_OWNED(dipol_components) parts = NULL;
    DPL_TRY(
        dpl_minimal_primes(&minimal, ideal, ideal->ring->variables - (size_t)dimension, session));
    dipol_components top = *minimal;
    while (top.count && top.items[top.count - 1].dimension < dimension)
        top.count--;
    DPL_TRY(dpl_separate_primes(&parts, ideal, &top, session));
    DPL_LOCAL(mpz, degree);
    DPL_LOCAL(fmpz, share);
    for (size_t i = 0; i < top.count; i++) {
        DPL_TRY(dipol_basis_degree(degree, parts->items[i].basis, session->context));
        fmpz_set_mpz(share, degree);
        DPL_TRY(add_share(largest, top.items[i].basis, share, session->context));
    }
    return DIPOL_OK;
}

static bool is_homogeneous(const dipol_polys *list) {
    bool homogeneous = true;
    for (size_t i = 0; homogeneous && i < list->count; i++)
        homogeneous = dpl_poly_is_homogeneous(list->items[i]);
    return homogeneous;
}

dipol_status dpl_support_find(dpl_support *largest, const dipol_polys *larger,
                              const dipol_polys *ideal, const dpl_excess *size,
                              dpl_session *session) {
    largest->primes = dpl_components_new();
    dipol_context *context = session->context;
    if (size->dimension == 0 && is_homogeneous(ideal)) {
        DPL_OWNED(dipol_polys) origin = dipol_polys_new(ideal->ring);
        for (size_t v = ideal->ring->variables; v--;)
            dpl_polys_push(origin, dpl_poly_new_variable(ideal->ring, v));
        return add_share(largest, origin, size->degree, context);
    }
    DPL_OWNED(dipol_polys) reached = dipol_polys_copy(ideal);
    DPL_OWNED(dipol_poly) element = dipol_poly_new(ideal->ring);
    DPL_LOCAL(dpl_excess, step);
    DPL_LOCAL(fmpz, covered);
    for (size_t i = 0; i < larger->count && fmpz_cmp(covered, size->degree) < 0; i++) {
        DPL_TRY(dipol_poly_normal_form(element, larger->items[i], reached, context));
        if (!element->length)
            continue;
        DPL_OWNED(dipol_polys) before = DPL_TAKE(reached);
        DPL_TRY(dpl_quick_adjoin(&reached, before, element, session));
        DPL_TRY(dpl_excess_of(step, reached, before, context));
        if (step->dimension < size->dimension)
            continue;
        fmpz_add(covered, covered, step->degree);
        DPL_OWNED(dipol_polys) annihilator = NULL;
        DPL_TRY(dpl_divide_basis(&annihilator, before, element, session));
        DPL_TRY(add_cyclic(largest, annihilator, size->dimension, session));
    }
    return DIPOL_OK;
}
