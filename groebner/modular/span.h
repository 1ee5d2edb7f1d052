/* Dense linear algebra in a quotient algebra modulo one prime: a growing list of independent
 * elements, each a variable times an earlier one. It is the core of FGLM and of Krylov's method. */
#ifndef DPL_SPAN_H
#define DPL_SPAN_H

#include "quotient.h"

typedef struct dpl_span dpl_span;

/* `values` holds the coefficients of the quotient's rows modulo `prime`. The pointer is read anew
 * each time, so the quotient may grow meanwhile. */
dpl_span *dpl_span_new(const dpl_modular_quotient *quotient, const uint32_t *const *values,
                       uint32_t prime, const dipol_context *context);
void dpl_span_free(dpl_span *span);
DPL_DEFINE_OWNED(dpl_span)

size_t dpl_span_rank(const dpl_span *span);
/* The coordinates of an element of the list. */
const uint32_t *dpl_span_element(const dpl_span *span, size_t index);

/* Set the candidate. The second is false if the quotient lacks a product that it needs. */
void dpl_span_propose_standard(dpl_span *span, size_t position);
bool dpl_span_propose_product(dpl_span *span, size_t variable, size_t element);

/* Adds the candidate to the list and returns NULL if it is independent. Otherwise returns `rank`
 * coefficients, valid until the next call: candidate + sum of relation[i] * element i = 0. */
const uint32_t *dpl_span_add(dpl_span *span);

#endif
