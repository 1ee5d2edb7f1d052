/* Numbers and names as operands: what a name stands for, and whether it is a function. */
#include "read/syntax/parser.h"
#include "read/text/latex.h"

enum { SHORTEST_LATEX_WORD = 4, ARGUMENTS_SEEN = 200 };

static dipol_status check_accepted(const dpl_parser *parser, dpl_token name, const dpl_word *word) {
    if (!word->cause || parser->tree->accept & DIPOL_READ_FUNCTIONS)
        return DIPOL_OK;
    if (parser->needs_relation)
        return dpl_reject(
            parser, name.start,
            "'%.*s' is not a polynomial, so this condition must stand among the equations",
            DPL_QUOTE(parser, name));
    return dpl_reject(parser, name.start, "'%.*s' %s", DPL_QUOTE(parser, name), word->cause);
}

dipol_status dpl_check_functions_accepted(const dpl_parser *parser, dpl_token name,
                                          const char *word) {
    return check_accepted(parser, name, dpl_word_find(word, strlen(word)));
}

void dpl_cut_latex_argument(dpl_parser *parser) {
    dpl_token *token = &parser->token;
    bool ascii = dpl_is_digit(token->value) || dpl_is_ascii_letter(token->value);
    if (parser->source.dialect.is_latex && parser->previous.kind != DPL_TOKEN_ROOT && ascii &&
        (unsigned char)parser->source.text[token->start] == token->value &&
        (token->kind == DPL_TOKEN_NUMBER || token->kind == DPL_TOKEN_NAME))
        token->end = token->start + 1;
}

static dipol_status push_constant(dpl_parser *parser, dpl_call_kind kind) {
    dpl_site site = {kind, .start = parser->token.start, .end = parser->token.end};
    dpl_advance(parser);
    return dpl_wrap_in_call(parser->tree, (uint32_t)parser->tree->factor_count, site);
}

static dipol_status push_abbreviation(dpl_parser *parser, const dpl_binding *binding) {
    dpl_tree *tree = parser->tree;
    if (binding->kind == DPL_BOUND_EQUATIONS)
        return dpl_reject(parser, parser->token.start,
                          "'%.*s' names an equation or a list, which is no part of an expression",
                          DPL_QUOTE(parser, parser->token));
    uint32_t copy = (uint32_t)tree->factor_count;
    DPL_TRY(dpl_reach_depth(parser, parser->depth + binding->depth));
    DPL_TRY(dpl_push_copy(tree, binding->group, NULL, parser->token.start));
    tree->factors[copy].is_value = true;
    if (binding->equation_count)
        tree->equations[binding->first_equation].used_up = true;
    dpl_advance(parser);
    return DIPOL_OK;
}

static dipol_status push_symbol(dpl_parser *parser, dpl_symbol *symbol) {
    dpl_tree *tree = parser->tree;
    dpl_token name = parser->token;
    if (symbol->argument) {
        dpl_push_factor(tree, DPL_FACTOR_ARGUMENT, name.start, symbol->argument - 1);
    } else if (symbol->binding.kind) {
        return push_abbreviation(parser, &symbol->binding);
    } else {
        if (symbol->uses++ == 0)
            symbol->first_use = name.start;
        symbol->used_alone |= parser->source.text[name.end] != '(';
        symbol->follows_number |=
            parser->previous.kind == DPL_TOKEN_NUMBER && parser->previous.end == name.start;
        dpl_push_factor(tree, DPL_FACTOR_NAME, name.start, (size_t)(symbol - tree->symbols));
    }
    dpl_advance(parser);
    return DIPOL_OK;
}

/* The name without an index, since sqrt(2) and f(3) are scanned as x(1) is. */
static dpl_token stem_of(const dpl_parser *parser, dpl_token name) {
    const char *text = parser->source.text;
    uint32_t end = (uint32_t)(dpl_skip_named_letter(text + name.start) - text);
    while (end < name.end && text[end] != '(' && text[end] != '[')
        end++;
    name.end = end;
    return name;
}

/* A soft word such as max is a name too, so more must speak for the function. */
static bool is_meant(const dpl_word *word, dpl_parser *parser, dpl_token stem, bool qualified) {
    const dpl_dialect *dialect = &parser->source.dialect;
    const char *text = parser->source.text;
    if (!word->is_soft || (stem.value == '\\' && word->use != DPL_WORD_SAME))
        return true;
    const dpl_symbol *symbol = dpl_symbol_find(parser->tree, stem);
    bool in_code = dialect->is_code || qualified, indexed = stem.end < parser->token.end;
    bool is_short = stem.end - stem.start <= 2;
    if (word->use == DPL_WORD_FRACTION || (symbol && symbol->used_alone) ||
        (word->use == DPL_WORD_SAME && (!in_code || (is_short && stem.value >= 'a'))))
        return false;
    if (text[stem.end] == '[')
        return !is_short && (dialect->square_calls || (!indexed && stem.value < 'a'));
    return text[stem.end] == '(' && !dialect->square_calls && (in_code || !indexed);
}

static const dpl_word *word_here(dpl_parser *parser, dpl_token stem, bool qualified) {
    if (stem.end - stem.start > DPL_NAME_BYTES_MAX ||
        (!qualified && dpl_name_is_taken(parser->tree, parser->token)))
        return NULL;
    const dpl_text *name = dpl_spell(parser->tree, stem);
    const dpl_word *word = dpl_word_find(name->chars, name->length);
    return word && is_meant(word, parser, stem, qualified) ? word : NULL;
}

/* f(x) is hardly a product, and in code f[x] is none. */
static dipol_status check_not_applied(dpl_parser *parser) {
    const dpl_source *source = &parser->source;
    dpl_token name = parser->token, open = dpl_peek(parser);
    if (!dpl_token_is_applied(name, open) || source->dialect.joins_freely)
        return DIPOL_OK;
    dpl_token argument = dpl_token_after(source, open), after = dpl_token_after(source, argument);
    bool applied = open.value == '(' && !source->dialect.square_calls &&
                   argument.kind == DPL_TOKEN_NAME &&
                   (after.kind == DPL_TOKEN_CLOSE || after.kind == DPL_TOKEN_COMMA);
    /* A list of arguments is looked for nearby only, so that this stays linear. */
    dpl_source nearby = {source->text, source->dialect, open.end + ARGUMENTS_SEEN};
    applied |= name.end - name.start > 2 && dpl_enclosure_at(&nearby, open).has_comma;
    if (applied || (open.value == '[' && source->dialect.is_code))
        return dpl_reject(parser, name.start, "'%.*s' " DPL_UNKNOWN_FUNCTION,
                          DPL_QUOTE(parser, name));
    return DIPOL_OK;
}

/* In LaTeX xy is a product, unless the text has made it a name. */
static void cut_to_letter(dpl_parser *parser) {
    const char *text = parser->source.text;
    dpl_token *name = &parser->token;
    uint32_t end = (uint32_t)(dpl_latex_letter_end(text + name->start) - text), letters = 0;
    if (name->value == '\\' || end >= name->end || name->end - name->start > DPL_NAME_BYTES_MAX ||
        !dpl_is_ascii_letter(text[end]))
        return;
    while (letters < SHORTEST_LATEX_WORD && dpl_is_ascii_letter(text[name->start + letters]))
        letters++;
    if (letters == SHORTEST_LATEX_WORD && parser->previous.end != name->start)
        dpl_warn(parser, name->start,
                 "'%.*s' is read as a product of letters; write a name as \\mathrm{...}",
                 DPL_QUOTE(parser, *name));
    name->end = end;
}

/* Python's 4j is one token, so that 1/4j and 4j**2 take it whole. */
static dipol_status parse_number(dpl_parser *parser) {
    dpl_token number = parser->token;
    uint32_t factor =
        dpl_push_factor(parser->tree, DPL_FACTOR_NUMBER, number.start, number.end - number.start);
    dpl_advance(parser);
    if (!parser->source.dialect.is_python || parser->token.start != number.end ||
        !dpl_at_word(parser, "j"))
        return DIPOL_OK;
    DPL_TRY(push_constant(parser, DPL_CALL_IMAGINARY));
    dpl_wrap_in_group(parser->tree, factor);
    return DIPOL_OK;
}

static dipol_status parse_ordinary_name(dpl_parser *parser) {
    dpl_tree *tree = parser->tree;
    bool taken = dpl_name_is_taken(tree, parser->token);
    if (parser->source.dialect.is_latex && !taken)
        cut_to_letter(parser);
    size_t index = 0;
    DPL_TRY(dpl_symbol_here(&index, parser));
    if (!dpl_name_is_taken(tree, parser->token) && !tree->symbols[index].used_alone)
        DPL_TRY(check_not_applied(parser));
    return push_symbol(parser, &tree->symbols[index]);
}

/* A module's prefix, as in sp.sqrt, is passed over. A method, as in f.subs, is not read. */
static dipol_status skip_qualifiers(bool *qualified, dpl_parser *parser) {
    dpl_token first = parser->token, last = dpl_token_past_qualifiers(&parser->source, first);
    *qualified = last.start > first.start;
    if (!*qualified)
        return DIPOL_OK;
    const dpl_symbol *owner = dpl_symbol_find(parser->tree, first);
    parser->token = last;
    bool is_unit = dpl_at_word(parser, "i") && last.value == 'I';
    if (!owner && (is_unit || word_here(parser, stem_of(parser, last), true)))
        return DIPOL_OK;
    first.end = last.end;
    return dpl_reject(parser, first.start,
                      "'%.*s' is not read, since no code is run; write out what it gives",
                      DPL_QUOTE(parser, first));
}

static dipol_status parse_name(bool *is_callee, dpl_callee *callee, dpl_parser *parser) {
    dpl_tree *tree = parser->tree;
    bool qualified = false;
    DPL_TRY(skip_qualifiers(&qualified, parser));
    dpl_token name = parser->token, stem = stem_of(parser, name);
    const dpl_symbol *own = qualified ? NULL : dpl_symbol_find(tree, stem);
    const dpl_word *word = word_here(parser, stem, qualified);
    if (own && !own->argument && own->binding.kind == DPL_BOUND_FUNCTION) {
        *callee = (dpl_callee){.symbol = (size_t)(own - tree->symbols), .name = stem};
    } else if (own && own->binding.kind && stem.end < name.end && !dpl_name_is_taken(tree, name)) {
        return dpl_reject(parser, name.start,
                          "'%.*s' has a value, and an index into it is not read",
                          DPL_QUOTE(parser, stem));
    } else if (!word) {
        return qualified ? push_constant(parser, DPL_CALL_IMAGINARY) : parse_ordinary_name(parser);
    } else if (word->use == DPL_WORD_PI && stem.end == name.end) {
        /* Whether a plain pi is the number depends on the rest of the text. */
        bool certain =
            qualified || (name.value == '\\' && parser->source.text[name.start + 1] == 'p');
        return certain ? push_constant(parser, DPL_CALL_PI) : parse_ordinary_name(parser);
    } else if (word->use == DPL_WORD_REFUSED || word->use == DPL_WORD_PI) {
        return dpl_reject(parser, name.start, "'%.*s' %s", DPL_QUOTE(parser, stem), word->cause);
    } else {
        DPL_TRY(check_accepted(parser, stem, word));
        *callee = (dpl_callee){.word = word, .name = stem};
    }
    *is_callee = true;
    parser->token = stem;
    dpl_advance(parser);
    return DIPOL_OK;
}

dipol_status dpl_parse_leaf(bool *is_callee, dpl_callee *callee, dpl_parser *parser) {
    dpl_token token = parser->token;
    bool found = false;
    if (token.kind != DPL_TOKEN_NUMBER && token.kind != DPL_TOKEN_NAME)
        return dpl_expected(parser, "a number, a name or '('");
    if (parser->source.dialect.has_monomials)
        DPL_TRY(dpl_parse_monomial(&found, parser));
    if (found)
        return DIPOL_OK;
    if (token.kind == DPL_TOKEN_NUMBER)
        return parse_number(parser);
    if (parser->source.dialect.has_unit_i && dpl_at_word(parser, "i") &&
        !dpl_name_is_taken(parser->tree, token))
        return push_constant(parser, DPL_CALL_IMAGINARY);
    /* Most names have been met before, as what they are here. */
    dpl_symbol *known = dpl_symbol_find(parser->tree, token);
    if (known && known->used_alone && token.value != '\\' && parser->source.text[token.end] != '.')
        return push_symbol(parser, known);
    return parse_name(is_callee, callee, parser);
}
