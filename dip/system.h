/* The inside of a system as it was read. The reader rewrites nothing: each distinct call, such as
 * sqrt(x + 1), is one more variable of the ring, and is recorded here for the solver layer. */
#ifndef DPL_SYSTEM_H
#define DPL_SYSTEM_H

#include "conditions.h"

enum { DPL_WARNINGS_MAX = 20 };

/* A rational function. Neither part is NULL, and the bottom is 1 or holds a variable. Its factors
 * are among the system's denominators. */
typedef struct {
    dipol_poly *top, *bottom;
} dpl_quotient;

typedef enum {
    DPL_CALL_ROOT, /* x^(3/2) is the cube of a root of index 2 */
    DPL_CALL_ABS,
    DPL_CALL_MIN,
    DPL_CALL_MAX,
    DPL_CALL_SIN,
    DPL_CALL_COS,
    DPL_CALL_TAN,
    DPL_CALL_PI,
    DPL_CALL_IMAGINARY /* has degree at most 1 in every polynomial of the system */
} dpl_call_kind;

/* Calls with a rational value, such as sqrt(4), cbrt(-8) and max(1, 2), are replaced by it, and
 * sqrt(-2) is the imaginary unit times sqrt(2). A call stays even if it cancels, since its domain
 * still counts. */
typedef struct {
    dpl_call_kind kind;
    uint32_t index;            /* of a root; at least 2 */
    size_t argument_count;     /* 2 for min and max, 0 for the constants, and otherwise 1 */
    dpl_quotient arguments[2]; /* in the text's variables and those of earlier calls */
    char *text;                /* as it was first written, cut if it is long */
    char *place;               /* "SOURCE:LINE:COLUMN" */
} dpl_call;

/* What a text says besides its polynomials. */
typedef struct {
    char *title;
    char *warnings[DPL_WARNINGS_MAX + 1];
    size_t warning_count;
    dipol_order order;
    uint32_t options;  /* bit 0 for the letter A, and so on */
    unsigned switches; /* by dpl_asys_switch */
    unsigned digits;
} dpl_remarks;

/* All polynomials are in one ring, with variable_count + call_count variables. */
struct dipol_system {
    dipol_polys *equations, *denominators, *parameter_denominators;
    dipol_conditions *relations;
    dpl_quotient objective; /* both parts are NULL if there is none */
    size_t variable_count;  /* the text's own */
    dpl_call *calls;        /* calls[i] is the variable variable_count + i; inner calls first */
    size_t call_count;
    bool has_decimals; /* a number was written with a point or an exponent */
    dipol_format format;
    bool variables_inferred;
    dpl_remarks remarks;
};

DPL_DEFINE_OWNED(dipol_system)

#endif
