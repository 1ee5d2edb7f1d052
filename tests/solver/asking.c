#include "solver/asking.h"

dipol_status parse_for_solver(dipol_system **system, const char *text, const char *variables,
                              const char *parameters, dipol_context *context) {
    dipol_read_options *options = dipol_read_options_new();
    dipol_read_options_set_accept(options, DIPOL_READ_RELATIONS | DIPOL_READ_FUNCTIONS);
    dipol_read_options_set_variables(options, variables);
    dipol_read_options_set_parameters(options, parameters);
    dipol_status status = dipol_system_parse(system, text, strlen(text), "test", options, context);
    dipol_read_options_free(options);
    return status;
}

dipol_answer *ask(dipol_answer_call *call, const char *text, const char *variables,
                  const char *parameters, const dipol_request *request, dipol_context *context) {
    DPL_OWNED(dipol_system) system = NULL;
    dipol_answer *answer = NULL;
    REQUIRE_OK(parse_for_solver(&system, text, variables, parameters, context));
    REQUIRE_OK(call(&answer, system, request, context));
    return answer;
}

double listed_value(const dipol_answer *answer, size_t index, size_t variable, dipol_part part) {
    DPL_LOCAL(mpq, lower);
    DPL_LOCAL(mpq, upper);
    REQUIRE(dipol_solutions_bounds(lower, upper, answer->solutions, index, variable, part));
    return (mpq_get_d(lower) + mpq_get_d(upper)) / 2;
}
