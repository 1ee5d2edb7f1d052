/* Keeps text from the input plain text wherever it is shown. */
#ifndef CLI_ESCAPE_H
#define CLI_ESCAPE_H

#include "text.h"

#include <stdarg.h>

typedef enum { CLI_FOR_TERMINAL, CLI_FOR_JSON } cli_medium;

void cli_escape(dpl_text *out, const char *text, cli_medium medium);

/* The columns that UTF-8 text takes, at one for each character. */
size_t cli_text_width(const char *text, size_t length);

__attribute__((format(printf, 2, 0))) void cli_append_formatted(dpl_text *out, const char *format,
                                                                va_list arguments);

/* In a function whose last named parameter is `format`. */
#define CLI_APPEND_ARGUMENTS(out, format)                                                          \
    do {                                                                                           \
        va_list arguments;                                                                         \
        va_start(arguments, format);                                                               \
        cli_append_formatted((out), (format), arguments);                                          \
        va_end(arguments);                                                                         \
    } while (0)

#endif
