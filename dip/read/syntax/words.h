/* The words that have a meaning unless a text gives them another. */
#ifndef DPL_WORDS_H
#define DPL_WORDS_H

#include "read/text/tokens.h"
#include "system.h"

typedef enum {
    DPL_WORD_REFUSED,
    DPL_WORD_CALL,     /* of one argument */
    DPL_WORD_EXTREME,  /* of two or more */
    DPL_WORD_NTH_ROOT, /* root(x, n) */
    DPL_WORD_POWER,    /* pow(x, n) */
    DPL_WORD_QUOTIENT, /* Rational(a, b) */
    DPL_WORD_FRACTION, /* \frac{a}{b} */
    DPL_WORD_SAME,     /* expand(x), in pasted code */
    DPL_WORD_PI
} dpl_word_use;

typedef struct {
    const char *words;
    dpl_word_use use;
    bool is_soft; /* it is an ordinary name unless a bracket follows */
    bool reciprocal;
    const char *cause; /* why it cannot stand in a polynomial, and what to do */
    dpl_call_kind kind;
    uint32_t index;
} dpl_word;

/* NULL for an ordinary name. */
const dpl_word *dpl_word_find(const char *name, size_t length);

#define DPL_UNKNOWN_FUNCTION                                                                       \
    "is used as a function, and is none that is read; define it first, as in f(x) := x^2, or "     \
    "write '*' for a product"

#define DPL_VARIABLE_WORDS "variables variable vars unknowns"
#define DPL_PARAMETER_WORDS "parameters parameter params"
#define DPL_CHARACTERISTIC_WORDS "characteristic char"

/* Whether the token is the keyword of a declaration such as "variables: x, y". */
bool dpl_is_declaration(const dpl_source *source, dpl_token token);

#endif
