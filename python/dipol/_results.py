"""Results are plain immutable objects that hold nothing of the C library."""
from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any, Literal, NamedTuple

from ._errors import InfiniteError, UnsupportedError
from ._text import spelling, to_sympy

Certainty = Literal["probable", "proved"]

_MOST_SHOWN = 20


def _listing(head: str, items: tuple[object, ...]) -> str:
    lines = [head, *map(str, items[:_MOST_SHOWN])]
    if len(items) > _MOST_SHOWN:
        lines.append(f"... and {len(items) - _MOST_SHOWN} more")
    return "<" + "\n  ".join(lines) + ">"


def _assuming(conditions: tuple[str, ...]) -> str:
    return ", if " + " and ".join(f"{c} != 0" for c in conditions) if conditions else ""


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

    def __repr__(self) -> str:
        head = f"Basis in {self.order}, {' > '.join(self.variables)} ({self.certainty})"
        return _listing(head + _assuming(self.conditions), self.basis)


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

    def __repr__(self) -> str:
        shown = ", ".join(self.equations or self.basis) or "everything"
        return (
            f"Component(dimension {self.dimension}, degree {self.degree}: "
            f"{shown}{_assuming(self.conditions)})"
        )


@dataclass(frozen=True, repr=False)
class Components:
    """A decomposition, for generic values of any parameters."""

    variables: tuple[str, ...]
    components: tuple[Component, ...]
    certainty: Certainty

    def __iter__(self) -> Iterator[Component]:
        return iter(self.components)

    def __len__(self) -> int:
        return len(self.components)

    def __getitem__(self, index: int) -> Component:
        return self.components[index]

    def __repr__(self) -> str:
        return _listing(f"Components: {len(self)} ({self.certainty})", self.components)


@dataclass(frozen=True, repr=False)
class Solutions:
    """The answer of `solve`. It is a sequence of its `solutions` unless it needs `components`."""

    variables: tuple[str, ...]
    dimension: int  # -1 if there is no solution
    degree: int  # over the algebraic closure, with multiplicity
    distinct: int | None  # None if there are infinitely many
    certainty: Certainty
    solutions: tuple[Solution, ...]  # the isolated ones if there are infinitely many
    components: tuple[Component, ...] = ()
    conditions: tuple[str, ...] = ()  # on the parameters

    def _all(self) -> tuple[Solution, ...]:
        if self.dimension > 0:
            raise InfiniteError("there are infinitely many solutions; see .components")
        if self.components:
            raise UnsupportedError("the solutions depend on the parameters; see .components")
        return self.solutions

    def __iter__(self) -> Iterator[Solution]:
        return iter(self._all())

    def __len__(self) -> int:
        return len(self._all())

    def __getitem__(self, index: int) -> Solution:
        return self._all()[index]

    def __bool__(self) -> bool:
        return bool(self.dimension > 0 or self.solutions or self.components)

    def __repr__(self) -> str:
        if self.dimension > 0:
            count = f"infinitely many, of dimension {self.dimension}"
        elif self.dimension < 0:
            count = "none"
        else:
            count = f"{self.distinct} in all"
            count += "" if self.components else f", {len(self.solutions)} listed"
        head = f"Solutions: {count} ({self.certainty}){_assuming(self.conditions)}"
        return _listing(head, self.components + self.solutions)
