/* From a problem in the system's ring to one in unknowns, helpers and constants. */
#include "rewrite/rewriting.h"

#include <ctype.h>

void dpl_rewriting_free(dpl_rewriting *rewriting) {
    if (!rewriting)
        return;
    for (size_t v = 0; v < rewriting->image_count; v++)
        dipol_poly_free(rewriting->images[v]);
    dpl_free(rewriting->images);
    dipol_ring_free(rewriting->user);
    dpl_free(rewriting->unknowns);
    dpl_constants_clear(&rewriting->constants);
    dpl_scratch_ring_clear(&rewriting->space);
    dipol_polys_free(rewriting->definitions);
    dipol_conditions_free(rewriting->branches);
    dipol_polys_free(rewriting->branch_points);
    dipol_conditions_free(rewriting->on_angles);
    dpl_free(rewriting);
}

/* The text's own name for it, if it has one. */
static const char *name_of_unit(const dipol_system *system) {
    for (const dpl_call *call = system->calls; call < system->calls + system->call_count; call++)
        if (call->kind == DPL_CALL_IMAGINARY && isalpha((unsigned char)call->text[0]) &&
            !strpbrk(call->text, "([{"))
            return call->text;
    return "sqrt(-1)";
}

static dipol_status start(dpl_rewriting *rewriting, dpl_inquiry *inquiry) {
    const dipol_system *system = inquiry->system;
    const dipol_domain *domain = inquiry->answer->ring->domain;
    if (!fmpz_is_zero(domain->characteristic) || domain->extension)
        return dpl_fail(inquiry->context, DIPOL_ERROR_INPUT,
                        "%s: %s has its meaning among the real and complex numbers, not in %s",
                        system->calls->place, system->calls->text,
                        domain->extension ? "an extension field" : "characteristic p");
    rewriting->user = dpl_ring_retain(inquiry->answer->ring);
    rewriting->unknowns = DPL_NEW(dpl_unknown, system->variable_count);
    rewriting->image_count = system->variable_count + system->call_count;
    rewriting->images = DPL_NEW(dipol_poly *, rewriting->image_count);
    /* An angle takes two variables, and a tangent up to three. */
    size_t room = (dpl_system_has_angles(system) ? 3 : 1) * rewriting->image_count + 1;
    DPL_TRY(dpl_scratch_ring_init(&rewriting->space, domain, room, inquiry->context));
    dpl_constants_init(&rewriting->constants, &rewriting->space, name_of_unit(system));
    rewriting->definitions = dipol_polys_new(rewriting->space.ring);
    rewriting->branches = dipol_conditions_new(rewriting->space.ring);
    rewriting->branch_points = dipol_polys_new(rewriting->space.ring);
    return DIPOL_OK;
}

static dipol_status move_poly(dipol_poly *poly, const dpl_problem *problem, dpl_inquiry *inquiry) {
    const dpl_rewriting *rewriting = problem->rewriting;
    DPL_OWNED(dipol_poly) image = NULL;
    if (poly->ring == rewriting->space.ring)
        DPL_TRY(dpl_constants_reduce(poly, &rewriting->constants, inquiry->context));
    else
        DPL_TRY(dpl_rewrite_poly(&image, poly, rewriting, inquiry));
    return dipol_poly_convert(poly, image ? image : poly, problem->ring, inquiry->context);
}

/* From the ring of the system, of the user or of the scratch ring to that of the problem. */
static dipol_status move_list(dipol_polys *list, const dpl_problem *problem, dpl_inquiry *inquiry) {
    for (size_t i = 0; i < list->count; i++)
        DPL_TRY(move_poly(list->items[i], problem, inquiry));
    dipol_ring_free(list->ring);
    list->ring = dpl_ring_retain(problem->ring);
    return DIPOL_OK;
}

static bool has_angle(const dipol_poly *poly, const dpl_rewriting *rewriting) {
    for (size_t v = 0; v < poly->ring->variables; v++)
        if ((v == rewriting->user->variables || rewriting->unknowns[v].period) &&
            dpl_poly_has_variable(poly, v))
            return true;
    return false;
}

/* Whoever asks for 0 < a < 2*pi would otherwise miss the angles that are given as negative. */
static void remark_on_far_bound(const dpl_angle_sum *sum, const dpl_rewriting *rewriting,
                                dpl_inquiry *inquiry) {
    size_t angle = 0, count = 0;
    for (size_t v = 0; v < sum->count; v++)
        if (!fmpq_is_zero(sum->of + v) && !count++)
            angle = v;
    if (count != 1)
        return;
    double half_turns =
        fabs((fmpq_get_d(sum->pi) + fmpq_get_d(sum->number) / M_PI) / fmpq_get_d(sum->of + angle));
    if (half_turns > rewriting->unknowns[angle].period * (1 + 1e-12))
        dpl_remark(
            inquiry,
            "--where has a bound outside the period over which %s is given, which is centred "
            "on 0; a solution beyond that period is found a period away, and may be left out",
            rewriting->user->names[angle]);
}

static dipol_status check_angle_condition(const dipol_poly *poly, const dpl_rewriting *rewriting,
                                          dpl_inquiry *inquiry) {
    bool degrees = dpl_asks(inquiry, DIPOL_REQUEST_DEGREES);
    DPL_LOCAL_WITH(dpl_angle_sum, sum, rewriting->user->variables);
    bool linear = dpl_angle_sum_read(sum, poly, sum->count, degrees);
    for (size_t v = 0; v < sum->count; v++)
        linear &= rewriting->unknowns[v].period || fmpq_is_zero(sum->of + v);
    if (linear) {
        remark_on_far_bound(sum, rewriting, inquiry);
        return DIPOL_OK;
    }
    DPL_SCRATCH char *text = dipol_poly_to_string(poly);
    return dpl_fail(inquiry->context, DIPOL_ERROR_INPUT,
                    "--where compares sums of multiples of angles, pi and numbers, but not %s",
                    text);
}

static dipol_status set_angle_conditions_aside(dpl_problem *problem, dpl_inquiry *inquiry) {
    dpl_rewriting *rewriting = problem->rewriting;
    DPL_OWNED(dipol_conditions) all = problem->where;
    problem->where = dipol_conditions_new(all->polys->ring);
    rewriting->on_angles = dipol_conditions_new(all->polys->ring);
    for (size_t i = 0; i < all->polys->count; i++) {
        const dipol_poly *poly = all->polys->items[i];
        bool on_angles = has_angle(poly, rewriting);
        if (on_angles)
            DPL_TRY(check_angle_condition(poly, rewriting, inquiry));
        dpl_conditions_push(on_angles ? rewriting->on_angles : problem->where,
                            dipol_poly_copy(poly), all->relations[i]);
    }
    return DIPOL_OK;
}

static dipol_status move_all(dpl_problem *problem, dpl_inquiry *inquiry) {
    dpl_rewriting *rewriting = problem->rewriting;
    dipol_ring_free(DPL_TAKE(problem->ring));
    DPL_TRY(dpl_scratch_ring_finish(&problem->ring, &rewriting->space, inquiry->context));
    dipol_polys *const lists[] = {problem->equations,        problem->denominators,
                                  problem->relations->polys, problem->where->polys,
                                  rewriting->definitions,    rewriting->branches->polys,
                                  rewriting->branch_points};
    for (size_t i = 0; i < DPL_LENGTH(lists); i++)
        DPL_TRY(move_list(lists[i], problem, inquiry));
    if (problem->objective.top) {
        DPL_TRY(move_poly(problem->objective.top, problem, inquiry));
        DPL_TRY(move_poly(problem->objective.bottom, problem, inquiry));
    }
    dpl_polys_extend(problem->equations, rewriting->definitions);
    if (!rewriting->constants.relations)
        return DIPOL_OK;
    DPL_OWNED(dipol_polys) relations = NULL;
    DPL_TRY(dipol_polys_convert(&relations, rewriting->constants.relations, problem->ring,
                                inquiry->context));
    dpl_polys_extend(problem->equations, relations);
    return DIPOL_OK;
}

static dipol_status check_meaning(const dpl_problem *problem, dpl_inquiry *inquiry) {
    const dipol_system *system = inquiry->system;
    for (size_t i = 0; i < system->denominators->count; i++)
        for (size_t k = 0; !problem->denominators->items[i]->length && k < system->call_count; k++)
            if (dpl_poly_has_variable(system->denominators->items[i], system->variable_count + k))
                return dpl_fail(inquiry->context, DIPOL_ERROR_INPUT,
                                "%s: a denominator with %s is 0", system->calls[k].place,
                                system->calls[k].text);
    size_t unit = problem->rewriting->unit;
    if (unit != SIZE_MAX && problem->objective.top &&
        (dpl_poly_has_variable(problem->objective.top, unit) ||
         dpl_poly_has_variable(problem->objective.bottom, unit)))
        return dpl_fail(inquiry->context, DIPOL_ERROR_INPUT,
                        "the objective has %s, but only a real one has an optimum",
                        problem->ring->names[unit]);
    return DIPOL_OK;
}

dipol_status dpl_rewrite(dpl_problem *problem, dpl_inquiry *inquiry) {
    const dipol_system *system = inquiry->system;
    dpl_rewriting *rewriting = problem->rewriting = DPL_NEW(dpl_rewriting, 1);
    dpl_phase(inquiry->context, "rewriting");
    DPL_TRY(start(rewriting, inquiry));
    DPL_TRY(dpl_place_unknowns(rewriting, inquiry));
    for (size_t i = 0; i < system->call_count; i++)
        DPL_TRY(dpl_rewrite_call(&rewriting->images[system->variable_count + i], &system->calls[i],
                                 rewriting, inquiry));
    DPL_TRY(set_angle_conditions_aside(problem, inquiry));
    DPL_TRY(move_all(problem, inquiry));
    rewriting->unit = SIZE_MAX;
    for (size_t i = 0; i < rewriting->constants.count; i++)
        if (rewriting->constants.items[i].kind == DPL_UNIT)
            rewriting->unit = dpl_constant_variable(problem, i);
    dipol_answer *answer = inquiry->answer;
    answer->periods = dpl_realloc(answer->periods, system->variable_count + 1, sizeof(uint32_t));
    for (size_t v = 0; v < system->variable_count; v++)
        answer->periods[v] = rewriting->unknowns[v].period;
    return check_meaning(problem, inquiry);
}
