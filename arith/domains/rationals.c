/* Z and Q. */
#include "domain.h"

typedef void integer_op(fmpz_t, const fmpz_t, const fmpz_t);
typedef void rational_op(fmpq_t, const fmpq_t, const fmpq_t);

/* A shallow copy that FLINT may read. */
static fmpq view(const dpl_coeff *a) {
    return (fmpq){a->num, a->den ? a->den : 1};
}

static void apply_to_fractions(dpl_coeff *out, const dpl_coeff *a, const dpl_coeff *b,
                               rational_op *op) {
    fmpq x = view(a), y = view(b), result = {0, 1};
    op(&result, &x, &y);
    fmpz_clear(&out->num);
    fmpz_clear(&out->den);
    out->num = result.num;
    out->den = result.den == 1 ? 0 : result.den;
}

static inline void apply(dpl_coeff *out, const dpl_coeff *a, const dpl_coeff *b,
                         integer_op *on_integers, rational_op *on_fractions) {
    if (a->den || b->den) {
        apply_to_fractions(out, a, b, on_fractions);
        return;
    }
    on_integers(&out->num, &a->num, &b->num);
    fmpz_zero(&out->den);
}

static void set(dpl_coeff *out, const dpl_coeff *a, DPL_UNUSED const dipol_domain *domain) {
    fmpz_set(&out->num, &a->num);
    if (out->den || a->den)
        fmpz_set(&out->den, &a->den);
}

static void neg(dpl_coeff *out, const dpl_coeff *a, const dipol_domain *domain) {
    set(out, a, domain);
    fmpz_neg(&out->num, &out->num);
}

#define DEFINE_OP(name, on_integers, on_fractions)                                                 \
    static void name(dpl_coeff *out, const dpl_coeff *a, const dpl_coeff *b,                       \
                     DPL_UNUSED const dipol_domain *domain) {                                      \
        apply(out, a, b, on_integers, on_fractions);                                               \
    }
DEFINE_OP(add, fmpz_add, fmpq_add)
DEFINE_OP(sub, fmpz_sub, fmpq_sub)
DEFINE_OP(mul, fmpz_mul, fmpq_mul)
DEFINE_OP(gcd, fmpz_gcd, fmpq_gcd)
DEFINE_OP(divexact, fmpz_divexact, fmpq_div)

static void divide(dpl_coeff *out, const dpl_coeff *a, const dpl_coeff *b,
                   DPL_UNUSED const dipol_domain *domain) {
    apply_to_fractions(out, a, b, fmpq_div);
}

/* FLINT's own function is several calls deep, which is most of the time for small numbers. */
static inline void submul_integer(fmpz *sum, const fmpz *a, const fmpz *b) {
    fmpz result;
    if (COEFF_IS_MPZ(*sum) || COEFF_IS_MPZ(*a) || COEFF_IS_MPZ(*b) ||
        __builtin_mul_overflow(*a, *b, &result) || __builtin_sub_overflow(*sum, result, &result) ||
        result < COEFF_MIN || result > COEFF_MAX)
        fmpz_submul(sum, a, b);
    else
        *sum = result;
}

static void submul_row(dpl_coeff *sums, const uint32_t *places, const dpl_coeff *row, size_t count,
                       const dpl_coeff *factor, const dipol_domain *domain) {
    for (size_t i = 0; i < count; i++) {
        dpl_coeff *sum = &sums[places[i]];
        if (sum->den || row[i].den || factor->den)
            dpl_generic_submul_row(sums, places + i, row + i, 1, factor, domain);
        else
            submul_integer(&sum->num, &row[i].num, &factor->num);
    }
}

static void scale_row(dpl_coeff *sums, const uint32_t *places, size_t count,
                      const dpl_coeff *factor, const dipol_domain *domain) {
    for (size_t i = 0; i < count; i++) {
        dpl_coeff *sum = &sums[places ? places[i] : i];
        if (sum->num)
            mul(sum, sum, factor, domain);
    }
}

const dpl_domain_ops dpl_rational_ops = {set,    neg, add,      sub,        mul,
                                         divide, gcd, divexact, submul_row, scale_row};
