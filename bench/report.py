"""The results of a run as Markdown tables and as a chart."""
import math
from dataclasses import dataclass
from statistics import geometric_mean


@dataclass
class Measure:
    seconds: float
    megabytes: float | None
    finished: bool = True


@dataclass
class Row:
    name: str
    ours: Measure
    peer: Measure | None
    avx2: Measure | None

    def ratio(self, measure: Measure | None) -> float | None:
        return self.peer.seconds / measure.seconds if self.peer and measure else None

    def is_bound(self) -> bool:
        """The peer was stopped or failed: its time is a lower bound, its answer unknown."""
        return self.peer is not None and not self.peer.finished


@dataclass
class Table:
    title: str
    peer: str
    rows: list[Row]

    def mean(self, avx2: bool = False) -> float | None:
        ratios = [row.ratio(row.avx2 if avx2 else row.ours) for row in self.rows]
        known = [ratio for ratio in ratios if ratio]
        return geometric_mean(known) if known else None

    def is_bound(self) -> bool:
        return any(row.is_bound() for row in self.rows)


def figure(value: float | None, bound: bool = False) -> str:
    if value is None:
        return "-"
    return ("> " if bound else "") + (f"{value:.0f}" if value >= 100 else f"{value:.3g}")


def markdown(table: Table) -> str:
    with_avx2 = any(row.avx2 for row in table.rows)
    lines = [["system", "dipol, s", f"{table.peer}, s", "ratio", "with AVX2", "MB", "peer's MB"]]
    lines.append(["---"] + ["--:"] * 6)
    for row in table.rows:
        peer, bound = row.peer, row.is_bound()
        lines.append([
            row.name,
            figure(row.ours.seconds),
            figure(peer.seconds if peer else None, bound),
            figure(row.ratio(row.ours), bound),
            figure(row.ratio(row.avx2), bound),
            figure(row.ours.megabytes),
            figure(peer.megabytes if peer else None),
        ])
    means = [figure(table.mean(avx2), table.is_bound()) for avx2 in (False, True)]
    lines.append(["**mean**", "", "", *(f"**{mean}**" for mean in means), "", ""])
    cells = (line if with_avx2 else line[:4] + line[5:] for line in lines)
    return f"### {table.title}\n\n" + "".join(f"| {' | '.join(line)} |\n" for line in cells)


def chart(tables: list[Table]) -> str:
    """A line for each job on a logarithmic axis: a dot for each system, and a bar to the mean."""
    shown = [(table, mean) for table in tables if (mean := table.mean())]
    ratios = [r for table, _ in shown for row in table.rows if (r := row.ratio(row.ours))]
    low, high = min([0.7, *ratios]) / 1.1, max([20, *ratios]) * 1.2
    left, right, top, step = 400, 830, 56, 28
    bottom = top + step * len(shown)

    def x(ratio: float) -> str:
        return f"{left + (right - left) * math.log(ratio / low) / math.log(high / low):.1f}"

    def text(at: object, y: int, anchor: str, words: str, style: str = "") -> str:
        return f'<text x="{at}" y="{y}" text-anchor="{anchor}" {style}>{words}</text>'

    bold = 'font-weight="bold"'
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 900 {bottom + 34}" '
        'font-family="sans-serif" font-size="13" fill="#222">',
        '<rect width="100%" height="100%" fill="white"/>',
        text(12, 22, "start", "How many times as fast dipol is", f'{bold} font-size="16"'),
        text(12, 42, "start", "A dot is one system; a bar ends at their geometric mean."),
    ]
    for tick in (0.1, 0.3, 1, 3, 10, 30, 100, 300, 1000, 3000):
        if low <= tick <= high:
            colour = "#222" if tick == 1 else "#ddd"
            parts.append(f'<path d="M{x(tick)} {top}V{bottom}" stroke="{colour}"/>')
            parts.append(text(x(tick), bottom + 18, "middle", f"{tick}×"))
    for index, (table, mean) in enumerate(shown):
        y = top + step * index + step // 2
        label = f'{table.title} <tspan fill="#777">vs {table.peer}</tspan>'
        parts.append(text(left - 8, y + 4, "end", label))
        parts.append(f'<path d="M{x(1)} {y}H{x(mean)}" stroke="#9cc3e6" stroke-width="16"/>')
        parts += [
            f'<circle cx="{x(ratio)}" cy="{y}" r="3" fill="#17456e"/>'
            for row in table.rows
            if (ratio := row.ratio(row.ours))
        ]
        parts.append(text(890, y + 4, "end", f"{'&gt; ' * table.is_bound()}{figure(mean)}×", bold))
    return "\n".join([*parts, "</svg>\n"])
