/* A row has a slot for each element of the present basis, and spare ones for the next. */
#include "chains.h"

static const uint32_t NONE = UINT32_MAX;
enum { MOST_GROWING = 16, LARGEST_MATRIX = 1 << 24 };

typedef struct {
    uint32_t above, below; /* in its chain */
    uint32_t probe;        /* the one that it is, if any */
    dpl_lanes *product;    /* with t, at the top of a chain */
} slot;

typedef struct {
    size_t dimension, length;
    slot *slots;
    uint32_t spare[MOST_GROWING];
    /* The first chains grow and the last give way. The very first is that of 1. */
    uint32_t *tops;
    size_t chain_count;
    dpl_lanes **probes; /* NULL for one that is in the basis */
    size_t probe_count;
    dpl_lanes *relations[MOST_GROWING];
    dpl_lanes **rows; /* scratch */
    uint32_t *columns;
    dpl_lane_field *field;
} chains;
typedef chains chains_t[1];

static const dpl_form *last_products(const dpl_modular_quotient *quotient) {
    return quotient->products + (quotient->variables - 1) * quotient->dimension;
}

bool dpl_chains_suit(const dpl_modular_quotient *quotient) {
    size_t dimension = quotient->dimension, room = 0, entries = 0;
    for (size_t i = 0; i < dimension; i++)
        if (last_products(quotient)[i] >= dimension) {
            const size_t *start = &quotient->row_starts[last_products(quotient)[i] - dimension];
            room += dimension;
            entries += start[1] - start[0];
        }
    return room <= LARGEST_MATRIX && room <= 6 * entries;
}

static dpl_lanes *zero_row(const chains *self) {
    return dpl_alloc_aligned(self->length, sizeof(dpl_lanes));
}

static dpl_lanes *unit_row(const chains *self, uint32_t index) {
    dpl_lanes *row = zero_row(self);
    row[index] = dpl_lanes_all(1);
    return row;
}

static dpl_lanes *load_row(const chains *self, const dpl_modular_quotient *quotient,
                           const dpl_lanes *values, dpl_form form) {
    dpl_lanes *row = zero_row(self);
    const size_t *start = &quotient->row_starts[form - quotient->dimension];
    for (size_t i = start[0]; i < start[1]; i++)
        row[quotient->positions[i]] = values[i];
    return row;
}

static int compare_heights(const void *a, const void *b, const void *data) {
    const uint32_t *heights = data, x = *(const uint32_t *)a, y = *(const uint32_t *)b;
    if (heights[x] != heights[y])
        return heights[x] > heights[y] ? -1 : 1;
    return (x > y) - (x < y);
}

static void chains_init(chains *self, const dpl_modular_quotient *quotient, const dpl_lanes *values,
                        const dpl_form *probes, size_t probe_count, dpl_lane_field *field) {
    size_t dimension = quotient->dimension, length = dpl_lane_row_length(dimension + MOST_GROWING);
    *self = (chains){.dimension = dimension,
                     .length = length,
                     .slots = DPL_NEW(slot, length),
                     .tops = DPL_NEW(uint32_t, length),
                     .probes = DPL_NEW(dpl_lanes *, probe_count),
                     .probe_count = probe_count,
                     .rows = DPL_NEW(dpl_lanes *, length + probe_count),
                     .columns = DPL_NEW(uint32_t, length),
                     .field = field};
    for (size_t i = 0; i < length; i++)
        self->slots[i] = (slot){NONE, NONE, NONE, NULL};
    for (size_t i = 0; i < MOST_GROWING; i++) {
        self->spare[i] = (uint32_t)(dimension + i);
        self->relations[i] = zero_row(self);
    }
    /* The monomials increase. No chain is higher than that of 1, whose top is the least. */
    DPL_SCRATCH uint32_t *heights = DPL_NEW(uint32_t, dimension);
    for (uint32_t i = 0; i < dimension; i++) {
        dpl_form product = last_products(quotient)[i];
        if (product < dimension) {
            self->slots[i].above = product;
            self->slots[product].below = i;
            heights[product] = heights[i] + 1;
        } else {
            self->slots[i].product = load_row(self, quotient, values, product);
            self->tops[self->chain_count++] = i;
        }
    }
    dpl_sort(self->tops, self->chain_count, sizeof *self->tops, compare_heights, heights);
    for (size_t v = 0; v < probe_count; v++)
        if (probes[v] < dimension)
            self->slots[probes[v]].probe = (uint32_t)v;
        else
            self->probes[v] = load_row(self, quotient, values, probes[v]);
}

static void chains_clear(chains *self) {
    for (size_t i = 0; i < self->length; i++)
        dpl_free_aligned(self->slots[i].product);
    for (size_t v = 0; v < self->probe_count; v++)
        dpl_free_aligned(self->probes[v]);
    for (size_t i = 0; i < MOST_GROWING; i++)
        dpl_free_aligned(self->relations[i]);
    dpl_free(self->slots);
    dpl_free(self->tops);
    dpl_free(self->probes);
    dpl_free(self->rows);
    dpl_free(self->columns);
}
DPL_DEFINE_LOCAL(chains)

static dpl_lanes *product_of(const chains *self, size_t chain) {
    return self->slots[self->tops[chain]].product;
}

/* The slots of all but the first `growing` chains, from the last chain's top on. */
static dpl_pivot_order yielding_slots(const chains *self, size_t growing) {
    size_t count = 0;
    for (size_t c = self->chain_count; c-- > growing;)
        for (uint32_t i = self->tops[c]; i != NONE; i = self->slots[i].below)
            self->columns[count++] = i;
    return (dpl_pivot_order){self->columns, count};
}

/* Names the products of the first `count` chains by the spare slots, and solves these relations for
 * as many yielding slots. Returns how many of the chains can grow together. */
static size_t solve_relations(chains *self, uint32_t *leaving, size_t count,
                              dpl_pivot_order yielding) {
    dpl_lanes one = dpl_lanes_all(1);
    for (size_t c = 0; c < count; c++) {
        memcpy(self->relations[c], product_of(self, c), self->length * sizeof(dpl_lanes));
        dpl_lanes_negate(&self->relations[c][self->spare[c]], &one, self->field->moduli);
    }
    return dpl_lane_rows_echelon(self->relations, leaving, count, self->length, yielding,
                                 self->field);
}

/* Puts the spare slots on the first `count` chains. The product of a new top is t times that of the
 * old: a shift, and a combination of the other chains' rows. */
static void grow(chains *self, size_t count) {
    dpl_lanes *old[MOST_GROWING], *shifted[MOST_GROWING];
    for (size_t c = 0; c < count; c++) {
        slot *top = &self->slots[self->tops[c]];
        old[c] = DPL_TAKE(top->product);
        top->above = self->spare[c];
        self->slots[top->above] = (slot){NONE, self->tops[c], NONE, shifted[c] = zero_row(self)};
        self->tops[c] = top->above;
    }
    for (size_t c = 0; c < count; c++)
        for (size_t i = 0; i < self->length; i++)
            if (self->slots[i].above != NONE)
                shifted[c][self->slots[i].above] = old[c][i];
    for (size_t k = count; k < self->chain_count; k++) {
        self->rows[k - count] = product_of(self, k);
        for (size_t c = 0; c < count; c++) {
            dpl_lanes weight = old[c][self->tops[k]];
            dpl_lanes_negate(&old[c][self->tops[k]], &weight, self->field->moduli);
        }
    }
    dpl_lane_rows_subtract(shifted, old, count, self->rows, self->tops + count,
                           self->chain_count - count, self->length, self->field);
    for (size_t c = 0; c < count; c++)
        dpl_free_aligned(old[c]);
}

static void drop_chain(chains *self, uint32_t top) {
    size_t c = self->chain_count--;
    while (self->tops[--c] != top) {
    }
    memmove(self->tops + c, self->tops + c + 1, (self->chain_count - c) * sizeof *self->tops);
}

/* Takes a slot out of its chain, whose lower part becomes the last chain. */
static void release(chains *self, uint32_t index) {
    slot *own = &self->slots[index];
    if (own->above == NONE)
        drop_chain(self, index);
    else
        self->slots[own->above].below = NONE;
    if (own->below != NONE) {
        self->slots[own->below].above = NONE;
        self->slots[own->below].product = unit_row(self, index);
        self->tops[self->chain_count++] = own->below;
    }
    if (own->probe != NONE)
        self->probes[own->probe] = unit_row(self, index);
    dpl_free_aligned(own->product);
    *own = (slot){NONE, NONE, NONE, NULL};
}

static void exchange(chains *self, const uint32_t *leaving, size_t count) {
    grow(self, count);
    for (size_t c = 0; c < count; c++)
        release(self, self->spare[c] = leaving[c]);
    size_t row_count = 0;
    for (size_t c = 0; c < self->chain_count; c++)
        self->rows[row_count++] = product_of(self, c);
    for (size_t v = 0; v < self->probe_count; v++)
        if (self->probes[v])
            self->rows[row_count++] = self->probes[v];
    dpl_lane_rows_subtract(self->rows, self->rows, row_count, self->relations, leaving, count,
                           self->length, self->field);
}

/* Until only `growing` chains are left, or the first cannot grow at the cost of the others. */
static void merge(chains *self, size_t growing) {
    uint32_t leaving[MOST_GROWING];
    while (self->chain_count > growing && self->field->good) {
        dpl_pivot_order yielding = yielding_slots(self, growing);
        size_t wanted = DPL_MIN(growing, yielding.count);
        size_t count = solve_relations(self, leaving, wanted, yielding);
        if (count < wanted && (!count || solve_relations(self, leaving, count, yielding) < count))
            return;
        exchange(self, leaving, count);
        if (count < wanted) { /* the chain that was stuck is the next to give way */
            uint32_t stuck = self->tops[count];
            drop_chain(self, stuck);
            self->tops[self->chain_count++] = stuck;
        }
    }
}

/* Adds to each numerator its probe times `power`, which is f' at first and is multiplied by t
 * modulo f for each slot of the chain. Both are stored from the top down, so that is a step along
 * the array. `chain` lists the slots from 1 upwards, and `tail` is f without its leading 1. */
static void multiply_probes(dpl_lanes *const *numerators, dpl_lanes *power, dpl_lanes *tail,
                            const uint32_t *chain, chains *self) {
    enum { TOGETHER = DPL_ACCUMULATED_VECTORS };
    size_t dimension = self->dimension, length = self->length;
    DPL_SCRATCH_ALIGNED dpl_lanes *block = dpl_alloc_aligned_raw(TOGETHER * length, sizeof *block);
    dpl_lanes *powers[TOGETHER];
    for (size_t first = 0; first < dimension; first += TOGETHER) {
        size_t count = DPL_MIN(dimension - first, TOGETHER);
        for (size_t k = 0; k < count; k++, power++) {
            powers[k] = memcpy(block + k * length, power, length * sizeof *power);
            dpl_lane_rows_subtract(&(dpl_lanes *){power + 1}, &power, 1, &tail, &(uint32_t){0}, 1,
                                   length, self->field);
        }
        dpl_lane_rows_subtract(numerators, self->probes, self->probe_count, powers, chain + first,
                               count, length, self->field);
    }
}

static void write_image(dpl_lanes *image, chains *self) {
    size_t dimension = self->dimension, length = self->length;
    const dpl_lane_field *field = self->field;
    uint32_t *chain = self->columns;
    DPL_SCRATCH_ALIGNED dpl_lanes *rows =
        dpl_alloc_aligned((3 + self->probe_count) * length, sizeof *rows);
    dpl_lanes *tail = rows, *minus_slope = rows + length, *numerators = rows + 3 * length;
    dpl_lanes minus_one;
    dpl_lanes_negate(&minus_one, (dpl_lanes[]){dpl_lanes_all(1)}, field->moduli);
    for (uint32_t k = 0, i = self->tops[0]; k < dimension; k++, i = self->slots[i].below) {
        chain[dimension - 1 - k] = i;
        tail[k] = product_of(self, 0)[i];
        minus_slope[k] = k ? tail[k - 1] : minus_one;
        dpl_lanes exponent = dpl_lanes_all((uint32_t)dimension - k);
        field->kernels->scale(&minus_slope[k], 1, &exponent, field->moduli);
        if (self->slots[i].probe != NONE)
            self->probes[self->slots[i].probe] = unit_row(self, i);
    }
    field->kernels->scale(tail, dimension, &minus_one, field->moduli);
    for (size_t v = 0; v < self->probe_count; v++)
        self->rows[v] = numerators + v * length;
    multiply_probes(self->rows, minus_slope, tail, chain, self);
    memcpy(image, tail, dimension * sizeof *image);
    for (size_t v = 0; v < self->probe_count; v++)
        memcpy(image + (1 + v) * dimension, self->rows[v], dimension * sizeof *image);
}

void dpl_chains_parametrise(dpl_lanes *image, const dpl_modular_quotient *quotient,
                            const dpl_lanes *values, const dpl_form *probes, size_t probe_count,
                            dpl_lane_field *field) {
    DPL_LOCAL_WITH(chains, self, quotient, values, probes, probe_count, field);
    for (size_t growing = MOST_GROWING; growing; growing /= 4)
        merge(self, growing);
    if (self->chain_count > 1)
        field->good = 0;
    if (field->good)
        write_image(image, self);
}
