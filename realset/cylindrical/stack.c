#include "cylindrical/stack.h"

void dpl_stack_clear(dpl_stack *stack) {
    for (size_t i = 0; i < stack->count; i++) {
        dpl_real_root_free(stack->marks[i]->root);
        dpl_free(stack->marks[i]);
    }
    for (size_t i = 0; i < stack->strand_count; i++) {
        dpl_real_poly_free(stack->strands[i]->rest);
        dpl_free(stack->strands[i]->marks);
        dpl_free(stack->strands[i]->signs);
        dpl_free(stack->strands[i]);
    }
    dpl_free(stack->marks);
    dpl_free(stack->strands);
}

static dpl_mark *insert(dpl_stack *stack, size_t index, dpl_real_root *root) {
    DPL_RESERVE(stack->marks, stack->capacity, stack->count + 1);
    for (size_t i = stack->count++; i > index; i--) {
        stack->marks[i] = stack->marks[i - 1];
        stack->marks[i]->position += 2;
    }
    stack->marks[index] = dpl_duplicate(&(dpl_mark){root, 2 * index + 1}, 1, sizeof(dpl_mark));
    return stack->marks[index];
}

/* Takes the root if it is new. */
static dipol_status find_mark(dpl_mark **mark, dpl_stack *stack, dpl_real_root **root,
                              dipol_context *context) {
    size_t low = 0, high = stack->count;
    while (low < high) {
        size_t middle = (low + high) / 2;
        int order;
        DPL_TRY(dpl_real_root_compare(&order, *root, stack->marks[middle]->root, context));
        *mark = stack->marks[middle];
        if (!order)
            return DIPOL_OK;
        if (order < 0)
            high = middle;
        else
            low = middle + 1;
    }
    *mark = insert(stack, low, DPL_TAKE(*root));
    return DIPOL_OK;
}

static dipol_status evaluate_annulled(dpl_strand *strand, const dpl_stack *stack,
                                      dipol_context *context) {
    DPL_OWNED(dipol_poly) poly = dipol_poly_copy(strand->factor->poly);
    for (size_t v = stack->base->variables - 1; v > stack->variable; v--)
        while (dpl_real_point_annuls(stack->base, poly, v, context)) {
            DPL_TRY(dpl_poll(context));
            DPL_TRY(dipol_poly_derivative(poly, poly, v, context));
        }
    dpl_real_poly_free(strand->rest);
    strand->rest = dpl_real_point_restrict(stack->base, poly, stack->variable, context);
    return dpl_poll(context);
}

static int compare_marks(const void *a, const void *b, DPL_UNUSED const void *data) {
    return (*(dpl_mark *const *)a)->position < (*(dpl_mark *const *)b)->position ? -1 : 1;
}

dipol_status dpl_stack_add(dpl_stack *stack, dpl_projected *factor, dipol_context *context) {
    if (dpl_stack_strand(stack, factor))
        return DIPOL_OK;
    dpl_strand *strand = DPL_NEW(dpl_strand, 1);
    DPL_RESERVE(stack->strands, stack->strand_capacity, stack->strand_count + 1);
    stack->strands[stack->strand_count++] = strand;
    strand->factor = factor;
    strand->rest = dpl_real_point_restrict(stack->base, factor->poly, stack->variable, context);
    DPL_TRY(dpl_poll(context));
    strand->annulled = !strand->rest->length;
    strand->degenerate = strand->rest->length <= (slong)factor->poly->exponents[stack->variable];
    if (strand->annulled)
        DPL_TRY(evaluate_annulled(strand, stack, context));

    DPL_CLEANUP(dpl_real_roots_clear) dpl_real_roots roots = {0};
    DPL_TRY(dpl_real_roots_add(&roots, strand->rest, context));
    strand->marks = DPL_NEW(dpl_mark *, roots.count);
    strand->signs = DPL_NEW(int, roots.count + 1);
    for (; strand->count < roots.count; strand->count++)
        DPL_TRY(
            find_mark(strand->marks + strand->count, stack, roots.items + strand->count, context));
    dpl_sort(strand->marks, strand->count, sizeof *strand->marks, compare_marks, NULL);
    return dpl_poll(context);
}

dipol_status dpl_stack_add_all(dpl_stack *stack, const dpl_projected_set *factors,
                               dipol_context *context) {
    for (size_t i = 0; i < factors->count; i++)
        if (factors->items[i]->variable == stack->variable)
            DPL_TRY(dpl_stack_add(stack, factors->items[i], context));
    return DIPOL_OK;
}

dpl_strand *dpl_stack_strand(const dpl_stack *stack, const dpl_projected *factor) {
    for (size_t i = 0; i < stack->strand_count; i++)
        if (stack->strands[i]->factor == factor)
            return stack->strands[i];
    return NULL;
}

size_t dpl_strand_roots_below(const dpl_strand *strand, size_t position) {
    size_t count = 0;
    while (count < strand->count && strand->marks[count]->position < position)
        count++;
    return count;
}

bool dpl_strand_has_root(const dpl_strand *strand, size_t position) {
    return dpl_strand_roots_below(strand, position + 1) > dpl_strand_roots_below(strand, position);
}

static int strand_sign(dpl_strand *strand, size_t position, dipol_context *context) {
    if (strand->annulled || dpl_strand_has_root(strand, position))
        return 0;
    size_t gap = dpl_strand_roots_below(strand, position);
    if (!strand->signs[gap]) {
        DPL_LOCAL(fmpq, place);
        dpl_real_root_between(place, gap ? strand->marks[gap - 1]->root : NULL,
                              gap < strand->count ? strand->marks[gap]->root : NULL, context);
        strand->signs[gap] = dpl_real_poly_sign_at(strand->rest, place, context);
    }
    return strand->signs[gap];
}

int dpl_stack_base_sign(const dpl_stack *stack, const dpl_product *product,
                        dipol_context *context) {
    int sign = product->sign;
    for (size_t i = 0; i < product->factors.count && sign; i++)
        if (product->factors.items[i]->variable != stack->variable) {
            int own = dpl_real_point_sign(stack->base, product->factors.items[i]->poly, context);
            sign *= product->squared[i] ? own * own : own;
        }
    return sign;
}

int dpl_stack_sign(const dpl_stack *stack, const dpl_product *product, size_t position,
                   dipol_context *context) {
    int sign = 1;
    for (size_t i = 0; i < product->factors.count && sign; i++) {
        dpl_strand *strand = dpl_stack_strand(stack, product->factors.items[i]);
        int own = strand ? strand_sign(strand, position, context) : 1;
        sign *= product->squared[i] ? own * own : own;
    }
    return sign;
}

void dpl_stack_fraction(fmpq_t value, const dpl_stack *stack, size_t position,
                        dipol_context *context) {
    size_t gap = position / 2;
    dpl_real_root_between(value, gap ? stack->marks[gap - 1]->root : NULL,
                          gap < stack->count ? stack->marks[gap]->root : NULL, context);
}

dpl_mark *dpl_stack_mark(dpl_stack *stack, size_t position, dipol_context *context) {
    if (position % 2)
        return stack->marks[position / 2];
    DPL_LOCAL(fmpq, value);
    dpl_stack_fraction(value, stack, position, context);
    return insert(stack, position / 2, dpl_real_root_new_rational(value));
}

dipol_status dpl_stack_point(dpl_real_point **out, const dpl_stack *stack, size_t position,
                             dipol_context *context) {
    DPL_OWNED(dpl_real_point) point = dpl_real_point_copy(stack->base);
    DPL_LOCAL(fmpq, value);
    dpl_count(context, "cells", 1);
    dpl_spend(context, 5);
    if (position % 2) {
        DPL_TRY(dpl_real_point_adjoin(point, stack->variable, stack->marks[position / 2]->root,
                                      context));
    } else {
        dpl_stack_fraction(value, stack, position, context);
        dpl_real_point_set_rational(point, stack->variable, value);
    }
    DPL_TRY(dpl_poll(context));
    *out = DPL_TAKE(point);
    return DIPOL_OK;
}
