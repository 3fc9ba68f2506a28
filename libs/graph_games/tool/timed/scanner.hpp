// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef GRAPH_GAMES_TOOL_TIMED_SCANNER_HPP
#define GRAPH_GAMES_TOOL_TIMED_SCANNER_HPP

#include <boost/graph/games/detail/io/text_source.hpp>

#include <cstddef>
#include <cstdint>
#include <istream>
#include <string>
#include <string_view>
#include <vector>

namespace bgl_games::timed
{

/// The tokens of TChecker's format, with one token of lookahead. A line end is a token, except
/// between braces. All errors are a `parse_error`.
class scanner
{
public:
    struct placed_token
    {
        std::string text;
        std::size_t line;
    };

    /// The last token is the one after them.
    using token_list = std::vector<placed_token>;

    scanner(std::istream& in, boost::graph::games::warning_handler on_warning);

    /// A name, the digits of a number, a symbol, "\n", or nothing at the end of the input.
    const std::string& token() const { return m_token; }
    std::size_t line() const { return m_line; }
    bool is_name() const;
    bool is_number() const;

    void advance();

    /// Moves past the token if it is `text`.
    bool accept(std::string_view text);
    void expect(std::string_view text);

    /// `what` names it in errors, such as "an event".
    std::string take_name(const char* what);

    /// It may have a sign.
    std::int32_t take_integer(const char* what);

    /// Moves past the token, a colon, and the value of an attribute, and returns that value.
    std::string take_raw_value();

    /// The same, to be read later.
    token_list take_value();

    /// Goes on with `tokens` in place of the input.
    void replay(token_list tokens);

    void warn(std::size_t line, const std::string& message) const { m_text.warn(line, message); }
    [[noreturn]] void fail(const std::string& problem) const;
    [[noreturn]] void fail_expecting(const std::string& what) const;
    [[noreturn]] void refuse(const std::string& past_a_limit) const;

private:
    void skip_comment();
    [[noreturn]] void fail_for_open_brace() const;
    void require_colon() const;

    boost::graph::games::detail::text_source m_text;
    std::string m_token;
    std::size_t m_line = 1;
    token_list m_replayed;           ///< The next is the last.
    std::size_t m_line_of_brace = 0; ///< 0 unless one is open.
};

/// `text` in quotes for a message, cut if it is long and in printable ASCII.
std::string in_quotes(std::string_view text);

} // namespace bgl_games::timed

#endif
