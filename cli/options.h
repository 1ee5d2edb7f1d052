/* Options are constants that a command lists and later asks about:
 *
 *     static const cli_option digits = {"digits", CLI_NUMBER, "N", "decimal digits",
 *                                       .minimum = 1, .maximum = 1000, .fallback = 15};
 *     ... cli_number(job, &digits) ...
 *
 * Values are checked before the command runs, so asking cannot fail. The last one given counts. */
#ifndef CLI_OPTIONS_H
#define CLI_OPTIONS_H

#include "base.h"

typedef struct cli_job cli_job;

typedef enum {
    CLI_FLAG,
    CLI_TEXT,
    CLI_FILE,    /* text that names a file */
    CLI_NUMBER,  /* a whole number from `minimum` to `maximum` */
    CLI_SECONDS, /* a positive decimal, with an optional unit s, m or h */
    CLI_BYTES,   /* the same with K, M, G or T; megabytes without a unit */
    CLI_CHOICE,  /* one of `choices`; the first is the default */
    CLI_CHOICES  /* any of `choices`, separated by commas; their values are bits */
} cli_option_kind;

typedef struct {
    const char *name;
    int value;
} cli_choice_entry;

typedef struct {
    const char *name; /* without the dashes */
    cli_option_kind kind;
    const char *placeholder; /* NULL for a flag */
    const char *help;        /* --help wraps it, and adds the choices and a number's default */
    char letter;
    const cli_choice_entry *choices;
    uint64_t minimum, maximum;
    uint64_t fallback; /* of CLI_NUMBER and CLI_CHOICES */
} cli_option;

/* `.choices = CLI_ONE_OF({"lex", DIPOL_LEX}, {"grlex", DIPOL_GRLEX})` */
#define CLI_ONE_OF(...) ((const cli_choice_entry[]){__VA_ARGS__, {NULL, 0}})

bool cli_given(const cli_job *job, const cli_option *option);
/* NULL if the option was not given. */
const char *cli_text(const cli_job *job, const cli_option *option);
/* For an option that may be repeated; NULL past its last use. */
const char *cli_text_at(const cli_job *job, const cli_option *option, size_t index);
/* Of CLI_NUMBER and CLI_BYTES, or the bits of CLI_CHOICES. */
uint64_t cli_number(const cli_job *job, const cli_option *option);
/* 0 if the option was not given. */
double cli_seconds(const cli_job *job, const cli_option *option);
int cli_choice(const cli_job *job, const cli_option *option);
const char *cli_choice_name(const cli_job *job, const cli_option *option);

/* Fails, as bad usage, if both options were given. */
DIPOL_MUST_CHECK dipol_status cli_exclusive(cli_job *job, const cli_option *a, const cli_option *b);

/* The items of "a, b c", split at commas and blanks: `DPL_OWNED(cli_words) w = cli_split(...)`. */
typedef struct {
    const char **items;
    size_t count;
    char *storage;
} cli_words;

cli_words *cli_split(const char *text);
void cli_words_free(cli_words *words);
DPL_DEFINE_OWNED(cli_words)

#endif
