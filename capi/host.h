/* What the library keeps about the process that it was loaded into. */
#ifndef PTG_HOST_H
#define PTG_HOST_H

#include <stdbool.h>

#include "ptg.h"

/* Whether this is the child of a fork, where the Go runtime has lost its threads. */
bool host_forked(void);

/* These record the calling thread's last error, and cannot fail. */
void host_set_error(const char *message, size_t length, const int32_t *vertices, size_t count);
ptg_status host_refuse_forked(void);

#endif
