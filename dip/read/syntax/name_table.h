/* Numbers distinct strings in the order in which they are first added. */
#ifndef DPL_NAME_TABLE_H
#define DPL_NAME_TABLE_H

#include "base.h"

#define DPL_NO_NAME SIZE_MAX

typedef struct {
    char **names;
    size_t count, capacity;
    uint32_t *slots; /* open addressing; a number plus 1, or 0 */
    size_t slot_count;
} dpl_name_table;
typedef dpl_name_table dpl_name_table_t[1];

void dpl_name_table_init(dpl_name_table *table);
void dpl_name_table_clear(dpl_name_table *table);
DPL_DEFINE_LOCAL(dpl_name_table)

/* The name's number, or DPL_NO_NAME. */
size_t dpl_name_table_find(const dpl_name_table *table, const char *name, size_t length);
size_t dpl_name_table_add(dpl_name_table *table, const char *name, size_t length);

#endif
