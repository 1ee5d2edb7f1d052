/* Formulas pasted from LaTeX. The tokens do the work, and the rest is the plain format. */
#include "read/formats/formats.h"

bool dpl_is_latex_command(const dpl_source *source, dpl_token token) {
    dpl_source latex = {.text = source->text, .dialect.is_latex = true};
    if (!dpl_token_is_mark(token, '\\'))
        return false;
    dpl_token command = dpl_token_at(&latex, token.start);
    return command.start > token.start || command.kind != DPL_TOKEN_OTHER;
}

bool dpl_looks_like_latex(const dpl_source *source, dpl_token token) {
    if (!strpbrk(source->text + token.start, "\\$&"))
        return false;
    while (token.kind != DPL_TOKEN_END) {
        if (dpl_token_is_mark(token, '\\') ||
            (dpl_token_is_mark(token, '$') && token.starts_line) ||
            (dpl_token_is_mark(token, '&') && source->text[token.end] == '='))
            return true;
        bool is_title =
            dpl_token_is_word(source, token, "title") && dpl_is_declaration(source, token);
        token = is_title ? dpl_token_next_line(source, token) : dpl_token_after(source, token);
    }
    return false;
}

dipol_status dpl_parse_latex(dpl_parser *parser) {
    const char *text = parser->source.text;
    dpl_dialect dialect = dpl_plain_dialect;
    dialect.is_latex = true;
    dialect.has_rows = strstr(text + parser->token.start, "\\\\") != NULL;
    /* The declarations above the formulas end with their lines. */
    size_t formulas = parser->token.start + strcspn(text + parser->token.start, "\\");
    while (dialect.has_rows && dpl_is_declaration(&parser->source, parser->token) &&
           parser->token.start + strcspn(text + parser->token.start, "\n") < formulas)
        DPL_TRY(dpl_parse_declaration(parser));
    dpl_set_dialect(parser, dialect);
    /* A brace for the whole system may have no partner. */
    if (dpl_token_opens(parser->token, '{') && text[parser->token.start] == '\\' &&
        dpl_enclosure_at(&parser->source, parser->token).close.kind == DPL_TOKEN_END)
        dpl_advance(parser);
    return dpl_parse_plain(parser);
}
