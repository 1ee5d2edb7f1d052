#include "harness.h"

static const char *const FIELDS[] = {
    "0",
    "2",
    "32003",
    "2305843009213693951",
    "18446744073709551629",
    "57896044618658097711785492504343953926634992332820282019728792003956564819949",
    "0 a b",
    "2 a",
    "101 a b",
    "18446744073709551629 a",
    "0 i:1:0:1",
    "0 g:3:0:1:-5",
    "0 g:2:-3",
    "0 a b g:2:0:5",
    "2 g:1:0:0:0:1:1:0:1:1",
    "3 g:1:0:2:1",
    "32003 g:1:0:1",
    "2 a g:1:1:1",
    "18446744073709551629 a g:1:0:-2"};

static void random_fraction(dpl_coeff *out, const dipol_domain *domain, dpl_random *random) {
    DPL_COEFF(other, domain);
    random_coeff(out, domain, random);
    for (int i = 0; i < 4; i++) {
        random_coeff(other, domain, random);
        if (!dpl_coeff_is_zero(other))
            (i % 2 ? dpl_coeff_mul : dpl_coeff_div)(out, out, other, domain);
    }
}

static void check_axioms(const dpl_coeff *a, const dpl_coeff *b, const dpl_coeff *c,
                         const dipol_domain *domain) {
    DPL_COEFF(left, domain);
    DPL_COEFF(right, domain);
    DPL_COEFF(term, domain);
    dpl_coeff_add(left, b, c, domain);
    dpl_coeff_mul(left, a, left, domain);
    dpl_coeff_mul(right, b, a, domain);
    dpl_coeff_mul(term, c, a, domain);
    dpl_coeff_add(right, term, right, domain);
    CU_ASSERT(dpl_coeff_equal(left, right, domain));
    CU_ASSERT(dpl_coeff_hash(1, left, domain) == dpl_coeff_hash(1, right, domain));

    dpl_coeff_sub(left, a, b, domain);
    dpl_coeff_sub(left, left, a, domain);
    dpl_coeff_neg(right, b, domain);
    CU_ASSERT(dpl_coeff_equal(left, right, domain));
    dpl_coeff_add(left, left, b, domain);
    CU_ASSERT(dpl_coeff_is_zero(left) && !dpl_coeff_has_denominator(left));

    dpl_coeff_set(left, a, domain);
    domain->ops->submul_row(left, &(uint32_t){0}, b, 1, c, domain);
    dpl_coeff_mul(term, b, c, domain);
    dpl_coeff_add(left, left, term, domain);
    CU_ASSERT(dpl_coeff_equal(left, a, domain));
    if (dpl_coeff_is_zero(b))
        return;
    dpl_coeff_div(left, term, b, domain);
    CU_ASSERT(dpl_coeff_equal(left, c, domain));
    dpl_coeff_pow(left, b, 3, domain);
    for (int i = 0; i < 3; i++)
        dpl_coeff_div(left, left, b, domain);
    CU_ASSERT(dpl_coeff_is_one(left, domain));
}

TEST(every_field_obeys_the_axioms) {
    dpl_random random = {1};
    for (size_t f = 0; f < DPL_LENGTH(FIELDS); f++) {
        DPL_OWNED(dipol_domain) domain = make_domain(FIELDS[f]);
        dpl_coeff *values = DPL_NEW(dpl_coeff, 3);
        for (int round = 0; round < 60; round++) {
            for (size_t i = 0; i < 3; i++)
                random_fraction(&values[i], domain, &random);
            check_axioms(&values[0], &values[1], &values[2], domain);
        }
        dpl_coeffs_free(values, 3, domain);
    }
}

TEST(a_gcd_divides_and_leaves_coprime_cofactors) {
    dpl_random random = {2};
    for (size_t f = 0; f < DPL_LENGTH(FIELDS); f++) {
        DPL_OWNED(dipol_domain) domain = make_domain(FIELDS[f]);
        DPL_COEFF(a, domain);
        DPL_COEFF(b, domain);
        DPL_COEFF(common, domain);
        for (int round = 0; round < 40; round++) {
            random_coeff(a, domain, &random);
            random_coeff(b, domain, &random);
            random_coeff(common, domain, &random);
            dpl_coeff_mul(a, a, common, domain);
            dpl_coeff_mul(b, b, common, domain);
            if (dpl_coeff_is_zero(a))
                continue;
            dpl_coeff_gcd(common, a, b, domain);
            dpl_coeff_div(a, a, common, domain);
            dpl_coeff_divexact(b, b, common, domain);
            if (domain->extension && (a->den || b->den)) {
                /* A number field may leave an integer denominator. */
                DPL_COEFF(denominator, domain);
                DPL_LOCAL(fmpq, integer);
                dpl_coeff_denominator(denominator, a->den ? a : b, domain);
                CU_ASSERT(dpl_coeff_get_fmpq(integer, denominator, domain));
                continue;
            }
            REQUIRE(!dpl_coeff_has_denominator(a));
            dpl_coeff_gcd(common, a, b, domain);
            CU_ASSERT(dpl_coeff_is_one(common, domain));
        }
    }
}

TEST(a_characteristic_must_be_prime) {
    static const char *const composites[] = {"0",   "1",          "-7",
                                             "561", "3215031751", "18446744073709551617"};
    DPL_LOCAL(mpz, number);
    for (size_t i = 0; i < DPL_LENGTH(composites); i++) {
        dipol_domain *field = NULL;
        mpz_set_str(number, composites[i], 10);
        CU_ASSERT(dipol_domain_new_prime_field(&field, number, context) == DIPOL_ERROR_INPUT);
        CU_ASSERT(!field && strstr(dipol_context_message(context), composites[i]));
    }
}

TEST(residues_give_the_fraction_back) {
    DPL_LOCAL(mpq, fraction);
    DPL_LOCAL(mpq, found);
    DPL_LOCAL(mpz, value);
    DPL_LOCAL(mpz, modulus);
    DPL_LOCAL(mpz, prime);
    DPL_LOCAL(mpz, residue);
    mpq_set_str(fraction, "-123456789012345/1000000007", 10);
    mpz_set_ui(modulus, 1);
    mpz_set_ui(prime, 50000);
    for (int i = 0; i < 7; i++) {
        mpz_nextprime(prime, prime);
        mpz_invert(residue, mpq_denref(fraction), prime);
        mpz_mul(residue, residue, mpq_numref(fraction));
        REQUIRE_OK(dipol_residue_combine(value, modulus, residue, prime, context));
    }
    CU_ASSERT(dipol_residue_to_rational(found, value, modulus) && mpq_equal(found, fraction));
    CU_ASSERT(dipol_residue_combine(value, modulus, residue, prime, context) == DIPOL_ERROR_INPUT);
}
