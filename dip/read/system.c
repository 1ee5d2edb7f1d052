/* A system from a text in any format, and what the text says about it. */
#include "system.h"
#include "read/reader.h"

struct dipol_read_options {
    char *variables, *parameters, *characteristic, *encoding, *field, *imaginary, *objective;
    unsigned accept;
};

dipol_read_options *dipol_read_options_new(void) {
    return DPL_NEW(dipol_read_options, 1);
}

void dipol_read_options_free(dipol_read_options *options) {
    if (!options)
        return;
    dpl_free(options->variables);
    dpl_free(options->parameters);
    dpl_free(options->characteristic);
    dpl_free(options->encoding);
    dpl_free(options->field);
    dpl_free(options->imaginary);
    dpl_free(options->objective);
    dpl_free(options);
}

static void replace(char **setting, const char *value) {
    dpl_free(*setting);
    *setting = value ? dpl_string_copy(value) : NULL;
}

void dipol_read_options_set_variables(dipol_read_options *options, const char *names) {
    replace(&options->variables, names);
}

void dipol_read_options_set_parameters(dipol_read_options *options, const char *names) {
    replace(&options->parameters, names);
}

void dipol_read_options_set_characteristic(dipol_read_options *options, const char *number) {
    replace(&options->characteristic, number);
}

void dipol_read_options_set_encoding(dipol_read_options *options, const char *name) {
    replace(&options->encoding, name);
}

void dipol_read_options_set_field(dipol_read_options *options, const char *field) {
    replace(&options->field, field);
}

void dipol_read_options_set_imaginary(dipol_read_options *options, const char *name) {
    replace(&options->imaginary, name);
}

void dipol_read_options_set_objective(dipol_read_options *options, const char *text) {
    replace(&options->objective, text);
}

void dipol_read_options_set_accept(dipol_read_options *options, unsigned flags) {
    options->accept = flags;
}

static dipol_status read_given_names(dpl_reader *reader, const char *names, dpl_role role,
                                     const char *source) {
    if (!names)
        return DIPOL_OK;
    DPL_TRY(dpl_reader_open(reader, names, strlen(names), source, NULL));
    DPL_TRY(dpl_parse_names(reader, role));
    reader->lists[role].declared = true;
    return dpl_expect(reader, DPL_TOKEN_END, "the end of the names");
}

static dipol_status impose_options(dpl_reader *reader, const dipol_read_options *options) {
    const char *number = options->characteristic;
    if (options->field || options->imaginary || options->objective)
        return dpl_fail(reader->context, DIPOL_ERROR_INPUT,
                        "a field, an imaginary unit or an objective cannot be read yet");
    DPL_TRY(read_given_names(reader, options->variables, DPL_ROLE_VARIABLE, "variables"));
    DPL_TRY(read_given_names(reader, options->parameters, DPL_ROLE_PARAMETER, "parameters"));
    reader->lists[DPL_ROLE_VARIABLE].imposed = options->variables != NULL;
    reader->lists[DPL_ROLE_PARAMETER].imposed = options->parameters != NULL;
    if (!number)
        return DIPOL_OK;
    DPL_TRY(dpl_reader_open(reader, number, strlen(number), "characteristic", NULL));
    DPL_TRY(dpl_parse_characteristic(reader));
    reader->field_imposed = true;
    return dpl_expect(reader, DPL_TOKEN_END, "the end of the number");
}

static dipol_status parse_text(dpl_reader *reader) {
    static dipol_status (*const grammars[])(dpl_reader *) = {
        [DIPOL_FORMAT_PLAIN] = dpl_parse_plain,     [DIPOL_FORMAT_MSOLVE] = dpl_parse_msolve,
        [DIPOL_FORMAT_DIPIOS] = dpl_parse_dipios,   [DIPOL_FORMAT_ASYS] = dpl_parse_asys,
        [DIPOL_FORMAT_PHCPACK] = dpl_parse_phcpack, [DIPOL_FORMAT_SINGULAR] = dpl_parse_singular};
    dpl_detect_format(reader);
    DPL_TRY(grammars[reader->source.format](reader));
    if (reader->equation_count)
        return DIPOL_OK;
    if (!reader->lists[DPL_ROLE_VARIABLE].count)
        return dpl_reject(reader, 0, "there are no equations");
    dpl_warn(reader, 0, "there are no equations, so every point is a solution");
    return DIPOL_OK;
}

static const char **names_of(const dpl_reader *reader, dpl_role role) {
    const dpl_role_list *list = &reader->lists[role];
    const char **names = DPL_NEW(const char *, list->count);
    for (size_t i = 0; i < list->count; i++)
        names[i] = reader->names.names[list->symbols[i]];
    return names;
}

static dipol_status build_ring(dipol_ring **ring, dpl_reader *reader) {
    DPL_SCRATCH const char **variables = names_of(reader, DPL_ROLE_VARIABLE);
    DPL_SCRATCH const char **parameters = names_of(reader, DPL_ROLE_PARAMETER);
    DPL_OWNED(dipol_domain) domain = NULL;
    if (!reader->field)
        reader->field = dipol_domain_new_rationals();
    DPL_TRY(dipol_domain_new_functions(&domain, reader->field, parameters,
                                       reader->lists[DPL_ROLE_PARAMETER].count, reader->context));
    return dipol_ring_new(ring, domain, variables, reader->lists[DPL_ROLE_VARIABLE].count,
                          DIPOL_GREVLEX, reader->context);
}

static bool has_names(const dpl_factor *group) {
    for (size_t i = 1; i <= group->value; i++)
        if (group[i].kind == DPL_FACTOR_NAME)
            return true;
    return false;
}

/* A number alone among equations is more often a stray line than a claim that 5 = 0. */
static void warn_of_stray_numbers(dpl_reader *reader, const dipol_polys *equations) {
    for (size_t i = 0; equations->count > 1 && i < equations->count; i++) {
        const dpl_factor *left = &reader->factors[reader->equations[i].left];
        if (reader->equations[i].right == DPL_NO_GROUP && !has_names(left) &&
            equations->items[i]->length)
            dpl_warn(reader, left->position,
                     "this number is read as an equation by itself, which has no solution");
    }
}

dipol_status dipol_system_parse(dipol_system **system, const char *text, size_t length,
                                const char *source, const dipol_read_options *options,
                                dipol_context *context) {
    *system = NULL;
    DPL_OWNED(dpl_reader) reader = dpl_reader_new(context);
    DPL_OWNED(dipol_ring) ring = NULL;
    dpl_phase(context, "reading");
    if (options)
        DPL_TRY(impose_options(reader, options));
    DPL_TRY(dpl_reader_open(reader, text, length, source ? source : "input",
                            options ? options->encoding : NULL));
    DPL_TRY(parse_text(reader));
    DPL_TRY(dpl_assign_roles(reader));
    DPL_TRY(build_ring(&ring, reader));
    DPL_TRY(dpl_measure(reader, ring, DPL_INPUT_DEGREE_MAX));

    DPL_OWNED(dipol_system) result = DPL_NEW(dipol_system, 1);
    result->equations = dipol_polys_new(ring);
    result->denominators = dipol_polys_new(ring);
    result->parameter_denominators = dipol_polys_new(ring);
    result->relations = dipol_conditions_new(ring);
    result->variable_count = ring->variables;
    DPL_TRY(dpl_evaluate(result->equations, result->denominators, reader));
    warn_of_stray_numbers(reader, result->equations);
    result->format = reader->source.format;
    result->variables_inferred = !reader->lists[DPL_ROLE_VARIABLE].declared;
    result->remarks = reader->remarks;
    reader->remarks = (dpl_remarks){0};
    *system = DPL_TAKE(result);
    return DIPOL_OK;
}

void dipol_system_free(dipol_system *system) {
    if (!system)
        return;
    dipol_polys_free(system->equations);
    dipol_polys_free(system->denominators);
    dipol_polys_free(system->parameter_denominators);
    dipol_conditions_free(system->relations);
    dpl_remarks_clear(&system->remarks);
    dpl_free(system);
}

const dipol_polys *dipol_system_equations(const dipol_system *system) {
    return system->equations;
}

const dipol_polys *dipol_system_denominators(const dipol_system *system) {
    return system->denominators;
}

const dipol_polys *dipol_system_parameter_denominators(const dipol_system *system) {
    return system->parameter_denominators;
}

const dipol_conditions *dipol_system_relations(const dipol_system *system) {
    return system->relations;
}

size_t dipol_system_variable_count(const dipol_system *system) {
    return system->variable_count;
}

dipol_format dipol_system_format(const dipol_system *system) {
    return system->format;
}

const char *dipol_system_title(const dipol_system *system) {
    return system->remarks.title ? system->remarks.title : "";
}

bool dipol_system_variables_inferred(const dipol_system *system) {
    return system->variables_inferred;
}

const char *dipol_system_warning(const dipol_system *system, size_t index) {
    return index < system->remarks.warning_count ? system->remarks.warnings[index] : NULL;
}

dipol_order dipol_system_order(const dipol_system *system) {
    return system->remarks.order;
}

bool dipol_system_option(const dipol_system *system, char letter) {
    return letter >= 'A' && letter <= 'Z' && system->remarks.options >> (letter - 'A') & 1;
}

unsigned dipol_system_digits(const dipol_system *system) {
    return system->remarks.digits;
}

bool dipol_system_switch(const dipol_system *system, const char *name) {
    return system->remarks.switches & dpl_asys_switch(name, strlen(name));
}
