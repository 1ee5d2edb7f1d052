#include "ring.h"

enum { MAXIMUM_WEIGHT = 1 << 30 };

static dipol_ring *ring_new(const dipol_domain *domain, const char *const *names, size_t count,
                            dipol_order order) {
    dipol_ring *ring = DPL_NEW(dipol_ring, 1);
    atomic_init(&ring->references, 1);
    ring->domain = dpl_domain_retain(domain);
    ring->variables = count;
    ring->names = DPL_NEW(char *, count);
    for (size_t v = 0; v < count; v++)
        ring->names[v] = dpl_string_copy(names[v]);
    ring->block_count = 1;
    ring->blocks = dpl_duplicate(&(dpl_block){order, 0, count}, 1, sizeof(dpl_block));
    return ring;
}

static dipol_status check_order(dipol_order order, dipol_context *context) {
    if (order != DIPOL_LEX && order != DIPOL_GRLEX && order != DIPOL_GREVLEX)
        return dpl_fail(context, DIPOL_ERROR_INPUT, "%d is not a monomial order", (int)order);
    return DIPOL_OK;
}

dipol_status dipol_ring_new(dipol_ring **ring, const dipol_domain *domain, const char *const *names,
                            size_t count, dipol_order order, dipol_context *context) {
    *ring = NULL;
    size_t total = count + dpl_domain_symbol_count(domain);
    DPL_SCRATCH const char **all = DPL_NEW(const char *, total);
    for (size_t i = 0; i < total; i++)
        all[i] = i < count ? names[i] : domain->parameters[i - count];
    DPL_TRY(dpl_check_names(all, total, context));
    DPL_TRY(check_order(order, context));
    *ring = ring_new(domain, names, count, order);
    return DIPOL_OK;
}

dipol_ring *dipol_ring_new_ordered(const dipol_ring *base, dipol_order order) {
    if (dpl_ring_has_order(base, order))
        return dpl_ring_retain(base);
    return ring_new(base->domain, (const char *const *)base->names, base->variables, order);
}

dipol_ring *dpl_ring_new_over(const dipol_ring *base, const dipol_domain *domain) {
    dipol_ring *ring =
        ring_new(domain, (const char *const *)base->names, base->variables, DIPOL_LEX);
    dpl_free(ring->blocks);
    ring->block_count = base->block_count;
    ring->blocks = dpl_duplicate(base->blocks, base->block_count, sizeof(dpl_block));
    if (base->weights)
        ring->weights = dpl_duplicate(base->weights, base->variables, sizeof(uint32_t));
    return ring;
}

dipol_status dipol_ring_new_blocks(dipol_ring **ring, const dipol_ring *base,
                                   const dipol_order *orders, const size_t *sizes, size_t count,
                                   dipol_context *context) {
    *ring = NULL;
    DPL_SCRATCH dpl_block *blocks = DPL_NEW(dpl_block, count);
    size_t start = 0, valid = 0;
    for (; valid < count && sizes[valid] && sizes[valid] <= base->variables - start; valid++) {
        DPL_TRY(check_order(orders[valid], context));
        blocks[valid] = (dpl_block){orders[valid], start, start + sizes[valid]};
        start += sizes[valid];
    }
    if (count == 0 || valid < count || start < base->variables)
        return dpl_fail(context, DIPOL_ERROR_INPUT,
                        "the block sizes must be positive and add up to the %zu variables",
                        base->variables);
    *ring = ring_new(base->domain, (const char *const *)base->names, base->variables, DIPOL_LEX);
    dpl_free((*ring)->blocks);
    (*ring)->blocks = DPL_TAKE(blocks);
    (*ring)->block_count = count;
    return DIPOL_OK;
}

dipol_status dipol_ring_new_weighted(dipol_ring **ring, const dipol_ring *base,
                                     const uint32_t *weights, dipol_context *context) {
    *ring = NULL;
    bool graded = false, all_one = true;
    for (size_t b = 0; b < base->block_count; b++)
        graded |= base->blocks[b].order != DIPOL_LEX;
    if (!graded)
        return dpl_fail(context, DIPOL_ERROR_INPUT, "weights need grlex or grevlex, not lex");
    for (size_t v = 0; v < base->variables; v++) {
        if (weights[v] == 0 || weights[v] > MAXIMUM_WEIGHT)
            return dpl_fail(context, DIPOL_ERROR_INPUT, "the weight of %s must be from 1 to %d",
                            base->names[v], MAXIMUM_WEIGHT);
        all_one &= weights[v] == 1;
    }
    *ring = dpl_ring_new_over(base, base->domain);
    dpl_free((*ring)->weights);
    (*ring)->weights = all_one ? NULL : dpl_duplicate(weights, base->variables, sizeof *weights);
    return DIPOL_OK;
}

static bool name_is_used(const dipol_ring *ring, const char *name) {
    size_t index;
    for (size_t i = 0; i < dpl_domain_symbol_count(ring->domain); i++)
        if (strcmp(ring->domain->parameters[i], name) == 0)
            return true;
    return dipol_ring_find_variable(&index, ring, name);
}

dipol_ring *dpl_ring_new_extended(const dipol_ring *base, const char *hint, bool first,
                                  dipol_order order) {
    DPL_LOCAL(dpl_text, name);
    dpl_text_append(name, hint);
    while (name_is_used(base, name->chars))
        dpl_text_append(name, "_");
    DPL_SCRATCH const char **names = DPL_NEW(const char *, base->variables + 1);
    for (size_t v = 0; v < base->variables; v++)
        names[v + first] = base->names[v];
    names[first ? 0 : base->variables] = name->chars;
    return ring_new(base->domain, names, base->variables + 1, order);
}

dipol_ring *dpl_ring_retain(const dipol_ring *ring) {
    dipol_ring *shared = (dipol_ring *)ring;
    shared->references++;
    return shared;
}

void dipol_ring_free(dipol_ring *ring) {
    if (!ring || --ring->references)
        return;
    for (size_t v = 0; v < ring->variables; v++)
        dpl_free(ring->names[v]);
    dpl_free(ring->names);
    dpl_free(ring->blocks);
    dpl_free(ring->weights);
    dipol_domain_free(ring->domain);
    dpl_free(ring);
}

bool dipol_ring_equal(const dipol_ring *a, const dipol_ring *b) {
    if (a == b)
        return true;
    if (a->variables != b->variables || a->block_count != b->block_count ||
        !a->weights != !b->weights || !dipol_domain_equal(a->domain, b->domain))
        return false;
    for (size_t i = 0; i < a->block_count; i++)
        if (a->blocks[i].order != b->blocks[i].order || a->blocks[i].end != b->blocks[i].end)
            return false;
    for (size_t v = 0; v < a->variables; v++)
        if (strcmp(a->names[v], b->names[v]) != 0 || (a->weights && a->weights[v] != b->weights[v]))
            return false;
    return true;
}

const dipol_domain *dipol_ring_domain(const dipol_ring *ring) {
    return ring->domain;
}

size_t dipol_ring_variable_count(const dipol_ring *ring) {
    return ring->variables;
}

const char *dipol_ring_variable_name(const dipol_ring *ring, size_t index) {
    return index < ring->variables ? ring->names[index] : NULL;
}

bool dipol_ring_find_variable(size_t *index, const dipol_ring *ring, const char *name) {
    for (size_t v = 0; v < ring->variables; v++)
        if (strcmp(ring->names[v], name) == 0) {
            *index = v;
            return true;
        }
    return false;
}

static int compare_in_block(const uint32_t *a, const uint32_t *b, const dpl_block *block,
                            const uint32_t *weights) {
    if (block->order != DIPOL_LEX) {
        int64_t excess = 0;
        for (size_t v = block->start; v < block->end; v++)
            excess += ((int64_t)a[v] - b[v]) * (weights ? weights[v] : 1);
        if (excess)
            return excess < 0 ? -1 : 1;
    }
    if (block->order == DIPOL_GREVLEX) {
        for (size_t v = block->end; v-- > block->start;)
            if (a[v] != b[v])
                return a[v] > b[v] ? -1 : 1;
        return 0;
    }
    for (size_t v = block->start; v < block->end; v++)
        if (a[v] != b[v])
            return a[v] < b[v] ? -1 : 1;
    return 0;
}

int dpl_exponents_compare(const uint32_t *a, const uint32_t *b, const dipol_ring *ring) {
    int sign = 0;
    for (size_t i = 0; i < ring->block_count && !sign; i++)
        sign = compare_in_block(a, b, &ring->blocks[i], ring->weights);
    return sign;
}

dipol_status dpl_check_degree(uint64_t degree, dipol_context *context) {
    if (degree > DIPOL_DEGREE_MAX)
        return dpl_fail(context, DIPOL_ERROR_LIMIT, "a total degree passed the limit of %d",
                        DIPOL_DEGREE_MAX);
    return DIPOL_OK;
}

dipol_status dpl_check_same_ring(const dipol_ring *a, const dipol_ring *b, dipol_context *context) {
    if (!dipol_ring_equal(a, b))
        return dpl_fail(context, DIPOL_ERROR_INPUT, "the polynomials belong to different rings");
    return DIPOL_OK;
}

dipol_status dpl_check_variable(const dipol_ring *ring, size_t variable, dipol_context *context) {
    if (variable >= ring->variables)
        return dpl_fail(context, DIPOL_ERROR_INPUT,
                        "the ring has %zu variables, so none of index %zu", ring->variables,
                        variable);
    return DIPOL_OK;
}
