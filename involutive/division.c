/* The divisions of Janet, Pommaret and Thomas. A division is nothing but its rule. */
#include "division.h"

/* A variable is multiplicative if its exponent is the greatest among the monomials that agree in
 * all higher variables. Those are neighbours in lex order, the greatest first. */
static void janet_rule(bool *multiplicative, const uint32_t *exponents, size_t count,
                       size_t variables, DPL_UNUSED void *data) {
    for (size_t i = 0; i < count; i++) {
        size_t at = i * variables, end = at + variables;
        if (i) {
            for (; exponents[at] == exponents[at - variables]; at++)
                multiplicative[at] = multiplicative[at - variables];
            at++;
        }
        for (; at < end; at++)
            multiplicative[at] = true;
    }
}

/* The lowest variable that occurs, and all below it. */
static void pommaret_rule(bool *multiplicative, const uint32_t *exponents, size_t count,
                          size_t variables, DPL_UNUSED void *data) {
    for (size_t i = 0; i < count; i++)
        for (size_t v = variables; v-- > 0;) {
            multiplicative[i * variables + v] = true;
            if (exponents[i * variables + v])
                break;
        }
}

/* The variables whose exponent is the greatest in the whole set. */
static void thomas_rule(bool *multiplicative, const uint32_t *exponents, size_t count,
                        size_t variables, DPL_UNUSED void *data) {
    for (size_t v = 0; v < variables; v++) {
        uint32_t greatest = 0;
        for (size_t i = 0; i < count; i++)
            greatest = DPL_MAX(greatest, exponents[i * variables + v]);
        for (size_t i = 0; i < count; i++)
            multiplicative[i * variables + v] = exponents[i * variables + v] == greatest;
    }
}

const dipol_division *dipol_division_janet(void) {
    static const dipol_division janet = {"Janet", janet_rule, NULL};
    return &janet;
}

const dipol_division *dipol_division_pommaret(void) {
    static const dipol_division pommaret = {"Pommaret", pommaret_rule, NULL};
    return &pommaret;
}

const dipol_division *dipol_division_thomas(void) {
    static const dipol_division thomas = {"Thomas", thomas_rule, NULL};
    return &thomas;
}

dipol_division *dipol_division_new(const char *name, dipol_division_rule *rule, void *data) {
    dipol_division *division = DPL_NEW(dipol_division, 1);
    *division = (dipol_division){dpl_string_copy(name), rule, data};
    return division;
}

void dipol_division_free(dipol_division *division) {
    if (division)
        dpl_free((char *)division->name);
    dpl_free(division);
}

const char *dipol_division_name(const dipol_division *division) {
    return division->name;
}
