// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_DETAIL_IO_DOT_WRITER_HPP
#define BOOST_GRAPH_GAMES_DETAIL_IO_DOT_WRITER_HPP

#include <boost/graph/games/detail/io/text_sink.hpp>
#include <boost/graph/games/detail/io/utf8.hpp>

#include <cstddef>
#include <iterator>
#include <ostream>
#include <string>
#include <string_view>

namespace boost::graph::games::detail
{

/// `text` as a quoted label that Graphviz shows letter for letter. What is not a printable
/// character in UTF-8 becomes U+FFFD.
inline std::string dot_label(std::string_view text)
{
    constexpr std::size_t longest_run = 2048; // Graphviz scans a string in runs of at most 16 kB.
    std::string label = "\"";
    for (std::size_t count = 1; !text.empty(); ++count)
    {
        const char32_t c = take_utf8(text);
        const bool is_printable =
            (c >= ' ' || c == '\t') && c != 0x7F && c != 0xFFFE && c != 0xFFFF;
        if (c == '"' || c == '\\')
            label += {'\\', static_cast<char>(c)};
        else if (c == '&')
            label += "&amp;";
        else if (c == '\n')
            label += "\\n";
        else
            encode_utf8(is_printable ? c : replacement_character, std::back_inserter(label));
        if (count % longest_run == 0)
            label += "\\\n";
    }
    return label + '"';
}

/// Attributes for what a player wins. Blue and orange also differ for colour-blind readers.
struct dot_colours
{
    std::string_view vertex;
    std::string_view bold_edge;
};

inline constexpr dot_colours dot_blue{R"(style=filled, fillcolor="#cfe3f7")",
                                      R"(style=bold, penwidth=2.5, color="#1f5fa8")"};
inline constexpr dot_colours dot_orange{R"(style=filled, fillcolor="#fcdcb8")",
                                        R"(style=bold, penwidth=2.5, color="#c25a00")"};

/// Writes the statements of one directed graph.
class dot_writer
{
public:
    dot_writer(std::ostream& out, std::string_view name) : m_text(out)
    {
        m_text << "digraph " << name << " {\n"
               << "  node [fontname=Helvetica];\n"
               << "  edge [fontname=Helvetica, color=gray45];\n";
    }

    void vertex(std::size_t id, std::string_view label, std::string_view shape,
                std::string_view attributes)
    {
        m_text << "  " << id << " [label=" << dot_label(label) << ", shape=" << shape
               << (attributes.empty() ? "" : ", ") << attributes << "];\n";
    }

    void edge(std::size_t from, std::size_t to, std::string_view label, std::string_view attributes)
    {
        m_text << "  " << from << " -> " << to;
        if (!label.empty())
            m_text << " [label=" << dot_label(label) << (attributes.empty() ? "" : ", ")
                   << attributes << ']';
        else if (!attributes.empty())
            m_text << " [" << attributes << ']';
        m_text << ";\n";
    }

    void start_arrow(std::size_t to)
    {
        m_text << "  start [shape=point];\n  start -> " << to << ";\n";
    }

    void finish()
    {
        m_text << "}\n";
        m_text.flush();
    }

private:
    text_sink m_text;
};

} // namespace boost::graph::games::detail

#endif
