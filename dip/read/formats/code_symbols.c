/* The statements by which a program makes its symbols:
 *
 *     x, y = symbols('x y')    var('x y')    @var x y    syms x y    R.<x, y> = GF(7)[]
 *
 * They make names ordinary, even I or gamma. Only a ring says that they are the unknowns. */
#include "read/formats/formats.h"

enum { TARGETS_MAX = 1000 };

static bool makes_symbols(const dpl_source *source, dpl_token token) {
    dpl_token name = dpl_token_past_qualifiers(source, token), open = dpl_token_after(source, name);
    uint32_t quote = dpl_token_after(source, open).value;
    return dpl_token_is_word(source, name, "symbols symbol var sym dummy") &&
           dpl_token_opens(open, '(') && (quote == '"' || quote == '\'');
}

static bool starts_ring(const dpl_source *source, dpl_token token) {
    return token.kind == DPL_TOKEN_NAME && strncmp(source->text + token.end, ".<", 2) == 0;
}

static bool starts_macro(const dpl_source *source, dpl_token token) {
    dpl_token next = dpl_token_after(source, token);
    if (dpl_token_is_mark(token, '@'))
        return dpl_token_is_word(source, next, "var vars variables polyvar syms");
    return dpl_token_is_word(source, token, "syms") && next.kind == DPL_TOKEN_NAME &&
           !next.starts_line;
}

dpl_token dpl_past_targets(const dpl_source *source, dpl_token token) {
    dpl_token at = token.kind == DPL_TOKEN_OPEN ? dpl_token_after(source, token) : token;
    for (size_t count = 0; at.kind == DPL_TOKEN_NAME && count < TARGETS_MAX; count++) {
        at = dpl_token_after(source, at);
        if (at.kind != DPL_TOKEN_COMMA)
            break;
        at = dpl_token_after(source, at);
    }
    if (at.kind == DPL_TOKEN_CLOSE)
        at = dpl_token_after(source, at);
    return dpl_token_assigns(source, at) ? dpl_token_after(source, at) : token;
}

bool dpl_introduces_symbols(const dpl_source *source, dpl_token token) {
    if (source->dialect.is_code && makes_symbols(source, dpl_past_targets(source, token)))
        return true;
    return makes_symbols(source, token) || starts_ring(source, token) ||
           starts_macro(source, token);
}

static dipol_status introduce(dpl_parser *parser, dpl_token name) {
    size_t symbol = 0;
    DPL_TRY(dpl_symbol_of(&symbol, parser->tree, name));
    parser->tree->symbols[symbol].introduced = true;
    parser->tree->symbols[symbol].binding = (dpl_binding){0};
    return DIPOL_OK;
}

/* Introduces the names from `start` to `stop`, whatever stands between them. */
static dipol_status introduce_all(dpl_parser *parser, size_t start, size_t stop) {
    dpl_source source = {.text = parser->source.text, .stop = stop};
    for (dpl_token token = dpl_token_at(&source, start); token.kind != DPL_TOKEN_END;
         token = dpl_token_after(&source, token))
        if (token.kind == DPL_TOKEN_NAME) {
            token.end = DPL_MIN(token.end, (uint32_t)stop); /* a quote is no prime */
            DPL_TRY(introduce(parser, token));
        }
    return DIPOL_OK;
}

static void warn_of_assumption(dpl_parser *parser, size_t start, size_t stop) {
    const char *text = parser->source.text;
    for (size_t at = start, length; at < stop; at += length + 1) {
        length = strspn(text + at, "abcdefghijklmnopqrstuvwxyz");
        if (dpl_word_is_among(text + at, length,
                              "positive negative nonnegative nonpositive nonzero integer rational"))
            dpl_warn(parser, at,
                     "the assumption '%.*s' is not applied; a condition such as x > 0 can stand "
                     "among the equations",
                     (int)length, text + at);
    }
}

static dipol_status parse_symbol_call(dpl_parser *parser, dpl_token call) {
    const dpl_source *source = &parser->source;
    dpl_token open = dpl_token_after(source, dpl_token_past_qualifiers(source, call));
    dpl_token names = dpl_token_after(source, open);
    /* The text goes on with the names on the left, if there are any. */
    if (call.start > parser->token.start)
        DPL_TRY(introduce_all(parser, parser->token.start, call.start));
    else
        DPL_TRY(introduce_all(parser, names.start + 1, names.end - 1));
    parser->token = dpl_enclosure_at(source, open).close;
    warn_of_assumption(parser, names.end, parser->token.start);
    return dpl_expect_closing(parser, open);
}

static void skip_line(dpl_parser *parser) {
    dpl_seek(parser,
             parser->token.start + strcspn(parser->source.text + parser->token.start, ";\n"));
}

static dipol_status parse_macro(dpl_parser *parser) {
    if (parser->token.kind == DPL_TOKEN_OTHER)
        dpl_advance(parser);
    size_t start = parser->token.end;
    skip_line(parser);
    warn_of_assumption(parser, start, parser->previous.end);
    return introduce_all(parser, start, parser->previous.end);
}

static dipol_status parse_coefficients(dpl_parser *parser) {
    const char *word = parser->source.text + parser->token.start;
    size_t length = strcspn(word, "([,) \n"), position = parser->token.start;
    if (dpl_word_is_among(word, length, "qq zz rr cc qqbar aa rationalfield"))
        return DIPOL_OK;
    if (!dpl_word_is_among(word, length, "gf finitefield"))
        return dpl_expected(parser, "the coefficients QQ or GF(p)");
    DPL_TRY(dpl_parse_field(parser));
    if (parser->tree->field.degree > 1 && !parser->tree->field.imposed)
        return dpl_reject(parser, position,
                          "the modulus of this field is not known here; write the lines "
                          "'characteristic: p' and 'extension: MODULUS' in place of the ring");
    return DIPOL_OK;
}

static dipol_status parse_ring(size_t *ring, dpl_parser *parser) {
    const char *text = parser->source.text;
    size_t start = parser->token.end + 2, stop = start + strcspn(text + start, ">\n");
    if (text[stop] != '>' || *ring)
        return dpl_reject(parser, parser->token.start, "%s",
                          *ring ? "only one ring is read" : "this '<' is never closed");
    *ring = start;
    DPL_TRY(introduce_all(parser, start, stop));
    dpl_seek(parser, stop + 1);
    DPL_TRY(dpl_expect_equals(parser));
    dpl_token open = dpl_peek(parser);
    bool is_call = dpl_at_word(parser, "polynomialring") && dpl_token_opens(open, '(');
    if (is_call)
        dpl_seek(parser, open.end);
    DPL_TRY(parse_coefficients(parser));
    if (!is_call && !dpl_token_opens(parser->token, '[') && !dpl_token_opens(open, '['))
        return dpl_expected(parser, "a polynomial ring");
    if (is_call)
        dpl_seek(parser, dpl_enclosure_at(&parser->source, open).close.end);
    else
        skip_line(parser);
    return DIPOL_OK;
}

dipol_status dpl_parse_symbols(size_t *ring, dpl_parser *parser) {
    if (starts_ring(&parser->source, parser->token))
        return parse_ring(ring, parser);
    if (starts_macro(&parser->source, parser->token))
        return parse_macro(parser);
    return parse_symbol_call(parser, dpl_past_targets(&parser->source, parser->token));
}

dipol_status dpl_declare_ring(dpl_parser *parser, size_t ring) {
    dpl_seek(parser, ring);
    do
        DPL_TRY(dpl_parse_declared_name(parser, DPL_ROLE_VARIABLE));
    while (dpl_accept(parser, DPL_TOKEN_COMMA));
    return DIPOL_OK;
}
