/* libFuzzer target for every reader. Besides not crashing, a reader must give printable messages,
 * and what it read must print as text that reads back equal. */
#include "read/text/characters.h"
#include "system.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

enum { LARGEST_TO_REREAD = 20000 };

static void require(bool condition, const char *what, const char *text) {
    if (condition)
        return;
    (void)fprintf(stderr, "%s: %s\n", what, text);
    abort();
}

static void check_printable(const char *text) {
    for (const char *at = text; *at;) {
        uint32_t c = dpl_utf8_read(&at);
        require(c != DPL_BAD_BYTE && (c >= ' ' || c == '\n'), "not printable", text);
    }
}

static bool succeeded(dipol_status status, const dipol_context *context) {
    const char *message = dipol_context_message(context);
    require(status == DIPOL_OK || (status != DIPOL_ERROR_INTERNAL && *message), "no cause",
            message);
    check_printable(message);
    return status == DIPOL_OK;
}

static void check_reads_back(const dipol_polys *list, dipol_context *context) {
    for (size_t i = 0; i < list->count; i++) {
        DPL_SCRATCH char *text = dipol_poly_to_string(list->items[i]);
        DPL_OWNED(dipol_poly) again = NULL;
        if (strlen(text) > LARGEST_TO_REREAD)
            continue;
        dipol_status status = dipol_poly_parse(&again, list->ring, text, context);
        require(status != DIPOL_ERROR_INPUT, "does not read back", dipol_context_message(context));
        require(status != DIPOL_OK || dipol_poly_equal(again, list->items[i]), "differs", text);
    }
}

/* A call may use only those before it, and the imaginary unit has no higher power. */
static void check_calls(const dipol_system *system) {
    const dipol_polys *equations = system->equations;
    size_t count = equations->ring->variables;
    require(count == system->variable_count + system->call_count, "calls miscounted", "");
    for (size_t i = 0; i < system->call_count; i++) {
        const dpl_call *call = &system->calls[i];
        size_t own = system->variable_count + i;
        check_printable(call->text);
        for (size_t a = 0; a < call->argument_count; a++)
            for (size_t v = own; v < count; v++)
                require(dipol_poly_degree_in(call->arguments[a].top, v) <= 0 &&
                            dipol_poly_degree_in(call->arguments[a].bottom, v) == 0,
                        "uses a later call", call->text);
        for (size_t e = 0; call->kind == DPL_CALL_IMAGINARY && e < equations->count; e++)
            require(dipol_poly_degree_in(equations->items[e], own) <= 1, "not reduced", call->text);
    }
}

static void read_system(const char *text, size_t size, const dipol_read_options *options,
                        dipol_context *context) {
    dipol_system *system;
    if (!succeeded(dipol_system_parse(&system, text, size, "fuzz", options, context), context))
        return;
    check_printable(dipol_system_title(system));
    for (size_t i = 0; dipol_system_warning(system, i); i++)
        check_printable(dipol_system_warning(system, i));
    check_reads_back(dipol_system_equations(system), context);
    check_reads_back(dipol_system_denominators(system), context);
    check_reads_back(dipol_system_parameter_denominators(system), context);
    check_reads_back(dipol_conditions_polys(dipol_system_relations(system)), context);
    check_calls(system);
    dipol_system_free(system);
}

static void read_in_ring(const char *text, dipol_context *context) {
    DPL_OWNED(dipol_domain) integers = dipol_domain_new_integers();
    DPL_OWNED(dipol_ring) ring = NULL;
    DPL_OWNED(dipol_polys) list = NULL;
    dipol_conditions *conditions;
    require(dipol_ring_new(&ring, integers, (const char *[]){"x", "y"}, 2, DIPOL_LEX, context) ==
                DIPOL_OK,
            "no ring", "");
    if (succeeded(dipol_polys_parse(&list, ring, text, context), context))
        check_reads_back(list, context);
    if (succeeded(dipol_conditions_parse(&conditions, ring, text, context), context))
        dipol_conditions_free(conditions);
}

/* The length chooses a second way to read, so that every seed stays a valid text. */
static void read_another_way(const char *text, size_t size, dipol_read_options *options,
                             dipol_context *context) {
    static void (*const setters[])(dipol_read_options *, const char *) = {
        dipol_read_options_set_variables, dipol_read_options_set_objective,
        dipol_read_options_set_field};
    size_t way = size % (DPL_LENGTH(setters) + 4);
    if (way < DPL_LENGTH(setters)) {
        setters[way](options, text);
        read_system("x + 1", 5, options, context);
        return;
    }
    way -= DPL_LENGTH(setters);
    if (way == 0) {
        read_in_ring(text, context);
        return;
    }
    if (way == 1) {
        dipol_read_options_set_variables(options, "y, x");
        dipol_read_options_set_parameters(options, "a");
        dipol_read_options_set_field(options, size % 2 ? "GF(7)" : "GF(4)");
    } else if (way == 2) {
        dipol_read_options_set_imaginary(options, "y");
        dipol_read_options_set_objective(options, "f + 1/x");
    } else {
        dipol_read_options_set_encoding(options, "ISO-8859-1");
        dipol_read_options_set_accept(options, 0);
    }
    read_system(text, size, options, context);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    DPL_OWNED(dipol_context) context = dipol_context_new();
    DPL_LOCAL(dpl_text, terminated);
    dpl_text_append_bytes(terminated, (const char *)data, size);
    /* Expansions below the limits may take seconds, and teach the fuzzer nothing. */
    dipol_context_set_timeout(context, 0.2);
    dipol_read_options *options = dipol_read_options_new();
    dipol_read_options_set_accept(options, DIPOL_READ_RELATIONS | DIPOL_READ_FUNCTIONS);
    read_system((const char *)data, size, options, context);
    read_another_way(terminated->chars, size, options, context);
    dipol_read_options_free(options);
    return 0;
}
