// Read a CSV file of edges with a header, fit it, and print the edits by name.
//
//     c++ -std=c++17 read.cpp $(pkg-config --cflags --libs ptg) && ./a.out friends.csv
#include <fstream>
#include <iostream>
#include <sstream>

#include <ptg.hpp>

int main(int argc, char **argv) try {
    std::ifstream file(argc == 2 ? argv[1] : "", std::ios::binary);
    if (!file) {
        std::cerr << "name one CSV file that can be opened\n";
        return 2;
    }
    std::ostringstream text;
    text << file.rdbuf();

    ptg::Layout layout;
    layout.delimiter = ',';
    layout.header = true;
    const ptg::Network network = ptg::read(text.str(), layout);
    const ptg::Graph graph = network.graph();

    const ptg::Fit fit = ptg::fit(graph);
    ptg::verify(graph, fit);
    std::cout << network.vertex_count() << " vertices, " << fit.edit_count() << " to edit\n";
    for (auto [u, v] : fit.added())
        std::cout << "add " << network.name(u) << " - " << network.name(v) << '\n';
    for (auto [u, v] : fit.removed())
        std::cout << "remove " << network.name(u) << " - " << network.name(v) << '\n';
} catch (const ptg::Error &error) {
    std::cerr << error.what() << '\n';
    return 1;
}
