/* What a host program relies on. The sanitizers show that nothing leaks. */
#include "families.h"
#include "ideal.h"

#include <pthread.h>

typedef struct {
    const dipol_polys *system;
    pthread_mutex_t *start; /* held until all threads exist */
    size_t distinct, real;
} solver;

/* CUnit is not safe in threads, so the findings are checked afterwards. */
static void *solve_repeatedly(void *data) {
    solver *self = data;
    DPL_OWNED(dipol_context) context = dipol_context_new();
    dipol_context_set_threads(context, 2);
    pthread_mutex_lock(self->start);
    pthread_mutex_unlock(self->start);
    for (int round = 0; round < 3; round++) {
        dipol_solutions *solutions = NULL;
        if (dipol_solve(&solutions, self->system, NULL, context) == DIPOL_OK) {
            self->distinct += dipol_solutions_distinct(solutions);
            self->real += dipol_solutions_real_count(solutions);
        }
        dipol_solutions_free(solutions);
    }
    return NULL;
}

TEST(threads_with_their_own_contexts_solve_at_once) {
    DPL_OWNED(dipol_polys) katsura = katsura_system("0", 5);
    DPL_OWNED(dipol_polys) cyclic = cyclic_system("0", 5);
    pthread_mutex_t start = PTHREAD_MUTEX_INITIALIZER;
    solver solvers[] = {{katsura, &start, 0, 0}, {cyclic, &start, 0, 0}, {cyclic, &start, 0, 0}};
    pthread_t threads[DPL_LENGTH(solvers)];
    pthread_mutex_lock(&start);
    for (size_t i = 0; i < DPL_LENGTH(solvers); i++)
        REQUIRE(pthread_create(&threads[i], NULL, solve_repeatedly, &solvers[i]) == 0);
    pthread_mutex_unlock(&start);
    for (size_t i = 0; i < DPL_LENGTH(solvers); i++) {
        pthread_join(threads[i], NULL);
        CU_ASSERT(solvers[i].distinct == (i ? 3 * 70 : 3 * 32));
        CU_ASSERT(solvers[i].real == (i ? 3 * 10 : 3 * 16));
    }
}

typedef dipol_status job(dipol_context *context);

static dipol_status solve_in_full(dipol_context *context) {
    DPL_OWNED(dipol_polys) system = katsura_system("0", 3);
    dipol_solve_options *options = dipol_solve_options_new();
    dipol_solve_options_set_complex(options, true);
    dipol_solve_options_set_exact(options, true);
    dipol_solve_options_set_certify(options, true);
    dipol_solutions *solutions = NULL;
    dipol_status status = dipol_solve(&solutions, system, options, context);
    CU_ASSERT((status == DIPOL_OK) == (solutions != NULL));
    dipol_solutions_free(solutions);
    dipol_solve_options_free(options);
    return status;
}

static dipol_status decompose(dipol_context *context) {
    DPL_OWNED(dipol_polys) system = cyclic_system("0", 4);
    dipol_components *components = NULL;
    dipol_status status = dipol_ideal_primes(&components, system, NULL, NULL, context);
    CU_ASSERT((status == DIPOL_OK) == (components != NULL));
    dipol_components_free(components);
    return status;
}

static dipol_status reduce_by_sets(dipol_context *context) {
    DPL_OWNED(dipol_polys) system = cyclic_system("0", 4);
    dipol_subsystems *subsystems = NULL;
    dipol_status status = dipol_asys_setgb(&subsystems, system, NULL, context);
    CU_ASSERT((status == DIPOL_OK) == (subsystems != NULL));
    dipol_subsystems_free(subsystems);
    return status;
}

static dipol_status solve_with_parameters(dipol_context *context) {
    DPL_OWNED(dipol_ring) ring = make_ring("0 a b", "x y", DIPOL_GREVLEX);
    DPL_OWNED(dipol_polys) system = make_polys(ring, "x^2 + a*y^2 - 1, (x*y - b)*(x - y)");
    dipol_generic *solutions = NULL;
    dipol_status status = dipol_generic_solve(&solutions, system, NULL, NULL, context);
    CU_ASSERT((status == DIPOL_OK) == (solutions != NULL));
    dipol_generic_free(solutions);
    return status;
}

typedef struct {
    dipol_context *context;
    size_t remaining;
} countdown;

static void count_down(DPL_UNUSED const char *phase, DPL_UNUSED uint64_t done,
                       DPL_UNUSED uint64_t total, void *data) {
    countdown *self = data;
    if (self->remaining-- == 0)
        dipol_context_cancel(self->context);
}

TEST(work_can_be_cancelled_at_any_report_and_started_again) {
    job *const jobs[] = {solve_in_full, decompose, reduce_by_sets, solve_with_parameters};
    for (size_t j = 0; j < DPL_LENGTH(jobs); j++) {
        size_t reports = 0;
        for (dipol_status status = DIPOL_ERROR_CANCELLED; status != DIPOL_OK;
             reports += 1 + reports / 16) {
            countdown plan = {context, reports};
            dipol_context_reset(context);
            dipol_context_set_progress(context, count_down, &plan);
            status = jobs[j](context);
            REQUIRE(status == DIPOL_OK || status == DIPOL_ERROR_CANCELLED);
        }
        CU_ASSERT(reports > 1);
    }
}

TEST(limits_come_back_as_statuses) {
    dipol_context_set_timeout(context, 1e-9);
    CU_ASSERT(solve_in_full(context) == DIPOL_ERROR_TIMEOUT);
    dipol_context_set_timeout(context, 0);
    dipol_context_reset(context);
    dipol_context_set_memory_limit(context, 1);
    CU_ASSERT(decompose(context) == DIPOL_ERROR_MEMORY);
    dipol_context_set_memory_limit(context, 0);
    dipol_context_reset(context);
    CU_ASSERT(decompose(context) == DIPOL_OK);
}
