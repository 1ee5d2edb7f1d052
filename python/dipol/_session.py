"""One request: its context, its system, and the C objects that must be freed after it."""
from __future__ import annotations

import ctypes
import operator
import os
import warnings
import weakref
from collections.abc import Callable, Sequence
from contextlib import ExitStack
from typing import Any, TypedDict, TypeVar

from ._errors import BY_STATUS, Error, InputError, InputWarning
from ._library import FLAGS, Rational, lib
from ._text import Writer
from ._worker import run_interruptibly

T = TypeVar("T")
Handle = int

ORDERS = ("lex", "grlex", "grevlex")
_INPUT_BYTES_MAX = 80 << 20
_READ_SETTINGS = ("variables", "parameters", "characteristic", "field", "imaginary")
_RELATIONS, _FUNCTIONS = 1, 2
# For the other calls a declared imaginary unit generates a number field.
_TAKE_FUNCTIONS = ("solve", "roots", "sample", "minimize", "maximize", "classify_real")
_PROGRESS = ctypes.CFUNCTYPE(
    None, ctypes.c_char_p, ctypes.c_uint64, ctypes.c_uint64, ctypes.c_void_p
)


class Settings(TypedDict, total=False):
    """The keywords that every function takes. None means the default."""

    variables: object  # "x, y", or a list of names or symbols; the first is the highest
    parameters: object
    characteristic: int | None
    field: str | None  # as in "GF(2^8)"
    imaginary: object  # the name of the imaginary unit in strings
    assumptions: bool | None  # whether positive=True and its like become inequalities
    encoding: str | None  # of a file that is not Unicode
    certify: bool | None
    threads: int | None
    seed: int | None
    timeout: float | None  # in seconds
    max_memory: int | None  # in bytes, for the whole process
    checkpoint: str | os.PathLike[str] | None  # a directory
    progress: Callable[[str, int, int], object] | None  # phase, done, and total or 0


def choice(name: str, value: str, values: Sequence[str]) -> int:
    """The C constant of a named choice."""
    if value not in values:
        raise InputError(f"{name} must be one of {', '.join(values)}, not {value!r}")
    return values.index(value)


def in_range(name: str, value: int, least: int, bits: int) -> int:
    """Checks an integer, which ctypes would cut silently."""
    if not least <= operator.index(value) < 1 << bits:
        raise InputError(f"{name} must be from {least} to {(1 << bits) - 1}")
    return operator.index(value)


def encode(text: str) -> bytes:
    if "\0" in text:
        raise InputError("the text holds a zero character")
    return text.encode(errors="surrogatepass")


def take_string(pointer: Handle) -> str:
    try:
        return ctypes.string_at(pointer).decode()
    finally:
        lib.string_free(pointer)


def poly_text(poly: Handle) -> str:
    return take_string(lib.poly_to_string(poly))


def elements(polys: Handle) -> list[Handle]:
    return [lib.polys_get(polys, index) for index in range(lib.polys_count(polys))]


def texts(polys: Handle | None) -> tuple[str, ...]:
    return tuple(map(poly_text, elements(polys))) if polys else ()


def _all(item: Callable[..., bytes | None], owner: Handle) -> list[str]:
    """A list of the library's that ends with NULL."""
    found: list[str] = []
    while text := item(owner, len(found)):
        found.append(text.decode(errors="replace"))
    return found


def variables_of(ring: Handle) -> tuple[str, ...]:
    count = lib.ring_variable_count(ring)
    return tuple(lib.ring_variable_name(ring, index).decode() for index in range(count))


def parameters_of(ring: Handle) -> tuple[str, ...]:
    domain = lib.ring_domain(ring)
    count = lib.domain_parameter_count(domain)
    return tuple(lib.domain_parameter_name(domain, index).decode() for index in range(count))


class Session:
    """The caller fills `request`, and `run` makes one call of the library's solver layer."""

    system: Handle
    _accept: int

    def __init__(self, settings: Settings, kind: object = Settings) -> None:
        for name in settings.keys() - kind.__annotations__.keys():
            raise TypeError(f"unexpected keyword argument {name!r}")
        self._settings = settings
        self._owned = ExitStack()
        self._warnings: list[str] = []
        self._failure: BaseException | None = None
        self.writer = Writer(settings.get("characteristic"))
        # The context lives as long as the session, so a late cancellation is safe.
        self._context: Handle = lib.context_new()
        weakref.finalize(self, lib.context_free, self._context).atexit = False
        self.request: Handle = lib.request_new()
        weakref.finalize(self, lib.request_free, self.request).atexit = False
        self.flags(certify=bool(settings.get("certify")))
        self._configure()

    def _configure(self) -> None:
        for name, setter, least, bits in (
            ("threads", lib.context_set_threads, 0, 32),
            ("seed", lib.context_set_seed, 0, 64),
            ("max_memory", lib.context_set_memory_limit, 1, 8 * ctypes.sizeof(ctypes.c_size_t)),
        ):
            value: Any = self._settings.get(name)
            if value is not None:
                setter(self._context, in_range(name, value, least, bits))
        timeout = self._settings.get("timeout")
        if timeout is not None:
            if not timeout > 0:
                raise InputError("timeout must be a positive number of seconds")
            lib.context_set_timeout(self._context, float(timeout))

    def _follow(self, progress: Callable[[str, int, int], object]) -> None:
        def report(phase: bytes, done: int, total: int, _: object) -> None:
            # An exception cannot pass through C, so it cancels the work and is raised later.
            try:
                progress(phase.decode(), done, total)
            except BaseException as error:
                self._failure = self._failure or error
                self._cancel()

        callback = _PROGRESS(report)
        lib.context_set_progress(self._context, callback, None)
        self._owned.callback(self._unfollow, callback)

    def _unfollow(self, _kept_alive: object) -> None:
        lib.context_set_progress(self._context, None, None)

    def flags(self, **switches: bool) -> None:
        for name, on in switches.items():
            lib.request_set_flag(self.request, FLAGS.index(name), on)

    def order(self, order: str) -> None:
        lib.request_set_order(self.request, choice("order", order, ORDERS))

    def own(self, handle: Handle, kind: str) -> Handle:
        """Frees a dipol_KIND when the work ends."""
        self._owned.callback(getattr(lib, f"{kind}_free"), handle)
        return handle

    def rational(self) -> Rational:
        number = Rational()
        self._owned.callback(number.clear)
        return number

    def call(self, function: Callable[..., int], *arguments: object) -> None:
        """Calls a function that takes the context last and returns a status."""
        status = function(*arguments, self._context)
        if self._failure:
            raise self._failure
        if status:
            message = lib.context_message(self._context).decode(errors="replace")
            raise BY_STATUS.get(status, Error)(message)

    def make(self, kind: str, function: Callable[..., int], *arguments: object) -> Handle:
        """Calls one whose first argument receives a new dipol_KIND."""
        result = ctypes.c_void_p()
        try:
            self.call(function, ctypes.byref(result), *arguments)
        finally:
            self.own(result.value or 0, kind)
        return result.value or 0

    def text(self, function: Callable[..., int], *arguments: object) -> str:
        """Calls one whose first argument receives a new string."""
        return ctypes.string_at(self.make("string", function, *arguments)).decode()

    def _reading(self, objective: object) -> dict[str, str]:
        """The texts for dipol_read_options, by the names of their setters."""
        given = {name: self._settings.get(name) for name in _READ_SETTINGS}
        written = {name: self.writer.names(v) for name, v in given.items() if v is not None}
        if objective is not None:
            written["objective"] = self.writer.items(objective)
        return written

    def _source(self, system: object) -> tuple[bytes, bytes]:
        if isinstance(system, os.PathLike):
            with open(system, "rb") as file:
                return file.read(_INPUT_BYTES_MAX + 1), os.fsencode(system)
        text = self.writer.items(system)
        if self._settings.get("assumptions"):
            parameters = self.writer.names(self._settings.get("parameters") or "")
            text = "\n,".join(filter(None, [text, *self.writer.assumptions(parameters)]))
        # The keyword keeps a list from being taken for the header of another format.
        heading = "equations: " if text and not isinstance(system, str) else ""
        return encode(heading + text), b"<equations>"

    def _parse(self, text: bytes, source: bytes, reading: dict[str, str]) -> Handle:
        options = self.own(lib.read_options_new(), "read_options")
        lib.read_options_set_accept(options, self._accept)
        for name, value in reading.items():
            getattr(lib, f"read_options_set_{name}")(options, encode(value))
        encoding = self._settings.get("encoding")
        if encoding and source != b"<equations>":
            lib.read_options_set_encoding(options, encode(encoding))
        system = self.make("system", lib.system_parse, text, len(text), source, options)
        self._warnings += _all(lib.system_warning, system)
        return system

    def _set_operand(self, operand: object, reading: dict[str, str]) -> None:
        if isinstance(operand, os.PathLike):
            second = self._parse(*self._source(operand), reading)
        else:
            text = encode(self.writer.items(operand))
            second = self.make("system", lib.operand_parse, self.system, text, b"<operand>")
        lib.request_set_operand(self.request, second)

    def _cancel(self) -> None:
        lib.context_cancel(self._context)

    def run(
        self,
        call: str,
        system: object,
        read: Callable[[Session, Handle], T],
        *,
        objective: object = None,
        operand: object = None,
    ) -> T:
        """What `read` makes of the answer of dipol_answer_CALL."""
        self._accept = _RELATIONS | _FUNCTIONS * (call in _TAKE_FUNCTIONS)
        reading = self._reading(objective)
        source = self._source(system)
        checkpoint, progress = self._settings.get("checkpoint"), self._settings.get("progress")

        def work() -> T:
            try:
                if progress:
                    self._follow(progress)
                self.system = self._parse(*source, reading)
                if operand is not None:
                    self._set_operand(operand, reading)
                if checkpoint is not None:
                    equations = lib.system_equations(self.system)
                    self.call(lib.checkpoint_open, os.fsencode(checkpoint), equations)
                function = getattr(lib, f"answer_{call}")
                return read(self, self.make("answer", function, self.system, self.request))
            finally:
                self._warnings += _all(lib.context_warning, self._context)
                self._owned.close()

        try:
            return run_interruptibly(work, self._cancel)
        finally:
            for warning in self._warnings:
                warnings.warn(warning, InputWarning, stacklevel=3)
