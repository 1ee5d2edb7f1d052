#include "monomials.h"

enum { FIRST_SLOT_BITS = 7 };

static void set_width(dpl_monomials *table, unsigned bits) {
    table->bits = bits;
    table->guards = UINT64_MAX / (UINT64_MAX >> (64 - bits)) << (bits - 1);
    table->stride = 1 + DPL_MAX((table->ring->variables * bits + 63) / 64, 1);
    table->spare = dpl_realloc(table->spare, table->stride, sizeof(uint64_t));
}

/* The first word of the record of a variable. */
static uint64_t variable_header(size_t variable) {
    return (dpl_hash(0, variable) | (uint64_t)1 << 32) >> 32 << 32 | 1;
}

static void pack(uint64_t *record, const dpl_monomials *table, const uint32_t *exponents) {
    size_t variables = table->ring->variables;
    memset(record, 0, table->stride * sizeof *record);
    for (size_t v = 0; v < variables; v++) {
        if (!exponents[v])
            continue;
        size_t bit = (table->reversed ? variables - 1 - v : v) * table->bits;
        record[0] += exponents[v] * variable_header(v);
        record[1 + bit / 64] |= (uint64_t)exponents[v] << (64 - table->bits - bit % 64);
    }
}

void dpl_monomial_unpack(uint32_t *exponents, const dpl_monomials *table, dpl_monomial m) {
    for (size_t v = 0; v < table->ring->variables; v++)
        exponents[v] = dpl_monomial_exponent(table, m, v);
}

/* Doubles the fields until they hold `degree`. Hashes, and so the slots, stay as they are. */
static void widen(dpl_monomials *table, uint32_t degree) {
    dpl_monomials narrow = *table;
    DPL_SCRATCH uint32_t *exponents = DPL_NEW(uint32_t, table->ring->variables);
    set_width(table, degree >> 15 ? 32 : 16);
    table->records = dpl_realloc(NULL, table->capacity * table->stride, sizeof(uint64_t));
    for (size_t m = 0; m < table->count; m++) {
        dpl_monomial_unpack(exponents, &narrow, (dpl_monomial)m);
        pack(table->records + m * table->stride, table, exponents);
    }
    dpl_free(narrow.records);
}

static inline size_t first_slot(const dpl_monomials *table, uint64_t header) {
    return (size_t)(header >> (64 - table->slot_bits));
}

static void occupy_slot(dpl_monomials *table, size_t m) {
    size_t last = ((size_t)1 << table->slot_bits) - 1;
    size_t slot = first_slot(table, table->records[m * table->stride]);
    while (table->slots[slot])
        slot = (slot + 1) & last;
    table->slots[slot] = (uint32_t)m + 1;
}

/* At most a quarter of the slots are in use: a second probe costs a mispredicted branch. */
static void grow(dpl_monomials *table) {
    table->slot_bits = table->slot_bits ? table->slot_bits + 1 : FIRST_SLOT_BITS;
    table->capacity = (size_t)1 << (table->slot_bits - 2);
    table->records = dpl_realloc(table->records, table->capacity * table->stride, sizeof(uint64_t));
    table->masks = dpl_realloc(table->masks, table->capacity, sizeof(uint64_t));
    dpl_free(table->slots);
    table->slots = DPL_NEW(uint32_t, (size_t)1 << table->slot_bits);
    for (size_t m = 0; m < table->count; m++) {
        size_t later = DPL_MIN(m + 16, table->count - 1);
        __builtin_prefetch(&table->slots[first_slot(table, table->records[later * table->stride])]);
        occupy_slot(table, m);
    }
}

/* Each variable has a share of the bits, and sets as many of them as its exponent. */
static uint64_t divisibility_mask(const dpl_monomials *table, dpl_monomial m) {
    size_t variables = table->ring->variables;
    uint32_t share = variables < 64 ? 64 / (uint32_t)DPL_MAX(variables, 2) : 1;
    uint64_t mask = 0;
    for (size_t v = 0; v < variables; v++) {
        uint32_t exponent = dpl_monomial_exponent(table, m, v);
        mask |= (((uint64_t)1 << DPL_MIN(exponent, share)) - 1) << (v * share % 64);
    }
    return mask;
}

/* Enters the spare record, which is new. Its fields may have run into their guard bits. */
static dpl_monomial insert_spare(dpl_monomials *table) {
    uint32_t degree = (uint32_t)table->spare[0];
    if (degree > DIPOL_DEGREE_MAX) {
        table->overflow = true;
        return DPL_MONOMIAL_ONE;
    }
    if (table->count == table->capacity)
        grow(table);
    dpl_monomial m = (dpl_monomial)table->count++;
    memcpy(table->records + m * table->stride, table->spare, table->stride * sizeof(uint64_t));
    table->masks[m] = divisibility_mask(table, m);
    occupy_slot(table, m);
    if (degree >> (table->bits - 1))
        widen(table, degree);
    return m;
}

static dpl_monomial intern_spare(dpl_monomials *table) {
    size_t last = ((size_t)1 << table->slot_bits) - 1, stride = table->stride;
    for (size_t slot = first_slot(table, table->spare[0]); table->slots[slot];
         slot = (slot + 1) & last) {
        const uint64_t *record = table->records + (table->slots[slot] - 1) * stride;
        size_t w = 0;
        while (w < stride && record[w] == table->spare[w])
            w++;
        if (w == stride)
            return table->slots[slot] - 1;
    }
    return insert_spare(table);
}

dpl_monomials *dpl_monomials_new(const dipol_ring *ring) {
    dpl_monomials *table = DPL_NEW(dpl_monomials, 1);
    table->ring = ring;
    table->reversed = dpl_ring_has_order(ring, DIPOL_GREVLEX);
    table->exponents = DPL_NEW(uint32_t, 2 * ring->variables);
    set_width(table, 8);
    grow(table);
    dpl_monomial_intern(table, table->exponents);
    return table;
}

void dpl_monomials_free(dpl_monomials *table) {
    if (!table)
        return;
    dpl_free(table->records);
    dpl_free(table->masks);
    dpl_free(table->slots);
    dpl_free(table->spare);
    dpl_free(table->exponents);
    dpl_free(table);
}

dipol_status dpl_monomials_poll(const dpl_monomials *table, dipol_context *context) {
    return table->overflow ? dpl_check_degree(UINT64_MAX, context) : dpl_poll(context);
}

dpl_monomial dpl_monomial_intern(dpl_monomials *table, const uint32_t *exponents) {
    uint64_t degree = dpl_exponents_degree(exponents, table->ring->variables);
    if (degree > DIPOL_DEGREE_MAX) {
        table->overflow = true;
        return DPL_MONOMIAL_ONE;
    }
    if (degree >> (table->bits - 1))
        widen(table, (uint32_t)degree);
    pack(table->spare, table, exponents);
    return intern_spare(table);
}

dpl_monomial dpl_monomial_variable(dpl_monomials *table, size_t variable) {
    memset(table->exponents, 0, table->ring->variables * sizeof(uint32_t));
    table->exponents[variable] = 1;
    return dpl_monomial_intern(table, table->exponents);
}

dpl_monomial *dpl_monomials_intern_poly(dpl_monomials *table, const dipol_poly *poly) {
    dpl_monomial *row = dpl_realloc(NULL, poly->length, sizeof *row);
    for (size_t i = 0; i < poly->length; i++)
        row[i] = dpl_monomial_intern(table, dpl_poly_monomial(poly, i));
    return row;
}

dpl_monomial dpl_monomial_product(dpl_monomials *table, dpl_monomial a, dpl_monomial b) {
    for (size_t w = 0, stride = table->stride; w < stride; w++)
        table->spare[w] = table->records[a * stride + w] + table->records[b * stride + w];
    return intern_spare(table);
}

dpl_monomial dpl_monomial_quotient(dpl_monomials *table, dpl_monomial a, dpl_monomial b) {
    for (size_t w = 0, stride = table->stride; w < stride; w++)
        table->spare[w] = table->records[a * stride + w] - table->records[b * stride + w];
    return intern_spare(table);
}

dpl_monomial dpl_monomial_lcm(dpl_monomials *table, dpl_monomial a, dpl_monomial b) {
    size_t stride = table->stride, fields = 64 / table->bits;
    memcpy(table->spare, table->records + b * stride, stride * sizeof(uint64_t));
    for (size_t w = 1; w < stride; w++) {
        uint64_t excess = dpl_packed_excess(table, table->records[a * stride + w], table->spare[w]);
        table->spare[w] += excess;
        for (size_t place = (w - 1) * fields; excess; place++, excess <<= table->bits) {
            size_t variable = table->reversed ? table->ring->variables - 1 - place : place;
            table->spare[0] += (excess >> (64 - table->bits)) * variable_header(variable);
        }
    }
    return intern_spare(table);
}

/* Goes on while each product is in its first slot, which is nearly always, and returns how far it
 * came. A constant `stride` unrolls the comparison. */
static inline __attribute__((always_inline)) size_t
multiply_known(dpl_monomial *products, const dpl_monomials *table, const dpl_monomial *row,
               size_t from, size_t count, dpl_monomial factor, size_t stride) {
    const uint64_t *records = table->records, *shift = records + factor * stride;
    const uint32_t *slots = table->slots;
    unsigned drop = 64 - table->slot_bits;
    for (; from < count; from++) {
        const uint64_t *term = records + row[from] * stride;
        uint32_t occupant = slots[(term[0] + shift[0]) >> drop];
        if (!occupant)
            break;
        const uint64_t *record = records + (occupant - 1) * stride;
        uint64_t difference = 0;
        _Pragma("GCC unroll 4") for (size_t w = 1; w < stride; w++) difference |=
            record[w] ^ (term[w] + shift[w]);
        if (difference)
            break;
        products[from] = occupant - 1;
    }
    return from;
}

void dpl_monomials_multiply(dpl_monomial *products, dpl_monomials *table, const dpl_monomial *row,
                            size_t count, dpl_monomial factor) {
    if (factor == DPL_MONOMIAL_ONE && count) {
        memmove(products, row, count * sizeof *row);
        return;
    }
    for (size_t i = 0; i < count; i++) {
        if (table->stride == 2)
            i = multiply_known(products, table, row, i, count, factor, 2);
        else if (table->stride == 3)
            i = multiply_known(products, table, row, i, count, factor, 3);
        else
            i = multiply_known(products, table, row, i, count, factor, table->stride);
        if (i < count)
            products[i] = dpl_monomial_product(table, row[i], factor);
    }
}

/* The fields of word `w` that belong to a block. In a block order the first variable is packed
 * first. */
static uint64_t block_mask(const dpl_monomials *table, const dpl_block *block, size_t w) {
    size_t from = block->start * table->bits, to = block->end * table->bits;
    uint64_t mask = from > 64 * w ? UINT64_MAX >> (from - 64 * w) : UINT64_MAX;
    return to < 64 * (w + 1) ? mask & ~(UINT64_MAX >> (to - 64 * w)) : mask;
}

static int compare_in_block(const dpl_monomials *table, const uint64_t *x, const uint64_t *y,
                            const dpl_block *block) {
    uint32_t first = 0, second = 0;
    int tie = 0;
    for (size_t w = block->start * table->bits / 64; 64 * w < block->end * table->bits; w++) {
        uint64_t mask = block_mask(table, block, w), a = x[w] & mask, b = y[w] & mask;
        if (a == b)
            continue;
        first += dpl_packed_degree(table, a);
        second += dpl_packed_degree(table, b);
        if (block->order == DIPOL_GREVLEX) {
            /* Shifts out the fields before the last one that differs. */
            unsigned shift = 64 - table->bits - ((unsigned)__builtin_ctzll(a ^ b) & -table->bits);
            tie = a << shift < b << shift ? 1 : -1;
        } else if (!tie) {
            tie = a < b ? -1 : 1;
        }
    }
    if (block->order == DIPOL_LEX || first == second)
        return tie;
    return first < second ? -1 : 1;
}

int dpl_monomial_compare(const dpl_monomials *table, dpl_monomial a, dpl_monomial b) {
    const dipol_ring *ring = table->ring;
    if (a == b)
        return 0;
    if (ring->block_count > 1 && !ring->weights) {
        int order = 0;
        for (size_t i = 0; !order; i++)
            order = compare_in_block(table, dpl_monomial_words(table, a),
                                     dpl_monomial_words(table, b), &ring->blocks[i]);
        return order;
    }
    if (ring->weights) {
        dpl_monomial_unpack(table->exponents, table, a);
        dpl_monomial_unpack(table->exponents + ring->variables, table, b);
        return dpl_exponents_compare(table->exponents, table->exponents + ring->variables, ring);
    }
    uint32_t first = dpl_monomial_degree(table, a), second = dpl_monomial_degree(table, b);
    if (first != second && ring->blocks[0].order != DIPOL_LEX)
        return first < second ? -1 : 1;
    const uint64_t *x = dpl_monomial_words(table, a), *y = dpl_monomial_words(table, b);
    while (*x == *y)
        x++, y++;
    return (*x < *y) != table->reversed ? -1 : 1;
}

static int compare_decreasing(const void *a, const void *b, const void *table) {
    return dpl_monomial_compare(table, *(const dpl_monomial *)b, *(const dpl_monomial *)a);
}

void dpl_monomials_sort_decreasing(dpl_monomial *list, size_t count, const dpl_monomials *table) {
    dpl_sort(list, count, sizeof *list, compare_decreasing, table);
}

static int compare_increasing(const void *a, const void *b, const void *table) {
    return compare_decreasing(b, a, table);
}

void dpl_monomials_sort_increasing(dpl_monomial *list, size_t count, const dpl_monomials *table) {
    dpl_sort(list, count, sizeof *list, compare_increasing, table);
}
