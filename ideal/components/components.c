#include "components/components.h"

dipol_components *dpl_components_new(void) {
    dipol_components *components = DPL_NEW(dipol_components, 1);
    components->certainty = DIPOL_PROVED;
    return components;
}

void dipol_components_free(dipol_components *components) {
    if (!components)
        return;
    for (size_t i = 0; i < components->count; i++) {
        dipol_polys_free(components->items[i].basis);
        dipol_polys_free(components->items[i].prime);
        fmpz_clear(components->items[i].degree);
    }
    dpl_free(components->items);
    dpl_free(components);
}

void dpl_components_push(dipol_components *components, dipol_polys *basis, long dimension,
                         size_t degree) {
    DPL_RESERVE(components->items, components->capacity, components->count + 1);
    dpl_component *added = &components->items[components->count++];
    *added = (dpl_component){.basis = basis, .dimension = dimension};
    fmpz_init_set_ui(added->degree, degree);
}

dipol_status dpl_components_add(dipol_components *components, const dipol_polys *basis,
                                dipol_context *context) {
    long dimension;
    DPL_LOCAL(mpz, degree);
    DPL_TRY(dipol_basis_dimension(&dimension, basis, context));
    DPL_TRY(dipol_basis_degree(degree, basis, context));
    dpl_components_push(components, dipol_polys_copy(basis), dimension, 0);
    fmpz_set_mpz(components->items[components->count - 1].degree, degree);
    return DIPOL_OK;
}

dipol_status dpl_components_add_primary(dipol_components *components, const dipol_polys *basis,
                                        const dipol_polys *prime, bool embedded,
                                        dipol_context *context) {
    DPL_TRY(dpl_components_add(components, basis, context));
    components->items[components->count - 1].prime = dipol_polys_copy(prime);
    components->items[components->count - 1].embedded = embedded;
    return DIPOL_OK;
}

static int compare_components(const void *a, const void *b, DPL_UNUSED const void *data) {
    const dpl_component *first = a, *second = b;
    if (first->dimension != second->dimension)
        return first->dimension > second->dimension ? -1 : 1;
    int order = fmpz_cmp(first->degree, second->degree);
    for (size_t i = 0; !order && i < DPL_MIN(first->basis->count, second->basis->count); i++)
        order = dpl_poly_compare(first->basis->items[i], second->basis->items[i]);
    return order;
}

void dpl_components_sort(dipol_components *components) {
    dpl_sort(components->items, components->count, sizeof *components->items, compare_components,
             NULL);
}

size_t dipol_components_count(const dipol_components *components) {
    return components->count;
}

dipol_certainty dipol_components_certainty(const dipol_components *components) {
    return components->certainty;
}

const dipol_polys *dipol_components_basis(const dipol_components *components, size_t index) {
    return index < components->count ? components->items[index].basis : NULL;
}

const dipol_polys *dipol_components_prime(const dipol_components *components, size_t index) {
    return index < components->count ? components->items[index].prime : NULL;
}

bool dipol_components_is_embedded(const dipol_components *components, size_t index) {
    return index < components->count && components->items[index].embedded;
}

long dipol_components_dimension(const dipol_components *components, size_t index) {
    return index < components->count ? components->items[index].dimension : -1;
}

void dipol_components_degree(mpz_t degree, const dipol_components *components, size_t index) {
    if (index < components->count)
        fmpz_get_mpz(degree, components->items[index].degree);
    else
        mpz_set_ui(degree, 0);
}
