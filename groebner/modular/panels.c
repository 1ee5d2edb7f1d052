#include "panels.h"

enum { SMALLEST_PANEL = 4, LARGEST_PANEL = DPL_ACCUMULATED_VECTORS, PREFETCH_DISTANCE = 4 };

typedef struct {
    uint32_t rows[LARGEST_PANEL]; /* increasing */
    size_t row_count;
    /* The columns after the last row's first, and a bit for each row that has an entry there. */
    uint32_t *columns;
    uint64_t *masks;
    size_t column_count;
} panel;

typedef struct {
    uint32_t poly, lead;
    panel *completes; /* the panel whose last row it is, or NULL */
} reducer;

struct dpl_panels {
    size_t width, count;
    reducer *reducers;
    /* Column c has a loose entry of each of loose[loose_starts[c]..loose_starts[c + 1]). */
    uint32_t *loose;
    size_t *loose_starts;
};

void dpl_panels_free(dpl_panels *panels) {
    if (!panels)
        return;
    for (size_t r = 0; r < panels->count; r++) {
        panel *own = panels->reducers[r].completes;
        if (own) {
            dpl_free(own->columns);
            dpl_free(own->masks);
            dpl_free(own);
        }
    }
    dpl_free(panels->reducers);
    dpl_free(panels->loose);
    dpl_free(panels->loose_starts);
    dpl_free(panels);
}

/* ---- Arranging. */

typedef struct {
    dpl_panels *panels;
    const dpl_listed_row *rows;
    const uint32_t *numbers;
    uint32_t *loose_ends;      /* of each row */
    uint64_t *masks, *present; /* by column, and a bit for each; 0 between panels */
} arranger;

typedef struct {
    uint64_t kind;
    uint32_t row;
} member;

static int compare_kinds(const void *a, const void *b, DPL_UNUSED const void *data) {
    const member *x = a, *y = b;
    if (x->kind != y->kind)
        return x->kind < y->kind ? -1 : 1;
    return (x->row > y->row) - (x->row < y->row);
}

static void collect_columns(panel *made, const arranger *self) {
    size_t words = self->panels->width / 64 + 1, count = 0;
    for (size_t w = 0; w < words; w++)
        count += self->present[w] ? (size_t)__builtin_popcountll(self->present[w]) : 0;
    made->columns = dpl_realloc(NULL, count, sizeof *made->columns);
    made->masks = dpl_realloc(NULL, count, sizeof *made->masks);
    for (size_t w = 0; w < words; w++)
        for (; self->present[w]; self->present[w] &= self->present[w] - 1) {
            size_t column = 64 * w + (size_t)__builtin_ctzll(self->present[w]);
            made->columns[made->column_count] = (uint32_t)column;
            made->masks[made->column_count++] = self->masks[column];
            self->masks[column] = 0;
        }
}

static void add_panel(const arranger *self, const member *members, size_t count) {
    uint32_t last = members[count - 1].row, last_lead = self->rows[last].columns[0];
    panel *made = self->panels->reducers[last].completes = DPL_NEW(panel, 1);
    made->row_count = count;
    for (size_t m = 0; m < count; m++) {
        const dpl_listed_row *row = &self->rows[made->rows[m] = members[m].row];
        size_t i = row->length;
        for (; row->columns[i - 1] > last_lead; i--) {
            uint32_t column = self->numbers[row->columns[i - 1]];
            if (!self->masks[column])
                self->present[column / 64] |= (uint64_t)1 << column % 64;
            self->masks[column] |= (uint64_t)1 << m;
        }
        self->loose_ends[members[m].row] = (uint32_t)i;
    }
    collect_columns(made, self);
}

static void find_panels(const arranger *self, const dpl_matrix *matrix) {
    size_t count = self->panels->count;
    DPL_SCRATCH member *members = DPL_NEW(member, count);
    for (size_t r = 0; r < count; r++) {
        const dpl_listed_row *row = &self->rows[r];
        uint64_t degree =
            dpl_monomial_degree(matrix->f4->table, matrix->monomials[row->columns[0]]);
        members[r] = (member){degree << 32 | row->multiplier, (uint32_t)r};
    }
    dpl_sort(members, count, sizeof *members, compare_kinds, NULL);
    for (size_t start = 0, end = 0; start < count; start = end) {
        while (end < count && members[end].kind == members[start].kind)
            end++;
        size_t size = end - start, parts = (size + LARGEST_PANEL - 1) / LARGEST_PANEL;
        for (size_t k = 0; size >= SMALLEST_PANEL && k < parts; k++)
            add_panel(self, members + start + size * k / parts,
                      size * (k + 1) / parts - size * k / parts);
    }
}

static void list_loose(const arranger *self) {
    dpl_panels *panels = self->panels;
    size_t *starts = panels->loose_starts = DPL_NEW(size_t, panels->width + 2);
    for (size_t r = 0; r < panels->count; r++)
        for (size_t i = 1; i < self->loose_ends[r]; i++)
            starts[self->numbers[self->rows[r].columns[i]] + 2]++;
    for (size_t c = 0; c < panels->width; c++)
        starts[c + 2] += starts[c + 1];
    panels->loose = dpl_realloc(NULL, starts[panels->width + 1], sizeof *panels->loose);
    for (size_t r = 0; r < panels->count; r++)
        for (size_t i = 1; i < self->loose_ends[r]; i++)
            panels->loose[starts[self->numbers[self->rows[r].columns[i]] + 1]++] = (uint32_t)r;
}

dpl_panels *dpl_panels_new(const dpl_matrix *matrix, const dpl_listed_row *reducers, size_t count,
                           const uint32_t *numbers, size_t width) {
    dpl_panels *panels = DPL_NEW(dpl_panels, 1);
    *panels = (dpl_panels){.width = width, .count = count, .reducers = DPL_NEW(reducer, count)};
    DPL_SCRATCH uint32_t *loose_ends = DPL_NEW(uint32_t, count);
    DPL_SCRATCH uint64_t *masks = DPL_NEW(uint64_t, width);
    DPL_SCRATCH uint64_t *present = DPL_NEW(uint64_t, width / 64 + 1);
    for (size_t r = 0; r < count; r++) {
        panels->reducers[r] = (reducer){reducers[r].poly, numbers[reducers[r].columns[0]], NULL};
        loose_ends[r] = reducers[r].length;
    }
    arranger self = {panels, reducers, numbers, loose_ends, masks, present};
    find_panels(&self, matrix);
    list_loose(&self);
    return panels;
}

/* ---- Reducing. A reducer's factors take the place of the targets' entries in its first column. */

typedef struct {
    const dpl_lanes *factors, *next; /* `next` is its first entry that is not yet applied */
    uint32_t tiles;                  /* a bit for each tile of targets that meets it */
} reducer_use;

typedef struct {
    dpl_lanes *targets;
    reducer_use *uses;
    const dpl_lanes **vectors, **scalars;
    const dpl_lane_field *field;
} reduction;

static void accumulate(const reduction *self, size_t column, size_t count, uint32_t tiles) {
    size_t from = (size_t)__builtin_ctz(tiles), to = 32 - (size_t)__builtin_clz(tiles);
    self->field->kernels->accumulate(self->targets + column * DPL_PANEL_TARGETS,
                                     from * DPL_ACCUMULATED_TILE, to * DPL_ACCUMULATED_TILE,
                                     self->vectors, self->scalars, count, self->field->moduli);
}

/* There is no branch on whether a reducer is in use, since none could be predicted. */
static void apply_loose(const reduction *self, const dpl_panels *panels, size_t column) {
    const uint32_t *row = panels->loose + panels->loose_starts[column];
    const uint32_t *end = panels->loose + panels->loose_starts[column + 1];
    const dpl_lanes **vectors = self->vectors, **scalars = self->scalars;
    size_t count = 0;
    uint32_t tiles = 0;
    for (; row < end; row++) {
        reducer_use *use = &self->uses[*row];
        size_t active = use->tiles != 0;
        tiles |= use->tiles;
        vectors[count] = use->factors;
        scalars[count] = use->next;
        use->next += active;
        count += active;
    }
    if (count)
        accumulate(self, column, count, tiles);
}

static void apply_panel(const reduction *self, const panel *own) {
    const dpl_lanes *factors[LARGEST_PANEL], *next[LARGEST_PANEL];
    const dpl_lanes **vectors = self->vectors, **scalars = self->scalars;
    uint64_t active = 0;
    uint32_t tiles = 0;
    for (size_t m = 0; m < own->row_count; m++) {
        const reducer_use *use = &self->uses[own->rows[m]];
        factors[m] = use->factors;
        next[m] = use->next;
        active |= (uint64_t)(use->tiles != 0) << m;
        tiles |= use->tiles;
    }
    for (size_t i = 0; active && i < own->column_count; i++) {
        size_t count = 0;
        for (uint64_t rest = own->masks[i] & active; rest; rest &= rest - 1, count++) {
            int m = __builtin_ctzll(rest);
            vectors[count] = factors[m];
            scalars[count] = next[m]++;
            __builtin_prefetch((const char *)next[m] + PREFETCH_DISTANCE * sizeof(dpl_lanes));
        }
        if (count)
            accumulate(self, own->columns[i], count, tiles);
    }
}

static reducer_use start_use(const reduction *self, const reducer *row, dpl_lanes *const *polys) {
    const dpl_lane_field *field = self->field;
    dpl_lanes *factors = self->targets + (size_t)row->lead * DPL_PANEL_TARGETS;
    reducer_use use = {factors, polys[row->poly] + 1, 0};
    for (size_t t = 0; t < DPL_PANEL_TARGETS / DPL_ACCUMULATED_TILE; t++)
        use.tiles |= (uint32_t)field->kernels->scale(factors + t * DPL_ACCUMULATED_TILE,
                                                     DPL_ACCUMULATED_TILE,
                                                     &field->moduli->minus_radix, field->moduli)
                     << t;
    return use;
}

void dpl_panels_reduce(dpl_lanes *targets, size_t first_column, const dpl_panels *panels,
                       dpl_lanes *const *polys, const dpl_lane_field *field) {
    size_t count = panels->count, r = 0;
    DPL_SCRATCH reducer_use *uses = DPL_NEW(reducer_use, count);
    DPL_SCRATCH const dpl_lanes **lists = dpl_realloc(NULL, 2 * count, sizeof(const dpl_lanes *));
    reduction self = {targets, uses, lists, lists + count, field};
    for (; r < count && panels->reducers[r].lead < first_column; r++)
        uses[r].next = targets;
    for (size_t c = first_column; c < panels->width; c++) {
        apply_loose(&self, panels, c);
        if (r == count || panels->reducers[r].lead != c)
            continue;
        uses[r] = start_use(&self, &panels->reducers[r], polys);
        if (panels->reducers[r].completes)
            apply_panel(&self, panels->reducers[r].completes);
        r++;
    }
}
