/* A member near a graph. These pin what the search finds only where the bounds meet. */
#include <math.h>
#include <string.h>

#include "fits.h"

/* A 4-cycle on 0 .. 3, a 5-cycle on 4 .. 8 and a 4-cycle on 9 .. 12. */
static bool three_holes(int u, int v, const void *unused) {
    static const int next[] = {1, 2, 3, 0, 5, 6, 7, 8, 4, 10, 11, 12, 9};
    return (void)unused, next[u] == v || next[v] == u;
}

static bool has_pair(ptg_int32s pairs, int u, int v) {
    for (int64_t i = 0; i < pairs.length; i += 2)
        if (pairs.data[i] == (u < v ? u : v) && pairs.data[i + 1] == (u < v ? v : u)) return true;
    return false;
}

struct edits {
    const ptg_csr *graph;
    const ptg_fit_certificate *fit;
};

static bool after_edits(int u, int v, const void *context) {
    const struct edits *e = context;
    return has_edge(e->graph, u, v) ? !has_pair(e->fit->removed, u, v)
                                    : has_pair(e->fit->added, u, v);
}

TEST(the_edits_of_a_fit_give_a_member_of_its_class) {
    ptg_csr graph = make_graph(20, scattered, NULL, 64, 32);
    const ptg_fit_options quick = {.size = sizeof quick, .effort = 0.05};
    for (ptg_class c = PTG_PAIRED_THRESHOLD; c <= PTG_UNIT_INTERVAL; c++) {
        struct fit f = fit_of(&graph, c, &quick, NULL);
        ptg_csr edited = make_graph(20, after_edits, &(struct edits){&graph, &f.bounds}, 32, 32);
        CHECK(f.edited.graph_class == c);
        check_yes(&edited, &f.edited);
        CHECK(2 * f.bounds.edit_count == f.bounds.added.length + f.bounds.removed.length);
        CHECK(1 <= f.bounds.lower_bound && f.bounds.lower_bound <= f.bounds.edit_count);
        SUCCEEDS(ptg_verify_fit(&graph, &f.bounds, &f.edited, NULL));
        free_graph(edited);
        ptg_fit_result_free(f.result);
    }
    free_graph(graph);
}

TEST(each_obstruction_of_a_fit_has_its_name) {
    ptg_csr graph = make_graph(13, three_holes, NULL, 32, 64);
    struct fit f = fit_of(&graph, PTG_PAIRED_THRESHOLD, NULL, NULL);
    CHECK(f.bounds.optimal == 1 && f.bounds.edit_count == 3 && f.bounds.lower_bound == 3);
    CHECK(f.bounds.obstruction_names.length == 3);
    for (int i = 0; i < 3; i++) {
        const int64_t *start = &f.bounds.obstructions.starts.data[i];
        CHECK(!strcmp(f.bounds.obstruction_names.data[i], start[1] - start[0] == 4 ? "C4" : "C5"));
    }
    ptg_fit_result_free(f.result);
    free_graph(graph);
}

TEST(a_member_is_its_own_fit) {
    const ptg_csr empty = {0, 0, (int32_t[]){0}, NULL, 32, 32}, *members[] = {&claw, &empty};
    for (int i = 0; i < COUNT(members); i++) {
        ptg_fit_progress progress = {0, -1};
        ptg_fit_options settings = PTG_FIT_OPTIONS_INIT;
        settings.progress = &progress;
        struct fit f = fit_of(members[i], PTG_PAIRED_THRESHOLD, &settings, NULL);
        CHECK(f.bounds.optimal == 1 && f.bounds.edit_count == 0 && f.bounds.lower_bound == 0);
        CHECK(progress.done == 1 && progress.edit_count == 0);
        check_yes(members[i], &f.edited);
        SUCCEEDS(ptg_verify_fit(members[i], &f.bounds, &f.edited, NULL));
        ptg_fit_result_free(f.result);
    }
}

/* Makes one change to a copy of the true fit, f, and expects it to be refused. */
#define REFUSED(change, status, words)                                                             \
    do {                                                                                           \
        struct fit f = honest;                                                                     \
        change;                                                                                    \
        FAILS(ptg_verify_fit(&graph, &f.bounds, &f.edited, NULL), status, words);                  \
    } while (0)
#define REJECTED(change, words) REFUSED(change, PTG_ERROR_REJECTED, words)

TEST(each_false_field_of_a_fit_is_refused_by_name) {
    ptg_csr graph = make_graph(13, three_holes, NULL, 32, 32);
    const struct fit honest = fit_of(&graph, PTG_PAIRED_THRESHOLD, NULL, NULL);
    const ptg_int32s edge = {(int32_t[]){0, 1}, 2}, chord = {(int32_t[]){0, 2}, 2};
    const char *const nets[] = {"net", "net", "net"}, *const unnamed[] = {NULL, "", NULL};
    REJECTED(f.bounds.optimal = 0, "optimal");
    REJECTED(f.bounds.edit_count--, "edit_count");
    REJECTED(f.bounds.added = edge, "added");
    REJECTED(f.bounds.removed = chord, "removed");
    REJECTED(f.bounds.lower_bound++, "lower_bound");
    REJECTED(f.bounds.obstructions.vertices.length--, "obstructions");
    REJECTED(f.bounds.obstruction_names.length--, "obstruction_names");
    REJECTED(f.bounds.obstruction_names.data = nets, "net");
    REJECTED(f.edited.member = 0, "member");
    REJECTED(f.edited.threshold = 1, "weights");
    REJECTED(f.edited.colors = edge, "colors");
    REFUSED(f.bounds.obstruction_names.data = unnamed, PTG_OK, NULL);

    REFUSED(f.bounds.size -= 8, PTG_ERROR_ARGUMENT, "the size field of fit");
    REFUSED(f.edited.size -= 8, PTG_ERROR_ARGUMENT, "the size field of edited");
    REFUSED(f.bounds.optimal = 2, PTG_ERROR_ARGUMENT, "optimal is 2");
    REFUSED(f.bounds.obstruction_names.data = NULL, PTG_ERROR_ARGUMENT, "obstruction_names");
    REFUSED(f.bounds.obstruction_names.length = -1, PTG_ERROR_ARGUMENT, "negative");
    REFUSED(f.edited.graph_class = PTG_SPLIT, PTG_ERROR_ARGUMENT, "split");
    ptg_fit_result_free(honest.result);
    free_graph(graph);
}

TEST(bad_arguments_to_a_fit_are_named) {
    ptg_fit_result *result;
    FAILS(ptg_fit(&square, PTG_CHORDAL, NULL, NULL, &result), PTG_ERROR_ARGUMENT, "unit interval");
    const double efforts[] = {-1, 2e6, INFINITY, NAN};
    for (int i = 0; i < COUNT(efforts); i++) {
        const ptg_fit_options settings = {.size = sizeof settings, .effort = efforts[i]};
        FAILS(ptg_fit(&square, 0, &settings, NULL, &result), PTG_ERROR_ARGUMENT, "effort");
    }
    const ptg_fit_options cut_short = {.size = offsetof(ptg_fit_options, progress)};
    FAILS(ptg_fit(&square, 0, &cut_short, NULL, &result), PTG_ERROR_ARGUMENT,
          "the size field of fit_options");
    const ptg_csr one_way = {2, 1, (int32_t[]){0, 1, 1}, (int32_t[]){1}, 32, 32};
    FAILS(ptg_fit(&one_way, 0, NULL, NULL, &result), PTG_ERROR_ASYMMETRIC, "vertex 1");
    CHECK(result == NULL);

    struct fit f = fit_of(&square, PTG_THRESHOLD, NULL, NULL);
    FAILS(ptg_fit_result_view(f.result, NULL, &f.edited), PTG_ERROR_ARGUMENT, "fit is NULL");
    FAILS(ptg_fit_result_view(f.result, &f.bounds, NULL), PTG_ERROR_ARGUMENT, "edited is NULL");
    FAILS(ptg_result_view((ptg_result *)f.result, &f.edited), PTG_ERROR_HANDLE, "ptg_fit_result");
    ptg_fit_result_free(f.result);
    FAILS(ptg_fit_result_view(f.result, &f.bounds, &f.edited), PTG_ERROR_HANDLE, "freed");
}
