/* The cursor, and what it says of a token that does not belong. */
#include "read/syntax/parser.h"

void dpl_parser_init(dpl_parser *parser, dpl_tree *tree) {
    *parser = (dpl_parser){.tree = tree, .document = tree->document};
    dpl_name_table_init(&parser->numbered.seen);
    dpl_name_table_init(&parser->numbered.repeated);
}

void dpl_parser_clear(dpl_parser *parser) {
    dpl_name_table_clear(&parser->numbered.seen);
    dpl_name_table_clear(&parser->numbered.repeated);
}

dipol_status dpl_parser_open(dpl_parser *parser, const char *bytes, size_t length, const char *name,
                             const char *encoding) {
    DPL_TRY(dpl_document_add(&parser->start, parser->document, bytes, length, name, encoding));
    parser->source =
        (dpl_source){.text = parser->document->text.chars, .dialect = dpl_plain_dialect};
    dpl_seek(parser, parser->start);
    return DIPOL_OK;
}

void dpl_seek(dpl_parser *parser, size_t position) {
    parser->previous = (dpl_token){.start = (uint32_t)position, .end = (uint32_t)position};
    parser->token = dpl_token_at(&parser->source, position);
}

bool dpl_at_conjunction(dpl_parser *parser) {
    return dpl_at_word(parser, "and") && !dpl_name_is_taken(parser->tree, parser->token);
}

static const char *hint_for(uint32_t c) {
    if (c == 0xB1)
        return "; for x = a ± b, write (x - a)^2 = b^2";
    if ((c >= 0xBC && c <= 0xBE) || (c >= 0x2150 && c <= 0x215E))
        return "; write a fraction as 1/2";
    switch (c) {
    case '_':
        return "; write a number without separators, as in 1000";
    case '"':
    case '\'':
        return "; write the equations without quotes";
    case '%':
        return "; a comment starts with #, and 'characteristic: p' works modulo a prime p";
    default:
        return "";
    }
}

void dpl_explain_token(const dpl_parser *parser, const char *wanted) {
    dpl_token token = parser->token;
    if (token.kind == DPL_TOKEN_END)
        dpl_explain(parser->document, parser->previous.end, "expected %s, but the text ends",
                    wanted);
    else if (token.kind == DPL_TOKEN_STRING)
        dpl_explain(parser->document, token.start, "expected %s, but found a string%s", wanted,
                    hint_for('"'));
    else if (token.kind != DPL_TOKEN_OTHER)
        dpl_explain(parser->document, token.start, "expected %s, but found '%.*s'", wanted,
                    DPL_QUOTE(parser, token));
    else if (token.value == '(')
        dpl_explain(parser->document, token.start,
                    "this '(*' starts a comment that is never closed");
    else if (token.value == '\\' && parser->source.dialect.is_latex)
        dpl_explain(parser->document, token.start, "the LaTeX command '%.*s' is not read%s",
                    DPL_QUOTE(parser, token),
                    dpl_word_is_among(parser->source.text + token.start, token.end - token.start,
                                      "\\pm \\mp")
                        ? hint_for(0xB1)
                        : "");
    else if (token.value == DPL_BAD_BYTE)
        dpl_explain(parser->document, token.start,
                    "the byte 0x%02X is not UTF-8, and its meaning depends on the code page; save "
                    "the file as UTF-8, or name its encoding (such as cp1252)",
                    (unsigned char)parser->source.text[token.start]);
    else
        dpl_explain(parser->document, token.start, "unexpected character '%.*s' (U+%04X)%s",
                    DPL_QUOTE(parser, token), token.value, hint_for(token.value));
}

dipol_status dpl_expect(dpl_parser *parser, dpl_token_kind kind, const char *wanted) {
    return dpl_accept(parser, kind) ? DIPOL_OK : dpl_expected(parser, wanted);
}

dipol_status dpl_expect_equals(dpl_parser *parser) {
    if (!dpl_token_is_equals(parser->token))
        return dpl_expected(parser, "'='");
    dpl_advance(parser);
    return DIPOL_OK;
}

dipol_status dpl_expect_closing(dpl_parser *parser, dpl_token open) {
    dpl_token token = parser->token;
    if (token.kind == DPL_TOKEN_END)
        return dpl_reject(parser, open.start, "this '%c' is never closed", (char)open.value);
    bool closes = open.kind == DPL_TOKEN_BAR
                      ? token.kind == DPL_TOKEN_BAR
                      : token.kind == DPL_TOKEN_CLOSE && token.value == open.value;
    if (closes) {
        dpl_advance(parser);
        return DIPOL_OK;
    }
    if (token.kind == DPL_TOKEN_COMMA && parser->previous.kind == DPL_TOKEN_NUMBER &&
        dpl_is_digit(parser->source.text[token.end]))
        return dpl_reject(parser, token.start, "this looks like a decimal comma; write a point");
    if (open.value == '(' || open.value == '|')
        return dpl_expected(parser, open.value == '(' ? "')'" : "'|'");
    return dpl_expected(parser, open.value == '[' ? "']'" : "'}'");
}

dipol_status dpl_symbol_here(size_t *symbol, dpl_parser *parser) {
    if (parser->token.kind != DPL_TOKEN_NAME)
        return dpl_expected(parser, "a name");
    return dpl_symbol_of(symbol, parser->tree, parser->token);
}

dipol_status dpl_reach_depth(dpl_parser *parser, unsigned depth) {
    parser->deepest = DPL_MAX(parser->deepest, depth);
    if (depth > DPL_NESTING_MAX)
        return dpl_refuse(parser, parser->token.start, "the nesting limit of %d levels is passed",
                          DPL_NESTING_MAX);
    return DIPOL_OK;
}
