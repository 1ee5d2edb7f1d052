/* Singular reads 3x2y, 2/3 and 2/3x as one token each, which binds tighter than any operator. Where
 * that gives what few would expect, the text is refused. */
#include "read/syntax/parser.h"

static size_t declared_letter(const dpl_tree *tree, const char *letter) {
    size_t symbol = dpl_name_table_find(&tree->names, letter, 1);
    return symbol != DPL_NO_NAME && tree->symbols[symbol].declared ? symbol : DPL_NO_NAME;
}

/* Whether the name has only declared letters and their exponents. */
static bool spells_monomial(const dpl_parser *parser, dpl_token name) {
    const char *text = parser->source.text;
    for (size_t at = name.start; at < name.end; at++)
        if (!dpl_is_digit(text[at]) && declared_letter(parser->tree, text + at) == DPL_NO_NAME)
            return false;
    return name.kind == DPL_TOKEN_NAME;
}

static size_t digits_end(const char *text, size_t at) {
    return at + strspn(text + at, "0123456789");
}

static void push_coefficient(dpl_parser *parser, size_t start, size_t end) {
    dpl_tree *tree = parser->tree;
    size_t slash = digits_end(parser->source.text, start);
    dpl_push_factor(tree, DPL_FACTOR_NUMBER, start, slash - start);
    if (slash < end) {
        uint32_t bottom = dpl_push_factor(tree, DPL_FACTOR_NUMBER, slash + 1, end - slash - 1);
        tree->factors[bottom].divides = true;
    }
}

static void push_letters(dpl_parser *parser, dpl_token name) {
    dpl_tree *tree = parser->tree;
    const char *text = parser->source.text, *at = text + name.start;
    while (at < text + name.end) {
        uint32_t letter =
            dpl_push_factor(tree, DPL_FACTOR_NAME, (size_t)(at - text), declared_letter(tree, at));
        uint64_t exponent = dpl_is_digit(*++at) ? dpl_digits_read(&at) : 1;
        tree->factors[letter].exponent = (int32_t)DPL_MIN(exponent, INT32_MAX);
    }
}

static dipol_status check_neighbours(const dpl_parser *parser, dpl_token before, uint32_t group) {
    const dpl_factor *factor = &parser->tree->factors[group];
    if (factor->value == 1)
        return DIPOL_OK;
    if (dpl_token_is_power(parser->token))
        return dpl_reject(parser, parser->token.start,
                          "a power of a monomial or a fraction is ambiguous, as Singular reads "
                          "2x^3 as (2*x)^3 and 2/3^2 as (2/3)^2; write '*' or parentheses");
    if (before.kind == DPL_TOKEN_DIVIDE && factor[1].kind == DPL_FACTOR_NUMBER)
        return dpl_reject(parser, factor->position,
                          "this is ambiguous, as Singular reads x/2/3 as x/(2/3) and x/2a as "
                          "x/(2*a); write parentheses");
    return DIPOL_OK;
}

/* Where the integer or fraction at the current token ends. */
static size_t coefficient_end(const dpl_parser *parser) {
    const char *text = parser->source.text;
    size_t end = digits_end(text, parser->token.start);
    bool is_fraction = end > parser->token.start && text[end] == '/' && dpl_is_digit(text[end + 1]);
    return is_fraction ? digits_end(text, end + 1) : end;
}

dipol_status dpl_parse_monomial(bool *found, dpl_parser *parser) {
    const char *text = parser->source.text;
    dpl_token before = parser->previous;
    size_t start = parser->token.start, end = coefficient_end(parser);
    dpl_token name = dpl_token_at(&parser->source, end);
    bool has_letters = name.start == end && spells_monomial(parser, name);
    bool taken = has_letters && dpl_name_is_taken(parser->tree, name);
    if (taken && end > start && name.end - name.start > 1)
        return dpl_reject(parser, start,
                          "this is ambiguous, as Singular reads '%.*s' after a number letter by "
                          "letter, and not as the declared name; write '*'",
                          DPL_QUOTE(parser, name));
    size_t last_number = end;
    while (last_number > start && dpl_is_digit(text[last_number - 1]))
        last_number--;
    bool is_fraction = last_number > start && dpl_token_at(&parser->source, last_number).end == end;
    *found = has_letters ? end > start || !taken : is_fraction;
    if (!*found)
        return DIPOL_OK;
    uint32_t group = dpl_push_factor(parser->tree, DPL_FACTOR_GROUP, start, 0);
    if (end > start)
        push_coefficient(parser, start, end);
    if (has_letters)
        push_letters(parser, name);
    dpl_close_factor(parser->tree, group);
    parser->tree->factors[group].is_value = true;
    parser->token.end = has_letters ? name.end : (uint32_t)end;
    dpl_advance(parser);
    return check_neighbours(parser, before, group);
}
