/* GF(p). Below 2^62 a residue is a small fmpz, which the word operations use directly. */
#include "domain.h"

#define DEFINE_OP(name)                                                                            \
    static void name(dpl_coeff *out, const dpl_coeff *a, const dpl_coeff *b,                       \
                     const dipol_domain *domain)

static void set(dpl_coeff *out, const dpl_coeff *a, DPL_UNUSED const dipol_domain *domain) {
    fmpz_set(&out->num, &a->num);
}

DEFINE_OP(gcd) {
    dpl_coeff_set_si(out, a->num || b->num, domain);
}

static void word_neg(dpl_coeff *out, const dpl_coeff *a, const dipol_domain *domain) {
    out->num = (fmpz)nmod_neg((ulong)a->num, domain->word);
}

DEFINE_OP(word_add) {
    out->num = (fmpz)nmod_add((ulong)a->num, (ulong)b->num, domain->word);
}

DEFINE_OP(word_sub) {
    out->num = (fmpz)nmod_sub((ulong)a->num, (ulong)b->num, domain->word);
}

DEFINE_OP(word_mul) {
    out->num = (fmpz)nmod_mul((ulong)a->num, (ulong)b->num, domain->word);
}

DEFINE_OP(word_div) {
    out->num = b->num == 1 ? a->num : (fmpz)nmod_div((ulong)a->num, (ulong)b->num, domain->word);
}

static void word_submul_row(dpl_coeff *sums, const uint32_t *places, const dpl_coeff *row,
                            size_t count, const dpl_coeff *factor, const dipol_domain *domain) {
    ulong p = domain->word.n, scalar = (ulong)factor->num;
    ulong quotient = n_mulmod_precomp_shoup(scalar, p);
    for (size_t i = 0; i < count; i++) {
        fmpz *sum = &sums[places[i]].num;
        ulong difference = (ulong)*sum - n_mulmod_shoup(scalar, (ulong)row[i].num, quotient, p);
        *sum = (fmpz)DPL_MIN(difference, difference + p);
    }
}

const dpl_domain_ops dpl_word_prime_ops = {
    set,      word_neg, word_add, word_sub,        word_mul,
    word_div, gcd,      word_div, word_submul_row, dpl_generic_scale_row};

static void reduce(dpl_coeff *out, const dipol_domain *domain) {
    fmpz_mod(&out->num, &out->num, domain->characteristic);
}

static void large_neg(dpl_coeff *out, const dpl_coeff *a, const dipol_domain *domain) {
    fmpz_neg(&out->num, &a->num);
    reduce(out, domain);
}

DEFINE_OP(large_add) {
    fmpz_add(&out->num, &a->num, &b->num);
    reduce(out, domain);
}

DEFINE_OP(large_sub) {
    fmpz_sub(&out->num, &a->num, &b->num);
    reduce(out, domain);
}

DEFINE_OP(large_mul) {
    fmpz_mul(&out->num, &a->num, &b->num);
    reduce(out, domain);
}

DEFINE_OP(large_div) {
    DPL_COEFF(inverse, domain);
    fmpz_invmod(&inverse->num, &b->num, domain->characteristic);
    large_mul(out, a, inverse, domain);
}

static void large_submul_row(dpl_coeff *sums, const uint32_t *places, const dpl_coeff *row,
                             size_t count, const dpl_coeff *factor, const dipol_domain *domain) {
    DPL_COEFF(negative, domain);
    large_neg(negative, factor, domain);
    for (size_t i = 0; i < count; i++) {
        fmpz_addmul(&sums[places[i]].num, &row[i].num, &negative->num);
        reduce(&sums[places[i]], domain);
    }
}

const dpl_domain_ops dpl_large_prime_ops = {
    set,       large_neg, large_add, large_sub,        large_mul,
    large_div, gcd,       large_div, large_submul_row, dpl_generic_scale_row};
