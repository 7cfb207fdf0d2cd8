// Part of ptg.hpp: the settings and the result of ptg::fit.
#ifndef PTG_FIT_HPP
#define PTG_FIT_HPP

#include <atomic>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

#include "arguments.hpp"
#include "results.hpp"

namespace ptg {

// How far a fit has come. Any thread may read it while the fit runs.
class FitProgress {
public:
    ptg_fit_progress read() const noexcept { return ptg_fit_progress_read(&shared_); }
    // The address for ptg_fit_options.
    ptg_fit_progress *raw() noexcept { return &shared_; }

private:
    ptg_fit_progress shared_{0, -1};
};

struct FitOptions {
    double effort = 1;
    std::uint64_t seed = 0;
    FitProgress *progress = nullptr;
    double time_limit = 0; // in seconds
    const std::atomic<std::int32_t> *stop = nullptr;
};

// As ptg_data. It only borrows. Strengths and rows count only if given: {g, g.strengths()}.
struct Data {
    Csr graph;
    std::optional<Span<double>> strengths{};
    double cutoff = 0;
    Vertices unobserved{};
    std::optional<Vertices> rows{};
};

// As ptg_fit_start. It only borrows.
struct FitStart {
    const ptg_certificate *member = nullptr;
    std::optional<Vertices> order{};
};

enum class Stopped : std::int32_t {
    proved = PTG_STOPPED_PROVED,
    effort = PTG_STOPPED_EFFORT,
    time_limit = PTG_STOPPED_TIME_LIMIT,
    request = PTG_STOPPED_REQUEST,
};

enum class Kind : std::int32_t {
    detect = PTG_KIND_DETECT,
    presence = PTG_KIND_PRESENCE,
    counts = PTG_KIND_COUNTS,
    measurements = PTG_KIND_MEASUREMENTS,
};

// What ptg_roles writes. Each role is a PTG_ROLE_ value.
struct Roles {
    std::vector<std::int32_t> roles, components, degrees;
    std::int64_t light_count = 0;
};

// Pairs of vertices inside a Fit.
class Pairs {
public:
    using value_type = std::pair<std::int32_t, std::int32_t>;
    using iterator = detail::Iterator<Pairs, value_type>;

    Pairs() = default;
    explicit Pairs(Vertices ends) noexcept : ends_(ends) {}

    std::size_t size() const noexcept { return ends_.size() / 2; }
    bool empty() const noexcept { return ends_.empty(); }
    value_type operator[](std::size_t i) const noexcept { return {ends_[2 * i], ends_[2 * i + 1]}; }
    iterator begin() const noexcept { return {*this, 0}; }
    iterator end() const noexcept { return {*this, size()}; }

private:
    Vertices ends_;
};

namespace detail {

inline ptg_fit_options raw(const FitOptions &options) {
    return {sizeof(ptg_fit_options),
            options.effort,
            options.seed,
            options.progress ? options.progress->raw() : nullptr,
            options.time_limit,
            reinterpret_cast<const volatile std::int32_t *>(options.stop)};
}

// In C an array is absent if it is NULL, which an empty vector may be too.
template <class Array, class T>
Array raw_if_given(const std::optional<Span<T>> &given) {
    static constexpr T nothing{};
    if (!given) return {};
    return {given->empty() ? &nothing : given->data(), static_cast<std::int64_t>(given->size())};
}

inline ptg_data raw(const Data &data) {
    return {sizeof(ptg_data), data.graph,           raw_if_given<ptg_doubles>(data.strengths),
            data.cutoff,      raw(data.unobserved), raw_if_given<ptg_int32s>(data.rows)};
}

inline ptg_fit_start raw(const FitStart &start) {
    return {sizeof(ptg_fit_start), start.member, raw_if_given<ptg_int32s>(start.order)};
}

struct FitView {
    ptg_fit_certificate bounds;
    ptg_certificate edited;
    ptg_costs costs;
    ptg_fit_report report;
};

inline ptg_status view_fit(const ptg_fit_result *result, FitView *view) {
    view->bounds.size = sizeof view->bounds;
    view->edited.size = sizeof view->edited;
    view->costs.size = sizeof view->costs;
    view->report.size = sizeof view->report;
    check(ptg_fit_result_costs(result, &view->costs));
    check(ptg_fit_result_report(result, &view->report));
    return ptg_fit_result_view(result, &view->bounds, &view->edited);
}

} // namespace detail

// A member near a graph, with both bounds. What the accessors return lives as long as the fit.
class Fit
    : public detail::Owner<ptg_fit_result, detail::FitView, detail::view_fit, ptg_fit_result_free> {
public:
    using Owner::Owner;

    // costs() has these two exactly, in parts.
    double cost() const noexcept { return in_units(view_.costs.cost); }
    double cost_bound() const noexcept { return in_units(view_.costs.bound); }
    bool proved() const noexcept { return view_.costs.proved != 0; }
    double cutoff() const noexcept { return view_.costs.cutoff; }
    const ptg_costs &costs() const noexcept { return view_.costs; }
    Stopped stopped() const noexcept { return static_cast<Stopped>(view_.report.stopped); }

    // These are zero unless the fit is that of ptg::estimate.
    Kind kind() const noexcept { return static_cast<Kind>(view_.report.kind); }
    double inside() const noexcept { return view_.report.inside; }
    double outside() const noexcept { return view_.report.outside; }
    double bits_saved() const noexcept { return view_.report.bits_saved; }

    const ptg_fit_certificate &certificate() const noexcept { return view_.bounds; }
    bool optimal() const noexcept { return view_.bounds.optimal != 0; }
    std::int64_t edit_count() const noexcept { return view_.bounds.edit_count; }
    Pairs added() const noexcept { return Pairs(detail::span(view_.bounds.added)); }
    Pairs removed() const noexcept { return Pairs(detail::span(view_.bounds.removed)); }
    std::int64_t lower_bound() const noexcept { return view_.bounds.lower_bound; }
    Groups obstructions() const noexcept { return Groups(view_.bounds.obstructions); }
    Span<const char *> obstruction_names() const noexcept {
        const ptg_strings &names = view_.bounds.obstruction_names;
        return {names.data, static_cast<std::size_t>(names.length)};
    }

    // The yes of the edited graph, and its fields.
    const ptg_certificate &edited() const noexcept { return view_.edited; }
    Class graph_class() const noexcept { return static_cast<Class>(view_.edited.graph_class); }
    Vertices ordering() const noexcept { return detail::span(view_.edited.ordering); }
    std::int64_t light_count() const noexcept { return view_.edited.light_count; }
    Span<std::int64_t> weights() const noexcept { return detail::span(view_.edited.weights); }
    std::int64_t threshold() const noexcept { return view_.edited.threshold; }

private:
    double in_units(std::int64_t parts) const noexcept {
        return parts == 0 ? 0 : static_cast<double>(parts) / static_cast<double>(view_.costs.unit);
    }
};

} // namespace ptg

#endif
