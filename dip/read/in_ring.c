/* Polynomials and conditions in the names of a given ring. */
#include "conditions.h"
#include "read/reader.h"

static dipol_status declare_all(dpl_reader *reader, char *const *names, size_t count,
                                dpl_role role) {
    reader->lists[role].declared = true;
    for (size_t i = 0; i < count; i++) {
        size_t symbol;
        DPL_TRY(dpl_symbol_named(&symbol, reader, names[i], strlen(names[i])));
        dpl_symbol_enlist(reader, symbol, role);
        reader->symbols[symbol].declared = true;
    }
    return DIPOL_OK;
}

static dipol_status read_in_ring(dipol_polys *polys, dipol_polys *denominators, dpl_reader *reader,
                                 const char *text, const char *name) {
    const dipol_ring *ring = polys->ring;
    DPL_TRY(dpl_reader_open(reader, text, strlen(text), name, NULL));
    DPL_TRY(declare_all(reader, ring->names, ring->variables, DPL_ROLE_VARIABLE));
    DPL_TRY(declare_all(reader, ring->domain->parameters, ring->domain->parameter_count,
                        DPL_ROLE_PARAMETER));
    DPL_TRY(reader->single ? dpl_parse_equation(reader) : dpl_parse_list(reader));
    DPL_TRY(dpl_expect(reader, DPL_TOKEN_END, "an operator or the end of the text"));
    if (reader->single && reader->equation_count > 1)
        return dpl_reject(reader, reader->factors[reader->equations[1].left].position,
                          "expected one equation, but found a chain of them");
    DPL_TRY(dpl_assign_roles(reader));
    DPL_TRY(dpl_measure(reader, ring, DIPOL_DEGREE_MAX));
    return dpl_evaluate(polys, denominators, reader);
}

dipol_status dipol_poly_parse(dipol_poly **poly, const dipol_ring *ring, const char *text,
                              dipol_context *context) {
    *poly = NULL;
    DPL_OWNED(dpl_reader) reader = dpl_reader_new(context);
    DPL_OWNED(dipol_polys) polys = dipol_polys_new(ring);
    reader->single = true;
    DPL_TRY(read_in_ring(polys, NULL, reader, text, "polynomial"));
    *poly = polys->items[--polys->count];
    return DIPOL_OK;
}

dipol_status dipol_polys_parse(dipol_polys **list, const dipol_ring *ring, const char *text,
                               dipol_context *context) {
    *list = NULL;
    DPL_OWNED(dpl_reader) reader = dpl_reader_new(context);
    DPL_OWNED(dipol_polys) polys = dipol_polys_new(ring);
    DPL_TRY(read_in_ring(polys, NULL, reader, text, "polynomials"));
    *list = DPL_TAKE(polys);
    return DIPOL_OK;
}

dipol_status dipol_conditions_parse(dipol_conditions **conditions, const dipol_ring *ring,
                                    const char *text, dipol_context *context) {
    *conditions = NULL;
    DPL_OWNED(dpl_reader) reader = dpl_reader_new(context);
    DPL_OWNED(dipol_polys) polys = dipol_polys_new(ring);
    DPL_OWNED(dipol_polys) denominators = dipol_polys_new(ring);
    reader->accepts_inequalities = true;
    DPL_TRY(read_in_ring(polys, denominators, reader, text, "conditions"));
    *conditions = dipol_conditions_new(ring);
    dpl_polys_extend(polys, denominators);
    for (size_t i = 0; i < polys->count; i++)
        dpl_conditions_push(*conditions, dipol_poly_copy(polys->items[i]),
                            i < reader->equation_count ? reader->equations[i].relation
                                                       : DIPOL_NOT_EQUAL);
    return DIPOL_OK;
}
