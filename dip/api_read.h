/* ---- Reading. Bad text is DIPOL_ERROR_INPUT, and text past a size limit DIPOL_ERROR_LIMIT. The
 * message reads "SOURCE:LINE:COLUMN: cause", followed by the line and a caret under the place. */

/* One expression, or an equation as left side minus right side, in the names of `ring`. Fails if a
 * denominator holds a variable. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_poly_parse(dipol_poly **poly, const dipol_ring *ring,
                                                         const char *text, dipol_context *context);
/* Any number of them, separated by commas, semicolons or line ends. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_polys_parse(dipol_polys **list,
                                                          const dipol_ring *ring, const char *text,
                                                          dipol_context *context);

/* A relation to 0 is the set of signs that meet it: bit 0 negative, bit 1 zero, bit 2 positive. */
typedef enum {
    DIPOL_LESS = 1,
    DIPOL_EQUAL = 2,
    DIPOL_LESS_EQUAL = 3,
    DIPOL_GREATER = 4,
    DIPOL_NOT_EQUAL = 5,
    DIPOL_GREATER_EQUAL = 6
} dipol_relation;

/* Conditions "polynomial relation 0" that must all hold. */
typedef struct dipol_conditions dipol_conditions;

/* Reads "x > 0, y != x, 0 <= z < 1/x". A denominator becomes a factor and a condition != 0. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_conditions_parse(dipol_conditions **conditions,
                                                               const dipol_ring *ring,
                                                               const char *text,
                                                               dipol_context *context);
DIPOL_API void dipol_conditions_free(dipol_conditions *conditions);
DIPOL_API const dipol_polys *dipol_conditions_polys(const dipol_conditions *conditions);
DIPOL_API dipol_relation dipol_conditions_relation(const dipol_conditions *conditions,
                                                   size_t index);

/* What a caller knows about a text. Each setting replaces the text's own declaration, is copied,
 * is checked when the text is read, and is removed by NULL. */
typedef struct dipol_read_options dipol_read_options;

DIPOL_API dipol_read_options *dipol_read_options_new(void);
DIPOL_API void dipol_read_options_free(dipol_read_options *options);
/* Names as in "x, y, z", the highest first. A name given here leaves the text's other list. */
DIPOL_API void dipol_read_options_set_variables(dipol_read_options *options, const char *names);
DIPOL_API void dipol_read_options_set_parameters(dipol_read_options *options, const char *names);
/* "0", or a prime as in "65521" or "2^31 - 1". */
DIPOL_API void dipol_read_options_set_characteristic(dipol_read_options *options,
                                                     const char *number);
/* A name that iconv knows, such as "cp1252", for text that is not Unicode outside its comments. */
DIPOL_API void dipol_read_options_set_encoding(dipol_read_options *options, const char *name);

/* The most bytes that a system's text may have. */
#define DIPOL_INPUT_BYTES_MAX ((size_t)80 << 20)

/* A system as a file gives it: its ring, its equations and what else the format carries. */
typedef struct dipol_system dipol_system;

/* Reads any input format, told apart by content. `source` names the text in messages. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_system_parse(dipol_system **system, const char *text,
                                                           size_t length, const char *source,
                                                           dipol_context *context);
/* The same with options, which may be NULL. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_system_parse_with(dipol_system **system,
                                                                const char *text, size_t length,
                                                                const char *source,
                                                                const dipol_read_options *options,
                                                                dipol_context *context);
DIPOL_API void dipol_system_free(dipol_system *system);

/* In grevlex, with the highest variable first, whatever the format. */
DIPOL_API const dipol_polys *dipol_system_equations(const dipol_system *system);
/* The non-constant denominators that were multiplied out. Their zeros are not solutions. */
DIPOL_API const dipol_polys *dipol_system_denominators(const dipol_system *system);

typedef enum {
    DIPOL_FORMAT_PLAIN = 0,
    DIPOL_FORMAT_MSOLVE = 1,
    DIPOL_FORMAT_DIPIOS = 2,
    DIPOL_FORMAT_ASYS = 3,
    DIPOL_FORMAT_PHCPACK = 4,
    DIPOL_FORMAT_SINGULAR = 5
} dipol_format;

DIPOL_API dipol_format dipol_system_format(const dipol_system *system);
/* "" if the text has none. */
DIPOL_API const char *dipol_system_title(const dipol_system *system);
/* Whether nobody declared the variables, so that they were taken in natural order. */
DIPOL_API bool dipol_system_variables_inferred(const dipol_system *system);
/* Remarks on text that was read but may be a mistake, one line each; NULL past the last. */
DIPOL_API const char *dipol_system_warning(const dipol_system *system, size_t index);

/* The order that the text asks for: L (the default) or G in DIPIOS, `lexord` in ASYS, the ring's
 * in Singular, and otherwise grevlex. */
DIPOL_API dipol_order dipol_system_order(const dipol_system *system);
/* Whether a DIPIOS text's OPT line has this capital letter: I, O, G, L, P or E. */
DIPOL_API bool dipol_system_option(const dipol_system *system, char letter);
/* The n of its En; 0 without one. */
DIPOL_API unsigned dipol_system_digits(const dipol_system *system);
/* Whether an ASYS switch is on: "lexord", "setord", "setdim", "setgb", "scale", "scaletest",
 * "unibas", "sugar" or "ringz". Unless the text says otherwise, lexord and sugar are. */
DIPOL_API bool dipol_system_switch(const dipol_system *system, const char *name);
