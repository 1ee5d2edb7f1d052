#include "hub.h"

#include <math.h>

/* What an edge knows of a point. From PAIRED on, the rest is the point at the other end. */
enum { UNTRIED, TRIED, PAIRED };
/* While the longest path of a round ends. */
enum { IDLE_LANES = 4 };

/* Successive multiples of it divide an interval evenly. */
static const double GOLDEN = 0.6180339887498949;

dipol_status dpl_hub_new(dpl_hub **hub, dpl_start_kind kind, unsigned variant,
                         const dipol_polys *system, dpl_fibre *target, dpl_random *random,
                         dipol_context *context) {
    *hub = NULL;
    size_t n = system->count, number = 0;
    DPL_OWNED(dpl_hub) made = DPL_NEW(dpl_hub, 1);
    *made = (dpl_hub){.kind = kind, .target = target, .fibre = {.variables = n}};
    DPL_SCRATCH double *seed = DPL_NEW(double, dpl_point_length(n, false));
    DPL_OWNED(dipol_polys) start = dpl_start_system(seed, kind, system, variant, random);
    DPL_TRY(dpl_program_new_pair(&made->homotopy.pair, system, start, context));
    made->homotopy.constant = kind == DPL_CONSTANTS;
    made->job = dpl_polys_hash(dpl_polys_hash(kind, system), start);
    made->turn = 0.7 + 1e-4 * (double)dpl_random_below(random, 1000);
    dpl_hub_add_edge(made);
    if (kind == DPL_TOTAL_DEGREE) {
        made->total_degree = dpl_total_degree(system);
        made->degrees = DPL_NEW(uint32_t, n);
        for (size_t i = 0; i < n; i++)
            made->degrees[i] = (uint32_t)dipol_poly_degree(system->items[i]);
    } else {
        for (size_t v = 0; v < n; v++)
            seed[2 * n + v] = 1e-9 * fabs(seed[2 * v]);
        (void)dpl_fibre_add(&number, &made->fibre, seed, false);
    }
    *hub = DPL_TAKE(made);
    return DIPOL_OK;
}

void dpl_hub_free(dpl_hub *hub) {
    if (!hub)
        return;
    dpl_program_free(hub->homotopy.pair);
    dpl_fibre_clear(&hub->fibre);
    dpl_free(hub->degrees);
    for (size_t e = 0; e < hub->edge_count; e++) {
        dpl_free(hub->edges[e].ends[DPL_TARGET].partners);
        dpl_free(hub->edges[e].ends[DPL_HUB].partners);
    }
    dpl_free(hub->edges);
    for (unsigned care = 0; care < DPL_CARES; care++)
        dpl_free(hub->lost[care].items);
    dpl_free(hub);
}

/* Gamma keeps away from the real line, where real systems are often singular. */
void dpl_hub_add_edge(dpl_hub *hub) {
    hub->turn = fmod(hub->turn + GOLDEN, 1);
    double angle = M_PI * (0.05 + 0.9 * hub->turn);
    DPL_RESERVE(hub->edges, hub->edge_capacity, hub->edge_count + 1);
    hub->edges[hub->edge_count++] = (dpl_edge){.gamma = {cos(angle), sin(angle)}};
    hub->barren_edges++;
}

static dpl_fibre *fibre_at(dpl_hub *hub, dpl_side side) {
    return side == DPL_HUB ? &hub->fibre : hub->target;
}

static size_t *partner_of(dpl_hub *hub, dpl_trip trip) {
    dpl_edge_end *end = &hub->edges[trip.edge].ends[trip.from];
    DPL_RESERVE(end->partners, end->capacity, trip.point + 1);
    while (end->known <= trip.point)
        end->partners[end->known++] = UNTRIED;
    return &end->partners[trip.point];
}

static size_t take_untried(dpl_trip *trips, size_t limit, dpl_hub *hub, size_t edge,
                           dpl_side from) {
    size_t count = 0, *next = &hub->edges[edge].ends[from].next;
    const dpl_fibre *fibre = fibre_at(hub, from);
    for (; count < limit && *next < (hub->degrees ? hub->total_degree : 2 * fibre->count);
         ++*next) {
        dpl_trip trip = {edge, *next, from};
        if (hub->degrees || (dpl_fibre_has(fibre, *next) && *partner_of(hub, trip) == UNTRIED))
            trips[count++] = trip;
    }
    return count;
}

/* The more points an edge has paired, the likelier it is that a further trip on it finds a new one,
 * so the oldest edges come first. A round goes one way on an edge, or it might do a trip twice. */
size_t dpl_hub_take_trips(dpl_trip *trips, size_t limit, dpl_hub *hub, unsigned care) {
    size_t count = 0;
    for (dpl_trips *lost = &hub->lost[care]; count < limit && lost->taken < lost->count;) {
        dpl_trip trip = lost->items[lost->taken++];
        if (hub->degrees || *partner_of(hub, trip) < PAIRED)
            trips[count++] = trip;
    }
    for (size_t e = 0; care == 0 && e < hub->edge_count; e++) {
        size_t inward = take_untried(trips + count, limit - count, hub, e, DPL_HUB);
        count += inward || hub->degrees
                     ? inward
                     : take_untried(trips + count, limit - count, hub, e, DPL_TARGET);
    }
    return count;
}

static void lose(dpl_hub *hub, dpl_trip trip, unsigned next_care) {
    if (!hub->degrees)
        *partner_of(hub, trip) = TRIED;
    if (next_care >= DPL_CARES)
        return;
    dpl_trips *lost = &hub->lost[next_care];
    DPL_RESERVE(lost->items, lost->capacity, lost->count + 1);
    lost->items[lost->count++] = trip;
}

void dpl_hub_return_trips(dpl_hub *hub, const dpl_trip *trips, size_t count, unsigned care) {
    for (size_t p = 0; p < count; p++) {
        size_t *next = &hub->edges[trips[p].edge].ends[trips[p].from].next;
        if (care)
            lose(hub, trips[p], care);
        else
            *next = DPL_MIN(*next, trips[p].point);
    }
}

/* Of two paths that meet, one has jumped from its course, so both are followed again. */
static void arrive(dpl_hub *hub, dpl_trip trip, const double *end, unsigned care) {
    dpl_trip back = {trip.edge, 0, trip.from == DPL_HUB ? DPL_TARGET : DPL_HUB};
    if (dpl_fibre_add(&back.point, fibre_at(hub, back.from), end, dpl_cares[care].precise))
        hub->barren_edges = 0;
    size_t *partner = partner_of(hub, back), rival = *partner;
    if (rival >= PAIRED && rival != PAIRED + trip.point) {
        *partner = TRIED;
        lose(hub, trip, care + 1);
        lose(hub, (dpl_trip){trip.edge, rival - PAIRED, trip.from}, care + 1);
        return;
    }
    *partner = PAIRED + trip.point;
    if (!hub->degrees)
        *partner_of(hub, trip) = PAIRED + back.point;
}

static void clear_round(dpl_round *round) {
    dpl_free(round->paths);
    dpl_free(round->records);
}

static dipol_status allocate_round(dpl_round *round, const dpl_hub *hub, size_t count,
                                   unsigned care, dipol_context *context) {
    size_t length =
        DPL_RECORD_POINT + dpl_point_length(hub->fibre.variables, dpl_cares[care].precise);
    DPL_TRY(dpl_poll_allocation(context, count * length * sizeof(double)));
    *round = (dpl_round){&hub->homotopy,
                         &dpl_cares[care],
                         DPL_NEW(dpl_path, count),
                         DPL_NEW(double, count *length),
                         count,
                         length};
    return DIPOL_OK;
}

static void plan_trip(const dpl_round *round, size_t p, dpl_hub *hub, dpl_trip trip) {
    const double *gamma = hub->edges[trip.edge].gamma;
    round->paths[p] = (dpl_path){{gamma[0], gamma[1]}, trip.from == DPL_HUB, trip.from != DPL_HUB};
    double *start = dpl_round_record(round, p) + DPL_RECORD_POINT;
    if (hub->degrees)
        dpl_total_degree_point(start, hub->degrees, hub->fibre.variables, trip.point);
    else
        dpl_fibre_get(start, round->care->precise, fibre_at(hub, trip.from), trip.point);
}

/* A path that doubles have twice followed without an end can gain only from the greatest care. */
static unsigned care_after(dpl_outcome outcome, unsigned care) {
    unsigned least = 0;
    if (outcome == DPL_BLURRED)
        least = DPL_FIRST_PRECISE_CARE;
    if (outcome == DPL_ENDLESS && care)
        least = DPL_CARES - 1;
    return DPL_MAX(care + 1, least);
}

dipol_status dpl_hub_travel(double *spent, dpl_hub *hub, const dpl_trip *trips, size_t count,
                            unsigned care, dipol_context *context) {
    DPL_CLEANUP(clear_round) dpl_round round = {0};
    DPL_TRY(allocate_round(&round, hub, count, care, context));
    for (size_t p = 0; p < count; p++)
        plan_trip(&round, p, hub, trips[p]);
    DPL_TRY(dpl_round_track(&round, hub->job, context));
    double steps = 0, longest = 0;
    for (size_t p = 0; p < count; p++) {
        const double *record = dpl_round_record(&round, p);
        steps += record[DPL_RECORD_STEPS];
        longest = fmax(longest, record[DPL_RECORD_STEPS]);
        if (record[DPL_RECORD_OUTCOME] == DPL_ARRIVED)
            arrive(hub, trips[p], record + DPL_RECORD_POINT, care);
        else
            lose(hub, trips[p], care_after((dpl_outcome)record[DPL_RECORD_OUTCOME], care));
    }
    dpl_count(context, round.care->precise ? "precise_path_steps" : "path_steps", (uint64_t)steps);
    *spent += (steps + IDLE_LANES * longest) * dpl_step_cost(hub->homotopy.pair, round.care);
    return DIPOL_OK;
}

dipol_status dpl_hub_settle(const dpl_hub *hub, const size_t *points, size_t count,
                            dipol_context *context) {
    DPL_CLEANUP(clear_round) dpl_round round = {0};
    DPL_TRY(allocate_round(&round, hub, count, DPL_FIRST_PRECISE_CARE, context));
    for (size_t p = 0; p < count; p++) {
        round.paths[p] = (dpl_path){.gamma = {1, 0}};
        dpl_fibre_get(dpl_round_record(&round, p) + DPL_RECORD_POINT, true, hub->target, points[p]);
    }
    DPL_TRY(dpl_round_track(&round, hub->job, context));
    for (size_t p = 0, number = 0; p < count; p++) {
        const double *record = dpl_round_record(&round, p);
        if (record[DPL_RECORD_OUTCOME] == DPL_ARRIVED)
            (void)dpl_fibre_add(&number, hub->target, record + DPL_RECORD_POINT, true);
    }
    return DIPOL_OK;
}
