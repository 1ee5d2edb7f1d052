/* Whether pi and I are numbers or names depends on the whole text. */
#include "read/meaning/meaning.h"
#include "read/syntax/words.h"

static bool has_angles(const dpl_tree *tree) {
    for (size_t i = 0; i < tree->site_count; i++)
        if (tree->sites[i].kind >= DPL_CALL_SIN && tree->sites[i].kind <= DPL_CALL_TAN)
            return true;
    return false;
}

static bool is_free(const dpl_symbol *symbol) {
    return symbol->uses && symbol->role == DPL_ROLE_NONE && !symbol->introduced;
}

static dipol_status make_call(uint32_t *site, dpl_tree *tree, size_t symbol, dpl_call_kind kind) {
    dpl_source source = dpl_tree_source(tree);
    dpl_token name = dpl_token_at(&source, tree->symbols[symbol].first_use);
    tree->symbols[symbol].uses = 0;
    return dpl_add_site(site, tree, (dpl_site){kind, .start = name.start, .end = name.end});
}

/* Sets *site if the symbol is a constant. */
static dipol_status settle_symbol(uint32_t *site, dpl_tree *tree, size_t index, bool angles) {
    dpl_symbol *symbol = &tree->symbols[index];
    const char *name = tree->names.names[index];
    bool is_code = tree->dialect.is_code;
    if ((symbol->uses && symbol->role == DPL_ROLE_IMAGINARY) ||
        (is_free(symbol) && is_code && (strcmp(name, "I") == 0 || strcmp(name, "im") == 0)))
        return make_call(site, tree, index, DPL_CALL_IMAGINARY);
    if (!is_free(symbol))
        return DIPOL_OK;
    if (is_code && strcmp(name, "E") == 0)
        return dpl_reject(tree, symbol->first_use,
                          "'E' is Euler's number, which is not algebraic; write a decimal, or "
                          "declare it as a parameter");
    const dpl_word *word = dpl_word_find(name, strlen(name));
    if (!word || word->use != DPL_WORD_PI)
        return DIPOL_OK;
    if (!angles)
        return dpl_reject(tree, symbol->first_use, "'%s' %s", name, word->cause);
    return make_call(site, tree, index, DPL_CALL_PI);
}

/* Where the calls cannot be solved, a declared unit can still be a coefficient. */
static void make_unit_a_generator(dpl_tree *tree) {
    dpl_role_list *units = &tree->lists[DPL_ROLE_IMAGINARY];
    bool modular = tree->field.prime && !fmpz_is_zero(tree->field.prime->characteristic);
    if (!units->count || (tree->accept & DIPOL_READ_FUNCTIONS && !modular) ||
        tree->lists[DPL_ROLE_GENERATOR].count || !tree->symbols[units->symbols[0]].uses)
        return;
    size_t unit = units->symbols[0];
    for (size_t s = 0; s < tree->names.count; s++)
        if (tree->symbols[s].role == DPL_ROLE_IMAGINARY)
            tree->symbols[s].role = DPL_ROLE_GENERATOR;
    dpl_symbol_enlist(tree, unit, DPL_ROLE_GENERATOR);
    tree->field.is_gaussian = true;
    tree->field.position = tree->symbols[unit].first_use;
}

dipol_status dpl_settle_constants(dpl_tree *tree) {
    DPL_SCRATCH uint32_t *sites = DPL_NEW(uint32_t, tree->names.count);
    size_t written = tree->site_count;
    bool angles = has_angles(tree);
    make_unit_a_generator(tree);
    for (size_t s = 0; s < tree->names.count; s++) {
        sites[s] = UINT32_MAX;
        DPL_TRY(settle_symbol(&sites[s], tree, s, angles));
    }
    for (size_t i = 0; tree->site_count > written && i < tree->factor_count; i++) {
        dpl_factor *factor = &tree->factors[i];
        if (factor->kind == DPL_FACTOR_NAME && sites[factor->value] != UINT32_MAX) {
            factor->kind = DPL_FACTOR_CALL;
            factor->site = sites[factor->value];
            factor->value = 0;
        }
    }
    return DIPOL_OK;
}

dipol_status dpl_check_calls_allowed(const dpl_tree *tree, const dipol_domain *domain) {
    bool modular = !fmpz_is_zero(domain->characteristic);
    if (!tree->site_count || (tree->accept & DIPOL_READ_FUNCTIONS && !modular))
        return DIPOL_OK;
    const dpl_site *site = &tree->sites[0];
    if (site->kind == DPL_CALL_IMAGINARY)
        return dpl_reject(tree, site->start,
                          "'%.*s' is %s imaginary unit, and here coefficients must be rational; "
                          "declare it as such (--imaginary), or use a new variable j and add the "
                          "equation j^2 + 1",
                          DPL_QUOTE(tree, *site), tree->dialect.has_unit_i ? "PHCpack's" : "the");
    if (!modular)
        return dpl_reject(tree, site->start, "'%.*s' is not a rational number; write a decimal",
                          DPL_QUOTE(tree, *site));
    return dpl_reject(tree, site->start,
                      "'%.*s' has its meaning among the real numbers, and none in a finite field; "
                      "for a root, use a new variable s with an equation such as s^2 = x",
                      DPL_QUOTE(tree, *site));
}
