/* The grammar of an expression, by recursive descent:
 *
 *     sum      = term {sign term}
 *     term     = signed {["*" | "/"] signed}
 *     signed   = {sign} operand [superscript | "^" exponent]
 *     operand  = number | name | "(" sum ")"
 *     exponent = signed, of whole value
 *
 * A product without "*" is taken only where it can mean nothing else. */
#include "read/reader.h"

enum { FACTORS_BETWEEN_POLLS = 4096 };

static dipol_status parse_signed(uint32_t *factor, dpl_reader *reader);

static uint32_t push_factor(dpl_reader *reader, dpl_factor_kind kind, size_t position,
                            size_t value) {
    DPL_RESERVE(reader->factors, reader->factor_capacity, reader->factor_count + 1);
    reader->factors[reader->factor_count] = (dpl_factor){
        .position = (unsigned)position, .kind = kind, .value = (uint32_t)value, .exponent = 1};
    return (uint32_t)reader->factor_count++;
}

static void close_group(dpl_reader *reader, uint32_t group) {
    reader->factors[group].value = (uint32_t)reader->factor_count - group - 1;
}

static dipol_status reach_depth(dpl_reader *reader, unsigned depth) {
    reader->deepest = DPL_MAX(reader->deepest, depth);
    if (depth > DPL_NESTING_MAX)
        return dpl_refuse(reader, reader->token.start, "the nesting limit of %d levels is passed",
                          DPL_NESTING_MAX);
    return DIPOL_OK;
}

static dipol_status substitute(dpl_reader *reader, const dpl_symbol *symbol) {
    size_t count = 1 + reader->factors[symbol->definition].value;
    DPL_TRY(reach_depth(reader, reader->depth + symbol->definition_depth));
    reader->substituted_factors += count;
    if (reader->substituted_factors > DPL_SUBSTITUTED_FACTORS_MAX)
        return dpl_refuse(reader, reader->token.start,
                          "substituting the definitions passes the expansion limit of %d factors",
                          DPL_SUBSTITUTED_FACTORS_MAX);
    DPL_RESERVE(reader->factors, reader->factor_capacity, reader->factor_count + count);
    memcpy(reader->factors + reader->factor_count, reader->factors + symbol->definition,
           count * sizeof *reader->factors);
    reader->factor_count += count;
    return DIPOL_OK;
}

/* Whether the current name is Singular's short form of a monomial, as x2y is of x^2*y. */
static bool at_short_monomial(dpl_reader *reader) {
    if (reader->source.format != DIPOL_FORMAT_SINGULAR)
        return false;
    const dpl_symbol *whole = dpl_symbol_find(reader, reader->token);
    if (whole && (whole->declared || whole->defined))
        return false;
    for (size_t at = reader->token.start; at < reader->token.end; at++) {
        size_t letter = dpl_name_table_find(&reader->names, reader->source.text + at, 1);
        if (!dpl_is_digit(reader->source.text[at]) &&
            (letter == DPL_NO_NAME || !reader->symbols[letter].declared))
            return false;
    }
    return true;
}

static void push_short_monomial(dpl_reader *reader) {
    const char *text = reader->source.text, *at = text + reader->token.start;
    uint32_t group = push_factor(reader, DPL_FACTOR_GROUP, reader->token.start, 0);
    while (at < text + reader->token.end) {
        uint32_t letter = push_factor(reader, DPL_FACTOR_NAME, (size_t)(at - text),
                                      dpl_name_table_find(&reader->names, at, 1));
        uint64_t exponent = dpl_is_digit(*++at) ? dpl_digits_read(&at) : 1;
        reader->factors[letter].exponent = (int32_t)DPL_MIN(exponent, INT32_MAX);
    }
    close_group(reader, group);
}

static dipol_status parse_name(dpl_reader *reader) {
    dpl_token name = reader->token;
    if (at_short_monomial(reader)) {
        push_short_monomial(reader);
        return DIPOL_OK;
    }
    size_t index;
    DPL_TRY(dpl_symbol_here(&index, reader));
    dpl_symbol *symbol = &reader->symbols[index];
    if (symbol->defined)
        return substitute(reader, symbol);
    if (symbol->uses++ == 0)
        symbol->first_use = name.start;
    if (!symbol->declared && !symbol->used_alone)
        DPL_TRY(dpl_check_not_special(reader, index));
    symbol->used_alone |= reader->source.text[name.end] != '(';
    push_factor(reader, DPL_FACTOR_NAME, name.start, index);
    return DIPOL_OK;
}

static dipol_status parse_parenthesised(dpl_reader *reader) {
    dpl_token open = reader->token;
    uint32_t group;
    DPL_TRY(reach_depth(reader, ++reader->depth));
    dpl_advance(reader);
    DPL_TRY(dpl_parse_sum(&group, reader));
    reader->depth--;
    reader->factors[group].position = open.start;
    return dpl_expect_closing(reader, open);
}

static dipol_status parse_operand(dpl_reader *reader) {
    dpl_token token = reader->token;
    if (token.kind == DPL_TOKEN_OPEN)
        return parse_parenthesised(reader);
    if (token.kind == DPL_TOKEN_NAME)
        DPL_TRY(parse_name(reader));
    else if (token.kind == DPL_TOKEN_NUMBER)
        push_factor(reader, DPL_FACTOR_NUMBER, token.start, token.end - token.start);
    else
        return dpl_expected(reader, "a number, a name or '('");
    dpl_advance(reader);
    return DIPOL_OK;
}

static dipol_status parse_superscript(fmpq_t exponent, dpl_reader *reader) {
    const char *at = reader->source.text + reader->token.start;
    const char *end = reader->source.text + reader->token.end;
    char sign = dpl_superscript(reader->token.value);
    slong value = 0;
    if (!dpl_is_digit(sign))
        dpl_utf8_read(&at);
    do {
        char digit = dpl_superscript(dpl_utf8_read(&at));
        if (!dpl_is_digit(digit))
            return dpl_reject(reader, reader->token.start, "a raised exponent must be a number");
        value = DPL_MIN(10 * value + digit - '0', INT32_MAX);
    } while (at < end);
    fmpq_set_si(exponent, sign == '-' ? -value : value, 1);
    dpl_advance(reader);
    return DIPOL_OK;
}

/* Singular and Reduce take a^b^c as (a^b)^c, and mathematics does not. */
static dipol_status check_tower(const dpl_reader *reader, dpl_token after_exponent) {
    dipol_format format = reader->source.format;
    if (after_exponent.kind == DPL_TOKEN_POWER &&
        (format == DIPOL_FORMAT_SINGULAR || format == DIPOL_FORMAT_ASYS))
        return dpl_reject(reader, after_exponent.start,
                          "a^b^c is ambiguous in this format; write (a^b)^c or a^(b^c)");
    return DIPOL_OK;
}

static dipol_status parse_exponent(fmpq_t exponent, dpl_reader *reader) {
    dpl_token first = reader->token, next = dpl_peek(reader);
    const char *digits = reader->source.text + first.start;
    DPL_TRY(check_tower(reader, next));
    if (dpl_token_is_integer(&reader->source, first) && next.kind != DPL_TOKEN_POWER &&
        next.kind != DPL_TOKEN_SUPERSCRIPT) {
        fmpq_set_si(exponent, (slong)dpl_digits_read(&digits), 1);
        reader->previous = first;
        reader->token = next;
        if (fmpq_is_one(exponent) && next.kind == DPL_TOKEN_DIVIDE)
            dpl_warn(reader, first.start, "x^1/n is read as x/n, not as a root");
        return DIPOL_OK;
    }
    uint32_t group = push_factor(reader, DPL_FACTOR_GROUP, first.start, 0), factor;
    DPL_TRY(reach_depth(reader, ++reader->depth));
    DPL_TRY(parse_signed(&factor, reader));
    reader->depth--;
    close_group(reader, group);
    return dpl_take_constant(exponent, reader, group, "an exponent");
}

static dipol_status parse_power(dpl_reader *reader, uint32_t base) {
    DPL_LOCAL(fmpq, exponent);
    bool raised = !dpl_accept(reader, DPL_TOKEN_POWER);
    size_t position = reader->token.start;
    DPL_TRY(raised ? parse_superscript(exponent, reader) : parse_exponent(exponent, reader));
    if (!fmpz_is_one(fmpq_denref(exponent)))
        return dpl_reject(reader, position,
                          "a fractional exponent is a root, which is not a polynomial; for "
                          "x^(1/2), use a new variable s and add the equation s^2 = x");
    if (fmpz_cmpabs(fmpq_numref(exponent), &(fmpz){DIPOL_DEGREE_MAX}) > 0)
        return dpl_refuse(reader, position, "this exponent is past the degree limit");
    reader->factors[base].exponent = (int32_t)fmpz_get_si(fmpq_numref(exponent));
    return DIPOL_OK;
}

/* In Singular 2x^3 and xy^3 raise the whole monomial, which few who write them intend. */
static dipol_status check_singular_power(const dpl_reader *reader, dpl_token before,
                                         uint32_t base) {
    dpl_token name = reader->previous;
    const dpl_factor *factor = &reader->factors[base];
    bool has_coefficient = before.kind == DPL_TOKEN_NUMBER && before.end == name.start;
    bool has_letters =
        factor->kind == DPL_FACTOR_GROUP && factor->position == name.start && factor->value > 1;
    if (reader->source.format == DIPOL_FORMAT_SINGULAR && name.kind == DPL_TOKEN_NAME &&
        (has_coefficient || has_letters))
        return dpl_reject(reader, reader->token.start,
                          "a power of a monomial without '*' is ambiguous, as Singular reads 2x^3 "
                          "as (2*x)^3; write '*' or parentheses");
    return DIPOL_OK;
}

static dipol_status parse_signed(uint32_t *factor, dpl_reader *reader) {
    bool negative = false;
    for (; dpl_token_is_sign(reader->token); dpl_advance(reader))
        negative ^= reader->token.kind == DPL_TOKEN_MINUS;
    dpl_token before = reader->previous;
    *factor = (uint32_t)reader->factor_count;
    if (*factor % FACTORS_BETWEEN_POLLS == 0)
        DPL_TRY(dpl_poll(reader->context));
    DPL_TRY(parse_operand(reader));
    reader->factors[*factor].negates = negative;
    if (reader->token.kind != DPL_TOKEN_POWER && reader->token.kind != DPL_TOKEN_SUPERSCRIPT)
        return DIPOL_OK;
    DPL_TRY(check_singular_power(reader, before, *factor));
    return parse_power(reader, *factor);
}

bool dpl_at_conjunction(dpl_reader *reader) {
    if (!dpl_at_word(reader, "and"))
        return false;
    const dpl_symbol *symbol = dpl_symbol_find(reader, reader->token);
    return !symbol || !symbol->declared;
}

static bool is_bracketed_integer(const dpl_reader *reader, const dpl_factor *factor) {
    return factor->kind == DPL_FACTOR_GROUP && factor->value == 1 && factor->exponent == 1 &&
           factor[1].kind == DPL_FACTOR_NUMBER && factor[1].exponent == 1 &&
           dpl_token_is_integer(&reader->source,
                                dpl_token_at(&reader->source, factor->position + 1));
}

static dipol_status check_not_label(const dpl_reader *reader, uint32_t factor) {
    if (is_bracketed_integer(reader, &reader->factors[factor]))
        return dpl_reject(reader, reader->factors[factor].position,
                          "this may be the number of an equation or a factor; remove it or write "
                          "'*'");
    return DIPOL_OK;
}

/* The current token is about to multiply the factor `last` with no sign between them. */
static dipol_status check_juxtaposition(dpl_reader *reader, uint32_t last, bool after_division,
                                        bool numeric) {
    dpl_token token = reader->token;
    const char *gap = reader->source.text + reader->previous.end;
    size_t width = token.start - reader->previous.end;
    if (memchr(gap, '\n', width))
        return dpl_reject(
            reader, token.start,
            "a line break stands between two operands; %s, or write '*' for a product",
            reader->depth ? "close the open parenthesis" : "put a separator between equations");
    if (token.kind == DPL_TOKEN_NUMBER)
        return dpl_reject(reader, token.start,
                          "an operator is missing before the number '%.*s'; write '*' for a "
                          "product and '^' for a power, and no spaces inside a number",
                          DPL_QUOTE(reader, token));
    if (after_division && !numeric)
        return dpl_reject(reader, token.start,
                          "a product without '*' after '/' is ambiguous; write a/(b*c) or a/b*c");
    if (after_division && width == 0 && reader->source.format != DIPOL_FORMAT_SINGULAR)
        dpl_warn(reader, token.start, "1/2x is read as (1/2)*x, not as 1/(2*x)");
    if (memchr(gap, '\t', width) || strspn(gap, " ") >= 3)
        dpl_warn(reader, token.start,
                 "this gap is read as a product; put a comma here if a new equation starts");
    return check_not_label(reader, last);
}

static bool at_juxtaposition(dpl_reader *reader) {
    return dpl_token_starts_operand(reader->token) &&
           !(reader->token.starts_line && dpl_lines_separate(reader)) &&
           !dpl_at_conjunction(reader);
}

static dipol_status parse_term(dpl_reader *reader) {
    bool strict = reader->source.format != DIPOL_FORMAT_DIPIOS, divides = false, numeric = true;
    uint32_t last;
    DPL_TRY(parse_signed(&last, reader));
    reader->factors[last].starts_term = true;
    for (;;) {
        numeric &= reader->factors[last].kind == DPL_FACTOR_NUMBER;
        bool juxtaposed = at_juxtaposition(reader);
        if (juxtaposed && strict)
            DPL_TRY(check_juxtaposition(reader, last, divides, numeric));
        divides = !juxtaposed && dpl_accept(reader, DPL_TOKEN_DIVIDE);
        if (!juxtaposed && !divides && !dpl_accept(reader, DPL_TOKEN_TIMES))
            return DIPOL_OK;
        DPL_TRY(parse_signed(&last, reader));
        if (juxtaposed && strict)
            DPL_TRY(check_not_label(reader, last));
        if (divides)
            reader->factors[last].divides = true;
    }
}

dipol_status dpl_parse_sum(uint32_t *group, dpl_reader *reader) {
    *group = push_factor(reader, DPL_FACTOR_GROUP, reader->token.start, 0);
    for (bool continues = true; continues;) {
        DPL_TRY(parse_term(reader));
        continues = dpl_token_is_sign(reader->token);
        if (continues && reader->token.starts_line && dpl_lines_separate(reader))
            DPL_TRY(dpl_sign_continues(&continues, reader));
    }
    close_group(reader, *group);
    return DIPOL_OK;
}

dipol_status dpl_parse_definition(dpl_reader *reader, size_t symbol) {
    size_t position = reader->token.start;
    uint32_t group;
    reader->deepest = 0;
    DPL_TRY(dpl_parse_sum(&group, reader));
    dpl_symbol *defined = &reader->symbols[symbol];
    if (defined->declared || defined->uses)
        return dpl_reject(reader, position, "'%s' is an unknown, so it cannot be given a value",
                          reader->names.names[symbol]);
    defined->defined = true;
    defined->definition = group;
    defined->definition_depth = reader->deepest + 1;
    return DIPOL_OK;
}
