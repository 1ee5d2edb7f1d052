#include "boxes.h"

#include <stdlib.h>

static msolve_interval *intervals_new(size_t count) {
    msolve_interval *intervals = msolve_allocate(count, sizeof *intervals);
    for (size_t i = 0; i < count; i++)
        mpq_inits(intervals[i].lower, intervals[i].upper, NULL);
    return intervals;
}

static void intervals_free(msolve_interval *intervals, size_t count) {
    for (size_t i = 0; i < count; i++)
        mpq_clears(intervals[i].lower, intervals[i].upper, NULL);
    free(intervals);
}

static size_t larger(size_t a, size_t b) {
    return a > b ? a : b;
}

static void round_to_bits(mpq_t value, size_t bits, bool up) {
    mpz_mul_2exp(mpq_numref(value), mpq_numref(value), bits);
    (up ? mpz_cdiv_q : mpz_fdiv_q)(mpq_numref(value), mpq_numref(value), mpq_denref(value));
    mpz_set_ui(mpq_denref(value), 1);
    mpq_div_2exp(value, value, bits);
}

/* Fractions with denominators of b bits are 2^-2b apart, and 2^-b from 0. So on this grid the
 * bounds of a variable keep their order, and each keeps its sign and `precision` bits. */
static void round_outwards(msolve_boxes *boxes, size_t variable, size_t precision) {
    size_t bits = 0, end = boxes->count * boxes->variables;
    for (size_t i = variable; i < end; i += boxes->variables)
        bits = larger(bits, larger(mpz_sizeinbase(mpq_denref(boxes->sides[i].lower), 2),
                                   mpz_sizeinbase(mpq_denref(boxes->sides[i].upper), 2)));
    bits += larger(bits, precision) + 2;
    for (size_t i = variable; i < end; i += boxes->variables) {
        round_to_bits(boxes->sides[i].lower, bits, false);
        round_to_bits(boxes->sides[i].upper, bits, true);
    }
}

void msolve_boxes_init(msolve_boxes *boxes, const dipol_solutions *solutions, size_t precision) {
    boxes->count = dipol_solutions_count(solutions);
    boxes->variables = dipol_ring_variable_count(dipol_solutions_ring(solutions));
    boxes->sides = intervals_new(boxes->count * boxes->variables);
    for (size_t v = 0; v < boxes->variables; v++) {
        for (size_t i = 0; i < boxes->count; i++) {
            msolve_interval *side = &boxes->sides[i * boxes->variables + v];
            dipol_solutions_bounds(side->lower, side->upper, solutions, i, v, DIPOL_REAL_PART);
        }
        round_outwards(boxes, v, precision);
    }
}

void msolve_boxes_clear(msolve_boxes *boxes) {
    intervals_free(boxes->sides, boxes->count * boxes->variables);
    *boxes = (msolve_boxes){0};
}

bool msolve_boxes_are_narrow(const msolve_boxes *boxes, size_t precision) {
    mpq_t width;
    mpq_init(width);
    bool narrow = true;
    for (size_t i = 0; narrow && i < boxes->count * boxes->variables; i++) {
        mpq_sub(width, boxes->sides[i].upper, boxes->sides[i].lower);
        mpq_mul_2exp(width, width, precision);
        narrow = mpq_cmp_ui(width, 1, 1) <= 0;
    }
    mpq_clear(width);
    return narrow;
}

static void add_multiple(msolve_interval *sum, const mpq_t factor, const msolve_interval *side) {
    bool negative = mpq_sgn(factor) < 0;
    mpq_t product;
    mpq_init(product);
    mpq_mul(product, factor, negative ? side->upper : side->lower);
    mpq_add(sum->lower, sum->lower, product);
    mpq_mul(product, factor, negative ? side->lower : side->upper);
    mpq_add(sum->upper, sum->upper, product);
    mpq_clear(product);
}

static int compare_lower(const void *a, const void *b) {
    return mpq_cmp(((const msolve_interval *)a)->lower, ((const msolve_interval *)b)->lower);
}

bool msolve_boxes_are_separated(const msolve_boxes *boxes, mpq_t *form) {
    msolve_interval *images = intervals_new(boxes->count);
    for (size_t i = 0; i < boxes->count; i++)
        for (size_t v = 0; v < boxes->variables; v++)
            add_multiple(&images[i], form[v], &boxes->sides[i * boxes->variables + v]);
    qsort(images, boxes->count, sizeof *images, compare_lower);
    bool separated = true;
    for (size_t i = 1; i < boxes->count; i++)
        separated &= mpq_cmp(images[i - 1].upper, images[i].lower) < 0;
    intervals_free(images, boxes->count);
    return separated;
}

static void write_bound(const mpq_t bound, FILE *out) {
    size_t exponent = mpz_sizeinbase(mpq_denref(bound), 2) - 1;
    mpz_out_str(out, 10, mpq_numref(bound));
    if (exponent)
        fprintf(out, exponent == 1 ? " / 2" : " / 2^%zu", exponent);
}

void msolve_boxes_write(const msolve_boxes *boxes, FILE *out) {
    fputs("[1,\n[", out);
    for (size_t i = 0; i < boxes->count; i++) {
        fputs(i ? ", [" : "[", out);
        for (size_t v = 0; v < boxes->variables; v++) {
            const msolve_interval *side = &boxes->sides[i * boxes->variables + v];
            fputs(v ? ", [" : "[", out);
            write_bound(side->lower, out);
            fputs(", ", out);
            write_bound(side->upper, out);
            fputc(']', out);
        }
        fputc(']', out);
    }
    fputs("]\n]", out);
}
