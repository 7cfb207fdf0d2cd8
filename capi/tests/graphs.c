#include "graphs.h"

#include <stdlib.h>
#include <string.h>

const ptg_csr claw = {4,  6, (const int32_t[]){0, 3, 4, 5, 6}, (const int32_t[]){1, 2, 3, 0, 0, 0},
                      32, 32};
const ptg_csr square = {
    4, 8, (const int32_t[]){0, 2, 4, 6, 8}, (const int32_t[]){1, 3, 0, 2, 1, 3, 0, 2}, 32, 32};

void put(const void *array, int bits, int64_t i, int64_t value) {
    if (bits == 64)
        ((int64_t *)array)[i] = value;
    else
        ((int32_t *)array)[i] = (int32_t)value;
}

static int64_t at(const void *array, int bits, int64_t i) {
    return bits == 64 ? ((const int64_t *)array)[i] : ((const int32_t *)array)[i];
}

static ptg_csr empty_graph(int n, size_t room, int indptr_bits, int indices_bits) {
    ptg_csr g = {n, 0, calloc(n + 1, 8), calloc(room + 1, 8), indptr_bits, indices_bits};
    CHECK(g.indptr != NULL && g.indices != NULL);
    return g;
}

ptg_csr make_graph(int n, adjacency *adjacent, const void *context, int indptr_bits,
                   int indices_bits) {
    ptg_csr g = empty_graph(n, (size_t)n * n, indptr_bits, indices_bits);
    for (int u = 0; u < n; u++) {
        for (int v = 0; v < n; v++)
            if (u != v && adjacent(u, v, context)) put(g.indices, indices_bits, g.arc_count++, v);
        put(g.indptr, indptr_bits, u + 1, g.arc_count);
    }
    return g;
}

ptg_csr make_path(int n) {
    ptg_csr g = empty_graph(n, 2 * (size_t)n, 32, 32);
    for (int v = 0; v < n; v++) {
        if (v > 0) put(g.indices, 32, g.arc_count++, v - 1);
        if (v + 1 < n) put(g.indices, 32, g.arc_count++, v + 1);
        put(g.indptr, 32, v + 1, g.arc_count);
    }
    return g;
}

void free_graph(ptg_csr graph) {
    free((void *)graph.indptr);
    free((void *)graph.indices);
}

bool has_edge(const ptg_csr *g, int u, int v) {
    for (int64_t i = at(g->indptr, g->indptr_bits, u); i < at(g->indptr, g->indptr_bits, u + 1);
         i++)
        if (at(g->indices, g->indices_bits, i) == v) return true;
    return false;
}

bool same_graph(const ptg_csr *a, const ptg_csr *b) {
    if (a->vertex_count != b->vertex_count) return false;
    for (int u = 0; u < a->vertex_count; u++)
        for (int v = 0; v < a->vertex_count; v++)
            if (has_edge(a, u, v) != has_edge(b, u, v)) return false;
    return true;
}

ptg_certificate view_of(const ptg_result *result) {
    ptg_certificate view = {.size = sizeof view};
    SUCCEEDS(ptg_result_view(result, &view));
    return view;
}

ptg_csr arrays_of(const ptg_graph *graph) {
    ptg_csr view;
    SUCCEEDS(ptg_graph_view(graph, &view));
    return view;
}

ptg_options with_threads(int threads) {
    ptg_options options = PTG_OPTIONS_INIT;
    options.threads = threads;
    return options;
}

static bool holds(ptg_int32s list, int64_t from, int64_t to, int v) {
    for (int64_t i = from; i < to; i++)
        if (list.data[i] == v) return true;
    return false;
}

static bool share_a_clique(ptg_groups cliques, int u, int v) {
    for (int64_t i = 0; i + 1 < cliques.starts.length; i++) {
        int64_t from = cliques.starts.data[i], to = cliques.starts.data[i + 1];
        if (holds(cliques.vertices, from, to, u) && holds(cliques.vertices, from, to, v))
            return true;
    }
    return false;
}

static bool is_ancestor(ptg_int32s parents, int u, int v) {
    while (v != -1 && v != u) v = parents.data[v];
    return v == u;
}

static bool pair_is_right(const ptg_certificate *c, int u, int v, bool edge) {
    int64_t sum = 0, difference = 0;
    if (c->graph_class <= PTG_UNIT_INTERVAL) {
        CHECK(c->weights.data[u] > 0 && c->weights.data[v] > 0);
        sum = c->weights.data[u] + c->weights.data[v];
        difference = llabs(c->weights.data[u] - c->weights.data[v]);
    }
    int independent = holds(c->independent, 0, c->independent.length, u) +
                      holds(c->independent, 0, c->independent.length, v);
    switch (c->graph_class) {
    case PTG_PAIRED_THRESHOLD:
        return edge == (sum >= c->threshold && difference <= c->threshold);
    case PTG_THRESHOLD:
        return edge == (sum >= c->threshold);
    case PTG_UNIT_INTERVAL:
        return edge == (difference <= c->threshold);
    case PTG_INTERVAL:
        return edge ==
                   (c->left.data[u] <= c->right.data[v] && c->left.data[v] <= c->right.data[u]) &&
               edge == share_a_clique(c->cliques, u, v);
    case PTG_CHORDAL:
        return edge == share_a_clique(c->cliques, u, v) &&
               !(edge && (c->colors.data[u] == c->colors.data[v] || independent == 2));
    case PTG_SPLIT:
        return independent == 1 || edge == (independent == 0);
    default:
        return edge == (is_ancestor(c->parents, u, v) || is_ancestor(c->parents, v, u));
    }
}

void check_yes(const ptg_csr *graph, const ptg_certificate *proof) {
    CHECK(proof->member == 1 && proof->obstruction.length == 0);
    for (int u = 0; u < graph->vertex_count; u++)
        for (int v = 0; v < u; v++) CHECK(pair_is_right(proof, u, v, has_edge(graph, u, v)));
}

void check_library_works(void) {
    ptg_result *yes, *no;
    SUCCEEDS(ptg_recognize(&claw, PTG_PAIRED_THRESHOLD, NULL, &yes));
    SUCCEEDS(ptg_recognize(&square, PTG_PAIRED_THRESHOLD, NULL, &no));
    ptg_certificate proof = view_of(yes);
    check_yes(&claw, &proof);
    proof = view_of(no);
    CHECK(proof.member == 0 && strcmp(proof.obstruction_name, "C4") == 0);
    ptg_result_free(yes);
    ptg_result_free(no);
}
