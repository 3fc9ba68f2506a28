// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_DETAIL_IO_DIGITS_HPP
#define BOOST_GRAPH_GAMES_DETAIL_IO_DIGITS_HPP

#include <cstdint>
#include <cstring>

namespace boost::graph::games::detail
{

constexpr bool is_digit(int c)
{
    return c >= '0' && c <= '9';
}

struct digit_run
{
    std::uint32_t value;
    unsigned length;
};

/// The digits that start the eight bytes at `text`, found and converted without a loop.
inline digit_run leading_digits(const char* text)
{
#if defined(__GNUC__) && defined(__BYTE_ORDER__) && __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__
    constexpr std::uint64_t each_byte = 0x0101010101010101;
    std::uint64_t word = 0;
    std::memcpy(&word, text, sizeof word);
    word ^= '0' * each_byte;
    const std::uint64_t above_nine = ((word + (0x7F - 9) * each_byte) | word) & (0x80 * each_byte);
    const unsigned length =
        above_nine == 0 ? 8 : static_cast<unsigned>(__builtin_ctzll(above_nine)) / 8;
    if (length == 0)
        return {0, 0};
    // Pad with leading zeros, then join neighbours into groups of two, four and eight digits.
    word <<= 64 - 8 * length;
    word = ((word * (1 + (10 << 8))) >> 8) & 0x00FF00FF00FF00FF;
    word = ((word * (1 + (100 << 16))) >> 16) & 0x0000FFFF0000FFFF;
    return {static_cast<std::uint32_t>((word * (1 + (10000ULL << 32))) >> 32), length};
#else
    digit_run run{0, 0};
    for (; run.length < 8 && is_digit(text[run.length]); ++run.length)
        run.value = run.value * 10 + static_cast<std::uint32_t>(text[run.length] - '0');
    return run;
#endif
}

} // namespace boost::graph::games::detail

#endif
