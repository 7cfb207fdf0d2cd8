// Find a paired threshold graph near a given one, and check both bounds.
//
//     c++ -std=c++17 fit.cpp $(pkg-config --cflags --libs ptg)
#include <iostream>
#include <vector>

#include <ptg.hpp>

int main() try {
    // Two squares that share vertex 3.
    const std::vector<int> sources{0, 1, 2, 3, 3, 4, 5, 6}, targets{1, 2, 3, 0, 4, 5, 6, 3};
    const ptg::Graph graph = ptg::graph_from_edges(7, sources, targets);

    const ptg::Data data{graph}; // may also have strengths, gaps and two modes
    const ptg::Fit fit = ptg::fit_data(data);
    ptg::verify_costs(data, fit);
    std::cout << "cost " << fit.cost() << ", and at least " << fit.cost_bound() << '\n';
    for (auto [u, v] : fit.added()) std::cout << "add " << u << ' ' << v << '\n';
    for (auto [u, v] : fit.removed()) std::cout << "remove " << u << ' ' << v << '\n';
    std::cout << "then: threshold " << fit.threshold() << ", weights";
    for (auto weight : fit.weights()) std::cout << ' ' << weight;
    std::cout << '\n';
} catch (const ptg::Error &error) {
    std::cerr << error.what() << '\n';
    return 1;
}
