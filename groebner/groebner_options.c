#include "groebner_options.h"

dipol_groebner_options *dipol_groebner_options_new(void) {
    return DPL_NEW(dipol_groebner_options, 1);
}

void dipol_groebner_options_free(dipol_groebner_options *options) {
    dpl_free(options);
}

void dipol_groebner_options_set_algorithm(dipol_groebner_options *options,
                                          dipol_groebner_algorithm algorithm) {
    options->algorithm = algorithm;
}

void dipol_groebner_options_set_certify(dipol_groebner_options *options, bool certify) {
    options->certify = certify;
}

void dipol_groebner_options_set_strategy(dipol_groebner_options *options, dipol_strategy strategy) {
    options->strategy = strategy;
}

void dipol_groebner_options_set_criteria(dipol_groebner_options *options, dipol_criteria criteria) {
    options->criteria = criteria;
}

void dipol_groebner_options_set_mode(dipol_groebner_options *options, dipol_mode mode) {
    options->mode = mode;
}

void dipol_groebner_options_set_selector(dipol_groebner_options *options,
                                         dipol_pair_selector *selector, void *data) {
    options->selector = selector;
    options->selector_data = data;
    if (selector)
        options->algorithm = DIPOL_GROEBNER_BUCHBERGER;
}
