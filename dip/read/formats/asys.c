/* A Reduce session that calls ASYS (Gerdt, Zharkov and Khutornoy, 1992 and 1993):
 *
 *     load asys;  on scale, setgb;  polys := {...};  groebner(polys, {x, y});
 */
#include "read/formats/formats.h"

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

static dipol_status parse_switches(dpl_parser *parser) {
    bool on = dpl_at_word(parser, "on");
    do {
        dpl_advance(parser);
        dpl_token name = parser->token;
        unsigned bit = dpl_asys_switch(parser->source.text + name.start, name.end - name.start);
        /* Reduce's own switches for its output change no result. */
        if (!bit && !dpl_at_word(parser, "time nat echo msg list output comp"))
            return dpl_expected(parser, "one of the switches lexord, setord, setdim, setgb, scale, "
                                        "scaletest, unibas, sugar and ringz");
        parser->document->remarks.switches =
            (parser->document->remarks.switches & ~bit) | (on ? bit : 0);
        dpl_advance(parser);
    } while (parser->token.kind == DPL_TOKEN_COMMA);
    return DIPOL_OK;
}

static dipol_status parse_assignment(named_lists *lists, dpl_parser *parser) {
    dpl_token name = parser->token;
    size_t symbol;
    DPL_TRY(dpl_symbol_here(&symbol, parser));
    dpl_seek(parser, dpl_peek(parser).end);
    if (!dpl_token_opens(parser->token, '{')) {
        /* A list is parsed late, so it would see this value and not the one it was given. */
        if (lists->count && parser->tree->symbols[symbol].binding.kind)
            return dpl_reject(parser, name.start,
                              "'%.*s' is redefined after a list that may use it",
                              DPL_QUOTE(parser, name));
        return dpl_parse_definition(parser, symbol);
    }
    if (lists->count == LISTS_MAX)
        return dpl_refuse(parser, name.start, "the limit of %d named lists is passed", LISTS_MAX);
    dpl_token open = parser->token;
    lists->names[lists->count] = name;
    lists->brackets[lists->count++] = open;
    parser->token = dpl_enclosure_at(&parser->source, open).close;
    return dpl_expect_closing(parser, open);
}

static bool same_word(const char *text, dpl_token a, dpl_token b) {
    size_t length = a.end - a.start, same = 0;
    while (length == b.end - b.start && same < length &&
           dpl_lower(text[a.start + same]) == dpl_lower(text[b.start + same]))
        same++;
    return same == length;
}

static dipol_status parse_variables(dpl_parser *parser) {
    return dpl_parse_names(parser, DPL_ROLE_VARIABLE);
}

/* An argument is a list in braces, or the name of an earlier one. */
static dipol_status parse_argument(const named_lists *lists, dipol_status (*parse)(dpl_parser *),
                                   dpl_parser *parser) {
    dpl_token argument = parser->token;
    if (argument.kind == DPL_TOKEN_OPEN)
        return parse(parser);
    for (size_t i = lists->count; argument.kind == DPL_TOKEN_NAME && i--;)
        if (same_word(parser->source.text, lists->names[i], argument)) {
            dpl_seek(parser, lists->brackets[i].start);
            DPL_TRY(parse(parser));
            dpl_seek(parser, argument.end);
            return DIPOL_OK;
        }
    return dpl_expected(parser, "a list in braces, or the name of one");
}

static dipol_status parse_call(const named_lists *lists, dpl_parser *parser) {
    dpl_advance(parser);
    dpl_token open = parser->token;
    if (!dpl_token_opens(open, '('))
        return parse_argument(lists, dpl_parse_bracketed_equations, parser);
    dpl_advance(parser);
    DPL_TRY(parse_argument(lists, dpl_parse_bracketed_equations, parser));
    if (dpl_accept(parser, DPL_TOKEN_COMMA))
        DPL_TRY(parse_argument(lists, parse_variables, parser));
    return dpl_expect_closing(parser, open);
}

static void skip_statement(dpl_parser *parser) {
    const char *rest = parser->source.text + parser->token.end;
    dpl_seek(parser, parser->token.end + strcspn(rest, ";$"));
}

static dipol_status parse_preparation(named_lists *lists, dpl_parser *parser) {
    dpl_token next = dpl_peek(parser);
    if (parser->token.kind == DPL_TOKEN_NAME && next.kind == DPL_TOKEN_ASSIGN)
        return parse_assignment(lists, parser);
    if (dpl_at_word(parser, "on off"))
        return parse_switches(parser);
    if (dpl_at_word(parser, "lisp") && dpl_token_is_word(&parser->source, next, "defsw"))
        parser->document->remarks.switches = dpl_asys_default_switches();
    else if (!dpl_at_word(parser, "load load_package comment operator showtime"))
        return dpl_expected(parser, "on, off, an assignment or the call groebner({...}, {...})");
    skip_statement(parser);
    return DIPOL_OK;
}

/* Moves to the call if it is next, also as in "basis := groebner(...)". */
static bool reach_call(dpl_parser *parser) {
    dpl_token next = dpl_peek(parser);
    if (next.kind == DPL_TOKEN_ASSIGN &&
        dpl_token_is_word(&parser->source, dpl_token_after(&parser->source, next), "groebner"))
        dpl_seek(parser, next.end);
    return dpl_at_word(parser, "groebner");
}

dipol_status dpl_parse_asys(dpl_parser *parser) {
    named_lists lists = {0};
    dpl_set_dialect(parser, (dpl_dialect){.ignores_case = true,
                                          .left_towers = true,
                                          .reduce_marks = true,
                                          .infers_parameters = true});
    while (!reach_call(parser)) {
        if (dpl_accept(parser, DPL_TOKEN_SEMICOLON))
            continue;
        DPL_TRY(parse_preparation(&lists, parser));
        if (!parser->token.starts_line)
            DPL_TRY(dpl_expect(parser, DPL_TOKEN_SEMICOLON, "';'"));
    }
    DPL_TRY(parse_call(&lists, parser));
    parser->document->remarks.order =
        parser->document->remarks.switches & switch_named("lexord") ? DIPOL_LEX : DIPOL_GREVLEX;
    if (!dpl_token_is_past_line(parser->token))
        DPL_TRY(dpl_expect(parser, DPL_TOKEN_SEMICOLON, "';'"));
    while (dpl_token_is_separator(parser->token) || dpl_at_word(parser, "end bye quit showtime"))
        dpl_advance(parser);
    if (parser->token.kind != DPL_TOKEN_END)
        dpl_warn(parser, parser->token.start,
                 "what follows the first call of groebner is not read");
    return DIPOL_OK;
}
