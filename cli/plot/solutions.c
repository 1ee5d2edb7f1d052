/* Pictures of solutions: with their curves, in two chosen variables, or in the complex plane. */
#include "plot/canvas.h"
#include "solve/solve.h"

#include <math.h>

enum { MOST_CURVES = 12, MOST_ENLARGEMENTS = 8 };

#define SIMPLE "r=\"4.5\" fill=\"#222\" stroke=\"#fff\""
#define MULTIPLE "r=\"5\" fill=\"#f0e442\" stroke=\"#222\" stroke-width=\"2\""
#define NOT_REAL "r=\"3.5\" fill=\"#0072b2\" stroke=\"#fff\""

const cli_option cli_plot_axes = {
    "plot-axes", CLI_TEXT, "X,Y",
    .help = "the two variables to draw; a single one means its complex plane"};
const cli_option cli_plot_window = {"plot-window", CLI_TEXT, "X0,X1,Y0,Y1",
                                    .help =
                                        "the ranges of the two axes; by default all solutions fit"};

typedef struct {
    size_t variables[2];
    bool complex_plane, curves, modular, window_given;
    cli_window window;
    const dipol_polys *equations;
    const dipol_solutions *solutions;
} scene;

static dipol_status read_axes(scene *s, const dipol_ring *ring, cli_job *job) {
    const char *text = cli_text(job, &cli_plot_axes);
    s->complex_plane = dipol_ring_variable_count(ring) == 1;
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
        if (!dipol_ring_find_variable(&s->variables[axis], ring, name))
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

static dipol_status read_window(scene *s, cli_job *job) {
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

static dipol_status plan(scene *s, cli_job *job) {
    *s = (scene){.equations = dipol_system_equations(job->system)};
    const dipol_ring *ring = dipol_polys_ring(s->equations);
    if (dipol_domain_parameter_count(dipol_ring_domain(ring)) > 0 ||
        dipol_ring_variable_count(ring) == 0)
        return cli_fail(job, DIPOL_ERROR_INPUT, "--plot needs variables and no parameters");
    if (dipol_domain_generator_name(dipol_ring_domain(ring)))
        return cli_fail(job, DIPOL_ERROR_INPUT,
                        "--plot cannot draw points over an extension field");
    DPL_TRY(read_axes(s, ring, job));
    s->modular = cli_is_modular(dipol_ring_domain(ring));
    if (s->modular && s->complex_plane)
        return cli_fail(job, DIPOL_ERROR_INPUT, "--plot needs two variables over a finite field");
    s->curves = dipol_ring_variable_count(ring) == 2 && !s->complex_plane && !s->modular;
    return read_window(s, job);
}

dipol_status cli_plot_check(cli_job *job) {
    scene s;
    if (cli_given(job, &cli_plot))
        return plan(&s, job);
    if (cli_given(job, &cli_plot_axes) || cli_given(job, &cli_plot_window))
        return cli_fail(job, DIPOL_ERROR_INPUT, "--plot-axes and --plot-window need --plot FILE");
    return DIPOL_OK;
}

/* The real solutions come first. */
static size_t point_count(const scene *s) {
    size_t listed = s->solutions ? dipol_solutions_count(s->solutions) : 0, count = 0;
    while (count < listed && (s->complex_plane || dipol_solutions_is_real(s->solutions, count)))
        count++;
    return count;
}

static double coordinate(const scene *s, size_t index, int axis) {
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

/* Around the points, with the same scale on both axes unless that would squeeze them together. */
static cli_window fit_window(const scene *s) {
    size_t count = point_count(s);
    double centre[2], half[2];
    for (int axis = 0; axis < 2; axis++) {
        double low = count ? coordinate(s, 0, axis) : 0, high = low;
        for (size_t i = 1; i < count; i++) {
            double value = coordinate(s, i, axis);
            low = fmin(low, value);
            high = fmax(high, value);
        }
        centre[axis] = (low + high) / 2;
        half[axis] = high - low > 1e-5 * fabs(high) ? (high - low) * (s->curves ? 0.8 : 0.58) : 0;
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

static dipol_status draw_curve(bool *visible, cli_canvas *canvas, const scene *s,
                               const dipol_poly *poly, cli_job *job) {
    DPL_LOCAL(dpl_text, path);
    DPL_LOCAL(dpl_text, style);
    DPL_LOCAL(dpl_text, label);
    DPL_TRY(cli_trace_curve(path, canvas, poly, s->variables[0], job->context));
    *visible = path->length > 0;
    dpl_text_format(style, "fill=\"none\" stroke=\"%s\" stroke-width=\"2\"%s",
                    cli_colour(canvas->legend_count),
                    canvas->legend_count < MOST_CURVES / 2 ? "" : " stroke-dasharray=\"6 3\"");
    if (*visible)
        dpl_text_format(&canvas->drawing, "<path d=\"%s\" %s/>\n", path->chars, style->chars);
    char *text = dipol_poly_to_string(poly);
    dpl_text_format(label, "%s%s = 0", *visible ? "" : "(no curve here) ", text);
    dipol_string_free(text);
    cli_canvas_legend(canvas, CLI_KEY_LINE, style->chars, label->chars);
    return DIPOL_OK;
}

static dipol_status draw_curves(size_t *missing, cli_canvas *canvas, const scene *s, cli_job *job) {
    *missing = 0;
    for (size_t i = 0; i < dipol_polys_count(s->equations); i++) {
        const dipol_poly *poly = dipol_polys_get(s->equations, i);
        bool visible = true;
        if (canvas->legend_count == MOST_CURVES) {
            cli_canvas_legend(canvas, CLI_KEY_LINE, "", "further equations are not drawn");
            break;
        }
        if (dipol_poly_degree(poly) > 0)
            DPL_TRY(draw_curve(&visible, canvas, s, poly, job));
        *missing += !visible;
    }
    return DIPOL_OK;
}

/* With no points to go by, takes the smallest of some windows that shows the most curves. */
static dipol_status find_curves(scene *s, cli_job *job) {
    cli_window trial = s->window;
    size_t fewest = SIZE_MAX, missing;
    for (int i = 0; i < MOST_ENLARGEMENTS && fewest > 0; i++) {
        DPL_LOCAL_WITH(cli_canvas, canvas, &trial);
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

static void draw_points(cli_canvas *canvas, const scene *s) {
    const char *const styles[] = {SIMPLE, NOT_REAL, MULTIPLE};
    const char *const labels[] = {s->modular ? "solution" : "real solution",
                                  "solution that is not real", "multiple solution"};
    bool present[DPL_LENGTH(styles)] = {false};
    for (size_t i = point_count(s); i-- > 0;) {
        size_t kind = dipol_solutions_multiplicity(s->solutions, i) > 1
                          ? 2
                          : !dipol_solutions_is_real(s->solutions, i);
        cli_canvas_dot(canvas, coordinate(s, i, 0), coordinate(s, i, 1), styles[kind]);
        present[kind] = true;
    }
    for (size_t kind = 0; kind < DPL_LENGTH(styles); kind++)
        if (present[kind])
            cli_canvas_legend(canvas, CLI_KEY_DOT, styles[kind], labels[kind]);
}

static dipol_status save(const cli_canvas *canvas, const scene *s, bool infinite, cli_job *job) {
    const dipol_ring *ring = dipol_polys_ring(s->equations);
    size_t count = point_count(s);
    bool only_real = !s->modular && !(s->complex_plane && cli_given(job, &cli_complex));
    DPL_LOCAL(dpl_text, title);
    DPL_LOCAL(dpl_text, across);
    DPL_LOCAL(dpl_text, up);
    dpl_text_format(title, "%s%zu %s%ssolution%s", infinite ? "Infinitely many solutions; " : "",
                    count, infinite ? "isolated " : "", only_real ? "real " : "",
                    cli_plural(count));
    if (cli_given(job, &cli_where))
        dpl_text_append(title, " within the conditions");
    dpl_text_format(across, "%s%s", s->complex_plane ? "Re " : "",
                    dipol_ring_variable_name(ring, s->variables[0]));
    dpl_text_format(up, "%s%s", s->complex_plane ? "Im " : "",
                    dipol_ring_variable_name(ring, s->variables[1]));
    return cli_canvas_save(canvas, title->chars, (const char *[]){across->chars, up->chars},
                           s->modular, job);
}

dipol_status cli_plot_solutions(cli_job *job, const dipol_solutions *solutions, bool infinite) {
    if (!cli_given(job, &cli_plot))
        return DIPOL_OK;
    scene s;
    DPL_TRY(plan(&s, job));
    s.solutions = solutions;
    if (!s.window_given)
        s.window = fit_window(&s);
    if (!is_drawable(&s.window))
        return cli_fail(job, DIPOL_ERROR_LIMIT,
                        "--plot: the solutions are too large or too small to draw; choose a part "
                        "with --plot-window");
    if (!s.window_given && s.curves && point_count(&s) == 0)
        DPL_TRY(find_curves(&s, job));
    DPL_LOCAL_WITH(cli_canvas, canvas, &s.window);
    size_t missing;
    if (s.curves)
        DPL_TRY(draw_curves(&missing, canvas, &s, job));
    draw_points(canvas, &s);
    return save(canvas, &s, infinite, job);
}
