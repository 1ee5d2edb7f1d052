/* Equations, and lists of them. */
#include "read/reader.h"

/* The separators met in one list, to tell whether 1,5 is a number or the end of an equation. */
typedef struct {
    bool clear_commas, other_separators;
    size_t tight_comma; /* the first that has digits on both sides; 0 if none */
    size_t bare_break;  /* the first line end that alone separates equations; 0 if none */
    bool separators_end_lines;
} separators;

dipol_status dpl_add_equation(dpl_reader *reader, dpl_equation equation) {
    if (reader->equation_count == DPL_EQUATIONS_MAX)
        return dpl_refuse(reader, reader->factors[equation.left].position,
                          "the limit of %d equations is passed", DPL_EQUATIONS_MAX);
    DPL_RESERVE(reader->equations, reader->equation_capacity, reader->equation_count + 1);
    reader->equations[reader->equation_count++] = equation;
    return DIPOL_OK;
}

/* a = b = 0 becomes a = 0 and b = 0, which are what its writer had in mind. */
static void compare_with_last(dpl_reader *reader, size_t first) {
    for (size_t i = first; i < reader->equation_count; i++)
        if (reader->equations[i].relation != DIPOL_EQUAL)
            return;
    for (size_t i = first; i < reader->equation_count; i++)
        reader->equations[i].right = reader->equations[reader->equation_count - 1].right;
}

dipol_status dpl_parse_equation(dpl_reader *reader) {
    size_t first = reader->equation_count;
    dpl_equation equation = {.right = DPL_NO_GROUP, .relation = DIPOL_EQUAL};
    reader->has_relation = false;
    DPL_TRY(dpl_parse_sum(&equation.left, reader));
    for (; reader->token.kind == DPL_TOKEN_RELATION; equation.left = equation.right) {
        equation.relation = (dipol_relation)reader->token.value;
        if (equation.relation != DIPOL_EQUAL && !reader->accepts_inequalities)
            return dpl_reject(reader, reader->token.start,
                              "'%.*s' makes an inequality, and only equations can stand here; give "
                              "it as a condition on the solutions (--where)",
                              DPL_QUOTE(reader, reader->token));
        reader->has_relation = true;
        dpl_advance(reader);
        DPL_TRY(dpl_parse_sum(&equation.right, reader));
        DPL_TRY(dpl_add_equation(reader, equation));
    }
    if (reader->has_relation) {
        compare_with_last(reader, first);
        return DIPOL_OK;
    }
    if (reader->accepts_inequalities)
        return dpl_expected(reader, "one of <, <=, =, !=, >= and >");
    return dpl_add_equation(reader, equation);
}

/* Whether the current comma stands as in 1,5. An exponent cannot have decimals. */
static bool at_tight_comma(const dpl_reader *reader) {
    const dpl_factor *last = &reader->factors[reader->factor_count - 1];
    return reader->token.value == ',' && reader->previous.end == reader->token.start &&
           dpl_token_is_integer(&reader->source, reader->previous) &&
           last->position == reader->previous.start &&
           dpl_is_digit(reader->source.text[reader->token.end]) &&
           reader->source.format != DIPOL_FORMAT_SINGULAR;
}

static dipol_status reject_decimal_comma(const dpl_reader *reader, size_t position) {
    return dpl_reject(reader, position,
                      "this may be a decimal comma; write a decimal point, or put a space after a "
                      "comma that separates equations");
}

/* A lone number beside the comma, or a leading zero after it, leaves no doubt. */
static bool splits_a_number(const dpl_reader *reader) {
    const dpl_equation *before = &reader->equations[reader->equation_count - 1];
    dpl_token after = dpl_peek(reader), next = dpl_token_after(&reader->source, after);
    bool leading_zero = reader->source.text[after.start] == '0';
    bool lone_before = before->right == DPL_NO_GROUP && reader->factors[before->left].value == 1;
    bool lone_after = dpl_token_is_past_line(next) || dpl_token_is_separator(next) ||
                      next.kind == DPL_TOKEN_CLOSE;
    if (leading_zero && dpl_token_is_integer(&reader->source, after))
        return after.end - after.start > 1;
    return lone_before || lone_after;
}

static bool semicolons_separate(const dpl_reader *reader) {
    return reader->source.format == DIPOL_FORMAT_PLAIN ||
           reader->source.format == DIPOL_FORMAT_MSOLVE;
}

static bool accept_separator(dpl_reader *reader) {
    if (reader->token.kind != DPL_TOKEN_COMMA && !dpl_at_conjunction(reader) &&
        !(reader->token.kind == DPL_TOKEN_SEMICOLON && semicolons_separate(reader)))
        return false;
    dpl_advance(reader);
    return true;
}

static bool at_list_end(const dpl_reader *reader) {
    dpl_token token = reader->token;
    return token.kind == DPL_TOKEN_END || token.kind == DPL_TOKEN_CLOSE ||
           (token.kind == DPL_TOKEN_SEMICOLON && !semicolons_separate(reader)) ||
           dpl_is_declaration(&reader->source, token);
}

static dipol_status parse_separator(separators *seen, dpl_reader *reader) {
    dpl_token token = reader->token;
    bool comma = token.kind == DPL_TOKEN_COMMA, tight = comma && at_tight_comma(reader);
    if (tight && splits_a_number(reader))
        return reject_decimal_comma(reader, token.start);
    if (tight && !seen->tight_comma)
        seen->tight_comma = token.start;
    if (token.kind == DPL_TOKEN_COLON)
        return dpl_reject(reader, token.start,
                          "':' follows only a keyword: variables, parameters, characteristic, "
                          "equations or title");
    bool written = accept_separator(reader);
    if (at_list_end(reader))
        return DIPOL_OK;
    if (!written && !(token.starts_line && dpl_lines_separate(reader)))
        return dpl_expected(reader, "an operator or the end of the equation");
    seen->clear_commas |= comma && !tight;
    seen->other_separators |= !comma;
    seen->separators_end_lines |= written && reader->token.starts_line;
    if (!written && !seen->bare_break)
        seen->bare_break = token.start;
    return DIPOL_OK;
}

dipol_status dpl_parse_equations(dpl_reader *reader) {
    separators seen = {0};
    if (!reader->layout.surveyed)
        reader->layout.start = reader->previous.end;
    while (!at_list_end(reader)) {
        if (accept_separator(reader))
            continue;
        DPL_TRY(dpl_parse_equation(reader));
        DPL_TRY(parse_separator(&seen, reader));
    }
    if (seen.tight_comma && seen.other_separators && !seen.clear_commas)
        return reject_decimal_comma(reader, seen.tight_comma);
    if (seen.tight_comma)
        dpl_warn(reader, seen.tight_comma,
                 "this comma is read as the end of an equation, not as a decimal comma");
    if (seen.bare_break && seen.separators_end_lines)
        dpl_warn(reader, seen.bare_break,
                 "this line is read as a new equation, though the line above ends in no separator");
    return DIPOL_OK;
}

dipol_status dpl_parse_bracketed_equations(dpl_reader *reader) {
    dpl_token open = reader->token;
    DPL_TRY(dpl_expect(reader, DPL_TOKEN_OPEN, "a list in brackets"));
    DPL_TRY(dpl_parse_equations(reader));
    return dpl_expect_closing(reader, open);
}

/* Brackets also group, as in [x + 1]*y. They hold a list if it has commas or nothing follows. */
static bool opens_list(const dpl_source *source, dpl_token open) {
    bool has_comma;
    if (open.kind != DPL_TOKEN_OPEN)
        return false;
    dpl_token close = dpl_token_closing(source, open, &has_comma);
    dpl_token next = dpl_token_after(source, close);
    while (dpl_token_is_separator(next))
        next = dpl_token_after(source, next);
    bool last = next.kind == DPL_TOKEN_END || dpl_is_declaration(source, next);
    return open.value == '(' ? has_comma && last && close.kind != DPL_TOKEN_END : has_comma || last;
}

dipol_status dpl_parse_list(dpl_reader *reader) {
    const dpl_source *source = &reader->source;
    dpl_token second = dpl_peek(reader), third = dpl_token_after(source, second);
    bool has_comma = false;
    /* The name in F := [...] only labels the list. */
    if (reader->token.kind == DPL_TOKEN_NAME && third.kind == DPL_TOKEN_OPEN &&
        dpl_token_is_equals(second) && third.value != '(')
        dpl_token_closing(source, third, &has_comma);
    if (reader->token.kind == DPL_TOKEN_NAME && (has_comma || second.kind == DPL_TOKEN_ASSIGN) &&
        opens_list(source, third))
        dpl_seek(reader, second.end);
    if (!opens_list(source, reader->token))
        return dpl_parse_equations(reader);
    DPL_TRY(dpl_parse_bracketed_equations(reader));
    while (accept_separator(reader))
        continue;
    return at_list_end(reader) ? DIPOL_OK : dpl_expected(reader, "nothing after the list");
}
