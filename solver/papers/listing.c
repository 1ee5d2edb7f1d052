#include "papers/listing.h"

#include "requirements.h"

/* With these further digits an interval nearly always fits between two neighbouring decimals. */
enum { GUARD_DIGITS = 6 };

typedef struct {
    dpl_listing listing;
    dpl_listing_callback *show;
    void *data;
} run;

static void run_clear(run *work) {
    dpl_listing *listing = &work->listing;
    for (size_t v = 0; listing->univariate && v < listing->univariate->count; v++) {
        dipol_factors_free(listing->factors[v]);
        dpl_interval_texts_clear(&listing->intervals[v]);
    }
    dpl_free(listing->factors);
    dpl_free(listing->intervals);
    dipol_polys_free(listing->input);
    dipol_polys_free(listing->generators);
    dipol_polys_free(listing->univariate);
    dipol_inclusion_free(listing->inclusion);
}

dpl_plan dpl_plan_of(const dipol_system *listing) {
    bool isolate = dipol_system_option(listing, 'E');
    return (dpl_plan){.inform = dipol_system_option(listing, 'I'),
                      .optimise = dipol_system_option(listing, 'O'),
                      .univariate = isolate || dipol_system_option(listing, 'P'),
                      .isolate = isolate,
                      .order = dipol_system_order(listing),
                      .digits = dipol_system_digits(listing)};
}

static dipol_status order_variables(dpl_listing *listing, dpl_inquiry *inquiry) {
    DPL_OWNED(dipol_ring) ring = dipol_ring_new_ordered(inquiry->answer->ring, listing->plan.order);
    DPL_TRY(dpl_system_ideal(&listing->input, inquiry->system, ring, inquiry));
    if (listing->plan.optimise)
        DPL_TRY(
            dipol_bgk_optimise_variables(&listing->generators, listing->input, inquiry->context));
    else
        listing->generators = dipol_polys_copy(listing->input);
    dpl_answer_set_ring(inquiry->answer, listing->generators->ring);
    return DIPOL_OK;
}

static dipol_status find_basis(dpl_listing *listing, dpl_inquiry *inquiry) {
    dipol_answer *answer = inquiry->answer;
    DPL_TRY(dpl_session_basis(&answer->polys, listing->generators, &inquiry->session));
    DPL_TRY(dpl_require_stable_system(inquiry->system, answer->ring, inquiry));
    DPL_TRY(dipol_basis_dimension(&answer->dimension, answer->polys, inquiry->context));
    return answer->dimension ? DIPOL_OK
                             : dipol_basis_degree(answer->degree, answer->polys, inquiry->context);
}

static dipol_status find_univariate(dpl_listing *listing, dpl_inquiry *inquiry) {
    dipol_certainty certainty;
    DPL_TRY(dipol_bgk_univariate_polynomials(&listing->univariate, &certainty, listing->generators,
                                             &inquiry->session.options, inquiry->context));
    dpl_rests_on(inquiry, certainty);
    size_t count = listing->univariate->count;
    listing->factors = DPL_NEW(dipol_factors *, count);
    listing->intervals = DPL_NEW(dpl_interval_texts, count);
    for (size_t v = 0; v < count; v++)
        if (listing->univariate->items[v]->length)
            DPL_TRY(dipol_poly_factor(&listing->factors[v], listing->univariate->items[v],
                                      inquiry->context));
    return DIPOL_OK;
}

static dipol_status decompose(dpl_listing *listing, dpl_inquiry *inquiry) {
    dipol_answer *answer = inquiry->answer;
    DPL_TRY(dipol_bgk_dirgzd(&answer->components, 1, listing->generators, &inquiry->session.options,
                             inquiry->context));
    dpl_rests_on(inquiry, dipol_components_certainty(answer->components));
    return dpl_require_components(answer->components, inquiry);
}

static dipol_status find_roots(dpl_listing *listing, dpl_inquiry *inquiry) {
    unsigned digits = listing->plan.digits;
    dipol_certainty certainty = DIPOL_PROVED;
    DPL_TRY(dipol_bgk_isolate(&listing->inclusion, listing->univariate, digits + GUARD_DIGITS,
                              inquiry->context));
    if (inquiry->answer->dimension == 0)
        DPL_TRY(dipol_bgk_select(listing->inclusion, &certainty, listing->generators,
                                 &inquiry->session.options, inquiry->context));
    dpl_rests_on(inquiry, certainty);
    for (size_t v = 0; v < listing->univariate->count; v++) {
        dipol_roots *roots = dipol_inclusion_roots(listing->inclusion, v);
        if (roots)
            DPL_TRY(
                dpl_interval_texts_init(listing->intervals + v, roots, digits, inquiry->context));
    }
    return DIPOL_OK;
}

static dipol_status take_step(dpl_listing_step step, dpl_inquiry *inquiry) {
    static dipol_status (*const steps[])(dpl_listing *,
                                         dpl_inquiry *) = {[DPL_STEP_ORDER] = order_variables,
                                                           [DPL_STEP_BASIS] = find_basis,
                                                           [DPL_STEP_UNIVARIATE] = find_univariate,
                                                           [DPL_STEP_DIRGZD] = decompose,
                                                           [DPL_STEP_ROOTS] = find_roots};
    run *work = inquiry->data;
    if (step != DPL_STEP_NO_ROOTS)
        DPL_TRY(steps[step](&work->listing, inquiry));
    work->show(step, &work->listing, work->data);
    return DIPOL_OK;
}

static dipol_status follow_plan(dpl_inquiry *inquiry) {
    dpl_listing *listing = &((run *)inquiry->data)->listing;
    const dipol_answer *answer = listing->answer = inquiry->answer;
    DPL_TRY(take_step(DPL_STEP_ORDER, inquiry));
    DPL_TRY(take_step(DPL_STEP_BASIS, inquiry));
    if (!listing->plan.univariate || answer->dimension < 0)
        return DIPOL_OK;
    DPL_TRY(take_step(DPL_STEP_UNIVARIATE, inquiry));
    if (answer->dimension == 0)
        DPL_TRY(take_step(DPL_STEP_DIRGZD, inquiry));
    if (!listing->plan.isolate)
        return DIPOL_OK;
    return take_step(
        dpl_domain_is_rational(answer->ring->domain) ? DPL_STEP_ROOTS : DPL_STEP_NO_ROOTS, inquiry);
}

dipol_status dpl_answer_listing(dipol_answer **answer, const dipol_system *system,
                                const dpl_plan *plan, dpl_listing_callback *show, void *data,
                                const dipol_request *request, dipol_context *context) {
    DPL_CLEANUP(run_clear) run work = {{.plan = *plan}, show, data};
    dpl_command command = {.name = "run", .run = follow_plan, .data = &work};
    return dpl_inquire(answer, &command, system, request, context);
}
