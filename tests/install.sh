#!/bin/sh
# Installs dipol under a temporary prefix, once from the source archive and once from a clone of the
# last commit, removes the sources, and uses what was installed. Run it as `make test-install`.
set -eu
cd "$(dirname "$0")/.."
: "${CC:=cc}" "${CXX:=c++}"
project=$PWD
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
unset LD_LIBRARY_PATH

fail() {
    echo "install.sh: $*" >&2
    exit 1
}

# What is tested here does not depend on optimisation, which takes most of a build's time.
build() { make -s BUILD=build CC="$CC" CFLAGS=-O0 "$@" >/dev/null; }

# check_program LINKER-FLAGS...
check_program() {
    # shellcheck disable=SC2046
    $CC "$project/examples/library/ideal.c" $(pkg-config --cflags dipol) "$@" -o "$work/program"
    "$work/program" | diff -u "$project/examples/library/ideal.out" -
}

check_headers() {
    for header in "$(pkg-config --variable=includedir dipol)"/dipol/*.h; do
        echo "#include <dipol/${header##*/}>" >"$work/header.c"
        strict="-Wall -Wextra -pedantic -Werror -fsyntax-only $(pkg-config --cflags dipol)"
        # shellcheck disable=SC2086
        $CC -std=c11 $strict "$work/header.c" && $CXX -std=c++11 $strict -x c++ "$work/header.c" ||
            return
    done
}

# shellcheck disable=SC2046
check_installation() {
    cd "$work"
    export PKG_CONFIG_PATH="$1/lib/pkgconfig"
    "$1/bin/dipol" solve -e 'x^2 + y^2 = 4, x*y = 1' | grep -q 1.93185 || fail "dipol does not solve"
    "$1/bin/dipol-msolve" -V >/dev/null || fail "dipol-msolve does not run"
    [ -z "$(find "$1" -name msolve)" ] || fail "something named msolve was installed"
    for file in share/man/man1/dipol.1 share/man/man1/dipol-msolve.1 \
        share/bash-completion/completions/dipol lib/libdipol_dip.a; do
        [ -s "$1/$file" ] || fail "$file is missing"
    done
    check_headers || fail "a header does not compile alone"
    check_program $(pkg-config --libs dipol)
    readelf -d program | grep -q 'libdipol\.so\.[0-9]' || fail "the library has no version"
    check_program $(pkg-config --static --libs dipol | sed 's/-ldipol/-l:libdipol.a/')
    first_archives='-ldipol_ideal -ldipol_realroot -ldipol_involutive -ldipol_groebner'
    check_program $(pkg-config --static --libs dipol |
        sed "s/-ldipol/$first_archives -ldipol_dip -ldipol_arith/")
    $CXX -x c++ "$project/examples/library/dip.c" $(pkg-config --cflags --libs dipol) -o program
    ./program | diff -u "$project/examples/library/dip.out" -
}

from_archive() {
    cd "$work"
    tar -xzf "$(make -s --no-print-directory -C "$project" BUILD="$work/dist" dist)"
    cd dipol-*
    build install PREFIX="$work/from-archive"

    build install PREFIX=/usr DESTDIR="$work/a stage"
    grep -qx 'libdir=/usr/lib' "$work/a stage/usr/lib/pkgconfig/dipol.pc" || fail "DESTDIR leaks"
    build uninstall PREFIX=/usr DESTDIR="$work/a stage"
    [ -z "$(find "$work/a stage" ! -type d)" ] || fail "uninstall leaves files"

    build dist
    [ "$(tar -tzf build/dipol-*.tar.gz | sort)" = "$(tar -tzf "$work"/dist/*.gz | sort)" ] ||
        fail "the archive does not reproduce itself"
    cd "$work"
    rm -rf dipol-* dist
    check_installation "$work/from-archive"
    echo "installed from the archive: passed"
}

from_clone() {
    git clone -q "$project" "$work/clone"
    build -C "$work/clone" install PREFIX="$work/from-clone"
    rm -rf "$work/clone"
    check_installation "$work/from-clone"
    echo "installed from a clone: passed"
}

from_archive
if [ -e "$project/.git" ]; then from_clone; else echo "no repository here: the clone is skipped"; fi
