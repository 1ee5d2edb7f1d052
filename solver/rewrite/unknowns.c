/* Which of the user's variables are angles, and where an angle or pi may not stand. */
#include "rewrite/rewriting.h"

enum { MOST_PERIOD = 10000 };

static bool is_trigonometric(const dpl_call *call) {
    return call->kind == DPL_CALL_SIN || call->kind == DPL_CALL_COS || call->kind == DPL_CALL_TAN;
}

bool dpl_system_has_angles(const dipol_system *system) {
    for (size_t i = 0; i < system->call_count; i++)
        if (is_trigonometric(&system->calls[i]))
            return true;
    return false;
}

static size_t variable_of_pi(const dipol_system *system) {
    for (size_t i = 0; i < system->call_count; i++)
        if (system->calls[i].kind == DPL_CALL_PI)
            return system->variable_count + i;
    return SIZE_MAX;
}

dipol_status dpl_read_angle(dpl_angle_sum *sum, const dpl_call *call, dpl_inquiry *inquiry) {
    bool degrees = dpl_asks(inquiry, DIPOL_REQUEST_DEGREES);
    const dpl_quotient *argument = call->arguments;
    if (!dpl_poly_is_constant(argument->bottom) ||
        !dpl_angle_sum_read(sum, argument->top, variable_of_pi(inquiry->system), degrees))
        return dpl_fail(inquiry->context, DIPOL_ERROR_INPUT,
                        "%s: the argument of %s must be a sum of rational multiples of unknown "
                        "angles and of pi; for degrees use --degrees",
                        call->place, call->text);
    if (!fmpq_is_zero(sum->number))
        return dpl_fail(inquiry->context, DIPOL_ERROR_INPUT,
                        "%s: %s has a number of radians, whose sine is not algebraic; write a "
                        "multiple of pi, or degrees with --degrees",
                        call->place, call->text);
    return DIPOL_OK;
}

static dipol_status find_periods(dpl_unknown *unknowns, dpl_inquiry *inquiry) {
    const dipol_system *system = inquiry->system;
    DPL_LOCAL(fmpz, period);
    for (size_t i = 0; i < system->call_count; i++) {
        const dpl_call *call = &system->calls[i];
        if (!is_trigonometric(call))
            continue;
        DPL_LOCAL_WITH(dpl_angle_sum, sum, system->variable_count);
        DPL_TRY(dpl_read_angle(sum, call, inquiry));
        for (size_t v = 0; v < sum->count; v++) {
            if (fmpq_is_zero(sum->of + v))
                continue;
            fmpz_set_ui(period, DPL_MAX(unknowns[v].period, 1));
            fmpz_lcm(period, period, fmpq_denref(sum->of + v));
            if (fmpz_cmp_ui(period, MOST_PERIOD) > 0)
                return dpl_fail(inquiry->context, DIPOL_ERROR_LIMIT,
                                "%s: with %s the period of %s passes the limit of %d turns",
                                call->place, call->text, system->equations->ring->names[v],
                                MOST_PERIOD);
            unknowns[v].period = (uint32_t)fmpz_get_ui(period);
        }
    }
    return DIPOL_OK;
}

static dipol_status place_angle(dpl_unknown *unknown, const char *name, dpl_rewriting *rewriting,
                                dipol_context *context) {
    DPL_OWNED(dipol_poly) circle = dpl_poly_new_si(rewriting->space.ring, -1);
    DPL_LOCAL(fmpq, part);
    fmpq_set_si(part, 1, unknown->period);
    unknown->variable = rewriting->space.used;
    for (int sine = 0; sine < 2; sine++) {
        DPL_LOCAL(dpl_text, text);
        dpl_text_append(text, sine ? "sin(" : "cos(");
        dpl_write_times(text, part, name);
        dpl_text_append(text, ")");
        size_t variable = dpl_scratch_ring_add(&rewriting->space, text->chars, DPL_UNKNOWN);
        DPL_OWNED(dipol_poly) square = dpl_poly_new_variable(circle->ring, variable);
        DPL_TRY(dipol_poly_mul(square, square, square, context));
        dpl_poly_add(circle, circle, square);
    }
    dpl_polys_push(rewriting->definitions, DPL_TAKE(circle));
    return DIPOL_OK;
}

dipol_status dpl_place_unknowns(dpl_rewriting *rewriting, dpl_inquiry *inquiry) {
    DPL_TRY(find_periods(rewriting->unknowns, inquiry));
    for (size_t v = 0; v < rewriting->user->variables; v++) {
        dpl_unknown *unknown = &rewriting->unknowns[v];
        const char *name = rewriting->user->names[v];
        if (unknown->period) {
            DPL_TRY(place_angle(unknown, name, rewriting, inquiry->context));
            continue;
        }
        unknown->variable = dpl_scratch_ring_add(&rewriting->space, name, DPL_UNKNOWN);
        rewriting->images[v] = dpl_poly_new_variable(rewriting->space.ring, unknown->variable);
    }
    return DIPOL_OK;
}

static dipol_status refuse_outside(size_t variable, dpl_inquiry *inquiry) {
    const dipol_system *system = inquiry->system;
    if (variable >= system->variable_count)
        return dpl_fail(inquiry->context, DIPOL_ERROR_INPUT,
                        "%s: pi is not algebraic, so it may stand only inside sin, cos and tan; "
                        "elsewhere write a decimal such as 3.14159265, or a parameter",
                        system->calls[variable - system->variable_count].place);
    const dpl_call *call = system->calls;
    while (!is_trigonometric(call) || !dpl_poly_has_variable(call->arguments->top, variable))
        call++;
    const char *name = system->equations->ring->names[variable];
    return dpl_fail(inquiry->context, DIPOL_ERROR_INPUT,
                    "%s: %s is an angle in %s and also stands outside sin, cos and tan, which "
                    "makes the system transcendental; to choose among the angles of a period, use "
                    "--where, as in '0 < %s < pi/2'",
                    call->place, name, call->text, name);
}

dipol_status dpl_rewrite_poly(dipol_poly **image, const dipol_poly *poly,
                              const dpl_rewriting *rewriting, dpl_inquiry *inquiry) {
    *image = NULL;
    for (size_t v = 0; v < poly->ring->variables; v++)
        if (!rewriting->images[v] && dpl_poly_has_variable(poly, v))
            return refuse_outside(v, inquiry);
    DPL_TRY(dpl_compose(image, poly, rewriting->images, rewriting->space.ring, inquiry->context));
    return dpl_constants_reduce(*image, &rewriting->constants, inquiry->context);
}
