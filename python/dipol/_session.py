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
from ._library import Rational, lib
from ._results import Certainty
from ._text import Writer
from ._worker import run_interruptibly

T = TypeVar("T")
Handle = int

ORDERS = ("lex", "grlex", "grevlex")
_INPUT_BYTES_MAX = 80 << 20


class Settings(TypedDict, total=False):
    """The keywords that every function takes. None means the default."""

    variables: object  # "x, y", or a list of names or symbols; the first is the highest
    parameters: object
    characteristic: int | None
    encoding: str | None  # of a file that is not Unicode
    certify: bool | None
    threads: int | None
    seed: int | None
    timeout: float | None  # in seconds
    max_memory: int | None  # in bytes, for the whole process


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


def texts(polys: Handle) -> tuple[str, ...]:
    return tuple(map(poly_text, elements(polys)))


def _names(count: Callable[..., int], name: Callable[..., bytes], owner: Handle) -> tuple[str, ...]:
    return tuple(name(owner, index).decode() for index in range(count(owner)))


class Session:
    """`run` reads the system, sets the attributes below, and calls the work."""

    equations: Handle
    denominators: Handle
    ring: Handle
    variables: tuple[str, ...]
    parameters: tuple[str, ...]
    groebner_options: Handle

    def __init__(self, settings: Settings) -> None:
        for name in settings.keys() - Settings.__annotations__.keys():
            raise TypeError(f"unexpected keyword argument {name!r}")
        self._settings = settings
        self._owned = ExitStack()
        self._warnings: list[str] = []
        self._proved = True
        self.certify = bool(settings.get("certify"))
        self.writer = Writer(settings.get("characteristic"))
        # The context lives as long as the session, so a late cancellation is safe.
        self._context: Handle = lib.context_new()
        weakref.finalize(self, lib.context_free, self._context).atexit = False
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

    def own(self, handle: Handle, kind: str) -> Handle:
        """Frees a dipol_KIND when the work ends."""
        self._owned.callback(getattr(lib, f"{kind}_free"), handle)
        return handle

    def new(self, kind: str) -> Handle:
        return self.own(getattr(lib, f"{kind}_new")(), kind)

    def rational(self) -> Rational:
        number = Rational()
        self._owned.callback(number.clear)
        return number

    def call(self, function: Callable[..., int], *arguments: object) -> None:
        """Calls a function that takes the context last and returns a status."""
        status = function(*arguments, self._context)
        if status:
            message = lib.context_message(self._context).decode(errors="replace")
            raise BY_STATUS.get(status, Error)(message)

    def make(self, kind: str, function: Callable[..., int], *arguments: object) -> Handle:
        """Calls one whose first argument receives a new dipol_KIND."""
        result = ctypes.c_void_p()
        self.call(function, ctypes.byref(result), *arguments)
        return self.own(result.value or 0, kind)

    def make_polys(self, function: Callable[..., int], *arguments: object) -> Handle:
        """Calls one that puts out polynomials and their certainty."""
        certainty = ctypes.c_int()
        polys = self.make("polys", function, ctypes.byref(certainty), *arguments)
        self.rests_on(certainty.value)
        return polys

    def rests_on(self, certainty: int) -> None:
        self._proved &= bool(certainty)

    @property
    def certainty(self) -> Certainty:
        return "proved" if self._proved else "probable"

    def generators(self, order: str = "grevlex") -> Handle:
        """The system's ideal in an order, with the zeros of its denominators removed."""
        ring = self.own(lib.ring_new_ordered(self.ring, choice("order", order, ORDERS)), "ring")
        ideal = self.equations
        if lib.polys_count(self.denominators):
            ideal = self.make_polys(
                lib.ideal_exclude, ideal, self.denominators, self.groebner_options
            )
        return self.make("polys", lib.polys_convert, ideal, ring)

    def conditions(self, generators: Handle) -> tuple[str, ...]:
        """The polynomials in the parameters that the generators' basis assumes not to vanish."""
        if not self.parameters:
            return ()
        ring = lib.polys_ring(generators)
        given = self.equations, self.denominators
        system = [self.make("polys", lib.polys_convert, polys, ring) for polys in given]
        return texts(self.make_polys(lib.generic_conditions, *system, self.groebner_options))

    def _read_options(self, is_file: bool) -> Handle:
        options = self.new("read_options")
        for name in "variables", "parameters", "characteristic":
            value = self._settings.get(name)
            if value is not None:
                getattr(lib, f"read_options_set_{name}")(options, encode(self.writer.names(value)))
        encoding = self._settings.get("encoding")
        if encoding and is_file:
            lib.read_options_set_encoding(options, encode(encoding))
        return options

    def _source(self, system: object) -> tuple[bytes, bytes]:
        if isinstance(system, os.PathLike):
            with open(system, "rb") as file:
                return file.read(_INPUT_BYTES_MAX + 1), os.fsencode(system)
        # The keyword keeps a list from being taken for the header of another format.
        text = system if isinstance(system, str) else "equations: " + self.writer.items(system)
        return encode(text), b"<equations>"

    def _read(self, text: bytes, source: bytes, options: Handle) -> None:
        system = self.make("system", lib.system_parse, text, len(text), source, options)
        while warning := lib.system_warning(system, len(self._warnings)):
            self._warnings.append(warning.decode())
        self.equations = lib.system_equations(system)
        self.denominators = lib.system_denominators(system)
        self.ring = lib.polys_ring(self.equations)
        self.variables = _names(lib.ring_variable_count, lib.ring_variable_name, self.ring)
        domain = lib.ring_domain(self.ring)
        self.parameters = _names(lib.domain_parameter_count, lib.domain_parameter_name, domain)
        self.groebner_options = self.new("groebner_options")
        lib.groebner_options_set_certify(self.groebner_options, self.certify)

    def _cancel(self) -> None:
        lib.context_cancel(self._context)

    def run(self, system: object, work: Callable[[], T]) -> T:
        text, source = self._source(system)

        def read_and_work() -> T:
            try:
                self._read(text, source, self._read_options(isinstance(system, os.PathLike)))
                return work()
            finally:
                self._owned.close()

        try:
            return run_interruptibly(read_and_work, self._cancel)
        finally:
            for warning in self._warnings:
                warnings.warn(warning, InputWarning, stacklevel=3)
