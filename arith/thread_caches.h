/* FLINT keeps caches for each thread, which would leak when a host program's thread ends. */
#ifndef DPL_THREAD_CACHES_H
#define DPL_THREAD_CACHES_H

/* Has the calling thread free them at its end. Cheap to repeat. */
void dpl_free_caches_at_thread_end(void);

#endif
