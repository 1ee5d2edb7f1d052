/* A set of large dimension usually meets a random line or plane, where a point is cheap to find. */
#include "sample/normalise.h"
#include "sample/search.h"

typedef struct {
    fmpq_t ends[2];
    bool has[2]; /* a lower and an upper end */
} range;
typedef range range_t[1];

static void range_init(range *self, const dpl_set *set, size_t variable) {
    DPL_LOCAL(fmpq, value);
    for (int side = 0; side < 2; side++) {
        fmpq_init(self->ends[side]);
        self->has[side] = false;
        for (size_t i = 0, v; i < set->count; i++) {
            if (!dpl_constraint_is_bound(&v, value, set->items + i) || v != variable ||
                set->items[i].signs & (side ? DIPOL_GREATER : DIPOL_LESS) ||
                (self->has[side] && (fmpq_cmp(value, self->ends[side]) > 0) == side))
                continue;
            fmpq_set(self->ends[side], value);
            self->has[side] = true;
        }
    }
}

static void range_clear(range *self) {
    fmpq_clear(self->ends[0]);
    fmpq_clear(self->ends[1]);
}
DPL_DEFINE_LOCAL(range)

/* Takes a positive distance to a number in the range, increasingly. */
static void place(fmpq_t value, const range *within, bool downwards) {
    if (within->has[0] && within->has[1]) {
        DPL_LOCAL(fmpq, width);
        fmpq_add_si(width, value, 1);
        fmpq_div(value, value, width);
        fmpq_sub(width, within->ends[1], within->ends[0]);
        fmpq_mul(value, value, width);
    } else if (within->has[1] || (!within->has[0] && downwards)) {
        fmpq_neg(value, value);
    }
    fmpq_add(value, value, within->ends[!within->has[0]]);
}

/* Its distance from an end lies within a factor of about 2^spread from 1. */
static void random_value(fmpq_t value, const range *within, ulong spread, dpl_random *random) {
    DPL_LOCAL(fmpq, near);
    DPL_LOCAL(fmpq, far);
    ulong step = dpl_random_below(random, 4), exponent = dpl_random_below(random, 2 * spread + 1);
    bool downwards = dpl_random_below(random, 2);
    for (ulong end = 0; end < 2; end++) {
        fmpq *own = end ? far : near;
        fmpq_set_ui(own, 7 + 2 * (step + end), 8);
        fmpq_mul_2exp(own, own, exponent);
        fmpq_div_2exp(own, own, spread);
        place(own, within, downwards);
    }
    int order = fmpq_cmp(near, far);
    if (order)
        dpl_simplest_between(value, order < 0 ? near : far, order < 0 ? far : near);
    else
        fmpq_set(value, near);
}

dpl_set *dpl_random_slice(const dpl_set *set, size_t attempt, dipol_context *context) {
    dpl_random random = {dpl_hash(context->seed, attempt)};
    size_t variables = dpl_set_variables_used(set), equations = dpl_set_equation_count(set);
    if (variables <= DPL_MAX(equations, 1))
        return NULL;
    size_t left = equations + !equations + dpl_random_below(&random, 2);
    left = DPL_MIN(left, variables - 1);
    ulong spread = 1 + dpl_random_below(&random, DPL_MIN(2 + attempt, 24));
    dpl_set *slice = dpl_set_copy(set);
    DPL_LOCAL(fmpq, value);
    for (size_t v = 0; v < set->ring->variables; v++) {
        if (!dpl_set_uses(set, v))
            continue;
        if (dpl_random_below(&random, variables--) < left) {
            left--;
            continue;
        }
        DPL_LOCAL_WITH(range, within, set, v);
        random_value(value, within, spread, &random);
        dpl_set_bound(slice, v, DIPOL_EQUAL, value);
    }
    return slice;
}
