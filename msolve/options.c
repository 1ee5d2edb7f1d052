#include "job.h"

#include <errno.h>
#include <getopt.h>
#include <limits.h>
#include <stdlib.h>

enum { RANDOM_SEED = UCHAR_MAX + 1, MOST_THREADS = 1024, MOST_BITS = 3 * DIPOL_DIGITS_MAX };

static const char LETTERS[] = ":f:o:t:v:p:P:g:e:SI:hVc:d:l:L:m:q:r:s:u:";
static const struct option NAMES[] = {{"file", required_argument, NULL, 'f'},
                                      {"output-file", required_argument, NULL, 'o'},
                                      {"threads", required_argument, NULL, 't'},
                                      {"verbose", required_argument, NULL, 'v'},
                                      {"precision", required_argument, NULL, 'p'},
                                      {"parametrization", required_argument, NULL, 'P'},
                                      {"groebner-basis", required_argument, NULL, 'g'},
                                      {"elimination", required_argument, NULL, 'e'},
                                      {"isolate", required_argument, NULL, 'I'},
                                      {"help", no_argument, NULL, 'h'},
                                      {"version", no_argument, NULL, 'V'},
                                      {"linear-algebra", required_argument, NULL, 'l'},
                                      {"lifting-mulmat", required_argument, NULL, 'L'},
                                      {"reduce-gb", required_argument, NULL, 'r'},
                                      {"random-seed", required_argument, NULL, RANDOM_SEED},
                                      {0}};

/* Sage looks for the blank line and the seven words after it. */
void msolve_print_help(void) {
    printf("\nmsolve library for polynomial system solving: its command line, on dipol %s.\n",
           dipol_version());
    puts(
        "This program is dipol-msolve, a part of dipol. It is not msolve, and not by its authors.\n"
        "\n"
        "Usage: dipol-msolve -f FILE [OPTION...]\n"
        "\n"
        "  -f, --file FILE           a line of variables, a line with the characteristic, and\n"
        "                            polynomials separated by commas\n"
        "  -o, --output-file FILE    in place of standard output\n"
        "  -t, --threads N           1 by default; 0 means all cores\n"
        "  -v, --verbose N           1 shows times on standard error, and 2 counters too\n"
        "  -p, --precision BITS      of real points; 128 by default\n"
        "  -P, --parametrization N   over Q: 0 the real points, 1 a parametrisation and the\n"
        "                            points, 2 that alone; modulo p it is always given\n"
        "  -g, --groebner-basis N    1 the leading monomials of the grevlex basis, 2 the basis\n"
        "  -e, --elimination K       with -g: over Q the basis without the first K variables,\n"
        "                            modulo p the whole basis in that block order\n"
        "  -S                        saturate the other polynomials by the last one\n"
        "  -h, --help                show this help\n"
        "  -V, --version             show dipol's version\n"
        "\n"
        "Accepted and ignored, each with a value: -I -c -d -l -L -m -q -r -s -u --random-seed.");
}

static bool read_number(long *number, int letter, long maximum) {
    char *end;
    errno = 0;
    *number = strtol(optarg, &end, 10);
    return (end > optarg && !*end && !errno && *number >= 0 && *number <= maximum) ||
           msolve_fail("-%c needs a whole number from 0 to %ld, not '%s'", letter, maximum, optarg);
}

static bool take(msolve_options *options, int letter, const char *word) {
    switch (letter) {
    case 'f':
        options->input = optarg;
        return true;
    case 'o':
        options->output = optarg;
        return true;
    case 't':
        return read_number(&options->threads, letter, MOST_THREADS);
    case 'v':
        return read_number(&options->verbosity, letter, INT_MAX);
    case 'p':
        return read_number(&options->precision, letter, MOST_BITS);
    case 'P':
        return read_number(&options->parametrisation, letter, PARAMETRISATION);
    case 'g':
        return read_number(&options->basis, letter, WHOLE_BASIS);
    case 'e':
        return read_number(&options->eliminated, letter, INT_MAX);
    case 'S':
        return options->saturate = true;
    case 'h':
        return options->help = true;
    case 'V':
        return options->version = true;
    case ':':
        return msolve_fail("%s needs a value", word);
    case '?':
        return optopt ? msolve_fail("-%c is not supported; -h lists the options", optopt)
                      : msolve_fail("%s is not supported; -h lists the options", word);
    default: /* it tunes msolve's algorithms */
        return true;
    }
}

bool msolve_parse_options(msolve_options *options, int count, char **words) {
    *options = (msolve_options){.threads = 1, .precision = 128};
    for (int letter; (letter = getopt_long(count, words, LETTERS, NAMES, NULL)) != -1;)
        if (!take(options, letter, words[optind - 1]))
            return false;
    if (options->help || options->version)
        return true;
    if (optind < count)
        return msolve_fail("'%s' belongs to no option; the input goes after -f", words[optind]);
    if (!options->input)
        return msolve_fail("-f FILE is missing; -h lists the options");
    return options->basis || !options->eliminated || msolve_fail("-e needs -g 1 or -g 2");
}
