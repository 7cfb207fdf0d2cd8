/* The entry points of ptg.h. Each clears its outputs and tests for a fork before
 * it enters Go, which could hang in a child.
 *
 * Go aborts if a pointer argument holds something that is no address, so:
 *  - a handle is passed as an integer;
 *  - an empty array, whose address may be anything, is passed as NULL by ARRAY;
 *  - an array whose length only Go can tell is passed as a pointer to its address.
 * The casts to void * drop const, which cgo cannot declare. */
#include <string.h>

#include "_cgo_export.h"
#include "host.h"

_Static_assert(sizeof(void *) == 8, "libptg needs a 64-bit platform");

#define ENTER(call) (host_forked() ? host_refuse_forked() : (call))
#define CLEAR(output) ((output) != NULL ? (void)memset(output, 0, sizeof *(output)) : (void)0)
#define ARRAY(data, length) ((length) > 0 ? (void *)(data) : NULL)

const char *ptg_version(void) { return PTG_VERSION; }

ptg_status ptg_result_view(const ptg_result *result, ptg_certificate *view) {
    return ENTER(goResultView((uintptr_t)result, view));
}

void ptg_result_free(ptg_result *result) {
    if (!host_forked()) goResultFree((uintptr_t)result);
}

ptg_status ptg_is_member(const ptg_csr *graph, ptg_class graph_class, const ptg_options *options,
                         int32_t *member) {
    CLEAR(member);
    return ENTER(goIsMember((void *)graph, graph_class, (void *)options, member));
}

ptg_status ptg_recognize(const ptg_csr *graph, ptg_class graph_class, const ptg_options *options,
                         ptg_result **result) {
    CLEAR(result);
    return ENTER(goRecognize((void *)graph, graph_class, (void *)options, (void *)result));
}

ptg_status ptg_verify(const ptg_csr *graph, const ptg_certificate *certificate,
                      const ptg_options *options) {
    return ENTER(goVerify((void *)graph, (void *)certificate, (void *)options));
}

ptg_fit_progress ptg_fit_progress_read(const ptg_fit_progress *progress) {
    ptg_fit_progress now = {0, -1};
    if (progress == NULL) return now;
    /* fit.go stores done last, so a done of 1 comes with the final count. */
    __atomic_load(&progress->done, &now.done, __ATOMIC_SEQ_CST);
    __atomic_load(&progress->edit_count, &now.edit_count, __ATOMIC_SEQ_CST);
    return now;
}

ptg_status ptg_fit(const ptg_csr *graph, ptg_class graph_class, const ptg_fit_options *fit_options,
                   const ptg_options *options, ptg_fit_result **result) {
    CLEAR(result);
    return ENTER(
        goFit((void *)graph, graph_class, (void *)fit_options, (void *)options, (void *)result));
}

ptg_status ptg_fit_result_view(const ptg_fit_result *result, ptg_fit_certificate *fit,
                               ptg_certificate *edited) {
    return ENTER(goFitResultView((uintptr_t)result, fit, edited));
}

void ptg_fit_result_free(ptg_fit_result *result) {
    if (!host_forked()) goFitResultFree((uintptr_t)result);
}

ptg_status ptg_verify_fit(const ptg_csr *graph, const ptg_fit_certificate *fit,
                          const ptg_certificate *edited, const ptg_options *options) {
    return ENTER(goVerifyFit((void *)graph, (void *)fit, (void *)edited, (void *)options));
}

ptg_status ptg_fit_data(const ptg_data *data, ptg_class graph_class, const ptg_fit_start *start,
                        const ptg_fit_options *fit_options, const ptg_options *options,
                        ptg_fit_result **result) {
    CLEAR(result);
    return ENTER(goFitData((void *)data, graph_class, (void *)start, (void *)fit_options,
                           (void *)options, (void *)result));
}

ptg_status ptg_estimate(const ptg_data *data, int32_t kind, ptg_class graph_class,
                        const ptg_fit_start *start, const ptg_fit_options *fit_options,
                        const ptg_options *options, ptg_fit_result **result) {
    CLEAR(result);
    return ENTER(goEstimate((void *)data, kind, graph_class, (void *)start, (void *)fit_options,
                            (void *)options, (void *)result));
}

ptg_status ptg_roles(const ptg_certificate *yes, const ptg_options *options, int32_t *roles,
                     int32_t *components, int32_t *degrees, int64_t *light_count) {
    CLEAR(light_count);
    return ENTER(goRoles((void *)yes, (void *)options, &roles, &components, &degrees, light_count));
}

ptg_status ptg_fit_result_costs(const ptg_fit_result *result, ptg_costs *costs) {
    return ENTER(goFitResultCosts((uintptr_t)result, costs));
}

ptg_status ptg_fit_result_report(const ptg_fit_result *result, ptg_fit_report *report) {
    return ENTER(goFitResultReport((uintptr_t)result, report));
}

ptg_status ptg_verify_costs(const ptg_data *data, const ptg_fit_certificate *fit,
                            const ptg_certificate *edited, const ptg_costs *costs,
                            const ptg_options *options) {
    return ENTER(
        goVerifyCosts((void *)data, (void *)fit, (void *)edited, (void *)costs, (void *)options));
}

ptg_status ptg_study_null_costs(const ptg_study *study, int32_t null_model, int64_t first,
                                const ptg_options *options, double *costs, int64_t count) {
    return ENTER(goStudyNullCosts((void *)study, null_model, first, (void *)options,
                                  ARRAY(costs, count), count));
}

ptg_status ptg_study_refit(const ptg_study *study, int64_t first, const ptg_options *options,
                           int64_t *members, int64_t length) {
    return ENTER(
        goStudyRefit((void *)study, first, (void *)options, ARRAY(members, length), length));
}

ptg_status ptg_study_stability(const ptg_study *study, ptg_int64s members,
                               const ptg_options *options, ptg_stability **stability) {
    CLEAR(stability);
    return ENTER(goStudyStability((void *)study, &members, (void *)options, (void *)stability));
}

ptg_status ptg_stability_view(const ptg_stability *stability, ptg_agreement *view) {
    return ENTER(goStabilityView((uintptr_t)stability, view));
}

void ptg_stability_free(ptg_stability *stability) {
    if (!host_forked()) goStabilityFree((uintptr_t)stability);
}

ptg_status ptg_certify_ordering(const ptg_csr *graph, ptg_int32s ordering, int64_t light_count,
                                const ptg_options *options, ptg_result **result) {
    CLEAR(result);
    return ENTER(
        goCertifyOrdering((void *)graph, &ordering, light_count, (void *)options, (void *)result));
}

ptg_status ptg_certify_partition(const ptg_csr *graph, ptg_int32s light, const ptg_options *options,
                                 ptg_result **result) {
    CLEAR(result);
    return ENTER(goCertifyPartition((void *)graph, &light, (void *)options, (void *)result));
}

ptg_status ptg_decompose(const ptg_csr *graph, const ptg_options *options, ptg_result **result) {
    CLEAR(result);
    return ENTER(goDecompose((void *)graph, (void *)options, (void *)result));
}

ptg_status ptg_classify_graph6(const char *text, int64_t length, ptg_class graph_class,
                               const ptg_options *options, uint8_t *verdicts, int64_t capacity,
                               int64_t *line_count) {
    CLEAR(line_count);
    return ENTER(goClassifyGraph6(ARRAY(text, length), length, graph_class, (void *)options,
                                  ARRAY(verdicts, capacity), capacity, line_count));
}

ptg_status ptg_rationals_view(const ptg_rationals *rationals, ptg_weighting *view) {
    return ENTER(goRationalsView((uintptr_t)rationals, view));
}

void ptg_rationals_free(ptg_rationals *rationals) {
    if (!host_forked()) goRationalsFree((uintptr_t)rationals);
}

ptg_status ptg_verify_weights(const ptg_csr *graph, const ptg_weighting *weighting,
                              const ptg_options *options) {
    return ENTER(goVerifyWeights((void *)graph, (void *)weighting, (void *)options));
}

ptg_status ptg_rescale_weights(const ptg_weighting *weighting, const char *sum_threshold,
                               const char *difference_threshold, const ptg_options *options,
                               ptg_rationals **rescaled) {
    CLEAR(rescaled);
    return ENTER(goRescaleWeights((void *)weighting, (void *)sum_threshold,
                                  (void *)difference_threshold, (void *)options, (void *)rescaled));
}

ptg_status ptg_published_weights(const ptg_csr *graph, ptg_int32s ordering, int64_t light_count,
                                 const ptg_options *options, ptg_rationals **weights) {
    CLEAR(weights);
    return ENTER(goPublishedWeights((void *)graph, &ordering, light_count, (void *)options,
                                    (void *)weights));
}

ptg_status ptg_random_weights(int64_t vertex_count, int64_t light_count, double density,
                              uint64_t seed, int64_t *weights, int64_t *threshold) {
    CLEAR(threshold);
    return ENTER(goRandomWeights(vertex_count, light_count, density, seed,
                                 ARRAY(weights, vertex_count), threshold));
}

ptg_status ptg_nested_weights(int64_t k, int64_t *weights, int64_t *threshold) {
    CLEAR(threshold);
    return ENTER(goNestedWeights(k, ARRAY(weights, k), threshold));
}

ptg_status ptg_model_from_weights(const ptg_weighting *weighting, const ptg_options *options,
                                  ptg_model **model) {
    CLEAR(model);
    return ENTER(goModelFromWeights((void *)weighting, (void *)options, (void *)model));
}

ptg_status ptg_model_from_certificate(const ptg_certificate *yes, const ptg_options *options,
                                      ptg_model **model) {
    CLEAR(model);
    return ENTER(goModelFromCertificate((void *)yes, (void *)options, (void *)model));
}

ptg_status ptg_model_view(const ptg_model *model, ptg_model_answers *view) {
    return ENTER(goModelView((uintptr_t)model, view));
}

void ptg_model_free(ptg_model *model) {
    if (!host_forked()) goModelFree((uintptr_t)model);
}

ptg_status ptg_model_degree(const ptg_model *model, int64_t v, int64_t *degree) {
    CLEAR(degree);
    return ENTER(goModelDegree((uintptr_t)model, v, degree));
}

ptg_status ptg_model_distance(const ptg_model *model, int64_t u, int64_t v, int64_t *distance) {
    CLEAR(distance);
    return ENTER(goModelDistance((uintptr_t)model, u, v, distance));
}

ptg_status ptg_model_neighbors(const ptg_model *model, int64_t v, int32_t *neighbors,
                               int64_t capacity, int64_t *count) {
    CLEAR(count);
    return ENTER(
        goModelNeighbors((uintptr_t)model, v, ARRAY(neighbors, capacity), capacity, count));
}

ptg_status ptg_model_automorphism_count(const ptg_model *model, int32_t base,
                                        const ptg_options *options, char *digits,
                                        int64_t capacity) {
    if (capacity > 0) CLEAR(digits);
    return ENTER(goModelAutomorphismCount((uintptr_t)model, base, (void *)options,
                                          ARRAY(digits, capacity), capacity));
}

ptg_status ptg_model_smallest(const ptg_model *model, const ptg_options *options,
                              ptg_model **smallest) {
    CLEAR(smallest);
    return ENTER(goModelSmallest((uintptr_t)model, (void *)options, (void *)smallest));
}

ptg_status ptg_graph_view(const ptg_graph *graph, ptg_csr *view) {
    return ENTER(goGraphView((uintptr_t)graph, view));
}

void ptg_graph_free(ptg_graph *graph) {
    if (!host_forked()) goGraphFree((uintptr_t)graph);
}

ptg_status ptg_graph_from_edges(const ptg_edges *edges, const ptg_options *options,
                                ptg_graph **graph) {
    CLEAR(graph);
    return ENTER(goGraphFromEdges((void *)edges, (void *)options, (void *)graph));
}

ptg_status ptg_graph_from_ties(const ptg_edges *ties, const ptg_doubles *strengths,
                               const ptg_options *options, ptg_graph **graph) {
    CLEAR(graph);
    return ENTER(goGraphFromTies((void *)ties, (void *)strengths, (void *)options, (void *)graph));
}

ptg_status ptg_graph_from_entries(const ptg_edges *places, const ptg_doubles *entries,
                                  const ptg_options *options, ptg_graph **graph) {
    CLEAR(graph);
    return ENTER(
        goGraphFromEntries((void *)places, (void *)entries, (void *)options, (void *)graph));
}

ptg_status ptg_graph_strengths(const ptg_graph *graph, ptg_doubles *view) {
    return ENTER(goGraphStrengths((uintptr_t)graph, view));
}

ptg_status ptg_graph_from_weights(const ptg_weighting *weighting, const ptg_options *options,
                                  ptg_graph **graph) {
    CLEAR(graph);
    return ENTER(goGraphFromWeights((void *)weighting, (void *)options, (void *)graph));
}

ptg_status ptg_graph_from_graph6(const char *line, int64_t length, const ptg_options *options,
                                 ptg_graph **graph) {
    CLEAR(graph);
    return ENTER(goGraphFromGraph6(ARRAY(line, length), length, (void *)options, (void *)graph));
}

ptg_status ptg_graph_from_obstruction(const char *name, ptg_graph **graph) {
    CLEAR(graph);
    return ENTER(goGraphFromObstruction((void *)name, (void *)graph));
}

ptg_status ptg_obstruction_name(int64_t index, const char **name) {
    CLEAR(name);
    return ENTER(goObstructionName(index, (void *)name));
}

ptg_status ptg_read(const char *text, int64_t length, const ptg_layout *layout,
                    const ptg_options *options, ptg_network **network) {
    CLEAR(network);
    return ENTER(
        goRead(ARRAY(text, length), length, (void *)layout, (void *)options, (void *)network));
}

ptg_status ptg_network_view(const ptg_network *network, ptg_network_fields *view) {
    return ENTER(goNetworkView((uintptr_t)network, view));
}

void ptg_network_free(ptg_network *network) {
    if (!host_forked()) goNetworkFree((uintptr_t)network);
}

ptg_status ptg_split(const char *text, int64_t length, const ptg_layout *layout, int64_t most_rows,
                     int64_t most_columns, const ptg_options *options, ptg_table **table) {
    CLEAR(table);
    return ENTER(goSplit(ARRAY(text, length), length, (void *)layout, most_rows, most_columns,
                         (void *)options, (void *)table));
}

ptg_status ptg_table_view(const ptg_table *table, ptg_table_fields *view) {
    return ENTER(goTableView((uintptr_t)table, view));
}

void ptg_table_free(ptg_table *table) {
    if (!host_forked()) goTableFree((uintptr_t)table);
}

ptg_status ptg_canonicalize(const ptg_csr *graph, const ptg_options *options,
                            ptg_canonical_form **form) {
    CLEAR(form);
    return ENTER(goCanonicalize((void *)graph, (void *)options, (void *)form));
}

ptg_status ptg_canonical_form_view(const ptg_canonical_form *form, ptg_bytes *code,
                                   ptg_int32s *ordering) {
    return ENTER(goCanonicalFormView((uintptr_t)form, code, ordering));
}

void ptg_canonical_form_free(ptg_canonical_form *form) {
    if (!host_forked()) goCanonicalFormFree((uintptr_t)form);
}

ptg_status ptg_find_isomorphism(const ptg_csr *first, const ptg_csr *second,
                                const ptg_options *options, int32_t *exists, int32_t *mapping) {
    CLEAR(exists);
    return ENTER(
        goFindIsomorphism((void *)first, (void *)second, (void *)options, exists, &mapping));
}

ptg_status ptg_count_members(int64_t vertex_count, int32_t connected, const ptg_options *options,
                             char *digits, int64_t capacity) {
    if (capacity > 0) CLEAR(digits);
    return ENTER(goCountMembers(vertex_count, connected, (void *)options, ARRAY(digits, capacity),
                                capacity));
}

ptg_status ptg_list_members(int64_t vertex_count, int32_t connected, int64_t shard, int64_t shards,
                            ptg_listing **listing) {
    CLEAR(listing);
    return ENTER(goListMembers(vertex_count, connected, shard, shards, (void *)listing));
}

void ptg_listing_free(ptg_listing *listing) {
    if (!host_forked()) goListingFree((uintptr_t)listing);
}

ptg_status ptg_listing_next_graph6(ptg_listing *listing, const ptg_options *options, char *text,
                                   int64_t capacity, int64_t *length) {
    CLEAR(length);
    return ENTER(goListingNextGraph6((uintptr_t)listing, (void *)options, ARRAY(text, capacity),
                                     capacity, length));
}

ptg_status ptg_listing_next_weights(ptg_listing *listing, const ptg_options *options,
                                    int64_t *weights, int64_t *thresholds, int64_t capacity,
                                    int64_t *count) {
    CLEAR(count);
    return ENTER(goListingNextWeights((uintptr_t)listing, (void *)options, &weights,
                                      ARRAY(thresholds, capacity), capacity, count));
}

ptg_status ptg_listing_count_rest(ptg_listing *listing, const ptg_options *options,
                                  int64_t *count) {
    CLEAR(count);
    return ENTER(goListingCountRest((uintptr_t)listing, (void *)options, count));
}

ptg_status ptg_uniform_weights(int64_t vertex_count, int32_t connected, uint64_t seed,
                               const ptg_options *options, int64_t *weights, int64_t *threshold) {
    CLEAR(threshold);
    return ENTER(goUniformWeights(vertex_count, connected, seed, (void *)options,
                                  ARRAY(weights, vertex_count), threshold));
}

ptg_status ptg_uniform_graph(int64_t vertex_count, int32_t connected, uint64_t seed,
                             const ptg_options *options, ptg_graph **graph) {
    CLEAR(graph);
    return ENTER(goUniformGraph(vertex_count, connected, seed, (void *)options, (void *)graph));
}

ptg_status ptg_uniform_graph6(int64_t vertex_count, int32_t connected, uint64_t seed,
                              const ptg_options *options, char *text, int64_t capacity,
                              int64_t *length) {
    CLEAR(length);
    return ENTER(goUniformGraph6(vertex_count, connected, seed, (void *)options,
                                 ARRAY(text, capacity), capacity, length));
}
