/* The line of one variable above a point of the later ones, cut by the roots of polynomials. */
#ifndef DPL_STACK_H
#define DPL_STACK_H

#include "cylindrical/projection.h"
#include "numbers/real_point.h"

/* A distinct number on the line. Positions count the gaps and the marks from 0, so those of marks
 * are odd. They grow as other marks are added. */
typedef struct {
    dpl_real_root *root;
    size_t position;
} dpl_mark;

/* A factor on the line. If it vanishes on all of it, `rest` is its first derivative that does not
 * (Lazard's evaluation). */
typedef struct {
    dpl_projected *factor;
    dpl_real_poly *rest;
    bool annulled;
    bool degenerate;  /* its leading coefficient vanishes */
    dpl_mark **marks; /* the roots of `rest`, increasing */
    size_t count;
    int *signs; /* between those; 0 until it is known */
} dpl_strand;

typedef struct {
    const dpl_real_point *base;
    size_t variable;
    dpl_mark **marks;
    size_t count, capacity;
    dpl_strand **strands;
    size_t strand_count, strand_capacity;
} dpl_stack;

void dpl_stack_clear(dpl_stack *stack);

/* Adds the roots of a factor in the stack's variable, unless they are there. */
DIPOL_MUST_CHECK dipol_status dpl_stack_add(dpl_stack *stack, dpl_projected *factor,
                                            dipol_context *context);
/* The same for those factors of a set that have the stack's variable. */
DIPOL_MUST_CHECK dipol_status dpl_stack_add_all(dpl_stack *stack, const dpl_projected_set *factors,
                                                dipol_context *context);
/* NULL if it was not added. */
dpl_strand *dpl_stack_strand(const dpl_stack *stack, const dpl_projected *factor);
/* How many of its roots lie below a position. */
size_t dpl_strand_roots_below(const dpl_strand *strand, size_t position);
bool dpl_strand_has_root(const dpl_strand *strand, size_t position);

/* The sign of those factors of a product that are not on the line, with its own. */
int dpl_stack_base_sign(const dpl_stack *stack, const dpl_product *product, dipol_context *context);
/* The sign of the others at a position. They must have been added. */
int dpl_stack_sign(const dpl_stack *stack, const dpl_product *product, size_t position,
                   dipol_context *context);

/* The simplest fraction in the gap at an even position. */
void dpl_stack_fraction(fmpq_t value, const dpl_stack *stack, size_t position,
                        dipol_context *context);
/* The mark at a position. A gap gets a new one, at its simplest fraction. */
dpl_mark *dpl_stack_mark(dpl_stack *stack, size_t position, dipol_context *context);
/* The base with a coordinate from that position. */
DIPOL_MUST_CHECK dipol_status dpl_stack_point(dpl_real_point **point, const dpl_stack *stack,
                                              size_t position, dipol_context *context);

#endif
