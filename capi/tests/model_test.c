/* A member that is known by its weights alone. */
#include <string.h>

#include "graphs.h"

/* The claw with centre 2, and the isolated vertex 4. */
static ptg_model *claw_and_vertex(void) {
    const char *const weights[] = {"1/3", "1/3", "3.75", "0.5", "100"};
    const char *const thresholds[] = {"4", "4"};
    const ptg_weighting weighting = {COUNT(weights), PTG_NUMBER_TEXT, weights, thresholds};
    ptg_model *model;
    SUCCEEDS(ptg_model_from_weights(&weighting, NULL, &model));
    return model;
}

TEST(a_model_answers_from_its_weights) {
    ptg_model *model = claw_and_vertex();
    ptg_model_answers view = {.size = sizeof view};
    SUCCEEDS(ptg_model_view(model, &view));
    CHECK(view.vertex_count == 5 && view.edge_count == 3 && view.components.starts.length == 3);
    CHECK(view.max_clique.length == 2 && view.colors.data[0] != view.colors.data[2]);
    CHECK(view.max_independent_set.length == 4 && view.clique_cover.starts.length == 5);
    CHECK(view.weights.data == NULL && view.threshold == 0);

    int32_t neighbors[3];
    int64_t number;
    SUCCEEDS(ptg_model_degree(model, 2, &number));
    CHECK(number == 3);
    SUCCEEDS(ptg_model_neighbors(model, 2, neighbors, 3, &number));
    CHECK(number == 3 && neighbors[0] == 0 && neighbors[1] == 1 && neighbors[2] == 3);
    SUCCEEDS(ptg_model_neighbors(model, 4, NULL, 0, &number));
    SUCCEEDS(ptg_model_distance(model, 0, 3, &number));
    CHECK(number == 2);
    SUCCEEDS(ptg_model_distance(model, 0, 4, &number));
    CHECK(number == -1);

    FAILS(ptg_model_neighbors(model, 2, neighbors, 2, &number), PTG_ERROR_ARGUMENT, "room for 2");
    FAILS(ptg_model_degree(model, INT64_C(1) << 32, &number), PTG_ERROR_ARGUMENT, "no vertex");
    FAILS(ptg_model_distance(model, 0, 1, NULL), PTG_ERROR_ARGUMENT, "distance is NULL");
    ptg_model_free(model);
    FAILS(ptg_model_degree(model, 0, &number), PTG_ERROR_HANDLE, "freed");
}

TEST(a_model_counts_automorphisms_in_two_bases) {
    const double weights[] = {1, 1, 1, 1, 1}, thresholds[] = {1, 1};
    const ptg_weighting complete = {COUNT(weights), PTG_NUMBER_DOUBLE, weights, thresholds};
    ptg_model *model;
    char digits[4];
    SUCCEEDS(ptg_model_from_weights(&complete, NULL, &model));
    SUCCEEDS(ptg_model_automorphism_count(model, 10, NULL, digits, 4));
    CHECK(strcmp(digits, "120") == 0);
    SUCCEEDS(ptg_model_automorphism_count(model, 16, NULL, digits, 4));
    CHECK(strcmp(digits, "78") == 0);
    FAILS(ptg_model_automorphism_count(model, 10, NULL, digits, 3), PTG_ERROR_ARGUMENT, "4 bytes");
    FAILS(ptg_model_automorphism_count(model, 1, NULL, digits, 4), PTG_ERROR_ARGUMENT, "base is 1");
    ptg_model_free(model);
}

TEST(the_model_of_a_yes_outlives_it_and_has_a_smallest_threshold) {
    ptg_csr path = make_path(6);
    ptg_result *result;
    ptg_certificate yes = {.size = sizeof yes};
    ptg_model *model, *smallest;
    SUCCEEDS(ptg_recognize(&path, PTG_UNIT_INTERVAL, NULL, &result));
    SUCCEEDS(ptg_result_view(result, &yes));
    SUCCEEDS(ptg_model_from_certificate(&yes, NULL, &model));
    yes.member = 0;
    FAILS(ptg_model_from_certificate(&yes, NULL, &smallest), PTG_ERROR_ARGUMENT, "is a no");
    ptg_result_free(result);

    const int32_t stop = 1;
    ptg_options cancelled = PTG_OPTIONS_INIT;
    cancelled.cancel = &stop;
    FAILS(ptg_model_smallest(model, &cancelled, &smallest), PTG_ERROR_CANCELLED, "cancelled");
    SUCCEEDS(ptg_model_smallest(model, NULL, &smallest));
    ptg_model_free(model);

    ptg_model_answers view = {.size = sizeof view};
    SUCCEEDS(ptg_model_view(smallest, &view));
    const int64_t thresholds[] = {1, 1};
    const ptg_weighting weighting = {6, PTG_NUMBER_INT64, view.weights.data, thresholds};
    CHECK(view.threshold == 1);
    SUCCEEDS(ptg_verify_weights(&path, &weighting, NULL));
    ptg_model_free(smallest);
    free_graph(path);
}
