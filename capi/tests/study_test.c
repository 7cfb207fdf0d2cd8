/* Repeating a fit. */
#include "fits.h"

enum { CLIQUES = 4, SIZE = 5, N = CLIQUES * SIZE, RUNS = 6 };

static bool ring_of_cliques(int u, int v, const void *unused) {
    return (void)unused, u / SIZE == v / SIZE || (u + 1) % N == v || (v + 1) % N == u;
}

TEST(a_study_tells_structure_from_chance_and_sums_up_its_runs) {
    const ptg_data data = {.size = sizeof data,
                           .graph = make_graph(N, ring_of_cliques, NULL, 32, 32)};
    const ptg_fit_options quickly = {.size = sizeof quickly, .effort = 0.02};
    struct fit f = fit_of(&data.graph, PTG_PAIRED_THRESHOLD, &quickly, NULL);
    int64_t done = 0;
    const ptg_study study = {.size = sizeof study,
                             .data = &data,
                             .fitted = &f.edited,
                             .effort = 0.02,
                             .runs_done = &done};

    double costs[RUNS], last;
    SUCCEEDS(ptg_study_null_costs(&study, PTG_NULL_DEGREES, 0, NULL, costs, RUNS));
    CHECK(done == RUNS && costs[0] == (double)f.bounds.edit_count);
    for (int i = 1; i < RUNS; i++) CHECK(costs[i] > costs[0]);
    SUCCEEDS(ptg_study_null_costs(&study, PTG_NULL_DEGREES, RUNS - 1, NULL, &last, 1));
    CHECK(last == costs[RUNS - 1]);
    CHECK(ptg_study_null_costs(&study, 7, 0, NULL, costs, RUNS) == PTG_ERROR_ARGUMENT);

    int64_t members[RUNS * (N + 1)];
    CHECK(ptg_study_refit(&study, 0, NULL, members, N) == PTG_ERROR_ARGUMENT);
    SUCCEEDS(ptg_study_refit(&study, 0, NULL, members, COUNT(members)));
    ptg_stability *stability;
    SUCCEEDS(ptg_study_stability(&study, (ptg_int64s){members, COUNT(members)}, NULL, &stability));
    ptg_agreement view = {.size = sizeof view};
    SUCCEEDS(ptg_stability_view(stability, &view));
    CHECK(view.core.length == N && view.last.length == N);
    int within = 0;
    for (int i = 0; i < view.joined.length; i++)
        if (view.pairs.data[2 * i] / SIZE == view.pairs.data[2 * i + 1] / SIZE)
            within += view.joined.data[i] > RUNS / 2;
    CHECK(within == CLIQUES * SIZE * (SIZE - 1) / 2);

    ptg_stability_free(stability);
    CHECK(ptg_stability_view(stability, &view) == PTG_ERROR_HANDLE);
    ptg_fit_result_free(f.result);
    free_graph(data.graph);
}
