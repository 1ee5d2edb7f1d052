/* Decides which names are variables and which parameters, and refuses those that are neither. */
#include "read/meaning/meaning.h"
#include "read/syntax/words.h"

static int compare_symbols(const void *a, const void *b, const void *data) {
    char *const *names = data;
    const char *first = names[*(const size_t *)a], *second = names[*(const size_t *)b];
    int sign = dpl_compare_naturally(first, second);
    return sign ? sign : strcmp(first, second);
}

/* The option that makes these names parameters, beside those that are. */
static void write_parameters_option(dpl_text *option, const dpl_tree *tree, const size_t *symbols,
                                    size_t count) {
    const dpl_role_list *known = &tree->lists[DPL_ROLE_PARAMETER];
    DPL_LOCAL(dpl_text, names);
    for (size_t i = 0; i < known->count + count; i++)
        dpl_text_format(
            names, "%s%s", i ? "," : "",
            tree->names.names[i < known->count ? known->symbols[i] : symbols[i - known->count]]);
    const char *quote = strpbrk(names->chars, "[('") ? "\"" : "";
    dpl_text_format(option, "--parameters %s%s%s", quote, names->chars, quote);
}

/* `symbols` are all that lack a role, and `first` is the one that the text has first. */
static dipol_status reject_undeclared(const dpl_tree *tree, size_t first, const size_t *symbols,
                                      size_t count) {
    const char *name = tree->names.names[first];
    size_t position = tree->symbols[first].first_use;
    DPL_LOCAL(dpl_text, guess);
    DPL_LOCAL(dpl_text, option);
    write_parameters_option(option, tree, symbols, count);
    dpl_name_as_product(guess, tree, first);
    for (size_t s = 0; s < tree->names.count && !guess->length; s++)
        if (tree->symbols[s].declared && dpl_compare_naturally(name, tree->names.names[s]) == 0)
            dpl_text_append(guess, tree->names.names[s]);
    if (guess->length)
        return dpl_reject(tree, position,
                          "'%s' is not declared; did you mean %s? For generic constants, add %s",
                          name, guess->chars, option->chars);
    if (dpl_word_is_among(name, strlen(name), "i j"))
        dpl_text_format(option, ", or for the imaginary unit --imaginary %s", name);
    return dpl_reject(tree, position,
                      "'%s' is not among the declared variables and parameters; for generic "
                      "constants, add %s",
                      name, option->chars);
}

/* A name that only ever stands before "(" may be a function. */
static dipol_status check_not_function(dpl_tree *tree, size_t symbol) {
    const char *name = tree->names.names[symbol], *rest = name;
    size_t position = tree->symbols[symbol].first_use;
    if (tree->symbols[symbol].used_alone || tree->symbols[symbol].introduced ||
        tree->dialect.square_calls)
        return DIPOL_OK;
    dpl_utf8_read(&rest);
    if (dpl_is_letter(dpl_utf8_read(&rest)) && !tree->dialect.is_latex)
        return dpl_reject(tree, position, "'%s' " DPL_UNKNOWN_FUNCTION, name);
    dpl_warn(tree, position, "%s(...) is read as the product %s*(...)", name, name);
    return DIPOL_OK;
}

dipol_status dpl_assign_roles(dpl_tree *tree) {
    DPL_TRY(dpl_settle_prefixed_numbers(tree));
    dpl_match_other_spellings(tree);
    DPL_TRY(dpl_settle_constants(tree));
    DPL_SCRATCH size_t *unknown = DPL_NEW(size_t, tree->names.count);
    size_t count = 0;
    for (size_t s = 0; s < tree->names.count; s++)
        if (tree->symbols[s].uses && tree->symbols[s].role == DPL_ROLE_NONE)
            unknown[count++] = s;
    size_t first = count ? unknown[0] : 0;
    bool inferred = !tree->lists[DPL_ROLE_VARIABLE].declared;
    dpl_sort(unknown, count, sizeof *unknown, compare_symbols, tree->names.names);
    for (size_t i = 0; i < count; i++)
        DPL_TRY(check_not_function(tree, unknown[i]));
    if (count && !inferred && !tree->dialect.infers_parameters)
        return reject_undeclared(tree, first, unknown, count);
    for (size_t i = 0; i < count; i++) {
        dpl_symbol_enlist(tree, unknown[i], inferred ? DPL_ROLE_VARIABLE : DPL_ROLE_PARAMETER);
        if (!inferred)
            dpl_warn(tree, tree->symbols[unknown[i]].first_use,
                     "'%s' is not in the list of variables, so it is a parameter",
                     tree->names.names[unknown[i]]);
    }
    if (inferred)
        dpl_warn_of_lookalikes(tree);
    return dpl_check_scientific_numbers(tree);
}
