/* Tells the formats apart by content, finds a title line, and hands the text to its format. */
#include "read/formats/formats.h"

enum { LONGEST_TITLE = 400, SHORTEST_WORD = 3 };

/* A line of names with commas between them, then a line with one integer, then more. */
static bool starts_msolve(const dpl_source *source, dpl_token token) {
    if (token.kind != DPL_TOKEN_NAME)
        return false;
    for (bool separated = true; separated && token.kind == DPL_TOKEN_NAME;) {
        token = dpl_token_after(source, token);
        if (token.kind == DPL_TOKEN_SEMICOLON && dpl_token_after(source, token).starts_line)
            return false;
        separated = dpl_token_is_separator(token);
        token = dpl_token_past_separators(source, token);
    }
    dpl_token next = dpl_token_past_separators(source, dpl_token_after(source, token));
    bool is_prefixed = token.kind == DPL_TOKEN_NUMBER && token.end > token.start + 2 &&
                       dpl_number_base(source->text + token.start) != 10;
    return token.starts_line && (is_prefixed || dpl_token_is_integer(source, token)) &&
           next.starts_line && next.kind != DPL_TOKEN_END;
}

/* A line with a positive count or two, and a semicolon somewhere below. */
static bool starts_phcpack(const dpl_source *source, dpl_token token) {
    const char *digits = source->text + token.start;
    if (!dpl_token_is_integer(source, token) || dpl_digits_read(&digits) == 0)
        return false;
    token = dpl_token_after(source, token);
    if (!token.starts_line && dpl_token_is_integer(source, token))
        token = dpl_token_after(source, token);
    if (!token.starts_line)
        return false;
    while (token.kind != DPL_TOKEN_END && token.kind != DPL_TOKEN_SEMICOLON)
        token = dpl_token_after(source, token);
    return token.kind == DPL_TOKEN_SEMICOLON;
}

/* As LaTeX's $(x + 1)^2 = 4$ does. */
static bool ends_in_dollar(const char *text) {
    const char *dollar = strrchr(text, '$');
    return dollar && !dollar[1 + strspn(dollar + 1, " \t\n.")];
}

/* "$(", or "R = D(" first, or "D = Q" and the like with "R = (" or "R = D(" soon after. */
static bool starts_dipios(const dpl_source *source, dpl_token token) {
    dpl_token second = dpl_token_after(source, token), third = dpl_token_after(source, second);
    if (token.value == '$' && token.kind == DPL_TOKEN_OTHER)
        return source->text[token.end + strspn(source->text + token.end, " \t\n")] == '(' &&
               !ends_in_dollar(source->text + token.end);
    if (!dpl_token_is_word(source, token, "d r opt") || !dpl_token_is_equals(second) ||
        third.kind != DPL_TOKEN_NAME)
        return false;
    for (; token.kind != DPL_TOKEN_END; token = dpl_token_after(source, token)) {
        dpl_token next = dpl_token_after(source, token);
        if (dpl_token_is_sign(token) && token.starts_line)
            return false;
        if (!dpl_token_is_word(source, token, "r") || !dpl_token_is_equals(next))
            continue;
        next = dpl_token_after(source, next);
        if (dpl_token_is_word(source, next, "d"))
            next = dpl_token_after(source, next);
        dpl_token name = dpl_token_after(source, next), after = dpl_token_after(source, name);
        return dpl_token_opens(next, '(') && name.kind == DPL_TOKEN_NAME &&
               (after.kind == DPL_TOKEN_COMMA || after.kind == DPL_TOKEN_CLOSE ||
                after.kind == DPL_TOKEN_NAME);
    }
    return false;
}

static dipol_format format_by_header(const dpl_source *source, dpl_token token) {
    if (starts_phcpack(source, token))
        return DIPOL_FORMAT_PHCPACK;
    if (starts_msolve(source, token))
        return DIPOL_FORMAT_MSOLVE;
    return starts_dipios(source, token) ? DIPOL_FORMAT_DIPIOS : DIPOL_FORMAT_PLAIN;
}

typedef dipol_status format_reader(dpl_parser *parser);

/* Singular, ASYS and code are known by one statement, which others may precede. */
static format_reader *reader_by_statement(const dpl_source *source, dpl_token token) {
    while (token.kind != DPL_TOKEN_END) {
        dpl_token next = dpl_token_after(source, token);
        if (dpl_token_is_word(source, token, "ring") && next.kind == DPL_TOKEN_NAME) {
            dpl_token third = dpl_token_after(source, next);
            if (dpl_token_is_equals(third) || third.kind == DPL_TOKEN_SEMICOLON)
                return dpl_parse_singular;
        }
        if (dpl_token_is_word(source, token, "groebner") && next.kind == DPL_TOKEN_OPEN)
            return dpl_parse_asys;
        if (dpl_looks_like_code(source, token))
            return dpl_parse_code;
        const char *rest = source->text + token.end;
        rest += token.kind == DPL_TOKEN_SEMICOLON ? 0 : strcspn(rest, "\n;$=#%");
        token =
            dpl_token_at(source, (size_t)(rest - source->text) + (*rest && strchr(";$=", *rest)));
    }
    return NULL;
}

/* Letters only, and at least three of them, or any that are not ASCII. */
static bool is_long_word(const dpl_source *source, dpl_token token) {
    const char *at = source->text + token.start, *end = source->text + token.end;
    size_t letters = 0;
    if (token.value == DPL_BAD_BYTE)
        return true;
    while (at < end && dpl_is_letter(dpl_utf8_read(&at)))
        letters++;
    return token.kind == DPL_TOKEN_NAME && letters >= SHORTEST_WORD;
}

static bool recurs(const dpl_source *source, dpl_token word, dpl_token token) {
    size_t length = word.end - word.start;
    for (; token.kind != DPL_TOKEN_END; token = dpl_token_after(source, token))
        if (token.kind == DPL_TOKEN_NAME && token.end - token.start == length &&
            memcmp(source->text + token.start, source->text + word.start, length) == 0)
            return true;
    return false;
}

/* "word: x, y" and "word: 7" are more likely misspelled declarations than titles. */
static bool looks_like_declaration(const dpl_source *source, dpl_token token) {
    token = dpl_token_after(source, token);
    bool is_list = token.kind == DPL_TOKEN_COLON;
    while (is_list) {
        token = dpl_token_after(source, token);
        if (token.starts_line || !dpl_token_starts_operand(token))
            return false;
        token = dpl_token_after(source, token);
        if (dpl_token_is_past_line(token))
            return true;
        is_list = token.kind == DPL_TOKEN_COMMA;
    }
    return false;
}

/* A title has a word that the rest does not use. Above a header that is enough; above bare
 * equations it must also lack the marks of a formula. */
static bool is_title(const dpl_source *source, dpl_token token, dpl_token below, bool has_header) {
    if (below.kind == DPL_TOKEN_END || strcspn(source->text + token.start, "\n") > LONGEST_TITLE ||
        dpl_is_declaration(source, token) || looks_like_declaration(source, token) ||
        dpl_looks_like_code(source, token) ||
        dpl_token_is_word(source, token, "assert on off load load_package lib option comment"))
        return false;
    dpl_token word = {0}, last = {0};
    bool formula = false, prose = false;
    for (; token.start < below.start; last = token, token = dpl_token_after(source, token)) {
        if (word.kind == DPL_TOKEN_END && is_long_word(source, token))
            word = token;
        bool spaced = token.start > last.end;
        prose |= spaced && is_long_word(source, last) && is_long_word(source, token);
        formula |= token.kind == DPL_TOKEN_PLUS || token.kind == DPL_TOKEN_TIMES ||
                   token.kind == DPL_TOKEN_POWER || token.kind == DPL_TOKEN_SUPERSCRIPT ||
                   token.kind == DPL_TOKEN_RELATION || token.kind == DPL_TOKEN_ASSIGN ||
                   (token.kind == DPL_TOKEN_OPEN && !spaced) || dpl_is_latex_command(source, token);
        formula |= !prose && token.kind == DPL_TOKEN_MINUS &&
                   (spaced || dpl_lower(source->text[word.start]) == source->text[word.start]);
    }
    if (word.kind == DPL_TOKEN_END || last.kind == DPL_TOKEN_SEMICOLON ||
        (!has_header && (formula || last.kind == DPL_TOKEN_COMMA)))
        return false;
    const dpl_word *function = dpl_word_find(source->text + word.start, word.end - word.start);
    if (!prose && function && !function->is_soft)
        return false;
    return (has_header && !formula) || !recurs(source, word, below);
}

/* Moves past a title, and returns the format of a header, if the text has one. */
static dipol_format read_head(dpl_parser *parser) {
    const dpl_source *source = &parser->source;
    dpl_token first = parser->token, below = dpl_token_next_line(source, first);
    dipol_format format = format_by_header(source, first);
    if (format != DIPOL_FORMAT_PLAIN)
        return format;
    dipol_format titled = format_by_header(source, below);
    bool has_header = titled != DIPOL_FORMAT_PLAIN || dpl_is_declaration(source, below);
    if (dpl_symbol_find(parser->tree, first) || !is_title(source, first, below, has_header))
        return format;
    size_t end = first.start + strcspn(source->text + first.start, "\n");
    dpl_set_title(parser->document, first.start, end);
    dpl_warn(parser, first.start, "this line is read as a title; a # before it would say so");
    dpl_seek(parser, end);
    return titled;
}

dipol_status dpl_parse_any_format(dipol_format *format, dpl_parser *parser) {
    static format_reader *const by_header[] = {[DIPOL_FORMAT_MSOLVE] = dpl_parse_msolve,
                                               [DIPOL_FORMAT_DIPIOS] = dpl_parse_dipios,
                                               [DIPOL_FORMAT_PHCPACK] = dpl_parse_phcpack};
    parser->document->remarks.switches = dpl_asys_default_switches();
    parser->tree->dialect = parser->source.dialect;
    *format = read_head(parser);
    format_reader *read = by_header[*format];
    if (!read)
        read = reader_by_statement(&parser->source, parser->token);
    if (!read)
        read = dpl_looks_like_latex(&parser->source, parser->token) ? dpl_parse_latex
                                                                    : dpl_parse_plain;
    if (read == dpl_parse_singular || read == dpl_parse_asys)
        *format = read == dpl_parse_asys ? DIPOL_FORMAT_ASYS : DIPOL_FORMAT_SINGULAR;
    return read(parser);
}
