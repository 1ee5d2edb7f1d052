#include "read/text/latex.h"

enum { ARGUMENT_BYTES_MAX = 200 };

#define SIZES "left right big bigl bigr bigg biggl biggr"
#define FONTS "mathrm mathit mathbf mathsf boldsymbol operatorname text textrm textit mbox rm"

static const struct {
    const char *words;
    dpl_token_kind kind;
    uint32_t value;
} commands[] = {
    {"cdot times ast", DPL_TOKEN_TIMES, '*'},
    {"div", DPL_TOKEN_DIVIDE, '/'},
    {"le leq leqslant leqq", DPL_TOKEN_RELATION, DIPOL_LESS_EQUAL},
    {"ge geq geqslant geqq", DPL_TOKEN_RELATION, DIPOL_GREATER_EQUAL},
    {"ne neq", DPL_TOKEN_RELATION, DIPOL_NOT_EQUAL},
    {"lt", DPL_TOKEN_RELATION, DIPOL_LESS},
    {"gt", DPL_TOKEN_RELATION, DIPOL_GREATER},
    {"land wedge", DPL_TOKEN_COMMA, '&'},
    {"{ lbrace", DPL_TOKEN_OPEN, '{'},
    {"} rbrace", DPL_TOKEN_CLOSE, '{'},
    {"lbrack", DPL_TOKEN_OPEN, '['},
    {"rbrack", DPL_TOKEN_CLOSE, '['},
    {"vert lvert rvert", DPL_TOKEN_BAR, '|'},
    {"degree", DPL_TOKEN_DEGREES, '\\'},
    {"frac dfrac tfrac cfrac sqrt min max sin cos tan sec csc cot sinh cosh tanh coth exp log ln "
     "arcsin arccos arctan",
     DPL_TOKEN_NAME, '\\'},
};

static const char letters[] =
    "alpha beta gamma delta epsilon varepsilon zeta eta theta vartheta iota kappa lambda mu nu xi "
    "pi rho varrho sigma tau upsilon phi varphi chi psi omega ell hbar";

/* A command is a backslash with letters, or with one other character. */
static const char *command_end(const char *backslash) {
    const char *end = backslash + 1;
    while (dpl_is_ascii_letter(*end))
        end++;
    if (end == backslash + 1 && *end)
        dpl_utf8_read(&end);
    return end;
}

static bool is_command(const char *at, const char *words) {
    return *at == '\\' && dpl_word_is_among(at + 1, (size_t)(command_end(at) - at - 1), words);
}

static const char *skip_spaces(const char *at) {
    return at + strspn(at, " \t\n");
}

/* Skips a short argument in `brackets`, or returns `at`. */
static const char *skip_argument(const char *at, const char brackets[2]) {
    size_t depth = 0;
    for (size_t i = 0; *at == brackets[0] && at[i] && i < ARGUMENT_BYTES_MAX; i++) {
        depth += at[i] == brackets[0];
        if (at[i] == brackets[1] && --depth == 0)
            return at + i + 1;
    }
    return at;
}

/* \\[2pt] leaves a gap, but a row may also start with a bracket. */
static const char *skip_row_gap(const char *at) {
    const char *end = skip_argument(at, "[]");
    bool is_length = end - at > 4 && dpl_word_is_among(end - 3, 2, "pt em ex mm cm");
    return is_length ? end : at;
}

static const char *skip_environment(const char *at) {
    const char *name = command_end(at), *end = skip_argument(name, "{}");
    bool has_columns = strncmp(name, "{array", 6) == 0 || strncmp(name, "{alignat", 8) == 0 ||
                       strncmp(name, "{alignedat", 10) == 0;
    return is_command(at, "begin") && has_columns ? skip_argument(end, "{}") : end;
}

const char *dpl_latex_skip_blank(const char *at, bool *starts_line) {
    *starts_line |= *at == '$';
    if (*at != '\\')
        return at + (*at == '$' || *at == '&' || *at == '~');
    const char *end = command_end(at);
    if (is_command(at, "left right") && *skip_spaces(end) == '.')
        return at;
    if (at[1] == ' ' || is_command(at, SIZES " , ; : ! displaystyle textstyle nonumber notag"))
        return end;
    if (is_command(at, "label tag hspace phantom"))
        return skip_argument(end, "{}");
    if (!is_command(at, "\\ cr newline [ ] ( ) quad qquad begin end"))
        return at;
    *starts_line = true;
    if (is_command(at, "begin end"))
        return skip_environment(at);
    return at[1] == '\\' ? skip_row_gap(end) : end;
}

const char *dpl_latex_skip_font(const char *at) {
    return is_command(at, FONTS) ? command_end(at) : at;
}

const char *dpl_latex_skip_subscript(const char *at) {
    const char *start = at + 1, *end = start;
    if (*at != '_')
        return at;
    if (dpl_is_digit(*start))
        return start + strspn(start, "0123456789");
    if (dpl_is_ascii_letter(*start))
        return start + 1;
    if (is_command(start, letters))
        return command_end(start);
    start = dpl_latex_skip_font(start);
    end = skip_argument(start, "{}");
    for (const char *inside = start; inside < end; inside++)
        if (!dpl_is_digit(*inside) && !dpl_is_ascii_letter(*inside) && !strchr("{}\\, ", *inside))
            return start == at + 1 ? start : at + 1;
    return end > start ? end : at + 1;
}

static const char *skip_decorations(const char *at) {
    at = dpl_latex_skip_subscript(at + strspn(at, "'"));
    return at + strspn(at, "'");
}

const char *dpl_latex_letter_end(const char *at) {
    dpl_utf8_read(&at);
    return skip_decorations(at + strspn(at, "0123456789"));
}

const char *dpl_skip_named_letter(const char *at) {
    if (at[0] != '\\' || at[1] != '[')
        return at;
    const char *end = at + 2;
    while (dpl_is_ascii_letter(*end))
        end++;
    return *end == ']' && dpl_word_is_among(at + 2, (size_t)(end - at - 2), letters) ? end + 1 : at;
}

bool dpl_latex_take_degrees(const char **cursor) {
    const char *at = *cursor + (**cursor == '{');
    if (!is_command(at, "circ") || (at > *cursor && *command_end(at) != '}'))
        return false;
    *cursor = command_end(at) + (at > *cursor);
    return true;
}

/* \mathrm{speed} is a name and \text{ and } a separator. Other prose has no meaning. */
static dpl_token_kind scan_font(dpl_token *token, const char *command, const char **end) {
    const char *close = skip_argument(*end, "{}");
    if (close == *end)
        return DPL_TOKEN_OTHER;
    const char *word = skip_spaces(*end + 1), *after = word;
    while (dpl_is_ascii_letter(*after) || (after > word && dpl_is_digit(*after)))
        after++;
    bool padded = word > *end + 1 || after < close - 1;
    *end = close;
    if (after == word || skip_spaces(after) != close - 1)
        return DPL_TOKEN_OTHER;
    if (dpl_word_is_among(word, (size_t)(after - word), "and")) {
        token->value = '&';
        return DPL_TOKEN_COMMA;
    }
    if (is_command(command, "text textrm textit mbox") &&
        (padded || dpl_word_is_among(word, (size_t)(after - word), "for if where with or when")))
        return DPL_TOKEN_OTHER;
    *end = skip_decorations(close);
    return DPL_TOKEN_NAME;
}

dpl_token_kind dpl_latex_scan_command(dpl_token *token, const char **end) {
    const char *command = *end - 1;
    *end = command_end(command);
    if (is_command(command, "left right")) { /* with a full stop for an invisible brace */
        *end = skip_spaces(*end) + 1;
        token->value = '{';
        return is_command(command, "left") ? DPL_TOKEN_OPEN : DPL_TOKEN_CLOSE;
    }
    if (is_command(command, FONTS))
        return scan_font(token, command, end);
    if (is_command(command, letters)) {
        *end = skip_decorations(*end);
        return DPL_TOKEN_NAME;
    }
    for (size_t i = 0; i < DPL_LENGTH(commands); i++)
        if (is_command(command, commands[i].words)) {
            token->value = commands[i].value;
            return commands[i].kind;
        }
    return DPL_TOKEN_OTHER;
}
