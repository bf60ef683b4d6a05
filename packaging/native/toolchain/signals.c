/* What sun.misc.Signal needs in an image: a handler counts signals, and a Java thread takes them. */
#include <errno.h>
#include <semaphore.h>
#include <signal.h>
#include <stdatomic.h>

static sem_t arrived;
static atomic_int pending[NSIG];

static void count(int number) {
  int saved = errno;
  pending[number]++;
  sem_post(&arrived);
  errno = saved;
}

int cSunMiscSignal_open(void) { return sem_init(&arrived, 0, 0); }

int cSunMiscSignal_close(void) { return sem_destroy(&arrived); }

int cSunMiscSignal_awaitSemaphore(void) { return sem_wait(&arrived) != 0 && errno != EINTR; }

int cSunMiscSignal_signalSemaphore(void) { return sem_post(&arrived); }

int cSunMiscSignal_signalRangeCheck(int number) { return number > 0 && number < NSIG; }

sighandler_t cSunMiscSignal_signalHandlerFunctionPointer(void) { return count; }

/* Takes one signal that has arrived, or returns -1. */
int cSunMiscSignal_checkPendingSignal(void) {
  for (int number = 1; number < NSIG; number++) {
    if (pending[number] > 0) {
      pending[number]--;
      return number;
    }
  }
  return -1;
}
