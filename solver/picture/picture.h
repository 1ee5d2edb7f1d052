/* What dipol_answer_draw was given, and the kinds of picture. */
#ifndef DPL_PICTURE_H
#define DPL_PICTURE_H

#include "answer.h"
#include "request.h"
#include "system.h"
#include "text.h"

typedef struct {
    const dipol_answer *answer;
    const dipol_system *system;
    const dipol_request *request;
    const char *axes, *window; /* may be NULL */
    dipol_context *context;
    dpl_text *svg;
} dpl_picture;

/* Of infinitely many solutions it marks the isolated ones. */
DIPOL_MUST_CHECK dipol_status dpl_draw_solutions(const dpl_picture *job);
/* Samples or an optimum, with the set shaded. */
DIPOL_MUST_CHECK dipol_status dpl_draw_set(const dpl_picture *job);
/* The regions of two parameters. */
DIPOL_MUST_CHECK dipol_status dpl_draw_map(const dpl_picture *job);

#endif
