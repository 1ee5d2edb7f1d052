/* Saved pieces of work. docs/checkpoints.md gives the format. */
#ifndef DPL_CHECKPOINT_H
#define DPL_CHECKPOINT_H

#include "poly.h"

typedef struct {
    const char *kind; /* "system", "batch", "paths" or "result" */
    uint64_t job, index;
} dpl_piece;

/* Whether the piece is there and whole, with `size` bytes unless that is 0. A damaged one gets a
 * warning. The caller frees `*bytes`. */
bool dpl_checkpoint_load(void **bytes, size_t *size, dpl_piece piece, dipol_context *context);

/* The piece appears whole or not at all. */
DIPOL_MUST_CHECK dipol_status dpl_checkpoint_save(dpl_piece piece, const void *bytes, size_t size,
                                                  dipol_context *context);

/* A hash of the text of the polynomials, their names and their characteristic. It is part of the
 * format, so it never changes. */
uint64_t dpl_checkpoint_fingerprint(const dipol_polys *system);

/* Turns words between the machine's byte order and that of the files. */
void dpl_checkpoint_order_words(uint32_t *words, size_t count);
void dpl_checkpoint_order_doubles(double *values, size_t count);

#endif
