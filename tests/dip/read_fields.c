/* Extensions and finite fields as a text or a caller declares them. */
#include "dip/reading.h"

TEST(an_extension_is_declared_by_its_modulus) {
    READS("extension: a^2 - 2\n-x + a^3 + 1/a", "x | -x + 5*a/2; modulus a^2 - 2");
    READS("x - g^3\nextension: g^2 = g + 1\ncharacteristic: 2", "x | x + 1; modulus g^2 + g + 1");
    READS("parameters: t\nextension: a^2 + 1; t*x - a^2", "x | t*x + 1; modulus a^2 + 1");
    READS("ring r = (0, a), x, dp; minpoly = a2 + 1; ideal i = x - a3;",
          "x | x + a; modulus a^2 + 1");
    REFUSES("x\nextension: a^5000 - 2", "degree limit of 1024");
    REJECTS("x\nextension: a^2 - 1", "text:2:12: ");
    REJECTS("extension: a^2 - b\nx", "one name");
    REJECTS("extension: 3\nx", "minimal polynomial");
    REJECTS("extension: a - a\nx", "text:1:12: ");
    REJECTS("extension: a^2 + 1\nextension: b^2 - 2\nx", "only one extension");
    REJECTS("variables: a, x\nextension: a^2 + 1\nx", "both");
    REJECTS("extension: a^2 + 1\nx/(a^2 + 1)", "division by zero");
    REJECTS("characteristic: 2\nextension: g^2 + g + 1\nx - 0x3", "bits of an element");
    REJECTS("ring r = (0, a, b), x, dp; minpoly = a2 + 1; ideal i = x;", "exactly one parameter");
    REFUSES("extension: a^5000 - 2\nx", "degree limit");
}

TEST(a_finite_field_says_which_modulus_it_chose) {
    DPL_OWNED(dipol_read_options) options = dipol_read_options_new();
    WARNS("field: GF(4)\nx - g^2", "x | x + (g + 1); modulus g^2 + g + 1", "g^2 + g + 1");
    WARNS("field: GF(2^2, w)\ng - w^3", "g | g + 1; modulus w^2 + w + 1", "generator is w");
    WARNS("variables: g\nfield: GF(4)\ng", "g | g; modulus gg^2 + gg + 1", "generator is gg");
    READS("field: GF(7)\nx - 1", "x | x + 6");
    REJECTS("field: GF(6)\nx", "power of a prime");
    REJECTS("field: GF(4)\ncharacteristic: 3\nx", "twice");
    REJECTS("field: R\nx", "a field such as");
    dipol_read_options_set_field(options, "GF(3^2)");
    ASSERT_READING("characteristic: 5\nextension: j^2 + 1\nx - j^2", .options = options,
                   .reading = "x | x + 1; modulus j^2 + 1");
    ASSERT_READING("extension: j^3 - j + 1\nx", .options = options, .status = DIPOL_ERROR_INPUT,
                   .message = "the field needs 2");
    dipol_read_options_set_characteristic(options, "5");
    ASSERT_READING("x", .options = options, .status = DIPOL_ERROR_INPUT, .message = "twice");
    dipol_read_options_set_field(options, NULL);
    ASSERT_READING("field: GF(4)\nx - 1", .options = options, .reading = "x | x + 4");
}

TEST(the_generator_is_read_in_a_given_ring) {
    DPL_OWNED(dipol_system) system = read_system("parameters: t\nextension: a^2 - 2\nx");
    DPL_OWNED(dipol_poly) poly = make_poly(system->equations->ring, "x*t/t - a^2");
    ASSERT_POLY(poly, "x - 2");
}
