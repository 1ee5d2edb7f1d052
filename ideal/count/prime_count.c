#include "count/prime_count.h"
#include "certify/certify.h"
#include "ideal.h"
#include "modular/modular.h"

dipol_status dpl_count_modulo_prime(dpl_prime_count *count, size_t number,
                                    const dipol_polys *generators, dipol_context *context) {
    DPL_OWNED(dipol_polys) integral = dpl_polys_primitive(generators);
    DPL_OWNED(dpl_model) model = DPL_NEW(dpl_model, 1);
    DPL_OWNED(dpl_f4) f4 = NULL;
    model->prime = dpl_learning_prime(dpl_polys_hash(~context->seed, integral), number);
    uint64_t before = context->work;
    dpl_phase(context, "counting");
    DPL_TRY(dpl_model_run_f4(&f4, model, integral, context));
    DPL_OWNED(dipol_polys) leading = dpl_f4_leading_monomials(f4, integral->ring);
    *count = (dpl_prime_count){.work = (double)(context->work - before)};
    dpl_count(context, "primes", 1);
    DPL_TRY(dpl_count_standard_monomials(&count->degree, leading, context));
    if (count->degree && count->degree != SIZE_MAX)
        return DIPOL_OK;
    count->degree = 0;
    return dipol_basis_dimension(&count->dimension, leading, context);
}
