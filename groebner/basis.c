/* Chooses the route to a reduced basis. */
#include "buchberger/buchberger.h"
#include "certify/certify.h"
#include "f4_routes.h"
#include "parametric/extension_basis.h"
#include "parametric/parametric.h"
#include "triangular_input.h"

/* Then they are a basis already, by Buchberger's first criterion. */
static bool leads_are_coprime(const dipol_polys *generators) {
    size_t variables = generators->ring->variables;
    DPL_SCRATCH bool *used = DPL_NEW(bool, variables);
    for (size_t i = 0; i < generators->count; i++)
        for (size_t v = 0; v < variables; v++) {
            if (!generators->items[i]->exponents[v])
                continue;
            if (used[v])
                return false;
            used[v] = true;
        }
    return true;
}

static bool are_monomials(const dipol_polys *generators) {
    for (size_t i = 0; i < generators->count; i++)
        if (generators->items[i]->length > 1)
            return false;
    return true;
}

/* The route says what the caller wants, and the rest of it is set here. */
static dipol_status compute(dipol_polys **basis, dipol_certainty *certainty,
                            const dipol_polys *input, const dipol_groebner_options *options,
                            dpl_f4_route route, dipol_context *context) {
    const dipol_domain *domain = input->ring->domain;
    bool automatic = options->algorithm == DIPOL_GROEBNER_AUTO;
    *certainty = DIPOL_PROVED;
    if (options->algorithm == DIPOL_GROEBNER_BUCHBERGER)
        return dpl_buchberger(basis, input, options, context);
    DPL_OWNED(dipol_polys) generators = dpl_polys_primitive(input);
    if (automatic && (leads_are_coprime(generators) || are_monomials(generators) ||
                      dpl_polys_has_unit(generators)))
        return dpl_reduce_basis(basis, generators, context);
    DPL_OWNED(dipol_polys) lex = NULL;
    if (automatic)
        DPL_TRY(dpl_triangular_input(&lex, generators, context));
    if (lex)
        return dpl_basis_from_triangular(basis, certainty, lex, input->ring, options->certify,
                                         context);
    if (automatic && domain->parameter_count)
        return dpl_parametric_basis(basis, certainty, generators, options, context);
    if (dpl_extension_suits_flat_basis(domain))
        return dpl_extension_basis(basis, certainty, generators, options, route.leads_only,
                                   context);

    route.direct = !automatic;
    route.exact = options->certify;
    route.leads_only &= !options->certify;
    if (options->certify || !dpl_domain_is_rational(domain))
        route.eliminated = 0;
    route.packed = dpl_domain_is_finite(domain) ? route.packed : NULL;
    route.seed = dpl_polys_hash(context->seed, generators);
    if (!options->certify || !dpl_domain_is_rational(domain))
        return dpl_f4_basis(basis, certainty, generators, route, context);
    DPL_OWNED(dipol_polys) candidate = NULL;
    DPL_TRY(dpl_f4_basis(&candidate, certainty, generators, route, context));
    *certainty = DIPOL_PROVED;
    return dpl_certified_basis(basis, candidate, generators, context);
}

static const dipol_groebner_options DEFAULTS;

dipol_status dipol_groebner_basis(dipol_polys **basis, dipol_certainty *certainty,
                                  const dipol_polys *generators,
                                  const dipol_groebner_options *options, dipol_context *context) {
    dipol_certainty ignored;
    *basis = NULL;
    return compute(basis, certainty ? certainty : &ignored, generators,
                   options ? options : &DEFAULTS, (dpl_f4_route){0}, context);
}

dipol_status dpl_groebner_packed_basis(dipol_polys **basis, dpl_packed_basis **packed,
                                       dipol_certainty *certainty, const dipol_polys *generators,
                                       const dipol_groebner_options *options,
                                       dipol_context *context) {
    *basis = NULL;
    *packed = NULL;
    return compute(basis, certainty, generators, options, (dpl_f4_route){.packed = packed},
                   context);
}

dipol_status dpl_groebner_lower_basis(dipol_polys **basis, dipol_certainty *certainty,
                                      const dipol_polys *generators, size_t eliminated,
                                      const dipol_groebner_options *options,
                                      dipol_context *context) {
    *basis = NULL;
    return compute(basis, certainty, generators, options, (dpl_f4_route){.eliminated = eliminated},
                   context);
}

dipol_status dipol_groebner_leading_monomials(dipol_polys **monomials, dipol_certainty *certainty,
                                              const dipol_polys *generators,
                                              const dipol_groebner_options *options,
                                              dipol_context *context) {
    dipol_certainty ignored;
    DPL_OWNED(dipol_polys) basis = NULL;
    *monomials = NULL;
    DPL_TRY(compute(&basis, certainty ? certainty : &ignored, generators,
                    options ? options : &DEFAULTS, (dpl_f4_route){.leads_only = true}, context));
    *monomials = dpl_polys_leading_monomials(basis);
    return DIPOL_OK;
}
