/* At the end of a text it is known which names were labels and which abbreviations. */
#include "read/syntax/tree.h"

/* vars := [x, y] must not become x = 0 and y = 0. */
static dipol_status check_no_list_of_names(const dpl_tree *tree, size_t symbol) {
    const dpl_binding *binding = &tree->symbols[symbol].binding;
    if (binding->kind != DPL_BOUND_EQUATIONS || !binding->equation_count)
        return DIPOL_OK;
    for (size_t i = 0; i < binding->equation_count; i++) {
        const dpl_equation *equation = &tree->equations[binding->first_equation + i];
        if (equation->used_up || dpl_equation_as_name(tree, equation) == DPL_NO_NAME)
            return DIPOL_OK;
    }
    return dpl_reject(tree, binding->position,
                      "this may be a list of unknowns or of equations; write 'variables: ...' for "
                      "the first, and '= 0' for the second");
}

static void count_uses(dpl_tree *tree, uint32_t group) {
    for (size_t i = 1; group != DPL_NO_GROUP && i <= tree->factors[group].value; i++)
        if (tree->factors[group + i].kind == DPL_FACTOR_NAME)
            tree->symbols[tree->factors[group + i].value].uses++;
}

/* A name that stands only in a definition which nothing uses is no unknown. */
static void recount_uses(dpl_tree *tree) {
    for (size_t s = 0; s < tree->names.count; s++)
        tree->symbols[s].uses = 0;
    /* Equations share groups, and going through each once keeps this linear. */
    DPL_SCRATCH bool *counted = DPL_NEW(bool, tree->factor_count);
    for (size_t i = 0; i < 2 * tree->equation_count; i++) {
        uint32_t group = i % 2 ? tree->equations[i / 2].right : tree->equations[i / 2].left;
        if (group != DPL_NO_GROUP && !counted[group]) {
            counted[group] = true;
            count_uses(tree, group);
        }
    }
    count_uses(tree, tree->objective);
}

/* In "f := x + y; g := f^2 - 1" either may be meant as an equation. */
static void warn_of_lost_labels(dpl_tree *tree) {
    size_t labelled = 0;
    for (size_t s = 0; s < tree->names.count; s++)
        labelled += tree->symbols[s].binding.equation_count;
    bool all_labelled = labelled == tree->equation_count && !tree->has_call;
    for (size_t s = 0; all_labelled && s < tree->names.count; s++)
        all_labelled = tree->symbols[s].binding.kind != DPL_BOUND_EQUATIONS;
    for (size_t s = 0; all_labelled && s < tree->names.count; s++) {
        const dpl_binding *binding = &tree->symbols[s].binding;
        if (binding->equation_count && tree->equations[binding->first_equation].used_up &&
            dpl_group_holds(&tree->factors[binding->group], DPL_FACTOR_NAME))
            dpl_warn(tree, binding->position,
                     "'%s' is used below, so it is read as an abbreviation and not as an equation",
                     tree->names.names[s]);
    }
}

dipol_status dpl_settle_bindings(dpl_tree *tree) {
    bool any = tree->has_call;
    for (size_t s = 0; s < tree->names.count; s++) {
        DPL_TRY(check_no_list_of_names(tree, s));
        if (tree->symbols[s].introduced && tree->symbols[s].binding.kind && !tree->has_call)
            return dpl_reject(tree, tree->symbols[s].binding.position,
                              "this may be a value for the symbol '%s' or an equation; write '==' "
                              "for an equation, or add the call of solve",
                              tree->names.names[s]);
        any |= tree->symbols[s].binding.kind != DPL_UNBOUND;
    }
    if (!any)
        return DIPOL_OK;
    warn_of_lost_labels(tree);
    size_t kept = 0;
    for (size_t i = 0; i < tree->equation_count; i++)
        if (!tree->equations[i].used_up)
            tree->equations[kept++] = tree->equations[i];
    tree->equation_count = kept;
    recount_uses(tree);
    return DIPOL_OK;
}
