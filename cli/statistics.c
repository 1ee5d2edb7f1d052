/* --stats. It goes to standard error, so that the result keeps the same bytes from run to run. */
#include "frame.h"
#include "system/progress.h"
#include "system/stop.h"
#include "text.h"

#include <inttypes.h>
#include <time.h>

#define ROW "  %-30s %12"

void cli_print_statistics(const cli_job *job) {
    const dipol_context *context = job->context;
    const char *name;
    DPL_LOCAL(dpl_text, text);
    dpl_text_append(text, "statistics\n");
    dpl_text_format(text, ROW ".3f s\n", "time", cli_elapsed_seconds());
    dpl_text_format(text, ROW ".3f s\n", "processor_time", (double)clock() / CLOCKS_PER_SEC);
    dpl_text_format(text, ROW ".1f MB\n", "peak_memory", (double)cli_peak_bytes() / 0x1p20);
    dpl_text_format(text, ROW "s\n", "kernels", dipol_context_kernels(context));
    for (size_t i = 0; (name = dipol_context_phase_name(context, i)); i++)
        dpl_text_format(text, "%s" ROW ".3f s\n", i ? "" : "phases\n", name,
                        dipol_context_phase_seconds(context, name));
    for (size_t i = 0; (name = dipol_context_counter_name(context, i)); i++)
        dpl_text_format(text, "%s" ROW PRIu64 "\n", i ? "" : "counters\n", name,
                        dipol_context_counter(context, name));
    cli_write_error(text->chars);
}
