/* Tokens. Scanning changes nothing, so looking ahead is only a call. */
#ifndef DPL_LEXER_H
#define DPL_LEXER_H

#include "dip.h"
#include "read/characters.h"

typedef struct {
    const char *name;
    const char *text; /* decoded and terminated */
    dipol_format format;
} dpl_source;

typedef enum {
    DPL_TOKEN_END,
    DPL_TOKEN_NUMBER,
    DPL_TOKEN_NAME,
    DPL_TOKEN_SUPERSCRIPT,
    DPL_TOKEN_PLUS,
    DPL_TOKEN_MINUS,
    DPL_TOKEN_TIMES,
    DPL_TOKEN_DIVIDE,
    DPL_TOKEN_POWER,
    DPL_TOKEN_OPEN,
    DPL_TOKEN_CLOSE,
    DPL_TOKEN_RELATION,
    DPL_TOKEN_COMMA,
    DPL_TOKEN_SEMICOLON,
    DPL_TOKEN_COLON,
    DPL_TOKEN_ASSIGN,
    DPL_TOKEN_RANGE,
    DPL_TOKEN_OTHER
} dpl_token_kind;

typedef struct {
    dpl_token_kind kind;
    uint32_t value; /* a dipol_relation, a bracket's opening character, or the first character */
    uint32_t start, end;
    bool starts_line;
} dpl_token;

/* The first token at or after `position`, past spaces and comments. */
dpl_token dpl_token_at(const dpl_source *source, size_t position);

static inline dpl_token dpl_token_after(const dpl_source *source, dpl_token token) {
    return dpl_token_at(source, token.end);
}

static inline bool dpl_token_is_sign(dpl_token token) {
    return token.kind == DPL_TOKEN_PLUS || token.kind == DPL_TOKEN_MINUS;
}

static inline bool dpl_token_is_separator(dpl_token token) {
    return token.kind == DPL_TOKEN_COMMA || token.kind == DPL_TOKEN_SEMICOLON;
}

static inline bool dpl_token_is_equals(dpl_token token) {
    return token.kind == DPL_TOKEN_RELATION && token.value == DIPOL_EQUAL;
}

static inline bool dpl_token_opens(dpl_token token, char bracket) {
    return token.kind == DPL_TOKEN_OPEN && token.value == (uint32_t)bracket;
}

static inline bool dpl_token_starts_operand(dpl_token token) {
    return token.kind == DPL_TOKEN_NUMBER || token.kind == DPL_TOKEN_NAME ||
           token.kind == DPL_TOKEN_OPEN;
}

/* Whether the line before the token is over. */
static inline bool dpl_token_is_past_line(dpl_token token) {
    return token.starts_line || token.kind == DPL_TOKEN_END;
}

/* Whether it is, in any case, one of `words`, which are in lower case and separated by spaces. */
bool dpl_token_is_word(const dpl_source *source, dpl_token token, const char *words);
bool dpl_word_is_among(const char *word, size_t length, const char *words);
/* Whether it is a number of digits alone. */
bool dpl_token_is_integer(const dpl_source *source, dpl_token token);
/* The value of the digits at *cursor, which moves past them; at most 10^18. */
uint64_t dpl_digits_read(const char **cursor);

/* The bracket that closes `open`, or the end. Says whether a comma stands directly inside. */
dpl_token dpl_token_closing(const dpl_source *source, dpl_token open, bool *has_comma);
/* The first token of the next line that has one. */
dpl_token dpl_token_next_line(const dpl_source *source, dpl_token token);

/* Appends a name as dipol spells it: x₁ becomes x1, x_{1} becomes x_1, and x[1] stays. */
void dpl_name_spell(dpl_text *spelling, const char *start, const char *end);

#endif
