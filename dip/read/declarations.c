/* Symbols, and the declarations of variables, parameters and the characteristic. */
#include "read/reader.h"

dipol_status dpl_symbol_named(size_t *symbol, dpl_reader *reader, const char *name, size_t length) {
    size_t known = reader->names.count;
    *symbol = dpl_name_table_add(&reader->names, name, length);
    if (*symbol < known)
        return DIPOL_OK;
    DPL_RESERVE(reader->symbols, reader->symbol_capacity, known + 1);
    reader->symbols[known] = (dpl_symbol){0};
    if (known == DPL_NAMES_MAX)
        return dpl_refuse(reader, reader->token.start,
                          "the limit of %d variables and other names is passed", DPL_NAMES_MAX);
    return DIPOL_OK;
}

static const dpl_text *spell(dpl_reader *reader, dpl_token token) {
    reader->spelling.length = 0;
    dpl_name_spell(&reader->spelling, reader->source.text + token.start,
                   reader->source.text + token.end);
    return &reader->spelling;
}

dipol_status dpl_symbol_here(size_t *symbol, dpl_reader *reader) {
    dpl_token token = reader->token;
    if (token.kind != DPL_TOKEN_NAME)
        return dpl_expected(reader, "a name");
    if (token.end - token.start > DPL_NAME_BYTES_MAX)
        return dpl_refuse(reader, token.start, "this name is past the limit of %d bytes",
                          DPL_NAME_BYTES_MAX);
    /* Most names are spelled as they stand. */
    *symbol = dpl_name_table_find(&reader->names, reader->source.text + token.start,
                                  token.end - token.start);
    if (*symbol != DPL_NO_NAME)
        return DIPOL_OK;
    const dpl_text *name = spell(reader, token);
    return dpl_symbol_named(symbol, reader, name->chars, name->length);
}

const dpl_symbol *dpl_symbol_find(dpl_reader *reader, dpl_token token) {
    if (token.kind != DPL_TOKEN_NAME || token.end - token.start > DPL_NAME_BYTES_MAX)
        return NULL;
    const dpl_text *name = spell(reader, token);
    size_t symbol = dpl_name_table_find(&reader->names, name->chars, name->length);
    return symbol == DPL_NO_NAME ? NULL : &reader->symbols[symbol];
}

void dpl_symbol_enlist(dpl_reader *reader, size_t symbol, dpl_role role) {
    dpl_role_list *list = &reader->lists[role];
    reader->symbols[symbol].role = role;
    reader->symbols[symbol].index = list->count;
    DPL_RESERVE(list->symbols, list->capacity, list->count + 1);
    list->symbols[list->count++] = symbol;
}

static dipol_status declare(dpl_reader *reader, size_t symbol, dpl_role role, size_t position) {
    dpl_role held = reader->symbols[symbol].role;
    if (reader->lists[role].imposed || reader->lists[held].imposed)
        return DIPOL_OK;
    if (held != DPL_ROLE_NONE)
        return dpl_reject(reader, position, "'%s' is declared %s", reader->names.names[symbol],
                          held == role ? "twice" : "both as a variable and as a parameter");
    dpl_symbol_enlist(reader, symbol, role);
    reader->symbols[symbol].declared = true;
    return DIPOL_OK;
}

static dipol_status parse_bound(uint64_t *bound, dpl_reader *reader) {
    const char *digits = reader->source.text + reader->token.start;
    if (!dpl_token_is_integer(&reader->source, reader->token))
        return dpl_expected(reader, "a whole number");
    *bound = dpl_digits_read(&digits);
    dpl_advance(reader);
    return DIPOL_OK;
}

static dipol_status parse_range(dpl_reader *reader, dpl_role role) {
    dpl_token stem = reader->token, open = dpl_peek(reader);
    uint64_t first = 0, last = 0;
    dpl_seek(reader, open.end);
    DPL_TRY(parse_bound(&first, reader));
    DPL_TRY(dpl_expect(reader, DPL_TOKEN_RANGE, "'..'"));
    DPL_TRY(parse_bound(&last, reader));
    for (uint64_t index = first;; index += first < last ? 1 : (uint64_t)-1) {
        size_t symbol;
        spell(reader, stem);
        dpl_text_format(&reader->spelling, open.value == '(' ? "(%llu)" : "[%llu]",
                        (unsigned long long)index);
        DPL_TRY(dpl_symbol_named(&symbol, reader, reader->spelling.chars, reader->spelling.length));
        DPL_TRY(declare(reader, symbol, role, stem.start));
        if (index == last)
            return dpl_expect_closing(reader, open);
    }
}

dipol_status dpl_parse_declared_name(dpl_reader *reader, dpl_role role) {
    dpl_token name = reader->token, next = dpl_peek(reader);
    size_t symbol;
    DPL_TRY(dpl_symbol_here(&symbol, reader));
    reader->lists[role].declared = true;
    if (next.kind == DPL_TOKEN_OPEN && next.start == name.end)
        return parse_range(reader, role);
    dpl_advance(reader);
    return declare(reader, symbol, role, name.start);
}

/* Whether only new names stand from the current token to the end of its line. */
static bool line_continues_names(dpl_reader *reader) {
    dpl_token token = reader->token;
    do {
        const dpl_symbol *symbol = dpl_symbol_find(reader, token);
        if (token.kind == DPL_TOKEN_NAME ? symbol != NULL : !dpl_token_is_separator(token))
            return false;
        token = dpl_token_after(&reader->source, token);
    } while (!dpl_token_is_past_line(token) && token.kind != DPL_TOKEN_SEMICOLON);
    return true;
}

static dipol_status parse_bracketed_names(dpl_reader *reader, dpl_role role) {
    dpl_token open = reader->token;
    dpl_advance(reader);
    while (reader->token.kind != DPL_TOKEN_CLOSE && reader->token.kind != DPL_TOKEN_END)
        if (!dpl_accept(reader, DPL_TOKEN_COMMA))
            DPL_TRY(dpl_parse_declared_name(reader, role));
    return dpl_expect_closing(reader, open);
}

dipol_status dpl_parse_names(dpl_reader *reader, dpl_role role) {
    if (reader->token.kind == DPL_TOKEN_OPEN)
        return parse_bracketed_names(reader, role);
    for (bool first = true; reader->token.kind != DPL_TOKEN_END; first = false) {
        dpl_token previous = reader->previous;
        bool may_go_on = first || dpl_token_is_separator(previous);
        bool at_break = reader->token.starts_line ? previous.kind != DPL_TOKEN_END
                                                  : previous.kind == DPL_TOKEN_SEMICOLON;
        if (at_break && !(may_go_on && line_continues_names(reader)))
            break;
        if (dpl_is_declaration(&reader->source, reader->token))
            break;
        if (dpl_token_is_separator(reader->token))
            dpl_advance(reader);
        else
            DPL_TRY(dpl_parse_declared_name(reader, role));
    }
    return DIPOL_OK;
}

dipol_status dpl_set_characteristic(dpl_reader *reader, const fmpz_t value, size_t position) {
    if (reader->field_imposed)
        return DIPOL_OK;
    if (reader->field)
        return dpl_reject(reader, position, "the characteristic is declared twice");
    if (fmpz_is_zero(value)) {
        reader->field = dipol_domain_new_rationals();
        return DIPOL_OK;
    }
    DPL_LOCAL(mpz, prime);
    fmpz_get_mpz(prime, value);
    if (dipol_domain_new_prime_field(&reader->field, prime, reader->context) != DIPOL_OK)
        return dpl_reject(reader, position, "%s", dipol_context_message(reader->context));
    return DIPOL_OK;
}

/* The number ends at its line's end, at a separator, or at a remark in parentheses. */
static size_t characteristic_end(const dpl_reader *reader) {
    dpl_token last = reader->token;
    for (size_t depth = 0;;) {
        depth += last.kind == DPL_TOKEN_OPEN;
        depth -= depth && last.kind == DPL_TOKEN_CLOSE;
        dpl_token next = dpl_token_after(&reader->source, last);
        bool complete = last.kind == DPL_TOKEN_NUMBER || last.kind == DPL_TOKEN_CLOSE;
        if (dpl_token_is_past_line(next) ||
            (!depth && complete && next.kind != DPL_TOKEN_NUMBER && dpl_token_starts_operand(next)))
            return last.end;
        last = next;
    }
}

dipol_status dpl_parse_characteristic(dpl_reader *reader) {
    dpl_token first = reader->token;
    if (first.kind != DPL_TOKEN_NUMBER && first.kind != DPL_TOKEN_OPEN)
        return dpl_expected(reader, "the characteristic, 0 or a prime");
    /* The text is cut for a moment, so that a first equation "-x + 1" is not subtracted. */
    char *end = reader->decoded.chars + characteristic_end(reader), held = *end;
    uint32_t group = 0;
    *end = '\0';
    dipol_status status = dpl_parse_sum(&group, reader);
    *end = held;
    DPL_TRY(status);
    reader->token = dpl_token_after(&reader->source, reader->previous);
    DPL_LOCAL(fmpq, value);
    DPL_TRY(dpl_take_constant(value, reader, group, "the characteristic"));
    if (!fmpz_is_one(fmpq_denref(value)))
        return dpl_reject(reader, first.start, "the characteristic must be 0 or a prime");
    return dpl_set_characteristic(reader, fmpq_numref(value), first.start);
}
