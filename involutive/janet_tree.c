#include "janet_tree.h"

typedef struct {
    uint32_t exponent;
    void *below; /* a node, or under the last variable an item */
} branch;

typedef struct {
    branch *branches; /* at least one, by increasing exponent */
    size_t count, capacity;
} node;

static bool is_item(const dpl_janet_tree *tree, size_t variable) {
    return variable == tree->table->ring->variables;
}

static void free_subtree(const dpl_janet_tree *tree, node *at, size_t variable) {
    if (!at || is_item(tree, variable))
        return;
    for (size_t i = 0; i < at->count; i++)
        free_subtree(tree, at->branches[i].below, variable + 1);
    dpl_free(at->branches);
    dpl_free(at);
}

void dpl_janet_tree_clear(dpl_janet_tree *tree) {
    free_subtree(tree, DPL_TAKE(tree->root), 0);
}

static size_t branches_up_to(const node *at, uint32_t exponent) {
    size_t low = 0, high = at->count;
    while (low < high) {
        size_t middle = (low + high) / 2;
        if (at->branches[middle].exponent <= exponent)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

void dpl_janet_tree_insert(dpl_janet_tree *tree, dpl_monomial m, void *item) {
    void **link = &tree->root;
    for (size_t v = 0; !is_item(tree, v); v++) {
        if (!*link)
            *link = DPL_NEW(node, 1);
        node *at = *link;
        uint32_t exponent = dpl_monomial_exponent(tree->table, m, v);
        size_t end = branches_up_to(at, exponent);
        if (!end || at->branches[end - 1].exponent != exponent) {
            DPL_RESERVE(at->branches, at->capacity, at->count + 1);
            memmove(at->branches + end + 1, at->branches + end,
                    (at->count++ - end) * sizeof(branch));
            at->branches[end++] = (branch){exponent, NULL};
        }
        link = &at->branches[end - 1].below;
    }
    *link = item;
}

/* Returns what is left of the subtree. */
static node *remove_below(const dpl_janet_tree *tree, node *at, dpl_monomial m, size_t variable) {
    if (is_item(tree, variable))
        return NULL;
    size_t end = branches_up_to(at, dpl_monomial_exponent(tree->table, m, variable));
    branch *taken = at->branches + end - 1;
    taken->below = remove_below(tree, taken->below, m, variable + 1);
    if (!taken->below)
        memmove(taken, taken + 1, (at->count-- - end) * sizeof(branch));
    if (at->count)
        return at;
    free_subtree(tree, at, variable);
    return NULL;
}

void dpl_janet_tree_remove(dpl_janet_tree *tree, dpl_monomial m) {
    tree->root = remove_below(tree, tree->root, m, 0);
}

static void **list_below(void **items, const dpl_janet_tree *tree, void *below, size_t variable) {
    if (is_item(tree, variable)) {
        *items = below;
        return items + 1;
    }
    const node *at = below;
    for (size_t i = at->count; i-- > 0;)
        items = list_below(items, tree, at->branches[i].below, variable + 1);
    return items;
}

void dpl_janet_tree_list(void **items, const dpl_janet_tree *tree) {
    if (tree->root)
        list_below(items, tree, tree->root, 0);
}

/* A variable is Janet multiplicative exactly on the last branch of its node. */
static void *follow_path(const dpl_janet_tree *tree, dpl_monomial m, bool last_extends) {
    void *below = tree->root;
    for (size_t v = 0; below && !is_item(tree, v); v++) {
        const node *at = below;
        uint32_t exponent = dpl_monomial_exponent(tree->table, m, v);
        size_t end = branches_up_to(at, exponent);
        bool fits = end && (at->branches[end - 1].exponent == exponent ||
                            (last_extends && end == at->count));
        below = fits ? at->branches[end - 1].below : NULL;
    }
    return below;
}

void *dpl_janet_tree_find(const dpl_janet_tree *tree, dpl_monomial m) {
    return follow_path(tree, m, false);
}

void *dpl_janet_tree_janet_divisor(const dpl_janet_tree *tree, dpl_monomial m) {
    return follow_path(tree, m, true);
}

static void *divisor_below(const dpl_janet_tree *tree, void *below, dpl_monomial m, size_t variable,
                           dpl_divisor_test *test) {
    if (is_item(tree, variable))
        return test(below, m, tree->table) ? below : NULL;
    const node *at = below;
    size_t i = branches_up_to(at, dpl_monomial_exponent(tree->table, m, variable));
    void *found = NULL;
    while (!found && i-- > 0)
        found = divisor_below(tree, at->branches[i].below, m, variable + 1, test);
    return found;
}

void *dpl_janet_tree_divisor(const dpl_janet_tree *tree, dpl_monomial m, dpl_divisor_test *test) {
    return tree->root ? divisor_below(tree, tree->root, m, 0, test) : NULL;
}
