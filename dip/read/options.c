#include "read/options.h"

#include "base.h"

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
