#include "system/progress.h"

#include "report/escape.h"

#include <inttypes.h>
#include <pthread.h>
#include <stdatomic.h>
#include <sys/ioctl.h>
#include <time.h>
#include <unistd.h>

enum { LINE_WIDTH = 72 };

static struct {
    _Atomic(const char *) phase;
    _Atomic uint64_t done, total;
    atomic_size_t drawn; /* columns on the screen */
    pthread_mutex_t lock;
    int hidden;
} progress = {.lock = PTHREAD_MUTEX_INITIALIZER};

double cli_elapsed_seconds(void) {
    static struct timespec start;
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    if (!start.tv_sec && !start.tv_nsec)
        start = now;
    return (double)(now.tv_sec - start.tv_sec) + (double)(now.tv_nsec - start.tv_nsec) / 1e9;
}

void cli_write_error(const char *text) {
    for (size_t count = strlen(text); count > 0;) {
        ssize_t written = write(STDERR_FILENO, text, count);
        if (written <= 0)
            return;
        text += written;
        count -= (size_t)written;
    }
}

void cli_progress_note(const char *phase, uint64_t done, uint64_t total) {
    atomic_store_explicit(&progress.phase, phase, memory_order_relaxed);
    atomic_store_explicit(&progress.done, done, memory_order_relaxed);
    atomic_store_explicit(&progress.total, total, memory_order_relaxed);
}

/* Blanks rather than an escape sequence, so that any terminal will do. */
void cli_progress_erase(void) {
    char line[LINE_WIDTH + 3] = "\r";
    size_t drawn = atomic_exchange(&progress.drawn, 0);
    if (!drawn)
        return;
    memset(line + 1, ' ', drawn);
    line[drawn + 1] = '\r';
    cli_write_error(line);
}

static size_t columns(void) {
    struct winsize size;
    bool known = ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0;
    return known ? DPL_MIN((size_t)size.ws_col - 1, (size_t)LINE_WIDTH) : LINE_WIDTH;
}

static void draw(void) {
    const char *phase = progress.phase;
    uint64_t done = progress.done, total = progress.total;
    char count[48] = "", line[LINE_WIDTH + 2];
    if (total)
        (void)snprintf(count, sizeof count, " %" PRIu64 "/%" PRIu64, done, total);
    else if (done)
        (void)snprintf(count, sizeof count, " %" PRIu64, done);
    (void)snprintf(line, columns() + 2, "\rdipol: %.0f s, %s%s", cli_elapsed_seconds(),
                   phase ? phase : "working", count);
    for (char *c = strchr(line, '_'); c; c = strchr(c, '_'))
        *c = ' ';
    size_t length = strlen(line) - 1;
    if (length < progress.drawn)
        cli_progress_erase();
    progress.drawn = length;
    cli_write_error(line);
}

void cli_progress_draw(void) {
    pid_t foreground = tcgetpgrp(STDERR_FILENO);
    if (foreground > 0 && foreground != getpgrp())
        return;
    pthread_mutex_lock(&progress.lock);
    if (!progress.hidden)
        draw();
    pthread_mutex_unlock(&progress.lock);
}

void cli_progress_hide(void) {
    pthread_mutex_lock(&progress.lock);
    progress.hidden++;
    cli_progress_erase();
    pthread_mutex_unlock(&progress.lock);
}

void cli_progress_allow(void) {
    pthread_mutex_lock(&progress.lock);
    progress.hidden--;
    pthread_mutex_unlock(&progress.lock);
}

void cli_say(const char *label, const char *message) {
    DPL_LOCAL(dpl_text, line);
    dpl_text_format(line, "dipol: %s", label);
    cli_escape(line, message, CLI_FOR_TERMINAL);
    dpl_text_append(line, "\n");
    cli_progress_hide();
    cli_write_error(line->chars);
    cli_progress_allow();
}
