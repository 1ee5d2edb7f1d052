/* Lists and ranges of names. */
#include "read/syntax/parser.h"

static dipol_status parse_bound(uint64_t *bound, dpl_parser *parser) {
    const char *digits = parser->source.text + parser->token.start;
    if (!dpl_token_is_integer(&parser->source, parser->token))
        return dpl_expected(parser, "a whole number");
    *bound = dpl_digits_read(&digits);
    dpl_advance(parser);
    return DIPOL_OK;
}

static dipol_status add_as_equation(dpl_tree *tree, size_t symbol, size_t position) {
    uint32_t group = dpl_push_factor(tree, DPL_FACTOR_GROUP, position, 1);
    dpl_push_factor(tree, DPL_FACTOR_NAME, position, symbol);
    if (tree->symbols[symbol].uses++ == 0)
        tree->symbols[symbol].first_use = (uint32_t)position;
    tree->symbols[symbol].used_alone = true;
    return dpl_add_equation(tree, (dpl_equation){group, DPL_NO_GROUP, DIPOL_EQUAL, false});
}

/* Declares each name in a role, or without one makes it an equation. */
static dipol_status parse_range(dpl_parser *parser, dpl_role role) {
    dpl_tree *tree = parser->tree;
    dpl_token stem = parser->token, open = dpl_peek(parser);
    uint64_t first = 0, last = 0;
    dpl_seek(parser, open.end);
    DPL_TRY(parse_bound(&first, parser));
    DPL_TRY(dpl_expect(parser, DPL_TOKEN_RANGE, "'..'"));
    DPL_TRY(parse_bound(&last, parser));
    for (uint64_t index = first;; index += first < last ? 1 : (uint64_t)-1) {
        size_t symbol = 0;
        dpl_spell(tree, stem);
        dpl_text_format(&tree->spelling, open.value == '(' ? "(%llu)" : "[%llu]",
                        (unsigned long long)index);
        DPL_TRY(dpl_symbol_named(&symbol, tree, tree->spelling.chars, tree->spelling.length,
                                 stem.start));
        DPL_TRY(role ? dpl_symbol_declare(tree, symbol, role, stem.start)
                     : add_as_equation(tree, symbol, stem.start));
        if (index == last)
            return dpl_expect_closing(parser, open);
    }
}

dipol_status dpl_parse_range_of_equations(bool *found, dpl_parser *parser) {
    const dpl_source *source = &parser->source;
    dpl_token open = dpl_peek(parser);
    *found = dpl_token_is_applied(parser->token, open) &&
             parser->token.end - parser->token.start <= DPL_NAME_BYTES_MAX &&
             dpl_token_after(source, dpl_token_after(source, open)).kind == DPL_TOKEN_RANGE;
    return *found ? parse_range(parser, DPL_ROLE_NONE) : DIPOL_OK;
}

dipol_status dpl_parse_declared_name(dpl_parser *parser, dpl_role role) {
    dpl_token name = parser->token;
    size_t symbol = 0;
    DPL_TRY(dpl_symbol_here(&symbol, parser));
    if (dpl_token_is_applied(name, dpl_peek(parser)))
        return parse_range(parser, role);
    dpl_advance(parser);
    return dpl_symbol_declare(parser->tree, symbol, role, name.start);
}

/* Whether only new names stand from the current token to the end of its line. */
static bool line_continues_names(dpl_parser *parser) {
    dpl_token token = parser->token;
    do {
        const dpl_symbol *symbol = dpl_symbol_find(parser->tree, token);
        if (token.kind == DPL_TOKEN_NAME ? symbol != NULL : !dpl_token_is_separator(token))
            return false;
        token = dpl_token_after(&parser->source, token);
    } while (!dpl_token_is_past_line(token) && token.kind != DPL_TOKEN_SEMICOLON);
    return true;
}

static dipol_status parse_bracketed_names(dpl_parser *parser, dpl_role role) {
    dpl_token open = parser->token;
    dpl_advance(parser);
    while (parser->token.kind != DPL_TOKEN_CLOSE && parser->token.kind != DPL_TOKEN_END)
        if (!dpl_accept(parser, DPL_TOKEN_COMMA))
            DPL_TRY(dpl_parse_declared_name(parser, role));
    return dpl_expect_closing(parser, open);
}

dipol_status dpl_parse_names(dpl_parser *parser, dpl_role role) {
    if (parser->token.kind == DPL_TOKEN_OPEN)
        return parse_bracketed_names(parser, role);
    for (bool first = true; parser->token.kind != DPL_TOKEN_END; first = false) {
        dpl_token previous = parser->previous;
        bool may_go_on = first || dpl_token_is_separator(previous);
        bool at_break = parser->token.starts_line ? previous.kind != DPL_TOKEN_END
                                                  : previous.kind == DPL_TOKEN_SEMICOLON;
        if (at_break && !(may_go_on && line_continues_names(parser)))
            break;
        if (dpl_is_declaration(&parser->source, parser->token))
            break;
        if (dpl_token_is_separator(parser->token))
            dpl_advance(parser);
        else
            DPL_TRY(dpl_parse_declared_name(parser, role));
    }
    return DIPOL_OK;
}
