/* The pass that multiplies rows by a vector, from the last row to the first.
 *
 * A crew cuts the rows into panels. A member multiplies its panel by the columns that are final,
 * and by the few others once the panels after it are done. Panels differ in cost, so it begins
 * another rather than wait for that. */
#include "sweep.h"

enum { AHEAD = 3, SHORT_BAND = 48, LONGEST_PANEL = 2048, BEGUN_PANELS = 4 };

/* Each counter has a line of the cache to itself, since threads poll one and read the rest. */
typedef struct {
    _Alignas(64) atomic_size_t count;
} shared_count;

typedef struct {
    shared_count unclaimed, unfinished; /* these are the first so many rows */
    const dpl_sweep *sweep;
    const dpl_lanes *vector;
    dpl_lanes *out; /* the product of row r is out[r], or if that is the vector its first column */
    dpl_pass pass;
} product;

/* The places of a row's piece before `to`, which have to wait. */
typedef struct {
    uint32_t row, to;
} near_part;

typedef struct {
    size_t first, end; /* its rows */
    size_t count;
    near_part left[LONGEST_PANEL];
} panel;

/* A short row is over before the processor sees what it will need. */
static inline void fetch_ahead(const dpl_sweep *sweep, size_t row, const dpl_lanes *vector) {
    const dpl_sweep_band *far = &sweep->bands[sweep->rows[row - 2 * (size_t)AHEAD].band];
    const dpl_sweep_band *near = &sweep->bands[sweep->rows[row - AHEAD].band];
    __builtin_prefetch(far->columns);
    __builtin_prefetch(far->columns + DPL_LANES * (far->to > DPL_LANES));
    for (size_t i = near->from; near->to <= SHORT_BAND && i < near->to; i++)
        __builtin_prefetch(vector + near->columns[i]);
}

static inline bool is_head(const dpl_sweep *sweep, size_t r) {
    return sweep->rows[r].rank + 1 < sweep->bands[sweep->rows[r].band].count;
}

/* The piece of a row is its head, or for the last row of a band that band. */
static inline void find_piece(dpl_band *piece, const product *self, size_t r) {
    const dpl_sweep *sweep = self->sweep;
    const dpl_sweep_row *row = &sweep->rows[r];
    const dpl_sweep_band *band = &sweep->bands[row->band];
    bool in_place = self->out == self->vector, head = is_head(sweep, r);
    dpl_band_start(piece, band->columns, head ? row->first : band->from,
                   head ? band->from : band->to);
    for (size_t m = 0; !head && m < row->rank; m++) {
        size_t member = sweep->members[band->members + m];
        dpl_band_push(piece, sweep->rows[member].entries,
                      &self->out[in_place ? sweep->rows[member].start : member]);
    }
    dpl_band_push(piece, row->entries, &self->out[in_place ? row->start : r]);
}

static inline void apply(const product *self, const dpl_band *piece) {
    if (piece->from < piece->to)
        self->pass.field->kernels->gather(piece, self->vector, self->pass.field);
}

/* Multiplies the rows from `first` up to `end` by the columns from `final` on, where all rows that
 * start there are done. Lists what is left, and returns how much that is. */
static size_t multiply_far(near_part *left, const product *self, size_t first, size_t end,
                           size_t final) {
    const dpl_sweep *sweep = self->sweep;
    bool in_place = self->out == self->vector;
    size_t count = 0;
    dpl_band piece;
    for (size_t r = end; r-- > first;) {
        if (r >= 2 * (size_t)AHEAD)
            fetch_ahead(sweep, r, self->vector);
        find_piece(&piece, self, r);
        bool head = is_head(sweep, r);
        for (size_t m = 0; in_place && !head && m < piece.count; m++)
            *piece.lanes[m] = (dpl_lanes){0};
        size_t far = piece.from;
        if (head && sweep->bands[sweep->rows[r].band].last < final)
            far = piece.to; /* its band may be adding to the same product */
        else if (in_place && final)
            far = dpl_band_place_of(&piece, final);
        if (far > piece.from)
            left[count++] = (near_part){(uint32_t)r, (uint32_t)far};
        piece.from = far;
        apply(self, &piece);
    }
    return count;
}

static void multiply_near(const product *self, const near_part *parts, size_t count) {
    dpl_band piece;
    for (size_t p = 0; p < count; p++) {
        find_piece(&piece, self, parts[p].row);
        piece.to = parts[p].to;
        apply(self, &piece);
    }
}

/* The first row of the panel that ends at `end`. */
static size_t panel_start(const dpl_sweep *sweep, size_t end) {
    size_t first = end;
    for (uint64_t work = 0;
         first && end - first < LONGEST_PANEL && work < dpl_sweep_share(sweep);) {
        const dpl_sweep_row *row = &sweep->rows[--first];
        const dpl_sweep_band *band = &sweep->bands[row->band];
        work += 8 * (uint64_t)DPL_ROW_COST +
                (is_head(sweep, first) ? 4 * (uint64_t)(band->from - row->first)
                                       : (uint64_t)(band->to - band->from) * (band->count + 3));
    }
    return first;
}

/* False if no rows are left. */
static bool begin_panel(panel *next, product *self) {
    size_t end = self->unclaimed.count;
    do {
        if (!end)
            return false;
        next->first = panel_start(self->sweep, next->end = end);
    } while (!atomic_compare_exchange_strong(&self->unclaimed.count, &end, next->first));
    size_t final = self->sweep->rows[self->unfinished.count - 1].start + (size_t)1;
    next->count = multiply_far(next->left, self, next->first, next->end, final);
    return true;
}

static void serve(DPL_UNUSED size_t index, DPL_UNUSED int worker, void *data) {
    product *self = data;
    panel panels[BEGUN_PANELS];
    dpl_patience patience = {self->pass.context, 0};
    for (size_t begun = 0, finished = 0;;) {
        const panel *oldest = &panels[finished % BEGUN_PANELS];
        if (finished < begun && self->unfinished.count == oldest->end) {
            multiply_near(self, oldest->left, oldest->count);
            self->unfinished.count = oldest->first;
            finished++;
        } else if (begun < finished + BEGUN_PANELS &&
                   begin_panel(&panels[begun % BEGUN_PANELS], self)) {
            begun++;
        } else if (finished == begun || !dpl_wait_a_moment(&patience)) {
            return;
        }
    }
}

void dpl_sweep_multiply(dpl_lanes *products, const dpl_sweep *sweep, const dpl_lanes *vector,
                        dpl_pass pass) {
    product self = {{sweep->row_count}, {sweep->row_count}, sweep, vector, products, pass};
    if (pass.crew == 1)
        multiply_far(NULL, &self, 0, sweep->row_count, 0);
    else
        dpl_run_crew(pass.crew, serve, &self, pass.context);
}

void dpl_sweep_complete_vector(dpl_lanes *vector, const dpl_sweep *sweep, dpl_pass pass) {
    dpl_sweep_multiply(vector, sweep, vector, pass);
}
