/* The ring must be made before a call can be evaluated, so its room for calls is bounded from how
 * they are written. A system may write sqrt(2) a million times, and needs one variable for it. */
#include "read/meaning/meaning.h"

/* What decides the value of a call whose inner calls have their final sites. */
static void write_key(dpl_text *key, const dpl_tree *tree, const dpl_factor *call) {
    const dpl_site *site = &tree->sites[call->site];
    key->length = 0;
    dpl_text_format(key, "%d,%u,%d", (int)site->kind, site->index, site->reciprocal);
    for (const dpl_factor *factor = call + 1; factor <= call + call->value;) {
        bool is_call = factor->kind == DPL_FACTOR_CALL;
        dpl_text_format(key, " %d%d%d%d^%d:%u,%u:", factor->kind, factor->starts_term,
                        factor->divides, factor->negates, factor->exponent, factor->value,
                        is_call ? (unsigned)factor->site : 0);
        if (factor->kind == DPL_FACTOR_NUMBER)
            dpl_text_append_bytes(key, tree->document->text.chars + factor->position,
                                  factor->value);
        factor = is_call ? dpl_factor_next(factor) : factor + 1;
    }
}

/* min(a, b, c) is two calls, cot is two, and sqrt(-2) needs the imaginary unit besides. */
static size_t variables_for(const dpl_site *site, const dpl_factor *call) {
    size_t arguments = 0;
    for (const dpl_factor *group = call + 1; group <= call + call->value;
         group = dpl_factor_next(group))
        arguments++;
    return arguments > 2 ? arguments - 1 : 1U + (site->reciprocal && site->kind == DPL_CALL_TAN);
}

dipol_status dpl_merge_sites(size_t *variables, dpl_tree *tree) {
    DPL_LOCAL(dpl_name_table, keys);
    DPL_LOCAL(dpl_text, key);
    *variables = 0;
    if (!tree->site_count)
        return DIPOL_OK;
    DPL_SCRATCH dpl_site *merged = DPL_NEW(dpl_site, DPL_DISTINCT_CALLS_MAX);
    /* Backwards, so that inner calls come first, and the first writing is the one that stays. */
    for (size_t i = tree->factor_count; i--;) {
        dpl_factor *call = &tree->factors[i];
        if (call->kind != DPL_FACTOR_CALL)
            continue;
        const dpl_site *site = &tree->sites[call->site];
        write_key(key, tree, call);
        size_t known = keys->count, index = dpl_name_table_add(keys, key->chars, key->length);
        *variables += index == known ? variables_for(site, call) : 0;
        if (*variables > DPL_DISTINCT_CALLS_MAX)
            return dpl_refuse(tree, site->start, "the limit of %d different calls is passed",
                              DPL_DISTINCT_CALLS_MAX);
        merged[index] = *site;
        call->site = (unsigned)index;
        DPL_TRY(dpl_poll(tree->context));
    }
    dpl_free(tree->sites);
    tree->sites = DPL_TAKE(merged);
    tree->site_count = tree->site_capacity = keys->count;
    *variables += keys->count > 0;
    return DIPOL_OK;
}
