/* Which paths a search follows next. Each tactic has a price, in counted operations, and the
 * cheapest gets the next round. A price rises with the effort that finds nothing, so a tactic keeps
 * its turn while it yields, and after that all share the effort. */
#include "state.h"

#include <math.h>

enum { USUAL_STEPS = 25, WIDEST_VECTOR = 8, MOST_VARIANTS = 24, MOST_EDGES = 48 };
enum { SMALLEST_ROUND = 32, LARGEST_ROUND = 16384 };

/* In paths: what a new point is worth, and what one to infinity costs. */
static const double POINT_WORTH = 8, DIVERGENT_COST = 3;
/* The price of a tactic that has wasted nothing, in paths for each wanted solution. */
static const double FEES[DPL_TACTICS] = {0, 3, 5, 4, 4.5, 8};

static unsigned care_of(unsigned tactic) {
    return tactic < DPL_START_KINDS ? 0 : tactic - DPL_START_KINDS + 1;
}

static double path_cost(const dipol_search *search) {
    return USUAL_STEPS * dpl_step_cost(search->program, &dpl_cares[0]);
}

static size_t total_degree_left(const dipol_search *search) {
    const dpl_hub *hub = search->latest[DPL_TOTAL_DEGREE];
    return search->total_degree - (hub ? hub->edges[0].ends[DPL_HUB].next : 0);
}

/* In paths, to the end. */
static double total_degree_price(const dipol_search *search, size_t wanted) {
    double left = (double)total_degree_left(search);
    double finite = (double)wanted / (double)search->total_degree;
    return left > 0 ? left * (finite + DIVERGENT_COST * (1 - finite)) : HUGE_VAL;
}

static size_t lost_at(const dpl_hub *hub, unsigned care) {
    return hub->lost[care].count - hub->lost[care].taken;
}

/* A lost path is often lost again, after a good part of the steps that it may take. Following one
 * takes as long as following one in each lane. */
static double retry_cost(const dipol_search *search, unsigned care, size_t paths) {
    return (double)(paths + WIDEST_VECTOR) * dpl_cares[care].steps / 8 *
           dpl_step_cost(search->program, &dpl_cares[care]);
}

/* Once every path of total degree has been tried, the missing points lie on those that were lost.
 * Tells whether they are few enough for the chances to be good. */
static bool lost_are_promising(const dipol_search *search, unsigned care, size_t wanted) {
    dpl_hub *hub = search->latest[DPL_TOTAL_DEGREE];
    return hub && !total_degree_left(search) && lost_at(hub, care) &&
           lost_at(hub, care) <= 4 * (wanted - search->held_count) + WIDEST_VECTOR;
}

static double price_of(unsigned tactic, const dipol_search *search, size_t wanted) {
    if (tactic == DPL_TOTAL_DEGREE)
        return total_degree_price(search, wanted);
    double fee = FEES[tactic] * (double)DPL_MAX(wanted, (size_t)SMALLEST_ROUND);
    unsigned care = care_of(tactic);
    size_t lost = 0;
    for (size_t h = 0; h < search->hub_count; h++)
        lost += lost_at(search->hubs[h], care);
    if (care && (!lost || retry_cost(search, care, 0) > search->granted))
        return HUGE_VAL;
    if (lost_are_promising(search, care, wanted))
        fee = 0;
    /* Lost paths that could be all that is missing cost no more than following them. */
    if (care && search->held_count + 2 * lost >= wanted && total_degree_price(search, wanted) > fee)
        fee = fmin(fee, retry_cost(search, care, lost) / path_cost(search));
    return fee + search->wasted[tactic] / path_cost(search);
}

/* DPL_TACTICS if none is left. */
static unsigned cheapest_tactic(const dipol_search *search, size_t wanted) {
    unsigned cheapest = DPL_TACTICS;
    double least = HUGE_VAL;
    for (unsigned tactic = 0; tactic < DPL_TACTICS; tactic++) {
        double price = price_of(tactic, search, wanted);
        if (price < least) {
            least = price;
            cheapest = tactic;
        }
    }
    return cheapest;
}

static dipol_status add_hub(dipol_search *search, dpl_start_kind kind, dipol_context *context) {
    dpl_hub *hub = NULL;
    DPL_TRY(dpl_hub_new(&hub, kind, search->variants[kind], search->system, &search->target,
                        &search->random, context));
    DPL_RESERVE(search->hubs, search->hub_capacity, search->hub_count + 1);
    search->hubs[search->hub_count++] = search->latest[kind] = hub;
    search->variants[kind]++;
    return DIPOL_OK;
}

/* A small orbit may be closed under a loop by chance, and further loops cost little there. */
static bool is_spent(const dpl_hub *hub, size_t wanted) {
    unsigned patience = 4 * hub->fibre.count < wanted || wanted < SMALLEST_ROUND ? 4 : 1;
    return hub->barren_edges >= patience || hub->edge_count >= MOST_EDGES;
}

/* For a tactic that has run out of trips. */
static dipol_status widen(dipol_search *search, dpl_start_kind kind, size_t wanted,
                          dipol_context *context) {
    dpl_hub *hub = search->latest[kind];
    if (hub && !is_spent(hub, wanted))
        dpl_hub_add_edge(hub);
    else if (search->variants[kind] < MOST_VARIANTS)
        return add_hub(search, kind, context);
    else
        search->wasted[kind] = HUGE_VAL;
    return DIPOL_OK;
}

/* The fewer paths a hub has lost, the fewer of them lead to infinity. */
static dpl_hub *hub_for(unsigned tactic, const dipol_search *search, size_t wanted) {
    unsigned care = care_of(tactic);
    if (lost_are_promising(search, care, wanted))
        return search->latest[DPL_TOTAL_DEGREE];
    dpl_hub *best = care ? NULL : search->latest[tactic];
    for (size_t h = 0; care && h < search->hub_count; h++) {
        dpl_hub *hub = search->hubs[h];
        if (lost_at(hub, care) && (!best || hub->lost[care].count < best->lost[care].count))
            best = hub;
    }
    return best;
}

/* Small rounds waste fewer paths, and large ones fewer lanes. The size must not depend on the
 * threads or ranks, or the points and the saved rounds would. */
static size_t round_size(unsigned tactic, size_t wanted) {
    if (dpl_cares[care_of(tactic)].precise)
        return DPL_MIN(wanted / 64, (size_t)LARGEST_ROUND) + SMALLEST_ROUND / 2;
    size_t size = wanted / (tactic == DPL_TOTAL_DEGREE ? 8 : 12);
    return DPL_MIN(DPL_MAX(size, (size_t)SMALLEST_ROUND), (size_t)LARGEST_ROUND);
}

static void list_new_points(dipol_search *search) {
    for (size_t number = 2 * search->listed; number < 2 * search->target.count; number++)
        if (dpl_fibre_has(&search->target, number)) {
            DPL_RESERVE(search->held, search->held_capacity, search->held_count + 1);
            search->held[search->held_count++] = number;
        }
    search->listed = search->target.count;
}

static dipol_status play_round(double *effort, dipol_search *search, unsigned tactic, size_t wanted,
                               dipol_context *context) {
    unsigned care = care_of(tactic);
    double affordable = SMALLEST_ROUND + *effort / path_cost(search);
    size_t limit = (size_t)fmin((double)round_size(tactic, wanted), affordable);
    size_t held = search->held_count;
    DPL_SCRATCH dpl_trip *trips = DPL_NEW(dpl_trip, limit);
    dpl_hub *hub = hub_for(tactic, search, wanted);
    size_t count = hub ? dpl_hub_take_trips(trips, limit, hub, care) : 0;
    if (!count)
        return care ? DIPOL_OK : widen(search, (dpl_start_kind)tactic, wanted, context);
    double cost = 0;
    dipol_status status = dpl_hub_travel(&cost, hub, trips, count, care, context);
    if (status != DIPOL_OK) {
        dpl_hub_return_trips(hub, trips, count, care);
        return status;
    }
    list_new_points(search);
    double worth = POINT_WORTH * USUAL_STEPS * dpl_step_cost(search->program, &dpl_cares[care]) *
                   (double)(search->held_count - held);
    search->wasted[tactic] = fmax(search->wasted[tactic] + cost - worth, 0);
    *effort -= cost;
    return DIPOL_OK;
}

dipol_status dipol_search_run(dipol_search *search, size_t wanted, double effort,
                              dipol_context *context) {
    wanted = DPL_MIN(wanted, search->total_degree);
    search->granted += effort > 0 ? effort : 0;
    dpl_phase(context, "solutions_found");
    if (search->dropped_count) {
        DPL_TRY(dpl_hub_settle(search->hubs[0], search->dropped, search->dropped_count, context));
        search->dropped_count = 0;
        list_new_points(search);
    }
    for (;;) {
        dpl_progress(context, search->held_count, wanted);
        DPL_TRY(dpl_poll(context));
        if (search->held_count >= wanted || !(effort > 0))
            return DIPOL_OK;
        unsigned tactic = cheapest_tactic(search, wanted);
        if (tactic == DPL_TACTICS)
            return DIPOL_OK;
        DPL_TRY(play_round(&effort, search, tactic, wanted, context));
    }
}

double dipol_search_cost(const dipol_search *search, size_t wanted) {
    double solutions = (double)DPL_MIN(wanted, search->total_degree);
    double direct = solutions + DIVERGENT_COST * ((double)search->total_degree - solutions);
    return path_cost(search) * (SMALLEST_ROUND + fmin(direct, FEES[DPL_COEFFICIENTS] * solutions));
}
