"""Solutions of systems, and roots of one polynomial."""
from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import TYPE_CHECKING, Literal

from . import _answers as answers
from ._library import lib
from ._results import Solutions
from ._session import Handle, Session, Settings, choice, encode, in_range, texts

if TYPE_CHECKING:
    from typing_extensions import Unpack


def ask_for_points(session: Session, digits: int, exact: bool, where: object) -> Handle:
    """Fills the request, and returns its options for solving."""
    options: Handle = lib.request_solve_options(session.request)
    lib.solve_options_set_digits(options, in_range("digits", digits, 1, 32))
    lib.solve_options_set_exact(options, exact)
    if where is not None:
        lib.request_add_where(session.request, encode(session.writer.where(where)))
    return options


def _read(
    plot: object, window: Sequence[float] | None, session: Session, answer: Handle
) -> Solutions:
    variables, dimension = answers.variables(answer), lib.answer_dimension(answer)
    described = range(lib.answer_described(answer))
    real_points = lib.answer_real_points(None, answer)
    listed = answers.points(session, lib.answer_solutions(answer))
    return Solutions(
        variables,
        dimension,
        answers.integer(session, "answer_degree", answer),
        None if dimension > 0 else lib.answer_distinct(answer),
        answers.certainty(answer),
        listed + answers.field_points(session, answer),
        tuple(answers.solved_component(session, answer, index) for index in described),
        answers.conditions(answer),
        lib.answer_is_sampled(answer),
        lib.answer_is_real_only(answer),
        answers.points(session, real_points) if real_points else None,
        texts(lib.answer_excluded(answer)),
        tuple(lib.answer_period(answer, index) for index in range(len(variables))),
        (lib.answer_system_text(answer) or b"").decode() or None,
        answers.picture(session, answer, plot, window),
        session.writer.symbols,
    )


def solve(
    system: object,
    *,
    digits: int = 15,
    complex: bool = False,
    exact: bool = False,
    where: object = None,
    degrees: bool = False,
    in_field: bool = False,
    method: Literal["auto", "algebraic", "homotopy", "separation"] = "auto",
    show_system: bool = False,
    plot: object = False,
    window: Sequence[float] | None = None,
    **settings: Unpack[Settings],
) -> Solutions:
    """Every real solution, or with `complex` every solution, enclosed to `digits` digits.

    `exact` adds each coordinate's minimal polynomial. `where`, such as "x > 0, y != x", keeps the
    real solutions that meet it. Infinitely many solutions, and those that depend on parameters, are
    given as components. `plot` is True or the variables to draw, and `window` their two ranges.
    """
    session = Session(settings)
    route = choice("method", method, ("auto", "algebraic", "homotopy", "separation"))
    separate = method == "separation"
    options = ask_for_points(session, digits, exact, where)
    lib.solve_options_set_complex(options, complex)
    lib.solve_options_set_route(options, 0 if separate else route)
    session.flags(degrees=degrees, in_field=in_field, show_system=show_system, separate=separate)
    return session.run("solve", system, partial(_read, plot, window))


def roots(
    polynomial: object,
    *,
    digits: int = 15,
    complex: bool = False,
    exact: bool = False,
    where: object = None,
    method: Literal["auto", "sturm", "descartes"] = "auto",
    plot: object = False,
    window: Sequence[float] | None = None,
    **settings: Unpack[Settings],
) -> Solutions:
    """As `solve`, for one polynomial in one variable. The real roots come first, and increase."""
    session = Session(settings)
    options = ask_for_points(session, digits, exact, where)
    lib.solve_options_set_complex(options, complex)
    lib.solve_options_set_method(options, choice("method", method, ("auto", "sturm", "descartes")))
    return session.run("roots", polynomial, partial(_read, plot, window))
