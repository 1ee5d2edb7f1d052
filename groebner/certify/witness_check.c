/* A step of a trace has as many targets as results. If each target is, over Z, a combination of the
 * step's reducers and results, and the square matrix of the results' factors is invertible, then
 * the results lie in any ideal that holds the targets and reducers. */
#include "certify/witnesses.h"

#include <flint/nmod_mat.h>

DPL_DEFINE_LOCAL(nmod_mat)

typedef struct {
    const uint32_t *columns;
    const fmpz *coeffs;
    size_t length;
} integer_row;

typedef struct {
    const dpl_lifted *witnesses;
    const dpl_trace_step *step;
    uint32_t *result_of; /* by column, or DPL_NO_ROW */
    mpz_ptr *sums;       /* for each worker, NULL until it needs them */
    nmod_mat_struct *factors;
    atomic_bool failed;
    dipol_context *context;
} checker;

static integer_row row_of(const checker *self, const dpl_trace_rows *rows, size_t index) {
    const dpl_model *model = self->witnesses->model;
    const dpl_trace *trace = model->trace;
    const dpl_trace_row *row = &rows->items[index];
    const fmpz *coeffs = row->poly < trace->input_count
                             ? trace->inputs + trace->input_starts[row->poly]
                             : self->witnesses->numerators +
                                   model->group_ends[row->poly - trace->input_count] - row->length;
    return (integer_row){rows->columns + row->start, coeffs, row->length};
}

static void subtract_row(mpz_ptr sums, const mpz_t factor, integer_row row, size_t from) {
    for (size_t i = from; i < row.length; i++) {
        fmpz coeff = row.coeffs[i];
        if (COEFF_IS_MPZ(coeff))
            mpz_submul(sums + row.columns[i], factor, COEFF_TO_PTR(coeff));
        else if (coeff >= 0)
            mpz_submul_ui(sums + row.columns[i], factor, (ulong)coeff);
        else
            mpz_addmul_ui(sums + row.columns[i], factor, (ulong)-coeff);
    }
}

/* Divides sums[column] by `lead`. First it scales all sums as far as that needs, and the factors
 * of the target that are already noted. */
static void divide_by_lead(const checker *self, mpz_ptr sums, size_t column, const fmpz_t lead,
                           size_t target) {
    DPL_LOCAL(mpz, divisor);
    DPL_LOCAL(mpz, quotient);
    DPL_LOCAL(mpz, scale);
    fmpz_get_mpz(divisor, lead);
    mpz_tdiv_qr(quotient, scale, sums + column, divisor);
    if (!mpz_sgn(scale)) {
        mpz_swap(quotient, sums + column);
        return;
    }
    mpz_gcd(scale, scale, divisor);
    mpz_divexact(sums + column, sums + column, scale);
    mpz_divexact(scale, divisor, scale);
    for (size_t c = column + 1; c < self->step->width; c++)
        if (mpz_sgn(sums + c))
            mpz_mul(sums + c, sums + c, scale);
    nmod_t modulus = self->factors->mod;
    mp_limb_t *noted = &nmod_mat_entry(self->factors, target, 0);
    _nmod_vec_scalar_mul_nmod(noted, noted, self->factors->c, mpz_fdiv_ui(scale, modulus.n),
                              modulus);
}

static mpz_ptr sums_of(checker *self, int worker) {
    size_t width = self->witnesses->model->trace->max_width;
    if (!self->sums[worker]) {
        self->sums[worker] = dpl_realloc(NULL, width, sizeof(mpz_t));
        for (size_t c = 0; c < width; c++)
            mpz_init(self->sums[worker] + c);
    }
    return self->sums[worker];
}

/* Leaves the sums 0 unless it fails. */
static void reduce_target(size_t target, int worker, void *data) {
    checker *self = data;
    const dpl_trace_step *step = self->step;
    mpz_ptr sums = sums_of(self, worker);
    integer_row row = row_of(self, &step->sources, step->reducer_count + target);
    for (size_t i = 0; i < row.length; i++)
        fmpz_get_mpz(sums + row.columns[i], row.coeffs + i);
    for (size_t c = row.columns[0]; c < step->width && !self->failed; c++) {
        if (!mpz_sgn(sums + c))
            continue;
        uint32_t reducer = step->reducer_of[c], result = self->result_of[c];
        if ((reducer == DPL_NO_ROW && result == DPL_NO_ROW) || dpl_should_stop(self->context)) {
            self->failed = true;
            return;
        }
        row = reducer == DPL_NO_ROW ? row_of(self, &step->results, result)
                                    : row_of(self, &step->sources, reducer);
        divide_by_lead(self, sums, c, row.coeffs, target);
        if (reducer == DPL_NO_ROW)
            nmod_mat_entry(self->factors, target, result) =
                mpz_fdiv_ui(sums + c, self->factors->mod.n);
        subtract_row(sums, sums + c, row, 1);
        mpz_set_ui(sums + c, 0);
    }
}

static dipol_status check_step(checker *self, const dpl_trace_step *step) {
    size_t count = step->results.count, limbs = 0, terms = 0;
    self->step = step;
    DPL_SCRATCH uint32_t *result_of = dpl_realloc(NULL, step->width, sizeof *result_of);
    memset(result_of, 0xff, step->width * sizeof *result_of);
    self->failed = step->sources.count != step->reducer_count + count;
    for (size_t r = 0; r < count; r++) {
        integer_row row = row_of(self, &step->results, r);
        result_of[row.columns[0]] = (uint32_t)r;
        self->failed = self->failed || fmpz_is_zero(row.coeffs);
        limbs = DPL_MAX(limbs, (size_t)fmpz_size(row.coeffs));
        terms += row.length;
    }
    if (self->failed)
        return DIPOL_OK;
    dpl_spend(self->context,
              (double)(step->work + count * terms) * (double)(16 + limbs * limbs) / 1000);
    DPL_LOCAL_WITH(nmod_mat, factors, (slong)count, (slong)count, self->witnesses->model->prime);
    self->result_of = result_of;
    self->factors = factors;
    dipol_status status = dpl_parallel(count, reduce_target, self, self->context);
    self->result_of = NULL;
    self->factors = NULL;
    self->failed = self->failed || status != DIPOL_OK || nmod_mat_rank(factors) < (slong)count;
    return status;
}

dipol_status dpl_check_witnesses(bool *members, const dpl_lifted *witnesses,
                                 dipol_context *context) {
    const dpl_trace *trace = witnesses->model->trace;
    DPL_SCRATCH mpz_ptr *sums = DPL_NEW(mpz_ptr, (size_t)context->threads);
    checker self = {.witnesses = witnesses, .sums = sums, .context = context};
    dipol_status status = DIPOL_OK;
    dpl_phase(context, "membership");
    for (size_t s = 0; s < trace->step_count && !self.failed; s++) {
        dpl_progress(context, s, trace->step_count);
        status = check_step(&self, &trace->steps[s]);
    }
    for (int worker = 0; worker < context->threads; worker++) {
        for (size_t c = 0; sums[worker] && c < trace->max_width; c++)
            mpz_clear(sums[worker] + c);
        dpl_free(sums[worker]);
    }
    *members = !self.failed;
    return status;
}
