/* A patch approximates a polynomial f near an interval. With F(x) = f(centre + radius * x),
 *
 *     F = 2^unit * (coeffs + E),
 *
 * where the moduli of the coefficients of E add up to at most `error`. The coefficients of F fall
 * off quickly when the interval is short, so patches have low degree and few bits. */
#ifndef DPL_PATCH_H
#define DPL_PATCH_H

#include "algebraic.h"

typedef struct {
    fmpz_poly_t coeffs;
    slong unit;
    mag_t error;
    slong degree; /* of f, which bounds that of E */
} dpl_patch;
typedef dpl_patch dpl_patch_t[1];

void dpl_patch_init(dpl_patch *patch);
void dpl_patch_clear(dpl_patch *patch);
DPL_DEFINE_LOCAL(dpl_patch)

/* The length of its largest coefficient, and how much of that is above the error. */
slong dpl_patch_bits(const dpl_patch *patch);
slong dpl_patch_accuracy(const dpl_patch *patch);
/* The place of its largest coefficient: roughly how many roots are near. */
slong dpl_patch_peak(const dpl_patch *patch);

/* Copies in a unit that is not finer, without the top coefficients that drown in the error. */
void dpl_patch_round(dpl_patch *out, const dpl_patch *patch, slong unit);
/* The patch of poly(scale * x). */
void dpl_patch_set_scaled(dpl_patch *patch, const fmpz_poly_t poly, const arf_t scale, slong unit);
/* The patch of the lower (side -1) or upper (side 1) half. */
void dpl_patch_set_half(dpl_patch *half, const dpl_patch *patch, int side, slong unit,
                        dipol_context *context);
/* The patch of `poly` on any interval. */
void dpl_patch_set_taylor(dpl_patch *patch, const fmpz_poly_t poly, const arb_t interval,
                          slong unit, dipol_context *context);
/* The patch of an interval within [-1, 1]. */
void dpl_patch_set_zoomed(dpl_patch *zoomed, const dpl_patch *patch, const arb_t interval,
                          slong unit, dipol_context *context);

/* Pellet's test: the number of roots of F in the unit disc, or -1 if no term shows it. */
slong dpl_patch_count_in_disc(const dpl_patch *patch);
/* Descartes' rule: whether it shows that F has no root in that half of [-1, 1]. */
bool dpl_patch_excludes_half(const dpl_patch *patch, int side, dipol_context *context);

typedef enum { DPL_PATCH_UNDECIDED, DPL_PATCH_NO_ROOT, DPL_PATCH_ONE_ROOT } dpl_patch_verdict;

/* Decides the case that F is nearly linear. If there is a root, `*root` is new and its box is as
 * narrow as the patch can make it. */
dpl_patch_verdict dpl_patch_find_root(dipol_algebraic **root, const dpl_patch *patch,
                                      dpl_defining *defining, const arb_t interval);

#endif
