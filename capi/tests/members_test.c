/* Isomorphism, counting, listing and sampling. */
#include <string.h>

#include "graphs.h"

static bool to_vertex_2(int u, int v, const void *unused) { return (void)unused, u == 2 || v == 2; }

static ptg_bytes code_of(const ptg_canonical_form *form) {
    ptg_bytes code;
    ptg_int32s ordering;
    SUCCEEDS(ptg_canonical_form_view(form, &code, &ordering));
    return code;
}

static bool have_one_code(const ptg_csr *first, const ptg_csr *second) {
    ptg_canonical_form *a, *b;
    SUCCEEDS(ptg_canonicalize(first, NULL, &a));
    SUCCEEDS(ptg_canonicalize(second, NULL, &b));
    const bool same = code_of(a).length == code_of(b).length &&
                      memcmp(code_of(a).data, code_of(b).data, code_of(a).length) == 0;
    ptg_canonical_form_free(a);
    ptg_canonical_form_free(b);
    return same;
}

TEST(a_canonical_form_has_its_stated_code_and_a_broom_ordering) {
    ptg_csr path = make_path(3);
    ptg_canonical_form *form;
    ptg_bytes code;
    ptg_int32s ordering;
    ptg_result *result;
    SUCCEEDS(ptg_canonicalize(&path, NULL, &form));
    SUCCEEDS(ptg_canonical_form_view(form, &code, &ordering));
    CHECK(code.length == 4 && memcmp(code.data, "\1\0\0\2", 4) == 0);
    SUCCEEDS(ptg_certify_ordering(&path, ordering, -1, NULL, &result));
    FAILS(ptg_canonical_form_view(form, NULL, &ordering), PTG_ERROR_ARGUMENT, "code is NULL");
    FAILS(ptg_canonical_form_view(form, &code, NULL), PTG_ERROR_ARGUMENT, "ordering is NULL");
    ptg_canonical_form_free(form);
    FAILS(ptg_canonical_form_view(form, &code, &ordering), PTG_ERROR_HANDLE, "freed");
    ptg_result_free(result);
    free_graph(path);
}

TEST(isomorphic_members_share_a_code_and_have_a_mapping) {
    ptg_csr turned = make_graph(4, to_vertex_2, NULL, 64, 64), path = make_path(4);
    CHECK(have_one_code(&claw, &turned) && !have_one_code(&claw, &path));
    int32_t exists, mapping[4];
    SUCCEEDS(ptg_find_isomorphism(&claw, &turned, NULL, &exists, mapping));
    CHECK(exists == 1);
    for (int u = 0; u < 4; u++)
        for (int v = 0; v < 4; v++)
            CHECK(has_edge(&claw, u, v) == has_edge(&turned, mapping[u], mapping[v]));
    SUCCEEDS(ptg_find_isomorphism(&claw, &path, NULL, &exists, mapping));
    CHECK(exists == 0);
    FAILS(ptg_find_isomorphism(&claw, &path, NULL, &exists, NULL), PTG_ERROR_ARGUMENT, "mapping");

    const ptg_csr empty = {0, 0, (int32_t[]){0}, NULL, 32, 32};
    SUCCEEDS(ptg_find_isomorphism(&empty, &empty, NULL, &exists, (int32_t *)4));
    CHECK(exists == 1);
    free_graph(turned);
    free_graph(path);
}

TEST(a_non_member_has_no_canonical_form) {
    ptg_canonical_form *form;
    FAILS(ptg_canonicalize(&square, NULL, &form), PTG_ERROR_REJECTED, "\"C4\"");
    CHECK(form == NULL);
    const ptg_certificate no = {
        .size = sizeof no, .obstruction_name = "C4", .obstruction = ptg_last_error_vertices()};
    SUCCEEDS(ptg_verify(&square, &no, NULL));
    FAILS(ptg_find_isomorphism(&claw, &square, NULL, &(int32_t){0}, (int32_t[4]){0}),
          PTG_ERROR_REJECTED, "the second graph");
}

TEST(a_count_fits_its_buffer_or_is_refused) {
    char digits[22];
    SUCCEEDS(ptg_count_members(20, 0, NULL, digits, 12));
    CHECK(strcmp(digits, "18771606252") == 0);
    FAILS(ptg_count_members(20, 0, NULL, digits, 11), PTG_ERROR_ARGUMENT, "takes 12 bytes");
    CHECK(digits[0] == '\0');
    SUCCEEDS(ptg_count_members(0, 1, NULL, digits, 2));
    CHECK(strcmp(digits, "0") == 0);
    FAILS(ptg_count_members(5001, 0, NULL, digits, 2), PTG_ERROR_LIMIT, "5000");
    FAILS(ptg_count_members(5, 2, NULL, digits, 7), PTG_ERROR_ARGUMENT, "connected is 2");
}

static ptg_graph *graph_of(int n, const int64_t *weights, int64_t threshold) {
    const ptg_weighting w = {n, PTG_NUMBER_INT64, weights, (int64_t[]){threshold, threshold}};
    ptg_graph *graph;
    SUCCEEDS(ptg_graph_from_weights(&w, NULL, &graph));
    return graph;
}

TEST(a_listing_gives_the_same_distinct_members_in_both_forms) {
    enum { N = 5, MEMBERS = 27, BATCH = 4, LINE = 4 };
    ptg_listing *by_weights, *by_lines;
    SUCCEEDS(ptg_list_members(N, 0, 0, 1, &by_weights));
    SUCCEEDS(ptg_list_members(N, 0, 0, 1, &by_lines));
    ptg_graph *members[MEMBERS];
    int64_t weights[BATCH * N], thresholds[BATCH], count, length, total = 0;
    char text[BATCH * LINE + 1];
    do {
        SUCCEEDS(ptg_listing_next_weights(by_weights, NULL, weights, thresholds, BATCH, &count));
        SUCCEEDS(ptg_listing_next_graph6(by_lines, NULL, text, sizeof text, &length));
        CHECK(length == count * LINE && total + count <= MEMBERS);
        for (int k = 0; k < count; k++) {
            ptg_graph *decoded,
                *made = members[total++] = graph_of(N, &weights[k * N], thresholds[k]);
            SUCCEEDS(ptg_graph_from_graph6(&text[k * LINE], LINE, NULL, &decoded));
            const ptg_csr a = arrays_of(made), b = arrays_of(decoded);
            CHECK(same_graph(&a, &b));
            ptg_graph_free(decoded);
        }
    } while (count > 0);
    CHECK(total == MEMBERS);
    for (int i = 0; i < MEMBERS; ptg_graph_free(members[i++])) {
        for (int k = i + 1; k < MEMBERS; k++) {
            const ptg_csr a = arrays_of(members[i]), b = arrays_of(members[k]);
            CHECK(!have_one_code(&a, &b));
        }
    }
    ptg_listing_free(by_weights);
    ptg_listing_free(by_lines);
}

TEST(zero_shards_count_as_one) {
    ptg_listing *listing;
    int64_t count;
    SUCCEEDS(ptg_list_members(8, 1, 0, 0, &listing));
    SUCCEEDS(ptg_listing_count_rest(listing, NULL, &count));
    CHECK(count == 837);
    ptg_listing_free(listing);
    FAILS(ptg_list_members(8, 1, 1, 0, &listing), PTG_ERROR_ARGUMENT, "from 0 to 0");
    FAILS(ptg_list_members(8, 1, 0, -1, &listing), PTG_ERROR_ARGUMENT, "negative");
}

TEST(shards_cover_the_list_and_a_failure_loses_nothing) {
    ptg_options cancelled = PTG_OPTIONS_INIT;
    cancelled.cancel = &(int32_t){1};
    int64_t total = 0, count, room[8];
    char text[8];
    ptg_listing *listing;
    for (int shard = 0; shard < 3; shard++, total += count) {
        SUCCEEDS(ptg_list_members(8, 1, shard, 3, &listing));
        FAILS(ptg_listing_count_rest(listing, &cancelled, &count), PTG_ERROR_CANCELLED, NULL);
        FAILS(ptg_listing_next_graph6(listing, &cancelled, text, 8, &count), PTG_ERROR_CANCELLED,
              NULL);
        FAILS(ptg_listing_next_weights(listing, &cancelled, room, &total, 1, &count),
              PTG_ERROR_CANCELLED, NULL);
        FAILS(ptg_listing_next_graph6(listing, NULL, text, 6, &count), PTG_ERROR_ARGUMENT,
              "7 bytes");
        FAILS(ptg_listing_next_weights(listing, NULL, NULL, room, 1, &count), PTG_ERROR_ARGUMENT,
              "weights is NULL");
        FAILS(ptg_listing_next_weights(listing, NULL, room, room, INT64_MAX, &count),
              PTG_ERROR_ARGUMENT, "more than memory");
        FAILS(ptg_listing_count_rest(listing, NULL, NULL), PTG_ERROR_ARGUMENT, "count is NULL");
        SUCCEEDS(ptg_listing_count_rest(listing, NULL, &count));
        ptg_listing_free(listing);
    }
    CHECK(total == 837);
    FAILS(ptg_listing_count_rest(listing, NULL, &count), PTG_ERROR_HANDLE, "freed");
    FAILS(ptg_list_members(8, 0, 3, 3, &listing), PTG_ERROR_ARGUMENT, "shard is 3");
    FAILS(ptg_list_members(10001, 0, 0, 1, &listing), PTG_ERROR_LIMIT, "10000");
    CHECK(listing == NULL);
}

TEST(a_uniform_member_is_written_in_graph6) {
    char text[32] = "";
    int64_t length;
    SUCCEEDS(ptg_uniform_graph6(14, 0, 1, NULL, text, sizeof text, &length));
    CHECK(length == 18 && strcmp(text, "MF~~~{^Fw^_^?~?~_\n") == 0);
    FAILS(ptg_uniform_graph6(14, 0, 1, NULL, text, 17, &length), PTG_ERROR_ARGUMENT, "18 bytes");
    CHECK(length == 0);
}

TEST(a_uniform_member_follows_its_seed) {
    int64_t weights[40], threshold;
    SUCCEEDS(ptg_uniform_weights(COUNT(weights), 1, 7, NULL, weights, &threshold));
    ptg_graph *made = graph_of(COUNT(weights), weights, threshold), *sampled;
    for (uint64_t seed = 7; seed <= 8; seed++) {
        SUCCEEDS(ptg_uniform_graph(COUNT(weights), 1, seed, NULL, &sampled));
        const ptg_csr a = arrays_of(made), b = arrays_of(sampled);
        CHECK(same_graph(&a, &b) == (seed == 7));
        ptg_graph_free(sampled);
    }
    ptg_graph_free(made);
    FAILS(ptg_uniform_graph(0, 1, 0, NULL, &sampled), PTG_ERROR_ARGUMENT, "no connected graph");
    FAILS(ptg_uniform_weights(-1, 0, 0, NULL, weights, &threshold), PTG_ERROR_ARGUMENT, "-1");
}
