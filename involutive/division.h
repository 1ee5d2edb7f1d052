#ifndef DPL_DIVISION_H
#define DPL_DIVISION_H

#include "base.h"
#include "involutive.h"

struct dipol_division {
    const char *name;
    dipol_division_rule *rule;
    void *data;
};

DPL_DEFINE_OWNED(dipol_division)

#endif
