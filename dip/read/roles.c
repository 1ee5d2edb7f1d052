/* Decides which names are variables and which parameters, and refuses those that are neither. */
#include "read/reader.h"

static const struct {
    const char *words, *cause;
} special_names[] = {
    {"sin cos tan cot sec csc",
     "is not a polynomial; use new variables s and c for sin(x) and cos(x), and add the equation "
     "s^2 + c^2 = 1"},
    {"sinh cosh tanh coth", "is not a polynomial; use new variables s and c for sinh(x) and "
                            "cosh(x), and add the equation c^2 - s^2 = 1"},
    {"sqrt cbrt root surd rootof",
     "is not a polynomial; for sqrt(2), use a new variable s and add the equation s^2 = 2"},
    {"abs", "is not a polynomial; for abs(x), use a new variable s and add the equation s^2 = x^2"},
    {"exp log ln log2 log10 asin acos atan arcsin arccos arctan",
     "is not a polynomial; use a new variable in place of its value"},
    {"pi π",
     "is not a rational number; write a decimal, or declare it as a parameter or a variable"},
    {"nan inf infinity", "is not a number that an equation can hold"},
    {"mod", "is not an operator here; to work modulo p, add the line 'characteristic: p'"},
    {"or", "is not read; for a = 0 or b = 0, write a*b = 0"},
};

const char *dpl_special_name_cause(const char *name, size_t length) {
    for (size_t i = 0; i < DPL_LENGTH(special_names); i++)
        if (dpl_word_is_among(name, length, special_names[i].words))
            return special_names[i].cause;
    return NULL;
}

dipol_status dpl_check_not_special(dpl_reader *reader, size_t symbol) {
    const dpl_source *source = &reader->source;
    const char *name = reader->names.names[symbol];
    size_t stem = strcspn(name, "([");
    const char *cause = dpl_special_name_cause(name, stem);
    if (cause)
        return dpl_reject(reader, reader->token.start, "'%.*s' %s", (int)stem, name, cause);
    if (source->format == DIPOL_FORMAT_PHCPACK && dpl_word_is_among(name, strlen(name), "i"))
        return dpl_reject(reader, reader->token.start,
                          "'%s' is PHCpack's imaginary unit, and coefficients must be rational; "
                          "use a new variable j and add the equation j^2 + 1",
                          name);
    dpl_token open = dpl_peek(reader), argument = dpl_token_after(source, open);
    dpl_token after = dpl_token_after(source, argument);
    bool applied = dpl_token_opens(open, '(') && open.start == reader->token.end &&
                   argument.kind == DPL_TOKEN_NAME &&
                   (after.kind == DPL_TOKEN_CLOSE || after.kind == DPL_TOKEN_COMMA);
    if (applied && source->format != DIPOL_FORMAT_DIPIOS)
        return dpl_reject(reader, reader->token.start,
                          "'%s' is used as a function; write out its polynomial, or '*' for a "
                          "product",
                          name);
    return DIPOL_OK;
}

void dpl_name_key(dpl_text *key, const char *name, bool any_case) {
    key->chars[key->length = 0] = '\0';
    for (const char *at = name; *at; at++) {
        char c = (char)(any_case ? dpl_lower(*at) : *at);
        if (c == ']' || c == ')')
            continue;
        if (!strchr("_[(,", c))
            dpl_text_append_bytes(key, &c, 1);
        else if (!key->length || dpl_is_digit(key->chars[key->length - 1]) || !dpl_is_digit(at[1]))
            dpl_text_append(key, "_");
    }
}

/* Lets x_1 stand for a declared x1, and X for x in the formats that know no case. */
static void match_other_spellings(dpl_reader *reader) {
    dipol_format format = reader->source.format;
    bool any_case = format == DIPOL_FORMAT_DIPIOS || format == DIPOL_FORMAT_ASYS;
    size_t count = reader->names.count;
    DPL_LOCAL(dpl_name_table, keys);
    DPL_LOCAL(dpl_text, key);
    DPL_SCRATCH size_t *key_of = DPL_NEW(size_t, count);
    DPL_SCRATCH size_t *owner = DPL_NEW(size_t, count), *owners = DPL_NEW(size_t, count);
    for (size_t s = 0; s < count; s++) {
        dpl_name_key(key, reader->names.names[s], any_case);
        key_of[s] = dpl_name_table_add(keys, key->chars, key->length);
        if (reader->symbols[s].declared) {
            owner[key_of[s]] = s;
            owners[key_of[s]]++;
        }
    }
    for (size_t s = 0; s < count; s++)
        if (!reader->symbols[s].declared && owners[key_of[s]] == 1) {
            reader->symbols[s].role = reader->symbols[owner[key_of[s]]].role;
            reader->symbols[s].index = reader->symbols[owner[key_of[s]]].index;
        }
}

/* Compares runs of digits by value, so that x2 comes before x10, and letters in any case. */
static int compare_naturally(const char *a, const char *b) {
    while (*a && *b) {
        if (dpl_is_digit(*a) && dpl_is_digit(*b)) {
            uint64_t first = dpl_digits_read(&a), second = dpl_digits_read(&b);
            if (first != second)
                return first < second ? -1 : 1;
        } else if (dpl_lower(*a) == dpl_lower(*b)) {
            a++;
            b++;
        } else {
            break;
        }
    }
    /* A digit sorts before any other character, which keeps the order transitive. */
    return (dpl_is_digit(*a) ? 1 : (unsigned char)dpl_lower(*a)) -
           (dpl_is_digit(*b) ? 1 : (unsigned char)dpl_lower(*b));
}

static int compare_symbols(const void *a, const void *b, const void *data) {
    char *const *names = data;
    const char *first = names[*(const size_t *)a], *second = names[*(const size_t *)b];
    int sign = compare_naturally(first, second);
    return sign ? sign : strcmp(first, second);
}

static dipol_status reject_undeclared(const dpl_reader *reader, size_t symbol) {
    const char *name = reader->names.names[symbol];
    size_t position = reader->symbols[symbol].first_use;
    DPL_LOCAL(dpl_text, product);
    if (dpl_name_as_product(product, reader, symbol))
        return dpl_reject(reader, position, "'%s' is not declared; did you mean %s?", name,
                          product->chars);
    for (size_t s = 0; s < reader->names.count; s++)
        if (reader->symbols[s].declared && compare_naturally(name, reader->names.names[s]) == 0)
            return dpl_reject(reader, position, "'%s' is not declared; did you mean %s?", name,
                              reader->names.names[s]);
    return dpl_reject(reader, position, "'%s' is not among the declared variables and parameters",
                      name);
}

/* A name that only ever stands before "(" may be a function. */
static dipol_status check_not_function(dpl_reader *reader, size_t symbol) {
    const char *name = reader->names.names[symbol], *rest = name;
    size_t position = reader->symbols[symbol].first_use;
    if (reader->symbols[symbol].used_alone)
        return DIPOL_OK;
    dpl_utf8_read(&rest);
    if (dpl_is_letter(dpl_utf8_read(&rest)))
        return dpl_reject(reader, position,
                          "'%s' is used as a function, which is not a polynomial; write '*' for a "
                          "product",
                          name);
    dpl_warn(reader, position, "%s(...) is read as the product %s*(...)", name, name);
    return DIPOL_OK;
}

/* 2e-3 is a number, but with a variable e it is also 2*e - 3. */
static dipol_status check_scientific_numbers(dpl_reader *reader) {
    for (size_t i = 0; i < reader->factor_count; i++) {
        const dpl_factor *number = &reader->factors[i];
        if (number->kind != DPL_FACTOR_NUMBER)
            continue;
        const char *start = reader->source.text + number->position, *letter = start;
        while (dpl_is_digit(*letter) || *letter == '.')
            letter++;
        if (letter >= start + number->value)
            continue;
        dpl_token name = dpl_token_at(&reader->source, (size_t)(letter - reader->source.text));
        const dpl_symbol *symbol = dpl_symbol_find(reader, name);
        if (symbol && symbol->role != DPL_ROLE_NONE)
            return dpl_reject(reader, number->position,
                              "this may be a number with an exponent or a product with '%.*s'; "
                              "write '*', as in 2*e - 3 or 2*10^-3",
                              DPL_QUOTE(reader, name));
    }
    return DIPOL_OK;
}

dipol_status dpl_assign_roles(dpl_reader *reader) {
    DPL_SCRATCH size_t *unknown = DPL_NEW(size_t, reader->names.count);
    size_t count = 0;
    match_other_spellings(reader);
    for (size_t s = 0; s < reader->names.count; s++)
        if (reader->symbols[s].uses && reader->symbols[s].role == DPL_ROLE_NONE)
            unknown[count++] = s;
    bool inferred = !reader->lists[DPL_ROLE_VARIABLE].declared;
    /* Reduce takes the names that are not in the list of variables as parameters. */
    if (count && !inferred && reader->source.format != DIPOL_FORMAT_ASYS)
        return reject_undeclared(reader, unknown[0]);
    dpl_sort(unknown, count, sizeof *unknown, compare_symbols, reader->names.names);
    for (size_t i = 0; i < count; i++) {
        DPL_TRY(check_not_function(reader, unknown[i]));
        dpl_symbol_enlist(reader, unknown[i], inferred ? DPL_ROLE_VARIABLE : DPL_ROLE_PARAMETER);
        if (!inferred)
            dpl_warn(reader, reader->symbols[unknown[i]].first_use,
                     "'%s' is not in the list of variables, so it is a parameter",
                     reader->names.names[unknown[i]]);
    }
    if (inferred)
        dpl_warn_of_lookalikes(reader);
    return check_scientific_numbers(reader);
}
