#ifndef DPL_ROW_WORK_H
#define DPL_ROW_WORK_H

#include "domain.h"
#include "work.h"

/* Counts the work of multiplying a row by `factor` and of the gcds that this entails, where the
 * coefficients are polynomials. */
static inline void dpl_spend_on_row(dipol_context *context, const dpl_coeff *row, size_t count,
                                    const dpl_coeff *factor, const dipol_domain *domain) {
    if (!domain->is_symbolic)
        return;
    enum { FRACTION_WORK = 20 };
    size_t words = 0, operations = 0;
    for (size_t i = 0; i < count; i++) {
        words += dpl_coeff_size(&row[i], domain);
        bool fraction = dpl_coeff_has_denominator(&row[i]) || dpl_coeff_has_denominator(factor);
        operations += fraction ? FRACTION_WORK : 1;
    }
    /* In few parameters the polynomials are dense, which makes products and gcds much cheaper. */
    double symbols = (double)DPL_MIN(dpl_domain_symbol_count(domain), 4);
    double products = (double)words * (double)dpl_coeff_size(factor, domain);
    dpl_spend(context, (double)operations + products * symbols * symbols / 800);
}

#endif
