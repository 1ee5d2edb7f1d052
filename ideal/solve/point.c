#include "numerical/boxed.h"
#include "parts/product.h"
#include "solve/coordinates.h"

enum { GUARD_BITS = 16 };

void dpl_point_init(dpl_point *point, const dipol_ring *ring, size_t multiplicity, slong digits) {
    *point = (dpl_point){.ring = dpl_ring_retain(ring),
                         .coordinates = DPL_NEW(dpl_coordinate, ring->variables),
                         .multiplicity = multiplicity,
                         .real = true,
                         .digits = digits};
    /* Zeroed memory is an initialised integer, so the sides need nothing. */
    for (size_t v = 0; v < ring->variables; v++) {
        dpl_coordinate *coordinate = &point->coordinates[v];
        acb_init(coordinate->box);
        acb_indeterminate(coordinate->box);
        fmpq_init(coordinate->value);
    }
}

void dpl_point_clear(dpl_point *point) {
    for (size_t v = 0; v < point->ring->variables; v++) {
        dpl_coordinate *coordinate = &point->coordinates[v];
        acb_clear(coordinate->box);
        fmpq_clear(coordinate->value);
        for (dpl_side *side = coordinate->sides; side < coordinate->sides + 2; side++) {
            fmpz_clear(side->bounds.lower);
            fmpz_clear(side->bounds.upper);
            fmpz_clear(side->bounds.denominator);
            dpl_free(side->lower_text);
            dpl_free(side->upper_text);
            dpl_free(side->decimal);
        }
        dipol_poly_free(coordinate->minimal);
        dpl_free(coordinate->closed_form);
    }
    if (point->whole)
        dpl_point_clear(point->whole);
    dpl_free(point->whole);
    dpl_free(point->variables);
    dpl_free(point->coordinates);
    dipol_algebraic_free(point->root);
    dpl_origin_free(point->origin);
    dipol_ring_free(point->ring);
}

static void copy_value(dpl_coordinate *copy, const dpl_coordinate *coordinate) {
    acb_set(copy->box, coordinate->box);
    copy->rational = coordinate->rational;
    copy->nonzero = coordinate->nonzero;
    fmpq_set(copy->value, coordinate->value);
}

void dpl_coordinate_copy(dpl_point *copy, size_t variable, const dpl_point *point, size_t source) {
    const dpl_coordinate *named = &point->coordinates[source];
    copy_value(&copy->coordinates[variable], named);
    if (!named->minimal)
        return;
    dpl_coordinate *coordinate = &copy->coordinates[variable];
    DPL_LOCAL(fmpz_poly, dense);
    dpl_poly_to_dense(dense, named->minimal, source);
    coordinate->minimal = dpl_poly_from_dense(copy->ring, variable, dense);
    coordinate->root_number = named->root_number;
    coordinate->closed_form = named->closed_form ? dpl_string_copy(named->closed_form) : NULL;
}

/* Without its sides and names. */
static dpl_point *new_copy(const dpl_point *point) {
    size_t variables = point->ring->variables;
    dpl_point *copy = DPL_NEW(dpl_point, 1);
    dpl_point_init(copy, point->ring, point->multiplicity, point->digits);
    for (size_t v = 0; v < variables; v++)
        copy_value(&copy->coordinates[v], &point->coordinates[v]);
    copy->tag = point->tag;
    copy->real = point->real;
    copy->bits = point->bits;
    copy->origin = dpl_origin_retain(point->origin);
    copy->root = point->root ? dipol_algebraic_copy(point->root) : NULL;
    copy->zero = point->zero;
    copy->conjugate = point->conjugate;
    if (point->whole) {
        copy->whole = new_copy(point->whole);
        copy->variables = dpl_duplicate(point->variables, variables, sizeof *point->variables);
        copy->derive = point->derive;
        copy->derive_data = point->derive_data;
    }
    return copy;
}

void dpl_point_init_cut(dpl_point *point, const dipol_ring *ring, const dpl_point *whole,
                        const size_t *variables) {
    dpl_point_init(point, ring, whole->multiplicity, whole->digits);
    point->tag = whole->tag;
    point->real = whole->real;
    point->bits = whole->bits;
    point->whole = new_copy(whole);
    point->variables = DPL_NEW(size_t, ring->variables);
    for (size_t v = 0; v < ring->variables; v++) {
        size_t source = point->variables[v] = variables ? variables[v] : v;
        if (source == DPL_DERIVED)
            continue;
        dpl_coordinate_copy(point, v, whole, source);
    }
}

void dpl_coordinate_set_rational(dpl_coordinate *coordinate, const fmpq_t value, slong bits) {
    coordinate->rational = true;
    fmpq_set(coordinate->value, value);
    acb_set_fmpq(coordinate->box, value, bits + GUARD_BITS);
}

/* False if a derived box is not yet narrow enough. */
static bool enclose_cut(dpl_point *point) {
    const dpl_point *whole = point->whole;
    bool narrow = true;
    for (size_t v = 0; v < point->ring->variables; v++) {
        dpl_coordinate *coordinate = &point->coordinates[v];
        if (coordinate->rational)
            continue;
        if (point->variables[v] == DPL_DERIVED) {
            point->derive(coordinate->box, whole, v, whole->bits + GUARD_BITS, point->derive_data);
            narrow &= acb_rel_accuracy_bits(coordinate->box) >= point->bits;
            continue;
        }
        bool real = acb_is_real(coordinate->box);
        acb_set(coordinate->box, whole->coordinates[point->variables[v]].box);
        if (real)
            arb_zero(acb_imagref(coordinate->box));
    }
    return narrow;
}

bool dpl_point_sharpen(dpl_point *point, slong bits, dipol_context *context) {
    bits = point->bits = DPL_MAX(point->bits, bits);
    for (size_t v = 0; v < point->ring->variables; v++)
        if (point->coordinates[v].rational)
            acb_set_fmpq(point->coordinates[v].box, point->coordinates[v].value, bits + GUARD_BITS);
    if (point->origin && point->origin->product)
        return dpl_enclose_product(point, context);
    if (point->origin)
        return (point->root ? dpl_enclose_coordinates : dpl_enclose_zero)(point, context);
    for (slong more = GUARD_BITS; point->whole; bits += more, more *= 2) {
        if (!dpl_point_sharpen(point->whole, bits, context) || dpl_should_stop(context))
            return false;
        if (enclose_cut(point))
            break;
    }
    return true;
}
