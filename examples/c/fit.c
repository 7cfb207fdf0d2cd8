/* Find a paired threshold graph near a given one, and check both bounds.
 *
 *     cc fit.c $(pkg-config --cflags --libs ptg)
 */
#include <inttypes.h>
#include <stdio.h>

#include <ptg.h>

static void print_pairs(const char *verb, ptg_int32s ends) {
    for (int64_t i = 0; i < ends.length; i += 2)
        printf("%s %" PRId32 " %" PRId32 "\n", verb, ends.data[i], ends.data[i + 1]);
}

int main(void) {
    /* Two squares that share vertex 3. */
    const int32_t sources[] = {0, 1, 2, 3, 3, 4, 5, 6};
    const int32_t targets[] = {1, 2, 3, 0, 4, 5, 6, 3};
    const ptg_edges edges = {
        .vertex_count = 7, .edge_count = 8, .sources = sources, .targets = targets, .bits = 32};

    ptg_graph *owner = NULL;
    ptg_fit_result *result = NULL;
    ptg_data data = {.size = sizeof data}; /* may also have strengths, gaps and two modes */
    ptg_fit_options settings = PTG_FIT_OPTIONS_INIT;
    settings.time_limit = 10;
    ptg_costs costs = {.size = sizeof costs};
    ptg_fit_certificate fit = {.size = sizeof fit};
    ptg_certificate edited = {.size = sizeof edited};
    const int failed =
        ptg_graph_from_edges(&edges, NULL, &owner) != PTG_OK ||
        ptg_graph_view(owner, &data.graph) != PTG_OK ||
        ptg_fit_data(&data, PTG_PAIRED_THRESHOLD, NULL, &settings, NULL, &result) != PTG_OK ||
        ptg_fit_result_view(result, &fit, &edited) != PTG_OK ||
        ptg_fit_result_costs(result, &costs) != PTG_OK ||
        ptg_verify_costs(&data, &fit, &edited, &costs, NULL) != PTG_OK;
    if (failed) {
        fprintf(stderr, "%s\n", ptg_last_error());
    } else {
        printf("cost %g, and at least %g\n", (double)costs.cost / (double)costs.unit,
               (double)costs.bound / (double)costs.unit);
        print_pairs("add", fit.added);
        print_pairs("remove", fit.removed);
        printf("then: threshold %" PRId64 ", weights", edited.threshold);
        for (int64_t v = 0; v < edited.weights.length; v++)
            printf(" %" PRId64, edited.weights.data[v]);
        printf("\n");
    }
    ptg_fit_result_free(result);
    ptg_graph_free(owner);
    return failed;
}
