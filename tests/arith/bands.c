/* The band kernels of every set against plain arithmetic. */
#include "kernels/bands.h"
#include "harness.h"

enum { PLACES = 171, COLUMNS = 200, ROW_BYTES = 4 * PLACES + 4 + DPL_BAND_SLACK };

/* Sums come closest to overflowing with the largest operands, or for a narrow field the largest
 * balanced ones, of equal or opposite signs. */
typedef enum { RANDOM, LARGEST, HALF, OPPOSITE_HALVES, OPERAND_KINDS } operand_kind;

typedef struct {
    dpl_lanes lanes[DPL_BAND_ROWS], vector[COLUMNS];
    uint64_t rows[DPL_BAND_ROWS][ROW_BYTES / 8];
    uint32_t columns[PLACES];
    dpl_band band;
    const dpl_band_field *field;
} operands;

static uint32_t draw(uint32_t prime, operand_kind kind, dpl_random *random) {
    const uint32_t values[] = {(uint32_t)dpl_random_below(random, prime), prime - 1, prime / 2,
                               prime / 2 + 1};
    return values[kind] % prime;
}

static dpl_lanes draw_lanes(const dpl_band_field *field, operand_kind kind, dpl_random *random) {
    dpl_lanes lanes;
    for (size_t l = 0; l < DPL_LANES; l++)
        lanes.lane[l] = field->kind == DPL_BITS ? (uint32_t)dpl_random_next(random)
                                                : draw(field->prime, kind, random);
    return lanes;
}

/* Every ninth place is a hole, which repeats the next column. */
static void fill(operands *with, size_t count, operand_kind kind, dpl_random *random) {
    const dpl_band_field *field = with->field;
    memset(with->rows, 0, sizeof with->rows);
    with->band = (dpl_band){with->columns,
                            dpl_random_below(random, 70),
                            PLACES - dpl_random_below(random, 9),
                            count,
                            {0},
                            {0}};
    for (uint32_t i = 0; i < PLACES; i++)
        with->columns[i] = 7 + i + (i % 9 == 4);
    for (size_t r = 0; r < count; r++) {
        with->lanes[r] = draw_lanes(field, DPL_MIN(kind, HALF), random);
        with->band.rows[r] = with->rows[r];
        with->band.lanes[r] = &with->lanes[r];
        for (size_t i = 0; i < PLACES; i++)
            dpl_entry_set(with->rows[r], i, i % 9 == 4 ? 0 : draw(field->prime, kind, random),
                          field);
    }
    for (size_t c = 0; c < COLUMNS; c++)
        with->vector[c] = draw_lanes(field, DPL_MIN(kind, HALF), random);
}

static uint64_t product(const operands *with, size_t row, size_t place, uint32_t factor) {
    return (uint64_t)dpl_entry(with->rows[row], place, with->field) * factor % with->field->prime;
}

static bool scatters_right(const operands *with) {
    enum { TIMES = 5 };
    const dpl_band_field *field = with->field;
    DPL_SCRATCH_ALIGNED void *sums = dpl_alloc_aligned(COLUMNS, field->sum_size);
    DPL_SCRATCH_ALIGNED void *others = dpl_alloc_aligned(COLUMNS, field->sum_size);
    dpl_lanes found[COLUMNS] = {0}, value;
    uint32_t all[COLUMNS];
    for (uint32_t c = 0; c < COLUMNS; c++)
        all[c] = c;
    field->kernels->put(sums, all, with->vector, COLUMNS);
    for (int i = 0; i < TIMES; i++)
        field->kernels->scatter(i % 2 ? others : sums, &with->band, field);
    field->kernels->move(sums, others, 0, 50, field);
    field->kernels->move(sums, others, 50, COLUMNS, field);
    for (size_t c = 0; (c = field->kernels->take(&value, sums, c, COLUMNS, field)) < COLUMNS; c++)
        found[c] = value;
    bool right = field->kernels->take(&value, sums, 0, COLUMNS, field) == COLUMNS &&
                 field->kernels->take(&value, others, 0, COLUMNS, field) == COLUMNS;
    for (size_t l = 0; l < field->lanes; l += field->kind == DPL_BITS ? 73 : 3) {
        uint64_t expected[COLUMNS] = {0};
        for (size_t r = 0; r < with->band.count; r++)
            for (size_t i = with->band.from; i < with->band.to; i++)
                expected[with->columns[i]] +=
                    product(with, r, i, dpl_lane(&with->lanes[r], l, field));
        for (size_t c = 0; c < COLUMNS; c++)
            right &= dpl_lane(&found[c], l, field) ==
                     (TIMES * expected[c] + dpl_lane(&with->vector[c], l, field)) % field->prime;
    }
    return right;
}

static bool gathers_right(operands *with) {
    const dpl_band_field *field = with->field;
    dpl_lanes balanced[COLUMNS], before[DPL_BAND_ROWS];
    for (size_t c = 0; c < COLUMNS; c++)
        for (size_t l = 0; l < DPL_LANES; l++)
            balanced[c].lane[l] = dpl_balance(with->vector[c].lane[l], field);
    memcpy(before, with->lanes, sizeof before);
    field->kernels->gather(&with->band, balanced, field);
    bool right = true;
    for (size_t r = 0; r < with->band.count; r++)
        for (size_t l = 0; l < DPL_LANES; l += 3) {
            uint64_t expected = before[r].lane[l];
            for (size_t i = with->band.from; i < with->band.to; i++)
                expected += product(with, r, i, with->vector[with->columns[i]].lane[l]);
            right &=
                with->lanes[r].lane[l] == dpl_balance((uint32_t)(expected % field->prime), field);
        }
    return right;
}

/* What the kernels of a field make of a band: its scattered sums, then its gathered products. */
typedef struct {
    dpl_lanes lanes[DPL_BAND_ROWS], balanced[COLUMNS], sums[COLUMNS];
} outcome;

static void run_band(outcome *out, dpl_band band, const dpl_band_field *field) {
    DPL_SCRATCH_ALIGNED void *sums = dpl_alloc_aligned(COLUMNS, field->sum_size);
    dpl_lanes value;
    for (size_t r = 0; r < band.count; r++)
        band.lanes[r] = &out->lanes[r];
    for (int i = 0; i < 3; i++)
        field->kernels->scatter(sums, &band, field);
    for (size_t c = 0; (c = field->kernels->take(&value, sums, c, COLUMNS, field)) < COLUMNS; c++)
        out->sums[c] = value;
    memcpy(out->lanes, out->balanced, sizeof out->lanes);
    field->kernels->gather(&band, out->balanced, field);
}

static bool twins_agree(const operands *with, dpl_random *random) {
    const dpl_band_field *field = with->field;
    DPL_SCRATCH_ALIGNED outcome *each = dpl_alloc_aligned(3, sizeof *each);
    outcome *both = each + 2;
    for (size_t c = 0; c < COLUMNS; c++) {
        for (size_t twin = 0; twin < 2; twin++) {
            dpl_lanes residues = twin ? with->vector[c] : draw_lanes(field, RANDOM, random);
            each[twin].lanes[c % DPL_BAND_ROWS] = residues;
            for (size_t l = 0; l < DPL_LANES; l++)
                each[twin].balanced[c].lane[l] = dpl_balance(residues.lane[l], field);
        }
        size_t r = c % DPL_BAND_ROWS;
        both->lanes[r] = dpl_twins_from(&each[0].lanes[r], &each[1].lanes[r]);
        both->balanced[c] = dpl_twins_from(&each[0].balanced[c], &each[1].balanced[c]);
    }
    run_band(both, with->band, field->twins);
    bool agree = true;
    for (size_t twin = 0; twin < 2; twin++) {
        run_band(&each[twin], with->band, field);
        for (size_t c = 0; c < COLUMNS; c++) {
            size_t r = c % with->band.count;
            dpl_lanes sum = dpl_twin_of(&both->sums[c], twin, 0);
            dpl_lanes gathered = dpl_twin_of(&both->lanes[r], twin, 0x8000);
            agree &= !memcmp(sum.lane, each[twin].sums[c].lane, sizeof sum.lane) &&
                     !memcmp(gathered.lane, each[twin].lanes[r].lane, sizeof gathered.lane) &&
                     dpl_twin_is_used(&both->sums[c], twin) == (dpl_lanes_support(&sum) != 0);
        }
    }
    return agree;
}

TEST(bands_multiply_without_overflow) {
    static const char *const names[] = {"portable", "avx2", "avx512", "neon"};
    static const uint32_t primes[] = {2,     3,     251,   26249,      32003,     32749,
                                      43691, 65521, 65537, 1073741827, 2147483647};
    static const size_t counts[] = {1, 2, 7, 15, DPL_BAND_ROWS};
    DPL_SCRATCH_ALIGNED operands *with = dpl_alloc_aligned(1, sizeof *with);
    dpl_random random = {1};
    for (size_t k = 0; k < DPL_LENGTH(names) * DPL_LENGTH(primes); k++) {
        const dpl_kernels *set = dpl_kernels_named(names[k % DPL_LENGTH(names)]);
        if (!set)
            continue;
        DPL_SCRATCH_ALIGNED dpl_band_field *field =
            dpl_band_field_new(primes[k / DPL_LENGTH(names)], set);
        with->field = field;
        for (size_t i = 0; i < DPL_LENGTH(counts) * OPERAND_KINDS; i++) {
            fill(with, counts[i / OPERAND_KINDS], (operand_kind)(i % OPERAND_KINDS), &random);
            CU_ASSERT(scatters_right(with));
            CU_ASSERT(field->kind == DPL_BITS || gathers_right(with));
            CU_ASSERT(!field->twins || twins_agree(with, &random));
        }
    }
}

TEST(a_narrow_sum_has_room_at_every_prime) {
    const dpl_kernels *set = dpl_kernels_fastest();
    bool room = true;
    for (ulong prime = 3; prime < 65536; prime = n_nextprime(prime, 1)) {
        DPL_SCRATCH_ALIGNED dpl_band_field *field = dpl_band_field_new((uint32_t)prime, set);
        room &= field->run >= 1;
    }
    CU_ASSERT(room);
}
