#ifndef CLI_HEAP_H
#define CLI_HEAP_H

#include <stdbool.h>

/* Tunes the allocator for a process that runs one computation. Does nothing outside glibc. */
void cli_tune_heap(void);
/* Whether a tool will report the memory that the process leaves to its exit. */
bool cli_leaks_are_checked(void);

#endif
