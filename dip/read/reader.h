/* Reading goes in four steps. A format's grammar parses the text into factors and symbols; the
 * names get their roles; the cost of multiplying out is bounded, so that an absurd text is refused
 * before any arithmetic; and only then are the polynomials computed. */
#ifndef DPL_READER_H
#define DPL_READER_H

#include "read/lexer.h"
#include "read/name_table.h"
#include "system.h"

/* docs/limits.md states these. */
enum {
    DPL_NESTING_MAX = 1000,
    DPL_NAMES_MAX = 10000,
    DPL_NAME_BYTES_MAX = 1000,
    DPL_INPUT_DEGREE_MAX = 10000000,
    DPL_DIGITS_MAX = 10000000,
    DPL_CONSTANT_BITS_MAX = 4096,
    DPL_EQUATIONS_MAX = 1000000,
    DPL_SUBSTITUTED_FACTORS_MAX = 4000000
};

typedef enum { DPL_FACTOR_NUMBER, DPL_FACTOR_NAME, DPL_FACTOR_GROUP } dpl_factor_kind;

/* A group is a sum of terms, and a term a product of factors. A group's factors follow it in the
 * array, so that a long polynomial needs no pointers. */
typedef struct {
    unsigned position : 27, kind : 2, starts_term : 1, divides : 1;
    unsigned negates : 1; /* the whole term */
    uint32_t value;       /* a number's length in the text, a symbol, or the length of a group */
    int32_t exponent;
} dpl_factor;

_Static_assert(DIPOL_INPUT_BYTES_MAX < 1 << 27, "a position must fit its field");

/* The exponent with which the factor enters its term. */
static inline int32_t dpl_factor_power(const dpl_factor *factor) {
    return factor->divides ? -factor->exponent : factor->exponent;
}

/* The next factor at the same depth. */
static inline const dpl_factor *dpl_factor_next(const dpl_factor *factor) {
    return factor + 1 + (factor->kind == DPL_FACTOR_GROUP ? factor->value : 0);
}

/* The factor past the term that starts at `factor`, in a group that stops at `end`. */
static inline const dpl_factor *dpl_term_end(const dpl_factor *factor, const dpl_factor *end) {
    do
        factor = dpl_factor_next(factor);
    while (factor < end && !factor->starts_term);
    return factor;
}

#define DPL_NO_GROUP UINT32_MAX

/* Two groups, by their places among the factors. A bare polynomial has no right side. */
typedef struct {
    uint32_t left, right;
    dipol_relation relation;
} dpl_equation;

typedef enum { DPL_ROLE_NONE, DPL_ROLE_VARIABLE, DPL_ROLE_PARAMETER, DPL_ROLES } dpl_role;

typedef struct {
    dpl_role role;
    size_t index;       /* among the names of its role */
    bool declared;      /* as opposed to inferred, or another spelling of a declared name */
    size_t uses;        /* in expressions */
    bool used_alone;    /* somewhere without "(" right after it */
    uint32_t first_use; /* a position */
    bool defined;       /* it abbreviates a group, as after f := x + y */
    uint32_t definition, definition_depth;
} dpl_symbol;

typedef struct {
    size_t *symbols;
    size_t count, capacity;
    bool declared; /* so the list is complete */
    bool imposed;  /* by the caller, so the text's own declaration is passed over */
} dpl_role_list;

/* How a plain text separates its equations, which decides what a line's first sign means. */
typedef struct {
    size_t start; /* of the list being read */
    bool surveyed;
    bool separators_end_lines, bare_line_ends, starts_with_plus;
    size_t indentation; /* the deepest of the lines that certainly start an equation */
} dpl_layout;

typedef struct {
    dpl_source source;
    dpl_text decoded;
    dipol_context *context;
    dpl_token token, previous;

    dpl_factor *factors;
    size_t factor_count, factor_capacity, substituted_factors;
    dpl_equation *equations;
    size_t equation_count, equation_capacity;
    unsigned depth, deepest;
    bool accepts_inequalities;
    bool single;       /* one expression is read, so line ends separate nothing */
    bool has_relation; /* the equation being read has one so far */
    dpl_layout layout;

    dpl_name_table names;
    dpl_symbol *symbols; /* one for each name */
    size_t symbol_capacity;
    dpl_text spelling; /* room for one name */
    dpl_role_list lists[DPL_ROLES];
    dipol_domain *field; /* Q or GF(p), once it is known */
    bool field_imposed;

    dpl_remarks remarks;
} dpl_reader;

/* ---- reader.c: the cursor and messages. */

dpl_reader *dpl_reader_new(dipol_context *context);
void dpl_reader_free(dpl_reader *reader);
DPL_DEFINE_OWNED(dpl_reader)
void dpl_remarks_clear(dpl_remarks *remarks);

/* Starts on a text, as plain format. Declarations from an earlier text stay. */
DIPOL_MUST_CHECK dipol_status dpl_reader_open(dpl_reader *reader, const char *bytes, size_t length,
                                              const char *name, const char *encoding);

static inline dpl_token dpl_peek(const dpl_reader *reader) {
    return dpl_token_after(&reader->source, reader->token);
}

static inline void dpl_advance(dpl_reader *reader) {
    reader->previous = reader->token;
    reader->token = dpl_peek(reader);
}

static inline bool dpl_accept(dpl_reader *reader, dpl_token_kind kind) {
    if (reader->token.kind != kind)
        return false;
    dpl_advance(reader);
    return true;
}

static inline bool dpl_at_word(const dpl_reader *reader, const char *words) {
    return dpl_token_is_word(&reader->source, reader->token, words);
}

/* Makes the first token at or after `position` the current one. */
void dpl_seek(dpl_reader *reader, size_t position);

/* The arguments of "%.*s" that quote a name or a number, or its first bytes. */
#define DPL_QUOTE(reader, token)                                                                   \
    dpl_quoted_length(&(reader)->source, token), (reader)->source.text + (token).start
int dpl_quoted_length(const dpl_source *source, dpl_token token);

/* These set the message, with the place and its line, and evaluate to a status. */
#define dpl_reject(reader, position, ...)                                                          \
    (dpl_explain((reader), (position), __VA_ARGS__), DIPOL_ERROR_INPUT)
#define dpl_refuse(reader, position, ...)                                                          \
    (dpl_explain((reader), (position), __VA_ARGS__), DIPOL_ERROR_LIMIT)
/* Says that the current token is not `wanted`. */
#define dpl_expected(reader, wanted) (dpl_explain_token((reader), (wanted)), DIPOL_ERROR_INPUT)
__attribute__((format(printf, 3, 4))) void dpl_explain(const dpl_reader *reader, size_t position,
                                                       const char *format, ...);
void dpl_explain_token(const dpl_reader *reader, const char *wanted);
__attribute__((format(printf, 3, 4))) void dpl_warn(dpl_reader *reader, size_t position,
                                                    const char *format, ...);

DIPOL_MUST_CHECK dipol_status dpl_expect(dpl_reader *reader, dpl_token_kind kind,
                                         const char *wanted);
DIPOL_MUST_CHECK dipol_status dpl_expect_equals(dpl_reader *reader);
/* Moves past the bracket that closes `open`. */
DIPOL_MUST_CHECK dipol_status dpl_expect_closing(dpl_reader *reader, dpl_token open);
void dpl_set_title(dpl_reader *reader, size_t start, size_t end);

/* ---- declarations.c */

/* The symbol of a name in dipol's spelling; made if it is new. */
DIPOL_MUST_CHECK dipol_status dpl_symbol_named(size_t *symbol, dpl_reader *reader, const char *name,
                                               size_t length);
/* The symbol of the current token. */
DIPOL_MUST_CHECK dipol_status dpl_symbol_here(size_t *symbol, dpl_reader *reader);
/* NULL if the token is no name seen so far. */
const dpl_symbol *dpl_symbol_find(dpl_reader *reader, dpl_token token);
/* Appends the symbol to the list of the role. */
void dpl_symbol_enlist(dpl_reader *reader, size_t symbol, dpl_role role);

/* Declares the current name, or a range such as x(1..3). */
DIPOL_MUST_CHECK dipol_status dpl_parse_declared_name(dpl_reader *reader, dpl_role role);
/* Declares the names in a pair of brackets, or else those up to the end of the line. */
DIPOL_MUST_CHECK dipol_status dpl_parse_names(dpl_reader *reader, dpl_role role);
DIPOL_MUST_CHECK dipol_status dpl_parse_characteristic(dpl_reader *reader);
DIPOL_MUST_CHECK dipol_status dpl_set_characteristic(dpl_reader *reader, const fmpz_t value,
                                                     size_t position);

/* ---- expression.c and lists.c: the grammar that all formats share. */

/* Reads a sum as a new group. */
DIPOL_MUST_CHECK dipol_status dpl_parse_sum(uint32_t *group, dpl_reader *reader);
/* Reads a sum, which `symbol` then abbreviates. */
DIPOL_MUST_CHECK dipol_status dpl_parse_definition(dpl_reader *reader, size_t symbol);
/* Whether the current token is the word "and" between two equations. */
bool dpl_at_conjunction(dpl_reader *reader);

/* Reads a polynomial, an equation or a chain of them. */
DIPOL_MUST_CHECK dipol_status dpl_parse_equation(dpl_reader *reader);
/* Reads equations up to a closing bracket, a declaration or the end. A semicolon separates them in
 * the plain and msolve formats, and ends the list in the others. */
DIPOL_MUST_CHECK dipol_status dpl_parse_equations(dpl_reader *reader);
DIPOL_MUST_CHECK dipol_status dpl_parse_bracketed_equations(dpl_reader *reader);
/* The same as dpl_parse_equations, or one list of them in brackets. */
DIPOL_MUST_CHECK dipol_status dpl_parse_list(dpl_reader *reader);
DIPOL_MUST_CHECK dipol_status dpl_add_equation(dpl_reader *reader, dpl_equation equation);

/* ---- layout.c: what a line end means. */

/* Whether a line end here would separate equations. */
static inline bool dpl_lines_separate(const dpl_reader *reader) {
    return reader->source.format == DIPOL_FORMAT_PLAIN && !reader->depth && !reader->single;
}

/* Decides whether the sign that starts a line continues the equation above. */
DIPOL_MUST_CHECK dipol_status dpl_sign_continues(bool *continues, dpl_reader *reader);

/* ---- numbers.c */

/* How many decimal digits a number's numerator and denominator need at most. */
typedef struct {
    double top, bottom;
} dpl_digit_counts;

dpl_digit_counts dpl_number_digits(const dpl_reader *reader, const dpl_factor *number);
void dpl_number_value(fmpq_t value, const dpl_reader *reader, const dpl_factor *number);
/* The value of the last group, an exponent or a characteristic (`what`). Removes the group. */
DIPOL_MUST_CHECK dipol_status dpl_take_constant(fmpq_t value, dpl_reader *reader, uint32_t group,
                                                const char *what);

/* ---- roles.c and lookalikes.c */

/* Gives every name in use a role, or says why it can have none. */
DIPOL_MUST_CHECK dipol_status dpl_assign_roles(dpl_reader *reader);
/* Why sin, sqrt, pi or the like cannot stand in a polynomial; NULL for an ordinary name. */
const char *dpl_special_name_cause(const char *name, size_t length);
/* Rejects the current token, an undeclared name, if it is special or applied like a function. */
DIPOL_MUST_CHECK dipol_status dpl_check_not_special(dpl_reader *reader, size_t symbol);
/* Appends what a name shares with its other spellings: x1 for x_1 and x[1]. */
void dpl_name_key(dpl_text *key, const char *name, bool any_case);
/* Writes a name such as xy or x2y as a product of other names; false if it is none. */
bool dpl_name_as_product(dpl_text *product, const dpl_reader *reader, size_t symbol);
/* Warns of inferred variables that look like slips. */
void dpl_warn_of_lookalikes(dpl_reader *reader);

/* ---- measure.c and evaluate.c */

/* Fails if multiplying out the equations in `ring` could pass a limit. */
DIPOL_MUST_CHECK dipol_status dpl_measure(const dpl_reader *reader, const dipol_ring *ring,
                                          double degree_limit);
/* Appends left minus right of each equation to `polys`, with its denominators multiplied out in a
 * way that keeps its relation. Those go to `denominators`, or are an error if that is NULL. */
DIPOL_MUST_CHECK dipol_status dpl_evaluate(dipol_polys *polys, dipol_polys *denominators,
                                           const dpl_reader *reader);

/* ---- The formats. Each reads from the current token to the end. */

/* Sets the format by the content, and moves past a title line. */
void dpl_detect_format(dpl_reader *reader);
bool dpl_is_declaration(const dpl_source *source, dpl_token token);
DIPOL_MUST_CHECK dipol_status dpl_parse_plain(dpl_reader *reader);
DIPOL_MUST_CHECK dipol_status dpl_parse_msolve(dpl_reader *reader);
DIPOL_MUST_CHECK dipol_status dpl_parse_phcpack(dpl_reader *reader);
DIPOL_MUST_CHECK dipol_status dpl_parse_dipios(dpl_reader *reader);
DIPOL_MUST_CHECK dipol_status dpl_parse_asys(dpl_reader *reader);
DIPOL_MUST_CHECK dipol_status dpl_parse_singular(dpl_reader *reader);

/* The bit of an ASYS switch, or 0 for another word. */
unsigned dpl_asys_switch(const char *word, size_t length);
unsigned dpl_asys_default_switches(void);

#endif
