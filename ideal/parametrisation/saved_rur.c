/* The payload is text: hexadecimal integers, each followed by a space. */
#include "saved_rur.h"
#include "checkpoint.h"

static dpl_piece piece_of(const dipol_polys *generators) {
    return (dpl_piece){"result", dpl_checkpoint_fingerprint(generators), 0};
}

static void write_integers(dpl_text *text, const fmpz *values, size_t count) {
    for (size_t i = 0; i < count; i++) {
        DPL_SCRATCH char *digits = fmpz_get_str(NULL, 16, values + i);
        dpl_text_append(text, digits);
        dpl_text_append(text, " ");
    }
}

static void write_size(dpl_text *text, size_t value) {
    dpl_text_format(text, "%zx ", value);
}

static void write_poly(dpl_text *text, const fmpz_poly_t poly) {
    write_size(text, (size_t)poly->length);
    write_integers(text, poly->coeffs, (size_t)poly->length);
}

dipol_status dpl_rur_save(const dpl_rur *rur, const dipol_polys *leading,
                          const dipol_polys *generators, dipol_context *context) {
    if (!context->checkpoint || (context->cluster && context->cluster->rank))
        return DIPOL_OK;
    size_t variables = generators->ring->variables;
    DPL_LOCAL(dpl_text, text);
    write_size(text, leading->count);
    for (size_t i = 0; i < leading->count; i++)
        for (size_t v = 0; v < variables; v++)
            write_size(text, leading->items[i]->exponents[v]);
    write_size(text, rur ? rur->part_count : 0);
    if (rur) {
        for (size_t k = 0; k < rur->part_count; k++) {
            write_size(text, rur->multiplicities[k]);
            write_poly(text, rur->parts + k);
        }
        write_integers(text, rur->form, variables);
        write_integers(text, rur->denominators, variables);
        for (size_t v = 0; v < variables; v++)
            write_poly(text, rur->numerators + v);
    }
    return dpl_checkpoint_save(piece_of(generators), text->chars, text->length, context);
}

/* After a fault it yields only zeros. */
typedef struct {
    char *next, *end;
    bool faulty;
} reader;

static void read_integers(fmpz *values, size_t count, reader *from) {
    for (size_t i = 0; i < count && !from->faulty; i++) {
        char *space = memchr(from->next, ' ', (size_t)(from->end - from->next));
        if (space)
            *space = '\0';
        from->faulty = !space || fmpz_set_str(values + i, from->next, 16) != 0;
        from->next = space ? space + 1 : from->end;
    }
}

static size_t read_size(reader *from, size_t limit) {
    DPL_LOCAL(fmpz, value);
    read_integers(value, 1, from);
    from->faulty |= fmpz_sgn(value) < 0 || fmpz_cmp_ui(value, limit) > 0;
    return from->faulty ? 0 : fmpz_get_ui(value);
}

/* A number of items that are still to come. */
static size_t read_count(reader *from) {
    return read_size(from, (size_t)(from->end - from->next));
}

static void read_poly(fmpz_poly_t poly, reader *from) {
    size_t length = read_count(from);
    fmpz_poly_fit_length(poly, (slong)length);
    read_integers(poly->coeffs, length, from);
    _fmpz_poly_set_length(poly, (slong)length);
    _fmpz_poly_normalise(poly);
}

static dpl_rur *read_rur(reader *from, const dipol_ring *ring) {
    size_t part_count = read_count(from);
    if (!part_count)
        return NULL;
    dpl_rur *rur = dpl_rur_new(ring->variables, part_count);
    for (size_t k = 0; k < part_count; k++) {
        rur->multiplicities[k] = read_size(from, UINT32_MAX);
        read_poly(rur->parts + k, from);
    }
    read_integers(rur->form, ring->variables, from);
    read_integers(rur->denominators, ring->variables, from);
    for (size_t v = 0; v < ring->variables; v++)
        read_poly(rur->numerators + v, from);
    dpl_rur_multiply_parts(rur, ring->domain->characteristic);
    return rur;
}

/* All processes must skip the work or none, so the first one reads for all. */
static char *load_shared(size_t *size, const dipol_polys *generators, dipol_context *context) {
    const dpl_cluster *cluster = context->cluster;
    void *bytes = NULL;
    if (!cluster || cluster->rank == 0)
        dpl_checkpoint_load(&bytes, size, piece_of(generators), context);
    if (cluster) {
        cluster->share(size, sizeof *size, 0);
        if (*size && !bytes)
            bytes = dpl_alloc(*size, 1);
        cluster->share(bytes, *size, 0);
    }
    return bytes;
}

void dpl_rur_load(dpl_rur **rur, dipol_polys **leading, const dipol_polys *generators,
                  dipol_context *context) {
    const dipol_ring *ring = generators->ring;
    size_t size = 0;
    DPL_SCRATCH char *text = context->checkpoint ? load_shared(&size, generators, context) : NULL;
    if (!text)
        return;
    reader from = {text, text + size, false};
    DPL_OWNED(dipol_polys) monomials = dipol_polys_new(ring);
    for (size_t count = read_count(&from); count--;) {
        dipol_poly *monomial = dpl_poly_new_monomial(ring, NULL);
        for (size_t v = 0; v < ring->variables; v++)
            monomial->exponents[v] = (uint32_t)read_size(&from, DIPOL_DEGREE_MAX);
        dpl_polys_push(monomials, monomial);
    }
    DPL_OWNED(dpl_rur) found = read_rur(&from, ring);
    if (from.faulty || from.next != from.end) {
        dpl_add_warning(context,
                        dpl_string_copy("the saved result is unreadable, so it is computed again"));
        return;
    }
    *rur = DPL_TAKE(found);
    *leading = DPL_TAKE(monomials);
}
