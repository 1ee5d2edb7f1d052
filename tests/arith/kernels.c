/* Every set of kernels against plain arithmetic, with random and with the largest operands. */
#include "kernels/kernels.h"
#include "harness.h"

enum { COUNT = 150, WIDTH = COUNT + 2 * DPL_LANES };

typedef struct {
    dpl_moduli moduli;
    dpl_lanes rows[COUNT + 2 * DPL_ACCUMULATED_TILE], factor;
    uint32_t scalars[WIDTH], columns[COUNT];
    const dpl_kernels *kernels;
} operands;

typedef void kernel_check(const operands *with);

static uint32_t draw(uint32_t prime, bool largest, dpl_random *random) {
    return largest ? prime - 1 : (uint32_t)dpl_random_below(random, prime);
}

static void fill(operands *with, const uint32_t *primes, bool largest) {
    dpl_random random = {primes[0]};
    dpl_moduli_init(&with->moduli, primes);
    memset(with->scalars, 0, sizeof with->scalars);
    for (size_t i = 0; i < DPL_LENGTH(with->rows); i++)
        for (unsigned l = 0; l < DPL_LANES; l++)
            with->rows[i].lane[l] = draw(primes[l], largest, &random);
    with->factor = with->rows[COUNT];
    for (size_t i = 0; i < COUNT; i++) {
        with->scalars[i] = draw(primes[0], largest, &random);
        with->columns[i] = (uint32_t)(i * 7 % COUNT);
    }
}

/* `step` leads from the prime of a lane to that of the next; 0 for one prime. */
static void on_all_kernels(kernel_check *check, uint32_t prime, uint32_t step) {
    static const char *const names[] = {"portable", "avx2", "avx512", "neon"};
    uint32_t primes[DPL_LANES] = {prime};
    for (unsigned l = 1; l < DPL_LANES; l++)
        primes[l] = step ? (uint32_t)n_nextprime(primes[l - 1] + step, 1) : prime;
    DPL_SCRATCH_ALIGNED operands *with = dpl_alloc_aligned(1, sizeof *with);
    for (size_t k = 0; k < 2 * DPL_LENGTH(names); k++) {
        fill(with, primes, k % 2);
        with->kernels = dpl_kernels_named(names[k / 2]);
        if (with->kernels)
            check(with);
    }
}

static void on_single_primes(kernel_check *check) {
    static const uint32_t primes[] = {2, 3, 65521, 65537, 1073741827, 2147483647};
    for (size_t i = 0; i < DPL_LENGTH(primes); i++)
        on_all_kernels(check, primes[i], 0);
}

static uint32_t add_product(uint32_t sum, uint32_t a, uint32_t b, uint32_t prime) {
    return (uint32_t)((sum + (uint64_t)a * b) % prime);
}

static void check_scatter(const operands *with) {
    const uint32_t *primes = with->moduli.primes.lane;
    DPL_SCRATCH_ALIGNED dpl_sums *sums = dpl_alloc_aligned(COUNT, sizeof *sums);
    dpl_lanes expected[COUNT] = {0}, found[COUNT] = {0}, value;
    for (size_t r = 0; r < 40; r++) {
        const dpl_lanes *factor = &with->rows[r];
        with->kernels->scatter_lanes(sums, with->columns, with->rows, COUNT - 9, factor,
                                     &with->moduli);
        for (size_t i = 0; i < COUNT - 9; i++)
            for (unsigned l = 0; l < DPL_LANES; l++) {
                uint32_t *sum = &expected[with->columns[i]].lane[l];
                *sum = add_product(*sum, factor->lane[l], with->rows[i].lane[l], primes[l]);
            }
    }
    for (size_t c = 0; (c = with->kernels->take(&value, sums, c, COUNT, &with->moduli)) < COUNT;
         c++)
        found[c] = value;
    CU_ASSERT(memcmp(found, expected, sizeof found) == 0);
    CU_ASSERT(with->kernels->take(&value, sums, 0, COUNT, &with->moduli) == COUNT);
}

TEST(scattered_rows_add_up) {
    on_single_primes(check_scatter);
    on_all_kernels(check_scatter, 536860021, 100);
}

static void check_dot_products(const operands *with) {
    uint32_t prime = with->moduli.primes.lane[0];
    dpl_lanes expected[2] = {0}, found[2];
    with->kernels->gather_scalars(&found[0], with->scalars, with->columns, with->rows, COUNT,
                                  &with->moduli);
    with->kernels->correlate(&found[1], with->scalars, with->scalars + 1, COUNT, &with->moduli);
    for (size_t i = 0; i < COUNT; i++)
        for (unsigned l = 0; l < DPL_LANES; l++) {
            size_t c = with->columns[i];
            expected[0].lane[l] =
                add_product(expected[0].lane[l], with->scalars[c], with->rows[i].lane[l], prime);
            expected[1].lane[l] =
                add_product(expected[1].lane[l], with->scalars[i], with->scalars[1 + i + l], prime);
        }
    CU_ASSERT(memcmp(found, expected, sizeof found) == 0);
}

TEST(dot_products_do_not_overflow) {
    on_single_primes(check_dot_products);
}

static void check_accumulate(const operands *with) {
    enum { FROM = DPL_ACCUMULATED_TILE, TO = 2 * FROM };
    const dpl_lanes *vectors[COUNT], *scalars[COUNT];
    dpl_lanes sums[TO];
    for (size_t i = 0; i < COUNT; i++) {
        vectors[i] = &with->rows[i];
        scalars[i] = &with->rows[with->columns[i]];
    }
    memcpy(sums, with->rows, sizeof sums);
    with->kernels->accumulate(sums, FROM, TO, vectors, scalars, COUNT, &with->moduli);
    CU_ASSERT(memcmp(sums, with->rows, FROM * sizeof *sums) == 0);
    for (size_t r = FROM; r < TO; r++)
        for (unsigned l = 0; l < DPL_LANES; l++) {
            uint32_t p = with->moduli.primes.lane[l];
            uint32_t expected = (uint32_t)(((uint64_t)with->rows[r].lane[l] << 32) % p);
            for (size_t i = 0; i < COUNT; i++)
                expected = add_product(expected, vectors[i][r].lane[l], scalars[i]->lane[l], p);
            CU_ASSERT(sums[r].lane[l] < p && ((uint64_t)sums[r].lane[l] << 32) % p == expected);
        }
    dpl_lanes product = dpl_lanes_inverse(&with->factor, with->kernels, &with->moduli),
              one = dpl_lanes_all(1);
    with->kernels->scale(&product, 1, &with->factor, &with->moduli);
    CU_ASSERT(memcmp(&product, &one, sizeof one) == 0);
}

TEST(a_prime_in_each_lane) {
    on_all_kernels(check_accumulate, 536860021, 100);
}

static void check_updates(const operands *with) {
    uint32_t prime = with->moduli.primes.lane[0], factor = with->factor.lane[0], row[WIDTH];
    dpl_lanes block[COUNT];
    memcpy(block, with->rows, sizeof block);
    memcpy(row, with->scalars, sizeof row);
    with->kernels->eliminate(block, COUNT, 5, &with->factor, &with->moduli);
    with->kernels->add_multiple(row + 1, with->scalars, COUNT, factor, &with->moduli);
    bool right = row[COUNT + 1] == 0;
    for (size_t i = 0; i < COUNT; i++) {
        right &= row[i + 1] == add_product(with->scalars[i + 1], with->scalars[i], factor, prime);
        for (unsigned l = 0; l < DPL_LANES; l++)
            right &= block[i].lane[l] == add_product(with->rows[i].lane[l], with->factor.lane[l],
                                                     with->rows[i].lane[5], prime);
    }
    CU_ASSERT(right);
}

TEST(updates_in_place) {
    on_single_primes(check_updates);
}
