/* All roots at once, after Bini and Robol (2014). With the present approximations b as nodes,
 *
 *     f(z) = lead * prod (z - b_j) * (1 + sum w_j / (z - b_j)),
 *     w_i = f(b_i) / (lead * prod over j != i of (b_i - b_j)).
 *
 * Only the values f(b_i) need high precision. The secular equation is solved as far as hardware
 * floating point allows, its roots become the new nodes, and each such round improves its
 * condition. A cluster that floating point cannot resolve gets a frame with its own origin. */
#include "complex/approximate.h"
#include "complex/secular.h"

enum { WEIGHT_BITS = 60, STEP_BITS = 50, RESOLUTION_BITS = 30, PLAIN_RANGE = 300 };

/* mantissa * 2^exponent */
typedef struct {
    double complex mantissa;
    slong exponent;
} wide;

typedef struct {
    double complex high, low; /* the point over 2^scale; NaN if that is out of range */
    wide value, weight, shift;
    slong tolerance; /* of `value`; WORD_MAX when the point has moved */
    slong unit;      /* of its last rounding */
    bool collides, pending;
} node;

typedef struct {
    const fmpz_poly_struct *poly;
    size_t count;
    acb_ptr points;
    slong *gaps;
    node *nodes;
    slong scale, bits;
    wide lead;
    dipol_context *context;
} search;

static double largest_part(double complex z) {
    return DPL_MAX(fabs(creal(z)), fabs(cimag(z)));
}

static double complex scaled(double complex z, slong exponent) {
    int bounded = (int)DPL_MAX(DPL_MIN(exponent, 4000), -4000);
    return ldexp(creal(z), bounded) + ldexp(cimag(z), bounded) * I;
}

static wide normalised(double complex mantissa, slong exponent) {
    int excess;
    if (frexp(largest_part(mantissa), &excess) == 0)
        return (wide){0, DPL_LOG_ZERO};
    return (wide){scaled(mantissa, -excess), exponent + excess};
}

static wide wide_from_acb(const acb_t z) {
    DPL_LOCAL(acb, near_one);
    acb_get_mid(near_one, z);
    if (acb_is_zero(near_one))
        return (wide){0, DPL_LOG_ZERO};
    slong exponent = dpl_box_log_modulus(near_one);
    acb_mul_2exp_si(near_one, near_one, -exponent);
    return (wide){arf_get_d(arb_midref(acb_realref(near_one)), ARF_RND_NEAR) +
                      arf_get_d(arb_midref(acb_imagref(near_one)), ARF_RND_NEAR) * I,
                  exponent};
}

static void wide_to_acb(acb_t z, wide value) {
    acb_set_d_d(z, creal(value.mantissa), cimag(value.mantissa));
    acb_mul_2exp_si(z, z, value.exponent);
}

static wide wide_difference(const acb_t a, const acb_t b) {
    DPL_LOCAL(acb, difference);
    acb_sub(difference, a, b, WEIGHT_BITS);
    return wide_from_acb(difference);
}

/* In units of 2^scale, and at most what a secular equation takes. */
static double complex in_frame(wide value, slong scale) {
    return scaled(value.mantissa, DPL_MIN(value.exponent - scale, DPL_SECULAR_RANGE));
}

static void note_move(search *all, size_t index) {
    node *moved = &all->nodes[index];
    wide high = wide_from_acb(all->points + index);
    DPL_LOCAL(acb, rounded);
    wide_to_acb(rounded, high);
    wide low = wide_difference(all->points + index, rounded);
    bool plain = FLINT_ABS(high.exponent - all->scale) < PLAIN_RANGE;
    moved->high = plain ? scaled(high.mantissa, high.exponent - all->scale) : NAN;
    moved->low = plain ? scaled(low.mantissa, low.exponent - all->scale) : 0;
    moved->tolerance = WORD_MAX;
}

static void move_point(search *all, size_t index, wide shift, slong unit) {
    acb_ptr point = all->points + index;
    DPL_LOCAL(acb, step);
    wide_to_acb(step, shift);
    acb_add(point, point, step, ARF_PREC_EXACT);
    dpl_arf_round_to(arb_midref(acb_realref(point)), arb_midref(acb_realref(point)), unit);
    dpl_arf_round_to(arb_midref(acb_imagref(point)), arb_midref(acb_imagref(point)), unit);
    all->nodes[index].unit = unit;
    note_move(all, index);
}

static double log_coefficient(const fmpz_poly_t poly, slong k) {
    slong exponent;
    double mantissa = fmpz_get_d_2exp(&exponent, poly->coeffs + k);
    return (double)exponent + log2(fabs(mantissa));
}

/* Spreads the points on circles, one for each edge of the Newton polygon (Bini 1996). */
static void place_on_circles(search *all) {
    const fmpz_poly_struct *poly = all->poly;
    DPL_SCRATCH slong *corners = DPL_NEW(slong, all->count + 1);
    DPL_SCRATCH double *slopes = DPL_NEW(double, all->count + 1);
    size_t edges = 0;
    for (slong k = 1; k < poly->length; k++) {
        if (fmpz_is_zero(poly->coeffs + k))
            continue;
        for (;; edges--) {
            slopes[edges] = (log_coefficient(poly, corners[edges]) - log_coefficient(poly, k)) /
                            (double)(k - corners[edges]);
            if (!edges || slopes[edges] > slopes[edges - 1])
                break;
        }
        corners[++edges] = k;
    }
    all->scale = (slong)slopes[edges / 2];
    for (size_t edge = 0; edge < edges; edge++)
        for (slong k = corners[edge]; k < corners[edge + 1]; k++) {
            /* Turning each circle by the golden angle keeps short edges from lining up. */
            double turn =
                (double)(k - corners[edge]) / (double)(corners[edge + 1] - corners[edge]) +
                0.381966 * (double)edge + 0.1113;
            double whole = floor(slopes[edge]);
            wide start = {exp2(slopes[edge] - whole) * cexp(2 * M_PI * turn * I), (slong)whole};
            move_point(all, (size_t)k, start, start.exponent - STEP_BITS);
        }
}

/* The product of the differences to the other points. Also finds the gap to the nearest. */
static wide product_of_differences(search *all, size_t index) {
    node *own = &all->nodes[index];
    double resolved = largest_part(own->high) * 0x1p-45, nearest = INFINITY, re = 1, im = 0;
    slong exponent = 0, gap = WORD_MAX;
    for (size_t j = 0; j < all->count; j++) {
        if (j == index)
            continue;
        double complex factor = (own->high - all->nodes[j].high) + (own->low - all->nodes[j].low);
        double size = fabs(creal(factor)) + fabs(cimag(factor));
        if (size > resolved) {
            nearest = DPL_MIN(nearest, size);
            exponent += all->scale;
        } else {
            wide exact = wide_difference(all->points + index, all->points + j);
            own->collides = exact.mantissa == 0;
            if (own->collides)
                return exact;
            factor = exact.mantissa;
            exponent += exact.exponent;
            gap = DPL_MIN(gap, exact.exponent - 1);
        }
        double next_re = re * creal(factor) - im * cimag(factor);
        im = re * cimag(factor) + im * creal(factor);
        re = next_re;
        size = fabs(re) + fabs(im);
        if (size > 0x1p500 || size < 0x1p-500) {
            wide product = normalised(re + im * I, exponent);
            re = creal(product.mantissa);
            im = cimag(product.mantissa);
            exponent = product.exponent;
        }
    }
    all->gaps[index] = nearest < INFINITY ? DPL_MIN(gap, ilogb(nearest) + all->scale) : gap;
    return normalised(re + im * I, exponent);
}

static void weigh_node(size_t index, int worker, void *data) {
    (void)worker;
    search *all = data;
    node *own = &all->nodes[index];
    own->collides = false;
    wide product = product_of_differences(all, index);
    if (own->collides)
        return;
    product.mantissa *= all->lead.mantissa;
    product.exponent += all->lead.exponent;
    slong needed = product.exponent + all->gaps[index] - DPL_MAX(WEIGHT_BITS, all->bits + 8);
    if (own->tolerance > needed) {
        DPL_LOCAL(acb, value);
        own->tolerance = needed - 8;
        dpl_dense_evaluate(value, all->poly, all->points + index, own->tolerance);
        own->value = wide_from_acb(value);
    }
    own->weight =
        normalised(own->value.mantissa / product.mantissa, own->value.exponent - product.exponent);
    own->shift = (wide){0, DPL_LOG_ZERO};
    own->pending = own->weight.exponent > all->gaps[index] - all->bits;
}

/* Iterates the pending points that are well resolved as multiples of 2^scale from `origin`. */
static void solve_frame(search *all, const acb_t origin, slong scale) {
    DPL_OWNED(dpl_secular) equation = dpl_secular_new(all->count);
    DPL_SCRATCH size_t *movers = DPL_NEW(size_t, all->count);
    size_t count = 0;
    for (size_t j = 0; j < all->count; j++) {
        node *other = &all->nodes[j];
        wide place = wide_difference(all->points + j, origin);
        if (place.exponent - scale >= DPL_SECULAR_RANGE)
            continue;
        dpl_secular_set_term(equation, j, in_frame(place, scale), in_frame(other->weight, scale),
                             in_frame(other->shift, scale));
        if (other->pending && all->gaps[j] > place.exponent - RESOLUTION_BITS &&
            FLINT_ABS(all->gaps[j] - scale) < DPL_SECULAR_RANGE / 2)
            movers[count++] = j;
    }
    dpl_secular_iterate(equation, movers, count, all->context);
    for (size_t i = 0; i < count; i++) {
        all->nodes[movers[i]].shift = normalised(dpl_secular_shift(equation, movers[i]), scale);
        all->nodes[movers[i]].pending = false;
    }
}

static bool separate_collisions(search *all) {
    bool any = false;
    for (size_t i = 0; i < all->count; i++)
        if (all->nodes[i].collides) {
            slong unit = all->nodes[i].unit;
            move_point(all, i, (wide){(double)(i + 1) * (1 + I), unit}, unit);
            any = true;
        }
    return any;
}

/* Returns whether any point was still too far from a root. */
static bool improve(search *all) {
    bool any = false;
    for (size_t i = 0; i < all->count; i++)
        any |= all->nodes[i].pending;
    if (!any)
        return false;
    DPL_LOCAL(acb, zero);
    solve_frame(all, zero, all->scale);
    for (size_t i = 0; i < all->count && !dpl_should_stop(all->context); i++)
        if (all->nodes[i].pending)
            solve_frame(all, all->points + i, all->gaps[i]);
    for (size_t i = 0; i < all->count; i++) {
        wide shift = all->nodes[i].shift;
        if (shift.mantissa != 0)
            move_point(all, i, shift,
                       DPL_MAX(shift.exponent - STEP_BITS, all->gaps[i] - all->bits - 12));
    }
    return true;
}

dipol_status dpl_approximate_roots(acb_ptr points, slong *gaps, const fmpz_poly_t poly, slong bits,
                                   dipol_context *context) {
    size_t count = (size_t)fmpz_poly_degree(poly);
    DPL_SCRATCH node *nodes = DPL_NEW(node, count);
    search all = {.poly = poly, .count = count, .nodes = nodes, .bits = bits, .context = context};
    all.points = points;
    all.gaps = gaps;
    all.lead.mantissa = fmpz_get_d_2exp(&all.lead.exponent, fmpz_poly_lead(poly));
    _acb_vec_zero(points, (slong)count);
    place_on_circles(&all);
    do {
        dpl_count(context, "secular_rounds", 1);
        DPL_TRY(dpl_parallel(count, weigh_node, &all, context));
    } while (separate_collisions(&all) || improve(&all));
    return DIPOL_OK;
}
