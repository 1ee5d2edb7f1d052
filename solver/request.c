#include "request.h"

enum { DEFAULT_MOST_SETS = 10000, FLAG_BITS = 64 };

dipol_request *dipol_request_new(void) {
    dipol_request *request = DPL_NEW(dipol_request, 1);
    request->solve = dipol_solve_options_new();
    request->groebner = dipol_groebner_options_new();
    request->involutive = dipol_involutive_options_new();
    request->real = dipol_real_options_new();
    request->order = DIPOL_GREVLEX;
    request->most_sets = DEFAULT_MOST_SETS;
    return request;
}

static void strings_add(dpl_strings *list, const char *text) {
    DPL_RESERVE(list->items, list->capacity, list->count + 1);
    list->items[list->count++] = dpl_string_copy(text);
}

static void strings_clear(dpl_strings *list) {
    for (size_t i = 0; i < list->count; i++)
        dpl_free(list->items[i]);
    dpl_free(list->items);
}

void dipol_request_free(dipol_request *request) {
    if (!request)
        return;
    dipol_solve_options_free(request->solve);
    dipol_groebner_options_free(request->groebner);
    dipol_involutive_options_free(request->involutive);
    dipol_real_options_free(request->real);
    dipol_ring_free(request->ring);
    strings_clear(&request->where);
    strings_clear(&request->dropped);
    dpl_free(request);
}

dipol_solve_options *dipol_request_solve_options(dipol_request *request) {
    return request->solve;
}

dipol_groebner_options *dipol_request_groebner_options(dipol_request *request) {
    return request->groebner;
}

dipol_involutive_options *dipol_request_involutive_options(dipol_request *request) {
    return request->involutive;
}

dipol_real_options *dipol_request_real_options(dipol_request *request) {
    return request->real;
}

void dipol_request_set_flag(dipol_request *request, dipol_request_flag flag, bool on) {
    uint64_t bit = (unsigned)flag < FLAG_BITS ? (uint64_t)1 << flag : 0;
    request->flags = on ? request->flags | bit : request->flags & ~bit;
}

void dipol_request_set_order(dipol_request *request, dipol_order order) {
    request->order = order;
}

void dipol_request_set_ring(dipol_request *request, const dipol_ring *ring) {
    DPL_OWNED(dipol_ring) before = request->ring;
    request->ring = ring ? dpl_ring_retain(ring) : NULL;
}

void dipol_request_add_where(dipol_request *request, const char *text) {
    strings_add(&request->where, text);
}

void dipol_request_set_operand(dipol_request *request, const dipol_system *operand) {
    request->operand = operand;
}

void dipol_request_add_dropped(dipol_request *request, const char *name) {
    strings_add(&request->dropped, name);
}

void dipol_request_set_most_sets(dipol_request *request, size_t count) {
    request->most_sets = count;
}

void dipol_request_set_decomposition(dipol_request *request, dipol_decomposition method) {
    request->decomposition = method;
}

void dipol_request_set_early_callback(dipol_request *request, dipol_early_callback *callback,
                                      void *data) {
    request->early = callback;
    request->early_data = data;
}
