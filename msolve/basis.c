/* -g: a basis, or its leading monomials. Clients rely on one element to a line, without blanks. */
#include "job.h"

#include <stdlib.h>

static dipol_status basis_of(dipol_polys **basis, const dipol_polys *generators,
                             const msolve_job *job) {
    return job->options.basis == WHOLE_BASIS
               ? dipol_groebner_basis(basis, NULL, generators, NULL, job->context)
               : dipol_groebner_leading_monomials(basis, NULL, generators, NULL, job->context);
}

static dipol_status basis_in_blocks(dipol_polys **basis, size_t first, const msolve_job *job) {
    const dipol_order orders[] = {DIPOL_GREVLEX, DIPOL_GREVLEX};
    const size_t sizes[] = {first, msolve_variable_count(job) - first};
    dipol_ring *ring = NULL;
    dipol_polys *generators = NULL;
    dipol_status status =
        dipol_ring_new_blocks(&ring, msolve_ring(job), orders, sizes, 2, job->context);
    if (status == DIPOL_OK)
        status = dipol_polys_convert(&generators, job->equations, ring, job->context);
    if (status == DIPOL_OK)
        status = basis_of(basis, generators, job);
    dipol_polys_free(generators);
    dipol_ring_free(ring);
    return status;
}

static dipol_status eliminate(dipol_polys **basis, size_t count, const msolve_job *job) {
    size_t *variables = msolve_allocate(count, sizeof *variables);
    for (size_t v = 0; v < count; v++)
        variables[v] = v;
    dipol_status status =
        dipol_ideal_eliminate(basis, NULL, job->equations, variables, count, NULL, job->context);
    free(variables);
    return status;
}

static void write_header(size_t length, const msolve_job *job) {
    FILE *out = job->out;
    size_t eliminated = (size_t)job->options.eliminated, first = job->prime ? 0 : eliminated;
    fprintf(out, "#%s data\n#---\n#field characteristic: %lu\n#variable order:       ",
            job->options.basis == WHOLE_BASIS ? "Reduced Groebner basis" : "Leading ideal",
            job->prime);
    for (size_t v = first; v < msolve_variable_count(job); v++)
        fprintf(out, "%s%s", v > first ? ", " : "", dipol_ring_variable_name(msolve_ring(job), v));
    fputs("\n#monomial order:       ", out);
    if (job->prime && eliminated == 1)
        fputs("eliminating first variable, blocks: ", out);
    else if (job->prime && eliminated)
        fprintf(out, "eliminating first %zu variables, blocks: ", eliminated);
    fprintf(out, "graded reverse lexicographical\n#length of basis:      %zu element%s\n#---\n",
            length, length == 1 ? "" : "s sorted by increasing leading monomials");
}

/* A basis has millions of these, and fprintf would take most of the time. */
static void write_word(unsigned long word, FILE *out) {
    if (word >= 10)
        write_word(word / 10, out);
    putc_unlocked((int)('0' + word % 10), out);
}

/* `begun` tells whether a coefficient stands before it. Modulo p even the exponent 1 is written. */
static void write_monomial(const uint32_t *exponents, bool begun, const msolve_job *job) {
    const dipol_ring *ring = msolve_ring(job);
    for (size_t v = 0, count = dipol_ring_variable_count(ring); v < count; v++) {
        if (!exponents[v])
            continue;
        if (begun)
            putc_unlocked('*', job->out);
        for (const char *c = dipol_ring_variable_name(ring, v); *c; c++)
            putc_unlocked(*c, job->out);
        if (job->prime || exponents[v] > 1) {
            putc_unlocked('^', job->out);
            write_word(exponents[v], job->out);
        }
        begun = true;
    }
    if (!begun)
        putc_unlocked('1', job->out);
}

/* The elements are primitive, so the coefficient is whole. Modulo p even a 1 is written. */
static void write_term(mpz_t coefficient, const dipol_poly *poly, size_t term,
                       const msolve_job *job) {
    if (term || mpz_sgn(coefficient) < 0)
        putc_unlocked(mpz_sgn(coefficient) < 0 ? '-' : '+', job->out);
    mpz_abs(coefficient, coefficient);
    bool shown = job->prime || mpz_cmp_ui(coefficient, 1) != 0;
    if (!mpz_fits_ulong_p(coefficient))
        mpz_out_str(job->out, 10, coefficient);
    else if (shown)
        write_word(mpz_get_ui(coefficient), job->out);
    write_monomial(dipol_poly_exponents(poly, term), shown, job);
}

static bool write_element(const dipol_poly *poly, const msolve_job *job) {
    if (job->options.basis == LEADING_MONOMIALS) {
        write_monomial(dipol_poly_exponents(poly, 0), false, job);
        return true;
    }
    mpq_t coefficient;
    mpq_init(coefficient);
    bool written = true;
    for (size_t term = 0; written && term < dipol_poly_length(poly); term++)
        if ((written =
                 msolve_check(dipol_poly_coefficient(coefficient, poly, term, job->context), job)))
            write_term(mpq_numref(coefficient), poly, term, job);
    mpq_clear(coefficient);
    return written;
}

static bool write_elements(const dipol_polys *basis, const msolve_job *job) {
    size_t count = dipol_polys_count(basis);
    write_header(count, job);
    fputs(count ? "[" : "[0", job->out);
    for (size_t i = 0; i < count; i++) {
        fputs(i ? ",\n" : "", job->out);
        if (!write_element(dipol_polys_get(basis, i), job))
            return false;
    }
    fputs("]:\n", job->out);
    return true;
}

bool msolve_write_basis(const msolve_job *job) {
    size_t eliminated = (size_t)job->options.eliminated;
    if (eliminated >= msolve_variable_count(job))
        return msolve_fail("-e %zu leaves none of the %zu variables", eliminated,
                           msolve_variable_count(job));
    dipol_polys *basis = NULL;
    dipol_status status = !eliminated  ? basis_of(&basis, job->equations, job)
                          : job->prime ? basis_in_blocks(&basis, eliminated, job)
                                       : eliminate(&basis, eliminated, job);
    bool written = msolve_check(status, job) && write_elements(basis, job);
    dipol_polys_free(basis);
    return written;
}
