#!/bin/sh
# The tables of the two ASYS papers (1992, 1993), recomputed. Run from the project's root.
set -eu
dipol=${DIPOL:-build/dipol}
limit=${LIMIT:-10}
report=$(mktemp)
trap 'rm -f "$report"' EXIT

# timed EXAMPLE COMMAND...: prints the processor time in ms, and leaves the output in $report.
timed() {
    file=examples/asys/ex$1.txt
    shift
    if "$dipol" "$@" "$file" --threads 1 --timeout "$limit" --stats > "$report" 2>&1; then
        awk '$1 == "processor_time" { printf "%d", $2 * 1000 + 0.5 }' "$report"
    elif [ $? = 3 ]; then
        printf '>%s000' "$limit"
    else
        cat "$report" >&2
        exit 1
    fi
}

# The first number after $1 in the report.
number() {
    sed -n "s/^$1 \([0-9][0-9]*\).*/\1/p" "$report" | head -n 1
}

lines() {
    grep -c "$1" "$report" || true
}

echo "ASYS2, section 4.3: the illustration"
"$dipol" run examples/asys/illustration.red

echo
echo "ASYS2, section 5.1: dimension and homogeneity degree, as paper/dipol"
dimension_row() { printf '%-8s %10s %7s %12s\n' "$@"; }
dimension_row example dimension degree homogeneity
while read -r example dimension homogeneity; do
    timed "$example" asys --on scaletest > /dev/null
    found=$(number 'Homogeneity degree')
    timed "$example" dimension > /dev/null
    dimension_row "$example" "$dimension/$(number Dimension)" "$(number 'Dimension .*, degree')" \
        "$homogeneity/$found"
done <<'TABLE'
01 3 1
02 0 -
03 2 1
04 6 3
05 0 -
06 0 -
07 0 -
08 0 -
09 0 -
10 0 -
11 0 -
12 0 -
13 0 -
14 0 -
15 0 -
16 0 -
17 0 1
18 3 -
TABLE

echo
echo "ASYS2, Table 1: the solutions of example 18"
"$dipol" solve examples/asys/ex18.txt

# bases TITLE SWITCH, with lines "example time-in-the-paper" as input.
bases() {
    printf '\n%s. Processor time in ms.\n' "$1"
    basis_row() { printf '%-8s %8s %11s %7s %9s\n' "$@"; }
    basis_row example paper buchberger auto elements
    while read -r example paper; do
        historical=$(timed "$example" asys "$2" --algorithm buchberger)
        automatic=$(timed "$example" asys "$2")
        basis_row "$example" "$paper" "$historical" "$automatic" "$(number 'Gröbner basis,')"
    done
}

bases "ASYS, Table 1: lex bases of examples I and II" --on=lexord <<'TABLE'
01 155500
03 34800
TABLE

bases "ASYS, Table 2: grevlex bases of examples IV and V" --off=lexord <<'TABLE'
05 41500
06 839900
TABLE

bases "ASYS2, Table 2: lex bases" --on=lexord <<'TABLE'
01 7200
02 190
05 5000
08 350
09 11300
12 100300
13 1500
15 300
16 10800
17 700
TABLE

bases "ASYS2, Table 3: grevlex bases" --off=lexord <<'TABLE'
05 5100
06 141700
07 5300
08 300
09 2100
10 57300
11 2700
14 3000
15 200
16 300
TABLE

echo
echo "ASYS2, Table 4, with Table 1 of 1992: the reductions. Processor time in ms."
scale_row() { printf '%-8s %10s %7s %11s %12s %12s %10s %7s\n' "$@"; }
scale_row example scale scale subsystems scale,setgb scale,setgb decompose primes
scale_row '' 1992 dipol '' 1993 dipol '' ''
while read -r example first second; do
    scale=$(timed "$example" asys --on scale)
    subsystems=$(lines '^Subsystem')
    both=$(timed "$example" asys --on scale,setgb)
    primes=$(timed "$example" decompose)
    scale_row "$example" "$first" "$scale" "$subsystems" "$second" "$both" "$primes" \
        "$(lines '^Component')"
done <<'TABLE'
01 25200 6900
03 2900 200
04 147600 36700
18 - 20300
TABLE
