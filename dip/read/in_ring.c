/* Polynomials and conditions in the names of a given ring. */
#include "read/meaning/meaning.h"
#include "read/syntax/parser.h"

static dipol_status declare_all(dpl_tree *tree, char *const *names, size_t count, dpl_role role) {
    tree->lists[role].declared = true;
    for (size_t i = 0; i < count; i++) {
        size_t symbol = 0;
        DPL_TRY(dpl_symbol_named(&symbol, tree, names[i], strlen(names[i]), 0));
        DPL_TRY(dpl_symbol_declare(tree, symbol, role, 0));
    }
    return DIPOL_OK;
}

static dipol_status declare_ring(dpl_tree *tree, const dipol_ring *ring) {
    const dipol_domain *domain = ring->domain;
    DPL_TRY(declare_all(tree, ring->names, ring->variables, DPL_ROLE_VARIABLE));
    DPL_TRY(declare_all(tree, domain->parameters, domain->parameter_count, DPL_ROLE_PARAMETER));
    if (!domain->extension)
        return DIPOL_OK;
    return declare_all(tree, domain->parameters + domain->parameter_count, 1, DPL_ROLE_GENERATOR);
}

typedef enum { ONE_POLYNOMIAL, POLYNOMIALS, CONDITIONS } text_kind;

static dipol_status parse(dpl_parser *parser, const dipol_ring *ring, const char *text,
                          text_kind kind) {
    static const char *const names[] = {"polynomial", "polynomials", "conditions"};
    dpl_tree *tree = parser->tree;
    parser->single = kind == ONE_POLYNOMIAL;
    parser->needs_relation = kind == CONDITIONS;
    tree->accept = kind == CONDITIONS ? DIPOL_READ_RELATIONS : 0;
    DPL_TRY(dpl_parser_open(parser, text, strlen(text), names[kind], NULL));
    DPL_TRY(declare_ring(tree, ring));
    DPL_TRY(parser->single ? dpl_parse_equation(parser) : dpl_parse_list(parser));
    DPL_TRY(dpl_expect(parser, DPL_TOKEN_END, "an operator or the end of the text"));
    if (parser->single && tree->equation_count > 1)
        return dpl_reject(tree, tree->factors[tree->equations[1].left].position,
                          "expected one equation, but found a chain of them");
    return dpl_settle_bindings(tree);
}

/* Each polynomial gets its relation. Only conditions may have denominators. */
static dipol_status read_in_ring(dipol_conditions *read, const char *text, text_kind kind,
                                 dipol_context *context) {
    const dipol_ring *ring = read->polys->ring;
    DPL_LOCAL_WITH(dpl_document, document, context);
    DPL_LOCAL_WITH(dpl_tree, tree, document);
    DPL_LOCAL_WITH(dpl_parser, parser, tree);
    DPL_OWNED(dipol_polys) polys = dipol_polys_new(ring);
    DPL_OWNED(dipol_polys) denominators = dipol_polys_new(ring);
    dipol_system rest = {0};
    if (kind == CONDITIONS)
        rest = (dipol_system){.denominators = denominators,
                              .parameter_denominators = read->parameter_denominators};
    DPL_TRY(parse(parser, ring, text, kind));
    DPL_TRY(dpl_assign_roles(tree));
    DPL_TRY(dpl_check_calls_allowed(tree, ring->domain));
    DPL_TRY(dpl_measure(tree, tree->equations, tree->equation_count, ring, DIPOL_DEGREE_MAX));
    DPL_TRY(dpl_evaluate(polys, &rest, tree, tree->equations, tree->equation_count));
    for (size_t i = 0; i < polys->count; i++)
        dpl_conditions_push(read, DPL_TAKE(polys->items[i]), tree->equations[i].relation);
    for (size_t i = 0; i < denominators->count; i++)
        dpl_conditions_push(read, DPL_TAKE(denominators->items[i]), DIPOL_NOT_EQUAL);
    return DIPOL_OK;
}

dipol_status dipol_poly_parse(dipol_poly **poly, const dipol_ring *ring, const char *text,
                              dipol_context *context) {
    *poly = NULL;
    DPL_OWNED(dipol_conditions) read = dipol_conditions_new(ring);
    DPL_TRY(read_in_ring(read, text, ONE_POLYNOMIAL, context));
    *poly = DPL_TAKE(read->polys->items[0]);
    return DIPOL_OK;
}

dipol_status dipol_polys_parse(dipol_polys **list, const dipol_ring *ring, const char *text,
                               dipol_context *context) {
    *list = NULL;
    DPL_OWNED(dipol_conditions) read = dipol_conditions_new(ring);
    DPL_TRY(read_in_ring(read, text, POLYNOMIALS, context));
    *list = DPL_TAKE(read->polys);
    return DIPOL_OK;
}

dipol_status dipol_conditions_parse(dipol_conditions **conditions, const dipol_ring *ring,
                                    const char *text, dipol_context *context) {
    *conditions = NULL;
    DPL_OWNED(dipol_conditions) read = dipol_conditions_new(ring);
    DPL_TRY(read_in_ring(read, text, CONDITIONS, context));
    *conditions = DPL_TAKE(read);
    return DIPOL_OK;
}
