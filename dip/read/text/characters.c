#include "read/text/characters.h"

enum { REPLACEMENT = 0xFFFD };

typedef struct {
    uint32_t first, last, image;
} character_range;

static uint32_t image_of(uint32_t c, const character_range *ranges, size_t count) {
    for (size_t i = 0; i < count; i++)
        if (c >= ranges[i].first && c <= ranges[i].last)
            return ranges[i].image;
    return 0;
}

uint32_t dpl_utf8_read(const char **cursor) {
    static const uint32_t least[] = {0, 0x80, 0x800, 0x10000};
    const unsigned char *bytes = (const unsigned char *)(*cursor)++;
    if (bytes[0] < 0x80)
        return bytes[0];
    if (bytes[0] < 0xC2 || bytes[0] > 0xF4)
        return DPL_BAD_BYTE;
    unsigned more = 1U + (bytes[0] >= 0xE0) + (bytes[0] >= 0xF0);
    uint32_t c = bytes[0] & (0x3FU >> more);
    for (unsigned i = 1; i <= more; i++) {
        if ((bytes[i] & 0xC0) != 0x80)
            return DPL_BAD_BYTE;
        c = c << 6 | (bytes[i] & 0x3FU);
    }
    if (c < least[more] || c > 0x10FFFF || (c >= 0xD800 && c <= 0xDFFF))
        return DPL_BAD_BYTE;
    *cursor += more;
    return c;
}

void dpl_utf8_append(dpl_text *text, uint32_t c) {
    static const unsigned char lead[] = {0, 0xC0, 0xE0, 0xF0};
    char bytes[4];
    unsigned more = 0U + (c >= 0x80) + (c >= 0x800) + (c >= 0x10000);
    for (unsigned i = more; i; i--, c >>= 6)
        bytes[i] = (char)(0x80 | (c & 0x3F));
    bytes[0] = (char)(lead[more] | c);
    dpl_text_append_bytes(text, bytes, more + 1);
}

size_t dpl_text_append_printable(dpl_text *text, const char *start, const char *end) {
    /* Controls, and the marks that would reverse the direction of a message. */
    static const character_range hidden[] = {{'\t', '\n', ' '},
                                             {0, 0x1F, REPLACEMENT},
                                             {0x7F, 0x9F, REPLACEMENT},
                                             {0x202A, 0x202E, REPLACEMENT},
                                             {0x2066, 0x2069, REPLACEMENT},
                                             {DPL_BAD_BYTE, DPL_BAD_BYTE, REPLACEMENT}};
    size_t count = 0;
    for (; start < end; count++) {
        uint32_t c = dpl_utf8_read(&start), shown = image_of(c, hidden, DPL_LENGTH(hidden));
        dpl_utf8_append(text, shown ? shown : c);
    }
    return count;
}

/* The bold, italic and other alphabets of the Mathematical Alphanumeric Symbols. */
static uint32_t fold_styled_letter(uint32_t c) {
    static const uint16_t greek_variants[] = {0x2202, 0x3B5, 0x3B8, 0x3BA, 0x3C6, 0x3C1, 0x3D6};
    if (c >= 0x1D400 && c <= 0x1D6A3) {
        uint32_t index = (c - 0x1D400) % 52;
        return index < 26 ? 'A' + index : 'a' + index - 26;
    }
    if (c < 0x1D6A8 || c > 0x1D7C9)
        return c;
    uint32_t index = (c - 0x1D6A8) % 58;
    if (index >= 51)
        return greek_variants[index - 51];
    if (index >= 26)
        return 0x3B1 + index - 26;
    return index == 17 || index == 25 ? c : 0x391 + index;
}

uint32_t dpl_character_fold(uint32_t c) {
    static const character_range typeset[] = {
        {0xA0, 0xA0, ' '},       {0x2000, 0x200F, ' '},   {0x202F, 0x202F, ' '},
        {0x205F, 0x2060, ' '},   {0x3000, 0x3000, ' '},   {0xFEFF, 0xFEFF, ' '},
        {0x2010, 0x2015, '-'},   {0x2212, 0x2212, '-'},   {0xFE63, 0xFE63, '-'},
        {0xB7, 0xB7, '*'},       {0xD7, 0xD7, '*'},       {0x2062, 0x2062, '*'},
        {0x2217, 0x2217, '*'},   {0x2219, 0x2219, '*'},   {0x22C5, 0x22C5, '*'},
        {0x2A2F, 0x2A2F, '*'},   {0xF7, 0xF7, '/'},       {0x2044, 0x2044, '/'},
        {0x2215, 0x2215, '/'},   {0x2C6, 0x2C6, '^'},     {0x2032, 0x2032, '\''},
        {0x210E, 0x210E, 'h'},   {0x2113, 0x2113, 'l'},   {0xB5, 0xB5, 0x3BC},
        {0x2126, 0x2126, 0x3A9}, {0x2206, 0x2206, 0x394}, {0x3D1, 0x3D1, 0x3B8},
        {0x3D5, 0x3D5, 0x3C6},   {0x3F5, 0x3F5, 0x3B5},   {0x2A7D, 0x2A7D, 0x2264},
        {0x2A7E, 0x2A7E, 0x2265}};
    if (c < 0x80)
        return c;
    if (c >= 0xFF01 && c <= 0xFF5E) { /* full-width ASCII; numbers are read from plain digits */
        uint32_t narrow = c - 0xFF01 + '!';
        return dpl_is_digit(narrow) || narrow == '.' ? c : narrow;
    }
    uint32_t image = image_of(c, typeset, DPL_LENGTH(typeset));
    return image ? image : fold_styled_letter(c);
}

uint32_t dpl_character_lookalike(uint32_t c) {
    const char *foreign = "асеорхуАВСЕНКМОРТХοΑΒΕΖΗΙΚΜΝΟΡΤΥΧ";
    const char *latin = "aceopxyABCEHKMOPTXoABEZHIKMNOPTYX";
    for (; c >= 0x80 && *latin; latin++)
        if (dpl_utf8_read(&foreign) == c)
            return (uint32_t)*latin;
    return c;
}

bool dpl_is_greek(uint32_t c) {
    return c >= 0x391 && c <= 0x3D6;
}

bool dpl_is_letter(uint32_t c) {
    /* Accented Latin, Cyrillic, kana, Chinese and Korean. */
    static const character_range letters[] = {
        {0xC0, 0xD6, 1},     {0xD8, 0xF6, 1},     {0xF8, 0x24F, 1},   {0x400, 0x481, 1},
        {0x3041, 0x30FA, 1}, {0x4E00, 0x9FFF, 1}, {0xAC00, 0xD7A3, 1}};
    if (c < 0x80)
        return dpl_is_ascii_letter(c);
    return dpl_is_greek(c) || image_of(c, letters, DPL_LENGTH(letters));
}

char dpl_superscript(uint32_t c) {
    static const character_range raised[] = {{0xB9, 0xB9, '1'},     {0xB2, 0xB2, '2'},
                                             {0xB3, 0xB3, '3'},     {0x2070, 0x2070, '0'},
                                             {0x207A, 0x207A, '+'}, {0x207B, 0x207B, '-'}};
    if (c >= 0x2074 && c <= 0x2079)
        return (char)('0' + c - 0x2070);
    return (char)image_of(c, raised, DPL_LENGTH(raised));
}

char dpl_subscript(uint32_t c) {
    return (char)(c >= 0x2080 && c <= 0x2089 ? '0' + c - 0x2080 : 0);
}

bool dpl_word_is_among(const char *word, size_t length, const char *words) {
    while (*words) {
        size_t other = strcspn(words, " "), same = 0;
        while (other == length && same < length && dpl_lower(word[same]) == words[same])
            same++;
        if (other == length && same == length)
            return true;
        words += other + (words[other] == ' ');
    }
    return false;
}

uint64_t dpl_digits_read(const char **cursor) {
    const uint64_t most = 1000000000000000000;
    uint64_t value = 0;
    for (; dpl_is_digit(**cursor); ++*cursor)
        value = DPL_MIN(most, 10 * value + (uint64_t)(**cursor - '0'));
    return value;
}
