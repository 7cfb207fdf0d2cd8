// Part of ptg.hpp: repeating a fit.
#ifndef PTG_STUDY_HPP
#define PTG_STUDY_HPP

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "arguments.hpp"
#include "fit.hpp"
#include "results.hpp"

namespace ptg {

enum class Null : std::int32_t { degrees = PTG_NULL_DEGREES, density = PTG_NULL_DENSITY };

namespace detail {

inline ptg_status view_stability(const ptg_stability *stability, ptg_agreement *view) {
    view->size = sizeof *view;
    return ptg_stability_view(stability, view);
}

} // namespace detail

// As ptg_agreement. What the accessors return lives as long as it does.
class Stability : public detail::Owner<ptg_stability, ptg_agreement, detail::view_stability,
                                       ptg_stability_free> {
public:
    using Owner::Owner;

    Span<std::int32_t> core() const noexcept { return detail::span(view_.core); }
    Span<std::int32_t> periphery() const noexcept { return detail::span(view_.periphery); }
    Span<std::int32_t> first() const noexcept { return detail::span(view_.first); }
    Span<std::int32_t> last() const noexcept { return detail::span(view_.last); }
    Pairs pairs() const noexcept { return Pairs(detail::span(view_.pairs)); }
    Span<std::int32_t> joined() const noexcept { return detail::span(view_.joined); }
};

// As ptg_study, with the cutoff and the kind of the fit. It only borrows.
struct Study {
    Data data;
    const Fit &fit;
    double effort = 0.1;
    std::uint64_t seed = 0;
    std::optional<Vertices> order{};

    std::vector<double> null_costs(Null null, std::int64_t first, std::size_t count,
                                   const Options &options = {}) const {
        std::vector<double> costs(count);
        check(ptg_study_null_costs(Raw(*this), static_cast<std::int32_t>(null), first,
                                   detail::RawOptions(options), costs.data(),
                                   static_cast<std::int64_t>(count)));
        return costs;
    }

    std::vector<std::int64_t> refit(std::int64_t first, std::uint32_t count,
                                    const Options &options = {}) const {
        std::vector<std::int64_t> members(count * (fit.weights().size() + 1));
        check(ptg_study_refit(Raw(*this), first, detail::RawOptions(options), members.data(),
                              static_cast<std::int64_t>(members.size())));
        return members;
    }

    Stability stability(Span<std::int64_t> members, const Options &options = {}) const {
        const ptg_int64s numbers{members.data(), static_cast<std::int64_t>(members.size())};
        return Stability(detail::make<ptg_stability>(ptg_study_stability, Raw(*this), numbers,
                                                     detail::RawOptions(options)));
    }

private:
    // It points into itself, so it must stay where it is made.
    class Raw {
    public:
        explicit Raw(const Study &s) : data_(detail::raw(s.data)) {
            data_.cutoff = s.fit.cutoff();
            study_ = {sizeof study_,
                      &data_,
                      &s.fit.edited(),
                      detail::raw_if_given<ptg_int32s>(s.order),
                      static_cast<std::int32_t>(s.fit.kind()),
                      s.effort,
                      s.seed,
                      nullptr};
        }
        Raw(const Raw &) = delete;
        operator const ptg_study *() const noexcept { return &study_; }

    private:
        ptg_data data_;
        ptg_study study_{};
    };
};

} // namespace ptg

#endif
