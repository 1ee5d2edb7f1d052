#include "dip/reading.h"

static void append_list(dpl_text *text, const dipol_polys *list) {
    for (size_t i = 0; i < list->count; i++) {
        dpl_text_append(text, i ? ", " : " | ");
        dpl_poly_write(text, list->items[i]);
    }
}

static void describe(dpl_text *text, const dipol_system *system) {
    const dipol_ring *ring = dipol_system_equations(system)->ring;
    for (size_t v = 0; v < ring->variables; v++)
        dpl_text_format(text, v ? " %s" : "%s", ring->names[v]);
    append_list(text, dipol_system_equations(system));
    append_list(text, dipol_system_denominators(system));
}

void assert_reading(expected_reading expected, const char *file, unsigned line) {
    DPL_OWNED(dipol_context) context = dipol_context_new();
    DPL_OWNED(dipol_system) system = NULL;
    DPL_LOCAL(dpl_text, reading);
    DPL_LOCAL(dpl_text, report);
    size_t length = expected.length ? expected.length : strlen(expected.text);
    dipol_status status =
        dipol_system_parse(&system, expected.text, length, "text", expected.options, context);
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
