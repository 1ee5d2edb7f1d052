/* Chinese remaindering of many numbers over the same batches of primes, by a product tree. */
#ifndef DPL_CRT_H
#define DPL_CRT_H

#include "batches.h"

typedef struct dpl_crt dpl_crt;

/* The batches must outlive it and stay as they are. */
dpl_crt *dpl_crt_new(const dpl_batches *batches, const dipol_context *context);
void dpl_crt_free(dpl_crt *crt);
DPL_DEFINE_OWNED(dpl_crt)

/* The product of the lucky primes. */
const fmpz *dpl_crt_modulus(const dpl_crt *crt);

/* From now on the numbers come out multiplied by `factor`, at no further cost: in place of the
 * earlier factors, or beside them. */
void dpl_crt_set_factor(dpl_crt *crt, const fmpz_t factor);
void dpl_crt_add_factor(dpl_crt *crt, const fmpz_t factor);

/* Number `index` of the images, of least absolute value. Each `worker` is one thread. */
void dpl_crt_combine(fmpz_t value, const dpl_crt *crt, size_t index, int worker);

#endif
