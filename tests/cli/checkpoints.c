#include "families.h"
#include "program.h"

/* Runs a script beside the file `system`, a katsura system, and `expected`, its solutions. */
static void assert_script(int size, const char *script, const char *output) {
    DPL_OWNED(dipol_polys) system = katsura_system("0", size);
    DPL_LOCAL(dpl_text, text);
    dpl_text_append(text, "cat > system <<END\n");
    for (size_t i = 0; i < system->count; i++) {
        dpl_poly_write(text, system->items[i]);
        dpl_text_append(text, "\n");
    }
    dpl_text_format(text,
                    "END\nset -e\nexport DIPOL_ROUTE=algebraic\n"
                    "dipol solve system --threads 1 > expected\n%s",
                    script);
    ASSERT_OUTPUT(text->chars, output);
}

/* Each run is killed a seeded time after it has saved something new, so the test needs no clock to
 * hit the middle of the work. */
TEST(killed_and_damaged_runs_resume_to_the_same_bytes) {
    DPL_LOCAL(dpl_text, script);
    dpl_random random = {10};
    dpl_text_append(script, "pieces() { ls saved 2>/dev/null | grep -c 'piece$' || true; }\n"
                            "for pause in");
    for (int i = 0; i < 4; i++)
        dpl_text_format(script, " 0.0%02d", (int)dpl_random_below(&random, 30));
    dpl_text_append(script,
                    "; do\n"
                    "  rm -f saved/result-*; before=$(pieces)\n"
                    "  dipol solve system --threads 1 --checkpoint saved > output &\n"
                    "  while [ $(pieces) = $before ] && ! ls saved/result-*piece >/dev/null 2>&1; "
                    "do sleep 0.002; done\n"
                    "  sleep $pause; kill -9 $! 2>/dev/null || true; wait $! 2>/dev/null || true\n"
                    "done\n"
                    "rm -f saved/result-*\n"
                    "piece=$(ls saved/batch-*-000000.piece)\n"
                    "printf damage | dd of=$piece bs=1 seek=5000 conv=notrunc 2>/dev/null\n"
                    "dipol solve system --checkpoint saved 2> errors | cmp - expected\n"
                    "grep -c \"$piece is damaged\" errors\n"
                    "rm saved/result-*\n"
                    "dipol solve system --threads 1 --checkpoint saved 2>&1 | cmp - expected\n");
    assert_script(8, script->chars, "1\n");
}

TEST(a_finished_checkpoint_gives_more_without_the_algebra) {
    assert_script(4,
                  "dipol solve system --checkpoint saved | cmp - expected\n"
                  "dipol solve system --complex --digits 50 > more\n"
                  "dipol solve system --complex --digits 50 --checkpoint saved --stats 2> stats | "
                  "cmp - more\n"
                  "grep -c -e first_prime -e replay stats || true\n"
                  "truncate -s 100 saved/result-*\n"
                  "dipol solve system --checkpoint saved 2> errors | cmp - expected\n"
                  "grep -c 'result-.* is damaged' errors\n",
                  "0\n1\n");
}

TEST(only_the_lost_and_damaged_rounds_of_paths_are_tracked_again) {
    assert_script(
        7,
        "solve() { dipol solve system --method homotopy --checkpoint saved --stats \"$@\" "
        "2> stats > output; sed -n 's/.*paths.tracked *//p' stats; }\n"
        "all=$(solve); mv output first; set -- saved/paths-*\n"
        "rm $1; printf damage | dd of=$2 bs=1 seek=100 conv=notrunc 2>/dev/null\n"
        "again=$(solve --threads 2); cmp output first; grep -c 'is damaged' stats\n"
        "test $again -gt 0; test $again -lt $all\n"
        "(export DIPOL_SIMD=portable; solve); cmp output first\n",
        "1\n");
}

TEST(a_basis_resumes_from_its_batches) {
    assert_script(4,
                  "dipol groebner system --order lex --threads 1 --checkpoint saved > first\n"
                  "dipol groebner system --order lex --threads 1 --checkpoint saved --stats 2> "
                  "stats | cmp - first\n"
                  "sed -n 's/.*batches.replayed *//p' stats\n",
                  "0\n");
}

TEST(another_systems_checkpoint_is_refused_and_left_alone) {
    assert_script(3,
                  "dipol solve system --checkpoint saved > output\n"
                  "rm saved/system-*; cp -r saved copy\n"
                  "dipol solve -e 'x^2 = y, y^2 = 3' --checkpoint saved 2> errors || echo $?\n"
                  "grep -c 'another system' errors; diff -r saved copy\n",
                  "2\n1\n");
}

/* The folders stand where another run's unfinished files would: no run may open or move them. */
TEST(runs_share_a_folder_without_touching_each_others_files) {
    assert_script(
        4,
        "dipol groebner system --order lex --checkpoint saved > basis\n"
        "for piece in saved/*.piece; do rm $piece; mkdir $piece.0.partial; done\n"
        "for run in 1 2 3 4; do\n"
        "  sh -c 'for other in saved/*.piece.0.partial; do\n"
        "           mkdir ${other%.0.partial}.$$-0.partial; done\n"
        "         exec dipol groebner system --order lex --checkpoint saved' >$run 2>&1 &\n"
        "done\n"
        "wait; for run in 1 2 3 4; do cmp $run basis; done\n"
        "find saved -type f -name '*.partial'\n",
        "");
}

TEST(a_checkpoint_of_format_1_opens) {
    ASSERT_OUTPUT(
        "set -e; cp -r \"$PROJECT/tests/cli/checkpoint-1\" saved\n"
        "dipol solve examples/conics.txt > expected\n"
        "dipol solve examples/conics.txt --checkpoint saved --stats 2> stats | cmp - expected\n"
        "grep -c -e first_prime -e damaged stats || true\n",
        "0\n");
}
