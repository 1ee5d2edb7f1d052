/* The solutions with coordinates in GF(p). They are those whose value of the separating form is
 * there, since the coordinates are rational functions of it. */
#include "solve/solutions.h"

#include <flint/fmpz_mod.h>
#include <flint/fmpz_mod_poly.h>
#include <flint/fmpz_mod_poly_factor.h>

DPL_DEFINE_LOCAL(fmpz_mod_ctx)

static void push_point(dipol_solutions *solutions, const fmpz *residues, size_t multiplicity) {
    slong bits = (slong)fmpz_bits(solutions->ring->domain->characteristic);
    /* So many digits that the decimal form is the residue itself. */
    dpl_point *point = dpl_solutions_push(solutions, multiplicity, bits / 3 + 1);
    DPL_LOCAL(fmpq, value);
    for (size_t v = 0; v < solutions->ring->variables; v++) {
        fmpz_set(fmpq_numref(value), residues + v);
        dpl_coordinate_set_rational(&point->coordinates[v], value, bits);
    }
}

static void push_root(dipol_solutions *solutions, const fmpz_t root, size_t multiplicity) {
    const dpl_rur *rur = solutions->origin->rur;
    const fmpz *prime = solutions->ring->domain->characteristic;
    fmpz *residues = _fmpz_vec_init((slong)rur->variables + 1),
         *inverse = residues + rur->variables;
    dpl_dense_evaluate_modulo(inverse, solutions->origin->slope, root, prime);
    fmpz_invmod(inverse, inverse, prime);
    for (size_t v = 0; v < rur->variables; v++) {
        dpl_dense_evaluate_modulo(residues + v, rur->numerators + v, root, prime);
        fmpz_mul(residues + v, residues + v, inverse);
        fmpz_mod(residues + v, residues + v, prime);
    }
    push_point(solutions, residues, multiplicity);
    _fmpz_vec_clear(residues, (slong)rur->variables + 1);
}

static void push_roots_of_part(dipol_solutions *solutions, size_t part, dipol_context *context) {
    DPL_LOCAL_WITH(fmpz_mod_ctx, field, solutions->ring->domain->characteristic);
    DPL_LOCAL(fmpz, root);
    fmpz_mod_poly_t poly;
    fmpz_mod_poly_factor_t linear;
    fmpz_mod_poly_init(poly, field);
    fmpz_mod_poly_factor_init(linear, field);
    fmpz_mod_poly_set_fmpz_poly(poly, solutions->origin->rur->parts + part, field);
    fmpz_mod_poly_roots(linear, poly, 0, field);
    for (slong i = 0; i < linear->num && !dpl_should_stop(context); i++) {
        fmpz_mod_neg(root, linear->poly[i].coeffs, field);
        push_root(solutions, root, solutions->origin->rur->multiplicities[part]);
    }
    fmpz_mod_poly_factor_clear(linear, field);
    fmpz_mod_poly_clear(poly, field);
}

dipol_status dpl_list_finite_points(dipol_solutions *solutions, const dpl_finite_points *points,
                                    dipol_context *context) {
    dpl_phase(context, "roots");
    for (size_t i = 0; points && i < points->count; i++)
        push_point(solutions, points->coordinates + i * points->variables,
                   points->multiplicities[i]);
    for (size_t part = 0; !points && part < solutions->origin->rur->part_count; part++)
        push_roots_of_part(solutions, part, context);
    return dpl_poll(context);
}
