#include "solve/solve_options.h"

dipol_solve_options *dipol_solve_options_new(void) {
    dipol_solve_options *options = DPL_NEW(dipol_solve_options, 1);
    options->digits = DPL_DEFAULT_DIGITS;
    return options;
}

void dipol_solve_options_free(dipol_solve_options *options) {
    if (!options)
        return;
    for (size_t i = 0; i < options->condition_count; i++)
        dipol_poly_free(options->conditions[i].poly);
    dpl_free(options->conditions);
    dpl_free(options);
}

void dipol_solve_options_set_digits(dipol_solve_options *options, unsigned digits) {
    options->digits = digits;
}

void dipol_solve_options_set_complex(dipol_solve_options *options, bool all) {
    options->all = all;
}

void dipol_solve_options_set_certify(dipol_solve_options *options, bool certify) {
    options->certify = certify;
}

void dipol_solve_options_set_exact(dipol_solve_options *options, bool exact) {
    options->exact = exact;
}

void dipol_solve_options_set_route(dipol_solve_options *options, dipol_route route) {
    options->route = route;
}

void dipol_solve_options_set_method(dipol_solve_options *options, dipol_roots_method method) {
    options->method = method;
}

void dipol_solve_options_set_groebner(dipol_solve_options *options,
                                      const dipol_groebner_options *groebner) {
    options->groebner = groebner ? *groebner : (dipol_groebner_options){0};
}

static void push_condition(dipol_solve_options *options, dpl_condition condition) {
    DPL_RESERVE(options->conditions, options->condition_capacity, options->condition_count + 1);
    options->conditions[options->condition_count++] = condition;
}

void dipol_solve_options_add_condition(dipol_solve_options *options, const dipol_poly *poly,
                                       dipol_relation relation) {
    push_condition(options, (dpl_condition){dipol_poly_copy(poly), relation, false});
}

void dipol_solve_options_add_nonzero(dipol_solve_options *options, const dipol_poly *poly) {
    push_condition(options, (dpl_condition){dipol_poly_copy(poly), DIPOL_NOT_EQUAL, true});
}
