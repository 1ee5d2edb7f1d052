/* From a tree to polynomials. The names get their roles; the ring is made; the cost of multiplying
 * out is bounded, so that an absurd text is refused before any arithmetic; and only then are the
 * polynomials computed. Each file below uses only those before it. */
#ifndef DPL_MEANING_H
#define DPL_MEANING_H

#include "read/syntax/tree.h"

/* ---- spellings.c and lookalikes.c */

/* Appends what a name shares with its other spellings: x1 for x_1 and x[1]. */
void dpl_name_key(dpl_text *key, const char *name, bool any_case);
/* Lets x_1 stand for a declared x1, and X for x in the formats that know no case. */
void dpl_match_other_spellings(dpl_tree *tree);
/* Compares runs of digits by value, so that x2 comes before x10, and letters in any case. */
int dpl_compare_naturally(const char *a, const char *b);

/* Writes a name such as xy or x2y as a product of other names; false if it is none. */
bool dpl_name_as_product(dpl_text *product, const dpl_tree *tree, size_t symbol);
/* Warns of inferred variables that look like slips or labels. */
void dpl_warn_of_lookalikes(dpl_tree *tree);

/* ---- literals.c: numbers that are also products. */

/* Decides whether 0x1 is a number or, as in 0x1 + 2x2, a product. */
DIPOL_MUST_CHECK dipol_status dpl_settle_prefixed_numbers(dpl_tree *tree);
/* Rejects 2e-3 beside a variable e. */
DIPOL_MUST_CHECK dipol_status dpl_check_scientific_numbers(dpl_tree *tree);

/* ---- constants.c and roles.c */

/* Turns the names that stand for pi and the imaginary unit into calls. */
DIPOL_MUST_CHECK dipol_status dpl_settle_constants(dpl_tree *tree);
/* Fails if there is a call, and the caller accepts none or the field is finite. */
DIPOL_MUST_CHECK dipol_status dpl_check_calls_allowed(const dpl_tree *tree,
                                                      const dipol_domain *domain);
/* Gives every name in use a role, or says why it can have none. */
DIPOL_MUST_CHECK dipol_status dpl_assign_roles(dpl_tree *tree);

/* ---- sites.c */

/* Lets calls that are written alike share a site, and says how many variables all of them can
 * need. */
DIPOL_MUST_CHECK dipol_status dpl_merge_sites(size_t *variables, dpl_tree *tree);

/* ---- measure.c */

/* Fails if multiplying out these equations in `ring` could pass a limit. */
DIPOL_MUST_CHECK dipol_status dpl_measure(const dpl_tree *tree, const dpl_equation *equations,
                                          size_t count, const dipol_ring *ring,
                                          double degree_limit);

/* ---- evaluate.c, on top of evaluator.h */

/* Appends left minus right of each equation to `polys`, with its denominators multiplied out in a
 * way that keeps its relation. The rest goes to `system`: its denominators, which are an error if
 * that list is NULL, and its objective and calls, whose variables follow its `variable_count`. */
DIPOL_MUST_CHECK dipol_status dpl_evaluate(dipol_polys *polys, dipol_system *system,
                                           const dpl_tree *tree, const dpl_equation *equations,
                                           size_t count);

/* ---- domain.c */

/* Names the generator of a field GF(p^n) that has no modulus, before roles are assigned. */
DIPOL_MUST_CHECK dipol_status dpl_name_generator(dpl_tree *tree);
/* The coefficients: the prime field, its extension and the parameters. */
DIPOL_MUST_CHECK dipol_status dpl_build_domain(dipol_domain **domain, dpl_tree *tree);

/* ---- build.c */

/* All of the above, which fills a zeroed system but for its format and remarks. */
DIPOL_MUST_CHECK dipol_status dpl_build_system(dipol_system *system, dpl_tree *tree);

#endif
