/* The declarations of the characteristic, of a finite field and of an extension. */
#include "read/syntax/parser.h"

/* Returns n, where value = prime^n with the least possible `prime`, which may be composite. */
static size_t split_power(fmpz_t prime, const fmpz_t value) {
    size_t degree = 1;
    DPL_LOCAL(fmpz, root);
    fmpz_set(prime, value);
    for (int n; fmpz_cmp_ui(prime, 1) > 0 && (n = fmpz_is_perfect_power(root, prime)) > 1;) {
        degree *= (size_t)n;
        fmpz_swap(prime, root);
    }
    return degree;
}

static const char *hint_for_composite(const fmpz_t value) {
    DPL_LOCAL(fmpz, base);
    if (fmpz_cmp_ui(value, 4) < 0)
        return "";
    if (split_power(base, value) > 1 && fmpz_is_probabprime(base))
        return "; the integers modulo p^n are not supported, and the field with p^n elements is "
               "'field: GF(p^n)'";
    return "; a composite modulus is not supported, but a square-free one can be solved modulo "
           "each "
           "of its primes";
}

static dipol_status set_characteristic(dpl_parser *parser, const fmpz_t value, size_t position) {
    dpl_field *field = &parser->tree->field;
    dipol_context *context = parser->tree->context;
    /* A characteristic may repeat that of a declared field. */
    if (field->imposed ||
        (field->prime && fmpz_equal(field->prime->characteristic, value) && field->degree))
        return DIPOL_OK;
    if (field->prime)
        return dpl_reject(parser, position, "the characteristic is declared twice");
    if (fmpz_is_zero(value)) {
        field->prime = dipol_domain_new_rationals();
        return DIPOL_OK;
    }
    DPL_LOCAL(mpz, prime);
    fmpz_get_mpz(prime, value);
    if (dipol_domain_new_prime_field(&field->prime, prime, context) != DIPOL_OK)
        return dpl_reject(parser, position, "%s%s", dipol_context_message(context),
                          hint_for_composite(value));
    return DIPOL_OK;
}

/* The number ends at its line's end, at a separator, or at a remark in parentheses. */
static size_t characteristic_end(const dpl_parser *parser) {
    dpl_token last = parser->token;
    for (size_t depth = 0;;) {
        depth += last.kind == DPL_TOKEN_OPEN;
        depth -= depth && last.kind == DPL_TOKEN_CLOSE;
        dpl_token next = dpl_token_after(&parser->source, last);
        bool complete = last.kind == DPL_TOKEN_NUMBER || last.kind == DPL_TOKEN_CLOSE;
        if (dpl_token_is_past_line(next) ||
            (!depth && complete && next.kind != DPL_TOKEN_NUMBER && dpl_token_starts_operand(next)))
            return last.end;
        last = next;
    }
}

/* Reads a sum that ends at `stop`, so that a first equation "-x + 1" is not subtracted. */
static dipol_status parse_sum_up_to(uint32_t *group, dpl_parser *parser, size_t stop) {
    parser->source.stop = stop;
    dipol_status status = dpl_parse_sum(group, parser);
    parser->source.stop = 0;
    parser->token = dpl_token_after(&parser->source, parser->previous);
    return status;
}

static dipol_status parse_whole_number(fmpz_t number, dpl_parser *parser, const char *what) {
    dpl_token first = parser->token;
    uint32_t group = 0;
    DPL_LOCAL(fmpq, value);
    DPL_TRY(parse_sum_up_to(&group, parser, characteristic_end(parser)));
    DPL_TRY(dpl_take_constant(value, parser->tree, group, what));
    if (!fmpz_is_one(fmpq_denref(value)))
        return dpl_reject(parser, first.start, "%s must be a whole number", what);
    fmpz_set(number, fmpq_numref(value));
    return DIPOL_OK;
}

dipol_status dpl_parse_characteristic(dpl_parser *parser) {
    dpl_token first = parser->token;
    if (first.kind != DPL_TOKEN_NUMBER && first.kind != DPL_TOKEN_OPEN)
        return dpl_expected(parser, "the characteristic, 0 or a prime");
    DPL_LOCAL(fmpz, value);
    DPL_TRY(parse_whole_number(value, parser, "the characteristic"));
    return set_characteristic(parser, value, first.start);
}

static dipol_status set_field(dpl_parser *parser, const fmpz_t size, size_t position) {
    dpl_field *field = &parser->tree->field;
    DPL_LOCAL(fmpz, prime);
    size_t degree = split_power(prime, size);
    if (fmpz_cmp_ui(prime, 2) < 0 || !fmpz_is_probabprime(prime))
        return dpl_reject(parser, position, "the size of a finite field is a power of a prime");
    if (field->degree && !field->imposed)
        return dpl_reject(parser, position, "the field is declared twice");
    if (field->imposed && !field->degree && !fmpz_equal(field->prime->characteristic, prime))
        return DIPOL_OK;
    if (!field->degree) {
        field->degree = degree;
        field->position = (uint32_t)position;
    }
    return set_characteristic(parser, prime, position);
}

dipol_status dpl_parse_field(dpl_parser *parser) {
    dpl_token word = parser->token;
    DPL_LOCAL(fmpz, size);
    if (dpl_at_word(parser, "q qq")) {
        dpl_advance(parser);
        return set_characteristic(parser, size, word.start);
    }
    size_t length = strcspn(parser->source.text + word.start, "( \n");
    dpl_token open = dpl_token_at(&parser->source, word.start + length);
    if (!dpl_word_is_among(parser->source.text + word.start, length, "gf f finitefield") ||
        !dpl_token_opens(open, '('))
        return dpl_expected(parser, "a field such as GF(2^8), GF(7) or Q");
    dpl_seek(parser, open.end);
    size_t position = parser->token.start;
    DPL_TRY(parse_whole_number(size, parser, "the size of a field"));
    DPL_TRY(set_field(parser, size, position));
    if (dpl_accept(parser, DPL_TOKEN_COMMA)) {
        size_t symbol = 0;
        DPL_TRY(dpl_symbol_here(&symbol, parser));
        if (parser->tree->field.degree > 1 && !parser->tree->lists[DPL_ROLE_GENERATOR].count)
            DPL_TRY(dpl_symbol_declare(parser->tree, symbol, DPL_ROLE_GENERATOR, position));
        dpl_advance(parser);
    }
    return dpl_expect_closing(parser, open);
}

/* The line ends it, unless an operator asks for more. */
static size_t modulus_end(const dpl_parser *parser) {
    dpl_token last = parser->token, next = dpl_peek(parser);
    for (; next.kind != DPL_TOKEN_END; last = next, next = dpl_token_after(&parser->source, last))
        if (next.starts_line && !dpl_token_is_sign(last) && last.kind != DPL_TOKEN_TIMES)
            break;
    return last.end;
}

static dipol_status declare_generator(dpl_tree *tree, const dpl_factor *modulus) {
    const dpl_role_list *generators = &tree->lists[DPL_ROLE_GENERATOR];
    for (const dpl_factor *name = modulus + 1; name <= modulus + modulus->value; name++) {
        if (name->kind == DPL_FACTOR_CALL)
            return dpl_reject(tree, name->position, "a modulus must be a polynomial");
        if (name->kind != DPL_FACTOR_NAME || tree->symbols[name->value].role == DPL_ROLE_GENERATOR)
            continue;
        if (!generators->count)
            DPL_TRY(dpl_symbol_declare(tree, name->value, DPL_ROLE_GENERATOR, name->position));
        if (tree->symbols[name->value].role != DPL_ROLE_GENERATOR)
            return dpl_reject(tree, name->position,
                              "'%s' cannot stand here; a modulus has one name, which is that of "
                              "the field's generator and of nothing else",
                              tree->names.names[name->value]);
    }
    if (!dpl_group_holds(modulus, DPL_FACTOR_NAME))
        return dpl_reject(tree, modulus->position,
                          "expected the minimal polynomial of a new name, such as g^2 + g + 1");
    return DIPOL_OK;
}

dipol_status dpl_parse_modulus(dpl_parser *parser) {
    dpl_tree *tree = parser->tree;
    uint32_t left = 0, right = 0;
    if (tree->field.modulus != DPL_NO_GROUP)
        return dpl_reject(parser, parser->token.start,
                          "only one extension can be declared; make further algebraic numbers "
                          "variables, with their polynomials as equations");
    size_t stop = parser->source.dialect.lines_separate ? modulus_end(parser) : 0;
    DPL_TRY(parse_sum_up_to(&left, parser, stop));
    if (dpl_token_is_equals(parser->token)) {
        dpl_advance(parser);
        DPL_TRY(parse_sum_up_to(&right, parser, stop));
        tree->factors[right].starts_term = tree->factors[right].negates = true;
        dpl_wrap_in_group(tree, left);
    }
    tree->field.modulus = left;
    return declare_generator(tree, &tree->factors[left]);
}
