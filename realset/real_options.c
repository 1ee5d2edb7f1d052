#include "real_options.h"
#include "solve/solve_options.h"

static const dipol_real_options defaults = {.digits = DPL_DEFAULT_DIGITS};

dipol_real_options *dipol_real_options_new(void) {
    return dpl_duplicate(&defaults, 1, sizeof defaults);
}

void dipol_real_options_free(dipol_real_options *options) {
    dpl_free(options);
}

void dipol_real_options_set_method(dipol_real_options *options, dipol_real_method method) {
    options->method = method;
}

void dipol_real_options_set_one(dipol_real_options *options, bool one) {
    options->one = one;
}

void dipol_real_options_set_digits(dipol_real_options *options, unsigned digits) {
    options->digits = digits;
}

void dipol_real_options_set_exact(dipol_real_options *options, bool exact) {
    options->exact = exact;
}

void dipol_real_options_set_certify(dipol_real_options *options, bool certify) {
    options->certify = certify;
}

void dipol_real_options_set_work_limit(dipol_real_options *options, uint64_t units) {
    options->work_limit = units;
}

const dipol_real_options *dpl_real_options_or_default(const dipol_real_options *options) {
    return options ? options : &defaults;
}

dipol_status dpl_real_run(dpl_attempt *attempt, void *data, const dipol_real_options *options,
                          dipol_context *context) {
    if ((unsigned)options->method > DIPOL_REAL_CRITICAL)
        return dpl_fail(context, DIPOL_ERROR_INPUT, "%d is not a method for real sets",
                        (int)options->method);
    DPL_TRY(dpl_check_digits(options->digits, context));
    if (!options->work_limit)
        return attempt(data, context);
    bool finished;
    DPL_TRY(dpl_try_within(&finished, options->work_limit, attempt, data, context));
    if (!finished)
        return dpl_fail(context, DIPOL_ERROR_LIMIT, "the limit of %llu units of work was reached",
                        (unsigned long long)options->work_limit);
    return DIPOL_OK;
}
