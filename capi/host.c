/* Forks and signals: what must be arranged before the Go runtime starts. */
#include "host.h"

#include <pthread.h>
#include <signal.h>

/* Written only while the child of a fork has a single thread. */
static bool forked;

static sigset_t loader_mask;

bool host_forked(void) { return forked; }

static void note_fork(void) { forked = true; }

/* Go's threads keep the signal mask that the runtime starts with. Were signals
 * open, a handler that the host installs later without SA_ONSTACK would run on
 * a small goroutine stack and overflow it. Go opens those that it needs. */
__attribute__((constructor(101))) static void before_go_starts(void) {
    sigset_t all;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, &loader_mask);
    pthread_atfork(NULL, NULL, note_fork);
}

/* Go's constructor has no priority either, and is linked before this one. */
__attribute__((constructor)) static void after_go_starts(void) {
    pthread_sigmask(SIG_SETMASK, &loader_mask, NULL);
}
