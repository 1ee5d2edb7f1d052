#include "results.h"
#include "pivots.h"

/* These bound the memory for the sets of columns, and the time to compare them. */
enum { MOST_ROWS = 1024, MOST_CANDIDATES = 64 };

/* The columns of a row, or of the rows that will share a support. */
typedef struct {
    uint64_t *bits;
    size_t first_word, end_word;
    size_t size, rows, terms;
    size_t group;      /* of a row */
    uint32_t support;  /* of a group */
    uint32_t *columns; /* of a group */
} column_set;

typedef struct {
    const dpl_matrix *matrix;
    const dpl_band_field *field;
    const dpl_result *results;
    column_set *rows, *groups;
    size_t group_count, first_poly;
    uint32_t *residues; /* for each thread, a row by column, which it leaves 0 */
} packer;

static void find_columns(size_t index, DPL_UNUSED int worker, void *data) {
    const packer *self = data;
    const dpl_row_block *block = self->results[index].block;
    const uint32_t *columns = block->columns, lane = self->results[index].lane;
    column_set *row = &self->rows[index];
    size_t size = 0, word = 0;
    uint64_t bits = 0;
    for (size_t i = 0, count = block->count; i < count; i++) {
        uint64_t is_term = dpl_lane(&block->values[i], lane, self->field) != 0;
        bits = (columns[i] / 64 == word ? bits : 0) | is_term << columns[i] % 64;
        row->bits[word = columns[i] / 64] = bits;
        size += is_term;
    }
    row->size = size;
    row->first_word = size ? columns[0] / 64 : 0;
    row->end_word = size ? word + 1 : 0;
}

/* How many columns of the row the group lacks, or more than `enough`. */
static size_t count_missing(const packer *self, const column_set *group, const column_set *row,
                            size_t enough) {
    return self->field->set->count_missing(group->bits + row->first_word,
                                           row->bits + row->first_word,
                                           row->end_word - row->first_word, enough);
}

/* How wide a support may be for rows of this many terms. Zeros in a band cost a fraction of what
 * the terms of a single row do, and small fields have many by chance. */
static size_t widest(double terms, const dpl_band_field *field) {
    return (size_t)(8 + 1.5 * terms * field->prime / (field->prime - 1));
}

/* The group in which the row leaves the fewest zeros, or a new one. */
static size_t choose_group(const packer *self, const column_set *row) {
    size_t best = self->group_count, least = SIZE_MAX;
    for (size_t g = self->group_count; g-- && g + MOST_CANDIDATES >= self->group_count;) {
        const column_set *group = &self->groups[g];
        double mean = (double)(group->terms + row->size) / (double)(group->rows + 1);
        size_t room = widest(DPL_MIN(mean, 1.25 * (double)row->size), self->field);
        if (DPL_MAX(group->size, row->size) > room)
            continue;
        size_t fewest_missing = row->size - DPL_MIN(row->size, group->size);
        if (group->size + 3 * fewest_missing - row->size >= least)
            continue;
        size_t winning = least == SIZE_MAX ? least : (least + row->size - group->size) / 3;
        size_t missing = count_missing(self, group, row, DPL_MIN(room - group->size, winning));
        size_t zeros = group->size + 3 * missing - row->size;
        if (group->size + missing <= room && zeros < least) {
            best = g;
            least = zeros;
        }
    }
    return best;
}

static void join_group(packer *self, column_set *row) {
    row->group = choose_group(self, row);
    column_set *group = &self->groups[row->group];
    if (row->group == self->group_count) { /* it takes over the bits of its first row */
        *group = *row;
        self->group_count++;
    }
    group->size += count_missing(self, group, row, SIZE_MAX);
    group->rows++;
    group->terms += row->size;
    for (size_t w = row->first_word; w < row->end_word; w++)
        group->bits[w] |= row->bits[w];
}

static void make_support(const packer *self, column_set *group) {
    const dpl_matrix *matrix = self->matrix;
    dpl_store *store = &matrix->f4->store;
    group->support = dpl_store_add_support(store, group->size);
    group->columns = dpl_arena_take(matrix->arena, group->size, sizeof(uint32_t));
    size_t place = 0;
    DPL_FOR_BITS(column, group->bits, dpl_bit_words(matrix->free_count)) {
        store->supports[group->support].monomials[place] =
            matrix->monomials[matrix->free_columns[column]];
        group->columns[place++] = (uint32_t)column;
    }
}

static void fill_poly(size_t index, int worker, void *data) {
    const packer *self = data;
    const dpl_result *result = &self->results[index];
    const dpl_band_field field = *self->field; /* a copy, which no store can change */
    const column_set *row = &self->rows[index], *group = &self->groups[row->group];
    const dpl_row_block *block = result->block;
    dpl_f4_poly *poly = &self->matrix->f4->store.polys[self->first_poly + index];
    dpl_store_wipe(&self->matrix->f4->store, poly);
    if (result->lead != DPL_NO_LEAD)
        poly->first = (uint32_t)dpl_columns_before(group->columns, group->size, result->lead);
    poly->length += (uint32_t)row->size;
    poly->end = poly->first;
    if (!row->size)
        return;
    uint32_t *residues = self->residues + (size_t)worker * self->matrix->free_count;
    for (size_t i = 0, count = block->count; i < count; i++)
        residues[block->columns[i]] = dpl_lane(&block->values[i], result->lane, &field);
    size_t place = poly->first;
    uint64_t present = 0;
    for (size_t left = row->size; left; place++) {
        uint32_t *residue = &residues[group->columns[place]];
        uint64_t is_term = *residue != 0;
        dpl_entry_set(poly->entries, place, *residue, &field);
        *residue = 0;
        present = (place % 64 ? present : 0) | is_term << place % 64;
        poly->present[place / 64] = present;
        left -= is_term;
    }
    poly->end = (uint32_t)place;
}

static dipol_status append_some(const dpl_matrix *matrix, const dpl_result *results, size_t count,
                                dipol_context *context) {
    dpl_store *store = &matrix->f4->store;
    size_t words = dpl_bit_words(matrix->free_count);
    DPL_SCRATCH uint64_t *bits = DPL_NEW(uint64_t, count * words);
    DPL_SCRATCH column_set *sets = DPL_NEW(column_set, 2 * count);
    DPL_SCRATCH uint32_t *residues =
        DPL_NEW(uint32_t, (size_t)context->threads * matrix->free_count);
    packer self = {matrix, store->field, results, sets, sets + count, 0, store->count, residues};
    uint64_t work = 0;
    for (size_t r = 0; r < count; r++) {
        self.rows[r].bits = bits + r * words;
        work += results[r].block->count;
    }
    DPL_TRY(dpl_f4_parallel(count, find_columns, &self, work, context));
    for (size_t r = 0; r < count; r++)
        join_group(&self, &self.rows[r]);
    for (size_t g = 0; g < self.group_count; g++)
        make_support(&self, &self.groups[g]);
    for (size_t r = 0; r < count; r++) {
        uint32_t lead = results[r].lead;
        dpl_store_add(store,
                      lead == DPL_NO_LEAD ? lead : matrix->monomials[matrix->free_columns[lead]],
                      self.groups[self.rows[r].group].support);
    }
    return dpl_f4_parallel(count, fill_poly, &self, work, context);
}

dipol_status dpl_append_results(const dpl_matrix *matrix, const dpl_result *results, size_t count,
                                dipol_context *context) {
    for (size_t done = 0; done < count; done += MOST_ROWS)
        DPL_TRY(append_some(matrix, results + done, DPL_MIN(count - done, MOST_ROWS), context));
    return DIPOL_OK;
}
