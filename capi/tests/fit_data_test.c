/* Fits to strengths, gaps and two modes; starts, early stops, estimates and roles. */
#include <math.h>

#include "fits.h"

/* The square 0 1 2 3, whose edge from 2 to 3 is the weakest. */
static const double strengths[] = {3, 3, 3, 3, 3, 1.25, 3, 1.25};
static ptg_data weighted_square(void) {
    static const int32_t indptr[] = {0, 2, 4, 6, 8}, indices[] = {1, 3, 0, 2, 1, 3, 0, 2};
    return (ptg_data){.size = sizeof(ptg_data),
                      .graph = {4, 8, indptr, indices, 32, 32},
                      .strengths = {strengths, 8},
                      .cutoff = 1};
}

static ptg_data plain(ptg_csr graph) {
    return (ptg_data){.size = sizeof(ptg_data), .graph = graph};
}

static struct fit fit_to(ptg_data data, const ptg_fit_start *start,
                         const ptg_fit_options *settings) {
    ptg_fit_result *result;
    SUCCEEDS(ptg_fit_data(&data, PTG_PAIRED_THRESHOLD, start, settings, NULL, &result));
    const struct fit f = views_of(result);
    SUCCEEDS(ptg_verify_costs(&data, &f.bounds, &f.edited, &f.costs, NULL));
    return f;
}

static double cost_of(ptg_data data, const ptg_fit_start *start) {
    const struct fit f = fit_to(data, start, NULL);
    ptg_fit_result_free(f.result);
    return (double)f.costs.cost / (double)f.costs.unit;
}

TEST(each_field_of_the_data_changes_the_cost) {
    ptg_data data = weighted_square();
    CHECK(cost_of(plain(data.graph), NULL) == 1);
    CHECK(cost_of(data, NULL) == 0.25);
    data.cutoff = 1.25;
    CHECK(cost_of(data, NULL) == 0);
    data = weighted_square(), data.unobserved = (ptg_int32s){(int32_t[]){0, 2}, 2};
    CHECK(cost_of(data, NULL) == 0);
    data = weighted_square(), data.rows = (ptg_int32s){(int32_t[]){0, 2}, 2};
    CHECK(cost_of(data, NULL) == 0);
}

TEST(progress_rounds_a_cost_up) {
    ptg_fit_progress progress = {0, -1};
    const ptg_fit_options settings = {.size = sizeof settings, .progress = &progress};
    ptg_fit_result_free(fit_to(weighted_square(), NULL, &settings).result);
    CHECK(progress.done == 1 && progress.edit_count == 1);
}

TEST(costs_hold_only_as_they_are_and_for_their_own_data) {
    const ptg_data data = weighted_square(), other = plain(data.graph);
    const struct fit f = fit_to(data, NULL, NULL);
    CHECK(f.costs.cutoff == 1 && f.report.kind == 0);
    FAILS(ptg_verify_costs(&other, &f.bounds, &f.edited, &f.costs, NULL), PTG_ERROR_REJECTED,
          "made with");
#define REFUSED(change, status, words)                                                             \
    do {                                                                                           \
        ptg_costs c = f.costs;                                                                     \
        change;                                                                                    \
        FAILS(ptg_verify_costs(&data, &f.bounds, &f.edited, &c, NULL), status, words);             \
    } while (0)
    REFUSED(c.cutoff = 2, PTG_ERROR_REJECTED, "cutoff");
    REFUSED(c.unit = 7, PTG_ERROR_REJECTED, "unit");
    REFUSED(c.cost++, PTG_ERROR_REJECTED, "cost is");
    REFUSED(c.bound = c.cost + 1, PTG_ERROR_REJECTED, "cost_bound");
    REFUSED(c.proved = !c.proved, PTG_ERROR_REJECTED, "proved");
    REFUSED((c.filled = (ptg_int32s){(int32_t[]){1, 0, 1, 0}, 4}), PTG_ERROR_REJECTED, "filled");
    REFUSED(c.proof_numbers.length = -1, PTG_ERROR_ARGUMENT, "proof_numbers");
    REFUSED(c.proof_vertices.length = -1, PTG_ERROR_ARGUMENT, "proof_vertices");
    REFUSED(c.size -= 8, PTG_ERROR_ARGUMENT, "the size field of costs");
    ptg_fit_result_free(f.result);
}

TEST(an_order_is_kept) {
    const ptg_csr path = make_path(4);
    ptg_fit_start start = {.size = sizeof start, .order = {(int32_t[]){0, 1, 2, 3}, 4}};
    CHECK(cost_of(plain(path), &start) == 0);
    start.order.data = (int32_t[]){1, 2, 3, 0};
    const struct fit f = fit_to(plain(path), &start, NULL);
    const int64_t *w = f.edited.weights.data;
    CHECK(f.costs.cost > 0 && f.costs.bound == 0 && w[1] <= w[2] && w[2] <= w[3] && w[3] <= w[0]);
    ptg_fit_result_free(f.result);
    free_graph(path);
}

TEST(a_fit_of_many_hours_stops_early_and_is_no_worse_than_its_start) {
    const ptg_data data = plain(make_graph(40, scattered, NULL, 32, 32));
    const struct fit first =
        fit_to(data, NULL, &(ptg_fit_options){.size = sizeof(ptg_fit_options), .effort = 0.05});
    CHECK(first.report.stopped == PTG_STOPPED_EFFORT);
    const ptg_fit_start start = {.size = sizeof start, .member = &first.edited};
    const int32_t set = 1;
    const ptg_fit_options timed = {.size = sizeof timed, .effort = 1e6, .time_limit = 1e-12},
                          asked = {.size = sizeof asked,
                                   .effort = 1e6,
                                   .time_limit = INFINITY,
                                   .stop = &set};
    const struct fit early[] = {fit_to(data, &start, &timed), fit_to(data, &start, &asked)};
    CHECK(early[0].report.stopped == PTG_STOPPED_TIME_LIMIT &&
          early[1].report.stopped == PTG_STOPPED_REQUEST);
    for (int i = 0; i < COUNT(early); i++) {
        CHECK(early[i].costs.cost <= first.costs.cost);
        ptg_fit_result_free(early[i].result);
    }
    ptg_fit_result_free(first.result);
    free_graph(data.graph);
}

TEST(bad_data_and_settings_are_named) {
    ptg_fit_result *result;
#define UNUSABLE(change, words)                                                                    \
    do {                                                                                           \
        ptg_data d = weighted_square();                                                            \
        ptg_fit_start from = {.size = sizeof from};                                                \
        ptg_fit_options s = PTG_FIT_OPTIONS_INIT;                                                  \
        change;                                                                                    \
        FAILS(ptg_fit_data(&d, 0, &from, &s, NULL, &result), PTG_ERROR_ARGUMENT, words);           \
        CHECK(result == NULL);                                                                     \
    } while (0)
    const int32_t edge[] = {0, 1};
    UNUSABLE(d.size = 0, "the size field of data");
    UNUSABLE(d.cutoff = -1, "cutoff");
    UNUSABLE(d.strengths.length = 0, "0 strengths");
    UNUSABLE(d.strengths.data = NULL, "strengths is NULL");
    UNUSABLE((d.unobserved = (ptg_int32s){edge, 1}), "even");
    UNUSABLE((d.rows = (ptg_int32s){edge, 2}), "both are rows");
    UNUSABLE((d.rows = (ptg_int32s){edge, 0}), "both are columns");
    UNUSABLE(from.size = 0, "the size field of start");
    UNUSABLE((from.order = (ptg_int32s){edge, 0}), "order");
    UNUSABLE(s.time_limit = -1, "time limit");
    UNUSABLE(s.time_limit = NAN, "time limit");
}

TEST(an_estimate_says_what_it_took_the_data_for) {
    const ptg_data data = plain(claw);
    ptg_fit_result *result;
    for (int32_t kind = PTG_KIND_DETECT; kind <= PTG_KIND_MEASUREMENTS; kind++) {
        SUCCEEDS(ptg_estimate(&data, kind, PTG_PAIRED_THRESHOLD, NULL, NULL, NULL, &result));
        const struct fit f = views_of(result);
        CHECK(f.report.kind == (kind ? kind : PTG_KIND_PRESENCE));
        CHECK(f.report.inside == 1 && f.report.outside == 0);
        CHECK(!isnan(f.report.bits_saved) == (kind <= PTG_KIND_PRESENCE));
        SUCCEEDS(ptg_verify_costs(&data, &f.bounds, &f.edited, &f.costs, NULL));
        ptg_fit_result_free(result);
    }
    FAILS(ptg_estimate(&data, 4, 0, NULL, NULL, NULL, &result), PTG_ERROR_ARGUMENT, "kind");
}

TEST(a_claw_is_a_core_and_a_periphery) {
    const struct fit f = fit_to(plain(claw), NULL, NULL);
    int32_t roles[4], components[4], degrees[4];
    int64_t light;
    SUCCEEDS(ptg_roles(&f.edited, NULL, roles, components, degrees, &light));
    CHECK(light == f.edited.light_count);
    for (int v = 0; v < 4; v++)
        CHECK(roles[v] == (v ? PTG_ROLE_PERIPHERY : PTG_ROLE_CORE) && components[v] == 0 &&
              degrees[v] == (v ? 1 : 3));
    FAILS(ptg_roles(&f.edited, NULL, roles, NULL, degrees, &light), PTG_ERROR_ARGUMENT,
          "components is NULL");
    ptg_fit_result_free(f.result);
}
