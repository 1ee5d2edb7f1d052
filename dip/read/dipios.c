/* The listings of Böge, Gebauer and Kredel (1986), section 3:
 *
 *     $(title)   D = Q | M p | MP p | F(names)   R = D(names)   OPT = letters   (polynomials)
 */
#include "read/reader.h"

enum { DIGITS_OPTION_MAX = 1000000 };

/* The title ends at its closing parenthesis, or with its line if that is missing. */
static void parse_title(dpl_reader *reader) {
    const char *text = reader->source.text;
    size_t start = dpl_peek(reader).end, end = start;
    for (size_t depth = 1; text[end]; end++) {
        depth += text[end] == '(';
        if (text[end] == ')' && --depth == 0)
            break;
    }
    if (!text[end])
        end = start + strcspn(text + start, "\n");
    dpl_set_title(reader, start, end);
    dpl_seek(reader, end + (text[end] == ')'));
}

/* The paper writes "M 536870909 (= 2**29-3)". */
static void skip_remark(dpl_reader *reader) {
    bool has_comma;
    if (dpl_token_opens(reader->token, '(') && dpl_token_is_equals(dpl_peek(reader)))
        dpl_seek(reader, dpl_token_closing(&reader->source, reader->token, &has_comma).end);
}

static dipol_status parse_modulus(dpl_reader *reader) {
    size_t position = reader->token.start;
    dpl_seek(reader, position + 1 + (dpl_lower(reader->source.text[position + 1]) == 'p'));
    if (dpl_at_word(reader, "p") && !reader->token.starts_line)
        dpl_advance(reader);
    bool on_line = !dpl_token_is_past_line(reader->token);
    if (on_line && dpl_token_is_equals(reader->token))
        dpl_advance(reader);
    if (reader->token.kind != DPL_TOKEN_NUMBER &&
        !(on_line && reader->token.kind == DPL_TOKEN_OPEN))
        return reader->field_imposed
                   ? DIPOL_OK
                   : dpl_reject(reader, position, "the prime is missing; write D = M 65521, say");
    DPL_TRY(dpl_parse_characteristic(reader));
    if (!reader->field_imposed && fmpz_is_zero(reader->field->characteristic))
        return dpl_reject(reader, position, "the modulus 0 is not a prime; write D = Q");
    skip_remark(reader);
    return DIPOL_OK;
}

static dipol_status parse_name_list(dpl_reader *reader, dpl_role role) {
    if (!dpl_token_opens(reader->token, '('))
        return dpl_expected(reader, "a list of names in parentheses");
    return dpl_parse_names(reader, role);
}

static dipol_status parse_domain(dpl_reader *reader) {
    if (dpl_at_word(reader, "q")) {
        dpl_advance(reader);
        return DIPOL_OK;
    }
    if (dpl_at_word(reader, "f")) {
        dpl_advance(reader);
        return parse_name_list(reader, DPL_ROLE_PARAMETER);
    }
    if (dpl_lower(reader->source.text[reader->token.start]) == 'm')
        return parse_modulus(reader);
    return dpl_expected(reader, "the domain Q, M p or F(names)");
}

/* The listing has the lowest variable first, and dipol the highest. */
static dipol_status parse_ring(dpl_reader *reader) {
    dpl_role_list *list = &reader->lists[DPL_ROLE_VARIABLE];
    if (dpl_at_word(reader, "d"))
        dpl_advance(reader);
    DPL_TRY(parse_name_list(reader, DPL_ROLE_VARIABLE));
    if (list->imposed)
        return DIPOL_OK;
    for (size_t i = 0; i < list->count; i++)
        reader->symbols[list->symbols[i]].index = list->count - 1 - i;
    DPL_SCRATCH size_t *listed = dpl_duplicate(list->symbols, list->count, sizeof *listed);
    for (size_t i = 0; i < list->count; i++)
        list->symbols[i] = listed[list->count - 1 - i];
    return DIPOL_OK;
}

static uint32_t option_bit(char letter) {
    return 1U << (dpl_lower(letter) - 'a');
}

static dipol_status parse_digits_option(dpl_reader *reader) {
    const char *text = reader->source.text, *digits = text + reader->token.start;
    uint64_t count = dpl_digits_read(&digits);
    if (count == 0)
        return dpl_expected(reader, "a positive number of digits after E");
    if (count > DIGITS_OPTION_MAX)
        return dpl_refuse(reader, reader->token.start, "E is past the limit of %d digits",
                          DIGITS_OPTION_MAX);
    reader->remarks.digits = (unsigned)count;
    dpl_seek(reader, (size_t)(digits - text));
    return DIPOL_OK;
}

static bool at_assignment(const dpl_reader *reader) {
    return dpl_at_word(reader, "d r opt") && dpl_token_is_equals(dpl_peek(reader));
}

/* The letters may stand in any spacing, so they are taken one by one. */
static dipol_status parse_options(dpl_reader *reader) {
    while (reader->token.kind != DPL_TOKEN_OPEN && reader->token.kind != DPL_TOKEN_END &&
           !at_assignment(reader)) {
        size_t position = reader->token.start;
        char letter = dpl_lower(reader->source.text[position]);
        if (dpl_accept(reader, DPL_TOKEN_COMMA) || dpl_accept(reader, DPL_TOKEN_SEMICOLON))
            continue;
        if (!strchr("ioglpe", letter))
            return dpl_expected(reader, "one of the options I, O, G, L, P and En");
        if (reader->token.end - position > DPL_NAME_BYTES_MAX)
            return dpl_refuse(reader, position, "these options are past the limit of %d bytes",
                              DPL_NAME_BYTES_MAX);
        reader->remarks.options |= option_bit(letter);
        if (reader->remarks.options & option_bit('g') && reader->remarks.options & option_bit('l'))
            return dpl_reject(reader, position, "G and L ask for different term orders; keep one");
        dpl_seek(reader, position + 1);
        if (letter == 'e')
            DPL_TRY(parse_digits_option(reader));
    }
    return DIPOL_OK;
}

static dipol_status parse_header(dpl_reader *reader) {
    static const struct {
        const char *word;
        dipol_status (*parse)(dpl_reader *reader);
    } lines[] = {{"d", parse_domain}, {"r", parse_ring}, {"opt", parse_options}};
    bool seen[DPL_LENGTH(lines)] = {false};
    while (at_assignment(reader)) {
        size_t line = 0;
        while (!dpl_at_word(reader, lines[line].word))
            line++;
        if (seen[line])
            return dpl_reject(reader, reader->token.start, "'%.*s' is given twice",
                              DPL_QUOTE(reader, reader->token));
        seen[line] = true;
        dpl_seek(reader, dpl_peek(reader).end);
        DPL_TRY(lines[line].parse(reader));
        while (dpl_token_is_separator(reader->token))
            dpl_advance(reader);
    }
    return seen[1] ? DIPOL_OK : dpl_expected(reader, "the line R = D(variables)");
}

/* The list style in which each polynomial has its own parentheses and no comma follows. */
static dipol_status parse_enclosed_polynomials(dpl_reader *reader) {
    dpl_token list = reader->token;
    dpl_advance(reader);
    while (reader->token.kind == DPL_TOKEN_OPEN) {
        dpl_token open = reader->token;
        dpl_advance(reader);
        DPL_TRY(dpl_parse_equation(reader));
        DPL_TRY(dpl_expect_closing(reader, open));
    }
    if (reader->token.kind != DPL_TOKEN_CLOSE && reader->token.kind != DPL_TOKEN_END)
        return dpl_expected(reader, "the next polynomial in its own parentheses (or else commas "
                                    "between all of them)");
    return dpl_expect_closing(reader, list);
}

/* In `((X + 1)**2)` the inner parentheses are only a part of one polynomial. */
static bool starts_with_enclosed_polynomial(const dpl_reader *reader) {
    dpl_token first = dpl_peek(reader);
    if (first.kind != DPL_TOKEN_OPEN)
        return false;
    bool has_comma;
    const char *after =
        reader->source.text + dpl_token_closing(&reader->source, first, &has_comma).end;
    after += strspn(after, " \t");
    return *after != '^' && strncmp(after, "**", 2) != 0;
}

dipol_status dpl_parse_dipios(dpl_reader *reader) {
    if (reader->token.value == '$')
        parse_title(reader);
    DPL_TRY(parse_header(reader));
    reader->remarks.order = reader->remarks.options & option_bit('g') ? DIPOL_GRLEX : DIPOL_LEX;
    if (reader->token.kind != DPL_TOKEN_OPEN)
        return dpl_expected(reader, "'(' and the list of polynomials");
    bool has_comma;
    dpl_token_closing(&reader->source, reader->token, &has_comma);
    if (!has_comma && starts_with_enclosed_polynomial(reader))
        DPL_TRY(parse_enclosed_polynomials(reader));
    else
        DPL_TRY(dpl_parse_bracketed_equations(reader));
    while (dpl_token_is_separator(reader->token))
        dpl_advance(reader);
    return dpl_expect(reader, DPL_TOKEN_END, "nothing after the ')' that closes the list");
}
