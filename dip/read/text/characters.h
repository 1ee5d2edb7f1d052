/* Bytes to UTF-8, and what the reader knows of Unicode. */
#ifndef DPL_CHARACTERS_H
#define DPL_CHARACTERS_H

#include "context.h"
#include "text.h"

/* Stands for a byte that starts no UTF-8 sequence. */
enum { DPL_BAD_BYTE = 0x110000 };

static inline bool dpl_is_digit(uint32_t c) {
    return c >= '0' && c <= '9';
}

static inline bool dpl_is_ascii_letter(uint32_t c) {
    return (c | 0x20) >= 'a' && (c | 0x20) <= 'z';
}

/* Unlike tolower, this ignores the host program's locale. */
static inline char dpl_lower(char c) {
    return (char)(c >= 'A' && c <= 'Z' ? c | 0x20 : c);
}

/* Reads the character at *cursor, in a terminated string, and moves past it. */
uint32_t dpl_utf8_read(const char **cursor);
void dpl_utf8_append(dpl_text *text, uint32_t c);
/* Appends valid UTF-8 with no control characters, and returns how many characters. */
size_t dpl_text_append_printable(dpl_text *text, const char *start, const char *end);

/* The plain character that a typeset one stands for: '-' for a minus sign, 'x' for an italic x. */
uint32_t dpl_character_fold(uint32_t c);

/* Reads a character as dpl_utf8_read does, and folds it. */
static inline uint32_t dpl_read_folded(const char **cursor) {
    if ((unsigned char)**cursor < 0x80)
        return (unsigned char)*(*cursor)++;
    return dpl_character_fold(dpl_utf8_read(cursor));
}

/* The Latin letter that a Greek or Cyrillic one looks like, or else c. */
uint32_t dpl_character_lookalike(uint32_t c);
bool dpl_is_letter(uint32_t c);
bool dpl_is_greek(uint32_t c);
/* The ASCII character that a raised or lowered one shows, or 0. */
char dpl_superscript(uint32_t c);
char dpl_subscript(uint32_t c);

/* Whether it is, in any case, one of `words`, which are in lower case and separated by spaces. */
bool dpl_word_is_among(const char *word, size_t length, const char *words);
/* The value of the digits at *cursor, which moves past them; at most 10^18. */
uint64_t dpl_digits_read(const char **cursor);

/* Fills `text` with UTF-8 whose lines end in '\n'. Bytes of an unnamed code page pass unchanged,
 * since in a comment they do no harm. `source` names the bytes in messages. */
DIPOL_MUST_CHECK dipol_status dpl_decode(dpl_text *text, const char *bytes, size_t length,
                                         const char *encoding, const char *source,
                                         dipol_context *context);

#endif
