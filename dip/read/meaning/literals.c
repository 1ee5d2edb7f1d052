/* Numbers with a letter in them, which could also be products with a name. */
#include "read/meaning/meaning.h"

#include <limits.h>

static bool is_prefixed(const dpl_tree *tree, const dpl_factor *factor) {
    return factor->kind == DPL_FACTOR_NUMBER && factor->value > 2 &&
           dpl_number_base(tree->document->text.chars + factor->position) != 10;
}

static dpl_token name_after_zero(const dpl_factor *number) {
    return (dpl_token){DPL_TOKEN_NAME, .start = number->position + 1,
                       .end = number->position + number->value};
}

static bool is_indexed(const char *name, size_t length) {
    return length > 1 && strspn(name + 1, "0123456789") >= length - 1;
}

/* Whether the x1 of 0x1 is a name of the text, or like one that has a coefficient, as 2x2 has. */
static bool may_be_name(dpl_tree *tree, dpl_token name, const bool families[]) {
    const char *text = tree->document->text.chars + name.start;
    const dpl_symbol *symbol = dpl_symbol_find(tree, name);
    return (symbol && (symbol->uses || symbol->declared)) ||
           (is_indexed(text, name.end - name.start) && families[(unsigned char)*text]);
}

/* Whether the number starts a term, and is not a whole side. Before a '*' it is a coefficient,
 * unless the text joins its other coefficients to their names. */
static bool stands_as_product(const dpl_tree *tree, const dpl_factor *number,
                              const bool families[]) {
    dpl_source source = dpl_tree_source(tree);
    dpl_token next = dpl_token_at(&source, number->position + number->value);
    bool first = number[-1].kind == DPL_FACTOR_GROUP && number[-1].value > 0;
    return number->starts_term && number->exponent > 0 && !(first && number[-1].value == 1) &&
           (next.kind != DPL_TOKEN_TIMES ||
            families[(unsigned char)source.text[number->position + 1]]) &&
           next.kind != DPL_TOKEN_DIVIDE;
}

static dipol_status read_as_product(dpl_tree *tree, dpl_factor *number) {
    dpl_token name = name_after_zero(number);
    size_t index = 0;
    DPL_TRY(dpl_symbol_of(&index, tree, name));
    if (tree->symbols[index].uses++ == 0)
        tree->symbols[index].first_use = name.start;
    tree->symbols[index].used_alone = true;
    dpl_warn(tree, number->position, "0%.*s is read as 0*%.*s, not as a number in base %d",
             DPL_QUOTE(tree, name), DPL_QUOTE(tree, name),
             dpl_number_base(tree->document->text.chars + number->position));
    number->value = 1;
    return DIPOL_OK;
}

dipol_status dpl_settle_prefixed_numbers(dpl_tree *tree) {
    bool families[UCHAR_MAX + 1] = {false};
    for (size_t s = 0; s < tree->names.count; s++) {
        const char *name = tree->names.names[s];
        families[(unsigned char)*name] |=
            tree->symbols[s].follows_number && is_indexed(name, strlen(name));
    }
    /* One number that can be nothing else shows the writer's habit. */
    for (size_t i = 0; i < tree->factor_count; i++)
        if (is_prefixed(tree, &tree->factors[i]) &&
            !may_be_name(tree, name_after_zero(&tree->factors[i]), families))
            return DIPOL_OK;
    for (size_t i = 0; i < tree->factor_count; i++) {
        dpl_factor *number = &tree->factors[i];
        if (!is_prefixed(tree, number))
            continue;
        dpl_token name = name_after_zero(number);
        if (stands_as_product(tree, number, families))
            DPL_TRY(read_as_product(tree, number));
        else
            dpl_warn(tree, number->position, "0%.*s is read as a number, not as 0*%.*s",
                     DPL_QUOTE(tree, name), DPL_QUOTE(tree, name));
    }
    return DIPOL_OK;
}

dipol_status dpl_check_scientific_numbers(dpl_tree *tree) {
    dpl_source source = dpl_tree_source(tree);
    for (size_t i = 0; i < tree->factor_count; i++) {
        const dpl_factor *number = &tree->factors[i];
        if (number->kind != DPL_FACTOR_NUMBER)
            continue;
        const char *start = tree->document->text.chars + number->position, *letter = start;
        while (dpl_is_digit(*letter) || *letter == '.')
            letter++;
        if (letter >= start + number->value || dpl_lower(*letter) != 'e')
            continue;
        dpl_token name = dpl_token_at(&source, (size_t)(letter - tree->document->text.chars));
        const dpl_symbol *symbol = dpl_symbol_find(tree, name);
        if (symbol && symbol->role != DPL_ROLE_NONE)
            return dpl_reject(tree, number->position,
                              "this may be a number with an exponent or a product with '%.*s'; "
                              "write '*', as in 2*e - 3 or 2*10^-3",
                              DPL_QUOTE(tree, name));
    }
    return DIPOL_OK;
}
