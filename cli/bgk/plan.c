#include "bgk/bgk.h"

#include <ctype.h>

dipol_status cli_parse_plan(dpl_plan *plan, const char *text, cli_job *job) {
    *plan = (dpl_plan){.order = DIPOL_LEX};
    bool lex = false;
    for (const char *at = text; *at; at++) {
        int letter = toupper((unsigned char)*at);
        if (!strchr("IOGLPE ", letter))
            return cli_fail(job, DIPOL_ERROR_INPUT,
                            "--opt takes the options I, O, G, L, P and En, not '%s'", at);
        plan->inform |= letter == 'I';
        plan->optimise |= letter == 'O';
        plan->univariate |= letter == 'P' || letter == 'E';
        lex |= letter == 'L';
        if (letter == 'G')
            plan->order = DIPOL_GRLEX;
        if (letter != 'E')
            continue;
        char *end;
        unsigned long digits = strtoul(at + 1, &end, 10);
        if (end == at + 1 || digits > DIPOL_DIGITS_MAX)
            return cli_fail(job, DIPOL_ERROR_INPUT,
                            "--opt needs a number of digits up to %d after E, as in E10",
                            DIPOL_DIGITS_MAX);
        plan->isolate = true;
        plan->digits = (unsigned)digits;
        at = end - 1;
    }
    if (lex && plan->order != DIPOL_LEX)
        return cli_fail(job, DIPOL_ERROR_INPUT, "--opt cannot have both L and G");
    return DIPOL_OK;
}
