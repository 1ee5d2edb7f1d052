/* Builds a ring, reads a polynomial and factors it. */
#include <stdio.h>

#include <dipol/dip.h>

int main(void) {
    dipol_context *context = dipol_context_new();
    dipol_domain *rationals = dipol_domain_new_rationals();
    const char *names[] = {"x", "y"};
    dipol_ring *ring = NULL;
    dipol_poly *poly = NULL;
    dipol_factors *factors = NULL;

    /* DIPOL_OK is 0, so the first failure ends the chain. */
    bool failed = dipol_ring_new(&ring, rationals, names, 2, DIPOL_LEX, context) ||
                  dipol_poly_parse(&poly, ring, "(x + y)(x^3 + y^3)", context) ||
                  dipol_poly_factor(&factors, poly, context);
    if (failed)
        (void)fprintf(stderr, "%s\n", dipol_context_message(context));
    for (size_t i = 0; !failed && i < dipol_polys_count(dipol_factors_bases(factors)); i++) {
        char *text = dipol_poly_to_string(dipol_polys_get(dipol_factors_bases(factors), i));
        printf("(%s)^%u\n", text, dipol_factors_exponent(factors, i));
        dipol_string_free(text);
    }

    dipol_factors_free(factors);
    dipol_poly_free(poly);
    dipol_ring_free(ring);
    dipol_domain_free(rationals);
    dipol_context_free(context);
    return failed;
}
