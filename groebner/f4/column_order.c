/* A radix sort. The key of a monomial is the bits of its degree and its packed exponents that vary
 * in the list, and its number follows them in the same word. */
#include "column_order.h"

enum { SHORT_LIST = 128, DIGIT_BITS = 10, DIGITS = 1 << DIGIT_BITS };

/* Bits of a word of the records. */
typedef struct {
    unsigned word, shift, width;
    uint64_t flip; /* set where larger means earlier */
} key_field;

/* Returns their number, or 0 if the key would have more than `room` bits. */
static size_t find_fields(key_field fields[64], unsigned *bits, unsigned room,
                          const dpl_monomial *list, size_t count, const dpl_monomials *table) {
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
            if (*bits > room)
                return 0;
            if (width)
                fields[found++] =
                    (key_field){w, shift, width, w && table->reversed ? 0 : UINT64_MAX};
        }
    return found;
}

static void sort_by_digit(uint64_t *sorted, const uint64_t *keys, size_t count, unsigned shift) {
    uint32_t starts[DIGITS + 1] = {0};
    for (size_t i = 0; i < count; i++)
        starts[(keys[i] >> shift) % DIGITS + 1]++;
    for (size_t d = 0; d < DIGITS; d++)
        starts[d + 1] += starts[d];
    for (size_t i = 0; i < count; i++)
        sorted[starts[(keys[i] >> shift) % DIGITS]++] = keys[i];
}

void dpl_sort_columns(dpl_monomial *list, size_t count, const dpl_monomials *table) {
    key_field fields[64];
    unsigned bits = 0, low = FLINT_BIT_COUNT(table->count);
    bool plain = table->ring->block_count == 1 && !table->ring->weights;
    size_t field_count =
        plain && count >= SHORT_LIST ? find_fields(fields, &bits, 64 - low, list, count, table) : 0;
    if (!field_count) {
        dpl_monomials_sort_decreasing(list, count, table);
        return;
    }
    DPL_SCRATCH uint64_t *both = dpl_realloc(NULL, 2 * count, sizeof *both);
    uint64_t *keys = both, *spare = both + count;
    for (size_t i = 0; i < count; i++) {
        const uint64_t *record = table->records + list[i] * table->stride;
        uint64_t key = 0;
        for (const key_field *f = fields; f < fields + field_count; f++)
            key = key << f->width |
                  ((record[f->word] >> f->shift ^ f->flip) & ~(UINT64_MAX << f->width));
        keys[i] = key << low | list[i];
    }
    for (unsigned shift = low; shift < low + bits; shift += DIGIT_BITS) {
        uint64_t *unsorted = keys;
        sort_by_digit(spare, unsorted, count, shift);
        keys = spare;
        spare = unsorted;
    }
    for (size_t i = 0; i < count; i++)
        list[i] = (dpl_monomial)(keys[i] & ~(UINT64_MAX << low));
}
