/* Pictures of solutions: with their curves, in two chosen variables, or in the complex plane. */
#include "picture/scene.h"
#include "solve/solve_options.h"

enum { MOST_CURVES = 12, MOST_ENLARGEMENTS = 8 };

#define SIMPLE "r=\"4.5\" fill=\"#222\" stroke=\"#fff\""
#define MULTIPLE "r=\"5\" fill=\"#f0e442\" stroke=\"#222\" stroke-width=\"2\""
#define NOT_REAL "r=\"3.5\" fill=\"#0072b2\" stroke=\"#fff\""

static dipol_status draw_curves(size_t *missing, dpl_canvas *canvas, const dpl_scene *s,
                                const dpl_picture *job) {
    *missing = 0;
    for (size_t i = 0; i < dipol_polys_count(s->equations); i++) {
        const dipol_poly *poly = dipol_polys_get(s->equations, i);
        bool visible = true;
        if (canvas->legend_count >= MOST_CURVES) {
            dpl_canvas_legend(canvas, DPL_KEY_LINE, "", "further equations are not drawn");
            break;
        }
        DPL_TRY(dpl_draw_curve(&visible, canvas, s, poly, DIPOL_EQUAL, job));
        *missing += !visible;
    }
    return DIPOL_OK;
}

/* With no points to go by, takes the smallest of some windows that shows the most curves. */
static dipol_status find_curves(dpl_scene *s, const dpl_picture *job) {
    dpl_window trial = s->window;
    size_t fewest = SIZE_MAX, missing;
    for (int i = 0; i < MOST_ENLARGEMENTS && fewest > 0; i++) {
        DPL_LOCAL_WITH(dpl_canvas, canvas, &trial);
        DPL_TRY(draw_curves(&missing, canvas, s, job));
        for (int axis = 0; axis < 2; axis++)
            trial.low[axis] = -(trial.high[axis] *= 2);
        if (missing < fewest) {
            fewest = missing;
            s->window = trial;
        }
    }
    return DIPOL_OK;
}

static void draw_points(dpl_canvas *canvas, const dpl_scene *s) {
    const char *const styles[] = {SIMPLE, NOT_REAL, MULTIPLE};
    const char *const labels[] = {s->modular ? "solution" : "real solution",
                                  "solution that is not real", "multiple solution"};
    bool present[DPL_LENGTH(styles)] = {false};
    for (size_t i = dpl_scene_points(s); i-- > 0;) {
        size_t kind = dipol_solutions_multiplicity(s->solutions, i) > 1
                          ? 2
                          : !dipol_solutions_is_real(s->solutions, i);
        dpl_canvas_dot(canvas, dpl_scene_coordinate(s, i, 0), dpl_scene_coordinate(s, i, 1),
                       styles[kind]);
        present[kind] = true;
    }
    for (size_t kind = 0; kind < DPL_LENGTH(styles); kind++)
        if (present[kind])
            dpl_canvas_legend(canvas, DPL_KEY_DOT, styles[kind], labels[kind]);
}

static dipol_status save(const dpl_canvas *canvas, const dpl_scene *s, bool infinite,
                         const dpl_picture *job) {
    const dipol_ring *ring = dipol_polys_ring(s->equations);
    size_t count = dpl_scene_points(s);
    bool only_real = !s->modular && !(s->complex_plane && job->request->solve->all);
    DPL_LOCAL(dpl_text, title);
    DPL_LOCAL(dpl_text, across);
    DPL_LOCAL(dpl_text, up);
    dpl_text_format(title, "%s%zu %s%ssolution%s", infinite ? "Infinitely many solutions; " : "",
                    count, infinite ? "isolated " : "", only_real ? "real " : "",
                    count == 1 ? "" : "s");
    if (job->request->where.count)
        dpl_text_append(title, " within the conditions");
    dpl_text_format(across, "%s%s", s->complex_plane ? "Re " : "",
                    dipol_ring_variable_name(ring, s->variables[0]));
    dpl_text_format(up, "%s%s", s->complex_plane ? "Im " : "",
                    dipol_ring_variable_name(ring, s->variables[1]));
    dpl_canvas_write(job->svg, canvas, title->chars, (const char *[]){across->chars, up->chars},
                     s->modular);
    return DIPOL_OK;
}

dipol_status dpl_draw_solutions(const dpl_picture *job) {
    dpl_scene s;
    DPL_TRY(dpl_scene_plan(&s, job));
    s.solutions = job->answer->solutions;
    dpl_window box = dpl_scene_box(&s);
    if (!s.window_given)
        s.window = dpl_window_around(&box, s.curves ? 0.8 : 0.58);
    DPL_TRY(dpl_scene_check_window(&s, job));
    if (!s.window_given && s.curves && dpl_scene_points(&s) == 0)
        DPL_TRY(find_curves(&s, job));
    DPL_LOCAL_WITH(dpl_canvas, canvas, &s.window);
    size_t missing;
    if (s.curves) {
        DPL_TRY(dpl_draw_inequalities(canvas, &s, NULL, job));
        DPL_TRY(draw_curves(&missing, canvas, &s, job));
    }
    draw_points(canvas, &s);
    return save(canvas, &s, job->answer->dimension > 0, job);
}
