/* dipol, layer groebner: normal forms and Gröbner bases. */
#ifndef DIPOL_GROEBNER_H
#define DIPOL_GROEBNER_H

#include "dip.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef enum {
    DIPOL_GROEBNER_AUTO = 0, /* the fastest route for the order and the domain */
    DIPOL_GROEBNER_F4 = 1,   /* directly in the ring's order; over Q modulo many primes */
    DIPOL_GROEBNER_BUCHBERGER = 2
} dipol_groebner_algorithm;

/* A result is probable if it rests on random choices, and proved if it does not. */
typedef enum { DIPOL_PROBABLE = 0, DIPOL_PROVED = 1 } dipol_certainty;

/* Wherever options are taken, NULL means the defaults. */
typedef struct dipol_groebner_options dipol_groebner_options;

DIPOL_API dipol_groebner_options *dipol_groebner_options_new(void);
DIPOL_API void dipol_groebner_options_free(dipol_groebner_options *options);
DIPOL_API void dipol_groebner_options_set_algorithm(dipol_groebner_options *options,
                                                    dipol_groebner_algorithm algorithm);
/* Whether the result must be proved. Off by default. */
DIPOL_API void dipol_groebner_options_set_certify(dipol_groebner_options *options, bool certify);

#include "api_buchberger.h"

/* The reduced Gröbner basis in the order of the generators' ring, over the field of fractions of
 * its domain: primitive elements by increasing leading monomial. The zero ideal has the empty
 * basis. `certainty` may be NULL. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_groebner_basis(dipol_polys **basis,
                                                             dipol_certainty *certainty,
                                                             const dipol_polys *generators,
                                                             const dipol_groebner_options *options,
                                                             dipol_context *context);

/* The leading monomials of that basis, which over Q cost far less than the basis. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_groebner_leading_monomials(
    dipol_polys **monomials, dipol_certainty *certainty, const dipol_polys *generators,
    const dipol_groebner_options *options, dipol_context *context);

/* Decides, with a proof, whether `candidate` is a Gröbner basis of the ideal of `generators`. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_groebner_certify(bool *valid,
                                                               const dipol_polys *candidate,
                                                               const dipol_polys *generators,
                                                               dipol_context *context);

/* FGLM (Faugère, Gianni, Lazard, Mora 1993). From the reduced basis of an ideal with finitely many
 * zeros, its reduced basis in `ring`, which differs in its order or the sequence of its variables.
 * DIPOL_ERROR_INFINITE for any other ideal. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_groebner_change_order(dipol_polys **result,
                                                                    const dipol_polys *basis,
                                                                    const dipol_ring *ring,
                                                                    dipol_context *context);

/* From now on the context saves its modular work in `directory`, which it creates, and uses what
 * is saved there. Fails, and changes nothing, if the directory holds work on another system or in
 * a later format. A NULL directory ends this. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_checkpoint_open(const char *directory,
                                                              const dipol_polys *system,
                                                              dipol_context *context);

#ifdef __cplusplus
}
#endif
#endif
