/* The parts of libc that an image cannot call itself: variables, and functions with variable arguments. */
#include <fcntl.h>
#include <stdio.h>
#include <sys/mman.h>
#include <unistd.h>

char **getEnviron(void) { return environ; }

int getThreadId(void) { return gettid(); }

/* Only the management beans ask for it, and they take -1 for "unknown". */
long getThreadUserTimeSlow(int thread) { return -1; }

int fprintfSD(FILE *file, const char *format, const char *text, int number) {
  return fprintf(file, format, text, number);
}

int openSII(const char *path, int flags, int mode) { return open(path, flags, mode); }

int openatISII(int folder, const char *path, int flags, int mode) {
  return openat(folder, path, flags, mode);
}

void *mremapP(void *from, size_t size, size_t new_size, int flags, void *to) {
  return mremap(from, size, new_size, flags, to);
}

/* The JDK's own libjava finds the time zone. The mappings are for Windows. */
char *findJavaTZ_md(const char *java_home);

char *SVM_FindJavaTZmd(const char *mappings, int length) { return findJavaTZ_md(""); }
