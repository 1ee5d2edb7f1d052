/* From tokens to a tree. Each file below uses only those before it. */
#ifndef DPL_PARSER_H
#define DPL_PARSER_H

#include "read/syntax/tree.h"
#include "read/syntax/words.h"

/* How a plain text separates its equations, which decides what a line's first sign means. */
typedef struct {
    size_t start; /* of the list being read */
    bool surveyed;
    bool separators_end_lines, bare_line_ends, starts_with_plus;
    size_t indentation; /* the deepest of the lines that certainly start an equation */
} dpl_layout;

/* The names such as eq1 in a text, and which of them occur more than once. */
typedef struct {
    bool surveyed;
    dpl_name_table seen, repeated;
} dpl_numbered_names;

typedef struct {
    dpl_tree *tree;
    dpl_document *document;
    dpl_source source;
    size_t start; /* of the text in the document */
    dpl_token token, previous;

    unsigned depth, deepest, list_depth;
    bool in_bars;        /* so that the next | after an operand closes */
    bool needs_relation; /* a bare polynomial is no condition */
    bool single;         /* one expression is read, so line ends separate nothing */
    bool has_relation;   /* the equation being read has one so far */
    bool has_label;      /* and it has a label */
    dpl_layout layout;
    dpl_numbered_names numbered;
} dpl_parser;
typedef dpl_parser dpl_parser_t[1];

static const dpl_dialect dpl_plain_dialect = {
    .lines_separate = true, .semicolons_separate = true, .has_keywords = true};

/* ---- parser.c: the cursor. */

void dpl_parser_init(dpl_parser *parser, dpl_tree *tree);
void dpl_parser_clear(dpl_parser *parser);
DPL_DEFINE_LOCAL(dpl_parser)

/* Adds a text to the document and starts on it, in the plain dialect. */
DIPOL_MUST_CHECK dipol_status dpl_parser_open(dpl_parser *parser, const char *bytes, size_t length,
                                              const char *name, const char *encoding);

static inline dpl_token dpl_peek(const dpl_parser *parser) {
    return dpl_token_after(&parser->source, parser->token);
}

static inline void dpl_advance(dpl_parser *parser) {
    parser->previous = parser->token;
    parser->token = dpl_peek(parser);
}

static inline bool dpl_accept(dpl_parser *parser, dpl_token_kind kind) {
    if (parser->token.kind != kind)
        return false;
    dpl_advance(parser);
    return true;
}

static inline bool dpl_at_word(const dpl_parser *parser, const char *words) {
    return dpl_token_is_word(&parser->source, parser->token, words);
}

/* Whether a line end here would separate equations. */
static inline bool dpl_lines_separate(const dpl_parser *parser) {
    return parser->source.dialect.lines_separate && !parser->depth && !parser->single;
}

/* Makes the first token at or after `position` the current one. */
void dpl_seek(dpl_parser *parser, size_t position);
/* Whether the current token is the word "and" between two equations. */
bool dpl_at_conjunction(dpl_parser *parser);

/* Says that the current token is not `wanted`, and evaluates to a status. */
#define dpl_expected(parser, wanted) (dpl_explain_token((parser), (wanted)), DIPOL_ERROR_INPUT)
void dpl_explain_token(const dpl_parser *parser, const char *wanted);

DIPOL_MUST_CHECK dipol_status dpl_expect(dpl_parser *parser, dpl_token_kind kind,
                                         const char *wanted);
DIPOL_MUST_CHECK dipol_status dpl_expect_equals(dpl_parser *parser);
/* Moves past the bracket that closes `open`. */
DIPOL_MUST_CHECK dipol_status dpl_expect_closing(dpl_parser *parser, dpl_token open);
/* The symbol of the current token, which must be a name. */
DIPOL_MUST_CHECK dipol_status dpl_symbol_here(size_t *symbol, dpl_parser *parser);
/* Fails past the nesting limit. */
DIPOL_MUST_CHECK dipol_status dpl_reach_depth(dpl_parser *parser, unsigned depth);

/* ---- layout.c */

/* Decides whether the sign that starts a line continues the equation above. */
DIPOL_MUST_CHECK dipol_status dpl_sign_continues(bool *continues, dpl_parser *parser);

/* ---- products.c: a product without "*" is taken only where it can mean nothing else. */

bool dpl_at_juxtaposition(dpl_parser *parser);
/* The current token is about to multiply the factor `last`. `numeric` says that the term has only
 * numbers so far. */
DIPOL_MUST_CHECK dipol_status dpl_check_juxtaposition(dpl_parser *parser, uint32_t last,
                                                      bool numeric);
/* Rejects a juxtaposed factor such as (2). */
DIPOL_MUST_CHECK dipol_status dpl_check_not_numbering(const dpl_parser *parser, uint32_t factor);
/* Moves past "/" or Julia's "//", which follows the factor `last`. */
DIPOL_MUST_CHECK dipol_status dpl_parse_division_sign(dpl_parser *parser, uint32_t last);
/* Rejects what makes the extent of an argument without brackets doubtful, as in sin x/2. */
DIPOL_MUST_CHECK dipol_status dpl_check_bare_argument_ends(dpl_parser *parser, bool is_root);

/* ---- monomials.c: Singular's tokens 3x2y and 1/2x. */

/* Reads one as a group, if one starts at the current token. */
DIPOL_MUST_CHECK dipol_status dpl_parse_monomial(bool *found, dpl_parser *parser);

/* ---- leaves.c: operands without brackets. */

/* A function whose name has been read: a word, or a symbol with a binding. */
typedef struct {
    const dpl_word *word;
    size_t symbol;
    dpl_token name;
} dpl_callee;

/* Reads a number or a name as a factor. If the name is that of a function, it only sets
 * *is_callee and describes that. */
DIPOL_MUST_CHECK dipol_status dpl_parse_leaf(bool *is_callee, dpl_callee *callee,
                                             dpl_parser *parser);
/* Fails if the caller accepts no functions, with the `word`'s cause about the text of `name`. */
DIPOL_MUST_CHECK dipol_status dpl_check_functions_accepted(const dpl_parser *parser, dpl_token name,
                                                           const char *word);
/* In LaTeX a command takes one character as its argument, as in \frac12. */
void dpl_cut_latex_argument(dpl_parser *parser);

/* ---- calls.c: what the grammar does with the parts that it has read. */

DIPOL_MUST_CHECK dipol_status dpl_parse_superscript(fmpq_t exponent, dpl_parser *parser);
/* Raises the last factor, whose text starts at `start`, to a rational power. */
DIPOL_MUST_CHECK dipol_status dpl_apply_power(dpl_parser *parser, uint32_t base,
                                              const fmpq_t exponent, size_t start, size_t position);
/* Multiplies the last factor by pi/180. */
DIPOL_MUST_CHECK dipol_status dpl_apply_degrees(dpl_parser *parser, uint32_t base);
/* Makes one factor of the `count` groups from `first` on, which have `depth` levels. */
DIPOL_MUST_CHECK dipol_status dpl_apply_function(dpl_parser *parser, const dpl_callee *callee,
                                                 uint32_t first, size_t count, unsigned depth);

/* ---- grammar.c: the one grammar of expressions. */

/* Reads a sum as a new group. */
DIPOL_MUST_CHECK dipol_status dpl_parse_sum(uint32_t *group, dpl_parser *parser);

/* ---- bindings.c: labels, abbreviations and the user's functions. */

/* Moves past "assert" and a label that nothing refers to, as in "eq1 = ". */
void dpl_skip_label(dpl_parser *parser);
/* Lets `symbol` stand for the equations from `first` on, or for the sum if they are just one. */
DIPOL_MUST_CHECK dipol_status dpl_bind_equations(dpl_parser *parser, size_t symbol, size_t first,
                                                 bool is_list, size_t position);
/* Reads a sum, which `symbol` then abbreviates. */
DIPOL_MUST_CHECK dipol_status dpl_parse_definition(dpl_parser *parser, size_t symbol);
/* Whether "f(a, b) :=" starts here, or in pasted code "f(a, b) =" too. */
bool dpl_at_function_definition(const dpl_parser *parser);
/* Reads the names of the arguments, any sign between, and the body. */
DIPOL_MUST_CHECK dipol_status dpl_parse_function(dpl_parser *parser, size_t symbol);
/* Reads the name of equations as a copy of them, if one is the current token. */
DIPOL_MUST_CHECK dipol_status dpl_parse_reference(bool *found, dpl_parser *parser);

/* ---- declarations.c and fields.c */

/* Declares the current name, or a range such as x(1..3). */
DIPOL_MUST_CHECK dipol_status dpl_parse_declared_name(dpl_parser *parser, dpl_role role);
/* Declares the names in a pair of brackets, or else those up to the end of the line. */
DIPOL_MUST_CHECK dipol_status dpl_parse_names(dpl_parser *parser, dpl_role role);
/* Reads a range such as x(1..3) as one equation for each name, if one is the current token. */
DIPOL_MUST_CHECK dipol_status dpl_parse_range_of_equations(bool *found, dpl_parser *parser);

DIPOL_MUST_CHECK dipol_status dpl_parse_characteristic(dpl_parser *parser);
/* Reads GF(p^n), GF(q), GF(p^n, g) or Q. */
DIPOL_MUST_CHECK dipol_status dpl_parse_field(dpl_parser *parser);
/* Reads the minimal polynomial of an extension, and declares its name. */
DIPOL_MUST_CHECK dipol_status dpl_parse_modulus(dpl_parser *parser);

/* ---- equations.c and lists.c */

/* Reads a polynomial, an equation or a chain of them. */
DIPOL_MUST_CHECK dipol_status dpl_parse_equation(dpl_parser *parser);
/* Reads a call such as Eq(a, b), if one starts at the current token. */
DIPOL_MUST_CHECK dipol_status dpl_parse_relation_call(bool *found, dpl_parser *parser);

/* Reads an equation in any form, a list of them in brackets, or the name of either. */
DIPOL_MUST_CHECK dipol_status dpl_parse_value(dpl_parser *parser);
/* Reads a value, or several with commas between them, which `symbol` then stands for. */
DIPOL_MUST_CHECK dipol_status dpl_parse_named_value(dpl_parser *parser, size_t symbol,
                                                    bool takes_commas);
/* Reads equations up to a closing bracket, a declaration or the end. */
DIPOL_MUST_CHECK dipol_status dpl_parse_equations(dpl_parser *parser);
DIPOL_MUST_CHECK dipol_status dpl_parse_bracketed_equations(dpl_parser *parser);
/* The same as dpl_parse_equations, or one list of them in brackets. */
DIPOL_MUST_CHECK dipol_status dpl_parse_list(dpl_parser *parser);

#endif
