#include "dimension/monomial_ideal.h"

static dpl_monomial_ideal *ideal_with_room(size_t variables, size_t generators, size_t powers) {
    dpl_monomial_ideal *ideal = DPL_NEW(dpl_monomial_ideal, 1);
    ideal->variables = variables;
    ideal->generators = DPL_NEW(dpl_sparse_monomial, generators);
    ideal->storage = DPL_NEW(dpl_pure_power, powers);
    return ideal;
}

void dpl_monomial_ideal_free(dpl_monomial_ideal *ideal) {
    if (!ideal)
        return;
    dpl_free(ideal->generators);
    dpl_free(ideal->storage);
    dpl_free(ideal);
}

static void start_generator(dpl_monomial_ideal *ideal) {
    ideal->generators[ideal->count++].powers = ideal->storage + ideal->used;
}

static void append_power(dpl_monomial_ideal *ideal, uint32_t variable, uint32_t exponent) {
    if (!exponent)
        return;
    dpl_sparse_monomial *last = &ideal->generators[ideal->count - 1];
    last->powers[last->length++] = (dpl_pure_power){variable, exponent};
    last->mask |= (uint64_t)1 << variable % 64;
    ideal->used++;
}

static void append_generator(dpl_monomial_ideal *ideal, const dpl_sparse_monomial *monomial) {
    start_generator(ideal);
    for (size_t k = 0; k < monomial->length; k++)
        append_power(ideal, monomial->powers[k].variable, monomial->powers[k].exponent);
}

static bool divides(const dpl_sparse_monomial *divisor, const dpl_sparse_monomial *multiple) {
    if (divisor->mask & ~multiple->mask)
        return false;
    size_t found = 0;
    for (size_t k = 0; k < multiple->length && found < divisor->length; k++)
        found += multiple->powers[k].variable == divisor->powers[found].variable &&
                 multiple->powers[k].exponent >= divisor->powers[found].exponent;
    return found == divisor->length;
}

/* Only the generators marked in `changed`, or all if it is NULL, can divide others. */
static dpl_monomial_ideal *minimalise(dpl_monomial_ideal *ideal, const bool *changed) {
    DPL_SCRATCH bool *redundant = DPL_NEW(bool, ideal->count);
    for (size_t i = 0; i < ideal->count; i++) {
        if (redundant[i] || (changed && !changed[i]))
            continue;
        for (size_t j = 0; j < ideal->count; j++)
            if (j != i && !redundant[j] && divides(&ideal->generators[i], &ideal->generators[j]))
                redundant[j] = true;
    }
    size_t kept = 0;
    for (size_t i = 0; i < ideal->count; i++)
        if (!redundant[i])
            ideal->generators[kept++] = ideal->generators[i];
    ideal->count = kept;
    return ideal;
}

dpl_monomial_ideal *dpl_monomial_ideal_new(const dipol_polys *basis) {
    size_t variables = basis->ring->variables, powers = 0;
    for (size_t i = 0; i < basis->count; i++)
        for (size_t v = 0; basis->items[i]->length && v < variables; v++)
            powers += basis->items[i]->exponents[v] != 0;
    dpl_monomial_ideal *ideal = ideal_with_room(variables, basis->count, powers);
    for (size_t i = 0; i < basis->count; i++) {
        if (!basis->items[i]->length)
            continue;
        start_generator(ideal);
        for (uint32_t v = 0; v < variables; v++)
            append_power(ideal, v, basis->items[i]->exponents[v]);
    }
    return minimalise(ideal, NULL);
}

dpl_monomial_ideal *dpl_monomial_ideal_copy(const dpl_monomial_ideal *ideal) {
    dpl_monomial_ideal *copy = ideal_with_room(ideal->variables, ideal->count, ideal->used);
    for (size_t i = 0; i < ideal->count; i++)
        append_generator(copy, &ideal->generators[i]);
    return copy;
}

bool dpl_monomial_ideal_is_unit(const dpl_monomial_ideal *ideal) {
    return ideal->count == 1 && !ideal->generators[0].length;
}

bool dpl_monomial_ideal_equal(const dpl_monomial_ideal *a, const dpl_monomial_ideal *b) {
    bool equal = a->count == b->count;
    for (size_t i = 0; equal && i < a->count; i++)
        equal = divides(&a->generators[i], &b->generators[i]) &&
                divides(&b->generators[i], &a->generators[i]);
    return equal;
}

uint64_t dpl_monomial_ideal_hash(const dpl_monomial_ideal *ideal) {
    uint64_t hash = 0;
    for (size_t i = 0; i < ideal->count; i++)
        for (size_t k = 0; k < ideal->generators[i].length; k++) {
            dpl_pure_power power = ideal->generators[i].powers[k];
            hash = dpl_hash(hash + k, (uint64_t)power.variable << 32 | power.exponent);
        }
    return hash;
}

dpl_monomial_ideal *dpl_monomial_ideal_radical(const dpl_monomial_ideal *ideal) {
    dpl_monomial_ideal *radical = dpl_monomial_ideal_copy(ideal);
    bool any = false;
    for (size_t k = 0; k < radical->used; k++) {
        any |= radical->storage[k].exponent > 1;
        radical->storage[k].exponent = 1;
    }
    return any ? minimalise(radical, NULL) : radical;
}

static uint32_t exponent_of(const dpl_sparse_monomial *monomial, uint32_t variable) {
    for (size_t k = 0; k < monomial->length; k++)
        if (monomial->powers[k].variable == variable)
            return monomial->powers[k].exponent;
    return 0;
}

dpl_monomial_ideal *dpl_monomial_ideal_sum(const dpl_monomial_ideal *ideal, dpl_pure_power power) {
    dpl_monomial_ideal *sum = ideal_with_room(ideal->variables, ideal->count + 1, ideal->used + 1);
    for (size_t i = 0; i < ideal->count; i++)
        if (exponent_of(&ideal->generators[i], power.variable) < power.exponent)
            append_generator(sum, &ideal->generators[i]);
    append_generator(sum, &(dpl_sparse_monomial){.powers = &power, .length = 1});
    return sum;
}

dpl_monomial_ideal *dpl_monomial_ideal_divide(const dpl_monomial_ideal *ideal,
                                              const uint32_t *exponents) {
    dpl_monomial_ideal *quotient = ideal_with_room(ideal->variables, ideal->count, ideal->used);
    DPL_SCRATCH bool *changed = DPL_NEW(bool, ideal->count);
    for (size_t i = 0; i < ideal->count; i++) {
        start_generator(quotient);
        for (size_t k = 0; k < ideal->generators[i].length; k++) {
            dpl_pure_power power = ideal->generators[i].powers[k];
            uint32_t removed = DPL_MIN(power.exponent, exponents[power.variable]);
            changed[i] |= removed != 0;
            append_power(quotient, power.variable, power.exponent - removed);
        }
    }
    return minimalise(quotient, changed);
}

dpl_monomial_ideal *dpl_monomial_ideal_quotient(const dpl_monomial_ideal *ideal,
                                                dpl_pure_power power) {
    DPL_SCRATCH uint32_t *exponents = DPL_NEW(uint32_t, ideal->variables);
    exponents[power.variable] = power.exponent;
    return dpl_monomial_ideal_divide(ideal, exponents);
}

static int compare_exponents(const void *a, const void *b, DPL_UNUSED const void *data) {
    uint32_t first = *(const uint32_t *)a, second = *(const uint32_t *)b;
    return (first > second) - (first < second);
}

dpl_pure_power dpl_monomial_ideal_pivot(const dpl_monomial_ideal *ideal) {
    DPL_SCRATCH size_t *uses = DPL_NEW(size_t, ideal->variables);
    for (size_t i = 0; i < ideal->count; i++)
        for (size_t k = 0; k < ideal->generators[i].length; k++)
            uses[ideal->generators[i].powers[k].variable]++;
    uint32_t best = 0;
    for (uint32_t v = 0; v < ideal->variables; v++)
        best = uses[v] > uses[best] ? v : best;
    DPL_SCRATCH uint32_t *exponents = DPL_NEW(uint32_t, ideal->count);
    size_t count = 0;
    for (size_t i = 0; i < ideal->count; i++) {
        exponents[count] = exponent_of(&ideal->generators[i], best);
        count += exponents[count] && ideal->generators[i].length > 1;
    }
    dpl_sort(exponents, count, sizeof *exponents, compare_exponents, NULL);
    return (dpl_pure_power){best, exponents[count / 2]};
}

static size_t find_root(size_t *parents, size_t item) {
    while (parents[item] != item)
        item = parents[item] = parents[parents[item]];
    return item;
}

/* Union-find on the generators. A root comes before the rest of its group. */
static size_t *link_generators(const dpl_monomial_ideal *ideal) {
    size_t *parents = DPL_NEW(size_t, ideal->count);
    DPL_SCRATCH size_t *last_use = DPL_NEW(size_t, ideal->variables); /* an index plus 1 */
    for (size_t i = 0; i < ideal->count; i++) {
        parents[i] = i;
        for (size_t k = 0; k < ideal->generators[i].length; k++) {
            size_t *use = &last_use[ideal->generators[i].powers[k].variable];
            size_t own = find_root(parents, i), other = *use ? find_root(parents, *use - 1) : own;
            parents[DPL_MAX(own, other)] = DPL_MIN(own, other);
            *use = i + 1;
        }
    }
    return parents;
}

dpl_monomial_parts *dpl_monomial_parts_new(const dpl_monomial_ideal *ideal) {
    DPL_SCRATCH size_t *parents = link_generators(ideal);
    DPL_SCRATCH struct {
        size_t generators, powers, part;
    } *groups = dpl_alloc(ideal->count, sizeof *groups);
    for (size_t i = 0; i < ideal->count; i++) {
        parents[i] = find_root(parents, i);
        groups[parents[i]].generators++;
        groups[parents[i]].powers += ideal->generators[i].length;
    }
    dpl_monomial_parts *parts = DPL_NEW(dpl_monomial_parts, 1);
    parts->items = DPL_NEW(dpl_monomial_ideal *, ideal->count);
    for (size_t i = 0; i < ideal->count; i++) {
        if (parents[i] == i) {
            groups[i].part = parts->count;
            parts->items[parts->count++] =
                ideal_with_room(ideal->variables, groups[i].generators, groups[i].powers);
        }
        append_generator(parts->items[groups[parents[i]].part], &ideal->generators[i]);
    }
    return parts;
}

void dpl_monomial_parts_free(dpl_monomial_parts *parts) {
    if (!parts)
        return;
    for (size_t i = 0; i < parts->count; i++)
        dpl_monomial_ideal_free(parts->items[i]);
    dpl_free(parts->items);
    dpl_free(parts);
}
