#include "read/text/latex.h"

enum { DEGREE_SIGN = 0xB0, SQUARE_ROOT = 0x221A, CUBE_ROOT = 0x221B, FOURTH_ROOT = 0x221C };
enum { NOT_EQUAL_SIGN = 0x2260, LESS_EQUAL_SIGN = 0x2264, GREATER_EQUAL_SIGN = 0x2265 };

/* % and // are operators elsewhere, so they start a comment in mid-line only in their formats. */
static const char *skip_comment(const char *at, bool starts_line, const dpl_dialect *dialect) {
    bool slashes = starts_line || dialect->c_comments;
    if (at[0] == '#' || (at[0] == '/' && at[1] == '/' && slashes) ||
        (at[0] == '%' && (starts_line || dialect->reduce_marks || dialect->is_latex)))
        return at + strcspn(at, "\n");
    if (at[1] != '*' || !(at[0] == '(' || (at[0] == '/' && slashes)))
        return at;
    const char *end = strstr(at + 2, at[0] == '(' ? "*)" : "*/");
    return end ? end + 2 : at[0] == '(' ? at : at + strlen(at);
}

static const char *skip_blanks(const char *at, bool *starts_line, const dpl_dialect *dialect) {
    for (;;) {
        const char *next = dialect->is_latex ? dpl_latex_skip_blank(at, starts_line) : at;
        uint32_t c = next == at ? dpl_read_folded(&next) : ' ';
        if (c == '\n')
            *starts_line |= !dialect->has_rows;
        else if (c == '\\' && next[strspn(next, " \t")] == '\n')
            next += strspn(next, " \t") + 1;
        else if (c == '#' || c == '%' || c == '/' || c == '(')
            next = skip_comment(at, *starts_line, dialect);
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

/* Skips 0x1F or 0b101. Returns `at` for anything else, such as the product 0xy. */
static const char *skip_prefixed_number(const char *at) {
    int base = dpl_number_base(at);
    if (base == 10 || at[2] == '_')
        return at;
    const char *end = at + 2 + strspn(at + 2, base == 2 ? "01_" : "0123456789abcdefABCDEF_");
    bool name_goes_on = dpl_is_digit(*end) || dpl_is_ascii_letter(*end) || *end == '\'';
    return end == at + 2 || end[-1] == '_' || name_goes_on ? at : end;
}

static const char *skip_number(const char *at, const dpl_dialect *dialect) {
    const char *end = dialect->has_monomials ? at : skip_prefixed_number(at);
    if (end > at)
        return end;
    at = skip_digits(at);
    if (at[0] == '.' && at[1] != '.')
        at = skip_digits(at + 1);
    if (dpl_lower(*at) != 'e')
        return at;
    const char *digits = at + 1;
    uint32_t sign = dpl_read_folded(&digits);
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
static const char *skip_name(const char *at, const dpl_dialect *dialect) {
    for (const char *next = at;; at = next) {
        uint32_t c = dpl_read_folded(&next);
        if (c == '_' && next == at + 1 && *next == '{')
            return dialect->is_latex ? dpl_latex_skip_subscript(at) : skip_braced_subscript(at);
        if (c == '_' && next == at + 1 && *next == '\\' && dialect->is_latex)
            return dpl_latex_skip_subscript(at);
        if (c >= 0x80 && dpl_subscript(c))
            return skip_while(at, dpl_subscript);
        if (!dpl_is_digit(c) && c != '_' && c != '\'' && !dpl_is_letter(c))
            break;
    }
    while (*at == '[' || (*at == '(' && !dialect->joins_freely && !dialect->is_latex)) {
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
    if (dpl_read_folded(&next) != c)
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
    case '~':
        return relation(token, take(end, '=') ? DIPOL_NOT_EQUAL : DIPOL_EQUAL);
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

/* A string ends with its line at the latest. */
static dpl_token_kind scan_string(const char **end, uint32_t quote) {
    *end += strcspn(*end, quote == '"' ? "\"\n" : "'\n");
    take(end, quote);
    return DPL_TOKEN_STRING;
}

/* A full stop may follow a pasted formula. */
static bool only_blanks_follow(const char *at, const dpl_dialect *dialect) {
    bool starts_line = false;
    return !*(dialect->is_latex ? skip_blanks(at, &starts_line, dialect)
                                : at + strspn(at, " \t\n"));
}

static dpl_token_kind scan_symbol(dpl_token *token, const char **end, const dpl_dialect *dialect) {
    switch (token->value) {
    case '+':
        return DPL_TOKEN_PLUS;
    case '-':
        return take(end, '>') ? DPL_TOKEN_ARROW : DPL_TOKEN_MINUS;
    case '*':
        return take(end, '*') ? DPL_TOKEN_POWER : DPL_TOKEN_TIMES;
    case '/':
        return DPL_TOKEN_DIVIDE;
    case '^':
        return dialect->is_latex && dpl_latex_take_degrees(end) ? DPL_TOKEN_DEGREES
                                                                : DPL_TOKEN_POWER;
    case '|':
        return DPL_TOKEN_BAR;
    case DEGREE_SIGN:
        return DPL_TOKEN_DEGREES;
    case SQUARE_ROOT:
    case CUBE_ROOT:
    case FOURTH_ROOT:
        token->value -= SQUARE_ROOT - 2;
        return DPL_TOKEN_ROOT;
    case '"':
    case '\'':
        return dialect->is_code ? scan_string(end, token->value) : DPL_TOKEN_OTHER;
    case '\\':
        return dialect->is_latex ? dpl_latex_scan_command(token, end) : DPL_TOKEN_OTHER;
    case '(':
        if (**end != '*')
            return DPL_TOKEN_OPEN;
        *end += strlen(*end); /* a comment that is never closed */
        return DPL_TOKEN_OTHER;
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
        return dialect->reduce_marks ? DPL_TOKEN_SEMICOLON : DPL_TOKEN_OTHER;
    case ':':
        return take(end, '=') ? DPL_TOKEN_ASSIGN : DPL_TOKEN_COLON;
    case '.':
        if (only_blanks_follow(*end, dialect))
            return DPL_TOKEN_END;
        return take(end, '.') ? DPL_TOKEN_RANGE : DPL_TOKEN_OTHER;
    default:
        return scan_relation(token, end);
    }
}

dpl_token dpl_token_at(const dpl_source *source, size_t position) {
    const dpl_dialect *dialect = &source->dialect;
    dpl_token token = {.starts_line = position == 0 || source->text[position - 1] == '\n'};
    const char *start = skip_blanks(source->text + position, &token.starts_line, dialect);
    const char *end = start;
    bool stopped = source->stop && start >= source->text + source->stop;
    uint32_t c = token.value = stopped ? 0 : dpl_read_folded(&end);
    if (dpl_is_digit(c) || (c == '.' && dpl_is_digit(*end))) {
        token.kind = DPL_TOKEN_NUMBER;
        end = skip_number(start, dialect);
    } else if (c == '_' && start > source->text && dpl_is_digit(start[-1]) && dpl_is_digit(*end)) {
        token.kind = DPL_TOKEN_OTHER; /* 1_000 is no product */
    } else if (dpl_is_letter(c) || c == '_') {
        token.kind = DPL_TOKEN_NAME;
        end = skip_name(start, dialect);
    } else if (c == '\\' && dialect->is_code && dpl_skip_named_letter(start) > start) {
        token.kind = DPL_TOKEN_NAME;
        token.value = (uint32_t)dpl_lower(start[2]);
        end = skip_digits(dpl_skip_named_letter(start));
    } else if (c >= 0x80 && dpl_superscript(c)) {
        token.kind = DPL_TOKEN_SUPERSCRIPT;
        end = skip_while(start, dpl_superscript);
    } else if (c) {
        token.kind = scan_symbol(&token, &end, dialect);
    }
    token.start = (uint32_t)(start - source->text);
    token.end = token.kind == DPL_TOKEN_END ? token.start : (uint32_t)(end - source->text);
    return token;
}
