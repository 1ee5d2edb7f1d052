/* Products without a sign, and the other places where it is doubtful how far an operand goes. */
#include "read/syntax/parser.h"

bool dpl_at_juxtaposition(dpl_parser *parser) {
    dpl_token token = parser->token;
    return (dpl_token_starts_operand(token) || (token.kind == DPL_TOKEN_BAR && !parser->in_bars)) &&
           !(token.starts_line && dpl_lines_separate(parser)) && !dpl_at_conjunction(parser);
}

static bool is_bracketed_integer(const dpl_parser *parser, const dpl_factor *factor) {
    return factor->kind == DPL_FACTOR_GROUP && factor->value == 1 && factor->exponent == 1 &&
           !factor->is_value && factor[1].kind == DPL_FACTOR_NUMBER && factor[1].exponent == 1 &&
           dpl_token_is_integer(&parser->source,
                                dpl_token_at(&parser->source, factor->position + 1));
}

dipol_status dpl_check_not_numbering(const dpl_parser *parser, uint32_t factor) {
    if (is_bracketed_integer(parser, &parser->tree->factors[factor]))
        return dpl_reject(parser, parser->tree->factors[factor].position,
                          "this may be the number of an equation or a factor; remove it or write "
                          "'*'");
    return DIPOL_OK;
}

static dipol_status check_gap(dpl_parser *parser) {
    const dpl_dialect *dialect = &parser->source.dialect;
    dpl_token token = parser->token;
    const char *gap = parser->source.text + parser->previous.end;
    size_t width = token.start - parser->previous.end;
    if (dialect->is_latex ? token.starts_line : memchr(gap, '\n', width) != NULL)
        return dpl_reject(
            parser, token.start,
            "a line break stands between two operands; %s, or write '*' for a product",
            parser->depth ? "close the open parenthesis" : "put a separator between equations");
    /* In x = 1 y = 2, the second equation would become a factor. */
    if (dialect->is_latex && parser->has_relation && !parser->depth &&
        (memchr(gap, '&', width) || memchr(gap, '\n', width) || memchr(gap, '~', width)))
        return dpl_reject(parser, token.start,
                          "this may be a factor or a new equation; write \\cdot or a comma");
    if (!dialect->is_latex && (memchr(gap, '\t', width) || strspn(gap, " ") >= 3))
        dpl_warn(parser, token.start,
                 "this gap is read as a product; put a comma here if a new equation starts");
    return DIPOL_OK;
}

/* Whether \frac follows an integer and holds a digit first, as in 2\frac{1}{2}. */
static bool at_mixed_number(const dpl_parser *parser, uint32_t last) {
    const char *text = parser->source.text;
    if (parser->token.value != '\\' || parser->tree->factors[last].kind != DPL_FACTOR_NUMBER ||
        strncmp(text + parser->token.end - 4, "frac", 4) != 0)
        return false;
    size_t length = strspn(text + parser->token.end, "{}0123456789");
    return length >= 2 && text[parser->token.end + length - 1] != '{' &&
           memchr(text + parser->token.end, '}', length - 1);
}

dipol_status dpl_check_juxtaposition(dpl_parser *parser, uint32_t last, bool numeric) {
    dpl_token token = parser->token;
    const dpl_factor *factor = &parser->tree->factors[last];
    const char *text = parser->source.text;
    if (token.kind == DPL_TOKEN_BAR && text[token.end] == '|' && text[token.end + 1] == ' ')
        return dpl_reject(parser, token.start, "'||' %s", dpl_word_find("or", 2)->cause);
    DPL_TRY(check_gap(parser));
    if (token.kind == DPL_TOKEN_NUMBER)
        return dpl_reject(parser, token.start,
                          "an operator is missing before the number '%.*s'; write '*' for a "
                          "product and '^' for a power, and no spaces inside a number",
                          DPL_QUOTE(parser, token));
    bool tight = token.start == parser->previous.end;
    /* Julia reads 1/2x as 1/(2*x), and Mathematica as x/2. */
    const dpl_dialect *dialect = &parser->source.dialect;
    bool divides = factor->divides && !dialect->square_calls;
    bool may_be_julia = dialect->is_code || (factor->position >= 2 &&
                                             strncmp(text + factor->position - 2, "//", 2) == 0);
    if (divides && (!numeric || may_be_julia))
        return dpl_reject(parser, token.start,
                          "a product without '*' after '/' is ambiguous; write a/(b*c) or a/b*c");
    if (divides && tight)
        dpl_warn(parser, token.start, "1/2x is read as (1/2)*x, not as 1/(2*x)");
    if (token.kind == DPL_TOKEN_NAME && at_mixed_number(parser, last))
        dpl_warn(parser, token.start, "this is read as a product, not as a mixed number");
    return dpl_check_not_numbering(parser, last);
}

dipol_status dpl_parse_division_sign(dpl_parser *parser, uint32_t last) {
    dpl_token slash = parser->token;
    const char *text = parser->source.text;
    bool tight = slash.start == parser->previous.end;
    dpl_advance(parser);
    if (parser->token.kind != DPL_TOKEN_DIVIDE || parser->token.start != slash.end)
        return DIPOL_OK;
    if (parser->source.dialect.is_python)
        return dpl_reject(parser, slash.start, "Python's '//' rounds down; write '/'");
    if (!parser->source.dialect.is_code && (!tight || strchr(" \t\n", text[parser->token.end])))
        return dpl_reject(parser, slash.start,
                          "'//' may be a division or a comment; write '/' or '#'");
    if (parser->tree->factors[last].divides)
        return dpl_reject(parser, slash.start, "a/b//c is ambiguous; write a/(b/c) or (a/b)/c");
    dpl_advance(parser);
    return DIPOL_OK;
}

static bool at_function(dpl_parser *parser) {
    if (parser->token.kind != DPL_TOKEN_NAME || dpl_name_is_taken(parser->tree, parser->token))
        return parser->token.kind == DPL_TOKEN_ROOT;
    const dpl_text *name = dpl_spell(parser->tree, parser->token);
    const dpl_word *word = dpl_word_find(name->chars, strcspn(name->chars, "(["));
    return word && word->use == DPL_WORD_CALL;
}

dipol_status dpl_check_bare_argument_ends(dpl_parser *parser, bool is_root) {
    dpl_token token = parser->token;
    bool after_number = parser->previous.kind == DPL_TOKEN_NUMBER;
    bool doubtful =
        is_root ? dpl_token_is_power(token)
                : token.kind == DPL_TOKEN_DIVIDE || (token.kind == DPL_TOKEN_TIMES && after_number);
    if (doubtful || (dpl_at_juxtaposition(parser) && !at_function(parser)))
        return dpl_reject(parser, token.start,
                          "it is ambiguous whether this belongs to the argument before it; put "
                          "that in brackets");
    return DIPOL_OK;
}
