/* No rounding mode is set and none is assumed. Each error is bounded beforehand, as a multiple of
 * the same expression in absolute values, by what holds for any rounding, any order of summation
 * and fused operations. Ranges are checked on the bits, so that nothing overflows, and so that
 * underflow, even if flushed to 0, costs far less than those bounds allow. */
#include "proof/krawczyk.h"

enum { MONOMIAL_RANGE = 400, INVERSE_RANGE = 300, RADIUS_RANGE = 60 };

static const double UNIT = 0x1p-52;
/* Covers the rounding of every sum of non-negative terms, since there are at most 2^24. */
static const double SLACK = 1 + 0x1p-20;

typedef struct {
    double *re, *im;
} complexes;

typedef struct {
    const dpl_prover *prover;
    size_t n, rows;
    int range; /* of a coordinate */
    complexes table, values, inverse;
    double *majorants, *near, *far; /* of the monomials; of the rows at c and on the discs */
    double *sizes, *defect;         /* |Y| and |I - Y J(c)| */
    double *moduli, *step, *radii, *image, *spread;
    double *memory;
} workspace;

static void workspace_clear(workspace *self) {
    dpl_free(self->memory);
}

static workspace workspace_new(const dpl_prover *prover) {
    size_t n = prover->variables, rows = n + n * n, count = prover->monomial_count;
    workspace self = {.prover = prover, .n = n, .rows = rows};
    self.range = MONOMIAL_RANGE / (int)DPL_MAX(prover->degree, 2);
    const struct {
        double **array;
        size_t length;
    } layout[] = {{&self.table.re, count}, {&self.table.im, count},   {&self.majorants, count},
                  {&self.values.re, rows}, {&self.values.im, rows},   {&self.near, rows},
                  {&self.far, rows},       {&self.inverse.re, n * n}, {&self.inverse.im, n * n},
                  {&self.sizes, n * n},    {&self.defect, n * n},     {&self.moduli, n},
                  {&self.step, n},         {&self.radii, n},          {&self.image, n},
                  {&self.spread, n}};
    size_t total = 0;
    for (size_t i = 0; i < DPL_LENGTH(layout); i++)
        total += layout[i].length;
    double *next = self.memory = DPL_NEW(double, total);
    for (size_t i = 0; i < DPL_LENGTH(layout); next += layout[i++].length)
        *layout[i].array = next;
    return self;
}

/* Whether |x| < 2^exponent, and so x is a number. */
static bool is_below(double x, int exponent) {
    uint64_t bits;
    memcpy(&bits, &x, sizeof bits);
    return (int)(bits >> 52 & 0x7ff) - 1023 < exponent;
}

static bool load_part(double *part, const arb_t ball, slong exponent, int range) {
    DPL_LOCAL(arf, scaled);
    arf_mul_2exp_si(scaled, arb_midref(ball), -exponent);
    if (!arf_is_finite(scaled) || arf_cmpabs_2exp_si(scaled, range - 1) >= 0)
        return false;
    *part = arf_cmpabs_2exp_si(scaled, -MONOMIAL_RANGE) < 0 ? 0 : arf_get_d(scaled, ARF_RND_NEAR);
    return true;
}

static bool load(workspace *self, acb_srcptr point) {
    self->table.re[0] = 1;
    for (size_t v = 0; v < self->n; v++) {
        slong exponent = self->prover->exponents[v];
        if (!load_part(self->table.re + 1 + v, acb_realref(point + v), exponent, self->range) ||
            !load_part(self->table.im + 1 + v, acb_imagref(point + v), exponent, self->range))
            return false;
    }
    return true;
}

static void evaluate(workspace *self) {
    const dpl_prover *prover = self->prover;
    double *re = self->table.re, *im = self->table.im;
    for (size_t m = self->n + 1; m < prover->monomial_count; m++) {
        uint32_t a = prover->factors[m][0], b = prover->factors[m][1];
        re[m] = re[a] * re[b] - im[a] * im[b];
        im[m] = re[a] * im[b] + im[a] * re[b];
    }
    for (size_t row = 0; row < self->rows; row++) {
        double real = 0, imaginary = 0;
        for (size_t k = prover->starts[row]; k < prover->starts[row + 1]; k++) {
            real += prover->doubles[k] * re[prover->monomials[k]];
            imaginary += prover->doubles[k] * im[prover->monomials[k]];
        }
        self->values.re[row] = real;
        self->values.im[row] = imaginary;
    }
}

/* The rows with absolute coefficients, at the moduli plus the radii. */
static void majorise(double *rows, workspace *self) {
    const dpl_prover *prover = self->prover;
    double *table = self->majorants;
    table[0] = 1;
    for (size_t v = 0; v < self->n; v++)
        table[1 + v] = self->moduli[v] + self->radii[v];
    for (size_t m = self->n + 1; m < prover->monomial_count; m++)
        table[m] = table[prover->factors[m][0]] * table[prover->factors[m][1]];
    for (size_t row = 0; row < self->rows; row++) {
        double sum = 0;
        for (size_t k = prover->starts[row]; k < prover->starts[row + 1]; k++)
            sum += fabs(prover->doubles[k]) * table[prover->monomials[k]];
        rows[row] = sum;
    }
}

/* target -= (a + b i) * source */
static void subtract_multiple(complexes target, complexes source, double a, double b, size_t n) {
    double *restrict re = target.re, *restrict im = target.im;
    for (size_t k = 0; k < n; k++) {
        double x = source.re[k], y = source.im[k];
        re[k] -= a * x - b * y;
        im[k] -= a * y + b * x;
    }
}

static complexes from(complexes array, size_t start) {
    return (complexes){array.re + start, array.im + start};
}

static double size_of(complexes array, size_t index) {
    return fabs(array.re[index]) + fabs(array.im[index]);
}

static void exchange(complexes array, size_t i, size_t j) {
    double re = array.re[i], im = array.im[i];
    array.re[i] = array.re[j];
    array.im[i] = array.im[j];
    array.re[j] = re;
    array.im[j] = im;
}

static bool eliminate_column(complexes y, size_t column, size_t n) {
    size_t diagonal = column * n + column;
    double norm = y.re[diagonal] * y.re[diagonal] + y.im[diagonal] * y.im[diagonal];
    if (is_below(norm, -2 * INVERSE_RANGE))
        return false;
    double a = y.re[diagonal] / norm, b = -y.im[diagonal] / norm;
    y.re[diagonal] = 1;
    y.im[diagonal] = 0;
    for (size_t k = column * n; k < column * n + n; k++) {
        double re = y.re[k];
        y.re[k] = re * a - y.im[k] * b;
        y.im[k] = re * b + y.im[k] * a;
    }
    for (size_t row = 0; row < n; row++) {
        size_t entry = row * n + column;
        if (row == column)
            continue;
        double re = y.re[entry], im = y.im[entry];
        y.re[entry] = y.im[entry] = 0;
        subtract_multiple(from(y, row * n), from(y, column * n), re, im, n);
    }
    return true;
}

/* Gauss and Jordan's method in place. Any result will do for the test, if it is within range. */
static bool invert(workspace *self) {
    size_t n = self->n;
    complexes y = self->inverse;
    memcpy(y.re, self->values.re + n, n * n * sizeof *y.re);
    memcpy(y.im, self->values.im + n, n * n * sizeof *y.im);
    DPL_SCRATCH size_t *pivots = DPL_NEW(size_t, n);
    for (size_t column = 0; column < n; column++) {
        size_t best = column;
        for (size_t row = column + 1; row < n; row++)
            if (size_of(y, row * n + column) > size_of(y, best * n + column))
                best = row;
        pivots[column] = best;
        for (size_t k = 0; k < n; k++)
            exchange(y, column * n + k, best * n + k);
        if (!eliminate_column(y, column, n))
            return false;
    }
    for (size_t column = n; column--;)
        for (size_t row = 0; row < n; row++)
            exchange(y, row * n + column, row * n + pivots[column]);
    for (size_t entry = 0; entry < n * n; entry++) {
        if (!is_below(y.re[entry], INVERSE_RANGE) || !is_below(y.im[entry], INVERSE_RANGE))
            return false;
        self->sizes[entry] = size_of(y, entry);
    }
    return true;
}

static bool linearise(workspace *self, acb_srcptr point) {
    if (!self->prover->doubles || self->range < 2 || !load(self, point))
        return false;
    evaluate(self);
    return invert(self);
}

/* Sets e and |I - Y J(c)| as computed. The rounding errors of the latter count with M. */
static void measure_defects(workspace *self, double error) {
    size_t n = self->n;
    complexes row = {self->image, self->spread}, y = self->inverse;
    for (size_t v = 0; v < n; v++) {
        double re = 0, im = 0, bound = 0;
        for (size_t k = 0; k < n; k++) {
            row.re[k] = k == v;
            row.im[k] = 0;
        }
        for (size_t j = 0; j < n; j++) {
            double a = y.re[v * n + j], b = y.im[v * n + j];
            subtract_multiple(row, from(self->values, n + j * n), a, b, n);
            re += a * self->values.re[j] - b * self->values.im[j];
            im += a * self->values.im[j] + b * self->values.re[j];
            bound += self->sizes[v * n + j] * self->near[j];
        }
        for (size_t k = 0; k < n; k++)
            self->defect[v * n + k] = size_of(row, k) + (k == v ? error : 0);
        self->step[v] = fabs(re) + fabs(im) + error * bound + ldexp(self->moduli[v], -RADIUS_RANGE);
    }
}

/* Sets the image to e + M R. On the discs an entry of J moves no more than its majorant does. */
static bool contracts(workspace *self, double error) {
    size_t n = self->n;
    majorise(self->far, self);
    for (size_t j = 0; j < n; j++) {
        const double *near = self->near + n + j * n, *far = self->far + n + j * n;
        self->spread[j] = 0;
        for (size_t k = 0; k < n; k++)
            self->spread[j] += (fabs(far[k] - near[k]) + 2 * error * far[k]) * self->radii[k];
    }
    bool inside = true;
    for (size_t v = 0; v < n; v++) {
        double sum = self->step[v];
        for (size_t k = 0; k < n; k++)
            sum +=
                self->defect[v * n + k] * self->radii[k] + self->sizes[v * n + k] * self->spread[k];
        self->image[v] = sum * SLACK;
        inside &= self->image[v] * (1 << DPL_REACH_BITS) <= self->radii[v];
    }
    return inside;
}

/* Each radius has few enough bits for a ball to hold it exactly. */
static bool inflate(workspace *self) {
    DPL_LOCAL(mag, radius);
    for (size_t v = 0; v < self->n; v++) {
        if (!is_below(self->image[v], self->range - 1 - DPL_INFLATION_BITS))
            return false;
        mag_set_d(radius, self->image[v] * (1 << DPL_INFLATION_BITS));
        self->radii[v] = mag_get_d(radius);
    }
    return true;
}

static void store(dpl_zero *zero, const workspace *self) {
    const dpl_prover *prover = self->prover;
    for (size_t v = 0; v < self->n; v++) {
        acb_ptr box = zero->box + v;
        acb_set_d_d(box, self->table.re[1 + v], self->table.im[1 + v]);
        int exponent;
        double fraction = frexp(self->radii[v], &exponent);
        MAG_MAN(arb_radref(acb_realref(box))) = (mp_limb_t)ldexp(fraction, MAG_BITS);
        fmpz_set_si(MAG_EXPREF(arb_radref(acb_realref(box))), exponent - DPL_REACH_BITS);
        mag_set(arb_radref(acb_imagref(box)), arb_radref(acb_realref(box)));
        acb_mul_2exp_si(box, box, prover->exponents[v]);

        double weight = ldexp(1, -2 * MONOMIAL_RANGE);
        for (size_t i = 0; i < self->n; i++)
            weight = DPL_MAX(weight, self->sizes[i * self->n + v] / self->radii[i]);
        mag_set_d(zero->weights + v, weight * SLACK);
        mag_mul_2exp_si(zero->weights + v, zero->weights + v, -prover->shifts[v]);
    }
    zero->precision = DPL_DOUBLE_BITS;
}

bool dpl_krawczyk_in_doubles(dpl_zero *zero, const dpl_prover *prover) {
    DPL_CLEANUP(workspace_clear) workspace self = workspace_new(prover);
    if (!linearise(&self, zero->box))
        return false;
    /* A complex product errs by under 3 units, a sum by one for each term, and a product with Y by
     * under 4 for each of n. This is twice their total. */
    double error = 2 * UNIT * (double)(3 * prover->degree + prover->longest_row + 4 * self.n + 8);
    for (size_t v = 0; v < self.n; v++) {
        double re = self.table.re[1 + v], im = self.table.im[1 + v];
        self.moduli[v] = DPL_MAX(sqrt(re * re + im * im) * SLACK, ldexp(1, -self.range));
    }
    majorise(self.near, &self);
    measure_defects(&self, error);
    memcpy(self.image, self.step, self.n * sizeof *self.image);
    for (int round = 0; round < DPL_INFLATIONS && inflate(&self); round++)
        if (contracts(&self, error)) {
            store(zero, &self);
            return true;
        }
    return false;
}

double *dpl_inverse_in_doubles(const dpl_prover *prover, acb_srcptr point) {
    DPL_CLEANUP(workspace_clear) workspace self = workspace_new(prover);
    if (!linearise(&self, point))
        return NULL;
    return dpl_duplicate(self.inverse.re, 2 * self.n * self.n, sizeof(double));
}
