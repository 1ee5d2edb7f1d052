"""Solutions of systems, and roots of one polynomial."""
from __future__ import annotations

import ctypes
from dataclasses import replace
from typing import TYPE_CHECKING, Literal

from ._bases import component, read_components
from ._errors import InfiniteError, InputError
from ._library import lib
from ._results import Component, Coordinate, Interval, Solution, Solutions
from ._session import (
    Handle,
    Session,
    Settings,
    choice,
    elements,
    encode,
    in_range,
    poly_text,
    take_string,
    texts,
)

if TYPE_CHECKING:
    from typing_extensions import Unpack

_REAL_PART, _IMAGINARY_PART = 0, 1


class _PointReader:
    def __init__(self, session: Session, solutions: Handle) -> None:
        self._variables = session.variables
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
        minimal = lib.solutions_minimal_polynomial(*place)
        if not minimal:
            return Coordinate(re, im, decimal, exact)
        closed_form = (lib.solutions_closed_form(*place) or b"").decode() or None
        number = lib.solutions_root_number(*place)
        return Coordinate(re, im, decimal, exact, poly_text(minimal), number, closed_form)

    def solution(self, index: int) -> Solution:
        place = self._solutions, index
        point = tuple(self._coordinate(*place, column) for column in range(len(self._variables)))
        real, multiplicity = lib.solutions_is_real(*place), lib.solutions_multiplicity(*place)
        return Solution(self._variables, point, real, multiplicity)


def _finite(session: Session, solutions: Handle) -> Solutions:
    session.rests_on(lib.solutions_certainty(solutions))
    reader = _PointReader(session, solutions)
    return Solutions(
        session.variables,
        lib.solutions_dimension(solutions),
        lib.solutions_degree(solutions),
        lib.solutions_distinct(solutions),
        session.certainty,
        tuple(map(reader.solution, range(lib.solutions_count(solutions)))),
    )


def _solved(session: Session, prime: Component, form: Handle) -> Component:
    session.rests_on(lib.triangular_certainty(form))
    free, equations = [], []
    for index, name in enumerate(session.variables):
        equation = lib.triangular_to_string(form, index)
        if equation:
            equations.append(take_string(equation))
        else:
            free.append(name)
    conditions = texts(lib.triangular_conditions(form))
    return replace(prime, free=tuple(free), equations=tuple(equations), conditions=conditions)


def _infinite(session: Session, options: Handle | None) -> Solutions:
    """Without `options`, as with parameters, the isolated solutions stay components."""
    generators, groebner = session.generators(), session.groebner_options
    dimension, degree, certainty = ctypes.c_long(), session.rational(), ctypes.c_int()
    outputs = ctypes.byref(dimension), degree, ctypes.byref(certainty)
    session.call(lib.ideal_dimension, *outputs, generators, groebner)
    session.rests_on(certainty.value)
    primes = session.make("components", lib.ideal_primes, generators, None, groebner)
    components: list[Component] = []
    points: tuple[Solution, ...] = ()
    for index, prime in enumerate(read_components(session, primes)):
        if options and prime.dimension == 0:
            isolated = session.make_polys(lib.ideal_isolated_points, generators, primes, groebner)
            solutions = session.make("solutions", lib.solve, isolated, options)
            points = _finite(session, solutions).solutions
            break
        basis = lib.components_basis(primes, index)
        form = session.make("triangular", lib.triangular_new, basis, groebner)
        components.append(_solved(session, prime, form))
    total = int(degree.value())
    return Solutions(
        session.variables, dimension.value, total, None, session.certainty, points, (*components,)
    )


def _generic(session: Session) -> Solutions:
    system = session.equations, session.denominators
    generic = session.make("generic", lib.generic_solve, *system, session.groebner_options)
    session.rests_on(lib.generic_certainty(generic))
    conditions = texts(lib.generic_assumptions(generic))
    if lib.generic_dimension(generic) > 0:
        return replace(_infinite(session, None), conditions=conditions)
    components = []
    for index in range(lib.generic_count(generic)):
        form = lib.generic_component(generic, index)
        basis = lib.generic_basis(generic, index)
        prime = component(session, basis, 0, lib.triangular_degree(form))
        prime = replace(prime, multiplicity=lib.generic_multiplicity(generic, index))
        components.append(_solved(session, prime, form))
    return Solutions(
        session.variables,
        lib.generic_dimension(generic),
        lib.generic_degree(generic),
        lib.generic_distinct(generic),
        session.certainty,
        (),
        tuple(components),
        conditions,
    )


def _options(session: Session, digits: int, complex: bool, exact: bool, where: object) -> Handle:
    options = session.new("solve_options")
    lib.solve_options_set_digits(options, in_range("digits", digits, 1, 32))
    lib.solve_options_set_complex(options, complex)
    lib.solve_options_set_exact(options, exact)
    lib.solve_options_set_certify(options, session.certify)
    for denominator in elements(session.denominators):
        lib.solve_options_add_nonzero(options, denominator)
    if where is not None:
        text = encode(session.writer.items(where))
        conditions = session.make("conditions", lib.conditions_parse, session.ring, text)
        for index, poly in enumerate(elements(lib.conditions_polys(conditions))):
            relation = lib.conditions_relation(conditions, index)
            lib.solve_options_add_condition(options, poly, relation)
    return options


def solve(
    system: object,
    *,
    digits: int = 15,
    complex: bool = False,
    exact: bool = False,
    where: object = None,
    **settings: Unpack[Settings],
) -> Solutions:
    """Every real solution, or with `complex` every solution, enclosed to `digits` digits.

    `exact` adds each coordinate's minimal polynomial. `where`, such as "x > 0, y != x", keeps the
    real solutions that meet it. Infinitely many solutions, and those that depend on parameters, are
    given as components.
    """
    session = Session(settings)

    def work() -> Solutions:
        if session.parameters:
            if where is not None:
                raise InputError("`where` needs a system without parameters")
            return _generic(session)
        options = _options(session, digits, complex, exact, where)
        solutions = session.make("solutions", lib.solve, session.equations, options)
        if lib.solutions_dimension(solutions) > 0:
            return _infinite(session, options)
        return _finite(session, solutions)

    return session.run(system, work)


def roots(
    polynomial: object,
    *,
    digits: int = 15,
    complex: bool = False,
    exact: bool = False,
    where: object = None,
    method: Literal["auto", "sturm", "descartes"] = "auto",
    **settings: Unpack[Settings],
) -> Solutions:
    """As `solve`, for one polynomial in one variable. The real roots come first, and increase."""
    session = Session(settings)
    isolation = choice("method", method, ("auto", "sturm", "descartes"))

    def work() -> Solutions:
        polys = elements(session.equations)
        if len(polys) != 1 or len(session.variables) != 1 or session.parameters:
            raise InputError("roots takes one polynomial in one variable; use solve for a system")
        if not lib.poly_length(polys[0]):
            raise InfiniteError("the polynomial is 0, so it has infinitely many roots")
        options = _options(session, digits, complex, exact, where)
        lib.solve_options_set_method(options, isolation)
        return _finite(session, session.make("solutions", lib.solve_univariate, polys[0], options))

    return session.run(polynomial, work)
