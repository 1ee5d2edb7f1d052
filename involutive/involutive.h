/* dipol, layer involutive. */
#ifndef DIPOL_INVOLUTIVE_H
#define DIPOL_INVOLUTIVE_H

#include "dip.h"

#endif
