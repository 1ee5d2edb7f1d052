/* A radix sort. The key of a monomial is the bits of its degree and its packed exponents that vary
 * in the list. The top digit comes first, and leaves buckets that the threads sort in their caches.
 */
#include "column_order.h"
#include "tasks.h"

enum { SHORT_LIST = 128, SHORT_BUCKET = 24, DIGIT_BITS = 8, DIGITS = 1 << DIGIT_BITS, SLICES = 8 };

/* Bits of a word of the records. */
typedef struct {
    unsigned word, shift, width;
    uint64_t flip; /* set where larger means earlier */
} key_field;

typedef struct __attribute__((packed, aligned(4))) {
    uint64_t key; /* from the top bit down */
    dpl_monomial monomial;
} item;

typedef struct {
    const dpl_monomials *table;
    dpl_monomial *list;
    size_t count;
    item *items, *spare;
    uint64_t *varying; /* a record for each slice */
    key_field fields[64];
    size_t field_count;
    uint32_t starts[DIGITS + 1];
} sorter;

static void find_varying(size_t slice, DPL_UNUSED int worker, void *data) {
    const sorter *self = data;
    size_t stride = self->table->stride, end = self->count * (slice + 1) / SLICES;
    for (size_t w = 0; w < stride; w++) {
        const uint64_t *words = self->table->records + w;
        uint64_t varying = 0, first = words[self->list[0] * stride];
        for (size_t i = self->count * slice / SLICES; i < end; i++)
            varying |= words[self->list[i] * stride] ^ first;
        self->varying[slice * stride + w] = varying;
    }
}

/* False if the key would not fit in a word. */
static bool find_fields(sorter *self) {
    const dpl_monomials *table = self->table;
    uint64_t *varying = self->varying;
    for (size_t i = table->stride; i < SLICES * table->stride; i++)
        varying[i % table->stride] |= varying[i];
    varying[0] &= table->ring->blocks[0].order == DIPOL_LEX ? 0 : UINT32_MAX;
    for (unsigned w = 0, bits = 0; w < table->stride; w++)
        for (unsigned size = w ? table->bits : 32, shift = 64; shift;) {
            shift -= size;
            unsigned width = FLINT_BIT_COUNT(varying[w] >> shift & UINT64_MAX >> (64 - size));
            bits += width;
            if (bits > 64)
                return false;
            if (width)
                self->fields[self->field_count++] =
                    (key_field){w, shift, width, w && table->reversed ? 0 : UINT64_MAX};
        }
    return true;
}

static void make_keys(size_t slice, DPL_UNUSED int worker, void *data) {
    enum { AHEAD = 16 };
    const sorter *self = data;
    const dpl_monomials *table = self->table;
    size_t end = self->count * (slice + 1) / SLICES;
    for (size_t i = self->count * slice / SLICES; i < end; i++) {
        if (i + AHEAD < end)
            __builtin_prefetch(dpl_monomial_words(table, self->list[i + AHEAD]));
        const uint64_t *record = table->records + self->list[i] * table->stride;
        uint64_t key = 0;
        for (const key_field *f = self->fields + self->field_count; f-- > self->fields;)
            key = key >> f->width | (record[f->word] >> f->shift ^ f->flip) << (64 - f->width);
        self->items[i] = (item){key, self->list[i]};
    }
}

/* By the top digit, which is shifted out. */
static void deal(item *out, uint32_t starts[DIGITS + 1], const item *items, size_t count) {
    memset(starts, 0, (DIGITS + 1) * sizeof *starts);
    for (size_t i = 0; i < count; i++)
        starts[items[i].key >> (64 - DIGIT_BITS)]++;
    for (size_t d = 0; d < DIGITS; d++)
        starts[d + 1] += starts[d];
    for (size_t i = count; i--;)
        out[--starts[items[i].key >> (64 - DIGIT_BITS)]] =
            (item){items[i].key << DIGIT_BITS, items[i].monomial};
}

/* The keys are distinct. Spoils the items. */
static void sort_items(dpl_monomial *out, item *items, item *spare, size_t count) {
    if (count <= SHORT_BUCKET) {
        for (size_t i = 0; i < count; i++) {
            size_t before = 0;
            for (size_t k = 0; k < count; k++)
                before += items[k].key < items[i].key;
            out[before] = items[i].monomial;
        }
        return;
    }
    uint32_t starts[DIGITS + 1];
    deal(spare, starts, items, count);
    for (size_t d = 0; d < DIGITS; d++)
        if (starts[d] < starts[d + 1])
            sort_items(out + starts[d], spare + starts[d], items + starts[d],
                       starts[d + 1] - starts[d]);
}

static void sort_bucket(size_t digit, DPL_UNUSED int worker, void *data) {
    const sorter *self = data;
    size_t start = self->starts[digit];
    sort_items(self->list + start, self->spare + start, self->items + start,
               self->starts[digit + 1] - start);
}

dipol_status dpl_sort_columns(dpl_monomial *list, size_t count, const dpl_monomials *table,
                              dipol_context *context) {
    DPL_SCRATCH uint64_t *varying = DPL_NEW(uint64_t, SLICES * table->stride);
    sorter self = {.table = table, .list = list, .count = count, .varying = varying};
    uint64_t work = 8 * count;
    bool by_keys = table->ring->block_count == 1 && !table->ring->weights && count >= SHORT_LIST;
    if (by_keys)
        DPL_TRY(dpl_f4_parallel(SLICES, find_varying, &self, work, context));
    if (!by_keys || !find_fields(&self)) {
        dpl_monomials_sort_decreasing(list, count, table);
        return DIPOL_OK;
    }
    DPL_SCRATCH item *items = self.items = dpl_realloc(NULL, 2 * count, sizeof *items);
    self.spare = items + count;
    DPL_TRY(dpl_f4_parallel(SLICES, make_keys, &self, work, context));
    deal(self.spare, self.starts, items, count);
    return dpl_f4_parallel(DIGITS, sort_bucket, &self, work, context);
}
