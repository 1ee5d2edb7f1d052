/* A square plot with axes and a legend below it, built up as SVG. */
#ifndef CLI_CANVAS_H
#define CLI_CANVAS_H

#include "plot/plot.h"
#include "text.h"

enum { CLI_PLOT_SIDE = 480 }; /* pixels */

/* Index 0 is the horizontal axis. */
typedef struct {
    double low[2], high[2];
} cli_window;

typedef struct {
    cli_window window;
    dpl_text drawing, legend; /* `drawing` is clipped to the window */
    size_t legend_count;
} cli_canvas;
typedef cli_canvas cli_canvas_t[1];

void cli_canvas_init(cli_canvas *canvas, const cli_window *window);
void cli_canvas_clear(cli_canvas *canvas);
DPL_DEFINE_LOCAL(cli_canvas)

/* The place of a coordinate in `drawing`. */
double cli_pixel(const cli_canvas *canvas, int axis, double coordinate);
/* From a palette that colour-blind readers can tell apart. */
const char *cli_colour(size_t index);

/* `style` is a list of SVG attributes. */
void cli_canvas_dot(cli_canvas *canvas, double x, double y, const char *style);

typedef enum { CLI_KEY_DOT, CLI_KEY_LINE, CLI_KEY_AREA } cli_key;
void cli_canvas_legend(cli_canvas *canvas, cli_key key, const char *style, const char *label);

/* Adds the title and the axes, and writes the picture. With `lattice`, ticks are whole numbers. */
DIPOL_MUST_CHECK dipol_status cli_canvas_save(const cli_canvas *canvas, const char *title,
                                              const char *const labels[2], bool lattice,
                                              cli_job *job);

/* Appends the zeros of a polynomial in two variables as SVG path data; nothing if none are in the
 * window. `horizontal` is the variable of that axis. */
DIPOL_MUST_CHECK dipol_status cli_trace_curve(dpl_text *path, const cli_canvas *canvas,
                                              const dipol_poly *poly, size_t horizontal,
                                              dipol_context *context);
/* The same for the outline of where it is positive, or negative, to be filled by the even-odd rule.
 */
DIPOL_MUST_CHECK dipol_status cli_trace_region(dpl_text *path, const cli_canvas *canvas,
                                               const dipol_poly *poly, bool positive,
                                               size_t horizontal, dipol_context *context);

#endif
