#include "involutive_options.h"

dipol_involutive_options dpl_involutive_options_resolve(const dipol_involutive_options *options) {
    if (options)
        return *options;
    return (dipol_involutive_options){.division = dipol_division_janet(),
                                      .criteria = DIPOL_CRITERION_C1 | DIPOL_CRITERION_C2};
}

dipol_involutive_options *dipol_involutive_options_new(void) {
    dipol_involutive_options *options = DPL_NEW(dipol_involutive_options, 1);
    *options = dpl_involutive_options_resolve(NULL);
    return options;
}

void dipol_involutive_options_free(dipol_involutive_options *options) {
    dpl_free(options);
}

void dipol_involutive_options_set_division(dipol_involutive_options *options,
                                           const dipol_division *division) {
    options->division = division;
}

void dipol_involutive_options_set_algorithm(dipol_involutive_options *options,
                                            dipol_involutive_algorithm algorithm) {
    options->algorithm = algorithm;
}

void dipol_involutive_options_set_criteria(dipol_involutive_options *options, unsigned criteria) {
    options->criteria = criteria;
}

void dipol_involutive_options_set_certify(dipol_involutive_options *options, bool certify) {
    options->certify = certify;
}
