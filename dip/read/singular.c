/* The declarations at the head of a Singular script:
 *
 *     ring r = (0, a), (x, y(1..3)), dp;  poly f = x2 - a;  ideal i = f, y(1)*x;
 */
#include "read/reader.h"

static void skip_statement(dpl_reader *reader) {
    while (reader->token.kind != DPL_TOKEN_SEMICOLON && reader->token.kind != DPL_TOKEN_END)
        dpl_advance(reader);
}

static dipol_status parse_characteristic(dpl_reader *reader) {
    if (dpl_at_word(reader, "qq")) {
        dpl_advance(reader);
        return DIPOL_OK;
    }
    if (dpl_at_word(reader, "zz") && dpl_peek(reader).kind == DPL_TOKEN_DIVIDE)
        dpl_seek(reader, dpl_peek(reader).end);
    if (reader->token.kind == DPL_TOKEN_NAME)
        return dpl_reject(reader, reader->token.start,
                          "the coefficients '%.*s' are not supported; write 0 or a prime",
                          DPL_QUOTE(reader, reader->token));
    return dpl_parse_characteristic(reader);
}

static dipol_status parse_field(dpl_reader *reader) {
    dpl_token open = reader->token;
    bool enclosed = dpl_accept(reader, DPL_TOKEN_OPEN);
    DPL_TRY(parse_characteristic(reader));
    while (enclosed && dpl_accept(reader, DPL_TOKEN_COMMA))
        DPL_TRY(dpl_parse_declared_name(reader, DPL_ROLE_PARAMETER));
    return enclosed ? dpl_expect_closing(reader, open) : DIPOL_OK;
}

/* c and C order module components, which an ideal does not have. */
static dipol_status parse_order(dpl_reader *reader) {
    size_t position = reader->token.start, blocks = 0;
    bool known = true;
    for (; reader->token.kind != DPL_TOKEN_SEMICOLON && reader->token.kind != DPL_TOKEN_END;
         dpl_advance(reader)) {
        const char *name = reader->source.text + reader->token.start;
        if (reader->token.kind != DPL_TOKEN_NAME || dpl_at_word(reader, "c"))
            continue;
        if (blocks && reader->token.starts_line && reader->previous.kind != DPL_TOKEN_COMMA)
            return dpl_expected(reader, "';' after the ring");
        blocks++;
        if (strncmp(name, "lp", 2) == 0)
            reader->remarks.order = DIPOL_LEX;
        else if (strncmp(name, "Dp", 2) == 0)
            reader->remarks.order = DIPOL_GRLEX;
        else
            known &= strncmp(name, "dp", 2) == 0;
    }
    if (blocks > 1 || !known) {
        reader->remarks.order = DIPOL_GREVLEX;
        dpl_warn(reader, position,
                 "this ordering is not carried over; only lp, Dp and dp are, and the ideal is "
                 "taken in the polynomial ring");
    }
    return DIPOL_OK;
}

static dipol_status parse_name_and_equals(dpl_reader *reader) {
    dpl_advance(reader);
    DPL_TRY(dpl_expect(reader, DPL_TOKEN_NAME, "a name"));
    return dpl_expect_equals(reader);
}

static dipol_status parse_ring(dpl_reader *reader) {
    DPL_TRY(parse_name_and_equals(reader));
    DPL_TRY(parse_field(reader));
    if (dpl_token_opens(reader->token, '['))
        return dpl_parse_names(reader, DPL_ROLE_VARIABLE);
    DPL_TRY(dpl_expect(reader, DPL_TOKEN_COMMA, "',' and the variables"));
    if (reader->token.kind == DPL_TOKEN_OPEN)
        DPL_TRY(dpl_parse_names(reader, DPL_ROLE_VARIABLE));
    else
        DPL_TRY(dpl_parse_declared_name(reader, DPL_ROLE_VARIABLE));
    DPL_TRY(dpl_expect(reader, DPL_TOKEN_COMMA, "',' and the ordering"));
    return parse_order(reader);
}

static dipol_status parse_definition(dpl_reader *reader) {
    size_t symbol;
    dpl_advance(reader);
    DPL_TRY(dpl_symbol_here(&symbol, reader));
    dpl_advance(reader);
    DPL_TRY(dpl_expect_equals(reader));
    return dpl_parse_definition(reader, symbol);
}

static dipol_status parse_ideal(dpl_reader *reader) {
    DPL_TRY(parse_name_and_equals(reader));
    if (dpl_at_word(reader, "ideal")) {
        dpl_advance(reader);
        DPL_TRY(dpl_parse_bracketed_equations(reader));
    } else {
        bool has_comma = false;
        if (reader->token.kind == DPL_TOKEN_OPEN)
            dpl_token_closing(&reader->source, reader->token, &has_comma);
        DPL_TRY(has_comma ? dpl_parse_bracketed_equations(reader) : dpl_parse_equations(reader));
    }
    return reader->token.kind == DPL_TOKEN_END ? DIPOL_OK
                                               : dpl_expect(reader, DPL_TOKEN_SEMICOLON, "';'");
}

static dipol_status parse_preparation(dpl_reader *reader, bool *has_ring) {
    if (dpl_at_word(reader, "minpoly qring"))
        return dpl_reject(reader, reader->token.start,
                          "'%.*s' is not supported; declare its names as variables and add its "
                          "polynomials to the ideal",
                          DPL_QUOTE(reader, reader->token));
    if (dpl_at_word(reader, "ring") && !*has_ring) {
        *has_ring = true;
        return parse_ring(reader);
    }
    if (dpl_at_word(reader, "poly number") && *has_ring)
        return parse_definition(reader);
    if (!dpl_at_word(reader, "lib option short echo timer"))
        return dpl_expected(reader, *has_ring ? "a declaration of a poly or of the ideal"
                                              : "the declaration of the ring");
    skip_statement(reader);
    return DIPOL_OK;
}

dipol_status dpl_parse_singular(dpl_reader *reader) {
    for (bool has_ring = false; !has_ring || !dpl_at_word(reader, "ideal");) {
        if (dpl_accept(reader, DPL_TOKEN_SEMICOLON))
            continue;
        DPL_TRY(parse_preparation(reader, &has_ring));
        DPL_TRY(dpl_expect(reader, DPL_TOKEN_SEMICOLON, "';'"));
    }
    DPL_TRY(parse_ideal(reader));
    while (dpl_token_is_separator(reader->token) || dpl_at_word(reader, "quit exit"))
        dpl_advance(reader);
    if (reader->token.kind != DPL_TOKEN_END)
        dpl_warn(reader, reader->token.start, "what follows the first ideal is not read");
    return DIPOL_OK;
}
