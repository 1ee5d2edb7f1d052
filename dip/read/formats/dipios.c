/* The listings of Böge, Gebauer and Kredel (1986), section 3:
 *
 *     $(title)   D = Q | M p | MP p | F(names)   R = D(names)   OPT = letters   (polynomials)
 */
#include "read/formats/formats.h"

enum { DIGITS_OPTION_MAX = 1000000 };

/* The title ends at its closing parenthesis, or with its line if that is missing. */
static void parse_title(dpl_parser *parser) {
    const char *text = parser->source.text;
    size_t start = parser->token.end + strcspn(text + parser->token.end, "(") + 1, end = start;
    for (size_t depth = 1; text[end]; end++) {
        depth += text[end] == '(';
        if (text[end] == ')' && --depth == 0)
            break;
    }
    if (!text[end])
        end = start + strcspn(text + start, "\n");
    dpl_set_title(parser->document, start, end);
    dpl_seek(parser, end + (text[end] == ')'));
}

/* The paper writes "M 536870909 (= 2**29-3)". */
static void skip_remark(dpl_parser *parser) {
    if (dpl_token_opens(parser->token, '(') && dpl_token_is_equals(dpl_peek(parser)))
        dpl_seek(parser, dpl_enclosure_at(&parser->source, parser->token).close.end);
}

static dipol_status parse_modulus(dpl_parser *parser) {
    size_t position = parser->token.start;
    dpl_seek(parser, position + 1 + (dpl_lower(parser->source.text[position + 1]) == 'p'));
    if (dpl_at_word(parser, "p") && !parser->token.starts_line)
        dpl_advance(parser);
    bool on_line = !dpl_token_is_past_line(parser->token);
    if (on_line && dpl_token_is_equals(parser->token))
        dpl_advance(parser);
    if (parser->token.kind != DPL_TOKEN_NUMBER &&
        !(on_line && parser->token.kind == DPL_TOKEN_OPEN))
        return parser->tree->field.imposed
                   ? DIPOL_OK
                   : dpl_reject(parser, position, "the prime is missing; write D = M 65521, say");
    DPL_TRY(dpl_parse_characteristic(parser));
    if (!parser->tree->field.imposed && fmpz_is_zero(parser->tree->field.prime->characteristic))
        return dpl_reject(parser, position, "the modulus 0 is not a prime; write D = Q");
    skip_remark(parser);
    return DIPOL_OK;
}

static dipol_status parse_name_list(dpl_parser *parser, dpl_role role) {
    if (!dpl_token_opens(parser->token, '('))
        return dpl_expected(parser, "a list of names in parentheses");
    return dpl_parse_names(parser, role);
}

static dipol_status parse_domain(dpl_parser *parser) {
    if (dpl_at_word(parser, "q")) {
        dpl_advance(parser);
        return DIPOL_OK;
    }
    if (dpl_at_word(parser, "f")) {
        dpl_advance(parser);
        return parse_name_list(parser, DPL_ROLE_PARAMETER);
    }
    if (dpl_lower(parser->source.text[parser->token.start]) == 'm')
        return parse_modulus(parser);
    return dpl_expected(parser, "the domain Q, M p or F(names)");
}

/* The listing has the lowest variable first, and dipol the highest. */
static dipol_status parse_ring(dpl_parser *parser) {
    dpl_role_list *list = &parser->tree->lists[DPL_ROLE_VARIABLE];
    if (dpl_at_word(parser, "d"))
        dpl_advance(parser);
    DPL_TRY(parse_name_list(parser, DPL_ROLE_VARIABLE));
    if (list->imposed)
        return DIPOL_OK;
    for (size_t i = 0; i < list->count; i++)
        parser->tree->symbols[list->symbols[i]].index = list->count - 1 - i;
    DPL_SCRATCH size_t *listed = dpl_duplicate(list->symbols, list->count, sizeof *listed);
    for (size_t i = 0; i < list->count; i++)
        list->symbols[i] = listed[list->count - 1 - i];
    return DIPOL_OK;
}

static uint32_t option_bit(char letter) {
    return 1U << (dpl_lower(letter) - 'a');
}

static dipol_status parse_digits_option(dpl_parser *parser) {
    const char *text = parser->source.text, *digits = text + parser->token.start;
    uint64_t count = dpl_digits_read(&digits);
    if (count == 0)
        return dpl_expected(parser, "a positive number of digits after E");
    if (count > DIGITS_OPTION_MAX)
        return dpl_refuse(parser, parser->token.start, "E is past the limit of %d digits",
                          DIGITS_OPTION_MAX);
    parser->document->remarks.digits = (unsigned)count;
    dpl_seek(parser, (size_t)(digits - text));
    return DIPOL_OK;
}

static bool at_assignment(const dpl_parser *parser) {
    return dpl_at_word(parser, "d r opt") && dpl_token_is_equals(dpl_peek(parser));
}

/* The letters may stand in any spacing, so they are taken one by one. */
static dipol_status parse_options(dpl_parser *parser) {
    while (parser->token.kind != DPL_TOKEN_OPEN && parser->token.kind != DPL_TOKEN_END &&
           !at_assignment(parser)) {
        size_t position = parser->token.start;
        char letter = dpl_lower(parser->source.text[position]);
        if (dpl_accept(parser, DPL_TOKEN_COMMA) || dpl_accept(parser, DPL_TOKEN_SEMICOLON))
            continue;
        if (!strchr("ioglpe", letter))
            return dpl_expected(parser, "one of the options I, O, G, L, P and En");
        if (parser->token.end - position > DPL_NAME_BYTES_MAX)
            return dpl_refuse(parser, position, "these options are past the limit of %d bytes",
                              DPL_NAME_BYTES_MAX);
        parser->document->remarks.options |= option_bit(letter);
        if (parser->document->remarks.options & option_bit('g') &&
            parser->document->remarks.options & option_bit('l'))
            return dpl_reject(parser, position, "G and L ask for different term orders; keep one");
        dpl_seek(parser, position + 1);
        if (letter == 'e')
            DPL_TRY(parse_digits_option(parser));
    }
    return DIPOL_OK;
}

static dipol_status parse_header(dpl_parser *parser) {
    static const struct {
        const char *word;
        dipol_status (*parse)(dpl_parser *parser);
    } lines[] = {{"d", parse_domain}, {"r", parse_ring}, {"opt", parse_options}};
    bool seen[DPL_LENGTH(lines)] = {false};
    while (at_assignment(parser)) {
        size_t line = 0;
        while (!dpl_at_word(parser, lines[line].word))
            line++;
        if (seen[line])
            return dpl_reject(parser, parser->token.start, "'%.*s' is given twice",
                              DPL_QUOTE(parser, parser->token));
        seen[line] = true;
        dpl_seek(parser, dpl_peek(parser).end);
        DPL_TRY(lines[line].parse(parser));
        while (dpl_token_is_separator(parser->token))
            dpl_advance(parser);
    }
    return seen[1] ? DIPOL_OK : dpl_expected(parser, "the line R = D(variables)");
}

/* The list style in which each polynomial has its own parentheses and no comma follows. */
static dipol_status parse_enclosed_polynomials(dpl_parser *parser) {
    dpl_token list = parser->token;
    dpl_advance(parser);
    while (parser->token.kind == DPL_TOKEN_OPEN) {
        dpl_token open = parser->token;
        dpl_advance(parser);
        DPL_TRY(dpl_parse_equation(parser));
        DPL_TRY(dpl_expect_closing(parser, open));
    }
    if (parser->token.kind != DPL_TOKEN_CLOSE && parser->token.kind != DPL_TOKEN_END)
        return dpl_expected(parser, "the next polynomial in its own parentheses (or else commas "
                                    "between all of them)");
    return dpl_expect_closing(parser, list);
}

/* In `((X + 1)**2)` the inner parentheses are only a part of one polynomial. */
static bool starts_with_enclosed_polynomial(const dpl_parser *parser) {
    dpl_token first = dpl_peek(parser);
    if (first.kind != DPL_TOKEN_OPEN)
        return false;
    const char *after = parser->source.text + dpl_enclosure_at(&parser->source, first).close.end;
    after += strspn(after, " \t");
    return *after != '^' && strncmp(after, "**", 2) != 0;
}

dipol_status dpl_parse_dipios(dpl_parser *parser) {
    dpl_set_dialect(parser, (dpl_dialect){.ignores_case = true, .joins_freely = true});
    if (parser->token.value == '$')
        parse_title(parser);
    DPL_TRY(parse_header(parser));
    parser->document->remarks.order =
        parser->document->remarks.options & option_bit('g') ? DIPOL_GRLEX : DIPOL_LEX;
    if (parser->token.kind != DPL_TOKEN_OPEN)
        return dpl_expected(parser, "'(' and the list of polynomials");
    if (!dpl_enclosure_at(&parser->source, parser->token).has_comma &&
        starts_with_enclosed_polynomial(parser))
        DPL_TRY(parse_enclosed_polynomials(parser));
    else
        DPL_TRY(dpl_parse_bracketed_equations(parser));
    while (dpl_token_is_separator(parser->token))
        dpl_advance(parser);
    return dpl_expect(parser, DPL_TOKEN_END, "nothing after the ')' that closes the list");
}
