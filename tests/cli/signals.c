/* A shell cannot tell death by a signal from an exit status, so these start the program themselves.
 */
#include "cli/program.h"

#include <signal.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

/* The wait status of a run that starts with `inherited` for SIGINT, and gets it while reading. */
static int interrupted_run(void (*inherited)(int)) {
    const char *program = getenv("DIPOL");
    int input[2], status;
    REQUIRE(socketpair(AF_UNIX, SOCK_STREAM, 0, input) == 0);
    pid_t child = fork();
    REQUIRE(child >= 0);
    if (child == 0) {
        (void)signal(SIGINT, inherited);
        if (dup2(input[0], STDIN_FILENO) >= 0 && close(input[1]) == 0 && close(STDERR_FILENO) == 0)
            execl(program ? program : "build/dipol", "dipol", "groebner", "-", "-o", "/dev/null",
                  (char *)NULL);
        _exit(EXIT_FAILURE);
    }
    close(input[0]);
    /* More than the socket holds, so the program has begun to read when this returns. */
    enum { BYTES = 1 << 20 };
    DPL_SCRATCH char *text = memset(DPL_NEW(char, BYTES), ' ', BYTES);
    text[0] = 'x';
    void (*before)(int) = signal(SIGPIPE, SIG_IGN);
    CU_ASSERT(write(input[1], text, BYTES) == BYTES);
    (void)signal(SIGPIPE, before);
    CU_ASSERT(kill(child, SIGINT) == 0);
    close(input[1]);
    REQUIRE(waitpid(child, &status, 0) == child);
    return status;
}

TEST(an_interrupted_run_dies_of_the_signal) {
    int status = interrupted_run(SIG_DFL);
    CU_ASSERT(WIFSIGNALED(status) && WTERMSIG(status) == SIGINT);
}

TEST(an_interrupt_that_was_ignored_stays_ignored) {
    CU_ASSERT(interrupted_run(SIG_IGN) == 0);
}
