/* Reading and splitting text. The core's own tests cover the grammar. */
#include <math.h>
#include <string.h>

#include "harness.h"

static const char *word(ptg_words words, int i) {
    return (const char *)words.text + words.starts[i];
}

TEST(a_table_gives_names_strengths_and_a_graph) {
    const char *text = "when;to;from;calls\n1;Bo;\"Lee; Ann\";2,5\n2;Cy;Bo;0\n3;;Di;\n";
    int64_t offset = -1;
    ptg_layout layout = PTG_LAYOUT_INIT;
    layout.delimiter = ';', layout.header = 1, layout.progress = &offset;
    layout.source_column = 3, layout.target_column = 2, layout.strength_column = 4;
    layout.strengths = PTG_STRENGTHS_KEEP;
    ptg_network *network;
    ptg_network_fields view = {.size = sizeof view};
    SUCCEEDS(ptg_read(text, (int64_t)strlen(text), &layout, NULL, &network));
    SUCCEEDS(ptg_network_view(network, &view));
    CHECK(view.edges.vertex_count == 4 && view.edges.edge_count == 1 && view.strengths[0] == 2.5);
    CHECK(strcmp(word(view.names, 0), "Lee; Ann") == 0 && strcmp(word(view.names, 3), "Di") == 0);
    CHECK(view.zeros.first_line == 3 && view.lone_vertices.count == 1 && offset > 0);
    CHECK(view.pairs == PTG_PAIRS_EDGES && view.row_count == -1 && !view.lines && !view.integers);

    ptg_graph *graph;
    ptg_csr arrays;
    SUCCEEDS(ptg_graph_from_edges(&view.edges, NULL, &graph));
    SUCCEEDS(ptg_graph_view(graph, &arrays));
    CHECK(arrays.vertex_count == 4 && arrays.arc_count == 2);
    ptg_graph_free(graph);
    ptg_network_free(network);
    FAILS(ptg_network_view(network, &view), PTG_ERROR_HANDLE, "freed");
}

TEST(a_bad_text_or_layout_is_refused) {
    ptg_network *network;
    ptg_layout layout = PTG_LAYOUT_INIT;
    FAILS(ptg_read("a b\nb \"c\n", 9, NULL, NULL, &network), PTG_ERROR_MALFORMED, "line 2");
    CHECK(network == NULL);
    FAILS(ptg_read(NULL, 1, NULL, NULL, &network), PTG_ERROR_ARGUMENT, "text is NULL");
    layout.format = 9;
    FAILS(ptg_read("a b", 3, &layout, NULL, &network), PTG_ERROR_ARGUMENT, "no format 9");
    layout.size = 0;
    FAILS(ptg_read("a b", 3, &layout, NULL, &network), PTG_ERROR_ARGUMENT, "size");
}

TEST(a_split_numbers_the_words) {
    ptg_table *table;
    ptg_table_fields view = {.size = sizeof view};
    SUCCEEDS(ptg_split("a 2 x\n\n2 a\nb b\n", 15, NULL, 2, 2, NULL, &table));
    SUCCEEDS(ptg_table_view(table, &view));
    CHECK(view.words.count == 2 && isnan(view.numbers[0]) && view.numbers[1] == 2);
    CHECK(view.cells.length == 4 && view.cells.data[2] == 1 && view.lines.data[1] == 3);
    ptg_table_free(table);
}
