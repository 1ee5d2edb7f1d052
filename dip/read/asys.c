/* A Reduce session that calls ASYS (Gerdt, Zharkov and Khutornoy, 1992 and 1993):
 *
 *     load asys;  on scale, setgb;  polys := {...};  groebner(polys, {x, y});
 */
#include "read/reader.h"

enum { LISTS_MAX = 64 };

/* The first paper spells one switch differently. */
static const char *const switch_names[] = {"lexord", "sugar", "setord",
                                           "setdim", "setgb", "scale",
                                           "unibas", "ringz", "scaletest scaletst"};

/* A list may hold polynomials or variables, so it is parsed only when the call shows which. */
typedef struct {
    dpl_token names[LISTS_MAX], brackets[LISTS_MAX];
    size_t count;
} named_lists;

unsigned dpl_asys_switch(const char *word, size_t length) {
    for (size_t i = 0; i < DPL_LENGTH(switch_names); i++)
        if (dpl_word_is_among(word, length, switch_names[i]))
            return 1U << i;
    return 0;
}

static unsigned switch_named(const char *name) {
    return dpl_asys_switch(name, strlen(name));
}

unsigned dpl_asys_default_switches(void) {
    return switch_named("lexord") | switch_named("sugar");
}

static dipol_status parse_switches(dpl_reader *reader) {
    bool on = dpl_at_word(reader, "on");
    do {
        dpl_advance(reader);
        dpl_token name = reader->token;
        unsigned bit = dpl_asys_switch(reader->source.text + name.start, name.end - name.start);
        /* Reduce's own switches for its output change no result. */
        if (!bit && !dpl_at_word(reader, "time nat echo msg list output comp"))
            return dpl_expected(reader, "one of the switches lexord, setord, setdim, setgb, scale, "
                                        "scaletest, unibas, sugar and ringz");
        reader->remarks.switches = (reader->remarks.switches & ~bit) | (on ? bit : 0);
        dpl_advance(reader);
    } while (reader->token.kind == DPL_TOKEN_COMMA);
    return DIPOL_OK;
}

static dipol_status parse_assignment(named_lists *lists, dpl_reader *reader) {
    dpl_token name = reader->token;
    size_t symbol;
    DPL_TRY(dpl_symbol_here(&symbol, reader));
    dpl_seek(reader, dpl_peek(reader).end);
    if (!dpl_token_opens(reader->token, '{')) {
        /* A list is parsed late, so it would see this value and not the one it was given. */
        if (lists->count && reader->symbols[symbol].defined)
            return dpl_reject(reader, name.start,
                              "'%.*s' is redefined after a list that may use it",
                              DPL_QUOTE(reader, name));
        return dpl_parse_definition(reader, symbol);
    }
    if (lists->count == LISTS_MAX)
        return dpl_refuse(reader, name.start, "the limit of %d named lists is passed", LISTS_MAX);
    bool has_comma;
    dpl_token open = reader->token;
    lists->names[lists->count] = name;
    lists->brackets[lists->count++] = open;
    reader->token = dpl_token_closing(&reader->source, open, &has_comma);
    return dpl_expect_closing(reader, open);
}

static bool same_word(const char *text, dpl_token a, dpl_token b) {
    size_t length = a.end - a.start, same = 0;
    while (length == b.end - b.start && same < length &&
           dpl_lower(text[a.start + same]) == dpl_lower(text[b.start + same]))
        same++;
    return same == length;
}

static dipol_status parse_variables(dpl_reader *reader) {
    return dpl_parse_names(reader, DPL_ROLE_VARIABLE);
}

/* An argument is a list in braces, or the name of an earlier one. */
static dipol_status parse_argument(const named_lists *lists, dipol_status (*parse)(dpl_reader *),
                                   dpl_reader *reader) {
    dpl_token argument = reader->token;
    if (argument.kind == DPL_TOKEN_OPEN)
        return parse(reader);
    for (size_t i = lists->count; argument.kind == DPL_TOKEN_NAME && i--;)
        if (same_word(reader->source.text, lists->names[i], argument)) {
            dpl_seek(reader, lists->brackets[i].start);
            DPL_TRY(parse(reader));
            dpl_seek(reader, argument.end);
            return DIPOL_OK;
        }
    return dpl_expected(reader, "a list in braces, or the name of one");
}

static dipol_status parse_call(const named_lists *lists, dpl_reader *reader) {
    dpl_advance(reader);
    dpl_token open = reader->token;
    if (!dpl_token_opens(open, '('))
        return parse_argument(lists, dpl_parse_bracketed_equations, reader);
    dpl_advance(reader);
    DPL_TRY(parse_argument(lists, dpl_parse_bracketed_equations, reader));
    if (dpl_accept(reader, DPL_TOKEN_COMMA))
        DPL_TRY(parse_argument(lists, parse_variables, reader));
    return dpl_expect_closing(reader, open);
}

static void skip_statement(dpl_reader *reader) {
    const char *rest = reader->source.text + reader->token.end;
    dpl_seek(reader, reader->token.end + strcspn(rest, ";$"));
}

static dipol_status parse_preparation(named_lists *lists, dpl_reader *reader) {
    dpl_token next = dpl_peek(reader);
    if (reader->token.kind == DPL_TOKEN_NAME && next.kind == DPL_TOKEN_ASSIGN)
        return parse_assignment(lists, reader);
    if (dpl_at_word(reader, "on off"))
        return parse_switches(reader);
    if (dpl_at_word(reader, "lisp") && dpl_token_is_word(&reader->source, next, "defsw"))
        reader->remarks.switches = dpl_asys_default_switches();
    else if (!dpl_at_word(reader, "load load_package comment operator showtime"))
        return dpl_expected(reader, "on, off, an assignment or the call groebner({...}, {...})");
    skip_statement(reader);
    return DIPOL_OK;
}

/* Moves to the call if it is next, also as in "basis := groebner(...)". */
static bool reach_call(dpl_reader *reader) {
    dpl_token next = dpl_peek(reader);
    if (next.kind == DPL_TOKEN_ASSIGN &&
        dpl_token_is_word(&reader->source, dpl_token_after(&reader->source, next), "groebner"))
        dpl_seek(reader, next.end);
    return dpl_at_word(reader, "groebner");
}

dipol_status dpl_parse_asys(dpl_reader *reader) {
    named_lists lists = {0};
    while (!reach_call(reader)) {
        if (dpl_accept(reader, DPL_TOKEN_SEMICOLON))
            continue;
        DPL_TRY(parse_preparation(&lists, reader));
        if (!reader->token.starts_line)
            DPL_TRY(dpl_expect(reader, DPL_TOKEN_SEMICOLON, "';'"));
    }
    DPL_TRY(parse_call(&lists, reader));
    reader->remarks.order =
        reader->remarks.switches & switch_named("lexord") ? DIPOL_LEX : DIPOL_GREVLEX;
    if (!dpl_token_is_past_line(reader->token))
        DPL_TRY(dpl_expect(reader, DPL_TOKEN_SEMICOLON, "';'"));
    while (dpl_token_is_separator(reader->token) || dpl_at_word(reader, "end bye quit showtime"))
        dpl_advance(reader);
    if (reader->token.kind != DPL_TOKEN_END)
        dpl_warn(reader, reader->token.start,
                 "what follows the first call of groebner is not read");
    return DIPOL_OK;
}
