/* The grammar of an expression, by recursive descent:
 *
 *     sum      = term {sign term}
 *     term     = signed {["*" | "/"] signed}
 *     signed   = {sign} operand ["°" | power]
 *     power    = superscript | "^" signed, of rational value
 *     operand  = number | name | "(" sum ")" | "|" sum "|" | call
 *     call     = function [power] ("(" sum {"," sum} ")" | [number] signed)
 *              | ("√" | "\sqrt" ["[" sum "]"]) operand | "\frac" operand operand
 */
#include "read/syntax/parser.h"

enum { FACTORS_BETWEEN_POLLS = 4096 };

static dipol_status parse_operand(dpl_parser *parser);
static dipol_status parse_signed(uint32_t *factor, dpl_parser *parser);

static uint32_t open_group(dpl_parser *parser) {
    return dpl_push_factor(parser->tree, DPL_FACTOR_GROUP, parser->token.start, 0);
}

static dipol_status descend(dpl_parser *parser) {
    return dpl_reach_depth(parser, ++parser->depth);
}

/* Reads the sums in a pair of brackets or bars; more than one only if `count` is not NULL. */
static dipol_status parse_enclosed(size_t *count, dpl_parser *parser) {
    dpl_token open = parser->token;
    bool in_bars = parser->in_bars;
    uint32_t group = 0;
    DPL_TRY(descend(parser));
    parser->in_bars = open.kind == DPL_TOKEN_BAR;
    do {
        dpl_advance(parser);
        DPL_TRY(dpl_parse_sum(&group, parser));
    } while (count && ++*count && parser->token.kind == DPL_TOKEN_COMMA);
    if (!count)
        parser->tree->factors[group].position = open.start;
    parser->in_bars = in_bars;
    parser->depth--;
    return dpl_expect_closing(parser, open);
}

/* Singular and Reduce take a^b^c as (a^b)^c, and mathematics does not. */
static dipol_status check_tower(const dpl_parser *parser, bool is_tower, size_t position) {
    if (is_tower && parser->source.dialect.left_towers)
        return dpl_reject(parser, position,
                          "a^b^c is ambiguous in this format; write (a^b)^c or a^(b^c)");
    return DIPOL_OK;
}

static dipol_status parse_exponent(fmpq_t exponent, dpl_parser *parser) {
    if (!dpl_accept(parser, DPL_TOKEN_POWER))
        return dpl_parse_superscript(exponent, parser);
    dpl_token first = parser->token, next = dpl_peek(parser);
    const char *digits = parser->source.text + first.start;
    DPL_TRY(check_tower(parser, next.kind == DPL_TOKEN_POWER, next.start));
    if (dpl_token_is_integer(&parser->source, first) && !dpl_token_is_power(next)) {
        fmpq_set_si(exponent, (slong)dpl_digits_read(&digits), 1);
        parser->previous = first;
        parser->token = next;
        if (fmpq_is_one(exponent) && next.kind == DPL_TOKEN_DIVIDE)
            dpl_warn(parser, first.start, "x^1/n is read as x/n, not as the root x^(1/n)");
        return DIPOL_OK;
    }
    uint32_t group = open_group(parser), factor;
    DPL_TRY(descend(parser));
    DPL_TRY(parse_signed(&factor, parser));
    parser->depth--;
    dpl_close_factor(parser->tree, group);
    DPL_TRY(check_tower(parser, parser->tree->factors[factor].exponent != 1, first.start));
    if (parser->source.dialect.has_monomials)
        DPL_TRY(dpl_check_machine_arithmetic(parser->tree, group));
    return dpl_take_constant(exponent, parser->tree, group, "an exponent");
}

/* The 2 of √2, and each part of \frac{1}{2}, as a group. */
static dipol_status parse_short_argument(dpl_parser *parser) {
    uint32_t group = open_group(parser);
    DPL_TRY(descend(parser));
    dpl_cut_latex_argument(parser);
    DPL_TRY(parse_operand(parser));
    parser->depth--;
    dpl_close_factor(parser->tree, group);
    return DIPOL_OK;
}

/* The 2x of sin 2x, as a group. */
static dipol_status parse_bare_argument(dpl_parser *parser) {
    uint32_t group = open_group(parser), factor;
    bool numeric = parser->token.kind == DPL_TOKEN_NUMBER;
    DPL_TRY(descend(parser));
    DPL_TRY(parse_signed(&factor, parser));
    if (numeric && parser->token.kind == DPL_TOKEN_NAME && !parser->token.starts_line &&
        parser->previous.kind == DPL_TOKEN_NUMBER)
        DPL_TRY(parse_signed(&factor, parser));
    parser->depth--;
    dpl_close_factor(parser->tree, group);
    return dpl_check_bare_argument_ends(parser, false);
}

/* A root sign, with an index of its own or one in brackets after it. */
static dipol_status parse_radical(dpl_parser *parser, dpl_token sign, uint32_t index) {
    uint32_t base = (uint32_t)parser->tree->factor_count;
    DPL_LOCAL(fmpq, exponent);
    fmpq_set_si(exponent, index, 1);
    if (sign.kind == DPL_TOKEN_NAME && dpl_token_opens(parser->token, '[')) {
        DPL_TRY(parse_enclosed(NULL, parser));
        DPL_TRY(dpl_take_constant(exponent, parser->tree, base, "the index of a root"));
    }
    if (fmpq_sgn(exponent) <= 0)
        return dpl_reject(parser, sign.start, "the index of a root must be positive");
    bool bare = parser->token.kind != DPL_TOKEN_OPEN;
    DPL_TRY(parse_short_argument(parser));
    if (bare)
        DPL_TRY(dpl_check_bare_argument_ends(parser, true));
    fmpq_inv(exponent, exponent);
    return dpl_apply_power(parser, base, exponent, sign.start, sign.start);
}

static dipol_status parse_arguments(size_t *count, dpl_parser *parser, const dpl_callee *callee) {
    const dpl_word *word = callee->word;
    if (word && word->use == DPL_WORD_FRACTION) {
        *count = 2;
        DPL_TRY(parse_short_argument(parser));
        return parse_short_argument(parser);
    }
    if (parser->token.kind == DPL_TOKEN_OPEN)
        return parse_enclosed(count, parser);
    if (!word || word->use != DPL_WORD_CALL || parser->token.starts_line ||
        !dpl_token_starts_operand(parser->token))
        return dpl_reject(parser, callee->name.start,
                          "'%.*s' is a function, but no arguments in brackets follow",
                          DPL_QUOTE(parser, callee->name));
    *count = 1;
    return parse_bare_argument(parser);
}

static dipol_status parse_call(dpl_parser *parser, const dpl_callee *callee) {
    const dpl_word *word = callee->word;
    dpl_token name = callee->name, mark = parser->token;
    if (word && word->index && name.value == '\\')
        return parse_radical(parser, name, word->index);
    DPL_LOCAL(fmpq, exponent);
    fmpq_one(exponent);
    if (word && word->use == DPL_WORD_CALL && dpl_token_is_power(mark))
        DPL_TRY(parse_exponent(exponent, parser));
    if (fmpq_sgn(exponent) < 0)
        return dpl_reject(parser, mark.start,
                          "this may be the inverse function, which is not algebraic, or the "
                          "reciprocal; for that write 1/%.*s(...)",
                          DPL_QUOTE(parser, name));
    uint32_t first = (uint32_t)parser->tree->factor_count;
    unsigned deepest = parser->deepest;
    size_t count = 0;
    parser->deepest = parser->depth;
    DPL_TRY(parse_arguments(&count, parser, callee));
    DPL_TRY(dpl_apply_function(parser, callee, first, count, parser->deepest));
    parser->deepest = DPL_MAX(parser->deepest, deepest);
    return dpl_apply_power(parser, first, exponent, name.start, mark.start);
}

static dipol_status parse_operand(dpl_parser *parser) {
    dpl_token token = parser->token;
    uint32_t first = (uint32_t)parser->tree->factor_count;
    if (token.kind == DPL_TOKEN_OPEN)
        return parse_enclosed(NULL, parser);
    if (token.kind == DPL_TOKEN_BAR) {
        DPL_TRY(dpl_check_functions_accepted(parser, token, "abs"));
        DPL_TRY(parse_enclosed(NULL, parser));
        dpl_site site = {DPL_CALL_ABS, .start = token.start, .end = parser->previous.end};
        return dpl_wrap_in_call(parser->tree, first, site);
    }
    if (token.kind == DPL_TOKEN_ROOT) {
        DPL_TRY(dpl_check_functions_accepted(parser, token, token.value == 2 ? "sqrt" : "root"));
        dpl_advance(parser);
        return parse_radical(parser, token, token.value);
    }
    bool is_callee = false;
    dpl_callee callee;
    DPL_TRY(dpl_parse_leaf(&is_callee, &callee, parser));
    return is_callee ? parse_call(parser, &callee) : DIPOL_OK;
}

static dipol_status parse_power(dpl_parser *parser, uint32_t base, size_t start) {
    DPL_LOCAL(fmpq, exponent);
    dpl_token mark = parser->token;
    const char *after = parser->source.text + mark.end;
    size_t position = mark.kind == DPL_TOKEN_POWER ? mark.end + strspn(after, " ") : mark.start;
    DPL_TRY(parse_exponent(exponent, parser));
    return dpl_apply_power(parser, base, exponent, start, position);
}

static dipol_status parse_signed(uint32_t *factor, dpl_parser *parser) {
    bool negative = false;
    for (; dpl_token_is_sign(parser->token); dpl_advance(parser))
        negative ^= parser->token.kind == DPL_TOKEN_MINUS;
    size_t start = parser->token.start;
    *factor = (uint32_t)parser->tree->factor_count;
    if (*factor % FACTORS_BETWEEN_POLLS == 0)
        DPL_TRY(dpl_poll(parser->tree->context));
    DPL_TRY(parse_operand(parser));
    if (dpl_token_is_power(parser->token))
        DPL_TRY(parse_power(parser, *factor, start));
    else if (parser->token.kind == DPL_TOKEN_DEGREES)
        DPL_TRY(dpl_apply_degrees(parser, *factor));
    parser->tree->factors[*factor].negates = negative;
    return DIPOL_OK;
}

static dipol_status parse_term(dpl_parser *parser) {
    dpl_tree *tree = parser->tree;
    bool strict = !parser->source.dialect.joins_freely, numeric = true;
    uint32_t last;
    DPL_TRY(parse_signed(&last, parser));
    tree->factors[last].starts_term = true;
    for (;;) {
        numeric &= tree->factors[last].kind == DPL_FACTOR_NUMBER;
        bool juxtaposed = dpl_at_juxtaposition(parser);
        bool divides = parser->token.kind == DPL_TOKEN_DIVIDE;
        if (juxtaposed && strict)
            DPL_TRY(dpl_check_juxtaposition(parser, last, numeric));
        if (divides)
            DPL_TRY(dpl_parse_division_sign(parser, last));
        else if (!juxtaposed && !dpl_accept(parser, DPL_TOKEN_TIMES))
            return DIPOL_OK;
        DPL_TRY(parse_signed(&last, parser));
        if (juxtaposed && strict)
            DPL_TRY(dpl_check_not_numbering(parser, last));
        tree->factors[last].divides = divides;
    }
}

dipol_status dpl_parse_sum(uint32_t *group, dpl_parser *parser) {
    *group = open_group(parser);
    for (bool continues = true; continues;) {
        DPL_TRY(parse_term(parser));
        continues = dpl_token_is_sign(parser->token);
        if (continues && parser->token.starts_line && dpl_lines_separate(parser))
            DPL_TRY(dpl_sign_continues(&continues, parser));
    }
    dpl_close_factor(parser->tree, *group);
    return DIPOL_OK;
}
