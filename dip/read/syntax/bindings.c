/* Names that stand for something else. After "f := x + y" the sum is an equation with the label f,
 * until f is used: from then on it is only an abbreviation. */
#include "read/syntax/parser.h"

/* eq1, eqn_2, Equation[3] and the like. */
static bool is_numbered_label(const dpl_source *source, dpl_token token) {
    const char *name = source->text + token.start;
    size_t length = token.end - token.start, stem = 0;
    if (token.kind != DPL_TOKEN_NAME || dpl_lower(*name) != 'e')
        return false;
    while (stem < length && dpl_is_ascii_letter(name[stem]))
        stem++;
    const char *number = name + stem + (stem < length && strchr("_[(", name[stem]));
    number += *number == '{';
    return number < name + length && dpl_word_is_among(name, stem, "eq eqn equ equation") &&
           (dpl_is_digit(*number) || dpl_subscript(dpl_utf8_read(&number)));
}

static bool occurs_once(dpl_parser *parser, dpl_token name) {
    const dpl_source *source = &parser->source;
    dpl_numbered_names *numbered = &parser->numbered;
    for (dpl_token token = dpl_token_at(source, parser->start);
         !numbered->surveyed && token.kind != DPL_TOKEN_END;
         token = dpl_token_after(source, token)) {
        if (!is_numbered_label(source, token))
            continue;
        const dpl_text *spelling = dpl_spell(parser->tree, token);
        size_t known = numbered->seen.count;
        if (dpl_name_table_add(&numbered->seen, spelling->chars, spelling->length) < known)
            dpl_name_table_add(&numbered->repeated, spelling->chars, spelling->length);
    }
    numbered->surveyed = true;
    const dpl_text *spelling = dpl_spell(parser->tree, name);
    return dpl_name_table_find(&numbered->repeated, spelling->chars, spelling->length) ==
           DPL_NO_NAME;
}

void dpl_skip_label(dpl_parser *parser) {
    dpl_token name = parser->token;
    bool is_assertion = dpl_at_word(parser, "assert");
    if ((!is_assertion && !is_numbered_label(&parser->source, name)) ||
        dpl_name_is_taken(parser->tree, name))
        return;
    dpl_token next = dpl_peek(parser);
    /* With == it is a comparison, and so an unknown. */
    bool assigned = dpl_token_assigns(&parser->source, next);
    if (is_assertion) {
        if (!next.starts_line && (dpl_token_starts_operand(next) || dpl_token_is_sign(next)))
            dpl_advance(parser);
    } else if (next.kind == DPL_TOKEN_COLON || (assigned && occurs_once(parser, name))) {
        dpl_advance(parser);
        dpl_advance(parser);
        parser->has_label = true;
    }
}

static dipol_status bind(dpl_parser *parser, size_t index, dpl_binding binding) {
    dpl_symbol *symbol = &parser->tree->symbols[index];
    if (symbol->declared || symbol->uses)
        return dpl_reject(parser, binding.position,
                          "'%s' is an unknown, so it cannot be given a value",
                          parser->tree->names.names[index]);
    binding.depth = parser->deepest + 1;
    symbol->binding = binding;
    return DIPOL_OK;
}

dipol_status dpl_bind_equations(dpl_parser *parser, size_t symbol, size_t first, bool is_list,
                                size_t position) {
    const dpl_tree *tree = parser->tree;
    dpl_binding binding = {DPL_BOUND_EQUATIONS, .first_equation = first,
                           .equation_count = tree->equation_count - first,
                           .position = (uint32_t)position};
    if (!is_list && binding.equation_count == 1 && tree->equations[first].right == DPL_NO_GROUP) {
        binding.kind = DPL_BOUND_SUM;
        binding.group = tree->equations[first].left;
    }
    return bind(parser, symbol, binding);
}

dipol_status dpl_parse_definition(dpl_parser *parser, size_t symbol) {
    dpl_binding binding = {DPL_BOUND_SUM, .position = parser->token.start};
    parser->deepest = 0;
    DPL_TRY(dpl_parse_sum(&binding.group, parser));
    return bind(parser, symbol, binding);
}

bool dpl_at_function_definition(const dpl_parser *parser) {
    const dpl_source *source = &parser->source;
    dpl_token token = dpl_peek(parser);
    if (parser->token.kind != DPL_TOKEN_NAME || !dpl_token_is_applied(parser->token, token))
        return false;
    do {
        token = dpl_token_after(source, token);
        if (token.kind != DPL_TOKEN_NAME)
            return false;
        token = dpl_token_after(source, token);
    } while (token.kind == DPL_TOKEN_COMMA);
    dpl_token sign = dpl_token_after(source, token);
    bool assigned = source->dialect.is_code && dpl_token_assigns(source, sign);
    return token.kind == DPL_TOKEN_CLOSE && (sign.kind == DPL_TOKEN_ASSIGN || assigned);
}

/* Mathematica writes an argument as x_. */
static dipol_status parse_argument_name(size_t *symbol, dpl_parser *parser) {
    dpl_token name = parser->token;
    if (name.kind != DPL_TOKEN_NAME)
        return dpl_expected(parser, "the name of an argument");
    name.end -= name.end - name.start > 1 && parser->source.text[name.end - 1] == '_';
    DPL_TRY(dpl_symbol_of(symbol, parser->tree, name));
    if (parser->tree->symbols[*symbol].argument)
        return dpl_reject(parser, name.start, "the argument '%.*s' is named twice",
                          DPL_QUOTE(parser, name));
    dpl_advance(parser);
    return DIPOL_OK;
}

dipol_status dpl_parse_function(dpl_parser *parser, size_t symbol) {
    dpl_tree *tree = parser->tree;
    dpl_token open = parser->token;
    dpl_binding binding = {DPL_BOUND_FUNCTION, .position = open.start};
    DPL_SCRATCH size_t *arguments = NULL;
    size_t capacity = 0;
    bool enclosed = dpl_accept(parser, DPL_TOKEN_OPEN);
    do {
        DPL_RESERVE(arguments, capacity, binding.arity + 1);
        size_t *argument = &arguments[binding.arity];
        DPL_TRY(parse_argument_name(argument, parser));
        tree->symbols[*argument].argument = ++binding.arity;
    } while (dpl_accept(parser, DPL_TOKEN_COMMA));
    if (enclosed)
        DPL_TRY(dpl_expect_closing(parser, open));
    if (!dpl_accept(parser, DPL_TOKEN_ASSIGN) && !dpl_accept(parser, DPL_TOKEN_COLON) &&
        !dpl_accept(parser, DPL_TOKEN_ARROW))
        DPL_TRY(dpl_expect_equals(parser));
    if (parser->source.dialect.is_code && dpl_at_word(parser, "return"))
        dpl_advance(parser);
    parser->deepest = 0;
    parser->has_relation = false;
    parser->has_label = true;
    DPL_TRY(dpl_parse_sum(&binding.group, parser));
    for (size_t i = 0; i < binding.arity; i++)
        tree->symbols[arguments[i]].argument = 0;
    return bind(parser, symbol, binding);
}

dipol_status dpl_parse_reference(bool *found, dpl_parser *parser) {
    dpl_tree *tree = parser->tree;
    const dpl_symbol *symbol = dpl_symbol_find(tree, parser->token);
    *found = symbol && symbol->binding.kind == DPL_BOUND_EQUATIONS &&
             parser->source.text[parser->token.end] != '.';
    if (!*found)
        return DIPOL_OK;
    for (size_t i = 0; i < symbol->binding.equation_count; i++) {
        dpl_equation *original = &tree->equations[symbol->binding.first_equation + i];
        size_t factors = tree->factors[original->left].value;
        factors += original->right == DPL_NO_GROUP ? 0 : tree->factors[original->right].value;
        /* The first use only moves the equation. */
        DPL_TRY(dpl_count_substitution(tree, original->used_up ? factors : 0, parser->token.start));
        original->used_up = true;
        DPL_TRY(dpl_add_equation(
            tree, (dpl_equation){original->left, original->right, original->relation, false}));
    }
    dpl_advance(parser);
    return DIPOL_OK;
}
