#include "listing.h"
#include "sample/search.h"
#include "sample/tidy.h"

typedef struct {
    const dpl_set *set;
    dpl_quest quest;
    dpl_real_points points;
} sampling;

static void sampling_clear(sampling *job) {
    dpl_real_points_clear(&job->points);
}

static dipol_status find_points(void *data, dipol_context *context) {
    sampling *job = data;
    DPL_OWNED(dpl_set) copy = dpl_set_copy(job->set);
    return dpl_search(&job->points, copy, &job->quest, context);
}

static dipol_status sample(dipol_solutions **points, bool *infinite,
                           const dipol_conditions *conditions, dpl_goal goal,
                           const dipol_real_options *options, dipol_context *context) {
    *points = NULL;
    const dipol_ring *given = dipol_conditions_polys(conditions)->ring;
    DPL_OWNED(dipol_ring) ring = NULL;
    DPL_TRY(dpl_real_ring(&ring, given, context));
    DPL_OWNED(dpl_set) set = dpl_set_new(ring);
    DPL_TRY(dpl_set_add_conditions(set, conditions, context));
    DPL_CLEANUP(sampling_clear)
    sampling job = {
        set, {.goal = goal, .method = options->method, .certify = options->certify}, {0}};
    dpl_phase(context, "real_points");
    DPL_TRY(dpl_real_run(find_points, &job, options, context));
    DPL_TRY(dpl_round_inner_points(&job.points, set, context));
    DPL_TRY(dpl_drop_connected_points(&job.points, set, context));
    *infinite = job.quest.infinite;
    bool proved = !job.quest.probable || dpl_quest_is_over(&job.quest, &job.points);
    return dpl_list_real_points(points, &job.points, given, proved ? DIPOL_PROVED : DIPOL_PROBABLE,
                                options, context);
}

dipol_status dipol_real_sample(dipol_solutions **points, const dipol_conditions *set,
                               const dipol_real_options *options, dipol_context *context) {
    bool infinite;
    options = dpl_real_options_or_default(options);
    return sample(points, &infinite, set, options->one ? DPL_FIND_ONE : DPL_FIND_EACH, options,
                  context);
}

dipol_status dipol_real_points(dipol_solutions **points, bool *finite, const dipol_conditions *set,
                               const dipol_real_options *options, dipol_context *context) {
    bool infinite = false;
    dipol_status status = sample(points, &infinite, set, DPL_FIND_FINITE,
                                 dpl_real_options_or_default(options), context);
    *finite = !infinite;
    return status;
}
