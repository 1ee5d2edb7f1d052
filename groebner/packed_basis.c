#include "packed_basis.h"
#include "f4/f4.h"

/* The longest " + 2147483646*", and what a copy in whole pieces may write or read past its end. */
enum { COEFFICIENT_BYTES = 14, PIECE = 32 };

typedef struct {
    size_t start, length;
} spelling;

struct dpl_packed_basis {
    dpl_store store;
    size_t first; /* element i is leads[i] minus the polynomial first + i of the store */
    dpl_monomial *leads;
    spelling *spellings; /* by monomial; empty for 1 and for those that do not occur */
    size_t longest;
    dpl_text letters;
};

static void spell(dpl_packed_basis *self, dpl_monomial m, const dpl_monomials *table,
                  const dipol_ring *ring) {
    if (self->spellings[m].length)
        return;
    size_t start = self->letters.length;
    for (size_t v = 0; v < ring->variables; v++)
        dpl_text_append_power(&self->letters, start, ring->names[v],
                              dpl_monomial_exponent(table, m, v));
    self->spellings[m] = (spelling){start, self->letters.length - start};
    self->longest = DPL_MAX(self->longest, self->spellings[m].length);
}

dipol_status dpl_packed_basis_new(dpl_packed_basis **packed, dpl_f4 *f4, const dipol_ring *ring,
                                  dipol_context *context) {
    static const char padding[PIECE];
    size_t first_support = f4->store.support_count;
    *packed = NULL;
    DPL_OWNED(dpl_packed_basis) self = DPL_NEW(dpl_packed_basis, 1);
    dpl_text_init(&self->letters);
    self->first = f4->store.count;
    self->leads = dpl_f4_leads(f4);
    DPL_TRY(dpl_f4_append_normal_forms(f4, self->leads, f4->minimal_count, context));
    self->store = f4->store;
    f4->store = (dpl_store){0};
    self->spellings = DPL_NEW(spelling, f4->table->count);
    for (size_t i = 0; i < f4->minimal_count; i++)
        spell(self, self->leads[i], f4->table, ring);
    for (size_t s = first_support; s < self->store.support_count; s++)
        for (size_t i = 0; i < self->store.supports[s].width; i++)
            spell(self, self->store.supports[s].monomials[i], f4->table, ring);
    dpl_text_append_bytes(&self->letters, padding, PIECE);
    *packed = DPL_TAKE(self);
    return DIPOL_OK;
}

void dpl_packed_basis_free(dpl_packed_basis *self) {
    if (!self)
        return;
    dpl_store_clear(&self->store);
    dpl_free(self->leads);
    dpl_free(self->spellings);
    dpl_text_clear(&self->letters);
    dpl_free(self);
}

/* The eight decimal digits of a number, from the lowest byte up, each found in its own field. */
static uint64_t eight_digits(uint32_t value) {
    uint64_t fours = value / 10000 | (uint64_t)(value % 10000) << 32;
    uint64_t hundreds = fours * 10486 >> 20 & 0x7f0000007fU;
    uint64_t twos = hundreds | (fours - 100 * hundreds) << 16;
    uint64_t tens = twos * 103 >> 10 & 0x000f000f000f000fU;
    return tens | (twos - 10 * tens) << 8;
}

static char *write_digits(char *out, uint64_t digits, size_t count) {
    digits = digits >> (64 - 8 * count) | 0x3030303030303030U;
    if (__BYTE_ORDER__ == __ORDER_BIG_ENDIAN__)
        digits = __builtin_bswap64(digits);
    memcpy(out, &digits, sizeof digits);
    return out + count;
}

/* It is not 0. */
static char *write_number(char *out, uint32_t value) {
    uint32_t high = value / 100000000;
    uint64_t digits = eight_digits(value % 100000000);
    if (!high)
        return write_digits(out, digits, 8 - (size_t)__builtin_ctzll(digits) / 8);
    *out = (char)('0' + high / 10);
    out += high >= 10;
    *out++ = (char)('0' + high % 10);
    return write_digits(out, digits, 8);
}

static inline char *write_term(char *out, uint32_t coefficient, spelling monomial,
                               const char *letters) {
    if (coefficient != 1 || !monomial.length) {
        out = write_number(out, coefficient);
        *out = '*';
        out += monomial.length != 0;
    }
    for (size_t i = 0; i < monomial.length; i += PIECE)
        memcpy(out + i, letters + monomial.start + i, PIECE);
    return out + monomial.length;
}

char *dpl_packed_basis_string(const dpl_packed_basis *self, size_t index) {
    const dpl_band_field *field = self->store.field;
    const dpl_f4_poly *form = &self->store.polys[self->first + index];
    const dpl_monomial *support = dpl_store_monomials(&self->store, form);
    const char *letters = self->letters.chars;
    char *text =
        dpl_realloc(NULL, form->length + 2, DPL_MAX(self->longest + COEFFICIENT_BYTES, PIECE));
    char *out = write_term(text, 1, self->spellings[self->leads[index]], letters);
    DPL_FOR_BITS(place, form->present, dpl_bit_words(form->end)) {
        memcpy(out, " + ", 4);
        out = write_term(out + 3, field->prime - dpl_entry(form->entries, place, field),
                         self->spellings[support[place]], letters);
    }
    *out = '\0';
    return text;
}
