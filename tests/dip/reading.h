/* Assertions about how a text is read. A reading is written "x y | x^2 - y, y - 1 | y": the
 * variables, the equations and, if there are any, the denominators. Then come, each after a
 * semicolon, the inequalities, the calls, the objective and the modulus. */
#ifndef TESTS_READING_H
#define TESTS_READING_H

#include "harness.h"
#include "system.h"

DPL_DEFINE_OWNED(dipol_read_options)

typedef struct {
    const char *text;
    size_t length; /* 0 for a terminated text */
    const dipol_read_options *options;
    bool accepts; /* relations and functions, in place of the options */
    dipol_status status;
    const char *reading;
    const char *message; /* part of the error, or of the first warning; NULL if there is none */
} expected_reading;

void assert_reading(expected_reading expected, const char *file, unsigned line);

#define ASSERT_READING(...) assert_reading((expected_reading){__VA_ARGS__}, __FILE__, __LINE__)
#define READS(input, result) ASSERT_READING(.text = (input), .reading = (result))
#define WARNS(input, result, warning)                                                              \
    ASSERT_READING(.text = (input), .reading = (result), .message = (warning))
#define REJECTS(input, cause)                                                                      \
    ASSERT_READING(.text = (input), .status = DIPOL_ERROR_INPUT, .message = (cause))
#define REFUSES(input, cause)                                                                      \
    ASSERT_READING(.text = (input), .status = DIPOL_ERROR_LIMIT, .message = (cause))

/* The same with relations and functions accepted. */
#define MEANS(input, result) ASSERT_READING(.text = (input), .accepts = true, .reading = (result))
#define MEANS_WITH_WARNING(input, result, warning)                                                 \
    ASSERT_READING(.text = (input), .accepts = true, .reading = (result), .message = (warning))
#define MEANS_NOTHING(input, cause)                                                                \
    ASSERT_READING(.text = (input), .accepts = true, .status = DIPOL_ERROR_INPUT,                  \
                   .message = (cause))

dipol_read_options *accepting_options(void);
dipol_system *read_system(const char *text);

#endif
