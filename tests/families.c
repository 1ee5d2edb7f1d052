#include "families.h"

static dipol_polys *empty_system(const char *domain, int variables) {
    DPL_LOCAL(dpl_text, names);
    for (int v = 0; v < variables; v++)
        dpl_text_format(names, "x%d ", v);
    DPL_OWNED(dipol_ring) ring = make_ring(domain, names->chars, DIPOL_GREVLEX);
    return dipol_polys_new(ring);
}

dipol_polys *katsura_system(const char *domain, int n) {
    dipol_polys *system = empty_system(domain, n + 1);
    for (int m = 0; m <= n; m++) {
        DPL_LOCAL(dpl_text, text);
        dpl_text_format(text, m < n ? "-x%d" : "-1", m);
        for (int i = -n; i <= n; i++) {
            if (m == n)
                dpl_text_format(text, "+x%d", abs(i));
            else if (abs(m - i) <= n)
                dpl_text_format(text, "+x%d*x%d", abs(i), abs(m - i));
        }
        dpl_polys_push(system, make_poly(system->ring, text->chars));
    }
    return system;
}

dipol_polys *cyclic_system(const char *domain, int n) {
    dipol_polys *system = empty_system(domain, n);
    for (int degree = 1; degree <= n; degree++) {
        DPL_LOCAL(dpl_text, text);
        dpl_text_append(text, degree < n ? "0" : "-1");
        for (int first = 0; first < (degree < n ? n : 1); first++)
            for (int k = 0; k < degree; k++)
                dpl_text_format(text, "%cx%d", k ? '*' : '+', (first + k) % n);
        dpl_polys_push(system, make_poly(system->ring, text->chars));
    }
    return system;
}
