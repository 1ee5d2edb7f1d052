/* msolve's files: the variables, the characteristic, and polynomials with commas between them. */
#include "read/formats/formats.h"

dipol_status dpl_parse_msolve(dpl_parser *parser) {
    dpl_set_dialect(parser, (dpl_dialect){.semicolons_separate = true});
    while (parser->token.kind != DPL_TOKEN_NUMBER)
        if (dpl_token_is_separator(parser->token))
            dpl_advance(parser);
        else
            DPL_TRY(dpl_parse_declared_name(parser, DPL_ROLE_VARIABLE));
    DPL_TRY(dpl_parse_characteristic(parser));
    DPL_TRY(dpl_parse_list(parser));
    return dpl_expect_end(parser);
}
