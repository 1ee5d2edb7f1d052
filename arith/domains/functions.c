/* Rational functions over Q or GF(p). A denominator is positive over Q and monic modulo p. */
#include "domain.h"

/* A polynomial that may be moved out. */
#define TEMPORARY(name, in)                                                                        \
    DPL_CLEANUP(dpl_release_mpoly) dpl_local_mpoly name = {dpl_mpoly_new(in), in}

/* In the helpers a NULL factor stands for 1. */
static void multiply(fmpz_mpoly_t out, const fmpz_mpoly_struct *a, const fmpz_mpoly_struct *b,
                     const dpl_mpoly_ring *ring) {
    if (a && b)
        dpl_mpoly_mul(out, a, b, ring);
    else if (a || b)
        fmpz_mpoly_set(out, a ? a : b, ring->flint);
    else
        fmpz_mpoly_one(out, ring->flint);
}

/* Divides a and b by their gcd, which is left in `common`. */
static void cancel(fmpz_mpoly_t common, fmpz_mpoly_t a, fmpz_mpoly_t b,
                   const dpl_mpoly_ring *ring) {
    fmpz_mpoly_one(common, ring->flint);
    if (!fmpz_mpoly_is_one(a, ring->flint) && !fmpz_mpoly_is_one(b, ring->flint))
        dpl_mpoly_gcd(common, a, b, ring);
    if (fmpz_mpoly_is_one(common, ring->flint))
        return;
    dpl_mpoly_divides(a, a, common, ring);
    dpl_mpoly_divides(b, b, common, ring);
}

static void normalise_denominator(fmpz_mpoly_t top, fmpz_mpoly_t bottom,
                                  const dpl_mpoly_ring *ring) {
    DPL_LOCAL(fmpz, unit);
    if (fmpz_is_zero(ring->modulus))
        fmpz_set_si(unit, fmpz_sgn(bottom->coeffs));
    else
        fmpz_invmod(unit, bottom->coeffs, ring->modulus);
    if (fmpz_is_one(unit))
        return;
    fmpz_mpoly_scalar_mul_fmpz(top, top, unit, ring->flint);
    fmpz_mpoly_scalar_mul_fmpz(bottom, bottom, unit, ring->flint);
    dpl_mpoly_reduce(top, ring);
    dpl_mpoly_reduce(bottom, ring);
}

/* Moves the coprime top and bottom, which may be NULL, into `out`. */
static void assign(dpl_coeff *out, dpl_local_mpoly *top, dpl_local_mpoly *bottom,
                   const dipol_domain *domain) {
    const dpl_mpoly_ring *ring = &domain->functions;
    dpl_coeff_clear(out, domain);
    if (top->poly->length == 0)
        return;
    if (bottom)
        normalise_denominator(top->poly, bottom->poly, ring);
    out->top = DPL_TAKE(top->poly);
    if (bottom && !fmpz_mpoly_is_one(bottom->poly, ring->flint))
        out->bottom = DPL_TAKE(bottom->poly);
}

static fmpz_mpoly_struct *copy(const fmpz_mpoly_struct *poly, const dpl_mpoly_ring *ring) {
    fmpz_mpoly_struct *result = poly ? dpl_mpoly_new(ring) : NULL;
    if (poly)
        fmpz_mpoly_set(result, poly, ring->flint);
    return result;
}

static void set(dpl_coeff *out, const dpl_coeff *a, const dipol_domain *domain) {
    if (out == a)
        return;
    dpl_coeff_clear(out, domain);
    out->top = copy(a->top, &domain->functions);
    out->bottom = copy(a->bottom, &domain->functions);
}

static void neg(dpl_coeff *out, const dpl_coeff *a, const dipol_domain *domain) {
    set(out, a, domain);
    if (!out->top)
        return;
    fmpz_mpoly_neg(out->top, out->top, domain->functions.flint);
    dpl_mpoly_reduce(out->top, &domain->functions);
}

typedef void sum_op(fmpz_mpoly_t, const fmpz_mpoly_t, const fmpz_mpoly_t, const fmpz_mpoly_ctx_t);

/* Henrici's sum: only the common part of the denominators can cancel. */
static void combine(dpl_coeff *out, const dpl_coeff *a, const dpl_coeff *b, sum_op *op,
                    const dipol_domain *domain) {
    const dpl_mpoly_ring *ring = &domain->functions;
    TEMPORARY(top, ring);
    if (!a->bottom && !b->bottom) {
        op(top.poly, a->top, b->top, ring->flint);
        dpl_mpoly_reduce(top.poly, ring);
        assign(out, &top, NULL, domain);
        return;
    }
    TEMPORARY(a_rest, ring);
    TEMPORARY(b_rest, ring);
    TEMPORARY(bottom, ring);
    TEMPORARY(spare, ring);
    multiply(a_rest.poly, a->bottom, NULL, ring);
    multiply(b_rest.poly, b->bottom, NULL, ring);
    cancel(bottom.poly, a_rest.poly, b_rest.poly, ring);
    multiply(top.poly, a->top, b_rest.poly, ring);
    multiply(spare.poly, b->top, a_rest.poly, ring);
    op(top.poly, top.poly, spare.poly, ring->flint);
    dpl_mpoly_reduce(top.poly, ring);
    cancel(spare.poly, top.poly, bottom.poly, ring);
    multiply(bottom.poly, bottom.poly, a_rest.poly, ring);
    multiply(bottom.poly, bottom.poly, b_rest.poly, ring);
    assign(out, &top, &bottom, domain);
}

static void add(dpl_coeff *out, const dpl_coeff *a, const dpl_coeff *b,
                const dipol_domain *domain) {
    if (a->top && b->top)
        combine(out, a, b, fmpz_mpoly_add, domain);
    else
        set(out, a->top ? a : b, domain);
}

static void sub(dpl_coeff *out, const dpl_coeff *a, const dpl_coeff *b,
                const dipol_domain *domain) {
    if (a->top && b->top)
        combine(out, a, b, fmpz_mpoly_sub, domain);
    else if (a->top)
        set(out, a, domain);
    else
        neg(out, b, domain);
}

/* out = a * b_top / b_bottom, cancelling crosswise first. */
static void multiply_by_fraction(dpl_coeff *out, const dpl_coeff *a, const fmpz_mpoly_struct *b_top,
                                 const fmpz_mpoly_struct *b_bottom, const dipol_domain *domain) {
    const dpl_mpoly_ring *ring = &domain->functions;
    TEMPORARY(top, ring);
    if (!a->bottom && !b_bottom) {
        multiply(top.poly, a->top, b_top, ring);
        assign(out, &top, NULL, domain);
        return;
    }
    TEMPORARY(bottom, ring);
    TEMPORARY(other_top, ring);
    TEMPORARY(other_bottom, ring);
    TEMPORARY(common, ring);
    multiply(top.poly, a->top, NULL, ring);
    multiply(bottom.poly, a->bottom, NULL, ring);
    multiply(other_top.poly, b_top, NULL, ring);
    multiply(other_bottom.poly, b_bottom, NULL, ring);
    cancel(common.poly, top.poly, other_bottom.poly, ring);
    cancel(common.poly, other_top.poly, bottom.poly, ring);
    multiply(top.poly, top.poly, other_top.poly, ring);
    multiply(bottom.poly, bottom.poly, other_bottom.poly, ring);
    assign(out, &top, &bottom, domain);
}

static void mul(dpl_coeff *out, const dpl_coeff *a, const dpl_coeff *b,
                const dipol_domain *domain) {
    if (a->top && b->top)
        multiply_by_fraction(out, a, b->top, b->bottom, domain);
    else
        dpl_coeff_clear(out, domain);
}

static void divide(dpl_coeff *out, const dpl_coeff *a, const dpl_coeff *b,
                   const dipol_domain *domain) {
    if (a->top)
        multiply_by_fraction(out, a, b->bottom, b->top, domain);
    else
        dpl_coeff_clear(out, domain);
}

static void gcd(dpl_coeff *out, const dpl_coeff *a, const dpl_coeff *b,
                const dipol_domain *domain) {
    TEMPORARY(top, &domain->functions);
    TEMPORARY(zero, &domain->functions);
    dpl_mpoly_gcd(top.poly, a->top ? a->top : zero.poly, b->top ? b->top : zero.poly, top.ring);
    assign(out, &top, NULL, domain);
}

static void divexact(dpl_coeff *out, const dpl_coeff *a, const dpl_coeff *b,
                     const dipol_domain *domain) {
    TEMPORARY(top, &domain->functions);
    if (a->top)
        dpl_mpoly_divides(top.poly, a->top, b->top, top.ring);
    assign(out, &top, NULL, domain);
}

const dpl_domain_ops dpl_function_ops = {
    set, neg, add, sub, mul, divide, gcd, divexact, dpl_generic_submul_row, dpl_generic_scale_row};
