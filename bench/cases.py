"""The comparisons: what dipol and a peer each run, and how their answers are matched."""
import json
import subprocess
from dataclasses import dataclass, field
from pathlib import Path
from typing import Callable

import answers
import ideals
from systems import Foreign, System, dense, example, named


@dataclass
class Case:
    """In the commands, IN is the system's file, SCRIPT the peer's script and OUT the answer."""

    name: str
    system: System
    ours: str
    peer: str
    agree: Callable[[str, str], bool]
    script: str = ""
    peer_seconds: Callable[[str], float] | None = None  # from its answer, if it times itself


@dataclass
class Group:
    title: str
    peer: str
    quick: list[Case]
    slow: list[Case] = field(default_factory=list)
    with_avx2: bool = False
    patience: float = 1  # times the limit of a run


SOLVE = "DIPOL solve IN --digits 38 --json -o OUT --threads"


def solving(name: str, system: System | None = None) -> Case:
    def agree(ours: str, theirs: str) -> bool:
        return answers.same_points(answers.dipol_points(ours), answers.msolve_points(theirs))

    return Case(name, system or named(name), f"{SOLVE} 1", "msolve -f IN -o OUT", agree)


def beside_macaulay2(name: str) -> Case:
    system = named(name)
    script = (
        'needsPackage "NumericalAlgebraicGeometry";\n'
        f"R = CC[{','.join(system.variables)}]; F = {{{','.join(system.equations)}}};\n"
        'timed = elapsedTiming solveSystem F; out = openOut "OUT";\n'
        "out << toString timed#0 << endl;\n"
        "for p in realPoints timed#1 do\n"
        '  out << demark(" ", apply(coordinates p, x -> format(12, realPart x))) << endl;\n'
        "close out;\n"
    )
    agree, seconds = answers.holds_macaulay2_points, answers.macaulay2_seconds
    return Case(name, system, f"{SOLVE} 1", "M2 --script SCRIPT", agree, script, seconds)


def large(name: str, count: int, system: System | None = None, threads: int = 1) -> Case:
    """No peer solves it exactly, so the count is checked, and msolve on katsura 9 is the unit."""
    def agree(ours: str, _: str) -> bool:
        return bool(json.loads(ours)["distinct"] == count)

    title = name if threads == 1 else f"{name}, {threads} threads"
    peer, unit = "msolve -f SCRIPT -o OUT", named("katsura 9").text()
    return Case(title, system or named(name), f"{SOLVE} {threads}", peer, agree, unit)


def large_systems(phcpack: Path | None) -> Group:
    counts = {"katsura 13": 8192, "noon 8": 6545, "eco 13": 2048, "reimer 7": 2880}
    cases = [large(name, count) for name, count in counts.items()]
    if phcpack:
        counts = {"rps10": 1024, "game7two": 1854, "pole27sys": 429}
        for name, count in counts.items():
            cases.append(large(name, count, Foreign((), (), path=phcpack / name)))
    cases += [large("katsura 15", 2**15), large("dense 15", 2**15)]
    cases.append(large("katsura 18", 2**18, threads=2))
    return Group("Large systems", "msolve on katsura 9", [], cases)


def basis(name: str, prime: int = 0) -> Case:
    def agree(ours: str, theirs: str) -> bool:
        bases = answers.dipol_basis(ours), answers.listed_basis(theirs)
        return answers.fingerprint(bases[0], prime) == answers.fingerprint(bases[1], prime)

    peer = f"msolve -g 2 {'-l 44' if prime else ''} -f IN -o OUT"
    ours = "DIPOL groebner IN --json -o OUT --threads 1"
    return Case(name, named(name).modulo(prime), ours, peer, agree)


def singular_ring(system: System) -> str:
    variables = ",".join(system.variables)
    ground = ",".join([str(system.characteristic), *system.parameters])
    return f"ring the_ring = ({ground}), ({variables}), dp; short = 0;\n"


def singular_input(system: System) -> str:
    return f"{singular_ring(system)}ideal input = {','.join(system.equations)};\n"


def textbook(command: str, function: str) -> list[Case]:
    def agree(ours: str, theirs: str) -> bool:
        bases = answers.dipol_basis(ours), answers.listed_basis(theirs)
        return answers.leading_ideal(bases[0]) == answers.leading_ideal(bases[1])

    def case(name: str, prime: int) -> Case:
        system = named(name).modulo(prime)
        script = f'{singular_input(system)}write(":w OUT", {function}(input)); quit;\n'
        ours = f"DIPOL {command} IN --json -o OUT --threads 1"
        title = f"{name} mod {prime}" if prime else name
        return Case(title, system, ours, "Singular -q SCRIPT", agree, script)

    primes = {"katsura 7": 0, "eco 9": 0, "katsura 9": 32003, "cyclic 7": 32003}
    return [case(name, prime) for name, prime in primes.items()]


def components(name: str) -> Case:
    system = example(name)

    def agree(ours: str, theirs: str) -> bool:
        script = singular_ring(system) + "ideal prime_ideal;\n" + "".join(
            f"prime_ideal = std(ideal({line}));\n"
            'print(string(dim(prime_ideal)) + " " + string(mult(prime_ideal)));\n'
            for line in theirs.split()
        )
        sizes = subprocess.run(
            ["Singular", "-q"], input=script + "quit;\n", capture_output=True, text=True, check=True
        )
        found = [f"{c['dimension']} {c['degree']}" for c in json.loads(ours)["components"]]
        return sorted(found) == sorted(sizes.stdout.splitlines())

    script = (
        f'LIB "primdec.lib";\n{singular_input(system)}list found = minAssGTZ(input);\n'
        'for (int nth = 1; nth <= size(found); nth++)'
        ' { write(":a OUT", string(found[nth])); }\nquit;\n'
    )
    ours = "DIPOL decompose IN --json -o OUT --threads 1"
    return Case(name.split(".")[0], system, ours, "Singular -q SCRIPT", agree, script)


def primaries(name: str, system: System) -> Case:
    """Embedded components are not unique, so of those only the primes are compared."""

    def agree(ours: str, theirs: str) -> bool:
        found = json.loads(ours)["components"]
        listed = [f"{','.join(c['basis'])};{','.join(c['prime'])}" for c in found]
        return invariants(listed) == invariants(theirs.split())

    def invariants(pairs: list[str]) -> list[str]:
        script = singular_ring(system)
        script += "option(redSB); list parts, radicals; int nth, mth, above;\n"
        for nth, pair in enumerate(pairs, 1):
            first, second = pair.split(";")
            script += f"parts[{nth}] = std(ideal({first}));\n"
            script += f"radicals[{nth}] = std(ideal({second}));\n"
        script += (
            "for (nth = 1; nth <= size(parts); nth++) { above = 0;"
            " for (mth = 1; mth <= size(parts); mth++)"
            " { above = above + (size(reduce(radicals[mth], radicals[nth])) == 0); }"
            ' print(string(simplify(radicals[nth], 1)) + " "'
            " + string((above == 1) * mult(parts[nth]))); }\nquit;\n"
        )
        lines = subprocess.run(
            ["Singular", "-q"], input=script, capture_output=True, text=True, check=True
        ).stdout.splitlines()
        if len(lines) != len(pairs):
            raise RuntimeError(f"Singular could not read the components: {lines}")
        return sorted(lines)

    script = (
        f'LIB "primdec.lib";\n{singular_input(system)}list found = primdecGTZ(input);\n'
        "for (int nth = 1; nth <= size(found); nth++)"
        ' { write(":a OUT", string(found[nth][1]) + ";" + string(found[nth][2])); }\nquit;\n'
    )
    ours = "DIPOL decompose IN --method primary --json -o OUT --threads 1"
    return Case(name, system, ours, "Singular -q SCRIPT", agree, script)


def branches(name: str, system: System) -> Case:
    def agree(ours: str, theirs: str) -> bool:
        return answers.same_cases(ours, theirs, system.parameters)

    script = (
        f'LIB "grobcov.lib";\n{singular_input(system)}list found = cgsdr(input); ideal heads;\n'
        "for (int nth = 1; nth <= size(found); nth++) { heads = std(lead(found[nth][3]));"
        ' write(":a OUT", string(found[nth][1]) + ";" + string(found[nth][2]) + ";"'
        ' + string(dim(heads)) + ";" + string(mult(heads))); }\nquit;\n'
    )
    ours = "DIPOL cases IN --json -o OUT --threads 1"
    return Case(name, system, ours, "Singular -q SCRIPT", agree, script)


def roots(name: str) -> Case:
    def agree(ours: str, theirs: str) -> bool:
        return answers.same_points(answers.dipol_points(ours), answers.pari_points(theirs))

    system = named(name)
    script = f'write("OUT", polrootsreal({system.equations[0]})); quit\n'
    ours = "DIPOL roots IN --digits 38 --json -o OUT --threads 1"
    return Case(name, system, ours, "gp -q -f -s 2000000000 SCRIPT", agree, script)


def two_threads(name: str, method: str) -> Case:
    two, one = (f"{SOLVE} {threads} --method {method}" for threads in (2, 1))
    return Case(f"{name}, {method}", named(name), two, one, str.__eq__)


def certified(name: str) -> Case:
    def agree(ours: str, theirs: str) -> bool:
        points = answers.dipol_points(ours), answers.dipol_points(theirs)
        return json.loads(ours)["certainty"] == "proved" and answers.same_points(*points)

    return Case(name, named(name), f"{SOLVE} 1 --certify", f"{SOLVE} 1", agree)


def modular_bases(prime: int) -> Group:
    quick = [basis(name, prime) for name in ("cyclic 8", "noon 8", "reimer 7")]
    slow = [basis(name, prime) for name in ("katsura 11", "eco 13")]
    return Group(f"Grevlex basis modulo {prime}", "msolve -g 2 -l 44", quick, slow, True)


def large_bases() -> list[Group]:
    names = "cyclic 9", "katsura 13", "eco 14", "noon 9", "reimer 8"
    wide, command = 1073741827, "DIPOL groebner {} --json -o OUT --threads {}"

    def same_leads(ours: str, theirs: str) -> bool:
        return answers.dipol_leads(ours) == answers.dipol_leads(theirs)

    def narrow(name: str) -> Case:
        ours, peer = command.format("IN", 1), command.format("SCRIPT", 1)
        script = named(name).modulo(wide).text()
        return Case(name, named(name).modulo(32003), ours, peer, same_leads, script)

    def parallel(name: str) -> Case:
        ours, peer = command.format("IN", 2), command.format("IN", 1)
        return Case(name, named(name).modulo(wide), ours, peer, str.__eq__)

    beside_msolve = [basis(name, wide) for name in names]
    return [
        Group(f"Large bases modulo {wide}", "msolve -g 2 -l 44", [], beside_msolve, patience=3),
        Group("Large bases modulo 32003", f"modulo {wide}", [], [*map(narrow, names)]),
        Group("Large bases on two threads", "one thread", [], [*map(parallel, names)]),
    ]


def groups(phcpack: Path | None) -> list[Group]:
    conics = System(("x", "y"), ("x^2+y^2-4", "x*y-1"))
    trinks = example("bgk/trinks1.dip")
    small = [solving("trinks 1", trinks), solving("katsura 3"), solving("two conics", conics)]
    parallel = [two_threads(name, "homotopy") for name in ("katsura 14", "dense 13")]
    parallel += [two_threads(name, "algebraic") for name in ("katsura 10", "eco 12", "dense 9")]
    vargerdt = "involutive --algorithm vargerdt"
    decomposed = [f"asys/ex{n:02}.txt" for n in (1, 3, 4, 18)]
    decomposed += ["bgk/butcher.dip", "bgk/gonnet.dip", "involutive/sturmfels.txt"]
    return [
        Group(
            "Real solutions over Q",
            "msolve",
            [*map(solving, ("katsura 9", "eco 11", "dense 8"))],
            [*map(solving, ("katsura 10", "cyclic 7", "eco 12", "noon 6", "reimer 6", "dense 9"))],
            True,
        ),
        Group(
            "Numerical solving",
            "Macaulay2 solveSystem",
            [],
            [*map(beside_macaulay2, ("katsura 11", "dense 10", "noon 7"))],
        ),
        large_systems(phcpack),
        Group(
            "With --certify",
            "plain solve",
            [],
            [*map(certified, ("cyclic 7", "noon 6", "eco 11", "reimer 6"))],
        ),
        Group(
            "Grevlex basis over Q",
            "msolve -g 2",
            [*map(basis, ("katsura 9", "cyclic 7", "eco 11", "noon 7"))],
            [basis("katsura 10")],
            True,
        ),
        modular_bases(1073741827),
        modular_bases(32003),
        *large_bases(),
        Group("Buchberger", "Singular std", textbook("groebner --algorithm buchberger", "std")),
        Group("Janet basis, VarGerdt", "Singular janet", textbook(vargerdt, "janet")),
        Group("Janet basis, auto", "Singular janet", textbook("involutive", "janet")),
        Group("Prime components", "Singular minAssGTZ", [*map(components, decomposed)]),
        Group(
            "Primary components",
            "Singular primdecGTZ",
            [primaries(*item) for item in ideals.with_multiple_components().items()],
        ),
        Group(
            "Cases of parameters",
            "Singular cgsdr",
            [branches(*item) for item in ideals.with_parameters().items()],
        ),
        Group(
            "Univariate real roots",
            "PARI polrootsreal",
            [roots("wilkinson 500")],
            [*map(roots, ("chebyshev 1000", "laguerre 500", "mignotte 400", "uniform 5000"))],
        ),
        Group("Two threads", "one thread", [], parallel),
        Group("Small systems", "msolve", small),
        Group(
            "Other kinds of system",
            "msolve",
            [],
            [
                *map(solving, ("sparse 8", "squared 6", "overdetermined 12", "chain 100")),
                solving("dense 5, 300 bits", dense(5, bits=300)),
                solving("dense 2, degree 20", dense(2, degree=20)),
            ],
        ),
    ]
