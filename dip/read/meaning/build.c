/* Takes a tree through the steps of meaning.h, and sorts the results into a system. */
#include "read/meaning/meaning.h"

/* The variables of the text, and then one for each call, named after its kind once that is known.
 */
static dipol_status build_ring(dipol_ring **ring, const dpl_tree *tree, const dipol_domain *domain,
                               const dpl_call *calls, size_t call_count) {
    static const char *const stems[] = {
        [DPL_CALL_ROOT] = "root", [DPL_CALL_ABS] = "abs", [DPL_CALL_MIN] = "min",
        [DPL_CALL_MAX] = "max",   [DPL_CALL_SIN] = "sin", [DPL_CALL_COS] = "cos",
        [DPL_CALL_TAN] = "tan",   [DPL_CALL_PI] = "pi",   [DPL_CALL_IMAGINARY] = "unit"};
    const dpl_role_list *variables = &tree->lists[DPL_ROLE_VARIABLE];
    size_t numbers[DPL_LENGTH(stems)] = {0};
    DPL_LOCAL(dpl_name_table, names);
    for (size_t i = 0; i < variables->count; i++) {
        const char *name = tree->names.names[variables->symbols[i]];
        dpl_name_table_add(names, name, strlen(name));
    }
    while (names->count < variables->count + call_count) {
        dpl_call_kind kind = calls ? calls[names->count - variables->count].kind : DPL_CALL_ROOT;
        DPL_LOCAL(dpl_text, name);
        dpl_text_format(name, "%s_%zu", stems[kind], ++numbers[kind]);
        if (dpl_name_table_find(&tree->names, name->chars, name->length) == DPL_NO_NAME)
            dpl_name_table_add(names, name->chars, name->length);
    }
    return dipol_ring_new(ring, domain, (const char *const *)names->names, names->count,
                          DIPOL_GREVLEX, tree->context);
}

/* Drops the last variables, which do not occur. That keeps the order of the terms. */
static void move_poly(dipol_poly **poly, const dipol_ring *ring) {
    if (!*poly)
        return;
    dipol_poly *moved = dipol_poly_new(ring);
    dpl_poly_reserve(moved, (*poly)->length);
    for (size_t i = 0; i < (*poly)->length; i++)
        dpl_coeff_swap(dpl_poly_push(moved, dpl_poly_monomial(*poly, i)), &(*poly)->coeffs[i]);
    dipol_poly_free(*poly);
    *poly = moved;
}

static void move_list(dipol_polys *list, const dipol_ring *ring) {
    for (size_t i = 0; i < list->count; i++)
        move_poly(&list->items[i], ring);
    dipol_ring_free(list->ring);
    list->ring = dpl_ring_retain(ring);
}

static void move_quotient(dpl_quotient *quotient, const dipol_ring *ring) {
    move_poly(&quotient->top, ring);
    move_poly(&quotient->bottom, ring);
}

/* The ring had room for every call as written, and some turned out equal or rational. */
static dipol_status fit_ring(dipol_polys *polys, dipol_system *system, const dpl_tree *tree) {
    DPL_OWNED(dipol_ring) ring = NULL;
    DPL_TRY(build_ring(&ring, tree, polys->ring->domain, system->calls, system->call_count));
    move_list(polys, ring);
    move_list(system->denominators, ring);
    move_list(system->parameter_denominators, ring);
    move_quotient(&system->objective, ring);
    for (size_t i = 0; i < 2 * system->call_count; i++)
        move_quotient(&system->calls[i / 2].arguments[i % 2], ring);
    return DIPOL_OK;
}

/* A number alone among equations is more often a stray line than a claim that 5 = 0. */
static void warn_of_stray_numbers(dpl_tree *tree, const dipol_polys *polys) {
    for (size_t i = 0; polys->count > 1 && i < polys->count; i++) {
        const dpl_factor *left = &tree->factors[tree->equations[i].left];
        if (tree->equations[i].right == DPL_NO_GROUP && !dpl_group_holds(left, DPL_FACTOR_NAME) &&
            polys->items[i]->length)
            dpl_warn(tree, left->position,
                     "this number is read as an equation by itself, which has no solution");
    }
}

static void sort_by_relation(dipol_system *system, dipol_polys *polys, const dpl_tree *tree) {
    system->equations = dipol_polys_new(polys->ring);
    system->relations = dipol_conditions_new(polys->ring);
    for (size_t i = 0; i < polys->count; i++)
        if (tree->equations[i].relation == DIPOL_EQUAL)
            dpl_polys_push(system->equations, polys->items[i]);
        else
            dpl_conditions_push(system->relations, polys->items[i], tree->equations[i].relation);
    polys->count = 0;
}

dipol_status dpl_build_system(dipol_system *system, dpl_tree *tree) {
    DPL_OWNED(dipol_domain) domain = NULL;
    DPL_OWNED(dipol_ring) ring = NULL;
    size_t room = 0;
    DPL_TRY(dpl_name_generator(tree));
    DPL_TRY(dpl_assign_roles(tree));
    DPL_TRY(dpl_build_domain(&domain, tree));
    DPL_TRY(dpl_check_calls_allowed(tree, domain));
    DPL_TRY(dpl_merge_sites(&room, tree));
    DPL_TRY(build_ring(&ring, tree, domain, NULL, room));
    DPL_TRY(dpl_measure(tree, tree->equations, tree->equation_count, ring, DPL_INPUT_DEGREE_MAX));
    dpl_equation objective = {tree->objective, DPL_NO_GROUP, DIPOL_EQUAL, false};
    if (tree->objective != DPL_NO_GROUP)
        DPL_TRY(dpl_measure(tree, &objective, 1, ring, DPL_INPUT_DEGREE_MAX));

    DPL_OWNED(dipol_polys) polys = dipol_polys_new(ring);
    system->variable_count = tree->lists[DPL_ROLE_VARIABLE].count;
    system->variables_inferred = !tree->lists[DPL_ROLE_VARIABLE].declared;
    system->denominators = dipol_polys_new(ring);
    system->parameter_denominators = dipol_polys_new(ring);
    DPL_TRY(dpl_evaluate(polys, system, tree, tree->equations, tree->equation_count));
    if (room)
        DPL_TRY(fit_ring(polys, system, tree));
    warn_of_stray_numbers(tree, polys);
    sort_by_relation(system, polys, tree);
    return DIPOL_OK;
}
