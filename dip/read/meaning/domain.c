/* The field of coefficients that a text declares. */
#include "read/meaning/meaning.h"

#include "extension/extension.h"

static const char *generator_name(const dpl_tree *tree) {
    return tree->names.names[tree->lists[DPL_ROLE_GENERATOR].symbols[0]];
}

dipol_status dpl_name_generator(dpl_tree *tree) {
    if (tree->field.degree < 2 || tree->lists[DPL_ROLE_GENERATOR].count)
        return DIPOL_OK;
    DPL_LOCAL(dpl_text, name);
    size_t symbol = 0;
    for (dpl_text_append(name, "g");; dpl_text_append(name, "g")) {
        DPL_TRY(dpl_symbol_named(&symbol, tree, name->chars, name->length, tree->field.position));
        if (!tree->symbols[symbol].declared && !tree->symbols[symbol].binding.kind)
            return dpl_symbol_declare(tree, symbol, DPL_ROLE_GENERATOR, tree->field.position);
    }
}

/* For this the generator is the one variable. */
static dipol_status evaluate_modulus(dipol_polys *modulus, dpl_tree *tree) {
    dpl_symbol *generator = &tree->symbols[tree->lists[DPL_ROLE_GENERATOR].symbols[0]];
    dpl_equation equation = {tree->field.modulus, DPL_NO_GROUP, DIPOL_EQUAL, false};
    dipol_system nothing = {0};
    generator->role = DPL_ROLE_VARIABLE;
    DPL_TRY(dpl_measure(tree, &equation, 1, modulus->ring, DPL_EXTENSION_DEGREE_MAX));
    DPL_TRY(dpl_evaluate(modulus, &nothing, tree, &equation, 1));
    generator->role = DPL_ROLE_GENERATOR;
    return DIPOL_OK;
}

/* The layer below says what is wrong, and the place is added here. */
static dipol_status locate(dipol_status status, const dpl_tree *tree, size_t position) {
    if (status == DIPOL_ERROR_INPUT || status == DIPOL_ERROR_LIMIT)
        dpl_explain(tree->document, position, "%s", dipol_context_message(tree->context));
    return status;
}

static dipol_status extend_by(dipol_domain **field, const dipol_poly *modulus, const dpl_tree *tree,
                              size_t position) {
    size_t degree = (size_t)DPL_MAX(dipol_poly_degree(modulus), 0);
    if (tree->field.degree && tree->field.degree != degree)
        return dpl_reject(tree, position,
                          "this modulus has the degree %zu, and the field needs %zu", degree,
                          tree->field.degree);
    DPL_SCRATCH __mpq_struct *values = DPL_NEW(__mpq_struct, degree + 1);
    DPL_SCRATCH mpq_srcptr *coefficients = DPL_NEW(mpq_srcptr, degree + 1);
    dipol_status status = DIPOL_OK;
    for (size_t i = 0; i <= degree; i++) {
        mpq_init(&values[i]);
        coefficients[i] = &values[i];
    }
    for (size_t i = 0; i < modulus->length && status == DIPOL_OK; i++)
        status = dipol_poly_coefficient(&values[modulus->exponents[i]], modulus, i, tree->context);
    if (status == DIPOL_OK)
        status = dipol_domain_new_extension(field, tree->field.prime, generator_name(tree),
                                            coefficients, degree, tree->context);
    for (size_t i = 0; i <= degree; i++)
        mpq_clear(&values[i]);
    return locate(status, tree, position);
}

static dipol_status extend_as_declared(dipol_domain **field, dpl_tree *tree) {
    const char *name = generator_name(tree);
    DPL_OWNED(dipol_ring) ring = NULL;
    DPL_TRY(dipol_ring_new(&ring, tree->field.prime, &name, 1, DIPOL_LEX, tree->context));
    DPL_OWNED(dipol_polys) modulus = dipol_polys_new(ring);
    if (!tree->field.is_gaussian) {
        DPL_TRY(evaluate_modulus(modulus, tree));
        return extend_by(field, modulus->items[0], tree,
                         tree->factors[tree->field.modulus].position);
    }
    dpl_polys_push(modulus, dipol_poly_new(ring));
    dpl_coeff_set_si(dpl_poly_push(modulus->items[0], &(uint32_t){2}), 1, ring->domain);
    dpl_coeff_set_si(dpl_poly_push(modulus->items[0], NULL), 1, ring->domain);
    return extend_by(field, modulus->items[0], tree, tree->field.position);
}

static dipol_status extend_by_default(dipol_domain **field, dpl_tree *tree) {
    DPL_LOCAL(mpz, prime);
    dipol_domain_characteristic(prime, tree->field.prime);
    DPL_TRY(locate(dipol_domain_new_finite_field(field, prime, tree->field.degree,
                                                 generator_name(tree), tree->context),
                   tree, tree->field.position));
    dpl_warn(tree, tree->field.position,
             "the field's generator is %s, and its modulus was chosen as %s; a line "
             "'extension: ...' gives another",
             generator_name(tree), dipol_domain_modulus(*field));
    return DIPOL_OK;
}

/* Those who write bytes in GF(2^8) mean their bits as coefficients. */
static dipol_status check_no_bit_patterns(const dpl_tree *tree) {
    for (size_t i = 0; i < tree->factor_count; i++) {
        const dpl_factor *number = &tree->factors[i];
        if (number->kind != DPL_FACTOR_NUMBER || number->value < 3 ||
            dpl_number_base(tree->document->text.chars + number->position) == 10)
            continue;
        DPL_LOCAL(fmpq, value);
        dpl_number_value(value, tree, number);
        if (fmpq_cmp_ui(value, 1) > 0)
            return dpl_reject(tree, number->position,
                              "this may be an integer modulo 2 or the bits of an element; write an "
                              "element in the generator, as %s^2 + 1 for 0b101",
                              generator_name(tree));
    }
    return DIPOL_OK;
}

dipol_status dpl_build_domain(dipol_domain **domain, dpl_tree *tree) {
    const dpl_role_list *parameters = &tree->lists[DPL_ROLE_PARAMETER];
    DPL_OWNED(dipol_domain) extension = NULL;
    if (!tree->field.prime)
        tree->field.prime = dipol_domain_new_rationals();
    if (tree->field.modulus != DPL_NO_GROUP || tree->field.is_gaussian)
        DPL_TRY(extend_as_declared(&extension, tree));
    else if (tree->field.degree > 1)
        DPL_TRY(extend_by_default(&extension, tree));
    if (extension && fmpz_equal_ui(extension->characteristic, 2))
        DPL_TRY(check_no_bit_patterns(tree));
    DPL_SCRATCH const char **names = DPL_NEW(const char *, parameters->count);
    for (size_t i = 0; i < parameters->count; i++)
        names[i] = tree->names.names[parameters->symbols[i]];
    return dipol_domain_new_functions(domain, extension ? extension : tree->field.prime, names,
                                      parameters->count, tree->context);
}
