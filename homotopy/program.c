#include "program.h"
#include "monomials.h"

#include <math.h>

enum { LARGEST_EXPONENT = 800, QUOTIENT_BITS = 128, HEAD_BITS = 53 };

typedef struct {
    dpl_program *program;
    dpl_monomials *table;
    uint32_t *slot_of; /* by the number of a monomial; 0 for none */
    size_t known, slot_of_capacity, product_capacity;
} compiler;

static void clear_compiler(compiler *c) {
    dpl_program_free(c->program);
    dpl_monomials_free(c->table);
    dpl_free(c->slot_of);
}

static uint32_t *slot_place(compiler *c, dpl_monomial m) {
    DPL_RESERVE(c->slot_of, c->slot_of_capacity, (size_t)m + 1);
    while (c->known <= m)
        c->slot_of[c->known++] = 0;
    return &c->slot_of[m];
}

static uint32_t add_slot(compiler *c, dpl_monomial m, dpl_product product) {
    dpl_program *program = c->program;
    DPL_RESERVE(program->products, c->product_capacity, program->slot_count + 1);
    program->products[program->slot_count] = product;
    return *slot_place(c, m) = (uint32_t)program->slot_count++;
}

static dpl_monomial lowered(compiler *c, dpl_monomial m, size_t variable) {
    return dpl_monomial_quotient(c->table, m, dpl_monomial_variable(c->table, variable));
}

/* A factor of about half the degree. Odd exponents go to the first variables that have them. */
static dpl_monomial half_of(compiler *c, dpl_monomial m) {
    size_t n = c->program->variables;
    DPL_SCRATCH uint32_t *half = DPL_NEW(uint32_t, n);
    uint32_t missing = dpl_monomial_degree(c->table, m) / 2;
    for (size_t v = 0; v < n; v++)
        missing -= half[v] = dpl_monomial_exponent(c->table, m, v) / 2;
    bool squares = missing < dpl_monomial_degree(c->table, m) / 2;
    for (size_t v = 0; v < n && missing && !squares; v++)
        missing -= half[v] = dpl_monomial_exponent(c->table, m, v);
    return dpl_monomial_intern(c->table, half);
}

/* One product suffices where the monomial over a variable is there, and for a term of an equation
 * that quotient is wanted by the Jacobian anyway. Other monomials are split in halves. */
static uint32_t slot_for(compiler *c, dpl_monomial m, bool differentiated) {
    if (m == DPL_MONOMIAL_ONE || *slot_place(c, m))
        return *slot_place(c, m);
    dpl_monomial factor = DPL_MONOMIAL_ONE;
    bool present = false;
    for (size_t v = 0; v < c->program->variables && !present; v++)
        if (dpl_monomial_exponent(c->table, m, v)) {
            factor = lowered(c, m, v);
            present = *slot_place(c, factor) != 0;
        }
    if (!present && !differentiated)
        factor = half_of(c, m);
    uint32_t left = slot_for(c, factor, false);
    uint32_t right = slot_for(c, dpl_monomial_quotient(c->table, m, factor), false);
    return add_slot(c, m, (dpl_product){left, right});
}

/* False if the value is out of range. */
static bool split(double *head, double *tail, const fmpq_t value, ulong multiplier) {
    DPL_LOCAL(fmpz, quotient);
    DPL_LOCAL(fmpz, top);
    fmpz_mul_ui(quotient, fmpq_numref(value), multiplier);
    slong size = (slong)fmpz_bits(quotient) - (slong)fmpz_bits(fmpq_denref(value));
    if (labs(size) > LARGEST_EXPONENT)
        return false;
    slong shift = QUOTIENT_BITS - size;
    fmpz_mul_2exp(quotient, quotient, (ulong)DPL_MAX(shift, 0));
    fmpz_mul_2exp(top, fmpq_denref(value), (ulong)DPL_MAX(-shift, 0));
    fmpz_tdiv_q(quotient, quotient, top);
    ulong low_bits = fmpz_bits(quotient) - HEAD_BITS;
    fmpz_fdiv_q_2exp(top, quotient, low_bits - 1);
    fmpz_cdiv_q_2exp(top, top, 1);
    *head = ldexp(fmpz_get_d(top), (int)((slong)low_bits - shift));
    fmpz_mul_2exp(top, top, low_bits);
    fmpz_sub(quotient, quotient, top);
    *tail = ldexp(fmpz_get_d(quotient), (int)-shift);
    return true;
}

static void enter_terms(compiler *c, const dipol_polys *system) {
    for (size_t i = 0; system && i < system->count; i++) {
        const dipol_poly *poly = system->items[i];
        for (size_t k = poly->length; k-- > 0;)
            (void)slot_for(c, dpl_monomial_intern(c->table, dpl_poly_monomial(poly, k)), true);
    }
}

static void allocate_sums(dpl_sums_of_terms *sums, const dipol_polys *system) {
    size_t n = system->count, terms = 0;
    for (size_t i = 0; i < n; i++) {
        const dipol_poly *poly = system->items[i];
        terms += poly->length;
        for (size_t k = 0; k < poly->length * n; k++)
            terms += poly->exponents[k] != 0;
    }
    *sums = (dpl_sums_of_terms){DPL_NEW(size_t, n + n * n + 1), DPL_NEW(uint32_t, terms),
                                DPL_NEW(double, terms), DPL_NEW(double, terms)};
}

static dipol_status compile_sums(dpl_sums_of_terms *sums, compiler *c, const dipol_polys *system,
                                 dipol_context *context) {
    size_t n = system->count, next = 0;
    allocate_sums(sums, system);
    DPL_LOCAL(fmpq, value);
    for (size_t s = 0; s < n + n * n; s++) {
        DPL_TRY(dpl_poll(context));
        const dipol_poly *poly = system->items[s < n ? s : s / n - 1];
        for (size_t k = 0; k < poly->length; k++) {
            const uint32_t *exponents = dpl_poly_monomial(poly, k);
            ulong multiplier = s < n ? 1 : exponents[s % n];
            if (!multiplier)
                continue;
            dpl_monomial m = dpl_monomial_intern(c->table, exponents);
            sums->slots[next] = slot_for(c, s < n ? m : lowered(c, m, s % n), false);
            (void)dpl_coeff_get_fmpq(value, &poly->coeffs[k], system->ring->domain);
            if (!split(&sums->heads[next], &sums->tails[next], value, multiplier))
                return dpl_fail(context, DIPOL_ERROR_LIMIT,
                                "the coefficients differ too much in size for path tracking");
            next++;
        }
        sums->starts[s + 1] = next;
    }
    return DIPOL_OK;
}

dipol_status dpl_program_new_pair(dpl_program **program, const dipol_polys *system,
                                  const dipol_polys *other, dipol_context *context) {
    *program = NULL;
    DPL_CLEANUP(clear_compiler)
    compiler c = {.program = DPL_NEW(dpl_program, 1), .table = dpl_monomials_new(system->ring)};
    c.program->variables = system->count;
    (void)add_slot(&c, DPL_MONOMIAL_ONE, (dpl_product){0, 0});
    for (size_t v = 0; v < system->count; v++)
        (void)add_slot(&c, dpl_monomial_variable(c.table, v), (dpl_product){0, 0});
    enter_terms(&c, system);
    enter_terms(&c, other);
    c.program->value_slots = c.program->slot_count;
    for (size_t s = 0; s < c.program->value_slots; s++) {
        dpl_product product = c.program->products[s];
        c.program->factor_slots =
            DPL_MAX(c.program->factor_slots, (size_t)DPL_MAX(product.left, product.right) + 1);
    }
    DPL_TRY(compile_sums(&c.program->sums, &c, system, context));
    if (other)
        DPL_TRY(compile_sums(&c.program->other, &c, other, context));
    *program = DPL_TAKE(c.program);
    return DIPOL_OK;
}

dipol_status dpl_program_new(dpl_program **program, const dipol_polys *system,
                             dipol_context *context) {
    return dpl_program_new_pair(program, system, NULL, context);
}

static void clear_sums(dpl_sums_of_terms *sums) {
    dpl_free(sums->starts);
    dpl_free(sums->slots);
    dpl_free(sums->heads);
    dpl_free(sums->tails);
}

void dpl_program_free(dpl_program *program) {
    if (!program)
        return;
    dpl_free(program->products);
    clear_sums(&program->sums);
    clear_sums(&program->other);
    dpl_free(program);
}
