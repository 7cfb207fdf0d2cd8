// Fits to more than a graph, estimates and roles, through ptg.hpp.
#include <atomic>
#include <cstdint>
#include <vector>

#include <ptg.hpp>

#include "harness.h"

using Numbers = std::vector<std::int32_t>;

namespace {

const Numbers indptr{0, 2, 4, 6, 8}, indices{1, 3, 0, 2, 1, 3, 0, 2}, opposite{0, 2}, none;
const std::vector<double> strengths{3, 3, 3, 3, 3, 1.25, 3, 1.25};
const ptg::Data weighted_square{{indptr, indices}, strengths, 1};

template <class Call>
ptg_status status_of(Call call) try {
    return call(), PTG_OK;
} catch (const ptg::Error &error) {
    return error.status();
}

} // namespace

TEST(data_reach_the_fit_and_its_check) {
    const ptg::Fit fit = ptg::fit_data(weighted_square);
    CHECK(fit.cost() == 0.25 && fit.cost_bound() == 0.25 && fit.proved() && fit.cutoff() == 1);
    CHECK(fit.stopped() == ptg::Stopped::proved && fit.removed()[0].first == 2);
    ptg::verify_costs(weighted_square, fit);

    ptg::Data gap = weighted_square, modes = weighted_square;
    gap.unobserved = opposite, modes.rows = opposite;
    CHECK(ptg::fit_data(gap).cost() == 0 && ptg::fit_data(modes).cost() == 0);
    CHECK(status_of([&] { ptg::verify_costs(gap, fit); }) == PTG_ERROR_REJECTED);
    modes.rows = none;
    CHECK(status_of([&] { ptg::fit_data(modes); }) == PTG_ERROR_ARGUMENT);
}

TEST(a_start_and_both_early_stops_reach_the_search) {
    std::vector<std::pair<int, int>> pairs;
    for (int v = 0; v < 41; v++)
        for (int step : {1, 7, 16}) pairs.emplace_back(v, (v + step) % 41);
    const ptg::Graph graph = ptg::graph_from_pairs(41, pairs);
    const ptg::Data data{graph};
    const std::atomic<std::int32_t> set{1};
    const auto any = ptg::Class::paired_threshold;
    const ptg::Fit timed = ptg::fit_data(data, any, {}, {1e6, 0, nullptr, 0.01});
    const ptg::Fit asked = ptg::fit_data(data, any, {&timed.edited()}, {1e6, 0, nullptr, 0, &set});
    CHECK(timed.stopped() == ptg::Stopped::time_limit && asked.stopped() == ptg::Stopped::request);
    CHECK(asked.cost() <= timed.cost());
    CHECK(status_of([&] { ptg::fit_data(data, any, {nullptr, none}); }) == PTG_ERROR_ARGUMENT);
}

TEST(an_estimate_has_rates_and_its_member_has_roles) {
    const ptg::Graph star = ptg::graph_from_pairs(5, {{0, 1}, {0, 2}, {0, 3}});
    const ptg::Fit found = ptg::estimate({star});
    CHECK(found.kind() == ptg::Kind::presence && found.inside() == 1 && found.outside() == 0);
    CHECK(found.bits_saved() < 0 &&
          ptg::estimate({star}, ptg::Kind::counts).kind() == ptg::Kind::counts);
    const ptg::Roles roles = ptg::roles(found.edited());
    CHECK(roles.roles[0] == PTG_ROLE_CORE && roles.roles[4] == PTG_ROLE_NEITHER);
    CHECK(roles.components == Numbers{0, 0, 0, 0, 1} && roles.degrees == Numbers{3, 1, 1, 1, 0});
    CHECK(roles.light_count == found.light_count());
}

TEST(a_study_repeats_a_fit_at_its_cutoff) {
    const ptg::Fit fit = ptg::fit_data(weighted_square);
    ptg::Study study{weighted_square, fit};
    study.data.cutoff = 0;
    // Every graph with a square's degrees is a square.
    CHECK(study.null_costs(ptg::Null::degrees, 0, 3) == std::vector<double>(3, fit.cost()));

    const std::vector<std::int64_t> members = study.refit(0, 5);
    const ptg::Stability stability = study.stability(members);
    CHECK(members.size() == 25 && stability.core().size() == 4);
    CHECK(stability.pairs().size() == stability.joined().size() && stability.pairs().size() >= 3);
    CHECK(status_of([&] { study.refit(-1, 1); }) == PTG_ERROR_LIMIT);
}
