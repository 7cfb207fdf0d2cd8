// Part of ptg.hpp: reading a network from text. ptg.h states the grammar.
#ifndef PTG_READ_HPP
#define PTG_READ_HPP

#include <cstddef>
#include <cstdint>
#include <stdexcept>
#include <string>
#include <string_view>

#include "arguments.hpp"
#include "results.hpp"

namespace ptg {

enum class Format : std::int32_t {
    edge_list = PTG_FORMAT_EDGE_LIST,
    matrix = PTG_FORMAT_MATRIX,
    matrix_market = PTG_FORMAT_MATRIX_MARKET,
    metis = PTG_FORMAT_METIS,
    dimacs = PTG_FORMAT_DIMACS,
};

enum class Strengths : std::int32_t {
    ignore = PTG_STRENGTHS_IGNORE,
    drop_zeros = PTG_STRENGTHS_DROP_ZEROS,
    keep = PTG_STRENGTHS_KEEP,
};

// As ptg_layout: columns count from 1, and 0 is the default.
// To keep the strengths of an edge list, set strength_column too.
struct Layout {
    Format format = Format::edge_list;
    char32_t delimiter = 0;
    std::string comments;
    std::int64_t skip_lines = 0;
    bool no_quotes = false, header = false, two_modes = false, directed = false;
    std::int64_t width = 0, source_column = 0, target_column = 0, strength_column = 0;
    Strengths strengths = Strengths::ignore;
};

namespace detail {

inline ptg_layout raw(const Layout &l) {
    ptg_layout layout = PTG_LAYOUT_INIT;
    layout.format = static_cast<std::int32_t>(l.format);
    layout.delimiter = static_cast<std::int32_t>(l.delimiter);
    layout.comments = l.comments.c_str();
    layout.skip_lines = l.skip_lines;
    layout.no_quotes = l.no_quotes;
    layout.header = l.header;
    layout.two_modes = l.two_modes;
    layout.directed = l.directed;
    layout.width = l.width;
    layout.source_column = l.source_column;
    layout.target_column = l.target_column;
    layout.strength_column = l.strength_column;
    layout.strengths = static_cast<std::int32_t>(l.strengths);
    return layout;
}

inline std::string_view word(const ptg_words &words, std::int64_t i) {
    return {reinterpret_cast<const char *>(words.text) + words.starts[i],
            static_cast<std::size_t>(words.starts[i + 1] - words.starts[i] - 1)};
}

inline ptg_status view_network(const ptg_network *network, ptg_network_fields *view) {
    view->size = sizeof *view;
    return ptg_network_view(network, view);
}

inline ptg_status view_table(const ptg_table *table, ptg_table_fields *view) {
    view->size = sizeof *view;
    return ptg_table_view(table, view);
}

} // namespace detail

// What a text lists, loops and repeats too, in its order.
class Network : public detail::Owner<ptg_network, ptg_network_fields, detail::view_network,
                                     ptg_network_free> {
public:
    using Owner::Owner;

    const ptg_network_fields &fields() const noexcept { return view_; }
    std::int64_t vertex_count() const noexcept { return view_.edges.vertex_count; }
    Vertices sources() const noexcept { return ends(view_.edges.sources); }
    Vertices targets() const noexcept { return ends(view_.edges.targets); }
    // One for each pair, or none unless they are kept.
    Span<double> strengths() const noexcept {
        return {view_.strengths, view_.strengths ? sources().size() : 0};
    }
    // The vertex's name or, if the text has none, its number from 1.
    std::string name(std::int32_t v) const {
        if (v < 0 || v >= vertex_count()) throw std::out_of_range("there is no such vertex");
        return view_.names.count ? std::string(detail::word(view_.names, v))
                                 : std::to_string(v + 1);
    }

    // The graph in which a pair in either direction is an edge, with any strengths that were kept.
    // Only fields().pairs tells whether direction is lost by that.
    Graph graph(const Options &options = {}) const {
        const detail::RawOptions raw(options);
        if (!view_.strengths)
            return Graph(detail::make<ptg_graph>(ptg_graph_from_edges, &view_.edges, raw));
        const ptg_doubles kept{view_.strengths, view_.edges.edge_count};
        return Graph(detail::make<ptg_graph>(ptg_graph_from_ties, &view_.edges, &kept, raw));
    }

private:
    Vertices ends(const void *data) const noexcept {
        return detail::span({static_cast<const std::int32_t *>(data), view_.edges.edge_count});
    }
};

inline Network read(std::string_view text, const Layout &layout = {}, const Options &options = {}) {
    const ptg_layout raw = detail::raw(layout);
    return Network(detail::make<ptg_network>(ptg_read, text.data(),
                                             static_cast<std::int64_t>(text.size()), &raw,
                                             detail::RawOptions(options)));
}

// A text's rows of cells.
class Table
    : public detail::Owner<ptg_table, ptg_table_fields, detail::view_table, ptg_table_free> {
public:
    using Owner::Owner;

    const ptg_table_fields &fields() const noexcept { return view_; }
    std::int64_t height() const noexcept { return view_.lines.length; }
    std::int64_t width(std::int64_t row) const noexcept {
        return row < 0 || row >= height() ? 0 : view_.starts.data[row + 1] - view_.starts.data[row];
    }
    // Cells count from 0, and those outside the table are empty.
    std::string_view cell(std::int64_t row, std::int64_t column) const noexcept {
        if (column < 0 || column >= width(row)) return {};
        return detail::word(view_.words, view_.cells.data[view_.starts.data[row] + column]);
    }
};

inline Table split(std::string_view text, const Layout &layout = {}, std::int64_t most_rows = 0,
                   std::int64_t most_columns = 0, const Options &options = {}) {
    const ptg_layout raw = detail::raw(layout);
    return Table(detail::make<ptg_table>(ptg_split, text.data(),
                                         static_cast<std::int64_t>(text.size()), &raw, most_rows,
                                         most_columns, detail::RawOptions(options)));
}

} // namespace ptg

#endif
