"""Results as text, and as HTML for notebooks."""
from __future__ import annotations

import base64
import html
import re
from collections.abc import Sequence

_MOST_LINES = 20
_MOST_ROWS = 100
_SIGNS = {"*": "·", "-": "−", "!=": "≠", "sqrt": "√", "pi": "π"}
_TOKEN = re.compile(r"\^\d+|!=|\d[\d.]*(?:e[-+]?\d+)?|[^\W\d]\w*|\S")


def assuming(conditions: Sequence[str]) -> str:
    return ", if " + " and ".join(f"{c} != 0" for c in conditions) if conditions else ""


def headline(head: str, certainty: str, conditions: Sequence[str] = ()) -> str:
    return f"{head} ({certainty}){assuming(conditions)}"


def listing(head: str, items: Sequence[object]) -> str:
    lines = [head, *map(str, items[:_MOST_LINES])]
    if len(items) > _MOST_LINES:
        lines.append(f"... and {len(items) - _MOST_LINES} more")
    return "<" + "\n  ".join(lines) + ">"


def _typeset(match: re.Match[str]) -> str:
    token = match[0]
    if token[0] == "^" and token[1:]:
        return f"<sup>{token[1:]}</sup>"
    name = re.fullmatch(r"([^\W\d_])_?(\d*)", token)
    if name:
        return f"<i>{name[1]}</i>" + (f"<sub>{name[2]}</sub>" if name[2] else "")
    return _SIGNS.get(token, html.escape(token))


def formula(text: str) -> str:
    """With raised exponents and lowered indices, which need no script in the notebook."""
    return _TOKEN.sub(_typeset, text)


def table(heading: Sequence[str], rows: Sequence[Sequence[str]]) -> str:
    """Nothing if there are no rows."""
    lines = ["".join(f"<th>{formula(cell)}</th>" for cell in heading)]
    lines += ["".join(f"<td>{formula(cell)}</td>" for cell in row) for row in rows[:_MOST_ROWS]]
    if len(rows) > _MOST_ROWS:
        lines.append(f'<td colspan="{len(heading)}">… and {len(rows) - _MOST_ROWS} more</td>')
    return "<table>" + "".join(f"<tr>{line}</tr>" for line in lines) + "</table>" if rows else ""


def _part(part: str) -> str:
    """A picture goes in as an image, so that its styles and names meet no other's."""
    if part.startswith("<table"):
        return part
    data = base64.b64encode(part.encode()).decode()
    return f'<img alt="A plot of the result" src="data:image/svg+xml;base64,{data}">'


def page(head: str, *parts: str | None) -> str:
    """A headline, and then tables and SVG pictures."""
    return f"<p>{formula(head)}</p>" + "".join(_part(part) for part in parts if part)
