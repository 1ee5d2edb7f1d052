/* What the grammar makes of a text: a tree of factors, its equations, and the symbols of its names.
 * No polynomial has been computed yet. */
#ifndef DPL_TREE_H
#define DPL_TREE_H

#include "read/syntax/name_table.h"
#include "read/text/document.h"
#include "read/text/tokens.h"

/* docs/limits.md states these. */
enum {
    DPL_NESTING_MAX = 1000,
    DPL_NAMES_MAX = 10000,
    DPL_NAME_BYTES_MAX = 1000,
    DPL_INPUT_DEGREE_MAX = 10000000,
    DPL_DIGITS_MAX = 10000000,
    DPL_CONSTANT_BITS_MAX = 4096,
    DPL_EQUATIONS_MAX = 1000000,
    DPL_SUBSTITUTED_FACTORS_MAX = 4000000,
    DPL_WRITTEN_CALLS_MAX = 4000000,
    DPL_DISTINCT_CALLS_MAX = 1000,
    DPL_ROOT_INDEX_MAX = 1000
};

typedef enum {
    DPL_FACTOR_NUMBER,   /* `value` is its length in the text */
    DPL_FACTOR_NAME,     /* `value` is a symbol */
    DPL_FACTOR_ARGUMENT, /* in the body of a user's function; `value` says which */
    DPL_FACTOR_GROUP,    /* a sum of terms, each a product of factors */
    DPL_FACTOR_CALL      /* with a group for each argument */
} dpl_factor_kind;

/* The `value` factors inside a group or a call follow it in the array, so that a long polynomial
 * needs no pointers. */
typedef struct {
    uint32_t position, value;
    int32_t exponent;
    unsigned kind : 3, starts_term : 1, divides : 1;
    unsigned negates : 1;  /* the whole term */
    unsigned is_value : 1; /* a group that was a name or one token, so not a machine integer */
    unsigned site : 25;    /* of a call */
} dpl_factor;

/* The exponent with which the factor enters its term. */
static inline int32_t dpl_factor_power(const dpl_factor *factor) {
    return factor->divides ? -factor->exponent : factor->exponent;
}

/* The next factor at the same depth. */
static inline const dpl_factor *dpl_factor_next(const dpl_factor *factor) {
    return factor + 1 + (factor->kind >= DPL_FACTOR_GROUP ? factor->value : 0);
}

/* The factor past the term that starts at `factor`, in a group that stops at `end`. */
static inline const dpl_factor *dpl_term_end(const dpl_factor *factor, const dpl_factor *end) {
    do
        factor = dpl_factor_next(factor);
    while (factor < end && !factor->starts_term);
    return factor;
}

/* A call as it is written. */
typedef struct {
    dpl_call_kind kind;
    uint32_t index;      /* of a root; 180 for the pi of a degree */
    bool reciprocal;     /* sec, csc and cot are COS, SIN and TAN with this */
    uint32_t start, end; /* its text */
} dpl_site;

#define DPL_NO_GROUP UINT32_MAX

/* Two groups, by their places among the factors. A bare polynomial has no right side. */
typedef struct {
    uint32_t left, right;
    dipol_relation relation;
    bool used_up; /* it has a name, and that was used, so it is no equation by itself */
} dpl_equation;

typedef enum {
    DPL_ROLE_NONE,
    DPL_ROLE_VARIABLE,
    DPL_ROLE_PARAMETER,
    DPL_ROLE_GENERATOR, /* of an extension */
    DPL_ROLE_IMAGINARY,
    DPL_ROLES
} dpl_role;

/* What a name stands for, after f := x + y, f := [x = 1, y = 2] or f(a, b) := a*b. */
typedef struct {
    enum { DPL_UNBOUND, DPL_BOUND_SUM, DPL_BOUND_EQUATIONS, DPL_BOUND_FUNCTION } kind;
    uint32_t group, depth, arity;
    size_t first_equation, equation_count; /* those that it labels */
    uint32_t position;
} dpl_binding;

typedef struct {
    dpl_role role;
    size_t index;        /* among the names of its role */
    bool declared;       /* as opposed to inferred, or another spelling of a declared name */
    bool introduced;     /* as an ordinary name without a role, as by symbols('x y') */
    size_t uses;         /* in expressions */
    bool used_alone;     /* somewhere without "(" right after it */
    bool follows_number; /* somewhere, as in 4j */
    uint32_t first_use;  /* a position */
    uint32_t argument;   /* 1 for the first argument of the function being defined, and so on */
    dpl_binding binding;
} dpl_symbol;

typedef struct {
    size_t *symbols;
    size_t count, capacity;
    bool declared; /* so the list is complete */
    bool imposed;  /* by the caller, so the text's own declaration is passed over */
} dpl_role_list;

/* The coefficients, as far as they are declared. */
typedef struct {
    dipol_domain *prime; /* Q or GF(p) */
    bool imposed;
    size_t degree;     /* the n of GF(p^n), or 0 */
    uint32_t position; /* of that */
    uint32_t modulus;  /* a group, or DPL_NO_GROUP */
    bool is_gaussian;  /* the modulus is that of the imaginary unit */
} dpl_field;

typedef struct {
    dpl_document *document;
    dipol_context *context;
    dpl_dialect dialect; /* of the text with the equations */
    unsigned accept;     /* as in dipol_read_options_set_accept */

    dpl_factor *factors;
    size_t factor_count, factor_capacity, substituted_factors;
    dpl_site *sites;
    size_t site_count, site_capacity;
    dpl_equation *equations;
    size_t equation_count, equation_capacity;
    bool has_call;      /* so the equations are its arguments, and nothing else is */
    uint32_t objective; /* a group, or DPL_NO_GROUP */

    dpl_name_table names;
    dpl_symbol *symbols; /* one for each name */
    size_t symbol_capacity;
    dpl_text spelling; /* room for one name */
    dpl_role_list lists[DPL_ROLES];
    dpl_field field;
} dpl_tree;
typedef dpl_tree dpl_tree_t[1];

static inline dpl_source dpl_tree_source(const dpl_tree *tree) {
    return (dpl_source){.text = tree->document->text.chars, .dialect = tree->dialect};
}

/* ---- tree.c: building. A factor is known by its place, since the array moves. */

void dpl_tree_init(dpl_tree *tree, dpl_document *document);
void dpl_tree_clear(dpl_tree *tree);
DPL_DEFINE_LOCAL(dpl_tree)

uint32_t dpl_push_factor(dpl_tree *tree, dpl_factor_kind kind, size_t position, size_t value);
/* Ends a group or a call after the last factor. */
void dpl_close_factor(dpl_tree *tree, uint32_t factor);
/* Puts the factors from `first` on into a new group, which takes that place. */
void dpl_wrap_in_group(dpl_tree *tree, uint32_t first);
/* Makes the groups from `first` on, if there are any, the arguments of a call at that place. */
DIPOL_MUST_CHECK dipol_status dpl_wrap_in_call(dpl_tree *tree, uint32_t first, dpl_site site);
DIPOL_MUST_CHECK dipol_status dpl_add_site(uint32_t *index, dpl_tree *tree, dpl_site site);
/* Fails once too many factors have been used again. */
DIPOL_MUST_CHECK dipol_status dpl_count_substitution(dpl_tree *tree, size_t factors,
                                                     size_t position);
/* Appends a copy of `group`, with the groups at `arguments` in place of its arguments. */
DIPOL_MUST_CHECK dipol_status dpl_push_copy(dpl_tree *tree, uint32_t group,
                                            const uint32_t *arguments, size_t position);
DIPOL_MUST_CHECK dipol_status dpl_add_equation(dpl_tree *tree, dpl_equation equation);
/* Whether the group holds a factor of this kind, at any depth. */
bool dpl_group_holds(const dpl_factor *group, dpl_factor_kind kind);
/* The symbol, if the equation is no more than a name; otherwise DPL_NO_NAME. */
size_t dpl_equation_as_name(const dpl_tree *tree, const dpl_equation *equation);

/* ---- symbols.c */

/* The symbol of a name in dipol's spelling; made if it is new. */
DIPOL_MUST_CHECK dipol_status dpl_symbol_named(size_t *symbol, dpl_tree *tree, const char *name,
                                               size_t length, size_t position);
/* The same for a name token. */
DIPOL_MUST_CHECK dipol_status dpl_symbol_of(size_t *symbol, dpl_tree *tree, dpl_token name);
/* The token in dipol's spelling, valid until the next name is spelled. */
const dpl_text *dpl_spell(dpl_tree *tree, dpl_token name);
/* NULL if the token is no name seen so far. */
dpl_symbol *dpl_symbol_find(dpl_tree *tree, dpl_token token);
/* Whether the text has given the name a meaning of its own, which overrides any other. */
bool dpl_name_is_taken(dpl_tree *tree, dpl_token token);
/* Appends the symbol to the list of the role. */
void dpl_symbol_enlist(dpl_tree *tree, size_t symbol, dpl_role role);
/* Gives it the role, unless the caller has imposed something else. */
DIPOL_MUST_CHECK dipol_status dpl_symbol_declare(dpl_tree *tree, size_t symbol, dpl_role role,
                                                 size_t position);

/* ---- numbers.c */

/* How many decimal digits a number's numerator and denominator need at most. */
typedef struct {
    double top, bottom;
} dpl_digit_counts;

dpl_digit_counts dpl_number_digits(const dpl_tree *tree, const dpl_factor *number);
void dpl_number_value(fmpq_t value, const dpl_tree *tree, const dpl_factor *number);
/* Whether it is written with a point or an exponent. */
bool dpl_number_is_decimal(const dpl_tree *tree, const dpl_factor *number);
/* The value of the last group, an exponent or a characteristic (`what`). Removes the group. */
DIPOL_MUST_CHECK dipol_status dpl_take_constant(fmpq_t value, dpl_tree *tree, uint32_t group,
                                                const char *what);

/* ---- settle.c */

/* Ends a text. Drops the equations that only served as abbreviations. */
DIPOL_MUST_CHECK dipol_status dpl_settle_bindings(dpl_tree *tree);

/* ---- machine_words.c */

/* Rejects a group whose value would differ in a language that has integers of 32 bits, and whose
 * divisions of integers and of polynomials drop the remainder. */
DIPOL_MUST_CHECK dipol_status dpl_check_machine_arithmetic(const dpl_tree *tree, uint32_t group);

#endif
