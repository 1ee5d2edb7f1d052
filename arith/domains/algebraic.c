/* A number field or GF(p^n), and the rational functions over one. A fraction is in lowest terms
 * over that field, and its denominator is rationalised, so equal values have equal parts. */
#include "extension/extension.h"

static void copy_denominator(fmpz_mpoly_t out, const dpl_coeff *a, const dpl_mpoly_ring *ring) {
    if (a->bottom)
        fmpz_mpoly_set(out, a->bottom, ring->flint);
    else
        fmpz_mpoly_one(out, ring->flint);
}

/* A NULL factor stands for 1. */
static void multiply_by(fmpz_mpoly_t poly, const fmpz_mpoly_struct *factor,
                        const dpl_mpoly_ring *ring) {
    if (factor)
        dpl_mpoly_mul(poly, poly, factor, ring);
}

static void cancel(fmpz_mpoly_t top, fmpz_mpoly_t bottom, const dpl_mpoly_ring *ring) {
    DPL_MPOLY(common, ring);
    dpl_mpoly_gcd(common, bottom, top, ring);
    if (fmpz_mpoly_is_one(common, ring->flint))
        return;
    DPL_LOCAL(fmpz, top_scale);
    DPL_LOCAL(fmpz, bottom_scale);
    dpl_algebraic_divides(top, top_scale, top, common, ring);
    dpl_algebraic_divides(bottom, bottom_scale, bottom, common, ring);
    fmpz_mpoly_scalar_mul_fmpz(top, top, bottom_scale, ring->flint);
    fmpz_mpoly_scalar_mul_fmpz(bottom, bottom, top_scale, ring->flint);
}

static fmpz_mpoly_struct *moved(fmpz_mpoly_t poly, const dpl_mpoly_ring *ring) {
    fmpz_mpoly_struct *result = dpl_mpoly_new(ring);
    fmpz_mpoly_swap(result, poly, ring->flint);
    return result;
}

/* out = top / bottom. Both are used up. */
static void assign(dpl_coeff *out, fmpz_mpoly_t top, fmpz_mpoly_t bottom,
                   const dipol_domain *domain) {
    const dpl_mpoly_ring *ring = &domain->functions;
    dpl_coeff_clear(out, domain);
    if (!top->length)
        return;
    if (domain->parameter_count && !fmpz_mpoly_is_fmpz(bottom, ring->flint))
        cancel(top, bottom, ring);
    dpl_algebraic_rationalise(bottom, top, ring);
    out->top = moved(top, ring);
    if (!fmpz_mpoly_is_one(bottom, ring->flint))
        out->bottom = moved(bottom, ring);
}

static void set(dpl_coeff *out, const dpl_coeff *a, const dipol_domain *domain) {
    dpl_function_ops.set(out, a, domain);
}

static void neg(dpl_coeff *out, const dpl_coeff *a, const dipol_domain *domain) {
    dpl_function_ops.neg(out, a, domain);
}

static void combine(dpl_coeff *out, const dpl_coeff *a, const dpl_coeff *b, bool subtract,
                    const dipol_domain *domain) {
    if (!a->top || !b->top || (!a->bottom && !b->bottom)) {
        (subtract ? dpl_function_ops.sub : dpl_function_ops.add)(out, a, b, domain);
        return;
    }
    const dpl_mpoly_ring *ring = &domain->functions;
    DPL_MPOLY(top, ring);
    DPL_MPOLY(other, ring);
    DPL_MPOLY(bottom, ring);
    fmpz_mpoly_set(top, a->top, ring->flint);
    fmpz_mpoly_set(other, b->top, ring->flint);
    copy_denominator(bottom, a, ring);
    if (!b->bottom || !fmpz_mpoly_equal(bottom, b->bottom, ring->flint)) {
        multiply_by(top, b->bottom, ring);
        multiply_by(other, a->bottom, ring);
        multiply_by(bottom, b->bottom, ring);
    }
    (subtract ? fmpz_mpoly_sub : fmpz_mpoly_add)(top, top, other, ring->flint);
    dpl_mpoly_reduce(top, ring);
    assign(out, top, bottom, domain);
}

static void add(dpl_coeff *out, const dpl_coeff *a, const dpl_coeff *b,
                const dipol_domain *domain) {
    combine(out, a, b, false, domain);
}

static void sub(dpl_coeff *out, const dpl_coeff *a, const dpl_coeff *b,
                const dipol_domain *domain) {
    combine(out, a, b, true, domain);
}

static void multiply_by_fraction(dpl_coeff *out, const dpl_coeff *a, const fmpz_mpoly_struct *b_top,
                                 const fmpz_mpoly_struct *b_bottom, const dipol_domain *domain) {
    const dpl_mpoly_ring *ring = &domain->functions;
    DPL_MPOLY(top, ring);
    DPL_MPOLY(bottom, ring);
    dpl_coeff_get_mpoly(top, a, domain);
    copy_denominator(bottom, a, ring);
    multiply_by(top, b_top, ring);
    multiply_by(bottom, b_bottom, ring);
    assign(out, top, bottom, domain);
}

static void mul(dpl_coeff *out, const dpl_coeff *a, const dpl_coeff *b,
                const dipol_domain *domain) {
    if (!a->top || !b->top || (!a->bottom && !b->bottom))
        dpl_function_ops.mul(out, a, b, domain);
    else
        multiply_by_fraction(out, a, b->top, b->bottom, domain);
}

static void divide(dpl_coeff *out, const dpl_coeff *a, const dpl_coeff *b,
                   const dipol_domain *domain) {
    multiply_by_fraction(out, a, b->bottom, b->top, domain);
}

/* The gcd over the field, times that of the integers. */
static void gcd(dpl_coeff *out, const dpl_coeff *a, const dpl_coeff *b,
                const dipol_domain *domain) {
    const dpl_mpoly_ring *ring = &domain->functions;
    DPL_MPOLY(zero, ring);
    DPL_MPOLY(common, ring);
    const fmpz_mpoly_struct *first = a->top ? a->top : zero, *second = b->top ? b->top : zero;
    dpl_mpoly_gcd(common, first, second, ring);
    if (fmpz_is_zero(ring->modulus)) {
        DPL_LOCAL(fmpz, content);
        _fmpz_vec_content(content, first->coeffs, first->length);
        for (slong i = 0; i < second->length && !fmpz_is_one(content); i++)
            fmpz_gcd(content, content, second->coeffs + i);
        fmpz_mpoly_scalar_mul_fmpz(common, common, content, ring->flint);
    }
    dpl_coeff_set_mpoly(out, common, domain);
}

/* Trying the division first saves a gcd. */
static void divexact(dpl_coeff *out, const dpl_coeff *a, const dpl_coeff *b,
                     const dipol_domain *domain) {
    const dpl_mpoly_ring *ring = &domain->functions;
    DPL_MPOLY(top, ring);
    DPL_MPOLY(bottom, ring);
    DPL_LOCAL(fmpz, scale);
    if (!a->top || b->bottom || !dpl_algebraic_degree(b->top, ring) ||
        !dpl_algebraic_divides(top, scale, a->top, b->top, ring)) {
        divide(out, a, b, domain);
        return;
    }
    copy_denominator(bottom, a, ring);
    fmpz_mpoly_scalar_mul_fmpz(bottom, bottom, scale, ring->flint);
    assign(out, top, bottom, domain);
}

void dpl_coeff_leading_number(dpl_coeff *out, const dpl_coeff *a, const dipol_domain *domain) {
    const dpl_mpoly_ring *ring = &domain->functions;
    DPL_LOCAL(fmpz_poly, number);
    DPL_MPOLY(top, ring);
    DPL_MPOLY(bottom, ring);
    dpl_mpoly_get_number(number, a->top, 0, ring);
    dpl_mpoly_set_number(top, number, ring);
    copy_denominator(bottom, a, ring);
    assign(out, top, bottom, domain);
}

const dpl_domain_ops dpl_algebraic_ops = {
    set, neg, add, sub, mul, divide, gcd, divexact, dpl_generic_submul_row, dpl_generic_scale_row};
