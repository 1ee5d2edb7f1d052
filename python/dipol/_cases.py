"""Every value of the parameters."""
from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import partial
from typing import TYPE_CHECKING, NamedTuple

from . import _answers as answers
from ._bases import Order
from ._display import headline, listing, page, table
from ._library import lib
from ._results import Certainty
from ._session import Handle, Session, Settings, texts

if TYPE_CHECKING:
    from typing_extensions import Unpack


class Case(NamedTuple):
    """The values at which all of `zero` vanish and none of `nonzero` does."""

    zero: tuple[str, ...]
    nonzero: tuple[str, ...]
    dimension: int  # -1 if there is no solution
    degree: int
    basis: tuple[str, ...]
    equations: tuple[str, ...]  # the basis, solved where it is linear

    def _row(self) -> list[str]:
        conditions = [f"{f} = 0" for f in self.zero] + [f"{f} != 0" for f in self.nonzero]
        solved = "no solution" if self.dimension < 0 else ", ".join(self.equations) or "everything"
        return [", ".join(conditions) or "always", solved]


@dataclass(frozen=True, repr=False)
class Cases:
    """Disjoint cases that cover parameter space."""

    variables: tuple[str, ...]
    parameters: tuple[str, ...]
    cases: tuple[Case, ...]
    excluded: tuple[str, ...]  # polynomials whose zeros are not solutions
    certainty: Certainty

    def __iter__(self) -> Iterator[Case]:
        return iter(self.cases)

    def __len__(self) -> int:
        return len(self.cases)

    def __getitem__(self, index: int) -> Case:
        return self.cases[index]

    def _head(self) -> str:
        return headline(f"Cases: {len(self)}", self.certainty)

    def __repr__(self) -> str:
        return listing(self._head(), [": ".join(case._row()) for case in self])

    def _repr_html_(self) -> str:
        return page(self._head(), table(["case", "solutions"], [case._row() for case in self]))


class Region(NamedTuple):
    """An open region of parameter space, by a point in it and the signs of the boundary there."""

    sample: tuple[Fraction, ...]
    signs: tuple[int, ...]
    real: int  # the number of distinct real solutions


@dataclass(frozen=True, repr=False)
class Regions:
    """The regions between the zeros of the `boundary`."""

    parameters: tuple[str, ...]
    boundary: tuple[str, ...]
    regions: tuple[Region, ...]
    certainty: Certainty
    svg: str | None

    def _head(self) -> str:
        return headline(f"Regions: {len(self.regions)}", self.certainty, self.boundary)

    def _rows(self) -> list[list[str]]:
        return [[*map(str, region.sample), str(region.real)] for region in self.regions]

    def __repr__(self) -> str:
        lines = [f"{row[-1]} real at ({', '.join(row[:-1])})" for row in self._rows()]
        return listing(self._head(), lines)

    def _repr_html_(self) -> str:
        return page(self._head(), table([*self.parameters, "real"], self._rows()), self.svg)


def _cases(session: Session, answer: Handle) -> Cases:
    found = lib.answer_cases(answer)

    def one(index: int) -> Case:
        basis = texts(lib.cases_basis(found, index))
        return Case(
            texts(lib.cases_zero(found, index)),
            texts(lib.cases_nonzero(found, index)),
            lib.cases_dimension(found, index),
            answers.integer(session, "cases_degree", found, index),
            basis,
            tuple(session.text(lib.cases_equation, found, index, k) for k in range(len(basis))),
        )

    return Cases(
        answers.variables(answer),
        answers.parameters(answer),
        tuple(map(one, range(lib.cases_count(found)))),
        texts(lib.answer_excluded(answer)),
        answers.certainty(answer),
    )


def cases(system: object, *, order: Order = "grevlex", **settings: Unpack[Settings]) -> Cases:
    """A comprehensive Gröbner system: the solutions for every value of the parameters."""
    session = Session(settings)
    session.order(order)
    return session.run("classify", system, _cases)


def _regions(
    plot: bool, window: Sequence[float] | None, session: Session, answer: Handle
) -> Regions:
    found, parameters = lib.answer_regions(answer), answers.parameters(answer)
    boundary, value = texts(lib.regions_boundary(found)), session.rational()

    def coordinate(index: int, parameter: int) -> Fraction:
        lib.regions_sample(value, found, index, parameter)
        return value.value()

    def one(index: int) -> Region:
        return Region(
            tuple(coordinate(index, k) for k in range(len(parameters))),
            tuple(lib.regions_sign(found, index, k) for k in range(len(boundary))),
            lib.regions_real_count(found, index),
        )

    return Regions(
        parameters,
        boundary,
        tuple(map(one, range(lib.regions_count(found)))),
        answers.certainty(answer),
        answers.picture(session, answer, plot, window),
    )


def regions(
    system: object,
    *,
    plot: bool = False,
    window: Sequence[float] | None = None,
    **settings: Unpack[Settings],
) -> Regions:
    """How many real solutions meet the inequalities in each open region of parameter space."""
    return Session(settings).run("classify_real", system, partial(_regions, plot, window))
