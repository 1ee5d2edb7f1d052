#include "answer.h"

dipol_answer *dpl_answer_new(const dipol_ring *ring) {
    dipol_answer *answer = DPL_NEW(dipol_answer, 1);
    answer->ring = dpl_ring_retain(ring);
    answer->certainty = DIPOL_PROVED;
    mpz_init(answer->degree);
    return answer;
}

void dpl_answer_set_ring(dipol_answer *answer, const dipol_ring *ring) {
    DPL_OWNED(dipol_ring) before = answer->ring;
    answer->ring = dpl_ring_retain(ring);
}

void dipol_answer_free(dipol_answer *answer) {
    if (!answer)
        return;
    for (size_t i = 0; i < answer->described; i++) {
        dipol_triangular_free(answer->descriptions[i].form);
        dpl_free(answer->descriptions[i].is_free);
    }
    for (size_t i = 0; answer->verdicts && i < answer->polys->count; i++) {
        dipol_polys_free(answer->verdicts[i].cofactors);
        dipol_poly_free(answer->verdicts[i].multiplier);
        dipol_poly_free(answer->verdicts[i].constant);
        dipol_factors_free(answer->verdicts[i].factors);
        dipol_polys_free(answer->verdicts[i].parts);
    }
    dipol_ring_free(answer->ring);
    dipol_polys_free(answer->conditions);
    mpz_clear(answer->degree);
    dipol_solutions_free(answer->solutions);
    dipol_field_points_free(answer->field_points);
    dipol_solutions_free(answer->real_points);
    dipol_optimum_free(answer->optimum);
    dpl_free(answer->periods);
    dpl_free(answer->system_text);
    dipol_polys_free(answer->excluded);
    dipol_components_free(answer->components);
    dipol_ring_free(answer->form_ring);
    dpl_free(answer->descriptions);
    dipol_cases_free(answer->cases);
    dipol_regions_free(answer->regions);
    dipol_polys_free(answer->polys);
    dpl_packed_basis_free(answer->packed);
    dipol_polys_free(answer->images);
    dpl_free(answer->verdicts);
    dipol_poly_free(answer->hilbert_numerator);
    dipol_polys_free(answer->sets);
    dpl_free(answer);
}

const dipol_ring *dipol_answer_ring(const dipol_answer *answer) {
    return answer->ring;
}

dipol_certainty dipol_answer_certainty(const dipol_answer *answer) {
    return answer->certainty;
}

const dipol_polys *dipol_answer_conditions(const dipol_answer *answer) {
    return answer->conditions;
}

long dipol_answer_dimension(const dipol_answer *answer) {
    return answer->dimension;
}

void dipol_answer_degree(mpz_t degree, const dipol_answer *answer) {
    mpz_set(degree, answer->degree);
}

size_t dipol_answer_distinct(const dipol_answer *answer) {
    return answer->distinct;
}

const dipol_solutions *dipol_answer_solutions(const dipol_answer *answer) {
    return answer->solutions;
}

const dipol_field_points *dipol_answer_field_points(const dipol_answer *answer) {
    return answer->field_points;
}

const dipol_polys *dipol_answer_excluded(const dipol_answer *answer) {
    return answer->excluded;
}

bool dipol_answer_is_real_only(const dipol_answer *answer) {
    return answer->real_only;
}

size_t dipol_answer_period(const dipol_answer *answer, size_t variable) {
    return answer->periods && variable < answer->ring->variables ? answer->periods[variable] : 0;
}

const char *dipol_answer_system_text(const dipol_answer *answer) {
    return answer->system_text;
}

const dipol_components *dipol_answer_components(const dipol_answer *answer) {
    return answer->components;
}

size_t dipol_answer_described(const dipol_answer *answer) {
    return answer->described;
}

static dpl_description description_at(const dipol_answer *answer, size_t index) {
    return index < answer->described ? answer->descriptions[index] : (dpl_description){0};
}

const dipol_triangular *dipol_answer_form(const dipol_answer *answer, size_t index) {
    return description_at(answer, index).form;
}

const dipol_ring *dipol_answer_form_ring(const dipol_answer *answer) {
    return answer->form_ring;
}

bool dipol_answer_is_free(const dipol_answer *answer, size_t index, size_t variable) {
    const bool *is_free = description_at(answer, index).is_free;
    return is_free && variable < answer->form_ring->variables && is_free[variable];
}

size_t dipol_answer_size(const dipol_answer *answer, size_t index) {
    return description_at(answer, index).size;
}

size_t dipol_answer_multiplicity(const dipol_answer *answer, size_t index) {
    return description_at(answer, index).multiplicity;
}

const dipol_cases *dipol_answer_cases(const dipol_answer *answer) {
    return answer->cases;
}

const dipol_regions *dipol_answer_regions(const dipol_answer *answer) {
    return answer->regions;
}

const dipol_polys *dipol_answer_polys(const dipol_answer *answer) {
    return answer->packed ? NULL : answer->polys;
}

const dipol_polys *dipol_answer_images(const dipol_answer *answer) {
    return answer->images;
}

static dpl_verdict verdict_at(const dipol_answer *answer, size_t index) {
    return answer->verdicts && index < answer->polys->count ? answer->verdicts[index]
                                                            : (dpl_verdict){0};
}

bool dipol_answer_is_member(const dipol_answer *answer, size_t index) {
    return verdict_at(answer, index).is_member;
}

const dipol_polys *dipol_answer_cofactors(const dipol_answer *answer, size_t index) {
    return verdict_at(answer, index).cofactors;
}

const dipol_poly *dipol_answer_multiplier(const dipol_answer *answer, size_t index) {
    return verdict_at(answer, index).multiplier;
}

uint32_t dipol_answer_power(const dipol_answer *answer, size_t index) {
    return verdict_at(answer, index).power;
}

const dipol_poly *dipol_answer_constant(const dipol_answer *answer, size_t index) {
    return verdict_at(answer, index).constant;
}

const dipol_factors *dipol_answer_factors(const dipol_answer *answer, size_t index) {
    return verdict_at(answer, index).factors;
}

const dipol_polys *dipol_answer_parts(const dipol_answer *answer, size_t index) {
    return verdict_at(answer, index).parts;
}

const dipol_poly *dipol_answer_hilbert_numerator(const dipol_answer *answer) {
    return answer->hilbert_numerator;
}

const dipol_polys *dipol_answer_independent_sets(const dipol_answer *answer) {
    return answer->sets;
}

bool dipol_answer_sets_are_complete(const dipol_answer *answer) {
    return answer->sets_are_complete;
}
