/* What a picture of points shows, and where. */
#ifndef CLI_SCENE_H
#define CLI_SCENE_H

#include "plot/canvas.h"

typedef struct {
    size_t variables[2];
    bool complex_plane, modular, window_given;
    bool curves; /* the system is polynomial in just those two variables */
    cli_window window;
    const dipol_polys *equations;
    const dipol_solutions *solutions; /* may be NULL */
} cli_scene;

/* From the system and the options. */
DIPOL_MUST_CHECK dipol_status cli_scene_plan(cli_scene *s, cli_job *job);
/* Just the window, if --plot-window gives one. */
DIPOL_MUST_CHECK dipol_status cli_scene_read_window(cli_scene *s, cli_job *job);
size_t cli_scene_points(const cli_scene *s);
double cli_scene_coordinate(const cli_scene *s, size_t index, int axis);
/* A window for a box that is to be shown, whose sides may have length 0. */
cli_window cli_window_around(const cli_window *box, double margin);
/* The least box that holds the points, or the origin. */
cli_window cli_scene_box(const cli_scene *s);
/* Fails if floating point cannot resolve the scene's window. */
DIPOL_MUST_CHECK dipol_status cli_scene_check_window(const cli_scene *s, cli_job *job);

/* Draws the zeros of a polynomial, with a legend that ends in its relation to 0. */
DIPOL_MUST_CHECK dipol_status cli_draw_curve(bool *visible, cli_canvas *canvas, const cli_scene *s,
                                             const dipol_poly *poly, dipol_relation relation,
                                             cli_job *job);
/* Shades where the inequalities of the system and of --where hold, and draws their boundaries. If
 * `only` is given, its zeros are marked within that region. */
DIPOL_MUST_CHECK dipol_status cli_draw_inequalities(cli_canvas *canvas, const cli_scene *s,
                                                    const dipol_poly *only, cli_job *job);

#endif
