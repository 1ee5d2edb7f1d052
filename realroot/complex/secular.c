#include "complex/secular.h"
#include "kernels/kernels.h"

#include <float.h>
#include <math.h>

/* The lanes are added in one order and no operation is fused, so all kernels give the same bits. */
#ifdef __clang__
#pragma STDC FP_CONTRACT OFF
#endif

enum { LANES = 4, MOST_SWEEPS = 200 };
static const double FAR_AWAY = 0x1p450;

typedef double vector __attribute__((vector_size(LANES * sizeof(double))));
typedef int64_t bit_vector __attribute__((vector_size(sizeof(vector))));

typedef struct {
    vector node_re, node_im, weight_re, weight_im, shift_re, shift_im;
} block;

struct dpl_secular {
    block *blocks;
    size_t block_count;
};

typedef struct {
    double complex node, weight, shift;
} term;

void dpl_secular_set_term(dpl_secular *equation, size_t index, double complex node,
                          double complex weight, double complex shift) {
    block *terms = &equation->blocks[index / LANES];
    size_t lane = index % LANES;
    terms->node_re[lane] = creal(node);
    terms->node_im[lane] = cimag(node);
    terms->weight_re[lane] = creal(weight);
    terms->weight_im[lane] = cimag(weight);
    terms->shift_re[lane] = creal(shift);
    terms->shift_im[lane] = cimag(shift);
}

static term get_term(const dpl_secular *equation, size_t index) {
    const block *terms = &equation->blocks[index / LANES];
    size_t lane = index % LANES;
    return (term){terms->node_re[lane] + terms->node_im[lane] * I,
                  terms->weight_re[lane] + terms->weight_im[lane] * I,
                  terms->shift_re[lane] + terms->shift_im[lane] * I};
}

double complex dpl_secular_shift(const dpl_secular *equation, size_t index) {
    return get_term(equation, index).shift;
}

dpl_secular *dpl_secular_new(size_t count) {
    dpl_secular *equation = DPL_NEW(dpl_secular, 1);
    equation->block_count = (count + LANES - 1) / LANES;
    equation->blocks = dpl_alloc_aligned(equation->block_count, sizeof(block));
    for (size_t i = 0; i < equation->block_count * LANES; i++)
        dpl_secular_set_term(equation, i, FAR_AWAY, 0, 0);
    return equation;
}

void dpl_secular_free(dpl_secular *equation) {
    if (equation)
        dpl_free_aligned(equation->blocks);
    dpl_free(equation);
}

/* Over the other terms, at z: the sums of w/(z - b), of its modulus, of w/(z - b)^2, and of
 * 1/(z - b) - 1/(z - b - shift). */
typedef struct {
    double complex value, slope, repulsion;
    double size;
} sums;

#define TOTAL(lanes) (((lanes)[0] + (lanes)[1]) + ((lanes)[2] + (lanes)[3]))
#define MODULUS(lanes) ((vector)((bit_vector)(lanes)&INT64_MAX))

static inline __attribute__((always_inline)) sums sum_body(const dpl_secular *equation,
                                                           const term *own) {
    vector value_re = {0}, value_im = {0}, slope_re = {0}, slope_im = {0};
    vector repulsion_re = {0}, repulsion_im = {0}, size = {0};
    for (size_t i = 0; i < equation->block_count; i++) {
        const block *other = &equation->blocks[i];
        vector re = (creal(own->node) - other->node_re) + creal(own->shift);
        vector im = (cimag(own->node) - other->node_im) + cimag(own->shift);
        vector moved_re = re - other->shift_re, moved_im = im - other->shift_im;
        vector scale = 1 / (re * re + im * im);
        vector moved_scale = 1 / (moved_re * moved_re + moved_im * moved_im);
        re *= scale;
        im *= -scale;
        vector term_re = other->weight_re * re - other->weight_im * im;
        vector term_im = other->weight_re * im + other->weight_im * re;
        value_re += term_re;
        value_im += term_im;
        size += MODULUS(term_re) + MODULUS(term_im);
        slope_re += term_re * re - term_im * im;
        slope_im += term_re * im + term_im * re;
        repulsion_re += re - moved_re * moved_scale;
        repulsion_im += im + moved_im * moved_scale;
    }
    return (sums){TOTAL(value_re) + TOTAL(value_im) * I, TOTAL(slope_re) + TOTAL(slope_im) * I,
                  TOTAL(repulsion_re) + TOTAL(repulsion_im) * I, TOTAL(size)};
}

typedef sums sum_kernel(const dpl_secular *equation, const term *own);

static sums sum_portable(const dpl_secular *equation, const term *own) {
    return sum_body(equation, own);
}

#ifdef __x86_64__
__attribute__((target("avx2"))) static sums sum_avx2(const dpl_secular *equation, const term *own) {
    return sum_body(equation, own);
}
#endif

static sum_kernel *choose_kernel(const dipol_context *context) {
#ifdef __x86_64__
    if (context->kernels != &dpl_kernels_portable)
        return sum_avx2;
#endif
    (void)context;
    return sum_portable;
}

/* One step for one approximation, on the equation times z - node, which has no pole there. Returns
 * whether another step is worth taking. */
static bool step(dpl_secular *equation, size_t index, sum_kernel *sum) {
    term own = get_term(equation, index);
    dpl_secular_set_term(equation, index, FAR_AWAY, 0, 0);
    sums others = sum(equation, &own);
    double complex value = own.shift * (1 + others.value) + own.weight;
    double complex slope = 1 + others.value - own.shift * others.slope;
    double complex correction = value / (slope + value * others.repulsion);
    double noise = 4 * DBL_EPSILON * (cabs(own.shift) * (1 + others.size) + cabs(own.weight));
    bool moves = cabs(value) > noise && cabs(correction) < ldexp(1, DPL_SECULAR_RANGE);
    if (moves)
        own.shift -= correction;
    dpl_secular_set_term(equation, index, own.node, own.weight, own.shift);
    return moves && cabs(correction) > 64 * DBL_EPSILON * cabs(own.shift);
}

void dpl_secular_iterate(dpl_secular *equation, const size_t *movers, size_t count,
                         dipol_context *context) {
    sum_kernel *sum = choose_kernel(context);
    DPL_SCRATCH size_t *active = dpl_duplicate(movers, count, sizeof *movers);
    for (int sweep = 0; sweep < MOST_SWEEPS && count; sweep++) {
        size_t kept = 0;
        for (size_t i = 0; i < count && !dpl_should_stop(context); i++)
            if (step(equation, active[i], sum))
                active[kept++] = active[i];
        count = kept;
    }
}
