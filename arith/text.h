/* A growing string: `DPL_LOCAL(dpl_text, text);`. */
#ifndef DPL_TEXT_H
#define DPL_TEXT_H

#include "base.h"

typedef struct {
    char *chars; /* always terminated */
    size_t length, capacity;
} dpl_text;
typedef dpl_text dpl_text_t[1];

void dpl_text_init(dpl_text *text);
void dpl_text_clear(dpl_text *text);
DPL_DEFINE_LOCAL(dpl_text)

/* Hands the characters to the caller, who frees them. `text` may then only be cleared. */
char *dpl_text_take(dpl_text *text);

void dpl_text_append(dpl_text *text, const char *chars);
void dpl_text_append_bytes(dpl_text *text, const char *bytes, size_t count);
void dpl_text_append_integer(dpl_text *text, const fmpz_t value);
__attribute__((format(printf, 2, 3))) void dpl_text_format(dpl_text *text, const char *format, ...);

/* Appends name^exponent, after a `*` unless the product that began at `start` is still empty. */
void dpl_text_append_power(dpl_text *text, size_t start, const char *name, uint64_t exponent);

#endif
