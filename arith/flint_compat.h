/* The one place that knows how FLINT 2 with Arb differs from FLINT 3. */
#ifndef DPL_FLINT_COMPAT_H
#define DPL_FLINT_COMPAT_H

#include <stdio.h>

#include <gmp.h>

#include <flint/flint.h>
#include <flint/fmpq.h>
#include <flint/fmpz.h>
#include <flint/fmpz_poly.h>
#include <flint/fmpz_vec.h>
#include <flint/nmod_poly.h>
#include <flint/nmod_vec.h>
#include <flint/ulong_extras.h>

/* Arb became part of FLINT in version 3: write `#include DPL_ARB_HEADER(acb_poly)`. */
/* clang-format off */
#if __FLINT_RELEASE >= 30000
#include <flint/nmod.h>
#define DPL_ARB_HEADER(name) <flint/name.h> /* NOLINT(bugprone-macro-parentheses) */
#else
#define DPL_ARB_HEADER(name) <name.h> /* NOLINT(bugprone-macro-parentheses) */
#endif
/* clang-format on */

#endif
