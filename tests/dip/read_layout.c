/* Encodings, lines, separators, titles and declarations of the plain format. */
#include "dip/reading.h"
#include "read/text/characters.h"

static const char *const conics = "x y | x^2 + y^2 - 4, x*y - 1";

TEST(blanks_and_line_ends_change_nothing) {
    READS("\xEF\xBB\xBFvariables: x, y\nx^2 + y^2 - 4\nx*y - 1", conics);
    READS("variables: x, y\r\n# note\r\nx^2 + y^2 - 4\r\nx*y - 1\r\n\x1A", conics);
    READS("variables: x, y\r# note\rx^2 + y^2 - 4\rx*y - 1\r", conics);
    READS("# note\u2028x^2 + y^2 - 4\u2029x*y - 1", conics);
    READS("\n\n\tVARIABLES:\tx\ty\n\n\nx^2\t+\u00A0y^2\u2009- 4 \n\f\nx*y\u200B - 1\n\n", conics);
    READS("Variables : x, y,\nx^2 + y^2 - 4,\nx*y - 1,,\n;", conics);
    READS("// one\n% two\n/* three\n*/ x^2 + y^2 - 4 # four\nx*y - 1", conics);
}

static void append_unit(dpl_text *bytes, uint32_t unit, size_t width, bool big_endian) {
    for (size_t i = 0; i < width; i++)
        dpl_text_append_bytes(bytes, &(char){(char)(unit >> 8 * (big_endian ? width - 1 - i : i))},
                              1);
}

TEST(wide_encodings_are_recognised) {
    for (unsigned form = 0; form < 8; form++) {
        size_t width = form & 1 ? 4 : 2;
        DPL_LOCAL(dpl_text, bytes);
        const char *text = "\uFEFF# Gröbner\r\n𝑥² + y² − 4\r\nx*y - 1\r\n";
        for (const char *at = form & 4 ? text : text + 3; *at;) {
            uint32_t c = dpl_utf8_read(&at);
            if (width == 2 && c > 0xFFFF) {
                append_unit(bytes, 0xD800 + ((c - 0x10000) >> 10), width, form & 2);
                c = 0xDC00 + (c & 0x3FF);
            }
            append_unit(bytes, c, width, form & 2);
        }
        ASSERT_READING(bytes->chars, bytes->length, .reading = conics);
    }
    ASSERT_READING("\xFF\xFEx\0+", 5, .status = DIPOL_ERROR_INPUT, .message = "UTF-16");
    ASSERT_READING("PK\3\4\0\0\0\0x", 9, .status = DIPOL_ERROR_INPUT, .message = "not a text");
}

TEST(a_code_page_matters_only_outside_comments) {
    const char *latin = "x\xB2 + y\xB2 - 4, x\xD7y - 1";
    dipol_read_options *options = dipol_read_options_new();
    READS("# Gr\xF6"
          "bner \x83\x5C\nx^2 + y^2 - 4 # \xE9\nx*y - 1",
          conics);
    REJECTS(latin, "text:1:2: the byte 0xB2 is not UTF-8");
    dipol_read_options_set_encoding(options, "ISO-8859-1");
    ASSERT_READING(latin, .options = options, .reading = conics);
    dipol_read_options_set_encoding(options, "no such page");
    ASSERT_READING(latin, .options = options, .status = DIPOL_ERROR_INPUT, .message = "not known");
    dipol_read_options_free(options);
}

TEST(a_title_is_told_from_an_equation) {
    DPL_OWNED(dipol_system) system = read_system("Two conics (n = 2)\nvariables: x\nx");
    CU_ASSERT_STRING_EQUAL(dipol_system_title(system), "Two conics (n = 2)");
    READS("title: x + y\nx^2 + y^2 - 4\nx*y - 1", conics);
    WARNS("Syst\xE8me 1\nx,y\n0\nx^2 + y^2 - 4,\nx*y - 1", conics, "title");
    WARNS("Circle in x and y\nx^2 + y^2 - 4\nx*y - 1", conics, "title");
    WARNS("Runge-Kutta conditions, 2024-01-05:\nx^2 + y^2 - 4\nx*y - 1", conics, "title");
    READS("x y\nx - 1", "x y | x*y, x - 1");
    READS("alpha beta\nalpha - beta", "alpha beta | alpha*beta, alpha - beta");
    READS("alpha - 1\nx", "alpha x | alpha - 1, x");
    READS("alpha - 1\nvariables: alpha", "alpha | alpha - 1");
    WARNS("x - 1\nsecond equation", "equation second x | x - 1, equation*second", "the word");
    WARNS("solve x = 1", "solve x | solve*x - 1", "the word 'solve'");
    WARNS("x, y\n2^31 - 1\nx", "x y | x, y, 2147483647, x", "equation by itself");
    REJECTS("x - sqrt 2\nx", "sqrt");
    REJECTS("cos x\nx - y", "cos");
    REJECTS("varaibles: x, y\nx - y", "keyword");
    REJECTS("charcteristic: 7\nvariables: x\nx", "keyword");
}

TEST(an_equation_may_run_over_lines) {
    READS("x^2 +\ny^2 -\n4\nx*\ny\n= 1", conics);
    READS("(x^2\n+ y^2\n- 4)\nx\n*y - 1", conics);
    READS("x^2\n   + y^2 - 4\nx*y \\\n- 1", conics);
    READS("x^2 + y^2\n  - 4,\nx*y\n  - 1", conics);
    READS("x^2\n+ y^2 = 4\nx*y = 1", conics);
    WARNS("x^2 + y^2\n  - 4\nx*y - 1", conics, "rest of the equation above");
    WARNS("x^2 + y^2\n-4;\nx*y - 1;", conics, "rest of the equation above");
}

TEST(a_line_that_starts_with_a_sign_may_be_an_equation) {
    READS("x + y\n-x + y", "x y | x + y, -x + y");
    READS(" x + y\n-x + y", "x y | x + y, -x + y");
    READS("x\n  -y\n  z", "x y z | x, -y, z");
    READS("x = 1\n  - y = 2", "x y | x - 1, -y - 2");
    READS("+ x - 1\n- y\n+ z", "x y z | x - 1, -y, z");
    READS("characteristic: 7\n-x + 1", "x | 6*x + 1");
    WARNS("x + y\n- x", "x y | x + y, -x", "new equation");
    WARNS("x + y\n-x = 1", "x y | x + y, -x - 1", "new equation");
    WARNS("x + y\n-4", "x y | x + y, -4", "equation by itself");
    REJECTS("x^2\n+ y^2 - 4\nx*y - 1", "text:2:1: it is ambiguous");
}

TEST(a_line_break_is_never_a_silent_product) {
    READS("2*x\ny\n(x + 1)", "x y | 2*x, y, x + 1");
    WARNS("x + 2\ny,\nx - y", "x y | x + 2, y, x - y", "new equation");
    REJECTS("(x + 2\ny)", "line break");
    REJECTS("x + 2 \\\ny", "line break");
    REJECTS("x,y\n0\nx + 2\ny - 1", "line break");
    REJECTS("1\nx + 2\ny;", "line break");
    REJECTS("groebner({x + 2\ny}, {x, y});", "line break");
    REJECTS("ring r = 0, (x, y), dp; ideal i = x + 2\ny;", "line break");
}

TEST(a_decimal_comma_is_never_silently_two_equations) {
    REJECTS("x - 1,5", "decimal comma");
    REJECTS("0,5*x - 1", "decimal comma");
    REJECTS("x = 1,5*y\ny = 2", "decimal comma");
    REJECTS("x = 1,5*y; y = 2", "decimal comma");
    REJECTS("x = 1,000*y", "decimal comma");
    REJECTS("2*(x + 1,5*y)", "decimal comma");
    REJECTS("x,y\n0\nx-1,5,\ny", "decimal comma");
    WARNS("x-1,2*y-3", "x y | x - 1, 2*y - 3", "decimal comma");
    READS("x^2,2*y1,3*x-1, 2*x", "x y1 | x^2, 2*y1, 3*x - 1, 2*x");
    READS("x=1,y=2", "x y | x - 1, y - 2");
}

TEST(declarations_come_in_several_spellings) {
    READS("variables: z y\nz + y", "z y | z + y");
    READS("vars: [z, y]; char: 2^3 - 1; z - y", "z y | z + 6*y");
    READS("variables = z, y\ncharacteristic 7\nz - y", "z y | z + 6*y");
    READS("variables: z,\n  y\nz + y", "z y | z + y");
    READS("variables: z; y\nz\ny", "z y | z, y");
    READS("variables: z, y,\nz\ny", "z y | z, y");
    READS("variables: x[2..1]\nx1 - x2", "x[2] x[1] | -x[2] + x[1]");
    READS("z - y\nvariables: z, y", "z y | z - y");
    READS("parameters:\nx\nx - y", "x y | x, x - y");
    WARNS("variables: x, y", "x y", "no equations");
    REJECTS("variables: x, x\nx", "declared twice");
    REJECTS("variables: x\nparameters: x\nx", "both");
    REJECTS("characteristic: 7\ncharacteristic: 5\nx", "twice");
    REJECTS("characteristic: 32 003\nx", "number");
    REJECTS("characteristic: 1\nx", "not a prime");
}

TEST(the_caller_may_impose_declarations) {
    dipol_read_options *options = dipol_read_options_new();
    dipol_read_options_set_parameters(options, "a");
    ASSERT_READING("variables: x, a\nx/a", .options = options, .reading = "x | 1/a*x");
    ASSERT_READING("a*y + x", .options = options, .reading = "x y | x + a*y");
    dipol_read_options_set_parameters(options, NULL);
    dipol_read_options_set_variables(options, "y, x");
    dipol_read_options_set_characteristic(options, "5");
    ASSERT_READING("x,y\n7\nx - y", .options = options, .reading = "y x | 4*y + x");
    ASSERT_READING("D = MP\nR = D(y, x)\n(x - y)", .options = options, .reading = "y x | 4*y + x");
    ASSERT_READING("z", .options = options, .status = DIPOL_ERROR_INPUT, .message = "'z'");
    dipol_read_options_set_characteristic(options, "6");
    ASSERT_READING("x", .options = options, .status = DIPOL_ERROR_INPUT,
                   .message = "characteristic:1:1: the characteristic 6 is not a prime");
    dipol_read_options_free(options);
}
