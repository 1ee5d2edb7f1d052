#include "read/syntax/tree.h"

void dpl_tree_init(dpl_tree *tree, dpl_document *document) {
    *tree = (dpl_tree){.document = document,
                       .context = document->context,
                       .objective = DPL_NO_GROUP,
                       .field.modulus = DPL_NO_GROUP};
    dpl_text_init(&tree->spelling);
    dpl_name_table_init(&tree->names);
}

void dpl_tree_clear(dpl_tree *tree) {
    dpl_text_clear(&tree->spelling);
    dpl_name_table_clear(&tree->names);
    dpl_free(tree->factors);
    dpl_free(tree->sites);
    dpl_free(tree->equations);
    dpl_free(tree->symbols);
    for (size_t role = 0; role < DPL_ROLES; role++)
        dpl_free(tree->lists[role].symbols);
    dipol_domain_free(tree->field.prime);
}

uint32_t dpl_push_factor(dpl_tree *tree, dpl_factor_kind kind, size_t position, size_t value) {
    DPL_RESERVE(tree->factors, tree->factor_capacity, tree->factor_count + 1);
    tree->factors[tree->factor_count] = (dpl_factor){
        .position = (uint32_t)position, .kind = kind, .value = (uint32_t)value, .exponent = 1};
    return (uint32_t)tree->factor_count++;
}

void dpl_close_factor(dpl_tree *tree, uint32_t factor) {
    tree->factors[factor].value = (uint32_t)tree->factor_count - factor - 1;
}

static void wrap(dpl_tree *tree, uint32_t first, dpl_factor_kind kind, size_t position) {
    uint32_t last = dpl_push_factor(tree, kind, position, tree->factor_count - first);
    dpl_factor wrapper = tree->factors[last];
    memmove(tree->factors + first + 1, tree->factors + first, (last - first) * sizeof wrapper);
    tree->factors[first] = wrapper;
}

void dpl_wrap_in_group(dpl_tree *tree, uint32_t first) {
    wrap(tree, first, DPL_FACTOR_GROUP, tree->factors[first].position);
}

dipol_status dpl_add_site(uint32_t *index, dpl_tree *tree, dpl_site site) {
    if (tree->site_count == DPL_WRITTEN_CALLS_MAX)
        return dpl_refuse(tree, site.start, "the limit of %d written calls is passed",
                          DPL_WRITTEN_CALLS_MAX);
    DPL_RESERVE(tree->sites, tree->site_capacity, tree->site_count + 1);
    *index = (uint32_t)tree->site_count;
    tree->sites[tree->site_count++] = site;
    return DIPOL_OK;
}

dipol_status dpl_wrap_in_call(dpl_tree *tree, uint32_t first, dpl_site site) {
    uint32_t index = 0;
    DPL_TRY(dpl_add_site(&index, tree, site));
    wrap(tree, first, DPL_FACTOR_CALL, site.start);
    tree->factors[first].site = index;
    return dpl_poll(tree->context);
}

dipol_status dpl_count_substitution(dpl_tree *tree, size_t factors, size_t position) {
    tree->substituted_factors += factors;
    if (tree->substituted_factors > DPL_SUBSTITUTED_FACTORS_MAX)
        return dpl_refuse(tree, position,
                          "substituting the definitions passes the expansion limit of %d factors",
                          DPL_SUBSTITUTED_FACTORS_MAX);
    return DIPOL_OK;
}

dipol_status dpl_push_copy(dpl_tree *tree, uint32_t group, const uint32_t *arguments,
                           size_t position) {
    DPL_TRY(dpl_count_substitution(tree, 1, position));
    dpl_factor factor = tree->factors[group];
    uint32_t copy = dpl_push_factor(tree, factor.kind, 0, 0);
    if (factor.kind == DPL_FACTOR_ARGUMENT && arguments) {
        group = arguments[factor.value];
        arguments = NULL;
        factor.kind = DPL_FACTOR_GROUP;
    }
    tree->factors[copy] = factor;
    if (factor.kind < DPL_FACTOR_GROUP)
        return DIPOL_OK;
    uint32_t end = group + 1 + tree->factors[group].value;
    for (uint32_t inner = group + 1; inner < end;
         inner = (uint32_t)(dpl_factor_next(tree->factors + inner) - tree->factors))
        DPL_TRY(dpl_push_copy(tree, inner, arguments, position));
    dpl_close_factor(tree, copy);
    return DIPOL_OK;
}

dipol_status dpl_add_equation(dpl_tree *tree, dpl_equation equation) {
    if (tree->equation_count == DPL_EQUATIONS_MAX)
        return dpl_refuse(tree, tree->factors[equation.left].position,
                          "the limit of %d equations is passed", DPL_EQUATIONS_MAX);
    DPL_RESERVE(tree->equations, tree->equation_capacity, tree->equation_count + 1);
    tree->equations[tree->equation_count++] = equation;
    return DIPOL_OK;
}

bool dpl_group_holds(const dpl_factor *group, dpl_factor_kind kind) {
    for (size_t i = 1; i <= group->value; i++)
        if (group[i].kind == kind)
            return true;
    return false;
}

size_t dpl_equation_as_name(const dpl_tree *tree, const dpl_equation *equation) {
    const dpl_factor *group = &tree->factors[equation->left], *name = group + 1;
    bool alone = equation->right == DPL_NO_GROUP && group->value == 1;
    return alone && name->kind == DPL_FACTOR_NAME && name->exponent == 1 && !name->negates
               ? name->value
               : DPL_NO_NAME;
}
