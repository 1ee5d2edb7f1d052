import unittest
from fractions import Fraction

import dipol

try:
    import sympy
except ImportError:
    raise unittest.SkipTest("SymPy is not installed")

x, y, a = sympy.symbols("x y a")


class SymPy(unittest.TestCase):
    def test_cyclic_5(self):
        z = sympy.symbols("z:5")
        sums = [sum(sympy.prod((z + z)[i:][:k]) for i in range(5)) for k in range(1, 5)]
        system = [*sums, sympy.Eq(sympy.prod(z), 1)]
        result = dipol.solve(system)
        self.assertEqual((result.distinct, len(result)), (70, 10))
        for solution in result:
            values = {symbol: float(solution[symbol]) for symbol in z}
            self.assertAlmostEqual(sums[2].subs(values), 0)

    def test_numbers_are_exact(self):
        for number, value in (
            (0.1, Fraction(1, 10)),
            (-1.5e-30, Fraction(-15, 10**31)),
            (sympy.Float("0.1234567890123456789012"), Fraction("0.1234567890123456789012")),
            (sympy.Rational(-2, 3), Fraction(-2, 3)),
            (10**5000, 10**5000),
        ):
            self.assertTrue(dipol.solve(x - number)[0][x].exact == value)

    def test_containers_conditions_and_fractions(self):
        matrix = sympy.Matrix([x - 1 / x, sympy.Poly(y**2 - 4).as_expr()])
        (solution,) = dipol.solve(matrix, where=(x > 0) & sympy.Ne(y, 2))
        self.assertEqual([c.exact for c in solution], [1, -2])
        self.assertEqual(len(dipol.roots(sympy.Poly(x**2 + 1, modulus=5), characteristic=5)), 2)
        self.assertEqual(dipol.solve([x, sympy.Eq(x, x + 1)]).dimension, -1)

    def test_a_basis_comes_back_in_the_same_symbols(self):
        u, v = sympy.Symbol("u_{1}", positive=True), sympy.IndexedBase("v")[1, 2]
        system = [u**2 - 3 * v, u * v - sympy.Rational(1, 2)]
        ours = dipol.groebner(system, variables=[u, v], order="lex").to_sympy()
        self.assertEqual(ours, [12 * v**3 - 1, u - 6 * v**2])
        basis = dipol.groebner(x / (a + 1) - a**2 * y, parameters=[a])
        self.assertEqual(basis.to_sympy()[0].expand(), x - a**3 * y - a**2 * y)
        self.assertEqual(dipol.solve(u - 1)[0][u].exact, 1)

    def test_roots_angles_and_constants_pass_through(self):
        for equation, options in (
            (sympy.sqrt(x + 2) - x, {}),
            (sympy.Max(x, 2 * x, -1) - 3, {}),
            (x - sympy.sqrt(2) * sympy.I, {"complex": True}),
            (2 * sympy.cos(x + sympy.pi / 3) - 1, {"where": x < -sympy.pi / 2}),
            (sympy.Abs(x - 1) - x, {}),
        ):
            (found,) = dipol.solve(equation, exact=True, **options).to_sympy()
            self.assertEqual(sympy.simplify(equation.subs(found)), 0)

    def test_points_convert_to_sympy(self):
        self.assertEqual(dipol.solve([x**2 - 4, x > 0]).to_sympy(), [{x: 2}])
        (found,) = dipol.solve(x**5 - x - 1, exact=True).to_sympy()
        self.assertEqual(found[x], sympy.CRootOf(x**5 - x - 1, 0))
        (found,) = dipol.solve(x**3 - 2, digits=30).to_sympy()
        self.assertLess(abs(found[x] ** 3 - 2), 1e-28)
        (component,) = dipol.solve(x - sympy.sqrt(2) * y).components
        self.assertEqual(component.to_sympy()[0].subs(x, sympy.sqrt(2) * y).expand(), 0)

    def test_assumptions_are_honoured_on_request(self):
        r, n = sympy.Symbol("r", positive=True), sympy.Symbol("n", integer=True)
        self.assertEqual(len(dipol.solve(r**2 - 4)), 2)
        self.assertEqual(dipol.solve(r**2 - 4, assumptions=True).to_sympy(), [{r: 2}])
        self.assertEqual(dipol.solve(r * x - 1, parameters=[r], assumptions=True).degree, 1)
        self.assertRaisesRegex(dipol.InputError, "honour", dipol.solve, n - 1, assumptions=True)

    def test_what_is_not_algebraic_is_refused(self):
        for bad, cause in (
            (sympy.exp(x), "exp"),
            (sympy.sin(x) - x, "also stands outside"),
            (x - sympy.cbrt(-8), "complex in SymPy"),
            (x - sympy.pi, "pi is not"),
            (x == 1, "Eq"),
            (sympy.Symbol("x+y"), "needs a name"),
            (x - sympy.Symbol("x", real=True), "two different symbols"),
            (sympy.Poly(x + 1, modulus=5), "characteristic=5"),
        ):
            self.assertRaisesRegex(dipol.InputError, cause, dipol.solve, bad)
