#include "picture/scene.h"

#include <locale.h>

static dipol_status draw(const dpl_picture *job) {
    const dipol_answer *answer = job->answer;
    size_t parameters = job->system->equations->ring->domain->parameter_count;
    bool map = answer ? answer->regions != NULL : parameters > 0;
    dpl_scene unused = {0};
    if (map && parameters != 2)
        return dpl_fail(job->context, DIPOL_ERROR_INPUT,
                        "--plot needs variables and no parameters, or with 'cases --real' draws a "
                        "map of two parameters, and the system has %zu",
                        parameters);
    if (!answer)
        return (map ? dpl_scene_read_window : dpl_scene_plan)(&unused, job);
    if (map)
        return dpl_draw_map(job);
    if (answer->sampled || answer->optimum)
        return dpl_draw_set(job);
    if (answer->solutions || answer->form_ring)
        return dpl_draw_solutions(job);
    return dpl_fail(job->context, DIPOL_ERROR_INPUT, "this answer has no picture");
}

dipol_status dipol_answer_draw(char **svg, const dipol_answer *answer, const dipol_system *system,
                               const dipol_request *request, const char *axes, const char *window,
                               dipol_context *context) {
    DPL_OWNED(dipol_request) defaults = request ? NULL : dipol_request_new();
    DPL_LOCAL(dpl_text, text);
    /* Numbers are read and written with a point, whatever the host's language. */
    locale_t plain = newlocale(LC_ALL_MASK, "C", (locale_t)0), before = uselocale(plain);
    dipol_status status = draw(
        &(dpl_picture){answer, system, request ? request : defaults, axes, window, context, text});
    uselocale(before);
    if (plain)
        freelocale(plain);
    *svg = status == DIPOL_OK && answer ? dpl_text_take(text) : NULL;
    return status;
}
