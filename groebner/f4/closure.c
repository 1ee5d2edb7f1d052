/* Symbolic preprocessing goes in waves. In each, the threads find reducers for some new monomials
 * and multiply out those rows; they only read the table, and one of them then enters what is new.
 */
#include "matrix.h"
#include "monomial_lookup.h"

/* Until the columns are numbered, monomials stand for them and column_of holds these states. */
enum { ABSENT = 0, PRESENT = 1, HAS_REDUCER = 2 };
enum { LARGEST_WAVE = 4096, COVER_TASKS = 64, TASK_STEP = 25, SIFTED = 64, OPENED = 16, AHEAD = 8 };

static void cover_table(dpl_matrix *matrix) {
    size_t old = matrix->column_capacity, needed = matrix->f4->table->count;
    if (old >= needed)
        return;
    size_t capacity = matrix->column_capacity = needed + needed / 4, below = matrix->aliases + 1;
    uint32_t *all = dpl_realloc(matrix->column_of - below, below + capacity, sizeof *all);
    matrix->column_of = all + below;
    memset(matrix->column_of + old, 0, (capacity - old) * sizeof *all);
}

static void add_column(dpl_matrix *matrix, dpl_monomial m) {
    cover_table(matrix);
    if (matrix->column_of[m] != ABSENT)
        return;
    matrix->column_of[m] = PRESENT;
    DPL_RESERVE(matrix->monomials, matrix->width_capacity, matrix->width + 1);
    matrix->monomials[matrix->width++] = m;
}

/* The polynomial has no lead, and a support of its own. */
void dpl_matrix_add_target(dpl_matrix *matrix, uint32_t poly, dpl_monomial multiplier) {
    const dpl_store *store = &matrix->f4->store;
    dpl_monomial first = dpl_store_monomials(store, &store->polys[poly])[0];
    dpl_matrix_add_row(matrix, &matrix->targets, poly, multiplier,
                       dpl_monomial_product(matrix->f4->table, first, multiplier));
}

void dpl_matrix_add_multiple(dpl_matrix *matrix, uint32_t poly, dpl_monomial lead) {
    dpl_f4 *f4 = matrix->f4;
    dpl_monomial multiplier = dpl_monomial_quotient(f4->table, lead, f4->store.polys[poly].lead);
    add_column(matrix, lead);
    bool taken = matrix->column_of[lead] == HAS_REDUCER;
    matrix->column_of[lead] = HAS_REDUCER;
    dpl_matrix_add_row(matrix, taken ? &matrix->targets : &matrix->reducers, poly, multiplier,
                       lead);
}

/* A product that may be new to the matrix, or even to the table. */
typedef struct {
    dpl_monomial *product;
    dpl_monomial term, multiplier;
    dpl_monomial found; /* a copy of the product, once it has been looked for */
} newcomer;

typedef struct {
    _Alignas(64) newcomer *items;
    size_t count, capacity;
    uint32_t *recalled; /* columns of the matrix before that may be new to this one */
    size_t recalled_count, recalled_capacity;
    uint32_t first_row; /* of the list that the task covers */
} cover_task;

typedef struct {
    cover_task tasks[COVER_TASKS];
    dpl_matrix *matrix;
    const dpl_row *rows;
    size_t first_column, count;
    uint32_t dealt_shifts;
    uint32_t next_row[LARGEST_WAVE], divisors[LARGEST_WAVE];
    dpl_monomial multipliers[LARGEST_WAVE];
} wave;

static void wave_free(wave *self) {
    for (size_t t = 0; t < COVER_TASKS; t++) {
        dpl_free(self->tasks[t].items);
        dpl_free(self->tasks[t].recalled);
    }
    dpl_free_aligned(self);
}
DPL_DEFINE_OWNED(wave)

static void push_newcomers(cover_task *task, uint64_t places, size_t word, const dpl_shift *shift,
                           const dpl_monomial *support) {
    for (; places; places &= places - 1) {
        size_t place = 64 * word + (size_t)__builtin_ctzll(places);
        DPL_RESERVE(task->items, task->capacity, task->count + 1);
        task->items[task->count++] =
            (newcomer){&shift->columns[place], support[place], shift->multiplier, 0};
    }
}

static void recall(cover_task *task, uint64_t places, uint32_t *columns, const uint32_t *earlier,
                   const uint32_t *states) {
    for (; places; places &= places - 1) {
        size_t place = (size_t)__builtin_ctzll(places);
        int32_t alias = dpl_column_alias(earlier[place]);
        columns[place] = (uint32_t)alias;
        if (states[alias] == ABSENT) {
            DPL_RESERVE(task->recalled, task->recalled_capacity, task->recalled_count + 1);
            task->recalled[task->recalled_count++] = earlier[place];
        }
    }
}

static const dpl_shift *earlier_shift(const dpl_matrix *matrix, const dpl_shift *shift) {
    return shift->earlier == DPL_NO_ROW ? NULL : &matrix->earlier->shifts[shift->earlier];
}

/* Opens the shifts of a few rows from `first` on, and returns the row after them. Each loop fetches
 * for the next. */
static uint32_t open_shifts(const wave *self, uint32_t first) {
    const dpl_matrix *matrix = self->matrix;
    dpl_shift *blank[OPENED];
    size_t count = 0;
    for (size_t i = 0; i < OPENED && first != DPL_NO_ROW; i++, first = self->next_row[first]) {
        dpl_shift *shift = blank[count] = &matrix->shifts[self->rows[first].shift];
        count += shift->earlier == DPL_BLANK_SHIFT;
        if (matrix->earlier)
            dpl_matrix_expect_shift(matrix->earlier, shift->support, shift->multiplier);
    }
    for (size_t i = 0; i < count; i++)
        if (blank[i]->earlier == DPL_BLANK_SHIFT)
            dpl_matrix_open_shift(matrix, blank[i]);
    for (size_t i = 0; i < count; i++) {
        const dpl_shift *earlier = earlier_shift(matrix, blank[i]);
        for (size_t line = 0; earlier && line < 3; line++)
            __builtin_prefetch(earlier->covered + 8 * line);
    }
    return first;
}

/* Takes the products that no earlier row of the shift had from the matrix before, if it can. */
static void cover_row(cover_task *task, const dpl_matrix *matrix, const dpl_row *row) {
    const dpl_f4_poly *poly = dpl_row_poly(matrix, row);
    const dpl_monomial *support = dpl_store_monomials(&matrix->f4->store, poly);
    dpl_shift *shift = &matrix->shifts[row->shift];
    const dpl_shift *earlier = earlier_shift(matrix, shift);
    if (poly->first < poly->end)
        shift->end = DPL_MAX(shift->end, poly->end);
    for (size_t w = poly->first / 64, words = dpl_bit_words(poly->end); w < words; w++) {
        uint64_t wanted = poly->present[w] & ~shift->covered[w];
        if (!wanted)
            continue;
        shift->covered[w] |= wanted;
        uint64_t known = earlier ? wanted & earlier->covered[w] : 0;
        if (known)
            recall(task, known, shift->columns + 64 * w, earlier->columns + 64 * w,
                   matrix->column_of);
        push_newcomers(task, wanted ^ known, w, shift, support);
    }
}

/* Looks for the unknown products from `first` on, and keeps those that the matrix lacks. Each step
 * fetches for the next, because a lookup is three cache misses in a row. */
static inline __attribute__((always_inline)) void sift(cover_task *task, size_t first,
                                                       const dpl_matrix *matrix, size_t stride) {
    const dpl_monomials table = *matrix->f4->table;
    const uint32_t *states = matrix->column_of;
    size_t kept = first, slots[SIFTED];
    for (; first < task->count; first += SIFTED) {
        const newcomer *items = task->items + first;
        size_t count = DPL_MIN(task->count - first, SIFTED);
        for (size_t i = 0; i < count; i++) {
            slots[i] = dpl_first_slot(&table, table.records[items[i].term * stride] +
                                                  table.records[items[i].multiplier * stride]);
            __builtin_prefetch(&table.slots[slots[i]]);
        }
        for (size_t i = 0; i < count; i++) {
            size_t occupant = table.slots[slots[i]] - (table.slots[slots[i]] != 0);
            __builtin_prefetch(table.records + occupant * stride + 1);
            __builtin_prefetch(states + occupant);
        }
        for (size_t i = 0; i < count; i++) {
            newcomer item = items[i];
            dpl_monomial product =
                dpl_monomial_in_slot(&table, slots[i], table.records + item.term * stride, 1,
                                     table.records + item.multiplier * stride, stride);
            if (product == DPL_NO_MONOMIAL)
                product = dpl_monomial_look_up(matrix->f4->table, item.term, 1, item.multiplier);
            *item.product = item.found = product;
            if (product == DPL_NO_MONOMIAL || states[product] == ABSENT)
                task->items[kept++] = item;
        }
    }
    task->count = kept;
}

static void cover_rows(size_t index, DPL_UNUSED int worker, void *data) {
    wave *self = data;
    const dpl_matrix *matrix = self->matrix;
    size_t stride = matrix->f4->table->stride;
    cover_task *task = &self->tasks[index];
    for (uint32_t r = task->first_row, unopened = r; r != DPL_NO_ROW;) {
        size_t first = task->count;
        for (; r != DPL_NO_ROW && task->count < first + 4 * (size_t)SIFTED; r = self->next_row[r]) {
            if (r == unopened)
                unopened = open_shifts(self, r);
            cover_row(task, matrix, &self->rows[r]);
        }
        if (stride == 2)
            sift(task, first, matrix, 2);
        else if (stride == 3)
            sift(task, first, matrix, 3);
        else
            sift(task, first, matrix, stride);
    }
}

static void admit(dpl_matrix *matrix, cover_task *task) {
    dpl_monomials *table = matrix->f4->table;
    for (size_t i = 0; i < task->count; i++) {
        if (i + AHEAD < task->count) {
            newcomer next = task->items[i + AHEAD];
            if (next.found == DPL_NO_MONOMIAL)
                dpl_monomial_expect(table, next.term, 1, next.multiplier);
            else
                __builtin_prefetch(&matrix->column_of[next.found]);
        }
        newcomer item = task->items[i];
        if (item.found == DPL_NO_MONOMIAL)
            *item.product = item.found = dpl_monomial_product(table, item.term, item.multiplier);
        add_column(matrix, item.found);
    }
    for (size_t i = 0; i < task->recalled_count; i++) {
        add_column(matrix, matrix->earlier->monomials[task->recalled[i]]);
        matrix->column_of[dpl_column_alias(task->recalled[i])] = PRESENT;
    }
    task->count = task->recalled_count = 0;
}

/* The rows of a shift go to one task, whatever the threads. New shifts are cut into runs, and tasks
 * that follow each other get distant runs, so that no thread waits for the page faults of another.
 */
static void deal_rows(wave *self, size_t count) {
    uint32_t old = self->dealt_shifts;
    for (size_t r = 0; r < count; r++)
        self->dealt_shifts = DPL_MAX(self->dealt_shifts, self->rows[r].shift + 1);
    unsigned run_bits = FLINT_BIT_COUNT((self->dealt_shifts - old) / COVER_TASKS);
    run_bits -= run_bits > 0;
    for (size_t t = 0; t < COVER_TASKS; t++)
        self->tasks[t].first_row = DPL_NO_ROW;
    for (size_t r = count; r--;) {
        size_t run = (self->rows[r].shift - old) >> run_bits;
        cover_task *task = &self->tasks[run * TASK_STEP % COVER_TASKS];
        self->next_row[r] = task->first_row;
        task->first_row = (uint32_t)r;
    }
}

/* The first waves are small, because all their products are newcomers. */
static dipol_status cover(wave *self, const dpl_rows *rows, size_t done, dipol_context *context) {
    dpl_matrix *matrix = self->matrix;
    uint64_t mean_length = matrix->entries / (matrix->reducers.count + matrix->targets.count);
    for (size_t count; done < rows->count; done += count) {
        count = DPL_MIN(rows->count - done, DPL_MIN(8 + done / 4, LARGEST_WAVE));
        self->rows = rows->items + done;
        deal_rows(self, count);
        cover_table(matrix);
        DPL_TRY(
            dpl_f4_parallel(COVER_TASKS, cover_rows, self, count * (64 + mean_length), context));
        for (size_t t = 0; t < COVER_TASKS; t++)
            admit(matrix, &self->tasks[t]);
    }
    return dpl_monomials_poll(matrix->f4->table, context);
}

static void find_divisors(size_t index, DPL_UNUSED int worker, void *data) {
    wave *self = data;
    const dpl_matrix *matrix = self->matrix;
    const dpl_f4 *f4 = matrix->f4;
    const dpl_monomial *monomials = matrix->monomials + self->first_column;
    size_t from = index * DPL_TASK_ITEMS, to = DPL_MIN(from + DPL_TASK_ITEMS, self->count);
    for (size_t i = from; i < to; i++) {
        __builtin_prefetch(&f4->table->masks[monomials[i]]);
        __builtin_prefetch(dpl_monomial_words(f4->table, monomials[i]));
    }
    for (size_t i = from; i < to; i++)
        self->divisors[i] =
            (uint32_t)(matrix->column_of[monomials[i]] == HAS_REDUCER
                           ? f4->minimal_count
                           : dpl_divisor_index_find(&f4->leads, monomials[i], f4->table));
    for (size_t i = from; i < to; i++)
        if (self->divisors[i] < f4->minimal_count)
            dpl_monomial_expect(f4->table, monomials[i], -1,
                                f4->leads.monomials[self->divisors[i]]);
    for (size_t i = from; i < to; i++)
        if (self->divisors[i] < f4->minimal_count)
            self->multipliers[i] = dpl_monomial_look_up(f4->table, monomials[i], -1,
                                                        f4->leads.monomials[self->divisors[i]]);
}

static void add_reducers(wave *self) {
    dpl_matrix *matrix = self->matrix;
    const dpl_f4 *f4 = matrix->f4;
    for (size_t i = 0; i < self->count; i++) {
        if (i + AHEAD < self->count && self->divisors[i + AHEAD] < f4->minimal_count)
            dpl_matrix_expect_shift(matrix,
                                    f4->store.polys[f4->minimal[self->divisors[i + AHEAD]]].support,
                                    self->multipliers[i + AHEAD]);
        if (self->divisors[i] == f4->minimal_count)
            continue;
        dpl_monomial m = matrix->monomials[self->first_column + i];
        uint32_t poly = f4->minimal[self->divisors[i]];
        if (self->multipliers[i] == DPL_NO_MONOMIAL)
            dpl_matrix_add_multiple(matrix, poly, m);
        else
            dpl_matrix_add_row(matrix, &matrix->reducers, poly, self->multipliers[i], m);
    }
}

dipol_status dpl_matrix_close(dpl_matrix *matrix, dipol_context *context) {
    DPL_OWNED(wave) self = dpl_alloc_aligned_raw(1, sizeof *self);
    memset(self->tasks, 0, sizeof self->tasks);
    self->matrix = matrix;
    self->dealt_shifts = 0;
    DPL_TRY(cover(self, &matrix->reducers, 0, context));
    DPL_TRY(cover(self, &matrix->targets, 0, context));
    for (self->first_column = 0; self->first_column < matrix->width;
         self->first_column += self->count) {
        size_t known = matrix->reducers.count;
        self->count = DPL_MIN(matrix->width - self->first_column, LARGEST_WAVE);
        DPL_TRY(dpl_f4_parallel(dpl_task_count(self->count), find_divisors, self, 128 * self->count,
                                context));
        add_reducers(self);
        DPL_TRY(cover(self, &matrix->reducers, known, context));
    }
    return dpl_matrix_number_columns(matrix, context);
}
