#include "cylindrical/cover.h"

void dpl_cover_clear(dpl_cover *cover) {
    for (size_t i = 0; i < cover->count; i++)
        dpl_reason_clear(&cover->items[i].reason);
    dpl_free(cover->items);
    dpl_stack_clear(&cover->stack);
}

static bool is_point(const dpl_stretch *interval) {
    return interval->lower.mark && interval->lower.mark == interval->upper.mark;
}

size_t dpl_stretch_start(const dpl_stretch *interval) {
    if (!interval->lower.mark)
        return 0;
    return interval->lower.mark->position + !(interval->reason.closed || is_point(interval));
}

size_t dpl_stretch_stop(const dpl_stretch *interval, const dpl_cover *cover) {
    if (!interval->upper.mark)
        return dpl_cover_positions(cover);
    return interval->upper.mark->position + (interval->reason.closed || is_point(interval));
}

/* Of two factors with the same root, the one of lower degree has the smaller resultants. */
static void tighten(dpl_stretch_end *end, dpl_mark *mark, dpl_projected *factor, bool upper) {
    size_t v = factor->variable;
    if (!end->mark ||
        (mark == end->mark ? factor->poly->exponents[v] < end->factor->poly->exponents[v]
                           : (mark->position < end->mark->position) == upper))
        *end = (dpl_stretch_end){mark, factor};
}

const dpl_stretch *dpl_cover_add(dpl_cover *cover, size_t position, const dpl_reason *reason) {
    DPL_RESERVE(cover->items, cover->capacity, cover->count + 1);
    dpl_stretch *interval = cover->items + cover->count++;
    *interval = (dpl_stretch){.reason = {.closed = reason->closed, .found = reason->found}};
    dpl_projected_set_unite(&interval->reason.factors, &reason->factors);
    for (size_t i = 0; i < reason->factors.count; i++) {
        const dpl_strand *strand = dpl_stack_strand(&cover->stack, reason->factors.items[i]);
        if (!strand)
            continue;
        size_t below = dpl_strand_roots_below(strand, position + 1);
        size_t above = dpl_strand_roots_below(strand, position);
        if (below)
            tighten(&interval->lower, strand->marks[below - 1], strand->factor, false);
        if (above < strand->count)
            tighten(&interval->upper, strand->marks[above], strand->factor, true);
    }
    return interval;
}

/* The interval that holds a position and reaches furthest, or NULL. */
static const dpl_stretch *furthest(const dpl_cover *cover, size_t position, bool closed_only) {
    const dpl_stretch *best = NULL;
    size_t reach = position;
    for (size_t i = 0; i < cover->count; i++) {
        const dpl_stretch *interval = cover->items + i;
        size_t stop = dpl_stretch_stop(interval, cover);
        if ((interval->reason.closed || !closed_only) && dpl_stretch_start(interval) <= position &&
            stop > reach) {
            best = interval;
            reach = stop;
        }
    }
    return best;
}

static size_t next_gap(const dpl_cover *cover, size_t position, bool closed_only) {
    for (const dpl_stretch *next; (next = furthest(cover, position, closed_only));)
        position = dpl_stretch_stop(next, cover);
    return position;
}

size_t dpl_cover_next_gap(const dpl_cover *cover, size_t position) {
    return next_gap(cover, position, false);
}

typedef struct {
    dpl_projected_set *out;
    const dpl_stack *stack;
    bool degenerate; /* a leading coefficient vanishes, so nothing may be left out */
    dpl_projection *projection;
    dipol_context *context;
} explanation;

static dipol_status keep_apart(dpl_projected *a, dpl_projected *b, const explanation *job) {
    return a && b ? dpl_project_pair(job->out, job->projection, a, b, job->context) : DIPOL_OK;
}

static dipol_status explain_factor(const dpl_strand *strand, const dpl_stretch *interval,
                                   const explanation *job) {
    const dpl_stretch_end *lower = &interval->lower, *upper = &interval->upper;
    bool point = is_point(interval);
    /* On a root of another factor, their resultant alone keeps this one from vanishing. */
    if (!point || job->degenerate || dpl_strand_has_root(strand, lower->mark->position))
        DPL_TRY(dpl_project_one(job->out, job->projection, strand->factor, job->degenerate,
                                job->context));
    if (point || (lower->mark && dpl_strand_roots_below(strand, lower->mark->position + 1)))
        DPL_TRY(keep_apart(lower->factor, strand->factor, job));
    if (upper->mark && dpl_strand_roots_below(strand, upper->mark->position) < strand->count)
        DPL_TRY(keep_apart(upper->factor, strand->factor, job));
    return DIPOL_OK;
}

static dipol_status explain_interval(const dpl_stretch *interval, const explanation *job) {
    const dpl_projected_set *factors = &interval->reason.factors;
    for (size_t i = 0; i < factors->count; i++) {
        const dpl_strand *strand = dpl_stack_strand(job->stack, factors->items[i]);
        if (strand)
            DPL_TRY(explain_factor(strand, interval, job));
        else
            dpl_projected_set_add(job->out, factors->items[i]);
    }
    return keep_apart(interval->lower.factor, interval->upper.factor, job);
}

static bool is_degenerate(const dpl_stretch *interval, const dpl_stack *stack) {
    for (size_t i = 0; i < interval->reason.factors.count; i++) {
        const dpl_strand *strand = dpl_stack_strand(stack, interval->reason.factors.items[i]);
        if (strand && strand->degenerate)
            return true;
    }
    return false;
}

dipol_status dpl_cover_explain(dpl_reason *reason, const dpl_cover *cover, const dpl_stretch *only,
                               dpl_projection *projection, dipol_context *context) {
    size_t positions = dpl_cover_positions(cover), count = 0;
    DPL_SCRATCH const dpl_stretch **chain = DPL_NEW(const dpl_stretch *, positions);
    reason->closed = !only && next_gap(cover, 0, true) == positions;
    if (only)
        chain[count++] = only;
    for (size_t at = 0; !only && at < positions; at = dpl_stretch_stop(chain[count++], cover))
        chain[count] = furthest(cover, at, reason->closed);

    explanation job = {&reason->factors, &cover->stack, false, projection, context};
    for (size_t i = 0; i < count; i++) {
        job.degenerate |= is_degenerate(chain[i], &cover->stack);
        reason->found |= chain[i]->reason.found;
    }
    for (size_t i = 0; i < count; i++) {
        DPL_TRY(explain_interval(chain[i], &job));
        if (i)
            DPL_TRY(keep_apart(chain[i - 1]->upper.factor, chain[i]->lower.factor, &job));
    }
    return DIPOL_OK;
}
