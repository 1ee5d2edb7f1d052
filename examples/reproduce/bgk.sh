#!/bin/sh
# The two tables of Böge, Gebauer and Kredel (1986), recomputed. Run from the project's root.
set -eu
dipol=${DIPOL:-build/dipol}
limit=${LIMIT:-10}
report=$(mktemp)
trap 'rm -f "$report"' EXIT

# run LISTING ARGUMENTS...: leaves the output and the statistics in $report; false after a time-out.
run() {
    listing=examples/bgk/$1.dip
    shift
    status=0
    "$dipol" run "$listing" --threads 1 --timeout "$limit" --stats "$@" > "$report" 2>&1 ||
        status=$?
    [ $status = 0 ] || [ $status = 3 ] || { cat "$report" >&2; exit 1; }
    return $status
}

milliseconds() {
    if run "$@"; then
        awk '$1 == "processor_time" { printf "%d", $2 * 1000 + 0.5 }' "$report"
    else
        printf '>%s000' "$limit"
    fi
}

# The first number in the line that matches $1, and the one after "degree".
size() {
    sed -n "s/^$1\([0-9]*\) polynomials* of degree [^0-9]*\([0-9]*\).*/\1 \2/p" "$report"
}

# The largest degree of a leading monomial of the basis, which is what the paper's column shows.
leading_degree() {
    awk '/ over .* in / { for (i = NF; $i != "in"; i--) is_variable[$i] = 1 }
        /^Step 2/ { inside = 1; next }
        !/^  / || $1 == "assuming" { inside = 0 }
        inside {
            gsub(/\([^)]*\)/, "1")
            degree = 0
            for (i = split($1, factors, "*"); i; i--) {
                has_exponent = split(factors[i], power, "^") > 1
                if (power[1] in is_variable)
                    degree += has_exponent ? power[2] : 1
            }
            if (degree > largest)
                largest = degree
        }
        END { print largest + 0 }' "$report"
}

echo "Böge, Gebauer, Kredel: all examples. Processor time for the basis, in ms."
example_row() { printf '%-9s %-4s %7s %7s %7s %6s %10s %10s %7s\n' "$@"; }
example_row '' '' degrees degrees leading basis time time time
example_row example OPT paper dipol degree size paper buchberger auto
while read -r name options degrees time; do
    historical=$(milliseconds "$name" --opt "$options" --algorithm buchberger)
    automatic=$(milliseconds "$name" --opt "$options")
    input=$(size '') basis=$(size 'Step 2.*: ')
    basis=${basis:-? ?}
    example_row "$name" "$options" "$degrees" "${input#* }/${basis#* }" "$(leading_degree)" \
        "${basis% *}" "$time" "$historical" "$automatic"
done <<'TABLE'
hairer1 OL 3/3 482
hairer2 OL 4/5 415558
hairer3 OG 5/0 99685
butcher OL 4/7 1382210
katsura1 OL 2/2 17
katsura2 OL 2/3 51
katsura3 OL 2/7 4666
katsura4 OG 2/5 31077
katsura5 OG 2/6 87142
gerdt OL 3/6 55430
raksanyi OL 3/3 1507
rose OG 8/10 193197
gonnet OL 2/2 9529
trinks1 L 3/10 138425
trinks2 L 3/2 888
TABLE
echo "Hairer 4 is left out: see docs/papers/bgk.md. The paper does not print Raksanyi 2."

# The reduction steps of Buchberger's algorithm, for variables given from the lowest up.
steps() {
    highest_first=$(echo "$2" | awk '{ for (i = length; i; i--) printf "%s ", substr($0, i, 1) }')
    if run "$1" --variables "$highest_first" --opt "$3" --algorithm buchberger; then
        awk '$1 == "reduction_steps" { print $2 }' "$report"
    else
        echo time-out
    fi
}

echo
echo "Trinks under 12 variable orders. The paper's time in ms; dipol's reduction steps."
order_row() { printf '%-7s %9s %8s %8s %9s %8s %8s\n' "$@"; }
order_row '' L L L G G G
order_row order paper trinks1 trinks2 paper trinks1 trinks2
while read -r order lex graded; do
    set -- "$(steps trinks1 "$order" L)" "$(steps trinks2 "$order" L)" \
        "$(steps trinks1 "$order" G)" "$(steps trinks2 "$order" G)"
    order_row "$order" "$lex" "$1" "$2" "$graded" "$3" "$4"
done <<'TABLE'
BSTZPW 1950 10920
SBTZPW 27890 16370
STBZPW 110270 18740
STZPBW 115350 16370
STZPWB 127030 20810
SZPWBT 67680 19780
PWBTSZ 103160 20610
ZWBSTP >3600000 32310
TZPWBS memory 50500
ZPWBST >3600000 39320
PWBSTZ 37180 20880
WBSTZP 34980 10810
TABLE
