/* Names that are probably slips: xy for x*y, X for x, x2 for x^2. */
#include "read/meaning/meaning.h"

enum { LONGEST_PRODUCT = 32, SHORTEST_PROSE = 3 };

static bool has_role(const dpl_tree *tree, const char *name, size_t length) {
    size_t symbol = dpl_name_table_find(&tree->names, name, length);
    return symbol != DPL_NO_NAME && tree->symbols[symbol].role != DPL_ROLE_NONE;
}

static size_t digit_count(const char *text) {
    return strspn(text, "0123456789");
}

bool dpl_name_as_product(dpl_text *product, const dpl_tree *tree, size_t symbol) {
    const char *name = tree->names.names[symbol];
    size_t length = strlen(name);
    if (length > LONGEST_PRODUCT)
        return false;
    /* The length of a name that starts a split of the rest, or 0 if there is none. */
    size_t piece[LONGEST_PRODUCT + 1] = {0};
    for (size_t start = length; start--;)
        for (size_t end = start + 1; end <= length - (start == 0); end++) {
            size_t next = end + digit_count(name + end);
            if ((next == length || piece[next]) && has_role(tree, name + start, end - start))
                piece[start] = end - start;
        }
    for (size_t at = 0; piece[at];) {
        dpl_text_format(product, "%s%.*s", at ? "*" : "", (int)piece[at], name + at);
        at += piece[at];
        int digits = (int)digit_count(name + at);
        dpl_text_format(product, "%s%.*s", digits ? "^" : "", digits, name + at);
        at += (size_t)digits;
    }
    return piece[0] != 0;
}

/* Beside x1, the name x2 is plainly an index. */
static bool belongs_to_family(const dpl_tree *tree, const char *name) {
    size_t stem = strcspn(name, "0123456789");
    if (!name[stem] || name[stem + digit_count(name + stem)])
        return false;
    DPL_LOCAL(dpl_text, first);
    dpl_text_format(first, "%.*s1", (int)stem, name);
    return strcmp(name + stem, "0") == 0 || has_role(tree, first->chars, first->length);
}

/* Two letters, one of which is also a name by itself, as in λx beside x. */
static bool joins_a_name(const dpl_tree *tree, const char *name) {
    const char *second = name;
    bool letters = dpl_is_letter(dpl_utf8_read(&second));
    const char *end = second;
    return letters && dpl_is_letter(dpl_utf8_read(&end)) && !*end &&
           (has_role(tree, name, (size_t)(second - name)) ||
            has_role(tree, second, (size_t)(end - second)));
}

/* A long name that is used once, with no operator after it, as in "solve x = 1". */
static bool looks_like_prose(const dpl_tree *tree, size_t symbol) {
    const char *name = tree->names.names[symbol], *text = tree->document->text.chars;
    size_t position = tree->symbols[symbol].first_use;
    dpl_source source = dpl_tree_source(tree);
    dpl_token next = dpl_token_after(&source, dpl_token_at(&source, position));
    bool starts_line = position == 0 || text[position - 1] == '\n';
    return text[position] != '\\' && tree->symbols[symbol].uses == 1 &&
           strlen(name) >= SHORTEST_PROSE && !strpbrk(name, "0123456789_") &&
           (dpl_token_is_past_line(next) ? starts_line : dpl_token_starts_operand(next));
}

/* f1 = ..., where f1 stands nowhere else. */
static void warn_of_label(dpl_tree *tree, const dpl_equation *equation) {
    dpl_equation left = {equation->left, DPL_NO_GROUP, DIPOL_EQUAL, false};
    size_t index = dpl_equation_as_name(tree, &left);
    if (index == DPL_NO_NAME || equation->right == DPL_NO_GROUP ||
        equation->relation != DIPOL_EQUAL)
        return;
    const dpl_symbol *symbol = &tree->symbols[index];
    const char *name = tree->names.names[index];
    size_t stem = strcspn(name, "0123456789_[(");
    if (symbol->uses == 1 && !symbol->declared && !symbol->introduced &&
        (dpl_word_is_among(name, stem, "eq eqn equation expr poly pol fun func") ||
         (name[stem] && dpl_word_is_among(name, stem, "e f g h p"))) &&
        dpl_group_holds(&tree->factors[equation->right], DPL_FACTOR_NAME))
        dpl_warn(tree, symbol->first_use,
                 "'%s' is read as an unknown; if it is only a label, write '%s := ...'", name,
                 name);
}

/* Beside its neighbours in the alphabet, i or j is plainly a variable. */
static bool looks_imaginary(const dpl_tree *tree, size_t symbol) {
    const char *name = tree->names.names[symbol];
    if (strcmp(name, "im") == 0)
        return tree->symbols[symbol].follows_number;
    char before = (char)(*name - 1), after = (char)(*name + 1);
    return dpl_word_is_among(name, strlen(name),
                             tree->symbols[symbol].follows_number ? "i j" : "i") &&
           !has_role(tree, &before, 1) && !has_role(tree, &after, 1);
}

/* S(1)/2 outside a call of solve. */
static bool looks_like_sympy_number(const dpl_tree *tree, const char *name, size_t position) {
    dpl_source source = dpl_tree_source(tree);
    return strncmp(name, "S(", 2) == 0 &&
           dpl_token_after(&source, dpl_token_at(&source, position)).kind == DPL_TOKEN_DIVIDE;
}

static void warn_of_one(dpl_tree *tree, size_t symbol) {
    const char *name = tree->names.names[symbol];
    size_t position = tree->symbols[symbol].first_use;
    DPL_LOCAL(dpl_text, product);
    if (looks_like_sympy_number(tree, name, position))
        dpl_warn(tree, position,
                 "'%s' is read as a variable, not as SymPy's number; write the number alone", name);
    else if (!belongs_to_family(tree, name) && dpl_name_as_product(product, tree, symbol))
        dpl_warn(tree, position, "'%s' is read as one variable, not as %s", name, product->chars);
    else if (looks_like_prose(tree, symbol))
        dpl_warn(tree, position, "the word '%s' is read as a variable; a comment starts with #",
                 name);
    else if (joins_a_name(tree, name))
        dpl_warn(tree, position, "'%s' is read as one variable, not as a product", name);
    else if (looks_imaginary(tree, symbol))
        dpl_warn(tree, position,
                 "'%s' is read as a variable; for the imaginary unit, add the line 'imaginary: %s' "
                 "or --imaginary %s",
                 name, name, name);
}

void dpl_warn_of_lookalikes(dpl_tree *tree) {
    DPL_LOCAL(dpl_name_table, looks);
    DPL_LOCAL(dpl_text, latin);
    DPL_LOCAL(dpl_text, look);
    DPL_SCRATCH size_t *first_with = DPL_NEW(size_t, tree->names.count);
    for (size_t i = 0; i < tree->equation_count; i++)
        warn_of_label(tree, &tree->equations[i]);
    for (size_t s = 0; s < tree->names.count; s++) {
        const dpl_symbol *symbol = &tree->symbols[s];
        const char *name = tree->names.names[s];
        if (symbol->role == DPL_ROLE_NONE)
            continue;
        bool inferred = symbol->role == DPL_ROLE_VARIABLE && !symbol->introduced;
        if (inferred)
            warn_of_one(tree, s);
        latin->length = 0;
        for (const char *at = name; *at;)
            dpl_utf8_append(latin, dpl_character_lookalike(dpl_utf8_read(&at)));
        dpl_name_key(look, latin->chars, true);
        size_t known = looks->count, index = dpl_name_table_add(looks, look->chars, look->length);
        if (index == known)
            first_with[index] = s;
        else if (inferred)
            dpl_warn(tree, symbol->first_use, "'%s' and '%s' are read as different variables", name,
                     tree->names.names[first_with[index]]);
    }
}
