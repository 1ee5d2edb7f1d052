/* The inside of the options for reading. */
#ifndef DPL_READ_OPTIONS_H
#define DPL_READ_OPTIONS_H

#include "dip.h"

struct dipol_read_options {
    char *variables, *parameters, *characteristic, *encoding, *field, *imaginary, *objective;
    const char *modulus; /* not public, and not copied: as after `extension:` */
    unsigned accept;
};

#endif
