/* What the native executable sets up before any Java code runs. */
#ifndef LEXCUDF_PROCESS_H
#define LEXCUDF_PROCESS_H

#include <stddef.h>

#define MEGABYTE ((size_t)1 << 20)

static inline size_t least(size_t a, size_t b) { return a < b ? a : b; }

/* The difference, or 0 if that would be negative. */
static inline size_t minus(size_t a, size_t b) { return a > b ? a - b : 0; }

/* From now on, USR1, XCPU, TERM and INT are noted, and end nothing. */
void catch_signals(void);

/* The bytes that the machine, or the container that the process is in, has for it. */
size_t memory_limit(void);

/* The bytes of address space that "ulimit -v" or "ulimit -d" leaves to the heap. */
size_t address_space_limit(void);

/* The sizes that the runtime is given, in bytes. */
struct heap_plan {
  size_t address_space;
  size_t most;
  size_t young;
};

/* Fits the heap to the limits, and holds it to them from now on. Exits if there is too little. */
struct heap_plan plan_heap(void);

/* Says why there is no answer, and exits. */
_Noreturn void give_up(const char *cause);

_Noreturn void exit_for_lack_of_memory(void);

#endif
