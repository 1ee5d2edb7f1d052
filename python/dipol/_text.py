"""Turns Python's and SymPy's objects into the text that the library reads, and back."""
from __future__ import annotations

import importlib
import numbers
import re
import sys
from collections.abc import Callable, Iterable, Mapping
from decimal import Decimal
from typing import Any

from ._errors import InputError

_NAME = re.compile(r"[^\W\d][^\W¹²³⁰⁴-⁹]*(\{[A-Za-z\d,]+\}|(\[\d+(, ?\d+)*\]|\(\d+\))+|'*)")
_CALLS = {"Abs": "abs", "Min": "min", "Max": "max"}
_TRIGONOMETRIC = ("sin", "cos", "tan", "sec", "csc", "cot")
_SIGNS = dict(positive=">", negative="<", nonnegative=">=", nonpositive="<=", nonzero="!=")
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
        self._among_angles = False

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

    def where(self, conditions: object) -> str:
        """Conditions, which may compare angles with pi."""
        return self._with_pi(self.items, conditions)

    def assumptions(self, parameters: str) -> list[str]:
        """The inequalities that the unknowns written so far carry as SymPy's assumptions."""
        found = []
        for name, symbol in self.symbols.items():
            if name in map(spelling, re.split(r"[\s,]+", parameters)):
                continue
            for kind in "rational", "irrational", "imaginary":
                if getattr(symbol, f"is_{kind}"):
                    raise InputError(f"{name} is assumed {kind}, which dipol cannot honour")
            signs = [sign for kind, sign in _SIGNS.items() if getattr(symbol, f"is_{kind}")]
            found += [f"{symbol} {sign} 0" for sign in signs[:1]]
        return found

    def _with_pi(self, write: Callable[[Any], str], item: object) -> str:
        before, self._among_angles = self._among_angles, True
        try:
            return write(item)
        finally:
            self._among_angles = before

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
        if item.is_Pow and not (item.base.is_negative and item.exp.is_Rational and item.exp.q > 2):
            return f"{self._operand(item.base)}^{self._operand(item.exp)}"
        return self._call(item)

    def _call(self, item: Any) -> str:
        sympy, name = sys.modules["sympy"], type(item).__name__
        if item is sympy.I:
            return "sqrt(-1)"
        if item is sympy.pi and self._among_angles:
            return "pi"
        if name in _TRIGONOMETRIC:
            return f"{name}({self._with_pi(self._expression, item.args[0])})"
        if name in _CALLS:
            return f"{_CALLS[name]}({', '.join(map(self._expression, item.args))})"
        if item.is_Pow:
            raise InputError(f"{item} is complex in SymPy, but an odd root is real in dipol")
        raise InputError(
            f"{item} is not algebraic; dipol takes polynomials, roots, Abs, Min, Max, "
            "and trigonometric functions of angles"
        )


def to_sympy(
    texts: Iterable[str], names: Iterable[str], symbols: Mapping[str, object]
) -> list[Any]:
    """The library's expressions in SymPy, in the caller's own symbols where it gave any."""
    sympy = importlib.import_module("sympy")
    known = {name: getattr(sympy, name) for name in ("sqrt", "acos", *_TRIGONOMETRIC)}
    known["cbrt"] = lambda value: sympy.real_root(value, 3)
    atoms = {"pi": sympy.pi, **{name: sympy.Symbol(name) for name in names}, **symbols}
    alternatives = [re.escape(name) for name in sorted([*atoms, *known], key=len, reverse=True)]
    token = re.compile(rf"(?:{'|'.join(alternatives)})(?!\w)|\d+|\w+|\S")

    def read_value(text: str, tokens: Any) -> Any:
        if text == "(":
            return read_sum(tokens)
        if text in known and text not in atoms:
            return known[text](read_value(next(tokens), tokens))
        if text.isdigit():
            return sympy.Integer(int(Decimal(text)))
        return atoms.get(text, sympy.Symbol(text))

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
                terms[-1][-1] **= read_value(next(tokens), tokens)
            elif text in ("*", "/"):
                operator = text
            else:
                value = read_value(text, tokens)
                terms[-1].append(1 / value if operator == "/" else value)
        return sympy.Add(*(sympy.Mul(*factors) for factors in terms if factors))

    return [read_sum(iter(token.findall(text))) for text in texts]
