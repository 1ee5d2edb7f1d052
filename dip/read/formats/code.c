/* Pasted code, up to its first call of a solver. Nothing is executed: imports are passed over, an
 * assignment gives a name to an expression or to equations, and anything else is an error.
 *
 *     x, y = symbols('x y');  f = x**2 - y;  sol = solve([f, Eq(x*y, 1)], [x, y])
 */
#include "read/formats/formats.h"

/* from sympy import ..., as opposed to a title that starts with "From". */
static bool starts_import(const dpl_source *source, dpl_token token) {
    if (!dpl_token_is_word(source, token, "from import using") || token.value < 'a')
        return false;
    dpl_token module = dpl_token_after(source, token);
    if (token.value != 'f')
        return dpl_token_is_word(source, module,
                                 "sympy numpy math sage homotopycontinuation symbolics");
    module = dpl_token_past_qualifiers(source, module);
    return dpl_token_is_word(source, dpl_token_after(source, module), "import");
}

/* Of Python, Maple, Sage, Julia, IPython or Mathematica. */
static size_t prompt_length(const char *text) {
    if (strncmp(text, "sage:", 5) == 0 || strncmp(text, "julia>", 6) == 0)
        return strcspn(text, ":>") + 1;
    if (strncmp(text, "In[", 3) != 0 && strncmp(text, "In [", 4) != 0)
        return strspn(text, ">");
    size_t length = 2 + strspn(text + 2, " [0123456789");
    return strncmp(text + length, "]:", 2) == 0 ? length + 2 + (text[length + 2] == '=') : 0;
}

bool dpl_looks_like_code(const dpl_source *source, dpl_token token) {
    size_t prompt = token.starts_line ? prompt_length(source->text + token.start) : 0;
    if (prompt)
        token = dpl_token_at(source, token.start + prompt);
    /* This is asked at every line of a plain text, where an operator usually comes second. */
    dpl_token_kind second = dpl_token_after(source, token).kind;
    if (token.kind == DPL_TOKEN_NUMBER ||
        (second >= DPL_TOKEN_SUPERSCRIPT && second <= DPL_TOKEN_POWER))
        return false;
    if (starts_import(source, token) || dpl_introduces_symbols(source, token))
        return true;
    dpl_token name = dpl_solver_call_at(source, token), open = dpl_token_after(source, name);
    /* "System (1)" is a title, and "ideal (x + 1)" perhaps a product. */
    return name.kind == DPL_TOKEN_NAME &&
           (dpl_token_is_applied(name, open) || dpl_token_is_word(source, name, "solve"));
}

/* SymPy and Sage have these marks, and no other language that is read has them. */
static bool is_python_mark(const dpl_source *source, dpl_token token) {
    char after = source->text[token.end];
    return (token.kind == DPL_TOKEN_POWER && token.value == '*') ||
           dpl_token_is_word(source, token, "sympy") ||
           (after == '(' && dpl_token_is_word(source, token, "symbols symbol var eq")) ||
           (after == '.' && dpl_token_is_word(source, token, "sp"));
}

static dpl_dialect dialect_of(const dpl_parser *parser) {
    dpl_source source = {.text = parser->source.text, .dialect = dpl_plain_dialect};
    dpl_dialect *dialect = &source.dialect;
    dialect->is_code = true;
    for (dpl_token token = dpl_token_at(&source, parser->previous.end); token.kind != DPL_TOKEN_END;
         token = dpl_token_after(&source, token)) {
        dialect->is_python |= is_python_mark(&source, token);
        dialect->square_calls |= source.text[token.end] == '[' &&
                                 dpl_solver_call_at(&source, token).kind == DPL_TOKEN_NAME;
    }
    return *dialect;
}

static bool ends_statement(dpl_token token) {
    return dpl_token_is_past_line(token) || dpl_token_is_separator(token) ||
           token.kind == DPL_TOKEN_COLON;
}

static void skip_statement(dpl_parser *parser) {
    do {
        if (parser->token.kind == DPL_TOKEN_OPEN)
            parser->token = dpl_enclosure_at(&parser->source, parser->token).close;
        dpl_advance(parser);
    } while (!ends_statement(parser->token) ||
             (parser->token.kind == DPL_TOKEN_COMMA && !parser->token.starts_line));
}

static bool at_idle_statement(dpl_parser *parser) {
    dpl_token name = dpl_token_past_qualifiers(&parser->source, parser->token);
    dpl_token next = dpl_token_after(&parser->source, name);
    return dpl_token_is_word(&parser->source, name,
                             "from import using with restart clear clearall clc init_printing "
                             "print pprint println show display") &&
           next.kind != DPL_TOKEN_RELATION && next.kind != DPL_TOKEN_ASSIGN &&
           !dpl_name_is_taken(parser->tree, name);
}

static void skip_prompt(dpl_parser *parser) {
    size_t length = prompt_length(parser->source.text + parser->token.start);
    if (length)
        dpl_seek(parser, parser->token.start + length);
}

/* Moves to the arguments of "lambda a, b: ..." or "(a, b) -> ...", if one of those stands here. */
static bool reach_anonymous_function(dpl_parser *parser) {
    dpl_token last = parser->token;
    if (dpl_at_word(parser, "lambda") && dpl_peek(parser).kind == DPL_TOKEN_NAME &&
        !parser->source.dialect.square_calls) {
        dpl_advance(parser);
        return true;
    }
    if (dpl_token_opens(last, '('))
        last = dpl_enclosure_at(&parser->source, last).close;
    return dpl_token_after(&parser->source, last).kind == DPL_TOKEN_ARROW;
}

static dipol_status parse_assignment(dpl_parser *parser) {
    bool is_function = dpl_peek(parser).kind == DPL_TOKEN_OPEN;
    size_t symbol = 0;
    DPL_TRY(dpl_symbol_here(&symbol, parser));
    dpl_advance(parser);
    if (!is_function)
        dpl_advance(parser);
    if (is_function || reach_anonymous_function(parser))
        return dpl_parse_function(parser, symbol);
    return dpl_parse_named_value(parser, symbol, true);
}

/* a, b = 2, 3. The names must be new, so that the order of the assignments cannot matter. */
static dipol_status parse_assignments(dpl_parser *parser, dpl_token values) {
    const dpl_source *source = &parser->source;
    dpl_token name = parser->token;
    dpl_seek(parser, values.start);
    for (;; name = dpl_token_after(source, dpl_token_after(source, name))) {
        size_t symbol = 0;
        if (name.kind != DPL_TOKEN_NAME || (dpl_symbol_find(parser->tree, name) &&
                                            dpl_symbol_find(parser->tree, name)->binding.kind))
            return dpl_reject(parser, name.start, "expected a name that has no value yet");
        DPL_TRY(dpl_symbol_of(&symbol, parser->tree, name));
        DPL_TRY(dpl_parse_named_value(parser, symbol, false));
        if (dpl_token_after(source, name).kind != DPL_TOKEN_COMMA)
            break;
        DPL_TRY(dpl_expect(parser, DPL_TOKEN_COMMA, "',' and a value for each name"));
    }
    return parser->token.kind == DPL_TOKEN_COMMA ? dpl_expected(parser, "one value for each name")
                                                 : DIPOL_OK;
}

typedef struct {
    size_t ring;       /* where a ring names its variables, or 0 */
    size_t first_bare; /* the position of the first equation without a name, plus 1, or 0 */
    size_t *assumed, assumed_count, assumed_capacity; /* the equations of assume(...) */
} script;

static void script_clear(script *code) {
    dpl_free(code->assumed);
}

static dipol_status parse_assumption(script *code, dpl_parser *parser) {
    size_t first = parser->tree->equation_count;
    dpl_advance(parser);
    DPL_TRY(dpl_parse_bracketed_equations(parser));
    for (size_t i = first; i < parser->tree->equation_count; i++) {
        const dpl_equation *assumed = &parser->tree->equations[i];
        if (assumed->right == DPL_NO_GROUP)
            return dpl_reject(parser, parser->tree->factors[assumed->left].position,
                              "only a relation such as x > 0 is read as an assumption");
        DPL_RESERVE(code->assumed, code->assumed_capacity, code->assumed_count + 1);
        code->assumed[code->assumed_count++] = i;
    }
    return DIPOL_OK;
}

static dipol_status parse_statement(script *code, dpl_parser *parser) {
    const dpl_source *source = &parser->source;
    dpl_token next = dpl_peek(parser), values = dpl_past_targets(source, parser->token);
    if (dpl_is_declaration(source, parser->token))
        return dpl_parse_declaration(parser);
    if (dpl_introduces_symbols(source, parser->token)) {
        DPL_TRY(dpl_parse_symbols(&code->ring, parser));
    } else if (at_idle_statement(parser)) {
        skip_statement(parser);
    } else if (dpl_at_word(parser, "assume") && dpl_token_opens(next, '(')) {
        DPL_TRY(parse_assumption(code, parser));
    } else if (dpl_at_word(parser, "def") && next.kind == DPL_TOKEN_NAME) {
        dpl_advance(parser);
        DPL_TRY(parse_assignment(parser));
    } else if (dpl_at_function_definition(parser) ||
               (parser->token.kind == DPL_TOKEN_NAME && dpl_token_assigns(source, next))) {
        DPL_TRY(parse_assignment(parser));
    } else if (next.kind == DPL_TOKEN_COMMA && values.start > parser->token.start) {
        DPL_TRY(parse_assignments(parser, values));
    } else {
        code->first_bare = code->first_bare ? code->first_bare : parser->token.start + 1;
        parser->has_label = false;
        dpl_skip_label(parser);
        DPL_TRY(dpl_parse_value(parser));
    }
    return ends_statement(parser->token) ? DIPOL_OK
                                         : dpl_expected(parser, "the end of the statement");
}

/* The call, also after "solutions =". */
static dpl_token call_here(dpl_parser *parser) {
    const dpl_source *source = &parser->source;
    dpl_token call = dpl_solver_call_at(source, dpl_past_targets(source, parser->token));
    return dpl_name_is_taken(parser->tree, call) ? (dpl_token){.kind = DPL_TOKEN_END} : call;
}

static void warn_of_rest(dpl_parser *parser) {
    while (parser->token.kind != DPL_TOKEN_END)
        if (parser->token.kind == DPL_TOKEN_CLOSE || parser->token.kind == DPL_TOKEN_COLON ||
            dpl_token_is_separator(parser->token)) {
            dpl_advance(parser);
        } else if (at_idle_statement(parser)) {
            skip_statement(parser);
        } else {
            dpl_warn(parser, parser->token.start, "what follows the first call is not read");
            return;
        }
}

static dipol_status parse_call(const script *code, dpl_parser *parser, dpl_token call) {
    dpl_tree *tree = parser->tree;
    size_t first = tree->equation_count;
    if (code->first_bare)
        dpl_warn(parser, code->first_bare - 1,
                 "this is no part of the call below, so it is not read");
    DPL_TRY(dpl_parse_solver_call(parser, call));
    for (size_t i = 0; i < code->assumed_count; i++)
        DPL_TRY(dpl_add_equation(tree, tree->equations[code->assumed[i]]));
    warn_of_rest(parser);
    for (size_t i = 0; i < first; i++)
        tree->equations[i].used_up = true;
    tree->has_call = true;
    return DIPOL_OK;
}

dipol_status dpl_parse_code(dpl_parser *parser) {
    DPL_CLEANUP(script_clear) script code = {0};
    dpl_token call = {.kind = DPL_TOKEN_END};
    dpl_set_dialect(parser, dialect_of(parser));
    for (skip_prompt(parser); parser->token.kind != DPL_TOKEN_END; skip_prompt(parser)) {
        if ((call = call_here(parser)).kind == DPL_TOKEN_NAME)
            break;
        if (dpl_token_is_separator(parser->token) || parser->token.kind == DPL_TOKEN_COLON)
            dpl_advance(parser);
        else
            DPL_TRY(parse_statement(&code, parser));
    }
    if (call.kind == DPL_TOKEN_NAME)
        DPL_TRY(parse_call(&code, parser, call));
    if (code.ring && !parser->tree->lists[DPL_ROLE_VARIABLE].declared)
        return dpl_declare_ring(parser, code.ring);
    return DIPOL_OK;
}
