/* What the JDK's C libraries expect of a JVM, as far as an image uses it. */
#include <dlfcn.h>
#include <sched.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>
#include <unistd.h>

/* An image calls this as it starts, and there is nothing to prepare. */
void initialize(void) {}

void JVM_BeforeHalt(void) {}

void JVM_Halt(int status) { _exit(status); }

int JVM_IsStaticallyLinked(void) { return 1; }

char *JVM_NativePath(char *path) { return path; }

void *JVM_FindLibraryEntry(void *library, const char *name) { return dlsym(library, name); }

int JVM_ActiveProcessorCount(void) {
  cpu_set_t allowed;
  if (sched_getaffinity(0, sizeof allowed, &allowed) != 0) {
    return sysconf(_SC_NPROCESSORS_ONLN);
  }
  return CPU_COUNT(&allowed);
}

/* The nanoseconds since the given second, or -1 if that is 2^32 seconds or more away. */
long JVM_GetNanoTimeAdjustment(void *env, void *type, long second) {
  struct timespec now;
  clock_gettime(CLOCK_REALTIME, &now);
  long seconds = now.tv_sec - second;
  return labs(seconds) >> 32 ? -1 : seconds * 1000000000 + now.tv_nsec;
}

int jio_vfprintf(FILE *file, const char *format, va_list values) {
  return vfprintf(file, format, values);
}

int jio_fprintf(FILE *file, const char *format, ...) {
  va_list values;
  va_start(values, format);
  int length = vfprintf(file, format, values);
  va_end(values);
  return length;
}

/* Unlike vsnprintf, it fails if the text does not fit. */
int jio_vsnprintf(char *text, size_t room, const char *format, va_list values) {
  int length = vsnprintf(text, room, format, values);
  return (size_t)length < room ? length : -1;
}

int jio_snprintf(char *text, size_t room, const char *format, ...) {
  va_list values;
  va_start(values, format);
  int length = jio_vsnprintf(text, room, format, values);
  va_end(values);
  return length;
}

/* The script "assemble" lists the other functions that the libraries name. */
#define UNWRITTEN(name)                                                \
  void name(void) {                                                    \
    fputs(#name " is missing from this image's toolchain\n", stderr); \
    abort();                                                           \
  }
#include "unwritten.h"
