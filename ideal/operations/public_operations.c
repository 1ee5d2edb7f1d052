/* The public operations on ideals, each in a session of its own. */
#include "operations/operations.h"

static dipol_status exclusion(dipol_polys **result, const dipol_polys *a, const dipol_polys *b,
                              dpl_session *session) {
    DPL_OWNED(dipol_polys) factors = dipol_polys_new(a->ring);
    for (size_t i = 0; i < b->count; i++)
        DPL_TRY(dpl_polys_add_factors(factors, b->items[i], session->context));
    return dpl_saturate(result, a, factors, session);
}

static dipol_status apply(dipol_polys **result, dipol_certainty *certainty,
                          dpl_ideal_operation *operation, const dipol_polys *a,
                          const dipol_polys *b, dpl_session session) {
    DPL_TRY(dpl_operate(result, operation, a, b, &session));
    dpl_report_certainty(certainty, &session);
    return DIPOL_OK;
}

dipol_status dipol_ideal_intersect(dipol_polys **result, dipol_certainty *certainty,
                                   const dipol_polys *a, const dipol_polys *b,
                                   const dipol_groebner_options *options, dipol_context *context) {
    return apply(result, certainty, dpl_intersect, a, b, dpl_session_start(options, context));
}

dipol_status dipol_ideal_quotient(dipol_polys **result, dipol_certainty *certainty,
                                  const dipol_polys *a, const dipol_polys *b,
                                  const dipol_groebner_options *options, dipol_context *context) {
    return apply(result, certainty, dpl_ideal_quotient, a, b, dpl_session_start(options, context));
}

dipol_status dipol_ideal_saturate(dipol_polys **result, dipol_certainty *certainty,
                                  const dipol_polys *a, const dipol_polys *b,
                                  const dipol_groebner_options *options, dipol_context *context) {
    return apply(result, certainty, dpl_ideal_saturation, a, b,
                 dpl_session_start(options, context));
}

dipol_status dipol_ideal_exclude(dipol_polys **result, dipol_certainty *certainty,
                                 const dipol_polys *generators, const dipol_polys *denominators,
                                 const dipol_groebner_options *options, dipol_context *context) {
    *result = NULL;
    DPL_TRY(dpl_check_denominators(denominators, generators->ring, context));
    return apply(result, certainty, exclusion, generators, denominators,
                 dpl_session_start(options, context));
}

dipol_status dipol_ideal_eliminate(dipol_polys **result, dipol_certainty *certainty,
                                   const dipol_polys *generators, const size_t *variables,
                                   size_t count, const dipol_groebner_options *options,
                                   dipol_context *context) {
    dpl_session session = dpl_session_start(options, context);
    DPL_TRY(dpl_eliminate(result, generators, variables, count, &session));
    dpl_report_certainty(certainty, &session);
    return DIPOL_OK;
}

static dipol_status test_members(bool *members, dipol_certainty *certainty, bool radical,
                                 const dipol_polys *generators, const dipol_polys *polys,
                                 dpl_session session) {
    DPL_TRY(dpl_test_members(members, radical, generators, polys, &session));
    dpl_report_certainty(certainty, &session);
    return DIPOL_OK;
}

dipol_status dipol_ideal_contains(bool *members, dipol_certainty *certainty,
                                  const dipol_polys *generators, const dipol_polys *polys,
                                  const dipol_groebner_options *options, dipol_context *context) {
    return test_members(members, certainty, false, generators, polys,
                        dpl_session_start(options, context));
}

dipol_status dipol_ideal_radical_contains(bool *members, dipol_certainty *certainty,
                                          const dipol_polys *generators, const dipol_polys *polys,
                                          const dipol_groebner_options *options,
                                          dipol_context *context) {
    return test_members(members, certainty, true, generators, polys,
                        dpl_session_start(options, context));
}
