"""Real points of equations and inequalities, and optima."""
from __future__ import annotations

import ctypes
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial
from typing import TYPE_CHECKING, Literal

from . import _answers as answers
from ._display import headline, listing, page
from ._library import lib
from ._results import Certainty, Coordinate, Points, Solution
from ._session import Handle, Session, Settings, choice
from ._solving import ask_for_points

if TYPE_CHECKING:
    from typing_extensions import Unpack

Status = Literal["attained", "not_attained", "unbounded", "infeasible"]
_STATUSES: tuple[Status, ...] = ("attained", "not_attained", "unbounded", "infeasible")


class RealSettings(Settings, total=False):
    """The keywords of the functions on real sets, beside those of `Settings`."""

    digits: int  # 15 by default
    exact: bool
    one: bool  # stop at the first point
    where: object
    degrees: bool
    method: Literal["auto", "cylindrical", "critical"]
    plot: object  # True, or the variables to draw
    window: Sequence[float] | None


@dataclass(frozen=True, repr=False)
class Samples(Points):
    """At least one point in every connected component of a real set."""

    variables: tuple[str, ...]
    solutions: tuple[Solution, ...]
    certainty: Certainty
    svg: str | None
    _symbols: Mapping[str, object] = field(compare=False)

    @property
    def satisfiable(self) -> bool:
        return bool(self.solutions)

    def _head(self) -> str:
        return headline(f"Samples: {len(self) or 'no real solution'}", self.certainty)

    def __repr__(self) -> str:
        return listing(self._head(), self.solutions)

    def _repr_html_(self) -> str:
        return page(self._head(), self._table(), self.svg)


@dataclass(frozen=True, repr=False)
class Optimum(Samples):
    """A global optimum, with samples of the set on which it is attained."""

    status: Status
    value: Coordinate | None  # None if unbounded or infeasible

    @property
    def satisfiable(self) -> bool:
        return self.status != "infeasible"

    def _head(self) -> str:
        value = "" if self.value is None else f"{self.value}, "
        return headline(f"Optimum: {value}{self.status.replace('_', ' ')}", self.certainty)


def _session(settings: RealSettings) -> Session:
    session = Session(settings, RealSettings)
    digits, exact = settings.get("digits", 15), settings.get("exact", False)
    ask_for_points(session, digits, exact, settings.get("where"))
    session.flags(degrees=settings.get("degrees", False))
    options = lib.request_real_options(session.request)
    method = choice("method", settings.get("method", "auto"), ("auto", "cylindrical", "critical"))
    lib.real_options_set_method(options, method)
    lib.real_options_set_one(options, settings.get("one", False))
    return session


def _samples(settings: RealSettings, session: Session, answer: Handle) -> Samples:
    return Samples(
        answers.variables(answer),
        answers.points(session, lib.answer_solutions(answer)),
        answers.certainty(answer),
        answers.picture(session, answer, settings.get("plot"), settings.get("window")),
        session.writer.symbols,
    )


def _optimum(settings: RealSettings, session: Session, answer: Handle) -> Optimum:
    status = ctypes.c_int()
    lib.answer_optimum(ctypes.byref(status), answer)
    value = answers.points(session, lib.answer_value(answer))
    return Optimum(
        **vars(_samples(settings, session, answer)),
        status=_STATUSES[status.value],
        value=value[0][0] if value else None,
    )


def sample(system: object, **settings: Unpack[RealSettings]) -> Samples:
    """Whether equations and inequalities have a real solution, and exact points if they do."""
    return _session(settings).run("sample", system, partial(_samples, settings))


def minimize(objective: object, system: object = "", **settings: Unpack[RealSettings]) -> Optimum:
    """The global minimum of the objective on the real solutions of the system."""
    read = partial(_optimum, settings)
    return _session(settings).run("minimize", system, read, objective=objective)


def maximize(objective: object, system: object = "", **settings: Unpack[RealSettings]) -> Optimum:
    """The global maximum."""
    read = partial(_optimum, settings)
    return _session(settings).run("maximize", system, read, objective=objective)


def least_squares(system: object, **settings: Unpack[RealSettings]) -> Optimum:
    """The real points at which the sum of the squares of the equations is least."""
    session = _session(settings)
    session.flags(least_squares=True)
    return session.run("solve", system, partial(_optimum, settings))
