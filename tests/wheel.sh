#!/bin/sh
# wheel.sh BUILD: the wheel in BUILD runs on its own libraries, and `pip install -e` follows the
# checkout. Run it as `make test-wheel`.
set -eu
build=$(cd "$1" && pwd)
project=$PWD
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
export PYTHONDONTWRITEBYTECODE=1
unset PYTHONPATH DIPOL_LIBRARY LD_LIBRARY_PATH

"$PYTHON" -m venv "$work/venv"
pip() { "$work/venv/bin/pip" -q --disable-pip-version-check "$@"; }
python() { (cd "$work" && venv/bin/python "$@"); }

pip install --no-index "$build"/dipol-*-manylinux*.whl
python - <<'END'
import os, re, dipol
assert len(dipol.solve("x^2 + y^2 = 4, x*y = 1", threads=2).solutions) == 4
loaded = set(re.findall(r"/.*/lib(?:gmp|mpfr|flint|arb|ntl|gomp).*", open("/proc/self/maps").read()))
assert any("libflint" in path for path in loaded) and any("libgmp" in path for path in loaded)
folders = {os.path.dirname(path) for path in loaded}
assert folders == {os.path.realpath(dipol.__path__[0])}, loaded
END
pip uninstall -y dipol

# A copy, whose sources may change. Its files keep their times, so the library is not built again.
mkdir "$work/checkout"
for entry in "$project"/*; do
    case ${entry##*/} in build*) ;; *) cp -Rp "$entry" "$work/checkout" ;; esac
done
DIPOL_BUILD=$build pip install --no-index -e "$work/checkout"
echo 'edited = True' >> "$work/checkout/python/dipol/__init__.py"
python -c 'import dipol; assert dipol.edited and len(dipol.solve("x^2 = 2").solutions) == 2'
echo "wheel: 2 passed, 0 failed"
