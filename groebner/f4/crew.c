/* The forward passes of many blocks. Each thread leads one pass after another, and when none is
 * left it joins those that others lead. */
#include "forward.h"

/* The columns between two looks at the others: with some, and when alone. */
enum { STRIDE = 32, LONE_STRIDE = 256, ROWS_OF_STRIDE = STRIDE * (1 + DPL_BAND_ROWS) };

typedef struct {
    _Alignas(64) atomic_size_t horizon; /* it may still change its sums from there on */
    void *sums;
} member;

/* The pass that one thread leads, as its first member. */
typedef struct {
    member members[DPL_LARGEST_CREW];
    _Alignas(64) atomic_bool open; /* the pass can be joined */
    atomic_size_t guests;          /* they come only to the leader's last pass */
    _Alignas(64) atomic_bool in_turn;
    /* The rest belongs to the thread that has the turn. */
    _Alignas(64) dpl_forward pass;
    size_t size;
    size_t pace; /* the columns of a turn, lately */
} crew;

typedef struct {
    dpl_row_block *blocks;
    const dpl_sweep *sweep;
    const uint32_t *targets;
    size_t count, lanes, pass_count, threads, largest_crew;
    crew *crews;
    dpl_backlog *backlogs;
    dipol_context *context;
    atomic_size_t claimed, started;
} schedule;

static bool wait_for_turn(crew *self, dpl_patience *patience) {
    while (self->in_turn || atomic_exchange(&self->in_turn, true))
        if (!dpl_wait_a_moment(patience))
            return false;
    return true;
}

/* Advances until the member has put off its share, or meets a horizon. */
static void take_turn(crew *self, member *own, dpl_backlog *backlog) {
    dpl_forward *pass = &self->pass;
    size_t start = pass->column, room = DPL_BACKLOG_ROWS - ROWS_OF_STRIDE;
    uint64_t share = dpl_sweep_share(pass->sweep);
    pass->sums = own->sums;
    pass->backlog = backlog;
    own->horizon = backlog->horizon =
        DPL_MIN(start + (self->size + 1) * self->pace + STRIDE, pass->sweep->matrix->width);
    while (backlog->work < share && backlog->row_count <= room) {
        size_t end = pass->column + STRIDE;
        for (size_t m = 0; m < self->size; m++) {
            size_t horizon = self->members[m].horizon;
            end = DPL_MIN(end, horizon);
        }
        if (end == pass->column)
            break;
        for (size_t m = 0; m < self->size; m++)
            if (&self->members[m] != own)
                pass->field->kernels->move(own->sums, self->members[m].sums, pass->column, end,
                                           pass->field);
        dpl_forward_advance(pass, end);
    }
    if (pass->column > start) {
        uint64_t filled = DPL_MAX(backlog->work, share * backlog->row_count / room);
        size_t pace = (pass->column - start) * share / DPL_MAX(filled, share / 4 + 1);
        self->pace = (3 * self->pace + pace) / 4;
    }
}

/* The caller has the turn, and leaves without it when the last column is settled. */
static bool serve(crew *self, member *own, dpl_backlog *backlog, dpl_patience *patience) {
    const dpl_band_field *field = self->pass.field;
    backlog->part_count = backlog->row_count = backlog->work = 0;
    do {
        size_t start = self->pass.column;
        take_turn(self, own, backlog);
        bool blocked = self->pass.column == start;
        bool settled = self->pass.column == self->pass.sweep->matrix->width;
        self->in_turn = false;
        dpl_backlog_apply(own->sums, backlog, field);
        own->horizon = SIZE_MAX;
        if (settled)
            return true;
        if (blocked && !dpl_wait_a_moment(patience))
            return false;
    } while (wait_for_turn(self, patience));
    return false;
}

static bool lead(schedule *all, size_t index, size_t thread, dpl_patience *patience) {
    crew *self = &all->crews[thread];
    const dpl_matrix *matrix = all->sweep->matrix;
    size_t first = index * all->lanes;
    dpl_forward *pass = &self->pass;
    dpl_forward_start(pass, all->blocks + first / all->sweep->field->lanes, all->sweep,
                      all->targets + first, DPL_MIN(all->count - first, all->lanes),
                      &matrix->f4->spaces[thread]);
    self->members->sums = pass->sums;
    self->members->horizon = SIZE_MAX;
    self->size = 1;
    self->pace = STRIDE;
    self->in_turn = true;
    self->open = true;
    all->started++;
    while (pass->column < matrix->width && !self->guests)
        dpl_forward_advance(pass, DPL_MIN(pass->column + LONE_STRIDE, matrix->width));
    if (pass->column == matrix->width)
        self->in_turn = false;
    else if (!serve(self, self->members, &all->backlogs[thread], patience))
        return false;
    self->open = false;
    dpl_forward_finish(pass);
    return true;
}

static bool join(const schedule *all, crew *host, size_t thread, dpl_patience *patience) {
    const dpl_matrix *matrix = all->sweep->matrix;
    if (!host->open || host->guests + 1 >= all->largest_crew)
        return true;
    void *sums = dpl_workspace_sums(&matrix->f4->spaces[thread], matrix->width, host->pass.field);
    if (++host->guests >= all->largest_crew)
        return true;
    if (!wait_for_turn(host, patience))
        return false;
    member *own = &host->members[host->size++];
    own->sums = sums;
    return serve(host, own, &all->backlogs[thread], patience);
}

static void work(size_t thread, DPL_UNUSED int worker, void *data) {
    schedule *all = data;
    dpl_patience patience = {all->context, 0};
    /* The later blocks reach more reducers, so they start first. */
    for (size_t claim; (claim = all->claimed++) < all->pass_count;)
        if (!lead(all, all->pass_count - 1 - claim, thread, &patience) ||
            dpl_should_stop(all->context))
            return;
    while (all->largest_crew > 1 && all->started < all->pass_count)
        if (!dpl_wait_a_moment(&patience))
            return;
    for (size_t t = 1; t < all->threads && all->largest_crew > 1; t++)
        if (!join(all, &all->crews[(thread + t) % all->threads], thread, &patience))
            return;
}

dipol_status dpl_sweep_reduce(dpl_row_block *blocks, const dpl_sweep *sweep,
                              const uint32_t *targets, size_t count, dipol_context *context) {
    const dpl_band_field *field = sweep->field;
    size_t threads = dpl_f4_threads(sweep->matrix->entries, context);
    bool twins = field->twins && !sweep->matrix->f4->trace && count > threads * field->lanes;
    size_t lanes = twins ? field->twins->lanes : field->lanes;
    /* In a sparse matrix the members would mostly wait for their turn. */
    bool dense = sweep->work > 4 * (uint64_t)DPL_ROW_COST * sweep->row_count;
    schedule all = {.blocks = blocks,
                    .sweep = sweep,
                    .targets = targets,
                    .count = count,
                    .lanes = lanes,
                    .pass_count = (count + lanes - 1) / lanes,
                    .largest_crew = dense ? dpl_crew_size(sweep->work, context) : 1,
                    .context = context};
    all.threads = DPL_MIN(threads, all.pass_count * all.largest_crew);
    all.crews = dpl_alloc_aligned(all.threads, sizeof *all.crews);
    if (all.largest_crew > 1)
        all.backlogs = dpl_alloc_aligned_raw(all.threads, sizeof *all.backlogs);
    dipol_status status = dpl_parallel(all.threads, work, &all, context);
    for (size_t t = 0; t < all.threads; t++)
        dpl_forward_clear(&all.crews[t].pass);
    dpl_free_aligned(all.crews);
    dpl_free_aligned(all.backlogs);
    return status;
}
