/* dipol, layer realroot. */
#ifndef DIPOL_REALROOT_H
#define DIPOL_REALROOT_H

#include "dip.h"

#endif
