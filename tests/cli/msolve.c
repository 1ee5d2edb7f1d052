/* dipol-msolve writes msolve's text, and its answers are right when read by msolve's rules. */
#include "cli/program.h"
#include "ideal.h"
#include "text.h"

#define RUN(input, options) "printf '" input "' > in; dipol-msolve -f in " options
#define HEADER(title, prime, variables, order, length)                                             \
    "#" title " data\n#---\n#field characteristic: " prime "\n#variable order:       " variables   \
    "\n#monomial order:       " order                                                              \
    "graded reverse lexicographical\n#length of basis:      " length "\n#---\n"
#define BASIS "Reduced Groebner basis"
#define SORTED " elements sorted by increasing leading monomials"
#define CONICS(prime) "x, y\\n" prime "\\nx^2+y^2-4,\\n1/2*x*y-1/3\\n"

TEST(bases_are_written_as_msolve_writes_them) {
    ASSERT_OUTPUT(
        RUN(CONICS("0"), "-g 2"),
        HEADER(BASIS, "0", "x, y", "", "3" SORTED) "[3*x*y-2,\nx^2+y^2-4,\n3*y^3+2*x-12*y]:\n");
    ASSERT_OUTPUT(RUN(CONICS("7"), "-g 2"),
                  HEADER(BASIS, "7", "x, y", "",
                         "3" SORTED) "[1*x^1*y^1+4,\n1*x^2+1*y^2+3,\n1*y^3+3*x^1+3*y^1]:\n");
    ASSERT_OUTPUT(RUN(CONICS("7"), "--groebner-basis=1 -o out; cat out"),
                  HEADER("Leading ideal", "7", "x, y", "", "3" SORTED) "[x^1*y^1,\nx^2,\ny^3]:\n");
    ASSERT_OUTPUT_HAS(RUN(CONICS("0"), "-g1"), "\n[x*y,\nx^2,\ny^3]:\n");
    ASSERT_OUTPUT_HAS(RUN("_xx[1] \\n0\\n_xx[1],\\n_xx[1]-1", "-g 2"), "1 element\n#---\n[1]:\n");
    ASSERT_OUTPUT_HAS(RUN("x\\n0\\nx-3^41", "-g 2"), "[x-36472996377170786403]:\n");
}

TEST(elimination_drops_variables_over_the_rationals_only) {
    ASSERT_OUTPUT(RUN(CONICS("0"), "-g 2 -e 1"),
                  HEADER(BASIS, "0", "y", "", "1 element") "[9*y^4-36*y^2+4]:\n");
    ASSERT_OUTPUT(RUN(CONICS("7"), "-g 2 -e 1"),
                  HEADER(BASIS, "7", "x, y", "eliminating first variable, blocks: ",
                         "2" SORTED) "[1*y^4+3*y^2+2,\n1*x^1+5*y^3+1*y^1]:\n");
    ASSERT_OUTPUT_HAS(RUN(CONICS("0"), "-g 1 -e 1"), "\n[y^4]:\n");
    ASSERT_OUTPUT_HAS(RUN("x,y,z\\n7\\nx-y*z", "-g 2 -e 2"), "first 2 variables");
    ASSERT_OUTPUT_HAS(RUN("x,y\\n0\\nx-y", "-g 2 -e 1"), " 0" SORTED "\n#---\n[0]:\n");
}

TEST(the_last_polynomial_saturates_the_others) {
    ASSERT_OUTPUT_HAS(RUN("x,y\\n65537\\nx^3*y-x^3,\\nx", "-S -g 2"), "\n[1*y^1+65536]:\n");
    ASSERT_OUTPUT_HAS(RUN("x,y\\n65537\\nx*y,\\nx,\\n0", "-S -g 2"), "\n[1]:\n");
    ASSERT_OUTPUT(RUN("x\\n0\\n2*x^2-x,\\nx", "-S"), "[0, [1,\n[[[1 / 2, 1 / 2]]]\n]]:\n");
}

TEST(solution_sets_are_written_as_msolve_writes_them) {
    ASSERT_OUTPUT(RUN("x,y\\n0\\nx,x-1", "-P 1"), "[-1]:\n");
    ASSERT_OUTPUT(RUN("x,y,z\\n101\\nx*y", ""), "[1, 3, -1, []]:\n");
    ASSERT_OUTPUT(RUN("x\\n0\\nx^2+1", ""), "[0, [1,\n[]\n]]:\n");
    ASSERT_OUTPUT(RUN("x,y\\n0\\n3*x-y-2,y^2-y-2", "-P 2"),
                  "[0, [0,\n2,\n2,\n['x', 'y'],\n[0, 1],\n[1,\n[[2, [-2, -1, 1]],\n[1, [-1, 2]],\n"
                  "[\n[[1, [-2, -5]],\n3]\n]]]]]:\n");
    ASSERT_OUTPUT(RUN("x,y\\n101\\nx,y^3-y^2", ""),
                  "[0, [101,\n2,\n3,\n['x', 'y'],\n[0, 1],\n[1,\n[[2, [0, 100, 1]],\n[0, [1]],\n"
                  "[\n[[-1, [0]]]\n]]]]]:\n");
    ASSERT_OUTPUT_HAS(RUN("A,y\\n0\\nA^2-1,4*y+3", "-P 1"), "['A', 'y', 'AA'],\n");
    ASSERT_OUTPUT_HAS(RUN("A,y\\n0\\nA^2-1,4*y+3", "-P 1"),
                      "]]]],[1,\n[[[-1, -1], [-3 / 2^2, -3 / 2^2]], [[1, 1], [-3 / 2^2, -3 / "
                      "2^2]]]\n]]:\n");
}

/* The numbers of an answer in their order; its brackets are checked above. */
typedef struct {
    outcome *run;
    const char *at;
} numbers;

static void numbers_clear(numbers *self) {
    outcome_free(self->run);
}

static numbers answer_to(const char *variables, const char *prime, const char *equations,
                         const char *options) {
    DPL_LOCAL(dpl_text, script);
    dpl_text_format(script, RUN("%s\\n%s\\n%s", "%s"), variables, prime, equations, options);
    outcome *run = shell(script->chars);
    REQUIRE(run->status == 0);
    return (numbers){run, run->out};
}

static void next_number(mpq_t value, numbers *self) {
    self->at += strcspn(self->at, "-0123456789");
    int length = 0;
    mpq_set_ui(value, 0, 1);
    REQUIRE(gmp_sscanf(self->at, "%Zd%n", mpq_numref(value), &length) == 1);
    self->at += length;
    if (strncmp(self->at, " / 2", 4) != 0)
        return;
    char *end = (char *)self->at + 4;
    mpq_div_2exp(value, value, *end == '^' ? strtoul(end + 1, &end, 10) : 1);
    self->at = end;
}

static long next_word(numbers *self) {
    DPL_LOCAL(mpq, value);
    next_number(value, self);
    return mpz_get_si(mpq_numref(value));
}

/* Appends the polynomial in brackets, with `variable` for t. */
static long next_dense(dpl_text *text, numbers *self, const char *variable) {
    DPL_LOCAL(mpq, value);
    long degree = next_word(self);
    dpl_text_append(text, "(0");
    for (long k = 0; k == 0 || k <= degree; k++) {
        next_number(value, self);
        DPL_SCRATCH char *digits = DPL_NEW(char, mpz_sizeinbase(mpq_numref(value), 10) + 2);
        dpl_text_format(text, " + (%s)*(%s)^%ld", mpz_get_str(digits, 10, mpq_numref(value)),
                        variable, k);
    }
    dpl_text_append(text, ")");
    return degree;
}

/* With the form put for t, the eliminant and the equations for x and y generate the radical. */
static void assert_parametrises(const char *prime, const char *equations, dipol_context *context) {
    DPL_CLEANUP(numbers_clear) numbers answer = answer_to("x,y", prime, equations, "-P 2");
    REQUIRE(next_word(&answer) == 0);
    bool modular = next_word(&answer) != 0, added = next_word(&answer) == 3;
    long degree = next_word(&answer), first = next_word(&answer), second = next_word(&answer);
    REQUIRE(added ? next_word(&answer) == 1 : first == 0 && second == 1);
    REQUIRE(next_word(&answer) == 1);
    DPL_LOCAL(dpl_text, form);
    DPL_LOCAL(dpl_text, text);
    DPL_LOCAL(dpl_text, denominator);
    dpl_text_format(form, "(%ld)*x + (%ld)*y", -first, added ? -second : 1);
    next_dense(text, &answer, form->chars);
    next_dense(denominator, &answer, form->chars);
    for (int v = 0; v < 1 + added; v++) {
        dpl_text_append(text, ", ");
        next_dense(text, &answer, form->chars);
        dpl_text_format(text, " + %ld*%s*%c", modular ? 1 : next_word(&answer), denominator->chars,
                        "xy"[v]);
    }
    DPL_OWNED(dipol_ring) ring = make_ring(prime, "x y", DIPOL_GREVLEX);
    DPL_OWNED(dipol_polys) system = make_polys(ring, equations);
    DPL_OWNED(dipol_polys) read = make_polys(ring, text->chars);
    DPL_OWNED(dipol_polys) radical = NULL;
    DPL_OWNED(dipol_polys) basis = NULL;
    DPL_LOCAL(mpz, count);
    long dimension;
    REQUIRE_OK(dipol_zerodim_radical(&radical, NULL, system, NULL, context));
    REQUIRE_OK(dipol_groebner_basis(&basis, NULL, read, NULL, context));
    REQUIRE_OK(dipol_ideal_dimension(&dimension, count, NULL, system, NULL, context));
    CU_ASSERT(dipol_polys_equal(basis, radical));
    CU_ASSERT(mpz_cmp_si(count, degree) == 0);
}

TEST(a_parametrisation_gives_the_solutions_in_every_field) {
    static const char *const primes[] = {"0", "11", "65521", "2305843009213693951"};
    static const char *const systems[] = {"x^2+y^2-4, 3*x*y-1", "x^2-2, 5*y^2-3", "x^3-x, y",
                                          "x^2*(x-1), y^2*(2*y+1)"};
    for (size_t p = 0; p < DPL_LENGTH(primes); p++)
        for (size_t s = 0; s < DPL_LENGTH(systems); s++)
            assert_parametrises(primes[p], systems[s], context);
}

/* The boxes are disjoint and the polynomial changes its sign in each, so each has its own root. */
static void assert_isolates(const char *equation, unsigned bits, dipol_context *context) {
    char options[32];
    (void)snprintf(options, sizeof options, "-p %u", bits);
    DPL_CLEANUP(numbers_clear) numbers answer = answer_to("x", "0", equation, options);
    DPL_OWNED(dipol_ring) ring = make_ring("0", "x", DIPOL_GREVLEX);
    DPL_OWNED(dipol_poly) poly = make_poly(ring, equation);
    DPL_LOCAL(mpq, lower);
    DPL_LOCAL(mpq, upper);
    DPL_LOCAL(mpq, left);
    DPL_LOCAL(mpq, right);
    REQUIRE(next_word(&answer) == 0);
    REQUIRE(next_word(&answer) == 1);
    for (long root = 0; root < dipol_poly_degree(poly); root++) {
        next_number(lower, &answer);
        CU_ASSERT(root == 0 || mpq_cmp(upper, lower) < 0);
        next_number(upper, &answer);
        REQUIRE_OK(dipol_poly_evaluate(left, poly, (mpq_srcptr[]){lower}, context));
        REQUIRE_OK(dipol_poly_evaluate(right, poly, (mpq_srcptr[]){upper}, context));
        CU_ASSERT(mpq_sgn(left) * mpq_sgn(right) < 0);
        mpq_sub(left, upper, lower);
        mpq_mul_2exp(left, left, bits);
        mpq_abs(right, lower);
        CU_ASSERT(mpq_sgn(left) > 0 && mpq_cmp_ui(left, 1, 1) <= 0 && mpq_cmp(left, right) <= 0);
    }
    CU_ASSERT_STRING_EQUAL(answer.at, "]]]\n]]:\n");
}

TEST(real_points_are_isolated_to_the_precision_at_any_size) {
    static const char *const equations[] = {"x^2-2", "x^2-2*10^90", "10^90*x^2-2", "3*10^50*x-1",
                                            "(3*x-1)*(10^200*(3*x-1)^2-2)"};
    for (size_t i = 0; i < DPL_LENGTH(equations); i++) {
        assert_isolates(equations[i], 8, context);
        assert_isolates(equations[i], 300, context);
    }
}

TEST(clients_recognise_the_program_and_people_see_that_it_is_dipol) {
    ASSERT_OUTPUT("dipol-msolve -h | head -c 45", "\nmsolve library for polynomial system solving");
    ASSERT_OUTPUT_HAS("dipol-msolve --help", "a part of dipol. It is not msolve");
    ASSERT_OUTPUT("dipol-msolve -V", DIPOL_VERSION "\n");
    ASSERT_OUTPUT(RUN("x\\n0\\nx", "-t 2 -v 2 -I 1 -l 44 -c 0 -d 4 -L 1 -m 9 -q 1 -r 0 -s 12 -u 1 "
                                   "--random-seed -1"),
                  "[0, [1,\n[[[0, 0]]]\n]]:\n");
}

TEST(what_is_not_supported_is_refused_by_name) {
    ASSERT_FAILS(RUN(CONICS("7"), "-n 1"), 1, "-n is not supported");
    ASSERT_FAILS(RUN(CONICS("7"), "-SC"), 1, "-C is not supported");
    ASSERT_FAILS(RUN(CONICS("7"), "--normal-form 1"), 1, "--normal-form is not supported");
    ASSERT_FAILS(RUN(CONICS("7"), "-g"), 1, "-g needs a value");
    ASSERT_FAILS(RUN(CONICS("7"), "-g two"), 1, "not 'two'");
    ASSERT_FAILS(RUN(CONICS("7"), "-e 1"), 1, "-e needs -g");
    ASSERT_FAILS(RUN(CONICS("7"), "-g 2 -e 2"), 1, "leaves none of the 2 variables");
    ASSERT_FAILS(RUN(CONICS("7"), "-o ./in"), 1, "would replace the input");
    ASSERT_FAILS(RUN(CONICS("7"), "-o /dev/full"), 1, "cannot write /dev/full");
    ASSERT_FAILS("dipol-msolve -f absent", 1, "cannot read absent");
    ASSERT_FAILS(RUN("x^2-1", ""), 1, "must start with a line of variables");
    ASSERT_FAILS(RUN("x\\n0\\n1/x-1", ""), 1, "divides by a variable");
    ASSERT_FAILS(RUN("x\\n0\\nx^2-1, x>0", ""), 1, "in:3:");
    ASSERT_FAILS(RUN("x,y\\n2\\nx^2+x, y^2+y", ""), 1, "separates the solutions");
    ASSERT_OUTPUT("echo stale > out; " RUN("x\\n0\\nx+", "-o out; cat out"), "");
}
