/* GF(p^n) with at most 2^16 elements, by Zech's logarithms. An element is the integer whose digits
 * to base p are its coefficients. */
#include "extension/extension.h"

enum { LARGEST_SIZE = 1 << 16 };

typedef struct dpl_field_tables {
    uint32_t units, minus_one; /* their number, and the logarithm of -1 */
    bool binary;
    uint16_t *logarithm, *power; /* `power` goes round twice */
    uint16_t *successor;         /* 1 + power[k] */
    uint16_t storage[];
} tables;

static uint16_t index_of(const nmod_poly_t element) {
    ulong index = 0;
    for (slong k = element->length; k--;)
        index = index * element->mod.n + element->coeffs[k];
    return (uint16_t)index;
}

/* False if that element does not generate the units. */
static bool list_powers(tables *field, ulong candidate, const nmod_poly_t minimal) {
    ulong p = minimal->mod.n;
    DPL_LOCAL_WITH(nmod_poly, base, p);
    DPL_LOCAL_WITH(nmod_poly, power, p);
    for (slong k = 0; candidate; candidate /= p)
        nmod_poly_set_coeff_ui(base, k++, candidate % p);
    n_factor_t primes;
    n_factor_init(&primes);
    n_factor(&primes, field->units, 1);
    for (int i = 0; i < primes.num; i++) {
        nmod_poly_powmod_ui_binexp(power, base, field->units / primes.p[i], minimal);
        if (nmod_poly_is_one(power))
            return false;
    }
    nmod_poly_one(power);
    for (uint32_t k = 0; k < field->units; k++) {
        uint16_t index = field->power[k] = field->power[k + field->units] = index_of(power);
        field->logarithm[index] = (uint16_t)k;
        field->successor[k] = (uint16_t)(index - index % p + (index + 1) % p);
        nmod_poly_mulmod(power, power, base, minimal);
    }
    return true;
}

void dpl_table_field_adopt(dipol_domain *domain) {
    DPL_LOCAL(fmpz, size);
    dpl_galois_field_size(size, domain);
    if (fmpz_cmp_ui(size, LARGEST_SIZE) > 0)
        return;
    size_t count = fmpz_get_ui(size);
    ulong p = fmpz_get_ui(domain->characteristic);
    tables *field = dpl_alloc(1, sizeof *field + 4 * count * sizeof(uint16_t));
    field->units = (uint32_t)count - 1;
    field->binary = p == 2;
    field->minus_one = field->binary ? 0 : field->units / 2;
    field->logarithm = field->storage;
    field->successor = field->storage + count;
    field->power = field->storage + 2 * count;
    DPL_LOCAL_WITH(nmod_poly, minimal, p);
    fmpz_poly_get_nmod_poly(minimal, domain->extension->minimal);
    for (ulong candidate = 1; !list_powers(field, candidate, minimal);)
        candidate++;
    domain->extension->tables = field;
    domain->is_symbolic = false;
    domain->ops = &dpl_table_field_ops;
}

void dpl_table_field_set_mpoly(dpl_coeff *out, const fmpz_mpoly_t value,
                               const dipol_domain *domain) {
    const dpl_mpoly_ring *ring = &domain->functions;
    DPL_MPOLY(reduced, ring);
    fmpz_mpoly_set(reduced, value, ring->flint);
    dpl_mpoly_reduce(reduced, ring);
    out->num = 0;
    for (slong i = 0; i < reduced->length; i++)
        out->num += reduced->coeffs[i] *
                    (fmpz)n_pow((ulong)*ring->modulus, dpl_root_exponent(reduced, i, ring));
}

static inline uint32_t wrap(uint32_t logarithm, const tables *field) {
    return logarithm < field->units ? logarithm : logarithm - field->units;
}

/* sum + power[logarithm], for a logarithm within two rounds. */
static inline fmpz add_power(fmpz sum, uint32_t logarithm, const tables *field) {
    if (field->binary || !sum)
        return sum ^ field->power[logarithm];
    uint32_t own = field->logarithm[sum];
    uint16_t ratio = field->successor[wrap(wrap(logarithm, field) + field->units - own, field)];
    return ratio ? field->power[own + field->logarithm[ratio]] : 0;
}

static void set(dpl_coeff *out, const dpl_coeff *a, DPL_UNUSED const dipol_domain *domain) {
    out->num = a->num;
}

static void add(dpl_coeff *out, const dpl_coeff *a, const dpl_coeff *b,
                const dipol_domain *domain) {
    const tables *field = domain->extension->tables;
    out->num = b->num ? add_power(a->num, field->logarithm[b->num], field) : a->num;
}

static void sub(dpl_coeff *out, const dpl_coeff *a, const dpl_coeff *b,
                const dipol_domain *domain) {
    const tables *field = domain->extension->tables;
    out->num =
        b->num ? add_power(a->num, field->logarithm[b->num] + field->minus_one, field) : a->num;
}

static void neg(dpl_coeff *out, const dpl_coeff *a, const dipol_domain *domain) {
    sub(out, &(dpl_coeff){0}, a, domain);
}

static void mul(dpl_coeff *out, const dpl_coeff *a, const dpl_coeff *b,
                const dipol_domain *domain) {
    const tables *field = domain->extension->tables;
    out->num =
        a->num && b->num ? field->power[field->logarithm[a->num] + field->logarithm[b->num]] : 0;
}

static void divide(dpl_coeff *out, const dpl_coeff *a, const dpl_coeff *b,
                   const dipol_domain *domain) {
    const tables *field = domain->extension->tables;
    out->num =
        a->num ? field->power[field->logarithm[a->num] + field->units - field->logarithm[b->num]]
               : 0;
}

static void gcd(dpl_coeff *out, const dpl_coeff *a, const dpl_coeff *b,
                DPL_UNUSED const dipol_domain *domain) {
    out->num = a->num || b->num;
}

static void submul_row(dpl_coeff *sums, const uint32_t *places, const dpl_coeff *row, size_t count,
                       const dpl_coeff *factor, const dipol_domain *domain) {
    const tables field = *domain->extension->tables;
    if (!factor->num)
        return;
    uint32_t negative = wrap(field.logarithm[factor->num] + field.minus_one, &field);
    for (size_t i = 0; i < count; i++) {
        fmpz *sum = &sums[places[i]].num;
        if (row[i].num)
            *sum = add_power(*sum, negative + field.logarithm[row[i].num], &field);
    }
}

const dpl_domain_ops dpl_table_field_ops = {set,    neg, add,    sub,        mul,
                                            divide, gcd, divide, submul_row, dpl_generic_scale_row};
