#include "system/cluster.h"

#ifdef DIPOL_MPI
#include "context.h"

#include <fcntl.h>
#include <mpi.h>
#include <poll.h>
#include <time.h>
#include <unistd.h>

enum { LARGEST_MESSAGE = 1 << 30, CHUNK_BYTES = 1 << 14, PATIENCE_MILLISECONDS = 2000 };

static void share(void *bytes, size_t count, size_t owner) {
    for (size_t sent = 0; sent < count; sent += LARGEST_MESSAGE)
        MPI_Bcast((char *)bytes + sent, (int)DPL_MIN(count - sent, LARGEST_MESSAGE), MPI_BYTE,
                  (int)owner, MPI_COMM_WORLD);
}

static dpl_cluster cluster = {.size = 1, .share = share};
static MPI_Comm farewell; /* apart from the messages that a failed process has left unanswered */
static bool started, all_here;

/* Open MPI spends 0.2 s looking for network hardware, which ranks on one machine do not use. A
 * choice in the environment or on mpirun's command line stands. */
static void skip_network_search(void) {
    const char *all = getenv("OMPI_COMM_WORLD_SIZE"), *here = getenv("OMPI_COMM_WORLD_LOCAL_SIZE");
    if (all && here && strcmp(all, here) == 0 && !getenv("OMPI_MCA_mtl"))
        (void)setenv("OMPI_MCA_pml", "ob1", 0);
}

/* Without a launcher, starting MPI would only cost time. */
void cli_cluster_start(void) {
    const char *wanted = getenv("DIPOL_MPI");
    if (wanted && strcmp(wanted, "0") == 0)
        return;
    started = getenv("OMPI_COMM_WORLD_SIZE") || getenv("PMIX_RANK") || getenv("PMI_RANK");
    if (!started)
        return;
    skip_network_search();
    int provided, rank, size;
    MPI_Init_thread(NULL, NULL, MPI_THREAD_FUNNELED, &provided);
    MPI_Comm_rank(MPI_COMM_WORLD, &rank);
    MPI_Comm_size(MPI_COMM_WORLD, &size);
    MPI_Comm_dup(MPI_COMM_WORLD, &farewell);
    cluster.rank = (size_t)rank;
    cluster.size = (size_t)size;
}

bool cli_cluster_leads(void) {
    return cluster.rank == 0;
}

void cli_cluster_attach(dipol_context *context) {
    if (cluster.size == 1)
        return;
    int fewest_threads;
    MPI_Allreduce(&context->threads, &fewest_threads, 1, MPI_INT, MPI_MIN, MPI_COMM_WORLD);
    cluster.batches_per_rank = (size_t)fewest_threads;
    context->cluster = &cluster;
}

static dipol_status refuse_any(bool differs, const char *what, dipol_context *context) {
    int own = (int)(differs ? cluster.rank : cluster.size), first;
    MPI_Allreduce(&own, &first, 1, MPI_INT, MPI_MIN, MPI_COMM_WORLD);
    if ((size_t)first == cluster.size)
        return DIPOL_OK;
    return dpl_fail(context, DIPOL_ERROR_INPUT,
                    "ranks 0 and %d have different %s, but all ranks work on one system; set "
                    "DIPOL_MPI=0 to let each run alone",
                    first, what);
}

/* How many words from this one on describe a rank's machine, and so may differ. */
static int local_words(const char *word) {
    static const char *const options[] = {"--threads", "--max-memory", "--checkpoint"};
    for (size_t i = 0; i < DPL_LENGTH(options); i++) {
        size_t length = strlen(options[i]);
        if (strncmp(word, options[i], length) == 0 && (!word[length] || word[length] == '='))
            return word[length] ? 1 : 2;
    }
    return 0;
}

dipol_status cli_cluster_compare_words(int count, char **words, dipol_context *context) {
    if (cluster.size == 1)
        return DIPOL_OK;
    uint64_t own = 0;
    for (int i = 0; i < count;) {
        int skipped = local_words(words[i]);
        for (size_t c = 0, length = strlen(words[i]); !skipped && c <= length; c++)
            own = dpl_hash(own, (unsigned char)words[i][c]);
        i += skipped ? skipped : 1;
    }
    uint64_t leaders = own;
    share(&leaders, sizeof leaders, 0);
    return refuse_any(own != leaders, "arguments", context);
}

/* Looks only at what is ready: a launcher may give a rank a pipe that it never writes to. */
static bool contradicts(int descriptor, const dpl_text *text) {
    char chunk[CHUNK_BYTES];
    for (size_t at = 0; poll(&(struct pollfd){.fd = descriptor, .events = POLLIN}, 1, 0) > 0;) {
        ssize_t count = read(descriptor, chunk, sizeof chunk);
        if (count <= 0)
            return count == 0 && at > 0 && at < text->length;
        if ((size_t)count > text->length - at ||
            memcmp(chunk, text->chars + at, (size_t)count) != 0)
            return true;
        at += (size_t)count;
    }
    return false;
}

static bool has_other_text(const char *path, const dpl_text *text) {
    if (strcmp(path, "-") == 0)
        return !isatty(STDIN_FILENO) && contradicts(STDIN_FILENO, text);
    int descriptor = open(path, O_RDONLY | O_NONBLOCK | O_NOCTTY | O_CLOEXEC);
    if (descriptor < 0)
        return false;
    bool other = contradicts(descriptor, text);
    close(descriptor);
    return other;
}

dipol_status cli_cluster_share_text(dpl_text *text, const char *path, dipol_status status,
                                    dipol_context *context) {
    if (cluster.size == 1)
        return status;
    share(&status, sizeof status, 0);
    DPL_TRY(status);
    share(&text->length, sizeof text->length, 0);
    DPL_RESERVE(text->chars, text->capacity, text->length + 1);
    share(text->chars, text->length, 0);
    return refuse_any(!cli_cluster_leads() && has_other_text(path, text), "input", context);
}

/* A process that fails alone cannot wait for the others, which wait for its batches. It leaves
 * without MPI_Finalize, and the launcher ends them. */
bool cli_cluster_meet(bool failed) {
    if (!started)
        return true;
    static int own, leader_failed; /* MPI may outlive this call */
    int met = 0;
    MPI_Request request;
    own = failed && cli_cluster_leads();
    /* NOLINTBEGIN(clang-analyzer-optin.mpi.MPI-Checker): it knows no MPI_Test. */
    MPI_Iallreduce(&own, &leader_failed, 1, MPI_INT, MPI_MAX, farewell, &request);
    for (int waited = 0; !met; waited += failed) {
        if (waited > PATIENCE_MILLISECONDS * (cli_cluster_leads() ? 1 : 2))
            return true;
        nanosleep(&(struct timespec){.tv_nsec = 1000000}, NULL);
        MPI_Test(&request, &met, MPI_STATUS_IGNORE);
    }
    all_here = true;
    /* NOLINTEND(clang-analyzer-optin.mpi.MPI-Checker) */
    return cli_cluster_leads() || !leader_failed;
}

void cli_cluster_finish(void) {
    if (all_here)
        MPI_Finalize();
}

#else

void cli_cluster_start(void) {}

bool cli_cluster_leads(void) {
    return true;
}

void cli_cluster_attach(DPL_UNUSED dipol_context *context) {}

dipol_status cli_cluster_compare_words(DPL_UNUSED int count, DPL_UNUSED char **words,
                                       DPL_UNUSED dipol_context *context) {
    return DIPOL_OK;
}

dipol_status cli_cluster_share_text(DPL_UNUSED dpl_text *text, DPL_UNUSED const char *path,
                                    dipol_status status, DPL_UNUSED dipol_context *context) {
    return status;
}

bool cli_cluster_meet(DPL_UNUSED bool failed) {
    return true;
}

void cli_cluster_finish(void) {}

#endif
