/* Isolating intervals as decimals with a fixed number of places. */
#include "papers/listing.h"

#include "text.h"

/* The interval in units of 10^-places, rounded outwards. */
static void round_outwards(mpz_t lower, mpz_t upper, const dipol_algebraic *root, unsigned places) {
    DPL_LOCAL(mpq, left);
    DPL_LOCAL(mpq, right);
    DPL_LOCAL(mpz, scale);
    dipol_algebraic_bounds(left, right, root, DIPOL_REAL_PART);
    mpz_ui_pow_ui(scale, 10, places);
    mpz_mul(lower, mpq_numref(left), scale);
    mpz_fdiv_q(lower, lower, mpq_denref(left));
    mpz_mul(upper, mpq_numref(right), scale);
    mpz_cdiv_q(upper, upper, mpq_denref(right));
}

/* Narrows the roots until each lies between neighbouring decimals, so that the digits of the one
 * nearer to 0 are its own, and tells whether these intervals are disjoint. */
static dipol_status places_suffice(bool *suffice, dipol_roots *roots, unsigned places,
                                   dipol_context *context) {
    DPL_LOCAL(mpz, lower);
    DPL_LOCAL(mpz, upper);
    DPL_LOCAL(mpz, width);
    DPL_LOCAL(mpz, previous);
    *suffice = true;
    for (size_t i = 0; i < dipol_roots_count(roots) && *suffice; i++) {
        for (unsigned digits = places + 1;; digits *= 2) {
            round_outwards(lower, upper, dipol_roots_get(roots, i), places);
            mpz_sub(width, upper, lower);
            if (mpz_cmp_ui(width, 1) <= 0)
                break;
            DPL_TRY(dipol_algebraic_refine(dipol_roots_get(roots, i), digits, context));
        }
        *suffice = !i || mpz_cmp(lower, previous) > 0;
        mpz_swap(previous, upper);
    }
    return DIPOL_OK;
}

static char *decimal_text(const mpz_t units, unsigned places) {
    DPL_SCRATCH char *number = mpz_get_str(DPL_NEW(char, mpz_sizeinbase(units, 10) + 2), 10, units);
    const char *figures = number + (mpz_sgn(units) < 0);
    size_t length = strlen(figures), whole = length > places ? length - places : 0;
    DPL_LOCAL(dpl_text, text);
    dpl_text_format(text, "%s%s%.*s%s", mpz_sgn(units) < 0 ? "-" : "", whole ? "" : "0", (int)whole,
                    figures, places ? "." : "");
    for (size_t i = length; i < places; i++)
        dpl_text_append(text, "0");
    dpl_text_append(text, figures + whole);
    return dpl_text_take(text);
}

dipol_status dpl_interval_texts_init(dpl_interval_texts *texts, dipol_roots *roots, unsigned digits,
                                     dipol_context *context) {
    unsigned places = digits;
    for (bool suffice;; places += 1 + (places - digits) / 8) {
        DPL_TRY(places_suffice(&suffice, roots, places, context));
        if (suffice)
            break;
    }
    dpl_interval_texts list = {DPL_NEW(dpl_interval_text, dipol_roots_count(roots)),
                               dipol_roots_count(roots)};
    DPL_LOCAL(mpz, lower);
    DPL_LOCAL(mpz, upper);
    DPL_LOCAL(mpq, value);
    for (size_t i = 0; i < list.count; i++) {
        const dipol_algebraic *root = dipol_roots_get(roots, i);
        round_outwards(lower, upper, root, places);
        list.items[i] =
            (dpl_interval_text){decimal_text(lower, places), decimal_text(upper, places), NULL};
        if (!dipol_algebraic_rational(value, root))
            continue;
        size_t size = mpz_sizeinbase(mpq_numref(value), 10) + mpz_sizeinbase(mpq_denref(value), 10);
        list.items[i].exact = mpq_get_str(DPL_NEW(char, size + 3), 10, value);
    }
    *texts = list;
    return DIPOL_OK;
}

void dpl_interval_texts_clear(dpl_interval_texts *list) {
    for (size_t i = 0; i < list->count; i++) {
        dpl_free(list->items[i].lower);
        dpl_free(list->items[i].upper);
        dpl_free(list->items[i].exact);
    }
    dpl_free(list->items);
}
