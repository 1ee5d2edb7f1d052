#include "combining.h"

enum {
    TASK_LIMBS = 1024, /* the work of one parallel task */
    /* Shorter numbers are combined sooner than they cross a network. */
    SHARED_LIMBS = 128
};

typedef struct {
    fmpz *values;
    const dpl_crt *crt;
    size_t first, end, limbs;
} range;

static size_t task_length(const range *numbers) {
    return TASK_LIMBS / numbers->limbs + 1;
}

static size_t task_count(const range *numbers) {
    return (numbers->end - numbers->first + task_length(numbers) - 1) / task_length(numbers);
}

static void combine_task(size_t task, int worker, void *data) {
    const range *numbers = data;
    size_t start = numbers->first + task * task_length(numbers);
    for (size_t i = start; i < DPL_MIN(start + task_length(numbers), numbers->end); i++)
        dpl_crt_combine(&numbers->values[i], numbers->crt, i, worker);
}

static range slice(const range *whole, size_t index, size_t count) {
    range part = *whole;
    part.first = whole->first + (whole->end - whole->first) * index / count;
    part.end = whole->first + (whole->end - whole->first) * (index + 1) / count;
    return part;
}

/* A number is at most half the modulus, so it fits in as many limbs with its sign. */
static void share(range part, size_t owner, const dpl_cluster *cluster) {
    size_t count = part.end - part.first;
    fmpz *values = part.values + part.first;
    DPL_SCRATCH ulong *limbs = DPL_NEW(ulong, count * part.limbs);
    for (size_t i = 0; owner == cluster->rank && i < count; i++)
        fmpz_get_signed_ui_array(limbs + i * part.limbs, (slong)part.limbs, values + i);
    cluster->share(limbs, count * part.limbs * sizeof *limbs, owner);
    for (size_t i = 0; owner != cluster->rank && i < count; i++)
        fmpz_set_signed_ui_array(values + i, limbs + i * part.limbs, (slong)part.limbs);
}

dipol_status dpl_combine_range(fmpz *values, size_t first, size_t end, const dpl_crt *crt,
                               dipol_context *context) {
    const dpl_cluster *cluster = context->cluster;
    range whole = {.crt = crt, .first = first, .end = end};
    whole.values = values;
    whole.limbs = (size_t)fmpz_size(dpl_crt_modulus(crt));
    size_t owners = cluster && whole.limbs >= SHARED_LIMBS
                        ? DPL_MIN(cluster->size, task_count(&whole) / cluster->batches_per_rank)
                        : 1;
    if (owners <= 1)
        return dpl_parallel(task_count(&whole), combine_task, &whole, context);
    if (cluster->rank < owners) {
        range own = slice(&whole, cluster->rank, owners);
        DPL_TRY(dpl_parallel(task_count(&own), combine_task, &own, context));
    }
    for (size_t owner = 0; owner < owners; owner++)
        share(slice(&whole, owner, owners), owner, cluster);
    dpl_count(context, "numbers_lifted_jointly", end - first);
    return DIPOL_OK;
}
