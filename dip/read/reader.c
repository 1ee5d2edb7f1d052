/* The reader's state, and messages that show their place. */
#include "read/reader.h"

#include <stdarg.h>

enum { EXCERPT_BYTES = 50, QUOTED_BYTES = 40, SQUARE_ROOT = 0x221A, FOURTH_ROOT = 0x221C };

dpl_reader *dpl_reader_new(dipol_context *context) {
    dpl_reader *reader = DPL_NEW(dpl_reader, 1);
    reader->context = context;
    dpl_text_init(&reader->decoded);
    dpl_text_init(&reader->spelling);
    dpl_name_table_init(&reader->names);
    reader->source = (dpl_source){.name = "input", .text = reader->decoded.chars};
    reader->remarks.order = DIPOL_GREVLEX;
    reader->remarks.switches = dpl_asys_default_switches();
    return reader;
}

void dpl_remarks_clear(dpl_remarks *remarks) {
    dpl_free(remarks->title);
    for (size_t i = 0; i < remarks->warning_count; i++)
        dpl_free(remarks->warnings[i]);
}

void dpl_reader_free(dpl_reader *reader) {
    if (!reader)
        return;
    dpl_text_clear(&reader->decoded);
    dpl_text_clear(&reader->spelling);
    dpl_name_table_clear(&reader->names);
    dpl_free(reader->factors);
    dpl_free(reader->equations);
    dpl_free(reader->symbols);
    for (size_t role = 0; role < DPL_ROLES; role++)
        dpl_free(reader->lists[role].symbols);
    dipol_domain_free(reader->field);
    dpl_remarks_clear(&reader->remarks);
    dpl_free(reader);
}

dipol_status dpl_reader_open(dpl_reader *reader, const char *bytes, size_t length, const char *name,
                             const char *encoding) {
    reader->decoded.chars[reader->decoded.length = 0] = '\0';
    DPL_TRY(dpl_decode(&reader->decoded, bytes, length, encoding, name, reader->context));
    reader->source = (dpl_source){name, reader->decoded.chars, DIPOL_FORMAT_PLAIN};
    reader->layout = (dpl_layout){0};
    dpl_seek(reader, 0);
    return DIPOL_OK;
}

void dpl_seek(dpl_reader *reader, size_t position) {
    reader->previous = (dpl_token){.start = (uint32_t)position, .end = (uint32_t)position};
    reader->token = dpl_token_at(&reader->source, position);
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

int dpl_quoted_length(const dpl_source *source, dpl_token token) {
    return (int)cut_length(source->text + token.start, source->text + token.end, QUOTED_BYTES);
}

/* Appends "name:line:column: " and returns the start of the line. */
static const char *append_place(dpl_text *text, const dpl_source *source, size_t position) {
    const char *place = source->text + position, *line = source->text;
    size_t number = 1, column = 1;
    for (const char *end; (end = memchr(line, '\n', (size_t)(place - line))); line = end + 1)
        number++;
    for (const char *at = line; at < place; at++)
        column += !is_continuation_byte(*at);
    dpl_text_append_printable(text, source->name, source->name + strlen(source->name));
    dpl_text_format(text, ":%zu:%zu: ", number, column);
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

void dpl_explain(const dpl_reader *reader, size_t position, const char *format, ...) {
    DPL_LOCAL(dpl_text, message);
    const char *line = append_place(message, &reader->source, position);
    va_list arguments;
    va_start(arguments, format);
    append_cause(message, format, arguments);
    va_end(arguments);
    append_excerpt(message, line, reader->source.text + position);
    dpl_set_message(reader->context, "%s", message->chars);
}

void dpl_warn(dpl_reader *reader, size_t position, const char *format, ...) {
    dpl_remarks *remarks = &reader->remarks;
    if (remarks->warning_count > DPL_WARNINGS_MAX)
        return;
    DPL_LOCAL(dpl_text, message);
    append_place(message, &reader->source, position);
    va_list arguments;
    va_start(arguments, format);
    if (remarks->warning_count < DPL_WARNINGS_MAX)
        append_cause(message, format, arguments);
    else
        dpl_text_append(message, "there are more warnings, which are not shown");
    va_end(arguments);
    remarks->warnings[remarks->warning_count++] = dpl_text_take(message);
}

static const char *hint_for(uint32_t c) {
    if (c >= SQUARE_ROOT && c <= FOURTH_ROOT)
        return "; for sqrt(2), use a new variable s and add the equation s^2 = 2";
    if ((c >= 0xBC && c <= 0xBE) || (c >= 0x2150 && c <= 0x215E))
        return "; write a fraction as 1/2";
    switch (c) {
    case '\\':
        return "; LaTeX commands are not read, so write alpha, * and (a)/(b)";
    case '_':
        return "; write a number without separators, as in 1000";
    case '|':
        return "; for abs(x), use a new variable s and add the equation s^2 = x^2";
    case '"':
    case '\'':
        return "; write the equations without quotes";
    case '%':
        return "; a comment starts with #, and 'characteristic: p' works modulo p";
    default:
        return "";
    }
}

void dpl_explain_token(const dpl_reader *reader, const char *wanted) {
    dpl_token token = reader->token;
    if (token.kind == DPL_TOKEN_END)
        dpl_explain(reader, reader->previous.end, "expected %s, but the text ends", wanted);
    else if (token.kind != DPL_TOKEN_OTHER)
        dpl_explain(reader, token.start, "expected %s, but found '%.*s'", wanted,
                    DPL_QUOTE(reader, token));
    else if (token.value == DPL_BAD_BYTE)
        dpl_explain(reader, token.start,
                    "the byte 0x%02X is not UTF-8, and its meaning depends on the code page; save "
                    "the file as UTF-8, or name its encoding (such as cp1252)",
                    (unsigned char)reader->source.text[token.start]);
    else
        dpl_explain(reader, token.start, "unexpected character '%.*s' (U+%04X)%s",
                    DPL_QUOTE(reader, token), token.value, hint_for(token.value));
}

dipol_status dpl_expect(dpl_reader *reader, dpl_token_kind kind, const char *wanted) {
    return dpl_accept(reader, kind) ? DIPOL_OK : dpl_expected(reader, wanted);
}

dipol_status dpl_expect_equals(dpl_reader *reader) {
    if (!dpl_token_is_equals(reader->token))
        return dpl_expected(reader, "'='");
    dpl_advance(reader);
    return DIPOL_OK;
}

dipol_status dpl_expect_closing(dpl_reader *reader, dpl_token open) {
    dpl_token token = reader->token;
    if (token.kind == DPL_TOKEN_END)
        return dpl_reject(reader, open.start, "this '%c' is never closed", (char)open.value);
    if (token.kind == DPL_TOKEN_CLOSE && token.value == open.value) {
        dpl_advance(reader);
        return DIPOL_OK;
    }
    if (token.kind == DPL_TOKEN_COMMA && reader->previous.kind == DPL_TOKEN_NUMBER &&
        dpl_is_digit(reader->source.text[token.end]))
        return dpl_reject(reader, token.start, "this looks like a decimal comma; write a point");
    if (open.value == '(')
        return dpl_expected(reader, "')'");
    return dpl_expected(reader, open.value == '[' ? "']'" : "'}'");
}

void dpl_set_title(dpl_reader *reader, size_t start, size_t end) {
    const char *text = reader->source.text;
    while (start < end && strchr(" \t\n", text[start]))
        start++;
    while (start < end && strchr(" \t\n", text[end - 1]))
        end--;
    DPL_LOCAL(dpl_text, title);
    dpl_text_append_printable(title, text + start, text + end);
    dpl_free(reader->remarks.title);
    reader->remarks.title = dpl_text_take(title);
}
