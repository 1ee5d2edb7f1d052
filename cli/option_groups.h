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

/* The request that these options make. Those of Buchberger's algorithm imply that algorithm. */
DIPOL_MUST_CHECK dipol_status cli_request(dipol_request **request, cli_job *job);
/* Sets the flag if the option was given. */
void cli_request_flag(dipol_request *request, dipol_request_flag flag, const cli_option *option,
                      const cli_job *job);
/* For `--method separation`, which has no use for the options of other algorithms. */
DIPOL_MUST_CHECK dipol_status cli_request_separation(dipol_request *request,
                                                     const cli_option *method, cli_job *job);

/* "lex", "weighted(1,2) grevlex" or "block(lex:2,grevlex:3)", freed by dpl_free. */
char *cli_order_name(const cli_job *job);

#endif
