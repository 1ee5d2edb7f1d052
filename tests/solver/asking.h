/* Systems and answers from text. */
#ifndef TESTS_ASKING_H
#define TESTS_ASKING_H

#include "answer.h"
#include "harness.h"
#include "request.h"
#include "system.h"

/* With relations and functions. The lists of names may be NULL. */
dipol_status parse_for_solver(dipol_system **system, const char *text, const char *variables,
                              const char *parameters, dipol_context *context);
/* The call must succeed. `request` may be NULL. */
dipol_answer *ask(dipol_answer_call *call, const char *text, const char *variables,
                  const char *parameters, const dipol_request *request, dipol_context *context);
/* The midpoint of a side of a listed point. */
double listed_value(const dipol_answer *answer, size_t index, size_t variable, dipol_part part);

#endif
