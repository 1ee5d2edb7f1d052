/* One run of the program, from its words to its exit status. */
#include "frame.h"
#include "option_groups.h"
#include "plot/plot.h"
#include "report/output.h"
#include "system/cluster.h"
#include "system/progress.h"
#include "system/stop.h"

#include <sys/stat.h>

static bool is_one_of(const char *word, const char *a, const char *b, const char *c) {
    return strcmp(word, a) == 0 || strcmp(word, b) == 0 || strcmp(word, c) == 0;
}

static dipol_status find_command(cli_job *job, const char *name) {
    cli_guess guess = {.word = name};
    for (const cli_command *command = cli_commands(); command; command = command->next) {
        if (strcmp(command->name, name) == 0) {
            job->command = command;
            return DIPOL_OK;
        }
        cli_guess_offer(&guess, command->name);
    }
    if (name[0] == '-' || strpbrk(name, "./=^"))
        return cli_fail(job, DIPOL_ERROR_INPUT,
                        "a command must come first, as in 'dipol solve FILE', but '%s' does; "
                        "'dipol --help' lists the commands",
                        name);
    if (guess.best)
        return cli_fail(job, DIPOL_ERROR_INPUT, "there is no command '%s'; did you mean '%s'?",
                        name, guess.best);
    return cli_fail(job, DIPOL_ERROR_INPUT, "there is no command '%s'; 'dipol --help' lists them",
                    name);
}

static void print_version(cli_job *job) {
    cli_print(job, "dipol %s\n", dipol_version());
}

/* Of several processes only the leader's report is kept. */
static const char *destination(const char *path) {
    return cli_cluster_leads() ? path : "/dev/null";
}

static dipol_status only_print(cli_job *job, void (*print)(cli_job *)) {
    DPL_TRY(cli_output_open(job, destination(NULL)));
    print(job);
    cli_output_finish(job);
    return cli_output_commit(job);
}

static void show_warnings(cli_job *job) {
    const char *warning;
    for (; (warning = dipol_context_warning(job->context, job->warnings_shown));
         job->warnings_shown++)
        cli_warn("%s", warning);
}

static void on_progress(const char *phase, uint64_t done, uint64_t total, void *job) {
    cli_progress_note(phase, done, total);
    show_warnings(job);
}

static dipol_status configure(cli_job *job) {
    dipol_context *context = job->context;
    const char *kernels = getenv("DIPOL_SIMD");
    if (kernels && *kernels && dipol_context_set_kernels(context, kernels) != DIPOL_OK)
        return cli_fail(job, DIPOL_ERROR_INPUT, "DIPOL_SIMD: %s", dipol_context_message(context));
    double seconds = cli_seconds(job, &cli_timeout);
    size_t bytes = cli_number(job, &cli_max_memory);
    job->json = cli_given(job, &cli_json);
    if (cli_given(job, &cli_threads))
        dipol_context_set_threads(context, (unsigned)cli_number(job, &cli_threads));
    cli_cluster_attach(context);
    dipol_context_set_seed(context, cli_number(job, &cli_seed));
    dipol_context_set_timeout(context, seconds);
    dipol_context_set_memory_limit(context, bytes);
    dipol_context_set_progress(context, on_progress, job);
    if (!cli_watchdog_start(seconds, bytes))
        return cli_fail(job, DIPOL_ERROR_IO, "cannot start the thread that enforces the limits");
    return DIPOL_OK;
}

static dipol_status protect_input(cli_job *job, const cli_option *output) {
    const char *source = job->arguments->path, *target = cli_text(job, output);
    struct stat a, b;
    if (source && target && stat(source, &a) == 0 && stat(target, &b) == 0 && S_ISREG(a.st_mode) &&
        a.st_dev == b.st_dev && a.st_ino == b.st_ino)
        return cli_fail(job, DIPOL_ERROR_INPUT, "--%s %s would replace the input", output->name,
                        target);
    return DIPOL_OK;
}

static dipol_status open_files(cli_job *job) {
    const char *report = cli_text(job, &cli_output_file), *picture = cli_text(job, &cli_plot);
    DPL_TRY(protect_input(job, &cli_output_file));
    DPL_TRY(protect_input(job, &cli_plot));
    DPL_TRY(cli_output_open(job, destination(report)));
    if (!picture)
        return DIPOL_OK;
    if (strcmp(picture, report ? report : "-") == 0)
        return cli_fail(job, DIPOL_ERROR_INPUT, "--plot and -o must name different files");
    job->picture = cli_file_new(destination(picture));
    return cli_check_file(job, job->picture);
}

static dipol_status commit_files(cli_job *job) {
    if (job->picture) {
        cli_file_commit(job->picture);
        DPL_TRY(cli_check_file(job, job->picture));
    }
    return cli_output_commit(job);
}

static dipol_status run_command(cli_job *job) {
    DPL_TRY(configure(job));
    DPL_TRY(open_files(job));
    DPL_TRY(cli_read_input(job));
    if (cli_given(job, &cli_checkpoint))
        DPL_TRY(dipol_checkpoint_open(cli_text(job, &cli_checkpoint),
                                      dipol_system_equations(job->system), job->context));
    dipol_status status = job->command->run(job);
    show_warnings(job);
    if (status == DIPOL_OK)
        cli_output_finish(job);
    cli_watchdog_stop();
    if (cli_given(job, &cli_stats) && cli_cluster_leads())
        cli_print_statistics(job);
    /* A failed write cancels the command, and is then the real cause. */
    DPL_TRY(cli_check_file(job, job->output->file));
    DPL_TRY(status);
    return commit_files(job);
}

static dipol_status dispatch(cli_job *job, int count, char **words) {
    DPL_TRY(cli_cluster_compare_words(count, words, job->context));
    if (count == 0)
        return cli_fail(job, DIPOL_ERROR_INPUT,
                        "a command is missing; try dipol solve -e 'x^2 + y^2 = 4, x*y = 1', or "
                        "'dipol --help'");
    if (is_one_of(words[0], "--version", "-V", "version"))
        return only_print(job, print_version);
    if (is_one_of(words[0], "--help", "-h", "help")) {
        if (count > 1)
            DPL_TRY(find_command(job, words[1]));
        return only_print(job, count > 1 ? cli_print_help : cli_print_overview);
    }
    DPL_TRY(find_command(job, words[0]));
    DPL_TRY(cli_parse(job, count - 1, words + 1));
    if (cli_given(job, &cli_help))
        return only_print(job, cli_print_help);
    if (cli_given(job, &cli_version))
        return only_print(job, print_version);
    return run_command(job);
}

static int exit_status(dipol_status status) {
    switch (status) {
    case DIPOL_OK:
        return EXIT_SUCCESS;
    case DIPOL_ERROR_INPUT:
        return CLI_EXIT_USAGE;
    case DIPOL_ERROR_LIMIT:
    case DIPOL_ERROR_TIMEOUT:
    case DIPOL_ERROR_MEMORY:
    case DIPOL_ERROR_INFINITE:
    case DIPOL_ERROR_UNSUPPORTED:
        return CLI_EXIT_LIMIT;
    case DIPOL_ERROR_CANCELLED:
        return CLI_EXIT_INTERRUPTED;
    default:
        return CLI_EXIT_OTHER;
    }
}

int cli_main(int count, char **words) {
    cli_elapsed_seconds();
    cli_cluster_start();
    cli_catch_emergencies();
    DPL_OWNED(dipol_context) context = dipol_context_new();
    DPL_SCRATCH cli_argument *items = DPL_NEW(cli_argument, (size_t)count);
    cli_arguments arguments = {.items = items};
    cli_job job = {.context = context, .arguments = &arguments};

    dipol_status status = dispatch(&job, DPL_MAX(count - 1, 0), words + 1);
    cli_watchdog_stop();
    if (cli_cluster_meet(status != DIPOL_OK) && status != DIPOL_OK)
        cli_say(status == DIPOL_ERROR_INTERNAL ? "internal error: " : "",
                job.message ? job.message : dipol_context_message(context));
    cli_output_free(job.output);
    cli_file_free(job.picture);
    dipol_system_free(job.system);
    dpl_free(job.message);
    cli_cluster_finish();
    return exit_status(status);
}
