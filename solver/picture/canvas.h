/* A square plot with axes and a legend below it, built up as SVG. */
#ifndef DPL_CANVAS_H
#define DPL_CANVAS_H

#include "solver.h"
#include "text.h"

enum { DPL_PLOT_SIDE = 480 }; /* pixels */

/* Index 0 is the horizontal axis. */
typedef struct {
    double low[2], high[2];
} dpl_window;

typedef struct {
    dpl_window window;
    dpl_text drawing, legend; /* `drawing` is clipped to the window */
    size_t legend_count;
} dpl_canvas;
typedef dpl_canvas dpl_canvas_t[1];

void dpl_canvas_init(dpl_canvas *canvas, const dpl_window *window);
void dpl_canvas_clear(dpl_canvas *canvas);
DPL_DEFINE_LOCAL(dpl_canvas)

/* The place of a coordinate in `drawing`. */
double dpl_pixel(const dpl_canvas *canvas, int axis, double coordinate);
/* From a palette that colour-blind readers can tell apart. */
const char *dpl_colour(size_t index);

/* `style` is a list of SVG attributes. */
void dpl_canvas_dot(dpl_canvas *canvas, double x, double y, const char *style);

typedef enum { DPL_KEY_DOT, DPL_KEY_LINE, DPL_KEY_AREA } dpl_key;
void dpl_canvas_legend(dpl_canvas *canvas, dpl_key key, const char *style, const char *label);

/* Appends the whole picture, with a title and axes. With `lattice`, ticks are whole numbers. */
void dpl_canvas_write(dpl_text *svg, const dpl_canvas *canvas, const char *title,
                      const char *const labels[2], bool lattice);

/* Appends the zeros of a polynomial in two variables as SVG path data; nothing if none are in the
 * window. `horizontal` is the variable of that axis. */
DIPOL_MUST_CHECK dipol_status dpl_trace_curve(dpl_text *path, const dpl_canvas *canvas,
                                              const dipol_poly *poly, size_t horizontal,
                                              dipol_context *context);
/* The same for the outline of where it is positive, or negative, to be filled by the even-odd rule.
 */
DIPOL_MUST_CHECK dipol_status dpl_trace_region(dpl_text *path, const dpl_canvas *canvas,
                                               const dipol_poly *poly, bool positive,
                                               size_t horizontal, dipol_context *context);

#endif
