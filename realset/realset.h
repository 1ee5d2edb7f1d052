/* dipol, layer realset: real points of equations and inequalities, and optima.
 *
 * A set is given by conditions over Q, without parameters, that must all hold. Points come as
 * dipol_solutions, of which only the listed points, the ring and the certainty have a meaning. A
 * listed point is always proved to lie in the set; the certainty says whether none is missing. */
#ifndef DIPOL_REALSET_H
#define DIPOL_REALSET_H

#include "ideal.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef enum {
    DIPOL_REAL_AUTO = 0,        /* both in turn, with growing amounts of counted work */
    DIPOL_REAL_CYLINDRICAL = 1, /* for few variables and many inequalities; always proved */
    DIPOL_REAL_CRITICAL = 2     /* critical points, for many variables and few inequalities */
} dipol_real_method;

/* NULL options mean the defaults. */
typedef struct dipol_real_options dipol_real_options;

DIPOL_API dipol_real_options *dipol_real_options_new(void);
DIPOL_API void dipol_real_options_free(dipol_real_options *options);
DIPOL_API void dipol_real_options_set_method(dipol_real_options *options, dipol_real_method method);
/* Whether one point is enough. */
DIPOL_API void dipol_real_options_set_one(dipol_real_options *options, bool one);
/* These three are as for dipol_solve. */
DIPOL_API void dipol_real_options_set_digits(dipol_real_options *options, unsigned digits);
DIPOL_API void dipol_real_options_set_exact(dipol_real_options *options, bool exact);
DIPOL_API void dipol_real_options_set_certify(dipol_real_options *options, bool certify);
/* A call that needs more counted work fails with DIPOL_ERROR_LIMIT, on every machine alike. A unit
 * is roughly a microsecond. The default, 0, sets no limit. */
DIPOL_API void dipol_real_options_set_work_limit(dipol_real_options *options, uint64_t units);

/* ---- Points. */

/* At least one point in every connected component of the set, and so none only if it is empty. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_real_sample(dipol_solutions **points,
                                                          const dipol_conditions *set,
                                                          const dipol_real_options *options,
                                                          dipol_context *context);
/* Whether the set is finite. If it is, `*points` has all its points, and otherwise at least one. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_real_points(dipol_solutions **points, bool *finite,
                                                          const dipol_conditions *set,
                                                          const dipol_real_options *options,
                                                          dipol_context *context);

/* ---- Global optima of numerator / denominator, which lie in the ring of the set. The denominator
 * may be NULL for 1, and its zeros do not belong to the set. */

typedef enum {
    DIPOL_OPTIMUM_ATTAINED = 0,
    DIPOL_OPTIMUM_NOT_ATTAINED = 1, /* the value is only approached */
    DIPOL_OPTIMUM_UNBOUNDED = 2,
    DIPOL_OPTIMUM_INFEASIBLE = 3 /* the set is empty */
} dipol_optimum_status;

typedef struct dipol_optimum dipol_optimum;

DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_real_minimize(
    dipol_optimum **optimum, const dipol_conditions *set, const dipol_poly *numerator,
    const dipol_poly *denominator, const dipol_real_options *options, dipol_context *context);
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_real_maximize(
    dipol_optimum **optimum, const dipol_conditions *set, const dipol_poly *numerator,
    const dipol_poly *denominator, const dipol_real_options *options, dipol_context *context);
DIPOL_API void dipol_optimum_free(dipol_optimum *optimum);
DIPOL_API dipol_optimum_status dipol_optimum_kind(const dipol_optimum *optimum);
/* The value as one point with one coordinate, always with its minimal polynomial, or no point if
 * there is none. Its certainty is that of the optimum. It belongs to the optimum, as do the points.
 */
DIPOL_API const dipol_solutions *dipol_optimum_value(const dipol_optimum *optimum);
/* A point in every connected component of the set on which the value is attained. */
DIPOL_API const dipol_solutions *dipol_optimum_points(const dipol_optimum *optimum);

/* ---- Cylindrical algebraic decomposition (Collins 1975, with the projection of Lazard 1994):
 * disjoint connected cells that fill the space, on each of which every polynomial has one sign.
 * The last variable is the base of the cylinders. Cells are listed by increasing position in the
 * last variable, then in the one before, and so on. Past an end a function gives 0 or false. */

typedef struct dipol_cells dipol_cells;

/* With `open_only` just the cells of full dimension, which is much cheaper. Their samples are
 * rational, and they meet every connected region in which no non-zero polynomial vanishes. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_cells_new(dipol_cells **cells,
                                                        const dipol_polys *polys, bool open_only,
                                                        dipol_context *context);
DIPOL_API void dipol_cells_free(dipol_cells *cells);
DIPOL_API size_t dipol_cells_count(const dipol_cells *cells);
/* Its place in the stack of that variable, from 1: odd between two roots, even on a root. */
DIPOL_API size_t dipol_cells_position(const dipol_cells *cells, size_t cell, size_t variable);
DIPOL_API size_t dipol_cells_dimension(const dipol_cells *cells, size_t cell);
/* The sign on the cell of element `poly` of the list. */
DIPOL_API int dipol_cells_sign(const dipol_cells *cells, size_t cell, size_t poly);
/* A coordinate of the cell's sample at an odd position, which is rational. Otherwise false. */
DIPOL_API bool dipol_cells_rational(mpq_t value, const dipol_cells *cells, size_t cell,
                                    size_t variable);
/* The sample of any cell, as one point. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_cells_sample(dipol_solutions **point,
                                                           dipol_cells *cells, size_t cell,
                                                           const dipol_real_options *options,
                                                           dipol_context *context);

/* ---- Regions of parameter space: the connected open sets in which no boundary polynomial
 * vanishes. At all points of one, the system has the same number of distinct real solutions that
 * meet the conditions. Past an end a function gives 0 or false. */

typedef struct dipol_regions dipol_regions;

/* For a system over Q(a, ...). The zeros of `denominators` are not solutions. They and the
 * conditions may be NULL. DIPOL_ERROR_INFINITE if generic parameters give infinitely many complex
 * solutions. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_regions_new(dipol_regions **regions,
                                                          const dipol_polys *equations,
                                                          const dipol_polys *denominators,
                                                          const dipol_conditions *conditions,
                                                          const dipol_groebner_options *options,
                                                          dipol_context *context);
DIPOL_API void dipol_regions_free(dipol_regions *regions);
DIPOL_API dipol_certainty dipol_regions_certainty(const dipol_regions *regions);
/* Irreducible, with the parameters as their variables. */
DIPOL_API const dipol_polys *dipol_regions_boundary(const dipol_regions *regions);
/* Every region is listed. With one parameter they are the intervals between the real roots of the
 * boundary, in increasing order; with more, one may be listed again with another sample. */
DIPOL_API size_t dipol_regions_count(const dipol_regions *regions);
DIPOL_API size_t dipol_regions_real_count(const dipol_regions *regions, size_t index);
/* A coordinate of a point in the region. */
DIPOL_API bool dipol_regions_sample(mpq_t value, const dipol_regions *regions, size_t index,
                                    size_t parameter);
/* The sign in the region of element `poly` of the boundary. */
DIPOL_API int dipol_regions_sign(const dipol_regions *regions, size_t index, size_t poly);
/* The number at any point, which has a coordinate for each parameter; -1 on the boundary. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_regions_count_at(long *real,
                                                               const dipol_regions *regions,
                                                               const mpq_srcptr *point,
                                                               dipol_context *context);

#ifdef __cplusplus
}
#endif
#endif
