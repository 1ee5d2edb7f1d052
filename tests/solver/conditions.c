/* Wherever its conditions hold, an answer with values put in is the answer for those values. */
#include "involutive_options.h"
#include "papers/listing.h"
#include "papers/reduction.h"
#include "requirements.h"
#include "rewrite/scratch_ring.h"
#include "solver/asking.h"

enum { ROUNDS = 4 };

static bool assumes(dipol_answer_call *call, const char *text, const dipol_request *request,
                    const char *expected, dipol_context *context) {
    DPL_OWNED(dipol_answer) answer = ask(call, text, NULL, "a", request, context);
    DPL_OWNED(dipol_polys) wanted = make_polys(answer->conditions->ring, expected);
    return dipol_polys_equal(answer->conditions, wanted);
}

TEST(what_the_text_divides_by_is_assumed) {
    CU_ASSERT(assumes(dipol_answer_solve, "x/(a*y) = 1, y = 2", NULL, "a", context));
    CU_ASSERT(assumes(dipol_answer_groebner, "(x - 1)/(a*x)", NULL, "a", context));
    CU_ASSERT(assumes(dipol_answer_solve, "x = (a^2 - 1)/(a - 1)", NULL, "a - 1", context));
    CU_ASSERT(assumes(dipol_answer_factor, "x^2*a/a - 1", NULL, "a", context));
}

TEST(components_that_degenerate_are_assumed_not_to) {
    CU_ASSERT(assumes(dipol_answer_solve, "x^2 - z, y^2 - a^2*z", NULL, "a", context));
    CU_ASSERT(assumes(dipol_answer_decompose, "x^2 - z, y^2 - a^2*z", NULL, "a", context));
}

TEST(a_change_of_variables_brings_its_own_conditions) {
    DPL_OWNED(dipol_request) request = dipol_request_new();
    dipol_involutive_options_set_division(request->involutive, dipol_division_pommaret());
    dipol_request_set_flag(request, DIPOL_REQUEST_CHANGE_VARIABLES, true);
    CU_ASSERT(assumes(dipol_answer_involutive, "x*y + a*y^2", request, "a + 1", context));
}

static dipol_status require_with_little_work(dpl_inquiry *inquiry) {
    CU_ASSERT((inquiry->session.work_for_conditions == 0) == inquiry->session.options.certify);
    inquiry->session.work_for_conditions = !inquiry->session.options.certify;
    return dpl_require_stable_system(inquiry->system, inquiry->answer->ring, inquiry);
}

TEST(costly_conditions_are_left_out_with_a_remark_unless_certified) {
    DPL_OWNED(dipol_request) request = dipol_request_new();
    DPL_OWNED(dipol_system) system = NULL;
    REQUIRE_OK(parse_for_solver(&system, "x^2 + a*y, x*y - b, y^3 - x", NULL, "a, b", context));
    dpl_command hurried = {.run = require_with_little_work, .may_lack_conditions = true};
    for (int certify = 1; certify >= 0; certify--) {
        DPL_OWNED(dipol_answer) answer = NULL;
        dipol_request_set_flag(request, DIPOL_REQUEST_CERTIFY, certify);
        REQUIRE_OK(dpl_inquire(&answer, &hurried, system, request, context));
        CU_ASSERT((answer->conditions != NULL) == certify);
    }
    REQUIRE(dipol_context_warning(context, 0));
    CU_ASSERT(strstr(dipol_context_warning(context, 0), "generic values") != NULL);
}

/* ---- Values are put in by editing the text, which shares nothing with the code under test. */

typedef struct {
    int a, b;
} values;

static char *with_values(const char *text, values at) {
    DPL_LOCAL(dpl_text, edited);
    for (; *text; text++)
        if (*text == 'a' || *text == 'b')
            dpl_text_format(edited, "(%d)", *text == 'a' ? at.a : at.b);
        else
            dpl_text_append_bytes(edited, text, 1);
    return dpl_text_take(edited);
}

static dipol_polys *specialised(const dipol_polys *list, values at, const dipol_ring *ring) {
    dipol_polys *images = dipol_polys_new(ring);
    for (size_t i = 0; i < list->count; i++) {
        DPL_SCRATCH char *text = dipol_poly_to_string(list->items[i]);
        DPL_SCRATCH char *edited = with_values(text, at);
        dpl_polys_push(images, make_poly(ring, edited));
    }
    return images;
}

static bool conditions_hold(const dipol_answer *answer, values at) {
    DPL_OWNED(dipol_polys) images = specialised(answer->conditions, at, answer->conditions->ring);
    DPL_OWNED(dipol_polys) nonzero = dpl_polys_primitive(images);
    return nonzero->count == images->count;
}

typedef void comparison(const dipol_answer *generic, values at, const dipol_answer *special,
                        const dipol_system *system, dipol_context *context);

static void same_basis(const dipol_answer *generic, values at, const dipol_answer *special,
                       DPL_UNUSED const dipol_system *system, DPL_UNUSED dipol_context *context) {
    DPL_OWNED(dipol_polys) image = specialised(generic->polys, at, special->polys->ring);
    DPL_OWNED(dipol_polys) primitive = dpl_polys_primitive(image);
    CU_ASSERT(dipol_polys_equal(primitive, special->polys));
}

static void same_size(const dipol_answer *generic, DPL_UNUSED values at,
                      const dipol_answer *special, DPL_UNUSED const dipol_system *system,
                      DPL_UNUSED dipol_context *context) {
    CU_ASSERT(generic->dimension == special->dimension);
    CU_ASSERT(mpz_cmp(generic->degree, special->degree) == 0);
}

static void same_members(const dipol_answer *generic, DPL_UNUSED values at,
                         const dipol_answer *special, DPL_UNUSED const dipol_system *system,
                         DPL_UNUSED dipol_context *context) {
    for (size_t i = 0; i < generic->polys->count; i++)
        CU_ASSERT(dipol_answer_is_member(generic, i) == dipol_answer_is_member(special, i));
}

static void same_product(const dipol_answer *generic, values at, const dipol_answer *special,
                         DPL_UNUSED const dipol_system *system, dipol_context *context) {
    for (size_t i = 0; i < generic->polys->count; i++) {
        const dipol_factors *factors = dipol_answer_factors(generic, i);
        DPL_SCRATCH char *constant = dipol_poly_to_string(dipol_answer_constant(generic, i));
        DPL_SCRATCH char *edited = with_values(constant, at);
        DPL_OWNED(dipol_poly) product = make_poly(special->ring, edited);
        DPL_OWNED(dipol_polys) bases =
            factors ? specialised(factors->bases, at, special->ring) : NULL;
        for (size_t k = 0; factors && k < bases->count; k++)
            for (uint32_t power = 0; power < factors->exponents[k]; power++)
                REQUIRE_OK(dipol_poly_mul(product, product, bases->items[k], context));
        CU_ASSERT(dipol_poly_equal(product, special->polys->items[i]));
    }
}

static void same_zeros(const dipol_answer *generic, values at, const dipol_answer *special,
                       const dipol_system *system, dipol_context *context) {
    same_size(generic, at, special, system, context);
    const dipol_ring *ring = system->equations->ring;
    DPL_OWNED(dipol_polys) all = make_polys(ring, "1");
    for (size_t i = 0; i < dipol_components_count(generic->components); i++) {
        DPL_OWNED(dipol_polys)
        part = specialised(dipol_components_basis(generic->components, i), at, ring);
        long dimension;
        REQUIRE_OK(dipol_ideal_dimension(&dimension, NULL, NULL, part, NULL, context));
        CU_ASSERT(dimension == dipol_components_dimension(generic->components, i));
        DPL_OWNED(dipol_polys) before = DPL_TAKE(all);
        REQUIRE_OK(dipol_ideal_intersect(&all, NULL, before, part, NULL, context));
    }
    DPL_OWNED(dipol_polys) ideal = NULL;
    DPL_OWNED(dipol_polys) found = NULL;
    DPL_OWNED(dipol_polys) wanted = NULL;
    REQUIRE_OK(
        dipol_ideal_exclude(&ideal, NULL, system->equations, system->denominators, NULL, context));
    REQUIRE_OK(dipol_ideal_radical(&wanted, NULL, ideal, NULL, context));
    REQUIRE_OK(dipol_ideal_radical(&found, NULL, all, NULL, context));
    CU_ASSERT(dipol_polys_equal(found, wanted));
    if (dipol_components_prime(generic->components, 0))
        CU_ASSERT(dipol_polys_equal(all, ideal));
}

static void same_identities(const dipol_answer *generic, values at, const dipol_answer *special,
                            const dipol_system *system, dipol_context *context) {
    same_members(generic, at, special, system, context);
    const dipol_ring *ring = special->ring;
    for (size_t i = 0; i < generic->polys->count; i++) {
        if (!dipol_answer_is_member(generic, i) || system->denominators->count)
            continue;
        DPL_OWNED(dipol_polys) cofactors =
            specialised(dipol_answer_cofactors(generic, i), at, ring);
        DPL_OWNED(dipol_poly) sum = dipol_poly_new(ring);
        DPL_OWNED(dipol_poly) term = dipol_poly_new(ring);
        for (size_t k = 0; k < cofactors->count; k++) {
            REQUIRE_OK(dipol_poly_convert(term, system->equations->items[k], ring, context));
            REQUIRE_OK(dipol_poly_mul(term, term, cofactors->items[k], context));
            dpl_poly_add(sum, sum, term);
        }
        CU_ASSERT(dipol_poly_equal(sum, special->polys->items[i]));
    }
}

/* The change found for the values may be another, so the generic one is applied to them. */
static void same_after_change(const dipol_answer *generic, values at, const dipol_answer *special,
                              const dipol_system *system, dipol_context *context) {
    DPL_OWNED(dipol_polys) ideal = NULL;
    REQUIRE_OK(
        dipol_ideal_exclude(&ideal, NULL, system->equations, system->denominators, NULL, context));
    DPL_OWNED(dipol_polys) images = specialised(generic->images, at, special->ring);
    DPL_OWNED(dipol_polys) changed = dipol_polys_new(special->ring);
    for (size_t i = 0; i < ideal->count; i++) {
        dipol_poly *image = NULL;
        REQUIRE_OK(dpl_compose(&image, ideal->items[i], images->items, special->ring, context));
        dpl_polys_push(changed, image);
    }
    DPL_OWNED(dipol_answer) expected = dpl_answer_new(special->ring);
    dipol_involutive_options options = {.division = dipol_division_pommaret()};
    REQUIRE_OK(dipol_involutive_basis(&expected->polys, NULL, changed, &options, context));
    same_basis(generic, at, expected, system, context);
}

static void show_nothing(DPL_UNUSED dpl_listing_step done, DPL_UNUSED const dpl_listing *listing,
                         DPL_UNUSED void *data) {}

static dipol_status answer_run(dipol_answer **answer, const dipol_system *system,
                               const dipol_request *request, dipol_context *context) {
    dpl_plan plan = {.univariate = true, .order = DIPOL_GRLEX};
    return dpl_answer_listing(answer, system, &plan, show_nothing, NULL, request, context);
}

static dipol_status answer_asys(dipol_answer **answer, const dipol_system *system,
                                const dipol_request *request, dipol_context *context) {
    DPL_CLEANUP(dpl_reduction_clear) dpl_reduction run = {.switches = DPL_LEXORD | DPL_SUGAR};
    dipol_status status = dpl_answer_asys(&run, system, request, context);
    *answer = DPL_TAKE(run.answer);
    return status;
}

typedef struct {
    dipol_answer_call *call;
    comparison *compare;
    int flag; /* 0 for none */
    dipol_decomposition method;
} command;

static const command COMMANDS[] = {
    {dipol_answer_solve, .compare = same_zeros},
    {dipol_answer_groebner, .compare = same_basis},
    {dipol_answer_involutive, .compare = same_basis},
    {dipol_answer_involutive, same_after_change, .flag = DIPOL_REQUEST_CHANGE_VARIABLES},
    {dipol_answer_measure, .compare = same_size},
    {dipol_answer_decompose, .compare = same_zeros},
    {dipol_answer_decompose, same_zeros, .method = DIPOL_DECOMPOSE_PRIMARY},
    {dipol_answer_decompose, same_zeros, .method = DIPOL_DECOMPOSE_RADICAL},
    {dipol_answer_decompose, same_zeros, .method = DIPOL_DECOMPOSE_FACTORISING},
    {dipol_answer_eliminate, .compare = same_basis},
    {dipol_answer_intersect, .compare = same_basis},
    {dipol_answer_quotient, .compare = same_basis},
    {dipol_answer_saturate, .compare = same_basis},
    {dipol_answer_member, .compare = same_members},
    {dipol_answer_member, same_members, .flag = DIPOL_REQUEST_RADICAL},
    {dipol_answer_member, same_identities, .flag = DIPOL_REQUEST_COFACTORS},
    {dipol_answer_factor, .compare = same_product},
    {answer_run, .compare = same_basis},
    {answer_asys, .compare = same_basis}};

#define PICK(random, ...)                                                                          \
    (const char *[]){                                                                              \
        __VA_ARGS__}[dpl_random_below(random, DPL_LENGTH(((const char *[]){__VA_ARGS__})))]

static const char *random_factor(dpl_random *random) {
    return PICK(random, "x", "y", "(x - a)", "(a*x + y)", "(b*y - 1)", "(x - b*y + a)",
                "(x^2 - a*y)", "(y^2 - a^2*x)", "(a - b)", "(a*x + b)", "(x*y - b)", "(a + 1)");
}

static char *random_text(size_t count, bool rational, dpl_random *random) {
    DPL_LOCAL(dpl_text, text);
    for (size_t i = 0; i < count; i++) {
        dpl_text_format(text, "%s%s*", i ? ", " : "", random_factor(random));
        dpl_text_append(text, random_factor(random));
        if (!dpl_random_below(random, 3))
            dpl_text_format(text, "/%s",
                            rational ? PICK(random, "(a*y)", "(x - b)", "(a*x + y)", "(b + 1)")
                                     : PICK(random, "a", "(a - b)"));
        dpl_text_append(text, PICK(random, "", "", "", " - a", " + y"));
    }
    return dpl_text_take(text);
}

static dipol_answer *ask_with(const command *c, dipol_request *request, const char *text,
                              const char *second, const char *parameters, dipol_context *context) {
    DPL_OWNED(dipol_system) operand = NULL;
    REQUIRE_OK(parse_for_solver(&operand, second, "x, y", parameters, context));
    dipol_request_set_operand(request, operand);
    return ask(c->call, text, "x, y", parameters, request, context);
}

static bool takes_operand(const command *c) {
    return c->call == dipol_answer_intersect || c->call == dipol_answer_quotient ||
           c->call == dipol_answer_saturate || c->call == dipol_answer_member;
}

static void check_command(size_t *compared, size_t *excluded, const command *c, dpl_random *random,
                          dipol_context *context) {
    DPL_SCRATCH char *text =
        random_text(1 + (dpl_random_below(random, 4) > 0), c->call != dipol_answer_factor, random);
    DPL_SCRATCH char *second = takes_operand(c)
                                   ? random_text(1 + dpl_random_below(random, 2), false, random)
                                   : dpl_string_copy("x");
    DPL_OWNED(dipol_request) request = dipol_request_new();
    dipol_request_set_flag(request, c->flag, c->flag != 0);
    dipol_request_set_decomposition(request, c->method);
    dipol_request_add_dropped(request, "x");
    if (c->flag == DIPOL_REQUEST_CHANGE_VARIABLES)
        dipol_involutive_options_set_division(request->involutive, dipol_division_pommaret());
    else
        dipol_request_set_order(request, (dipol_order)dpl_random_below(random, 3));
    DPL_OWNED(dipol_answer) generic = ask_with(c, request, text, second, "a, b", context);
    for (int code = 0; code < 12 && generic->conditions; code++) {
        values at = {code / 3 - 1, code % 3 - 1};
        if (!conditions_hold(generic, at)) {
            ++*excluded;
            continue;
        }
        DPL_SCRATCH char *edited = with_values(text, at), *edited_second = with_values(second, at);
        DPL_OWNED(dipol_system) system = NULL;
        REQUIRE_OK(parse_for_solver(&system, edited, "x, y", NULL, context));
        DPL_OWNED(dipol_answer) special =
            ask_with(c, request, edited, edited_second, NULL, context);
        c->compare(generic, at, special, system, context);
        ++*compared;
    }
}

TEST(every_command_specialises_wherever_its_conditions_hold) {
    dpl_random random = {11};
    dipol_context_set_threads(context, 1);
    for (size_t i = 0; i < DPL_LENGTH(COMMANDS); i++) {
        size_t compared = 0, excluded = 0;
        for (size_t round = 0; round < ROUNDS; round++)
            check_command(&compared, &excluded, &COMMANDS[i], &random, context);
        CU_ASSERT(compared > ROUNDS && excluded > 0);
    }
}
