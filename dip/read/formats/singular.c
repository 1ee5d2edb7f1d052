/* The declarations at the head of a Singular script:
 *
 *     ring r = (0, a), (x, y(1..3)), dp;  poly f = x2 - a;  ideal i = f, y(1)*x;
 */
#include "read/formats/formats.h"

enum { DEFAULT_CHARACTERISTIC = 32003 };

static void skip_statement(dpl_parser *parser) {
    while (parser->token.kind != DPL_TOKEN_SEMICOLON && parser->token.kind != DPL_TOKEN_END)
        dpl_advance(parser);
}

static dipol_status parse_characteristic(dpl_parser *parser) {
    if (dpl_at_word(parser, "qq")) {
        dpl_advance(parser);
        return DIPOL_OK;
    }
    if (dpl_at_word(parser, "zz") && dpl_peek(parser).kind == DPL_TOKEN_DIVIDE)
        dpl_seek(parser, dpl_peek(parser).end);
    if (parser->token.kind == DPL_TOKEN_NAME)
        return dpl_reject(parser, parser->token.start,
                          "the coefficients '%.*s' are not supported; write 0 or a prime",
                          DPL_QUOTE(parser, parser->token));
    return dpl_parse_characteristic(parser);
}

static dipol_status parse_field(dpl_parser *parser) {
    dpl_token open = parser->token;
    bool enclosed = dpl_accept(parser, DPL_TOKEN_OPEN);
    DPL_TRY(parse_characteristic(parser));
    while (enclosed && dpl_accept(parser, DPL_TOKEN_COMMA))
        DPL_TRY(dpl_parse_declared_name(parser, DPL_ROLE_PARAMETER));
    return enclosed ? dpl_expect_closing(parser, open) : DIPOL_OK;
}

/* c and C order module components, which an ideal does not have. */
static dipol_status parse_order(dpl_parser *parser) {
    size_t position = parser->token.start, blocks = 0;
    bool known = true;
    for (; parser->token.kind != DPL_TOKEN_SEMICOLON && parser->token.kind != DPL_TOKEN_END;
         dpl_advance(parser)) {
        const char *name = parser->source.text + parser->token.start;
        if (parser->token.kind != DPL_TOKEN_NAME || dpl_at_word(parser, "c"))
            continue;
        if (blocks && parser->token.starts_line && parser->previous.kind != DPL_TOKEN_COMMA)
            return dpl_expected(parser, "';' after the ring");
        blocks++;
        if (strncmp(name, "lp", 2) == 0)
            parser->document->remarks.order = DIPOL_LEX;
        else if (strncmp(name, "Dp", 2) == 0)
            parser->document->remarks.order = DIPOL_GRLEX;
        else
            known &= strncmp(name, "dp", 2) == 0;
    }
    if (blocks > 1 || !known) {
        parser->document->remarks.order = DIPOL_GREVLEX;
        dpl_warn(parser, position,
                 "this ordering is not carried over; only lp, Dp and dp are, and the ideal is "
                 "taken in the polynomial ring");
    }
    return DIPOL_OK;
}

static dipol_status parse_name_and_equals(dpl_parser *parser) {
    dpl_advance(parser);
    DPL_TRY(dpl_expect(parser, DPL_TOKEN_NAME, "a name"));
    return dpl_expect_equals(parser);
}

/* "ring r;" is short for this. */
static dipol_status declare_default_ring(dpl_parser *parser) {
    dpl_tree *tree = parser->tree;
    for (const char *name = "xyz"; *name; name++) {
        size_t symbol = 0;
        DPL_TRY(dpl_symbol_named(&symbol, tree, name, 1, parser->token.start));
        DPL_TRY(dpl_symbol_declare(tree, symbol, DPL_ROLE_VARIABLE, parser->token.start));
    }
    if (!tree->field.prime)
        tree->field.prime = dpl_domain_new_prime(&(fmpz){DEFAULT_CHARACTERISTIC});
    return DIPOL_OK;
}

static dipol_status parse_ring(dpl_parser *parser) {
    dpl_advance(parser);
    DPL_TRY(dpl_expect(parser, DPL_TOKEN_NAME, "a name"));
    if (parser->token.kind == DPL_TOKEN_SEMICOLON)
        return declare_default_ring(parser);
    DPL_TRY(dpl_expect_equals(parser));
    DPL_TRY(parse_field(parser));
    if (dpl_token_opens(parser->token, '['))
        return dpl_parse_names(parser, DPL_ROLE_VARIABLE);
    DPL_TRY(dpl_expect(parser, DPL_TOKEN_COMMA, "',' and the variables"));
    if (parser->token.kind == DPL_TOKEN_OPEN)
        DPL_TRY(dpl_parse_names(parser, DPL_ROLE_VARIABLE));
    else
        DPL_TRY(dpl_parse_declared_name(parser, DPL_ROLE_VARIABLE));
    DPL_TRY(dpl_expect(parser, DPL_TOKEN_COMMA, "',' and the ordering"));
    return parse_order(parser);
}

static dipol_status parse_definition(dpl_parser *parser) {
    size_t symbol;
    dpl_advance(parser);
    DPL_TRY(dpl_symbol_here(&symbol, parser));
    dpl_advance(parser);
    DPL_TRY(dpl_expect_equals(parser));
    DPL_TRY(dpl_parse_definition(parser, symbol));
    return dpl_check_machine_arithmetic(parser->tree, parser->tree->symbols[symbol].binding.group);
}

/* The ring's one parameter becomes the generator. */
static dipol_status parse_minpoly(dpl_parser *parser) {
    dpl_tree *tree = parser->tree;
    dpl_role_list *parameters = &tree->lists[DPL_ROLE_PARAMETER];
    if (parameters->count != 1 || parameters->imposed || tree->lists[DPL_ROLE_GENERATOR].count)
        return dpl_reject(parser, parser->token.start,
                          "'minpoly' needs a ring with exactly one parameter, as in (0, a)");
    parameters->count = 0;
    dpl_symbol_enlist(tree, parameters->symbols[0], DPL_ROLE_GENERATOR);
    dpl_advance(parser);
    DPL_TRY(dpl_expect_equals(parser));
    DPL_TRY(dpl_parse_modulus(parser));
    return dpl_check_machine_arithmetic(tree, tree->field.modulus);
}

static dipol_status parse_ideal(dpl_parser *parser) {
    DPL_TRY(parse_name_and_equals(parser));
    if (dpl_at_word(parser, "ideal")) {
        dpl_advance(parser);
        DPL_TRY(dpl_parse_bracketed_equations(parser));
    } else {
        bool has_comma = parser->token.kind == DPL_TOKEN_OPEN &&
                         dpl_enclosure_at(&parser->source, parser->token).has_comma;
        DPL_TRY(has_comma ? dpl_parse_bracketed_equations(parser) : dpl_parse_equations(parser));
    }
    for (size_t i = 0; i < parser->tree->equation_count; i++)
        DPL_TRY(dpl_check_machine_arithmetic(parser->tree, parser->tree->equations[i].left));
    return parser->token.kind == DPL_TOKEN_END ? DIPOL_OK
                                               : dpl_expect(parser, DPL_TOKEN_SEMICOLON, "';'");
}

static dipol_status parse_preparation(dpl_parser *parser, bool *has_ring) {
    if (dpl_at_word(parser, "minpoly") && *has_ring)
        return parse_minpoly(parser);
    if (dpl_at_word(parser, "qring"))
        return dpl_reject(parser, parser->token.start,
                          "'%.*s' is not supported; declare its names as variables and add its "
                          "polynomials to the ideal",
                          DPL_QUOTE(parser, parser->token));
    if (dpl_at_word(parser, "ring") && !*has_ring) {
        *has_ring = true;
        return parse_ring(parser);
    }
    if (dpl_at_word(parser, "poly number") && *has_ring)
        return parse_definition(parser);
    if (!dpl_at_word(parser, "lib option short echo timer"))
        return dpl_expected(parser, *has_ring ? "a declaration of a poly or of the ideal"
                                              : "the declaration of the ring");
    skip_statement(parser);
    return DIPOL_OK;
}

dipol_status dpl_parse_singular(dpl_parser *parser) {
    dpl_set_dialect(parser,
                    (dpl_dialect){.left_towers = true, .c_comments = true, .has_monomials = true});
    for (bool has_ring = false; !has_ring || !dpl_at_word(parser, "ideal");) {
        if (dpl_accept(parser, DPL_TOKEN_SEMICOLON))
            continue;
        DPL_TRY(parse_preparation(parser, &has_ring));
        DPL_TRY(dpl_expect(parser, DPL_TOKEN_SEMICOLON, "';'"));
    }
    DPL_TRY(parse_ideal(parser));
    while (dpl_token_is_separator(parser->token) || dpl_at_word(parser, "quit exit"))
        dpl_advance(parser);
    if (parser->token.kind != DPL_TOKEN_END)
        dpl_warn(parser, parser->token.start, "what follows the first ideal is not read");
    return DIPOL_OK;
}
