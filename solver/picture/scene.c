#include "picture/scene.h"

#include <math.h>

enum { MOST_WORDS = 5 };

/* The first items of "a, b c". */
typedef struct {
    const char *items[MOST_WORDS];
    size_t count;
    char *storage;
} word_list;

static word_list *split(const char *text) {
    static const char separators[] = ", \t\n";
    word_list *words = DPL_NEW(word_list, 1);
    char *rest = NULL;
    words->storage = dpl_string_copy(text);
    for (char *word = strtok_r(words->storage, separators, &rest);
         word && words->count < MOST_WORDS; word = strtok_r(NULL, separators, &rest))
        words->items[words->count++] = word;
    return words;
}

static void word_list_free(word_list *words) {
    dpl_free(words->storage);
    dpl_free(words);
}
DPL_DEFINE_OWNED(word_list)

static dipol_status read_axes(dpl_scene *s, const dipol_ring *ring, const dpl_picture *job) {
    const char *text = job->axes;
    size_t variables = dipol_system_variable_count(job->system);
    s->complex_plane = variables == 1;
    s->variables[1] = !s->complex_plane;
    if (!text)
        return DIPOL_OK;
    DPL_OWNED(word_list) names = split(text);
    s->complex_plane = names->count == 1;
    if (!s->complex_plane && (names->count != 2 || !strcmp(names->items[0], names->items[1])))
        return dpl_fail(job->context, DIPOL_ERROR_INPUT,
                        "--plot-axes takes one variable or two different ones, not '%s'", text);
    for (size_t axis = 0; axis < 2; axis++) {
        const char *name = names->items[axis % names->count];
        if (!dipol_ring_find_variable(&s->variables[axis], ring, name) ||
            s->variables[axis] >= variables)
            return dpl_fail(job->context, DIPOL_ERROR_INPUT,
                            "--plot-axes: there is no variable '%s'", name);
    }
    return DIPOL_OK;
}

static bool is_drawable(const dpl_window *window) {
    for (int axis = 0; axis < 2; axis++) {
        double span = window->high[axis] - window->low[axis];
        if (!(span > 1e-290 && span < 1e290 && span > 1e-12 * fabs(window->low[axis])))
            return false;
    }
    return true;
}

dipol_status dpl_scene_read_window(dpl_scene *s, const dpl_picture *job) {
    const char *text = job->window;
    if (!text)
        return DIPOL_OK;
    DPL_OWNED(word_list) words = split(text);
    bool valid = words->count == 4;
    for (size_t i = 0; valid && i < 4; i++) {
        char *end;
        (i % 2 ? s->window.high : s->window.low)[i / 2] = strtod(words->items[i], &end);
        valid = !*end;
    }
    s->window_given = true;
    if (!valid || !is_drawable(&s->window))
        return dpl_fail(job->context, DIPOL_ERROR_INPUT,
                        "--plot-window takes two increasing ranges, as in -2,2,0,4.5, not '%s'",
                        text);
    return DIPOL_OK;
}

dipol_status dpl_scene_plan(dpl_scene *s, const dpl_picture *job) {
    *s = (dpl_scene){.equations = dipol_system_equations(job->system)};
    const dipol_ring *ring = dipol_polys_ring(s->equations);
    if (dipol_domain_parameter_count(dipol_ring_domain(ring)) > 0 ||
        dipol_system_variable_count(job->system) == 0)
        return dpl_fail(job->context, DIPOL_ERROR_INPUT,
                        "--plot needs variables and no parameters");
    if (dipol_domain_generator_name(dipol_ring_domain(ring)))
        return dpl_fail(job->context, DIPOL_ERROR_INPUT,
                        "--plot cannot draw points over an extension field");
    DPL_TRY(read_axes(s, ring, job));
    s->modular = !fmpz_is_zero(ring->domain->characteristic);
    if (s->modular && s->complex_plane)
        return dpl_fail(job->context, DIPOL_ERROR_INPUT,
                        "--plot needs two variables over a finite field");
    s->curves = dipol_system_variable_count(job->system) == 2 &&
                dipol_ring_variable_count(ring) == 2 && !s->complex_plane && !s->modular;
    return dpl_scene_read_window(s, job);
}

/* The real solutions come first. */
size_t dpl_scene_points(const dpl_scene *s) {
    size_t listed = s->solutions ? dipol_solutions_count(s->solutions) : 0, count = 0;
    while (count < listed && (s->complex_plane || dipol_solutions_is_real(s->solutions, count)))
        count++;
    return count;
}

double dpl_scene_coordinate(const dpl_scene *s, size_t index, int axis) {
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

dpl_window dpl_scene_box(const dpl_scene *s) {
    dpl_window box = {{0}, {0}};
    for (int axis = 0; axis < 2; axis++)
        for (size_t i = 0; i < dpl_scene_points(s); i++) {
            double value = dpl_scene_coordinate(s, i, axis);
            box.low[axis] = i ? fmin(box.low[axis], value) : value;
            box.high[axis] = i ? fmax(box.high[axis], value) : value;
        }
    return box;
}

/* With the same scale on both axes, unless that would squeeze the box flat. */
dpl_window dpl_window_around(const dpl_window *box, double margin) {
    double centre[2], half[2];
    for (int axis = 0; axis < 2; axis++) {
        double low = box->low[axis], high = box->high[axis];
        centre[axis] = (low + high) / 2;
        half[axis] = high - low > 1e-5 * fabs(high) ? (high - low) * margin : 0;
    }
    double larger = fmax(half[0], half[1]);
    dpl_window window;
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

dipol_status dpl_scene_check_window(const dpl_scene *s, const dpl_picture *job) {
    if (is_drawable(&s->window))
        return DIPOL_OK;
    return dpl_fail(job->context, DIPOL_ERROR_LIMIT,
                    "--plot: the solutions are too large or too small to draw; choose a part "
                    "with --plot-window");
}

dipol_status dpl_draw_curve(bool *visible, dpl_canvas *canvas, const dpl_scene *s,
                            const dipol_poly *poly, dipol_relation relation,
                            const dpl_picture *job) {
    static const char *const signs[] = {"", "<", "=", "≤", ">", "≠", "≥"};
    enum { COLOURS = 6 };
    *visible = true;
    if (dipol_poly_degree(poly) <= 0)
        return DIPOL_OK;
    DPL_LOCAL(dpl_text, path);
    DPL_LOCAL(dpl_text, style);
    DPL_LOCAL(dpl_text, label);
    DPL_TRY(dpl_trace_curve(path, canvas, poly, s->variables[0], job->context));
    *visible = path->length > 0;
    /* A boundary that does not belong to the set is dashed, as is a colour's second equation. */
    bool dashed =
        relation == DIPOL_EQUAL ? canvas->legend_count >= COLOURS : !(relation & DIPOL_EQUAL);
    dpl_text_format(style, "fill=\"none\" stroke=\"%s\" stroke-width=\"2\"%s",
                    dpl_colour(canvas->legend_count), dashed ? " stroke-dasharray=\"6 3\"" : "");
    if (*visible)
        dpl_text_format(&canvas->drawing, "<path d=\"%s\" %s/>\n", path->chars, style->chars);
    char *text = dipol_poly_to_string(poly);
    dpl_text_format(label, "%s%s %s 0", *visible ? "" : "(no curve here) ", text, signs[relation]);
    dipol_string_free(text);
    dpl_canvas_legend(canvas, DPL_KEY_LINE, style->chars, label->chars);
    return DIPOL_OK;
}
