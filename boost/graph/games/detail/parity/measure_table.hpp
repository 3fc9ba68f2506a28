// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_DETAIL_PARITY_MEASURE_TABLE_HPP
#define BOOST_GRAPH_GAMES_DETAIL_PARITY_MEASURE_TABLE_HPP

#include <boost/graph/games/detail/core/arena.hpp>

#include <algorithm>
#include <cstddef>
#include <vector>

namespace boost::graph::games::detail
{

/// One progress measure for each vertex: a tuple of counters, ordered lexicographically from the
/// highest counter down, or top. Only counters that are not zero are stored, so that memory does
/// not grow with the number of priorities.
template <class Index>
class measure_table
{
public:
    /// Starts over with `size` vertices, none of which is set. Counter j may reach `limits[j]`, and
    /// the counters of a measure may sum to `total`.
    void reset(Index size, span<const Index> limits, std::size_t total)
    {
        m_limits = limits;
        m_total = total;
        m_lengths.resize(size);
        m_digits.resize(size * m_stride);
    }

    void set_zero(Index v) { m_lengths[v] = 0; }
    bool is_top(Index v) const
    {
        return m_lengths[v] != 0 && m_digits[v * m_stride].counter == top;
    }

    /// Compares the measures of `v` and `w` on the counters from `lowest` up, like `strcmp`.
    int compare(Index v, Index w, Index lowest) const
    {
        const auto left = digits(v, lowest);
        const auto right = digits(w, lowest);
        for (std::size_t i = 0; i < left.size() && i < right.size(); ++i)
        {
            if (left[i].counter != right[i].counter)
                return left[i].counter < right[i].counter ? -1 : 1;
            if (left[i].value != right[i].value)
                return left[i].value < right[i].value ? -1 : 1;
        }
        return static_cast<int>(left.size() > right.size()) -
               static_cast<int>(left.size() < right.size());
    }

    /// Gives `v` the least measure that is at least, or `strictly` above, that of `w` on the
    /// counters from `lowest` up.
    void lift(Index v, Index w, Index lowest, bool strictly)
    {
        const auto source = digits(w, lowest);
        m_scratch.assign(source.begin(), source.end());
        if (strictly && !is_top(w))
            increment(lowest);
        if (m_scratch.size() > m_stride)
            widen();
        std::copy(m_scratch.begin(), m_scratch.end(), &m_digits[v * m_stride]);
        m_lengths[v] = static_cast<Index>(m_scratch.size());
    }

private:
    struct digit
    {
        Index counter;
        Index value;
    };

    static constexpr Index top = no_vertex<Index>;

    span<const digit> digits(Index v, Index lowest) const
    {
        const digit* const first = &m_digits[v * m_stride];
        const digit* last = first + m_lengths[v];
        while (last != first && last[-1].counter < lowest)
            --last;
        return {first, last};
    }

    /// Adds one to `counter` in the scratch measure, with a carry past either limit.
    void increment(Index counter)
    {
        std::size_t sum = 0;
        for (const digit& d : m_scratch)
            sum += d.value;
        for (; counter < m_limits.size(); ++counter)
        {
            if (sum >= m_total && !m_scratch.empty())
                counter = m_scratch.back().counter;
            Index value = 0;
            if (!m_scratch.empty() && m_scratch.back().counter == counter)
            {
                value = m_scratch.back().value;
                m_scratch.pop_back();
            }
            if (sum < m_total && value < m_limits[counter])
            {
                m_scratch.push_back({counter, value + 1});
                return;
            }
            sum -= value;
        }
        m_scratch.assign(1, {top, 0});
    }

    void widen()
    {
        std::vector<digit> wider(2 * m_digits.size());
        for (std::size_t v = 0; v < m_lengths.size(); ++v)
            std::copy_n(&m_digits[v * m_stride], m_stride, &wider[2 * v * m_stride]);
        m_digits.swap(wider);
        m_stride *= 2;
    }

    span<const Index> m_limits;
    std::size_t m_total = 0;
    std::size_t m_stride = 1;
    std::vector<digit> m_digits;
    std::vector<Index> m_lengths;
    std::vector<digit> m_scratch;
};

} // namespace boost::graph::games::detail

#endif
