/* Bisection within one octave. Each interval has a patch with little more precision than its roots
 * are likely to need. One that runs short asks its ancestors for more. */
#include "descartes/octave.h"
#include "descartes/patch.h"

enum { LEAST_ACCURACY = 48, KEPT_BITS = 128, KEPT_BITS_PER_ROOT = 3, FIRST_ZOOM = 4 };

typedef struct node {
    struct node *parent; /* NULL for an interval about 0 */
    int side;            /* which half of the parent it is; 0 for `window` */
    arb_t window;        /* where the parent's interval is [-1, 1] */
    arb_t interval;
    dpl_patch_t patch;
    slong zoom; /* by how many bits the next Newton step will try to narrow it */
} node;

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
static void compute_patch(node *self, slong unit, const dpl_octave *task) {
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
static bool prepare(node *self, slong unit, dpl_octave *task) {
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

static void search(node *self, dpl_octave *task);

static void search_half(node *self, int side, dpl_octave *task) {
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
static bool search_cluster(node *self, slong count, dpl_octave *task) {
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

static void search(node *self, dpl_octave *task) {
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

static void octave_end(acb_t end, const dpl_octave *task, slong exponent) {
    acb_set_ui(end, task->scale);
    acb_mul_2exp_si(end, end, exponent - DPL_SCALE_BITS);
}

void dpl_octave_search(dpl_octave *task) {
    const fmpz_poly_struct *poly = task->defining->poly;
    DPL_CLEANUP(node_clear) node whole, half;
    node_init(&whole, NULL, 0);
    DPL_LOCAL(acb, end);
    octave_end(end, task, task->exponent);
    mag_set_ui_2exp_si(arb_radref(whole.interval), task->scale, task->exponent - DPL_SCALE_BITS);
    node_init(&half, &whole, task->side);
    slong top = dpl_dense_log_bound(poly, end);
    octave_end(end, task, task->exponent - 1);
    slong bottom = dpl_dense_log_bound(poly, end);
    slong unit = bottom - (top - bottom) / 4 - 2 * KEPT_BITS;
    compute_patch(&whole, unit, task);
    compute_patch(&half, unit, task);
    search_half(&half, task->side, task);
}
