/* Names that are spelled in several ways, and their order. */
#include "read/meaning/meaning.h"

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

void dpl_match_other_spellings(dpl_tree *tree) {
    bool any_case = tree->dialect.ignores_case;
    size_t count = tree->names.count;
    DPL_LOCAL(dpl_name_table, keys);
    DPL_LOCAL(dpl_text, key);
    DPL_SCRATCH size_t *key_of = DPL_NEW(size_t, count);
    DPL_SCRATCH size_t *owner = DPL_NEW(size_t, count), *owners = DPL_NEW(size_t, count);
    for (size_t s = 0; s < count; s++) {
        dpl_name_key(key, tree->names.names[s], any_case);
        key_of[s] = dpl_name_table_add(keys, key->chars, key->length);
        if (tree->symbols[s].declared) {
            owner[key_of[s]] = s;
            owners[key_of[s]]++;
        }
    }
    for (size_t s = 0; s < count; s++)
        if (!tree->symbols[s].declared && !tree->symbols[s].introduced && owners[key_of[s]] == 1) {
            tree->symbols[s].role = tree->symbols[owner[key_of[s]]].role;
            tree->symbols[s].index = tree->symbols[owner[key_of[s]]].index;
        }
}

int dpl_compare_naturally(const char *a, const char *b) {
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
