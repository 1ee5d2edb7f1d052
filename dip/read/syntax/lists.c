/* Lists of equations:
 *
 *     list  = item {separator item}
 *     item  = ["assert"] [label] value | name ":=" value | name "(" names ")" ":=" sum
 *     value = equation | "Eq(" sum "," sum ")" | "[" list "]" | the name of a value
 */
#include "read/syntax/parser.h"

enum { LIST_NESTING_MAX = 10 };

/* The separators met in one list, to tell whether 1,5 is a number or the end of an equation. */
typedef struct {
    bool clear_commas, other_separators;
    size_t tight_comma; /* the first that has digits on both sides; 0 if none */
    size_t bare_break;  /* the first line end that alone separates equations; 0 if none */
    bool separators_end_lines;
} separators;

/* Whether the current comma stands as in 1,5. An exponent cannot have decimals. */
static bool at_tight_comma(const dpl_parser *parser) {
    if (!parser->tree->equation_count)
        return false;
    const dpl_factor *last = &parser->tree->factors[parser->tree->factor_count - 1];
    return parser->token.value == ',' && parser->previous.end == parser->token.start &&
           dpl_token_is_integer(&parser->source, parser->previous) &&
           last->position == parser->previous.start &&
           dpl_is_digit(parser->source.text[parser->token.end]) &&
           !parser->source.dialect.has_monomials && !parser->source.dialect.is_code;
}

static dipol_status reject_decimal_comma(const dpl_parser *parser, size_t position) {
    return dpl_reject(parser, position,
                      "this may be a decimal comma; write a decimal point, or put a space after a "
                      "comma that separates equations");
}

/* A lone number beside the comma, or a leading zero after it, leaves no doubt. */
static bool splits_a_number(const dpl_parser *parser) {
    const dpl_equation *before = &parser->tree->equations[parser->tree->equation_count - 1];
    dpl_token after = dpl_peek(parser), next = dpl_token_after(&parser->source, after);
    bool leading_zero = parser->source.text[after.start] == '0';
    bool lone_before =
        before->right == DPL_NO_GROUP && parser->tree->factors[before->left].value == 1;
    bool lone_after = dpl_token_is_past_line(next) || dpl_token_is_separator(next) ||
                      next.kind == DPL_TOKEN_CLOSE;
    if (leading_zero && dpl_token_is_integer(&parser->source, after))
        return after.end - after.start > 1;
    return lone_before || lone_after;
}

static bool accept_separator(dpl_parser *parser) {
    if (parser->token.kind != DPL_TOKEN_COMMA && !dpl_at_conjunction(parser) &&
        !(parser->token.kind == DPL_TOKEN_SEMICOLON && parser->source.dialect.semicolons_separate))
        return false;
    dpl_advance(parser);
    return true;
}

static bool at_list_end(const dpl_parser *parser) {
    dpl_token token = parser->token;
    return token.kind == DPL_TOKEN_END || token.kind == DPL_TOKEN_CLOSE ||
           (token.kind == DPL_TOKEN_SEMICOLON && !parser->source.dialect.semicolons_separate) ||
           dpl_is_declaration(&parser->source, token);
}

static dipol_status parse_separator(separators *seen, dpl_parser *parser) {
    dpl_token token = parser->token;
    bool comma = token.kind == DPL_TOKEN_COMMA, tight = comma && at_tight_comma(parser);
    if (tight && splits_a_number(parser))
        return reject_decimal_comma(parser, token.start);
    if (tight && !seen->tight_comma)
        seen->tight_comma = token.start;
    if (token.kind == DPL_TOKEN_COLON)
        return dpl_reject(parser, token.start,
                          "':' follows only a keyword: variables, parameters, characteristic, "
                          "field, extension, imaginary, equations or title");
    bool written = accept_separator(parser);
    if (at_list_end(parser))
        return DIPOL_OK;
    if (!written && !(token.starts_line && dpl_lines_separate(parser)))
        return dpl_expected(parser, "an operator or the end of the equation");
    seen->clear_commas |= comma && !tight;
    seen->other_separators |= !comma;
    seen->separators_end_lines |= written && parser->token.starts_line;
    if (!written && !seen->bare_break)
        seen->bare_break = token.start;
    return DIPOL_OK;
}

/* Brackets also group, as in [x + 1]*y, so a list needs a sign of being one. */
static bool at_inner_list(const dpl_parser *parser) {
    const dpl_source *source = &parser->source;
    if (parser->token.kind != DPL_TOKEN_OPEN || !source->dialect.has_keywords)
        return false;
    dpl_enclosure inside = dpl_enclosure_at(source, parser->token);
    if (!parser->has_label && !source->dialect.is_code)
        return inside.has_relation;
    dpl_token next = dpl_token_after(source, inside.close);
    bool alone = dpl_token_is_separator(next) || next.kind == DPL_TOKEN_CLOSE ||
                 next.kind == DPL_TOKEN_END || next.kind == DPL_TOKEN_COLON ||
                 (next.starts_line && dpl_token_starts_operand(next));
    return inside.has_comma || inside.has_relation || (alone && parser->token.value != '(');
}

static dipol_status parse_inner_list(dpl_parser *parser) {
    /* Each level looks ahead to its end, so the depth multiplies the time. */
    if (parser->list_depth == LIST_NESTING_MAX)
        return dpl_refuse(parser, parser->token.start,
                          "the nesting limit of %d levels of lists is passed", LIST_NESTING_MAX);
    /* In code, as in its languages, a line end inside brackets is a blank. */
    unsigned level = parser->source.dialect.is_code || parser->token.value == '(';
    parser->list_depth++;
    parser->depth += level;
    DPL_TRY(dpl_parse_bracketed_equations(parser));
    parser->depth -= level;
    parser->list_depth--;
    return DIPOL_OK;
}

/* Moves past And, Matrix or the like, which only wrap a list. */
static void skip_list_maker(dpl_parser *parser) {
    dpl_token name = dpl_token_past_qualifiers(&parser->source, parser->token);
    if (parser->source.dialect.is_code &&
        dpl_token_is_word(&parser->source, name, "and matrix vector list tuple set op") &&
        dpl_token_is_applied(name, dpl_token_after(&parser->source, name)) &&
        !dpl_name_is_taken(parser->tree, name))
        dpl_seek(parser, name.end);
}

static dipol_status parse_value(bool *is_list, dpl_parser *parser) {
    size_t start = parser->token.start;
    bool found = false;
    skip_list_maker(parser);
    *is_list = parser->token.start > start || at_inner_list(parser);
    if (*is_list)
        return parse_inner_list(parser);
    if (parser->token.kind == DPL_TOKEN_NAME) {
        DPL_TRY(dpl_parse_reference(&found, parser));
        *is_list = found;
        char after = parser->source.text[parser->token.end];
        bool may_be_call = after == '(' || after == '[' || after == '.';
        if (!found && may_be_call)
            DPL_TRY(dpl_parse_relation_call(&found, parser));
        if (!found && may_be_call)
            DPL_TRY(dpl_parse_range_of_equations(&found, parser));
    }
    return found ? DIPOL_OK : dpl_parse_equation(parser);
}

/* In code, a && b is one value. */
static dipol_status parse_conjunction(bool *is_list, dpl_parser *parser) {
    DPL_TRY(parse_value(is_list, parser));
    while (parser->source.dialect.is_code &&
           ((parser->token.kind == DPL_TOKEN_COMMA && parser->token.value == '&') ||
            dpl_at_conjunction(parser))) {
        dpl_advance(parser);
        DPL_TRY(parse_value(is_list, parser));
    }
    return DIPOL_OK;
}

dipol_status dpl_parse_value(dpl_parser *parser) {
    bool is_list = false;
    return parse_conjunction(&is_list, parser);
}

dipol_status dpl_parse_named_value(dpl_parser *parser, size_t symbol, bool takes_commas) {
    size_t first = parser->tree->equation_count, position = parser->token.start;
    bool is_list = false;
    parser->deepest = 0;
    parser->has_label = true;
    DPL_TRY(parse_conjunction(&is_list, parser));
    for (bool inner = false; takes_commas && dpl_accept(parser, DPL_TOKEN_COMMA); is_list = true)
        DPL_TRY(parse_conjunction(&inner, parser));
    return dpl_bind_equations(parser, symbol, first, is_list, position);
}

/* The name in F := ... or F = [a, b]. */
static bool at_named_value(const dpl_parser *parser) {
    dpl_token sign = dpl_peek(parser);
    if (!dpl_token_is_equals(sign))
        return sign.kind == DPL_TOKEN_ASSIGN;
    dpl_token open = dpl_token_after(&parser->source, sign);
    return open.kind == DPL_TOKEN_OPEN && open.value != '(' &&
           dpl_enclosure_at(&parser->source, open).has_comma;
}

static dipol_status parse_item(dpl_parser *parser) {
    const dpl_dialect *dialect = &parser->source.dialect;
    size_t symbol = 0;
    parser->has_label = false;
    if (parser->token.kind != DPL_TOKEN_NAME || !dialect->has_keywords || dialect->is_code)
        return dpl_parse_value(parser);
    bool is_function = dpl_at_function_definition(parser);
    if (!is_function && !at_named_value(parser)) {
        dpl_skip_label(parser);
        return dpl_parse_value(parser);
    }
    if (parser->list_depth)
        return dpl_reject(parser, parser->token.start, "a name cannot be defined inside a list");
    DPL_TRY(dpl_symbol_here(&symbol, parser));
    dpl_advance(parser);
    if (is_function)
        return dpl_parse_function(parser, symbol);
    dpl_advance(parser);
    return dpl_parse_named_value(parser, symbol, false);
}

dipol_status dpl_parse_equations(dpl_parser *parser) {
    separators seen = {0};
    if (!parser->layout.surveyed)
        parser->layout.start = parser->previous.end;
    while (!at_list_end(parser)) {
        if (accept_separator(parser))
            continue;
        DPL_TRY(parse_item(parser));
        DPL_TRY(parse_separator(&seen, parser));
    }
    if (seen.tight_comma && seen.other_separators && !seen.clear_commas)
        return reject_decimal_comma(parser, seen.tight_comma);
    if (seen.tight_comma)
        dpl_warn(parser, seen.tight_comma,
                 "this comma is read as the end of an equation, not as a decimal comma");
    if (seen.bare_break && seen.separators_end_lines)
        dpl_warn(parser, seen.bare_break,
                 "this line is read as a new equation, though the line above ends in no separator");
    return DIPOL_OK;
}

dipol_status dpl_parse_bracketed_equations(dpl_parser *parser) {
    dpl_token open = parser->token;
    DPL_TRY(dpl_expect(parser, DPL_TOKEN_OPEN, "a list in brackets"));
    DPL_TRY(dpl_parse_equations(parser));
    return dpl_expect_closing(parser, open);
}

static bool ends_text(const dpl_source *source, dpl_token close) {
    dpl_token next = dpl_token_past_separators(source, dpl_token_after(source, close));
    return next.kind == DPL_TOKEN_END || dpl_is_declaration(source, next);
}

/* The brackets around a whole text hold a list if it has commas or nothing follows. */
static bool opens_list(const dpl_source *source, dpl_token open, bool is_named) {
    if (open.kind != DPL_TOKEN_OPEN)
        return false;
    dpl_enclosure inside = dpl_enclosure_at(source, open);
    bool last = ends_text(source, inside.close);
    if (open.value == '(')
        return inside.has_comma && last && inside.close.kind != DPL_TOKEN_END;
    return last || (inside.has_comma && !is_named);
}

dipol_status dpl_parse_list(dpl_parser *parser) {
    const dpl_source *source = &parser->source;
    dpl_token sign = dpl_peek(parser);
    if (parser->token.kind == DPL_TOKEN_NAME && at_named_value(parser) &&
        opens_list(source, dpl_token_after(source, sign), true))
        dpl_seek(parser, sign.end);
    if (!opens_list(source, parser->token, false))
        return dpl_parse_equations(parser);
    DPL_TRY(dpl_parse_bracketed_equations(parser));
    while (accept_separator(parser))
        continue;
    return at_list_end(parser) ? DIPOL_OK : dpl_expected(parser, "nothing after the list");
}
