/* Rings and polynomials from short texts, and seeded random ones. */
#include "harness.h"

enum { MAXIMUM_WORDS = 256 };

static size_t split(const char **words, char *text, const char *separators) {
    size_t count = 0;
    char *rest = NULL;
    for (char *word = strtok_r(text, separators, &rest); word;
         word = strtok_r(NULL, separators, &rest)) {
        REQUIRE(count < MAXIMUM_WORDS);
        words[count++] = word;
    }
    return count;
}

/* `word` is as "g:1:0:-2" for g^2 - 2. */
static dipol_domain *make_extension(const dipol_domain *base, const char *word,
                                    dipol_context *context) {
    DPL_SCRATCH char *text = dpl_string_copy(word);
    const char *parts[MAXIMUM_WORDS];
    size_t count = split(parts, text, ":");
    REQUIRE(count > 1);
    mpq_t values[MAXIMUM_WORDS];
    mpq_srcptr coefficients[MAXIMUM_WORDS];
    for (size_t i = 0; i + 1 < count; i++) {
        mpq_init(values[i]);
        mpq_set_str(values[i], parts[count - 1 - i], 10);
        coefficients[i] = values[i];
    }
    dipol_domain *field = NULL;
    dipol_status status =
        dipol_domain_new_extension(&field, base, parts[0], coefficients, count - 2, context);
    for (size_t i = 0; i + 1 < count; i++)
        mpq_clear(values[i]);
    REQUIRE_OK(status);
    return field;
}

dipol_domain *make_domain(const char *domain) {
    if (strcmp(domain, "Z") == 0)
        return dipol_domain_new_integers();
    DPL_OWNED(dipol_context) context = dipol_context_new();
    DPL_SCRATCH char *text = dpl_string_copy(domain);
    const char *words[MAXIMUM_WORDS];
    size_t count = split(words, text, " ");
    DPL_LOCAL(fmpz, characteristic);
    REQUIRE(count > 0 && fmpz_set_str(characteristic, words[0], 10) == 0);
    DPL_OWNED(dipol_domain) base = dpl_domain_new_prime(characteristic);
    DPL_OWNED(dipol_domain) extension =
        strchr(words[count - 1], ':') ? make_extension(base, words[--count], context) : NULL;
    dipol_domain *field = NULL;
    REQUIRE_OK(dipol_domain_new_functions(&field, extension ? extension : base, words + 1,
                                          count - 1, context));
    return field;
}

dipol_ring *make_ring(const char *domain, const char *variables, dipol_order order) {
    DPL_OWNED(dipol_context) context = dipol_context_new();
    DPL_OWNED(dipol_domain) coefficients = make_domain(domain);
    DPL_SCRATCH char *text = dpl_string_copy(variables);
    const char *names[MAXIMUM_WORDS];
    dipol_ring *ring = NULL;
    REQUIRE_OK(dipol_ring_new(&ring, coefficients, names, split(names, text, " "), order, context));
    return ring;
}

dipol_poly *make_poly(const dipol_ring *ring, const char *text) {
    DPL_OWNED(dipol_context) context = dipol_context_new();
    dipol_poly *poly = NULL;
    REQUIRE_OK(dipol_poly_parse(&poly, ring, text, context));
    return poly;
}

dipol_polys *make_polys(const dipol_ring *ring, const char *text) {
    DPL_SCRATCH char *copy = dpl_string_copy(text);
    const char *items[MAXIMUM_WORDS];
    dipol_polys *list = dipol_polys_new(ring);
    for (size_t i = 0, count = split(items, copy, ","); i < count; i++)
        dpl_polys_push(list, make_poly(ring, items[i]));
    return list;
}

void random_coeff(dpl_coeff *out, const dipol_domain *domain, dpl_random *random) {
    dpl_coeff_set_si(out, (slong)dpl_random_below(random, 19) - 9, domain);
    if (domain->extension && dpl_random_below(random, 2)) {
        DPL_COEFF(power, domain);
        dpl_coeff_set_parameter(power, domain->parameter_count, domain);
        dpl_coeff_pow(power, power, 1 + dpl_random_below(random, domain->extension->degree),
                      domain);
        dpl_coeff_add(out, out, power, domain);
    }
    if (domain->parameter_count && dpl_random_below(random, 3) == 0) {
        DPL_COEFF(parameter, domain);
        dpl_coeff_set_parameter(parameter, dpl_random_below(random, domain->parameter_count),
                                domain);
        dpl_coeff_add(out, out, parameter, domain);
    }
}

dipol_poly *random_poly(const dipol_ring *ring, size_t terms, uint32_t degree, dpl_random *random) {
    dipol_poly *poly = dipol_poly_new(ring);
    for (size_t i = 0; i < terms; i++) {
        random_coeff(dpl_poly_push(poly, NULL), ring->domain, random);
        for (uint32_t k = 0; k < degree; k++) {
            size_t variable = dpl_random_below(random, ring->variables + 1);
            if (variable < ring->variables)
                dpl_poly_monomial(poly, i)[variable]++;
        }
    }
    dpl_poly_normalise(poly);
    return poly;
}

dipol_polys *random_polys(const dipol_ring *ring, size_t count, size_t terms, uint32_t degree,
                          dpl_random *random) {
    dipol_polys *list = dipol_polys_new(ring);
    while (list->count < count)
        dpl_polys_push(list, random_poly(ring, terms, degree, random));
    return list;
}
