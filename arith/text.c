#include "text.h"

#include <stdarg.h>

void dpl_text_init(dpl_text *text) {
    *text = (dpl_text){.chars = DPL_NEW(char, 32), .capacity = 32};
}

void dpl_text_clear(dpl_text *text) {
    dpl_free(text->chars);
}

char *dpl_text_take(dpl_text *text) {
    return DPL_TAKE(text->chars);
}

static char *room_for(dpl_text *text, size_t count) {
    DPL_RESERVE(text->chars, text->capacity, text->length + count + 1);
    return text->chars + text->length;
}

void dpl_text_append_bytes(dpl_text *text, const char *bytes, size_t count) {
    memcpy(room_for(text, count), bytes, count);
    text->length += count;
    text->chars[text->length] = '\0';
}

void dpl_text_append(dpl_text *text, const char *chars) {
    dpl_text_append_bytes(text, chars, strlen(chars));
}

static void append_word(dpl_text *text, uint64_t value) {
    char digits[20];
    size_t start = sizeof digits;
    do
        digits[--start] = (char)('0' + value % 10);
    while (value /= 10);
    dpl_text_append_bytes(text, digits + start, sizeof digits - start);
}

void dpl_text_append_integer(dpl_text *text, const fmpz_t value) {
    if (!COEFF_IS_MPZ(*value) && *value >= 0) {
        append_word(text, (uint64_t)*value);
        return;
    }
    char *end = room_for(text, fmpz_sizeinbase(value, 10) + 1);
    text->length += strlen(fmpz_get_str(end, 10, value));
}

void dpl_text_format(dpl_text *text, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    size_t count = (size_t)vsnprintf(NULL, 0, format, arguments);
    va_end(arguments);
    va_start(arguments, format);
    (void)vsnprintf(room_for(text, count), count + 1, format, arguments);
    va_end(arguments);
    text->length += count;
}

void dpl_text_append_power(dpl_text *text, size_t start, const char *name, uint64_t exponent) {
    if (exponent == 0)
        return;
    if (text->length > start)
        dpl_text_append_bytes(text, "*", 1);
    dpl_text_append(text, name);
    if (exponent > 1) {
        dpl_text_append_bytes(text, "^", 1);
        append_word(text, exponent);
    }
}
