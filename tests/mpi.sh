#!/bin/sh
# mpi.sh PLAIN MPI: the program built with MPI gives the bytes of the plain one, on this machine.
set -eu
plain=$1 parallel=$2
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
export OMPI_ALLOW_RUN_AS_ROOT=1 OMPI_ALLOW_RUN_AS_ROOT_CONFIRM=1

launch() {
    timeout 120 mpirun -q --oversubscribe --bind-to none --mca oob_tcp_if_include lo \
        --mca pml ob1 --mca btl self,tcp --mca btl_tcp_if_include lo "$@"
}

ranks() {
    count=$1
    shift
    launch -n "$count" "$parallel" "$@"
}

# Two ranks run the script in $work, with their number in $rank and the program in $dipol.
each_rank() {
    launch -n 2 sh -c "dipol='$(realpath "$parallel")' rank=\$OMPI_COMM_WORLD_RANK; cd '$work'; $1"
}

fail() {
    echo "mpi: $1" >&2
    exit 1
}

export DIPOL_ROUTE=algebraic # unless --method names another
python3 -B bench/systems.py dense 6 > "$work/system"
"$plain" solve "$work/system" --json > "$work/solutions"
"$plain" groebner "$work/system" > "$work/basis"

ranks 2 solve "$work/system" --json --threads 1 | cmp - "$work/solutions"
ranks 3 groebner - --threads 2 -o "$work/output" < "$work/system"
cmp "$work/output" "$work/basis"

# Work that two ranks saved serves three, and one process, with a piece lost.
ranks 2 solve "$work/system" --json --threads 1 --checkpoint "$work/saved" --stats \
    2> "$work/counters" | cmp - "$work/solutions"
replayed=$(sed -n 's/.*batches.replayed *//p' "$work/counters")
[ "$(find "$work/saved" -name 'batch-*.piece' | wc -l)" -gt "$replayed" ] ||
    fail "the first rank replayed every batch"
rm "$work"/saved/result-* "$work"/saved/batch-*-000001.piece
ranks 3 solve "$work/system" --json --threads 1 --checkpoint "$work/saved" | cmp - "$work/solutions"
ranks 2 solve "$work/system" --json --checkpoint "$work/saved" | cmp - "$work/solutions"
"$plain" solve "$work/system" --json --checkpoint "$work/saved" | cmp - "$work/solutions"

# Numbers this long are lifted in slices.
python3 -B bench/systems.py dense 8 > "$work/long"
"$plain" solve "$work/long" --parametrisation > "$work/parametrisation"
ranks 3 solve "$work/long" --parametrisation --threads 1 --stats 2> "$work/counters" |
    cmp - "$work/parametrisation"
grep -q numbers_lifted_jointly "$work/counters" || fail "the ranks did not share the lifting"

# Ranks share the paths, from either start, and what they saved serves any number of them.
python3 -B bench/systems.py cyclic 6 > "$work/cyclic"
for name in system cyclic; do
    set -- solve "$work/$name" --method homotopy --complex --threads 1 --stats
    "$plain" "$@" > "$work/points" 2> "$work/counters"
    all=$(sed -n 's/.*paths.tracked *//p' "$work/counters")
    ranks 3 "$@" --checkpoint "$work/$name.saved" 2> "$work/counters" | cmp - "$work/points"
    [ "$((2 * $(sed -n 's/.*paths.tracked *//p' "$work/counters")))" -lt "$all" ] ||
        fail "the ranks did not share the paths"
    rm "$(find "$work/$name.saved" -name 'paths-*' | head -n 1)"
    ranks 2 "$@" --checkpoint "$work/$name.saved" 2> "$work/counters" | cmp - "$work/points"
done

status=0
ranks 2 solve -e 'x^2 +' 2> "$work/errors" || status=$?
[ "$status" = 2 ] || fail "bad input gave status $status"
[ "$(grep -c '^dipol:' "$work/errors")" = 1 ] || fail "bad input was not reported once"

refused() {
    status=0
    each_rank "$1" > "$work/output" 2> "$work/errors" || status=$?
    if [ "$status" != 2 ] || [ -s "$work/output" ] ||
        [ "$(grep -c "ranks 0 and 1 have different $2" "$work/errors")" != 1 ]; then
        fail "ranks with different $2 were not refused"
    fi
}

for rank in 0 1; do
    mkdir "$work/$rank"
    echo "x^2 = $((rank + 2))" > "$work/$rank/in"
done
# shellcheck disable=SC2016
{
    refused '"$dipol" solve $rank/in' arguments
    refused 'cd $rank; "$dipol" solve in' input
    refused '"$dipol" solve - < $rank/in' input
    each_rank '"$dipol" solve system --json --threads $((rank + 1)) --checkpoint=$rank/saved' |
        cmp - "$work/solutions"
    each_rank 'DIPOL_MPI=0 "$dipol" solve $rank/in -o $rank/out'
}
for rank in 0 1; do "$plain" solve "$work/$rank/in" | cmp - "$work/$rank/out"; done
echo "mpi: 14 passed, 0 failed"
