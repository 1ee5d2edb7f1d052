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

/* Whether the rounded intervals are still disjoint and no wider than 10^-digits. */
static bool places_suffice(dipol_roots *roots, unsigned places, unsigned digits) {
    DPL_LOCAL(mpz, lower);
    DPL_LOCAL(mpz, upper);
    DPL_LOCAL(mpz, previous);
    DPL_LOCAL(mpz, widest);
    mpz_ui_pow_ui(widest, 10, places - digits);
    for (size_t i = 0; i < dipol_roots_count(roots); i++) {
        round_outwards(lower, upper, dipol_roots_get(roots, i), places);
        if (i && mpz_cmp(lower, previous) <= 0)
            return false;
        mpz_add(lower, lower, widest);
        if (mpz_cmp(lower, upper) < 0)
            return false;
        mpz_swap(previous, upper);
    }
    return true;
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

dpl_interval_texts dpl_interval_texts_new(dipol_roots *roots, unsigned digits) {
    unsigned places = digits;
    while (!places_suffice(roots, places, digits))
        places += 1 + (places - digits) / 8;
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
    return list;
}

void dpl_interval_texts_clear(dpl_interval_texts *list) {
    for (size_t i = 0; i < list->count; i++) {
        dpl_free(list->items[i].lower);
        dpl_free(list->items[i].upper);
        dpl_free(list->items[i].exact);
    }
    dpl_free(list->items);
}
