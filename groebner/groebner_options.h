#ifndef DPL_GROEBNER_OPTIONS_H
#define DPL_GROEBNER_OPTIONS_H

#include "groebner.h"
#include "poly.h"

/* All-zero bytes are the defaults. */
struct dipol_groebner_options {
    dipol_groebner_algorithm algorithm;
    bool certify;
    dipol_strategy strategy;
    dipol_criteria criteria;
    dipol_mode mode;
    dipol_pair_selector *selector;
    void *selector_data;
    /* Not public. If it is not 0, dpl_buchberger gives up once the coefficients of an element have
     * more words than this: it then succeeds, with a NULL basis. */
    size_t swell_limit;
};

DPL_DEFINE_OWNED(dipol_groebner_options)

#endif
