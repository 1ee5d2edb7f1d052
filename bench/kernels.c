/* The rate of the main kernels on data in the cache, beside a loop that only multiplies and adds.
 */
#include "context.h"
#include "kernels/bands.h"

#ifdef __x86_64__
#include <immintrin.h>
#endif

enum { COUNT = 96, REPEATS = 20000, TRIALS = 15, CHAINS = 8, STRIP = 8 };

typedef struct {
    dpl_moduli moduli;
    dpl_sums sums[COUNT];
    dpl_lanes rows[COUNT + STRIP], out[STRIP];
    uint32_t scalars[COUNT], columns[COUNT];
    const dpl_lanes *pointers[COUNT];
    const dpl_kernels *kernels;
    dpl_band band;
    const dpl_band_field *field;
} operands;

/* Each returns the number of products that it has added. */
typedef size_t workload(operands *with);

static size_t scatter(operands *with) {
    with->field->kernels->scatter(with->sums, &with->band, with->field);
    return (size_t)COUNT * with->field->lanes * STRIP;
}

static size_t gather(operands *with) {
    with->field->kernels->gather(&with->band, with->rows, with->field);
    return (size_t)COUNT * with->field->lanes * STRIP;
}

static size_t gather_scalars(operands *with) {
    with->kernels->gather_scalars(with->out, with->scalars, with->columns, with->rows, COUNT,
                                  &with->moduli);
    return (size_t)COUNT * DPL_LANES;
}

static size_t accumulate(operands *with) {
    with->kernels->accumulate(with->out, 0, STRIP, with->pointers, with->pointers, COUNT,
                              &with->moduli);
    return (size_t)COUNT * DPL_LANES * STRIP;
}

#ifdef __x86_64__
/* The empty assembly hides the operand, so that no product can be reused. */
#define DEFINE_PEAK(name, features, bits)                                                          \
    __attribute__((target(features))) static size_t name(operands *with) {                         \
        __m##bits##i sums[CHAINS] = {0}, factor = *(__m##bits##i *)with->rows;                     \
        for (size_t i = 0; i < COUNT; i++)                                                         \
            _Pragma("GCC unroll 8") for (size_t k = 0; k < CHAINS; k++) {                          \
                __asm__ volatile("" : "+v"(factor), "+v"(sums[k]));                                \
                sums[k] = _mm##bits##_add_epi64(sums[k], _mm##bits##_mul_epu32(factor, factor));   \
            }                                                                                      \
        return (size_t)COUNT * CHAINS * (bits) / 64;                                               \
    }
DEFINE_PEAK(peak_avx2, "avx2", 256)
DEFINE_PEAK(peak_avx512, "avx512f", 512)

/* A product of 52-bit numbers takes one instruction for each half. */
__attribute__((target("avx512f,avx512ifma"))) static size_t peak_ifma(operands *with) {
    __m512i low[CHAINS] = {0}, high[CHAINS] = {0}, factor = *(__m512i *)with->rows;
    for (size_t i = 0; i < COUNT; i++)
        _Pragma("GCC unroll 8") for (size_t k = 0; k < CHAINS; k++) {
            __asm__ volatile("" : "+v"(factor), "+v"(low[k]), "+v"(high[k]));
            low[k] = _mm512_madd52lo_epu64(low[k], factor, factor);
            high[k] = _mm512_madd52hi_epu64(high[k], factor, factor);
        }
    return (size_t)COUNT * CHAINS * 8;
}
#endif

/* In products per nanosecond. */
static double best_rate(workload *work, operands *with) {
    double best = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
        uint64_t start = dpl_nanoseconds(), products = 0;
        for (int i = 0; i < REPEATS; i++)
            products += work(with);
        double rate = (double)products / (double)(dpl_nanoseconds() - start);
        best = DPL_MAX(best, rate);
    }
    return best;
}

static void report(const char *name, workload *peak, operands *with) {
    workload *const works[] = {accumulate, gather_scalars, gather, scatter};
    with->kernels = dpl_kernels_named(name);
    if (!with->kernels)
        return;
    DPL_SCRATCH_ALIGNED dpl_band_field *wide = dpl_band_field_new(1073741827, with->kernels);
    DPL_SCRATCH_ALIGNED dpl_band_field *narrow = dpl_band_field_new(32003, with->kernels);
    DPL_SCRATCH_ALIGNED dpl_band_field *bits = dpl_band_field_new(2, with->kernels);
    with->field = wide;
    double limit = peak ? best_rate(peak, with) : 0;
    printf(peak ? "| %s | %.1f |" : "| %s | - |", name, limit);
    for (size_t i = 0; i < DPL_LENGTH(works); i++) {
        double rate = best_rate(works[i], with);
        printf(peak ? " %.1f (%.0f%%) |" : " %.1f |", rate, peak ? 100 * rate / limit : 0);
    }
    with->field = narrow;
    printf(" %.1f |", best_rate(gather, with));
    printf(" %.1f |", best_rate(scatter, with));
    with->field = bits;
    printf(" %.0f |\n", best_rate(scatter, with));
    with->field = NULL;
}

int main(void) {
    static operands with;
    dpl_moduli_init_one(&with.moduli, 536870909);
    for (uint32_t i = 0; i < COUNT; i++) {
        with.rows[i] = dpl_lanes_all(with.scalars[i] = 400000000 + i);
        with.columns[i] = i * 7 % COUNT;
        with.pointers[i] = &with.rows[i];
    }
    with.band = (dpl_band){.columns = with.columns, .to = COUNT, .count = STRIP};
    for (size_t r = 0; r < STRIP; r++) {
        with.band.rows[r] = with.scalars;
        with.band.lanes[r] = &with.out[r];
    }
    printf("Products per nanosecond:\n\n| kernels | peak | accumulate | gather_scalars | gather | "
           "scatter | gather, 32003 | scatter, 32003 | scatter, 2 |\n"
           "|---|--:|--:|--:|--:|--:|--:|--:|--:|\n");
#ifdef __x86_64__
    report("avx512", peak_avx512, &with);
    report("avx2", peak_avx2, &with);
#endif
    report("neon", NULL, &with);
    report("portable", NULL, &with);
#ifdef __x86_64__
    if (__builtin_cpu_supports("avx512ifma"))
        printf("\nThe peak for products of 52 bits: %.1f\n", best_rate(peak_ifma, &with));
#endif
    return 0;
}
