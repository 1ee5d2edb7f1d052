"""Reads what dipol and its peers print, and decides whether it is the same answer."""
import json
import math
import random
import re
from fractions import Fraction
from functools import lru_cache

MODULUS = 2**61 - 1
Point = list[Fraction]


def dipol_points(text: str) -> list[Point]:
    solutions = json.loads(text)["solutions"]
    return [[sum(map(Fraction, c["re"]), Fraction()) / 2 for c in s["point"]] for s in solutions]


def msolve_points(text: str) -> list[Point]:
    bound = r"(-?\d+)(?:/2\^(\d+))?"

    def middle(low: str, low_shift: str, high: str, high_shift: str) -> Fraction:
        ends = (low, low_shift), (high, high_shift)
        return sum((Fraction(int(n), 2 ** int(shift or 0)) for n, shift in ends), Fraction()) / 2

    listed = "".join(text.split()).partition("[[[")[2]
    boxes = (re.findall(f"{bound},{bound}", box) for box in listed.split("]],"))
    return [[middle(*interval) for interval in box] for box in boxes if box]


def pari_points(text: str) -> list[Point]:
    return [[Fraction(root.replace(" ", ""))] for root in text.strip("[]~\n").split(",") if root]


def macaulay2_seconds(text: str) -> float:
    return float(text.split()[0])


def holds_macaulay2_points(ours: str, theirs: str) -> bool:
    """It may lose solutions, but those that it calls real must be ours, and most of them."""
    exact = [[float(x) for x in point] for point in dipol_points(ours)]
    found = [[float(x) for x in line.split()] for line in theirs.splitlines()[1:]]
    return 2 * len(found) > len(exact) and all(
        any(math.dist(point, other) < 1e-5 for other in exact) for point in found
    )


def same_points(ours: list[Point], theirs: list[Point]) -> bool:
    def close(a: Point, b: Point) -> bool:
        return len(a) == len(b) and all(abs(x - y) * 10**20 <= 1 + abs(x) for x, y in zip(a, b))

    unmatched = list(theirs)
    for point in ours:
        twin = next((other for other in unmatched if close(point, other)), None)
        if twin is None:
            return False
        unmatched.remove(twin)
    return not unmatched


def dipol_basis(text: str) -> list[str]:
    return [element.replace(" ", "") for element in json.loads(text)["basis"]]


def dipol_leads(text: str) -> list[str]:
    """Of a monic basis."""
    return [element.partition(" ")[0] for element in json.loads(text)["basis"]]


def listed_basis(text: str) -> list[str]:
    """As msolve and Singular write it."""
    return "".join(re.sub(r"#.*", "", text).split()).strip("[]:").split(",")


def terms(element: str) -> list[tuple[str, str]]:
    """Each coefficient and monomial."""
    return re.findall(r"(?=.)([+-]?[\d/]*)\*?([^+-]*)", element)


def powers(monomial: str) -> dict[str, int]:
    return {name: int(k or 1) for name, k in re.findall(r"([A-Za-z]\w*)(?:\^(\d+))?", monomial)}


@lru_cache(maxsize=None)
def monomial_value(monomial: str) -> int:
    return hash(frozenset(powers(monomial).items())) % MODULUS


def fingerprint(basis: list[str], characteristic: int) -> list[int]:
    """Equal for equal bases in any scaling."""
    p = characteristic or MODULUS

    def residue(text: str) -> int:
        top, _, bottom = (text if text.strip("+-") else text + "1").partition("/")
        return int(top) * pow(int(bottom), -1, p) if bottom else int(top)

    def value(element: str) -> int:
        pairs = terms(element)
        scale = pow(residue(pairs[0][0]), -1, p)
        return sum(residue(c) * scale % p * monomial_value(m) for c, m in pairs) % MODULUS

    return sorted(map(value, basis))


def leading_ideal(basis: list[str]) -> set[frozenset[tuple[str, int]]]:
    """Its minimal generators, for bases that are not reduced."""
    leads = [powers(terms(element)[0][1]) for element in basis]

    def divides(a: dict[str, int], b: dict[str, int]) -> bool:
        return a != b and all(b.get(name, 0) >= k for name, k in a.items())

    return {frozenset(m.items()) for m in leads if not any(divides(n, m) for n in leads)}


def value_at(polynomial: str, point: dict[str, int]) -> Fraction:
    """Of an expanded polynomial, which Singular may put in brackets."""
    total = Fraction()
    for number, monomial in terms(re.sub(r"[() ]", "", polynomial)):
        coefficient = Fraction(number if number.strip("+-") else number + "1")
        total += coefficient * math.prod(point[name] ** k for name, k in powers(monomial).items())
    return total


def same_cases(ours: str, theirs: str, parameters: tuple[str, ...]) -> bool:
    """Whether both give one dimension and degree at each of some small, and so often special,
    points. A line of `theirs` has equations, polynomials that are not all 0, and those two."""
    cases = json.loads(ours)["cases"]
    segments = [line.split(";") for line in theirs.split()]
    source = random.Random(0)

    def agree_at(point: dict[str, int]) -> bool:
        def values(polynomials: list[str]) -> list[Fraction]:
            return [value_at(f, point) for f in polynomials]

        found = [
            (case["dimension"], case["degree"]) for case in cases
            if not any(values(case["zero"])) and all(values(case["nonzero"]))
        ]
        wanted = {
            (int(dimension), int(degree)) for zero, some, dimension, degree in segments
            if not any(values(zero.split(","))) and any(values(some.split(",")))
        }
        return len(found) == 1 and set(found) == wanted

    points = ({name: source.choice((-1, 0, 0, 1, 1, 2)) for name in parameters} for _ in range(200))
    return all(map(agree_at, points))
