/* The symbol of each name, and its role. */
#include "read/syntax/tree.h"

dipol_status dpl_symbol_named(size_t *symbol, dpl_tree *tree, const char *name, size_t length,
                              size_t position) {
    size_t known = tree->names.count;
    *symbol = dpl_name_table_add(&tree->names, name, length);
    if (*symbol < known)
        return DIPOL_OK;
    DPL_RESERVE(tree->symbols, tree->symbol_capacity, known + 1);
    tree->symbols[known] = (dpl_symbol){0};
    if (known == DPL_NAMES_MAX)
        return dpl_refuse(tree, position, "the limit of %d variables and other names is passed",
                          DPL_NAMES_MAX);
    return DIPOL_OK;
}

const dpl_text *dpl_spell(dpl_tree *tree, dpl_token name) {
    const char *text = tree->document->text.chars;
    tree->spelling.chars[tree->spelling.length = 0] = '\0';
    dpl_name_spell(&tree->spelling, text + name.start, text + name.end);
    return &tree->spelling;
}

static size_t find(dpl_tree *tree, dpl_token name) {
    /* Most names are spelled as they stand. */
    size_t symbol = dpl_name_table_find(&tree->names, tree->document->text.chars + name.start,
                                        name.end - name.start);
    if (symbol != DPL_NO_NAME)
        return symbol;
    const dpl_text *spelling = dpl_spell(tree, name);
    return dpl_name_table_find(&tree->names, spelling->chars, spelling->length);
}

dipol_status dpl_symbol_of(size_t *symbol, dpl_tree *tree, dpl_token name) {
    if (name.end - name.start > DPL_NAME_BYTES_MAX)
        return dpl_refuse(tree, name.start, "this name is past the limit of %d bytes",
                          DPL_NAME_BYTES_MAX);
    *symbol = find(tree, name);
    if (*symbol != DPL_NO_NAME)
        return DIPOL_OK;
    return dpl_symbol_named(symbol, tree, tree->spelling.chars, tree->spelling.length, name.start);
}

dpl_symbol *dpl_symbol_find(dpl_tree *tree, dpl_token token) {
    if (token.kind != DPL_TOKEN_NAME || token.end - token.start > DPL_NAME_BYTES_MAX)
        return NULL;
    size_t symbol = find(tree, token);
    return symbol == DPL_NO_NAME ? NULL : &tree->symbols[symbol];
}

bool dpl_name_is_taken(dpl_tree *tree, dpl_token token) {
    const dpl_symbol *symbol = dpl_symbol_find(tree, token);
    return symbol &&
           (symbol->declared || symbol->introduced || symbol->argument || symbol->binding.kind);
}

void dpl_symbol_enlist(dpl_tree *tree, size_t symbol, dpl_role role) {
    dpl_role_list *list = &tree->lists[role];
    tree->symbols[symbol].role = role;
    tree->symbols[symbol].index = list->count;
    DPL_RESERVE(list->symbols, list->capacity, list->count + 1);
    list->symbols[list->count++] = symbol;
}

dipol_status dpl_symbol_declare(dpl_tree *tree, size_t symbol, dpl_role role, size_t position) {
    static const char *const as[] = {[DPL_ROLE_VARIABLE] = "a variable",
                                     [DPL_ROLE_PARAMETER] = "a parameter",
                                     [DPL_ROLE_GENERATOR] = "the generator of the field",
                                     [DPL_ROLE_IMAGINARY] = "the imaginary unit"};
    const char *name = tree->names.names[symbol];
    dpl_role held = tree->symbols[symbol].role;
    tree->lists[role].declared = true;
    if (tree->lists[role].imposed || tree->lists[held].imposed)
        return DIPOL_OK;
    if (held == role)
        return dpl_reject(tree, position, "'%s' is declared twice", name);
    if (held != DPL_ROLE_NONE)
        return dpl_reject(tree, position, "'%s' is declared both as %s and as %s", name,
                          as[DPL_MIN(held, role)], as[DPL_MAX(held, role)]);
    if (tree->symbols[symbol].binding.kind)
        return dpl_reject(tree, position, "'%s' has been given a value, so it cannot be %s", name,
                          as[role]);
    dpl_symbol_enlist(tree, symbol, role);
    tree->symbols[symbol].declared = true;
    return DIPOL_OK;
}
