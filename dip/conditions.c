#include "conditions.h"

dipol_conditions *dipol_conditions_new(const dipol_ring *ring) {
    dipol_conditions *conditions = DPL_NEW(dipol_conditions, 1);
    conditions->polys = dipol_polys_new(ring);
    conditions->parameter_denominators = dipol_polys_new(ring);
    return conditions;
}

dipol_conditions *dipol_conditions_copy(const dipol_conditions *conditions) {
    dipol_conditions *copy = dipol_conditions_new(conditions->polys->ring);
    for (size_t i = 0; i < conditions->polys->count; i++)
        dpl_conditions_push(copy, dipol_poly_copy(conditions->polys->items[i]),
                            conditions->relations[i]);
    dpl_polys_extend(copy->parameter_denominators, conditions->parameter_denominators);
    return copy;
}

void dipol_conditions_free(dipol_conditions *conditions) {
    if (!conditions)
        return;
    dipol_polys_free(conditions->polys);
    dipol_polys_free(conditions->parameter_denominators);
    dpl_free(conditions->relations);
    dpl_free(conditions);
}

static void relate_last(dipol_conditions *conditions, dipol_relation relation) {
    DPL_RESERVE(conditions->relations, conditions->capacity, conditions->polys->count);
    conditions->relations[conditions->polys->count - 1] = relation;
}

void dpl_conditions_push(dipol_conditions *conditions, dipol_poly *poly, dipol_relation relation) {
    dpl_polys_push(conditions->polys, poly);
    relate_last(conditions, relation);
}

dipol_status dipol_conditions_add(dipol_conditions *conditions, const dipol_poly *poly,
                                  dipol_relation relation, dipol_context *context) {
    if (relation < DIPOL_LESS || relation > DIPOL_GREATER_EQUAL)
        return dpl_fail(context, DIPOL_ERROR_INPUT, "%d is not a relation", (int)relation);
    DPL_TRY(dipol_polys_append(conditions->polys, poly, context));
    relate_last(conditions, relation);
    return DIPOL_OK;
}

const dipol_polys *dipol_conditions_polys(const dipol_conditions *conditions) {
    return conditions->polys;
}

dipol_relation dipol_conditions_relation(const dipol_conditions *conditions, size_t index) {
    return index < conditions->polys->count ? conditions->relations[index] : DIPOL_EQUAL;
}
