#include "context.h"
#include "extension/extension.h"

enum { WORD_PRIME_BITS = 62, PRIMALITY_ROUNDS = 30 };

dipol_domain *dpl_domain_new_prime(const fmpz_t characteristic) {
    dipol_domain *domain = DPL_NEW(dipol_domain, 1);
    atomic_init(&domain->references, 1);
    domain->is_field = true;
    fmpz_set(domain->characteristic, characteristic);
    if (fmpz_is_zero(characteristic)) {
        domain->ops = &dpl_rational_ops;
    } else if (fmpz_bits(characteristic) <= WORD_PRIME_BITS) {
        domain->ops = &dpl_word_prime_ops;
        nmod_init(&domain->word, fmpz_get_ui(characteristic));
    } else {
        domain->ops = &dpl_large_prime_ops;
    }
    return domain;
}

dipol_domain *dipol_domain_new_rationals(void) {
    return dpl_domain_new_prime(&(fmpz){0});
}

dipol_domain *dipol_domain_new_integers(void) {
    dipol_domain *domain = dipol_domain_new_rationals();
    domain->is_field = false;
    return domain;
}

/* GMP's test is Baillie-PSW, which is exact below 2^64 and has no known exception above. */
dipol_status dipol_domain_new_prime_field(dipol_domain **field, const mpz_t prime,
                                          dipol_context *context) {
    *field = NULL;
    DPL_LOCAL(fmpz, p);
    fmpz_set_mpz(p, prime);
    if (mpz_sgn(prime) <= 0 || !mpz_probab_prime_p(prime, PRIMALITY_ROUNDS)) {
        DPL_LOCAL(dpl_text, digits);
        dpl_text_append_integer(digits, p);
        return dpl_fail(context, DIPOL_ERROR_INPUT, "the characteristic %.60s%s is not a prime",
                        digits->chars, digits->length > 60 ? "..." : "");
    }
    *field = dpl_domain_new_prime(p);
    return DIPOL_OK;
}

static int compare_names(const void *a, const void *b, DPL_UNUSED const void *data) {
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

dipol_status dpl_check_names(const char *const *names, size_t count, dipol_context *context) {
    for (size_t i = 0; i < count; i++)
        if (!names[i] || !*names[i])
            return dpl_fail(context, DIPOL_ERROR_INPUT, "name %zu is empty", i + 1);
    DPL_SCRATCH const char **sorted = dpl_duplicate(names, count, sizeof *names);
    dpl_sort(sorted, count, sizeof *sorted, compare_names, NULL);
    for (size_t i = 1; i < count; i++)
        if (strcmp(sorted[i - 1], sorted[i]) == 0)
            return dpl_fail(context, DIPOL_ERROR_INPUT, "the name '%s' is used twice", sorted[i]);
    return DIPOL_OK;
}

void dpl_domain_set_symbols(dipol_domain *domain, const char *const *names, size_t parameters,
                            dpl_extension *extension) {
    domain->ops = extension ? &dpl_algebraic_ops : &dpl_function_ops;
    domain->word.n = 0;
    domain->is_symbolic = true;
    domain->parameter_count = parameters;
    domain->extension = extension;
    domain->parameters = DPL_NEW(char *, dpl_domain_symbol_count(domain));
    for (size_t i = 0; i < dpl_domain_symbol_count(domain); i++)
        domain->parameters[i] = dpl_string_copy(names[i]);
    if (extension)
        dpl_mpoly_ring_init_extended(&domain->functions, parameters, domain->characteristic,
                                     extension->minimal);
    else
        dpl_mpoly_ring_init(&domain->functions, parameters, domain->characteristic);
}

dipol_domain *dpl_domain_constants(const dipol_domain *domain) {
    if (!domain->is_field)
        return dipol_domain_new_rationals();
    return dpl_domain_retain(domain->constants ? domain->constants : domain);
}

dipol_status dipol_domain_new_functions(dipol_domain **field, const dipol_domain *base,
                                        const char *const *names, size_t count,
                                        dipol_context *context) {
    *field = NULL;
    size_t total = base->parameter_count + count;
    DPL_SCRATCH const char **all = DPL_NEW(const char *, total + 1);
    for (size_t i = 0; i < total; i++)
        all[i] = i < base->parameter_count ? base->parameters[i] : names[i - base->parameter_count];
    all[total] = dipol_domain_generator_name(base);
    DPL_TRY(dpl_check_names(all, total + (base->extension != NULL), context));
    if (total == 0) {
        *field = dpl_domain_constants(base);
        return DIPOL_OK;
    }
    *field = dpl_domain_new_prime(base->characteristic);
    (*field)->constants = dpl_domain_constants(base);
    dpl_domain_set_symbols(*field, all, total, base->extension);
    return DIPOL_OK;
}

dipol_domain *dpl_domain_retain(const dipol_domain *domain) {
    dipol_domain *shared = (dipol_domain *)domain;
    shared->references++;
    return shared;
}

void dipol_domain_free(dipol_domain *domain) {
    if (!domain || --domain->references)
        return;
    if (dpl_domain_symbol_count(domain))
        dpl_mpoly_ring_clear(&domain->functions);
    for (size_t i = 0; i < dpl_domain_symbol_count(domain); i++)
        dpl_free(domain->parameters[i]);
    if (!domain->constants)
        dpl_extension_free(domain->extension);
    dipol_domain_free(domain->constants);
    dpl_free(domain->parameters);
    fmpz_clear(domain->characteristic);
    dpl_free(domain);
}

bool dipol_domain_equal(const dipol_domain *a, const dipol_domain *b) {
    if (a->is_field != b->is_field || a->parameter_count != b->parameter_count ||
        !fmpz_equal(a->characteristic, b->characteristic) || !dpl_domain_same_extension(a, b))
        return false;
    for (size_t i = 0; a != b && i < a->parameter_count; i++)
        if (strcmp(a->parameters[i], b->parameters[i]) != 0)
            return false;
    return true;
}

bool dipol_domain_is_field(const dipol_domain *domain) {
    return domain->is_field;
}

void dipol_domain_characteristic(mpz_t characteristic, const dipol_domain *domain) {
    fmpz_get_mpz(characteristic, domain->characteristic);
}

size_t dipol_domain_parameter_count(const dipol_domain *domain) {
    return domain->parameter_count;
}

const char *dipol_domain_parameter_name(const dipol_domain *domain, size_t index) {
    return index < domain->parameter_count ? domain->parameters[index] : NULL;
}
