#include "plot/scene.h"
#include "report.h"

#include <math.h>

const cli_option cli_plot_axes = {
    "plot-axes", CLI_TEXT, "X,Y",
    .help = "the two variables to draw; a single one means its complex plane"};
const cli_option cli_plot_window = {"plot-window", CLI_TEXT, "X0,X1,Y0,Y1",
                                    .help =
                                        "the ranges of the two axes; by default all solutions fit"};

static dipol_status read_axes(cli_scene *s, const dipol_ring *ring, cli_job *job) {
    const char *text = cli_text(job, &cli_plot_axes);
    size_t variables = dipol_system_variable_count(job->system);
    s->complex_plane = variables == 1;
    s->variables[1] = !s->complex_plane;
    if (!text)
        return DIPOL_OK;
    DPL_OWNED(cli_words) names = cli_split(text);
    s->complex_plane = names->count == 1;
    if (!s->complex_plane && (names->count != 2 || !strcmp(names->items[0], names->items[1])))
        return cli_fail(job, DIPOL_ERROR_INPUT,
                        "--plot-axes takes one variable or two different ones, not '%s'", text);
    for (size_t axis = 0; axis < 2; axis++) {
        const char *name = names->items[axis % names->count];
        if (!dipol_ring_find_variable(&s->variables[axis], ring, name) ||
            s->variables[axis] >= variables)
            return cli_fail(job, DIPOL_ERROR_INPUT, "--plot-axes: there is no variable '%s'", name);
    }
    return DIPOL_OK;
}

static bool is_drawable(const cli_window *window) {
    for (int axis = 0; axis < 2; axis++) {
        double span = window->high[axis] - window->low[axis];
        if (!(span > 1e-290 && span < 1e290 && span > 1e-12 * fabs(window->low[axis])))
            return false;
    }
    return true;
}

dipol_status cli_scene_read_window(cli_scene *s, cli_job *job) {
    const char *text = cli_text(job, &cli_plot_window);
    if (!text)
        return DIPOL_OK;
    DPL_OWNED(cli_words) words = cli_split(text);
    bool valid = words->count == 4;
    for (size_t i = 0; valid && i < 4; i++) {
        char *end;
        (i % 2 ? s->window.high : s->window.low)[i / 2] = strtod(words->items[i], &end);
        valid = !*end;
    }
    s->window_given = true;
    if (!valid || !is_drawable(&s->window))
        return cli_fail(job, DIPOL_ERROR_INPUT,
                        "--plot-window takes two increasing ranges, as in -2,2,0,4.5, not '%s'",
                        text);
    return DIPOL_OK;
}

dipol_status cli_scene_plan(cli_scene *s, cli_job *job) {
    *s = (cli_scene){.equations = dipol_system_equations(job->system)};
    const dipol_ring *ring = dipol_polys_ring(s->equations);
    if (dipol_domain_parameter_count(dipol_ring_domain(ring)) > 0 ||
        dipol_system_variable_count(job->system) == 0)
        return cli_fail(job, DIPOL_ERROR_INPUT, "--plot needs variables and no parameters");
    if (dipol_domain_generator_name(dipol_ring_domain(ring)))
        return cli_fail(job, DIPOL_ERROR_INPUT,
                        "--plot cannot draw points over an extension field");
    DPL_TRY(read_axes(s, ring, job));
    s->modular = cli_is_modular(dipol_ring_domain(ring));
    if (s->modular && s->complex_plane)
        return cli_fail(job, DIPOL_ERROR_INPUT, "--plot needs two variables over a finite field");
    s->curves = dipol_system_variable_count(job->system) == 2 &&
                dipol_ring_variable_count(ring) == 2 && !s->complex_plane && !s->modular;
    return cli_scene_read_window(s, job);
}

dipol_status cli_plot_check(cli_job *job) {
    cli_scene s;
    if (cli_given(job, &cli_plot))
        return cli_scene_plan(&s, job);
    if (cli_given(job, &cli_plot_axes) || cli_given(job, &cli_plot_window))
        return cli_fail(job, DIPOL_ERROR_INPUT, "--plot-axes and --plot-window need --plot FILE");
    return DIPOL_OK;
}

/* The real solutions come first. */
size_t cli_scene_points(const cli_scene *s) {
    size_t listed = s->solutions ? dipol_solutions_count(s->solutions) : 0, count = 0;
    while (count < listed && (s->complex_plane || dipol_solutions_is_real(s->solutions, count)))
        count++;
    return count;
}

double cli_scene_coordinate(const cli_scene *s, size_t index, int axis) {
    DPL_LOCAL(mpq, lower);
    DPL_LOCAL(mpq, upper);
    dipol_part part = s->complex_plane && axis ? DIPOL_IMAGINARY_PART : DIPOL_REAL_PART;
    if (s->modular)
        dipol_solutions_rational(lower, s->solutions, index, s->variables[axis]);
    else
        dipol_solutions_bounds(lower, upper, s->solutions, index, s->variables[axis], part);
    long size = (long)mpz_sizeinbase(mpq_numref(lower), 2);
    return size - (long)mpz_sizeinbase(mpq_denref(lower), 2) > 1000 ? HUGE_VAL : mpq_get_d(lower);
}

cli_window cli_scene_box(const cli_scene *s) {
    cli_window box = {{0}, {0}};
    for (int axis = 0; axis < 2; axis++)
        for (size_t i = 0; i < cli_scene_points(s); i++) {
            double value = cli_scene_coordinate(s, i, axis);
            box.low[axis] = i ? fmin(box.low[axis], value) : value;
            box.high[axis] = i ? fmax(box.high[axis], value) : value;
        }
    return box;
}

/* With the same scale on both axes, unless that would squeeze the box flat. */
cli_window cli_window_around(const cli_window *box, double margin) {
    double centre[2], half[2];
    for (int axis = 0; axis < 2; axis++) {
        double low = box->low[axis], high = box->high[axis];
        centre[axis] = (low + high) / 2;
        half[axis] = high - low > 1e-5 * fabs(high) ? (high - low) * margin : 0;
    }
    double larger = fmax(half[0], half[1]);
    cli_window window;
    for (int axis = 0; axis < 2; axis++) {
        double reach = half[axis];
        if (reach == 0)
            reach = larger > 0 ? fmax(larger, 1e-4 * fabs(centre[axis]))
                               : fmax(2.5, 1.25 * fabs(centre[axis]));
        else if (8 * reach > larger)
            reach = larger;
        window.low[axis] = centre[axis] - reach;
        window.high[axis] = centre[axis] + reach;
    }
    return window;
}

dipol_status cli_scene_check_window(const cli_scene *s, cli_job *job) {
    if (is_drawable(&s->window))
        return DIPOL_OK;
    return cli_fail(job, DIPOL_ERROR_LIMIT,
                    "--plot: the solutions are too large or too small to draw; choose a part "
                    "with --plot-window");
}

dipol_status cli_draw_curve(bool *visible, cli_canvas *canvas, const cli_scene *s,
                            const dipol_poly *poly, dipol_relation relation, cli_job *job) {
    static const char *const signs[] = {"", "<", "=", "≤", ">", "≠", "≥"};
    enum { COLOURS = 6 };
    *visible = true;
    if (dipol_poly_degree(poly) <= 0)
        return DIPOL_OK;
    DPL_LOCAL(dpl_text, path);
    DPL_LOCAL(dpl_text, style);
    DPL_LOCAL(dpl_text, label);
    DPL_TRY(cli_trace_curve(path, canvas, poly, s->variables[0], job->context));
    *visible = path->length > 0;
    /* A boundary that does not belong to the set is dashed, as is a colour's second equation. */
    bool dashed =
        relation == DIPOL_EQUAL ? canvas->legend_count >= COLOURS : !(relation & DIPOL_EQUAL);
    dpl_text_format(style, "fill=\"none\" stroke=\"%s\" stroke-width=\"2\"%s",
                    cli_colour(canvas->legend_count), dashed ? " stroke-dasharray=\"6 3\"" : "");
    if (*visible)
        dpl_text_format(&canvas->drawing, "<path d=\"%s\" %s/>\n", path->chars, style->chars);
    char *text = dipol_poly_to_string(poly);
    dpl_text_format(label, "%s%s %s 0", *visible ? "" : "(no curve here) ", text, signs[relation]);
    dipol_string_free(text);
    cli_canvas_legend(canvas, CLI_KEY_LINE, style->chars, label->chars);
    return DIPOL_OK;
}
