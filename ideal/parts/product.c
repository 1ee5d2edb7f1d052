#include "parts/product.h"

#include "solve/decimals.h"

dpl_point_product *dpl_point_product_new(size_t variables) {
    dpl_point_product *product = DPL_NEW(dpl_point_product, 1);
    product->factors = DPL_NEW(dipol_solutions *, variables);
    product->owners = DPL_NEW(size_t, variables);
    product->places = DPL_NEW(size_t, variables);
    return product;
}

void dpl_point_product_free(dpl_point_product *product) {
    if (!product)
        return;
    for (size_t i = 0; i < product->count; i++)
        dipol_solutions_free(product->factors[i]);
    dpl_free(product->factors);
    dpl_free(product->owners);
    dpl_free(product->places);
    dpl_free(product);
}

void dpl_point_product_add(dpl_point_product *product, dipol_solutions *factor,
                           const dipol_ring *ring) {
    for (size_t place = 0, v = 0; place < factor->ring->variables; place++) {
        dipol_ring_find_variable(&v, ring, factor->ring->names[place]);
        product->owners[v] = product->count;
        product->places[v] = place;
    }
    product->factors[product->count++] = factor;
}

dpl_point *dpl_point_product_source(const dpl_point *point, size_t variable) {
    const dpl_point_product *product = point->origin->product;
    size_t digits = point->zero, owner = product->owners[variable];
    for (size_t i = 0; i < owner; i++)
        digits /= product->factors[i]->count;
    return &product->factors[owner]->points[digits % product->factors[owner]->count];
}

static void push_combination(dipol_solutions *solutions, dpl_origin *origin, size_t index,
                             slong digits) {
    dpl_point *point = dpl_solutions_push(solutions, 1, digits);
    point->origin = dpl_origin_retain(origin);
    point->zero = index;
    point->bits = dpl_rounding_bits(digits);
    for (size_t v = 0; v < solutions->ring->variables; v++) {
        const dpl_point *source = dpl_point_product_source(point, v);
        size_t place = origin->product->places[v];
        dpl_coordinate_copy(point, v, source, place);
        point->real &= source->real;
        point->bits = DPL_MIN(point->bits, source->bits);
        if (!place)
            point->multiplicity *= source->multiplicity;
    }
}

dipol_status dpl_list_product(dipol_solutions *solutions, dpl_point_product *product, slong digits,
                              dipol_context *context) {
    DPL_OWNED(dpl_origin) origin = dpl_origin_new(NULL, false);
    origin->product = product;
    size_t count = solutions->degree = solutions->distinct = 1;
    solutions->certainty = DIPOL_PROVED;
    for (size_t i = 0; i < product->count; i++) {
        const dipol_solutions *factor = product->factors[i];
        if (__builtin_mul_overflow(solutions->degree, factor->degree, &solutions->degree) ||
            solutions->degree > INT64_MAX)
            return dpl_fail(context, DIPOL_ERROR_LIMIT, "the solutions are too many to count");
        solutions->distinct *= factor->distinct;
        solutions->certainty = DPL_MIN(solutions->certainty, factor->certainty);
        count *= factor->count;
    }
    if ((double)count * (double)solutions->ring->variables > 1 << 24)
        return dpl_fail(context, DIPOL_ERROR_LIMIT, "%zu solutions are too many to list", count);
    for (size_t index = 0; index < count; index++) {
        DPL_TRY(dpl_poll(context));
        push_combination(solutions, origin, index, digits);
    }
    return DIPOL_OK;
}

/* Other threads read the factor's point, so more accuracy goes to a copy of it. */
static bool enclose_from(dpl_point *point, size_t first, dipol_context *context) {
    const dpl_point_product *product = point->origin->product;
    const dpl_point *source = dpl_point_product_source(point, first);
    dpl_point copy;
    dpl_point_init_cut(&copy, source->ring, source, NULL);
    bool done = dpl_point_sharpen(&copy, point->bits, context);
    for (size_t v = first; done && v < point->ring->variables; v++) {
        dpl_coordinate *coordinate = &point->coordinates[v];
        if (product->owners[v] != product->owners[first] || coordinate->rational)
            continue;
        bool real = acb_is_real(coordinate->box);
        acb_set(coordinate->box, copy.coordinates[product->places[v]].box);
        if (real)
            arb_zero(acb_imagref(coordinate->box));
    }
    dpl_point_clear(&copy);
    return done;
}

bool dpl_enclose_product(dpl_point *point, dipol_context *context) {
    const dpl_point_product *product = point->origin->product;
    DPL_SCRATCH bool *enclosed = DPL_NEW(bool, product->count);
    for (size_t v = 0; v < point->ring->variables; v++) {
        if (point->coordinates[v].rational || enclosed[product->owners[v]])
            continue;
        if (!enclose_from(point, v, context))
            return false;
        enclosed[product->owners[v]] = true;
    }
    return true;
}
