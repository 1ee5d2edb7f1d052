#include "pairs.h"

dpl_pairs *dpl_pairs_new(dpl_monomials *table) {
    dpl_pairs *pairs = DPL_NEW(dpl_pairs, 1);
    pairs->table = table;
    return pairs;
}

void dpl_pairs_free(dpl_pairs *pairs) {
    if (!pairs)
        return;
    dpl_free(pairs->elements);
    dpl_free(pairs->items);
    dpl_free(pairs);
}

void dpl_pairs_add_element(dpl_pairs *pairs, dpl_monomial lead, uint32_t sugar) {
    DPL_RESERVE(pairs->elements, pairs->element_capacity, pairs->element_count + 1);
    pairs->elements[pairs->element_count++] = (dpl_pair_element){lead, sugar, false};
}

static uint32_t sugar_excess(const dpl_pairs *pairs, const dpl_pair_element *element) {
    uint32_t degree = dpl_monomial_degree(pairs->table, element->lead);
    return element->sugar > degree ? DPL_MIN(element->sugar - degree, DIPOL_DEGREE_MAX) : 0;
}

void dpl_pairs_add_pair(dpl_pairs *pairs, uint32_t first, uint32_t second) {
    const dpl_pair_element *a = &pairs->elements[first], *b = &pairs->elements[second];
    dpl_monomial lcm = dpl_monomial_lcm(pairs->table, a->lead, b->lead);
    uint32_t sugar = dpl_monomial_degree(pairs->table, lcm) +
                     DPL_MAX(sugar_excess(pairs, a), sugar_excess(pairs, b));
    DPL_RESERVE(pairs->items, pairs->capacity, pairs->count + 1);
    pairs->items[pairs->count++] = (dpl_pair){first, second, lcm, sugar};
}

/* A possible new pair. Its lcm is the new monomial times `quotient`, which stays outside the table
 * because few candidates survive. */
typedef struct {
    const uint64_t *quotient;
    uint32_t element, degree;
    bool coprime;
} candidate;

typedef struct {
    candidate *kept; /* whose quotients are gone */
    size_t count, dropped;
} partners;

/* What each new element does depends only on the leading monomials before it, so many can be added
 * side by side, with the outcome of adding them in turn. */
typedef struct {
    dpl_pairs *pairs;
    size_t first;          /* the first new element */
    const uint64_t *masks; /* of the new elements */
    uint32_t *divided_by;  /* for each element: the first new one after it that does so, or more;
                              0 if it was redundant before */
    partners *partners;    /* of each new element */
    bool *dropped;         /* for each pair */
} update;

enum { TASK_ITEMS = 256, LEAST_SHARED_WORK = 10000 };

/* Among equal lcms a coprime pair comes first, so that it removes the others. */
static int compare_candidates(const void *a, const void *b, DPL_UNUSED const void *data) {
    const candidate *x = a, *y = b;
    if (x->degree != y->degree)
        return x->degree < y->degree ? -1 : 1;
    return (int)y->coprime - (int)x->coprime;
}

static size_t list_candidates(candidate *candidates, uint64_t *quotients, const update *self,
                              size_t newcomer) {
    const dpl_pairs *pairs = self->pairs;
    const dpl_monomials *table = pairs->table;
    const uint64_t *words = dpl_monomial_words(table, pairs->elements[newcomer].lead);
    size_t count = 0, width = table->stride - 1;
    for (size_t i = 0; i < newcomer; i++) {
        const dpl_pair_element *element = &pairs->elements[i];
        if (self->divided_by[i] < newcomer)
            continue;
        const uint64_t *other = dpl_monomial_words(table, element->lead);
        uint64_t *quotient = quotients + count * width;
        uint32_t degree = 0;
        for (size_t w = 0; w < width; w++) {
            quotient[w] = dpl_packed_excess(table, other[w], words[w]);
            degree += dpl_packed_degree(table, quotient[w]);
        }
        candidates[count++] = (candidate){quotient, (uint32_t)i, degree,
                                          degree == dpl_monomial_degree(table, element->lead)};
    }
    return count;
}

/* Most quotients are multiples of one that is a single variable. Dropping those spares the sort. */
static size_t drop_multiples_of_variables(candidate *candidates, size_t count,
                                          const dpl_monomials *table) {
    size_t width = table->stride - 1, kept = 0;
    DPL_SCRATCH uint64_t *fields = DPL_NEW(uint64_t, width);
    for (size_t i = 0; i < count; i++)
        for (size_t w = 0; candidates[i].degree == 1 && w < width; w++)
            fields[w] |= candidates[i].quotient[w] * (UINT64_MAX >> (64 - table->bits));
    for (size_t i = 0; i < count; i++) {
        uint64_t shared = 0;
        for (size_t w = 0; w < width; w++)
            shared |= candidates[i].quotient[w] & fields[w];
        if (!shared || candidates[i].degree == 1)
            candidates[kept++] = candidates[i];
    }
    return kept;
}

/* Criteria M and F: one candidate for each lcm that no other divides. */
static size_t keep_minimal(candidate *candidates, size_t count, const dpl_monomials *table) {
    count = drop_multiples_of_variables(candidates, count, table);
    dpl_sort(candidates, count, sizeof *candidates, compare_candidates, NULL);
    size_t kept = 0;
    for (size_t i = 0; i < count; i++) {
        size_t k = 0;
        while (k < kept &&
               !dpl_packed_divides(table, candidates[k].quotient, candidates[i].quotient))
            k++;
        if (k == kept)
            candidates[kept++] = candidates[i];
    }
    return kept;
}

/* The first new element from `from` on that divides the monomial, or the count of all. */
static size_t next_divisor(const update *self, size_t from, dpl_monomial multiple) {
    const dpl_pairs *pairs = self->pairs;
    const dpl_monomials *table = pairs->table;
    uint64_t lacking = ~table->masks[multiple];
    size_t e = DPL_MAX(from, self->first);
    while (e < pairs->element_count &&
           (self->masks[e - self->first] & lacking ||
            !dpl_monomial_divides(table, pairs->elements[e].lead, multiple)))
        e++;
    return e;
}

static void find_redundant(size_t index, DPL_UNUSED int worker, void *data) {
    const update *self = data;
    size_t count = self->pairs->element_count;
    for (size_t i = index * TASK_ITEMS; i < DPL_MIN((index + 1) * TASK_ITEMS, count); i++) {
        dpl_pair_element *element = &self->pairs->elements[i];
        self->divided_by[i] =
            element->redundant ? 0 : (uint32_t)next_divisor(self, i + 1, element->lead);
        element->redundant = self->divided_by[i] < count;
    }
}

static void find_partners(size_t index, DPL_UNUSED int worker, void *data) {
    const update *self = data;
    const dpl_monomials *table = self->pairs->table;
    size_t newcomer = self->first + index;
    DPL_SCRATCH candidate *candidates = dpl_realloc(NULL, newcomer, sizeof *candidates);
    DPL_SCRATCH uint64_t *quotients =
        dpl_realloc(NULL, newcomer * (table->stride - 1), sizeof *quotients);
    size_t count = list_candidates(candidates, quotients, self, newcomer);
    size_t kept = keep_minimal(candidates, count, table);
    self->partners[index] =
        (partners){dpl_duplicate(candidates, kept, sizeof *candidates), kept, count - kept};
}

static void add_new_pairs(const update *self) {
    dpl_pairs *pairs = self->pairs;
    for (size_t e = self->first; e < pairs->element_count; e++) {
        const partners *found = &self->partners[e - self->first];
        pairs->chain_criterion += found->dropped;
        for (size_t i = 0; i < found->count; i++)
            if (found->kept[i].coprime)
                pairs->product_criterion++;
            else
                dpl_pairs_add_pair(pairs, found->kept[i].element, (uint32_t)e);
        dpl_free(found->kept);
    }
}

/* Criterion B: a later monomial divides the lcm and makes a smaller one with both elements. */
static bool is_bypassed(const update *self, dpl_pair pair) {
    const dpl_monomials *table = self->pairs->table;
    const dpl_pair_element *elements = self->pairs->elements;
    for (size_t e = DPL_MAX(pair.first, pair.second);
         (e = next_divisor(self, e + 1, pair.lcm)) < self->pairs->element_count;) {
        uint32_t degree = dpl_monomial_degree(table, pair.lcm);
        if (dpl_monomial_lcm_degree(table, elements[pair.first].lead, elements[e].lead) < degree &&
            dpl_monomial_lcm_degree(table, elements[pair.second].lead, elements[e].lead) < degree)
            return true;
    }
    return false;
}

static void find_bypassed(size_t index, DPL_UNUSED int worker, void *data) {
    const update *self = data;
    for (size_t i = index * TASK_ITEMS; i < DPL_MIN((index + 1) * TASK_ITEMS, self->pairs->count);
         i++)
        self->dropped[i] = is_bypassed(self, self->pairs->items[i]);
}

/* Without a context it runs on the caller's thread, to the end. */
static dipol_status run(size_t count, dpl_task *task, update *self, dipol_context *context) {
    for (size_t i = 0; !context && i < count; i++)
        task(i, 0, self);
    return context ? dpl_parallel(count, task, self, context) : DIPOL_OK;
}

dipol_status dpl_pairs_update_from(dpl_pairs *pairs, size_t first, dipol_context *context) {
    size_t count = pairs->element_count - first, kept = 0;
    if (count * pairs->element_count < LEAST_SHARED_WORK)
        context = NULL;
    DPL_SCRATCH uint64_t *masks = dpl_realloc(NULL, count, sizeof *masks);
    for (size_t e = 0; e < count; e++)
        masks[e] = pairs->table->masks[pairs->elements[first + e].lead];
    DPL_SCRATCH uint32_t *divided_by = dpl_realloc(NULL, pairs->element_count, sizeof *divided_by);
    DPL_SCRATCH partners *found = DPL_NEW(partners, count);
    update self = {pairs, first, masks, divided_by, found, NULL};
    DPL_TRY(run(pairs->element_count / TASK_ITEMS + 1, find_redundant, &self, context));
    dipol_status status = run(count, find_partners, &self, context);
    add_new_pairs(&self);
    DPL_TRY(status);
    DPL_SCRATCH bool *dropped = self.dropped = dpl_realloc(NULL, pairs->count, sizeof *dropped);
    DPL_TRY(run(pairs->count / TASK_ITEMS + 1, find_bypassed, &self, context));
    for (size_t i = 0; i < pairs->count; i++)
        if (!dropped[i])
            pairs->items[kept++] = pairs->items[i];
    pairs->chain_criterion += pairs->count - kept;
    pairs->count = kept;
    return DIPOL_OK;
}

void dpl_pairs_update(dpl_pairs *pairs, dpl_monomial lead, uint32_t sugar) {
    dpl_pairs_add_element(pairs, lead, sugar);
    DPL_UNUSED dipol_status never_fails =
        dpl_pairs_update_from(pairs, pairs->element_count - 1, NULL);
}
