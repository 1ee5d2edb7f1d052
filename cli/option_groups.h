/* Options that several commands share, and what they lead to. */
#ifndef CLI_OPTION_GROUPS_H
#define CLI_OPTION_GROUPS_H

#include "command.h"

extern const cli_option cli_order, cli_weights, cli_blocks, cli_optimise_order;
#define CLI_RING_OPTIONS &cli_order, &cli_weights, &cli_blocks, &cli_optimise_order

/* A command with an --algorithm of its own lists only the others. */
extern const cli_option cli_algorithm, cli_strategy, cli_criteria, cli_mode, cli_certify;
#define CLI_BUCHBERGER_OPTIONS &cli_strategy, &cli_criteria, &cli_mode
#define CLI_GROEBNER_OPTIONS &cli_algorithm, CLI_BUCHBERGER_OPTIONS, &cli_certify

/* The frame carries it out. */
extern const cli_option cli_checkpoint;

/* The ideal of the input: its equations, with the zeros of any denominators removed by saturation,
 * in the ring that the ring options ask for (grevlex if the command has none). */
DIPOL_MUST_CHECK dipol_status cli_generators(dipol_polys **generators, cli_job *job);
/* The same for any system, but always in the system's own ring. */
DIPOL_MUST_CHECK dipol_status cli_ideal_of(dipol_polys **generators, const dipol_system *system,
                                           cli_job *job);

/* The ring that cli_generators uses. */
DIPOL_MUST_CHECK dipol_status cli_ring(dipol_ring **ring, cli_job *job);
/* What the system's reduced basis in the generators' ring assumes of the parameters; NULL if there
 * are none. */
DIPOL_MUST_CHECK dipol_status cli_conditions(dipol_polys **conditions,
                                             const dipol_polys *generators,
                                             const dipol_groebner_options *options, cli_job *job);

/* "lex", "weighted(1,2) grevlex" or "block(lex:2,grevlex:3)", freed by dpl_free. */
char *cli_order_name(const cli_job *job);

/* What the Gröbner options ask for. Those of Buchberger's algorithm imply that algorithm. */
DIPOL_MUST_CHECK dipol_status cli_groebner_options(dipol_groebner_options **options, cli_job *job);

#endif
