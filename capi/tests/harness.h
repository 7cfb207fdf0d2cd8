/* A test program runs the one case that its argument names, since many of them
 * change their process for good. pytest runs each in turn. */
#ifndef HARNESS_H
#define HARNESS_H

#include <stdbool.h>

#include <ptg.h>

#ifdef __cplusplus
extern "C" {
#endif

void register_test(const char *name, void (*run)(void));
void check_that(bool holds, const char *claim, const char *file, int line);
void check_status(ptg_status got, ptg_status want, const char *words, const char *file, int line);

#ifdef __cplusplus
}
#endif

#define TEST(name)                                                                                 \
    static void name(void);                                                                        \
    __attribute__((constructor)) static void register_##name(void) { register_test(#name, name); } \
    static void name(void)

#define CHECK(...) check_that((__VA_ARGS__), #__VA_ARGS__, __FILE__, __LINE__)
#define SUCCEEDS(call) check_status(call, PTG_OK, NULL, __FILE__, __LINE__)
/* The call must fail with this status, and its message must hold these words. */
#define FAILS(call, status, words) check_status(call, status, words, __FILE__, __LINE__)

#define COUNT(array) ((int)(sizeof(array) / sizeof *(array)))

#endif
