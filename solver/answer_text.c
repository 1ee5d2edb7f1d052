/* The polynomials of an answer as text, for which they need not be unpacked. */
#include "answer.h"

size_t dipol_answer_poly_count(const dipol_answer *answer) {
    return answer->polys ? answer->polys->count : 0;
}

char *dipol_answer_poly_string(const dipol_answer *answer, size_t index) {
    if (index >= dipol_answer_poly_count(answer))
        return NULL;
    return answer->packed ? dpl_packed_basis_string(answer->packed, index)
                          : dipol_poly_to_string(answer->polys->items[index]);
}
