#include "read/syntax/name_table.h"

void dpl_name_table_init(dpl_name_table *table) {
    *table = (dpl_name_table){.slots = DPL_NEW(uint32_t, 32), .slot_count = 32};
}

void dpl_name_table_clear(dpl_name_table *table) {
    for (size_t i = 0; i < table->count; i++)
        dpl_free(table->names[i]);
    dpl_free(table->names);
    dpl_free(table->slots);
}

/* The slot that holds the name, or the empty one where it belongs. */
static uint32_t *slot_of(const dpl_name_table *table, const char *name, size_t length) {
    uint64_t hash = 0;
    for (size_t i = 0; i < length; i++)
        hash = dpl_hash(hash, (unsigned char)name[i]);
    for (;; hash++) {
        uint32_t *slot = &table->slots[hash & (table->slot_count - 1)];
        const char *held = *slot ? table->names[*slot - 1] : NULL;
        if (!held || (strncmp(held, name, length) == 0 && held[length] == '\0'))
            return slot;
    }
}

size_t dpl_name_table_find(const dpl_name_table *table, const char *name, size_t length) {
    uint32_t slot = *slot_of(table, name, length);
    return slot ? slot - 1 : DPL_NO_NAME;
}

static void grow(dpl_name_table *table) {
    dpl_free(table->slots);
    table->slot_count *= 2;
    table->slots = DPL_NEW(uint32_t, table->slot_count);
    for (size_t i = 0; i < table->count; i++)
        *slot_of(table, table->names[i], strlen(table->names[i])) = (uint32_t)i + 1;
}

size_t dpl_name_table_add(dpl_name_table *table, const char *name, size_t length) {
    uint32_t *slot = slot_of(table, name, length);
    if (*slot)
        return *slot - 1;
    DPL_RESERVE(table->names, table->capacity, table->count + 1);
    table->names[table->count] = memcpy(DPL_NEW(char, length + 1), name, length);
    *slot = (uint32_t)++table->count;
    if (2 * table->count > table->slot_count)
        grow(table);
    return table->count - 1;
}
