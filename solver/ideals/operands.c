#include "ideals/operands.h"

#include "read/options.h"
#include "requirements.h"

dipol_status dipol_operand_parse(dipol_system **operand, const dipol_system *system,
                                 const char *text, const char *source, dipol_context *context) {
    const dipol_domain *domain = dipol_system_equations(system)->ring->domain;
    DPL_LOCAL(dpl_text, characteristic);
    dpl_text_append_integer(characteristic, domain->characteristic);
    DPL_LOCAL(dpl_text, parameters);
    for (size_t i = 0; i < domain->parameter_count; i++)
        dpl_text_format(parameters, "%s%s", i ? "," : "", domain->parameters[i]);
    dipol_read_options *options = dipol_read_options_new();
    dipol_read_options_set_characteristic(options, characteristic->chars);
    dipol_read_options_set_parameters(options, parameters->length ? parameters->chars : NULL);
    options->modulus = dipol_domain_modulus(domain);
    dipol_status status = dipol_system_parse(operand, text, strlen(text), source, options, context);
    dipol_read_options_free(options);
    return status;
}

/* New variables come last, unless the first operand has declared its own. */
static dipol_status unite(dipol_ring **united, const dipol_ring *other, dpl_inquiry *inquiry) {
    DPL_OWNED(dipol_ring) first = NULL;
    DPL_TRY(dpl_requested_ring(&first, inquiry));
    if (!dipol_domain_equal(first->domain, other->domain))
        return dpl_fail(
            inquiry->context, DIPOL_ERROR_INPUT,
            "the second operand has another characteristic, extension or parameters than "
            "the first");
    size_t count = first->variables, index;
    DPL_SCRATCH const char **names = DPL_NEW(const char *, count + other->variables);
    memcpy(names, first->names, count * sizeof *names);
    for (size_t v = 0; v < other->variables; v++) {
        if (dipol_ring_find_variable(&index, first, other->names[v]))
            continue;
        if (!dipol_system_variables_inferred(inquiry->system) || inquiry->request->ring)
            return dpl_fail(inquiry->context, DIPOL_ERROR_INPUT,
                            "the second operand has '%s', which the first does not declare",
                            other->names[v]);
        names[count++] = other->names[v];
    }
    if (count > first->variables)
        return dipol_ring_new(united, first->domain, names, count, inquiry->request->order,
                              inquiry->context);
    *united = DPL_TAKE(first);
    return DIPOL_OK;
}

dipol_status dpl_operand_ideal(dipol_polys **generators, const dipol_system *system,
                               const dipol_ring *ring, dpl_inquiry *inquiry) {
    const dipol_polys *equations = dipol_system_equations(system);
    const dipol_polys *denominators = dipol_system_denominators(system);
    DPL_OWNED(dipol_polys) ideal = NULL;
    DPL_TRY(dpl_exclude(&ideal, equations, denominators, inquiry));
    if (denominators->count)
        DPL_TRY(dpl_require_stable(equations, NULL, equations->ring, inquiry));
    DPL_TRY(dpl_require_saturated(ideal, denominators, inquiry));
    return dipol_polys_convert(generators, ideal, ring, inquiry->context);
}

dipol_status dpl_operands(dipol_polys **first, dipol_polys **second, dpl_inquiry *inquiry) {
    const dipol_system *operand = inquiry->request->operand;
    if (!operand)
        return dpl_fail(inquiry->context, DIPOL_ERROR_INPUT, "%s needs a second operand",
                        inquiry->name);
    DPL_OWNED(dipol_ring) ring = NULL;
    DPL_TRY(dpl_check_plain(operand, inquiry));
    DPL_TRY(unite(&ring, dipol_system_equations(operand)->ring, inquiry));
    dpl_answer_set_ring(inquiry->answer, ring);
    DPL_TRY(dpl_require_text(operand, inquiry));
    DPL_TRY(dpl_operand_ideal(first, inquiry->system, ring, inquiry));
    return dpl_operand_ideal(second, operand, ring, inquiry);
}
