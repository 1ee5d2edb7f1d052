/* Operations on coefficients that depend only on whether the domain is symbolic. */
#include "extension/extension.h"

void dpl_coeff_clear(dpl_coeff *a, const dipol_domain *domain) {
    if (domain->is_symbolic) {
        dpl_mpoly_free(a->top, &domain->functions);
        dpl_mpoly_free(a->bottom, &domain->functions);
    } else {
        fmpz_clear(&a->num);
        fmpz_clear(&a->den);
    }
    *a = (dpl_coeff){0};
}

void dpl_coeffs_free(dpl_coeff *coeffs, size_t count, const dipol_domain *domain) {
    for (size_t i = 0; coeffs && !domain->word.n && i < count; i++)
        dpl_coeff_clear(&coeffs[i], domain);
    dpl_free(coeffs);
}

bool dpl_coeff_is_one(const dpl_coeff *a, const dipol_domain *domain) {
    if (!domain->is_symbolic)
        return a->num == 1 && !a->den;
    return a->top && !a->bottom && fmpz_mpoly_is_one(a->top, domain->functions.flint);
}

static bool parts_equal(const fmpz_mpoly_struct *a, const fmpz_mpoly_struct *b,
                        const dipol_domain *domain) {
    return a && b ? fmpz_mpoly_equal(a, b, domain->functions.flint) : a == b;
}

bool dpl_coeff_equal(const dpl_coeff *a, const dpl_coeff *b, const dipol_domain *domain) {
    if (!domain->is_symbolic)
        return fmpz_equal(&a->num, &b->num) && fmpz_equal(&a->den, &b->den);
    return parts_equal(a->top, b->top, domain) && parts_equal(a->bottom, b->bottom, domain);
}

bool dpl_coeff_is_negative(const dpl_coeff *a, const dipol_domain *domain) {
    return !dpl_coeff_is_zero(a) && fmpz_sgn(domain->is_symbolic ? a->top->coeffs : &a->num) < 0;
}

static size_t part_size(const fmpz_mpoly_struct *part) {
    return part ? (size_t)(part->length * (1 + _fmpz_vec_max_limbs(part->coeffs, part->length)))
                : 0;
}

size_t dpl_coeff_size(const dpl_coeff *a, const dipol_domain *domain) {
    if (!domain->is_symbolic)
        return (size_t)(fmpz_size(&a->num) + fmpz_size(&a->den));
    return part_size(a->top) + part_size(a->bottom);
}

static uint64_t hash_integer(uint64_t hash, const fmpz_t value) {
    if (!COEFF_IS_MPZ(*value))
        return dpl_hash(hash, (uint64_t)*value);
    mpz_srcptr large = COEFF_TO_PTR(*value);
    for (size_t i = 0; i < mpz_size(large); i++)
        hash = dpl_hash(hash, mpz_getlimbn(large, (mp_size_t)i));
    return dpl_hash(hash, mpz_sgn(large) < 0);
}

static uint64_t hash_part(uint64_t hash, const fmpz_mpoly_struct *part,
                          const dipol_domain *domain) {
    for (slong i = 0; part && i < part->length; i++) {
        hash = hash_integer(hash, part->coeffs + i);
        for (size_t v = 0; v < dpl_domain_symbol_count(domain); v++)
            hash = dpl_hash(
                hash, fmpz_mpoly_get_term_var_exp_ui(part, i, (slong)v, domain->functions.flint));
    }
    return dpl_hash(hash, 0);
}

uint64_t dpl_coeff_hash(uint64_t hash, const dpl_coeff *a, const dipol_domain *domain) {
    if (!domain->is_symbolic)
        return hash_integer(hash_integer(hash, &a->num), &a->den);
    return hash_part(hash_part(hash, a->top, domain), a->bottom, domain);
}

/* Clears `out` and gives it a numerator of 0 to fill in, followed by settle_numerator. */
static fmpz_mpoly_struct *fresh_numerator(dpl_coeff *out, const dipol_domain *domain) {
    dpl_coeff_clear(out, domain);
    return out->top = dpl_mpoly_new(&domain->functions);
}

static void settle_numerator(dpl_coeff *out, const dipol_domain *domain) {
    dpl_mpoly_reduce(out->top, &domain->functions);
    if (out->top->length == 0)
        dpl_coeff_clear(out, domain);
}

void dpl_coeff_set_fmpz(dpl_coeff *out, const fmpz_t value, const dipol_domain *domain) {
    if (domain->is_symbolic) {
        fmpz_mpoly_set_fmpz(fresh_numerator(out, domain), value, domain->functions.flint);
        settle_numerator(out, domain);
    } else if (fmpz_is_zero(domain->characteristic)) {
        fmpz_set(&out->num, value);
        fmpz_zero(&out->den);
    } else {
        fmpz_mod(&out->num, value, domain->characteristic);
    }
}

void dpl_coeff_set_si(dpl_coeff *out, slong value, const dipol_domain *domain) {
    DPL_LOCAL(fmpz, integer);
    fmpz_set_si(integer, value);
    dpl_coeff_set_fmpz(out, integer, domain);
}

bool dpl_coeff_set_fmpq(dpl_coeff *out, const fmpq_t value, const dipol_domain *domain) {
    DPL_COEFF(denominator, domain);
    bool integral = fmpz_is_one(fmpq_denref(value));
    if (!integral) {
        dpl_coeff_set_fmpz(denominator, fmpq_denref(value), domain);
        if (!domain->is_field || dpl_coeff_is_zero(denominator))
            return false;
    }
    dpl_coeff_set_fmpz(out, fmpq_numref(value), domain);
    if (!integral)
        dpl_coeff_div(out, out, denominator, domain);
    return true;
}

bool dpl_coeff_get_fmpq(fmpq_t value, const dpl_coeff *a, const dipol_domain *domain) {
    const fmpz *numerator = &a->num, *denominator = &a->den;
    if (domain->ops == &dpl_table_field_ops && fmpz_cmp(numerator, domain->characteristic) >= 0)
        return false;
    if (domain->is_symbolic && a->top) {
        const fmpz_mpoly_ctx_struct *flint = domain->functions.flint;
        if (!fmpz_mpoly_is_fmpz(a->top, flint) ||
            (a->bottom && !fmpz_mpoly_is_fmpz(a->bottom, flint)))
            return false;
        numerator = a->top->coeffs;
        denominator = a->bottom ? a->bottom->coeffs : denominator;
    }
    fmpz_set(fmpq_numref(value), numerator);
    fmpz_set(fmpq_denref(value), *denominator ? denominator : &(fmpz){1});
    return true;
}

void dpl_coeff_set_parameter(dpl_coeff *out, size_t index, const dipol_domain *domain) {
    DPL_MPOLY(symbol, &domain->functions);
    fmpz_mpoly_gen(symbol, (slong)index, domain->functions.flint);
    dpl_coeff_set_mpoly(out, symbol, domain);
    if (index < domain->parameter_count)
        return;
    DPL_COEFF(scale, domain);
    dpl_coeff_set_fmpz(scale, domain->extension->scale, domain);
    dpl_coeff_div(out, out, scale, domain);
}

void dpl_coeff_set_mpoly(dpl_coeff *out, const fmpz_mpoly_t value, const dipol_domain *domain) {
    if (!domain->is_symbolic) {
        dpl_table_field_set_mpoly(out, value, domain);
        return;
    }
    DPL_COEFF(result, domain);
    fmpz_mpoly_set(fresh_numerator(result, domain), value, domain->functions.flint);
    settle_numerator(result, domain);
    dpl_coeff_swap(out, result);
}

void dpl_coeff_get_mpoly(fmpz_mpoly_t top, const dpl_coeff *a, const dipol_domain *domain) {
    if (!domain->is_symbolic)
        dpl_mpoly_set_digits(top, &a->num, &domain->functions);
    else if (a->top)
        fmpz_mpoly_set(top, a->top, domain->functions.flint);
    else
        fmpz_mpoly_zero(top, domain->functions.flint);
}

void dpl_coeff_set_term(dpl_coeff *out, const fmpz_t integer, const ulong *exponents,
                        const dipol_domain *domain) {
    if (!dpl_domain_symbol_count(domain)) {
        dpl_coeff_set_fmpz(out, integer, domain);
    } else if (domain->is_symbolic) {
        fmpz_mpoly_set_coeff_fmpz_ui(fresh_numerator(out, domain), integer, exponents,
                                     domain->functions.flint);
        settle_numerator(out, domain);
    } else {
        DPL_MPOLY(term, &domain->functions);
        fmpz_mpoly_set_coeff_fmpz_ui(term, integer, exponents, domain->functions.flint);
        dpl_table_field_set_mpoly(out, term, domain);
    }
}

void dpl_coeff_set_element(dpl_coeff *out, const fmpz_t index, const dipol_domain *domain) {
    if (!domain->is_symbolic) {
        fmpz_set(&out->num, index);
    } else if (!domain->extension) {
        dpl_coeff_set_fmpz(out, index, domain);
    } else {
        dpl_mpoly_set_digits(fresh_numerator(out, domain), index, &domain->functions);
        settle_numerator(out, domain);
    }
}

void dpl_coeff_denominator(dpl_coeff *out, const dpl_coeff *a, const dipol_domain *domain) {
    if (!dpl_coeff_has_denominator(a))
        dpl_coeff_set_si(out, 1, domain);
    else if (domain->is_symbolic)
        dpl_coeff_set_mpoly(out, a->bottom, domain);
    else
        dpl_coeff_set_fmpz(out, &a->den, domain);
}

void dpl_coeff_invert(dpl_coeff *out, const dpl_coeff *a, const dipol_domain *domain) {
    DPL_COEFF(one, domain);
    dpl_coeff_set_si(one, 1, domain);
    dpl_coeff_div(out, one, a, domain);
}

void dpl_coeff_pow(dpl_coeff *out, const dpl_coeff *a, uint64_t exponent,
                   const dipol_domain *domain) {
    DPL_COEFF(square, domain);
    dpl_coeff_set(square, a, domain);
    dpl_coeff_set_si(out, 1, domain);
    for (; exponent; exponent >>= 1) {
        if (exponent & 1)
            dpl_coeff_mul(out, out, square, domain);
        if (exponent > 1)
            dpl_coeff_mul(square, square, square, domain);
    }
}

void dpl_generic_submul_row(dpl_coeff *sums, const uint32_t *places, const dpl_coeff *row,
                            size_t count, const dpl_coeff *factor, const dipol_domain *domain) {
    DPL_COEFF(product, domain);
    for (size_t i = 0; i < count; i++) {
        dpl_coeff_mul(product, &row[i], factor, domain);
        dpl_coeff_sub(&sums[places[i]], &sums[places[i]], product, domain);
    }
}

void dpl_generic_scale_row(dpl_coeff *sums, const uint32_t *places, size_t count,
                           const dpl_coeff *factor, const dipol_domain *domain) {
    for (size_t i = 0; i < count; i++) {
        dpl_coeff *sum = &sums[places ? places[i] : i];
        dpl_coeff_mul(sum, sum, factor, domain);
    }
}
