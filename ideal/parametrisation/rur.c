#include "rur.h"

static fmpz_poly_struct *polys_new(size_t count) {
    fmpz_poly_struct *polys = DPL_NEW(fmpz_poly_struct, count);
    for (size_t i = 0; i < count; i++)
        fmpz_poly_init(polys + i);
    return polys;
}

static void polys_free(fmpz_poly_struct *polys, size_t count) {
    for (size_t i = 0; i < count; i++)
        fmpz_poly_clear(polys + i);
    dpl_free(polys);
}

dpl_rur *dpl_rur_new(size_t variables, size_t part_count) {
    dpl_rur *rur = DPL_NEW(dpl_rur, 1);
    rur->variables = variables;
    rur->form = DPL_NEW(fmpz, variables);
    fmpz_poly_init(rur->eliminant);
    rur->numerators = polys_new(variables);
    rur->denominators = DPL_NEW(fmpz, variables);
    rur->part_count = part_count;
    rur->parts = polys_new(part_count);
    rur->multiplicities = DPL_NEW(size_t, part_count);
    return rur;
}

dpl_rur *dpl_rur_copy(const dpl_rur *rur) {
    dpl_rur *copy = dpl_rur_new(rur->variables, rur->part_count);
    _fmpz_vec_set(copy->form, rur->form, (slong)rur->variables);
    _fmpz_vec_set(copy->denominators, rur->denominators, (slong)rur->variables);
    fmpz_poly_set(copy->eliminant, rur->eliminant);
    for (size_t v = 0; v < rur->variables; v++)
        fmpz_poly_set(copy->numerators + v, rur->numerators + v);
    for (size_t k = 0; k < rur->part_count; k++) {
        fmpz_poly_set(copy->parts + k, rur->parts + k);
        copy->multiplicities[k] = rur->multiplicities[k];
    }
    copy->degree = rur->degree;
    return copy;
}

void dpl_rur_free(dpl_rur *rur) {
    if (!rur)
        return;
    _fmpz_vec_clear(rur->form, (slong)rur->variables);
    fmpz_poly_clear(rur->eliminant);
    polys_free(rur->numerators, rur->variables);
    _fmpz_vec_clear(rur->denominators, (slong)rur->variables);
    polys_free(rur->parts, rur->part_count);
    dpl_free(rur->multiplicities);
    dpl_free(rur);
}

void dpl_rur_multiply_parts(dpl_rur *rur, const fmpz_t characteristic) {
    fmpz_poly_one(rur->eliminant);
    rur->degree = 0;
    for (size_t k = 0; k < rur->part_count; k++) {
        fmpz_poly_mul(rur->eliminant, rur->eliminant, rur->parts + k);
        if (!fmpz_is_zero(characteristic))
            fmpz_poly_scalar_mod_fmpz(rur->eliminant, rur->eliminant, characteristic);
        rur->degree += rur->multiplicities[k] * (size_t)fmpz_poly_degree(rur->parts + k);
    }
}
