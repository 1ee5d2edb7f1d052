/* Implicit curves by marching squares, in floating point: a picture, not a proof. */
#include "picture/canvas.h"
#include "poly.h"

#include <math.h>

enum { CELLS = 320, NODES = CELLS + 1, EDGES = 2 * NODES * NODES, LEAST_STEP_PIXELS = 4 };

/* Edge 2 * node leads from the node to the right, and the next edge upwards. An edge on which the
 * sign changes is joined to up to two others; these are stored plus 1, and 0 is none. */
typedef struct {
    const long double *values;
    uint32_t (*joined)[2];
} grid;

static long double approximate(const mpz_t integer) {
    long exponent;
    double mantissa = mpz_get_d_2exp(&exponent, integer);
    return ldexpl(mantissa, (int)DPL_MIN(exponent, 20000));
}

static void fill_powers(long double *powers, const dpl_window *window, int axis,
                        uint32_t exponent) {
    long double low = window->low[axis], span = window->high[axis] - low;
    for (int i = 0; i < NODES; i++)
        powers[i] = powl(low + span * i / CELLS, exponent);
}

static dipol_status sample(long double *values, const dpl_window *window, const dipol_poly *poly,
                           size_t horizontal, dipol_context *context) {
    DPL_LOCAL(mpq, exact);
    long double across[NODES], up[NODES];
    for (size_t term = 0; term < dipol_poly_length(poly); term++) {
        DPL_TRY(dipol_poly_coefficient(exact, poly, term, context));
        long double coefficient = approximate(mpq_numref(exact)) / approximate(mpq_denref(exact));
        fill_powers(across, window, 0, dipol_poly_exponents(poly, term)[horizontal]);
        fill_powers(up, window, 1, dipol_poly_exponents(poly, term)[1 - horizontal]);
        for (int row = 0; row < NODES; row++)
            for (int column = 0; column < NODES; column++)
                values[row * NODES + column] += coefficient * up[row] * across[column];
    }
    return DIPOL_OK;
}

static uint32_t far_end(uint32_t edge) {
    return edge / 2 + (edge % 2 ? NODES : 1);
}

static bool is_crossed(const grid *g, uint32_t edge) {
    long double a = g->values[edge / 2], b = g->values[far_end(edge)];
    return isfinite(a) && isfinite(b) && (a < 0) != (b < 0);
}

static void join(grid *g, uint32_t a, uint32_t b) {
    g->joined[a][g->joined[a][0] != 0] = b + 1;
    g->joined[b][g->joined[b][0] != 0] = a + 1;
}

static void join_within_cell(grid *g, uint32_t node) {
    uint32_t sides[4] = {2 * node, 2 * node + 3, 2 * (node + NODES), 2 * node + 1}, crossed[4];
    int count = 0;
    for (int i = 0; i < 4; i++)
        if (is_crossed(g, sides[i]))
            crossed[count++] = sides[i];
    if (count == 2)
        join(g, crossed[0], crossed[1]);
    if (count < 4)
        return;
    /* At a saddle the value in the middle decides which corners are cut off. */
    const long double *corner = g->values + node;
    bool like_first =
        (corner[0] + corner[1] + corner[NODES] + corner[NODES + 1] < 0) == (corner[0] < 0);
    join(g, sides[0], sides[like_first ? 1 : 3]);
    join(g, sides[2], sides[like_first ? 3 : 1]);
}

static void locate(double pixel[2], const grid *g, uint32_t edge) {
    long double a = g->values[edge / 2], b = g->values[far_end(edge)];
    uint32_t row = edge / 2 / NODES;
    double place[2] = {edge / 2 % NODES, row};
    place[edge % 2] += (double)(a / (a - b));
    pixel[0] = place[0] * DPL_PLOT_SIDE / CELLS;
    pixel[1] = DPL_PLOT_SIDE - place[1] * DPL_PLOT_SIDE / CELLS;
}

/* Removes a link of the edge and returns where it led. */
static uint32_t take_link(grid *g, uint32_t edge) {
    uint32_t *link = &g->joined[edge][g->joined[edge][0] == 0], next = *link - 1;
    *link = 0;
    g->joined[next][g->joined[next][0] != edge + 1] = 0;
    return next;
}

static int link_count(const grid *g, uint32_t edge) {
    return (g->joined[edge][0] != 0) + (g->joined[edge][1] != 0);
}

static void follow(dpl_text *path, grid *g, uint32_t edge) {
    double last[2], here[2];
    locate(last, g, edge);
    dpl_text_format(path, "M%.1f %.1f", last[0], last[1]);
    while (link_count(g, edge) > 0) {
        edge = take_link(g, edge);
        locate(here, g, edge);
        if (link_count(g, edge) > 0 &&
            hypot(here[0] - last[0], here[1] - last[1]) < LEAST_STEP_PIXELS)
            continue;
        dpl_text_format(path, " %.1f %.1f", here[0], here[1]);
        memcpy(last, here, sizeof last);
    }
}

static void trace_values(dpl_text *path, const long double *values) {
    DPL_SCRATCH uint32_t(*joined)[2] = dpl_alloc(EDGES, sizeof *joined);
    grid g = {values, joined};
    for (uint32_t row = 0; row < CELLS; row++)
        for (uint32_t column = 0; column < CELLS; column++)
            join_within_cell(&g, row * NODES + column);
    /* Open arcs start from an end; what remains are loops. */
    for (int links = 1; links <= 2; links++)
        for (uint32_t edge = 0; edge < EDGES; edge++)
            if (link_count(&g, edge) == links)
                follow(path, &g, edge);
}

/* With the frame outside the region, every outline closes. */
dipol_status dpl_trace_region(dpl_text *path, const dpl_canvas *canvas, const dipol_poly *poly,
                              bool positive, size_t horizontal, dipol_context *context) {
    DPL_SCRATCH long double *values = DPL_NEW(long double, EDGES / 2);
    DPL_TRY(sample(values, &canvas->window, poly, horizontal, context));
    for (int node = 0; node < NODES * NODES; node++) {
        bool frame = node / NODES % CELLS == 0 || node % NODES % CELLS == 0;
        values[node] *= frame ? 0 : positive ? -1 : 1;
    }
    trace_values(path, values);
    return DIPOL_OK;
}

/* Factor by factor, since a repeated one changes no sign and crossings would be rounded off. */
dipol_status dpl_trace_curve(dpl_text *path, const dpl_canvas *canvas, const dipol_poly *poly,
                             size_t horizontal, dipol_context *context) {
    DPL_OWNED(dipol_factors) factors = NULL;
    DPL_TRY(dipol_poly_factor(&factors, poly, context));
    const dipol_polys *bases = dipol_factors_bases(factors);
    for (size_t i = 0; i < dipol_polys_count(bases); i++) {
        DPL_SCRATCH long double *values = DPL_NEW(long double, EDGES / 2);
        DPL_TRY(sample(values, &canvas->window, dipol_polys_get(bases, i), horizontal, context));
        trace_values(path, values);
    }
    return DIPOL_OK;
}
