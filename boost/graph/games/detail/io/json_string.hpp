// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_DETAIL_IO_JSON_STRING_HPP
#define BOOST_GRAPH_GAMES_DETAIL_IO_JSON_STRING_HPP

#include <boost/graph/games/detail/io/utf8.hpp>

#include <iterator>
#include <string>
#include <string_view>

namespace boost::graph::games::detail
{

/// `text` as a quoted string of JSON. What is not UTF-8 becomes U+FFFD.
inline std::string json_string(std::string_view text)
{
    constexpr std::string_view hex = "0123456789abcdef";
    std::string quoted = "\"";
    while (!text.empty())
        if (const char32_t c = take_utf8(text); c == '"' || c == '\\')
            quoted += {'\\', static_cast<char>(c)};
        else if (c < ' ')
            quoted += {'\\', 'u', '0', '0', hex[c / 16], hex[c % 16]};
        else
            encode_utf8(c, std::back_inserter(quoted));
    return quoted + '"';
}

} // namespace boost::graph::games::detail

#endif
