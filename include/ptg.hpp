// libptg for C++17: the functions of ptg.h, with ownership and exceptions.
//
// ptg.h is the manual. Here, a failure throws ptg::Error, and a class that holds a
// handle frees it. Span, Csr and Weighting only borrow, as std::string_view does.
#ifndef PTG_HPP
#define PTG_HPP

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "ptg.h"
#include "ptg/arguments.hpp"
#include "ptg/fit.hpp"
#include "ptg/model.hpp"
#include "ptg/read.hpp"
#include "ptg/results.hpp"
#include "ptg/study.hpp"

namespace ptg {

inline std::string_view version() noexcept { return ptg_version(); }

namespace detail {

// Returns count * each, the length of an output with an entry for each vertex. Returns 0 if
// the library will refuse so many vertices, so that its error is thrown and not std::bad_alloc.
inline std::size_t room_for(std::int64_t count, std::int64_t each = 1) {
    const bool in_range = count >= 0 && count <= (std::int64_t{1} << 30) / each;
    return in_range ? static_cast<std::size_t>(count * each) : 0;
}

} // namespace detail

// ---- Recognition ------------------------------------------------------------

inline bool is_member(const Csr &graph, Class graph_class = Class::paired_threshold,
                      const Options &options = {}) {
    std::int32_t member = 0;
    check(ptg_is_member(&graph, static_cast<ptg_class>(graph_class), detail::RawOptions(options),
                        &member));
    return member != 0;
}

inline Result recognize(const Csr &graph, Class graph_class = Class::paired_threshold,
                        const Options &options = {}) {
    return Result(detail::make<ptg_result>(
        ptg_recognize, &graph, static_cast<ptg_class>(graph_class), detail::RawOptions(options)));
}

inline void verify(const Csr &graph, const ptg_certificate &certificate,
                   const Options &options = {}) {
    check(ptg_verify(&graph, &certificate, detail::RawOptions(options)));
}

inline void verify(const Csr &graph, const Result &result, const Options &options = {}) {
    verify(graph, result.certificate(), options);
}

inline Result certify_ordering(const Csr &graph, Vertices ordering, std::int64_t light_count = -1,
                               const Options &options = {}) {
    return Result(detail::make<ptg_result>(ptg_certify_ordering, &graph, detail::raw(ordering),
                                           light_count, detail::RawOptions(options)));
}

inline Result certify_partition(const Csr &graph, Vertices light, const Options &options = {}) {
    return Result(detail::make<ptg_result>(ptg_certify_partition, &graph, detail::raw(light),
                                           detail::RawOptions(options)));
}

inline Result decompose(const Csr &graph, const Options &options = {}) {
    return Result(detail::make<ptg_result>(ptg_decompose, &graph, detail::RawOptions(options)));
}

// Returns a PTG_LINE_ value for each line. The error for a bad line gives its number.
inline std::vector<std::uint8_t> classify_graph6(std::string_view text,
                                                 Class graph_class = Class::paired_threshold,
                                                 const Options &options = {}) {
    const std::int64_t capacity = std::count(text.begin(), text.end(), '\n') + 1;
    std::vector<std::uint8_t> verdicts(static_cast<std::size_t>(capacity));
    std::int64_t lines = 0;
    const ptg_status status = ptg_classify_graph6(
        text.data(), static_cast<std::int64_t>(text.size()), static_cast<ptg_class>(graph_class),
        detail::RawOptions(options), verdicts.data(), capacity, &lines);
    if (status == PTG_ERROR_MALFORMED || status == PTG_ERROR_LIMIT)
        throw Error(status, "line " + std::to_string(lines + 1) + ": " + ptg_last_error());
    check(status);
    verdicts.resize(static_cast<std::size_t>(lines));
    return verdicts;
}

// ---- Fitting ----------------------------------------------------------------

inline Fit fit(const Csr &graph, Class graph_class = Class::paired_threshold,
               const FitOptions &fit_options = {}, const Options &options = {}) {
    const ptg_fit_options raw = detail::raw(fit_options);
    return Fit(detail::make<ptg_fit_result>(ptg_fit, &graph, static_cast<ptg_class>(graph_class),
                                            &raw, detail::RawOptions(options)));
}

inline void verify(const Csr &graph, const ptg_fit_certificate &certificate,
                   const ptg_certificate &edited, const Options &options = {}) {
    check(ptg_verify_fit(&graph, &certificate, &edited, detail::RawOptions(options)));
}

inline void verify(const Csr &graph, const Fit &found, const Options &options = {}) {
    verify(graph, found.certificate(), found.edited(), options);
}

inline Fit fit_data(const Data &data, Class graph_class = Class::paired_threshold,
                    const FitStart &start = {}, const FitOptions &fit_options = {},
                    const Options &options = {}) {
    const ptg_data raw = detail::raw(data);
    const ptg_fit_start from = detail::raw(start);
    const ptg_fit_options settings = detail::raw(fit_options);
    return Fit(detail::make<ptg_fit_result>(ptg_fit_data, &raw, static_cast<ptg_class>(graph_class),
                                            &from, &settings, detail::RawOptions(options)));
}

inline Fit estimate(const Data &data, Kind kind = Kind::detect,
                    Class graph_class = Class::paired_threshold, const FitStart &start = {},
                    const FitOptions &fit_options = {}, const Options &options = {}) {
    const ptg_data raw = detail::raw(data);
    const ptg_fit_start from = detail::raw(start);
    const ptg_fit_options settings = detail::raw(fit_options);
    return Fit(detail::make<ptg_fit_result>(ptg_estimate, &raw, static_cast<std::int32_t>(kind),
                                            static_cast<ptg_class>(graph_class), &from, &settings,
                                            detail::RawOptions(options)));
}

// For a yes that has weights: Result::certificate() or Fit::edited().
inline Roles roles(const ptg_certificate &yes, const Options &options = {}) {
    const std::vector<std::int32_t> zeros(detail::room_for(yes.weights.length));
    Roles found{zeros, zeros, zeros};
    check(ptg_roles(&yes, detail::RawOptions(options), found.roles.data(), found.components.data(),
                    found.degrees.data(), &found.light_count));
    return found;
}

inline void verify_costs(const Data &data, const ptg_fit_certificate &certificate,
                         const ptg_certificate &edited, const ptg_costs &costs,
                         const Options &options = {}) {
    const ptg_data raw = detail::raw(data);
    check(ptg_verify_costs(&raw, &certificate, &edited, &costs, detail::RawOptions(options)));
}

inline void verify_costs(const Data &data, const Fit &found, const Options &options = {}) {
    verify_costs(data, found.certificate(), found.edited(), found.costs(), options);
}

// ---- Weights ----------------------------------------------------------------

template <class Number>
void verify_weights(const Csr &graph, const Weighting<Number> &weighting,
                    const Options &options = {}) {
    check(ptg_verify_weights(&graph, detail::RawWeighting(weighting), detail::RawOptions(options)));
}

template <class Number>
Rationals rescale_weights(const Weighting<Number> &weighting, const char *sum_threshold,
                          const char *difference_threshold, const Options &options = {}) {
    return Rationals(detail::make<ptg_rationals>(
        ptg_rescale_weights, detail::RawWeighting(weighting), sum_threshold, difference_threshold,
        detail::RawOptions(options)));
}

inline Rationals published_weights(const Csr &graph, Vertices ordering,
                                   std::int64_t light_count = -1, const Options &options = {}) {
    return Rationals(detail::make<ptg_rationals>(ptg_published_weights, &graph,
                                                 detail::raw(ordering), light_count,
                                                 detail::RawOptions(options)));
}

inline IntegerWeights random_weights(std::int64_t vertex_count, std::int64_t light_count,
                                     double density, std::uint64_t seed) {
    IntegerWeights made{std::vector<std::int64_t>(detail::room_for(vertex_count))};
    check(ptg_random_weights(vertex_count, light_count, density, seed, made.weights.data(),
                             &made.threshold));
    return made;
}

inline IntegerWeights nested_weights(std::int64_t k) {
    IntegerWeights made{std::vector<std::int64_t>(detail::room_for(k, 5))};
    check(ptg_nested_weights(k, made.weights.data(), &made.threshold));
    return made;
}

// ---- Making graphs ----------------------------------------------------------

namespace detail {

template <class Sources, class Targets>
ptg_edges raw_edges(std::int64_t vertex_count, const Sources &sources, const Targets &targets) {
    constexpr std::int32_t width = bits<Element<Sources>>();
    static_assert(width == bits<Element<Targets>>(),
                  "sources and targets must have integers of one size");
    if (std::size(sources) != std::size(targets))
        throw Error(PTG_ERROR_MALFORMED, "there are " + std::to_string(std::size(sources)) +
                                             " sources, but " + std::to_string(std::size(targets)) +
                                             " targets");
    return {vertex_count, static_cast<std::int64_t>(std::size(sources)), std::data(sources),
            std::data(targets), width};
}

template <class Function>
Graph with_strengths(Function function, const ptg_edges &edges, Span<double> strengths,
                     const Options &options) {
    const ptg_doubles raw{strengths.data(), static_cast<std::int64_t>(strengths.size())};
    return Graph(make<ptg_graph>(function, &edges, &raw, RawOptions(options)));
}

} // namespace detail

// sources and targets are contiguous ranges of 32-bit integers, or of 64-bit ones.
template <class Sources, class Targets>
Graph graph_from_edges(std::int64_t vertex_count, const Sources &sources, const Targets &targets,
                       const Options &options = {}) {
    const ptg_edges edges = detail::raw_edges(vertex_count, sources, targets);
    return Graph(
        detail::make<ptg_graph>(ptg_graph_from_edges, &edges, detail::RawOptions(options)));
}

// pairs is any range of pairs of integers, such as a vector of std::pair or a Fit's added().
template <class Pairs = std::vector<std::pair<std::int64_t, std::int64_t>>>
Graph graph_from_pairs(std::int64_t vertex_count, const Pairs &pairs, const Options &options = {}) {
    std::vector<std::int64_t> sources, targets;
    for (const auto &[u, v] : pairs) {
        sources.push_back(static_cast<std::int64_t>(u));
        targets.push_back(static_cast<std::int64_t>(v));
    }
    return graph_from_edges(vertex_count, sources, targets, options);
}

template <class Sources, class Targets>
Graph graph_from_ties(std::int64_t vertex_count, const Sources &sources, const Targets &targets,
                      Span<double> strengths, const Options &options = {}) {
    return detail::with_strengths(
        ptg_graph_from_ties, detail::raw_edges(vertex_count, sources, targets), strengths, options);
}

template <class Rows, class Columns>
Graph graph_from_entries(std::int64_t vertex_count, const Rows &rows, const Columns &columns,
                         Span<double> entries, const Options &options = {}) {
    return detail::with_strengths(ptg_graph_from_entries,
                                  detail::raw_edges(vertex_count, rows, columns), entries, options);
}

template <class Number>
Graph graph_from_weights(const Weighting<Number> &weighting, const Options &options = {}) {
    return Graph(detail::make<ptg_graph>(ptg_graph_from_weights, detail::RawWeighting(weighting),
                                         detail::RawOptions(options)));
}

inline Graph graph_from_graph6(std::string_view line, const Options &options = {}) {
    return Graph(detail::make<ptg_graph>(ptg_graph_from_graph6, line.data(),
                                         static_cast<std::int64_t>(line.size()),
                                         detail::RawOptions(options)));
}

inline Graph graph_from_obstruction(const std::string &name) {
    return Graph(detail::make<ptg_graph>(ptg_graph_from_obstruction, name.c_str()));
}

inline std::vector<std::string_view> obstruction_names() {
    std::vector<std::string_view> names;
    for (const char *name;; names.push_back(name)) {
        check(ptg_obstruction_name(static_cast<std::int64_t>(names.size()), &name));
        if (!name) return names;
    }
}

// ---- Isomorphism ------------------------------------------------------------

inline CanonicalForm canonicalize(const Csr &graph, const Options &options = {}) {
    return CanonicalForm(
        detail::make<ptg_canonical_form>(ptg_canonicalize, &graph, detail::RawOptions(options)));
}

// Returns the image in second of each vertex of first, if the graphs are isomorphic.
inline std::optional<std::vector<std::int32_t>>
find_isomorphism(const Csr &first, const Csr &second, const Options &options = {}) {
    std::vector<std::int32_t> mapping(detail::room_for(first.vertex_count));
    std::int32_t exists = 0;
    check(ptg_find_isomorphism(&first, &second, detail::RawOptions(options), &exists,
                               mapping.data()));
    if (!exists) return std::nullopt;
    return mapping;
}

// ---- Counting, listing and sampling -----------------------------------------

// Returns the number in decimal.
inline std::string count_members(std::int64_t vertex_count, bool connected = false,
                                 const Options &options = {}) {
    constexpr std::int64_t most_counted = 5000;
    std::vector<char> digits(detail::room_for(std::min(vertex_count, most_counted)) + 2);
    check(ptg_count_members(vertex_count, connected, detail::RawOptions(options), digits.data(),
                            static_cast<std::int64_t>(digits.size())));
    return digits.data();
}

inline Listing list_members(std::int64_t vertex_count, bool connected = false,
                            std::int64_t shard = 0, std::int64_t shards = 1) {
    return {detail::make<ptg_listing>(ptg_list_members, vertex_count, connected, shard, shards),
            vertex_count};
}

inline IntegerWeights uniform_weights(std::int64_t vertex_count, bool connected, std::uint64_t seed,
                                      const Options &options = {}) {
    IntegerWeights made{std::vector<std::int64_t>(detail::room_for(vertex_count))};
    check(ptg_uniform_weights(vertex_count, connected, seed, detail::RawOptions(options),
                              made.weights.data(), &made.threshold));
    return made;
}

inline Graph uniform_graph(std::int64_t vertex_count, bool connected, std::uint64_t seed,
                           const Options &options = {}) {
    return Graph(detail::make<ptg_graph>(ptg_uniform_graph, vertex_count, connected, seed,
                                         detail::RawOptions(options)));
}

// Returns one line, with its newline.
inline std::string uniform_graph6(std::int64_t vertex_count, bool connected, std::uint64_t seed,
                                  const Options &options = {}) {
    constexpr std::int64_t most_written = 258047; // The library refuses more, and needs no room.
    const std::size_t n = vertex_count > most_written ? 0 : detail::room_for(vertex_count);
    std::string line(n * n / 12 + 8, '\0');
    std::int64_t length = 0;
    check(ptg_uniform_graph6(vertex_count, connected, seed, detail::RawOptions(options),
                             line.data(), static_cast<std::int64_t>(line.size()), &length));
    line.resize(static_cast<std::size_t>(length));
    return line;
}

} // namespace ptg

#endif
