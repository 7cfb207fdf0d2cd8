//go:build unix

/* host.h on Unix: forks and signals, which must be arranged before the Go runtime starts. */
#include "host.h"

#include <pthread.h>
#include <signal.h>

/* Written only while the child of a fork has a single thread. */
static bool forked;

/* What the host had set before Go started, and Go's own handler of SIGURG. */
static sigset_t loader_mask;
static struct sigaction host_sigpipe, host_sigurg, go_sigurg;

/* Not __thread storage: Python loads a fresh copy of the library after a fork, and
 * every copy would take its share of the little static TLS that a process has. */
static pthread_key_t slot;

bool host_forked(void) { return forked; }

bool host_create_slot(void (*discard)(void *)) { return pthread_key_create(&slot, discard) == 0; }

void *host_slot(void) { return pthread_getspecific(slot); }

bool host_set_slot(const void *value) { return pthread_setspecific(slot, value) == 0; }

static void note_fork(void) { forked = true; }

/* Go's threads keep the signal mask that the runtime starts with. Were signals
 * open, a handler that the host installs later without SA_ONSTACK would run on
 * a small goroutine stack and overflow it. Go opens those that it needs.
 * macOS orders constructors only within a file, so there this pair does nothing. */
__attribute__((constructor(101))) static void before_go_starts(void) {
    sigset_t all;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, &loader_mask);
    sigaction(SIGPIPE, NULL, &host_sigpipe);
    sigaction(SIGURG, NULL, &host_sigurg);
    pthread_atfork(NULL, NULL, note_fork);
}

static void pass_sigurg_to_both(int number, siginfo_t *info, void *context) {
    go_sigurg.sa_sigaction(number, info, context);
    if (host_sigurg.sa_flags & SA_SIGINFO)
        host_sigurg.sa_sigaction(number, info, context);
    else
        host_sigurg.sa_handler(number);
}

/* Go preempts with SIGURG, and passes none on to the handler that it replaced. */
static void share_sigurg(void) {
    sigaction(SIGURG, NULL, &go_sigurg);
    if (host_sigurg.sa_handler == SIG_DFL || host_sigurg.sa_handler == SIG_IGN) return;
    if (host_sigurg.sa_handler == go_sigurg.sa_handler) return; /* as on macOS */
    struct sigaction both = go_sigurg;
    both.sa_sigaction = pass_sigurg_to_both;
    sigaction(SIGURG, &both, NULL);
}

/* The library writes to no pipe. With Go's handler in place of the host's SIG_IGN,
 * the programs that the host starts would no longer ignore the signal. */
static void return_sigpipe(void) {
    host_sigpipe.sa_flags |= SA_ONSTACK; /* as Go does for the handlers that it leaves */
    sigaction(SIGPIPE, &host_sigpipe, NULL);
}

/* Go's constructor has no priority either, and is linked before this one. */
__attribute__((constructor)) static void after_go_starts(void) {
    share_sigurg();
    return_sigpipe();
    pthread_sigmask(SIG_SETMASK, &loader_mask, NULL);
}
