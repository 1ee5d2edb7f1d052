#include "system/stop.h"

#include "system/file.h"
#include "system/progress.h"

#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdatomic.h>
#include <unistd.h>

enum { EXIT_BY_SIGNAL = 128 };

static void block_signals(void) {
    sigset_t all;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, NULL);
}

/* Only the first thread to get here returns. */
static void take_leave(const char *message) {
    static atomic_flag stopping = ATOMIC_FLAG_INIT;
    block_signals();
    while (atomic_flag_test_and_set(&stopping))
        pause();
    cli_file_abandon_all();
    /* Standard error may be the very pipe that nobody reads. */
    if (poll(&(struct pollfd){.fd = STDERR_FILENO, .events = POLLOUT}, 1, 100) > 0) {
        cli_progress_erase();
        cli_write_error("dipol: ");
        cli_write_error(message);
        cli_write_error("\n");
    }
}

void cli_stop_now(const char *message, int exit_status) {
    take_leave(message);
    _exit(exit_status);
}

static void handle(int number, void (*handler)(int)) {
    struct sigaction action = {.sa_handler = handler};
    sigemptyset(&action.sa_mask);
    sigaction(number, &action, NULL);
}

/* A shell ends its loop or script only if the program died of the signal. */
static void on_termination(int number) {
    if (number == SIGINT)
        take_leave("interrupted");
    else
        cli_file_abandon_all();
    sigset_t only;
    sigemptyset(&only);
    sigaddset(&only, number);
    handle(number, SIG_DFL);
    pthread_sigmask(SIG_UNBLOCK, &only, NULL);
    (void)raise(number);
    _exit(EXIT_BY_SIGNAL + number); /* the first process of a container is immune */
}

static void *granted(void *memory) {
    if (!memory)
        cli_stop_now("out of memory", CLI_EXIT_LIMIT);
    return memory;
}

static void *allocate(size_t size) {
    return granted(malloc(size ? size : 1));
}

static void *allocate_zeroed(size_t count, size_t size) {
    return granted(calloc(count ? count : 1, size ? size : 1));
}

static void *reallocate(void *memory, size_t size) {
    return granted(realloc(memory, size ? size : 1));
}

static void *reallocate_for_gmp(void *memory, size_t old_size, size_t size) {
    (void)old_size;
    return reallocate(memory, size);
}

/* A file opened later must not become standard error. Using these stand-ins fails, as it should. */
static void occupy_closed_streams(void) {
    for (int stream = STDIN_FILENO; stream <= STDERR_FILENO; stream++)
        if (fcntl(stream, F_GETFD) < 0)
            (void)open("/dev/null", stream == STDIN_FILENO ? O_WRONLY : O_RDONLY);
}

void cli_catch_emergencies(void) {
    static const int terminations[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGXCPU, SIGABRT};
    occupy_closed_streams();
    for (size_t i = 0; i < DPL_LENGTH(terminations); i++) {
        struct sigaction inherited;
        if (sigaction(terminations[i], NULL, &inherited) == 0 && inherited.sa_handler == SIG_DFL)
            handle(terminations[i], on_termination);
    }
    /* These two then come back from write() as errors. */
    handle(SIGPIPE, SIG_IGN);
    handle(SIGXFSZ, SIG_IGN);

    mp_set_memory_functions(allocate, reallocate_for_gmp, NULL);
    __flint_set_memory_functions(allocate, allocate_zeroed, reallocate, free);
}
