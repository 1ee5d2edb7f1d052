#ifndef CLI_HEAP_H
#define CLI_HEAP_H

/* Tunes the allocator for a process that runs one computation. Does nothing outside glibc. */
void cli_tune_heap(void);

#endif
