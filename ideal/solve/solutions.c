#include "solve/solutions.h"

dipol_solutions *dpl_solutions_new(const dipol_ring *ring) {
    dipol_solutions *solutions = DPL_NEW(dipol_solutions, 1);
    solutions->ring = dpl_ring_retain(ring);
    solutions->points = DPL_NEW(dpl_point, 0); /* loops run up to points + count */
    return solutions;
}

dpl_point *dpl_solutions_push(dipol_solutions *solutions, size_t multiplicity, slong digits) {
    DPL_RESERVE(solutions->points, solutions->capacity, solutions->count + 1);
    dpl_point *point = &solutions->points[solutions->count++];
    dpl_point_init(point, solutions->ring, multiplicity, digits);
    return point;
}

dpl_point *dpl_solutions_push_copy(dipol_solutions *solutions, const dpl_point *point,
                                   const size_t *variables) {
    DPL_RESERVE(solutions->points, solutions->capacity, solutions->count + 1);
    dpl_point *copy = &solutions->points[solutions->count++];
    dpl_point_init_cut(copy, solutions->ring, point, variables);
    return copy;
}

void dpl_solutions_keep(dipol_solutions *solutions, const bool *kept) {
    size_t count = 0;
    for (size_t i = 0; i < solutions->count; i++)
        if (kept[i])
            solutions->points[count++] = solutions->points[i];
        else
            dpl_point_clear(&solutions->points[i]);
    solutions->count = count;
}

void dipol_solutions_free(dipol_solutions *solutions) {
    if (!solutions)
        return;
    for (size_t i = 0; i < solutions->count; i++)
        dpl_point_clear(&solutions->points[i]);
    dpl_free(solutions->points);
    dpl_origin_free(solutions->origin);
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
    DPL_LOCAL(fmpq, bound);
    fmpq_set_fmpz_frac(bound, side->bounds.lower, side->bounds.denominator);
    fmpq_get_mpq(lower, bound);
    fmpq_set_fmpz_frac(bound, side->bounds.upper, side->bounds.denominator);
    fmpq_get_mpq(upper, bound);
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
