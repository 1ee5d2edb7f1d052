/* The formats. Each sets its dialect, and reads from the current token to the end. */
#ifndef DPL_FORMATS_H
#define DPL_FORMATS_H

#include "read/syntax/parser.h"

/* Tells the format by the content, moves past a title line, and reads the text. */
DIPOL_MUST_CHECK dipol_status dpl_parse_any_format(dipol_format *format, dpl_parser *parser);

/* Goes on at the current place in another dialect. */
static inline void dpl_set_dialect(dpl_parser *parser, dpl_dialect dialect) {
    parser->source.dialect = parser->tree->dialect = dialect;
    dpl_seek(parser, parser->previous.end);
}

DIPOL_MUST_CHECK dipol_status dpl_parse_plain(dpl_parser *parser);
DIPOL_MUST_CHECK dipol_status dpl_parse_latex(dpl_parser *parser);
DIPOL_MUST_CHECK dipol_status dpl_parse_code(dpl_parser *parser);
DIPOL_MUST_CHECK dipol_status dpl_parse_msolve(dpl_parser *parser);
DIPOL_MUST_CHECK dipol_status dpl_parse_phcpack(dpl_parser *parser);
DIPOL_MUST_CHECK dipol_status dpl_parse_dipios(dpl_parser *parser);
DIPOL_MUST_CHECK dipol_status dpl_parse_asys(dpl_parser *parser);
DIPOL_MUST_CHECK dipol_status dpl_parse_singular(dpl_parser *parser);

/* ---- plain.c, for the formats that build on it. */

/* Reads the declaration at the current keyword. */
DIPOL_MUST_CHECK dipol_status dpl_parse_declaration(dpl_parser *parser);
/* Fails unless the text ends here. */
DIPOL_MUST_CHECK dipol_status dpl_expect_end(const dpl_parser *parser);

/* Whether the token, scanned as plain text, starts a LaTeX command that is read. */
bool dpl_is_latex_command(const dpl_source *source, dpl_token token);
/* Whether the text from `token` on has a backslash or a dollar outside its comments. */
bool dpl_looks_like_latex(const dpl_source *source, dpl_token token);

/* ---- Pasted code: code_symbols.c, code_call.c and code.c. */

/* The token after "x, y =" or "(x, y) =", or `token` if those do not stand there. */
dpl_token dpl_past_targets(const dpl_source *source, dpl_token token);
/* Whether a statement such as x, y = symbols('x y') or @var x y starts at the token. */
bool dpl_introduces_symbols(const dpl_source *source, dpl_token token);
/* Reads it. If it makes a polynomial ring, *ring is the place of that ring's variables. */
DIPOL_MUST_CHECK dipol_status dpl_parse_symbols(size_t *ring, dpl_parser *parser);
/* Declares the variables at that place. */
DIPOL_MUST_CHECK dipol_status dpl_declare_ring(dpl_parser *parser, size_t ring);

/* The name of a call such as solve that starts at the token, perhaps inside print( and the like;
 * otherwise a token of the kind END. */
dpl_token dpl_solver_call_at(const dpl_source *source, dpl_token token);
DIPOL_MUST_CHECK dipol_status dpl_parse_solver_call(dpl_parser *parser, dpl_token name);

/* Whether what starts at the token can only be code. */
bool dpl_looks_like_code(const dpl_source *source, dpl_token token);

/* The bit of an ASYS switch, or 0 for another word. */
unsigned dpl_asys_switch(const char *word, size_t length);
unsigned dpl_asys_default_switches(void);

#endif
