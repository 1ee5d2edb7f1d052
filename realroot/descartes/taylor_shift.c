/* Taylor shifts by Horner's rule, q <- q (x + 1) + c, on numbers that are cut into digits of 40
 * bits. A plane holds one digit of every coefficient. Twenty steps fit into a word without a carry,
 * so they are plain vector additions within one plane. To halve as well, the lowest plane is
 * dropped after every forty steps, and the numbers never grow. */
#include "descartes/taylor_shift.h"
#include "balls.h"
#include "kernels/kernels.h"

enum { DIGIT = 40, STEPS = 20, LANES = 4, LIMB = GMP_NUMB_BITS };
static const int64_t DIGIT_MASK = ((int64_t)1 << DIGIT) - 1;

typedef int64_t vector __attribute__((vector_size(LANES * sizeof(int64_t))));

typedef struct {
    int64_t *words, *carries;
    slong length, stride; /* of a plane, without and with its padding of zeros */
    slong capacity;       /* the planes form a ring */
    slong dropped, active;
} planes;

static int64_t *plane(const planes *all, slong digit) {
    return all->words + (all->dropped + digit) % all->capacity * all->stride;
}

/* Steps that bring in the coefficients from first - 1 down to `last`, then carries. A top plane
 * keeps its excess and the sign. */
static inline __attribute__((always_inline)) void
advance_body(int64_t *words, int64_t *carries, slong first, slong last, slong length, bool top) {
    vector here, next;
    for (slong start = first - 1; start >= last; start--)
        for (slong j = start; j < length - 1; j += LANES) {
            memcpy(&here, words + j, sizeof here);
            memcpy(&next, words + j + 1, sizeof next);
            here += next;
            memcpy(words + j, &here, sizeof here);
        }
    for (slong j = last; j < length; j += LANES) {
        memcpy(&here, words + j, sizeof here);
        memcpy(&next, carries + j, sizeof next);
        here += next;
        next = here >> DIGIT;
        if (!top)
            here &= DIGIT_MASK;
        memcpy(words + j, &here, sizeof here);
        memcpy(carries + j, &next, sizeof next);
    }
}

typedef void advance_kernel(int64_t *words, int64_t *carries, slong first, slong last, slong length,
                            bool top);

static void advance_portable(int64_t *words, int64_t *carries, slong first, slong last,
                             slong length, bool top) {
    advance_body(words, carries, first, last, length, top);
}

#ifdef __x86_64__
__attribute__((target("avx2"))) static void
advance_avx2(int64_t *words, int64_t *carries, slong first, slong last, slong length, bool top) {
    advance_body(words, carries, first, last, length, top);
}
#endif

static advance_kernel *choose_kernel(const dipol_context *context) {
#ifdef __x86_64__
    if (context->kernels != &dpl_kernels_portable)
        return advance_avx2;
#endif
    (void)context;
    return advance_portable;
}

/* The DIGIT bits of a magnitude from bit `position`, which may be negative. */
static int64_t digit_at(const mp_limb_t *limbs, slong size, slong position) {
    uint64_t digit = 0;
    for (slong i = DPL_MAX(position, 0) / LIMB; i < size && i * LIMB < position + DIGIT; i++) {
        slong offset = i * LIMB - position;
        digit |= offset >= 0 ? (uint64_t)limbs[i] << offset : (uint64_t)limbs[i] >> -offset;
    }
    return (int64_t)digit & DIGIT_MASK;
}

static void load(planes *all, slong index, const fmpz *coefficient, slong shift) {
    mp_limb_t small = (mp_limb_t)FLINT_ABS(*coefficient);
    const mp_limb_t *limbs =
        COEFF_IS_MPZ(*coefficient) ? COEFF_TO_PTR(*coefficient)->_mp_d : &small;
    slong size = (slong)fmpz_size(coefficient), sign = fmpz_sgn(coefficient);
    slong end = (slong)fmpz_bits(coefficient) + shift;
    for (slong digit = 0; digit * DIGIT < end; digit++)
        plane(all, digit)[index] = sign * digit_at(limbs, size, digit * DIGIT - shift);
}

/* `spare` gets the number at `index`, whose digits are carried: only the top one is signed. */
static void unload(mpz_t spare, const planes *all, slong index) {
    slong size = all->active * DIGIT / LIMB + 1;
    mp_limb_t *limbs = memset(mpz_limbs_write(spare, size), 0, (size_t)size * sizeof *limbs);
    bool negative = plane(all, all->active - 1)[index] < 0;
    int64_t flip = negative ? DIGIT_MASK : 0;
    for (slong digit = 0; digit < all->active; digit++) {
        uint64_t bits = (uint64_t)((plane(all, digit)[index] ^ flip) & DIGIT_MASK);
        slong position = digit * DIGIT, i = position / LIMB;
        limbs[i] |= (mp_limb_t)(bits << position % LIMB);
        for (i++; i * LIMB < position + DIGIT; i++)
            limbs[i] |= (mp_limb_t)(bits >> (i * LIMB - position));
    }
    mpz_limbs_finish(spare, size);
    if (negative)
        mpz_com(spare, spare);
}

static void shift(fmpz *coeffs, slong length, bool halve, dipol_context *context) {
    slong degree = length - 1, margin = dpl_bit_count(length) + 2;
    slong most_bits = FLINT_ABS(_fmpz_vec_max_bits(coeffs, length));
    planes all = {.length = length, .stride = length + LANES + 1, .active = 1};
    all.capacity = (most_bits + margin + (halve ? DIGIT : degree)) / DIGIT + 2;
    DPL_SCRATCH int64_t *memory = DPL_NEW(int64_t, (size_t)((all.capacity + 1) * all.stride));
    all.carries = memory;
    all.words = memory + all.stride;
    advance_kernel *advance = choose_kernel(context);
    slong loaded_bits = 0;
    for (slong first = degree, loaded = length; loaded > 0; first = loaded) {
        if (dpl_should_stop(context))
            return;
        slong last = DPL_MAX(first - STEPS, 0), base = all.dropped * DIGIT;
        while (loaded > last) {
            loaded--;
            loaded_bits = DPL_MAX(loaded_bits, (slong)fmpz_bits(coeffs + loaded));
            load(&all, loaded, coeffs + loaded, halve ? degree - loaded - base : 0);
        }
        all.active = DPL_MAX(all.active, (loaded_bits + margin + degree - last - base) / DIGIT + 1);
        memset(all.carries + last, 0, (size_t)(length - last) * sizeof *memory);
        for (slong digit = 0; digit < all.active; digit++)
            advance(plane(&all, digit), all.carries, first, last, length, digit == all.active - 1);
        if (halve && degree - last - base == DIGIT) {
            memset(plane(&all, 0), 0, (size_t)length * sizeof *memory);
            all.dropped++;
            all.active--;
        }
    }
    DPL_LOCAL(mpz, number);
    for (slong k = 0; k < length; k++) {
        unload(number, &all, k);
        if (halve)
            mpz_tdiv_q_2exp(number, number, (mp_bitcnt_t)(degree - all.dropped * DIGIT));
        fmpz_set_mpz(coeffs + k, number);
    }
}

void dpl_taylor_shift(fmpz *coeffs, slong length, dipol_context *context) {
    if (length > 1)
        shift(coeffs, length, false, context);
}

/* Each drop, and the last rounding, costs every coefficient under one unit. Later steps average, so
 * they do not enlarge the sum of the errors. */
ulong dpl_taylor_shift_halved(fmpz *coeffs, slong length, dipol_context *context) {
    if (length > 1)
        shift(coeffs, length, true, context);
    return (ulong)length * (ulong)(length / DIGIT + 1);
}
