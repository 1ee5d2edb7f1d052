#include "rewrite/scratch_ring.h"

dipol_status dpl_scratch_ring_init(dpl_scratch_ring *space, const dipol_domain *domain, size_t room,
                                   dipol_context *context) {
    enum { NAME_BYTES = 24 };
    DPL_SCRATCH char *storage = dpl_alloc(room, NAME_BYTES);
    DPL_SCRATCH const char **names = DPL_NEW(const char *, room);
    for (size_t v = 0; v < room; v++) {
        names[v] = storage + v * NAME_BYTES;
        (void)snprintf(storage + v * NAME_BYTES, NAME_BYTES, " %zu", v);
    }
    *space = (dpl_scratch_ring){.roles = DPL_NEW(dpl_role, room)};
    return dipol_ring_new(&space->ring, domain, names, room, DIPOL_GREVLEX, context);
}

void dpl_scratch_ring_clear(dpl_scratch_ring *space) {
    dipol_ring_free(space->ring);
    dpl_free(space->roles);
}

size_t dpl_scratch_ring_add(dpl_scratch_ring *space, const char *name, dpl_role role) {
    DPL_LOCAL(dpl_text, unique);
    dpl_text_append(unique, name);
    size_t index;
    while (dipol_ring_find_variable(&index, space->ring, unique->chars))
        dpl_text_append(unique, "'");
    dpl_free(space->ring->names[space->used]);
    space->ring->names[space->used] = dpl_text_take(unique);
    space->roles[space->used] = role;
    return space->used++;
}

dipol_status dpl_scratch_ring_finish(dipol_ring **ring, const dpl_scratch_ring *space,
                                     dipol_context *context) {
    DPL_SCRATCH const char **names = DPL_NEW(const char *, space->used);
    size_t count = 0;
    for (dpl_role role = DPL_UNKNOWN; role < DPL_ROLES; role++)
        for (size_t i = 0; i < space->used; i++) {
            size_t v = role == DPL_UNKNOWN ? i : space->used - 1 - i;
            if (space->roles[v] == role)
                names[count++] = space->ring->names[v];
        }
    return dipol_ring_new(ring, space->ring->domain, names, count, DIPOL_GREVLEX, context);
}

dipol_status dpl_compose(dipol_poly **result, const dipol_poly *poly, dipol_poly *const *images,
                         const dipol_ring *ring, dipol_context *context) {
    DPL_OWNED(dipol_poly) sum = dipol_poly_new(ring);
    DPL_OWNED(dipol_poly) power = dipol_poly_new(ring);
    *result = NULL;
    for (size_t term = 0; term < poly->length; term++) {
        const uint32_t *exponents = dpl_poly_monomial(poly, term);
        DPL_OWNED(dipol_poly) product = dpl_poly_new_constant(ring, &poly->coeffs[term]);
        for (size_t v = 0; v < poly->ring->variables; v++)
            if (exponents[v]) {
                DPL_TRY(dipol_poly_pow(power, images[v], exponents[v], context));
                DPL_TRY(dipol_poly_mul(product, product, power, context));
            }
        for (size_t i = 0; i < product->length; i++)
            dpl_coeff_set(dpl_poly_push(sum, dpl_poly_monomial(product, i)), &product->coeffs[i],
                          ring->domain);
    }
    dpl_poly_normalise(sum);
    *result = DPL_TAKE(sum);
    return DIPOL_OK;
}

void dpl_write_times(dpl_text *text, const fmpq_t factor, const char *name) {
    if (fmpz_is_pm1(fmpq_numref(factor))) {
        dpl_text_append(text, fmpq_sgn(factor) < 0 ? "-" : "");
    } else {
        dpl_text_append_integer(text, fmpq_numref(factor));
        dpl_text_append(text, "*");
    }
    dpl_text_append(text, name);
    if (!fmpz_is_one(fmpq_denref(factor))) {
        dpl_text_append(text, "/");
        dpl_text_append_integer(text, fmpq_denref(factor));
    }
}
