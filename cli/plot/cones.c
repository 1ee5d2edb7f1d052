/* The staircase of an involutive basis in two variables. */
#include "picture/canvas.h"
#include "plot/plot.h"
#include "report.h"

#include <math.h>

enum { MOST_LATTICE_POINTS = 40, FEWEST_STEPS = 4 };

#define LEADING "r=\"5\" fill=\"#222\""
#define ADDED "r=\"4.3\" fill=\"#fff\" stroke=\"#222\" stroke-width=\"1.5\""
#define STANDARD "r=\"3\" fill=\"#d55e00\""
#define STAIRCASE "fill=\"none\" stroke=\"#222\" stroke-width=\"1.5\""
#define CONE "fill=\"%s\" fill-opacity=\"0.3\""

/* How many of the monomials divide that with the exponents x and y. */
static size_t divisor_count(const cli_cone *cones, size_t count, uint32_t x, uint32_t y) {
    size_t found = 0;
    for (size_t i = 0; i < count; i++)
        found += cones[i].exponents[0] <= x && cones[i].exponents[1] <= y;
    return found;
}

static int kind_of(const cli_cone *cone) {
    return cone->multiplicative[0] + 2 * cone->multiplicative[1];
}

static const char *colour_of(int kind) {
    static const size_t colours[] = {3, 2, 4, 0};
    return dpl_colour(colours[kind]);
}

/* A cone covers the lattice points in it, with a margin that keeps it apart from its neighbours. */
static void draw_cone(dpl_canvas *canvas, const cli_cone *cone) {
    double near[2], far[2];
    for (int axis = 0; axis < 2; axis++) {
        double start = cone->exponents[axis];
        near[axis] = dpl_pixel(canvas, axis, start - 0.36);
        far[axis] = dpl_pixel(canvas, axis, cone->multiplicative[axis] ? HUGE_VAL : start + 0.36);
    }
    dpl_text_format(&canvas->drawing, "<path d=\"M%.1f %.1fH%.1fV%.1fH%.1fz\" " CONE "/>\n",
                    near[0], near[1], far[0], far[1], near[0], colour_of(kind_of(cone)));
}

static int by_exponents(const void *a, const void *b, const void *data) {
    const uint32_t *p = ((const cli_cone *)a)->exponents, *q = ((const cli_cone *)b)->exponents;
    int axis = p[0] == q[0];
    (void)data;
    return (p[axis] > q[axis]) - (p[axis] < q[axis]);
}

static void draw_staircase(dpl_canvas *canvas, const cli_cone *cones, size_t count) {
    DPL_SCRATCH cli_cone *sorted = dpl_duplicate(cones, count, sizeof *cones);
    dpl_sort(sorted, count, sizeof *sorted, by_exponents, NULL);
    dpl_text *svg = &canvas->drawing;
    dpl_text_format(svg, "<path d=\"M%.1f 0", dpl_pixel(canvas, 0, sorted[0].exponents[0] - 0.5));
    for (size_t i = 0, level = SIZE_MAX; i < count; i++)
        if (sorted[i].exponents[1] < level) {
            level = sorted[i].exponents[1];
            dpl_text_format(svg, "H%.1fV%.1f", dpl_pixel(canvas, 0, sorted[i].exponents[0] - 0.5),
                            dpl_pixel(canvas, 1, (double)level - 0.5));
        }
    dpl_text_format(svg, "H%d\" " STAIRCASE "/>\n", DPL_PLOT_SIDE);
    dpl_canvas_legend(canvas, DPL_KEY_LINE, STAIRCASE, "staircase of the leading ideal");
}

static void draw_leading_monomials(dpl_canvas *canvas, const cli_cone *cones, size_t count) {
    bool any_added = false;
    for (size_t i = 0; i < count; i++) {
        const uint32_t *at = cones[i].exponents;
        bool added = divisor_count(cones, count, at[0], at[1]) > 1;
        dpl_canvas_dot(canvas, at[0], at[1], added ? ADDED : LEADING);
        any_added |= added;
    }
    dpl_canvas_legend(canvas, DPL_KEY_DOT, LEADING, "leading monomial of the Gröbner basis");
    if (any_added)
        dpl_canvas_legend(canvas, DPL_KEY_DOT, ADDED, "leading monomial added by completion");
}

static void draw_standard_monomials(dpl_canvas *canvas, const cli_cone *cones, size_t count,
                                    uint32_t last) {
    if (last > MOST_LATTICE_POINTS || divisor_count(cones, count, 0, 0) > 0)
        return;
    for (uint32_t x = 0; x <= last; x++)
        for (uint32_t y = 0; y <= last && divisor_count(cones, count, x, y) == 0; y++)
            dpl_canvas_dot(canvas, x, y, STANDARD);
    dpl_canvas_legend(canvas, DPL_KEY_DOT, STANDARD, "monomial outside the leading ideal");
}

static void explain_cones(dpl_canvas *canvas, const dipol_ring *ring, int kind) {
    DPL_LOCAL(dpl_text, style);
    DPL_LOCAL(dpl_text, label);
    dpl_text_format(style, CONE, colour_of(kind));
    dpl_text_format(label, "cone with %s%s%s%s multiplicative", kind ? "" : "no variable",
                    kind & 1 ? dipol_ring_variable_name(ring, 0) : "", kind == 3 ? " and " : "",
                    kind & 2 ? dipol_ring_variable_name(ring, 1) : "");
    dpl_canvas_legend(canvas, DPL_KEY_AREA, style->chars, label->chars);
}

dipol_status cli_plot_cones(cli_job *job, const dipol_ring *ring, const char *division,
                            const cli_cone *cones, size_t count) {
    uint32_t last = FEWEST_STEPS;
    for (size_t i = 0; i < count; i++)
        last = DPL_MAX(last, DPL_MAX(cones[i].exponents[0], cones[i].exponents[1]) + 2);
    double margin = 0.7 + last / 100.0;
    dpl_window window = {{-margin, -margin}, {last + 0.5, last + 0.5}};
    DPL_LOCAL_WITH(dpl_canvas, canvas, &window);

    bool present[4] = {false};
    for (size_t i = 0; i < count; i++) {
        draw_cone(canvas, &cones[i]);
        present[kind_of(&cones[i])] = true;
    }
    for (int kind = 3; kind >= 0; kind--)
        if (present[kind])
            explain_cones(canvas, ring, kind);
    if (count > 0) {
        draw_staircase(canvas, cones, count);
        draw_leading_monomials(canvas, cones, count);
    }
    draw_standard_monomials(canvas, cones, count, last);

    DPL_LOCAL(dpl_text, title);
    DPL_LOCAL(dpl_text, across);
    DPL_LOCAL(dpl_text, up);
    dpl_text_format(title, "%s basis: %zu cone%s", division, count, cli_plural(count));
    dpl_text_format(across, "exponent of %s", dipol_ring_variable_name(ring, 0));
    dpl_text_format(up, "exponent of %s", dipol_ring_variable_name(ring, 1));
    DPL_LOCAL(dpl_text, svg);
    dpl_canvas_write(svg, canvas, title->chars, (const char *[]){across->chars, up->chars}, true);
    return cli_plot_save(job, svg->chars);
}
