/* The public checker of approximate solutions. */
#include "homotopy.h"
#include "proof/zeros.h"

enum { MOST_DIGITS = 10000000 };

struct dipol_certificate {
    dpl_zeros *zeros;
    acb_ptr boxes; /* of each zero, as narrow as was asked */
    dpl_verdict *verdicts;
    size_t *firsts; /* for each zero and then its conjugate, 1 + the first point of it, or 0 */
    size_t variables, count, distinct;
};

DPL_DEFINE_OWNED(dipol_certificate)

typedef struct {
    const double *points;
    size_t variables;
} approximations;

static bool read_point(acb_ptr point, size_t index, const void *data) {
    const approximations *given = data;
    const double *parts = given->points + index * 2 * given->variables;
    bool finite = true;
    for (size_t v = 0; v < given->variables; v++) {
        acb_set_d_d(point + v, parts[2 * v], parts[2 * v + 1]);
        finite &= acb_is_finite(point + v);
    }
    return finite;
}

static size_t *first_of(const dipol_certificate *certificate, size_t point) {
    const dpl_verdict *verdict = certificate->verdicts + point;
    return certificate->firsts + 2 * verdict->zero + verdict->conjugate;
}

dipol_status dipol_certificate_new(dipol_certificate **out, const dipol_polys *system,
                                   const double *points, size_t count, dipol_context *context) {
    *out = NULL;
    size_t n = system->ring->variables;
    if (!dpl_domain_is_rational(system->ring->domain) || system->count != n || !n)
        return dpl_fail(context, DIPOL_ERROR_UNSUPPORTED,
                        "interval proofs need a system over Z or Q with as many equations as "
                        "variables, and at least one");
    DPL_OWNED(dipol_certificate) self = DPL_NEW(dipol_certificate, 1);
    *self = (dipol_certificate){
        .verdicts = DPL_NEW(dpl_verdict, count), .variables = n, .count = count};
    dpl_phase(context, "interval_proofs");
    DPL_TRY(dpl_zeros_new(&self->zeros, system, NULL, context));
    DPL_TRY(dpl_zeros_add(self->verdicts, self->zeros, count, read_point,
                          &(approximations){points, n}, context));
    self->boxes = DPL_NEW(acb_struct, self->zeros->count * n);
    for (size_t i = 0; i < self->zeros->count; i++)
        _acb_vec_set(self->boxes + i * n, self->zeros->items[i].box, (slong)n);
    self->firsts = DPL_NEW(size_t, 2 * self->zeros->count);
    for (size_t point = 0; point < count; point++)
        if (self->verdicts[point].zero != SIZE_MAX && !*first_of(self, point)) {
            *first_of(self, point) = 1 + point;
            self->distinct++;
        }
    *out = DPL_TAKE(self);
    return DIPOL_OK;
}

void dipol_certificate_free(dipol_certificate *certificate) {
    if (!certificate)
        return;
    for (size_t k = 0; certificate->boxes && k < certificate->zeros->count * certificate->variables;
         k++)
        acb_clear(certificate->boxes + k);
    dpl_free(certificate->boxes);
    dpl_zeros_free(certificate->zeros);
    dpl_free(certificate->verdicts);
    dpl_free(certificate->firsts);
    dpl_free(certificate);
}

size_t dipol_certificate_distinct(const dipol_certificate *certificate) {
    return certificate->distinct;
}

static bool is_proved(const dipol_certificate *certificate, size_t point) {
    return point < certificate->count && certificate->verdicts[point].zero != SIZE_MAX;
}

size_t dipol_certificate_solution(const dipol_certificate *certificate, size_t point) {
    return is_proved(certificate, point) ? *first_of(certificate, point) - 1 : SIZE_MAX;
}

bool dipol_certificate_is_real(const dipol_certificate *certificate, size_t point) {
    return is_proved(certificate, point) &&
           dpl_zero_is_real(certificate->zeros->items + certificate->verdicts[point].zero,
                            certificate->variables);
}

typedef struct {
    dipol_certificate *certificate;
    slong bits;
    dipol_context *context;
} refining;

static void refine_zero(size_t index, DPL_UNUSED int worker, void *data) {
    const refining *job = data;
    const dpl_zeros *zeros = job->certificate->zeros;
    dpl_zero_narrow(job->certificate->boxes + index * job->certificate->variables,
                    zeros->items + index, zeros->prover, job->bits, job->context);
}

dipol_status dipol_certificate_refine(dipol_certificate *certificate, unsigned digits,
                                      dipol_context *context) {
    if (digits > MOST_DIGITS)
        return dpl_fail(context, DIPOL_ERROR_LIMIT, "%u digits are past the limit of %d", digits,
                        MOST_DIGITS);
    dpl_phase(context, "coordinates");
    refining job = {certificate, dpl_digits_to_bits(digits) + 2, context};
    return dpl_parallel(certificate->zeros->count, refine_zero, &job, context);
}

bool dipol_certificate_bounds(mpq_t lower, mpq_t upper, const dipol_certificate *certificate,
                              size_t point, size_t variable, bool imaginary) {
    if (!is_proved(certificate, point) || variable >= certificate->variables)
        return false;
    const dpl_verdict *verdict = certificate->verdicts + point;
    DPL_LOCAL(acb, box);
    DPL_LOCAL(fmpq, left);
    DPL_LOCAL(fmpq, right);
    (verdict->conjugate ? acb_conj : acb_set)(
        box, certificate->boxes + verdict->zero * certificate->variables + variable);
    dpl_ball_bounds(left, right, imaginary ? acb_imagref(box) : acb_realref(box));
    fmpq_get_mpq(lower, left);
    fmpq_get_mpq(upper, right);
    return true;
}
