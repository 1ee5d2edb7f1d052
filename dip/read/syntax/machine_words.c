/* Singular computes 1 / 2 as 0, 2^32 as 0 and (x2 + 1)/x as x. Whoever wrote those may or may not
 * have known, so they are refused. */
#include "read/syntax/tree.h"

/* The value so far, while only machine integers have taken part. */
typedef struct {
    bool is_integer;
    int64_t value;
} word;

static dipol_status check_range(const word *result, const dpl_tree *tree, const dpl_factor *at) {
    if (result->is_integer && (result->value > INT32_MAX || result->value < INT32_MIN))
        return dpl_reject(tree, at->position,
                          "Singular computes this in 32 bits, where it overflows; write the number "
                          "out");
    return DIPOL_OK;
}

static bool holds_variable(const dpl_tree *tree, const dpl_factor *factor) {
    for (const dpl_factor *end = dpl_factor_next(factor); factor < end; factor++)
        if (factor->kind == DPL_FACTOR_NAME &&
            tree->symbols[factor->value].role == DPL_ROLE_VARIABLE)
            return true;
    return false;
}

static word literal(const dpl_tree *tree, const dpl_factor *number) {
    const char *start = tree->document->text.chars + number->position, *at = start;
    uint64_t value = dpl_digits_read(&at);
    return (word){at >= start + number->value && value <= INT32_MAX, (int64_t)value};
}

static dipol_status check_group(word *sum, const dpl_tree *tree, const dpl_factor *group);

static dipol_status check_factor(word *result, const dpl_tree *tree, const dpl_factor *factor) {
    word base = factor->kind == DPL_FACTOR_NUMBER ? literal(tree, factor) : (word){0};
    if (factor->kind == DPL_FACTOR_GROUP && !factor->is_value)
        DPL_TRY(check_group(&base, tree, factor));
    if (factor->divides && holds_variable(tree, factor))
        return dpl_reject(tree, factor->position,
                          "Singular's division by a polynomial drops the remainder; write the "
                          "quotient out, or use the plain format for a rational function");
    *result = (word){base.is_integer && factor->exponent >= 0, 1};
    /* Past the 32nd power only the parity of the exponent can matter. */
    int32_t steps = factor->exponent > 33 ? 32 + factor->exponent % 2 : factor->exponent;
    for (int32_t i = 0; result->is_integer && i < steps; i++) {
        result->value *= base.value;
        DPL_TRY(check_range(result, tree, factor));
    }
    if (result->is_integer && factor->negates)
        result->value = -result->value;
    return DIPOL_OK;
}

static dipol_status check_term(word *term, const dpl_tree *tree, const dpl_factor *factor,
                               const dpl_factor *end) {
    for (*term = (word){true, 1}; factor < end; factor = dpl_factor_next(factor)) {
        word next = {0};
        DPL_TRY(check_factor(&next, tree, factor));
        term->is_integer &= next.is_integer && !(factor->divides && next.value == 0);
        if (!term->is_integer)
            continue;
        if (factor->divides && term->value % next.value)
            return dpl_reject(tree, factor->position,
                              "Singular's division of integers drops the remainder; write a "
                              "fraction as two numbers with '/' and no spaces, as in 1/2");
        term->value = factor->divides ? term->value / next.value : term->value * next.value;
        DPL_TRY(check_range(term, tree, factor));
    }
    return DIPOL_OK;
}

static dipol_status check_group(word *sum, const dpl_tree *tree, const dpl_factor *group) {
    const dpl_factor *end = dpl_factor_next(group);
    *sum = (word){true, 0};
    for (const dpl_factor *first = group + 1, *next; first < end; first = next) {
        word term = {0};
        next = dpl_term_end(first, end);
        DPL_TRY(check_term(&term, tree, first, next));
        sum->is_integer &= term.is_integer;
        sum->value += sum->is_integer ? term.value : 0;
        DPL_TRY(check_range(sum, tree, first));
    }
    return DIPOL_OK;
}

dipol_status dpl_check_machine_arithmetic(const dpl_tree *tree, uint32_t group) {
    word value;
    return check_group(&value, tree, &tree->factors[group]);
}
