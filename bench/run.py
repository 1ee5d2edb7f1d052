"""Times dipol beside the peers that are on the PATH, and writes results.md and results.svg."""
import argparse
import os
import shutil
import signal
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import report
from cases import Case, Group, groups
from report import Measure

GNU_TIME = "/usr/bin/time"
THRICE_SECONDS = 15  # in a thorough run, shorter commands get at least three tries
ALTERNATING_SECONDS = 50


class Runner:
    def __init__(self, program: Path, folder: Path, limit: float, thorough: bool):
        self.limit = self.usual_limit = limit
        self.thorough = thorough
        self.files = {name: folder / name.lower() for name in ("IN", "SCRIPT", "OUT", "MEMORY")}
        self.files["DIPOL"] = program
        self.peers: dict[tuple[str, str, str], tuple[Measure, str]] = {}

    def once(self, command: str, kernels: str | None, with_memory: bool) -> Measure:
        if with_memory:
            command = f"{GNU_TIME} -f %M -o MEMORY {command}"
        words = [str(self.files.get(word, word)) for word in command.split()]
        environment = os.environ | ({"DIPOL_SIMD": kernels} if kernels else {})
        self.files["OUT"].unlink(missing_ok=True)
        start = time.perf_counter()
        with subprocess.Popen(
            words, env=environment, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT, start_new_session=True,
        ) as process:
            try:
                messages, _ = process.communicate(timeout=self.limit)
            except (subprocess.TimeoutExpired, KeyboardInterrupt) as reason:
                os.killpg(process.pid, signal.SIGKILL)
                if isinstance(reason, KeyboardInterrupt):
                    raise
                return Measure(self.limit, None, False)
        seconds = time.perf_counter() - start
        if process.returncode or not self.files["OUT"].exists():
            print(f"{' '.join(words)} failed: {messages.decode(errors='replace')}", file=sys.stderr)
            return Measure(seconds, None, False)
        megabytes = int(self.files["MEMORY"].read_text()) / 1024 if with_memory else None
        return Measure(seconds, megabytes)

    def measure(self, command: str, kernels: str | None = None) -> tuple[Measure, str]:
        """The best of the runs that fit in three seconds, 40 at most; and the answer."""
        best = self.once(command, kernels, os.path.exists(GNU_TIME))
        if not best.finished:
            return best, ""
        least = 2 if self.thorough and best.seconds < THRICE_SECONDS else 0
        for _ in range(max(least, min(int(3 / best.seconds), 39))):
            again = self.once(command, kernels, False)
            if not again.finished:
                return again, ""
            best.seconds = min(best.seconds, again.seconds)
        return best, self.files["OUT"].read_text()

    def alternate(self, *runs: tuple[str, Measure]) -> None:
        """More tries in turn, since a shared machine does not always have a second core free."""
        fitting = int(ALTERNATING_SECONDS / sum(best.seconds for _, best in runs))
        for _ in range(min(max(fitting, 2), 20)):
            for command, best in runs:
                again = self.once(command, None, False)
                if not again.finished:
                    sys.exit(f"{command} gave no answer")
                best.seconds = min(best.seconds, again.seconds)

    def row(self, case: Case, with_avx2: bool) -> report.Row:
        self.files["IN"].write_text(case.system.text())
        self.files["SCRIPT"].write_text(case.script.replace('OUT"', f'{self.files["OUT"]}"'))
        ours, answer = self.measure(case.ours)
        if not ours.finished:
            sys.exit(f"{case.name}: dipol gave no answer in {ours.seconds:.3g} s")
        row = report.Row(case.name, ours, None, None)
        if with_avx2:
            row.avx2, again = self.measure(case.ours, "avx2")
            if again != answer:
                sys.exit(f"{case.name}: the answer depends on the kernels")
        program = case.peer.split()[0]
        if program == "DIPOL" or shutil.which(program):
            key = case.peer, case.script, case.system.text() if "IN" in case.peer.split() else ""
            peer, theirs = self.peers[key] if key in self.peers else self.measure(case.peer)
            if peer.finished and case.peer_seconds:
                peer.seconds = case.peer_seconds(theirs)
            row.peer = peer
            if case.script and program != "DIPOL":  # two jobs may share one run of a peer
                self.peers[key] = peer, theirs
            if peer.finished and not case.agree(answer, theirs):
                sys.exit(f"{case.name}: the answers of dipol and {program} differ")
            if program == "DIPOL":
                self.alternate((case.ours, ours), (case.peer, peer))
        return row

    def table(self, group: Group, cases: list[Case], with_avx2: bool) -> report.Table:
        self.limit = self.usual_limit * group.patience
        table = report.Table(group.title, group.peer, [self.row(c, with_avx2) for c in cases])
        print(report.markdown(table), flush=True)
        return table


def has_avx512() -> bool:
    processors = Path("/proc/cpuinfo")
    return processors.exists() and "avx512f" in processors.read_text()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--program", type=Path, default=Path("build/dipol"))
    parser.add_argument("--into", type=Path, default=Path("build/bench"), help="for the results")
    parser.add_argument("--full", action="store_true", help="all systems, and AVX2 beside AVX-512")
    parser.add_argument("--only", default="", help="cases whose job and name contain this")
    parser.add_argument("--limit", type=float, default=200, help="seconds before a run is stopped")
    parser.add_argument("--phcpack", type=Path, help="PHCpack's src/Demo, for three more systems")
    options = parser.parse_args()
    sys.set_int_max_str_digits(0)
    tables = []
    with tempfile.TemporaryDirectory() as folder:
        runner = Runner(options.program.resolve(), Path(folder), options.limit, options.full)
        for group in groups(options.phcpack):
            cases = group.quick + (group.slow if options.full else [])
            cases = [case for case in cases if options.only in f"{group.title} {case.name}"]
            if cases:
                with_avx2 = group.with_avx2 and options.full and has_avx512()
                tables.append(runner.table(group, cases, with_avx2))
    options.into.mkdir(parents=True, exist_ok=True)
    (options.into / "results.md").write_text("\n".join(map(report.markdown, tables)))
    (options.into / "results.svg").write_text(report.chart(tables))
    print(f"The tables and the chart are in {options.into}.")


if __name__ == "__main__":
    main()
