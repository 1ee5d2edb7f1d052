/* A container may see every core of its host and yet be allowed the time of only a few. */
#ifndef DPL_CPU_QUOTA_H
#define DPL_CPU_QUOTA_H

/* The processors' worth of time that Linux's control groups, of either version, grant this process,
 * rounded up; INT_MAX without a quota. `root` stands before /proc and /sys, and is "" but in tests.
 */
int dpl_cpu_quota(const char *root);

#endif
