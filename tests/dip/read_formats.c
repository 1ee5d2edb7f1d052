#include "dip/reading.h"

TEST(formats_are_told_apart_by_content) {
    const char *texts[] = {[DIPOL_FORMAT_PLAIN] = "D = Q\nR = (Q + 1)",
                           [DIPOL_FORMAT_MSOLVE] = "x\n0\nx",
                           [DIPOL_FORMAT_DIPIOS] = "D = Q\nR = (X)\n(X)",
                           [DIPOL_FORMAT_ASYS] = "groebner({x}, {x});",
                           [DIPOL_FORMAT_PHCPACK] = "1\nx;",
                           [DIPOL_FORMAT_SINGULAR] = "ring r = 0, x, dp; ideal i = x;"};
    for (size_t format = 0; format < DPL_LENGTH(texts); format++) {
        DPL_OWNED(dipol_system) system = read_system(texts[format]);
        CU_ASSERT(dipol_system_format(system) == (dipol_format)format);
    }
    READS("0\n0\nx;", "x | 0, 0, x");
    READS("x\n0\n", "x | x, 0");
    READS("x;\n0;\ny", "x y | x, 0, y");
    READS("alpha,\nx", "alpha x | alpha, x");
}

TEST(msolve_files_are_read) {
    READS("y,x\n0\nx^2-1/2*y,\n-x*y\n+1\n", "y x | x^2 - 1/2*y, -y*x + 1");
    READS("y, x,\n7\n-x,\n", "y x | 6*x");
    REJECTS("x,y\n9\nx", "not a prime");
    REJECTS("x,y\n0\nz", "'z'");
}

TEST(dipios_listings_are_read) {
    const char *reading = "Y X | X^2 - 1/2*Y, Y*X + 42*X";
    READS("$(T)\nD = Q\nR = D(X, Y)\nOPT = I\n(\n(X**2 - 1/2 Y)\n(X Y + 84 1/2\nX)\n)", reading);
    READS("D=Q R=D (X,\nY) (+ X**2 - 1/2 Y,\nX(Y\n+ 42),)", reading);
    READS("$(T)\nd = q\nr = (X, Y)\nopt = il\n((x**2 - 1/2 y) ((X) (Y + 42)))", reading);
    READS("D = Q\nR = D(X)\n((X + 1) (X - 1), X)", "X | X^2 - 1, X");
    READS("D = F(A, B)\nR = (X)\n((A X - (A - B)))", "X | A*X - (A - B)");
    const char *primes[] = {"M 7", "M 7 (= 2**3-1)", "MP 7", "M7", "MP7", "m(7)", "M P = 7"};
    for (size_t i = 0; i < DPL_LENGTH(primes); i++) {
        DPL_LOCAL(dpl_text, text);
        dpl_text_format(text, "D = %s\nR = D(X)\n((X - 1))", primes[i]);
        READS(text->chars, "X | X + 6");
    }
    REJECTS("D = MP\nR = D(X)\n(X)", "prime is missing");
    REJECTS("D = M 8\nR = D(X)\n(X)", "not a prime");
    REJECTS("$(T)\nD = Q\n(X)", "R = D(variables)");
    REJECTS("D = Q\nR = D(X)\n((X) (X) + 1)", "its own parentheses");
    READS("D = Q\nR = D(X)\n((X + 1)**2)", "X | X^2 + 2*X + 1");
    REJECTS("D = Q\nR = D(X)\n((X)) (X - 1))", "nothing after");
    REJECTS("D = Q\nR = D(X)\n((X) (X - 1)", "never closed");
}

TEST(dipios_options_stand_in_any_spacing) {
    const char *options[] = {"GIO P E10", "OPE10IG", "g, i, o, p, e 10", "E10 PO\nIG"};
    for (size_t i = 0; i < DPL_LENGTH(options); i++) {
        DPL_LOCAL(dpl_text, text);
        dpl_text_format(text, "$(ROSE (1984), #2)\nD = Q\nR = D(X)\nOPT = %s\n(X)", options[i]);
        DPL_OWNED(dipol_system) system = read_system(text->chars);
        for (int letter = 'A'; letter <= 'Z'; letter++)
            CU_ASSERT(dipol_system_option(system, (char)letter) ==
                      (strchr("GIOPE", letter) != NULL));
        CU_ASSERT(dipol_system_digits(system) == 10 && dipol_system_order(system) == DIPOL_GRLEX);
        CU_ASSERT_STRING_EQUAL(dipol_system_title(system), "ROSE (1984), #2");
    }
    DPL_OWNED(dipol_system) bare = read_system("D = Q\nR = D(X)\n(X)");
    CU_ASSERT(dipol_system_order(bare) == DIPOL_LEX && dipol_system_digits(bare) == 0);
    REJECTS("D = Q\nR = D(X)\nOPT = IX\n(X)", "text:3:8: expected one of the options");
    REJECTS("D = Q\nR = D(X)\nOPT = GL\n(X)", "different term orders");
    REJECTS("D = Q\nR = D(X)\nOPT = PE\n(X)", "digits after E");
}

TEST(asys_calls_are_read) {
    const char *reading = "y x | x^2 - y, y*x";
    READS("Groebner({x**2 - y, x*y}, {y, x});", reading);
    READS("LOAD ASYS; % note\nf := x^2$ POLYS := {f - Y,\nx*y}; vars := {y, x};\n"
          "b := GROEBNER(polys, VARS); end;",
          reading);
    READS("comment two curves;\non setgb\ngroebner({x^2 - y, x*y}, {y, x})", reading);
    READS("groebner {y - x};", "x y | -x + y");
    WARNS("groebner({a*x - 1}, {x});", "x | a*x - 1", "'a' is not in the list of variables");
    WARNS("groebner({x}, {x}); on scale;", "x | x", "not read");
    REJECTS("on setgbb; groebner({x}, {x});", "one of the switches");
    REJECTS("let x = 1; groebner({x}, {x});", "'let'");
    REJECTS("groebner(polys, {x});", "a list in braces");
}

TEST(asys_switches_start_from_their_defaults) {
    DPL_OWNED(dipol_system) bare = read_system("on scale; lisp defsw(); groebner({x}, {x});");
    DPL_OWNED(dipol_system) set = read_system("ON SETGB, SCALETST; off lexord; groebner({x});");
    const char *names[] = {"lexord", "sugar", "setgb",  "scaletest", "setord",
                           "setdim", "scale", "unibas", "ringz",     "other"};
    for (size_t i = 0; i < DPL_LENGTH(names); i++) {
        CU_ASSERT(dipol_system_switch(bare, names[i]) == (i < 2));
        CU_ASSERT(dipol_system_switch(set, names[i]) == (i >= 1 && i <= 3));
    }
    CU_ASSERT(dipol_system_order(bare) == DIPOL_LEX && dipol_system_order(set) == DIPOL_GREVLEX);
}

TEST(phcpack_files_are_read) {
    const char *reading = "x y | x^2 + 4*y^2 - 4, 2*y^2 - x";
    READS("2\n x**2 + 4.0E+00*y**2\n - 4;\n 2*y^2 - x;\n\nTITLE : \xE9 (sin; ring r = i\n",
          reading);
    READS(" 2 2\nx^2 + 4*y^2 - 4; 2*y^2 - x;", reading);
    WARNS("1\nx;\ny;", "x | x", "counts only 1");
    WARNS("1 3\nx;", "x | x", "counts 3 variables");
    REJECTS("3\nx;\ny;\n", "promises 3 polynomials, but there are 2");
    REJECTS("1\n(1.0 + 2.0*i)*x;", "'i' is PHCpack's imaginary unit");
    REJECTS("1\nx - I;", "j^2 + 1");
}

TEST(singular_declarations_are_read) {
    READS("LIB \"primdec.lib\";\noption(redSB);\nring r = 7, (y, x), dp; // note\n"
          "ideal i = 2x2y-1,3y /* note */ + x^2;\nquit;",
          "y x | 2*y*x^2 + 6, x^2 + 3*y");
    READS("ring r = (0, a), (x(1..2), t), (c, lp);\npoly f = x(1) - a;\nideal i = f^2, 1/2t*x(2);",
          "x(1) x(2) t | x(1)^2 - 2*a*x(1) + a^2, 1/2*x(2)*t");
    READS("ring r = ZZ/5[x1, x2]; ideal i = ideal(x1 - x2);", "x1 x2 | x1 + 4*x2");
    WARNS("ring r = 0, x, ds; ideal i = x;", "x | x", "ordering");
    WARNS("ring r = 0, x, dp; ideal i = x; i = i, x - 1;", "x | x", "not read");
    REJECTS("ring r = 0, (x, y), dp; ideal i = xy^2;", "ambiguous");
    REJECTS("ring r = 0, (x, y), dp; ideal i = 2x^2;", "ambiguous");
    REJECTS("ring r = 0, x, dp; ideal i = x^2^3;", "ambiguous");
    REJECTS("ring r = real, x, dp; ideal i = x;", "'real'");
    REJECTS("ring r = 0, x, dp; qring q = x; ideal i = x;", "'qring'");
    REJECTS("ring r = 0, x, dp;", "the ideal");
    DPL_OWNED(dipol_system) system = read_system("ring r = 0, x, Dp; ideal i = x;");
    CU_ASSERT(dipol_system_order(system) == DIPOL_GRLEX);
}

/* The readings are those of Singular 4.3.1. */
TEST(singular_text_is_read_as_singular_does_or_refused) {
    static const char *const agreed[][2] = {{"3e2", "3*e^2"},
                                            {"3e-2", "3*e - 2"},
                                            {"2x1", "2*x"},
                                            {"0x10", "0"},
                                            {"x*1/2e", "1/2*x*e"},
                                            {"6 / 3*x + 1/2/3", "2*x + 1/6"},
                                            {"x*2 / 4", "1/2*x"},
                                            {"x*2^30*4", "4294967296*x"},
                                            {"10000000000 / 3", "10000000000/3"},
                                            {"z(2..1), x", "z(2), z(1), x"}};
    static const char *const refused[][2] = {
        {"2/3^2", "ambiguous"},      {"x/2/3", "ambiguous"},       {"x^(1 + 1)^3", "ambiguous"},
        {"1 / 2", "remainder"},      {"(1 + 2)/2*x", "remainder"}, {"x^(3 / 2*2)", "remainder"},
        {"(x2 + 1)/x", "remainder"}, {"2^32*x", "overflows"},      {"x == e", "test"},
        {"x + z(1..2)", "'..'"}};
    for (size_t i = 0; i < DPL_LENGTH(agreed) + DPL_LENGTH(refused); i++) {
        bool agrees = i < DPL_LENGTH(agreed);
        const char *const *pair = agrees ? agreed[i] : refused[i - DPL_LENGTH(agreed)];
        DPL_LOCAL(dpl_text, text);
        DPL_LOCAL(dpl_text, reading);
        dpl_text_format(text, "ring r = 0, (x, e, z(1..2)), dp; ideal i = %s;", pair[0]);
        dpl_text_format(reading, "x e z(1) z(2) | %s", pair[1]);
        if (agrees)
            READS(text->chars, reading->chars);
        else
            REJECTS(text->chars, pair[1]);
    }
    READS("ring r; ideal i = x - y, z;", "x y z | x + 32002*y, z");
    READS("ring r = 0, x, dp; number c = 1; ideal i = c / 2 + x;", "x | x + 1/2");
    READS("ring r = 0, (x1, x2), dp; ideal i = 2x1;", "x1 x2 | 2*x1");
    REJECTS("ring r = 0, (x, x1), dp; ideal i = 2x1;", "letter by letter");
}
