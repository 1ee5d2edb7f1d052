/* One equation or inequality, a chain of them, or a call that makes one. */
#include "read/syntax/parser.h"

static dipol_status check_relation(const dpl_parser *parser, dpl_token sign,
                                   dipol_relation relation) {
    if (parser->source.dialect.has_monomials &&
        (relation != DIPOL_EQUAL || sign.end > sign.start + 1))
        return dpl_reject(parser, sign.start,
                          "in Singular '%.*s' is a test with the value 0 or 1; write a polynomial",
                          DPL_QUOTE(parser, sign));
    if (relation != DIPOL_EQUAL && !(parser->tree->accept & DIPOL_READ_RELATIONS))
        return dpl_reject(parser, sign.start,
                          "'%.*s' makes an inequality, and only equations can stand here; give it "
                          "as a condition on the solutions (--where)",
                          DPL_QUOTE(parser, sign));
    return DIPOL_OK;
}

/* a = b = 0 becomes a = 0 and b = 0, which are what its writer had in mind. */
static void compare_with_last(dpl_tree *tree, size_t first) {
    for (size_t i = first; i < tree->equation_count; i++)
        if (tree->equations[i].relation != DIPOL_EQUAL)
            return;
    for (size_t i = first; i < tree->equation_count; i++)
        tree->equations[i].right = tree->equations[tree->equation_count - 1].right;
}

dipol_status dpl_parse_equation(dpl_parser *parser) {
    size_t first = parser->tree->equation_count;
    dpl_equation equation = {.right = DPL_NO_GROUP, .relation = DIPOL_EQUAL};
    parser->has_relation = false;
    DPL_TRY(dpl_parse_sum(&equation.left, parser));
    for (; parser->token.kind == DPL_TOKEN_RELATION; equation.left = equation.right) {
        equation.relation = (dipol_relation)parser->token.value;
        DPL_TRY(check_relation(parser, parser->token, equation.relation));
        parser->has_relation = true;
        dpl_advance(parser);
        DPL_TRY(dpl_parse_sum(&equation.right, parser));
        DPL_TRY(dpl_add_equation(parser->tree, equation));
    }
    if (parser->has_relation) {
        compare_with_last(parser->tree, first);
        return DIPOL_OK;
    }
    if (parser->needs_relation)
        return dpl_expected(parser, "one of <, <=, =, !=, >= and >");
    return dpl_add_equation(parser->tree, equation);
}

dipol_status dpl_parse_relation_call(bool *found, dpl_parser *parser) {
    static const char *const words[] = {[DIPOL_LESS] = "lt less",
                                        [DIPOL_EQUAL] = "eq equal equality",
                                        [DIPOL_LESS_EQUAL] = "le lessequal",
                                        [DIPOL_GREATER] = "gt greater",
                                        [DIPOL_NOT_EQUAL] = "ne unequal",
                                        [DIPOL_GREATER_EQUAL] = "ge greaterequal"};
    const dpl_source *source = &parser->source;
    dpl_token name = dpl_token_past_qualifiers(source, parser->token);
    dpl_equation equation = {.relation = DIPOL_LESS};
    while (equation.relation < DIPOL_GREATER_EQUAL &&
           !dpl_token_is_word(source, name, words[equation.relation]))
        equation.relation++;
    dpl_token open = dpl_token_after(source, name);
    *found = dpl_token_is_word(source, name, words[equation.relation]) &&
             dpl_token_is_applied(name, open) && !dpl_name_is_taken(parser->tree, name) &&
             dpl_enclosure_at(source, open).has_comma;
    if (!*found)
        return DIPOL_OK;
    DPL_TRY(check_relation(parser, name, equation.relation));
    dpl_seek(parser, open.end);
    parser->depth++;
    DPL_TRY(dpl_parse_sum(&equation.left, parser));
    DPL_TRY(dpl_expect(parser, DPL_TOKEN_COMMA, "',' and the other side"));
    DPL_TRY(dpl_parse_sum(&equation.right, parser));
    parser->depth--;
    DPL_TRY(dpl_add_equation(parser->tree, equation));
    return dpl_expect_closing(parser, open);
}
