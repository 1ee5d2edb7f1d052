/* LaTeX's commands as blanks and tokens. */
#ifndef DPL_LATEX_H
#define DPL_LATEX_H

#include "read/text/tokens.h"

/* Skips one piece of layout, such as \left, & or \begin{cases}, or returns `at`. The end of a row
 * or of a formula, and a wide space, set *starts_line. */
const char *dpl_latex_skip_blank(const char *at, bool *starts_line);
/* Scans the command whose backslash stands before *end. */
dpl_token_kind dpl_latex_scan_command(dpl_token *token, const char **end);
/* Skips _1, _a, _\alpha or _{...}, or returns `at`. */
const char *dpl_latex_skip_subscript(const char *at);
/* Moves past \circ or {\circ}. */
bool dpl_latex_take_degrees(const char **cursor);
/* Skips a command that only chooses a font, or returns `at`. */
const char *dpl_latex_skip_font(const char *at);
/* Skips Mathematica's \[Alpha], which has the same names, or returns `at`. */
const char *dpl_skip_named_letter(const char *at);
/* The end of the one letter, with its subscript and primes, that starts at `at`. */
const char *dpl_latex_letter_end(const char *at);

#endif
