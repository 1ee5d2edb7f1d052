"""Dimension, operations on ideals, membership and factoring."""
from __future__ import annotations

import ctypes
import re
from dataclasses import dataclass
from functools import partial
from typing import TYPE_CHECKING, TypeVar

from . import _answers as answers
from ._bases import Order
from ._display import headline, listing, page, table
from ._errors import InputError
from ._library import lib
from ._results import Basis, Certainty
from ._session import Handle, Session, Settings, elements, encode, in_range, poly_text, texts
from ._text import spelling

if TYPE_CHECKING:
    from typing_extensions import Unpack

T = TypeVar("T")


@dataclass(frozen=True, repr=False)
class Dimension:
    """The Hilbert series is `hilbert_numerator` over (1 - t)^dimension."""

    variables: tuple[str, ...]
    dimension: int  # -1 if there is no solution
    degree: int
    hilbert_numerator: str
    independent_sets: tuple[tuple[str, ...], ...]
    independent_sets_complete: bool
    certainty: Certainty
    conditions: tuple[str, ...]

    def _head(self) -> str:
        head = f"Dimension {self.dimension}, degree {self.degree}"
        return headline(head, self.certainty, self.conditions)

    def __repr__(self) -> str:
        return listing(self._head(), ())

    def _repr_html_(self) -> str:
        rows = [[", ".join(names)] for names in self.independent_sets if names]
        return page(self._head(), table(["independent set"], rows))


@dataclass(frozen=True)
class Membership:
    """True for a member. With cofactors, multiplier * polynomial^power is the sum of each of
    them times its equation."""

    polynomial: str
    member: bool
    certainty: Certainty
    conditions: tuple[str, ...]
    cofactors: tuple[str, ...] | None = None
    multiplier: str = "1"
    power: int = 1

    def __bool__(self) -> bool:
        return self.member


@dataclass(frozen=True)
class Factors:
    """The polynomial is `constant` times each factor to its exponent."""

    polynomial: str
    constant: str
    factors: tuple[tuple[str, int], ...]
    conditions: tuple[str, ...]

    def _repr_html_(self) -> str:
        powers = [f"({base})" + (f"^{n}" if n > 1 else "") for base, n in self.factors]
        constant = [f"({self.constant})"] * (self.constant != "1" or not powers)
        return page("*".join(constant + powers))


def _dimension(session: Session, answer: Handle) -> Dimension:
    variables = answers.variables(answer)

    def names(product: Handle) -> tuple[str, ...]:
        exponents = ctypes.cast(lib.poly_exponents(product, 0), ctypes.POINTER(ctypes.c_uint32))
        return tuple(name for index, name in enumerate(variables) if exponents[index])

    return Dimension(
        variables,
        lib.answer_dimension(answer),
        answers.integer(session, "answer_degree", answer),
        poly_text(lib.answer_hilbert_numerator(answer)),
        tuple(map(names, elements(lib.answer_independent_sets(answer)))),
        lib.answer_sets_are_complete(answer),
        answers.certainty(answer),
        answers.conditions(answer),
    )


def dimension(
    system: object, *, order: Order = "grevlex", max_sets: int = 10000, **settings: Unpack[Settings]
) -> Dimension:
    """The dimension, the degree, the Hilbert series, and up to `max_sets` maximal independent sets;
    0 means all."""
    session = Session(settings)
    session.order(order)
    lib.request_set_most_sets(session.request, in_range("max_sets", max_sets, 0, 32))
    return session.run("measure", system, _dimension)


def eliminate(
    system: object, drop: object, *, order: Order = "grevlex", **settings: Unpack[Settings]
) -> Basis:
    """The consequences of the system without the variables in `drop`."""
    session = Session(settings)
    session.order(order)
    for name in re.findall(r"(?:[^\s,{]|\{[^}]*\})+", session.writer.names(drop)):
        lib.request_add_dropped(session.request, encode(spelling(name)))
    return session.run("eliminate", system, partial(answers.basis, order=order))


def _binary(order: str, settings: Settings) -> tuple[Session, partial[Basis]]:
    session = Session(settings)
    session.order(order)
    return session, partial(answers.basis, order=order)


def intersect(
    first: object, second: object, *, order: Order = "grevlex", **settings: Unpack[Settings]
) -> Basis:
    """The intersection of two ideals, whose solutions are those of either."""
    session, read = _binary(order, settings)
    return session.run("intersect", first, read, operand=second)


def quotient(
    first: object, second: object, *, order: Order = "grevlex", **settings: Unpack[Settings]
) -> Basis:
    """The polynomials whose products with all of `second` lie in the ideal of `first`."""
    session, read = _binary(order, settings)
    return session.run("quotient", first, read, operand=second)


def saturate(
    first: object, second: object, *, order: Order = "grevlex", **settings: Unpack[Settings]
) -> Basis:
    """The quotient by a high power of `second`, which removes the components inside its zeros."""
    session, read = _binary(order, settings)
    return session.run("saturate", first, read, operand=second)


def _memberships(_: Session, answer: Handle) -> tuple[Membership, ...]:
    def one(index: int, text: str) -> Membership:
        member = lib.answer_is_member(answer, index)
        verdict = text, member, answers.certainty(answer), answers.conditions(answer)
        cofactors = lib.answer_cofactors(answer, index)
        if not cofactors:
            return Membership(*verdict)
        multiplier = poly_text(lib.answer_multiplier(answer, index))
        return Membership(*verdict, texts(cofactors), multiplier, lib.answer_power(answer, index))

    return tuple(one(*item) for item in enumerate(texts(lib.answer_polys(answer))))


def _only(results: tuple[T, ...], name: str) -> T:
    if len(results) != 1:
        raise InputError(f"{name} takes one polynomial, not {len(results)}")
    return results[0]


def member(
    polynomial: object,
    system: object,
    *,
    radical: bool = False,
    cofactors: bool = False,
    **settings: Unpack[Settings],
) -> Membership:
    """Whether the polynomial lies in the system's ideal, or in its radical."""
    session = Session(settings)
    session.flags(radical=radical, cofactors=cofactors)
    return _only(session.run("member", system, _memberships, operand=polynomial), "member")


def _factorisations(_: Session, answer: Handle) -> tuple[Factors, ...]:
    def one(index: int, text: str) -> Factors:
        factors = lib.answer_factors(answer, index)
        bases = texts(lib.factors_bases(factors)) if factors else ()
        powers = tuple((base, lib.factors_exponent(factors, k)) for k, base in enumerate(bases))
        constant = poly_text(lib.answer_constant(answer, index))
        return Factors(text, constant, powers, answers.conditions(answer))

    return tuple(one(*item) for item in enumerate(texts(lib.answer_polys(answer))))


def factor(polynomial: object, **settings: Unpack[Settings]) -> Factors:
    """The irreducible factors over the field of the coefficients."""
    return _only(Session(settings).run("factor", polynomial, _factorisations), "factor")


def _parts(_: Session, answer: Handle) -> tuple[tuple[str, ...], ...]:
    indices = range(lib.polys_count(lib.answer_polys(answer)))
    return tuple(texts(lib.answer_parts(answer, index)) for index in indices)


def composition(polynomial: object, **settings: Unpack[Settings]) -> tuple[str, ...]:
    """Polynomials f, g, ... in one variable, none a composition, with polynomial = f(g(...))."""
    session = Session(settings)
    session.flags(functional=True)
    return _only(session.run("factor", polynomial, _parts), "composition")
