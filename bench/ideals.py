"""Systems with parameters for `cases`, and ideals with multiple and embedded components."""
import itertools
from dataclasses import replace

from systems import System, example


def parametric(variables: str, parameters: str, equations: str) -> System:
    listed = tuple(equations.replace(" ", "").split(","))
    return System(tuple(variables.split()), listed, parameters=tuple(parameters.split()))


def general(letter: str, degree: int, monic: bool) -> tuple[str, str]:
    """The coefficients of the general polynomial in x, and the polynomial."""
    names = [f"{letter}{k}" for k in range(degree + (not monic))]
    terms = [f"{name}*x^{k}" for k, name in enumerate(names)] + [f"x^{degree}"] * monic
    return " ".join(reversed(names)), "+".join(terms)


def common_roots(first: int, second: int, monic: bool) -> System:
    (a, f), (b, g) = general("a", first, monic), general("b", second, monic)
    return parametric("x", f"{a} {b}", f"{f},{g}")


def linear(size: int, symmetric: bool) -> System:
    """A square system with a parameter in each entry, or in each pair of entries."""
    def entry(i: int, k: int) -> str:
        return f"a{min(i, k)}{max(i, k)}" if symmetric else f"a{i}{k}"

    span = range(size)
    rows = ("+".join(f"{entry(i, k)}*x{k}" for k in span) + "-1" for i in span)
    names = sorted({entry(i, k) for i in span for k in span})
    return parametric(" ".join(f"x{k}" for k in span), " ".join(names), ",".join(rows))


def competition(parameters: str, second: str, third: str) -> System:
    """The steady states of three species in cyclic competition, with two of their growth rates."""
    rates = f"x*(1-x-a*y-b*z), y*({second}-b*x-y-a*z), z*({third}-a*x-b*y-z)"
    return parametric("x y z", parameters, rates)


def with_parameters() -> dict[str, System]:
    return {
        "common roots 4, 2": common_roots(4, 2, False),
        "common roots 3, 3, monic": common_roots(3, 3, True),
        "linear 3": linear(3, False),
        "symmetric 3": linear(3, True),
        "spatial arm": parametric(
            "c3 s3 c2 s2 c1 s1", "l m u v w",
            "u+s1*(l*c2+m*c3), v-c1*(l*c2+m*c3), w-l*s2-m*s3,"
            "s1^2+c1^2-1, s2^2+c2^2-1, s3^2+c3^2-1",
        ),
        "two conics": parametric("x y", "a b c d e f", "a*x^2+b*x*y+c*y^2-1, d*x^2+e*x*y+f*y-1"),
        "normals to a conic": parametric(
            "x y", "a b c u v", "a*x^2+b*x*y+c*y^2-1, (x-u)*(b*x+2*c*y)-(y-v)*(2*a*x+b*y)"
        ),
        "competition 3": competition("a b c", "1", "c"),
        "competition 4": competition("a b c d", "d", "c"),
    }


def matrix(rows: int, columns: int) -> tuple[str, ...]:
    return tuple(f"x{i}{k}" for i in range(rows) for k in range(columns))


def adjacent_minors(rows: int, columns: int) -> System:
    corners = itertools.product(range(rows - 1), range(columns - 1))
    minors = (f"x{i}{k}*x{i + 1}{k + 1}-x{i}{k + 1}*x{i + 1}{k}" for i, k in corners)
    return System(matrix(rows, columns), tuple(minors))


def permanents(rows: int, columns: int) -> System:
    places = itertools.product(*(itertools.combinations(range(n), 2) for n in (rows, columns)))
    sums = (f"x{i}{k}*x{j}{m}+x{i}{m}*x{j}{k}" for (i, j), (k, m) in places)
    return System(matrix(rows, columns), tuple(sums))


def squared(system: System) -> System:
    pairs = itertools.combinations_with_replacement(system.equations, 2)
    return replace(system, equations=tuple(f"({f})*({g})" for f, g in pairs))


def with_multiple_components() -> dict[str, System]:
    files = "asys/ex03.txt", "bgk/gonnet.dip", "involutive/sturmfels.txt"
    return {name.split(".")[0]: example(name) for name in files} | {
        "adjacent minors 2 by 6": adjacent_minors(2, 6),
        "adjacent minors 2 by 7": adjacent_minors(2, 7),
        "adjacent minors 2 by 5, squared": squared(adjacent_minors(2, 5)),
        "permanents 2 by 6": permanents(2, 6),
        "permanents 3 by 3": permanents(3, 3),
        "permanents 2 by 4, squared": squared(permanents(2, 4)),
    }
