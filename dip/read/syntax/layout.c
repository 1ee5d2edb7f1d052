/* In the plain format a line that starts with a sign may be a new equation or the rest of the one
 * above. The text's own habits decide; a doubtful reading gets a warning, and a toss-up an error.
 */
#include "read/syntax/parser.h"

static size_t indentation_of(const dpl_source *source, dpl_token token) {
    const char *line = source->text + token.start;
    size_t width = 0;
    while (line > source->text && line[-1] != '\n')
        line--;
    while (line < source->text + token.start)
        width += dpl_utf8_read(&line) == '\t' ? 8 : 1;
    return width;
}

static bool ends_operand(dpl_token token) {
    return token.kind == DPL_TOKEN_NUMBER || token.kind == DPL_TOKEN_NAME ||
           token.kind == DPL_TOKEN_CLOSE || token.kind == DPL_TOKEN_SUPERSCRIPT ||
           token.kind == DPL_TOKEN_BAR || token.kind == DPL_TOKEN_DEGREES;
}

static dpl_token skip_declarations(const dpl_source *source, dpl_token token) {
    while (token.starts_line && dpl_is_declaration(source, token))
        token = dpl_token_next_line(source, token);
    return token;
}

static void survey(dpl_layout *layout, const dpl_source *source) {
    dpl_token token = dpl_token_at(source, layout->start);
    layout->surveyed = true;
    layout->starts_with_plus = token.kind == DPL_TOKEN_PLUS;
    layout->indentation = indentation_of(source, token);
    while (token.kind != DPL_TOKEN_END) {
        dpl_token next = skip_declarations(source, dpl_token_after(source, token));
        bool bare = next.starts_line && ends_operand(token) && dpl_token_starts_operand(next);
        bool separated = dpl_token_is_separator(token) && dpl_token_is_past_line(next);
        layout->bare_line_ends |= bare;
        layout->separators_end_lines |= separated;
        if ((bare || separated) && next.kind != DPL_TOKEN_END && !source->dialect.is_latex)
            layout->indentation = DPL_MAX(layout->indentation, indentation_of(source, next));
        token = next;
    }
}

static bool line_has_relation(const dpl_source *source, dpl_token token) {
    do
        token = dpl_token_after(source, token);
    while (!dpl_token_is_past_line(token) && !dpl_token_is_separator(token) &&
           token.kind != DPL_TOKEN_RELATION);
    return token.kind == DPL_TOKEN_RELATION && !token.starts_line;
}

dipol_status dpl_sign_continues(bool *continues, dpl_parser *parser) {
    const dpl_source *source = &parser->source;
    dpl_layout *layout = &parser->layout;
    dpl_token sign = parser->token;
    bool relation_below = line_has_relation(source, sign);
    /* A typeset system has a relation in each equation, whatever its rows and spaces. */
    if (source->dialect.is_latex && (relation_below || parser->has_relation)) {
        *continues = !(relation_below && parser->has_relation);
        return DIPOL_OK;
    }
    if (!layout->surveyed)
        survey(layout, source);
    bool plus = sign.kind == DPL_TOKEN_PLUS, spaced = dpl_peek(parser).start > sign.end;
    bool indented = !source->dialect.is_latex && indentation_of(source, sign) > layout->indentation;
    bool terminated = layout->separators_end_lines && !layout->bare_line_ends;
    bool one_relation = relation_below != parser->has_relation, doubtful = false;

    if (relation_below && parser->has_relation) {
        *continues = false;
    } else if (terminated || indented) {
        *continues = true;
        doubtful = !plus && !(terminated && indented);
    } else if (parser->has_label) {
        *continues = true;
        doubtful = !plus;
    } else if (plus && !layout->starts_with_plus) {
        if (!one_relation)
            return dpl_reject(parser, sign.start,
                              "it is ambiguous whether this line continues the equation above; "
                              "indent it if it does, and otherwise remove the '+'");
        *continues = true;
    } else {
        *continues = false;
        doubtful = one_relation || (spaced && !layout->starts_with_plus);
    }
    if (doubtful && *continues)
        dpl_warn(parser, sign.start,
                 "this line is read as the rest of the equation above; end that line with a comma "
                 "if this is a new one");
    else if (doubtful)
        dpl_warn(parser, sign.start,
                 "this line is read as a new equation; move its sign to the end of the line above "
                 "if it continues that one");
    return DIPOL_OK;
}
