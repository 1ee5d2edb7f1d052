/* What each call becomes: a polynomial in constants, or a helper with its equation and branch. */
#include "rewrite/rewriting.h"

enum { LONGEST_NAME = 60 };

typedef struct {
    const dpl_call *call;
    dpl_rewriting *rewriting;
    dpl_quotient arguments[2]; /* in the scratch ring */
    dipol_poly *image;
    dipol_context *context;
} step;

static void step_clear(step *s) {
    for (size_t i = 0; i < DPL_LENGTH(s->arguments); i++) {
        dipol_poly_free(s->arguments[i].top);
        dipol_poly_free(s->arguments[i].bottom);
    }
    dipol_poly_free(s->image);
}

static dipol_status refuse(const step *s, const char *cause) {
    return dpl_fail(s->context, DIPOL_ERROR_INPUT, "%s: %s %s", s->call->place, s->call->text,
                    cause);
}

/* A root is named anew, as the text may be a power of it. */
static char *name_of(const step *s) {
    const dpl_quotient *argument = s->arguments;
    uint32_t index = s->call->index;
    if (s->call->kind != DPL_CALL_ROOT)
        return dpl_string_copy(s->call->text);
    DPL_LOCAL(dpl_text, inside);
    DPL_LOCAL(dpl_text, name);
    bool whole = dpl_poly_is_constant(argument->bottom);
    dpl_text_append(inside, whole ? "" : "(");
    dpl_poly_write(inside, argument->top);
    if (!whole) {
        dpl_text_append(inside, ")/(");
        dpl_poly_write(inside, argument->bottom);
        dpl_text_append(inside, ")");
    }
    const char *cut = inside->length > LONGEST_NAME ? "..." : "";
    if (index <= 3)
        dpl_text_format(name, "%s(%.*s%s)", index == 2 ? "sqrt" : "cbrt", LONGEST_NAME,
                        inside->chars, cut);
    else
        dpl_text_format(name, "((%.*s%s)^(1/%u))", LONGEST_NAME, inside->chars, cut, index);
    return dpl_text_take(name);
}

/* ---- Calls of constants. */

/* Leaves the value in the top. */
static dipol_status divide(dpl_quotient *argument, const step *s) {
    DPL_OWNED(dipol_poly) value = NULL;
    DPL_TRY(dpl_constant_quotient(&value, argument->top, argument->bottom, &s->rewriting->constants,
                                  s->context));
    if (!value)
        return refuse(s, "divides by 0");
    dpl_poly_swap(argument->top, value);
    dipol_poly_free(argument->bottom);
    argument->bottom = dpl_poly_new_si(value->ring, 1);
    return DIPOL_OK;
}

/* The radicand has been made positive; `sign` is the one that it had. */
static dipol_status constant_root(step *s, int sign) {
    dpl_constants *constants = &s->rewriting->constants;
    uint32_t index = s->call->index;
    if (sign < 0 && index % 2 == 0 && index != 2)
        return refuse(s, "is an even root of a negative number");
    DPL_SCRATCH char *name = name_of(s);
    DPL_TRY(dpl_constant_root(&s->image, s->arguments->top, index, name, constants, s->context));
    if (sign < 0 && index % 2)
        dipol_poly_neg(s->image, s->image);
    if (sign > 0 || index % 2)
        return DIPOL_OK;
    DPL_OWNED(dipol_poly) unit = NULL;
    DPL_TRY(dpl_constant_unit(&unit, constants, s->context));
    return dipol_poly_mul(s->image, s->image, unit, s->context);
}

static dipol_status of_constants(step *s) {
    for (size_t i = 0; i < s->call->argument_count; i++)
        DPL_TRY(divide(&s->arguments[i], s));
    dipol_poly *first = s->arguments[0].top, *second = s->arguments[1].top;
    DPL_OWNED(dipol_poly) difference = dipol_poly_copy(first);
    if (second)
        dpl_poly_sub(difference, first, second);
    int sign;
    DPL_TRY(dpl_constant_sign(&sign, difference, &s->rewriting->constants, s->context));
    if (!second && sign < 0)
        dipol_poly_neg(first, first);
    if (s->call->kind == DPL_CALL_ROOT && sign)
        return constant_root(s, sign);
    s->image =
        dipol_poly_copy(second && (sign < 0) == (s->call->kind == DPL_CALL_MAX) ? second : first);
    return DIPOL_OK;
}

/* ---- Calls of unknowns. */

static void add_helper(step *s) {
    dpl_scratch_ring *space = &s->rewriting->space;
    DPL_SCRATCH char *name = name_of(s);
    s->image = dpl_poly_new_variable(space->ring, dpl_scratch_ring_add(space, name, DPL_HELPER));
}

/* value * bottom - top */
static dipol_status excess(dipol_poly **result, const dipol_poly *value,
                           const dpl_quotient *argument, dipol_context *context) {
    *result = dipol_poly_new(value->ring);
    DPL_TRY(dipol_poly_mul(*result, value, argument->bottom, context));
    dpl_poly_sub(*result, *result, argument->top);
    return DIPOL_OK;
}

/* helper^index = the argument */
static dipol_status define_root(step *s, uint32_t index) {
    DPL_OWNED(dipol_poly) power = dipol_poly_new(s->image->ring);
    DPL_OWNED(dipol_poly) equation = NULL;
    DPL_TRY(dipol_poly_pow(power, s->image, index, s->context));
    DPL_TRY(excess(&equation, power, s->arguments, s->context));
    dpl_polys_push(s->rewriting->definitions, DPL_TAKE(equation));
    return DIPOL_OK;
}

static dipol_status helper_root(step *s) {
    uint32_t index = s->call->index;
    add_helper(s);
    if (s->call->kind == DPL_CALL_ABS) {
        index = 2;
        DPL_TRY(dipol_poly_pow(s->arguments->top, s->arguments->top, 2, s->context));
        DPL_TRY(dipol_poly_pow(s->arguments->bottom, s->arguments->bottom, 2, s->context));
    }
    dpl_polys_push(s->rewriting->branch_points, dipol_poly_copy(s->image));
    if (index % 2 == 0)
        dpl_conditions_push(s->rewriting->branches, dipol_poly_copy(s->image), DIPOL_GREATER_EQUAL);
    return define_root(s, index);
}

/* The helper equals one argument, so its distances from the two add up to that from the other. */
static dipol_status helper_extreme(step *s) {
    add_helper(s);
    DPL_OWNED(dipol_poly) equation = dpl_poly_new_si(s->image->ring, 1);
    DPL_OWNED(dipol_poly) distances = dipol_poly_new(s->image->ring);
    for (size_t i = 0; i < 2; i++) {
        const dipol_poly *own = s->arguments[i].bottom, *other = s->arguments[1 - i].bottom;
        DPL_OWNED(dipol_poly) distance = NULL;
        DPL_TRY(excess(&distance, s->image, &s->arguments[i], s->context));
        DPL_TRY(dipol_poly_mul(equation, equation, distance, s->context));
        const dipol_poly *const for_sign[] = {own, other, other};
        for (size_t k = 0; k < DPL_LENGTH(for_sign); k++)
            DPL_TRY(dipol_poly_mul(distance, distance, for_sign[k], s->context));
        dpl_poly_add(distances, distances, distance);
    }
    dpl_polys_push(s->rewriting->definitions, DPL_TAKE(equation));
    dpl_polys_push(s->rewriting->branch_points, dipol_poly_copy(distances));
    dpl_conditions_push(s->rewriting->branches, DPL_TAKE(distances),
                        s->call->kind == DPL_CALL_MAX ? DIPOL_GREATER_EQUAL : DIPOL_LESS_EQUAL);
    return DIPOL_OK;
}

static dipol_status algebraic_call(step *s, dpl_inquiry *inquiry) {
    const dpl_constants *constants = &s->rewriting->constants;
    bool constant = true;
    for (size_t i = 0; i < 2 * s->call->argument_count; i++) {
        const dpl_quotient *given = &s->call->arguments[i / 2];
        dipol_poly **part = i % 2 ? &s->arguments[i / 2].bottom : &s->arguments[i / 2].top;
        DPL_TRY(dpl_rewrite_poly(part, i % 2 ? given->bottom : given->top, s->rewriting, inquiry));
        if (constants->unit != SIZE_MAX && dpl_poly_has_variable(*part, constants->unit))
            return refuse(s, "has its real meaning, so its argument cannot be complex");
        constant &= dpl_is_constant(*part, constants);
    }
    if (constant)
        return of_constants(s);
    if (s->rewriting->user->domain->parameter_count && !inquiry->real_parameters)
        return refuse(s, "depends on signs, which generic parameters do not have; make it an "
                         "unknown or a parameter itself, or give the parameters values");
    s->rewriting->real_call = s->call;
    return s->call->argument_count == 1 ? helper_root(s) : helper_extreme(s);
}

/* ---- Sines, cosines and tangents. The first argument is the sine over the cosine. */

static dipol_status trigonometric_call(step *s, dpl_inquiry *inquiry) {
    dpl_rewriting *rewriting = s->rewriting;
    dpl_call_kind kind = s->call->kind;
    DPL_LOCAL_WITH(dpl_angle_sum, sum, rewriting->user->variables);
    DPL_TRY(dpl_read_angle(sum, s->call, inquiry));
    bool constant = true;
    for (size_t v = 0; v < sum->count; v++)
        constant &= fmpq_is_zero(sum->of + v);
    if (constant && kind != DPL_CALL_TAN)
        return dpl_constant_cosine(&s->image, sum->pi, kind == DPL_CALL_SIN, &rewriting->constants,
                                   s->context);
    dpl_quotient *ratio = s->arguments;
    DPL_TRY(dpl_constant_cosine(&ratio->bottom, sum->pi, false, &rewriting->constants, s->context));
    DPL_TRY(dpl_constant_cosine(&ratio->top, sum->pi, true, &rewriting->constants, s->context));
    if (constant) {
        DPL_TRY(divide(ratio, s));
    } else {
        rewriting->real_call = s->call;
        DPL_TRY(dpl_turn(ratio->bottom, ratio->top, sum, rewriting->unknowns, s->context));
    }
    if (constant || kind != DPL_CALL_TAN) {
        s->image = dipol_poly_copy(kind == DPL_CALL_COS ? ratio->bottom : ratio->top);
        return DIPOL_OK;
    }
    /* Where the cosine vanishes the sine does not, so this equation leaves those angles out. */
    add_helper(s);
    return define_root(s, 1);
}

dipol_status dpl_rewrite_call(dipol_poly **image, const dpl_call *call, dpl_rewriting *rewriting,
                              dpl_inquiry *inquiry) {
    DPL_CLEANUP(step_clear) step s = {call, rewriting, .context = inquiry->context};
    switch (call->kind) {
    case DPL_CALL_PI:
        break;
    case DPL_CALL_IMAGINARY:
        DPL_TRY(dpl_constant_unit(&s.image, &rewriting->constants, s.context));
        break;
    case DPL_CALL_SIN:
    case DPL_CALL_COS:
    case DPL_CALL_TAN:
        DPL_TRY(trigonometric_call(&s, inquiry));
        break;
    default:
        DPL_TRY(algebraic_call(&s, inquiry));
    }
    *image = DPL_TAKE(s.image);
    return DIPOL_OK;
}
