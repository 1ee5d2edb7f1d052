/* dipol, layer dip: distributive polynomials, their rings and orders, and their text. */
#ifndef DIPOL_DIP_H
#define DIPOL_DIP_H

#include "arith.h"

#ifdef __cplusplus
extern "C" {
#endif

/* The largest total degree of a monomial. Past it an operation fails with DIPOL_ERROR_LIMIT. */
#define DIPOL_DEGREE_MAX 1000000000

/* ---- Rings. The first variable is the highest. A ring never changes, so threads may share it,
 * and its polynomials keep it alive. */

typedef enum { DIPOL_LEX = 0, DIPOL_GRLEX = 1, DIPOL_GREVLEX = 2 } dipol_order;

typedef struct dipol_ring dipol_ring;

DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_ring_new(dipol_ring **ring,
                                                       const dipol_domain *domain,
                                                       const char *const *names, size_t count,
                                                       dipol_order order, dipol_context *context);
/* The domain and variables of `base` in another order. */
DIPOL_API dipol_ring *dipol_ring_new_ordered(const dipol_ring *base, dipol_order order);
/* A block order: the first sizes[0] variables are compared by orders[0], ties by the next block,
 * and so on. The sizes are positive and add up to the number of variables. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_ring_new_blocks(dipol_ring **ring,
                                                              const dipol_ring *base,
                                                              const dipol_order *orders,
                                                              const size_t *sizes, size_t count,
                                                              dipol_context *context);
/* The order of `base` with a positive weight for each variable in the degrees that its graded
 * blocks compare. Fails if the order has no graded block. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_ring_new_weighted(dipol_ring **ring,
                                                                const dipol_ring *base,
                                                                const uint32_t *weights,
                                                                dipol_context *context);
DIPOL_API void dipol_ring_free(dipol_ring *ring);

DIPOL_API bool dipol_ring_equal(const dipol_ring *a, const dipol_ring *b);
DIPOL_API const dipol_domain *dipol_ring_domain(const dipol_ring *ring);
DIPOL_API size_t dipol_ring_variable_count(const dipol_ring *ring);
DIPOL_API const char *dipol_ring_variable_name(const dipol_ring *ring, size_t index);
DIPOL_API bool dipol_ring_find_variable(size_t *index, const dipol_ring *ring, const char *name);

/* ---- Polynomials. An operation overwrites its first argument, which may also be an operand, and
 * moves it to the operands' ring. Operands from unequal rings are DIPOL_ERROR_INPUT. */

typedef struct dipol_poly dipol_poly;

/* The polynomial 0. */
DIPOL_API dipol_poly *dipol_poly_new(const dipol_ring *ring);
DIPOL_API dipol_poly *dipol_poly_copy(const dipol_poly *poly);
DIPOL_API void dipol_poly_free(dipol_poly *poly);

DIPOL_API const dipol_ring *dipol_poly_ring(const dipol_poly *poly);
DIPOL_API bool dipol_poly_equal(const dipol_poly *a, const dipol_poly *b);
/* The number of terms; 0 for the polynomial 0. Term 0 is the leading one. */
DIPOL_API size_t dipol_poly_length(const dipol_poly *poly);
/* The total degree, or that in one variable; -1 for the polynomial 0. */
DIPOL_API long dipol_poly_degree(const dipol_poly *poly);
DIPOL_API long dipol_poly_degree_in(const dipol_poly *poly, size_t variable);
/* One exponent for each variable, valid until the polynomial changes; NULL past the last term. */
DIPOL_API const uint32_t *dipol_poly_exponents(const dipol_poly *poly, size_t term);
/* Fails if the coefficient involves a parameter; dipol_poly_convert makes those variables. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_poly_coefficient(mpq_t coefficient,
                                                               const dipol_poly *poly, size_t term,
                                                               dipol_context *context);
/* Adds a term. Adding them in decreasing order takes constant time each. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_poly_add_term(dipol_poly *poly,
                                                            const mpq_t coefficient,
                                                            const uint32_t *exponents,
                                                            dipol_context *context);

DIPOL_API void dipol_poly_neg(dipol_poly *negative, const dipol_poly *poly);
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_poly_add(dipol_poly *sum, const dipol_poly *a,
                                                       const dipol_poly *b, dipol_context *context);
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_poly_sub(dipol_poly *difference, const dipol_poly *a,
                                                       const dipol_poly *b, dipol_context *context);
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_poly_mul(dipol_poly *product, const dipol_poly *a,
                                                       const dipol_poly *b, dipol_context *context);
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_poly_pow(dipol_poly *power, const dipol_poly *base,
                                                       uint32_t exponent, dipol_context *context);
/* Fails unless b divides a. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_poly_divexact(dipol_poly *quotient,
                                                            const dipol_poly *a,
                                                            const dipol_poly *b,
                                                            dipol_context *context);
/* The greatest common divisor over the field of fractions, primitive. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_poly_gcd(dipol_poly *gcd, const dipol_poly *a,
                                                       const dipol_poly *b, dipol_context *context);

/* poly = content * primitive, where the content is a constant and the primitive part has coprime
 * coefficients without denominators, the first one positive. Over GF(p) it is monic. */
DIPOL_API void dipol_poly_content(dipol_poly *content, const dipol_poly *poly);
DIPOL_API void dipol_poly_primitive(dipol_poly *primitive, const dipol_poly *poly);
/* Divides by the leading coefficient. Over Z it gives the primitive part. */
DIPOL_API void dipol_poly_monic(dipol_poly *monic, const dipol_poly *poly);

DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_poly_derivative(dipol_poly *derivative,
                                                              const dipol_poly *poly,
                                                              size_t variable,
                                                              dipol_context *context);
/* Replaces one variable by a polynomial of the same ring. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_poly_substitute(dipol_poly *result,
                                                              const dipol_poly *poly,
                                                              size_t variable,
                                                              const dipol_poly *value,
                                                              dipol_context *context);
/* The value at a point with one coordinate for each variable. Fails if a parameter remains. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_poly_evaluate(mpq_t value, const dipol_poly *poly,
                                                            const mpq_srcptr *point,
                                                            dipol_context *context);
/* Multiplies each term by the power of `variable` that brings it to the total degree. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_poly_homogenise(dipol_poly *homogeneous,
                                                              const dipol_poly *poly,
                                                              size_t variable,
                                                              dipol_context *context);
/* Change of ring. Variables and parameters are matched by name and may change roles; rationals
 * map to GF(p), and residues to [0, p). Fails if a name that occurs is missing from `ring`, or if
 * a denominator vanishes or would hold a variable. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_poly_convert(dipol_poly *result,
                                                           const dipol_poly *poly,
                                                           const dipol_ring *ring,
                                                           dipol_context *context);

/* Expanded, leading term first, as in "3*x^2*y - 1/2". Freed by dipol_string_free. */
DIPOL_API char *dipol_poly_to_string(const dipol_poly *poly);

/* ---- Lists of polynomials of one ring: systems, generators, bases. */

typedef struct dipol_polys dipol_polys;

DIPOL_API dipol_polys *dipol_polys_new(const dipol_ring *ring);
DIPOL_API dipol_polys *dipol_polys_copy(const dipol_polys *list);
DIPOL_API void dipol_polys_free(dipol_polys *list);

DIPOL_API const dipol_ring *dipol_polys_ring(const dipol_polys *list);
DIPOL_API size_t dipol_polys_count(const dipol_polys *list);
/* Owned by the list; NULL past the end. */
DIPOL_API const dipol_poly *dipol_polys_get(const dipol_polys *list, size_t index);
/* The same polynomials in the same order. */
DIPOL_API bool dipol_polys_equal(const dipol_polys *a, const dipol_polys *b);
/* Appends a copy. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_polys_append(dipol_polys *list,
                                                           const dipol_poly *poly,
                                                           dipol_context *context);
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_polys_convert(dipol_polys **result,
                                                            const dipol_polys *list,
                                                            const dipol_ring *ring,
                                                            dipol_context *context);

/* ---- Factoring, over the field of fractions of the domain. */

typedef struct dipol_factors dipol_factors;

/* The primitive irreducible factors of a non-zero polynomial, by increasing degree. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_poly_factor(dipol_factors **factors,
                                                          const dipol_poly *poly,
                                                          dipol_context *context);
/* Pairwise coprime primitive square-free factors, which is cheaper. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_poly_factor_squarefree(dipol_factors **factors,
                                                                     const dipol_poly *poly,
                                                                     dipol_context *context);
DIPOL_API void dipol_factors_free(dipol_factors *factors);
DIPOL_API const dipol_polys *dipol_factors_bases(const dipol_factors *factors);
DIPOL_API uint32_t dipol_factors_exponent(const dipol_factors *factors, size_t index);

/* ---- Reading. Bad text is DIPOL_ERROR_INPUT, and text past a size limit DIPOL_ERROR_LIMIT. The
 * message reads "SOURCE:LINE:COLUMN: cause", followed by the line and a caret under the place. */

/* One expression, or an equation as left side minus right side, in the names of `ring`. Fails if a
 * denominator holds a variable. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_poly_parse(dipol_poly **poly, const dipol_ring *ring,
                                                         const char *text, dipol_context *context);
/* Any number of them, separated by commas, semicolons or line ends. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_polys_parse(dipol_polys **list,
                                                          const dipol_ring *ring, const char *text,
                                                          dipol_context *context);

/* A relation to 0 is the set of signs that meet it: bit 0 negative, bit 1 zero, bit 2 positive. */
typedef enum {
    DIPOL_LESS = 1,
    DIPOL_EQUAL = 2,
    DIPOL_LESS_EQUAL = 3,
    DIPOL_GREATER = 4,
    DIPOL_NOT_EQUAL = 5,
    DIPOL_GREATER_EQUAL = 6
} dipol_relation;

/* Conditions "polynomial relation 0" that must all hold. */
typedef struct dipol_conditions dipol_conditions;

/* No conditions so far. */
DIPOL_API dipol_conditions *dipol_conditions_new(const dipol_ring *ring);
DIPOL_API dipol_conditions *dipol_conditions_copy(const dipol_conditions *conditions);
/* Appends "poly relation 0", with a copy of the polynomial. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_conditions_add(dipol_conditions *conditions,
                                                             const dipol_poly *poly,
                                                             dipol_relation relation,
                                                             dipol_context *context);
/* Reads "x > 0, y != x, 0 <= z < 1/x". A denominator becomes a factor and a condition != 0. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_conditions_parse(dipol_conditions **conditions,
                                                               const dipol_ring *ring,
                                                               const char *text,
                                                               dipol_context *context);
DIPOL_API void dipol_conditions_free(dipol_conditions *conditions);
DIPOL_API const dipol_polys *dipol_conditions_polys(const dipol_conditions *conditions);
DIPOL_API dipol_relation dipol_conditions_relation(const dipol_conditions *conditions,
                                                   size_t index);

/* What a caller knows about a text. Each setting replaces the text's own declaration, is copied,
 * is checked when the text is read, and is removed by NULL. */
typedef struct dipol_read_options dipol_read_options;

DIPOL_API dipol_read_options *dipol_read_options_new(void);
DIPOL_API void dipol_read_options_free(dipol_read_options *options);
/* Names as in "x, y, z", the highest first. A name given here leaves the text's other list. */
DIPOL_API void dipol_read_options_set_variables(dipol_read_options *options, const char *names);
DIPOL_API void dipol_read_options_set_parameters(dipol_read_options *options, const char *names);
/* "0", or a prime as in "65521" or "2^31 - 1". */
DIPOL_API void dipol_read_options_set_characteristic(dipol_read_options *options,
                                                     const char *number);
/* A name that iconv knows, such as "cp1252", for text that is not Unicode outside its comments. */
DIPOL_API void dipol_read_options_set_encoding(dipol_read_options *options, const char *name);

/* A finite field, as in "GF(2^8)" or "GF(7)". Unless the text gives a modulus, one is chosen, and a
 * warning says which. */
DIPOL_API void dipol_read_options_set_field(dipol_read_options *options, const char *field);
/* The name of the imaginary unit, such as "I". Without DIPOL_READ_FUNCTIONS it generates a number
 * field. */
DIPOL_API void dipol_read_options_set_imaginary(dipol_read_options *options, const char *name);
/* An expression to minimise or maximise, which is read with the system. It may bring variables and
 * denominators of its own, and the text may then be empty. */
DIPOL_API void dipol_read_options_set_objective(dipol_read_options *options, const char *text);

/* What a text may hold besides polynomial equations. A program that looks at the equations alone
 * would answer another question, so each is refused unless it is accepted here. */
enum {
    DIPOL_READ_RELATIONS = 1, /* <, <=, >, >= and != */
    DIPOL_READ_FUNCTIONS = 2  /* roots, abs, min, max, sin, cos, tan and the imaginary unit */
};
DIPOL_API void dipol_read_options_set_accept(dipol_read_options *options, unsigned flags);

/* The most bytes that a system's text may have. */
#define DIPOL_INPUT_BYTES_MAX ((size_t)80 << 20)

/* A system as a file gives it: its ring, its equations and what else the format carries. */
typedef struct dipol_system dipol_system;

/* Reads any input format, told apart by content. `source` names the text in messages, and `options`
 * may be NULL. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_system_parse(dipol_system **system, const char *text,
                                                           size_t length, const char *source,
                                                           const dipol_read_options *options,
                                                           dipol_context *context);
DIPOL_API void dipol_system_free(dipol_system *system);

/* In grevlex, with the highest variable first, whatever the format. */
DIPOL_API const dipol_polys *dipol_system_equations(const dipol_system *system);
/* The non-constant denominators that were multiplied out. Their zeros are not solutions. */
DIPOL_API const dipol_polys *dipol_system_denominators(const dipol_system *system);
/* Constants of the equations' ring: each polynomial in the parameters alone by which the text
 * divided, even if it cancelled, and the content in the parameters of every other divisor. The
 * text has no meaning where one of them vanishes. */
DIPOL_API const dipol_polys *dipol_system_parameter_denominators(const dipol_system *system);
/* The inequalities, in the ring of the equations; never NULL. A denominator is multiplied in, which
 * keeps the sign, and joins the two lists above. */
DIPOL_API const dipol_conditions *dipol_system_relations(const dipol_system *system);
/* How many of the ring's variables are the text's own. They come first. With DIPOL_READ_FUNCTIONS
 * each further one stands for a call such as sqrt(x), whose meaning the solver layer adds. */
DIPOL_API size_t dipol_system_variable_count(const dipol_system *system);

typedef enum {
    DIPOL_FORMAT_PLAIN = 0,
    DIPOL_FORMAT_MSOLVE = 1,
    DIPOL_FORMAT_DIPIOS = 2,
    DIPOL_FORMAT_ASYS = 3,
    DIPOL_FORMAT_PHCPACK = 4,
    DIPOL_FORMAT_SINGULAR = 5
} dipol_format;

DIPOL_API dipol_format dipol_system_format(const dipol_system *system);
/* "" if the text has none. */
DIPOL_API const char *dipol_system_title(const dipol_system *system);
/* Whether nobody declared the variables, so that they were taken in natural order. */
DIPOL_API bool dipol_system_variables_inferred(const dipol_system *system);
/* Remarks on text that was read but may be a mistake, one line each; NULL past the last. */
DIPOL_API const char *dipol_system_warning(const dipol_system *system, size_t index);

/* The order that the text asks for: L (the default) or G in DIPIOS, `lexord` in ASYS, the ring's
 * in Singular, and otherwise grevlex. */
DIPOL_API dipol_order dipol_system_order(const dipol_system *system);
/* Whether a DIPIOS text's OPT line has this capital letter: I, O, G, L, P or E. */
DIPOL_API bool dipol_system_option(const dipol_system *system, char letter);
/* The n of its En; 0 without one. */
DIPOL_API unsigned dipol_system_digits(const dipol_system *system);
/* Whether an ASYS switch is on: "lexord", "setord", "setdim", "setgb", "scale", "scaletest",
 * "unibas", "sugar" or "ringz". Unless the text says otherwise, lexord and sugar are. */
DIPOL_API bool dipol_system_switch(const dipol_system *system, const char *name);

/* ---- Checkpoints. */

/* From now on the context saves its long work in `directory`, which it creates, and uses what
 * is saved there. Fails, and changes nothing, if the directory holds work on another system or in
 * a later format. A NULL directory ends this. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_checkpoint_open(const char *directory,
                                                              const dipol_polys *system,
                                                              dipol_context *context);

#ifdef __cplusplus
}
#endif
#endif
