/* Questions about tokens that are still to come, and the spelling of names. */
#include "read/text/latex.h"

bool dpl_token_is_word(const dpl_source *source, dpl_token token, const char *words) {
    return token.kind == DPL_TOKEN_NAME &&
           dpl_word_is_among(source->text + token.start, token.end - token.start, words);
}

bool dpl_token_is_integer(const dpl_source *source, dpl_token token) {
    size_t at = token.start;
    while (at < token.end && dpl_is_digit(source->text[at]))
        at++;
    return token.kind == DPL_TOKEN_NUMBER && at == token.end;
}

dpl_enclosure dpl_enclosure_at(const dpl_source *source, dpl_token open) {
    dpl_enclosure found = {.close = open};
    for (size_t depth = 1; depth && found.close.kind != DPL_TOKEN_END;) {
        dpl_token token = found.close = dpl_token_after(source, found.close);
        depth += token.kind == DPL_TOKEN_OPEN;
        depth -= token.kind == DPL_TOKEN_CLOSE;
        found.has_comma |= depth == 1 && token.kind == DPL_TOKEN_COMMA;
        found.has_relation |= depth == 1 && token.kind == DPL_TOKEN_RELATION;
    }
    return found;
}

dpl_token dpl_token_next_line(const dpl_source *source, dpl_token token) {
    return dpl_token_at(source, token.end + strcspn(source->text + token.end, "\n"));
}

dpl_token dpl_token_past_separators(const dpl_source *source, dpl_token token) {
    while (dpl_token_is_separator(token))
        token = dpl_token_after(source, token);
    return token;
}

dpl_token dpl_token_past_qualifiers(const dpl_source *source, dpl_token token) {
    while (token.kind == DPL_TOKEN_NAME) {
        const char *after = source->text + token.end;
        size_t mark = after[0] == '.' ? 1 : after[0] == ':' && after[1] == '-' ? 2 : 0;
        if (!mark || !dpl_is_ascii_letter(after[mark]))
            break;
        token = dpl_token_at(source, token.end + mark);
    }
    return token;
}

void dpl_name_spell(dpl_text *spelling, const char *start, const char *end) {
    bool braced = false;
    const char *letter_end = dpl_skip_named_letter(start);
    for (; start < letter_end; start++)
        if (dpl_is_ascii_letter(*start))
            dpl_utf8_append(spelling, (uint32_t)dpl_lower(*start));
    while (start < end) {
        start = dpl_latex_skip_font(start);
        uint32_t c = dpl_read_folded(&start);
        braced |= c == '{';
        if (c >= 0x80 && dpl_subscript(c))
            c = (uint32_t)dpl_subscript(c);
        if (c > ' ' && c != '{' && c != '}' && c != '\\')
            dpl_utf8_append(spelling, c == ',' && braced ? '_' : c);
    }
}
