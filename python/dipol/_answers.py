"""Copies the parts of a dipol_answer that several functions share into Python objects."""
from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from ._library import lib
from ._results import Basis, Certainty, Component, Coordinate, Interval, Solution
from ._session import (
    Handle,
    Session,
    encode,
    parameters_of,
    poly_text,
    take_string,
    texts,
    variables_of,
)

_REAL_PART, _IMAGINARY_PART = 0, 1


def certainty(answer: Handle) -> Certainty:
    return "proved" if lib.answer_certainty(answer) else "probable"


def conditions(answer: Handle) -> tuple[str, ...]:
    return texts(lib.answer_conditions(answer))


def variables(answer: Handle) -> tuple[str, ...]:
    return variables_of(lib.answer_ring(answer))


def parameters(answer: Handle) -> tuple[str, ...]:
    return parameters_of(lib.answer_ring(answer))


def integer(session: Session, name: str, *arguments: object) -> int:
    """What dipol_NAME puts into its first argument, an mpz_t."""
    number = session.rational()
    getattr(lib, name)(number, *arguments)
    return int(number.value())


def picture(
    session: Session, answer: Handle, plot: object, window: Sequence[float] | None
) -> str | None:
    """`plot` is True, or the variables on the axes."""
    if plot is None or plot is False:
        return None
    axes = None if plot is True else encode(session.writer.names(plot))
    ranges = None if window is None else encode(",".join(repr(float(end)) for end in window))
    return session.text(lib.answer_draw, answer, session.system, session.request, axes, ranges)


class _PointReader:
    def __init__(self, session: Session, solutions: Handle) -> None:
        self._variables = variables_of(lib.solutions_ring(solutions))
        self._solutions = solutions
        self._lower, self._upper = session.rational(), session.rational()

    def _interval(self, *place: int) -> Interval:
        lib.solutions_bounds(self._lower, self._upper, *place)
        return Interval(self._lower.value(), self._upper.value())

    def _coordinate(self, *place: int) -> Coordinate:
        re, im = self._interval(*place, _REAL_PART), self._interval(*place, _IMAGINARY_PART)
        decimal = lib.solutions_decimal(*place, _REAL_PART).decode()
        if not im.lower <= 0 <= im.upper:
            imaginary = lib.solutions_decimal(*place, _IMAGINARY_PART).decode()
            decimal += f"{'' if imaginary.startswith('-') else '+'}{imaginary}j"
        exact = self._lower.value() if lib.solutions_rational(self._lower, *place) else None
        closed_form = (lib.solutions_closed_form(*place) or b"").decode() or None
        minimal = lib.solutions_minimal_polynomial(*place)
        if not minimal:
            return Coordinate(re, im, decimal, exact, closed_form=closed_form)
        number = lib.solutions_root_number(*place)
        return Coordinate(re, im, decimal, exact, poly_text(minimal), number, closed_form)

    def solution(self, index: int) -> Solution:
        place = self._solutions, index
        point = tuple(self._coordinate(*place, column) for column in range(len(self._variables)))
        real, multiplicity = lib.solutions_is_real(*place), lib.solutions_multiplicity(*place)
        return Solution(self._variables, point, real, multiplicity)


def points(session: Session, solutions: Handle | None) -> tuple[Solution, ...]:
    if not solutions:
        return ()
    reader = _PointReader(session, solutions)
    return tuple(map(reader.solution, range(lib.solutions_count(solutions))))


def field_points(session: Session, answer: Handle) -> tuple[Solution, ...]:
    found, names = lib.answer_field_points(answer), variables(answer)
    digits = session.rational()

    def coordinate(*place: int) -> Coordinate:
        lib.field_points_coordinate(digits, found, *place)
        text, value = take_string(lib.field_points_to_string(found, *place)), digits.value()
        re, im = Interval(value, value), Interval(0 * value, 0 * value)
        if text.isdigit():
            return Coordinate(re, im, text, value)
        return Coordinate(re, im, text, closed_form=text)

    def solution(index: int) -> Solution:
        point = tuple(coordinate(index, column) for column in range(len(names)))
        return Solution(names, point, True, lib.field_points_multiplicity(found, index))

    return tuple(map(solution, range(lib.field_points_count(found)))) if found else ()


def basis(session: Session, answer: Handle, order: str) -> Basis:
    return Basis(
        variables(answer),
        parameters(answer),
        texts(lib.answer_polys(answer)),
        session.writer.symbols,
        order,
        certainty(answer),
        conditions(answer),
    )


def component(session: Session, answer: Handle, index: int) -> Component:
    place = lib.answer_components(answer), index
    prime = lib.components_prime(*place)
    return Component(
        variables(answer),
        parameters(answer),
        texts(lib.components_basis(*place)),
        session.writer.symbols,
        lib.components_dimension(*place),
        integer(session, "components_degree", *place),
        prime=texts(prime) if prime else None,
        embedded=lib.components_is_embedded(*place),
    )


def solved_component(session: Session, answer: Handle, index: int) -> Component:
    unknowns = variables_of(lib.answer_form_ring(answer))
    found = replace(
        component(session, answer, index),
        free=tuple(x for at, x in enumerate(unknowns) if lib.answer_is_free(answer, index, at)),
        multiplicity=lib.answer_multiplicity(answer, index) or None,
    )
    form = lib.answer_form(answer, index)
    if not form:
        return found
    equations = [lib.triangular_to_string(form, at) for at in range(len(unknowns))]
    return replace(
        found,
        equations=tuple(take_string(equation) for equation in equations if equation),
        conditions=texts(lib.triangular_conditions(form)),
    )
