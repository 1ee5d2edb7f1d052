/* Checking the values of options. */
#include "frame.h"
#include "text.h"

#include <errno.h>
#include <inttypes.h>
#include <strings.h>

typedef struct {
    const char *name;
    double size;
} unit;

static const unit TIME_UNITS[] = {{"", 1},     {"ms", 1e-3}, {"s", 1},     {"m", 60},
                                  {"min", 60}, {"h", 3600},  {"d", 86400}, {NULL, 0}};
static const unit SIZE_UNITS[] = {{"", 0x1p20},    {"K", 0x1p10},   {"KB", 0x1p10}, {"M", 0x1p20},
                                  {"MB", 0x1p20},  {"MiB", 0x1p20}, {"G", 0x1p30},  {"GB", 0x1p30},
                                  {"GiB", 0x1p30}, {"T", 0x1p40},   {"TB", 0x1p40}, {NULL, 0}};

cli_words *cli_split(const char *text) {
    static const char separators[] = ", \t\n";
    cli_words *words = DPL_NEW(cli_words, 1);
    words->storage = dpl_string_copy(text);
    words->items = DPL_NEW(const char *, strlen(text) / 2 + 1);
    char *rest = NULL;
    for (char *word = strtok_r(words->storage, separators, &rest); word;
         word = strtok_r(NULL, separators, &rest))
        words->items[words->count++] = word;
    return words;
}

void cli_words_free(cli_words *words) {
    if (!words)
        return;
    dpl_free(words->items);
    dpl_free(words->storage);
    dpl_free(words);
}

bool cli_whole_number(uint64_t *number, const char *text, uint64_t minimum, uint64_t maximum) {
    if (!*text || text[strspn(text, "0123456789")])
        return false;
    errno = 0;
    *number = strtoull(text, NULL, 10);
    return errno == 0 && *number >= minimum && *number <= maximum;
}

/* 0 unless the text is a decimal with one of the units. */
static double quantity(const char *text, const unit *units) {
    char *end;
    double value = strtod(text, &end);
    if (end > text + strspn(text, "0123456789.e+-") || !(value < 1e15))
        return 0;
    for (; units->name; units++)
        if (strcasecmp(end + (*end == ' '), units->name) == 0)
            return value * units->size;
    return 0;
}

char *cli_choice_list(const cli_option *option) {
    DPL_LOCAL(dpl_text, text);
    for (const cli_choice_entry *choice = option->choices; choice->name; choice++) {
        if (choice > option->choices)
            dpl_text_append(text, choice[1].name ? ", " : " or ");
        dpl_text_append(text, choice->name);
    }
    return dpl_text_take(text);
}

dipol_status cli_find_choice(uint64_t *index, const cli_option *option, const char *name,
                             cli_job *job) {
    for (*index = 0; option->choices[*index].name; ++*index)
        if (strcasecmp(option->choices[*index].name, name) == 0)
            return DIPOL_OK;
    DPL_SCRATCH char *choices = cli_choice_list(option);
    return cli_fail(job, DIPOL_ERROR_INPUT, "--%s takes %s, not '%s'", option->name, choices, name);
}

static dipol_status parse_choices(cli_argument *argument, cli_job *job) {
    DPL_OWNED(cli_words) words = cli_split(argument->text);
    for (size_t i = 0; i < words->count; i++) {
        uint64_t index;
        DPL_TRY(cli_find_choice(&index, argument->option, words->items[i], job));
        argument->number |= (uint64_t)argument->option->choices[index].value;
    }
    return DIPOL_OK;
}

static dipol_status require(bool valid, const cli_argument *argument, const char *wanted,
                            cli_job *job) {
    if (valid)
        return DIPOL_OK;
    return cli_fail(job, DIPOL_ERROR_INPUT, "--%s takes %s, not '%s'", argument->option->name,
                    wanted, argument->text);
}

static dipol_status parse_number(cli_argument *argument, cli_job *job) {
    uint64_t minimum = argument->option->minimum, maximum = argument->option->maximum;
    char wanted[80];
    (void)snprintf(wanted, sizeof wanted, "a whole number from %" PRIu64 " to %" PRIu64, minimum,
                   maximum);
    return require(cli_whole_number(&argument->number, argument->text, minimum, maximum), argument,
                   wanted, job);
}

static dipol_status parse_bytes(cli_argument *argument, cli_job *job) {
    double bytes = quantity(argument->text, SIZE_UNITS);
    DPL_TRY(require(bytes >= 0x1p20 && bytes < (double)(SIZE_MAX / 2), argument,
                    "a size of at least 1 megabyte, such as 500 or 4G", job));
    argument->number = (uint64_t)bytes;
    return DIPOL_OK;
}

dipol_status cli_parse_value(cli_argument *argument, cli_job *job) {
    const cli_option *option = argument->option;
    if (option->kind == CLI_FLAG)
        return require(!argument->text, argument, "no value", job);
    if (!argument->text)
        return cli_fail(job, DIPOL_ERROR_INPUT, "--%s needs a value: --%s %s", option->name,
                        option->name, option->placeholder);
    switch (option->kind) {
    case CLI_FILE:
        return require(*argument->text, argument, "the name of a file", job);
    case CLI_NUMBER:
        return parse_number(argument, job);
    case CLI_SECONDS:
        argument->seconds = quantity(argument->text, TIME_UNITS);
        return require(argument->seconds > 0, argument, "a positive time, such as 0.5, 10m or 2h",
                       job);
    case CLI_BYTES:
        return parse_bytes(argument, job);
    case CLI_CHOICE:
        return cli_find_choice(&argument->number, option, argument->text, job);
    case CLI_CHOICES:
        return parse_choices(argument, job);
    default:
        return DIPOL_OK;
    }
}
