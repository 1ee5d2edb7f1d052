/* Sets inside this layer, and what is asked about them. */
#ifndef DPL_SET_H
#define DPL_SET_H

#include "numbers/real_point.h"
#include "realset.h"

/* Signs are sets of bits, like a dipol_relation. */
enum { DPL_ANY_SIGN = 7 };

static inline unsigned dpl_sign_bit(int sign) {
    return sign < 0 ? DIPOL_LESS : sign ? DIPOL_GREATER : DIPOL_EQUAL;
}

static inline unsigned dpl_signs_negated(unsigned signs) {
    return (signs & DIPOL_EQUAL) | (signs & DIPOL_LESS) << 2 | (signs & DIPOL_GREATER) >> 2;
}

static inline unsigned dpl_signs_product(unsigned a, unsigned b) {
    return (a & DIPOL_GREATER ? b : 0) | (a & DIPOL_LESS ? dpl_signs_negated(b) : 0) |
           (a & DIPOL_EQUAL);
}

static inline unsigned dpl_signs_squared(unsigned signs) {
    return (signs & DIPOL_EQUAL) | (signs & DIPOL_NOT_EQUAL ? DIPOL_GREATER : 0);
}

typedef struct {
    dipol_poly *poly; /* primitive */
    unsigned signs;
    bool factored; /* it has been through dpl_set_normalise */
    bool reducible;
} dpl_constraint;

static inline bool dpl_constraint_is_strict(const dpl_constraint *constraint) {
    return !(constraint->signs & DIPOL_EQUAL);
}

typedef struct {
    dipol_ring *ring; /* lex, over Q */
    dpl_constraint *items;
    size_t count, capacity;
    size_t eliminated; /* how many of the variables that do not occur are fixed by the others */
} dpl_set;

dpl_set *dpl_set_new(const dipol_ring *ring);
dpl_set *dpl_set_copy(const dpl_set *set);
void dpl_set_free(dpl_set *set);
DPL_DEFINE_OWNED(dpl_set)

/* The lex ring over Q with the same variables; an error for coefficients that are not rational. */
DIPOL_MUST_CHECK dipol_status dpl_real_ring(dipol_ring **ring, const dipol_ring *given,
                                            dipol_context *context);
DIPOL_MUST_CHECK dipol_status dpl_check_real_degree(const dipol_poly *poly, dipol_context *context);
/* Adds `poly` from any ring whose variables the set has. */
DIPOL_MUST_CHECK dipol_status dpl_set_add(dpl_set *set, const dipol_poly *poly, unsigned signs,
                                          dipol_context *context);
DIPOL_MUST_CHECK dipol_status dpl_set_add_conditions(dpl_set *set,
                                                     const dipol_conditions *conditions,
                                                     dipol_context *context);
/* Adds a polynomial of the set's ring, which it then owns. */
void dpl_set_push(dpl_set *set, dipol_poly *poly, unsigned signs);
/* In a ring over Q. */
dipol_poly *dpl_poly_new_rational(const dipol_ring *ring, const fmpq_t value);
/* Adds that the variable minus the value has these signs. */
void dpl_set_bound(dpl_set *set, size_t variable, unsigned signs, const fmpq_t value);
void dpl_set_remove(dpl_set *set, size_t index);

bool dpl_set_uses(const dpl_set *set, size_t variable);
size_t dpl_set_variables_used(const dpl_set *set);
size_t dpl_set_equation_count(const dpl_set *set);
bool dpl_set_contains(const dpl_set *set, const dpl_real_point *point, dipol_context *context);

/* The set in a ring of just the `count` variables listed, in that order. */
DIPOL_MUST_CHECK dipol_status dpl_set_select(dpl_set **selection, const dpl_set *set,
                                             const size_t *variables, size_t count,
                                             dipol_context *context);
/* Moves points of such a selection to `points`, in the space of `set`. */
void dpl_set_unselect(dpl_real_points *points, dpl_real_points *selected, const dpl_set *set,
                      const size_t *variables, size_t count);

typedef enum {
    DPL_FIND_ONE,
    DPL_FIND_EACH,   /* a point in each component */
    DPL_FIND_FINITE, /* all points, or any one as soon as they are seen to be infinitely many */
    /* Points among which every component on which `objective` is least has one, and limits. */
    DPL_FIND_LOWEST
} dpl_goal;

/* Whatever an attempt records here is true, even if it then runs out of work. */
typedef struct {
    dpl_goal goal;
    dipol_real_method method;
    bool certify;
    size_t objective; /* a variable */
    bool attained;    /* it is known to have a minimum, unless the set is empty */

    bool probable; /* that no point is missing rests on random primes */
    bool infinite;
    bool unbounded; /* below */
    /* Values that the objective approaches from above, as points with one coordinate. */
    dpl_real_points limits;
} dpl_quest;

static inline void dpl_quest_clear(dpl_quest *quest) {
    dpl_real_points_clear(&quest->limits);
}

/* Whether more points would change nothing. */
static inline bool dpl_quest_is_over(const dpl_quest *quest, const dpl_real_points *points) {
    if (quest->goal == DPL_FIND_LOWEST)
        return quest->unbounded;
    return points->count &&
           (quest->goal == DPL_FIND_ONE || (quest->goal == DPL_FIND_FINITE && quest->infinite));
}

#endif
