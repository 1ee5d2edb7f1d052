/* Number fields and GF(p^n), from a minimal polynomial. */
#include "extension/extension.h"

#include "context.h"

#include <flint/fmpq_poly.h>
#include <flint/fmpz_mod.h>
#include <flint/fmpz_mod_poly.h>
#include <flint/fmpz_mod_poly_factor.h>
#include <flint/fmpz_poly_factor.h>
#include <flint/nmod_poly_factor.h>

DPL_DEFINE_LOCAL(fmpq_poly)
DPL_DEFINE_LOCAL(fmpz_poly_factor)

bool dpl_is_irreducible(const fmpz_poly_t poly, const fmpz_t characteristic) {
    if (fmpz_is_zero(characteristic)) {
        DPL_LOCAL(fmpz_poly_factor, factors);
        fmpz_poly_factor(factors, poly);
        return factors->num == 1 && factors->exp[0] == 1;
    }
    if (fmpz_abs_fits_ui(characteristic)) {
        DPL_LOCAL_WITH(nmod_poly, residues, fmpz_get_ui(characteristic));
        fmpz_poly_get_nmod_poly(residues, poly);
        return nmod_poly_is_irreducible(residues);
    }
    fmpz_mod_ctx_t field;
    fmpz_mod_poly_t residues;
    fmpz_mod_ctx_init(field, characteristic);
    fmpz_mod_poly_init(residues, field);
    fmpz_mod_poly_set_fmpz_poly(residues, poly, field);
    bool irreducible = fmpz_mod_poly_is_irreducible(residues, field);
    fmpz_mod_poly_clear(residues, field);
    fmpz_mod_ctx_clear(field);
    return irreducible;
}

/* From a primitive modulus with the leading coefficient c, the monic one of c * generator. */
static dpl_extension *extension_new(const fmpz_poly_t modulus) {
    dpl_extension *extension = DPL_NEW(dpl_extension, 1);
    extension->degree = (size_t)fmpz_poly_degree(modulus);
    fmpz_init_set(extension->scale, modulus->coeffs + extension->degree);
    fmpz_poly_init(extension->minimal);
    fmpz_poly_set(extension->minimal, modulus);
    fmpz *coeffs = extension->minimal->coeffs;
    fmpz_one(coeffs + extension->degree);
    DPL_LOCAL(fmpz, power);
    fmpz_one(power);
    for (size_t i = extension->degree; i--;) {
        fmpz_mul(coeffs + i, coeffs + i, power);
        fmpz_mul(power, power, extension->scale);
    }
    return extension;
}

void dpl_extension_free(dpl_extension *extension) {
    if (!extension)
        return;
    fmpz_poly_clear(extension->minimal);
    fmpz_clear(extension->scale);
    dpl_free(extension->modulus);
    dpl_free(extension->tables);
    dpl_free(extension);
}

dipol_domain *dpl_domain_new_extension(const dipol_domain *base, const char *name,
                                       const fmpz_poly_t modulus) {
    dipol_domain *field = dpl_domain_new_prime(base->characteristic);
    dpl_domain_set_symbols(field, &name, 0, extension_new(modulus));
    DPL_LOCAL(dpl_text, text);
    {
        DPL_MPOLY(sparse, &field->functions);
        dpl_mpoly_set_number(sparse, modulus, &field->functions);
        dpl_mpoly_write(text, sparse, field);
    }
    field->extension->modulus = dpl_text_take(text);
    if (!fmpz_is_zero(base->characteristic))
        dpl_table_field_adopt(field);
    return field;
}

dipol_status dpl_check_extension_degree(size_t degree, dipol_context *context) {
    if (!degree)
        return dpl_fail(context, DIPOL_ERROR_INPUT, "an extension needs a degree of 1 or more");
    if (degree > DPL_EXTENSION_DEGREE_MAX)
        return dpl_fail(context, DIPOL_ERROR_LIMIT, "an extension may have a degree of at most %d",
                        DPL_EXTENSION_DEGREE_MAX);
    return DIPOL_OK;
}

/* Primitive with a positive leading coefficient over Q, and monic modulo p. */
static dipol_status integral_modulus(fmpz_poly_t modulus, const mpq_srcptr *coefficients,
                                     size_t degree, const fmpz_t prime, dipol_context *context) {
    DPL_LOCAL(fmpq_poly, given);
    DPL_LOCAL(fmpq, value);
    for (size_t i = 0; i <= degree; i++) {
        fmpq_set_mpq(value, coefficients[i]);
        fmpq_poly_set_coeff_fmpq(given, (slong)i, value);
    }
    fmpq_poly_get_numerator(modulus, given);
    if (!fmpz_is_zero(prime)) {
        if (fmpz_divisible(given->den, prime))
            return dpl_fail(context, DIPOL_ERROR_INPUT,
                            "a denominator of the modulus vanishes in this characteristic");
        fmpz_poly_scalar_mod_fmpz(modulus, modulus, prime);
    }
    if (modulus->length < 2)
        return dpl_fail(context, DIPOL_ERROR_INPUT, "the modulus of an extension is a constant");
    if (fmpz_is_zero(prime)) {
        fmpz_poly_primitive_part(modulus, modulus);
        return DIPOL_OK;
    }
    DPL_LOCAL(fmpz, inverse);
    fmpz_invmod(inverse, fmpz_poly_lead(modulus), prime);
    fmpz_poly_scalar_mul_fmpz(modulus, modulus, inverse);
    fmpz_poly_scalar_mod_fmpz(modulus, modulus, prime);
    return DIPOL_OK;
}

dipol_status dipol_domain_new_extension(dipol_domain **field, const dipol_domain *base,
                                        const char *name, const mpq_srcptr *coefficients,
                                        size_t degree, dipol_context *context) {
    *field = NULL;
    if (base->extension)
        return dpl_fail(context, DIPOL_ERROR_UNSUPPORTED,
                        "the field has the generator %s already, and can have only one",
                        dipol_domain_generator_name(base));
    DPL_TRY(dpl_check_names(&name, 1, context));
    DPL_TRY(dpl_check_extension_degree(degree, context));
    DPL_LOCAL(fmpz_poly, modulus);
    DPL_TRY(integral_modulus(modulus, coefficients, degree, base->characteristic, context));
    if (!dpl_is_irreducible(modulus, base->characteristic))
        return dpl_fail(context, DIPOL_ERROR_INPUT,
                        "the modulus of %s is reducible%s, so it defines no field", name,
                        fmpz_is_zero(base->characteristic) ? "" : " in this characteristic");
    DPL_OWNED(dipol_domain) constants = dpl_domain_new_extension(base, name, modulus);
    return dipol_domain_new_functions(field, constants, (const char *const *)base->parameters,
                                      base->parameter_count, context);
}

bool dpl_domain_same_extension(const dipol_domain *a, const dipol_domain *b) {
    if (!a->extension || !b->extension || a->extension == b->extension)
        return a->extension == b->extension;
    return fmpz_equal(a->characteristic, b->characteristic) &&
           strcmp(a->extension->modulus, b->extension->modulus) == 0;
}

void dpl_mpoly_to_generator(fmpz_mpoly_t poly, const dipol_domain *domain) {
    const dpl_mpoly_ring *ring = &domain->functions;
    DPL_LOCAL(fmpz, power);
    for (slong i = 0; !fmpz_is_one(domain->extension->scale) && i < poly->length; i++) {
        fmpz_pow_ui(power, domain->extension->scale, dpl_root_exponent(poly, i, ring));
        fmpz_mul(poly->coeffs + i, poly->coeffs + i, power);
    }
}

void dpl_galois_field_size(fmpz_t size, const dipol_domain *field) {
    fmpz_pow_ui(size, field->characteristic, dipol_domain_extension_degree(field));
}

void dpl_coeff_get_element(fmpz_t index, const dpl_coeff *a, const dipol_domain *field) {
    if (!field->is_symbolic || dpl_coeff_is_zero(a)) {
        fmpz_set(index, &a->num);
        return;
    }
    DPL_LOCAL(fmpz_poly, number);
    dpl_mpoly_get_number(number, a->top, 0, &field->functions);
    fmpz_poly_evaluate_fmpz(index, number, field->characteristic);
}

const char *dipol_domain_generator_name(const dipol_domain *domain) {
    return domain->extension ? domain->parameters[domain->parameter_count] : NULL;
}

const char *dipol_domain_modulus(const dipol_domain *domain) {
    return domain->extension ? domain->extension->modulus : NULL;
}

size_t dipol_domain_extension_degree(const dipol_domain *domain) {
    return domain->extension ? domain->extension->degree : 1;
}
