/* The call solve(equations, unknowns, options) and its relatives in SymPy, Sage, Maple,
 * Mathematica, MATLAB and Julia. */
#include "read/formats/formats.h"

enum { WRAPPERS_MAX = 4 };

#define SOLVERS                                                                                    \
    "solve nonlinsolve linsolve solveset nsolve fsolve vpasolve solve_poly_system solvevalues "    \
    "nsolvevalues reduce findinstance groebnerbasis groebner isolate polynomialsystem "            \
    "symbolic_solve system ideal"

static bool names_solver(const dpl_source *source, dpl_token first, dpl_token name) {
    /* Without its module, groebner( is ASYS and Basis( anything. */
    if (dpl_token_is_word(source, name, "groebner basis"))
        return name.start > first.start || source->dialect.is_code;
    return dpl_token_is_word(source, name, SOLVERS);
}

dpl_token dpl_solver_call_at(const dpl_source *source, dpl_token token) {
    dpl_token found = {.kind = DPL_TOKEN_END};
    for (int wrappers = 0; wrappers <= WRAPPERS_MAX && token.kind == DPL_TOKEN_NAME; wrappers++) {
        dpl_token name = dpl_token_past_qualifiers(source, token);
        dpl_token open = dpl_token_after(source, name);
        if (open.kind != DPL_TOKEN_OPEN || open.starts_line)
            break;
        if (names_solver(source, token, name))
            found = name;
        else if (!dpl_token_is_word(source, name,
                                    "print pprint println show display n evalf list "
                                    "allvalues simplify fullsimplify"))
            break;
        token = dpl_token_after(source, open);
    }
    return found;
}

/* If the equations from `first` on are all bare names, declares those and removes them. */
static dipol_status take_names(bool *taken, dpl_tree *tree, size_t first, dpl_role role,
                               bool declares) {
    *taken = false;
    for (size_t i = first; i < tree->equation_count; i++)
        if (dpl_equation_as_name(tree, &tree->equations[i]) == DPL_NO_NAME)
            return DIPOL_OK;
    for (size_t i = first; declares && i < tree->equation_count; i++) {
        const dpl_equation *name = &tree->equations[i];
        DPL_TRY(dpl_symbol_declare(tree, dpl_equation_as_name(tree, name), role,
                                   tree->factors[name->left].position));
    }
    *taken = true;
    tree->equation_count = first;
    return DIPOL_OK;
}

static void skip_argument(dpl_parser *parser) {
    while (!dpl_token_is_separator(parser->token) && parser->token.kind != DPL_TOKEN_CLOSE &&
           parser->token.kind != DPL_TOKEN_END) {
        if (parser->token.kind == DPL_TOKEN_OPEN)
            parser->token = dpl_enclosure_at(&parser->source, parser->token).close;
        dpl_advance(parser);
    }
}

static void pass_over_argument(dpl_parser *parser, size_t position) {
    dpl_warn(parser, position, "this argument is not read");
    skip_argument(parser);
}

typedef struct {
    bool only_equations; /* as in ideal(f, g) */
    bool has_unknowns;
    bool declares; /* no line "variables:" has done so */
} call_state;

static dipol_status parse_name_option(dpl_parser *parser, dpl_role role, bool declares) {
    size_t first = parser->tree->equation_count, position = parser->token.start;
    bool taken = false;
    DPL_TRY(dpl_parse_value(parser));
    DPL_TRY(take_names(&taken, parser->tree, first, role, declares));
    return taken ? DIPOL_OK : dpl_reject(parser, position, "expected a list of names");
}

static bool at_field_of_solutions(const dpl_parser *parser) {
    return dpl_token_is_word(&parser->source,
                             dpl_token_past_qualifiers(&parser->source, parser->token),
                             "reals complexes qq");
}

static dipol_status parse_option(dpl_parser *parser, const call_state *call) {
    const dpl_source *source = &parser->source;
    dpl_token name = parser->token;
    dpl_seek(parser, dpl_peek(parser).end);
    if (dpl_token_is_word(source, name, "modulus characteristic")) {
        dpl_token start = parser->token;
        skip_argument(parser);
        parser->source.stop = parser->token.start;
        dpl_seek(parser, start.start);
        return dpl_parse_characteristic(parser);
    }
    if (dpl_token_is_word(source, name, "variables"))
        return parse_name_option(parser, DPL_ROLE_VARIABLE, call->declares);
    if (dpl_token_is_word(source, name, "parameters"))
        return parse_name_option(parser, DPL_ROLE_PARAMETER, true);
    /* These only shape the answer. */
    if (at_field_of_solutions(parser) ||
        dpl_token_is_word(source, name,
                          "dict set solution_dict explicit explicit_solutions simplify rational "
                          "manual check to_poly_solve multiplicities workingprecision "
                          "show_progress"))
        skip_argument(parser);
    else
        pass_over_argument(parser, name.start);
    return DIPOL_OK;
}

static bool at_option(dpl_parser *parser) {
    dpl_token sign = dpl_peek(parser);
    if (parser->token.kind != DPL_TOKEN_NAME || sign.kind == DPL_TOKEN_ARROW)
        return parser->token.kind == DPL_TOKEN_NAME;
    const dpl_symbol *symbol = dpl_symbol_find(parser->tree, parser->token);
    return dpl_token_assigns(&parser->source, sign) &&
           !(symbol && (symbol->uses || symbol->introduced));
}

static bool is_constant(const dpl_tree *tree, const dpl_equation *equation) {
    return equation->right == DPL_NO_GROUP &&
           !dpl_group_holds(&tree->factors[equation->left], DPL_FACTOR_NAME);
}

/* An argument after the first: more equations, unknowns, or something of no concern here. */
static dipol_status parse_further_argument(dpl_parser *parser, call_state *call) {
    dpl_tree *tree = parser->tree;
    size_t first = tree->equation_count, position = parser->token.start;
    if (at_option(parser))
        return parse_option(parser, call);
    if (at_field_of_solutions(parser)) {
        skip_argument(parser);
        return DIPOL_OK;
    }
    if (dpl_token_is_word(&parser->source,
                          dpl_token_past_qualifiers(&parser->source, parser->token),
                          "integers rationals positivereals nonnegativereals positiveintegers "
                          "complex explicit allsolutions") ||
        parser->token.kind == DPL_TOKEN_STRING) {
        pass_over_argument(parser, position);
        return DIPOL_OK;
    }
    if (dpl_at_word(parser, "plex tdeg grlex") && dpl_token_opens(dpl_peek(parser), '('))
        dpl_advance(parser);
    DPL_TRY(dpl_parse_value(parser));
    bool taken = false;
    if (!call->only_equations)
        DPL_TRY(take_names(&taken, tree, first, DPL_ROLE_VARIABLE, call->declares));
    if (!taken && !call->only_equations &&
        (call->has_unknowns || is_constant(tree, &tree->equations[first]))) {
        tree->equation_count = first;
        pass_over_argument(parser, position);
    }
    call->has_unknowns |= taken;
    return DIPOL_OK;
}

dipol_status dpl_parse_solver_call(dpl_parser *parser, dpl_token name) {
    call_state call = {.only_equations = dpl_token_is_word(&parser->source, name, "ideal"),
                       .declares = !parser->tree->lists[DPL_ROLE_VARIABLE].declared};
    dpl_seek(parser, name.end);
    dpl_token open = parser->token;
    dpl_advance(parser);
    parser->depth++;
    parser->has_label = false;
    DPL_TRY(dpl_parse_value(parser));
    while (dpl_token_is_separator(parser->token)) {
        dpl_advance(parser);
        if (parser->token.kind != DPL_TOKEN_CLOSE)
            DPL_TRY(parse_further_argument(parser, &call));
    }
    parser->depth--;
    return dpl_expect_closing(parser, open);
}
