// Reading text, and a graph from pairs, through ptg.hpp.
#include <utility>
#include <vector>

#include <ptg.hpp>

#include "harness.h"

TEST(a_network_has_names_or_numbers_and_gives_its_graph) {
    ptg::Layout layout;
    layout.comments = "#";
    layout.strength_column = 3;
    layout.strengths = ptg::Strengths::keep;
    const ptg::Network named = ptg::read("# calls\nAnn Bo 2\nAnn Bo 3\n", layout);
    CHECK(named.name(named.targets()[1]) == "Bo" && named.strengths().size() == 2);
    CHECK(named.graph().strengths()[0] == 5);
    CHECK(ptg::split("# calls\nAnn Bo 2\n", layout).cell(0, 1) == "Bo");

    layout = {};
    layout.format = ptg::Format::dimacs;
    const ptg::Network numbered = ptg::read("p edge 3 1\ne 3 1\n", layout);
    CHECK(numbered.name(numbered.sources()[0]) == "3" && numbered.strengths().empty());
    CHECK(numbered.graph().indptr().size() == 4);
}

TEST(a_vector_of_pairs_is_a_graph) {
    const std::vector<std::pair<int, int>> square{{0, 1}, {1, 2}, {2, 3}, {3, 0}, {1, 0}};
    CHECK(ptg::graph_from_pairs(5, square).indices().size() == 8);
    CHECK(!ptg::is_member(ptg::graph_from_pairs(4, square)));
    CHECK(ptg::is_member(ptg::graph_from_pairs(3, {{0, 1}, {1, 2}})));
}
