"""Times `dipol sample --one` beside z3, on cases from outside the project."""
import argparse
import json
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from real_cases import biomodels, listed_cases, smtlib


@dataclass
class Decision:
    satisfiable: bool | None  # None without an answer
    seconds: float


def decide(command: list[str], read: Callable[[str], bool | None], limit: float) -> Decision:
    start = time.perf_counter()
    try:
        done = subprocess.run(command, capture_output=True, text=True, timeout=limit)
    except subprocess.TimeoutExpired:
        return Decision(None, limit)
    seconds = time.perf_counter() - start
    if done.returncode:
        print(f"{command[0]} failed: {done.stderr or done.stdout}", file=sys.stderr)
        return Decision(None, limit)
    return Decision(read(done.stdout), seconds)


def compare(text: str, program: Path, folder: Path, limit: float) -> tuple[Decision, Decision]:
    plain, script = folder / "case.txt", folder / "case.smt2"
    plain.write_text(text)
    script.write_text(smtlib(text))
    ours = decide([str(program), "sample", "--one", "--json", "--threads", "1", str(plain)],
                  lambda output: bool(json.loads(output)["satisfiable"]), limit)
    theirs = decide(["z3", str(script)],
                    lambda output: {"sat": True, "unsat": False}.get(output.strip()), limit)
    return ours, theirs


def row(title: str, name: str, decisions: list[Decision]) -> str:
    answers = [decision.satisfiable for decision in decisions]
    times = [decision.seconds for decision in decisions]
    cells = [title, name, answers.count(True), answers.count(False), answers.count(None),
             f"{sum(times):.2f}", f"{max(times):.3f}"]
    return "| " + " | ".join(map(str, cells)) + " |"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--program", type=Path, default=Path("build/dipol"))
    parser.add_argument("--cases", type=Path, help=listed_cases.__doc__)
    parser.add_argument("--biomodels", type=Path, help=biomodels.__doc__)
    parser.add_argument("--only", default="", help="cases whose name contains this")
    parser.add_argument("--limit", type=float, default=10, help="seconds before a run is stopped")
    options = parser.parse_args()
    sources = [(options.cases, listed_cases), (options.biomodels, biomodels)]
    groups = {path.stem: read(path) for path, read in sources if path}
    if not groups:
        parser.error("give --cases or --biomodels")
    sys.set_int_max_str_digits(0)
    print("| cases | program | with a point | without | undecided | total, s | longest, s |")
    print("|---|---|--:|--:|--:|--:|--:|")
    with tempfile.TemporaryDirectory() as folder:
        for title, cases in groups.items():
            results = {name: compare(text, options.program.resolve(), Path(folder), options.limit)
                       for name, text in cases.items() if options.only in name}
            if not results:
                sys.exit(f"{title} has no such case")
            for name, (ours, theirs) in results.items():
                if {ours.satisfiable, theirs.satisfiable} == {True, False}:
                    sys.exit(f"{name}: the answers of dipol and z3 differ")
            for side, name in enumerate(("dipol", "z3")):
                print(row(title, name, [pair[side] for pair in results.values()]), flush=True)


if __name__ == "__main__":
    main()
