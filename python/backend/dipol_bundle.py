"""Makes a Linux shared library independent of the machine that built it.

Each library that it needs is copied under a name of its own, so that the copy is never confused
with a GMP or FLINT that another package has loaded.
"""
from __future__ import annotations

import hashlib
import platform
import re
import shutil
import subprocess
import tempfile
from pathlib import Path

# Every system that a manylinux tag admits has these.
_PRESENT = re.compile(r"(ld-linux.*|lib(c|m|dl|rt|pthread|gcc_s|stdc\+\+))\.so")


def _run(*command: str | Path) -> str:
    try:
        return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout
    except FileNotFoundError:
        raise SystemExit(f"A wheel with its libraries needs the program {command[0]}.") from None


def platform_tag() -> str:
    """The wheel runs with the C library of this machine, or a later one."""
    library, version = platform.libc_ver()
    if platform.system() != "Linux" or library != "glibc":
        raise SystemExit("A wheel with its libraries can be built on Linux with glibc only.")
    return "_".join(["manylinux", *version.split(".")[:2], platform.machine()])


def _dependencies(library: Path) -> dict[str, Path]:
    found = dict(re.findall(r"^\s*(\S+) => (.*?)(?: \(0x\w+\))?$", _run("ldd", library), re.M))
    for name, path in found.items():
        if path == "not found":
            raise SystemExit(f"{library} needs {name}, which the loader does not find.")
    return {name: Path(path) for name, path in found.items() if not _PRESENT.match(name)}


def _private_name(name: str, path: Path) -> str:
    digest = hashlib.sha256(path.read_bytes()).hexdigest()[:8]
    return name.replace(".so", f"-{digest}.so", 1)


def _relinked(source: Path, name: str, renamed: dict[str, str]) -> bytes:
    with tempfile.TemporaryDirectory() as scratch:
        copy = Path(scratch, name)
        shutil.copyfile(source, copy)
        _run("strip", "--strip-debug", copy)
        # One change to a call: some versions of patchelf damage a file with more.
        for needed in _run("patchelf", "--print-needed", copy).split():
            if needed in renamed:
                _run("patchelf", "--replace-needed", needed, renamed[needed], copy)
        _run("patchelf", "--set-soname", name, copy)
        _run("patchelf", "--remove-rpath", copy)
        # Unlike RUNPATH, RPATH comes before LD_LIBRARY_PATH.
        _run("patchelf", "--force-rpath", "--set-rpath", "$ORIGIN", copy)
        return copy.read_bytes()


def libraries(library: Path) -> dict[str, bytes]:
    """By name, `library` and all that it needs, to be put into one folder."""
    sources = _dependencies(library)
    renamed = {name: _private_name(name, path) for name, path in sources.items()}
    copies = {library.name: library, **{renamed[name]: path for name, path in sources.items()}}
    return {name: _relinked(path, name, renamed) for name, path in copies.items()}


def licences(library: Path) -> dict[str, bytes]:
    """The notices of the copied libraries, where Debian's packages tell them."""
    notices = {}
    for name, path in _dependencies(library).items():
        owner = ""
        if shutil.which("dpkg-query"):
            query = ["dpkg-query", "--search", str(path.resolve())]
            owner = subprocess.run(query, capture_output=True, text=True, check=False).stdout
        notice = Path("/usr/share/doc", owner.split(":")[0], "copyright")
        if owner and notice.is_file():
            notices[f"{name}.txt"] = notice.read_bytes()
        else:
            print(f"No licence notice was found for {path}; add it if you pass the wheel on.")
    return notices
