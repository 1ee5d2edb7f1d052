/* The texts of one reading, and messages that show their place. The options and the objective are
 * texts of their own. All share one buffer, so that a position says everything about a place. */
#ifndef DPL_DOCUMENT_H
#define DPL_DOCUMENT_H

#include "read/text/characters.h"
#include "system.h"

typedef struct {
    const char *name; /* borrowed */
    size_t start;
} dpl_part;

typedef struct {
    dipol_context *context;
    dpl_text text; /* the parts, each terminated, with a line end before the next */
    dpl_part *parts;
    size_t part_count, part_capacity;
    dpl_remarks remarks;
} dpl_document;
typedef dpl_document dpl_document_t[1];

void dpl_document_init(dpl_document *document, dipol_context *context);
void dpl_document_clear(dpl_document *document);
DPL_DEFINE_LOCAL(dpl_document)
void dpl_remarks_clear(dpl_remarks *remarks);

/* Decodes one more text, which moves the buffer. */
DIPOL_MUST_CHECK dipol_status dpl_document_add(size_t *start, dpl_document *document,
                                               const char *bytes, size_t length, const char *name,
                                               const char *encoding);

/* Appends "name:line:column" and returns the start of the line. */
const char *dpl_append_place(dpl_text *text, const dpl_document *document, size_t position);
void dpl_set_title(dpl_document *document, size_t start, size_t end);

/* In these macros `holder` is anything with a member `document`. */

/* The arguments of "%.*s" that quote a token, or its first bytes. */
#define DPL_QUOTE(holder, token)                                                                   \
    dpl_quoted_length((holder)->document, (token).start, (token).end),                             \
        (holder)->document->text.chars + (token).start
int dpl_quoted_length(const dpl_document *document, size_t start, size_t end);

/* These set the message, with the place and its line, and evaluate to a status. */
#define dpl_reject(holder, position, ...)                                                          \
    (dpl_explain((holder)->document, (position), __VA_ARGS__), DIPOL_ERROR_INPUT)
#define dpl_refuse(holder, position, ...)                                                          \
    (dpl_explain((holder)->document, (position), __VA_ARGS__), DIPOL_ERROR_LIMIT)
__attribute__((format(printf, 3, 4))) void dpl_explain(const dpl_document *document,
                                                       size_t position, const char *format, ...);

#define dpl_warn(holder, position, ...) dpl_warn_at((holder)->document, (position), __VA_ARGS__)
__attribute__((format(printf, 3, 4))) void dpl_warn_at(dpl_document *document, size_t position,
                                                       const char *format, ...);

#endif
