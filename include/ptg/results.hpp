// Part of ptg.hpp: what its functions return.
#ifndef PTG_RESULTS_HPP
#define PTG_RESULTS_HPP

#include <cstddef>
#include <cstdint>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

#include "arguments.hpp"

namespace ptg {

namespace detail {

// Owns a handle and keeps its view, which is empty after a move.
template <class Handle, class View, ptg_status (*get_view)(const Handle *, View *),
          void (*release)(Handle *)>
class Owner {
public:
    explicit Owner(Handle *handle) : Owner() {
        handle_ = handle; // after the delegation, so that a throw frees it
        if constexpr (std::is_same_v<View, ptg_certificate>) view_.size = sizeof view_;
        check(get_view(handle_, &view_));
    }
    Owner(Owner &&other) noexcept : Owner() { *this = std::move(other); }
    Owner &operator=(Owner &&other) noexcept {
        Handle *taken = std::exchange(other.handle_, nullptr);
        view_ = std::exchange(other.view_, {});
        if (Handle *dropped = std::exchange(handle_, taken)) release(dropped);
        return *this;
    }
    ~Owner() {
        if (handle_) release(handle_);
    }

protected:
    View view_{};

private:
    Owner() = default;
    Handle *handle_ = nullptr;
};

// Calls a function of ptg.h whose last argument receives a handle.
template <class Handle, class Function, class... Arguments>
Handle *make(Function function, const Arguments &...arguments) {
    Handle *handle = nullptr;
    check(function(arguments..., &handle));
    return handle;
}

} // namespace detail

// Lists of vertices inside a Result.
class Groups {
public:
    explicit Groups(const ptg_groups &groups) noexcept : groups_(groups) {}

    std::size_t size() const noexcept {
        return groups_.starts.length > 0 ? static_cast<std::size_t>(groups_.starts.length - 1) : 0;
    }
    Vertices operator[](std::size_t i) const noexcept {
        const std::int64_t from = groups_.starts.data[i], to = groups_.starts.data[i + 1];
        return {groups_.vertices.data + from, static_cast<std::size_t>(to - from)};
    }

private:
    ptg_groups groups_;
};

// A verdict and its proof. What the accessors return lives as long as the result.
class Result : public detail::Owner<ptg_result, ptg_certificate, ptg_result_view, ptg_result_free> {
public:
    using Owner::Owner;

    explicit operator bool() const noexcept { return view_.member != 0; }
    const ptg_certificate &certificate() const noexcept { return view_; }

    Class graph_class() const noexcept { return static_cast<Class>(view_.graph_class); }
    Vertices ordering() const noexcept { return detail::span(view_.ordering); }
    std::int64_t light_count() const noexcept { return view_.light_count; }
    Span<std::int64_t> weights() const noexcept { return detail::span(view_.weights); }
    std::int64_t threshold() const noexcept { return view_.threshold; }
    Span<std::int32_t> left() const noexcept { return detail::span(view_.left); }
    Span<std::int32_t> right() const noexcept { return detail::span(view_.right); }
    Groups cliques() const noexcept { return Groups(view_.cliques); }
    Groups layers() const noexcept { return Groups(view_.layers); }
    Span<std::int32_t> colors() const noexcept { return detail::span(view_.colors); }
    Vertices independent() const noexcept { return detail::span(view_.independent); }
    Vertices parents() const noexcept { return detail::span(view_.parents); }
    Vertices obstruction() const noexcept { return detail::span(view_.obstruction); }
    Groups paths() const noexcept { return Groups(view_.paths); }
    std::string_view obstruction_name() const noexcept {
        return view_.obstruction_name ? view_.obstruction_name : "";
    }
};

// A graph that the library made. It converts to a Csr.
class Graph : public detail::Owner<ptg_graph, ptg_csr, ptg_graph_view, ptg_graph_free> {
public:
    using Owner::Owner;

    operator Csr() const noexcept { return view_; }
    Span<std::int64_t> indptr() const noexcept {
        const auto *data = static_cast<const std::int64_t *>(view_.indptr);
        return detail::span({data, data ? view_.vertex_count + 1 : 0});
    }
    Vertices indices() const noexcept {
        return detail::span({static_cast<const std::int32_t *>(view_.indices), view_.arc_count});
    }
};

// Exact weights that the library made, each "p" or "p/q".
class Rationals
    : public detail::Owner<ptg_rationals, ptg_weighting, ptg_rationals_view, ptg_rationals_free> {
public:
    using Owner::Owner;

    Weighting<const char *> weighting() const noexcept {
        const auto *weights = static_cast<const char *const *>(view_.weights);
        const auto *thresholds = static_cast<const char *const *>(view_.thresholds);
        if (!thresholds) return {};
        return {
            {weights, static_cast<std::size_t>(view_.vertex_count)}, thresholds[0], thresholds[1]};
    }
};

// Integer weights with one threshold.
struct IntegerWeights {
    std::vector<std::int64_t> weights;
    std::int64_t threshold = 0;

    Weighting<std::int64_t> weighting() const noexcept { return {weights, threshold}; }
};

} // namespace ptg

#endif
