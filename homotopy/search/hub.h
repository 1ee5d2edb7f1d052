/* A start system, joined to the target by several edges: homotopies that differ in gamma. Each edge
 * pairs the solutions at its two ends, and going out on one and back on another is a monodromy
 * loop. Both systems are real, so an edge also stands for its conjugate. */
#ifndef DPL_HUB_H
#define DPL_HUB_H

#include "fibre.h"
#include "starts.h"

typedef enum { DPL_TARGET, DPL_HUB } dpl_side;

/* A path to follow. */
typedef struct {
    size_t edge, point;
    dpl_side from;
} dpl_trip;

typedef struct {
    dpl_trip *items;
    size_t taken, count, capacity;
} dpl_trips;

typedef struct {
    size_t *partners; /* by the number of a point; see hub.c */
    size_t known, capacity;
    size_t next; /* the points before it have been tried */
} dpl_edge_end;

typedef struct {
    double gamma[2];
    dpl_edge_end ends[2];
} dpl_edge;

typedef struct {
    dpl_start_kind kind;
    dpl_homotopy homotopy;
    uint64_t job;
    dpl_fibre *target, fibre;
    uint32_t *degrees; /* with `total_degree`, these stand for the fibre of the first kind */
    size_t total_degree;
    dpl_edge *edges;
    size_t edge_count, edge_capacity;
    double turn;               /* of the last gamma, between 0 and 1 */
    unsigned barren_edges;     /* added since a point was last found */
    dpl_trips lost[DPL_CARES]; /* by the care to try next */
} dpl_hub;

DIPOL_MUST_CHECK dipol_status dpl_hub_new(dpl_hub **hub, dpl_start_kind kind, unsigned variant,
                                          const dipol_polys *system, dpl_fibre *target,
                                          dpl_random *random, dipol_context *context);
void dpl_hub_free(dpl_hub *hub);
DPL_DEFINE_OWNED(dpl_hub)

void dpl_hub_add_edge(dpl_hub *hub);

/* Takes up to `limit` trips and returns their number: with care 0 those not yet tried, and
 * otherwise those that were lost. */
size_t dpl_hub_take_trips(dpl_trip *trips, size_t limit, dpl_hub *hub, unsigned care);
/* Makes trips that were interrupted available again. */
void dpl_hub_return_trips(dpl_hub *hub, const dpl_trip *trips, size_t count, unsigned care);

/* Follows the trips, adds their ends to the fibres and their operations to `*spent`. */
DIPOL_MUST_CHECK dipol_status dpl_hub_travel(double *spent, dpl_hub *hub, const dpl_trip *trips,
                                             size_t count, unsigned care, dipol_context *context);
/* Adds those of the given points of the target to it again that hold in higher precision. */
DIPOL_MUST_CHECK dipol_status dpl_hub_settle(const dpl_hub *hub, const size_t *points, size_t count,
                                             dipol_context *context);

#endif
