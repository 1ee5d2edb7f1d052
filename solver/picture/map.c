/* The plane of two parameters, coloured by the number of real solutions. Each column of pixels is
 * cut at the boundary, and neighbouring columns with the same numbers make one band. */
#include "picture/map.h"
#include "picture/scene.h"

#include <math.h>

enum { MOST_NAMED_CURVES = 8, ROOT_DIGITS = 18 };

#define BOUNDARY "fill=\"none\" stroke=\"#222\" stroke-width=\"1.5\""

/* A part of a column, from the part below it up to `top`. */
typedef struct {
    double top;
    long real;
} piece;

typedef struct {
    piece *pieces;
    size_t count, capacity;
} column;

typedef struct {
    column items[DPL_PLOT_SIDE];
} columns;

static void columns_free(columns *all) {
    for (size_t i = 0; i < DPL_PLOT_SIDE; i++)
        dpl_free(all->items[i].pieces);
    dpl_free(all);
}
DPL_DEFINE_OWNED(columns)

static void release_roots(dipol_roots **roots) {
    dipol_roots_free(*roots);
}

static dipol_status restrict_boundary(dipol_poly **restricted, const dipol_poly *boundary,
                                      const mpq_t across, dipol_context *context) {
    DPL_OWNED(dipol_poly) value = dipol_poly_new(dipol_poly_ring(boundary));
    *restricted = dipol_poly_copy(boundary);
    DPL_TRY(dipol_poly_add_term(value, across, (uint32_t[]){0, 0}, context));
    return dipol_poly_substitute(*restricted, boundary, 0, value, context);
}

static dipol_status add_piece(column *line, const dipol_regions *regions, const mpq_t across,
                              double bottom, double top, dipol_context *context) {
    DPL_LOCAL(mpq, up);
    long real;
    mpq_set_d(up, (bottom + top) / 2);
    DPL_TRY(dipol_regions_count_at(&real, regions, (mpq_srcptr[]){across, up}, context));
    if (!line->count || line->pieces[line->count - 1].real != real)
        line->count++;
    DPL_RESERVE(line->pieces, line->capacity, line->count);
    line->pieces[line->count - 1] = (piece){top, real};
    return DIPOL_OK;
}

/* A column that lies on the boundary stays empty. */
static dipol_status cut_column(column *line, size_t index, const dpl_window *window,
                               const dipol_poly *boundary, const dipol_regions *regions,
                               dipol_context *context) {
    DPL_LOCAL(mpq, across);
    DPL_LOCAL(mpq, lower);
    DPL_LOCAL(mpq, upper);
    double share = ((double)index + 0.5) / DPL_PLOT_SIDE, bottom = window->low[1];
    mpq_set_d(across, window->low[0] + share * (window->high[0] - window->low[0]));
    DPL_OWNED(dipol_poly) restricted = NULL;
    DPL_CLEANUP(release_roots) dipol_roots *roots = NULL;
    DPL_TRY(restrict_boundary(&restricted, boundary, across, context));
    if (!dipol_poly_length(restricted))
        return DIPOL_OK;
    DPL_TRY(dipol_roots_real(&roots, restricted, DIPOL_ROOTS_AUTO, context));
    DPL_TRY(dipol_roots_refine(roots, ROOT_DIGITS, context));
    for (size_t i = 0; i < dipol_roots_count(roots); i++) {
        dipol_algebraic_bounds(lower, upper, dipol_roots_get(roots, i), DIPOL_REAL_PART);
        double top = mpq_get_d(lower);
        if (top <= bottom || top >= window->high[1])
            continue;
        DPL_TRY(add_piece(line, regions, across, bottom, top, context));
        bottom = top;
    }
    return add_piece(line, regions, across, bottom, window->high[1], context);
}

static bool are_alike(const column *a, const column *b) {
    bool alike = a->count == b->count;
    for (size_t i = 0; alike && i < a->count; i++)
        alike = a->pieces[i].real == b->pieces[i].real;
    return alike;
}

/* The top of piece `level - 1` from column `from` to column `to`, in either direction. */
static void append_edge(dpl_text *path, const dpl_canvas *canvas, const columns *all, size_t level,
                        long from, long to) {
    long step = from <= to ? 1 : -1;
    double before = NAN;
    for (long i = from; i != to + step; i += step) {
        double y =
            level ? dpl_pixel(canvas, 1, all->items[i].pieces[level - 1].top) : DPL_PLOT_SIDE;
        double after = i == to || !level
                           ? y
                           : dpl_pixel(canvas, 1, all->items[i + step].pieces[level - 1].top);
        if (y != before || y != after || i == to)
            dpl_text_format(path, " %.1f %.1f", (double)i + 0.5, y);
        before = y;
    }
}

/* The bands of one number. The stroke of a pixel's width closes the gaps between them. */
static void append_bands(dpl_text *path, const dpl_canvas *canvas, const columns *all, long real) {
    for (long start = 0, end = 0; start < DPL_PLOT_SIDE; start = end) {
        const column *first = &all->items[start];
        while (end < DPL_PLOT_SIDE && are_alike(&all->items[end], first))
            end++;
        for (size_t level = 0; level < first->count; level++) {
            if (first->pieces[level].real != real)
                continue;
            dpl_text_append(path, "M");
            append_edge(path, canvas, all, level, start, end - 1);
            append_edge(path, canvas, all, level + 1, end - 1, start);
            dpl_text_append(path, "z");
        }
    }
}

/* Grey for none, and then from light to dark, so that the order shows without colour too. */
static void append_colour(dpl_text *text, size_t real, size_t rank, size_t ranks) {
    static const double ramp[][3] = {
        {255, 240, 160}, {168, 220, 170}, {86, 180, 233}, {110, 120, 210}, {150, 70, 150}};
    double place = ranks > 1 ? (double)rank / (double)(ranks - 1) : 0;
    place *= (double)DPL_MIN(DPL_LENGTH(ramp) - 1, ranks);
    size_t low = DPL_MIN((size_t)place, DPL_LENGTH(ramp) - 2);
    dpl_text_append(text, "#");
    for (size_t channel = 0; channel < 3; channel++) {
        double value = ramp[low][channel] +
                       (place - (double)low) * (ramp[low + 1][channel] - ramp[low][channel]);
        dpl_text_format(text, "%02x", real ? (unsigned)lround(value) : 0xe6U);
    }
}

size_t dpl_next_real_count(const dipol_regions *regions, size_t least) {
    size_t next = SIZE_MAX;
    for (size_t i = 0; i < dipol_regions_count(regions); i++)
        if (dipol_regions_real_count(regions, i) >= least)
            next = DPL_MIN(next, dipol_regions_real_count(regions, i));
    return next;
}

static void draw_areas(dpl_canvas *canvas, const columns *all, const dipol_regions *regions) {
    size_t ranks = 0, rank = 0;
    for (size_t real = 0; (real = dpl_next_real_count(regions, real + 1)) != SIZE_MAX;)
        ranks++;
    for (size_t real = 0; (real = dpl_next_real_count(regions, real)) != SIZE_MAX; real++) {
        DPL_LOCAL(dpl_text, colour);
        DPL_LOCAL(dpl_text, style);
        DPL_LOCAL(dpl_text, path);
        DPL_LOCAL(dpl_text, label);
        append_colour(colour, real, rank, ranks);
        rank += real > 0;
        dpl_text_format(style,
                        "fill=\"%s\" stroke=\"%s\" stroke-width=\"1.6\" stroke-linejoin=\"round\"",
                        colour->chars, colour->chars);
        append_bands(path, canvas, all, (long)real);
        if (path->length)
            dpl_text_format(&canvas->drawing, "<path d=\"%s\" %s/>\n", path->chars, style->chars);
        dpl_text_format(label, "%zu real solution%s%s", real, real == 1 ? "" : "s",
                        path->length ? "" : " (not in view)");
        dpl_canvas_legend(canvas, DPL_KEY_AREA, style->chars, label->chars);
    }
}

static dipol_status draw_boundary(dpl_canvas *canvas, const dipol_polys *boundary,
                                  dipol_context *context) {
    size_t count = dipol_polys_count(boundary);
    for (size_t i = 0; i < count; i++) {
        DPL_LOCAL(dpl_text, path);
        DPL_LOCAL(dpl_text, label);
        DPL_TRY(dpl_trace_curve(path, canvas, dipol_polys_get(boundary, i), 0, context));
        if (!path->length)
            continue;
        dpl_text_format(&canvas->drawing, "<path d=\"%s\" " BOUNDARY "/>\n", path->chars);
        DPL_SCRATCH char *text = dipol_poly_to_string(dipol_polys_get(boundary, i));
        dpl_text_format(label, "%s = 0", text);
        if (count <= MOST_NAMED_CURVES)
            dpl_canvas_legend(canvas, DPL_KEY_LINE, BOUNDARY, label->chars);
    }
    if (count > MOST_NAMED_CURVES)
        dpl_canvas_legend(canvas, DPL_KEY_LINE, BOUNDARY, "the boundary");
    return DIPOL_OK;
}

/* The samples of all open cells surround the places where the boundary turns or meets itself. */
static dipol_status choose_window(dpl_window *window, const dipol_polys *boundary,
                                  dipol_context *context) {
    dipol_cells *cells = NULL;
    dpl_window box = {{0}, {0}};
    DPL_LOCAL(mpq, value);
    DPL_TRY(dipol_cells_new(&cells, boundary, true, context));
    for (size_t i = 0; i < dipol_cells_count(cells); i++)
        for (size_t axis = 0; axis < 2; axis++) {
            dipol_cells_rational(value, cells, i, axis);
            double place = mpq_get_d(value);
            box.low[axis] = i ? fmin(box.low[axis], place) : place;
            box.high[axis] = i ? fmax(box.high[axis], place) : place;
        }
    dipol_cells_free(cells);
    *window = dpl_window_around(&box, 0.55);
    return DIPOL_OK;
}

dipol_status dpl_draw_map(const dpl_picture *job) {
    const dipol_regions *regions = job->answer->regions;
    const dipol_polys *boundary = dipol_regions_boundary(regions);
    const dipol_ring *ring = dipol_polys_ring(boundary);
    dpl_scene scene = {0};
    DPL_TRY(dpl_scene_read_window(&scene, job));
    if (!scene.window_given)
        DPL_TRY(choose_window(&scene.window, boundary, job->context));
    DPL_TRY(dpl_scene_check_window(&scene, job));

    DPL_OWNED(dipol_poly) product = NULL;
    DPL_TRY(dipol_poly_parse(&product, ring, "1", job->context));
    for (size_t i = 0; i < dipol_polys_count(boundary); i++)
        DPL_TRY(dipol_poly_mul(product, product, dipol_polys_get(boundary, i), job->context));
    DPL_OWNED(columns) all = DPL_NEW(columns, 1);
    for (size_t i = 0; i < DPL_PLOT_SIDE; i++)
        DPL_TRY(cut_column(&all->items[i], i, &scene.window, product, regions, job->context));

    DPL_LOCAL_WITH(dpl_canvas, canvas, &scene.window);
    draw_areas(canvas, all, regions);
    DPL_TRY(draw_boundary(canvas, boundary, job->context));
    const char *labels[] = {dipol_ring_variable_name(ring, 0), dipol_ring_variable_name(ring, 1)};
    dpl_canvas_write(job->svg, canvas, "The number of real solutions", labels, false);
    return DIPOL_OK;
}
