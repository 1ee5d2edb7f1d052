/* Pictures, as SVG files that are written atomically. */
#ifndef CLI_PLOT_H
#define CLI_PLOT_H

#include "command.h"

extern const cli_option cli_plot; /* --plot FILE.svg */

extern const cli_option cli_plot_axes, cli_plot_window;
#define CLI_PLOT_OPTIONS &cli_plot, &cli_plot_axes, &cli_plot_window

/* Draws the answer, if --plot asks for that. Without an answer it only refuses options that do not
 * suit the system, before the work starts. */
DIPOL_MUST_CHECK dipol_status cli_plot_answer(cli_job *job, const dipol_answer *answer,
                                              const dipol_request *request);
DIPOL_MUST_CHECK dipol_status cli_plot_save(cli_job *job, const char *svg);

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
