"""The benchmark systems. `python3 bench/systems.py katsura 9 [PRIME]` prints one."""
import itertools
import random
import re
import sys
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Callable, Iterable

EXAMPLES = Path(__file__).resolve().parent.parent / "examples"


@dataclass(frozen=True)
class System:
    variables: tuple[str, ...]
    equations: tuple[str, ...]
    characteristic: int = 0
    parameters: tuple[str, ...] = ()

    def modulo(self, prime: int) -> "System":
        return replace(self, characteristic=prime)

    def text(self) -> str:
        """In msolve's format, which dipol reads too; with parameters in dipol's own."""
        body = ",\n".join(self.equations)
        if self.parameters:
            return (
                f"variables: {','.join(self.variables)}\nparameters: {','.join(self.parameters)}\n"
                f"characteristic: {self.characteristic}\n{body}\n"
            )
        return f"{','.join(self.variables)}\n{self.characteristic}\n{body}\n"


@dataclass(frozen=True)
class Foreign(System):
    """A file in any format that dipol reads."""

    path: Path = Path()

    def text(self) -> str:
        return self.path.read_text()


# A monomial is the sorted tuple of its variables' indices, with repetition.
Terms = Iterable[tuple[int, Iterable[int]]]


def expanded(terms: Terms) -> str:
    sums: dict[tuple[int, ...], int] = {}
    for coefficient, indices in terms:
        monomial = tuple(sorted(indices))
        sums[monomial] = sums.get(monomial, 0) + coefficient
    written = (
        f"{coefficient:+d}"
        + "".join(f"*x{v}^{len(list(run))}" for v, run in itertools.groupby(monomial))
        for monomial, coefficient in sums.items()
        if coefficient
    )
    return "".join(written).lstrip("+")


def system(count: int, equations: Iterable[Terms]) -> System:
    return System(tuple(f"x{v}" for v in range(count)), tuple(map(expanded, equations)))


def product(a: Terms, b: Terms) -> Terms:
    return [(c * d, [*m, *n]) for (c, m), (d, n) in itertools.product(a, b)]


def katsura_terms(n: int) -> list[Terms]:
    def convolution(m: int) -> Terms:
        return [(1, [abs(i), abs(m - i)]) for i in range(m - n, n + 1)] + [(-1, [m])]

    total: Terms = [(-1, []), (1, [0]), *((2, [i]) for i in range(1, n + 1))]
    return [*map(convolution, range(n)), total]


def katsura(n: int) -> System:
    return system(n + 1, katsura_terms(n))


def cyclic(n: int) -> System:
    ring = [*range(n)] * 2
    sums: list[Terms] = [[(1, ring[i:i + k]) for i in range(n)] for k in range(1, n)]
    return system(n, [*sums, [(1, range(n)), (-1, [])]])


def eco(n: int) -> System:
    def balance(k: int) -> Terms:
        pairs = zip(range(n), range(k, n - 1))
        return [*product([(1, [n - 1])], [(1, [k - 1]), *((1, p) for p in pairs)]), (-k, [])]

    return system(n, [*map(balance, range(1, n)), [(1, []), *((1, [i]) for i in range(n - 1))]])


def noon(n: int) -> System:
    def cell(i: int) -> Terms:
        return [(10, []), (-11, [i]), *((10, [i, j, j]) for j in range(n) if j != i)]

    return system(n, map(cell, range(n)))


def reimer(n: int) -> System:
    def power_sum(k: int) -> Terms:
        return [(-1, []), *((-2 if i % 2 else 2, [i] * k) for i in range(n))]

    return system(n, map(power_sum, range(2, n + 2)))


def random_terms(n: int, degree: int, bits: int, source: random.Random) -> Terms:
    return [
        (source.randint(-(2 ** (bits - 1)), 2 ** (bits - 1) - 1), monomial)
        for d in range(degree, -1, -1)
        for monomial in itertools.combinations_with_replacement(range(n), d)
    ]


def dense(n: int, degree: int = 2, bits: int = 8) -> System:
    source = random.Random(n)
    return system(n, [random_terms(n, degree, bits, source) for _ in range(n)])


def sparse(n: int) -> System:
    """Quadrics with a square, three other terms and a constant."""
    source = random.Random(n)

    def equation(i: int) -> Terms:
        others = [(source.randint(1, 9), source.sample(range(n), k)) for k in (2, 1, 1, 0)]
        return [(1, [i, i]), *others]

    return system(n, map(equation, range(n)))


def squared(n: int) -> System:
    """Katsura's system with two equations squared: every solution has multiplicity 4."""
    equations = katsura_terms(n)
    return system(n + 1, [*equations[:-2], *(product(f, f) for f in equations[-2:])])


def overdetermined(n: int) -> System:
    """n + 2 quadrics in n variables through one point."""
    source = random.Random(n)
    quadrics = [[*random_terms(n, 2, 8, source)] for _ in range(n + 2)]
    return system(n, [[*f, (-sum(c for c, _ in f), [])] for f in quadrics])


def chain(n: int) -> System:
    """Many variables and 64 solutions: six quadrics, and linear equations that link the rest."""
    source = random.Random(n)

    def equation(i: int) -> Terms:
        lead = [i, (i + 7) % n] if i < 6 else [i]
        others: list[list[int]] = [[(i + 1) % n], [i // 2], []]
        return [(1, lead), *((source.randint(1, 5), monomial) for monomial in others)]

    return system(n, map(equation, range(n)))


def univariate(coefficients: list[int]) -> System:
    terms = (f"{c:+d}*x^{k}" for k, c in reversed([*enumerate(coefficients)]) if c)
    return System(("x",), ("".join(terms).lstrip("+"),))


def recurrence(n: int, step: Callable[[int], tuple[int, int, int]]) -> System:
    """p[k + 1] = (a x + b) p[k] + c p[k - 1] for (a, b, c) = step(k), from p[0] = 1."""
    before: list[int] = []
    now = [1]
    for k in range(n):
        a, b, c = step(k)
        rows = itertools.zip_longest([0, *now], now, before, fillvalue=0)
        before, now = now, [a * u + b * v + c * w for u, v, w in rows]
    return univariate(now)


def chebyshev(n: int) -> System:
    return recurrence(n, lambda k: (2 if k else 1, 0, -1))


def laguerre(n: int) -> System:
    return recurrence(n, lambda k: (-1, 2 * k + 1, -k * k))


def wilkinson(n: int) -> System:
    return recurrence(n, lambda k: (1, -k - 1, 0))


def mignotte(n: int) -> System:
    return univariate([-2, 4000, -2000000, *[0] * (n - 3), 1])


def uniform(n: int) -> System:
    source = random.Random(n)
    return univariate([source.randint(-(2**63), 2**63 - 1) for _ in range(n + 1)])


def example(name: str) -> System:
    """A tidy file of examples/, plain or DIPIOS, with every product written out."""
    text = re.sub(r"#.*", "", (EXAMPLES / name).read_text())
    if name.endswith(".txt"):
        head, *lines = text.strip().splitlines()
        return System(tuple(re.findall(r"\w+", head)[1:]), tuple(filter(None, lines)))
    head, body = re.split(r"OPT.*", text.split("R = D")[1])
    body = re.sub(r"\s+", " ", body.replace("**", "^")).strip()[1:-1]
    equations, depth = [""], 0
    for character in body:
        equations[-1] += character
        depth += (character == "(") - (character == ")")
        if character == ")" and depth == 0:
            equations.append("")
    products = (re.sub(r"(?<=[\w)]) *(?=\()|(?<=[\w)]) (?=\w)", "*", f) for f in equations[:-1])
    written = (f.replace(" ", "")[1:-1].lstrip("+") for f in products)
    return System(tuple(re.findall(r"\w+", head)[::-1]), tuple(written))


GENERATORS: list[Callable[[int], System]] = [
    katsura, cyclic, eco, noon, reimer, dense, sparse, squared, overdetermined, chain,
    chebyshev, laguerre, wilkinson, mignotte, uniform,
]
FAMILIES = {family.__name__: family for family in GENERATORS}


def named(name: str) -> System:
    """As in "katsura 9" or "katsura 9 32003"."""
    family, size, *prime = name.split()
    return FAMILIES[family](int(size)).modulo(int(prime[0]) if prime else 0)


if __name__ == "__main__":
    if len(sys.argv) not in (3, 4) or sys.argv[1] not in FAMILIES:
        sys.exit(f"usage: systems.py FAMILY SIZE [PRIME]; the families are {' '.join(FAMILIES)}")
    print(named(" ".join(sys.argv[1:])).text(), end="")
