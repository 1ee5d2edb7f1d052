/* dipol, layer arith: statuses, contexts, coefficient domains and modular reconstruction.
 *
 * Conventions of every layer: the output comes first and the context last. A function that can
 * fail returns a status and leaves its message in the context. An output of type `T **` is a new
 * object that the caller frees, and is NULL after a failure. Every `_free` accepts NULL. */
#ifndef DIPOL_ARITH_H
#define DIPOL_ARITH_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include <gmp.h>

#define DIPOL_VERSION "1.1.0"

#define DIPOL_API __attribute__((visibility("default")))
#define DIPOL_MUST_CHECK __attribute__((warn_unused_result))

#ifdef __cplusplus
extern "C" {
#endif

typedef enum {
    DIPOL_OK = 0,
    DIPOL_ERROR_INPUT = 1,       /* bad text or a bad argument */
    DIPOL_ERROR_LIMIT = 2,       /* past a documented size limit */
    DIPOL_ERROR_TIMEOUT = 3,     /* past the context's time limit */
    DIPOL_ERROR_MEMORY = 4,      /* past the context's memory limit */
    DIPOL_ERROR_CANCELLED = 5,   /* dipol_context_cancel was called */
    DIPOL_ERROR_INFINITE = 6,    /* the request has no finite answer */
    DIPOL_ERROR_UNSUPPORTED = 7, /* the method is not valid for this input */
    DIPOL_ERROR_IO = 8,          /* a file could not be read or written */
    DIPOL_ERROR_INTERNAL = 9     /* a self-check failed */
} dipol_status;

/* The version of the library in use, which may be later than DIPOL_VERSION. */
DIPOL_API const char *dipol_version(void);

/* Frees a `char *` that the library returned. */
DIPOL_API void dipol_string_free(char *text);

/* ---- Contexts: settings, limits and the record of a computation. One thread uses a context at
 * a time; only dipol_context_cancel may be called from another thread or a signal handler. */

typedef struct dipol_context dipol_context;

/* Called on the thread that uses the context. `total` is 0 when it is not known. */
typedef void dipol_progress_callback(const char *phase, uint64_t done, uint64_t total, void *data);

/* Threads as for 0 below, seed 0, no limits, and the kernels that DIPOL_SIMD names or else the
 * fastest. */
DIPOL_API dipol_context *dipol_context_new(void);
DIPOL_API void dipol_context_free(dipol_context *context);

/* The message of the last failure; "" before any. */
DIPOL_API const char *dipol_context_message(const dipol_context *context);
/* What went wrong without stopping the work, such as a damaged checkpoint; NULL past the end. */
DIPOL_API const char *dipol_context_warning(const dipol_context *context, size_t index);

/* 0 means OMP_NUM_THREADS or else all cores, within a container's CPU quota, from 30 ms after this
 * call on. Results do not depend on the number. */
DIPOL_API void dipol_context_set_threads(dipol_context *context, unsigned threads);
DIPOL_API void dipol_context_set_seed(dipol_context *context, uint64_t seed);
/* Counted from this call; 0 removes the limit. */
DIPOL_API void dipol_context_set_timeout(dipol_context *context, double seconds);
/* A limit on the resident memory of the whole process; 0 removes it. */
DIPOL_API void dipol_context_set_memory_limit(dipol_context *context, size_t bytes);
DIPOL_API void dipol_context_set_progress(dipol_context *context, dipol_progress_callback *callback,
                                          void *data);

/* "avx512", "avx2", "neon" or "portable". Fails for another name or one that the processor lacks.
 */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_context_set_kernels(dipol_context *context,
                                                                  const char *name);
DIPOL_API const char *dipol_context_kernels(const dipol_context *context);

/* Makes running and later work fail with DIPOL_ERROR_CANCELLED, until dipol_context_reset. */
DIPOL_API void dipol_context_cancel(dipol_context *context);
/* Clears the cancellation, the message, the warnings, the counters and the phase times. */
DIPOL_API void dipol_context_reset(dipol_context *context);

/* Algorithms add to named counters. An unknown name counts 0; an index past the end is NULL. */
DIPOL_API uint64_t dipol_context_counter(const dipol_context *context, const char *name);
DIPOL_API const char *dipol_context_counter_name(const dipol_context *context, size_t index);
/* Wall-clock time by phase. A phase lasts until the next one starts. */
DIPOL_API double dipol_context_phase_seconds(const dipol_context *context, const char *name);
DIPOL_API const char *dipol_context_phase_name(const dipol_context *context, size_t index);

/* ---- Coefficient domains. They never change, so threads may share them, and whatever is built
 * on a domain keeps it alive. */

typedef struct dipol_domain dipol_domain;

DIPOL_API dipol_domain *dipol_domain_new_integers(void);
DIPOL_API dipol_domain *dipol_domain_new_rationals(void);
/* GF(prime). Fails if `prime` is not one. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_domain_new_prime_field(dipol_domain **field,
                                                                     const mpz_t prime,
                                                                     dipol_context *context);
/* The field that the generator `name` adds to Q or GF(p), as a root of the sum of coefficients[i] *
 * name^i for i from 0 to `degree`. Fails if that modulus is reducible or `base` has a generator.
 * Parameters of `base` stay. Polynomials name the generator in their text. */
DIPOL_API DIPOL_MUST_CHECK dipol_status
dipol_domain_new_extension(dipol_domain **field, const dipol_domain *base, const char *name,
                           const mpq_srcptr *coefficients, size_t degree, dipol_context *context);
/* GF(prime^degree), with a modulus that depends on these two alone. In a field of fewer than 2^64
 * elements, the powers of the generator are all the elements but 0. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_domain_new_finite_field(dipol_domain **field,
                                                                      const mpz_t prime,
                                                                      size_t degree,
                                                                      const char *name,
                                                                      dipol_context *context);
/* Rational functions over `base` in its own parameters followed by `names`. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_domain_new_functions(dipol_domain **field,
                                                                   const dipol_domain *base,
                                                                   const char *const *names,
                                                                   size_t count,
                                                                   dipol_context *context);
DIPOL_API void dipol_domain_free(dipol_domain *domain);

DIPOL_API bool dipol_domain_equal(const dipol_domain *a, const dipol_domain *b);
DIPOL_API bool dipol_domain_is_field(const dipol_domain *domain);
DIPOL_API void dipol_domain_characteristic(mpz_t characteristic, const dipol_domain *domain);
DIPOL_API size_t dipol_domain_parameter_count(const dipol_domain *domain);
DIPOL_API const char *dipol_domain_parameter_name(const dipol_domain *domain, size_t index);
/* The generator, its minimal polynomial as in "g^2 + g + 1", and the degree of that. They are NULL,
 * NULL and 1 for a domain without an extension. */
DIPOL_API const char *dipol_domain_generator_name(const dipol_domain *domain);
DIPOL_API const char *dipol_domain_modulus(const dipol_domain *domain);
DIPOL_API size_t dipol_domain_extension_degree(const dipol_domain *domain);

/* ---- Reconstruction from residues. */

/* Replaces `value` modulo `modulus` by the number in [0, modulus * other_modulus) that is also
 * `other` modulo `other_modulus`, and `modulus` by the product. The moduli must be coprime. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_residue_combine(mpz_t value, mpz_t modulus,
                                                              const mpz_t other,
                                                              const mpz_t other_modulus,
                                                              dipol_context *context);
/* Finds the n/d congruent to `value` with |n|, d <= sqrt(modulus / 2); false if there is none. */
DIPOL_API DIPOL_MUST_CHECK bool dipol_residue_to_rational(mpq_t rational, const mpz_t value,
                                                          const mpz_t modulus);

#ifdef __cplusplus
}
#endif
#endif
