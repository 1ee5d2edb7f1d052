/* PHCpack's files: a count, that many polynomials with semicolons, and then any text. */
#include "read/formats/formats.h"

static uint64_t take_count(dpl_parser *parser) {
    const char *digits = parser->source.text + parser->token.start;
    dpl_advance(parser);
    return dpl_digits_read(&digits);
}

/* Whether the text after the counted polynomials starts with one more. */
static bool another_polynomial_follows(const dpl_parser *parser) {
    dpl_token token = parser->token;
    while (token.kind >= DPL_TOKEN_NUMBER && token.kind <= DPL_TOKEN_CLOSE)
        token = dpl_token_after(&parser->source, token);
    return token.kind == DPL_TOKEN_SEMICOLON && token.start > parser->token.start;
}

dipol_status dpl_parse_phcpack(dpl_parser *parser) {
    dpl_set_dialect(parser, (dpl_dialect){.has_unit_i = true});
    size_t position = parser->token.start;
    uint64_t count = take_count(parser), unknowns = 0;
    if (!parser->token.starts_line)
        unknowns = take_count(parser);
    for (uint64_t i = 0; i < count; i++) {
        if (parser->token.kind == DPL_TOKEN_END)
            return dpl_reject(parser, position,
                              "this count of a PHCpack file promises %llu polynomials, but there "
                              "are %llu",
                              (unsigned long long)count, (unsigned long long)i);
        DPL_TRY(dpl_parse_equation(parser));
        if (parser->token.kind != DPL_TOKEN_END)
            DPL_TRY(dpl_expect(parser, DPL_TOKEN_SEMICOLON, "';' after a PHCpack polynomial"));
    }
    if (another_polynomial_follows(parser))
        dpl_warn(parser, parser->token.start,
                 "this is not read, because the first line counts only %llu polynomials",
                 (unsigned long long)count);
    if (unknowns && unknowns != parser->tree->names.count)
        dpl_warn(parser, position, "the first line counts %llu variables, but there are %zu",
                 (unsigned long long)unknowns, parser->tree->names.count);
    return DIPOL_OK;
}
