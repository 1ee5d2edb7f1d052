"""Python offers what the program does, and gives the same answers."""
import importlib.util
import json
import os
import pickle
import subprocess
import unittest
from fractions import Fraction
from xml.etree import ElementTree

import dipol

SYSTEMS = [
    ("x^2 + y^2 = 4, x*y = 1", None),
    ("x*y, x*y - 1", None),
    ("x^2 + y^2 - 1", None),
    ("x*(x - 1), x*(y - 2)", None),
    ("(x^2 - 1)/(x - 1), y/x = 3", None),
    ("x*(y - 1)/y, x*z", None),
    ("x/(a*y) = 1, y^2 = 2", "a"),
    ("x^2 - z, y^2 - a^2*z", "a"),
    ("sqrt(x + 2) = x", None),
]


@unittest.skipUnless("DIPOL" in os.environ, "needs the program, named by $DIPOL")
class Agreement(unittest.TestCase):
    """The package shows dipol_answer_solve as it is, so this compares the C call too."""

    def test_the_program_gives_the_same_answer(self):
        for text, parameters in SYSTEMS:
            with self.subTest(text):
                declared = ["--parameters", parameters] if parameters else []
                command = [os.environ["DIPOL"], "solve", "--json", "-e", text, *declared]
                shown = json.loads(subprocess.check_output(command))
                self.compare(dipol.solve(text, parameters=parameters), shown)

    def compare(self, result, shown):
        for key in "dimension", "degree", "distinct", "certainty":
            self.assertEqual(getattr(result, key), shown.get(key))
        for key in "variables", "conditions", "excluded":
            self.assertEqual(list(getattr(result, key)), shown.get(key, []))
        boxes = [
            [tuple(map(Fraction, side["re"])) for side in solution["point"]]
            for solution in shown.get("solutions", [])
        ]
        self.assertEqual([[side.re for side in point] for point in result.solutions], boxes)
        forms = [
            (tuple(c["basis"]), sorted(e["text"] for e in c["equations"]), tuple(c["conditions"]))
            for c in shown.get("components", [])
            if "equations" in c
        ]
        found = [(c.basis, sorted(c.equations), c.conditions) for c in result.components]
        self.assertEqual(found, forms)


class Commands(unittest.TestCase):
    def test_dimension(self):
        found = dipol.dimension("x*z, y*z")
        self.assertEqual((found.dimension, found.degree), (2, 1))
        self.assertEqual(found.independent_sets, (("x", "y"), ("z",)))

    def test_operations(self):
        self.assertEqual(list(dipol.eliminate("x = t^2, y = t^3", "t")), ["x^3 - y^2"])
        self.assertEqual(set(dipol.intersect("x, y", "z")), {"x*z", "y*z"})
        self.assertEqual(set(dipol.quotient("x^2*y, x*z", "x")), {"z", "x*y"})
        self.assertEqual(set(dipol.saturate("x^2*y, x*z", ["x"])), {"y", "z"})
        self.assertEqual(dipol.quotient("a*x*y", "x", parameters="a").conditions, ("a",))

    def test_membership(self):
        self.assertFalse(dipol.member("x + y", "x^2, y^2"))
        self.assertTrue(dipol.member("x + y", "x^2, y^2", radical=True))
        self.assertEqual(dipol.member(1, "x, x - 1", cofactors=True).cofactors, ("1", "-1"))
        self.assertRaisesRegex(dipol.InputError, "one polynomial", dipol.member, "x, y", "x*y")

    def test_factoring(self):
        found = dipol.factor("2*x^3 - 2*x^2")
        self.assertEqual((found.constant, set(found.factors)), ("2", {("x", 2), ("x - 1", 1)}))
        self.assertEqual(dipol.composition("x^4 + x^2"), ("x^2 + x", "x^2"))

    def test_primary_components(self):
        line, point = dipol.decompose("x^2, x*y", method="primary")
        self.assertEqual((line.prime, line.embedded, point.embedded), (("x",), False, True))

    def test_finite_fields(self):
        points = dipol.solve("x*y = 1", characteristic=3, in_field=True)
        self.assertEqual([(p["x"].exact, p["y"].exact) for p in points], [(1, 1), (2, 2)])
        points = dipol.solve("characteristic: 2; extension: g^2 + g + 1; x^2 + x + 1")
        self.assertEqual([repr(point["x"]) for point in points], ["g", "g + 1"])

    def test_a_declared_unit_generates_a_field_for_ideals(self):
        self.assertEqual(len(dipol.decompose("x^2 + y^2, z - j", imaginary="j")), 2)

    def test_samples(self):
        self.assertEqual({float(p["x"]) > 0 for p in dipol.sample("x*y = 1")}, {True, False})
        self.assertFalse(dipol.sample("x^2 + y^2 < 0").satisfiable)
        self.assertEqual(dipol.solve("x^2 + y^2 + 1").real_points, ())
        half = dipol.solve("x*y = 1, x > 0")
        self.assertTrue(half.sampled and half)
        self.assertRaises(dipol.InfiniteError, list, half)
        self.assertRaises(TypeError, dipol.sample, "x", digit=5)

    def test_optima(self):
        found = dipol.minimize("x + y", "x^2 + y^2 = 2")
        self.assertEqual((found.status, found.value.exact, len(found)), ("attained", -2, 1))
        self.assertEqual(dipol.minimize("(x*y - 1)^2 + x^2").status, "not_attained")
        self.assertEqual(dipol.maximize("x", ["x*y = 1"]).value, None)
        self.assertEqual(dipol.least_squares("x = 1, x = 2")[0]["x"].exact, Fraction(3, 2))

    def test_cases_and_regions(self):
        found = dipol.cases("a*x = b", parameters="a, b")
        self.assertEqual(sorted(case.dimension for case in found), [-1, 0, 1])
        regions = dipol.regions("x^2 = a", parameters="a").regions
        self.assertEqual([(r.sample[0] > 0, r.real) for r in regions], [(False, 0), (True, 2)])

    def test_results_show_as_html_and_are_plain_objects(self):
        for result, part in (
            (dipol.solve("x^2 = 2, y = x", exact=True), "<td>√(2)</td>"),
            (dipol.solve("x*y^2 = 1"), "<i>y</i><sup>2</sup>"),
            (dipol.solve("x^2 = 2, y = x", plot=True), "image/svg+xml"),
            (dipol.groebner("x1^2 - y, y"), "<i>x</i><sub>1</sub>"),
            (dipol.decompose("x*y"), "<th>component</th>"),
            (dipol.dimension("x*y"), "<td><i>x</i></td>"),
            (dipol.factor("x^2"), "<sup>2</sup>"),
            (dipol.sample("x^2 + y^2 < 1", plot=True), "image/svg+xml"),
            (dipol.maximize("1 - x^2"), "attained"),
            (dipol.cases("a*x = 1", parameters="a"), "≠ 0"),
            (dipol.regions("x^2 + a*x + b", parameters="a, b", plot=True), "image/svg+xml"),
        ):
            self.assertIn(part, result._repr_html_())
            self.assertEqual(pickle.loads(pickle.dumps(result)), result)
        picture = dipol.solve("x = 1, y = 2, z = 3", plot="z, x", window=(0, 4, 0, 4)).svg
        self.assertTrue(ElementTree.fromstring(picture).tag.endswith("svg"))

    @unittest.skipUnless(importlib.util.find_spec("numpy"), "needs NumPy")
    def test_points_convert_to_numpy(self):
        self.assertEqual(dipol.solve("x^2 = 4, y = 1").to_numpy().tolist(), [[-2, 1], [2, 1]])
        self.assertEqual(dipol.solve("x^2 + 1", complex=True).to_numpy().dtype.kind, "c")
        self.assertEqual(dipol.solve("x^2 + 1, y").to_numpy().shape, (0, 2))
