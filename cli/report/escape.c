#include "report/escape.h"

enum { NOT_UTF8 = 0x110000, REPLACEMENT = 0xfffd };

/* The length of the sequence at `bytes`. A byte that starts none has length 1 and is NOT_UTF8. */
static size_t decode(uint32_t *code, const unsigned char *bytes) {
    static const uint32_t smallest[] = {0, 0, 0x80, 0x800, 0x10000};
    size_t length = 0;
    while (length < 5 && (bytes[0] << length & 0x80))
        length++;
    *code = length ? NOT_UTF8 : bytes[0];
    if (length < 2 || length > 4)
        return 1;
    uint32_t value = bytes[0] & (0x7fU >> length);
    for (size_t i = 1; i < length; i++) {
        if ((bytes[i] & 0xc0) != 0x80)
            return 1;
        value = value << 6 | (bytes[i] & 0x3fU);
    }
    if (value < smallest[length] || value >= NOT_UTF8 || (value >= 0xd800 && value < 0xe000))
        return 1;
    *code = value;
    return length;
}

/* Controls, the marks that reorder text or break its lines, and what XML forbids. */
static bool is_unsafe(uint32_t code) {
    return code < 0x20 || (code >= 0x7f && code < 0xa0) || (code >= 0x2028 && code <= 0x202e) ||
           (code >= 0x2066 && code <= 0x2069) || code == 0xfffe || code == 0xffff ||
           code == NOT_UTF8;
}

static size_t append_character(dpl_text *out, const char *text, cli_medium medium) {
    uint32_t code;
    size_t length = decode(&code, (const unsigned char *)text);
    if (medium == CLI_FOR_JSON && (code == '"' || code == '\\'))
        dpl_text_format(out, "\\%c", *text);
    else if (!is_unsafe(code) || (medium != CLI_FOR_JSON && (code == '\n' || code == '\t')))
        dpl_text_append_bytes(out, text, length);
    else if (medium == CLI_FOR_JSON)
        dpl_text_format(out, "\\u%04x", code == NOT_UTF8 ? REPLACEMENT : code);
    else if (length == 1)
        dpl_text_format(out, "\\x%02x", (unsigned char)*text);
    else
        dpl_text_format(out, "\\u%04x", code);
    return length;
}

/* Whether a character, or each in a vector, may need an escape somewhere. */
#define MAY_NEED_ESCAPE(c) (((c) < ' ') | ((c) > '~') | ((c) == '"') | ((c) == '\\'))

/* A basis can be gigabytes of plain text. */
static size_t plain_length(const char *text, size_t length) {
    signed char stretch __attribute__((vector_size(16)));
    size_t plain = 0;
    for (uint64_t halves[2]; plain + sizeof stretch <= length; plain += sizeof stretch) {
        memcpy(&stretch, text + plain, sizeof stretch);
        stretch = MAY_NEED_ESCAPE(stretch);
        memcpy(halves, &stretch, sizeof halves);
        if (halves[0] | halves[1])
            break;
    }
    while (plain < length && !MAY_NEED_ESCAPE(text[plain]))
        plain++;
    return plain;
}

void cli_escape(dpl_text *out, const char *text, cli_medium medium) {
    for (const char *end = text + strlen(text); text < end;) {
        size_t plain = plain_length(text, (size_t)(end - text));
        dpl_text_append_bytes(out, text, plain);
        text += plain;
        if (*text)
            text += append_character(out, text, medium);
    }
}

size_t cli_text_width(const char *text, size_t length) {
    size_t width = 0;
    for (size_t i = 0; i < length; i++)
        width += ((unsigned char)text[i] & 0xc0) != 0x80;
    return width;
}

void cli_append_formatted(dpl_text *out, const char *format, va_list arguments) {
    va_list again;
    va_copy(again, arguments);
    size_t count = (size_t)vsnprintf(NULL, 0, format, again);
    va_end(again);
    DPL_RESERVE(out->chars, out->capacity, out->length + count + 1);
    (void)vsnprintf(out->chars + out->length, count + 1, format, arguments);
    out->length += count;
}
