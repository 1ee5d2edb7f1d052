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

    def test_what_is_no_polynomial_is_refused(self):
        for bad, cause in (
            (sympy.sin(x), "sin"),
            (x - sympy.sqrt(2), "root"),
            (x - sympy.I, "I is not"),
            (x - sympy.pi, "pi is not"),
            (x > 0, "inequality"),
            (x == 1, "Eq"),
            (sympy.Symbol("x+y"), "needs a name"),
            (x - sympy.Symbol("x", real=True), "two different symbols"),
            (sympy.Poly(x + 1, modulus=5), "characteristic=5"),
        ):
            self.assertRaisesRegex(dipol.InputError, cause, dipol.solve, bad)
