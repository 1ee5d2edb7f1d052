#include "read/lexer.h"

enum { NOT_EQUAL_SIGN = 0x2260, LESS_EQUAL_SIGN = 0x2264, GREATER_EQUAL_SIGN = 0x2265 };

static inline uint32_t read_folded(const char **cursor) {
    if ((unsigned char)**cursor < 0x80)
        return (unsigned char)*(*cursor)++;
    return dpl_character_fold(dpl_utf8_read(cursor));
}

/* % and // are operators elsewhere, so they start a comment in mid-line only in their formats. */
static const char *skip_comment(const char *at, bool starts_line, dipol_format format) {
    bool singular = format == DIPOL_FORMAT_SINGULAR;
    if (at[0] == '#' || (at[0] == '%' && (starts_line || format == DIPOL_FORMAT_ASYS)) ||
        (at[0] == '/' && at[1] == '/' && (starts_line || singular)))
        return at + strcspn(at, "\n");
    if (at[0] != '/' || at[1] != '*' || !(starts_line || singular))
        return at;
    const char *end = strstr(at + 2, "*/");
    return end ? end + 2 : at + strlen(at);
}

static const char *skip_blanks(const char *at, bool *starts_line, dipol_format format) {
    for (;;) {
        const char *next = at;
        uint32_t c = read_folded(&next);
        if (c == '\n')
            *starts_line = true;
        else if (c == '\\' && next[strspn(next, " \t")] == '\n')
            next += strspn(next, " \t") + 1;
        else if (c == '#' || c == '%' || c == '/')
            next = skip_comment(at, *starts_line, format);
        else if (c != ' ' && c != '\t' && c != '\f' && c != '\v')
            return at;
        if (next == at)
            return at;
        at = next;
    }
}

static const char *skip_digits(const char *at) {
    while (dpl_is_digit(*at))
        at++;
    return at;
}

static const char *skip_number(const char *at) {
    at = skip_digits(at);
    if (at[0] == '.' && at[1] != '.')
        at = skip_digits(at + 1);
    if (dpl_lower(*at) != 'e')
        return at;
    const char *digits = at + 1;
    uint32_t sign = read_folded(&digits);
    if (sign != '+' && sign != '-')
        digits = at + 1;
    return dpl_is_digit(*digits) ? skip_digits(digits) : at;
}

/* Skips "[1]", "[1, 2]" or the like. Returns `at` if something else stands there. */
static const char *skip_index(const char *at, const char brackets[2]) {
    const char *end = at;
    if (*at != brackets[0])
        return at;
    do {
        end += 1 + strspn(end + 1, " ");
        if (!dpl_is_digit(*end))
            return at;
        end = skip_digits(end);
        end += strspn(end, " ");
    } while (*end == ',' && brackets[0] == '[');
    return *end == brackets[1] ? end + 1 : at;
}

static const char *skip_braced_subscript(const char *at) {
    const char *end = at + 2;
    while (dpl_is_digit(*end) || dpl_is_ascii_letter(*end) || *end == ',')
        end++;
    return *end == '}' && end > at + 2 ? end + 1 : at + 1;
}

static const char *skip_while(const char *at, char (*shown)(uint32_t)) {
    for (const char *next = at; shown(dpl_utf8_read(&next));)
        at = next;
    return at;
}

/* A subscript or an index ends a name, so that x₁x₂ is a product. */
static const char *skip_name(const char *at, dipol_format format) {
    for (const char *next = at;; at = next) {
        uint32_t c = read_folded(&next);
        if (c == '_' && next == at + 1 && *next == '{')
            return skip_braced_subscript(at);
        if (c >= 0x80 && dpl_subscript(c))
            return skip_while(at, dpl_subscript);
        if (!dpl_is_digit(c) && c != '_' && c != '\'' && !dpl_is_letter(c))
            break;
    }
    while (*at == '[' || (*at == '(' && format != DIPOL_FORMAT_DIPIOS)) {
        const char *next = skip_index(at, *at == '[' ? "[]" : "()");
        if (next == at)
            break;
        at = next;
    }
    return at;
}

static dpl_token_kind relation(dpl_token *token, dipol_relation value) {
    token->value = value;
    return DPL_TOKEN_RELATION;
}

static bool take(const char **cursor, uint32_t c) {
    const char *next = *cursor;
    if (read_folded(&next) != c)
        return false;
    *cursor = next;
    return true;
}

static dpl_token_kind scan_relation(dpl_token *token, const char **end) {
    switch (token->value) {
    case '=':
        take(end, '=');
        return relation(token, DIPOL_EQUAL);
    case '<':
        if (take(end, '>'))
            return relation(token, DIPOL_NOT_EQUAL);
        return relation(token, take(end, '=') ? DIPOL_LESS_EQUAL : DIPOL_LESS);
    case '>':
        return relation(token, take(end, '=') ? DIPOL_GREATER_EQUAL : DIPOL_GREATER);
    case '!':
        return take(end, '=') ? relation(token, DIPOL_NOT_EQUAL) : DPL_TOKEN_OTHER;
    case NOT_EQUAL_SIGN:
        return relation(token, DIPOL_NOT_EQUAL);
    case LESS_EQUAL_SIGN:
        return relation(token, DIPOL_LESS_EQUAL);
    case GREATER_EQUAL_SIGN:
        return relation(token, DIPOL_GREATER_EQUAL);
    default:
        return DPL_TOKEN_OTHER;
    }
}

static dpl_token_kind scan_symbol(dpl_token *token, const char **end, dipol_format format) {
    switch (token->value) {
    case '+':
        return DPL_TOKEN_PLUS;
    case '-':
        return DPL_TOKEN_MINUS;
    case '*':
        return take(end, '*') ? DPL_TOKEN_POWER : DPL_TOKEN_TIMES;
    case '/':
        return DPL_TOKEN_DIVIDE;
    case '^':
        return DPL_TOKEN_POWER;
    case '(':
    case '[':
    case '{':
        return DPL_TOKEN_OPEN;
    case ')':
    case ']':
    case '}':
        token->value -= token->value == ')' ? ')' - '(' : ']' - '[';
        return DPL_TOKEN_CLOSE;
    case ',':
        return DPL_TOKEN_COMMA;
    case '&':
        return take(end, '&') ? DPL_TOKEN_COMMA : DPL_TOKEN_OTHER;
    case ';':
        return DPL_TOKEN_SEMICOLON;
    case '$':
        return format == DIPOL_FORMAT_ASYS ? DPL_TOKEN_SEMICOLON : DPL_TOKEN_OTHER;
    case ':':
        return take(end, '=') ? DPL_TOKEN_ASSIGN : DPL_TOKEN_COLON;
    case '.':
        if ((*end)[strspn(*end, " \t\n")] == '\0') /* the full stop after a pasted formula */
            return DPL_TOKEN_END;
        return take(end, '.') ? DPL_TOKEN_RANGE : DPL_TOKEN_OTHER;
    default:
        return scan_relation(token, end);
    }
}

dpl_token dpl_token_at(const dpl_source *source, size_t position) {
    dpl_token token = {.starts_line = position == 0};
    const char *start = skip_blanks(source->text + position, &token.starts_line, source->format);
    const char *end = start;
    uint32_t c = token.value = read_folded(&end);
    if (dpl_is_digit(c) || (c == '.' && dpl_is_digit(*end))) {
        token.kind = DPL_TOKEN_NUMBER;
        end = skip_number(start);
    } else if (c == '_' && start > source->text && dpl_is_digit(start[-1]) && dpl_is_digit(*end)) {
        token.kind = DPL_TOKEN_OTHER; /* 1_000 is no product */
    } else if (dpl_is_letter(c) || c == '_') {
        token.kind = DPL_TOKEN_NAME;
        end = skip_name(start, source->format);
    } else if (c >= 0x80 && dpl_superscript(c)) {
        token.kind = DPL_TOKEN_SUPERSCRIPT;
        end = skip_while(start, dpl_superscript);
    } else if (c) {
        token.kind = scan_symbol(&token, &end, source->format);
    }
    token.start = (uint32_t)(start - source->text);
    token.end = token.kind == DPL_TOKEN_END ? token.start : (uint32_t)(end - source->text);
    return token;
}

bool dpl_word_is_among(const char *word, size_t length, const char *words) {
    while (*words) {
        size_t other = strcspn(words, " "), same = 0;
        while (other == length && same < length && dpl_lower(word[same]) == words[same])
            same++;
        if (other == length && same == length)
            return true;
        words += other + (words[other] == ' ');
    }
    return false;
}

bool dpl_token_is_word(const dpl_source *source, dpl_token token, const char *words) {
    return token.kind == DPL_TOKEN_NAME &&
           dpl_word_is_among(source->text + token.start, token.end - token.start, words);
}

bool dpl_token_is_integer(const dpl_source *source, dpl_token token) {
    return token.kind == DPL_TOKEN_NUMBER &&
           skip_digits(source->text + token.start) == source->text + token.end;
}

uint64_t dpl_digits_read(const char **cursor) {
    const uint64_t most = 1000000000000000000;
    uint64_t value = 0;
    for (; dpl_is_digit(**cursor); ++*cursor)
        value = DPL_MIN(most, 10 * value + (uint64_t)(**cursor - '0'));
    return value;
}

dpl_token dpl_token_closing(const dpl_source *source, dpl_token open, bool *has_comma) {
    dpl_token token = open;
    *has_comma = false;
    for (size_t depth = 1; depth && token.kind != DPL_TOKEN_END;) {
        token = dpl_token_after(source, token);
        depth += token.kind == DPL_TOKEN_OPEN;
        depth -= token.kind == DPL_TOKEN_CLOSE;
        *has_comma |= depth == 1 && token.kind == DPL_TOKEN_COMMA;
    }
    return token;
}

dpl_token dpl_token_next_line(const dpl_source *source, dpl_token token) {
    return dpl_token_at(source, token.end + strcspn(source->text + token.end, "\n"));
}

void dpl_name_spell(dpl_text *spelling, const char *start, const char *end) {
    bool braced = false;
    while (start < end) {
        uint32_t c = read_folded(&start);
        braced |= c == '{';
        if (c >= 0x80 && dpl_subscript(c))
            c = (uint32_t)dpl_subscript(c);
        if (c != '{' && c != '}' && c != ' ')
            dpl_utf8_append(spelling, c == ',' && braced ? '_' : c);
    }
}
