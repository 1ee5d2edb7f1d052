/* Plugs a strategy into Buchberger's algorithm: the critical pairs are taken oldest first. */
#include <stdio.h>
#include <string.h>

#include <dipol/groebner.h>

static size_t oldest_pair(const dipol_pairs *pairs, void *calls) {
    size_t oldest = 0;
    for (size_t i = 1; i < dipol_pairs_count(pairs); i++)
        if (dipol_pairs_second(pairs, i) <= dipol_pairs_second(pairs, oldest))
            oldest = i;
    ++*(size_t *)calls;
    return oldest;
}

int main(void) {
    const char *text = "a + b + c + d, a*b + b*c + c*d + d*a, a*b*c + b*c*d + c*d*a + d*a*b, "
                       "a*b*c*d - 1";
    dipol_context *context = dipol_context_new();
    dipol_groebner_options *options = dipol_groebner_options_new();
    dipol_system *system = NULL;
    dipol_polys *ours = NULL, *usual = NULL;
    size_t calls = 0;
    dipol_groebner_options_set_selector(options, oldest_pair, &calls);

    bool failed =
        dipol_system_parse(&system, text, strlen(text), "example", NULL, context) ||
        dipol_groebner_basis(&ours, NULL, dipol_system_equations(system), options, context) ||
        dipol_groebner_basis(&usual, NULL, dipol_system_equations(system), NULL, context);
    if (failed)
        (void)fprintf(stderr, "%s\n", dipol_context_message(context));
    else
        printf("The strategy was %s and gave %s basis, of %zu elements.\n",
               calls ? "used" : "not used", dipol_polys_equal(ours, usual) ? "the same" : "another",
               dipol_polys_count(ours));

    dipol_polys_free(usual);
    dipol_polys_free(ours);
    dipol_system_free(system);
    dipol_groebner_options_free(options);
    dipol_context_free(context);
    return failed;
}
