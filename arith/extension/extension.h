/* What the domains and their coefficients need to know about an algebraic extension. */
#ifndef DPL_EXTENSION_H
#define DPL_EXTENSION_H

#include "domain.h"
#include "extension/algebraic_mpoly.h"

enum { DPL_EXTENSION_DEGREE_MAX = 1024 };

/* The extension of the prime field `base` by a root of `modulus`, which is irreducible there. */
dipol_domain *dpl_domain_new_extension(const dipol_domain *base, const char *name,
                                       const fmpz_poly_t modulus);
void dpl_extension_free(dpl_extension *extension);
/* Fails for a degree of 0 or past the limit. */
DIPOL_MUST_CHECK dipol_status dpl_check_extension_degree(size_t degree, dipol_context *context);
bool dpl_is_irreducible(const fmpz_poly_t poly, const fmpz_t characteristic);

/* Makes a new prime field symbolic. `names` has the parameters, then any generator. */
void dpl_domain_set_symbols(dipol_domain *domain, const char *const *names, size_t parameters,
                            dpl_extension *extension);

/* Rewrites a polynomial of domain->functions, so that its last variable is the generator and no
 * longer the root. The result is only to be read. */
void dpl_mpoly_to_generator(fmpz_mpoly_t poly, const dipol_domain *domain);
void dpl_mpoly_write(dpl_text *text, const fmpz_mpoly_t poly, const dipol_domain *domain);
/* As dpl_coeff_write, but without brackets around the whole. */
void dpl_coeff_write_alone(dpl_text *text, const dpl_coeff *a, const dipol_domain *domain);

/* The number in front of the leading monomial in the parameters, in a symbolic extension. The
 * coefficient is not 0, and its denominator is an integer. */
void dpl_coeff_leading_number(dpl_coeff *out, const dpl_coeff *a, const dipol_domain *domain);

/* The number of elements of GF(p) or GF(p^n). */
void dpl_galois_field_size(fmpz_t size, const dipol_domain *field);
/* The inverse of dpl_coeff_set_element, in such a field. */
void dpl_coeff_get_element(fmpz_t index, const dpl_coeff *a, const dipol_domain *field);

/* Turns a new GF(p^n) into a table field, if it is small enough. */
void dpl_table_field_adopt(dipol_domain *domain);
void dpl_table_field_set_mpoly(dpl_coeff *out, const fmpz_mpoly_t value,
                               const dipol_domain *domain);

#endif
