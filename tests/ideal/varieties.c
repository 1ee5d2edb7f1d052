#include "ideal/varieties.h"

#include "cli/program.h"

dipol_polys *read_example(const char *path, dipol_context *context) {
    DPL_LOCAL(dpl_text, name);
    dpl_text_format(name, "examples/%s", path);
    DPL_SCRATCH char *text = read_text_file(name->chars);
    REQUIRE(text != NULL);
    dipol_system *system = NULL;
    REQUIRE_OK(dipol_system_parse(&system, text, strlen(text), path, NULL, context));
    dipol_polys *equations = dipol_polys_copy(dipol_system_equations(system));
    dipol_system_free(system);
    return equations;
}

dipol_polys *reducible_system(const dipol_ring *ring, dpl_random *random, dipol_context *context) {
    dipol_polys *system = random_polys(ring, 2 + dpl_random_below(random, 2), 2, 2, random);
    DPL_OWNED(dipol_polys) factors = random_polys(ring, system->count, 2, 2, random);
    for (size_t i = 0; i < system->count; i++) {
        const dipol_poly *factor = factors->items[dpl_random_below(random, factors->count)];
        REQUIRE_OK(dipol_poly_mul(system->items[i], system->items[i], factor, context));
    }
    if (dpl_random_below(random, 2))
        dpl_poly_add(system->items[0], system->items[0], system->items[1]);
    return system;
}

bool ideal_holds(const dipol_polys *ideal, const dipol_polys *polys, dipol_context *context) {
    DPL_SCRATCH bool *members = DPL_NEW(bool, polys->count);
    REQUIRE_OK(dipol_ideal_contains(members, NULL, ideal, polys, NULL, context));
    return !memchr(members, false, polys->count);
}

bool radical_holds(const dipol_polys *ideal, const dipol_polys *polys, dipol_context *context) {
    DPL_SCRATCH bool *members = DPL_NEW(bool, polys->count);
    REQUIRE_OK(dipol_ideal_radical_contains(members, NULL, ideal, polys, NULL, context));
    return !memchr(members, false, polys->count);
}

bool is_basis_of(const dipol_polys *basis, const char *text, dipol_context *context) {
    DPL_OWNED(dipol_polys) generators = make_polys(basis->ring, text);
    DPL_OWNED(dipol_polys) expected = exact_basis(generators, context);
    return dipol_polys_equal(basis, expected);
}
