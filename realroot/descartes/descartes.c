/* Real roots by Descartes' rule of signs with bisection (Collins and Akritas 1976), on approximate
 * coefficients (Rouillier and Zimmermann 2004) and with Newton steps towards clusters (Sagraloff
 * and Mehlhorn 2016).
 *
 * The real line is cut into octaves, which threads search independently. Each interval has a patch
 * with little more precision than its roots are likely to need. One that runs short asks its
 * ancestors for more. */
#include "dense/dense_lifting.h"
#include "descartes/patch.h"
#include "isolation.h"

enum {
    LEAST_ACCURACY = 48,
    KEPT_BITS = 128,
    KEPT_BITS_PER_ROOT = 3,
    FIRST_ZOOM = 4,
    SCALE_BITS = 24
};

typedef struct node {
    struct node *parent; /* NULL for an interval about 0 */
    int side;            /* which half of the parent it is; 0 for `window` */
    arb_t window;        /* where the parent's interval is [-1, 1] */
    arb_t interval;
    dpl_patch_t patch;
    slong zoom; /* by how many bits the next Newton step will try to narrow it */
} node;

/* The search between 2^(exponent - 1) and 2^exponent times the scale, on one side of 0. */
typedef struct {
    dpl_defining *defining;
    ulong scale;
    slong exponent;
    int side;
    dipol_roots *found;
    uint64_t nodes;
    dipol_context *context;
} octave;

static void node_init(node *self, node *parent, int side) {
    *self = (node){.parent = parent, .side = side, .zoom = FIRST_ZOOM};
    arb_init(self->window);
    arb_init(self->interval);
    dpl_patch_init(self->patch);
    if (side)
        dpl_ball_half(self->interval, parent->interval, side);
}

static void node_clear(node *self) {
    arb_clear(self->window);
    arb_clear(self->interval);
    dpl_patch_clear(self->patch);
}

/* Computes the patch in this unit. An ancestor that must be redone gains at least half again. */
static void compute_patch(node *self, slong unit, const octave *task) {
    node *parent = self->parent;
    if (!parent) {
        DPL_LOCAL(arf, radius);
        arf_set_mag(radius, arb_radref(self->interval));
        dpl_patch_set_scaled(self->patch, task->defining->poly, radius, unit);
        return;
    }
    if (parent->patch->unit > unit) {
        slong more = parent->patch->unit - dpl_patch_bits(parent->patch) / 2;
        compute_patch(parent, DPL_MIN(unit, more), task);
    }
    if (self->side)
        dpl_patch_set_half(self->patch, parent->patch, self->side, unit, task->context);
    else
        dpl_patch_set_zoomed(self->patch, parent->patch, self->window, unit, task->context);
}

/* Gives a new node a patch that is accurate enough to test, and no longer than is useful. */
static bool prepare(node *self, slong unit, octave *task) {
    task->nodes++;
    for (slong more = 2 * LEAST_ACCURACY;; unit -= more, more *= 2) {
        compute_patch(self, unit, task);
        if (dpl_should_stop(task->context))
            return false;
        if (dpl_patch_accuracy(self->patch) >= LEAST_ACCURACY)
            break;
    }
    slong excess = dpl_patch_accuracy(self->patch) - KEPT_BITS -
                   KEPT_BITS_PER_ROOT * dpl_patch_peak(self->patch);
    if (excess > 0)
        dpl_patch_round(self->patch, self->patch, unit + excess);
    return true;
}

static void search(node *self, octave *task);

static void search_half(node *self, int side, octave *task) {
    if (dpl_patch_excludes_half(self->patch, side, task->context))
        return;
    DPL_CLEANUP(node_clear) node half;
    node_init(&half, self, side);
    if (prepare(&half, self->patch->unit, task))
        search(&half, task);
}

/* Centres the window of `inner` on the mean of the `count` roots near `self`. */
static bool aim(node *inner, const node *self, slong count, slong zoom) {
    const fmpz *coeffs = self->patch->coeffs->coeffs;
    DPL_LOCAL(arf, radius);
    DPL_LOCAL(fmpz, divisor);
    arf_ptr centre = arb_midref(inner->window);
    fmpz_mul_si(divisor, coeffs + count, -count);
    arf_fmpz_div_fmpz(centre, coeffs + count - 1, divisor, zoom + LEAST_ACCURACY, ARF_RND_NEAR);
    dpl_arf_round_to(centre, centre, -zoom - LEAST_ACCURACY / 2);
    mag_set_ui_2exp_si(arb_radref(inner->window), 1, -zoom);
    arf_set_mag(radius, arb_radref(self->interval));
    arf_mul(radius, radius, centre, ARF_PREC_EXACT, ARF_RND_DOWN);
    arf_add(arb_midref(inner->interval), arb_midref(self->interval), radius, ARF_PREC_EXACT,
            ARF_RND_DOWN);
    mag_mul_2exp_si(arb_radref(inner->interval), arb_radref(self->interval), -zoom);
    return arf_cmpabs_2exp_si(centre, -1) <= 0;
}

/* If a much smaller disc holds all `count` roots of this one, searches only there. */
static bool search_cluster(node *self, slong count, octave *task) {
    for (slong zoom = self->zoom; zoom >= FIRST_ZOOM; zoom /= 2) {
        slong lacking = count * zoom + 2 * LEAST_ACCURACY - dpl_patch_accuracy(self->patch);
        if (lacking > 0)
            compute_patch(self, self->patch->unit - lacking, task);
        DPL_CLEANUP(node_clear) node inner;
        node_init(&inner, self, 0);
        inner.zoom = 2 * zoom;
        if (dpl_should_stop(task->context) || self->patch->coeffs->length <= count ||
            !aim(&inner, self, count, zoom) || !prepare(&inner, self->patch->unit, task))
            return false;
        if (dpl_patch_count_in_disc(inner.patch) == count) {
            search(&inner, task);
            return true;
        }
    }
    return false;
}

static void search(node *self, octave *task) {
    slong count = dpl_patch_count_in_disc(self->patch);
    if (!count || (count > 1 && search_cluster(self, count, task)))
        return;
    dipol_algebraic *root = NULL;
    if (dpl_patch_find_root(&root, self->patch, task->defining, self->interval) ==
        DPL_PATCH_UNDECIDED) {
        search_half(self, -1, task);
        search_half(self, 1, task);
    } else if (root) {
        dpl_roots_push(task->found, root);
    }
}

static void octave_end(acb_t end, const octave *task, slong exponent) {
    acb_set_ui(end, task->scale);
    acb_mul_2exp_si(end, end, exponent - SCALE_BITS);
}

static void search_octave(size_t index, int worker, void *data) {
    (void)worker;
    octave *task = (octave *)data + index;
    const fmpz_poly_struct *poly = task->defining->poly;
    DPL_CLEANUP(node_clear) node whole, half;
    node_init(&whole, NULL, 0);
    DPL_LOCAL(acb, end);
    octave_end(end, task, task->exponent);
    mag_set_ui_2exp_si(arb_radref(whole.interval), task->scale, task->exponent - SCALE_BITS);
    node_init(&half, &whole, task->side);
    slong top = dpl_dense_log_bound(poly, end);
    octave_end(end, task, task->exponent - 1);
    slong bottom = dpl_dense_log_bound(poly, end);
    slong unit = bottom - (top - bottom) / 2 - 2 * KEPT_BITS;
    compute_patch(&whole, unit, task);
    compute_patch(&half, unit, task);
    search_half(&half, task->side, task);
}

/* The sign of the term of degree k on one side of 0. */
static int term_sign(const fmpz_poly_t poly, slong k, int side) {
    return fmpz_sgn(poly->coeffs + k) * (k % 2 ? side : 1);
}

/* The term that outweighs all those of the other sign at an end of an octave, or -1. One that does
 * so at two points does so between them, by convexity. */
static slong dominant_term(const octave *task, slong exponent) {
    const fmpz_poly_struct *poly = task->defining->poly;
    mag_t sums[2];
    DPL_LOCAL(mag, point);
    DPL_LOCAL(mag, power);
    DPL_LOCAL(mag, size);
    DPL_LOCAL(mag, largest);
    mag_init(sums[0]);
    mag_init(sums[1]);
    mag_set_ui_2exp_si(point, task->scale, exponent - SCALE_BITS);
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
    octave *items;
    size_t count, capacity;
} octaves;

static void octaves_clear(octaves *list) {
    for (size_t i = 0; i < list->count; i++)
        dipol_roots_free(list->items[i].found);
    dpl_free(list->items);
}

/* Lists the octaves between two exponents that may hold a root, given the dominant terms there. */
static void list_octaves(octaves *list, octave task, slong low, slong low_term, slong high,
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

dipol_status dpl_descartes_roots(dipol_roots *roots, dpl_defining *defining,
                                 dipol_context *context) {
    const fmpz_poly_struct *poly = defining->poly;
    DPL_LOCAL(fmpz_poly, reversed);
    fmpz_poly_reverse(reversed, poly, poly->length);
    slong low = -dpl_log_root_bound(reversed), high = dpl_log_root_bound(poly) + 1;
    /* A scale near 0.7 with arbitrary low bits keeps clusters off the points of bisection. */
    ulong scale = (UWORD(11) << (SCALE_BITS - 4)) + (dpl_dense_hash(poly) >> (69 - SCALE_BITS) | 1);
    octave task = {.defining = defining, .scale = scale, .context = context};
    bool even = is_even(poly);
    size_t start = roots->count;
    DPL_CLEANUP(octaves_clear) octaves list = {0};
    for (task.side = even ? 1 : -1; task.side <= 1; task.side += 2) {
        slong changes = sign_changes(poly, task.side);
        if (changes > 1) {
            list_octaves(&list, task, low, dominant_term(&task, low), high,
                         dominant_term(&task, high));
        } else if (changes) {
            DPL_LOCAL(arb, interval);
            mag_set_ui_2exp_si(arb_radref(interval), 1, high);
            dpl_ball_half(interval, interval, task.side);
            dipol_algebraic *root = dpl_root_in_interval(defining, interval, context);
            if (root)
                dpl_roots_push(roots, root);
        }
    }
    DPL_TRY(dpl_parallel(list.count, search_octave, list.items, context));
    for (size_t i = 0; i < list.count; i++) {
        dipol_roots *found = list.items[i].found;
        for (size_t k = 0; k < found->count; k++)
            dpl_roots_push(roots, DPL_TAKE(found->items[k].number));
        dpl_count(context, "descartes_intervals", list.items[i].nodes);
    }
    for (size_t i = start, end = roots->count; even && i < end; i++)
        dpl_roots_push(roots, negated(roots->items[i].number));
    return DIPOL_OK;
}
