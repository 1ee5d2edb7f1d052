/* What a picture of points shows, and where. */
#ifndef DPL_SCENE_H
#define DPL_SCENE_H

#include "picture/canvas.h"
#include "picture/picture.h"

typedef struct {
    size_t variables[2];
    bool complex_plane, modular, window_given;
    bool curves; /* the system is polynomial in just those two variables */
    dpl_window window;
    const dipol_polys *equations;
    const dipol_solutions *solutions; /* may be NULL */
} dpl_scene;

/* From the system and the options. */
DIPOL_MUST_CHECK dipol_status dpl_scene_plan(dpl_scene *s, const dpl_picture *job);
/* Just the window, if --plot-window gives one. */
DIPOL_MUST_CHECK dipol_status dpl_scene_read_window(dpl_scene *s, const dpl_picture *job);
size_t dpl_scene_points(const dpl_scene *s);
double dpl_scene_coordinate(const dpl_scene *s, size_t index, int axis);
/* A window for a box that is to be shown, whose sides may have length 0. */
dpl_window dpl_window_around(const dpl_window *box, double margin);
/* The least box that holds the points, or the origin. */
dpl_window dpl_scene_box(const dpl_scene *s);
/* Fails if floating point cannot resolve the scene's window. */
DIPOL_MUST_CHECK dipol_status dpl_scene_check_window(const dpl_scene *s, const dpl_picture *job);

/* Draws the zeros of a polynomial, with a legend that ends in its relation to 0. */
DIPOL_MUST_CHECK dipol_status dpl_draw_curve(bool *visible, dpl_canvas *canvas, const dpl_scene *s,
                                             const dipol_poly *poly, dipol_relation relation,
                                             const dpl_picture *job);
/* Shades where the inequalities of the system and of --where hold, and draws their boundaries. If
 * `only` is given, its zeros are marked within that region. */
DIPOL_MUST_CHECK dipol_status dpl_draw_inequalities(dpl_canvas *canvas, const dpl_scene *s,
                                                    const dipol_poly *only, const dpl_picture *job);

#endif
