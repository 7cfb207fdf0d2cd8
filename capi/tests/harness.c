#include "harness.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static struct {
    const char *name;
    void (*run)(void);
} tests[100];
static int test_count;

void register_test(const char *name, void (*run)(void)) {
    CHECK(test_count < COUNT(tests));
    tests[test_count].name = name;
    tests[test_count++].run = run;
}

void check_that(bool holds, const char *claim, const char *file, int line) {
    if (holds) return;
    fprintf(stderr, "%s:%d: failed: %s\n", file, line, claim);
    _Exit(1);
}

void check_status(ptg_status got, ptg_status want, const char *words, const char *file, int line) {
    if (got == want && (words == NULL || strstr(ptg_last_error(), words) != NULL)) return;
    fprintf(stderr, "%s:%d: got status %d \"%s\", want %d \"%s\"\n", file, line, got,
            got == PTG_OK ? "" : ptg_last_error(), want, words == NULL ? "" : words);
    _Exit(1);
}

int main(int argc, char **argv) {
    for (int i = 0; argc == 2 && i < test_count; i++) {
        if (strcmp(tests[i].name, argv[1]) == 0) {
            tests[i].run();
            printf("ok %s\n", tests[i].name);
            return 0;
        }
    }
    fprintf(stderr, "usage: %s CASE\n", argv[0]);
    for (int i = 0; i < test_count; i++) fprintf(stderr, "  %s\n", tests[i].name);
    return 2;
}
