"""The C functions that the package calls. ctypes releases the GIL during each call."""
from __future__ import annotations

import ctypes
import os
from fractions import Fraction
from pathlib import Path
from types import SimpleNamespace
from typing import Any

_TYPES: dict[str, Any] = {
    "void": None,
    "bool": ctypes.c_bool,
    "double": ctypes.c_double,
    "int": ctypes.c_int,
    "long": ctypes.c_long,
    "ptr": ctypes.c_void_p,
    "size": ctypes.c_size_t,
    "str": ctypes.c_char_p,
    "u64": ctypes.c_uint64,
    "unsigned": ctypes.c_uint,
}

# Result, name without "dipol_", arguments. A test compares these with the headers.
SIGNATURES = """
str version
void string_free ptr
ptr context_new
void context_free ptr
str context_message ptr
void context_set_threads ptr unsigned
void context_set_seed ptr u64
void context_set_timeout ptr double
void context_set_memory_limit ptr size
void context_cancel ptr
size domain_parameter_count ptr
str domain_parameter_name ptr size

ptr ring_new_ordered ptr int
void ring_free ptr
ptr ring_domain ptr
size ring_variable_count ptr
str ring_variable_name ptr size
size poly_length ptr
ptr poly_to_string ptr
void polys_free ptr
ptr polys_ring ptr
size polys_count ptr
ptr polys_get ptr size
int polys_convert ptr ptr ptr ptr

ptr read_options_new
void read_options_free ptr
void read_options_set_variables ptr str
void read_options_set_parameters ptr str
void read_options_set_characteristic ptr str
void read_options_set_encoding ptr str
int system_parse ptr str size str ptr ptr
void system_free ptr
ptr system_equations ptr
ptr system_denominators ptr
str system_warning ptr size
int conditions_parse ptr ptr str ptr
void conditions_free ptr
ptr conditions_polys ptr
int conditions_relation ptr size

ptr groebner_options_new
void groebner_options_free ptr
void groebner_options_set_algorithm ptr int
void groebner_options_set_certify ptr bool
int groebner_basis ptr ptr ptr ptr ptr

ptr division_janet
ptr division_pommaret
ptr division_thomas
ptr involutive_options_new
void involutive_options_free ptr
void involutive_options_set_division ptr ptr
void involutive_options_set_algorithm ptr int
void involutive_options_set_certify ptr bool
int involutive_basis ptr ptr ptr ptr ptr
void involutive_multiplicative ptr ptr ptr

int ideal_dimension ptr ptr ptr ptr ptr ptr
int ideal_exclude ptr ptr ptr ptr ptr ptr
int ideal_primes ptr ptr ptr ptr ptr
int ideal_isolated_points ptr ptr ptr ptr ptr ptr
int zerodim_primaries ptr ptr ptr ptr
int bgk_dirgzd ptr size ptr ptr ptr
void components_free ptr
size components_count ptr
int components_certainty ptr
ptr components_basis ptr size
long components_dimension ptr size
void components_degree ptr ptr size

int triangular_new ptr ptr ptr ptr
void triangular_free ptr
int triangular_certainty ptr
size triangular_degree ptr
ptr triangular_conditions ptr
ptr triangular_to_string ptr size
int generic_conditions ptr ptr ptr ptr ptr ptr
int generic_solve ptr ptr ptr ptr ptr
void generic_free ptr
int generic_certainty ptr
long generic_dimension ptr
size generic_degree ptr
size generic_distinct ptr
ptr generic_assumptions ptr
size generic_count ptr
ptr generic_component ptr size
ptr generic_basis ptr size
size generic_multiplicity ptr size

ptr solve_options_new
void solve_options_free ptr
void solve_options_set_digits ptr unsigned
void solve_options_set_complex ptr bool
void solve_options_set_certify ptr bool
void solve_options_set_exact ptr bool
void solve_options_set_method ptr int
void solve_options_add_condition ptr ptr int
void solve_options_add_nonzero ptr ptr
int solve ptr ptr ptr ptr
int solve_univariate ptr ptr ptr ptr
void solutions_free ptr
int solutions_certainty ptr
long solutions_dimension ptr
size solutions_degree ptr
size solutions_distinct ptr
size solutions_count ptr
bool solutions_is_real ptr size
size solutions_multiplicity ptr size
bool solutions_rational ptr ptr size size
bool solutions_bounds ptr ptr ptr size size int
str solutions_decimal ptr size size int
ptr solutions_minimal_polynomial ptr size size
size solutions_root_number ptr size size
str solutions_closed_form ptr size size
"""

# GMP is reached through the library, so it is the copy that the library uses.
_GMP_SIGNATURES = """
void q_init ptr
void q_clear ptr
size z_sizeinbase ptr int
ptr z_get_str ptr int ptr
"""


def _load() -> ctypes.CDLL:
    path = os.environ.get("DIPOL_LIBRARY") or str(Path(__file__).with_name("libdipol.so"))
    try:
        return ctypes.CDLL(path)
    except OSError as error:
        raise ImportError(f"dipol's C library cannot be loaded: {error}") from error


def _bind(library: ctypes.CDLL, prefix: str, signatures: str) -> SimpleNamespace:
    functions = {}
    for result, name, *arguments in map(str.split, filter(None, signatures.splitlines())):
        prototype = ctypes.CFUNCTYPE(_TYPES[result], *(_TYPES[kind] for kind in arguments))
        functions[name] = prototype((prefix + name, library))
    return SimpleNamespace(**functions)


_library = _load()
lib = _bind(_library, "dipol_", SIGNATURES)
_gmp = _bind(_library, "__gmp", _GMP_SIGNATURES)
version: str = lib.version().decode()


class _Integer(ctypes.Structure):
    _fields_ = [("allocated", ctypes.c_int), ("size", ctypes.c_int), ("limbs", ctypes.c_void_p)]


class Rational:
    """An mpq_t for the library to fill. Its address is also that of its numerator, an mpz_t."""

    def __init__(self) -> None:
        self._parts = (_Integer * 2)()
        self._as_parameter_ = ctypes.addressof(self._parts)
        _gmp.q_init(self)

    def clear(self) -> None:
        _gmp.q_clear(self)

    def _part(self, index: int) -> int:
        # Hexadecimal, because Python limits the length of decimal integers.
        integer = ctypes.byref(self._parts[index])
        digits = ctypes.create_string_buffer(_gmp.z_sizeinbase(integer, 16) + 2)
        _gmp.z_get_str(digits, 16, integer)
        return int(digits.value, 16)

    def value(self) -> Fraction:
        return Fraction(self._part(0), self._part(1))
