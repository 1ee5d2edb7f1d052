#include "isolation.h"

/* Real parts that agree to this many bits of the modulus count as equal in the order of roots. */
enum { ORDER_BITS = 128, FIRST_BITS = 32 };

void dpl_roots_push(dipol_roots *roots, dipol_algebraic *number) {
    DPL_RESERVE(roots->items, roots->capacity, roots->count + 1);
    roots->items[roots->count++] = (dpl_root){number, 1};
}

void dipol_roots_free(dipol_roots *roots) {
    if (!roots)
        return;
    for (size_t i = 0; i < roots->count; i++)
        dipol_algebraic_free(roots->items[i].number);
    dpl_free(roots->items);
    dpl_free(roots);
}

size_t dipol_roots_count(const dipol_roots *roots) {
    return roots->count;
}

dipol_algebraic *dipol_roots_get(dipol_roots *roots, size_t index) {
    return index < roots->count ? roots->items[index].number : NULL;
}

size_t dipol_roots_multiplicity(const dipol_roots *roots, size_t index) {
    return index < roots->count ? roots->items[index].multiplicity : 0;
}

slong dpl_log_root_bound(const fmpz_poly_t poly) {
    slong degree = poly->length - 1, lead = (slong)fmpz_bits(poly->coeffs + degree) - 1;
    slong bound = DPL_LOG_ZERO;
    for (slong k = 0; k < degree; k++)
        if (!fmpz_is_zero(poly->coeffs + k))
            bound = DPL_MAX(bound, ((slong)fmpz_bits(poly->coeffs + k) - lead) / (degree - k));
    return bound + 2;
}

static dipol_status add_irrational(dipol_roots *roots, dpl_defining *defining,
                                   dipol_roots_method method, bool all, dipol_context *context) {
    size_t start = roots->count;
    if (method == DIPOL_ROOTS_STURM)
        DPL_TRY(dpl_sturm_roots(roots, defining, context));
    else
        DPL_TRY(dpl_descartes_roots(roots, defining, context));
    size_t real_count = roots->count - start;
    if (!all || (slong)real_count == fmpz_poly_degree(defining->poly))
        return DIPOL_OK;
    dpl_phase(context, "complex_roots");
    return dpl_nonreal_roots(roots, defining, real_count, context);
}

dipol_status dpl_roots_add(dipol_roots *roots, const fmpz_poly_t poly, size_t multiplicity,
                           dipol_roots_method method, bool all, dipol_context *context) {
    size_t start = roots->count;
    dpl_phase(context, "real_roots");
    DPL_LOCAL(fmpz_poly, rest);
    fmpz_poly_set(rest, poly);
    DPL_TRY(dpl_take_rational_roots(roots, rest, context));
    if (rest->length > 1) {
        DPL_OWNED(dpl_defining) defining = dpl_defining_new(rest);
        DPL_TRY(add_irrational(roots, defining, method, all, context));
    }
    for (size_t i = start; i < roots->count; i++)
        roots->items[i].multiplicity = multiplicity;
    return DIPOL_OK;
}

typedef struct {
    dipol_roots *roots;
    const bool *chosen; /* NULL for all */
    slong bits;
    dipol_context *context;
} sharpening;

static void sharpen_root(size_t index, int worker, void *data) {
    (void)worker;
    const sharpening *job = data;
    if (!job->chosen || job->chosen[index])
        dpl_algebraic_sharpen(job->roots->items[index].number, job->bits, job->context);
}

static dipol_status sharpen_roots(dipol_roots *roots, const bool *chosen, slong bits,
                                  dipol_context *context) {
    return dpl_parallel(roots->count, sharpen_root, &(sharpening){roots, chosen, bits, context},
                        context);
}

dipol_status dipol_roots_refine(dipol_roots *roots, unsigned digits, dipol_context *context) {
    DPL_TRY(dpl_check_digits(digits, context));
    return sharpen_roots(roots, NULL, dpl_digits_to_bits(digits), context);
}

static bool boxes_meet(const dipol_algebraic *a, const dipol_algebraic *b) {
    if (!a->defining)
        return b->defining && acb_contains_fmpq(b->box, a->value);
    return b->defining ? acb_overlaps(a->box, b->box) : acb_contains_fmpq(a->box, b->value);
}

static void real_middle(fmpq_t middle, const dipol_algebraic *number) {
    if (number->defining)
        arf_get_fmpq(middle, arb_midref(acb_realref(number->box)));
    else
        fmpq_set(middle, number->value);
}

static int compare_nonreal(const acb_t a, const acb_t b) {
    DPL_LOCAL(arb, widened);
    arb_set(widened, acb_realref(a));
    arb_add_error_2exp_si(widened,
                          DPL_MAX(dpl_box_log_modulus(a), dpl_box_log_modulus(b)) - ORDER_BITS);
    if (!arb_overlaps(widened, acb_realref(b)))
        return arf_cmp(arb_midref(acb_realref(a)), arb_midref(acb_realref(b)));
    DPL_LOCAL(acb, mirrored);
    acb_conj(mirrored, a);
    const arf_struct *left = arb_midref(acb_imagref(a)), *right = arb_midref(acb_imagref(b));
    if (acb_overlaps(mirrored, b))
        return arf_cmp(left, right);
    int order = arf_cmpabs(left, right);
    return order ? order : arf_cmp(arb_midref(acb_realref(a)), arb_midref(acb_realref(b)));
}

static int compare_roots(const void *left, const void *right, const void *data) {
    (void)data;
    const dipol_algebraic *a = ((const dpl_root *)left)->number;
    const dipol_algebraic *b = ((const dpl_root *)right)->number;
    bool a_real = dipol_algebraic_is_real(a), b_real = dipol_algebraic_is_real(b);
    if (!a_real || !b_real)
        return a_real != b_real ? b_real - a_real : compare_nonreal(a->box, b->box);
    DPL_LOCAL(fmpq, a_middle);
    DPL_LOCAL(fmpq, b_middle);
    real_middle(a_middle, a);
    real_middle(b_middle, b);
    return fmpq_cmp(a_middle, b_middle);
}

/* Marks the roots whose boxes meet another. Most pairs are already apart in floating point. */
static bool mark_crowded(bool *crowded, const dipol_roots *roots, dipol_context *context) {
    DPL_SCRATCH double *lower = DPL_NEW(double, 2 * roots->count);
    double *upper = lower + roots->count;
    DPL_LOCAL(acb, box);
    DPL_LOCAL(arf, end);
    bool any = false;
    for (size_t i = 0; i < roots->count && !dpl_should_stop(context); i++) {
        dpl_algebraic_enclose(box, roots->items[i].number, 2 * FIRST_BITS);
        arb_get_lbound_arf(end, acb_realref(box), 2 * FIRST_BITS);
        lower[i] = arf_get_d(end, ARF_RND_FLOOR);
        arb_get_ubound_arf(end, acb_realref(box), 2 * FIRST_BITS);
        upper[i] = arf_get_d(end, ARF_RND_CEIL);
        crowded[i] = false;
        for (size_t j = 0; j < i; j++)
            if (lower[i] <= upper[j] && lower[j] <= upper[i] &&
                boxes_meet(roots->items[i].number, roots->items[j].number))
                any = crowded[i] = crowded[j] = true;
    }
    return any;
}

dipol_status dpl_roots_arrange(dipol_roots *roots, dipol_context *context) {
    DPL_SCRATCH bool *chosen = DPL_NEW(bool, roots->count);
    for (size_t i = 0; i < roots->count; i++)
        chosen[i] = !dipol_algebraic_is_real(roots->items[i].number);
    DPL_TRY(sharpen_roots(roots, chosen, ORDER_BITS + FIRST_BITS, context));
    for (slong bits = FIRST_BITS; mark_crowded(chosen, roots, context); bits *= 2)
        DPL_TRY(sharpen_roots(roots, chosen, bits, context));
    dpl_sort(roots->items, roots->count, sizeof *roots->items, compare_roots, NULL);
    return dpl_poll(context);
}

static dipol_status find_roots(dipol_roots **out, const dipol_poly *poly, dipol_roots_method method,
                               bool all, dipol_context *context) {
    *out = NULL;
    DPL_LOCAL(fmpz_poly, dense);
    DPL_TRY(dpl_univariate_to_dense(dense, poly, context));
    if (!dense->length)
        return dpl_fail(context, DIPOL_ERROR_INFINITE,
                        "every number is a root of the polynomial 0");
    DPL_LOCAL(fmpz_poly_factor, parts);
    DPL_TRY(dpl_dense_squarefree(parts, dense, context));
    DPL_OWNED(dipol_roots) roots = DPL_NEW(dipol_roots, 1);
    for (slong k = 0; k < parts->num; k++)
        DPL_TRY(dpl_roots_add(roots, parts->p + k, (size_t)parts->exp[k], method, all, context));
    DPL_TRY(dpl_roots_arrange(roots, context));
    *out = DPL_TAKE(roots);
    return DIPOL_OK;
}

dipol_status dipol_roots_real(dipol_roots **roots, const dipol_poly *poly,
                              dipol_roots_method method, dipol_context *context) {
    return find_roots(roots, poly, method, false, context);
}

dipol_status dipol_roots_complex(dipol_roots **roots, const dipol_poly *poly,
                                 dipol_context *context) {
    return find_roots(roots, poly, DIPOL_ROOTS_AUTO, true, context);
}
