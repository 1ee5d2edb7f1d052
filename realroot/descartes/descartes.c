/* Real roots by Descartes' rule of signs with bisection (Collins and Akritas 1976), on approximate
 * coefficients (Rouillier and Zimmermann 2004) and with Newton steps towards clusters (Sagraloff
 * and Mehlhorn 2016).
 *
 * The real line is cut into octaves, which threads search independently. An octave costs more the
 * faster the polynomial grows across it, so beyond the radius that has about half of all roots
 * inside, the search is for 1/x in the reversed polynomial. */
#include "dense/dense_lifting.h"
#include "descartes/octave.h"
#include "isolation.h"

enum { FIRST_BITS = 16 };

/* The sign of the term of degree k on one side of 0. */
static int term_sign(const fmpz_poly_t poly, slong k, int side) {
    return fmpz_sgn(poly->coeffs + k) * (k % 2 ? side : 1);
}

/* The term that outweighs all those of the other sign at an end of an octave, or -1. One that does
 * so at two points does so between them, by convexity. */
static slong dominant_term(const dpl_octave *task, slong exponent) {
    const fmpz_poly_struct *poly = task->defining->poly;
    mag_t sums[2];
    DPL_LOCAL(mag, point);
    DPL_LOCAL(mag, power);
    DPL_LOCAL(mag, size);
    DPL_LOCAL(mag, largest);
    mag_init(sums[0]);
    mag_init(sums[1]);
    mag_set_ui_2exp_si(point, task->scale, exponent - DPL_SCALE_BITS);
    mag_one(power);
    slong place = 0;
    for (slong k = 0; k < poly->length; k++) {
        mag_set_fmpz(size, poly->coeffs + k);
        mag_mul(size, size, power);
        mag_struct *sum = sums[term_sign(poly, k, task->side) > 0];
        mag_add(sum, sum, size);
        if (mag_cmp(size, largest) > 0) {
            mag_swap(size, largest);
            place = k;
        }
        mag_mul(power, power, point);
    }
    mag_set_fmpz_lower(size, poly->coeffs + place);
    mag_pow_ui_lower(power, point, (ulong)place);
    mag_mul_lower(size, size, power);
    bool dominates = mag_cmp(size, sums[term_sign(poly, place, task->side) < 0]) > 0;
    mag_clear(sums[0]);
    mag_clear(sums[1]);
    return dominates ? place : -1;
}

typedef struct {
    dpl_octave *items;
    size_t count, capacity;
} octaves;

static void octaves_clear(octaves *list) {
    for (size_t i = 0; i < list->count; i++)
        dipol_roots_free(list->items[i].found);
    dpl_free(list->items);
}

/* Lists the octaves between two exponents that may hold a root, given the dominant terms there. */
static void list_octaves(octaves *list, dpl_octave task, slong low, slong low_term, slong high,
                         slong high_term) {
    if ((low_term >= 0 && low_term == high_term) || dpl_should_stop(task.context))
        return;
    if (high - low == 1) {
        task.exponent = high;
        task.found = DPL_NEW(dipol_roots, 1);
        DPL_RESERVE(list->items, list->capacity, list->count + 1);
        list->items[list->count++] = task;
        return;
    }
    slong middle = low + (high - low) / 2, term = dominant_term(&task, middle);
    list_octaves(list, task, low, low_term, middle, term);
    list_octaves(list, task, middle, term, high, high_term);
}

static slong sign_changes(const fmpz_poly_t poly, int side) {
    slong changes = 0;
    int last = 0;
    for (slong k = 0; k < poly->length; k++) {
        int sign = term_sign(poly, k, side);
        changes += sign * last < 0;
        last = sign ? sign : last;
    }
    return changes;
}

static bool is_even(const fmpz_poly_t poly) {
    for (slong k = 1; k < poly->length; k += 2)
        if (!fmpz_is_zero(poly->coeffs + k))
            return false;
    return true;
}

static dipol_algebraic *negated(const dipol_algebraic *root) {
    dipol_algebraic *copy = dipol_algebraic_copy(root);
    acb_neg(copy->box, copy->box);
    acb_neg(copy->home, copy->home);
    return copy;
}

/* The binary logarithm of the radius at which the largest term passes half the degree. */
static double log_pivot(const fmpz_poly_t poly, double low, double high) {
    DPL_SCRATCH double *sizes = DPL_NEW(double, (size_t)poly->length);
    for (slong k = 0; k < poly->length; k++)
        sizes[k] = fmpz_is_zero(poly->coeffs + k) ? -INFINITY : (double)fmpz_bits(poly->coeffs + k);
    while ((high - low) * (double)poly->length > 1) {
        double middle = (low + high) / 2;
        slong peak = 0;
        for (slong k = 1; k < poly->length; k++)
            if (sizes[k] + (double)(k - peak) * middle > sizes[peak])
                peak = k;
        *(2 * peak < poly->length ? &low : &high) = middle;
    }
    return low;
}

/* Sets the last octave of f and that of its reverse, which reaches at least to the reciprocal. The
 * low bits of the scale are arbitrary, which keeps clusters off the points of bisection. */
static void choose_pivot(dpl_octave *inner, dpl_octave *outer, slong low, slong high) {
    const fmpz_poly_struct *poly = inner->defining->poly;
    double pivot = log_pivot(poly, (double)low, (double)high), whole = floor(pivot);
    ulong half = UWORD(1) << (DPL_SCALE_BITS - 1);
    ulong arbitrary = (half >> DPL_MIN(dpl_bit_count(poly->length), DPL_SCALE_BITS / 2)) - 1;
    inner->scale = DPL_MIN((ulong)(exp2(pivot - whole) * (double)half), 2 * half - 1) & ~arbitrary;
    inner->scale |= (dpl_dense_hash(poly) & arbitrary) | 3;
    inner->exponent = (slong)whole + 1;
    outer->scale = (ulong)((UINT64_C(1) << (2 * DPL_SCALE_BITS - 1)) / inner->scale) + 1;
    outer->exponent = 1 - inner->exponent;
}

/* The root 1/y of f for the root y of its reverse. With the reverse (x - y) h and f = (x - 1/y) g,
 * we have g'/g = (n - 1)/x - h'/(h x^2) at 1/x. NULL if it lies within `pivot` or work must stop.
 */
static dipol_algebraic *reciprocal(dipol_algebraic *root, dpl_defining *defining, const arb_t pivot,
                                   dipol_context *context) {
    slong degree = fmpz_poly_degree(defining->poly);
    DPL_LOCAL(mag, size);
    DPL_LOCAL(mag, curvature);
    acb_get_mag(size, root->home);
    mag_mul(curvature, root->curvature, size);
    mag_add_ui(curvature, curvature, (ulong)degree);
    mag_mul(curvature, curvature, size);
    DPL_LOCAL(acb, box);
    DPL_LOCAL(acb, home);
    DPL_LOCAL(acb, image);
    for (slong bits = FIRST_BITS;; bits *= 2) {
        slong log_side = -dpl_mag_log(curvature) - bits / 4;
        if (!dpl_algebraic_narrow(root, log_side + 2 * dpl_mag_log(size) - bits / 2, context))
            return NULL;
        slong precision = acb_rel_accuracy_bits(root->box) + FIRST_BITS;
        acb_inv(box, root->box, precision);
        acb_get_mid(home, box);
        mag_set_ui_2exp_si(arb_radref(acb_realref(home)), 1, log_side);
        acb_inv(image, home, precision);
        if (arb_contains(pivot, acb_realref(box)))
            return NULL;
        if (!arb_overlaps(pivot, acb_realref(home)) && acb_contains(home, box) &&
            acb_contains(root->home, image))
            break;
    }
    acb_get_mag(size, box);
    slong slope = root->slope + (slong)((double)(degree - 2) * dpl_mag_log_above(size));
    dipol_algebraic *result = dpl_algebraic_new_root(defining, home, curvature, slope);
    acb_set(result->box, box);
    return result;
}

typedef struct {
    octaves *list;
    const dpl_octave *inner; /* the last octave of f itself */
} search;

static void search_octave(size_t index, int worker, void *data) {
    (void)worker;
    const search *job = data;
    dpl_octave *task = &job->list->items[index];
    dpl_octave_search(task);
    if (task->defining == job->inner->defining)
        return;
    DPL_LOCAL(arb, pivot);
    mag_set_ui_2exp_si(arb_radref(pivot), job->inner->scale, job->inner->exponent - DPL_SCALE_BITS);
    for (size_t i = 0; i < task->found->count; i++) {
        DPL_OWNED(dipol_algebraic) root = task->found->items[i].number;
        task->found->items[i].number = reciprocal(root, job->inner->defining, pivot, task->context);
    }
}

/* Lists the octaves from the exponent `low` to `last`. */
static void list_up_to(octaves *list, dpl_octave last, slong low, int side) {
    last.side = side;
    if (low < last.exponent)
        list_octaves(list, last, low, dominant_term(&last, low), last.exponent,
                     dominant_term(&last, last.exponent));
}

/* With one change of sign there is exactly one root on that side, and nothing cancels near it. */
static void add_only_root(dipol_roots *roots, dpl_defining *defining, slong high, int side,
                          dipol_context *context) {
    DPL_LOCAL(arb, interval);
    mag_set_ui_2exp_si(arb_radref(interval), 1, high);
    dpl_ball_half(interval, interval, side);
    dipol_algebraic *root = dpl_root_in_interval(defining, interval, context);
    if (root)
        dpl_roots_push(roots, root);
}

dipol_status dpl_descartes_roots(dipol_roots *roots, dpl_defining *defining,
                                 dipol_context *context) {
    const fmpz_poly_struct *poly = defining->poly;
    DPL_LOCAL(fmpz_poly, coeffs);
    fmpz_poly_reverse(coeffs, poly, poly->length);
    DPL_OWNED(dpl_defining) reversed = dpl_defining_new(coeffs);
    slong low = -dpl_log_root_bound(reversed->poly), high = dpl_log_root_bound(poly);
    dpl_octave inner = {.defining = defining, .context = context};
    dpl_octave outer = {.defining = reversed, .context = context};
    choose_pivot(&inner, &outer, low, high);
    bool even = is_even(poly);
    size_t start = roots->count;
    DPL_CLEANUP(octaves_clear) octaves list = {0};
    for (int side = even ? 1 : -1; side <= 1; side += 2) {
        slong changes = sign_changes(poly, side);
        if (changes == 1) {
            add_only_root(roots, defining, high, side, context);
        } else if (changes) {
            list_up_to(&list, inner, low, side);
            list_up_to(&list, outer, -high, side);
        }
    }
    DPL_TRY(dpl_parallel(list.count, search_octave, &(search){&list, &inner}, context));
    for (size_t i = 0; i < list.count; i++) {
        dipol_roots *found = list.items[i].found;
        for (size_t k = 0; k < found->count; k++)
            if (found->items[k].number)
                dpl_roots_push(roots, DPL_TAKE(found->items[k].number));
        dpl_count(context, "descartes_intervals", list.items[i].nodes);
    }
    for (size_t i = start, end = roots->count; even && i < end; i++)
        dpl_roots_push(roots, negated(roots->items[i].number));
    return DIPOL_OK;
}
