/* Tests register themselves with CUnit, one suite to a file:
 *
 *     TEST(addition_commutes) { ... CU_ASSERT(...); }
 *
 * Each gets a fresh `context`. `build/tests WORD...` runs those whose file or name has a word. */
#ifndef TESTS_HARNESS_H
#define TESTS_HARNESS_H

#include "poly.h"

#include <CUnit/CUnit.h>

typedef void test_body(dipol_context *context);

void register_test(const char *file, const char *name, CU_TestFunc run);
void run_with_context(test_body *body);

#define TEST(name)                                                                                 \
    static test_body name;                                                                         \
    static void run_##name(void) {                                                                 \
        run_with_context(name);                                                                    \
    }                                                                                              \
    __attribute__((constructor)) static void register_##name(void) {                               \
        register_test(__FILE__, #name, run_##name);                                                \
    }                                                                                              \
    static void name(__attribute__((unused)) dipol_context *context)

/* Ends the test, with the context's message, unless the call succeeds. */
#define REQUIRE_OK(call) require_ok((call), context, __FILE__, __LINE__)
void require_ok(dipol_status status, const dipol_context *context, const char *file, unsigned line);

/* Ends the test unless the condition holds. */
#define REQUIRE(condition)                                                                         \
    ((condition) ? (void)CU_assertImplementation(CU_TRUE, __LINE__, "", __FILE__, "", CU_FALSE)    \
                 : abandon_test(#condition, __FILE__, __LINE__))
_Noreturn void abandon_test(const char *why, const char *file, unsigned line);

/* Compares the text of a polynomial. */
#define ASSERT_POLY(poly, expected) assert_poly((poly), (expected), __FILE__, __LINE__)
void assert_poly(const dipol_poly *poly, const char *expected, const char *file, unsigned line);

/* `domain` is "Z", or a characteristic with any parameters: "0", "7", "0 a b". A last word
 * such as "g:1:0:-2" adds a root of g^2 - 2. `variables` is "x y z". */
dipol_domain *make_domain(const char *domain);
dipol_ring *make_ring(const char *domain, const char *variables, dipol_order order);
/* Polynomials separated by commas. */
dipol_poly *make_poly(const dipol_ring *ring, const char *text);
dipol_polys *make_polys(const dipol_ring *ring, const char *text);

/* Small coefficients, with parameters where the domain has them. */
void random_coeff(dpl_coeff *out, const dipol_domain *domain, dpl_random *random);
dipol_poly *random_poly(const dipol_ring *ring, size_t terms, uint32_t degree, dpl_random *random);
dipol_polys *random_polys(const dipol_ring *ring, size_t count, size_t terms, uint32_t degree,
                          dpl_random *random);

#endif
