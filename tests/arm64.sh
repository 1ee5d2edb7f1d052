#!/bin/sh
# arm64.sh NATIVE BUILD ROOT [WORD...]: under qemu-user, the program in BUILD gives the bytes of the
# native one, and the tests pass. ROOT has the libraries. Run it as `make test-arm64`.
set -eu
native=$1 build=$(cd "$2" && pwd) root=$3
shift 3
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# The tests start the programs by name, and the kernel need not know how to run them.
for program in dipol dipol-msolve tests; do
    printf '#!/bin/sh\nexec qemu-aarch64 -L "%s" "%s" "$@"\n' "$root" "$build/$program" \
        > "$work/$program"
    chmod +x "$work/$program"
done

compared=0
same() {
    "$native" "$@" > "$work/expected"
    for kernels in neon portable; do
        DIPOL_SIMD=$kernels "$work/dipol" "$@" --threads 2 > "$work/output"
        cmp "$work/expected" "$work/output" || { echo "arm64: $kernels: $*" >&2 && exit 1; }
        compared=$((compared + 1))
    done
}

python3 -B bench/systems.py katsura 6 > "$work/katsura"
python3 -B bench/systems.py cyclic 5 > "$work/cyclic"
for system in katsura cyclic; do
    for prime in 0 2 32003 1073741827; do same groebner "$work/$system" --characteristic $prime; done
    for method in algebraic homotopy; do
        same solve "$work/$system" --method $method --complex --digits 30 --json
    done
done
same roots -e 'x^60 - 2*(50*x - 1)^2' --complex --digits 40
same decompose examples/bgk/gerdt.dip
same minimize -e 'x^2 + 2*y^2 <= 3' --objective 'x*y + x'
echo "arm64: $compared passed, 0 failed"

DIPOL=$work/dipol "$work/tests" "$@"
