/* The inside of a search. */
#ifndef DPL_SEARCH_STATE_H
#define DPL_SEARCH_STATE_H

#include "hub.h"
#include "search.h"

/* A way to spend effort: new trips from a kind of start, or lost trips with more care. */
enum { DPL_TACTICS = DPL_START_KINDS + DPL_CARES - 1 };

struct dipol_search {
    dipol_polys *system; /* scaled */
    slong *exponents;
    dpl_program *program;
    size_t total_degree;
    dpl_random random;

    dpl_fibre target;
    size_t *held; /* the numbers of the points that the caller sees */
    size_t held_count, held_capacity;
    size_t listed;   /* kept points of the target that have been added to `held` */
    size_t *dropped; /* points to look at again */
    size_t dropped_count, dropped_capacity;

    dpl_hub **hubs;
    size_t hub_count, hub_capacity;
    dpl_hub *latest[DPL_START_KINDS];
    unsigned variants[DPL_START_KINDS]; /* how many hubs of each kind there are */
    double granted;                     /* the effort of all runs */
    double wasted[DPL_TACTICS];         /* operations beyond what the points found were worth */
};

#endif
