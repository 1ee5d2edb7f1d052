/* The plain format: declarations and lists of equations, in any order. */
#include "read/formats/formats.h"

dipol_status dpl_parse_declaration(dpl_parser *parser) {
    const dpl_source *source = &parser->source;
    dpl_token keyword = parser->token;
    dpl_advance(parser);
    if (!dpl_token_starts_operand(parser->token))
        dpl_advance(parser);
    if (dpl_token_is_word(source, keyword, "title")) {
        size_t start = parser->previous.end, end = start + strcspn(source->text + start, "\n");
        dpl_set_title(parser->document, start, end);
        dpl_seek(parser, end);
        return DIPOL_OK;
    }
    if (dpl_token_is_word(source, keyword, DPL_VARIABLE_WORDS))
        return dpl_parse_names(parser, DPL_ROLE_VARIABLE);
    if (dpl_token_is_word(source, keyword, DPL_PARAMETER_WORDS)) {
        /* An empty list of parameters must not take a first equation "x" for its names. */
        bool empty = parser->token.starts_line && parser->token.kind == DPL_TOKEN_NAME &&
                     !parser->tree->lists[DPL_ROLE_VARIABLE].declared;
        return empty ? DIPOL_OK : dpl_parse_names(parser, DPL_ROLE_PARAMETER);
    }
    if (dpl_token_is_word(source, keyword, DPL_CHARACTERISTIC_WORDS))
        DPL_TRY(dpl_parse_characteristic(parser));
    else if (dpl_token_is_word(source, keyword, "field"))
        DPL_TRY(dpl_parse_field(parser));
    else if (dpl_token_is_word(source, keyword, "extension"))
        DPL_TRY(dpl_parse_modulus(parser));
    else if (dpl_token_is_word(source, keyword, "imaginary"))
        DPL_TRY(dpl_parse_declared_name(parser, DPL_ROLE_IMAGINARY));
    else
        return DIPOL_OK;
    bool ended = dpl_token_is_past_line(parser->token) || dpl_token_is_separator(parser->token);
    return ended ? DIPOL_OK : dpl_expected(parser, "the end of the line");
}

dipol_status dpl_expect_end(const dpl_parser *parser) {
    if (parser->token.kind == DPL_TOKEN_CLOSE)
        return dpl_reject(parser, parser->token.start, "this '%.*s' closes nothing",
                          DPL_QUOTE(parser, parser->token));
    return parser->token.kind == DPL_TOKEN_END ? DIPOL_OK : dpl_expected(parser, "an equation");
}

dipol_status dpl_parse_plain(dpl_parser *parser) {
    while (parser->token.kind != DPL_TOKEN_END && parser->token.kind != DPL_TOKEN_CLOSE)
        if (dpl_token_is_separator(parser->token))
            dpl_advance(parser);
        else if (dpl_is_declaration(&parser->source, parser->token))
            DPL_TRY(dpl_parse_declaration(parser));
        else
            DPL_TRY(dpl_parse_list(parser));
    return dpl_expect_end(parser);
}
