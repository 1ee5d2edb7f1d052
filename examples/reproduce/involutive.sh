#!/bin/sh
# The tables of Zharkov and Blinkov (1994) and of Gerdt, Hashemi and M.-Alizadeh, recomputed. Run
# from the project's root.
set -eu
dipol=${DIPOL:-build/dipol}
report=$(mktemp)
trap 'rm -f "$report"' EXIT

# run COMMAND EXAMPLE ARGUMENTS...: leaves the output and the statistics in $report.
run() {
    command=$1 file=examples/involutive/$2.txt
    shift 2
    "$dipol" "$command" "$file" --threads 1 --stats "$@" > "$report" 2>&1 ||
        { cat "$report" >&2; exit 1; }
}

statistic() {
    awk -v name="$1" '$1 == name { print $2; exit }' "$report"
}

sizes() {
    sed -n 's/.*basis: \([0-9]*\) elements, \([0-9]*\) in the reduced.*/\1 \2/p' "$report"
}

echo "Zharkov, Blinkov: Pommaret basis (N1, T1) and Gröbner basis (N2, T2); paper / dipol, in s."
pommaret_row() { printf '%-4s %-8s %-18s %9s %9s %14s %16s\n' "$@"; }
pommaret_row row example variables N1 N2 T1 T2
while read -r number example t1 t2 n1 n2; do
    run groebner "zb-row$number" --algorithm buchberger
    buchberger=$(statistic processor_time)
    run involutive "zb-row$number" --division pommaret --algorithm zharkov-blinkov
    both=$(sizes)
    variables=$(sed -n '/^variables: /{s///;s/, />/g;p;}' "examples/involutive/zb-row$number.txt")
    pommaret_row "$number" "$example" "$variables" "$n1 / ${both% *}" "$n2 / ${both#* }" \
        "$t1 / $(statistic processor_time)" "$t2 / $buchberger"
done <<'TABLE'
1 I 16 33 15 15
2 II 11 8 23 20
3 II 9 7 23 20
4 III 149 341 31 25
5 III 1948 3050 32 24
6 III 87 1190 32 23
7 IV 7657 >140000 46 -
8 IV 3795 77400 46 45
TABLE

echo
echo "Gerdt, Hashemi, M.-Alizadeh: Janet basis; paper / dipol. Time in s, memory in MB."
janet_row() { printf '%-10s %-9s %16s %17s %10s %10s %10s %8s %8s\n' "$@"; }
janet_row system algorithm time memory reds. C1 C2 R deg.
while read -r name example algorithm time memory zeros c1 c2 rewritten degree; do
    run involutive "$example" --algorithm "$algorithm" --criteria c1,c2,rewritten
    janet_row "$name" "$algorithm" "$time / $(statistic processor_time)" \
        "$memory / $(statistic peak_memory)" "$zeros / $(statistic involutive_zero_reductions)" \
        "$c1 / $(statistic criterion_c1)" "$c2 / $(statistic criterion_c2)" \
        "$rewritten / $(statistic criterion_rewritten)" "$degree / $(statistic involutive_degree)"
done <<'TABLE'
Noon4 noon4 vargerdt 14.29 819.2 56 6 19 0 10
Noon4 noon4 gerdt 14.92 821.4 50 6 19 0 9
Cyclic5 zb-row2 vargerdt 12.15 701.8 77 36 9 18 9
Cyclic5 zb-row2 gerdt 12.80 686.6 83 40 5 0 8
Sturmfels sturmfels vargerdt 64.29 4152.6 91 43 212 0 6
Sturmfels sturmfels gerdt 80.72 5103.7 80 42 218 0 5
Katsura5 katsura5 vargerdt 97.18 9636.8 47 22 1 0 12
Katsura5 katsura5 gerdt 54.50 4731.8 47 22 1 0 10
Eco7 eco7 vargerdt 102.62 6066.8 132 51 48 20 6
Eco7 eco7 gerdt 80.21 4249.7 124 46 40 0 4
Liu liu vargerdt 2.65 155.1 18 6 3 0 0
Liu liu gerdt 3.81 236.0 18 6 3 0 0
Lichtblau lichtblau vargerdt 111.21 22302.9 25 0 9 1 11
Lichtblau lichtblau gerdt >28800 ? ? ? ? ? ?
Katsura6 katsura6 vargerdt 213.59 16124.3 128 44 3 0 8
Katsura6 katsura6 gerdt 4227.32 1632783.6 128 44 3 0 7
Cyclic6 cyclic6 vargerdt 1313.88 222625.1 542 169 7 47 11
Cyclic6 cyclic6 gerdt 2571.84 655916.5 476 152 18 0 10
TABLE
