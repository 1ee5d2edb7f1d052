#include "thread_caches.h"
#include "base.h"

#include <pthread.h>

/* Set once, when the library is loaded. */
static pthread_key_t key;
static bool has_key;

static void free_caches(DPL_UNUSED void *mark) {
    flint_cleanup();
}

__attribute__((constructor)) static void create_key(void) {
    has_key = pthread_key_create(&key, free_caches) == 0;
}

/* A thread may outlive the library's code. */
__attribute__((destructor)) static void delete_key(void) {
    if (has_key)
        (void)pthread_key_delete(key);
}

void dpl_free_caches_at_thread_end(void) {
    if (has_key)
        (void)pthread_setspecific(key, &key);
}
