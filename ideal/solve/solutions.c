#include "solve/solutions.h"

dipol_solutions *dpl_solutions_new(const dipol_ring *ring) {
    dipol_solutions *solutions = DPL_NEW(dipol_solutions, 1);
    solutions->ring = dpl_ring_retain(ring);
    solutions->points = DPL_NEW(dpl_point, 0); /* loops run up to points + count */
    fmpz_poly_init(solutions->slope);
    return solutions;
}

dpl_point *dpl_solutions_push(dipol_solutions *solutions, size_t multiplicity, slong digits) {
    DPL_RESERVE(solutions->points, solutions->capacity, solutions->count + 1);
    dpl_point *point = &solutions->points[solutions->count++];
    *point = (dpl_point){.multiplicity = multiplicity, .real = true, .digits = digits};
    point->coordinates = DPL_NEW(dpl_coordinate, solutions->ring->variables);
    for (size_t v = 0; v < solutions->ring->variables; v++) {
        dpl_coordinate *coordinate = &point->coordinates[v];
        acb_init(coordinate->box);
        acb_indeterminate(coordinate->box);
        fmpq_init(coordinate->value);
        for (int part = 0; part < 2; part++) {
            fmpq_init(coordinate->sides[part].lower);
            fmpq_init(coordinate->sides[part].upper);
        }
    }
    return point;
}

static void point_clear(dpl_point *point, size_t variables) {
    for (size_t v = 0; v < variables; v++) {
        dpl_coordinate *coordinate = &point->coordinates[v];
        acb_clear(coordinate->box);
        fmpq_clear(coordinate->value);
        for (dpl_side *side = coordinate->sides; side < coordinate->sides + 2; side++) {
            fmpq_clear(side->lower);
            fmpq_clear(side->upper);
            dpl_free(side->lower_text);
            dpl_free(side->upper_text);
            dpl_free(side->decimal);
        }
        dipol_poly_free(coordinate->minimal);
        dpl_free(coordinate->closed_form);
    }
    dpl_free(point->coordinates);
    dipol_algebraic_free(point->root);
}

void dpl_solutions_keep(dipol_solutions *solutions, const bool *kept) {
    size_t count = 0;
    for (size_t i = 0; i < solutions->count; i++)
        if (kept[i])
            solutions->points[count++] = solutions->points[i];
        else
            point_clear(&solutions->points[i], solutions->ring->variables);
    solutions->count = count;
}

void dipol_solutions_free(dipol_solutions *solutions) {
    if (!solutions)
        return;
    for (size_t i = 0; i < solutions->count; i++)
        point_clear(&solutions->points[i], solutions->ring->variables);
    dpl_free(solutions->points);
    dpl_rur_free(solutions->rur);
    fmpz_poly_clear(solutions->slope);
    dipol_ring_free(solutions->ring);
    dpl_free(solutions);
}

const dipol_ring *dipol_solutions_ring(const dipol_solutions *solutions) {
    return solutions->ring;
}

dipol_certainty dipol_solutions_certainty(const dipol_solutions *solutions) {
    return solutions->certainty;
}

long dipol_solutions_dimension(const dipol_solutions *solutions) {
    return solutions->dimension;
}

size_t dipol_solutions_degree(const dipol_solutions *solutions) {
    return solutions->degree;
}

size_t dipol_solutions_distinct(const dipol_solutions *solutions) {
    return solutions->distinct;
}

size_t dipol_solutions_real_count(const dipol_solutions *solutions) {
    return solutions->real_count;
}

size_t dipol_solutions_count(const dipol_solutions *solutions) {
    return solutions->count;
}

bool dipol_solutions_is_real(const dipol_solutions *solutions, size_t index) {
    return index < solutions->count && solutions->points[index].real;
}

size_t dipol_solutions_multiplicity(const dipol_solutions *solutions, size_t index) {
    return index < solutions->count ? solutions->points[index].multiplicity : 0;
}

static const dpl_coordinate *coordinate_at(const dipol_solutions *solutions, size_t index,
                                           size_t variable) {
    bool exists = index < solutions->count && variable < solutions->ring->variables;
    return exists ? &solutions->points[index].coordinates[variable] : NULL;
}

static const dpl_side *side_at(const dipol_solutions *solutions, size_t index, size_t variable,
                               dipol_part part) {
    const dpl_coordinate *coordinate = coordinate_at(solutions, index, variable);
    return coordinate ? &coordinate->sides[part == DIPOL_IMAGINARY_PART] : NULL;
}

bool dipol_solutions_rational(mpq_t value, const dipol_solutions *solutions, size_t index,
                              size_t variable) {
    const dpl_coordinate *coordinate = coordinate_at(solutions, index, variable);
    if (!coordinate || !coordinate->rational)
        return false;
    fmpq_get_mpq(value, coordinate->value);
    return true;
}

bool dipol_solutions_bounds(mpq_t lower, mpq_t upper, const dipol_solutions *solutions,
                            size_t index, size_t variable, dipol_part part) {
    const dpl_side *side = side_at(solutions, index, variable, part);
    if (!side)
        return false;
    fmpq_get_mpq(lower, side->lower);
    fmpq_get_mpq(upper, side->upper);
    return true;
}

const char *dipol_solutions_lower_text(const dipol_solutions *solutions, size_t index,
                                       size_t variable, dipol_part part) {
    const dpl_side *side = side_at(solutions, index, variable, part);
    return side ? side->lower_text : NULL;
}

const char *dipol_solutions_upper_text(const dipol_solutions *solutions, size_t index,
                                       size_t variable, dipol_part part) {
    const dpl_side *side = side_at(solutions, index, variable, part);
    return side ? side->upper_text : NULL;
}

const char *dipol_solutions_decimal(const dipol_solutions *solutions, size_t index, size_t variable,
                                    dipol_part part) {
    const dpl_side *side = side_at(solutions, index, variable, part);
    return side ? side->decimal : NULL;
}

const dipol_poly *dipol_solutions_minimal_polynomial(const dipol_solutions *solutions, size_t index,
                                                     size_t variable) {
    const dpl_coordinate *coordinate = coordinate_at(solutions, index, variable);
    return coordinate ? coordinate->minimal : NULL;
}

size_t dipol_solutions_root_number(const dipol_solutions *solutions, size_t index,
                                   size_t variable) {
    const dpl_coordinate *coordinate = coordinate_at(solutions, index, variable);
    return coordinate ? coordinate->root_number : 0;
}

const char *dipol_solutions_closed_form(const dipol_solutions *solutions, size_t index,
                                        size_t variable) {
    const dpl_coordinate *coordinate = coordinate_at(solutions, index, variable);
    return coordinate ? coordinate->closed_form : NULL;
}
