/* The inside of a request. */
#ifndef DPL_REQUEST_H
#define DPL_REQUEST_H

#include "groebner_options.h"
#include "solver.h"

typedef struct {
    char **items;
    size_t count, capacity;
} dpl_strings;

struct dipol_request {
    dipol_solve_options *solve;
    dipol_groebner_options *groebner;
    dipol_involutive_options *involutive;
    dipol_real_options *real;
    uint64_t flags;
    dipol_order order;
    dipol_ring *ring; /* NULL unless it replaces `order` */
    dpl_strings where, dropped;
    const dipol_system *operand;
    size_t most_sets;
    dipol_decomposition decomposition;
    dipol_early_callback *early;
    void *early_data;
};

DPL_DEFINE_OWNED(dipol_request)

static inline bool dpl_request_has(const dipol_request *request, dipol_request_flag flag) {
    return (request->flags >> flag) & 1;
}

#endif
