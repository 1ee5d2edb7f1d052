/* Gcds over a number field from their images modulo primes (Encarnación 1995). No image has a lower
 * degree than the gcd, so a candidate of that degree which divides both polynomials is proved. */
#include "dense/dense_lifting.h"
#include "numbers/real_field.h"

#include <flint/nmod_poly_factor.h>

typedef struct {
    nmod_poly_struct *coeffs;
    slong length, capacity;
} image;
typedef image image_t[1];

static void image_init(image *self, const dpl_real_poly *poly, const nmod_poly_t modulus) {
    self->length = self->capacity = poly ? poly->length : 0;
    self->coeffs = DPL_NEW(nmod_poly_struct, (size_t)self->length);
    for (slong k = 0; k < self->length; k++) {
        nmod_poly_init(self->coeffs + k, modulus->mod.n);
        fmpz_poly_get_nmod_poly(self->coeffs + k, poly->coeffs + k);
        nmod_poly_rem(self->coeffs + k, self->coeffs + k, modulus);
    }
}

static void image_clear(image *self) {
    for (slong k = 0; k < self->capacity; k++)
        nmod_poly_clear(self->coeffs + k);
    dpl_free(self->coeffs);
}
DPL_DEFINE_LOCAL(image)

static bool invert(nmod_poly_t inverse, const nmod_poly_t element, const nmod_poly_t modulus) {
    return element->length && nmod_poly_invmod(inverse, element, modulus);
}

static void scale(image *self, const nmod_poly_t factor, const nmod_poly_t modulus) {
    for (slong k = 0; k < self->length; k++)
        nmod_poly_mulmod(self->coeffs + k, self->coeffs + k, factor, modulus);
}

static bool make_monic(image *self, const nmod_poly_t modulus) {
    DPL_LOCAL_WITH(nmod_poly, inverse, modulus->mod.n);
    if (!invert(inverse, self->coeffs + self->length - 1, modulus))
        return false;
    scale(self, inverse, modulus);
    return true;
}

static void reduce(image *self, const image *monic, const nmod_poly_t modulus) {
    DPL_LOCAL_WITH(nmod_poly, product, modulus->mod.n);
    while (self->length >= monic->length) {
        nmod_poly_struct *low = self->coeffs + self->length - monic->length;
        const nmod_poly_struct *top = self->coeffs + --self->length;
        for (slong k = 0; k + 1 < monic->length; k++) {
            nmod_poly_mulmod(product, top, monic->coeffs + k, modulus);
            nmod_poly_sub(low + k, low + k, product);
        }
    }
    while (self->length && !self->coeffs[self->length - 1].length)
        self->length--;
}

/* The coefficients of the canonical gcd, one after another. Returns its length, or 0 if the prime
 * is of no use. */
static slong gcd_image(nmod_poly_t packed, const dpl_real_poly *a, const dpl_real_poly *b) {
    DPL_LOCAL_WITH(nmod_poly, modulus, packed->mod.n);
    DPL_LOCAL_WITH(nmod_poly, slope, packed->mod.n);
    fmpz_poly_get_nmod_poly(modulus, dpl_real_field_minimal(a->field));
    nmod_poly_derivative(slope, modulus);
    DPL_LOCAL_WITH(image, first, a, modulus);
    DPL_LOCAL_WITH(image, second, b, modulus);
    image *gcd = first, *next = second;
    if (!nmod_poly_is_squarefree(modulus) || !make_monic(gcd, modulus))
        return 0;
    while (next->length) {
        if (!make_monic(next, modulus))
            return 0;
        reduce(gcd, next, modulus);
        image *remainder = gcd;
        gcd = next;
        next = remainder;
    }
    scale(gcd, slope, modulus);
    for (slong k = gcd->length - 1; k >= 0; k--)
        for (slong j = 0; j < gcd->coeffs[k].length; j++)
            nmod_poly_set_coeff_ui(packed, k * (modulus->length - 1) + j, gcd->coeffs[k].coeffs[j]);
    nmod_poly_make_monic(packed, packed);
    return gcd->length;
}

static dpl_real_poly *unpack(const fmpz_poly_t packed, dpl_real_field *field) {
    slong degree = dpl_real_field_degree(field);
    dpl_real_poly *poly = dpl_real_poly_new(field, packed->length / degree);
    for (slong i = packed->length - 1; i >= 0; i--)
        fmpz_poly_set_coeff_fmpz(poly->coeffs + i / degree, i % degree, packed->coeffs + i);
    return poly;
}

static bool divides(const dpl_real_poly *divisor, const dpl_real_poly *poly,
                    dipol_context *context) {
    DPL_OWNED(dpl_real_poly)
    quotient = poly ? dpl_real_poly_quotient(poly, divisor, context) : NULL;
    return !poly || quotient;
}

static double image_cost(const dpl_real_poly *a, const dpl_real_poly *b) {
    double degree = (double)dpl_real_field_degree(a->field), other = b ? (double)b->length : 1;
    const fmpz_poly_struct *lead = a->coeffs + a->length - 1;
    return 10 + (double)a->length * other * degree * sqrt(degree) / 30 +
           other * degree * degree / 50 +
           (double)(a->length * lead->length) * (double)dpl_dense_bits(lead) / 10000;
}

dipol_status dpl_real_poly_gcd(dpl_real_poly **gcd, const dpl_real_poly *a, const dpl_real_poly *b,
                               dipol_context *context) {
    DPL_LOCAL(fmpz_poly, dense);
    DPL_LOCAL(fmpz_poly, other);
    bool integral = dpl_real_poly_to_dense(dense, a) && b && dpl_real_poly_to_dense(other, b);
    if (integral || !a->field) {
        fmpz_poly_gcd(dense, dense, other);
        *gcd = dpl_real_poly_from_dense(a->field, dense);
        return DIPOL_OK;
    }
    const fmpz_poly_struct *minimal = dpl_real_field_minimal(a->field);
    DPL_LOCAL_WITH(dpl_dense_lift, lift, minimal);
    double cost = image_cost(a, b);
    for (slong shortest = a->length;;) {
        dpl_spend(context, cost + (double)(lift->residues->length * (slong)lift->images) / 200);
        DPL_TRY(dpl_poll(context));
        DPL_LOCAL_WITH(nmod_poly, packed, dpl_dense_lift_prime(lift, minimal));
        slong length = gcd_image(packed, a, b);
        if (length == 1) {
            fmpz_poly_one(dense);
            *gcd = dpl_real_poly_from_dense(a->field, dense);
            return DIPOL_OK;
        }
        if (!length || length > shortest)
            continue;
        shortest = length;
        if (!dpl_dense_lift_add(dense, lift, packed))
            continue;
        DPL_OWNED(dpl_real_poly) candidate = unpack(dense, a->field);
        if (divides(candidate, a, context) && divides(candidate, b, context)) {
            *gcd = DPL_TAKE(candidate);
            return DIPOL_OK;
        }
    }
}
