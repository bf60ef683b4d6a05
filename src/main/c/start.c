/*
 * The first code of the native executable. It does for the image's runtime what bin/lexcudf does for
 * Java. The linker's --wrap=main puts it before the image's own main.
 */
#include <fcntl.h>
#include <limits.h>
#include <malloc.h>
#include <pthread.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/auxv.h>
#include <unistd.h>

#include "process.h"

int __real_main(int argc, char **argv);

/* The status for "no answer"; see docs/commands.md. */
enum { NO_ANSWER = 3 };

/* The kernel follows no more links in one path. */
enum { MOST_LINKS = 40 };

static const size_t STACK = 2 * MEGABYTE;

/* The command line that the runtime gets. */
static char **words;
static int word_count;

void give_up(const char *cause) {
  fprintf(stderr, "lexcudf: %s\n", cause);
  _exit(NO_ANSWER);
}

__attribute__((format(printf, 1, 2))) static void add(const char *format, ...) {
  va_list values;
  va_start(values, format);
  words = reallocarray(words, word_count + 2, sizeof *words);
  if (words == NULL || vasprintf(&words[word_count], format, values) < 0) {
    exit_for_lack_of_memory();
  }
  words[++word_count] = NULL;
  va_end(values);
}

/* The runtime would take a word such as -Xmx1g or -Da=b for itself. NativeMain drops the guard. */
static void add_guarded(const char *word) { add("=%s", word); }

/*
 * Whether the executable was started through a link named lexcudf-apt. apt passes no arguments, and
 * a solver that it knows by another name is a link to that link.
 */
static bool is_apts_solver(void) {
  char path[2 * PATH_MAX];
  snprintf(path, sizeof path, "%s", (const char *)getauxval(AT_EXECFN));
  for (int links = 0; links < MOST_LINKS; links++) {
    char *slash = strrchr(path, '/');
    char *name = slash == NULL ? path : slash + 1;
    if (strcmp(name, "lexcudf-apt") == 0) {
      return true;
    }
    char target[PATH_MAX] = "";
    if (readlink(path, target, sizeof target - 1) < 0) {
      return false;
    }
    char *replaced = *target == '/' ? path : name;
    snprintf(replaced, path + sizeof path - replaced, "%s", target);
  }
  return false;
}

/*
 * A file would otherwise get the number of a closed stream, and with it the answer. A descriptor of
 * this kind refuses to read and to write.
 */
static void occupy_closed_streams(void) {
  for (int stream = STDIN_FILENO; stream <= STDERR_FILENO; stream++) {
    if (fcntl(stream, F_GETFD) < 0) {
      open("/", O_PATH);
    }
  }
}

static void *run(void *unused __attribute__((unused))) { exit(__real_main(word_count, words)); }

/*
 * The runtime has to know where its stack ends. For a process's first thread that is told only by
 * /proc, which a chroot may lack. All stacks get one size, whatever "ulimit -s" says.
 */
_Noreturn static void run_on_new_thread(void) {
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, STACK);
  pthread_setattr_default_np(&attributes);
  pthread_t thread;
  if (pthread_create(&thread, NULL, run, NULL) != 0) {
    give_up("the system has no thread to give; raise the limit on processes");
  }
  while (true) {
    pause();
  }
}

int __wrap_main(int argc, char **argv) {
  catch_signals();
  occupy_closed_streams();
  /* Each further arena of malloc would take 64 MB of address space. */
  mallopt(M_ARENA_MAX, 1);

  add("lexcudf");
  struct heap_plan heap = plan_heap();
  add("-XX:ReservedAddressSpaceSize=%zu", heap.address_space);
  add("-Xmx%zu", heap.most);
  add("-Xmn%zu", heap.young);
  /* lexcudf closes what it opens, so it needs no thread for cleaners. */
  add("-XX:-AutomaticReferenceHandling");
  const char *scratch = getenv("TMPDIR");
  add("-Djava.io.tmpdir=%s", scratch != NULL && *scratch != '\0' ? scratch : "/tmp");
  add("-Dlexcudf.terminals=%s%s", isatty(STDOUT_FILENO) ? "1" : "", isatty(STDERR_FILENO) ? "2" : "");

  if (is_apts_solver()) {
    add_guarded("edsp");
  }
  for (int i = 1; i < argc; i++) {
    add_guarded(argv[i]);
  }
  run_on_new_thread();
}
