"""Results are plain immutable objects that hold nothing of the C library."""
from __future__ import annotations

import importlib
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any, Literal, NamedTuple

from ._display import assuming, headline, listing, page, table
from ._errors import InfiniteError, UnsupportedError
from ._text import spelling, to_sympy

Certainty = Literal["probable", "proved"]


class Interval(NamedTuple):
    """A closed interval."""

    lower: Fraction
    upper: Fraction

    @property
    def midpoint(self) -> Fraction:
        return (self.lower + self.upper) / 2


@dataclass(frozen=True, repr=False)
class Coordinate:
    """A number that lies in the box `re` + `im`·i. Over GF(p) it is the residue `exact`."""

    re: Interval
    im: Interval
    decimal: str
    exact: Fraction | None = None
    # With exact=True: its minimal polynomial, which root of it, from 1, and "sqrt(2)" in degree 2.
    minimal_polynomial: str | None = None
    root_number: int | None = None
    closed_form: str | None = None

    def __complex__(self) -> complex:
        return complex(self.re.midpoint, self.im.midpoint)

    def __float__(self) -> float:
        if not self.im.lower <= 0 <= self.im.upper:
            raise TypeError(f"{self} is not real; use complex()")
        return float(self.re.midpoint)

    def to_sympy(self) -> Any:
        """Exact if the coordinate is rational or, with `exact=True`, has a name."""
        sympy = importlib.import_module("sympy")
        if self.exact is not None:
            return sympy.Rational(self.exact.numerator, self.exact.denominator)
        if self.closed_form:
            return to_sympy([self.closed_form], (), {})[0]
        if self.minimal_polynomial and self.root_number and not any(self.im):
            (polynomial,) = to_sympy([self.minimal_polynomial], (), {})
            return sympy.CRootOf(polynomial, self.root_number - 1)
        digits = sum(map(str.isdigit, self.decimal))
        re, im = (sympy.N(sympy.Rational(side.midpoint), digits) for side in (self.re, self.im))
        return re + im * sympy.I

    def __repr__(self) -> str:
        exact = self.exact
        # Python refuses to write very long integers.
        if exact is not None and max(abs(exact.numerator), exact.denominator).bit_length() < 2000:
            return str(exact)
        return self.closed_form or self.decimal


@dataclass(frozen=True, repr=False)
class Solution:
    """A point, indexed by position, by name or by SymPy symbol."""

    variables: tuple[str, ...]
    point: tuple[Coordinate, ...]
    real: bool
    multiplicity: int

    def __getitem__(self, variable: object) -> Coordinate:
        if isinstance(variable, int):
            return self.point[variable]
        return dict(zip(self.variables, self.point))[spelling(variable)]

    def __iter__(self) -> Iterator[Coordinate]:
        return iter(self.point)

    def __len__(self) -> int:
        return len(self.point)

    def __repr__(self) -> str:
        parts = [f"{name}={value}" for name, value in zip(self.variables, self.point)]
        if self.multiplicity > 1:
            parts.append(f"multiplicity={self.multiplicity}")
        return f"Solution({', '.join(parts)})"


class Points:
    """A result that is a sequence of points."""

    variables: tuple[str, ...]
    solutions: tuple[Solution, ...]
    _symbols: Mapping[str, object] | None

    def _all(self) -> tuple[Solution, ...]:
        return self.solutions

    def __iter__(self) -> Iterator[Solution]:
        return iter(self._all())

    def __len__(self) -> int:
        return len(self._all())

    def __getitem__(self, index: int) -> Solution:
        return self._all()[index]

    def to_numpy(self) -> Any:
        """An array with a row for each point: of floats, or complex if a point is not real."""
        kind = float if all(solution.real for solution in self) else complex
        rows = [[kind(coordinate) for coordinate in solution] for solution in self]
        array = importlib.import_module("numpy").array(rows, dtype=kind)
        return array.reshape(len(rows), len(self.variables))

    def __array__(self, dtype: Any = None, copy: object = None) -> Any:
        return self.to_numpy() if dtype is None else self.to_numpy().astype(dtype)

    def to_sympy(self) -> list[dict[Any, Any]]:
        """A dictionary for each point, as SymPy's solve gives with dict=True."""
        keys = to_sympy(self.variables, self.variables, self._symbols or {})
        return [{key: value.to_sympy() for key, value in zip(keys, point)} for point in self]

    def _table(self) -> str:
        multiple = any(solution.multiplicity > 1 for solution in self.solutions)
        rows = [[*map(repr, s), *[str(s.multiplicity)] * multiple] for s in self.solutions]
        return table([*self.variables, *["multiplicity"] * multiple], rows)


@dataclass(frozen=True, repr=False)
class _Polynomials:
    variables: tuple[str, ...]
    parameters: tuple[str, ...]
    basis: tuple[str, ...]
    _symbols: Mapping[str, object] = field(compare=False)

    def __iter__(self) -> Iterator[str]:
        return iter(self.basis)

    def __len__(self) -> int:
        return len(self.basis)

    def __getitem__(self, index: int) -> str:
        return self.basis[index]

    def to_sympy(self) -> list[Any]:
        """The basis as SymPy expressions, in the symbols of the input."""
        return to_sympy(self.basis, self.variables + self.parameters, self._symbols)


@dataclass(frozen=True, repr=False)
class Basis(_Polynomials):
    """A Gröbner or involutive basis, valid where none of the `conditions` vanishes."""

    order: str
    certainty: Certainty
    conditions: tuple[str, ...]
    # Of an involutive basis: the multiplicative variables of each element.
    multiplicative: tuple[tuple[str, ...], ...] | None = None
    # With change_variables=True: what was put in for each variable.
    change: tuple[str, ...] | None = None

    def _head(self) -> str:
        head = f"Basis in {self.order}, {' > '.join(self.variables)}"
        return headline(head, self.certainty, self.conditions)

    def __repr__(self) -> str:
        return listing(self._head(), self.basis)

    def _repr_html_(self) -> str:
        return page(self._head(), table(["element"], [[element] for element in self.basis]))


@dataclass(frozen=True, repr=False)
class Component(_Polynomials):
    """An ideal. `solve` adds its `equations` in solved form, which hold for any values of the
    `free` variables at which none of the `conditions` vanishes."""

    dimension: int
    degree: int
    free: tuple[str, ...] = ()
    equations: tuple[str, ...] = ()
    conditions: tuple[str, ...] = ()
    multiplicity: int | None = None  # of each solution, in a system with parameters
    prime: tuple[str, ...] | None = None  # of a primary component
    embedded: bool = False

    def _shown(self) -> str:
        return (", ".join(self.equations or self.basis) or "everything") + assuming(self.conditions)

    def __repr__(self) -> str:
        return f"Component(dimension {self.dimension}, degree {self.degree}: {self._shown()})"


def _component_table(components: tuple[Component, ...]) -> str:
    rows = [[str(c.dimension), str(c.degree), c._shown()] for c in components]
    return table(["dimension", "degree", "component"], rows)


@dataclass(frozen=True, repr=False)
class Components:
    """A decomposition, valid where none of the `conditions` vanishes."""

    variables: tuple[str, ...]
    components: tuple[Component, ...]
    certainty: Certainty
    conditions: tuple[str, ...] = ()

    def __iter__(self) -> Iterator[Component]:
        return iter(self.components)

    def __len__(self) -> int:
        return len(self.components)

    def __getitem__(self, index: int) -> Component:
        return self.components[index]

    def _head(self) -> str:
        return headline(f"Components: {len(self)}", self.certainty, self.conditions)

    def __repr__(self) -> str:
        return listing(self._head(), self.components)

    def _repr_html_(self) -> str:
        return page(self._head(), _component_table(self.components))


@dataclass(frozen=True, repr=False)
class Solutions(Points):
    """The answer of `solve`. It is a sequence of its `solutions` unless it needs `components`."""

    variables: tuple[str, ...]
    dimension: int  # -1 if there is no solution
    degree: int  # over the algebraic closure, with multiplicity
    distinct: int | None  # None if there are infinitely many
    certainty: Certainty
    solutions: tuple[Solution, ...]  # the isolated ones if there are infinitely many
    components: tuple[Component, ...] = ()
    conditions: tuple[str, ...] = ()  # on the parameters
    sampled: bool = False  # `solutions` are then samples, one or more in each connected component
    real_only: bool = False  # functions make the unknowns real, and the counts are real ones
    real_points: tuple[Solution, ...] | None = None  # a few of an infinite set; None if undecided
    excluded: tuple[str, ...] = ()  # of an infinite set: polynomials whose zeros are no solutions
    periods: tuple[int, ...] = ()  # for an angle a, the n with -n*pi < a <= n*pi; else 0
    system: str | None = None  # with show_system=True
    svg: str | None = None  # with plot=True
    _symbols: Mapping[str, object] | None = field(default=None, compare=False)

    def _all(self) -> tuple[Solution, ...]:
        if self.sampled:
            raise InfiniteError("there may be infinitely many solutions; .solutions has samples")
        if self.dimension > 0:
            raise InfiniteError("there are infinitely many solutions; see .components")
        if self.components:
            raise UnsupportedError("the solutions depend on the parameters; see .components")
        return self.solutions

    def __bool__(self) -> bool:
        return bool(self.solutions or self.components or self.dimension > 0 and not self.sampled)

    def _head(self) -> str:
        if self.sampled:
            count = f"{len(self.solutions)} samples of a real set"
        elif self.dimension > 0:
            count = f"infinitely many, of dimension {self.dimension}"
        elif self.dimension < 0:
            count = "none"
        else:
            count = f"{self.distinct} {'real' if self.real_only else 'in all'}"
            count += "" if self.components else f", {len(self.solutions)} listed"
        return headline(f"Solutions: {count}", self.certainty, self.conditions)

    def __repr__(self) -> str:
        return listing(self._head(), self.components + self.solutions)

    def _repr_html_(self) -> str:
        return page(self._head(), _component_table(self.components), self._table(), self.svg)
