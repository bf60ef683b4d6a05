/* How much memory the process may use. */
#include <limits.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>

#include "process.h"

/* The linker puts these at the two ends of the executable. */
extern char __executable_start[], end[];

/* Address space for libc, for the stacks of threads, and for what the runtime gets from malloc. */
static const size_t BESIDE_HEAP = 40 * MEGABYTE;

/* A file that is missing, or that says "max", sets no limit. */
static size_t limit_in(const char *path) {
  size_t limit = SIZE_MAX;
  FILE *file = fopen(path, "r");
  if (file != NULL) {
    if (fscanf(file, "%zu", &limit) != 1) {
      limit = SIZE_MAX;
    }
    fclose(file);
  }
  return limit;
}

/*
 * The least limit of a control group and of the groups above it. Inside a container, the mount may
 * show just the container's own group, at its top. The group's path is used up.
 */
static size_t group_limit(const char *mount, char *group, const char *file) {
  size_t limit = SIZE_MAX;
  while (1) {
    char path[2 * PATH_MAX];
    snprintf(path, sizeof path, "%s%s/%s", mount, group, file);
    limit = least(limit, limit_in(path));
    char *last_slash = strrchr(group, '/');
    if (last_slash == NULL) {
      return limit;
    }
    *last_slash = '\0';
  }
}

/* A line of /proc/self/cgroup is NUMBER:CONTROLLERS:GROUP, and version 2 names no controllers. */
static size_t container_limit(void) {
  size_t limit = SIZE_MAX;
  FILE *groups = fopen("/proc/self/cgroup", "r");
  if (groups == NULL) {
    return limit;
  }
  char line[PATH_MAX];
  while (fgets(line, sizeof line, groups) != NULL) {
    char *rest = line;
    strsep(&rest, ":");
    char *controllers = strsep(&rest, ":");
    char *group = strsep(&rest, "\n");
    if (group != NULL && *controllers == '\0') {
      limit = least(limit, group_limit("/sys/fs/cgroup", group, "memory.max"));
    } else if (group != NULL && strstr(controllers, "memory") != NULL) {
      limit = least(limit, group_limit("/sys/fs/cgroup/memory", group, "memory.limit_in_bytes"));
    }
  }
  fclose(groups);
  return limit;
}

size_t memory_limit(void) {
  return least((size_t)sysconf(_SC_PHYS_PAGES) * sysconf(_SC_PAGESIZE), container_limit());
}

static size_t resource_limit(int resource) {
  struct rlimit limit;
  return getrlimit(resource, &limit) == 0 ? limit.rlim_cur : SIZE_MAX;
}

size_t address_space_limit(void) {
  size_t limit = least(resource_limit(RLIMIT_AS), resource_limit(RLIMIT_DATA));
  return minus(limit, (size_t)(end - __executable_start) + BESIDE_HEAP);
}
