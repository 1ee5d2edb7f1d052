#include "read/text/document.h"

#include <stdarg.h>

enum { EXCERPT_BYTES = 50, QUOTED_BYTES = 40 };

void dpl_document_init(dpl_document *document, dipol_context *context) {
    *document = (dpl_document){.context = context, .remarks.order = DIPOL_GREVLEX};
    dpl_text_init(&document->text);
}

void dpl_remarks_clear(dpl_remarks *remarks) {
    dpl_free(remarks->title);
    for (size_t i = 0; i < remarks->warning_count; i++)
        dpl_free(remarks->warnings[i]);
}

void dpl_document_clear(dpl_document *document) {
    dpl_text_clear(&document->text);
    dpl_free(document->parts);
    dpl_remarks_clear(&document->remarks);
}

dipol_status dpl_document_add(size_t *start, dpl_document *document, const char *bytes,
                              size_t length, const char *name, const char *encoding) {
    DPL_LOCAL(dpl_text, decoded);
    DPL_TRY(dpl_decode(decoded, bytes, length, encoding, name, document->context));
    if (document->part_count) {
        dpl_text_append_bytes(&document->text, "\0\n", 2);
        *start = document->text.length;
        dpl_text_append_bytes(&document->text, decoded->chars, decoded->length);
    } else {
        dpl_text empty = document->text;
        document->text = *decoded;
        *decoded = empty;
        *start = 0;
    }
    DPL_RESERVE(document->parts, document->part_capacity, document->part_count + 1);
    document->parts[document->part_count++] = (dpl_part){name, *start};
    return DIPOL_OK;
}

static bool is_continuation_byte(char byte) {
    return ((unsigned char)byte & 0xC0) == 0x80;
}

/* At most `most` bytes of start..end, cut between characters. */
static size_t cut_length(const char *start, const char *end, size_t most) {
    size_t length = DPL_MIN((size_t)(end - start), most);
    while (length && start + length < end && is_continuation_byte(start[length]))
        length--;
    return length;
}

int dpl_quoted_length(const dpl_document *document, size_t start, size_t end) {
    return (int)cut_length(document->text.chars + start, document->text.chars + end, QUOTED_BYTES);
}

const char *dpl_append_place(dpl_text *text, const dpl_document *document, size_t position) {
    const dpl_part *part = &document->parts[document->part_count - 1];
    while (part->start > position)
        part--;
    const char *place = document->text.chars + position, *line = document->text.chars + part->start;
    size_t number = 1, column = 1;
    for (const char *end; (end = memchr(line, '\n', (size_t)(place - line))); line = end + 1)
        number++;
    for (const char *at = line; at < place; at++)
        column += !is_continuation_byte(*at);
    dpl_text_append_printable(text, part->name, part->name + strlen(part->name));
    dpl_text_format(text, ":%zu:%zu", number, column);
    return line;
}

static void append_excerpt(dpl_text *text, const char *line, const char *place) {
    const char *line_end = place + strcspn(place, "\n");
    const char *start = place - DPL_MIN(place - line, EXCERPT_BYTES);
    const char *end = place + cut_length(place, line_end, EXCERPT_BYTES);
    while (start < place && is_continuation_byte(*start))
        start++;
    if (line == line_end)
        return;
    const char *margin = start > line ? "    ..." : "    ";
    dpl_text_format(text, "\n%s", margin);
    size_t indent = strlen(margin) + dpl_text_append_printable(text, start, place);
    dpl_text_append_printable(text, place, end);
    dpl_text_format(text, "%s\n%*s^", end < line_end ? "..." : "", (int)indent, "");
}

/* The cause may quote the input, which must not reach a terminal as control codes. */
__attribute__((format(printf, 2, 0))) static void append_cause(dpl_text *text, const char *format,
                                                               va_list arguments) {
    char cause[1024];
    (void)vsnprintf(cause, sizeof cause, format, arguments);
    dpl_text_append_printable(text, cause, cause + strlen(cause));
}

void dpl_explain(const dpl_document *document, size_t position, const char *format, ...) {
    DPL_LOCAL(dpl_text, message);
    const char *line = dpl_append_place(message, document, position);
    dpl_text_append(message, ": ");
    va_list arguments;
    va_start(arguments, format);
    append_cause(message, format, arguments);
    va_end(arguments);
    append_excerpt(message, line, document->text.chars + position);
    dpl_set_message(document->context, "%s", message->chars);
}

void dpl_warn_at(dpl_document *document, size_t position, const char *format, ...) {
    dpl_remarks *remarks = &document->remarks;
    if (remarks->warning_count > DPL_WARNINGS_MAX)
        return;
    DPL_LOCAL(dpl_text, message);
    dpl_append_place(message, document, position);
    dpl_text_append(message, ": ");
    va_list arguments;
    va_start(arguments, format);
    if (remarks->warning_count < DPL_WARNINGS_MAX)
        append_cause(message, format, arguments);
    else
        dpl_text_append(message, "there are more warnings, which are not shown");
    va_end(arguments);
    remarks->warnings[remarks->warning_count++] = dpl_text_take(message);
}

void dpl_set_title(dpl_document *document, size_t start, size_t end) {
    const char *text = document->text.chars;
    while (start < end && strchr(" \t\n", text[start]))
        start++;
    while (start < end && strchr(" \t\n", text[end - 1]))
        end--;
    DPL_LOCAL(dpl_text, title);
    dpl_text_append_printable(title, text + start, text + end);
    dpl_free(document->remarks.title);
    document->remarks.title = dpl_text_take(title);
}
