/* Encodings and line ends, settled once so that the rest of the reader sees only UTF-8. */
#include "dip.h"
#include "read/text/characters.h"

#include <errno.h>
#include <iconv.h>

typedef struct {
    size_t width; /* of a code unit in bytes; 1 for UTF-8 and code pages */
    bool big_endian, marked;
} unit_form;

static uint32_t unit_at(const char *bytes, unit_form form) {
    uint32_t unit = 0;
    for (size_t i = 0; i < form.width; i++)
        unit = unit << 8 | (unsigned char)bytes[form.big_endian ? i : form.width - 1 - i];
    return unit;
}

/* Equations are mostly ASCII, so without a byte-order mark the zero bytes tell the form. */
static bool mostly_ascii(const char *bytes, size_t length, unit_form form) {
    size_t units = DPL_MIN(length / form.width, 4096), ascii = 0;
    for (size_t i = 0; i < units; i++) {
        uint32_t unit = unit_at(bytes + i * form.width, form);
        ascii += unit >= '\t' && unit < 0x7F;
    }
    return length % form.width == 0 && 4 * ascii > units;
}

static unit_form detect_form(const char *bytes, size_t length) {
    static const unit_form wide[] = {
        {4, false, true}, {4, true, true}, {2, false, true}, {2, true, true}};
    for (size_t i = 0; i < DPL_LENGTH(wide); i++)
        if (length >= wide[i].width && unit_at(bytes, wide[i]) == 0xFEFF)
            return wide[i];
    for (size_t i = 0; i < DPL_LENGTH(wide); i++)
        if (mostly_ascii(bytes, length, wide[i]))
            return (unit_form){wide[i].width, wide[i].big_endian, false};
    return (unit_form){1, false, length >= 3 && memcmp(bytes, "\xEF\xBB\xBF", 3) == 0};
}

static dipol_status decode_wide(dpl_text *text, const char *bytes, size_t length, unit_form form,
                                const char *source, dipol_context *context) {
    size_t at = form.marked ? form.width : 0;
    for (; at + form.width <= length; at += form.width) {
        uint32_t c = unit_at(bytes + at, form);
        if (form.width == 2 && c >> 10 == 0xD800 >> 10 && at + 4 <= length &&
            unit_at(bytes + at + 2, form) >> 10 == 0xDC00 >> 10) {
            at += 2;
            c = 0x10000 + ((c & 0x3FF) << 10 | (unit_at(bytes + at, form) & 0x3FF));
        }
        if (c > 0x10FFFF || (c >= 0xD800 && c <= 0xDFFF))
            break;
        dpl_utf8_append(text, c);
    }
    if (at < length)
        return dpl_fail(context, DIPOL_ERROR_INPUT, "%s: the UTF-%zu text is damaged at byte %zu",
                        source, 8 * form.width, at + 1);
    return DIPOL_OK;
}

static dipol_status decode_named(dpl_text *text, const char *bytes, size_t length,
                                 const char *encoding, const char *source, dipol_context *context) {
    iconv_t converter = iconv_open("UTF-8", encoding);
    if ((intptr_t)converter == -1)
        return dpl_fail(context, DIPOL_ERROR_INPUT,
                        "the encoding '%s' is not known; 'iconv -l' lists the names", encoding);
    char *input = (char *)bytes, block[4096];
    size_t left = length;
    bool valid = true;
    while (left && valid && text->length <= DIPOL_INPUT_BYTES_MAX) {
        char *output = block;
        size_t room = sizeof block;
        valid = iconv(converter, &input, &left, &output, &room) != (size_t)-1 || errno == E2BIG;
        dpl_text_append_bytes(text, block, sizeof block - room);
    }
    /* Some converters hold a letter back in case an accent follows. */
    char *output = block;
    (void)iconv(converter, NULL, NULL, &output, &(size_t){sizeof block});
    dpl_text_append_bytes(text, block, (size_t)(output - block));
    iconv_close(converter);
    if (!valid)
        return dpl_fail(context, DIPOL_ERROR_INPUT, "%s: byte %zu is not valid in the encoding %s",
                        source, length - left + 1, encoding);
    return DIPOL_OK;
}

/* The length of a line end other than '\n', or 0. */
static size_t foreign_line_end(const char *at) {
    if (at[0] == '\r')
        return at[1] == '\n' ? 2 : 1;
    return at[0] == '\xE2' && at[1] == '\x80' && (at[2] == '\xA8' || at[2] == '\xA9') ? 3 : 0;
}

static void unify_line_ends(dpl_text *text) {
    /* DOS ends a file with Ctrl-Z, and some programs pad one with zeros. */
    while (text->length && strchr("\x1A", text->chars[text->length - 1]))
        text->chars[--text->length] = '\0';
    size_t kept = 0, at = strncmp(text->chars, "\xEF\xBB\xBF", 3) == 0 ? 3 : 0;
    while (at < text->length) {
        size_t skipped = foreign_line_end(text->chars + at);
        text->chars[kept++] = (char)(skipped ? '\n' : text->chars[at]);
        at += skipped ? skipped : 1;
    }
    text->chars[text->length = kept] = '\0';
}

static dipol_status check_size(size_t length, const char *source, dipol_context *context) {
    if (length > DIPOL_INPUT_BYTES_MAX)
        return dpl_fail(context, DIPOL_ERROR_LIMIT, "%s: the text is past the size limit of %zu MB",
                        source, DIPOL_INPUT_BYTES_MAX >> 20);
    return DIPOL_OK;
}

dipol_status dpl_decode(dpl_text *text, const char *bytes, size_t length, const char *encoding,
                        const char *source, dipol_context *context) {
    DPL_TRY(check_size(length, source, context));
    unit_form form = detect_form(bytes, length);
    if (encoding && !form.marked)
        DPL_TRY(decode_named(text, bytes, length, encoding, source, context));
    else if (form.width > 1)
        DPL_TRY(decode_wide(text, bytes, length, form, source, context));
    else if (length)
        dpl_text_append_bytes(text, bytes, length);
    DPL_TRY(check_size(text->length, source, context));
    unify_line_ends(text);
    if (strlen(text->chars) < text->length)
        return dpl_fail(context, DIPOL_ERROR_INPUT,
                        "%s: this is not a text file: it holds a zero byte", source);
    return DIPOL_OK;
}
