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
void context_set_progress ptr ptr ptr
void context_cancel ptr
str context_warning ptr size
int checkpoint_open str ptr ptr
size domain_parameter_count ptr
str domain_parameter_name ptr size

ptr ring_domain ptr
size ring_variable_count ptr
str ring_variable_name ptr size
ptr poly_exponents ptr size
ptr poly_to_string ptr
ptr polys_ring ptr
size polys_count ptr
ptr polys_get ptr size
ptr factors_bases ptr
unsigned factors_exponent ptr size

ptr read_options_new
void read_options_free ptr
void read_options_set_variables ptr str
void read_options_set_parameters ptr str
void read_options_set_characteristic ptr str
void read_options_set_field ptr str
void read_options_set_imaginary ptr str
void read_options_set_objective ptr str
void read_options_set_encoding ptr str
void read_options_set_accept ptr unsigned
int system_parse ptr str size str ptr ptr
int operand_parse ptr ptr str str ptr
void system_free ptr
ptr system_equations ptr
str system_warning ptr size

ptr request_new
void request_free ptr
void request_set_flag ptr int bool
void request_set_order ptr int
void request_add_where ptr str
void request_set_operand ptr ptr
void request_add_dropped ptr str
void request_set_most_sets ptr size
void request_set_decomposition ptr int
ptr request_groebner_options ptr
void groebner_options_set_algorithm ptr int
ptr request_involutive_options ptr
void involutive_options_set_division ptr ptr
void involutive_options_set_algorithm ptr int
ptr request_solve_options ptr
void solve_options_set_digits ptr unsigned
void solve_options_set_complex ptr bool
void solve_options_set_exact ptr bool
void solve_options_set_method ptr int
void solve_options_set_route ptr int
ptr request_real_options ptr
void real_options_set_method ptr int
void real_options_set_one ptr bool
ptr division_janet
ptr division_pommaret
ptr division_thomas
void involutive_multiplicative ptr ptr ptr

int answer_solve ptr ptr ptr ptr
int answer_roots ptr ptr ptr ptr
int answer_sample ptr ptr ptr ptr
int answer_minimize ptr ptr ptr ptr
int answer_maximize ptr ptr ptr ptr
int answer_groebner ptr ptr ptr ptr
int answer_involutive ptr ptr ptr ptr
int answer_measure ptr ptr ptr ptr
int answer_decompose ptr ptr ptr ptr
int answer_eliminate ptr ptr ptr ptr
int answer_intersect ptr ptr ptr ptr
int answer_quotient ptr ptr ptr ptr
int answer_saturate ptr ptr ptr ptr
int answer_member ptr ptr ptr ptr
int answer_factor ptr ptr ptr ptr
int answer_classify ptr ptr ptr ptr
int answer_classify_real ptr ptr ptr ptr
int answer_draw ptr ptr ptr ptr str str ptr

void answer_free ptr
ptr answer_ring ptr
int answer_certainty ptr
ptr answer_conditions ptr
long answer_dimension ptr
void answer_degree ptr ptr
size answer_distinct ptr
ptr answer_solutions ptr
ptr answer_field_points ptr
ptr answer_excluded ptr
bool answer_is_sampled ptr
bool answer_is_real_only ptr
ptr answer_real_points ptr ptr
bool answer_optimum ptr ptr
ptr answer_value ptr
size answer_period ptr size
str answer_system_text ptr
ptr answer_components ptr
size answer_described ptr
ptr answer_form ptr size
ptr answer_form_ring ptr
bool answer_is_free ptr size size
size answer_multiplicity ptr size
ptr answer_polys ptr
ptr answer_images ptr
bool answer_is_member ptr size
ptr answer_cofactors ptr size
ptr answer_multiplier ptr size
unsigned answer_power ptr size
ptr answer_constant ptr size
ptr answer_factors ptr size
ptr answer_parts ptr size
ptr answer_hilbert_numerator ptr
ptr answer_independent_sets ptr
bool answer_sets_are_complete ptr
ptr answer_cases ptr
ptr answer_regions ptr

size components_count ptr
ptr components_basis ptr size
long components_dimension ptr size
void components_degree ptr ptr size
ptr components_prime ptr size
bool components_is_embedded ptr size
ptr triangular_conditions ptr
ptr triangular_to_string ptr size

size cases_count ptr
ptr cases_zero ptr size
ptr cases_nonzero ptr size
ptr cases_basis ptr size
long cases_dimension ptr size
void cases_degree ptr ptr size
int cases_equation ptr ptr size size ptr
ptr regions_boundary ptr
size regions_count ptr
size regions_real_count ptr size
bool regions_sample ptr ptr size size
int regions_sign ptr size size

ptr solutions_ring ptr
size solutions_count ptr
bool solutions_is_real ptr size
size solutions_multiplicity ptr size
bool solutions_rational ptr ptr size size
bool solutions_bounds ptr ptr ptr size size int
str solutions_decimal ptr size size int
ptr solutions_minimal_polynomial ptr size size
size solutions_root_number ptr size size
str solutions_closed_form ptr size size
size field_points_count ptr
size field_points_multiplicity ptr size
bool field_points_coordinate ptr ptr size size
ptr field_points_to_string ptr size size
"""

# The names of dipol_request_flag, by their values. A test compares these too.
FLAGS = """
certify separate parametrisation change_variables brief radical functional degrees cofactors
in_field least_squares show_system
""".split()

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
