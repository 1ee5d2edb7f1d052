/* The plain format, and the two that only put a header before the polynomials: msolve's and
 * PHCpack's. */
#include "read/reader.h"

#define VARIABLE_WORDS "variables variable vars unknowns"
#define PARAMETER_WORDS "parameters parameter params"
#define CHARACTERISTIC_WORDS "characteristic char"

bool dpl_is_declaration(const dpl_source *source, dpl_token token) {
    if (token.kind != DPL_TOKEN_NAME || source->format != DIPOL_FORMAT_PLAIN)
        return false;
    dpl_token next = dpl_token_after(source, token);
    /* "characteristic = 7" must not become an equation in a variable of that name. */
    if (dpl_token_is_equals(next) || dpl_token_starts_operand(next))
        return !next.starts_line &&
               dpl_token_is_word(source, token, "variables parameters characteristic");
    return next.kind == DPL_TOKEN_COLON &&
           dpl_token_is_word(source, token,
                             VARIABLE_WORDS " " PARAMETER_WORDS " " CHARACTERISTIC_WORDS
                                            " title equations polynomials");
}

static dipol_status parse_declaration(dpl_reader *reader) {
    const dpl_source *source = &reader->source;
    dpl_token keyword = reader->token;
    dpl_advance(reader);
    if (!dpl_token_starts_operand(reader->token))
        dpl_advance(reader);
    if (dpl_token_is_word(source, keyword, "title")) {
        size_t start = reader->previous.end, end = start + strcspn(source->text + start, "\n");
        dpl_set_title(reader, start, end);
        dpl_seek(reader, end);
        return DIPOL_OK;
    }
    if (dpl_token_is_word(source, keyword, VARIABLE_WORDS))
        return dpl_parse_names(reader, DPL_ROLE_VARIABLE);
    if (dpl_token_is_word(source, keyword, PARAMETER_WORDS)) {
        /* An empty list of parameters must not take a first equation "x" for its names. */
        bool empty = reader->token.starts_line && reader->token.kind == DPL_TOKEN_NAME &&
                     !reader->lists[DPL_ROLE_VARIABLE].declared;
        return empty ? DIPOL_OK : dpl_parse_names(reader, DPL_ROLE_PARAMETER);
    }
    if (!dpl_token_is_word(source, keyword, CHARACTERISTIC_WORDS))
        return DIPOL_OK;
    DPL_TRY(dpl_parse_characteristic(reader));
    bool ended = dpl_token_is_past_line(reader->token) || dpl_token_is_separator(reader->token);
    return ended ? DIPOL_OK : dpl_expected(reader, "the end of the line");
}

static dipol_status reject_rest(const dpl_reader *reader) {
    if (reader->token.kind == DPL_TOKEN_CLOSE)
        return dpl_reject(reader, reader->token.start, "this '%.*s' closes nothing",
                          DPL_QUOTE(reader, reader->token));
    return reader->token.kind == DPL_TOKEN_END ? DIPOL_OK : dpl_expected(reader, "an equation");
}

dipol_status dpl_parse_plain(dpl_reader *reader) {
    while (reader->token.kind != DPL_TOKEN_END && reader->token.kind != DPL_TOKEN_CLOSE)
        if (dpl_token_is_separator(reader->token))
            dpl_advance(reader);
        else if (dpl_is_declaration(&reader->source, reader->token))
            DPL_TRY(parse_declaration(reader));
        else
            DPL_TRY(dpl_parse_list(reader));
    return reject_rest(reader);
}

dipol_status dpl_parse_msolve(dpl_reader *reader) {
    while (reader->token.kind != DPL_TOKEN_NUMBER)
        if (dpl_token_is_separator(reader->token))
            dpl_advance(reader);
        else
            DPL_TRY(dpl_parse_declared_name(reader, DPL_ROLE_VARIABLE));
    DPL_TRY(dpl_parse_characteristic(reader));
    DPL_TRY(dpl_parse_list(reader));
    return reject_rest(reader);
}

static uint64_t take_count(dpl_reader *reader) {
    const char *digits = reader->source.text + reader->token.start;
    dpl_advance(reader);
    return dpl_digits_read(&digits);
}

/* Whether the text after the counted polynomials starts with one more. */
static bool another_polynomial_follows(const dpl_reader *reader) {
    dpl_token token = reader->token;
    while (token.kind >= DPL_TOKEN_NUMBER && token.kind <= DPL_TOKEN_CLOSE)
        token = dpl_token_after(&reader->source, token);
    return token.kind == DPL_TOKEN_SEMICOLON && token.start > reader->token.start;
}

dipol_status dpl_parse_phcpack(dpl_reader *reader) {
    size_t position = reader->token.start;
    uint64_t count = take_count(reader), unknowns = 0;
    if (!reader->token.starts_line)
        unknowns = take_count(reader);
    for (uint64_t i = 0; i < count; i++) {
        if (reader->token.kind == DPL_TOKEN_END)
            return dpl_reject(reader, position,
                              "this count of a PHCpack file promises %llu polynomials, but there "
                              "are %llu",
                              (unsigned long long)count, (unsigned long long)i);
        DPL_TRY(dpl_parse_equation(reader));
        if (reader->token.kind != DPL_TOKEN_END)
            DPL_TRY(dpl_expect(reader, DPL_TOKEN_SEMICOLON, "';' after a PHCpack polynomial"));
    }
    if (another_polynomial_follows(reader))
        dpl_warn(reader, reader->token.start,
                 "this is not read, because the first line counts only %llu polynomials",
                 (unsigned long long)count);
    if (unknowns && unknowns != reader->names.count)
        dpl_warn(reader, position, "the first line counts %llu variables, but there are %zu",
                 (unsigned long long)unknowns, reader->names.count);
    return DIPOL_OK;
}
