/* ---- Reading. */

/* One expression, or an equation as left side minus right side, in the names of `ring`. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_poly_parse(dipol_poly **poly, const dipol_ring *ring,
                                                         const char *text, dipol_context *context);

/* A system as a file gives it: its ring, its equations and what else the format carries. */
typedef struct dipol_system dipol_system;

/* Reads any input format, told apart by content. `source` names the text in messages. */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_system_parse(dipol_system **system, const char *text,
                                                           size_t length, const char *source,
                                                           dipol_context *context);
DIPOL_API void dipol_system_free(dipol_system *system);
/* In grevlex, with the highest variable first, whatever the format. */
DIPOL_API const dipol_polys *dipol_system_equations(const dipol_system *system);
/* The non-constant denominators that were multiplied out. Their zeros are not solutions. */
DIPOL_API const dipol_polys *dipol_system_denominators(const dipol_system *system);
