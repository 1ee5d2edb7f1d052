/* Tokens. Scanning changes nothing, so looking ahead is only a call. */
#ifndef DPL_LEXER_H
#define DPL_LEXER_H

#include "dip.h"
#include "read/text/characters.h"

/* How a format writes things. The tokens and the grammar know these traits, and no format. */
typedef struct {
    bool lines_separate;      /* a line end can end an equation */
    bool semicolons_separate; /* as opposed to ending the list */
    bool has_keywords;        /* variables: and the like, and labels */
    bool ignores_case;
    bool joins_freely;      /* juxtaposition is always a product, also in x(1) */
    bool left_towers;       /* its program takes a^b^c as (a^b)^c */
    bool reduce_marks;      /* % starts a comment anywhere, and $ ends a statement */
    bool c_comments;        /* in mid-line too */
    bool has_monomials;     /* 3x2y is one token, and integers are machine words, as in Singular */
    bool infers_parameters; /* from the names outside the list of variables */
    bool has_unit_i;        /* i and I are the imaginary unit */
    bool is_latex;
    bool has_rows; /* LaTeX with \\, in which a line end is a mere blank */
    bool is_code;
    bool is_python;    /* where // rounds down */
    bool square_calls; /* f[x] is a call, and f(x) a product */
} dpl_dialect;

typedef struct {
    const char *text; /* decoded and terminated */
    dpl_dialect dialect;
    size_t stop; /* unless it is 0, the text ends here */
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
    DPL_TOKEN_ARROW,
    DPL_TOKEN_BAR,
    DPL_TOKEN_ROOT,
    DPL_TOKEN_DEGREES,
    DPL_TOKEN_STRING,
    DPL_TOKEN_OTHER
} dpl_token_kind;

typedef struct {
    dpl_token_kind kind;
    /* A dipol_relation, a bracket's opening character, the index of a root, or else the first
     * character. */
    uint32_t value;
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
           token.kind == DPL_TOKEN_OPEN || token.kind == DPL_TOKEN_ROOT;
}

/* Whether the line before the token is over. */
static inline bool dpl_token_is_past_line(dpl_token token) {
    return token.starts_line || token.kind == DPL_TOKEN_END;
}

static inline bool dpl_token_is_power(dpl_token token) {
    return token.kind == DPL_TOKEN_POWER || token.kind == DPL_TOKEN_SUPERSCRIPT;
}

/* = or :=, as opposed to == and ~. */
static inline bool dpl_token_assigns(const dpl_source *source, dpl_token token) {
    return token.kind == DPL_TOKEN_ASSIGN ||
           (source->text[token.start] == '=' && token.end == token.start + 1);
}

/* Whether it is a character that no other kind of token covers. */
static inline bool dpl_token_is_mark(dpl_token token, char mark) {
    return token.kind == DPL_TOKEN_OTHER && token.value == (uint32_t)mark;
}

/* Whether `open` is an opening bracket with no blank between it and `name`. */
static inline bool dpl_token_is_applied(dpl_token name, dpl_token open) {
    return open.kind == DPL_TOKEN_OPEN && open.start == name.end;
}

/* 16 or 2 if the text starts with a number such as 0x1F or 0b101, and otherwise 10. */
static inline int dpl_number_base(const char *number) {
    if (number[0] != '0')
        return 10;
    return dpl_lower(number[1]) == 'x' ? 16 : dpl_lower(number[1]) == 'b' ? 2 : 10;
}

/* ---- lookahead.c */

/* As dpl_word_is_among. */
bool dpl_token_is_word(const dpl_source *source, dpl_token token, const char *words);
/* Whether it is a number of decimal digits alone. */
bool dpl_token_is_integer(const dpl_source *source, dpl_token token);

/* A pair of brackets, and what stands directly inside. */
typedef struct {
    dpl_token close; /* or the end of the text */
    bool has_comma, has_relation;
} dpl_enclosure;

dpl_enclosure dpl_enclosure_at(const dpl_source *source, dpl_token open);
/* The first token of the next line that has one. */
dpl_token dpl_token_next_line(const dpl_source *source, dpl_token token);
dpl_token dpl_token_past_separators(const dpl_source *source, dpl_token token);
/* The last name of a path such as sp.sqrt or Groebner:-Basis, or `token` if it starts none. */
dpl_token dpl_token_past_qualifiers(const dpl_source *source, dpl_token token);

/* Appends a name as dipol spells it: x₁ becomes x1, x_{1} becomes x_1, \alpha becomes alpha, and
 * x[1] stays. */
void dpl_name_spell(dpl_text *spelling, const char *start, const char *end);

#endif
