/* Labels, numbers in other bases, own functions, code and LaTeX. */
#include "dip/reading.h"

static const char *const conics = "x y | x^2 + y^2 - 5, x*y - 2";

TEST(numbers_may_be_hexadecimal_or_binary) {
    READS("a = 0x1F + 0b101 + 0XfF_fF, a^0x2 = 0x1e+1", "a | a - 65571, a^2 - 31");
    READS("characteristic: 0x65\n3*a = 0x1F", "a | 3*a + 70");
    READS("x,y\n0x7\nx - y", "x y | x + 6*y");
    READS("x - 0x100000000000000000", "x | x - 295147905179352825856");
    READS("0xy + 0b2 + 1", "b2 xy | 1");
    READS("x1*0x1F + x10*0x10", "x1 x10 | 31*x1 + 16*x10");
    WARNS("0x1 + 2x2 = 4", "x1 x2 | 2*x2 - 4", "0x1 is read as 0*x1");
    WARNS("x2 + 0x1 = 4, x1 = 1", "x1 x2 | x2 - 4, x1 - 1", "0x1 is read as 0*x1");
    WARNS("2x1*x2 + 0x1*x2", "x1 x2 | 2*x1*x2", "0x1 is read as 0*x1");
    WARNS("x1 = 0x1", "x1 | x1 - 1", "0x1 is read as a number");
}

TEST(labels_are_no_unknowns) {
    const char *texts[] = {"eq1 = x**2 + y**2 - 5\neq2 = x*y - 2",
                           "eqn_1 = x^2 + y^2 == 5; Eq[2] = Eq(x*y, 2)",
                           "eq1: x^2 + y^2 = 5\neq2: x*y = 2",
                           "circle := x^2 + y^2 = 5; f := x*y - 2;",
                           "eq1 = x^2 - 5\n+ y^2\neq2 = x*y - 2",
                           "a := x^2 + y^2 = 5; b := x*y = 2; both := {a, b}",
                           "assert x^2 + y^2 == 5\nassert(x*y == 2)",
                           "(x^2 + y^2 == 5) && (x*y == 2)"};
    for (size_t i = 0; i < DPL_LENGTH(texts); i++)
        READS(texts[i], conics);
    READS("eq1 = x + 1\neq1 = 2", "eq1 x | eq1 - x - 1, eq1 - 2");
    READS("variables: eq1, x\neq1 = x", "eq1 x | eq1 - x");
    READS("x1 = y + 1, x2 = y", "x1 x2 y | x1 - y - 1, x2 - y");
    WARNS("f1 = x - 1\nf2 = x", "f1 f2 x | f1 - x + 1, f2 - x", "'f1' is read as an unknown");
    REJECTS("eqs := [x - 1, y]\nnames := [x, y]", "list of unknowns");
}

TEST(a_name_that_is_used_again_is_an_abbreviation) {
    READS("r := x^2 + y^2\nr = 5, x*y = 2", conics);
    READS("c := 2; f := x - c", "x | x - 2");
    WARNS("f := x + y; g := f^2", "x y | x^2 + 2*x*y + y^2", "'f' is used below");
    REJECTS("x = 1\nx := 2", "is an unknown");
    REJECTS("f := x = 1\n2*f", "names an equation");
    REJECTS("f := x\nvariables: f", "has been given a value");
}

TEST(own_functions_are_substituted) {
    READS("par(a, b) := a*b/(a + b)\npar(r, 6) = 2", "r | 4*r - 12 | r + 6");
    READS("f(x) := x^2 + y\nf(f(2)) - f(-x)^2", "x y | -x^4 - 2*x^2*y + 9*y + 16");
    READS("f(x, y) := x - y\ng(y, x) := f(y, x)/2\ng(x, y)", "x y | 1/2*x - 1/2*y");
    READS("unused(t) := t*z\nf[t_] := -t\nf[x]", "x | -x");
    MEANS("d(a) := sqrt(a)\nd(x) - d(y)", "x y | root_1 - root_2; root_1^2 of x; root_2^2 of y");
    REJECTS("f(a) := a\nf(x, y)", "takes 1 argument, not 2");
    REJECTS("f(a, a) := a", "named twice");
    REJECTS("f(a) := f(a)\nf(x)", "used as a function");
    REJECTS("f(n) := x^n\nf(2)", "must be a rational number");
}

TEST(a_call_of_a_solver_gives_equations_and_unknowns) {
    const char *texts[] = {
        "sp.solve([Eq(x**2 + y**2, 5), sp.Eq(x*y, Rational(4, 2))], [x, y], dict=True)",
        "import sympy as sp\nfrom sympy import Eq, S\nx, y = sp.symbols('x y', real=True)\n"
        "f = x**2 + y**2 - 5\nunused = z\ng = Eq(x*y,\n S(4)/2)\nsol = solve((f, g), x, "
        "y)\nprint(sol)",
        "x = Symbol(\"x\"); eqs = [x**2 + y**2\n- 5, x*y - 2]; print(nonlinsolve(eqs, (x, y)))",
        "sage: var('x y')\nsage: solve([x^2 + y^2 == 5, x*y == 2], x, y)",
        "R.<x,y> = PolynomialRing(QQ, order='lex')\nI = R.ideal(x^2 + y^2 - 5, x*y - 2)",
        "restart; with(Groebner):\neq1 := x^2 + y^2 = 5: f := (a, b) -> a*b:\n"
        "solve({eq1, f(x, y) = 2}, {x, y});",
        "Groebner:-Basis([x^2 + y^2 - 5, x*y - 2], plex(x, y));",
        "Solve[{x^2 + y^2 == 5, x y == Sqrt[4]}, {x, y}, Reals]",
        "(* two conics *) e = x^2 + y^2 == 5 && x y == 2; v = {x, y}; NSolve[e, v]",
        "using HomotopyContinuation\n@var x y\nF = System([x^2 + y^2 - 5, x*y - 4//2])",
        "@variables x y\nsymbolic_solve([x^2 + y^2 ~ 5, x*y ~ 2], [x, y])",
        "syms x y\nsolve(x^2 + y^2 == 5, x*y == 2, x, y)",
        "from sympy import *\ndef sq(a):\n    return a**2\np = lambda a, b: a*b\n"
        "f = sq(x) + sq(y) - 5\ng = p(x, y) - 2"};
    for (size_t i = 0; i < DPL_LENGTH(texts); i++)
        MEANS(texts[i], conics);
    MEANS("solve([x - 1, y], [y, x])", "y x | x - 1, y");
    MEANS("In[1]:= f = x/2 y - 1\nIn[2]:= Solve[f == 0, {x, y}]", "x y | 1/2*x*y - 1");
    MEANS(">>> import sympy\n>>> sympy.solve(x - 1)", "x | x - 1");
    MEANS("R.<y,x> = GF(7)[]\nideal(x, y - 1)", "y x | x, y + 6");
    MEANS("Solve[x^2 == 2, x, Modulus -> 7]", "x | x^2 + 5");
    MEANS("var('x')\nassume(x > 0)\nsolve(x^2 == 2, x)", "x | x^2 - 2; x > 0");
    MEANS("a, b = 2, 3\neqs = a*x - b, y\nfirst, = solve(eqs)", "x y | 2*x - 3, y");
    MEANS("parameters: a\nsolve(a*x - 1, x)", "x | a*x - 1");
}

TEST(code_has_constants_of_its_own) {
    MEANS("solve(z**2 - 2*I + sp.I, z)", "z | z^2 - unit_1; unit_1");
    MEANS("z = symbols('z')\nsolve(z - 4j)", "z | z - 4*unit_1; unit_1");
    MEANS("solve(z - 2j**2 - 1/2j, z)", "z | z + 1/2*unit_1 + 4; unit_1");
    MEANS("Solve[V == 2 I, {V, I}]", "V I | V - 2*I");
    MEANS("I, E = symbols('I E')\nsolve(I - E)", "E I | -E + I");
    MEANS("Solve[Cos[x] == Sin[Pi/8], x]",
          "x | cos_1 - sin_1; cos_1 of x; pi_1; sin_1 of 1/8*pi_1");
    MEANS("Solve[Sin[\\[Theta]1] == Cos[\\[Pi]], \\[Theta]1]",
          "theta1 | sin_1 - cos_1; sin_1 of theta1; pi_1; cos_1 of pi_1");
    MEANS_NOTHING("Solve[x \\[Equal] 1, x]", "unexpected character");
    MEANS_NOTHING("Solve[x == E, x]", "Euler");
}

TEST(code_is_never_run_or_passed_over_in_silence) {
    MEANS_NOTHING("solve([b*x + a*y, x - c], [x, y])", "add --parameters a,b,c");
    MEANS_NOTHING("parameters: k\nvariables: x\nk*x - a[1]", "add --parameters \"k,a[1]\"");
    MEANS_NOTHING("f = x**2\nsolve(f.diff(x), x)", "'f.diff' is not read");
    MEANS_NOTHING("solve(diff(x**2, x), x)", "'diff' is used as a function");
    MEANS_NOTHING("Solve[Gamma[x] == 1, x]", "used as a function");
    MEANS_NOTHING("eqs = [x, y]\nsolve(eqs[0], x)", "an index");
    MEANS_NOTHING("sp.solve(x - 7//2, x)", "rounds down");
    MEANS_NOTHING("@var x\nSystem([1/2x - 1])", "ambiguous");
    MEANS_NOTHING("var('x y')\ny = 2*x\nx^2 == 4", "or an equation");
    MEANS_NOTHING("a, b = 1, 2, 3\nsolve(x)", "one value for each");
    MEANS_NOTHING("solve('x - 1')", "without quotes");
    MEANS_NOTHING("R.<x> = GF(4)[]\nideal(x)", "modulus");
    MEANS_WITH_WARNING("x = symbols('x', positive=True)\nsolve(x)", "x | x", "'positive'");
    MEANS_WITH_WARNING("Solve[x == 1, x, Integers]", "x | x - 1", "not read");
    MEANS_WITH_WARNING("nsolve(x - 1, x, 0.5)", "x | x - 1", "not read");
    MEANS_WITH_WARNING("solve(x - 1, x) assuming x > 0", "x | x - 1", "not read");
    MEANS_WITH_WARNING("x > 0\nsolve(x - 1, x)", "x | x - 1", "no part of the call");
    READS("x - 1//2", "x | x - 1/2");
    REJECTS("x - 1 // half", "comment");
    REJECTS("1//2x", "ambiguous");
    REJECTS("x (* never closed", "never closed");
}

TEST(latex_is_read) {
    const char *texts[] = {
        "x^{2} + y^2 = \\frac{10}{2}, \\quad x \\cdot y = 2",
        "$x^2 + y^2 = 5$ $xy = 2$",
        "$$\\left(x^2 + y^2\\right) = 5 \\qquad \\text{and} \\qquad x\\,y = 2.$$",
        "\\begin{align*}\n x^2\n + y^2 &= 5 \\label{a} \\\\[2pt] % a\n x\n y &= 2 \\end{align*}",
        "\\[ \\begin{cases} x^2 + y^2 = 7 \\\\ \\quad - 2, \\\\ xy = 2 \\end{cases} \\]",
        "\\left\\{\\begin{array}{rcl} x^2 &+& y^2 &=& 5 \\\\ && xy &=& 2\\end{array}\\right.",
        "variables: x, y\nx^2 + y^2 &= 5 \\\\\nx \\times y &= \\dfrac42"};
    for (size_t i = 0; i < DPL_LENGTH(texts); i++)
        READS(texts[i], conics);
    READS("\\alpha_1\\beta + x_{12}y_a^2 - \\mathrm{speed}_{\\text{max}}",
          "alpha_1 beta speed_max x_12 y_a | x_12*y_a^2 + alpha_1*beta - speed_max");
    READS("\\mathrm{ab\n} = 1", "ab | ab - 1");
    READS("x + y = 1 \\\\ -x + y = 0", "x y | x + y - 1, -x + y");
    READS("variables: xy\n\\frac1{xy} = 2", "xy | -2*xy + 1 | xy");
    MEANS("\\sqrt{x}y - \\sqrt[3]{8} \\le \\left|y\\right|",
          "x y; y*root_1 - abs_1 - 2 <= 0; root_1^2 of x; abs_1 of y");
    MEANS("\\sin^2\\theta \\cos\\frac{\\pi}{3} \\ne \\cos 60^\\circ",
          "theta; sin_1^2*cos_1 - cos_1 != 0; sin_1 of theta; pi_1; cos_1 of 1/3*pi_1");
    WARNS("2\\frac{1}{2} = x", "x | -x + 1", "mixed number");
    WARNS("\\frac12 time", "e i m t | 1/2*e*i*m*t", "product of letters");
    REJECTS("x &= 1 & y &= 2", "new equation");
    REJECTS("x = \\pm 1", "'\\pm' is not read");
    REJECTS("x = 1 \\text{ for all } y", "is not read");
    READS("title: C:\\data\nxy - 1", "xy | xy - 1");
}
