"""Gröbner bases, involutive bases and decompositions."""
from __future__ import annotations

import ctypes
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING, Literal

from . import _answers as answers
from ._library import lib
from ._results import Basis, Components
from ._session import Handle, Session, Settings, choice, texts

if TYPE_CHECKING:
    from typing_extensions import Unpack

Order = Literal["lex", "grlex", "grevlex"]


def groebner(
    system: object,
    *,
    order: Order = "grevlex",
    algorithm: Literal["auto", "f4", "buchberger"] = "auto",
    **settings: Unpack[Settings],
) -> Basis:
    """The reduced Gröbner basis: primitive elements by increasing leading monomial."""
    session = Session(settings)
    session.order(order)
    method = choice("algorithm", algorithm, ("auto", "f4", "buchberger"))
    lib.groebner_options_set_algorithm(lib.request_groebner_options(session.request), method)
    return session.run("groebner", system, partial(answers.basis, order=order))


def _involutive_basis(order: str, division: Handle, session: Session, answer: Handle) -> Basis:
    basis = answers.basis(session, answer, order)
    width = len(basis.variables)
    flags = (ctypes.c_bool * (len(basis) * width))()
    lib.involutive_multiplicative(flags, lib.answer_polys(answer), division)
    multiplicative = tuple(
        tuple(name for column, name in enumerate(basis.variables) if flags[row * width + column])
        for row in range(len(basis))
    )
    change = texts(lib.answer_images(answer)) or None
    return replace(basis, multiplicative=multiplicative, change=change)


def involutive(
    system: object,
    *,
    order: Order = "grevlex",
    division: Literal["janet", "pommaret", "thomas"] = "janet",
    algorithm: Literal["auto", "vargerdt", "gerdt", "invbasis", "zharkov-blinkov"] = "auto",
    change_variables: bool = False,
    **settings: Unpack[Settings],
) -> Basis:
    """The minimal involutive basis. Raises InfiniteError if there is no finite Pommaret basis,
    unless `change_variables` allows a linear change."""
    session = Session(settings)
    session.order(order)
    session.flags(change_variables=change_variables)
    choice("division", division, ("janet", "pommaret", "thomas"))
    rule = getattr(lib, f"division_{division}")()
    algorithms = ("auto", "vargerdt", "gerdt", "invbasis", "zharkov-blinkov")
    options = lib.request_involutive_options(session.request)
    lib.involutive_options_set_division(options, rule)
    lib.involutive_options_set_algorithm(options, choice("algorithm", algorithm, algorithms))
    return session.run("involutive", system, partial(_involutive_basis, order, rule))


def _components(session: Session, answer: Handle) -> Components:
    indices = range(lib.components_count(lib.answer_components(answer)))
    return Components(
        answers.variables(answer),
        tuple(answers.component(session, answer, index) for index in indices),
        answers.certainty(answer),
        answers.conditions(answer),
    )


def decompose(
    system: object,
    *,
    method: Literal["prime", "primary", "dirgzd", "factorising", "radical"] = "prime",
    order: Order = "grevlex",
    **settings: Unpack[Settings],
) -> Components:
    """The minimal prime components, or those of another method. "dirgzd" needs finitely many
    solutions."""
    session = Session(settings)
    session.order(order)
    methods = ("prime", "primary", "dirgzd", "factorising", "radical")
    lib.request_set_decomposition(session.request, choice("method", method, methods))
    return session.run("decompose", system, _components)
