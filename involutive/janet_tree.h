/* Janet trees (Gerdt, Blinkov and Yanovich 2001): a set of monomials, each with an item, that
 * branches on the exponent of one variable at each level, the highest variable first. */
#ifndef DPL_JANET_TREE_H
#define DPL_JANET_TREE_H

#include "monomials.h"

typedef struct {
    const dpl_monomials *table;
    void *root;
} dpl_janet_tree;

void dpl_janet_tree_clear(dpl_janet_tree *tree);

/* m must not be in the tree, and `item` is not NULL. */
void dpl_janet_tree_insert(dpl_janet_tree *tree, dpl_monomial m, void *item);
/* m must be in the tree. */
void dpl_janet_tree_remove(dpl_janet_tree *tree, dpl_monomial m);
/* The items by decreasing lex order of their monomials. */
void dpl_janet_tree_list(void **items, const dpl_janet_tree *tree);

/* The searches give an item or NULL. The first two follow a single path. */
void *dpl_janet_tree_find(const dpl_janet_tree *tree, dpl_monomial m);
void *dpl_janet_tree_janet_divisor(const dpl_janet_tree *tree, dpl_monomial m);

typedef bool dpl_divisor_test(const void *item, dpl_monomial m, const dpl_monomials *table);
/* The greatest ordinary divisor of m, in lex order, that passes the test. */
void *dpl_janet_tree_divisor(const dpl_janet_tree *tree, dpl_monomial m, dpl_divisor_test *test);

#endif
