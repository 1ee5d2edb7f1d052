/* dipol-msolve: the command line and the output of msolve, on the public interface of dipol.
 * docs/msolve.md describes both. */
#ifndef MSOLVE_JOB_H
#define MSOLVE_JOB_H

#include <stdio.h>

#include <dipol/ideal.h>

/* The values of -g and -P. */
enum { NO_BASIS, LEADING_MONOMIALS, WHOLE_BASIS };
enum { POINTS, PARAMETRISATION_AND_POINTS, PARAMETRISATION };

typedef struct {
    const char *input, *output;
    long threads, verbosity, precision, parametrisation, basis, eliminated;
    bool saturate, help, version;
} msolve_options;

typedef struct {
    msolve_options options;
    dipol_context *context;
    dipol_polys *equations;
    unsigned long prime; /* 0 over Q */
    FILE *out;
} msolve_job;

/* Every step returns false after it has said on standard error why it failed. */
__attribute__((format(printf, 1, 2))) void msolve_say(const char *format, ...);
#define msolve_fail(...) (msolve_say(__VA_ARGS__), false)

static inline bool msolve_check(dipol_status status, const msolve_job *job) {
    return status == DIPOL_OK || msolve_fail("%s", dipol_context_message(job->context));
}

/* Zeroed, and never NULL. */
void *msolve_allocate(size_t count, size_t size);

static inline const dipol_ring *msolve_ring(const msolve_job *job) {
    return dipol_polys_ring(job->equations);
}

static inline size_t msolve_variable_count(const msolve_job *job) {
    return dipol_ring_variable_count(msolve_ring(job));
}

bool msolve_parse_options(msolve_options *options, int count, char **words);
void msolve_print_help(void);

/* Sets the equations, saturated if that is asked for, and the prime. */
bool msolve_read(msolve_job *job);

bool msolve_write_basis(const msolve_job *job);
bool msolve_write_solutions(const msolve_job *job);

#endif
