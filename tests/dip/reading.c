#include "dip/reading.h"

static void append_list(dpl_text *text, const dipol_polys *list) {
    for (size_t i = 0; i < list->count; i++) {
        dpl_text_append(text, i ? ", " : " | ");
        dpl_poly_write(text, list->items[i]);
    }
}

static void append_quotient(dpl_text *text, const dpl_quotient *quotient) {
    dpl_poly_write(text, quotient->top);
    if (!dpl_poly_is_constant(quotient->bottom)) {
        dpl_text_append(text, " over ");
        dpl_poly_write(text, quotient->bottom);
    }
}

static void append_calls(dpl_text *text, const dipol_system *system) {
    for (size_t i = 0; i < system->call_count; i++) {
        const dpl_call *call = &system->calls[i];
        dpl_text_format(text, "; %s", system->equations->ring->names[system->variable_count + i]);
        if (call->index)
            dpl_text_format(text, "^%u", call->index);
        for (size_t a = 0; a < call->argument_count; a++) {
            dpl_text_append(text, a ? " and " : " of ");
            append_quotient(text, &call->arguments[a]);
        }
    }
}

static void append_relations(dpl_text *text, const dipol_conditions *relations) {
    static const char *const signs[] = {"", "<", "=", "<=", ">", "!=", ">="};
    for (size_t i = 0; i < relations->polys->count; i++) {
        dpl_text_append(text, "; ");
        dpl_poly_write(text, relations->polys->items[i]);
        dpl_text_format(text, " %s 0", signs[relations->relations[i]]);
    }
}

static void describe(dpl_text *text, const dipol_system *system) {
    const dipol_ring *ring = dipol_system_equations(system)->ring;
    for (size_t v = 0; v < dipol_system_variable_count(system); v++)
        dpl_text_format(text, v ? " %s" : "%s", ring->names[v]);
    append_list(text, dipol_system_equations(system));
    append_list(text, dipol_system_denominators(system));
    append_relations(text, dipol_system_relations(system));
    append_calls(text, system);
    if (system->objective.top) {
        dpl_text_append(text, "; objective ");
        append_quotient(text, &system->objective);
    }
    if (dipol_domain_modulus(ring->domain))
        dpl_text_format(text, "; modulus %s", dipol_domain_modulus(ring->domain));
}

dipol_read_options *accepting_options(void) {
    dipol_read_options *options = dipol_read_options_new();
    dipol_read_options_set_accept(options, DIPOL_READ_RELATIONS | DIPOL_READ_FUNCTIONS);
    return options;
}

void assert_reading(expected_reading expected, const char *file, unsigned line) {
    DPL_OWNED(dipol_context) context = dipol_context_new();
    DPL_OWNED(dipol_system) system = NULL;
    DPL_LOCAL(dpl_text, reading);
    DPL_LOCAL(dpl_text, report);
    size_t length = expected.length ? expected.length : strlen(expected.text);
    DPL_OWNED(dipol_read_options) accepting = accepting_options();
    dipol_status status =
        dipol_system_parse(&system, expected.text, length, "text",
                           expected.accepts ? accepting : expected.options, context);
    const char *message = system ? dipol_system_warning(system, 0) : dipol_context_message(context);
    if (system)
        describe(reading, system);
    bool as_expected = status == expected.status &&
                       (!expected.reading || strcmp(reading->chars, expected.reading) == 0) &&
                       (expected.message ? message && strstr(message, expected.message) : !message);
    dpl_text_format(report, "got status %d, '%.200s' and the message '%s'", (int)status,
                    reading->chars, message ? message : "");
    CU_assertImplementation(as_expected, line, report->chars, file, "", CU_FALSE);
}

dipol_system *read_system(const char *text) {
    DPL_OWNED(dipol_context) context = dipol_context_new();
    dipol_system *system = NULL;
    REQUIRE_OK(dipol_system_parse(&system, text, strlen(text), "text", NULL, context));
    return system;
}
