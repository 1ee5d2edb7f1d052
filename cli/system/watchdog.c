/* The library polls its limits, but cannot inside a long call of GMP or FLINT, nor while the
 * program waits for a file. This thread ends the process when the library has not. */
#include "system/progress.h"
#include "system/stop.h"

#include <fcntl.h>
#include <poll.h>
#include <pthread.h>
#include <sys/resource.h>
#include <unistd.h>

enum { MEMORY_TICK_MILLISECONDS = 5, TICK_MILLISECONDS = 100 };

/* The time that the library has to stop by itself, which keeps --stats. */
static const double GRACE_SECONDS = 0.25;
static const double FIRST_DRAWING_SECONDS = 1, REDRAWING_SECONDS = 0.19;

static struct {
    double seconds;
    size_t bytes;
    bool terminal, running;
    int wake[2]; /* a pipe whose closing ends the thread */
    pthread_t thread;
} watchdog;

/* Linux carries ru_maxrss over exec, so there it would count the memory of whoever started us. */
size_t cli_peak_bytes(void) {
    static const char key[] = "VmHWM:";
    char status[4096] = "";
    int descriptor = open("/proc/self/status", O_RDONLY | O_CLOEXEC);
    if (descriptor >= 0) {
        ssize_t length = read(descriptor, status, sizeof status - 1);
        close(descriptor);
        const char *line = length > 0 ? strstr(status, key) : NULL;
        if (line)
            return strtoul(line + strlen(key), NULL, 10) << 10;
    }
    struct rusage usage;
    getrusage(RUSAGE_SELF, &usage);
#ifdef __APPLE__
    return (size_t)usage.ru_maxrss;
#else
    return (size_t)usage.ru_maxrss << 10;
#endif
}

static void enforce_limits(double now) {
    char message[80];
    if (watchdog.seconds > 0 && now > watchdog.seconds + GRACE_SECONDS)
        (void)snprintf(message, sizeof message, "the time limit of %g s was reached",
                       watchdog.seconds);
    else if (watchdog.bytes && cli_peak_bytes() > watchdog.bytes)
        (void)snprintf(message, sizeof message, "the memory limit of %zu MB was reached",
                       watchdog.bytes >> 20);
    else
        return;
    cli_stop_now(message, CLI_EXIT_LIMIT);
}

static void *watch(void *unused) {
    struct pollfd wake = {.fd = watchdog.wake[0], .events = POLLIN};
    double next_drawing = FIRST_DRAWING_SECONDS;
    while (poll(&wake, 1, watchdog.bytes ? MEMORY_TICK_MILLISECONDS : TICK_MILLISECONDS) <= 0) {
        double now = cli_elapsed_seconds();
        enforce_limits(now);
        if (watchdog.terminal && now >= next_drawing) {
            cli_progress_draw();
            next_drawing = now + REDRAWING_SECONDS;
        }
    }
    return unused;
}

bool cli_watchdog_start(double seconds, size_t bytes) {
    watchdog.seconds = seconds;
    watchdog.bytes = bytes;
    watchdog.terminal = isatty(STDERR_FILENO);
    bool limited = seconds > 0 || bytes;
    if (!watchdog.terminal && !limited)
        return true;
    watchdog.running =
        pipe(watchdog.wake) == 0 && pthread_create(&watchdog.thread, NULL, watch, NULL) == 0;
    return watchdog.running || !limited;
}

void cli_watchdog_stop(void) {
    if (!watchdog.running)
        return;
    close(watchdog.wake[1]);
    pthread_join(watchdog.thread, NULL);
    close(watchdog.wake[0]);
    watchdog.running = false;
    cli_progress_erase();
}
