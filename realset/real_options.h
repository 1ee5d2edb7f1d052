#ifndef DPL_REAL_OPTIONS_H
#define DPL_REAL_OPTIONS_H

#include "set.h"

struct dipol_real_options {
    dipol_real_method method;
    bool one, exact, certify;
    unsigned digits;
    uint64_t work_limit;
};

DPL_DEFINE_OWNED(dipol_real_options)

/* The options, or the defaults for NULL. */
const dipol_real_options *dpl_real_options_or_default(const dipol_real_options *options);
/* Checks the options, and runs `attempt` within their limit on work. */
DIPOL_MUST_CHECK dipol_status dpl_real_run(dpl_attempt *attempt, void *data,
                                           const dipol_real_options *options,
                                           dipol_context *context);

#endif
