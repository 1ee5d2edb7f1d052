"""A PEP 517 backend that needs nothing but make, so that pip works without a package index.

CC, CFLAGS and OPENMP in the environment reach make. DIPOL_BUILD names a build folder to reuse.
Run as a program, on a built library, it makes the wheel of `make wheel`.
"""
from __future__ import annotations

import base64
import hashlib
import io
import os
import re
import subprocess
import sys
import sysconfig
import tarfile
import tempfile
import zipfile
from pathlib import Path

import dipol_bundle

ROOT = Path(__file__).resolve().parents[2]
PACKAGE = ROOT / "python/dipol"
VERSION = re.findall(r'DIPOL_VERSION "(.*)"', (ROOT / "arith/arith.h").read_text("utf-8"))[0]
NAME = f"dipol-{VERSION}"


def _metadata() -> bytes:
    header = (
        "Metadata-Version: 2.1\n"
        "Name: dipol\n"
        f"Version: {VERSION}\n"
        "Summary: Exact solutions of polynomial systems\n"
        "Requires-Python: >=3.9\n"
        "Description-Content-Type: text/markdown\n\n"
    )
    return header.encode() + (ROOT / "docs/python.md").read_bytes()


def _make(target: str, build: str) -> None:
    # A calling make's job slots do not reach through pip.
    environment = {key: value for key, value in os.environ.items() if key != "MAKEFLAGS"}
    environment.setdefault("CFLAGS", "-O2")
    command = ["make", f"-j{os.cpu_count() or 1}", f"BUILD={build}", target]
    if subprocess.run(command, cwd=ROOT, env=environment, check=False).returncode:
        raise SystemExit("dipol's library did not build; the cause is in make's output above.")


def _build_library(build: str) -> Path:
    name = "libdipol.dylib" if sys.platform == "darwin" else "libdipol.so"
    _make(f"{build}/{name}", build)
    return ROOT / build / name


def _sources() -> dict[str, bytes]:
    paths = [*sorted(PACKAGE.rglob("*.py")), PACKAGE / "py.typed"]
    return {path.relative_to(PACKAGE.parent).as_posix(): path.read_bytes() for path in paths}


def _record_line(path: str, content: bytes) -> str:
    digest = base64.urlsafe_b64encode(hashlib.sha256(content).digest()).rstrip(b"=").decode()
    return f"{path},sha256={digest},{len(content)}\n"


def _write_wheel(directory: str, files: dict[str, bytes], platform: str) -> str:
    tag, info = "py3-none-" + re.sub("[-.]", "_", platform), f"{NAME}.dist-info"
    files[f"{info}/METADATA"] = _metadata()
    files[f"{info}/WHEEL"] = (
        f"Wheel-Version: 1.0\nGenerator: dipol_build\nRoot-Is-Purelib: false\nTag: {tag}\n".encode()
    )
    record = "".join(_record_line(path, content) for path, content in files.items())
    files[f"{info}/RECORD"] = f"{record}{info}/RECORD,,\n".encode()

    name = f"{NAME}-{tag}.whl"
    with zipfile.ZipFile(Path(directory, name), "w") as wheel:
        for path, content in files.items():
            entry = zipfile.ZipInfo(path)
            entry.external_attr = 0o100644 << 16
            wheel.writestr(entry, content, zipfile.ZIP_DEFLATED)
    return name


def build_wheel(
    wheel_directory: str, config_settings: object = None, metadata_directory: object = None
) -> str:
    """A wheel for this machine, which uses its GMP and FLINT."""
    with tempfile.TemporaryDirectory() as scratch:
        library = _build_library(os.environ.get("DIPOL_BUILD", scratch)).read_bytes()
    files = {**_sources(), "dipol/libdipol.so": library}
    return _write_wheel(wheel_directory, files, sysconfig.get_platform())


def build_editable(
    wheel_directory: str, config_settings: object = None, metadata_directory: object = None
) -> str:
    """Points to the checkout, where a link makes the package follow what make builds."""
    library = _build_library(os.environ.get("DIPOL_BUILD", "build"))
    link = PACKAGE / "libdipol.so"
    link.unlink(missing_ok=True)
    link.symlink_to(library)
    files = {"dipol.pth": os.fsencode(PACKAGE.parent) + b"\n"}
    return _write_wheel(wheel_directory, files, sysconfig.get_platform())


def build_portable_wheel(library: Path) -> Path:
    """A wheel, beside `library`, that needs no GMP or FLINT where it is installed."""
    platform = dipol_bundle.platform_tag()
    files = _sources()
    for name, content in dipol_bundle.libraries(library).items():
        files[f"dipol/{name}"] = content
    for name, content in dipol_bundle.licences(library).items():
        files[f"{NAME}.dist-info/licenses/{name}"] = content
    return library.with_name(_write_wheel(str(library.parent), files, platform))


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    """The archive of `make dist`, with the metadata added."""
    name = f"{NAME}.tar.gz"
    metadata = tarfile.TarInfo(f"{NAME}/PKG-INFO")
    metadata.size = len(_metadata())
    with tempfile.TemporaryDirectory() as scratch:
        _make("dist", scratch)
        with tarfile.open(Path(scratch, name)) as sources:
            with tarfile.open(Path(sdist_directory, name), "w:gz") as sdist:
                sdist.addfile(metadata, io.BytesIO(_metadata()))
                for member in sources:
                    if member.name != metadata.name:
                        sdist.addfile(member, sources.extractfile(member))
    return name


if __name__ == "__main__":
    print(build_portable_wheel(Path(sys.argv[1]).absolute()))
