#!/bin/sh
# dependencies.sh libraries   print the linker flags, or say what is missing
# dependencies.sh cunit       the same for the tests
# dependencies.sh install     install what is missing
set -eu
: "${CC:=cc}" "${FLAGS:=}"

# links HEADER FUNCTION LIBRARIES...
links() {
    program="#include <$1>
int main(void) { void (*volatile f)(void) = (void (*)(void))$2; return !f; }"
    shift 2
    # shellcheck disable=SC2086
    echo "$program" | $CC $FLAGS -x c - "$@" -o /dev/null 2>/dev/null
}

# Arb is part of FLINT 3. Beside FLINT 2 it has a library of its own, under either of two names.
flint_libraries() {
    for choice in "flint/arb.h -lflint" "arb.h -lflint-arb -lflint" "arb.h -larb -lflint"; do
        # shellcheck disable=SC2086
        if links "${choice%% *}" arb_sqrt ${choice#* } -lmpfr -lgmp; then
            echo "${choice#* } -lmpfr -lgmp -lm"
            return
        fi
    done
    return 1
}

# expand HEADER TEXT    what the preprocessor makes of TEXT, without quotes and blanks
expand() {
    # shellcheck disable=SC2086
    printf '%s\nresult: %s\n' "${1:+#include <$1>}" "$2" | $CC $FLAGS -E -P -x c - 2>/dev/null |
        sed -n 's/^result: //p' | tr -d '" '
}

refuse() {
    echo "dipol needs $1. See docs/building.md." >&2
    exit 1
}

check_target() {
    bytes=$(expand '' __SIZEOF_POINTER__)
    case $bytes in [1-7]) refuse "a 64-bit target, and '$CC' compiles for $((8 * bytes)) bits" ;; esac
}

# check_version NAME HEADER MACRO MAJOR MINOR    says nothing if the header is missing
check_version() {
    found=$(expand "$2" "$3")
    major=${found%%.*} minor=${found#*.}
    case $found in [0-9]*.[0-9]*) ;; *) return ;; esac
    [ $((100 * major + ${minor%%[!0-9]*})) -ge $((100 * $4 + $5)) ] ||
        refuse "$1 $4.$5 or later, and this is $1 $found"
}

check_versions() {
    check_version FLINT flint/flint.h FLINT_VERSION 2 8
    case $found in 2.*) check_version Arb arb.h ARB_VERSION 2 22 ;; esac
}

has_cunit() { links CUnit/CUnit.h CU_initialize_registry -lcunit; }

# On macOS the runtime is a package of its own.
has_openmp() { [ "$(uname -s)" != Darwin ] || links omp.h omp_get_max_threads -lomp; }

missing() {
    echo "dipol needs $1. Run 'make setup', or see docs/building.md." >&2
    exit 1
}

as_root() { if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi; }

install_packages() {
    if command -v apt-get >/dev/null; then
        apt="env DEBIAN_FRONTEND=noninteractive apt-get -qq"
        # shellcheck disable=SC2086
        {
            as_root $apt update
            as_root $apt install -y gcc libc6-dev libgmp-dev libmpfr-dev libflint-dev libcunit1-dev
            flint_libraries >/dev/null || as_root $apt install -y libflint-arb-dev
        }
    elif command -v dnf >/dev/null; then
        as_root dnf install -y gcc gmp-devel mpfr-devel flint-devel CUnit-devel
    elif command -v brew >/dev/null; then
        brew install gmp mpfr flint cunit libomp
    else
        echo "None of apt-get, dnf and brew is here: install GMP, FLINT with Arb, and CUnit." >&2
        exit 1
    fi
}

case $1 in
libraries)
    check_target
    check_versions
    flint_libraries && exit
    links stdio.h puts || missing "a C compiler that accepts '$CC $FLAGS' (OPENMP=0 drops OpenMP)"
    links gmp.h mpz_add -lgmp || missing "GMP, FLINT and Arb, and GMP is missing"
    links flint/fmpz.h fmpz_add -lflint -lgmp || missing "FLINT with Arb, and FLINT is missing"
    missing "Arb beside this FLINT, and Arb is missing"
    ;;
cunit) has_cunit || missing "CUnit for its tests, and CUnit is missing" ;;
install) { flint_libraries >/dev/null && has_cunit && has_openmp; } || install_packages ;;
esac
