/* Jensen's tropical homotopy with regeneration. The points of each support get random heights. A
 * mixed cell is a pair of points from each, such that one linear form w makes <w, point> + height
 * least at both of every pair, and the determinants of all cells add up to the mixed volume.
 *
 * At first every support is a simplex, and there is one cell. Stage i stretches simplex i until it
 * holds support i, and raises its corners from far below that support to far above, while each cell
 * is followed through its changes. */
#include "mixed_volume.h"
#include "total_degree.h"

__extension__ typedef __int128 wide;

/* With these no product overflows. */
enum { MOST_VARIABLES = 256, HIGHEST_DEGREE = 256, LARGEST_MINOR = 1 << 26, HEIGHT_BITS = 32 };
enum { ATTEMPTS = 4, POLL_INTERVAL = 256, OPERATIONS_PER_PRODUCT = 24 };

typedef struct {
    uint32_t variable;
    int32_t exponent;
} power;

typedef struct {
    const power *powers, *end;
    int64_t height;
} point;

/* The first n + 1 points are the corners of the simplex. */
typedef struct {
    point *points;
    power *powers;
    size_t count;
    int64_t degree; /* by which the simplex is stretched */
} support;

/* A cell is an array of int64_t: these fields, then the pairs, then the columns of the adjugate of
 * the matrix whose row i is the second point of pair i minus the first. */
enum { STAGE, DETERMINANT, PAIRS };

typedef struct {
    size_t n, cell_length;
    support *supports;
    int64_t *stack; /* of the cells still to follow */
    size_t depth, capacity;
    wide *form; /* w times the determinant */
    double effort;
    size_t volume;
    bool tied, too_large;
} homotopy;

static void clear_homotopy(homotopy *h) {
    for (size_t i = 0; i < h->n; i++) {
        dpl_free(h->supports[i].points);
        dpl_free(h->supports[i].powers);
    }
    dpl_free(h->supports);
    dpl_free(h->stack);
    dpl_free(h->form);
}

static int64_t random_height(dpl_random *random) {
    return (int64_t)(dpl_random_next(random) >> (64 - HEIGHT_BITS));
}

static void add_point(support *s, const uint32_t *exponents, size_t n, int64_t height) {
    power *first = s->powers + (s->count ? s->points[s->count - 1].end - s->powers : 0),
          *end = first;
    for (uint32_t v = 0; v < n; v++)
        if (exponents[v])
            *end++ = (power){v, (int32_t)exponents[v]};
    s->points[s->count++] = (point){first, end, height};
}

/* The corners 0 and i + 1 of simplex i lie lowest and level, so that they form the first cell. */
static void fill_support(support *s, const dipol_poly *poly, size_t i, dpl_random *random) {
    size_t n = poly->ring->variables, powers = n;
    for (size_t k = 0; k < poly->length * n; k++)
        powers += poly->exponents[k] != 0;
    *s = (support){DPL_NEW(point, n + 2 + poly->length), DPL_NEW(power, powers), 0,
                   DPL_MAX(dipol_poly_degree(poly), 1)};
    DPL_SCRATCH uint32_t *corner = DPL_NEW(uint32_t, n + 1);
    for (size_t c = 0; c <= n; c++) {
        corner[c] = 1;
        add_point(s, corner + 1, n, c == 0 || c == i + 1 ? 0 : 1 + random_height(random));
        corner[c] = 0;
    }
    add_point(s, corner + 1, n, random_height(random));
    for (size_t k = 0; k < poly->length; k++)
        if (dpl_exponents_degree(dpl_poly_monomial(poly, k), n))
            add_point(s, dpl_poly_monomial(poly, k), n, random_height(random));
}

static int64_t *pair_of(int64_t *cell, size_t i) {
    return cell + PAIRS + 2 * i;
}

static int64_t *column_of(const homotopy *h, int64_t *cell, size_t i) {
    return cell + PAIRS + (2 + i) * h->n;
}

static int64_t *push_cell(homotopy *h, const int64_t *cell) {
    DPL_RESERVE(h->stack, h->capacity, (h->depth + 1) * h->cell_length);
    return memcpy(h->stack + h->depth++ * h->cell_length, cell, h->cell_length * sizeof *cell);
}

/* Point k of support i as a cell sees it. */
typedef struct {
    const point *point;
    int64_t stretch;
    bool rises;
} placed;

static placed place(const homotopy *h, const int64_t *cell, size_t i, int64_t k) {
    bool rises = (int64_t)i == cell[STAGE] && k <= (int64_t)h->n;
    return (placed){&h->supports[i].points[k], rises ? h->supports[i].degree : 1, rises};
}

static int64_t dot(placed p, const int64_t *vector) {
    int64_t sum = 0;
    for (const power *q = p.point->powers; q < p.point->end; q++)
        sum += q->exponent * vector[q->variable];
    return sum * p.stretch;
}

/* <w, point> + height before any rise, times the determinant. */
static wide level(placed p, const wide *form, int64_t determinant) {
    wide sum = (wide)p.point->height * determinant;
    for (const power *q = p.point->powers; q < p.point->end; q++)
        sum += q->exponent * form[q->variable];
    return sum * p.stretch;
}

/* Makes pair i what is given, and updates the adjugate without fractions. The determinant stays
 * positive. */
static void set_pair(homotopy *h, int64_t *cell, size_t i, int64_t first, int64_t second) {
    placed a = place(h, cell, i, first), b = place(h, cell, i, second);
    int64_t *pivot = column_of(h, cell, i), determinant = dot(b, pivot) - dot(a, pivot);
    if (determinant < 0) {
        set_pair(h, cell, i, second, first);
        return;
    }
    h->too_large |= determinant > LARGEST_MINOR;
    for (size_t j = 0; j < h->n && !h->too_large; j++) {
        int64_t *column = column_of(h, cell, j), product = dot(b, column) - dot(a, column);
        for (size_t v = 0; v < h->n && j != i; v++) {
            column[v] = (determinant * column[v] - product * pivot[v]) / cell[DETERMINANT];
            h->too_large |= llabs(column[v]) > LARGEST_MINOR;
        }
    }
    cell[DETERMINANT] = determinant;
    pair_of(cell, i)[0] = first;
    pair_of(cell, i)[1] = second;
}

static void solve_for_form(homotopy *h, int64_t *cell) {
    memset(h->form, 0, h->n * sizeof(wide));
    for (size_t i = 0; i < h->n; i++) {
        placed a = place(h, cell, i, pair_of(cell, i)[0]),
               b = place(h, cell, i, pair_of(cell, i)[1]);
        int64_t drop = a.point->height * a.stretch - b.point->height * b.stretch;
        for (size_t v = 0; v < h->n; v++)
            h->form[v] += (wide)drop * column_of(h, cell, i)[v];
    }
}

/* The point that next sinks to the level of its pair, when the corners have risen by gap / speed.
 */
typedef struct {
    size_t support;
    int64_t point, speed;
    wide gap;
    bool tied;
} arrival;

static arrival next_arrival(homotopy *h, int64_t *cell) {
    size_t stage = (size_t)cell[STAGE];
    int64_t determinant = cell[DETERMINANT], corners = (int64_t)h->n + 1;
    const int64_t *direction = column_of(h, cell, stage), *moving = pair_of(cell, stage);
    int64_t sense = (moving[0] < corners) - (moving[1] < corners);
    solve_for_form(h, cell);
    arrival next = {0};
    for (size_t i = sense ? 0 : stage; i < (sense ? h->n : stage + 1); i++) {
        placed base = place(h, cell, i, pair_of(cell, i)[0]);
        int64_t base_rate = sense * dot(base, direction) + base.rises * determinant;
        wide base_level = level(base, h->form, determinant);
        int64_t end = i > stage ? corners : (int64_t)h->supports[i].count;
        for (int64_t k = i < stage ? corners : 0; k < end; k++) {
            placed p = place(h, cell, i, k);
            int64_t speed = base_rate - sense * dot(p, direction) - p.rises * determinant;
            h->effort -= OPERATIONS_PER_PRODUCT * (double)(2 + p.point->end - p.point->powers);
            if (speed < 0 || k == pair_of(cell, i)[0] || k == pair_of(cell, i)[1])
                continue;
            wide gap = level(p, h->form, determinant) - base_level;
            if (!speed)
                h->tied |= !gap;
            else if (!next.speed || gap * next.speed < next.gap * speed)
                next = (arrival){i, k, speed, gap, false};
            else if (gap * next.speed == next.gap * speed)
                next.tied = true;
        }
    }
    return next;
}

/* Seen along the other pairs' edges, the pair is a segment from 0 to the determinant. A point
 * inside splits the cell. One outside merges it with a neighbour, and only one of the two goes on.
 */
static void admit(homotopy *h, int64_t *cell, size_t i, int64_t k) {
    int64_t first = pair_of(cell, i)[0], second = pair_of(cell, i)[1], length = cell[DETERMINANT];
    const int64_t *across = column_of(h, cell, i);
    int64_t position = dot(place(h, cell, i, k), across) - dot(place(h, cell, i, first), across);
    if (position > 0 && (position <= length || k < first))
        set_pair(h, push_cell(h, cell), i, first, k);
    if (position < length && (position >= 0 || k < second))
        set_pair(h, push_cell(h, cell), i, k, second);
}

/* A cell with no corner left stays as it is for the rest of the stage. */
static void follow_cell(homotopy *h, int64_t *cell) {
    size_t stage = (size_t)cell[STAGE];
    h->effort -= OPERATIONS_PER_PRODUCT * 4.0 * (double)(h->n * h->n);
    if (DPL_MIN(pair_of(cell, stage)[0], pair_of(cell, stage)[1]) <= (int64_t)h->n) {
        arrival next = next_arrival(h, cell);
        h->tied |= next.tied;
        if (next.speed)
            admit(h, cell, next.support, next.point);
    } else if (++stage == h->n) {
        h->volume += (size_t)cell[DETERMINANT];
    } else {
        cell[STAGE]++;
        set_pair(h, push_cell(h, cell), stage, pair_of(cell, stage)[0], pair_of(cell, stage)[1]);
    }
}

static dipol_status follow_cells(homotopy *h, dipol_context *context) {
    DPL_SCRATCH int64_t *cell = DPL_NEW(int64_t, h->cell_length);
    cell[DETERMINANT] = 1;
    for (size_t i = 0; i < h->n; i++) {
        pair_of(cell, i)[1] = (int64_t)i + 1;
        column_of(h, cell, i)[i] = 1;
    }
    set_pair(h, push_cell(h, cell), 0, 0, 1);
    for (size_t step = 0; h->depth && h->effort > 0 && !h->tied && !h->too_large; step++) {
        if (step % POLL_INTERVAL == 0)
            DPL_TRY(dpl_poll(context));
        memcpy(cell, h->stack + --h->depth * h->cell_length, h->cell_length * sizeof *cell);
        follow_cell(h, cell);
    }
    return DIPOL_OK;
}

dipol_status dpl_mixed_volume(size_t *volume, const dipol_polys *system, double effort,
                              dipol_context *context) {
    *volume = SIZE_MAX;
    size_t n = system->count;
    if (!n || n != system->ring->variables || n > MOST_VARIABLES)
        return DIPOL_OK;
    if (dpl_total_degree_is_generic(system, effort)) {
        *volume = dpl_total_degree(system);
        return DIPOL_OK;
    }
    for (size_t i = 0; i < n; i++)
        if (dipol_poly_degree(system->items[i]) > HIGHEST_DEGREE)
            return DIPOL_OK;
    dpl_random random = {dpl_polys_hash(context->seed, system)};
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
        DPL_CLEANUP(clear_homotopy)
        homotopy h = {.n = n, .cell_length = PAIRS + (2 + n) * n, .effort = effort};
        h.supports = DPL_NEW(support, n);
        h.form = DPL_NEW(wide, n);
        for (size_t i = 0; i < n; i++)
            fill_support(&h.supports[i], system->items[i], i, &random);
        DPL_TRY(follow_cells(&h, context));
        if (!h.tied) {
            *volume = h.depth || h.too_large ? SIZE_MAX : h.volume;
            break;
        }
        effort = h.effort;
    }
    return DIPOL_OK;
}
