/* What a system says after it has been read. */
#include "read/formats/formats.h"

static void quotient_clear(dpl_quotient *quotient) {
    dipol_poly_free(quotient->top);
    dipol_poly_free(quotient->bottom);
}

void dipol_system_free(dipol_system *system) {
    if (!system)
        return;
    dipol_polys_free(system->equations);
    dipol_polys_free(system->denominators);
    dipol_polys_free(system->parameter_denominators);
    dipol_conditions_free(system->relations);
    quotient_clear(&system->objective);
    for (size_t i = 0; i < system->call_count; i++) {
        quotient_clear(&system->calls[i].arguments[0]);
        quotient_clear(&system->calls[i].arguments[1]);
        dpl_free(system->calls[i].text);
        dpl_free(system->calls[i].place);
    }
    dpl_free(system->calls);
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
