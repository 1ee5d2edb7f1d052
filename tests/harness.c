#include "harness.h"

#include <CUnit/Basic.h>

typedef struct {
    const char *file, *name;
    CU_TestFunc run;
} test;

static test *tests;
static size_t test_count, test_capacity;

void register_test(const char *file, const char *name, CU_TestFunc run) {
    DPL_RESERVE(tests, test_capacity, test_count + 1);
    tests[test_count++] = (test){file, name, run};
}

void run_with_context(test_body *body) {
    DPL_OWNED(dipol_context) context = dipol_context_new();
    body(context);
}

void abandon_test(const char *why, const char *file, unsigned line) {
    CU_assertImplementation(CU_FALSE, line, why, file, "", CU_TRUE);
    abort(); /* CUnit has already jumped out of the test */
}

void require_ok(dipol_status status, const dipol_context *context, const char *file,
                unsigned line) {
    CU_assertImplementation(status == DIPOL_OK, line, dipol_context_message(context), file, "",
                            CU_TRUE);
}

void assert_poly(const dipol_poly *poly, const char *expected, const char *file, unsigned line) {
    DPL_SCRATCH char *written = dipol_poly_to_string(poly);
    DPL_LOCAL(dpl_text, message);
    dpl_text_format(message, "got %s, expected %s", written, expected);
    CU_assertImplementation(strcmp(written, expected) == 0, line, message->chars, file, "",
                            CU_FALSE);
}

static bool is_wanted(const test *candidate, char **words, int count) {
    for (int i = 0; i < count; i++)
        if (strstr(candidate->file, words[i]) || strstr(candidate->name, words[i]))
            return true;
    return count == 0;
}

int main(int argc, char **argv) {
    if (CU_initialize_registry() != CUE_SUCCESS)
        return EXIT_FAILURE;
    for (size_t i = 0; i < test_count; i++) {
        if (!is_wanted(&tests[i], argv + 1, argc - 1))
            continue;
        CU_pSuite suite = CU_get_suite(tests[i].file);
        suite = suite ? suite : CU_add_suite(tests[i].file, NULL, NULL);
        if (!CU_add_test(suite, tests[i].name, tests[i].run))
            return EXIT_FAILURE;
    }
    CU_basic_set_mode(getenv("VERBOSE") ? CU_BRM_VERBOSE : CU_BRM_NORMAL);
    CU_basic_run_tests();
    bool passed = CU_get_number_of_tests_run() > 0 && CU_get_number_of_failure_records() == 0;
    CU_cleanup_registry();
    dpl_free(tests);
    return passed ? EXIT_SUCCESS : EXIT_FAILURE;
}
