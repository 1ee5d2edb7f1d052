#include "race.h"

/* A large factor wastes little on restarts of the winner. */
enum { GROWTH = 8 };

dipol_status dpl_race(const dpl_runner *runners, size_t count, void *data, dipol_context *context) {
    for (uint64_t factor = 1;; factor *= GROWTH)
        for (size_t i = 0; i < count; i++) {
            bool finished;
            DPL_TRY(dpl_try_within(&finished, factor * runners[i].units, runners[i].run, data,
                                   context));
            if (finished)
                return DIPOL_OK;
            dpl_count(context, "abandoned_routes", 1);
        }
}
