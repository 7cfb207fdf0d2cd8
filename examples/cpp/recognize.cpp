// Recognise two graphs, and check and print the proof of each verdict.
//
//     c++ -std=c++17 recognize.cpp $(pkg-config --cflags --libs ptg)
#include <iostream>
#include <vector>

#include <ptg.hpp>

static void explain(const ptg::Csr &graph) {
    const ptg::Result result = ptg::recognize(graph);
    ptg::verify(graph, result);
    if (result) {
        std::cout << "yes: threshold " << result.threshold() << ", weights";
        for (auto weight : result.weights()) std::cout << ' ' << weight;
    } else {
        std::cout << "no: " << result.obstruction_name() << " on";
        for (auto vertex : result.obstruction()) std::cout << ' ' << vertex;
    }
    std::cout << '\n';
}

int main() try {
    // A claw: vertex 0 is adjacent to 1, 2 and 3.
    const std::vector<int> indptr{0, 3, 4, 5, 6}, indices{1, 2, 3, 0, 0, 0};
    explain({indptr, indices});
    explain(ptg::graph_from_graph6("Dhc")); // a cycle on five vertices
} catch (const ptg::Error &error) {
    std::cerr << error.what() << '\n';
    return 1;
}
