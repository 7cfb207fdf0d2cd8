// ptg.hpp: each function, ownership and exceptions.
#include <ptg.hpp>

#include <array>
#include <csignal>
#include <cstdlib>

#include "harness.h"

namespace {

const std::vector<int> claw_indptr{0, 3, 4, 5, 6};
const std::array<std::int64_t, 6> claw_indices{1, 2, 3, 0, 0, 0};
const ptg::Csr claw(claw_indptr, claw_indices);

template <class Range, class T>
bool equal(const Range &range, std::initializer_list<T> want) {
    return std::equal(range.begin(), range.end(), want.begin(), want.end());
}

template <class Call>
ptg::Error thrown_by(Call call) {
    try {
        call();
    } catch (const ptg::Error &error) {
        return error;
    }
    return {PTG_OK, "nothing was thrown"};
}

bool is_claw(const ptg::Graph &graph) {
    return equal(graph.indptr(), {0, 3, 4, 5, 6}) && equal(graph.indices(), {1, 2, 3, 0, 0, 0});
}

void check_claw_weights(const ptg::Result &result) {
    const auto w = result.weights();
    CHECK(result && w.size() == 4);
    for (std::size_t v = 1; v < 4; v++)
        for (std::size_t u = 0; u < v; u++)
            CHECK((w[u] + w[v] >= result.threshold() &&
                   std::abs(w[u] - w[v]) <= result.threshold()) == (u == 0));
}

bool sigint_is_blocked() {
    sigset_t mask;
    pthread_sigmask(SIG_SETMASK, nullptr, &mask);
    return sigismember(&mask, SIGINT) != 0;
}

const bool blocked_before_main = sigint_is_blocked();
const bool member_before_main = ptg::is_member(claw);

} // namespace

TEST(static_initialisers_may_call_and_keep_their_signals) {
    CHECK(member_before_main && !blocked_before_main && !sigint_is_blocked());
}

TEST(a_yes_shows_the_fields_of_its_class) {
    CHECK(ptg::version() == PTG_VERSION);
    const ptg::Result result =
        ptg::recognize(claw, ptg::Class::paired_threshold, {1, ptg::Method::clique_path});
    check_claw_weights(result);
    ptg::verify(claw, result);
    CHECK(result.ordering().size() == 4 && result.obstruction_name().empty());
    CHECK(result.cliques().size() == 0 && result.parents().empty());

    const ptg::Result chordal = ptg::recognize(claw, ptg::Class::chordal);
    CHECK(chordal.graph_class() == ptg::Class::chordal && chordal.independent().size() == 3);
    CHECK(chordal.cliques().size() == 3 && chordal.cliques()[2].size() == 2);
    std::size_t ends = 0;
    for (const ptg::Vertices clique : chordal.cliques()) ends += clique.size();
    CHECK(ends == 6 && result.cliques().begin() == result.cliques().end());
    CHECK(chordal.colors()[0] + chordal.colors()[1] == 1);
    CHECK(equal(ptg::recognize(claw, ptg::Class::trivially_perfect).parents(), {-1, 0, 0, 0}));

    const ptg::Result decomposed = ptg::decompose(claw);
    CHECK(decomposed.left()[0] == 0 && decomposed.right()[0] == 2 &&
          decomposed.layers().size() > 0);
}

TEST(a_no_shows_its_obstruction) {
    CHECK(!ptg::is_member(claw, ptg::Class::unit_interval));
    CHECK(ptg::obstruction_names().size() == 29);
    const ptg::Graph net = ptg::graph_from_obstruction("net");
    const ptg::Result result = ptg::recognize(net);
    CHECK(!result && result.obstruction_name() == "net" && result.obstruction().size() == 6);

    const ptg::Result triple = ptg::recognize(net, ptg::Class::interval);
    CHECK(triple.paths().size() == 3 && triple.paths()[1][0] == triple.obstruction()[1]);
}

TEST(claims_are_completed) {
    const std::int32_t broom[] = {1, 2, 0, 3};
    check_claw_weights(ptg::certify_ordering(claw, broom));
    CHECK(ptg::certify_ordering(claw, broom).light_count() == 2);
    CHECK(ptg::certify_partition(claw, {broom, 1}).light_count() == 1);
    const ptg::Rationals published = ptg::published_weights(claw, broom);
    CHECK(std::string_view(published.weighting().sum_threshold) == "32");
    CHECK(is_claw(ptg::graph_from_weights(published.weighting())));
}

TEST(a_fit_shows_both_bounds_and_the_edited_graph) {
    ptg::FitProgress progress;
    CHECK(progress.read().edit_count == -1);
    ptg::Fit fit = ptg::fit(claw, ptg::Class::unit_interval, {0.5, 7, &progress});
    ptg::verify(claw, fit);
    CHECK(fit.graph_class() == ptg::Class::unit_interval && fit.optimal());
    CHECK(fit.edit_count() == 1 && fit.added().size() + fit.removed().size() == 1);
    const auto [u, v] = *(fit.added().empty() ? fit.removed() : fit.added()).begin();
    CHECK(u < v && (u == 0) == fit.added().empty());
    CHECK(fit.lower_bound() == 1 && fit.obstructions()[0].size() == 4);
    CHECK(std::string_view(fit.obstruction_names()[0]) == "claw");
    CHECK(fit.ordering().size() == 4 && fit.weights().size() == 4 && fit.threshold() > 0);
    CHECK(progress.read().done == 1 && progress.read().edit_count == 1);

    ptg_fit_certificate boast = fit.certificate();
    boast.lower_bound++;
    CHECK(thrown_by([&] { ptg::verify(claw, boast, fit.edited()); }).status() ==
          PTG_ERROR_REJECTED);
    CHECK(thrown_by([] { ptg::fit(claw, ptg::Class::split); }).status() == PTG_ERROR_ARGUMENT);

    fit = ptg::fit(claw);
    CHECK(fit.edit_count() == 0 && fit.obstructions().size() == 0);
    CHECK(fit.light_count() == ptg::recognize(claw).light_count());
}

TEST(weightings_take_each_type_of_number) {
    const std::vector<std::int64_t> integers{10, 1, 2, 20};
    const double doubles[] = {2.5, 0.25, 0.5, 5};
    const char *texts[] = {"2.5", "1/4", "1/2", "5"};
    CHECK(is_claw(ptg::graph_from_weights(ptg::Weighting{integers, 10})));
    CHECK(is_claw(ptg::graph_from_weights(ptg::Weighting{doubles, 2.75, 2.5})));
    ptg::verify_weights(claw, ptg::Weighting{texts, "11/4", "2.5"});

    const ptg::Rationals rescaled = ptg::rescale_weights(ptg::Weighting{integers, 10}, "1", "0.5");
    CHECK(std::string_view(rescaled.weighting().difference_threshold) == "1/2");
    ptg::verify_weights(claw, rescaled.weighting());

    CHECK(ptg::random_weights(50, 5, 3, 1).weights != ptg::random_weights(50, 5, 3, 2).weights);
    CHECK(ptg::graph_from_weights(ptg::nested_weights(3).weighting()).indptr().size() == 16);
}

TEST(graph6_is_decoded_and_a_bad_line_numbered) {
    CHECK(is_claw(ptg::graph_from_graph6("Cs")));
    const std::uint8_t yes = PTG_LINE_YES, no = PTG_LINE_NO;
    CHECK(equal(ptg::classify_graph6("Cs\nCl"), {yes, no}));
    CHECK(equal(ptg::classify_graph6("Cs\n", ptg::Class::unit_interval), {no}));
    CHECK(ptg::classify_graph6({}).empty());
    const ptg::Error error = thrown_by([] { ptg::classify_graph6("Cs\nC\n"); });
    CHECK(error.status() == PTG_ERROR_MALFORMED && std::string(error.what()).find("line 2: ") == 0);
}

TEST(ties_and_entries_keep_their_strengths) {
    const std::vector<std::int64_t> sources{0, 1}, targets{1, 0};
    const std::vector<double> same{2, 2}, different{2, 3};
    CHECK(ptg::graph_from_ties(2, sources, targets, different).strengths()[1] == 5);
    CHECK(ptg::graph_from_entries(2, sources, targets, same).strengths()[1] == 2);
    CHECK(ptg::graph_from_edges(2, sources, targets).strengths().empty());
    CHECK(thrown_by([&] { ptg::graph_from_entries(2, sources, targets, different); }).status() ==
          PTG_ERROR_ASYMMETRIC);
}

TEST(edges_give_their_graph) {
    const std::vector<int> leaves{3, 1, 2}, none;
    const int centre[] = {0, 0, 0};
    CHECK(is_claw(ptg::graph_from_edges(4, leaves, centre)));
    const std::vector<std::int64_t> wide{1, 2, 3}, zeros(3);
    CHECK(is_claw(ptg::graph_from_edges(4, zeros, wide)));
    CHECK(thrown_by([&] { ptg::graph_from_edges(4, leaves, none); }).status() ==
          PTG_ERROR_MALFORMED);
}

TEST(isomorphic_members_have_equal_forms_and_a_mapping) {
    const ptg::Graph turned = ptg::graph_from_graph6("CF"), path = ptg::graph_from_graph6("Ch");
    CHECK(ptg::canonicalize(claw) == ptg::canonicalize(turned));
    CHECK(ptg::canonicalize(claw) != ptg::canonicalize(path));
    CHECK(ptg::canonicalize(claw).ordering().size() == 4);
    CHECK(ptg::find_isomorphism(claw, turned).value().at(0) == 3);
    CHECK(!ptg::find_isomorphism(claw, path));
    CHECK(thrown_by([] { ptg::canonicalize(ptg::graph_from_graph6("Cl")); }).status() ==
          PTG_ERROR_REJECTED);
}

TEST(members_are_counted_listed_and_sampled) {
    CHECK(ptg::count_members(6) == "89" && ptg::count_members(6, true) == "53");
    CHECK(thrown_by([] { ptg::count_members(INT64_MAX); }).status() == PTG_ERROR_LIMIT);
    CHECK(thrown_by([] { ptg::count_members(-5); }).status() == PTG_ERROR_ARGUMENT);

    ptg::Listing listing = ptg::list_members(6);
    ptg::IntegerWeights member;
    std::string lines;
    CHECK(listing.next_weights(member) && member.weights.size() == 6 && member.threshold > 0);
    CHECK(listing.next_graph6(lines) && std::count(lines.begin(), lines.end(), '\n') == 88);
    CHECK(!listing.next_graph6(lines) && lines.empty());
    CHECK(!listing.next_weights(member) && member.weights.empty());
    CHECK(ptg::list_members(6, true, 0, 2).count_rest() +
              ptg::list_members(6, true, 1, 2).count_rest() ==
          53);

    ptg::verify_weights(ptg::uniform_graph(30, true, 7),
                        ptg::uniform_weights(30, true, 7).weighting());
    CHECK(ptg::uniform_graph6(14, false, 1) == "MF~~~{^Fw^_^?~?~_\n");
}

TEST(failures_throw_with_their_status_and_vertices) {
    const std::vector<int> indptr{0, 1, 1}, indices{1}, empty;
    const ptg::Error error = thrown_by([&] { ptg::recognize({indptr, indices}); });
    CHECK(error.status() == PTG_ERROR_ASYMMETRIC &&
          error.vertices().at(0) + error.vertices().at(1) == 1);
    CHECK(error.what()[error.offsets().at(1)] == '0' + error.vertices().at(1));

    CHECK(thrown_by([&] { ptg::recognize({empty, empty}); }).status() == PTG_ERROR_MALFORMED);
    CHECK(thrown_by([] {
              ptg::verify(ptg::graph_from_graph6("Cl"), ptg::recognize(claw));
          }).status() == PTG_ERROR_REJECTED);
    CHECK(thrown_by([] { ptg::nested_weights(INT64_MAX); }).status() == PTG_ERROR_LIMIT);
    CHECK(thrown_by([] { ptg::random_weights(-1, 0, 1, 0); }).status() == PTG_ERROR_ARGUMENT);
    CHECK(thrown_by([] { ptg::Result unowned(nullptr); }).status() == PTG_ERROR_HANDLE);

    const std::atomic<std::int32_t> cancel{1};
    ptg::Options options;
    options.cancel = &cancel;
    CHECK(thrown_by([&] { ptg::decompose(claw, options); }).status() == PTG_ERROR_CANCELLED);
}

TEST(a_model_comes_from_weights_or_from_a_yes) {
    const std::vector<double> weights{3.75, 0.25, 0.25, 0.5, 100};
    ptg::Model model(ptg::Weighting{weights, 4.0});
    CHECK(model.vertex_count() == 5 && model.edge_count() == 3 && model.degree(0) == 3);
    CHECK(equal(model.neighbors(0), {1, 2, 3}) && equal(model.components()[1], {4}));
    CHECK(model.distance(1, 3) == 2 && !model.distance(1, 4));
    CHECK(model.max_clique().size() == 2 && model.colors()[0] != model.colors()[1]);
    CHECK(model.max_independent_set().size() == 4 && model.clique_cover().size() == 4);
    CHECK(model.automorphism_count() == "6");
    CHECK(thrown_by([&] { model.degree(5); }).status() == PTG_ERROR_ARGUMENT);

    model = ptg::Model(ptg::recognize(claw, ptg::Class::threshold).certificate()).smallest();
    CHECK(model.threshold() == 3);
    ptg::verify_weights(claw, ptg::Weighting{model.weights(), model.threshold()});
}

TEST(owners_move_and_free_once) {
    static_assert(!std::is_copy_constructible_v<ptg::Result> &&
                  !std::is_copy_assignable_v<ptg::Graph>);
    static_assert(std::is_nothrow_move_constructible_v<ptg::Rationals>);

    ptg::Result first = ptg::recognize(claw), second = std::move(first);
    CHECK(!first && first.weights().empty());
    first = ptg::recognize(claw, ptg::Class::split);
    first = std::move(second);
    ptg::Result &same = first;
    first = std::move(same);
    check_claw_weights(first);

    ptg_graph *handle;
    SUCCEEDS(ptg_graph_from_obstruction("C5", &handle));
    CHECK(ptg::Graph(handle).indices().size() == 10);
    ptg_csr view;
    FAILS(ptg_graph_view(handle, &view), PTG_ERROR_HANDLE, "freed");
}
