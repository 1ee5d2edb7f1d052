/* End-to-end tests: shell scripts that run the program that $DIPOL names (build/dipol by default).
 *
 * Each script starts in a new folder of its own, in which `dipol` and `build/dipol` are the program
 * and examples/ and docs/ are the project's. $PROJECT is the project's root. `dipol-msolve` is
 * the one beside the program. */
#ifndef TESTS_PROGRAM_H
#define TESTS_PROGRAM_H

#include "harness.h"

typedef struct {
    int status;
    char *out, *err;
} outcome;

outcome *shell(const char *script);
void outcome_free(outcome *result);
DPL_DEFINE_OWNED(outcome)

/* NULL if the file cannot be read; freed by dpl_free. */
char *read_text_file(const char *path);

/* The script succeeds, and its output is, or contains, the text. */
#define ASSERT_OUTPUT(script, text) expect_output((script), (text), true, __FILE__, __LINE__)
#define ASSERT_OUTPUT_HAS(script, text) expect_output((script), (text), false, __FILE__, __LINE__)
/* It ends with this status and no output, and its standard error contains the text. */
#define ASSERT_FAILS(script, status, text)                                                         \
    expect_failure((script), (status), (text), __FILE__, __LINE__)

void expect_output(const char *script, const char *text, bool whole, const char *file,
                   unsigned line);
void expect_failure(const char *script, int status, const char *text, const char *file,
                    unsigned line);

#endif
