/* Fixtures for the tests of dipol_solve. */
#ifndef TESTS_SOLVING_H
#define TESTS_SOLVING_H

#include "harness.h"
#include "solve/solutions.h"

DPL_DEFINE_OWNED(dipol_solve_options)

/* The solutions in a grevlex ring. `options` may be NULL. */
dipol_solutions *solve_text(const char *domain, const char *variables, const char *equations,
                            const dipol_solve_options *options, dipol_context *context);

/* Compares the listed points with text such as "(1/2, -1.41) 2*(0, 0.5+0.87i)": a multiplicity
 * above 1, then each coordinate as its closed form, its fraction or its decimal. */
#define ASSERT_POINTS(solutions, expected)                                                         \
    assert_points((solutions), (expected), __FILE__, __LINE__)
void assert_points(const dipol_solutions *solutions, const char *expected, const char *file,
                   unsigned line);

#endif
