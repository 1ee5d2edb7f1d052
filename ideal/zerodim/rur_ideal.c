/* The ideal of parametrised points is the kernel of the map from K[x] to K[t]/(f). */
#include "zerodim/rur_ideal.h"

#include "modular/images.h"
#include "zerodim/quotient_algebra.h"

/* Over GF(p) a parametrisation pays from this degree on. */
enum { PARAMETRISED_DEGREE = 48 };

typedef struct {
    const dpl_rur *rur;
    const fmpz_poly_struct *factor;
} points;

static dipol_poly *from_residues(const dipol_ring *ring, const nmod_poly_t residues) {
    DPL_LOCAL(fmpz_poly, dense);
    fmpz_poly_set_nmod_poly_unsigned(dense, residues);
    return dpl_poly_from_dense(ring, ring->variables - 1, dense);
}

/* The lex basis f(t), x_i - g_i(t) in `shape`, whose last variable is t. NULL for a prime that
 * makes the degree drop or a denominator vanish. */
static dipol_polys *shape_basis(const points *wanted, const dipol_ring *shape) {
    nmod_t field = shape->domain->word;
    DPL_LOCAL_WITH(nmod_poly, modulus, field.n);
    DPL_LOCAL_WITH(nmod_poly, inverse, field.n);
    DPL_LOCAL_WITH(nmod_poly, value, field.n);
    fmpz_poly_get_nmod_poly(modulus, wanted->factor);
    fmpz_poly_get_nmod_poly(value, wanted->rur->eliminant);
    if (modulus->length < wanted->factor->length)
        return NULL;
    nmod_poly_derivative(value, value);
    nmod_poly_rem(value, value, modulus);
    if (!value->length || !nmod_poly_invmod(inverse, value, modulus))
        return NULL;
    DPL_OWNED(dipol_polys) basis = dipol_polys_new(shape);
    dpl_polys_push(basis, from_residues(shape, modulus));
    for (size_t v = wanted->rur->variables; v--;) {
        ulong denominator = fmpz_fdiv_ui(wanted->rur->denominators + v, field.n);
        if (!denominator)
            return NULL;
        fmpz_poly_get_nmod_poly(value, &wanted->rur->numerators[v]);
        nmod_poly_mul(value, value, inverse);
        nmod_poly_rem(value, value, modulus);
        nmod_poly_scalar_mul_nmod(value, value, nmod_inv(denominator, field));
        DPL_OWNED(dipol_poly) coordinate = from_residues(shape, value);
        dipol_poly *equation = dpl_poly_new_variable(shape, v);
        dpl_poly_sub(equation, equation, coordinate);
        dpl_polys_push(basis, equation);
    }
    return DPL_TAKE(basis);
}

static dipol_status kernel_modulo(dipol_polys **kernel, const dipol_ring *ring, const void *data,
                                  dipol_context *context) {
    DPL_OWNED(dipol_ring) shape = dpl_ring_new_extended(ring, "t", false, DIPOL_LEX);
    DPL_OWNED(dipol_polys) basis = shape_basis(data, shape);
    if (!basis)
        return DIPOL_OK;
    DPL_OWNED(dipol_quotient) quotient = NULL;
    DPL_TRY(dipol_quotient_new(&quotient, basis, context));
    DPL_OWNED(dpl_element) one = dpl_element_new_unit(0, ring->domain);
    return dpl_annihilator(kernel, quotient, one, ring, context);
}

dipol_status dpl_rur_ideal(dipol_polys **basis, const dpl_rur *rur, const fmpz_poly_t factor,
                           const dipol_ring *ring, dipol_context *context) {
    *basis = NULL;
    const points wanted = {rur, factor};
    if (dpl_domain_is_finite(ring->domain))
        return kernel_modulo(basis, ring, &wanted, context);
    uint64_t hash = 0;
    for (slong k = 0; k < factor->length; k++)
        hash = dpl_hash(hash, fmpz_fdiv_ui(factor->coeffs + k, UWORD_MAX));
    return dpl_lift_images(basis, ring, kernel_modulo, &wanted, hash, context);
}

dipol_status dpl_parametrise_basis(dpl_rur **rur, const dipol_polys *basis, size_t degree,
                                   dpl_session *session) {
    *rur = NULL;
    const dipol_domain *domain = basis->ring->domain;
    bool pays = dpl_domain_is_finite(domain) ? domain->word.n && degree >= PARAMETRISED_DEGREE
                                             : dpl_session_lifts(session, basis->ring, degree);
    if (!pays || session->options.certify ||
        session->options.algorithm == DIPOL_GROEBNER_BUCHBERGER)
        return DIPOL_OK;
    DPL_OWNED(dipol_polys) leading = NULL;
    DPL_TRY(dpl_parametrise(rur, &leading, NULL, basis, session->context));
    if (*rur)
        session->certainty = DIPOL_PROBABLE;
    return DIPOL_OK;
}
