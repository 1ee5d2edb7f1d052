/* Assertions about how a text is read. A reading is written "x y | x^2 - y, y - 1 | y": the
 * variables, the equations and, if there are any, the denominators. */
#ifndef TESTS_READING_H
#define TESTS_READING_H

#include "harness.h"

DPL_DEFINE_OWNED(dipol_system)

typedef struct {
    const char *text;
    size_t length; /* 0 for a terminated text */
    const dipol_read_options *options;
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

dipol_system *read_system(const char *text);

#endif
