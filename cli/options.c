/* The options of every command, and reading the command line. */
#include "frame.h"
#include "text.h"

#include <ctype.h>

const cli_option cli_expression = {"expression", CLI_TEXT, "EQUATIONS",
                                   .help = "the system itself, in place of a file; may be repeated",
                                   .letter = 'e'};
const cli_option cli_variables = {"variables", CLI_TEXT, "NAMES",
                                  .help = "the unknowns, highest first, as in x,y,z"};
const cli_option cli_parameters = {"parameters", CLI_TEXT, "NAMES",
                                   .help = "names that stand for generic constants"};
const cli_option cli_characteristic = {"characteristic", CLI_TEXT, "P",
                                       .help = "work modulo the prime P; 0 means the rationals"};
const cli_option cli_field = {"field", CLI_TEXT, "FIELD",
                              .help = "work in a finite field, as in 'GF(2^8)'"};
const cli_option cli_imaginary = {"imaginary", CLI_TEXT, "NAME",
                                  .help = "the name of the imaginary unit, as in I"};
const cli_option cli_encoding = {"encoding", CLI_TEXT, "NAME",
                                 .help =
                                     "the code page of a file that is not Unicode, as in cp1252"};

const cli_option cli_json = {"json", CLI_FLAG, .help = "write the result as JSON"};
const cli_option cli_output_file = {"output", CLI_FILE, "FILE",
                                    .help = "write the result to FILE, whole or not at all",
                                    .letter = 'o'};
const cli_option cli_stats = {"stats", CLI_FLAG,
                              .help = "show times, counters and memory on standard error"};
const cli_option cli_threads = {"threads", CLI_NUMBER, "N",
                                .help = "use N threads; 0, the default, means all cores",
                                .maximum = 1024};
const cli_option cli_seed = {"seed", CLI_NUMBER, "N", .help = "vary the random choices",
                             .maximum = UINT64_MAX};
const cli_option cli_timeout = {"timeout", CLI_SECONDS, "SECONDS",
                                .help = "give up after this time, as in 0.5, 10m or 2h"};
const cli_option cli_max_memory = {"max-memory", CLI_BYTES, "SIZE",
                                   .help = "give up past this many megabytes, as in 500 or 4G"};
const cli_option cli_help = {"help", CLI_FLAG, .help = "show this help", .letter = 'h'};
const cli_option cli_version = {"version", CLI_FLAG, .help = "show the version", .letter = 'V'};

const cli_option *const cli_input_options[] = {
    &cli_expression, &cli_variables, &cli_parameters, &cli_characteristic,
    &cli_field,      &cli_imaginary, &cli_encoding,   NULL};
const cli_option *const cli_general_options[] = {
    &cli_json,    &cli_output_file, &cli_stats, &cli_threads, &cli_seed,
    &cli_timeout, &cli_max_memory,  &cli_help,  &cli_version, NULL};

/* `name` is a long name, or a single letter. */
static const cli_option *find_in(const cli_option *const *list, const char *name, bool is_letter,
                                 cli_guess *guess) {
    for (; list && *list; list++) {
        if (is_letter ? (*list)->letter == name[0] : strcmp((*list)->name, name) == 0)
            return *list;
        if (guess)
            cli_guess_offer(guess, (*list)->name);
    }
    return NULL;
}

static const cli_option *find(const cli_command *command, const char *name, bool is_letter,
                              cli_guess *guess) {
    const cli_option *const *lists[] = {command->options, cli_input_options, cli_general_options};
    const cli_option *option = NULL;
    for (size_t i = 0; !option && i < DPL_LENGTH(lists); i++)
        option = find_in(lists[i], name, is_letter, guess);
    return option;
}

static dipol_status reject(cli_job *job, const char *word, const char *name) {
    const char *command = job->command->name;
    cli_guess guess = {.word = name};
    const cli_option *same = find(job->command, name, false, &guess);
    for (const cli_command *other = cli_commands(); other && !same; other = other->next)
        if (find_in(other->options, name, false, NULL))
            return cli_fail(job, DIPOL_ERROR_INPUT, "%s has no option --%s, but %s has", command,
                            name, other->name);
    if (same || guess.best)
        return cli_fail(job, DIPOL_ERROR_INPUT, "%s has no option '%s'; did you mean --%s?",
                        command, word, same ? same->name : guess.best);
    return cli_fail(job, DIPOL_ERROR_INPUT, "%s has no option '%s'; 'dipol %s --help' lists them",
                    command, word, command);
}

/* Reads --name, --name=value or -n. There is no -nvalue, lest "-order" write a file "rder". */
static dipol_status identify(cli_argument *argument, const char *word, cli_job *job) {
    bool is_long = word[1] == '-';
    const char *start = word + (is_long ? 2 : 1);
    DPL_SCRATCH char *name = dpl_string_copy(start);
    size_t length = strcspn(name, "=");
    name[length] = '\0';
    if (is_long) {
        argument->option = find(job->command, name, false, NULL);
        argument->text = start[length] ? start + length + 1 : NULL;
    } else if (!start[1]) {
        argument->option = find(job->command, start, true, NULL);
    }
    return argument->option ? DIPOL_OK : reject(job, word, name);
}

static dipol_status set_path(cli_job *job, const char *word) {
    const char *first = job->arguments->path;
    if (first)
        return cli_fail(job, DIPOL_ERROR_INPUT,
                        "%s reads one file, but both '%s' and '%s' are given; equations go in "
                        "quotes after -e",
                        job->command->name, first, word);
    job->arguments->path = word;
    return DIPOL_OK;
}

static bool looks_like_option(const char *word) {
    return word[0] == '-' && word[1] == '-' && isalpha((unsigned char)word[2]);
}

dipol_status cli_parse(cli_job *job, int count, char **words) {
    bool options_ended = false;
    for (int i = 0; i < count; i++) {
        const char *word = words[i];
        if (options_ended || word[0] != '-' || !word[1]) {
            DPL_TRY(set_path(job, word));
        } else if (strcmp(word, "--") == 0) {
            options_ended = true;
        } else {
            cli_argument *argument = &job->arguments->items[job->arguments->count];
            DPL_TRY(identify(argument, word, job));
            if (argument->option->kind != CLI_FLAG && !argument->text && i + 1 < count &&
                !looks_like_option(words[i + 1]))
                argument->text = words[++i];
            DPL_TRY(cli_parse_value(argument, job));
            job->arguments->count++;
        }
    }
    return DIPOL_OK;
}

static const cli_argument *last_use(const cli_job *job, const cli_option *option) {
    for (size_t i = job->arguments->count; i-- > 0;)
        if (job->arguments->items[i].option == option)
            return &job->arguments->items[i];
    return NULL;
}

bool cli_given(const cli_job *job, const cli_option *option) {
    return last_use(job, option) != NULL;
}

const char *cli_text(const cli_job *job, const cli_option *option) {
    const cli_argument *argument = last_use(job, option);
    return argument ? argument->text : NULL;
}

const char *cli_text_at(const cli_job *job, const cli_option *option, size_t index) {
    for (size_t i = 0; i < job->arguments->count; i++)
        if (job->arguments->items[i].option == option && index-- == 0)
            return job->arguments->items[i].text;
    return NULL;
}

uint64_t cli_number(const cli_job *job, const cli_option *option) {
    const cli_argument *argument = last_use(job, option);
    return argument ? argument->number : option->fallback;
}

double cli_seconds(const cli_job *job, const cli_option *option) {
    const cli_argument *argument = last_use(job, option);
    return argument ? argument->seconds : 0;
}

int cli_choice(const cli_job *job, const cli_option *option) {
    return option->choices[cli_number(job, option)].value;
}

const char *cli_choice_name(const cli_job *job, const cli_option *option) {
    return option->choices[cli_number(job, option)].name;
}

dipol_status cli_exclusive(cli_job *job, const cli_option *a, const cli_option *b) {
    if (cli_given(job, a) && cli_given(job, b))
        return cli_fail(job, DIPOL_ERROR_INPUT, "--%s and --%s cannot be combined", a->name,
                        b->name);
    return DIPOL_OK;
}
