/* Limits, signals and the safety of output files. */
#define _XOPEN_SOURCE 700 /* NOLINT(bugprone-reserved-identifier): for pseudo-terminals */
#include "cli/program.h"

#include <fcntl.h>
#include <unistd.h>

#define SMALL "dipol groebner --mode field -e 'x - 1'"
#define RESULT "# Reduced Gröbner basis: 1 element, grevlex order (proved)\nvariables: x\nx - 1\n"
/* More than a pipe or the program's buffer holds. */
#define LARGE "dipol groebner -e '(x + 1)^1500'"
#define ENDLESS "roots --digits 10000000 --complex -e 'x^200 - 3*x - 1'"
/* Starts a run that waits for input, and goes on once it has opened the pipe. */
#define BLOCKED "mkfifo in; dipol groebner in -o out & exec 3>in; "

TEST(the_time_limit_stops_computing_reading_and_writing) {
    ASSERT_FAILS("dipol " ENDLESS " --timeout 0.05", 3, "the time limit of 0.05 s was reached");
    ASSERT_FAILS("mkfifo in; dipol groebner in --timeout 10ms", 3, "time limit");
    ASSERT_FAILS("mkfifo out; exec 3<>out; " LARGE " --timeout 0.1 >out", 3, "time limit");
}

TEST(the_memory_limit_stops_a_run) {
    ASSERT_FAILS("yes x | dipol groebner - --max-memory 40", 3, "memory limit of 40 MB");
    ASSERT_OUTPUT(SMALL " --max-memory 4G --timeout 10m", RESULT);
}

/* The address sanitizer and qemu need much address space, so each gets a limit of its own. */
TEST(a_failed_allocation_is_reported) {
    ASSERT_FAILS("export ASAN_OPTIONS=allocator_may_return_null=1:max_allocation_size_mb=20\n"
                 "export QEMU_RESERVED_VA=100M\n"
                 "(ulimit -v 100000; dipol --version) >/dev/null 2>&1 && ulimit -v 100000\n"
                 "yes x | dipol groebner -",
                 3, "dipol: out of memory");
}

TEST(signals_leave_an_earlier_file) {
    ASSERT_OUTPUT("echo old >out; " BLOCKED "kill -TERM $!; wait $!; echo $?; cat out",
                  "143\nold\n");
    ASSERT_OUTPUT(BLOCKED "kill -TERM $!; wait $!; echo $?; ls -A",
                  "143\nbuild\ndocs\nexamples\nin\n");
}

TEST(a_failure_leaves_an_earlier_file_and_no_draft) {
    ASSERT_OUTPUT("mkdir d; echo old >d/out; dipol groebner -e 'x +' -o d/out; ls -A d; cat d/out",
                  "out\nold\n");
    ASSERT_OUTPUT("mkdir d; echo old >d/out; (ulimit -f 8; " LARGE " -o d/out; echo $?);"
                  "ls -A d; cat d/out",
                  "1\nout\nold\n");
    ASSERT_FAILS("echo x >f; dipol groebner f -o ./f", 2, "would replace the input");
    ASSERT_FAILS("dipol " ENDLESS " -o absent/out", 1, "cannot write absent/out: No such file");
    ASSERT_FAILS(SMALL " -o .", 1, "Is a directory");
}

TEST(a_replaced_file_keeps_its_mode_and_its_links) {
    ASSERT_OUTPUT("echo old >f; chmod 660 f; " SMALL " -o f; ls -l f | cut -c1-10; cat f",
                  "-rw-rw----\n" RESULT);
    ASSERT_OUTPUT("mkdir d; ln -s new d/link; " SMALL " -o d/link; test -L d/link && cat d/new",
                  RESULT);
    ASSERT_FAILS("ln -s loop loop; " SMALL " -o loop", 1, "cannot write loop");
}

TEST(streams_are_written_in_place) {
    ASSERT_OUTPUT("echo first; " SMALL " -o /dev/stdout; echo last", "first\n" RESULT "last\n");
    ASSERT_OUTPUT(SMALL " -o -", RESULT);
    ASSERT_OUTPUT("mkfifo p; cat p & " SMALL " -o p; wait; test -p p", RESULT);
}

TEST(a_full_disk_or_a_closed_pipe_is_an_error) {
    ASSERT_FAILS(SMALL " >/dev/full", 1, "cannot write standard output: No space left");
    ASSERT_FAILS("dipol --help >&-", 1, "cannot write standard output");
    ASSERT_OUTPUT("{ " LARGE " 2>err; echo $? >status; } | true; cat status err",
                  "1\ndipol: cannot write standard output: Broken pipe\n");
}

TEST(a_terminal_shows_progress_and_then_loses_it) {
    int terminal = posix_openpt(O_RDWR | O_NOCTTY);
    REQUIRE(terminal >= 0);
    REQUIRE(grantpt(terminal) == 0 && unlockpt(terminal) == 0);
    char script[128], screen[1024] = "";
    (void)snprintf(script, sizeof script,
                   "mkfifo in; dipol groebner in --timeout 1.3 2>%s; echo $?", ptsname(terminal));
    ASSERT_OUTPUT(script, "3\n");
    CU_ASSERT(read(terminal, screen, sizeof screen - 1) > 0);
    CU_ASSERT(strstr(screen, "\rdipol: 1 s, ") == screen);
    CU_ASSERT(strstr(screen, "  \rdipol: the time limit") != NULL);
    close(terminal);
}
