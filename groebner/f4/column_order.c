/* A radix sort. The key of a monomial is the bits of its degree and its packed exponents that vary
 * in the list. */
#include "column_order.h"

enum { SHORT_LIST = 128, DIGIT_BITS = 8, DIGITS = 1 << DIGIT_BITS };

/* Bits of a word of the records. */
typedef struct {
    unsigned word, shift, width;
    uint64_t flip; /* set where larger means earlier */
} key_field;

typedef struct {
    uint32_t key[2];
    dpl_monomial monomial;
} item;

/* Returns their number, or 0 if the key would not fit in a word. */
static size_t find_fields(key_field fields[64], unsigned *bits, const dpl_monomial *list,
                          size_t count, const dpl_monomials *table) {
    size_t stride = table->stride, found = 0;
    DPL_SCRATCH uint64_t *varying = DPL_NEW(uint64_t, stride);
    for (size_t i = 0; i < count; i++)
        for (size_t w = 0; w < stride; w++)
            varying[w] |=
                table->records[list[i] * stride + w] ^ table->records[list[0] * stride + w];
    varying[0] &= table->ring->blocks[0].order == DIPOL_LEX ? 0 : UINT32_MAX;
    *bits = 0;
    for (unsigned w = 0; w < stride; w++)
        for (unsigned size = w ? table->bits : 32, shift = 64; shift;) {
            shift -= size;
            unsigned width = FLINT_BIT_COUNT(varying[w] >> shift & UINT64_MAX >> (64 - size));
            *bits += width;
            if (*bits > 64)
                return 0;
            if (width)
                fields[found++] =
                    (key_field){w, shift, width, w && table->reversed ? 0 : UINT64_MAX};
        }
    return found;
}

static unsigned digit(const item *of, unsigned shift) {
    return (of->key[shift / 32] >> shift % 32) % DIGITS;
}

static void sort_by_digit(item *sorted, const item *items, size_t count, unsigned shift) {
    uint32_t starts[DIGITS + 1] = {0};
    for (size_t i = 0; i < count; i++)
        starts[digit(&items[i], shift) + 1]++;
    for (size_t d = 0; d < DIGITS; d++)
        starts[d + 1] += starts[d];
    for (size_t i = 0; i < count; i++)
        sorted[starts[digit(&items[i], shift)]++] = items[i];
}

void dpl_sort_columns(dpl_monomial *list, size_t count, const dpl_monomials *table) {
    key_field fields[64];
    unsigned bits = 0;
    bool plain = table->ring->block_count == 1 && !table->ring->weights;
    size_t field_count =
        plain && count >= SHORT_LIST ? find_fields(fields, &bits, list, count, table) : 0;
    if (!field_count) {
        dpl_monomials_sort_decreasing(list, count, table);
        return;
    }
    DPL_SCRATCH item *both = dpl_realloc(NULL, 2 * count, sizeof *both);
    item *items = both, *spare = both + count;
    for (size_t i = 0; i < count; i++) {
        const uint64_t *record = table->records + list[i] * table->stride;
        uint64_t key = 0;
        for (const key_field *f = fields; f < fields + field_count; f++)
            key = key << f->width |
                  ((record[f->word] >> f->shift ^ f->flip) & ~(UINT64_MAX << f->width));
        items[i] = (item){{(uint32_t)key, (uint32_t)(key >> 32)}, list[i]};
    }
    for (unsigned shift = 0; shift < bits; shift += DIGIT_BITS) {
        item *unsorted = items;
        sort_by_digit(spare, unsorted, count, shift);
        items = spare;
        spare = unsorted;
    }
    for (size_t i = 0; i < count; i++)
        list[i] = items[i].monomial;
}
