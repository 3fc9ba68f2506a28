// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_DETAIL_HOA_PLAIN_TEXT_HPP
#define BOOST_GRAPH_GAMES_DETAIL_HOA_PLAIN_TEXT_HPP

#include <boost/graph/games/detail/hoa/label_table.hpp>
#include <boost/graph/games/detail/io/digits.hpp>
#include <boost/graph/games/detail/io/text_source.hpp>

#include <cstddef>
#include <cstdint>
#include <string_view>
#include <vector>

namespace boost::graph::games::detail::hoa
{

/// Reads the body as tools write it, straight from the source's block. It reports no errors:
/// after a `false`, the lexer reads everything since the last `commit` again.
/// The zeros behind the block stop every loop here.
class plain_text
{
public:
    explicit plain_text(text_source& source) : m_source(source)
    {
        const std::string_view block = source.block();
        m_committed = m_next = block.data();
        m_end = m_next + block.size();
    }

    std::size_t line() const { return m_source.line() + m_line_ends; }

    void commit()
    {
        m_source.consume(static_cast<std::size_t>(m_next - m_committed), m_line_ends);
        m_committed = m_next;
        m_line_ends = 0;
    }

    bool accept(char symbol)
    {
        skip_space();
        const bool found = *m_next == symbol;
        m_next += found ? 1 : 0;
        return found;
    }

    /// Reads what follows "[".
    bool read_label(label_table& labels, std::uint32_t& number)
    {
        std::string_view rest(m_next, static_cast<std::size_t>(m_end - m_next));
        number = labels.take_known(rest);
        m_next = rest.data();
        return number != label_table::unknown;
    }

    bool read_number(std::uint32_t& value)
    {
        skip_space();
        const digit_run run = leading_digits(m_next);
        if (run.length == 0 || (run.length > 1 && *m_next == '0'))
            return false;
        value = run.value;
        m_next += run.length;
        return m_next != m_end && !is_digit(*m_next);
    }

    /// Reads what follows "{".
    bool read_sets(std::size_t num_sets, std::vector<std::uint32_t>& sets)
    {
        for (std::uint32_t set = 0; !accept('}'); sets.push_back(set))
            if (!read_number(set) || set >= num_sets)
                return false;
        return true;
    }

    /// Whether another edge or a state follows, so that nothing is left of this edge.
    bool edge_has_ended() const { return *m_next == '[' || *m_next == 'S' || is_digit(*m_next); }

private:
    void skip_space()
    {
        for (; *m_next == ' ' || *m_next == '\n' || *m_next == '\t'; ++m_next)
            m_line_ends += *m_next == '\n' ? 1 : 0;
    }

    text_source& m_source;
    const char* m_committed;
    const char* m_next;
    const char* m_end;
    std::size_t m_line_ends = 0;
};

} // namespace boost::graph::games::detail::hoa

#endif
