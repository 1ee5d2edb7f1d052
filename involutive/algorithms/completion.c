#include "completion.h"
#include "monomial_completion.h"

static void keep(dpl_completion *work, dpl_triple *triple) {
    if (triple->kept)
        return;
    triple->kept = true;
    triple->prolongations = DPL_NEW(dpl_prolongation, work->basis->variables);
    DPL_RESERVE(work->kept, work->kept_capacity, work->kept_count + 1);
    work->kept[work->kept_count++] = triple;
}

dpl_triple *dpl_triple_new(dpl_completion *work, dpl_terms *h) {
    dpl_triple *triple = DPL_NEW(dpl_triple, 1);
    triple->cone = (dpl_cone){.lead = dpl_terms_lead(h), .terms = h};
    triple->ancestor = triple;
    triple->age = work->triples_made++;
    return triple;
}

void dpl_set_witness(const dpl_triple *p, const dpl_triple *witness) {
    if (p->parent)
        p->parent->prolongations[p->variable].witness = witness;
}

dipol_status dpl_reduce_triple(dpl_terms **h, dpl_completion *work, dpl_triple *p,
                               dpl_depth depth) {
    dpl_cones *basis = work->basis;
    dpl_set_witness(p, dpl_triple_of(dpl_cones_divisor(basis, p->cone.lead)));
    if (p->parent)
        dpl_engine_load(basis->engine, p->parent->cone.terms, basis->units[p->variable]);
    else
        dpl_engine_load(basis->engine, p->cone.terms, DPL_MONOMIAL_ONE);
    work->counts.largest_degree =
        DPL_MAX(work->counts.largest_degree, dpl_monomial_degree(basis->table, p->cone.lead));
    work->counts.reductions++;
    dpl_progress(work->context, work->counts.reductions,
                 work->counts.reductions + work->queue.count);
    DPL_TRY(dpl_engine_reduce(h, basis->engine, dpl_cones_search(basis), depth, work->context));
    if (!(*h)->length) {
        work->counts.zero_reductions++;
        dpl_terms_free(DPL_TAKE(*h));
    }
    return DIPOL_OK;
}

static void displace_multiples(dpl_cones *basis, dpl_monomial lead, dpl_queue *displaced) {
    dpl_cones_refresh(basis);
    for (size_t i = basis->count; i-- > 0;) {
        dpl_triple *q = dpl_triple_of(basis->members[i]);
        if (!dpl_monomial_divides(basis->table, lead, q->cone.lead))
            continue;
        dpl_cones_remove(basis, &q->cone);
        q->in_basis = false;
        dpl_queue_push(displaced, q);
    }
}

/* Not in the papers: without the new leading monomial in the tails of its own degree, later
 * reductions are shorter. */
static dipol_status clear_from_tails(dpl_completion *work, dpl_cone *added) {
    dpl_cones *basis = work->basis;
    uint32_t degree = dpl_monomial_degree(basis->table, added->lead);
    dpl_cones_refresh(basis);
    for (size_t i = 0; i < basis->count; i++) {
        dpl_cone *cone = basis->members[i];
        if (dpl_monomial_degree(basis->table, cone->lead) == degree)
            DPL_TRY(dpl_engine_clear_from_tail(&cone->terms, basis->engine, added->terms,
                                               work->context));
    }
    return DIPOL_OK;
}

dipol_status dpl_insert_reduced(dpl_completion *work, dpl_triple *p, dpl_terms *h,
                                dpl_queue *displaced) {
    if (dpl_terms_lead(h) == p->cone.lead) {
        dpl_set_witness(p, p);
        dpl_terms_free(p->cone.terms);
        p->cone.terms = h;
        p->parent = NULL;
    } else {
        p = dpl_triple_new(work, h);
    }
    keep(work, p);
    displace_multiples(work->basis, p->cone.lead, displaced);
    dpl_cones_insert(work->basis, &p->cone);
    p->in_basis = true;
    DPL_TRY(dpl_check_involutive_size(work->basis, work->context));
    return clear_from_tails(work, &p->cone);
}

static dpl_triple *new_prolongation(dpl_completion *work, dpl_triple *q, size_t variable) {
    dpl_triple *p = DPL_NEW(dpl_triple, 1);
    p->cone.lead = dpl_cones_prolong(work->basis, &q->cone, variable);
    p->ancestor = q->ancestor;
    p->age = work->triples_made++;
    p->parent = q;
    p->variable = variable;
    q->prolongations[variable] = (dpl_prolongation){.queued = true};
    return p;
}

void dpl_queue_prolongations(dpl_completion *work) {
    dpl_cones *basis = work->basis;
    dpl_cones_refresh(basis);
    for (size_t i = 0; i < basis->count; i++) {
        dpl_triple *q = dpl_triple_of(basis->members[i]);
        for (size_t v = 0; v < basis->variables; v++)
            if (q->cone.multiplicative[v])
                q->prolongations[v].queued = false;
            else if (!q->prolongations[v].queued)
                dpl_queue_push(&work->queue, new_prolongation(work, q, v));
    }
}

/* A non-multiplicative variable in m / lead, or the number of variables if m is in the cone. */
static size_t escaping_variable(const dpl_cones *basis, const dpl_cone *cone, dpl_monomial m) {
    size_t v = 0;
    while (v < basis->variables &&
           (cone->multiplicative[v] || dpl_monomial_exponent(basis->table, m, v) ==
                                           dpl_monomial_exponent(basis->table, cone->lead, v)))
        v++;
    return v;
}

/* Up to lower terms, a prolongation is a multiple of its witness. If that multiple is no longer
 * multiplicative, the witness's own prolongation leads on. By induction on the order, T is
 * involutive if every such chain stays in T and ends. A later link that has left T is reopened in
 * its own turn. */
static bool carries_over(dpl_cones *basis, const dpl_triple *q, size_t variable) {
    dpl_monomial m = dpl_cones_prolong(basis, &q->cone, variable);
    for (size_t links = 0; links <= basis->count; links++) {
        q = q->prolongations[variable].witness;
        if (!q || !q->in_basis)
            return links > 0;
        variable = escaping_variable(basis, &q->cone, m);
        if (variable == basis->variables)
            return true;
    }
    return false;
}

bool dpl_reopen_prolongations(dpl_completion *work) {
    dpl_cones *basis = work->basis;
    dpl_cones_refresh(basis);
    for (size_t i = 0; i < basis->count; i++) {
        dpl_triple *q = dpl_triple_of(basis->members[i]);
        for (size_t v = 0; v < basis->variables; v++) {
            if (q->cone.multiplicative[v] || carries_over(basis, q, v))
                continue;
            dpl_triple *p = new_prolongation(work, q, v);
            p->reopened = true;
            dpl_queue_push(&work->queue, p);
        }
    }
    work->counts.reopened += work->queue.count;
    return work->queue.count > 0;
}

static dpl_completion *dpl_completion_new(const dipol_polys *generators,
                                          const dipol_involutive_options *options,
                                          dipol_context *context) {
    dpl_completion *work = DPL_NEW(dpl_completion, 1);
    work->basis = dpl_cones_new(generators->ring, options->division);
    work->criteria = options->criteria;
    work->context = context;
    work->queue.table = work->basis->table;
    for (size_t i = 0; i < generators->count; i++)
        if (generators->items[i]->length)
            dpl_queue_push(
                &work->queue,
                dpl_triple_new(work, dpl_terms_from_poly(generators->items[i], DIPOL_MODE_RING,
                                                         work->basis->table)));
    return work;
}

static void dpl_completion_free(dpl_completion *work) {
    dpl_queue_clear(&work->queue);
    for (size_t i = 0; i < work->kept_count; i++) {
        work->kept[i]->kept = false;
        dpl_triple_free(work->kept[i]);
    }
    dpl_free(work->kept);
    dpl_cones_free(work->basis);
    dpl_free(work);
}
DPL_DEFINE_OWNED(dpl_completion)

static dipol_status run(dpl_completion *work, dipol_involutive_algorithm algorithm) {
    switch (algorithm) {
    case DIPOL_INVOLUTIVE_VARGERDT:
        return dpl_vargerdt(work);
    case DIPOL_INVOLUTIVE_GERDT:
        return dpl_gerdt(work);
    case DIPOL_INVOLUTIVE_INVBASIS:
        return dpl_invbasis(work);
    case DIPOL_INVOLUTIVE_ZHARKOV_BLINKOV:
        return dpl_invbase(work);
    default:
        return dpl_fail(work->context, DIPOL_ERROR_INPUT, "%d is not an involutive algorithm",
                        (int)algorithm);
    }
}

void dpl_report_involutive_counts(const dpl_involutive_counts *counts, dipol_context *context) {
    dpl_count(context, "involutive_reductions", counts->reductions);
    dpl_count(context, "involutive_zero_reductions", counts->zero_reductions);
    dpl_count(context, "criterion_c1", counts->c1);
    dpl_count(context, "criterion_c2", counts->c2);
    dpl_count(context, "criterion_c3", counts->c3);
    dpl_count(context, "criterion_c4", counts->c4);
    dpl_count(context, "criterion_rewritten", counts->rewritten);
    dpl_count_maximum(context, "involutive_degree", counts->largest_degree);
    dpl_count(context, "involutive_reopened", counts->reopened);
}

dipol_status dpl_run_involutive_algorithm(dipol_polys **basis, const dipol_polys *generators,
                                          const dipol_involutive_options *options,
                                          dipol_context *context) {
    *basis = NULL;
    dpl_phase(context, "involutive");
    DPL_OWNED(dpl_completion) work = dpl_completion_new(generators, options, context);
    dipol_status status = run(work, options->algorithm);
    dpl_report_involutive_counts(&work->counts, context);
    DPL_TRY(status);
    DPL_TRY(dpl_monomials_poll(work->basis->table, context));
    *basis = dpl_cones_to_polys(work->basis);
    return DIPOL_OK;
}
