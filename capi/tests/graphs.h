/* Graphs for the tests, and the definitions that answers are held to. */
#ifndef GRAPHS_H
#define GRAPHS_H

#include "harness.h"

enum { CLASS_COUNT = PTG_TRIVIALLY_PERFECT + 1 };

/* A claw with centre 0, which is paired threshold, and a 4-cycle, which is not. */
extern const ptg_csr claw, square;

typedef bool adjacency(int u, int v, const void *context);

/* These allocate, for free_graph. */
ptg_csr make_graph(int n, adjacency *adjacent, const void *context, int indptr_bits,
                   int indices_bits);
ptg_csr make_path(int n);
void free_graph(ptg_csr graph);

void put(const void *array, int bits, int64_t i, int64_t value);
bool has_edge(const ptg_csr *graph, int u, int v);
bool same_graph(const ptg_csr *a, const ptg_csr *b);

ptg_certificate view_of(const ptg_result *result);
ptg_csr arrays_of(const ptg_graph *graph);
ptg_options with_threads(int threads);

/* Holds a yes to the definition of its class, pair by pair. */
void check_yes(const ptg_csr *graph, const ptg_certificate *proof);
/* Checks that the claw and the square get their verdicts. */
void check_library_works(void);

#endif
