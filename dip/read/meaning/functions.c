/* The value of a call: a rational number where it is one, and otherwise a variable of its own. */
#include "read/meaning/evaluator.h"

enum { TEXT_BYTES = 60 };

static bool get_rational(fmpq_t number, const dpl_fraction *value) {
    fmpq_zero(number);
    return !value->bottom && dpl_poly_is_constant(value->top) &&
           (!value->top->length ||
            dpl_coeff_get_fmpq(number, value->top->coeffs, value->top->ring->domain));
}

static void set_rational(dpl_fraction *value, const fmpq_t number, const dipol_ring *ring) {
    DPL_COEFF(coeff, ring->domain);
    dpl_fraction_clear(value);
    bool fits = dpl_coeff_set_fmpq(coeff, number, ring->domain);
    *value = (dpl_fraction){fits ? dpl_poly_new_constant(ring, coeff) : dipol_poly_new(ring), NULL};
}

static dpl_quotient as_argument(const dpl_fraction *value, const dipol_ring *ring) {
    return (dpl_quotient){dipol_poly_copy(value->top), value->bottom
                                                           ? dipol_poly_copy(value->bottom)
                                                           : dpl_poly_new_si(ring, 1)};
}

static bool is_argument(const dpl_quotient *argument, const dpl_fraction *value) {
    return dipol_poly_equal(argument->top, value->top) &&
           (value->bottom ? dipol_poly_equal(argument->bottom, value->bottom)
                          : dpl_poly_is_constant(argument->bottom));
}

static size_t argument_count(dpl_call_kind kind) {
    if (kind == DPL_CALL_PI || kind == DPL_CALL_IMAGINARY)
        return 0;
    return kind == DPL_CALL_MIN || kind == DPL_CALL_MAX ? 2 : 1;
}

static void describe(dpl_call *call, const dpl_site *site, const dpl_document *document) {
    const char *text = document->text.chars, *end = text + site->start;
    DPL_LOCAL(dpl_text, written);
    DPL_LOCAL(dpl_text, place);
    while (end < text + DPL_MIN(site->end, site->start + TEXT_BYTES))
        dpl_utf8_read(&end);
    dpl_text_append_printable(written, text + site->start, end);
    dpl_text_append(written, end < text + site->end ? "..." : "");
    dpl_append_place(place, document, site->start);
    call->text = dpl_text_take(written);
    call->place = dpl_text_take(place);
}

/* Replaces `value` by the variable of the call, which is recorded if it is new. */
static void name_call(dpl_fraction *value, const dpl_fraction *other, dpl_call_kind kind,
                      const dpl_site *site, dpl_evaluator *state) {
    dipol_system *system = state->system;
    dpl_call wanted = {.kind = kind,
                       .index = kind == DPL_CALL_ROOT ? site->index : 0,
                       .argument_count = argument_count(kind)};
    const dpl_fraction *arguments[] = {value, other};
    size_t found = 0;
    for (; found < system->call_count; found++) {
        const dpl_call *call = &system->calls[found];
        bool same = call->kind == kind && call->index == wanted.index;
        for (size_t i = 0; same && i < wanted.argument_count; i++)
            same = is_argument(&call->arguments[i], arguments[i]);
        if (same)
            break;
    }
    if (found == system->call_count) {
        for (size_t i = 0; i < wanted.argument_count; i++)
            wanted.arguments[i] = as_argument(arguments[i], state->ring);
        describe(&wanted, site, state->tree->document);
        DPL_RESERVE(system->calls, state->call_capacity, found + 1);
        system->calls[system->call_count++] = wanted;
    }
    if (kind == DPL_CALL_IMAGINARY)
        state->unit = system->variable_count + found;
    dpl_fraction_clear(value);
    *value =
        (dpl_fraction){dpl_poly_new_variable(state->ring, system->variable_count + found), NULL};
}

static bool take_exact_root(fmpq_t number, uint32_t index) {
    DPL_LOCAL(fmpq, root);
    DPL_LOCAL(fmpq, power);
    fmpz_root(fmpq_numref(root), fmpq_numref(number), index);
    fmpz_root(fmpq_denref(root), fmpq_denref(number), index);
    fmpq_canonicalise(root);
    fmpq_pow_si(power, root, index);
    bool exact = fmpq_equal(power, number);
    if (exact)
        fmpq_swap(number, root);
    return exact;
}

static dipol_status root_of_rational(dpl_fraction *value, fmpq_t number, const dpl_site *site,
                                     dpl_evaluator *state) {
    bool imaginary = fmpq_sgn(number) < 0 && site->index % 2 == 0;
    if (imaginary && site->index > 2)
        return dpl_reject(state->tree, site->start,
                          "this root of a negative number is not real; use a new variable with its "
                          "equation, or write it with sqrt(-1)");
    if (imaginary)
        fmpq_neg(number, number);
    bool exact = take_exact_root(number, site->index);
    set_rational(value, number, state->ring);
    if (!exact)
        name_call(value, NULL, DPL_CALL_ROOT, site, state);
    if (!imaginary)
        return DIPOL_OK;
    DPL_LOCAL_WITH(dpl_fraction, unit, state->ring);
    name_call(unit, NULL, DPL_CALL_IMAGINARY, site, state);
    return dpl_multiply_into(&value->top, unit->top, state->context);
}

/* cot is cos/sin and not 1/tan, which has no value at pi/2. */
static dipol_status apply_reciprocal(dpl_fraction *value, const dpl_site *site,
                                     dpl_evaluator *state) {
    DPL_LOCAL_WITH(dpl_fraction, cosine, state->ring);
    dpl_fraction_set(cosine, value);
    name_call(value, NULL, site->kind == DPL_CALL_COS ? DPL_CALL_COS : DPL_CALL_SIN, site, state);
    DPL_TRY(dpl_fraction_invert(value, state, site->start));
    if (site->kind != DPL_CALL_TAN)
        return DIPOL_OK;
    name_call(cosine, NULL, DPL_CALL_COS, site, state);
    return dpl_multiply_into(&value->top, cosine->top, state->context);
}

/* A degree is pi with the index 180. */
static dipol_status apply_pi(dpl_fraction *value, const dpl_site *site, dpl_evaluator *state) {
    DPL_LOCAL_WITH(dpl_fraction, part, state->ring);
    DPL_LOCAL(fmpq, number);
    fmpq_set_si(number, 1, DPL_MAX(site->index, 1));
    set_rational(part, number, state->ring);
    name_call(value, NULL, DPL_CALL_PI, site, state);
    return dpl_multiply_into(&value->top, part->top, state->context);
}

dipol_status dpl_apply_site(dpl_fraction *value, dpl_fraction *other, const dpl_site *site,
                            dpl_evaluator *state) {
    DPL_LOCAL(fmpq, number);
    DPL_LOCAL(fmpq, second);
    dpl_fraction *arguments[] = {value, other};
    for (size_t i = 0; i < DPL_LENGTH(arguments); i++) {
        dpl_reduce_unit(arguments[i]->top, state);
        dpl_reduce_unit(arguments[i]->bottom, state);
    }
    bool rational = get_rational(number, value) && get_rational(second, other);
    if (site->reciprocal)
        return apply_reciprocal(value, site, state);
    if (site->kind == DPL_CALL_PI)
        return apply_pi(value, site, state);
    if (rational && site->kind == DPL_CALL_ROOT)
        return root_of_rational(value, number, site, state);
    if (rational && site->kind == DPL_CALL_ABS) {
        fmpq_abs(number, number);
        set_rational(value, number, state->ring);
    } else if (rational && argument_count(site->kind) == 2) {
        bool is_less = fmpq_cmp(number, second) < 0;
        set_rational(value, is_less == (site->kind == DPL_CALL_MIN) ? number : second, state->ring);
    } else {
        name_call(value, other, site->kind, site, state);
    }
    return DIPOL_OK;
}
