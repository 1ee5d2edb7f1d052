#include "asys/run_asys.h"

#define SWITCHES                                                                                   \
    CLI_ONE_OF({"lexord", DPL_LEXORD}, {"setord", DPL_SETORD}, {"setdim", DPL_SETDIM},             \
               {"setgb", DPL_SETGB}, {"scale", DPL_SCALE}, {"scaletest", DPL_SCALETEST},           \
               {"unibas", DPL_UNIBAS}, {"sugar", DPL_SUGAR}, {"ringz", DPL_RINGZ})

const cli_option cli_switches_on = {"on", CLI_CHOICES, "SWITCHES", "turn these switches on",
                                    .choices = SWITCHES};
const cli_option cli_switches_off = {"off", CLI_CHOICES, "SWITCHES", "turn these switches off",
                                     .choices = SWITCHES};

static dipol_status read_switches(unsigned *switches, cli_job *job) {
    unsigned on = (unsigned)cli_number(job, &cli_switches_on);
    unsigned off = (unsigned)cli_number(job, &cli_switches_off);
    *switches = on;
    for (const cli_choice_entry *entry = cli_switches_on.choices; entry->name; entry++) {
        unsigned bit = (unsigned)entry->value;
        if (on & off & bit)
            return cli_fail(job, DIPOL_ERROR_INPUT, "%s is in both --on and --off", entry->name);
        if (dipol_system_switch(job->system, entry->name))
            *switches |= bit & ~off;
    }
    if (*switches & DPL_SETGB)
        *switches |= DPL_SETDIM;
    if ((*switches & DPL_UNIBAS) && !(*switches & DPL_SCALE))
        cli_warn("unibas has no effect without scale");
    return DIPOL_OK;
}

static void report_switches(cli_job *job, const dpl_reduction *run) {
    const dipol_ring *ring = dipol_answer_ring(run->answer);
    const char *order = run->switches & DPL_LEXORD ? "lex" : "grevlex";
    cli_json_begin(job, ring);
    cli_json_string(job, "order", order);
    cli_json_string(job, "certainty", cli_certainty_name(run->answer));
    cli_json_array(job, "switches");
    cli_write(job, "Switches on:");
    for (const cli_choice_entry *entry = cli_switches_on.choices; entry->name; entry++)
        if (run->switches & (unsigned)entry->value) {
            cli_print(job, " %s", entry->name);
            cli_json_string(job, NULL, entry->name);
        }
    cli_json_end(job);
    cli_print(job, "%s\nOrder: %s, ", run->switches ? "" : " none", order);
    cli_write_variables(job, ring, " > ");
    cli_write_parameters(job, dipol_ring_domain(ring), ", for generic ", "");
    cli_print(job, " (%s)\n", cli_certainty_name(run->answer));
    cli_report_conditions(job, dipol_answer_conditions(run->answer), "");
}

dipol_status cli_run_asys(cli_job *job) {
    DPL_CLEANUP(dpl_reduction_clear) dpl_reduction run = {0};
    DPL_OWNED(dipol_request) request = NULL;
    DPL_TRY(read_switches(&run.switches, job));
    DPL_TRY(cli_request(&request, job));
    DPL_TRY(dpl_answer_asys(&run, job->system, request, job->context));
    report_switches(job, &run);
    cli_report_reduction(job, &run);
    return DIPOL_OK;
}
