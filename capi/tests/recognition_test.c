/* Verdicts and certificates. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "graphs.h"

enum { MAX_ORDER = 7 };

/* A labelled graph is a number with one bit for each pair. */
static int pair_bit(int u, int v) { return u < v ? v * (v - 1) / 2 + u : pair_bit(v, u); }

static bool bit_is_set(int u, int v, const void *code) {
    return *(const uint32_t *)code >> pair_bit(u, v) & 1;
}

/* Marks every graph that permuting the first k vertices gives. */
static void mark_relabellings(uint32_t code, int n, int *label, int k, bool *seen) {
    if (k == 0) {
        uint32_t relabelled = 0;
        for (int v = 1; v < n; v++)
            for (int u = 0; u < v; u++)
                if (bit_is_set(u, v, &code)) relabelled |= 1u << pair_bit(label[u], label[v]);
        seen[relabelled] = true;
    }
    for (int i = 0; i < k; i++) {
        int chosen = label[i];
        label[i] = label[k - 1], label[k - 1] = chosen;
        mark_relabellings(code, n, label, k - 1, seen);
        label[k - 1] = label[i], label[i] = chosen;
    }
}

static int decide_and_check(const ptg_csr *graph, ptg_class graph_class, int method) {
    ptg_options options = PTG_OPTIONS_INIT;
    options.method = method;
    int32_t member;
    ptg_result *result;
    SUCCEEDS(ptg_is_member(graph, graph_class, &options, &member));
    SUCCEEDS(ptg_recognize(graph, graph_class, &options, &result));
    ptg_certificate proof = view_of(result);
    CHECK(proof.graph_class == graph_class && proof.member == member);
    if (member)
        check_yes(graph, &proof);
    else
        CHECK(proof.obstruction.length >= 3 && proof.obstruction_name[0] != '\0');
    SUCCEEDS(ptg_verify(graph, &proof, NULL));
    ptg_result_free(result);
    return member;
}

TEST(unlabelled_graphs_give_the_known_counts) {
    static const int known[CLASS_COUNT][MAX_ORDER + 1] = {
        [PTG_PAIRED_THRESHOLD] = {1, 1, 2, 4, 10, 27, 89, 323},
        [PTG_THRESHOLD] = {1, 1, 2, 4, 8, 16, 32, 64},
        [PTG_UNIT_INTERVAL] = {1, 1, 2, 4, 9, 21, 55, 151},      /* OEIS A005217 */
        [PTG_INTERVAL] = {1, 1, 2, 4, 10, 27, 92, 369},          /* A005975 */
        [PTG_CHORDAL] = {1, 1, 2, 4, 10, 27, 94, 393},           /* A048193 */
        [PTG_SPLIT] = {1, 1, 2, 4, 9, 21, 56, 164},              /* A048194 */
        [PTG_TRIVIALLY_PERFECT] = {1, 1, 2, 4, 9, 20, 48, 115}}; /* A123467 */
    for (int n = 0, turn = 0; n <= MAX_ORDER; n++) {
        uint32_t codes = 1u << n * (n - 1) / 2;
        bool *seen = calloc(codes, sizeof *seen);
        int members[CLASS_COUNT] = {0}, published = 0, label[] = {0, 1, 2, 3, 4, 5, 6};
        for (uint32_t code = 0; code < codes; code++) {
            if (seen[code]) continue;
            mark_relabellings(code, n, label, n, seen);
            turn++;
            ptg_csr g = make_graph(n, bit_is_set, &code, turn & 1 ? 32 : 64, turn & 2 ? 32 : 64);
            for (ptg_class c = 0; c < CLASS_COUNT; c++)
                members[c] += decide_and_check(&g, c, PTG_METHOD_LAYERS);
            published += decide_and_check(&g, PTG_PAIRED_THRESHOLD, PTG_METHOD_CLIQUE_PATH);
            free_graph(g);
        }
        for (ptg_class c = 0; c < CLASS_COUNT; c++) CHECK(members[c] == known[c][n]);
        CHECK(published == known[PTG_PAIRED_THRESHOLD][n]);
        free(seen);
    }
}

TEST(loops_repeats_and_unsorted_rows_are_ordinary) {
    const ptg_csr untidy = {
        4, 11, (int32_t[]){0, 5, 7, 10, 11}, (int32_t[]){3, 0, 1, 2, 1, 0, 0, 2, 0, 2, 0}, 32, 32};
    for (ptg_class c = 0; c < CLASS_COUNT; c++)
        CHECK(decide_and_check(&untidy, c, PTG_METHOD_LAYERS) == (c != PTG_UNIT_INTERVAL));
}

TEST(an_empty_array_may_point_anywhere) {
    /* Rust, for one, gives an empty slice the address 4. */
    const int32_t *addresses[] = {NULL, (int32_t *)1, (int32_t *)4};
    for (int i = 0; i < COUNT(addresses); i++) {
        const ptg_csr edgeless = {3, 0, (int32_t[]){0, 0, 0, 0}, addresses[i], 32, 32};
        ptg_result *result;
        SUCCEEDS(ptg_certify_partition(&edgeless, (ptg_int32s){addresses[i], 0}, NULL, &result));
        ptg_certificate proof = view_of(result);
        check_yes(&edgeless, &proof);
        proof.parents.data = addresses[i];
        SUCCEEDS(ptg_verify(&edgeless, &proof, NULL));
        ptg_result_free(result);
    }
}

TEST(a_large_result_is_the_same_on_any_number_of_threads) {
    enum { N = 500000 };
    ptg_csr path = make_path(N);
    ptg_options one = with_threads(1), four = with_threads(4);
    ptg_result *first, *second;
    SUCCEEDS(ptg_recognize(&path, PTG_PAIRED_THRESHOLD, &one, &first));
    SUCCEEDS(ptg_recognize(&path, PTG_PAIRED_THRESHOLD, &four, &second));
    ptg_certificate a = view_of(first), b = view_of(second);
    CHECK(a.member && a.weights.length == N && a.ordering.length == N);
    CHECK(a.threshold == b.threshold && a.threshold <= 2 * N + 1);
    CHECK(memcmp(a.weights.data, b.weights.data, N * sizeof(int64_t)) == 0);
    CHECK(memcmp(a.ordering.data, b.ordering.data, N * sizeof(int32_t)) == 0);
    SUCCEEDS(ptg_verify(&path, &a, &four));
    ptg_result_free(first);
    ptg_result_free(second);
    free_graph(path);
}

TEST(verify_takes_a_certificate_from_any_source) {
    ptg_certificate hole = {
        .size = sizeof hole, .obstruction_name = "C4", .obstruction = {(int32_t[]){0, 1, 2, 3}, 4}};
    SUCCEEDS(ptg_verify(&square, &hole, NULL));
    FAILS(ptg_verify(&claw, &hole, NULL), PTG_ERROR_REJECTED, "");
    hole.obstruction_name = NULL;
    SUCCEEDS(ptg_verify(&square, &hole, NULL));

    int32_t parents[] = {-1, 0, 0, 0};
    ptg_certificate forest = {.size = sizeof forest,
                              .graph_class = PTG_TRIVIALLY_PERFECT,
                              .member = 1,
                              .parents = {parents, 4}};
    SUCCEEDS(ptg_verify(&claw, &forest, NULL));
    parents[3] = 2;
    FAILS(ptg_verify(&claw, &forest, NULL), PTG_ERROR_REJECTED, "vertex ");
    CHECK(ptg_last_error_vertices().length > 0);
}

/* Sets one field of a proof that holds, which must then be refused in that field's name. */
#define CHECK_FOREIGN(graph, proof, field, ...)                                                    \
    do {                                                                                           \
        ptg_certificate changed = proof;                                                           \
        changed.field = __VA_ARGS__;                                                               \
        FAILS(ptg_verify(graph, &changed, NULL), PTG_ERROR_REJECTED, #field " does not belong");   \
    } while (0)

TEST(verify_refuses_each_field_that_does_not_belong) {
    const ptg_int32s list = {(int32_t[]){0, 1, 2, 3}, 4};
    const ptg_int64s starts = {(int64_t[]){0, 4}, 2};
    const ptg_groups lists = {starts, list};
    const ptg_certificate no = {.size = sizeof no, .obstruction_name = "C4", .obstruction = list};
    CHECK_FOREIGN(&square, no, ordering, list);
    CHECK_FOREIGN(&square, no, light_count, 1);
    CHECK_FOREIGN(&square, no, weights, starts);
    CHECK_FOREIGN(&square, no, threshold, 1);
    CHECK_FOREIGN(&square, no, left, list);
    CHECK_FOREIGN(&square, no, right, list);
    CHECK_FOREIGN(&square, no, cliques, lists);
    CHECK_FOREIGN(&square, no, layers, lists);
    CHECK_FOREIGN(&square, no, colors, list);
    CHECK_FOREIGN(&square, no, independent, list);
    CHECK_FOREIGN(&square, no, parents, list);
    CHECK_FOREIGN(&square, no, paths, lists);

    ptg_result *result;
    SUCCEEDS(ptg_recognize(&claw, PTG_PAIRED_THRESHOLD, NULL, &result));
    const ptg_certificate yes = view_of(result);
    CHECK(yes.obstruction_name == NULL);
    CHECK_FOREIGN(&claw, yes, obstruction_name, "C4");
    CHECK_FOREIGN(&claw, yes, obstruction, list);
    ptg_result_free(result);
}

TEST(an_obstruction_too_large_to_check_is_neither_right_nor_wrong) {
    int32_t all[70];
    for (int v = 0; v < COUNT(all); v++) all[v] = v;
    ptg_csr path = make_path(COUNT(all));
    ptg_certificate no = {.size = sizeof no, .obstruction = {all, COUNT(all)}};
    FAILS(ptg_verify(&path, &no, NULL), PTG_ERROR_LIMIT, "70 vertices");
    all[1] = 0;
    FAILS(ptg_verify(&path, &no, NULL), PTG_ERROR_REJECTED, "twice");
    free_graph(path);
}

TEST(orderings_and_partitions_are_completed_or_rejected) {
    ptg_result *result;
    ptg_int32s broom = {(int32_t[]){1, 2, 0, 3}, 4};
    for (int64_t light_count = -1; light_count <= 2; light_count += 3) {
        SUCCEEDS(ptg_certify_ordering(&claw, broom, light_count, NULL, &result));
        ptg_certificate proof = view_of(result);
        check_yes(&claw, &proof);
        CHECK(proof.light_count == 2 && memcmp(proof.ordering.data, broom.data, 16) == 0);
        ptg_result_free(result);
    }
    FAILS(ptg_certify_ordering(&claw, broom, 0, NULL, &result), PTG_ERROR_REJECTED, "vertex ");
    CHECK(result == NULL);

    SUCCEEDS(ptg_certify_partition(&claw, (ptg_int32s){(int32_t[]){3}, 1}, NULL, &result));
    ptg_certificate proof = view_of(result);
    check_yes(&claw, &proof);
    CHECK(proof.light_count == 1 && proof.ordering.data[0] == 3);
    ptg_result_free(result);
    FAILS(ptg_certify_partition(&claw, (ptg_int32s){(int32_t[]){0, 1}, 2}, NULL, &result),
          PTG_ERROR_REJECTED, "vertex 0");
    CHECK(result == NULL);
}

TEST(decompose_adds_a_clique_path_and_layers) {
    ptg_csr path = make_path(9);
    ptg_result *result;
    SUCCEEDS(ptg_decompose(&path, NULL, &result));
    ptg_certificate proof = view_of(result);
    SUCCEEDS(ptg_verify(&path, &proof, NULL));
    check_yes(&path, &proof);
    CHECK(proof.layers.starts.length > 2 && proof.layers.vertices.length == 9);
    proof.graph_class = PTG_INTERVAL;
    check_yes(&path, &proof);
    ptg_result_free(result);
    free_graph(path);

    SUCCEEDS(ptg_decompose(&square, NULL, &result));
    CHECK(strcmp(view_of(result).obstruction_name, "C4") == 0);
    ptg_result_free(result);
}

TEST(graph6_lines_are_classified_up_to_a_bad_one) {
    const char text[] = "Cs\nCl\n\n:Cdv\nC\nCs\n"; /* claw, square, blank, path, cut short */
    const int64_t good = strstr(text, "C\n") - text;
    const uint8_t want[] = {PTG_LINE_YES, PTG_LINE_NO, PTG_LINE_BLANK, PTG_LINE_YES};
    uint8_t got[6];
    int64_t lines;
    SUCCEEDS(ptg_classify_graph6(text, good, PTG_PAIRED_THRESHOLD, NULL, got, 4, &lines));
    CHECK(lines == 4 && memcmp(got, want, 4) == 0);
    SUCCEEDS(ptg_classify_graph6(text, 2, PTG_UNIT_INTERVAL, NULL, got, 4, &lines));
    CHECK(lines == 1 && got[0] == PTG_LINE_NO);
    FAILS(ptg_classify_graph6(text, strlen(text), PTG_CHORDAL, NULL, got, 6, &lines),
          PTG_ERROR_MALFORMED, "");
    CHECK(lines == 4 && memcmp(got, want, 4) == 0);

    got[3] = 77;
    FAILS(ptg_classify_graph6(text, good, PTG_CHORDAL, NULL, got, 3, &lines), PTG_ERROR_ARGUMENT,
          "");
    CHECK(got[3] == 77);
    SUCCEEDS(ptg_classify_graph6(NULL, 0, PTG_CHORDAL, NULL, NULL, 0, &lines));
    CHECK(lines == 0);
}

TEST(edges_of_either_width_give_their_graph) {
    const ptg_edges narrow = {4, 5, (int32_t[]){0, 2, 0, 1, 3}, (int32_t[]){1, 0, 3, 0, 3}, 32};
    ptg_edges wide = {4, 3, (int64_t[]){3, 2, 1}, (int64_t[]){0, 0, 0}, 64};
    ptg_graph *graph;
    for (int i = 0; i < 2; i++) {
        SUCCEEDS(ptg_graph_from_edges(i ? &wide : &narrow, NULL, &graph));
        const ptg_csr arrays = arrays_of(graph);
        CHECK(same_graph(&arrays, &claw) && arrays.arc_count == 6);
        ptg_graph_free(graph);
    }
    wide.vertex_count = 3;
    FAILS(ptg_graph_from_edges(&wide, NULL, &graph), PTG_ERROR_MALFORMED, "edge 0");
    wide.targets = NULL;
    FAILS(ptg_graph_from_edges(&wide, NULL, &graph), PTG_ERROR_ARGUMENT, "targets is NULL");
    wide.bits = 8;
    FAILS(ptg_graph_from_edges(&wide, NULL, &graph), PTG_ERROR_ARGUMENT, "bits is 8");
    FAILS(ptg_graph_from_edges(NULL, NULL, &graph), PTG_ERROR_ARGUMENT, "edges is NULL");
    CHECK(graph == NULL);
}

TEST(ties_and_entries_keep_their_strengths) {
    const ptg_edges ties = {3, 4, (int32_t[]){0, 1, 1, 1}, (int32_t[]){1, 0, 2, 2}, 32};
    ptg_doubles strengths = {(double[]){2, 2, 0.5, 1}, 4}, kept;
    ptg_graph *graph;
    SUCCEEDS(ptg_graph_from_ties(&ties, &strengths, NULL, &graph));
    SUCCEEDS(ptg_graph_strengths(graph, &kept));
    CHECK(kept.length == 4 && kept.data[0] == 2 && kept.data[3] == 1.5);
    ptg_graph_free(graph);
    SUCCEEDS(ptg_graph_from_edges(&ties, NULL, &graph));
    SUCCEEDS(ptg_graph_strengths(graph, &kept));
    CHECK(kept.data == NULL && kept.length == 0);
    ptg_graph_free(graph);
    FAILS(ptg_graph_from_entries(&ties, &strengths, NULL, &graph), PTG_ERROR_ASYMMETRIC, "1.5");
    strengths.length = 3;
    FAILS(ptg_graph_from_ties(&ties, &strengths, NULL, &graph), PTG_ERROR_MALFORMED, "3 strengths");
    FAILS(ptg_graph_from_ties(&ties, NULL, NULL, &graph), PTG_ERROR_ARGUMENT, "strengths is NULL");
}

TEST(a_graph6_line_gives_its_graph) {
    ptg_graph *graph;
    SUCCEEDS(ptg_graph_from_graph6("Clxx", 2, NULL, &graph));
    ptg_csr arrays = arrays_of(graph);
    CHECK(same_graph(&arrays, &square) && arrays.indptr_bits == 64 && arrays.indices_bits == 32);
    ptg_graph_free(graph);
    FAILS(ptg_graph_from_graph6("C", 1, NULL, &graph), PTG_ERROR_MALFORMED, "");
    CHECK(graph == NULL);
}

TEST(each_named_obstruction_is_found_under_its_name) {
    const char *name, *again;
    ptg_graph *graph;
    int count = 0;
    for (;; count++) {
        SUCCEEDS(ptg_obstruction_name(count, &name));
        if (name == NULL) break;
        SUCCEEDS(ptg_obstruction_name(count, &again));
        CHECK(again == name);
        SUCCEEDS(ptg_graph_from_obstruction(name, &graph));
        ptg_csr arrays = arrays_of(graph);
        ptg_result *result;
        SUCCEEDS(ptg_recognize(&arrays, PTG_PAIRED_THRESHOLD, NULL, &result));
        CHECK(strcmp(view_of(result).obstruction_name, name) == 0);
        CHECK(view_of(result).obstruction.length == arrays.vertex_count);
        ptg_result_free(result);
        ptg_graph_free(graph);
    }
    CHECK(count == 29);
    FAILS(ptg_graph_from_obstruction("teapot", &graph), PTG_ERROR_ARGUMENT, "teapot");
    FAILS(ptg_obstruction_name(-1, &name), PTG_ERROR_ARGUMENT, "-1");
}

TEST(the_library_has_the_version_of_its_header) {
    char numbers[40];
    sprintf(numbers, "%d.%d.%d", PTG_VERSION_NUMBER / 10000, PTG_VERSION_NUMBER / 100 % 100,
            PTG_VERSION_NUMBER % 100);
    CHECK(strcmp(ptg_version(), PTG_VERSION) == 0 && strcmp(numbers, PTG_VERSION) == 0);
}
