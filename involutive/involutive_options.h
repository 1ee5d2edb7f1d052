#ifndef DPL_INVOLUTIVE_OPTIONS_H
#define DPL_INVOLUTIVE_OPTIONS_H

#include "division.h"

struct dipol_involutive_options {
    const dipol_division *division;
    dipol_involutive_algorithm algorithm;
    unsigned criteria;
    bool certify;
};

DPL_DEFINE_OWNED(dipol_involutive_options)

/* A copy, or the defaults for NULL. */
dipol_involutive_options dpl_involutive_options_resolve(const dipol_involutive_options *options);

#endif
