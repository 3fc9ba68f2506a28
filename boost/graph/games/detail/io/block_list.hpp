// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_DETAIL_IO_BLOCK_LIST_HPP
#define BOOST_GRAPH_GAMES_DETAIL_IO_BLOCK_LIST_HPP

#include <boost/config.hpp>
#include <boost/graph/games/detail/core/memory.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost::graph::games::detail
{

/// A sequence that grows in large blocks. A vector would ask for up to three times the memory of
/// its elements, and the small blocks of a deque are seldom given back to the system.
template <class T, std::size_t BlockSize = std::size_t{1} << 22>
class block_list
{
public:
    std::size_t size() const { return m_capacity - static_cast<std::size_t>(m_end - m_next); }

    T& operator[](std::size_t i) { return m_blocks[i / BlockSize][i % BlockSize]; }

    void push_back(T value)
    {
        if (BOOST_UNLIKELY(m_next == m_end))
            grow();
        *m_next++ = value;
    }

    /// Appends the elements from `first` up to `last` to `out`.
    void copy_to(std::size_t first, std::size_t last, std::vector<T>& out)
    {
        while (first < last)
        {
            const std::size_t count = std::min(last - first, BlockSize - first % BlockSize);
            const T* const elements = &(*this)[first];
            out.insert(out.end(), elements, elements + count);
            first += count;
        }
    }

private:
    /// The first block starts small, and is moved until it has the full size.
    BOOST_NOINLINE void grow()
    {
        const std::size_t moved = m_capacity < BlockSize ? m_capacity : 0;
        const std::size_t size = std::min(BlockSize, std::max<std::size_t>(16 * m_capacity, 64));
        buffer<T> block(size);
        if (moved > 0)
        {
            std::copy_n(m_blocks.back().data(), moved, block.data());
            m_blocks.pop_back();
        }
        m_blocks.push_back(std::move(block));
        m_next = m_blocks.back().data() + moved;
        m_end = m_blocks.back().data() + size;
        m_capacity += size - moved;
    }

    std::vector<buffer<T>> m_blocks;
    std::size_t m_capacity = 0;
    T* m_next = nullptr;
    T* m_end = nullptr;
};

} // namespace boost::graph::games::detail

#endif
