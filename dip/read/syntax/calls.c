/* Makes powers and calls of the factors that the grammar has just read. */
#include "read/syntax/parser.h"

dipol_status dpl_parse_superscript(fmpq_t exponent, dpl_parser *parser) {
    const char *at = parser->source.text + parser->token.start;
    const char *end = parser->source.text + parser->token.end;
    char sign = dpl_superscript(parser->token.value);
    slong value = 0;
    if (!dpl_is_digit(sign))
        dpl_utf8_read(&at);
    do {
        char digit = dpl_superscript(dpl_utf8_read(&at));
        if (!dpl_is_digit(digit))
            return dpl_reject(parser, parser->token.start, "a raised exponent must be a number");
        value = DPL_MIN(10 * value + digit - '0', INT32_MAX);
    } while (at < end);
    fmpq_set_si(exponent, sign == '-' ? -value : value, 1);
    dpl_advance(parser);
    return DIPOL_OK;
}

static dipol_status apply_root(dpl_parser *parser, uint32_t base, const fmpz_t index, size_t start,
                               size_t position) {
    if (!(parser->tree->accept & DIPOL_READ_FUNCTIONS))
        return dpl_reject(parser, position,
                          "a fractional exponent is a root, which is not a polynomial; for "
                          "x^(1/2), use a new variable s with the equation s^2 = x and the "
                          "condition s >= 0");
    if (fmpz_cmp_si(index, DPL_ROOT_INDEX_MAX) > 0)
        return dpl_refuse(parser, position,
                          "the index of this root is past the limit of %d; write an exponent such "
                          "as 0.3333 as (1/3)",
                          DPL_ROOT_INDEX_MAX);
    dpl_wrap_in_group(parser->tree, base);
    dpl_site site = {DPL_CALL_ROOT, (uint32_t)fmpz_get_ui(index), .start = (uint32_t)start,
                     .end = parser->previous.end};
    return dpl_wrap_in_call(parser->tree, base, site);
}

dipol_status dpl_apply_power(dpl_parser *parser, uint32_t base, const fmpq_t exponent, size_t start,
                             size_t position) {
    dpl_tree *tree = parser->tree;
    if (fmpq_is_one(exponent))
        return DIPOL_OK;
    if (!fmpz_is_one(fmpq_denref(exponent)))
        DPL_TRY(apply_root(parser, base, fmpq_denref(exponent), start, position));
    if (fmpz_cmpabs(fmpq_numref(exponent), &(fmpz){DIPOL_DEGREE_MAX}) > 0)
        return dpl_refuse(parser, position, "this exponent is past the degree limit");
    if (tree->factors[base].exponent != 1)
        dpl_wrap_in_group(tree, base);
    tree->factors[base].exponent = (int32_t)fmpz_get_si(fmpq_numref(exponent));
    return DIPOL_OK;
}

dipol_status dpl_apply_degrees(dpl_parser *parser, uint32_t base) {
    dpl_tree *tree = parser->tree;
    dpl_site site = {DPL_CALL_PI, .index = 180, .start = parser->token.start,
                     .end = parser->token.end};
    DPL_TRY(dpl_wrap_in_call(tree, (uint32_t)tree->factor_count, site));
    dpl_wrap_in_group(tree, base);
    dpl_advance(parser);
    return DIPOL_OK;
}

static uint32_t group_after(const dpl_tree *tree, uint32_t group) {
    return group + 1 + tree->factors[group].value;
}

static dipol_status substitute_arguments(dpl_parser *parser, const dpl_callee *callee,
                                         uint32_t first, unsigned depth) {
    dpl_tree *tree = parser->tree;
    const dpl_binding *function = &tree->symbols[callee->symbol].binding;
    DPL_SCRATCH uint32_t *arguments = DPL_NEW(uint32_t, function->arity);
    uint32_t copy = first;
    for (size_t i = 0; i < function->arity; i++, copy = group_after(tree, copy))
        arguments[i] = copy;
    DPL_TRY(dpl_reach_depth(parser, depth + function->depth));
    DPL_TRY(dpl_push_copy(tree, function->group, arguments, callee->name.start));
    size_t length = tree->factor_count - copy;
    memmove(tree->factors + first, tree->factors + copy, length * sizeof *tree->factors);
    tree->factor_count = first + length;
    tree->factors[first].is_value = true;
    return DIPOL_OK;
}

/* The second argument of root(x, n) or pow(x, n). */
static dipol_status apply_second_as_power(dpl_parser *parser, const dpl_callee *callee,
                                          uint32_t first) {
    dpl_tree *tree = parser->tree;
    uint32_t second = group_after(tree, first), position = tree->factors[second].position;
    bool is_root = callee->word->use == DPL_WORD_NTH_ROOT;
    DPL_LOCAL(fmpq, exponent);
    DPL_TRY(
        dpl_take_constant(exponent, tree, second, is_root ? "the index of a root" : "an exponent"));
    if (is_root && fmpq_sgn(exponent) <= 0)
        return dpl_reject(parser, position, "the index of a root must be positive");
    if (is_root)
        fmpq_inv(exponent, exponent);
    return dpl_apply_power(parser, first, exponent, callee->name.start, position);
}

static dipol_status check_count(const dpl_parser *parser, const dpl_callee *callee, size_t count) {
    const dpl_word *word = callee->word;
    size_t least = 2, most = 2;
    if (!word)
        least = most = parser->tree->symbols[callee->symbol].binding.arity;
    else if (word->use == DPL_WORD_CALL || word->use == DPL_WORD_SAME)
        least = most = 1;
    else if (word->use == DPL_WORD_EXTREME)
        most = SIZE_MAX;
    else if (word->use == DPL_WORD_QUOTIENT && parser->source.dialect.is_code)
        least = 1;
    if (count >= least && count <= most)
        return DIPOL_OK;
    return dpl_reject(parser, callee->name.start, "'%.*s' takes %s%zu argument%s, not %zu",
                      DPL_QUOTE(parser, callee->name), most == SIZE_MAX ? "at least " : "",
                      count < least ? least : most, most == 1 ? "" : "s", count);
}

dipol_status dpl_apply_function(dpl_parser *parser, const dpl_callee *callee, uint32_t first,
                                size_t count, unsigned depth) {
    dpl_tree *tree = parser->tree;
    const dpl_word *word = callee->word;
    DPL_TRY(check_count(parser, callee, count));
    if (!word)
        return substitute_arguments(parser, callee, first, depth);
    if (word->use == DPL_WORD_NTH_ROOT || word->use == DPL_WORD_POWER)
        return apply_second_as_power(parser, callee, first);
    if (word->use == DPL_WORD_CALL || word->use == DPL_WORD_EXTREME) {
        dpl_site site = {word->kind, word->index, word->reciprocal, callee->name.start,
                         parser->previous.end};
        return dpl_wrap_in_call(tree, first, site);
    }
    if (count == 2) {
        tree->factors[group_after(tree, first)].divides = true;
        dpl_wrap_in_group(tree, first);
    }
    tree->factors[first].is_value = true;
    return DIPOL_OK;
}
