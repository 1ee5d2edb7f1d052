#include "scaling.h"
#include "state.h"

static dipol_status check_system(const dipol_polys *system, dipol_context *context) {
    if (!dpl_domain_is_rational(system->ring->domain))
        return dpl_fail(context, DIPOL_ERROR_UNSUPPORTED,
                        "path tracking needs rational coefficients, without parameters");
    if (system->count != system->ring->variables || !system->count)
        return dpl_fail(context, DIPOL_ERROR_UNSUPPORTED,
                        "path tracking needs as many equations as variables, not %zu and %zu",
                        system->count, system->ring->variables);
    for (size_t i = 0; i < system->count; i++)
        if (dpl_poly_is_constant(system->items[i]))
            return dpl_fail(
                context, DIPOL_ERROR_UNSUPPORTED,
                "path tracking needs a variable in each equation, and number %zu has none", i + 1);
    return DIPOL_OK;
}

dipol_status dipol_search_new(dipol_search **search, const dipol_polys *system,
                              dipol_context *context) {
    *search = NULL;
    DPL_TRY(check_system(system, context));
    DPL_OWNED(dipol_search) made = DPL_NEW(dipol_search, 1);
    made->target.variables = system->count;
    made->total_degree = dpl_total_degree(system);
    made->random.state = dpl_polys_hash(context->seed, system);
    made->exponents = DPL_NEW(slong, system->count);
    DPL_TRY(dpl_scale_system(&made->system, made->exponents, system, context));
    DPL_TRY(dpl_program_new(&made->program, made->system, context));
    *search = DPL_TAKE(made);
    return DIPOL_OK;
}

void dipol_search_free(dipol_search *search) {
    if (!search)
        return;
    dipol_polys_free(search->system);
    dpl_free(search->exponents);
    dpl_program_free(search->program);
    dpl_fibre_clear(&search->target);
    dpl_free(search->held);
    dpl_free(search->dropped);
    for (size_t h = 0; h < search->hub_count; h++)
        dpl_hub_free(search->hubs[h]);
    dpl_free(search->hubs);
    dpl_free(search);
}

size_t dipol_search_count(const dipol_search *search) {
    return search->held_count;
}

static double part_of(const dipol_search *search, size_t point, size_t offset, size_t index) {
    size_t number = search->held[point];
    double part = search->target.kept[number / 2].values[offset + index];
    return number % 2 && index % 2 ? -part : part;
}

bool dipol_search_coordinate(double *real, double *imaginary, long *exponent,
                             const dipol_search *search, size_t point, size_t variable) {
    if (point >= search->held_count || variable >= search->target.variables)
        return false;
    *real = part_of(search, point, 0, 2 * variable);
    *imaginary = part_of(search, point, 0, 2 * variable + 1);
    *exponent = search->exponents[variable];
    return true;
}

void dpl_search_point(double *heads, double *tails, const dipol_search *search, size_t point) {
    size_t n = search->target.variables;
    bool precise = search->target.kept[search->held[point] / 2].precise;
    for (size_t i = 0; i < 2 * n; i++) {
        heads[i] = part_of(search, point, 0, i);
        if (tails)
            tails[i] = precise ? part_of(search, point, 3 * n, i) : 0;
    }
}

void dpl_search_drop(dipol_search *search, const bool *flags) {
    for (size_t p = 0; p < search->held_count; p++)
        search->target.kept[search->held[p] / 2].dropped |= flags[p];
    size_t remaining = 0;
    for (size_t p = 0; p < search->held_count; p++) {
        size_t number = search->held[p];
        const dpl_kept_point *kept = &search->target.kept[number / 2];
        if (!kept->dropped) {
            search->held[remaining++] = number;
        } else if (!kept->precise && number % 2 == 0) {
            DPL_RESERVE(search->dropped, search->dropped_capacity, search->dropped_count + 1);
            search->dropped[search->dropped_count++] = number;
        }
    }
    search->held_count = remaining;
}

const slong *dpl_search_exponents(const dipol_search *search) {
    return search->exponents;
}

size_t dpl_search_bezout(const dipol_search *search) {
    return search->total_degree;
}
