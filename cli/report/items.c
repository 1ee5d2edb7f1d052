/* While the threads draft the items of one round, one of them writes the round before. */
#include "context.h"
#include "report/output.h"

enum { DRAFTS_PER_THREAD = 8 };

typedef struct {
    cli_job *job;
    const cli_items *items;
    cli_output before; /* the output as the first item finds it */
    size_t first, unwritten;
    dpl_text *drafts, *waiting;
} item_round;

static void write_waiting(item_round *round) {
    for (dpl_text *text = round->waiting; text < round->waiting + round->unwritten; text++) {
        dpl_text_append_bytes(&round->job->output->buffer, text->chars, text->length);
        text->length = 0;
        cli_output_relieve(round->job);
    }
    round->unwritten = 0;
}

static void draft(const item_round *round, size_t index) {
    const cli_items *items = round->items;
    size_t first = round->first + index * items->per_draft;
    cli_output output = round->before;
    output.is_draft = true;
    output.buffer = round->drafts[index];
    output.empty &= first == 0;
    cli_job job = *round->job;
    job.output = &output;
    for (size_t i = first; i < DPL_MIN(first + items->per_draft, items->count); i++)
        items->write(&job, items->data, i);
    round->drafts[index] = output.buffer;
}

static void draft_or_write(size_t task, DPL_UNUSED int worker, void *data) {
    item_round *round = data;
    if (task == 0)
        write_waiting(round);
    else if (round->drafts[task - 1].length == 0)
        draft(round, task - 1);
}

void cli_report_items(cli_job *job, const cli_items *items) {
    size_t most = DRAFTS_PER_THREAD * (size_t)job->context->threads, each = items->per_draft;
    DPL_SCRATCH dpl_text *texts = DPL_NEW(dpl_text, 2 * most);
    for (size_t i = 0; i < 2 * most; i++)
        dpl_text_init(&texts[i]);
    item_round round = {job, items, *job->output, .drafts = texts, .waiting = texts + most};
    while (round.first < items->count && !cli_file_error(job->output->file)) {
        size_t size = DPL_MIN((items->count - round.first + each - 1) / each, most);
        /* A limit that passes now must lose no item. */
        if (dpl_parallel(1 + size, draft_or_write, &round, job->context) != DIPOL_OK)
            for (size_t task = 0; task <= size; task++)
                draft_or_write(task, 0, &round);
        dpl_text *emptied = round.waiting;
        round.waiting = round.drafts;
        round.drafts = emptied;
        round.unwritten = size;
        round.first += size * each;
    }
    write_waiting(&round);
    job->output->empty &= items->count == 0;
    for (size_t i = 0; i < 2 * most; i++)
        dpl_text_clear(&texts[i]);
}
