/* With M the product of the primes, a number is the sum of u * M/p over them, where u is its
 * residue times the inverse of M/p. The tree adds these terms with the common factors pulled out.
 */
#include "crt.h"

enum { PAIRS = DPL_LANES / 2, MAXIMUM_DEPTH = 20 };

typedef struct {
    dpl_moduli moduli;
    dpl_lanes inverses;     /* of M/p; 0 in an unlucky lane */
    dpl_lanes weights;      /* those times the factor */
    mpz_t cofactors[PAIRS]; /* the product of the batch's primes without one pair */
} leaf;

struct dpl_crt {
    const dpl_batches *batches;
    const dpl_kernels *kernels;
    leaf *leaves;
    mpz_t *products; /* node 1 is the root, and node i has the children 2i and 2i + 1 */
    mpz_t *sums;     /* MAXIMUM_DEPTH for each worker */
    size_t node_count, sum_count;
    fmpz_t modulus;
    mpz_t half;
};

static mpz_t *integers_new(size_t count) {
    mpz_t *integers = DPL_NEW(mpz_t, count);
    for (size_t i = 0; i < count; i++)
        mpz_init(integers[i]);
    return integers;
}

static void integers_free(mpz_t *integers, size_t count) {
    for (size_t i = 0; i < count; i++)
        mpz_clear(integers[i]);
    dpl_free(integers);
}

static void build_leaf(leaf *self, mpz_t product, const dpl_lanes *primes) {
    dpl_moduli_init(&self->moduli, primes->lane);
    mpz_set_ui(product, 1);
    for (unsigned l = 0; l < DPL_LANES; l++)
        mpz_mul_ui(product, product, primes->lane[l]);
    for (size_t k = 0; k < PAIRS; k++) {
        mpz_init(self->cofactors[k]);
        mpz_divexact_ui(self->cofactors[k], product,
                        (ulong)primes->lane[2 * k] * primes->lane[2 * k + 1]);
    }
}

static void build(dpl_crt *crt, size_t node, size_t first, size_t count) {
    if (count == 1) {
        build_leaf(&crt->leaves[first], crt->products[node], &crt->batches->items[first]->primes);
        return;
    }
    build(crt, 2 * node, first, count / 2);
    build(crt, 2 * node + 1, first + count / 2, count - count / 2);
    mpz_mul(crt->products[node], crt->products[2 * node], crt->products[2 * node + 1]);
}

/* `others` is the product of the primes outside the node, modulo those inside. */
static void find_inverses(dpl_crt *crt, size_t node, size_t first, size_t count,
                          const mpz_t others) {
    DPL_LOCAL(mpz, product);
    if (count > 1) {
        for (size_t side = 0; side < 2; side++) {
            mpz_mul(product, others, crt->products[2 * node + 1 - side]);
            mpz_mod(product, product, crt->products[2 * node + side]);
            find_inverses(crt, 2 * node + side, first + side * (count / 2),
                          side ? count - count / 2 : count / 2, product);
        }
        return;
    }
    leaf *self = &crt->leaves[first];
    const uint32_t *primes = self->moduli.primes.lane;
    for (unsigned l = 0; l < DPL_LANES; l++) {
        ulong p = primes[l];
        self->inverses.lane[l] = (uint32_t)(mpz_fdiv_ui(others, p) * primes[l ^ 1] % p *
                                            mpz_fdiv_ui(self->cofactors[l / 2], p) % p);
    }
    self->inverses = dpl_lanes_inverse(&self->inverses, crt->kernels, &self->moduli);
}

dpl_crt *dpl_crt_new(const dpl_batches *batches, const dipol_context *context) {
    dpl_crt *crt = DPL_NEW(dpl_crt, 1);
    crt->batches = batches;
    crt->kernels = context->kernels;
    crt->leaves = dpl_alloc_aligned(batches->count, sizeof(leaf));
    crt->products = integers_new(crt->node_count = 4 * batches->count);
    crt->sums = integers_new(crt->sum_count = MAXIMUM_DEPTH * (size_t)context->threads);
    build(crt, 1, 0, batches->count);
    fmpz_set_mpz(crt->modulus, crt->products[1]);
    mpz_init_set_ui(crt->half, 1);
    find_inverses(crt, 1, 0, batches->count, crt->half);
    mpz_fdiv_q_2exp(crt->half, crt->products[1], 1);
    return crt;
}

void dpl_crt_free(dpl_crt *crt) {
    if (!crt)
        return;
    for (size_t b = 0; b < crt->batches->count; b++)
        for (size_t k = 0; k < PAIRS; k++)
            mpz_clear(crt->leaves[b].cofactors[k]);
    dpl_free_aligned(crt->leaves);
    integers_free(crt->products, crt->node_count);
    integers_free(crt->sums, crt->sum_count);
    fmpz_clear(crt->modulus);
    mpz_clear(crt->half);
    dpl_free(crt);
}

const fmpz *dpl_crt_modulus(const dpl_crt *crt) {
    return crt->modulus;
}

void dpl_crt_add_factor(dpl_crt *crt, const fmpz_t factor) {
    for (size_t b = 0; b < crt->batches->count; b++) {
        leaf *self = &crt->leaves[b];
        dpl_lanes residues = dpl_lanes_of_integer(factor, &self->moduli);
        crt->kernels->scale(&self->weights, 1, &residues, &self->moduli);
    }
}

void dpl_crt_set_factor(dpl_crt *crt, const fmpz_t factor) {
    for (size_t b = 0; b < crt->batches->count; b++)
        crt->leaves[b].weights = crt->leaves[b].inverses;
    dpl_crt_add_factor(crt, factor);
}

static void sum_leaf(mpz_t sum, const dpl_crt *crt, size_t batch, size_t index) {
    const leaf *self = &crt->leaves[batch];
    const uint32_t *primes = self->moduli.primes.lane;
    dpl_lanes terms = crt->batches->items[batch]->image[index];
    crt->kernels->scale(&terms, 1, &self->weights, &self->moduli);
    mpz_set_ui(sum, 0);
    for (unsigned l = 0; l < DPL_LANES; l += 2)
        mpz_addmul_ui(sum, self->cofactors[l / 2],
                      (ulong)terms.lane[l] * primes[l + 1] + (ulong)terms.lane[l + 1] * primes[l]);
}

/* The result is sums[0]; the later ones are scratch. */
static void sum_node(mpz_t *sums, const dpl_crt *crt, size_t node, size_t first, size_t count,
                     size_t index) {
    if (count == 1) {
        sum_leaf(sums[0], crt, first, index);
        return;
    }
    sum_node(sums + 1, crt, 2 * node, first, count / 2, index);
    mpz_mul(sums[0], sums[1], crt->products[2 * node + 1]);
    sum_node(sums + 1, crt, 2 * node + 1, first + count / 2, count - count / 2, index);
    mpz_addmul(sums[0], sums[1], crt->products[2 * node]);
}

void dpl_crt_combine(fmpz_t value, const dpl_crt *crt, size_t index, int worker) {
    mpz_t *sums = crt->sums + (size_t)worker * MAXIMUM_DEPTH;
    sum_node(sums, crt, 1, 0, crt->batches->count, index);
    mpz_tdiv_r(sums[1], sums[0], crt->products[1]);
    if (mpz_cmp(sums[1], crt->half) > 0)
        mpz_sub(sums[1], sums[1], crt->products[1]);
    fmpz_set_mpz(value, sums[1]);
}
