"""Exact solutions of polynomial systems.

>>> import dipol
>>> result = dipol.solve("x^2 + y^2 = 4, x*y = 1", where="x > y > 0", digits=6)
>>> result.solutions
(Solution(x=1.93185, y=0.517638),)

A system is a string in any format that dipol reads, a path, a SymPy expression, or a list of
strings and expressions. Every function also takes the keywords of `Settings`.
"""
from ._bases import decompose, groebner, involutive
from ._cases import Case, Cases, Region, Regions, cases, regions
from ._errors import (
    Error,
    InfiniteError,
    InputError,
    InputWarning,
    LimitError,
    TimeLimitError,
    UnsupportedError,
)
from ._ideals import (
    Dimension,
    Factors,
    Membership,
    composition,
    dimension,
    eliminate,
    factor,
    intersect,
    member,
    quotient,
    saturate,
)
from ._library import version as __version__
from ._real import Optimum, RealSettings, Samples, least_squares, maximize, minimize, sample
from ._results import Basis, Component, Components, Coordinate, Interval, Solution, Solutions
from ._session import Settings
from ._solving import roots, solve

__all__ = [
    "Basis",
    "Case",
    "Cases",
    "Component",
    "Components",
    "Coordinate",
    "Dimension",
    "Error",
    "Factors",
    "InfiniteError",
    "InputError",
    "InputWarning",
    "Interval",
    "LimitError",
    "Membership",
    "Optimum",
    "RealSettings",
    "Region",
    "Regions",
    "Samples",
    "Settings",
    "Solution",
    "Solutions",
    "TimeLimitError",
    "UnsupportedError",
    "__version__",
    "cases",
    "composition",
    "decompose",
    "dimension",
    "eliminate",
    "factor",
    "groebner",
    "intersect",
    "involutive",
    "least_squares",
    "maximize",
    "member",
    "minimize",
    "quotient",
    "regions",
    "roots",
    "sample",
    "saturate",
    "solve",
]
