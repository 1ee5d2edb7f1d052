/* The real points as msolve gives them: boxes whose bounds have a power of 2 as denominator. */
#ifndef MSOLVE_BOXES_H
#define MSOLVE_BOXES_H

#include "job.h"

typedef struct {
    mpq_t lower, upper;
} msolve_interval;

typedef struct {
    size_t count, variables;
    msolve_interval *sides; /* point after point */
} msolve_boxes;

/* Disjoint, like those of `solutions`, which they enclose. */
void msolve_boxes_init(msolve_boxes *boxes, const dipol_solutions *solutions, size_t precision);
void msolve_boxes_clear(msolve_boxes *boxes);

/* Whether no side is longer than 2^-precision. */
bool msolve_boxes_are_narrow(const msolve_boxes *boxes, size_t precision);
/* Whether the linear form with these coefficients maps the boxes to disjoint intervals. */
bool msolve_boxes_are_separated(const msolve_boxes *boxes, mpq_t *form);

void msolve_boxes_write(const msolve_boxes *boxes, FILE *out);

#endif
