/* Several processes under mpirun. All carry out the same command and share its batches of primes;
 * the first, the leader, alone reads the input and reports. Without MPI there is only a leader. */
#ifndef CLI_CLUSTER_H
#define CLI_CLUSTER_H

#include "text.h"

void cli_cluster_start(void);
bool cli_cluster_leads(void);

/* Fails in all processes unless they have the same command line. */
dipol_status cli_cluster_compare_words(int count, char **words, dipol_context *context);

/* Lets the context share its batches, once its threads are set. */
void cli_cluster_attach(dipol_context *context);

/* Gives every process the leader's text and the status of reading it from `path`. Fails in all if
 * another process finds a different text there. */
dipol_status cli_cluster_share_text(dpl_text *text, const char *path, dipol_status status,
                                    dipol_context *context);

/* Waits for the others, and returns whether this process should report its failure: a failure that
 * they all have is reported once. */
bool cli_cluster_meet(bool failed);

/* Ends MPI. Report first: once one process has left with a failure, the launcher kills the rest. */
void cli_cluster_finish(void);

#endif
