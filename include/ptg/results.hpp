// Part of ptg.hpp: what its functions return.
#ifndef PTG_RESULTS_HPP
#define PTG_RESULTS_HPP

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <memory>
#include <string>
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
    const Handle *handle() const noexcept { return handle_; }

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

// Walks a list that has operator[]. It holds a copy, so the list must be a cheap view.
template <class List, class Value>
class Iterator {
public:
    using iterator_category = std::input_iterator_tag;
    using value_type = Value;
    using reference = Value;
    using pointer = void;
    using difference_type = std::ptrdiff_t;

    Iterator() = default;
    Iterator(const List &list, std::size_t index) noexcept : list_(list), index_(index) {}

    Value operator*() const noexcept { return list_[index_]; }
    Iterator &operator++() noexcept { return ++index_, *this; }
    Iterator operator++(int) noexcept { return {list_, index_++}; }
    bool operator==(const Iterator &other) const noexcept { return index_ == other.index_; }
    bool operator!=(const Iterator &other) const noexcept { return index_ != other.index_; }

private:
    List list_;
    std::size_t index_ = 0;
};

} // namespace detail

// Lists of vertices inside a Result or a Fit.
class Groups {
public:
    using iterator = detail::Iterator<Groups, Vertices>;

    Groups() = default;
    explicit Groups(const ptg_groups &groups) noexcept : groups_(groups) {}

    std::size_t size() const noexcept {
        return groups_.starts.length > 0 ? static_cast<std::size_t>(groups_.starts.length - 1) : 0;
    }
    Vertices operator[](std::size_t i) const noexcept {
        const std::int64_t from = groups_.starts.data[i], to = groups_.starts.data[i + 1];
        return {groups_.vertices.data + from, static_cast<std::size_t>(to - from)};
    }
    iterator begin() const noexcept { return {*this, 0}; }
    iterator end() const noexcept { return {*this, size()}; }

private:
    ptg_groups groups_{};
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
    // One for each of indices(), or none if the graph was made without.
    Span<double> strengths() const {
        ptg_doubles view{};
        if (handle()) check(ptg_graph_strengths(handle(), &view));
        return {view.data, static_cast<std::size_t>(view.length)};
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

namespace detail {

struct FormView {
    ptg_bytes code;
    ptg_int32s ordering;
};

inline ptg_status view_form(const ptg_canonical_form *form, FormView *view) {
    return ptg_canonical_form_view(form, &view->code, &view->ordering);
}

} // namespace detail

// Two forms are equal exactly when their graphs are isomorphic.
class CanonicalForm : public detail::Owner<ptg_canonical_form, detail::FormView, detail::view_form,
                                           ptg_canonical_form_free> {
public:
    using Owner::Owner;

    Span<std::uint8_t> code() const noexcept {
        return {view_.code.data, static_cast<std::size_t>(view_.code.length)};
    }
    Vertices ordering() const noexcept { return detail::span(view_.ordering); }

    friend bool operator==(const CanonicalForm &a, const CanonicalForm &b) noexcept {
        return std::equal(a.code().begin(), a.code().end(), b.code().begin(), b.code().end());
    }
    friend bool operator!=(const CanonicalForm &a, const CanonicalForm &b) noexcept {
        return !(a == b);
    }
};

// A cursor over a list of members. A next_ function overwrites its argument, and returns
// false at the end of the list. If it throws, the argument holds what was read until then.
class Listing {
public:
    Listing(ptg_listing *handle, std::int64_t vertex_count) noexcept
        : handle_(handle, ptg_listing_free), n_(static_cast<std::size_t>(vertex_count)) {}

    // Gives a batch of whole lines.
    bool next_graph6(std::string &lines, const Options &options = {}) {
        constexpr std::size_t batch_bytes = 1 << 16;
        lines.resize(std::max(batch_bytes, n_ * n_ / 12 + 8));
        std::int64_t length = 0;
        const ptg_status status =
            ptg_listing_next_graph6(handle_.get(), detail::RawOptions(options), lines.data(),
                                    static_cast<std::int64_t>(lines.size()), &length);
        lines.resize(static_cast<std::size_t>(length));
        check(status);
        return length > 0;
    }

    // Gives one member, or no weights and a threshold of 0.
    bool next_weights(IntegerWeights &member, const Options &options = {}) {
        member.weights.resize(n_);
        std::int64_t count = 0;
        const ptg_status status =
            ptg_listing_next_weights(handle_.get(), detail::RawOptions(options),
                                     member.weights.data(), &member.threshold, 1, &count);
        if (count == 0) member = {};
        check(status);
        return count > 0;
    }

    std::int64_t count_rest(const Options &options = {}) {
        std::int64_t count = 0;
        check(ptg_listing_count_rest(handle_.get(), detail::RawOptions(options), &count));
        return count;
    }

private:
    std::unique_ptr<ptg_listing, void (*)(ptg_listing *)> handle_;
    std::size_t n_;
};

} // namespace ptg

#endif
