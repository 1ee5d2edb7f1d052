#include "cpu_quota.h"
#include "text.h"

#include <limits.h>

enum { LINE_BYTES = 4096 };

static FILE *open_in(const char *folder, const char *name) {
    DPL_LOCAL(dpl_text, path);
    dpl_text_format(path, "%s/%s", folder, name);
    return fopen(path->chars, "r");
}

/* Field 0 or 1 of a file. It is 0 for "max", which means no limit, and for a missing file. */
static long long number_in(const char *folder, const char *name, int field) {
    FILE *file = open_in(folder, name);
    if (!file)
        return 0;
    char line[64];
    const char *start = fgets(line, sizeof line, file);
    (void)fclose(file);
    if (start && field)
        start = strchr(start, ' ');
    return start ? strtoll(start, NULL, 10) : 0;
}

static int quota_of_group(const char *folder, bool unified) {
    long long time = number_in(folder, unified ? "cpu.max" : "cpu.cfs_quota_us", 0);
    if (time <= 0)
        return INT_MAX;
    long long period = number_in(folder, unified ? "cpu.max" : "cpu.cfs_period_us", unified);
    return period > 0 ? (int)DPL_MIN((time - 1) / period + 1, INT_MAX) : INT_MAX;
}

/* Every ancestor's quota binds too. A container may also have its own group mounted as the top. */
static int quota_up_from(const char *root, const char *group, bool unified) {
    DPL_LOCAL(dpl_text, folder);
    dpl_text_format(folder, "%s/sys/fs/cgroup%s", root, unified ? "" : "/cpu");
    size_t top = folder->length;
    dpl_text_append(folder, strcmp(group, "/") == 0 ? "" : group);
    for (int least = INT_MAX;;) {
        int quota = quota_of_group(folder->chars, unified);
        least = DPL_MIN(least, quota);
        char *slash = strrchr(folder->chars + top, '/');
        if (!slash)
            return least;
        *slash = '\0';
    }
}

static bool lists_cpu(const char *controllers) {
    DPL_LOCAL(dpl_text, list);
    dpl_text_format(list, ",%s,", controllers);
    return strstr(list->chars, ",cpu,") != NULL;
}

/* Each line is NUMBER:CONTROLLERS:GROUP, with no controllers in the unified hierarchy. */
int dpl_cpu_quota(const char *root) {
    int least = INT_MAX;
    FILE *file = open_in(root, "proc/self/cgroup");
    if (!file)
        return least;
    for (char line[LINE_BYTES]; fgets(line, sizeof line, file);) {
        line[strcspn(line, "\n")] = '\0';
        char *controllers = strchr(line, ':');
        char *group = controllers ? strchr(++controllers, ':') : NULL;
        if (!group)
            continue;
        *group++ = '\0';
        if (*controllers && !lists_cpu(controllers))
            continue;
        int quota = quota_up_from(root, group, !*controllers);
        least = DPL_MIN(least, quota);
    }
    (void)fclose(file);
    return least;
}
