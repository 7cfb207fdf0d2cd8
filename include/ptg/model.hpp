// Part of ptg.hpp: a member that is known by its weights alone.
#ifndef PTG_MODEL_HPP
#define PTG_MODEL_HPP

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "arguments.hpp"
#include "results.hpp"

namespace ptg {

namespace detail {

inline ptg_status view_model(const ptg_model *model, ptg_model_answers *view) {
    view->size = sizeof *view;
    return ptg_model_view(model, view);
}

} // namespace detail

// It borrows nothing. The spans and groups that it returns live as long as it does.
class Model
    : public detail::Owner<ptg_model, ptg_model_answers, detail::view_model, ptg_model_free> {
public:
    using Owner::Owner;

    template <class Number>
    explicit Model(const Weighting<Number> &weighting, const Options &options = {})
        : Owner(detail::make<ptg_model>(ptg_model_from_weights, detail::RawWeighting(weighting),
                                        detail::RawOptions(options))) {}

    // From a yes that has weights: Result::certificate() or Fit::edited().
    explicit Model(const ptg_certificate &yes, const Options &options = {})
        : Owner(detail::make<ptg_model>(ptg_model_from_certificate, &yes,
                                        detail::RawOptions(options))) {}

    std::int64_t vertex_count() const noexcept { return view_.vertex_count; }
    std::int64_t edge_count() const noexcept { return view_.edge_count; }
    Groups components() const noexcept { return Groups(view_.components); }
    Vertices max_clique() const noexcept { return detail::span(view_.max_clique); }
    Span<std::int32_t> colors() const noexcept { return detail::span(view_.colors); }
    Vertices max_independent_set() const noexcept {
        return detail::span(view_.max_independent_set);
    }
    Groups clique_cover() const noexcept { return Groups(view_.clique_cover); }
    // Empty and 0 if the model was made from a Weighting.
    Span<std::int64_t> weights() const noexcept { return detail::span(view_.weights); }
    std::int64_t threshold() const noexcept { return view_.threshold; }

    std::int64_t degree(std::int64_t v) const {
        std::int64_t count = 0;
        check(ptg_model_degree(handle(), v, &count));
        return count;
    }

    std::vector<std::int32_t> neighbors(std::int64_t v) const {
        std::int64_t count = degree(v);
        std::vector<std::int32_t> list(static_cast<std::size_t>(count));
        check(ptg_model_neighbors(handle(), v, list.data(), count, &count));
        return list;
    }

    // Nothing if no path joins them.
    std::optional<std::int64_t> distance(std::int64_t u, std::int64_t v) const {
        std::int64_t edges = 0;
        check(ptg_model_distance(handle(), u, v, &edges));
        return edges < 0 ? std::nullopt : std::optional(edges);
    }

    // Returns the number in decimal.
    std::string automorphism_count(const Options &options = {}) const {
        const std::int64_t capacity = 10 * vertex_count() + 2;
        std::vector<char> digits(static_cast<std::size_t>(capacity));
        check(ptg_model_automorphism_count(handle(), 10, detail::RawOptions(options), digits.data(),
                                           capacity));
        return digits.data();
    }

    Model smallest(const Options &options = {}) const {
        return Model(
            detail::make<ptg_model>(ptg_model_smallest, handle(), detail::RawOptions(options)));
    }
};

} // namespace ptg

#endif
