/* Fits on several threads, watched and cancelled from another. */
#include <pthread.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "fits.h"

static bool same_list(ptg_int32s a, ptg_int32s b) {
    return a.length == b.length && (a.length == 0 || !memcmp(a.data, b.data, 4 * a.length));
}

static bool same_fit(const struct fit *a, const struct fit *b) {
    return same_list(a->bounds.added, b->bounds.added) &&
           same_list(a->bounds.removed, b->bounds.removed) &&
           same_list(a->bounds.obstructions.vertices, b->bounds.obstructions.vertices) &&
           same_list(a->edited.ordering, b->edited.ordering);
}

struct request {
    const ptg_csr *graph;
    ptg_fit_options settings;
    ptg_options options;
    struct fit answer;
};

static void *answer(void *request) {
    struct request *r = request;
    r->answer = fit_of(r->graph, PTG_PAIRED_THRESHOLD, &r->settings, &r->options);
    return NULL;
}

TEST(fits_run_at_once_and_depend_on_the_seed_but_not_the_threads) {
    ptg_csr graph = make_graph(40, scattered, NULL, 32, 32);
    struct request requests[4];
    pthread_t threads[COUNT(requests)];
    for (int i = 0; i < COUNT(requests); i++) {
        const ptg_fit_options settings = {
            .size = sizeof settings, .effort = 0.02, .seed = i < 3 ? 1 : 2};
        requests[i] =
            (struct request){.graph = &graph, .settings = settings, .options = with_threads(1 + i)};
        CHECK(pthread_create(&threads[i], NULL, answer, &requests[i]) == 0);
    }
    for (int i = 0; i < COUNT(requests); i++) CHECK(pthread_join(threads[i], NULL) == 0);
    for (int i = 1; i < COUNT(requests); i++)
        CHECK(same_fit(&requests[0].answer, &requests[i].answer) == (i < 3));
    for (int i = 0; i < COUNT(requests); i++) ptg_fit_result_free(requests[i].answer.result);
    free_graph(graph);
}

/* Returns once the fit is done, so a fit that never said so would hang the test. */
static void *watch(void *progress) {
    ptg_fit_progress before = {0, -1};
    while (before.done < 1) {
        const ptg_fit_progress now = ptg_fit_progress_read(progress);
        CHECK(before.done <= now.done && now.done <= 1);
        CHECK(before.edit_count == -1 || now.edit_count <= before.edit_count);
        before = now;
        usleep(100);
    }
    return NULL;
}

TEST(another_thread_sees_a_fit_only_improve) {
    ptg_csr graph = make_graph(40, scattered, NULL, 32, 32);
    ptg_fit_progress progress = ptg_fit_progress_read(NULL);
    CHECK(progress.done == 0 && progress.edit_count == -1);
    pthread_t watcher;
    CHECK(pthread_create(&watcher, NULL, watch, &progress) == 0);
    const ptg_fit_options settings = {
        .size = sizeof settings, .effort = 0.1, .progress = &progress};
    struct fit f = fit_of(&graph, PTG_PAIRED_THRESHOLD, &settings, NULL);
    CHECK(pthread_join(watcher, NULL) == 0 && progress.edit_count == f.bounds.edit_count);
    ptg_fit_result_free(f.result);
    free_graph(graph);
}

static void *cancel_once_under_way(void *flag) {
    const clock_t start = clock(); /* processor time, which a busy machine does not move */
    while (clock() - start < CLOCKS_PER_SEC / 20) usleep(1000);
    __atomic_store_n((int32_t *)flag, 1, __ATOMIC_SEQ_CST);
    return NULL;
}

TEST(a_fit_of_many_hours_is_cancelled) {
    ptg_csr graph = make_graph(40, scattered, NULL, 32, 32);
    int32_t flag = 0;
    const ptg_fit_options endless = {.size = sizeof endless, .effort = 1e6};
    const ptg_options options = {.size = sizeof options, .cancel = &flag};
    pthread_t canceller;
    ptg_fit_result *result;
    CHECK(pthread_create(&canceller, NULL, cancel_once_under_way, &flag) == 0);
    FAILS(ptg_fit(&graph, 0, &endless, &options, &result), PTG_ERROR_CANCELLED, "cancelled");
    CHECK(result == NULL && pthread_join(canceller, NULL) == 0);
    check_library_works();
    free_graph(graph);
}
