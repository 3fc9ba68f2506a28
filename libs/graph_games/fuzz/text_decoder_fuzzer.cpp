// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "require.hpp"

#include <boost/graph/games/detail/io/dot_writer.hpp>
#include <boost/graph/games/detail/io/text_decoder.hpp>

#include <cstddef>
#include <cstdint>
#include <iterator>
#include <sstream>
#include <string>
#include <string_view>
#include <vector>

namespace
{

namespace detail = boost::graph::games::detail;

std::string decode(const std::string& bytes, std::size_t capacity)
{
    std::istringstream in(bytes);
    detail::text_decoder decoder(in);
    std::vector<char> block(capacity);
    std::string text;
    while (const std::size_t size = decoder.read(block.data(), capacity))
        text.append(block.data(), size);
    return text;
}

std::string repair_utf8(std::string_view text)
{
    std::string valid;
    while (!text.empty())
        detail::encode_utf8(detail::take_utf8(text), std::back_inserter(valid));
    return valid;
}

std::string to_utf16(std::string_view text)
{
    std::string bytes = "\xFE\xFF";
    const auto add = [&bytes](char32_t unit) {
        bytes += {static_cast<char>(unit >> 8), static_cast<char>(unit)};
    };
    while (!text.empty())
    {
        const char32_t code = detail::take_utf8(text);
        if (code > 0xFFFF)
            add(0xD800 + ((code - 0x10000) >> 10));
        add(code > 0xFFFF ? 0xDC00 + (code & 0x3FF) : code);
    }
    return bytes;
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size)
{
    const std::string bytes(data, data + size);
    const std::size_t small = detail::text_decoder::min_capacity + size % 8;
    const std::string text = decode(bytes, 4096);
    fuzz::require(decode(bytes, small) == text, "the size of blocks does not matter");
    fuzz::require(text.find('\r') == std::string::npos, "every line end is a line feed");

    const std::string valid = repair_utf8(bytes);
    fuzz::require(decode(to_utf16(valid), small) == decode("\xEF\xBB\xBF" + valid, small),
                  "UTF-16 gives the same text as UTF-8");

    const std::string label = detail::dot_label(bytes);
    fuzz::require(repair_utf8(label) == label, "a label is valid UTF-8");
    std::size_t end = 1;
    while (end < label.size() && label[end] != '"')
        end += label[end] == '\\' ? 2U : 1U;
    fuzz::require(end + 1 == label.size(), "a label is one quoted string");
    return 0;
}
