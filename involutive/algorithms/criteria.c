/* The involutive forms of Buchberger's criteria (Gerdt, Hashemi and M.-Alizadeh, proposition 2),
 * and the rewritten criterion (their section 5). p is a polynomial that waits, and g the element of
 * T whose cone holds its leading monomial. */
#include "completion.h"

static dpl_monomial ancestral_lead(const dpl_triple *p) {
    return p->ancestor->cone.lead;
}

/* For a and b that divide `multiple`: whether their lcm divides it properly. */
static bool lcm_is_below(const dpl_monomials *table, dpl_monomial a, dpl_monomial b,
                         dpl_monomial multiple) {
    return dpl_monomial_lcm_degree(table, a, b) < dpl_monomial_degree(table, multiple);
}

/* C1: LM(anc p) LM(anc g) = LM(p). */
static bool c1_holds(dpl_monomials *table, const dpl_triple *p, const dpl_triple *g) {
    return dpl_monomial_quotient(table, p->cone.lead, ancestral_lead(p)) == ancestral_lead(g);
}

/* C2: lcm(LM(anc p), LM(anc g)) divides LM(p) properly. */
static bool c2_holds(const dpl_monomials *table, const dpl_triple *p, const dpl_triple *g) {
    return lcm_is_below(table, ancestral_lead(p), ancestral_lead(g), p->cone.lead);
}

/* C3: the lcms of some LM(t) with the two ancestors divide the ancestors' own lcm properly. */
static bool c3_holds(const dpl_cones *basis, const dpl_triple *p, const dpl_triple *g) {
    dpl_monomials *table = basis->table;
    dpl_monomial lcm = dpl_monomial_lcm(table, ancestral_lead(p), ancestral_lead(g));
    for (size_t i = 0; i < basis->count; i++) {
        dpl_monomial t = basis->members[i]->lead;
        if (dpl_monomial_divides(table, t, lcm) && lcm_is_below(table, t, ancestral_lead(p), lcm) &&
            lcm_is_below(table, t, ancestral_lead(g), lcm))
            return true;
    }
    return false;
}

/* C4: some t, older than the element that p prolongs, has a non-multiplicative prolongation with
 * the leading monomial of p, and C2 holds for p and t. Returns t. */
static const dpl_triple *c4_element(const dpl_cones *basis, const dpl_triple *p) {
    for (size_t v = 0; v < basis->variables; v++) {
        if (!dpl_monomial_exponent(basis->table, p->cone.lead, v))
            continue;
        const dpl_triple *t = dpl_triple_of(dpl_cones_find(
            basis, dpl_monomial_quotient(basis->table, p->cone.lead, basis->units[v])));
        if (t && !t->cone.multiplicative[v] && t->age < p->parent->age &&
            c2_holds(basis->table, p, t))
            return t;
    }
    return NULL;
}

/* Criteria(p, g), which also counts the one that applied. */
static bool criteria_hold(dpl_completion *work, const dpl_triple *p, const dpl_triple *g) {
    dpl_cones *basis = work->basis;
    dpl_cones_refresh(basis);
    const dpl_triple *witness = g;
    if (work->criteria & DIPOL_CRITERION_C1 && c1_holds(basis->table, p, g))
        work->counts.c1++;
    else if (work->criteria & DIPOL_CRITERION_C2 && c2_holds(basis->table, p, g))
        work->counts.c2++;
    else if (work->criteria & DIPOL_CRITERION_C3 && c3_holds(basis, p, g))
        work->counts.c3++;
    else if (work->criteria & DIPOL_CRITERION_C4 && p->parent && !p->reopened &&
             (witness = c4_element(basis, p)))
        work->counts.c4++;
    else
        return false;
    dpl_set_witness(p, witness);
    return true;
}

bool dpl_is_rewritten(const dpl_completion *work, const dpl_triple *p) {
    return work->criteria & DIPOL_CRITERION_REWRITTEN && p->ancestor->vanished && !p->reopened;
}

dipol_status dpl_reduce_with_criteria(dpl_terms **h, dpl_completion *work, dpl_triple *p,
                                      dpl_depth depth) {
    *h = NULL;
    DPL_TRY(dpl_monomials_poll(work->basis->table, work->context));
    /* The papers remove these from Q at once; here they go when their turn comes. */
    if (dpl_is_rewritten(work, p)) {
        work->counts.rewritten++;
        return DIPOL_OK;
    }
    const dpl_triple *g = dpl_triple_of(dpl_cones_divisor(work->basis, p->cone.lead));
    if (g && p != p->ancestor && criteria_hold(work, p, g))
        return DIPOL_OK;
    DPL_TRY(dpl_reduce_triple(h, work, p, depth));
    p->vanished = !*h && p == p->ancestor;
    return DIPOL_OK;
}
