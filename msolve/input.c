#include "job.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

static bool parse_file(dipol_system **system, const msolve_job *job) {
    const char *path = job->options.input;
    FILE *file = fopen(path, "rb");
    if (!file)
        return msolve_fail("cannot read %s: %s", path, strerror(errno));
    /* Pages that the text does not reach cost nothing. One byte too many is the reader's error. */
    char *text = msolve_allocate(DIPOL_INPUT_BYTES_MAX + 1, 1);
    size_t length = fread(text, 1, DIPOL_INPUT_BYTES_MAX + 1, file);
    bool parsed =
        (!ferror(file) || msolve_fail("cannot read %s: %s", path, strerror(errno))) &&
        msolve_check(dipol_system_parse(system, text, length, path, NULL, job->context), job);
    free(text);
    fclose(file);
    return parsed;
}

static bool take_system(msolve_job *job, const dipol_system *system) {
    const char *path = job->options.input;
    if (dipol_system_format(system) != DIPOL_FORMAT_MSOLVE)
        return msolve_fail("%s must start with a line of variables and a line with the "
                           "characteristic; 'dipol solve' reads other formats",
                           path);
    if (dipol_polys_count(dipol_system_denominators(system)))
        return msolve_fail("%s divides by a variable; 'dipol solve' allows that", path);
    for (size_t i = 0; dipol_system_warning(system, i); i++)
        msolve_say("warning: %s", dipol_system_warning(system, i));
    job->equations = dipol_polys_copy(dipol_system_equations(system));
    mpz_t characteristic;
    mpz_init(characteristic);
    dipol_domain_characteristic(characteristic, dipol_ring_domain(msolve_ring(job)));
    bool fits = mpz_fits_slong_p(characteristic);
    job->prime = mpz_get_ui(characteristic);
    mpz_clear(characteristic);
    return fits || msolve_fail("the characteristic in %s must be below 2^63", path);
}

static bool saturate(msolve_job *job) {
    size_t count = dipol_polys_count(job->equations);
    if (count < 2)
        return msolve_fail("-S needs two polynomials at least");
    dipol_polys *others = dipol_polys_new(msolve_ring(job));
    dipol_polys *last = dipol_polys_new(msolve_ring(job));
    dipol_status status = DIPOL_OK;
    for (size_t i = 0; i < count && status == DIPOL_OK; i++)
        status = dipol_polys_append(i + 1 < count ? others : last,
                                    dipol_polys_get(job->equations, i), job->context);
    if (status == DIPOL_OK) {
        dipol_polys_free(job->equations);
        status = dipol_ideal_saturate(&job->equations, NULL, others, last, NULL, job->context);
    }
    dipol_polys_free(others);
    dipol_polys_free(last);
    return msolve_check(status, job);
}

bool msolve_read(msolve_job *job) {
    dipol_system *system = NULL;
    bool taken = parse_file(&system, job) && take_system(job, system);
    dipol_system_free(system);
    return taken && (!job->options.saturate || saturate(job));
}
