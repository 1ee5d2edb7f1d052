/* Pictures of a set that inequalities cut out, with its samples or its optimum. */
#include "picture/scene.h"
#include "real_options.h"

#include <math.h>

enum { MOST_CURVES = 10, EXTENT_WORK = 100000 };

#define SHADE "fill=\"#56b4e9\" fill-opacity=\"0.3\""
#define FEASIBLE_CURVE "fill=\"none\" stroke=\"#f0e442\" stroke-width=\"9\""
#define LEVEL "fill=\"none\" stroke=\"#222\" stroke-width=\"1.5\" stroke-dasharray=\"2 3\""
#define SAMPLE "r=\"4.5\" fill=\"#222\" stroke=\"#fff\""
#define OPTIMUM "r=\"6\" fill=\"#d55e00\" stroke=\"#222\" stroke-width=\"1.5\""

DPL_DEFINE_OWNED(dipol_optimum)

/* Those of the system and of --where. */
static dipol_status read_relations(dipol_conditions **relations, const dpl_scene *s,
                                   const dpl_picture *job) {
    *relations = dipol_conditions_copy(dipol_system_relations(job->system));
    for (size_t use = 0; use < job->request->where.count; use++) {
        DPL_OWNED(dipol_conditions) more = NULL;
        DPL_TRY(dipol_conditions_parse(&more, dipol_polys_ring(s->equations),
                                       job->request->where.items[use], job->context));
        const dipol_polys *polys = dipol_conditions_polys(more);
        for (size_t i = 0; i < dipol_polys_count(polys); i++)
            DPL_TRY(dipol_conditions_add(*relations, dipol_polys_get(polys, i),
                                         dipol_conditions_relation(more, i), job->context));
    }
    return DIPOL_OK;
}

/* Opens a group for each inequality, which clips what is drawn in it. */
static dipol_status open_clips(size_t *count, dpl_canvas *canvas, const dpl_scene *s,
                               const dipol_conditions *relations, const dpl_picture *job) {
    const dipol_polys *polys = dipol_conditions_polys(relations);
    for (size_t i = 0; i < dipol_polys_count(polys); i++) {
        unsigned side = dipol_conditions_relation(relations, i) & DIPOL_NOT_EQUAL;
        if (side != DIPOL_LESS && side != DIPOL_GREATER)
            continue;
        DPL_LOCAL(dpl_text, path);
        DPL_TRY(dpl_trace_region(path, canvas, dipol_polys_get(polys, i), side == DIPOL_GREATER,
                                 s->variables[0], job->context));
        dpl_text_format(
            &canvas->drawing,
            "<clipPath id=\"c%zu\"><path clip-rule=\"evenodd\" d=\"M0 0%s\"/></clipPath>"
            "<g clip-path=\"url(#c%zu)\">\n",
            i, path->chars, i);
        ++*count;
    }
    return DIPOL_OK;
}

dipol_status dpl_draw_inequalities(dpl_canvas *canvas, const dpl_scene *s, const dipol_poly *only,
                                   const dpl_picture *job) {
    DPL_OWNED(dipol_conditions) relations = NULL;
    DPL_LOCAL(dpl_text, path);
    size_t clips = 0;
    DPL_TRY(read_relations(&relations, s, job));
    DPL_TRY(open_clips(&clips, canvas, s, relations, job));
    if (clips) {
        dpl_text_format(&canvas->drawing, "<rect width=\"%d\" height=\"%d\" " SHADE "/>\n",
                        DPL_PLOT_SIDE, DPL_PLOT_SIDE);
        dpl_canvas_legend(canvas, DPL_KEY_AREA, SHADE, "where the inequalities hold");
    }
    if (clips && only && dipol_poly_degree(only) > 0)
        DPL_TRY(dpl_trace_curve(path, canvas, only, s->variables[0], job->context));
    if (path->length) {
        dpl_text_format(&canvas->drawing, "<path d=\"%s\" " FEASIBLE_CURVE "/>\n", path->chars);
        dpl_canvas_legend(canvas, DPL_KEY_LINE, FEASIBLE_CURVE, "where the equation holds too");
    }
    while (clips--)
        dpl_text_append(&canvas->drawing, "</g>\n");
    const dipol_polys *polys = dipol_conditions_polys(relations);
    bool visible;
    for (size_t i = 0; i < dipol_polys_count(polys) && canvas->legend_count < MOST_CURVES; i++)
        DPL_TRY(dpl_draw_curve(&visible, canvas, s, dipol_polys_get(polys, i),
                               dipol_conditions_relation(relations, i), job));
    return DIPOL_OK;
}

/* Widens one side of the box to the extreme of its variable on the set, if that is finite and quick
 * to find. `*known` tells whether it was. */
static dipol_status reach_extreme(bool *known, dpl_window *box, const dipol_conditions *set,
                                  const dpl_scene *s, int side, const dpl_picture *job) {
    const dipol_ring *ring = dipol_polys_ring(s->equations);
    DPL_OWNED(dipol_real_options) options = dipol_real_options_new();
    DPL_OWNED(dipol_optimum) optimum = NULL;
    DPL_OWNED(dipol_poly) variable = dipol_poly_new(ring);
    DPL_LOCAL(mpq, one);
    uint32_t exponents[2] = {0};
    int axis = side / 2;
    exponents[s->variables[axis]] = 1;
    mpq_set_ui(one, 1, 1);
    DPL_TRY(dipol_poly_add_term(variable, one, exponents, job->context));
    dipol_real_options_set_work_limit(options, EXTENT_WORK);
    dipol_status status = (side % 2 ? dipol_real_maximize : dipol_real_minimize)(
        &optimum, set, variable, NULL, options, job->context);
    *known = optimum && dipol_solutions_count(dipol_optimum_value(optimum));
    if (*known) {
        double value = strtod(
            dipol_solutions_decimal(dipol_optimum_value(optimum), 0, 0, DIPOL_REAL_PART), NULL);
        box->low[axis] = fmin(box->low[axis], value);
        box->high[axis] = fmax(box->high[axis], value);
    }
    return status == DIPOL_ERROR_LIMIT ? DIPOL_OK : status;
}

/* Shows all of a bounded set. One that is not gets room around its points. */
static dipol_status fit_set(dpl_scene *s, const dpl_picture *job) {
    dpl_window box = dpl_scene_box(s);
    bool bounded = s->curves;
    DPL_OWNED(dipol_conditions) set = NULL;
    if (s->curves)
        DPL_TRY(read_relations(&set, s, job));
    for (size_t i = 0; set && i < dipol_polys_count(s->equations); i++)
        DPL_TRY(
            dipol_conditions_add(set, dipol_polys_get(s->equations, i), DIPOL_EQUAL, job->context));
    for (int side = 0; set && side < 4; side++) {
        bool known;
        if (!dpl_scene_points(s) && side % 2 == 0) {
            box.low[side / 2] = HUGE_VAL;
            box.high[side / 2] = -HUGE_VAL;
        }
        DPL_TRY(reach_extreme(&known, &box, set, s, side, job));
        bounded &= known;
        if (side % 2 && box.low[side / 2] > box.high[side / 2])
            box.low[side / 2] = box.high[side / 2] = 0;
    }
    s->window = dpl_window_around(&box, bounded || !s->curves ? 0.65 : 1.5);
    return DIPOL_OK;
}

static dipol_status draw_level(dpl_canvas *canvas, const dpl_scene *s, const dipol_solutions *value,
                               const dpl_picture *job) {
    const dpl_quotient *objective = &job->system->objective;
    if (!value || !dipol_solutions_count(value) || !objective->top)
        return DIPOL_OK;
    DPL_LOCAL(dpl_text, path);
    DPL_LOCAL(mpq, lower);
    DPL_LOCAL(mpq, upper);
    DPL_OWNED(dipol_poly) level = dipol_poly_new(objective->top->ring);
    dipol_solutions_bounds(lower, upper, value, 0, 0, DIPOL_REAL_PART);
    DPL_TRY(dipol_poly_add_term(level, lower, (uint32_t[2]){0}, job->context));
    DPL_TRY(dipol_poly_mul(level, level, objective->bottom, job->context));
    dpl_poly_sub(level, level, objective->top);
    if (dipol_poly_degree(level) > 0)
        DPL_TRY(dpl_trace_curve(path, canvas, level, s->variables[0], job->context));
    if (path->length) {
        dpl_text_format(&canvas->drawing, "<path d=\"%s\" " LEVEL "/>\n", path->chars);
        dpl_canvas_legend(canvas, DPL_KEY_LINE, LEVEL, "where the objective has that value");
    }
    return DIPOL_OK;
}

static void append_title(dpl_text *title, const dipol_answer *answer, bool fitted) {
    size_t count = dipol_solutions_count(answer->solutions);
    const dipol_solutions *value = dipol_answer_value(answer);
    if (value && dipol_solutions_count(value))
        dpl_text_format(title, "%s %.8g%s", fitted ? "Least sum of squares" : "Optimal value",
                        strtod(dipol_solutions_decimal(value, 0, 0, DIPOL_REAL_PART), NULL),
                        count ? "" : ", not attained");
    else if (value && dipol_optimum_kind(answer->optimum) == DIPOL_OPTIMUM_UNBOUNDED)
        dpl_text_append(title, "The objective is unbounded");
    else if (count)
        dpl_text_format(title, "Real solutions, with %zu sample%s", count, count == 1 ? "" : "s");
    else
        dpl_text_append(title, "No real solution");
}

static dipol_status draw_set(dpl_canvas *canvas, const dpl_scene *s, bool fitted,
                             const dpl_picture *job) {
    size_t equations = dipol_polys_count(s->equations);
    const dipol_poly *only = equations == 1 && !fitted ? dipol_polys_get(s->equations, 0) : NULL;
    bool visible;
    DPL_TRY(dpl_draw_inequalities(canvas, s, only, job));
    for (size_t i = 0; i < equations && canvas->legend_count <= MOST_CURVES; i++)
        DPL_TRY(dpl_draw_curve(&visible, canvas, s, dipol_polys_get(s->equations, i), DIPOL_EQUAL,
                               job));
    return DIPOL_OK;
}

dipol_status dpl_draw_set(const dpl_picture *job) {
    const dipol_solutions *value = dipol_answer_value(job->answer);
    bool fitted = value && !job->system->objective.top; /* by least squares */
    dpl_scene s;
    DPL_TRY(dpl_scene_plan(&s, job));
    s.solutions = job->answer->solutions;
    if (!s.window_given)
        DPL_TRY(fit_set(&s, job));
    DPL_TRY(dpl_scene_check_window(&s, job));
    DPL_LOCAL_WITH(dpl_canvas, canvas, &s.window);
    if (s.curves) {
        DPL_TRY(draw_set(canvas, &s, fitted, job));
        DPL_TRY(draw_level(canvas, &s, value, job));
    }
    const char *style = value ? OPTIMUM : SAMPLE;
    for (size_t i = 0; i < dpl_scene_points(&s); i++)
        dpl_canvas_dot(canvas, dpl_scene_coordinate(&s, i, 0), dpl_scene_coordinate(&s, i, 1),
                       style);
    if (dpl_scene_points(&s))
        dpl_canvas_legend(canvas, DPL_KEY_DOT, style, value ? "optimal point" : "sample");
    const dipol_ring *ring = dipol_polys_ring(s.equations);
    const char *labels[] = {dipol_ring_variable_name(ring, s.variables[0]),
                            s.complex_plane ? "" : dipol_ring_variable_name(ring, s.variables[1])};
    DPL_LOCAL(dpl_text, title);
    append_title(title, job->answer, fitted);
    dpl_canvas_write(job->svg, canvas, title->chars, labels, false);
    return DIPOL_OK;
}
