"""Equations and inequalities over the reals, as text for dipol and as SMT-LIB for z3."""
import re
import tomllib
from fractions import Fraction
from pathlib import Path

RELATION = re.compile(r"(<=|>=|!=|<|>|=)")
NAME = re.compile(r"[A-Za-z]\w*")
Term = Fraction | str


def written(term: Term) -> str:
    if isinstance(term, str):
        return term
    text = f"(/ {abs(term.numerator)} {term.denominator})"
    return f"(- {text})" if term < 0 else text


def combined(operator: str, a: Term, b: Term) -> Term:
    if isinstance(b, Fraction) and operator == "/":
        operator, b = "*", 1 / b
    if isinstance(b, Fraction) and operator == "^":
        return a ** int(b) if isinstance(a, Fraction) else f"(* 1{f' {a}' * int(b)})"
    if isinstance(a, Fraction) and isinstance(b, Fraction):
        return a + b if operator == "+" else a - b if operator == "-" else a * b
    return f"({operator} {written(a)} {written(b)})"


class Expression:
    """Constant parts are worked out, so that z3 sees a polynomial."""

    LEVELS = ("+-", "*/", "^")

    def __init__(self, text: str):
        self.tokens = re.findall(r"[\w.]+|\S", text)[::-1]

    def read(self, level: int = 0) -> Term:
        if level == len(self.LEVELS):
            return self.operand()
        term = self.read(level + 1)
        while self.tokens and self.tokens[-1] in self.LEVELS[level]:
            term = combined(self.tokens.pop(), term, self.read(level + 1))
        return term

    def operand(self) -> Term:
        token = self.tokens.pop()
        if token == "-":
            return combined("-", Fraction(0), self.read(2))
        if token != "(":
            return token if NAME.match(token) else Fraction(token)
        term = self.read()
        self.tokens.pop()
        return term


def smtlib(text: str) -> str:
    """`text` has one relation in each line."""
    lines = ["(set-logic QF_NRA)"]
    lines += [f"(declare-const {name} Real)" for name in sorted(set(NAME.findall(text)))]
    for line in text.strip().splitlines():
        left, relation, right = RELATION.split(line)
        sides = " ".join(written(Expression(side).read()) for side in (left, right))
        lines.append(f"(assert ({'distinct' if relation == '!=' else relation} {sides}))")
    return "\n".join([*lines, "(check-sat)\n"])


def listed_cases(path: Path) -> dict[str, str]:
    """A TOML file whose tables each have a `text`."""
    return {name: case["text"] for name, case in tomllib.loads(path.read_text()).items()}


def positive_steady_state(model: Path) -> str:
    values = dict(re.findall(r"(\w+) = ([^;\s]+)", (model / "parameters.txt").read_text()))
    rates = re.findall(r"diff\((\w+), t\) = ([^,}]+)", (model / "odes.txt").read_text())
    lines = [NAME.sub(lambda name: f"({values[name[0]]})" if name[0] in values else name[0], rate)
             + " = 0" for _, rate in rates]
    return "\n".join(lines + [f"{species} > 0" for species, _ in rates]) + "\n"


def biomodels(folder: Path) -> dict[str, str]:
    """Each model is a folder with odes.txt and parameters.txt, as ODEbase exports them."""
    models = sorted(file.parent for file in folder.glob("*/odes.txt"))
    return {model.name: positive_steady_state(model) for model in models}
