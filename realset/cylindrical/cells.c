/* The whole decomposition: project every polynomial, then lift every cell. */
#include "cylindrical/stack.h"
#include "listing.h"

typedef struct {
    size_t *positions;
    signed char *signs;
    /* The last coordinate is adjoined only when it is asked for. */
    dpl_real_point *sample;
    dpl_real_root *last;
} cell;

struct dipol_cells {
    dipol_ring *ring;
    size_t poly_count;
    cell *items;
    size_t count, capacity;
};

DPL_DEFINE_OWNED(dipol_cells)

typedef struct {
    dipol_cells *cells;
    bool open_only;
    dpl_projection projection;
    dpl_product *products;
    size_t *positions;
    signed char *signs;
    dipol_context *context;
} decomposition;

static void decomposition_clear(decomposition *job) {
    for (size_t i = 0; i < job->cells->poly_count; i++)
        dpl_product_clear(job->products + i);
    dpl_projection_clear(&job->projection);
    dpl_free(job->products);
    dpl_free(job->positions);
    dpl_free(job->signs);
}

/* New factors land in the projection itself, behind those of this variable. */
static dipol_status project(decomposition *job, size_t variable) {
    DPL_PROJECTED_SET(level);
    DPL_PROJECTED_SET(ignored);
    bool trailing = false;
    for (size_t i = 0; i < job->projection.factors.count; i++) {
        dpl_projected *factor = job->projection.factors.items[i];
        if (factor->variable != variable)
            continue;
        dpl_projected_set_add(&level, factor);
        trailing |= dpl_exponents_degree(factor->poly->exponents, factor->poly->ring->variables) >
                    factor->poly->exponents[variable];
    }
    for (size_t i = 0; i < level.count; i++) {
        DPL_TRY(dpl_project_one(&ignored, &job->projection, level.items[i],
                                trailing && !job->open_only, job->context));
        for (size_t j = 0; j < i; j++)
            DPL_TRY(dpl_project_pair(&ignored, &job->projection, level.items[i], level.items[j],
                                     job->context));
        ignored.count = 0;
    }
    return DIPOL_OK;
}

static void add_cell(decomposition *job, dpl_real_point *sample, dpl_real_root *last) {
    dipol_cells *cells = job->cells;
    DPL_RESERVE(cells->items, cells->capacity, cells->count + 1);
    cells->items[cells->count++] =
        (cell){dpl_duplicate(job->positions, sample->variables, sizeof *job->positions),
               dpl_duplicate(job->signs, cells->poly_count, 1), sample, last};
}

static dipol_status lift(decomposition *job, const dpl_real_point *base, size_t variable) {
    dipol_context *context = job->context;
    size_t poly_count = job->cells->poly_count;
    DPL_CLEANUP(dpl_stack_clear) dpl_stack stack = {.base = base, .variable = variable};
    DPL_TRY(dpl_stack_add_all(&stack, &job->projection.factors, context));
    DPL_SCRATCH int *base_signs = DPL_NEW(int, poly_count);
    for (size_t i = 0; i < poly_count; i++)
        if (job->products[i].variable == variable)
            base_signs[i] = dpl_stack_base_sign(&stack, job->products + i, context);
    for (size_t position = 0; position <= 2 * stack.count; position += 1 + job->open_only) {
        job->positions[variable] = position + 1;
        for (size_t i = 0; i < poly_count; i++)
            if (job->products[i].variable == variable)
                job->signs[i] =
                    (signed char)(base_signs[i] *
                                  dpl_stack_sign(&stack, job->products + i, position, context));
        const dpl_real_root *root = position % 2 ? stack.marks[position / 2]->root : NULL;
        if (!variable && root && root->poly && base->field) {
            add_cell(job, dpl_real_point_copy(base),
                     dpl_real_root_new(root->poly, root->lower, root->upper, context));
            continue;
        }
        DPL_OWNED(dpl_real_point) sample = NULL;
        DPL_TRY(dpl_stack_point(&sample, &stack, position, context));
        if (variable)
            DPL_TRY(lift(job, sample, variable - 1));
        else
            add_cell(job, DPL_TAKE(sample), NULL);
    }
    return dpl_poll(context);
}

static dipol_status decompose(dipol_cells *cells, const dipol_polys *polys, bool open_only,
                              dipol_context *context) {
    size_t variables = polys->ring->variables;
    DPL_CLEANUP(decomposition_clear)
    decomposition job = {.cells = cells,
                         .open_only = open_only,
                         .products = DPL_NEW(dpl_product, polys->count),
                         .positions = DPL_NEW(size_t, variables),
                         .signs = DPL_NEW(signed char, polys->count),
                         .context = context};
    dpl_phase(context, "projection");
    for (size_t i = 0; i < polys->count; i++) {
        DPL_TRY(
            dpl_product_init(job.products + i, &job.projection, polys->items[i], false, context));
        job.signs[i] = (signed char)job.products[i].sign;
    }
    for (size_t v = 0; v + 1 < variables; v++)
        DPL_TRY(project(&job, v));
    DPL_OWNED(dpl_real_point) origin = dpl_real_point_new(variables);
    if (variables)
        return lift(&job, origin, variables - 1);
    add_cell(&job, DPL_TAKE(origin), NULL);
    return DIPOL_OK;
}

dipol_status dipol_cells_new(dipol_cells **out, const dipol_polys *polys, bool open_only,
                             dipol_context *context) {
    *out = NULL;
    DPL_OWNED(dipol_ring) ring = NULL;
    DPL_OWNED(dipol_polys) own = NULL;
    DPL_TRY(dpl_real_ring(&ring, polys->ring, context));
    DPL_TRY(dipol_polys_convert(&own, polys, ring, context));
    for (size_t i = 0; i < own->count; i++)
        DPL_TRY(dpl_check_real_degree(own->items[i], context));
    DPL_OWNED(dipol_cells) cells = DPL_NEW(dipol_cells, 1);
    cells->ring = dpl_ring_retain(polys->ring);
    cells->poly_count = polys->count;
    DPL_TRY(decompose(cells, own, open_only, context));
    *out = DPL_TAKE(cells);
    return DIPOL_OK;
}

void dipol_cells_free(dipol_cells *cells) {
    if (!cells)
        return;
    for (size_t i = 0; i < cells->count; i++) {
        dpl_free(cells->items[i].positions);
        dpl_free(cells->items[i].signs);
        dpl_real_point_free(cells->items[i].sample);
        dpl_real_root_free(cells->items[i].last);
    }
    dpl_free(cells->items);
    dipol_ring_free(cells->ring);
    dpl_free(cells);
}

size_t dipol_cells_count(const dipol_cells *cells) {
    return cells->count;
}

size_t dipol_cells_position(const dipol_cells *cells, size_t index, size_t variable) {
    bool exists = index < cells->count && variable < cells->ring->variables;
    return exists ? cells->items[index].positions[variable] : 0;
}

size_t dipol_cells_dimension(const dipol_cells *cells, size_t index) {
    size_t dimension = 0;
    for (size_t v = 0; v < cells->ring->variables; v++)
        dimension += dipol_cells_position(cells, index, v) % 2;
    return dimension;
}

int dipol_cells_sign(const dipol_cells *cells, size_t index, size_t poly) {
    return index < cells->count && poly < cells->poly_count ? cells->items[index].signs[poly] : 0;
}

bool dipol_cells_rational(mpq_t value, const dipol_cells *cells, size_t index, size_t variable) {
    DPL_LOCAL(fmpq, exact);
    if (dipol_cells_position(cells, index, variable) % 2 == 0 ||
        !dpl_real_point_rational(exact, cells->items[index].sample, variable))
        return false;
    fmpq_get_mpq(value, exact);
    return true;
}

dipol_status dipol_cells_sample(dipol_solutions **point, dipol_cells *cells, size_t index,
                                const dipol_real_options *options, dipol_context *context) {
    *point = NULL;
    if (index >= cells->count)
        return dpl_fail(context, DIPOL_ERROR_INPUT, "there is no cell %zu among %zu", index,
                        cells->count);
    const cell *chosen = cells->items + index;
    DPL_POINTS(one);
    dpl_real_points_push(&one, dpl_real_point_copy(chosen->sample));
    if (chosen->last)
        DPL_TRY(dpl_real_point_adjoin(one.items[0], 0, chosen->last, context));
    return dpl_list_real_points(point, &one, cells->ring, DIPOL_PROVED, options, context);
}
