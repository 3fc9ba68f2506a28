// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_DETAIL_IO_BLOCK_LIST_HPP
#define BOOST_GRAPH_GAMES_DETAIL_IO_BLOCK_LIST_HPP

#include <boost/config.hpp>
#include <boost/graph/games/detail/core/memory.hpp>

#include <algorithm>
#include <cstddef>
#include <vector>

namespace boost::graph::games::detail
{

/// A sequence that grows without moving its elements. A vector would ask for up to three times
/// their memory, and the small blocks of a deque are seldom given back to the system.
template <class T>
class block_list
{
public:
    static constexpr std::size_t block_size = std::size_t{1} << 18;

    std::size_t size() const
    {
        return m_blocks.size() * block_size - static_cast<std::size_t>(m_end - m_next);
    }

    T& operator[](std::size_t i) { return m_blocks[i / block_size][i % block_size]; }

    void push_back(T value)
    {
        if (BOOST_UNLIKELY(m_next == m_end))
            add_block();
        *m_next++ = value;
    }

    /// Appends the elements from `first` up to `last` to `out`.
    void copy_to(std::size_t first, std::size_t last, std::vector<T>& out)
    {
        while (first < last)
        {
            const std::size_t count = std::min(last - first, block_size - first % block_size);
            const T* const elements = &(*this)[first];
            out.insert(out.end(), elements, elements + count);
            first += count;
        }
    }

private:
    BOOST_NOINLINE void add_block()
    {
        m_next = m_blocks.emplace_back(block_size).data();
        m_end = m_next + block_size;
    }

    std::vector<buffer<T>> m_blocks;
    T* m_next = nullptr;
    T* m_end = nullptr;
};

} // namespace boost::graph::games::detail

#endif
