/* Pictures, as SVG files that are written atomically. */
#ifndef CLI_PLOT_H
#define CLI_PLOT_H

#include "command.h"

extern const cli_option cli_plot; /* --plot FILE.svg */

extern const cli_option cli_plot_axes, cli_plot_window;
#define CLI_PLOT_OPTIONS &cli_plot, &cli_plot_axes, &cli_plot_window

/* Refuses those options before the work starts, if they do not suit the system. */
DIPOL_MUST_CHECK dipol_status cli_plot_check(cli_job *job);
/* Nothing without --plot. Of infinitely many, `solutions` are the isolated ones or NULL. */
DIPOL_MUST_CHECK dipol_status cli_plot_solutions(cli_job *job, const dipol_solutions *solutions,
                                                 bool infinite);

/* The same for samples, or for the points of an optimum if there is a `value`. It shades the set.
 */
DIPOL_MUST_CHECK dipol_status cli_plot_set(cli_job *job, const dipol_solutions *points,
                                           const dipol_solutions *value, const char *title);

/* A leading monomial in two variables, and which of them are multiplicative for it. */
typedef struct {
    uint32_t exponents[2];
    bool multiplicative[2];
} cli_cone;

/* Draws the staircase of the monomials and their cones into the file that --plot names. `ring` has
 * two variables; `division` is a name such as "Janet". */
DIPOL_MUST_CHECK dipol_status cli_plot_cones(cli_job *job, const dipol_ring *ring,
                                             const char *division, const cli_cone *cones,
                                             size_t count);

#endif
