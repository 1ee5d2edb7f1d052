#include "proof/prover.h"
#include "monomials.h"

enum { NO_SLOT = UINT32_MAX, MOST_TERMS = 1 << 24 };

typedef struct {
    dpl_prover *prover;
    dpl_monomials *table;
    uint32_t *slots; /* by number in the table */
    size_t slot_count, slot_capacity, factor_capacity, term_count;
} builder;

static void builder_clear(builder *self) {
    dpl_monomials_free(self->table);
    dpl_free(self->slots);
}

static dpl_monomial enter(builder *self, const uint32_t *exponents) {
    dpl_monomial number = dpl_monomial_intern(self->table, exponents);
    DPL_RESERVE(self->slots, self->slot_capacity, (size_t)number + 1);
    while (self->slot_count <= number)
        self->slots[self->slot_count++] = NO_SLOT;
    return number;
}

static uint32_t append(builder *self, dpl_monomial number, uint32_t left, uint32_t right) {
    dpl_prover *prover = self->prover;
    DPL_RESERVE(prover->factors, self->factor_capacity, prover->monomial_count + 1);
    prover->factors[prover->monomial_count][0] = left;
    prover->factors[prover->monomial_count][1] = right;
    return self->slots[number] = (uint32_t)prover->monomial_count++;
}

/* Splits off the power of the last variable, or halves a pure power. */
static uint32_t slot_of(builder *self, const uint32_t *exponents) {
    size_t n = self->prover->variables, last = n - 1;
    dpl_monomial number = enter(self, exponents);
    if (self->slots[number] != NO_SLOT)
        return self->slots[number];
    while (!exponents[last])
        last--;
    DPL_SCRATCH uint32_t *rest = dpl_duplicate(exponents, n, sizeof *rest);
    DPL_SCRATCH uint32_t *power = DPL_NEW(uint32_t, n);
    power[last] = exponents[last] / (dpl_exponents_degree(exponents, last) ? 1 : 2);
    rest[last] -= power[last];
    uint32_t left = slot_of(self, rest), right = slot_of(self, power);
    return append(self, number, left, right);
}

/* The row of `poly`, or of its derivative if `variable` is one. */
static void add_row(builder *self, size_t row, const dipol_poly *poly, size_t variable) {
    dpl_prover *prover = self->prover;
    size_t n = prover->variables;
    DPL_SCRATCH uint32_t *exponents = DPL_NEW(uint32_t, n);
    DPL_LOCAL(fmpz, coefficient);
    for (size_t term = 0; term < poly->length; term++) {
        if (variable < n && !dpl_poly_monomial(poly, term)[variable])
            continue;
        memcpy(exponents, dpl_poly_monomial(poly, term), n * sizeof *exponents);
        fmpz_mul_ui(coefficient, &poly->coeffs[term].num, variable < n ? exponents[variable]-- : 1);
        arb_set_fmpz(prover->coefficients + self->term_count, coefficient);
        prover->monomials[self->term_count++] = slot_of(self, exponents);
    }
    prover->starts[row + 1] = self->term_count;
}

static size_t count_terms(const dipol_polys *system) {
    size_t count = 0, n = system->ring->variables;
    for (size_t i = 0; i < n; i++) {
        count += system->items[i]->length;
        for (size_t k = 0; k < system->items[i]->length * n; k++)
            count += system->items[i]->exponents[k] != 0;
    }
    return count;
}

static void add_rows(builder *self, const dipol_polys *system) {
    dpl_prover *prover = self->prover;
    size_t n = prover->variables;
    DPL_SCRATCH uint32_t *exponents = DPL_NEW(uint32_t, n);
    append(self, enter(self, exponents), 0, 0);
    for (size_t v = 0; v < n; v++) {
        exponents[v] = 1;
        append(self, enter(self, exponents), 0, 0);
        exponents[v] = 0;
    }
    for (size_t i = 0; i < n; i++) {
        add_row(self, i, system->items[i], n);
        prover->degree = (size_t)DPL_MAX((long)prover->degree, dipol_poly_degree(system->items[i]));
        prover->longest_row = DPL_MAX(prover->longest_row, system->items[i]->length);
    }
    prover->value_monomials = prover->monomial_count;
    for (size_t entry = 0; entry < n * n; entry++)
        add_row(self, n + entry, system->items[entry / n], entry % n);
}

/* The binary exponent of each term in the scaled variables, before the shift of its equation. */
static slong *term_exponents(const dpl_prover *prover) {
    size_t n = prover->variables;
    DPL_SCRATCH slong *weights = DPL_NEW(slong, prover->monomial_count);
    for (size_t m = 1; m < prover->monomial_count; m++)
        weights[m] = m <= n ? prover->exponents[m - 1]
                            : weights[prover->factors[m][0]] + weights[prover->factors[m][1]];
    slong *exponents = DPL_NEW(slong, prover->starts[n + n * n]);
    for (size_t row = 0; row < n + n * n; row++)
        for (size_t k = prover->starts[row]; k < prover->starts[row + 1]; k++)
            exponents[k] = fmpz_get_si(ARF_EXPREF(arb_midref(prover->coefficients + k))) +
                           weights[prover->monomials[k]] +
                           (row < n ? 0 : prover->exponents[row % n]);
    return exponents;
}

static double *scaled_doubles(dpl_prover *prover) {
    size_t n = prover->variables;
    DPL_SCRATCH slong *exponents = term_exponents(prover);
    DPL_SCRATCH double *doubles = DPL_NEW(double, prover->starts[n + n * n]);
    DPL_LOCAL(arf, scaled);
    for (size_t row = 0; row < n + n * n; row++) {
        slong *shift = prover->shifts + (row < n ? row : row / n - 1);
        for (size_t k = prover->starts[row]; row < n && k < prover->starts[row + 1]; k++) {
            slong needed = exponents[k] + dpl_bit_count((slong)prover->degree);
            *shift = k == prover->starts[row] ? needed : DPL_MAX(*shift, needed);
        }
        for (size_t k = prover->starts[row]; k < prover->starts[row + 1]; k++) {
            if (exponents[k] - *shift <= -DPL_COEFFICIENT_RANGE)
                return NULL;
            arf_set(scaled, arb_midref(prover->coefficients + k));
            fmpz_set_si(ARF_EXPREF(scaled), exponents[k] - *shift);
            doubles[k] = arf_get_d(scaled, ARF_RND_DOWN);
        }
    }
    return DPL_TAKE(doubles);
}

dipol_status dpl_prover_new(dpl_prover **out, const dipol_polys *system, const slong *exponents,
                            dipol_context *context) {
    *out = NULL;
    DPL_OWNED(dipol_polys) integral = dipol_polys_copy(system);
    size_t n = system->ring->variables, terms = count_terms(system);
    if (terms + n * n > MOST_TERMS)
        return dpl_fail(context, DIPOL_ERROR_LIMIT,
                        "the system and its Jacobian have more than %d terms", MOST_TERMS);
    for (size_t i = 0; i < n; i++)
        dipol_poly_primitive(integral->items[i], integral->items[i]);
    DPL_OWNED(dpl_prover) prover = DPL_NEW(dpl_prover, 1);
    *prover = (dpl_prover){.variables = n,
                           .starts = DPL_NEW(size_t, n + n * n + 1),
                           .monomials = DPL_NEW(uint32_t, terms),
                           .coefficients = DPL_NEW(arb_struct, terms),
                           .exponents = DPL_NEW(slong, n),
                           .shifts = DPL_NEW(slong, n)};
    if (exponents)
        memcpy(prover->exponents, exponents, n * sizeof *exponents);
    DPL_CLEANUP(builder_clear)
    builder self = {.prover = prover, .table = dpl_monomials_new(system->ring)};
    add_rows(&self, integral);
    DPL_TRY(dpl_monomials_poll(self.table, context));
    prover->doubles = scaled_doubles(prover);
    *out = DPL_TAKE(prover);
    return DIPOL_OK;
}

void dpl_prover_free(dpl_prover *prover) {
    if (!prover)
        return;
    size_t n = prover->variables;
    for (size_t k = 0; k < prover->starts[n + n * n]; k++)
        arb_clear(prover->coefficients + k);
    dpl_free(prover->coefficients);
    dpl_free(prover->factors);
    dpl_free(prover->starts);
    dpl_free(prover->monomials);
    dpl_free(prover->doubles);
    dpl_free(prover->exponents);
    dpl_free(prover->shifts);
    dpl_free(prover);
}

void dpl_prover_evaluate(acb_ptr values, size_t rows, const dpl_prover *prover, acb_srcptr point,
                         slong precision) {
    size_t n = prover->variables,
           count = rows > n ? prover->monomial_count : prover->value_monomials;
    DPL_BALLS(table, count);
    acb_one(table);
    _acb_vec_set(table + 1, point, (slong)n);
    for (size_t m = n + 1; m < count; m++)
        acb_mul(table + m, table + prover->factors[m][0], table + prover->factors[m][1], precision);
    /* Shallow copies, which are only read. */
    DPL_SCRATCH arb_struct *gathered = dpl_realloc(NULL, prover->longest_row + 1, sizeof *gathered);
    int parts = _acb_vec_is_real(point, (slong)n) ? 1 : 2;
    for (size_t row = 0; row < rows; row++) {
        size_t start = prover->starts[row], length = prover->starts[row + 1] - start;
        arb_zero(acb_imagref(values + row));
        for (int part = 0; part < parts; part++) {
            for (size_t k = 0; k < length; k++) {
                acb_srcptr monomial = table + prover->monomials[start + k];
                gathered[k] = *(part ? acb_imagref(monomial) : acb_realref(monomial));
            }
            arb_dot(part ? acb_imagref(values + row) : acb_realref(values + row), NULL, 0,
                    prover->coefficients + start, 1, gathered, 1, (slong)length, precision);
        }
    }
}
