"""Gröbner bases, involutive bases and decompositions."""
from __future__ import annotations

import ctypes
from typing import TYPE_CHECKING, Literal

from ._library import lib
from ._results import Basis, Component, Components
from ._session import Handle, Session, Settings, choice, texts

if TYPE_CHECKING:
    from typing_extensions import Unpack

Order = Literal["lex", "grlex", "grevlex"]


def _basis(
    session: Session,
    basis: Handle,
    order: str,
    generators: Handle,
    multiplicative: tuple[tuple[str, ...], ...] | None = None,
) -> Basis:
    conditions = session.conditions(generators)
    return Basis(
        session.variables,
        session.parameters,
        texts(basis),
        session.writer.symbols,
        order,
        session.certainty,
        conditions,
        multiplicative,
    )


def groebner(
    system: object,
    *,
    order: Order = "grevlex",
    algorithm: Literal["auto", "f4", "buchberger"] = "auto",
    **settings: Unpack[Settings],
) -> Basis:
    """The reduced Gröbner basis: primitive elements by increasing leading monomial."""
    session = Session(settings)
    method = choice("algorithm", algorithm, ("auto", "f4", "buchberger"))

    def work() -> Basis:
        lib.groebner_options_set_algorithm(session.groebner_options, method)
        generators = session.generators(order)
        basis = session.make_polys(lib.groebner_basis, generators, session.groebner_options)
        return _basis(session, basis, order, generators)

    return session.run(system, work)


def _multiplicative(
    basis: Handle, division: Handle, variables: tuple[str, ...]
) -> tuple[tuple[str, ...], ...]:
    count, width = lib.polys_count(basis), len(variables)
    flags = (ctypes.c_bool * (count * width))()
    lib.involutive_multiplicative(flags, basis, division)
    return tuple(
        tuple(name for column, name in enumerate(variables) if flags[row * width + column])
        for row in range(count)
    )


def involutive(
    system: object,
    *,
    order: Order = "grevlex",
    division: Literal["janet", "pommaret", "thomas"] = "janet",
    algorithm: Literal["auto", "vargerdt", "gerdt", "invbasis", "zharkov-blinkov"] = "auto",
    **settings: Unpack[Settings],
) -> Basis:
    """The minimal involutive basis. Raises InfiniteError if there is no finite Pommaret basis."""
    session = Session(settings)
    choice("division", division, ("janet", "pommaret", "thomas"))
    rule = getattr(lib, f"division_{division}")()
    algorithms = ("auto", "vargerdt", "gerdt", "invbasis", "zharkov-blinkov")
    method = choice("algorithm", algorithm, algorithms)

    def work() -> Basis:
        options = session.new("involutive_options")
        lib.involutive_options_set_division(options, rule)
        lib.involutive_options_set_algorithm(options, method)
        lib.involutive_options_set_certify(options, session.certify)
        generators = session.generators(order)
        basis = session.make_polys(lib.involutive_basis, generators, options)
        multiplicative = _multiplicative(basis, rule, session.variables)
        return _basis(session, basis, order, generators, multiplicative)

    return session.run(system, work)


def component(session: Session, basis: Handle, dimension: int, degree: int) -> Component:
    return Component(
        session.variables,
        session.parameters,
        texts(basis),
        session.writer.symbols,
        dimension,
        degree,
    )


def read_components(session: Session, components: Handle) -> tuple[Component, ...]:
    session.rests_on(lib.components_certainty(components))
    degree = session.rational()
    result = []
    for index in range(lib.components_count(components)):
        lib.components_degree(degree, components, index)
        basis = lib.components_basis(components, index)
        dimension = lib.components_dimension(components, index)
        result.append(component(session, basis, dimension, int(degree.value())))
    return tuple(result)


def decompose(
    system: object,
    *,
    method: Literal["prime", "primary", "dirgzd"] = "prime",
    order: Order = "grevlex",
    **settings: Unpack[Settings],
) -> Components:
    """The minimal prime components. The other methods need finitely many solutions."""
    session = Session(settings)
    choice("method", method, ("prime", "primary", "dirgzd"))

    def work() -> Components:
        generators, options = session.generators(order), session.groebner_options
        if method == "prime":
            found = session.make("components", lib.ideal_primes, generators, None, options)
        elif method == "primary":
            found = session.make("components", lib.zerodim_primaries, generators, options)
        else:
            found = session.make("components", lib.bgk_dirgzd, 1, generators, options)
        components = read_components(session, found)
        return Components(session.variables, components, session.certainty)

    return session.run(system, work)
