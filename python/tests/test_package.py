"""The package through its public names. `make test-python` runs these in a new environment."""
import doctest
import importlib.util
import os
import pickle
import re
import signal
import tempfile
import threading
import time
import unittest
from concurrent.futures import ThreadPoolExecutor
from fractions import Fraction
from pathlib import Path

import dipol
from dipol._library import FLAGS, SIGNATURES

ROOT = Path(__file__).resolve().parents[2]


def cyclic(size):
    names = [f"x{i}" for i in range(size)]
    sums = [
        " + ".join("*".join((names * 2)[start:][:length]) for start in range(size))
        for length in range(1, size)
    ]
    return [*sums, "*".join(names) + " = 1"]


def load_tests(loader, tests, pattern):
    tests.addTests(doctest.DocTestSuite(dipol))
    complete = importlib.util.find_spec("sympy") and importlib.util.find_spec("numpy")
    pages = ["README.md"] + ["docs/python.md", "docs/tutorial.md"] * bool(complete)
    paths = [str(ROOT / page) for page in pages]
    tests.addTests(doctest.DocFileSuite(*paths, module_relative=False, encoding="utf-8"))
    return tests


class Solving(unittest.TestCase):
    def test_bounds_enclose_the_solution(self):
        for digits in 30, 5000:
            result = dipol.solve("x^2 = 2, 3*y = 1", digits=digits)
            self.assertEqual((result.dimension, result.degree, len(result)), (0, 2, 2))
            lower, upper = result[1]["x"].re
            self.assertTrue(0 < lower and lower**2 < 2 < upper**2)
            self.assertTrue(upper - lower <= upper / 10**digits)
            self.assertEqual(result[1][1].exact, Fraction(1, 3))

    def test_complex_solutions(self):
        real, below, above = dipol.solve("(x^2 + 1)(x - 2)^3", complex=True)
        self.assertEqual((real.real, real.multiplicity, float(real[0])), (True, 3, 2.0))
        self.assertAlmostEqual(complex(below[0]), -1j)
        self.assertAlmostEqual(complex(above[0].decimal), 1j)
        self.assertRaises(TypeError, float, above[0])

    def test_exact_answers_and_conditions(self):
        (point,) = dipol.solve("x^2 = 2, y^2 = 2", where=["x > 0", "y != x"], exact=True)
        self.assertEqual([c.closed_form for c in point], ["sqrt(2)", "-sqrt(2)"])
        self.assertEqual((point["y"].minimal_polynomial, point["y"].root_number), ("y^2 - 2", 1))

    def test_no_solution(self):
        result = dipol.solve(["x*y", "x*y - 1"], certify=True)
        self.assertEqual((result.dimension, list(result), result.certainty), (-1, [], "proved"))
        self.assertFalse(result)

    def test_denominators_are_excluded(self):
        self.assertEqual([s[0].exact for s in dipol.solve("(x^2 - 1)/(x - 1)")], [-1])
        self.assertEqual(list(dipol.groebner("(x^2 - 1)/(x - 1)")), ["x + 1"])

    def test_a_prime_field(self):
        result = dipol.solve("x^3 = 1", characteristic=7)
        self.assertEqual([solution["x"].exact for solution in result], [1, 2, 4])
        self.assertEqual(result[2]["x"].re, (4, 4))

    def test_infinitely_many_solutions_are_not_a_list(self):
        result = dipol.solve("x*(x - 1), x*(y - 2)")
        self.assertEqual((result.dimension, result.distinct), (1, None))
        self.assertEqual([(c.free, c.equations) for c in result.components], [(("y",), ("x = 0",))])
        self.assertEqual(repr(result.solutions), "(Solution(x=1, y=2),)")
        self.assertRaises(dipol.InfiniteError, list, result)

    def test_parameters(self):
        result = dipol.solve("a*x = 1", parameters="a")
        self.assertEqual((result.degree, result.conditions), (1, ("a",)))
        self.assertEqual(result.components[0].equations, ("x = 1/a",))
        self.assertRaises(dipol.UnsupportedError, list, result)
        self.assertEqual(dipol.solve("a*x = y", parameters=["a"]).dimension, 1)

    def test_roots(self):
        for method in "sturm", "descartes":
            found = dipol.roots("(2t - 1)^2 (t + 3)(t^2 + 1)", method=method)
            self.assertEqual(repr(list(found)), "[Solution(t=-3), Solution(t=1/2, multiplicity=2)]")
        self.assertRaises(dipol.InputError, dipol.roots, "x*y")
        self.assertRaises(dipol.InfiniteError, dipol.roots, "x - x")

    def test_results_are_plain_objects(self):
        for function in dipol.solve, dipol.groebner, dipol.decompose:
            result = function(cyclic(3))
            self.assertEqual(pickle.loads(pickle.dumps(result)), result)
            self.assertEqual(hash(function(cyclic(3), threads=1)), hash(result))


class Bases(unittest.TestCase):
    def test_groebner(self):
        for algorithm in "auto", "f4", "buchberger":
            basis = dipol.groebner(
                "x^2 + y^2 = 4, x*y = 1", variables=["y", "x"], order="lex", algorithm=algorithm
            )
            self.assertEqual(list(basis), ["x^4 - 4*x^2 + 1", "y + x^3 - 4*x"])

    def test_involutive(self):
        for algorithm in "auto", "vargerdt", "gerdt", "invbasis", "zharkov-blinkov":
            basis = dipol.involutive("x^2, y^2", algorithm=algorithm)
            self.assertEqual(basis.basis, ("y^2", "x^2", "x*y^2"))
            self.assertEqual(basis.multiplicative, (("y",), ("x", "y"), ("y",)))
        self.assertRaises(dipol.InfiniteError, dipol.involutive, "x*y", division="pommaret")

    def test_decompose(self):
        found = [(c.dimension, c.degree, set(c)) for c in dipol.decompose("x*z, y*z")]
        self.assertEqual(found, [(2, 1, {"z"}), (1, 1, {"x", "y"})])
        primary = dipol.decompose("x^3 - x^2", method="primary")
        self.assertEqual({c[0] for c in primary}, {"x^2", "x - 1"})
        self.assertEqual(len(dipol.decompose("x^2 - 2, y^2 - 2", method="dirgzd")), 1)


class Input(unittest.TestCase):
    def test_a_file(self):
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder, "system.txt")
            path.write_bytes("x² = 4".encode("latin-1"))
            self.assertEqual(len(dipol.solve(path, encoding="ISO-8859-1")), 2)
            self.assertRaisesRegex(dipol.InputError, "system.txt:1:2", dipol.solve, path)

    def test_a_list_is_never_a_header(self):
        self.assertEqual(list(dipol.groebner(["alpha", 0, "x # note", "-y"])), ["y", "x", "alpha"])

    def test_errors_and_warnings(self):
        self.assertRaisesRegex(ValueError, "exp", dipol.solve, "exp(x)")
        self.assertRaises(dipol.LimitError, dipol.solve, "(x + y + z + w)^100000")
        self.assertRaises(dipol.LimitError, dipol.solve, cyclic(7), max_memory=1)
        for bad in {"digits": 2**32 + 5}, {"threads": -1}, {"timeout": 0}, {"variables": "x\0"}:
            self.assertRaises(dipol.InputError, dipol.solve, "x", **bad)
        self.assertRaises(dipol.InputError, dipol.groebner, "x", order="plex")
        self.assertRaises(TypeError, dipol.solve, "x", digit=5)
        self.assertRaises(TypeError, dipol.solve, [None])
        with self.assertWarnsRegex(dipol.InputWarning, "'xy'") as caught:
            dipol.groebner("xy - 1, x - y")
        self.assertEqual(caught.filename, __file__)


class Control(unittest.TestCase):
    def test_timeout(self):
        self.assertRaises(TimeoutError, dipol.groebner, cyclic(10), timeout=0.05)

    def test_interruption_stops_the_work(self):
        """The timer can only fire if the GIL is released."""
        previous = signal.signal(signal.SIGINT, signal.default_int_handler)
        self.addCleanup(signal.signal, signal.SIGINT, previous)
        threading.Timer(0.3, os.kill, (os.getpid(), signal.SIGINT)).start()
        self.assertRaises(KeyboardInterrupt, dipol.groebner, cyclic(10), threads=1, timeout=60)
        for _ in range(100):
            before = time.process_time()
            time.sleep(0.1)
            if time.process_time() - before < 0.002:
                break
        else:
            self.fail("the computation went on")
        self.assertEqual(len(dipol.solve("x^2 - 1")), 2)

    def test_progress_is_reported_and_may_stop_the_work(self):
        phases = []
        dipol.solve(cyclic(5), progress=lambda phase, done, total: phases.append(phase))
        self.assertIn("rounding", phases)
        with self.assertRaises(ZeroDivisionError):
            dipol.groebner(cyclic(10), progress=lambda phase, done, total: 1 / 0, timeout=60)

    def test_a_checkpoint_is_written(self):
        with tempfile.TemporaryDirectory() as folder:
            first = dipol.solve(cyclic(5), checkpoint=folder)
            self.assertTrue(os.listdir(folder))
            self.assertEqual(dipol.solve(cyclic(5), checkpoint=Path(folder)), first)

    def test_threads_solve_at_once(self):
        with ThreadPoolExecutor(3) as pool:
            results = list(pool.map(dipol.solve, [cyclic(5)] * 3))
        self.assertEqual(results, [dipol.solve(cyclic(5))] * 3)

    def test_a_forked_child_solves(self):
        dipol.solve(cyclic(5), threads=2)
        child = os.fork()
        if child == 0:
            try:
                signal.alarm(60)
                os._exit(len(dipol.solve(cyclic(5), threads=2)))
            finally:
                os._exit(1)
        self.assertEqual(os.waitstatus_to_exitcode(os.waitpid(child, 0)[1]), 10)


class Binding(unittest.TestCase):
    @staticmethod
    def kind(declaration, is_result):
        """How the binding spells a C type."""
        if re.match(r"\s*const char \*\w*$", declaration):
            return "str"
        if "*" in declaration or re.search(r"\bmp[zq]_t", declaration):
            return "ptr"
        name = declaration.split()[-1 if is_result else -2]
        numbers = {"size_t": "size", "uint64_t": "u64", "uint32_t": "unsigned"}
        return numbers.get(name, re.sub("^dipol_.*", "int", name))

    def test_signatures_match_the_headers(self):
        headers = " ".join(" ".join(p.read_text("utf-8").split()) for p in ROOT.glob("*/*.h"))
        declared = {}
        pattern = r"DIPOL_API (?:DIPOL_MUST_CHECK )?([\w *]+?)\bdipol_(\w+)\(([^)]*)\);"
        for result, name, arguments in re.findall(pattern, headers):
            kinds = [self.kind(a, False) for a in arguments.split(",") if a != "void"]
            declared[name] = [self.kind(result, True), name, *kinds]
        for name in re.findall(r"dipol_answer_call dipol_(\w+);", headers):
            declared[name] = ["int", name, "ptr", "ptr", "ptr", "ptr"]
        for value, name in enumerate(FLAGS):
            self.assertRegex(headers, rf"DIPOL_REQUEST_{name.upper()} = {value}\b")
        for signature in map(str.split, filter(None, SIGNATURES.splitlines())):
            self.assertEqual(signature, declared.get(signature[1]))
