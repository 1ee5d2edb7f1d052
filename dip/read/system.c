/* A system from a text in any format. Reading flows one way, through four folders:
 *
 *     text      bytes to characters to tokens
 *     syntax    tokens to a tree, by one grammar
 *     formats   what each format puts around its equations
 *     meaning   the tree to polynomials
 */
#include "read/formats/formats.h"
#include "read/meaning/meaning.h"
#include "read/options.h"

static dipol_status open_option(dpl_parser *parser, const char *text, const char *name) {
    return dpl_parser_open(parser, text, strlen(text), name, NULL);
}

static dipol_status impose_names(dpl_parser *parser, const char *names, dpl_role role,
                                 const char *source) {
    if (!names)
        return DIPOL_OK;
    DPL_TRY(open_option(parser, names, source));
    DPL_TRY(role == DPL_ROLE_IMAGINARY ? dpl_parse_declared_name(parser, role)
                                       : dpl_parse_names(parser, role));
    parser->tree->lists[role].declared = true;
    return dpl_expect(parser, DPL_TOKEN_END, "the end of the names");
}

static dipol_status impose_options(dpl_parser *parser, const dipol_read_options *options) {
    dpl_tree *tree = parser->tree;
    tree->accept = options->accept;
    DPL_TRY(impose_names(parser, options->variables, DPL_ROLE_VARIABLE, "variables"));
    DPL_TRY(impose_names(parser, options->parameters, DPL_ROLE_PARAMETER, "parameters"));
    DPL_TRY(impose_names(parser, options->imaginary, DPL_ROLE_IMAGINARY, "imaginary"));
    if (options->field) {
        DPL_TRY(open_option(parser, options->field, "field"));
        DPL_TRY(dpl_parse_field(parser));
        DPL_TRY(dpl_expect(parser, DPL_TOKEN_END, "the end of the field"));
    }
    if (options->characteristic) {
        DPL_TRY(open_option(parser, options->characteristic, "characteristic"));
        DPL_TRY(dpl_parse_characteristic(parser));
        DPL_TRY(dpl_expect(parser, DPL_TOKEN_END, "the end of the number"));
    }
    if (options->modulus) {
        DPL_TRY(open_option(parser, options->modulus, "extension"));
        DPL_TRY(dpl_parse_modulus(parser));
    }
    for (size_t role = 0; role < DPL_ROLES; role++)
        tree->lists[role].imposed = tree->lists[role].declared;
    tree->field.imposed = tree->field.prime != NULL;
    return DIPOL_OK;
}

static dipol_status parse_objective(dpl_parser *parser, const char *text) {
    DPL_TRY(open_option(parser, text, "objective"));
    if (dpl_looks_like_latex(&parser->source, parser->token)) {
        parser->source.dialect.is_latex = true;
        dpl_seek(parser, parser->start);
    }
    parser->single = true;
    DPL_TRY(dpl_parse_sum(&parser->tree->objective, parser));
    return dpl_expect(parser, DPL_TOKEN_END, "an operator or the end of the objective");
}

static dipol_status check_not_empty(dpl_tree *tree, size_t start) {
    if (tree->equation_count || tree->objective != DPL_NO_GROUP)
        return DIPOL_OK;
    if (!tree->lists[DPL_ROLE_VARIABLE].count)
        return dpl_reject(tree, start, "there are no equations");
    dpl_warn(tree, start, "there are no equations, so every point is a solution");
    return DIPOL_OK;
}

dipol_status dipol_system_parse(dipol_system **system, const char *text, size_t length,
                                const char *source, const dipol_read_options *options,
                                dipol_context *context) {
    *system = NULL;
    DPL_LOCAL_WITH(dpl_document, document, context);
    DPL_LOCAL_WITH(dpl_tree, tree, document);
    DPL_LOCAL_WITH(dpl_parser, parser, tree);
    DPL_OWNED(dipol_system) result = DPL_NEW(dipol_system, 1);
    const dipol_read_options none = {0};
    options = options ? options : &none;
    dpl_phase(context, "reading");
    DPL_TRY(impose_options(parser, options));
    DPL_TRY(dpl_parser_open(parser, text, length, source ? source : "input", options->encoding));
    size_t start = parser->start;
    DPL_TRY(dpl_parse_any_format(&result->format, parser));
    if (options->objective)
        DPL_TRY(parse_objective(parser, options->objective));
    DPL_TRY(dpl_settle_bindings(tree));
    DPL_TRY(check_not_empty(tree, start));
    DPL_TRY(dpl_build_system(result, tree));
    result->remarks = document->remarks;
    document->remarks = (dpl_remarks){0};
    *system = DPL_TAKE(result);
    return DIPOL_OK;
}
