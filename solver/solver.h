/* dipol, layer solver: one call from a system as read to its whole answer.
 *
 * Each call chooses the route, excludes the zeros of the text's denominators, and gives one answer
 * that carries its own certainty and conditions. What deserves a remark but stops nothing goes to
 * dipol_context_warning. */
#ifndef DIPOL_SOLVER_H
#define DIPOL_SOLVER_H

#include "realset.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef struct dipol_answer dipol_answer;

/* ---- Requests: the settings of all the calls below, each of which ignores those that do not
 * concern it. NULL means the defaults. */

typedef struct dipol_request dipol_request;

DIPOL_API dipol_request *dipol_request_new(void);
DIPOL_API void dipol_request_free(dipol_request *request);

/* The options of the lower layers belong to the request, and are set by those layers' functions. */
DIPOL_API dipol_solve_options *dipol_request_solve_options(dipol_request *request);
DIPOL_API dipol_groebner_options *dipol_request_groebner_options(dipol_request *request);
DIPOL_API dipol_involutive_options *dipol_request_involutive_options(dipol_request *request);
/* The digits of real points are those of the options for solving. */
DIPOL_API dipol_real_options *dipol_request_real_options(dipol_request *request);

/* Each is off at first. */
typedef enum {
    DIPOL_REQUEST_CERTIFY = 0,          /* the answer must be proved */
    DIPOL_REQUEST_SEPARATE = 1,         /* solve, groebner: by dipol_involutive_separate */
    DIPOL_REQUEST_PARAMETRISATION = 2,  /* solve: fail unless the solutions have one */
    DIPOL_REQUEST_CHANGE_VARIABLES = 3, /* involutive: as dipol_involutive_change_variables */
    DIPOL_REQUEST_BRIEF = 4,            /* dimension: only it and the degree */
    DIPOL_REQUEST_RADICAL = 5,          /* member: of the radical */
    DIPOL_REQUEST_FUNCTIONAL = 6,       /* factor: as dipol_poly_decompose */
    DIPOL_REQUEST_DEGREES = 7,          /* angles are read and given in degrees */
    DIPOL_REQUEST_COFACTORS = 8,        /* member: with an identity for each member */
    DIPOL_REQUEST_IN_FIELD = 9,         /* solve: as dipol_field_enumerate */
    DIPOL_REQUEST_LEAST_SQUARES = 10, /* solve: minimise the sum of the squares of the equations */
    DIPOL_REQUEST_SHOW_SYSTEM = 11,   /* keep the text of the polynomials that are solved */
    DIPOL_REQUEST_AS_TEXT = 12        /* groebner: dipol_answer_poly_string is enough */
} dipol_request_flag;

DIPOL_API void dipol_request_set_flag(dipol_request *request, dipol_request_flag flag, bool on);

/* The order of bases, grevlex at first. */
DIPOL_API void dipol_request_set_order(dipol_request *request, dipol_order order);
/* Any other order, as a ring with the system's domain and variables; NULL removes it. */
DIPOL_API void dipol_request_set_ring(dipol_request *request, const dipol_ring *ring);
/* Conditions such as "x > 0, y != x", which select among finitely many real solutions. */
DIPOL_API void dipol_request_add_where(dipol_request *request, const char *text);
/* The second operand of member, intersect, quotient and saturate. It must outlive the call. */
DIPOL_API void dipol_request_set_operand(dipol_request *request, const dipol_system *operand);
/* A variable that eliminate is to drop. */
DIPOL_API void dipol_request_add_dropped(dipol_request *request, const char *name);
/* The most independent sets that dimension lists; 0 means all. It is 10000 at first. */
DIPOL_API void dipol_request_set_most_sets(dipol_request *request, size_t count);

typedef enum {
    DIPOL_DECOMPOSE_PRIME = 0,
    DIPOL_DECOMPOSE_PRIMARY = 1,
    DIPOL_DECOMPOSE_DIRGZD = 2,
    DIPOL_DECOMPOSE_FACTORISING = 3,
    DIPOL_DECOMPOSE_RADICAL = 4 /* one component, or none for the unit ideal */
} dipol_decomposition;

DIPOL_API void dipol_request_set_decomposition(dipol_request *request, dipol_decomposition method);

/* Called with the unfinished answer when its ring, its dimension and the certainty of that are
 * known and long work may follow: by solve before the components of an infinite set, and by
 * dimension before the independent sets. */
typedef void dipol_early_callback(const dipol_answer *answer, void *data);
DIPOL_API void dipol_request_set_early_callback(dipol_request *request,
                                                dipol_early_callback *callback, void *data);

/* Reads text that stands alone, but over the coefficients of `system`, as its second operand. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_operand_parse(dipol_system **operand,
                                                            const dipol_system *system,
                                                            const char *text, const char *source,
                                                            dipol_context *context);

/* ---- The calls. All have this type. One that cannot use the system's relations or functions fails
 * with DIPOL_ERROR_INPUT. */

typedef dipol_status dipol_answer_call(dipol_answer **answer, const dipol_system *system,
                                       const dipol_request *request, dipol_context *context);

/* Finitely many solutions as points. Infinitely many, and those that depend on parameters, as
 * components in solved form, with any isolated solutions as points. */
DIPOL_API DIPOL_MUST_CHECK dipol_answer_call dipol_answer_solve;
/* The same for one polynomial in one variable, which is not 0. */
DIPOL_API DIPOL_MUST_CHECK dipol_answer_call dipol_answer_roots;
/* As dipol_real_sample, for the real solutions of the equations and inequalities. Solve answers
 * like this too where inequalities stand beside equations with infinitely many solutions. */
DIPOL_API DIPOL_MUST_CHECK dipol_answer_call dipol_answer_sample;
/* The optimum on that set of the objective that was read with the system, and points with it. */
DIPOL_API DIPOL_MUST_CHECK dipol_answer_call dipol_answer_minimize;
DIPOL_API DIPOL_MUST_CHECK dipol_answer_call dipol_answer_maximize;
/* The reduced Gröbner basis, and the minimal involutive one. */
DIPOL_API DIPOL_MUST_CHECK dipol_answer_call dipol_answer_groebner;
DIPOL_API DIPOL_MUST_CHECK dipol_answer_call dipol_answer_involutive;
/* The dimension, the degree, the Hilbert series and the independent sets. */
DIPOL_API DIPOL_MUST_CHECK dipol_answer_call dipol_answer_measure;
DIPOL_API DIPOL_MUST_CHECK dipol_answer_call dipol_answer_decompose;
/* The cases of the parameters. Of the inequalities it takes those with !=. */
DIPOL_API DIPOL_MUST_CHECK dipol_answer_call dipol_answer_classify;
/* The number of real solutions that meet all the inequalities, in each open region of parameter
 * space. */
DIPOL_API DIPOL_MUST_CHECK dipol_answer_call dipol_answer_classify_real;
/* Each of these gives a reduced basis. The operand's new variables come last. */
DIPOL_API DIPOL_MUST_CHECK dipol_answer_call dipol_answer_eliminate;
DIPOL_API DIPOL_MUST_CHECK dipol_answer_call dipol_answer_intersect;
DIPOL_API DIPOL_MUST_CHECK dipol_answer_call dipol_answer_quotient;
DIPOL_API DIPOL_MUST_CHECK dipol_answer_call dipol_answer_saturate;
/* For each polynomial of the operand, whether it lies in the system's ideal. */
DIPOL_API DIPOL_MUST_CHECK dipol_answer_call dipol_answer_member;
/* For each polynomial of the system, its factors. */
DIPOL_API DIPOL_MUST_CHECK dipol_answer_call dipol_answer_factor;

/* ---- Answers. All that they give belongs to them. What an answer lacks, and an index past the
 * end, is NULL, false or 0. */

DIPOL_API void dipol_answer_free(dipol_answer *answer);

/* The user's variables, never helper ones. */
DIPOL_API const dipol_ring *dipol_answer_ring(const dipol_answer *answer);
/* Of the whole answer. */
DIPOL_API dipol_certainty dipol_answer_certainty(const dipol_answer *answer);
/* With parameters: irreducible polynomials in them. Wherever none vanishes, the text is defined and
 * the whole answer holds with those values put in. Decompose, member and the operations on ideals
 * leave them out, with a warning, if they cost much and no proof is asked for. */
DIPOL_API const dipol_polys *dipol_answer_conditions(const dipol_answer *answer);

/* Of solve, roots and measure. The dimension is -1 if there is no solution. The degree counts
 * finitely many solutions with multiplicity, and `distinct` without. */
DIPOL_API long dipol_answer_dimension(const dipol_answer *answer);
DIPOL_API void dipol_answer_degree(mpz_t degree, const dipol_answer *answer);
DIPOL_API size_t dipol_answer_distinct(const dipol_answer *answer);
/* The points. Of an infinite set they are the isolated ones, and NULL if it has none. */
DIPOL_API const dipol_solutions *dipol_answer_solutions(const dipol_answer *answer);
/* In their place over GF(p^n), and with DIPOL_REQUEST_IN_FIELD. Over a number field, and for an
 * infinite set over any extension, the components describe the points too. */
DIPOL_API const dipol_field_points *dipol_answer_field_points(const dipol_answer *answer);
/* Of an infinite set: the denominators whose zeros are not solutions, though components hold them.
 */
DIPOL_API const dipol_polys *dipol_answer_excluded(const dipol_answer *answer);

/* Whether the points are samples of a real set. */
DIPOL_API bool dipol_answer_is_sampled(const dipol_answer *answer);
/* Of an infinite set over Q that solve describes: a few real points, of which there are none only
 * if no solution is real, with a certainty of their own. It is NULL if a little work did not
 * decide. `sought`, which may be NULL, tells whether that was tried. */
DIPOL_API const dipol_solutions *dipol_answer_real_points(bool *sought, const dipol_answer *answer);
/* False unless the answer is an optimum. Its value is as dipol_optimum_value gives it. */
DIPOL_API bool dipol_answer_optimum(dipol_optimum_status *status, const dipol_answer *answer);
DIPOL_API const dipol_solutions *dipol_answer_value(const dipol_answer *answer);

/* Whether functions such as sqrt(x) make the unknowns real, so that the counts are real ones. */
DIPOL_API bool dipol_answer_is_real_only(const dipol_answer *answer);
/* For an angle a, the n with -n*pi < a <= n*pi; 0 for any other variable. */
DIPOL_API size_t dipol_answer_period(const dipol_answer *answer, size_t variable);
/* With DIPOL_REQUEST_SHOW_SYSTEM: the polynomials that were solved, as an input text. */
DIPOL_API const char *dipol_answer_system_text(const dipol_answer *answer);

/* Of solve and decompose. Solve lacks them where an inseparable extension is in the way. */
DIPOL_API const dipol_components *dipol_answer_components(const dipol_answer *answer);
/* How many of the first components solve describes; the others are its isolated points. */
DIPOL_API size_t dipol_answer_described(const dipol_answer *answer);
/* The solved form of such a component; NULL if it would be very long. */
DIPOL_API const dipol_triangular *dipol_answer_form(const dipol_answer *answer, size_t index);
/* The unknowns of the forms, which are their first variables. */
DIPOL_API const dipol_ring *dipol_answer_form_ring(const dipol_answer *answer);
/* Whether one of those is free in the component, with or without a form. */
DIPOL_API bool dipol_answer_is_free(const dipol_answer *answer, size_t index, size_t variable);
/* With parameters and finitely many solutions: the distinct ones of a component, and the
 * multiplicity of each. */
DIPOL_API size_t dipol_answer_size(const dipol_answer *answer, size_t index);
DIPOL_API size_t dipol_answer_multiplicity(const dipol_answer *answer, size_t index);

/* Of classify. Its answer has no conditions, and its infinite sets lack the zeros of
 * dipol_answer_excluded. */
DIPOL_API const dipol_cases *dipol_answer_cases(const dipol_answer *answer);
/* Of classify_real. Its conditions are the boundary. With one parameter its solutions are the ends
 * of the intervals. */
DIPOL_API const dipol_regions *dipol_answer_regions(const dipol_answer *answer);

/* The basis; or the polynomials that member tested or factor factored. */
DIPOL_API const dipol_polys *dipol_answer_polys(const dipol_answer *answer);
/* Their number, and the text of one for dipol_string_free, or NULL past the last. Several threads
 * may ask at once. With DIPOL_REQUEST_AS_TEXT a basis over GF(p) is kept in a fraction of the
 * memory, and dipol_answer_polys may be NULL. */
DIPOL_API size_t dipol_answer_poly_count(const dipol_answer *answer);
DIPOL_API char *dipol_answer_poly_string(const dipol_answer *answer, size_t index);
/* With DIPOL_REQUEST_CHANGE_VARIABLES: what was put in for each variable. */
DIPOL_API const dipol_polys *dipol_answer_images(const dipol_answer *answer);
DIPOL_API bool dipol_answer_is_member(const dipol_answer *answer, size_t index);
/* With DIPOL_REQUEST_COFACTORS, for a member f: multiplier * f^power is the sum of each cofactor
 * times its equation. The power is 1 unless the radical was asked about, and the multiplier is 1 or
 * divides a power of the denominators. */
DIPOL_API const dipol_polys *dipol_answer_cofactors(const dipol_answer *answer, size_t index);
DIPOL_API const dipol_poly *dipol_answer_multiplier(const dipol_answer *answer, size_t index);
DIPOL_API uint32_t dipol_answer_power(const dipol_answer *answer, size_t index);
/* A polynomial is its constant times its factors, which 0 lacks; or the composition of its parts.
 */
DIPOL_API const dipol_poly *dipol_answer_constant(const dipol_answer *answer, size_t index);
DIPOL_API const dipol_factors *dipol_answer_factors(const dipol_answer *answer, size_t index);
DIPOL_API const dipol_polys *dipol_answer_parts(const dipol_answer *answer, size_t index);

/* As dipol_basis_hilbert_numerator and dipol_basis_independent_sets give them. */
DIPOL_API const dipol_poly *dipol_answer_hilbert_numerator(const dipol_answer *answer);
DIPOL_API const dipol_polys *dipol_answer_independent_sets(const dipol_answer *answer);
DIPOL_API bool dipol_answer_sets_are_complete(const dipol_answer *answer);

/* A picture in SVG, freed by dipol_string_free, of an answer of solve, roots, sample, minimize or
 * maximize, or of the regions of classify, with the system and the request that gave it. `axes`, as
 * in "x,y", and `window`, as in "-2,2,0,4.5", may be NULL. Without an answer it only checks them.
 */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_answer_draw(char **svg, const dipol_answer *answer,
                                                          const dipol_system *system,
                                                          const dipol_request *request,
                                                          const char *axes, const char *window,
                                                          dipol_context *context);

#ifdef __cplusplus
}
#endif
#endif
