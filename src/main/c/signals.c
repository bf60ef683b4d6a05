/*
 * Notes the signals that stop a run, from before the runtime starts, until NativeSignals takes them.
 * They are caught rather than blocked, since an outside solver would inherit a block.
 */
#include <errno.h>
#include <semaphore.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdbool.h>

#include "process.h"

static const int terminations[] = {SIGTERM, SIGINT};

/* It is posted at the first warning and the first termination. A repeat would change nothing. */
static sem_t news;
static atomic_bool was_warned;

/* The number of the first signal that asked the process to end, or 0. */
static atomic_int termination;

static void note(int number) {
  int saved = errno;
  int none = 0;
  bool is_first = number == SIGUSR1 || number == SIGXCPU
                      ? !atomic_exchange(&was_warned, true)
                      : atomic_compare_exchange_strong(&termination, &none, number);
  if (is_first) {
    sem_post(&news);
  }
  errno = saved;
}

/* A caller that has a signal ignored, as a shell has INT for a background job, means that to hold. */
static void handle_terminations(void (*handler)(int)) {
  for (size_t i = 0; i < sizeof terminations / sizeof *terminations; i++) {
    struct sigaction before;
    if (sigaction(terminations[i], NULL, &before) == 0 && before.sa_handler != SIG_IGN) {
      signal(terminations[i], handler);
    }
  }
}

void catch_signals(void) {
  sem_init(&news, 0, 0);
  signal(SIGUSR1, note);
  signal(SIGXCPU, note);
  handle_terminations(note);

  /* A block that the caller left behind would hold them back for good. */
  sigset_t caught;
  sigemptyset(&caught);
  sigaddset(&caught, SIGUSR1);
  sigaddset(&caught, SIGXCPU);
  sigaddset(&caught, SIGTERM);
  sigaddset(&caught, SIGINT);
  sigprocmask(SIG_UNBLOCK, &caught, NULL);
}

/* Waits for a signal, and tells whether the process has been asked to end. */
bool lexcudf_await_signal(void) {
  while (sem_wait(&news) != 0) {
    /* A handler has interrupted the wait. */
  }
  return termination != 0;
}

/* Lets TERM and INT end the process, at once if one has come already. */
void lexcudf_release_signals(void) {
  handle_terminations(SIG_DFL);
  if (termination != 0) {
    raise(termination);
  }
}
