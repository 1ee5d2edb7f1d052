"""Turns Python's and SymPy's objects into the text that the library reads, and back."""
from __future__ import annotations

import importlib
import numbers
import re
import sys
from collections.abc import Iterable, Mapping
from decimal import Decimal
from typing import Any

from ._errors import InputError

_NAME = re.compile(r"[^\W\d][^\W¹²³⁰⁴-⁹]*(\{[A-Za-z\d,]+\}|(\[\d+(, ?\d+)*\]|\(\d+\))+|'*)")
_SUBSCRIPTS = str.maketrans("₀₁₂₃₄₅₆₇₈₉", "0123456789", "{} ")


def spelling(name: object) -> str:
    """A name as results show it: x_{1} is x_1."""
    text = str(name).translate(_SUBSCRIPTS)
    return text.replace(",", "_") if "{" in str(name) else text


def _digits(number: int) -> str:
    """Unlike str, this takes an integer of any length."""
    return format(Decimal(number), "f")


def _is_sympy(item: object) -> bool:
    return "sympy" in sys.modules and isinstance(item, sys.modules["sympy"].Basic)


class Writer:
    """Writes the parts of one request, and remembers the SymPy symbols in them."""

    def __init__(self, characteristic: int | None) -> None:
        self.symbols: dict[str, object] = {}
        self._characteristic = characteristic

    def items(self, items: Any) -> str:
        """One item, or any collection of them."""
        if isinstance(items, (bytes, Mapping)):
            raise TypeError(f"expected strings or SymPy expressions, not {type(items).__name__}")
        is_collection = isinstance(items, Iterable) or getattr(items, "is_Matrix", False)
        if isinstance(items, str) or not is_collection:
            return self._item(items)
        texts = map(self._item, items)
        return ",\n".join(text + "\n" if "#" in text else text for text in texts)

    def names(self, names: object) -> str:
        if isinstance(names, (set, frozenset)):
            raise TypeError("the order of names matters, so give them as a list, not as a set")
        return self.items(names).replace("\n", " ")

    def _item(self, item: object) -> str:
        if isinstance(item, str):
            return item
        if isinstance(item, bool):
            raise InputError(f"got {item}, not an equation; with SymPy write Eq(a, b), not a == b")
        if _is_sympy(item):
            return self._statement(item)
        if isinstance(item, numbers.Rational):
            return f"{_digits(int(item.numerator))}/{_digits(int(item.denominator))}"
        raise TypeError(f"expected a string or a SymPy expression, not {type(item).__name__}")

    def _statement(self, item: Any) -> str:
        sympy = sys.modules["sympy"]
        if item is sympy.true or item is sympy.false:
            return "0 = 0" if item else "1 = 0"
        if isinstance(item, sympy.And):
            return ", ".join(map(self._statement, item.args))
        if item.is_Relational:
            return f"{self._expression(item.lhs)} {item.rel_op} {self._expression(item.rhs)}"
        if not item.is_Poly:
            return self._expression(item)
        if item.domain.is_FiniteField and item.get_modulus() != self._characteristic:
            raise InputError(f"this Poly needs characteristic={item.get_modulus()}")
        return self._expression(item.as_expr())

    def _symbol(self, symbol: object) -> str:
        name = str(symbol)
        if not _NAME.fullmatch(name):
            raise InputError(f"the symbol {name!r} needs a name of letters, digits and underscores")
        if self.symbols.setdefault(spelling(name), symbol) != symbol:
            raise InputError(f"two different symbols are named {name!r}")
        return name

    def _operand(self, item: Any) -> str:
        text = self._expression(item)
        return text if item.is_symbol or text.isdigit() else f"({text})"

    def _expression(self, item: Any) -> str:
        if item.is_symbol:
            return self._symbol(item)
        if item.is_Rational:
            return _digits(item.p) + (f"/{_digits(item.q)}" if item.q > 1 else "")
        if item.is_Float:
            # A float stands for the decimal that was typed, so 0.1 is 1/10.
            return repr(float(item)) if item == float(item) else str(item)
        if item.is_Add:
            return " + ".join(map(self._expression, item.args))
        if item.is_Mul:
            return "*".join(map(self._operand, item.args))
        if item.is_Pow:
            return f"{self._operand(item.base)}^{self._operand(item.exp)}"
        raise InputError(
            f"{item} is not a polynomial with rational coefficients; "
            "use a new variable for it, and add an equation that defines that variable"
        )


def to_sympy(
    texts: Iterable[str], names: Iterable[str], symbols: Mapping[str, object]
) -> list[Any]:
    """The library's polynomials as expressions, in the caller's own symbols where it gave any."""
    sympy = importlib.import_module("sympy")
    atoms = {name: symbols.get(name, sympy.Symbol(name)) for name in names}
    longest_first = sorted(atoms, key=len, reverse=True)
    token = re.compile("|".join([*(re.escape(name) for name in longest_first), r"\d+", r"\S"]))

    def read_sum(tokens: Any) -> Any:
        terms: list[list[Any]] = [[]]
        operator = "*"
        for text in tokens:
            if text == ")":
                break
            if text in ("+", "-"):
                terms.append([-1] if text == "-" else [])
                operator = "*"
            elif text == "^":
                terms[-1][-1] **= int(next(tokens))
            elif text in ("*", "/"):
                operator = text
            else:
                value = read_sum(tokens) if text == "(" else atoms.get(text)
                value = sympy.Integer(int(Decimal(text))) if value is None else value
                terms[-1].append(1 / value if operator == "/" else value)
        return sympy.Add(*(sympy.Mul(*factors) for factors in terms if factors))

    return [read_sum(iter(token.findall(text))) for text in texts]
