/* Real roots by Sturm's theorem with bisection (Heindel 1971): the number of roots in an interval
 * is the number of sign changes that the remainder sequence of f and f' loses across it. */
#include "isolation.h"

enum { FIRST_BITS = 128 };

typedef struct {
    fmpz_poly_struct *items;
    size_t count, capacity;
} sturm_sequence;

static void sequence_clear(sturm_sequence *sequence) {
    for (size_t i = 0; i < sequence->count; i++)
        fmpz_poly_clear(sequence->items + i);
    dpl_free(sequence->items);
}

static fmpz_poly_struct *sequence_push(sturm_sequence *sequence) {
    DPL_RESERVE(sequence->items, sequence->capacity, sequence->count + 1);
    fmpz_poly_init(sequence->items + sequence->count);
    return sequence->items + sequence->count++;
}

/* Each element is a positive multiple of minus the remainder of the two before it. */
static dipol_status sequence_build(sturm_sequence *sequence, const dpl_defining *defining,
                                   dipol_context *context) {
    fmpz_poly_set(sequence_push(sequence), defining->poly);
    fmpz_poly_set(sequence_push(sequence), defining->derivative);
    DPL_LOCAL(fmpz, content);
    while (sequence->items[sequence->count - 1].length > 1) {
        DPL_TRY(dpl_poll(context));
        fmpz_poly_struct *next = sequence_push(sequence);
        ulong power;
        fmpz_poly_pseudo_rem(next, &power, next - 2, next - 1);
        fmpz_poly_content(content, next);
        if (power % 2 == 0 || fmpz_sgn(fmpz_poly_lead(next - 1)) > 0)
            fmpz_neg(content, content);
        fmpz_poly_scalar_divexact_fmpz(next, next, content);
    }
    return DIPOL_OK;
}

/* The exact sign. At a precision that holds the whole value, a ball about 0 means 0. */
static int sign_at(const fmpz_poly_t poly, const acb_t point) {
    const arf_struct *x = arb_midref(acb_realref(point));
    slong places = arf_is_zero(x) ? 0 : arf_bits(x) - fmpz_get_si(ARF_EXPREF(x));
    slong exact = -DPL_MAX(places, 0) * fmpz_poly_degree(poly) - 2;
    slong bound = dpl_dense_log_bound(poly, point);
    DPL_LOCAL(acb, value);
    for (slong bits = FIRST_BITS + 2 * DPL_MAX(places, 0);; bits *= 2) {
        slong tolerance = DPL_MAX(bound - bits, exact);
        dpl_dense_evaluate(value, poly, point, tolerance);
        int sign = arb_is_positive(acb_realref(value)) - arb_is_negative(acb_realref(value));
        if (sign || tolerance == exact)
            return sign;
    }
}

static slong sign_changes(const sturm_sequence *sequence, const arf_t at, dipol_context *context) {
    DPL_LOCAL(acb, point);
    arb_set_arf(acb_realref(point), at);
    slong changes = 0;
    int last = 0;
    for (size_t i = 0; i < sequence->count && !dpl_should_stop(context); i++) {
        int sign = sign_at(sequence->items + i, point);
        changes += sign * last < 0;
        last = sign ? sign : last;
    }
    return changes;
}

typedef struct {
    arb_struct ball;
    slong left, right; /* the sign changes at its ends */
} interval;

typedef struct {
    interval *items;
    size_t count, capacity;
} intervals;

static void intervals_clear(intervals *pending) {
    for (size_t i = 0; i < pending->count; i++)
        arb_clear(&pending->items[i].ball);
    dpl_free(pending->items);
}

/* Keeps the interval unless it has no root. */
static void intervals_push(intervals *pending, const arb_t ball, slong left, slong right) {
    if (left == right)
        return;
    DPL_RESERVE(pending->items, pending->capacity, pending->count + 1);
    interval *added = &pending->items[pending->count++];
    *added = (interval){.left = left, .right = right};
    arb_init(&added->ball);
    arb_set(&added->ball, ball);
}

dipol_status dpl_sturm_roots(dipol_roots *roots, dpl_defining *defining, dipol_context *context) {
    DPL_CLEANUP(sequence_clear) sturm_sequence sequence = {0};
    DPL_TRY(sequence_build(&sequence, defining, context));
    DPL_CLEANUP(intervals_clear) intervals pending = {0};
    DPL_LOCAL(arb, ball);
    DPL_LOCAL(arb, half);
    DPL_LOCAL(arf, end);
    mag_set_ui_2exp_si(arb_radref(ball), 1, dpl_log_root_bound(defining->poly));
    arf_set_mag(end, arb_radref(ball));
    slong at_right_end = sign_changes(&sequence, end, context);
    arf_neg(end, end);
    intervals_push(&pending, ball, sign_changes(&sequence, end, context), at_right_end);
    while (pending.count && !dpl_should_stop(context)) {
        interval next = pending.items[--pending.count];
        arb_swap(ball, &next.ball);
        arb_clear(&next.ball);
        if (next.left - next.right == 1) {
            dipol_algebraic *root = dpl_root_in_interval(defining, ball, context);
            if (root)
                dpl_roots_push(roots, root);
            continue;
        }
        dpl_count(context, "sturm_bisections", 1);
        slong middle = sign_changes(&sequence, arb_midref(ball), context);
        dpl_ball_half(half, ball, 1);
        intervals_push(&pending, half, middle, next.right);
        dpl_ball_half(half, ball, -1);
        intervals_push(&pending, half, next.left, middle);
    }
    return dpl_poll(context);
}
