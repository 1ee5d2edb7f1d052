/* Systems that are large enough to reach the vector paths, in grevlex. */
#ifndef TESTS_FAMILIES_H
#define TESTS_FAMILIES_H

#include "harness.h"

/* n + 1 variables and 2^n solutions. */
dipol_polys *katsura_system(const char *domain, int n);
dipol_polys *cyclic_system(const char *domain, int n);

#endif
