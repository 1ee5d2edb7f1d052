#include "option_groups.h"

#include "frame.h"
#include "text.h"

const cli_option cli_order = {
    "order", CLI_CHOICE, "ORDER", "the monomial order",
    .choices = CLI_ONE_OF({"grevlex", DIPOL_GREVLEX}, {"grlex", DIPOL_GRLEX}, {"lex", DIPOL_LEX})};
const cli_option cli_weights = {"weights", CLI_TEXT, "W,W,...",
                                .help = "a positive weight for each variable in a graded order"};
const cli_option cli_blocks = {
    "blocks", CLI_TEXT, "BLOCKS",
    .help = "a block order, by the sizes of its blocks, as in 2,3 or lex:2,grevlex:3"};
const cli_option cli_optimise_order = {
    "optimise-order", CLI_FLAG,
    .help = "rearrange the variables by the heuristic of Böge, Gebauer and Kredel"};

const cli_option cli_algorithm = {"algorithm", CLI_CHOICE, "NAME", "how Gröbner bases are computed",
                                  .choices = CLI_ONE_OF({"auto", DIPOL_GROEBNER_AUTO},
                                                        {"f4", DIPOL_GROEBNER_F4},
                                                        {"buchberger", DIPOL_GROEBNER_BUCHBERGER})};
const cli_option cli_strategy = {"strategy", CLI_CHOICE, "NAME", "Buchberger's choice of pairs",
                                 .choices = CLI_ONE_OF({"auto", DIPOL_STRATEGY_AUTO},
                                                       {"normal", DIPOL_STRATEGY_NORMAL},
                                                       {"sugar", DIPOL_STRATEGY_SUGAR})};
const cli_option cli_criteria = {"criteria", CLI_CHOICE, "NAME", "how Buchberger discards pairs",
                                 .choices =
                                     CLI_ONE_OF({"gebauer-moeller", DIPOL_CRITERIA_GEBAUER_MOELLER},
                                                {"buchberger", DIPOL_CRITERIA_BUCHBERGER})};
const cli_option cli_mode = {
    "mode", CLI_CHOICE, "MODE", "whether Buchberger reduces without or with fractions",
    .choices = CLI_ONE_OF({"ring", DIPOL_MODE_RING}, {"field", DIPOL_MODE_FIELD})};
const cli_option cli_certify = {"certify", CLI_FLAG,
                                .help = "prove the result, which may take much longer"};

const cli_option cli_checkpoint = {"checkpoint", CLI_FILE, "DIR",
                                   .help = "save long work in DIR, and resume from what is there"};

static dipol_status set_groebner_options(dipol_groebner_options *options, cli_job *job) {
    const cli_option *const textbook[] = {CLI_BUCHBERGER_OPTIONS};
    dipol_groebner_algorithm algorithm = cli_choice(job, &cli_algorithm);
    for (size_t i = 0; i < DPL_LENGTH(textbook); i++) {
        if (!cli_given(job, textbook[i]))
            continue;
        if (algorithm == DIPOL_GROEBNER_F4)
            return cli_fail(job, DIPOL_ERROR_INPUT, "--%s is for --algorithm buchberger, not f4",
                            textbook[i]->name);
        algorithm = DIPOL_GROEBNER_BUCHBERGER;
    }
    dipol_groebner_options_set_algorithm(options, algorithm);
    dipol_groebner_options_set_strategy(options, cli_choice(job, &cli_strategy));
    dipol_groebner_options_set_criteria(options, cli_choice(job, &cli_criteria));
    dipol_groebner_options_set_mode(options, cli_choice(job, &cli_mode));
    return DIPOL_OK;
}

char *cli_order_name(const cli_job *job) {
    DPL_LOCAL(dpl_text, name);
    const char *weights = cli_text(job, &cli_weights), *blocks = cli_text(job, &cli_blocks);
    if (weights)
        dpl_text_format(name, "weighted(%s) ", weights);
    if (!blocks || !strchr(blocks, ':') || cli_given(job, &cli_order))
        dpl_text_format(name, "%s%s", cli_choice_name(job, &cli_order), blocks ? " " : "");
    if (blocks)
        dpl_text_format(name, "block(%s)", blocks);
    return dpl_text_take(name);
}

/* Reads "3" or "lex:3". */
static dipol_status read_block(dipol_order *order, size_t *size, const char *word, cli_job *job) {
    const char *colon = strchr(word, ':');
    uint64_t number;
    *order = cli_choice(job, &cli_order);
    if (colon) {
        DPL_SCRATCH char *name = dpl_string_copy(word);
        name[colon - word] = '\0';
        cli_option like_order = {.name = cli_blocks.name, .choices = cli_order.choices};
        DPL_TRY(cli_find_choice(&number, &like_order, name, job));
        *order = cli_order.choices[number].value;
    }
    if (!cli_whole_number(&number, colon ? colon + 1 : word, 1, UINT32_MAX))
        return cli_fail(job, DIPOL_ERROR_INPUT,
                        "--blocks takes positive sizes, as in 2,3 or lex:2,grevlex:3, not '%s'",
                        word);
    *size = number;
    return DIPOL_OK;
}

static dipol_status apply_blocks(dipol_ring **ring, const char *text, cli_job *job) {
    DPL_OWNED(dipol_ring) base = DPL_TAKE(*ring);
    DPL_OWNED(cli_words) words = cli_split(text);
    DPL_SCRATCH dipol_order *orders = DPL_NEW(dipol_order, words->count);
    DPL_SCRATCH size_t *sizes = DPL_NEW(size_t, words->count);
    for (size_t i = 0; i < words->count; i++)
        DPL_TRY(read_block(&orders[i], &sizes[i], words->items[i], job));
    return dipol_ring_new_blocks(ring, base, orders, sizes, words->count, job->context);
}

static dipol_status apply_weights(dipol_ring **ring, const char *text, cli_job *job) {
    DPL_OWNED(dipol_ring) base = DPL_TAKE(*ring);
    DPL_OWNED(cli_words) words = cli_split(text);
    size_t count = dipol_ring_variable_count(base);
    if (words->count != count)
        return cli_fail(job, DIPOL_ERROR_INPUT,
                        "--weights needs one weight for each of the %zu variables, but has %zu",
                        count, words->count);
    DPL_SCRATCH uint32_t *weights = DPL_NEW(uint32_t, count);
    for (size_t i = 0; i < count; i++) {
        uint64_t weight;
        if (!cli_whole_number(&weight, words->items[i], 1, UINT32_MAX))
            return cli_fail(job, DIPOL_ERROR_INPUT,
                            "--weights takes positive whole numbers below 2^32, not '%s'",
                            words->items[i]);
        weights[i] = (uint32_t)weight;
    }
    return dipol_ring_new_weighted(ring, base, weights, job->context);
}

static dipol_status chosen_ring(dipol_ring **ring, cli_job *job) {
    const dipol_polys *equations = dipol_system_equations(job->system);
    DPL_OWNED(dipol_polys) rearranged = NULL;
    *ring = NULL;
    if (cli_given(job, &cli_optimise_order)) {
        DPL_TRY(cli_exclusive(job, &cli_optimise_order, &cli_blocks));
        DPL_TRY(cli_exclusive(job, &cli_optimise_order, &cli_weights));
        DPL_TRY(dipol_bgk_optimise_variables(&rearranged, equations, job->context));
        equations = rearranged;
    }
    *ring = dipol_ring_new_ordered(dipol_polys_ring(equations), cli_choice(job, &cli_order));
    if (cli_given(job, &cli_blocks))
        DPL_TRY(apply_blocks(ring, cli_text(job, &cli_blocks), job));
    if (cli_given(job, &cli_weights))
        DPL_TRY(apply_weights(ring, cli_text(job, &cli_weights), job));
    return DIPOL_OK;
}

void cli_request_flag(dipol_request *request, dipol_request_flag flag, const cli_option *option,
                      const cli_job *job) {
    dipol_request_set_flag(request, flag, cli_given(job, option));
}

dipol_status cli_request(dipol_request **request, cli_job *job) {
    *request = dipol_request_new();
    DPL_TRY(set_groebner_options(dipol_request_groebner_options(*request), job));
    cli_request_flag(*request, DIPOL_REQUEST_CERTIFY, &cli_certify, job);
    dipol_request_set_order(*request, cli_choice(job, &cli_order));
    if (!cli_given(job, &cli_optimise_order) && !cli_given(job, &cli_blocks) &&
        !cli_given(job, &cli_weights))
        return DIPOL_OK;
    DPL_OWNED(dipol_ring) ring = NULL;
    DPL_TRY(chosen_ring(&ring, job));
    dipol_request_set_ring(*request, ring);
    return DIPOL_OK;
}

dipol_status cli_request_separation(dipol_request *request, const cli_option *method,
                                    cli_job *job) {
    const cli_option *const unused[] = {&cli_algorithm, CLI_BUCHBERGER_OPTIONS, &cli_blocks};
    for (size_t i = 0; i < DPL_LENGTH(unused); i++)
        DPL_TRY(cli_exclusive(job, method, unused[i]));
    dipol_request_set_flag(request, DIPOL_REQUEST_SEPARATE, true);
    return DIPOL_OK;
}
