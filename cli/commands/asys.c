#include "asys/run_asys.h"

CLI_COMMAND(asys, .name = "asys", .rank = 100,
            .summary = "the reductions of ASYS, by homogeneity and independent sets",
            .description =
                "Runs the ASYS package of Gerdt, Zharkov and Khutornoy on any input. Only lexord "
                "and sugar are on, unless an ASYS file says otherwise.\n"
                "lexord: lex order instead of grevlex.\n"
                "setord: the heuristically optimal variable order.\n"
                "setdim: the dimension and the maximal independent sets.\n"
                "setgb: a triangular subsystem for each of those sets.\n"
                "scale: subsystems by the homogeneous variables.\n"
                "scaletest: only those variables and their weights.\n"
                "unibas: joins the subsystems of scale into one basis.\n"
                "sugar: off, Buchberger's algorithm with the normal strategy.\n"
                "ringz: on, Buchberger's algorithm without fractions.",
            .example = "--on scale,setgb -e 'y^2 = 2*w^2, y*w + 10*(x - 1)*z^2'",
            .options = CLI_OPTIONS(&cli_switches_on, &cli_switches_off, CLI_GROEBNER_OPTIONS),
            .run = cli_run_asys)
