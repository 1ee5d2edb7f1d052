#include "divisor_index.h"
#include "store.h"

void dpl_divisor_index_clear(dpl_divisor_index *index) {
    dpl_free(index->monomials);
    dpl_free(index->holders);
}

void dpl_divisor_index_set(dpl_divisor_index *index, dpl_monomial *monomials, size_t count,
                           const dpl_monomials *table) {
    dpl_divisor_index_clear(index);
    *index = (dpl_divisor_index){.count = count,
                                 .holders = DPL_NEW(uint64_t, 64 * dpl_bit_words(count))};
    index->monomials = monomials;
    for (size_t i = 0; i < count; i++) {
        uint64_t mask = table->masks[monomials[i]];
        index->first_bits |= mask & ~(mask << 1);
        DPL_FOR_BITS(bit, &mask, 1) {
            index->holders[i / 64 * 64 + bit] |= UINT64_C(1) << i % 64;
        }
    }
}

size_t dpl_divisor_index_find(const dpl_divisor_index *index, dpl_monomial multiple,
                              const dpl_monomials *table) {
    /* Of a run of bits that the multiple lacks, the first excludes all that the others would. */
    uint64_t mask = table->masks[multiple], telling = ~mask & (mask << 1 | index->first_bits);
    uint8_t bits[64];
    size_t bit_count = 0;
    DPL_FOR_BITS(bit, &telling, 1) {
        bits[bit_count++] = (uint8_t)bit;
    }
    for (size_t start = 0; start < index->count; start += 64) {
        uint64_t excluded = index->count - start < 64 ? UINT64_MAX << (index->count - start) : 0;
        for (size_t b = 0; b < bit_count; b++)
            excluded |= index->holders[start + bits[b]];
        for (uint64_t rest = ~excluded; rest; rest &= rest - 1) {
            size_t i = start + (size_t)__builtin_ctzll(rest);
            if (dpl_monomial_divides(table, index->monomials[i], multiple))
                return i;
        }
    }
    return index->count;
}
