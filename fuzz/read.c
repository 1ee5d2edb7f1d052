/* libFuzzer target for every reader. Besides not crashing, a reader must give printable messages,
 * and what it read must print as text that reads back equal. */
#include "poly.h"
#include "read/text/characters.h"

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
static void read_another_way(const char *text, size_t size, dipol_context *context) {
    dipol_read_options *options = dipol_read_options_new();
    if (size % 4 == 0) {
        read_in_ring(text, context);
    } else if (size % 4 == 1) {
        dipol_read_options_set_variables(options, "y, x");
        dipol_read_options_set_parameters(options, "a");
        dipol_read_options_set_characteristic(options, "7");
        read_system(text, size, options, context);
    } else if (size % 4 == 2) {
        dipol_read_options_set_variables(options, text);
        read_system("x + 1", 5, options, context);
    } else {
        dipol_read_options_set_encoding(options, "ISO-8859-1");
        read_system(text, size, options, context);
    }
    dipol_read_options_free(options);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    DPL_OWNED(dipol_context) context = dipol_context_new();
    DPL_LOCAL(dpl_text, terminated);
    dpl_text_append_bytes(terminated, (const char *)data, size);
    /* Expansions below the limits may take seconds, and teach the fuzzer nothing. */
    dipol_context_set_timeout(context, 0.2);
    read_system((const char *)data, size, NULL, context);
    read_another_way(terminated->chars, size, context);
    return 0;
}
