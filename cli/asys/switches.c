#include "asys/reduction.h"

#define SWITCHES                                                                                   \
    CLI_ONE_OF({"lexord", CLI_LEXORD}, {"setord", CLI_SETORD}, {"setdim", CLI_SETDIM},             \
               {"setgb", CLI_SETGB}, {"scale", CLI_SCALE}, {"scaletest", CLI_SCALETEST},           \
               {"unibas", CLI_UNIBAS}, {"sugar", CLI_SUGAR}, {"ringz", CLI_RINGZ})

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
    if (*switches & CLI_SETGB)
        *switches |= CLI_SETDIM;
    if ((*switches & CLI_UNIBAS) && !(*switches & CLI_SCALE))
        cli_warn("unibas has no effect without scale");
    return DIPOL_OK;
}

/* As with --strategy and --mode, a change to sugar or ringz asks for Buchberger's algorithm. */
static dipol_status choose_algorithm(cli_reduction *run, cli_job *job) {
    DPL_TRY(cli_groebner_options(&run->options, job));
    if (!(run->switches & CLI_SUGAR) || (run->switches & CLI_RINGZ)) {
        if (cli_choice(job, &cli_algorithm) == DIPOL_GROEBNER_F4)
            return cli_fail(job, DIPOL_ERROR_INPUT,
                            "off sugar and on ringz are for --algorithm buchberger, not f4");
        dipol_groebner_options_set_algorithm(run->options, DIPOL_GROEBNER_BUCHBERGER);
    }
    bool textbook = (run->switches & CLI_RINGZ) || !(run->switches & CLI_SUGAR) ||
                    cli_choice(job, &cli_algorithm) == DIPOL_GROEBNER_BUCHBERGER;
    if (textbook && !cli_given(job, &cli_strategy))
        dipol_groebner_options_set_strategy(
            run->options, run->switches & CLI_SUGAR ? DIPOL_STRATEGY_SUGAR : DIPOL_STRATEGY_NORMAL);
    return DIPOL_OK;
}

dipol_status cli_reduction_prepare(cli_reduction *run, cli_job *job) {
    DPL_TRY(read_switches(&run->switches, job));
    DPL_TRY(choose_algorithm(run, job));
    DPL_OWNED(dipol_polys) ideal = NULL;
    DPL_TRY(cli_ideal_of(&ideal, job->system, job));
    DPL_OWNED(dipol_polys) rearranged = NULL;
    if (run->switches & CLI_SETORD)
        DPL_TRY(dipol_bgk_optimise_variables(&rearranged, dipol_system_equations(job->system),
                                             job->context));
    DPL_OWNED(dipol_ring)
    ring = dipol_ring_new_ordered(dipol_polys_ring(rearranged ? rearranged : ideal),
                                  run->switches & CLI_LEXORD ? DIPOL_LEX : DIPOL_GREVLEX);
    return dipol_polys_convert(&run->generators, ideal, ring, job->context);
}

void cli_report_switches(cli_job *job, const cli_reduction *run) {
    const dipol_ring *ring = dipol_polys_ring(run->generators);
    const char *order = run->switches & CLI_LEXORD ? "lex" : "grevlex";
    cli_json_begin(job, ring);
    cli_json_string(job, "order", order);
    cli_json_string(job, "certainty", cli_certainty_name(job->certainty));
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
    cli_print(job, " (%s)\n", cli_certainty_name(job->certainty));
}
