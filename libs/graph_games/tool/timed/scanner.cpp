// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "scanner.hpp"

#include <algorithm>
#include <charconv>
#include <utility>

namespace bgl_games::timed
{

namespace games = boost::graph::games;

using games::detail::is_digit;
using games::detail::is_letter;
using games::detail::is_space;

namespace
{

constexpr int end_of_text = games::detail::text_source::end_of_input;

bool starts_name(int c)
{
    return is_letter(c) || c == '_';
}

} // namespace

std::string in_quotes(std::string_view text)
{
    constexpr std::size_t longest = 60;
    std::string shown = "'";
    for (const char c : text.substr(0, longest))
        shown += c >= ' ' && c <= '~' ? c : '?';
    return shown + (text.size() > longest ? "...'" : "'");
}

scanner::scanner(std::istream& in, games::warning_handler on_warning)
    : m_text(in, std::move(on_warning))
{
    advance();
}

bool scanner::is_name() const
{
    return starts_name(m_token[0]);
}

bool scanner::is_number() const
{
    return is_digit(m_token[0]);
}

void scanner::skip_comment()
{
    if (m_text.peek() == '#')
        while (m_text.peek() != '\n' && m_text.peek() != end_of_text)
            m_text.take();
}

void scanner::advance()
{
    if (!m_replayed.empty())
    {
        m_token = std::move(m_replayed.back().text);
        m_line = m_replayed.back().line;
        return m_replayed.pop_back();
    }
    for (skip_comment(); is_space(m_text.peek()) && (m_text.peek() != '\n' || m_line_of_brace != 0);
         skip_comment())
        m_text.take();
    m_line = m_text.line();
    m_token.clear();
    const int first = m_text.peek();
    if (first == end_of_text)
    {
        if (m_line_of_brace != 0)
            fail_for_open_brace();
        return;
    }
    if (first != '\n' && (first < ' ' || first > '~'))
        m_text.fail_expecting("a name, a number or a symbol");
    m_token += static_cast<char>(m_text.take());
    if (starts_name(first) || is_digit(first))
        while (starts_name(m_text.peek()) || is_digit(m_text.peek()) || m_text.peek() == '.')
            m_token += static_cast<char>(m_text.take());
    else if (first == '{' || first == '}')
    {
        if (first == '{' && m_line_of_brace != 0)
            fail_for_open_brace();
        m_line_of_brace = first == '{' ? m_line : 0;
    }
    else if (const char second = first == '&' || first == '|' ? m_token[0] : '=';
             std::string_view("<>=!&|").find(m_token[0]) != std::string_view::npos &&
             m_text.accept(second))
        m_token += second;
}

bool scanner::accept(std::string_view text)
{
    if (m_token != text)
        return false;
    advance();
    return true;
}

void scanner::expect(std::string_view text)
{
    if (!accept(text))
        fail_expecting(in_quotes(text));
}

std::string scanner::take_name(const char* what)
{
    if (!is_name())
        fail_expecting(what);
    std::string name = m_token;
    advance();
    return name;
}

std::int32_t scanner::take_integer(const char* what)
{
    const bool is_negative = accept("-");
    if (!is_negative)
        accept("+");
    if (!is_number() || m_token.find_first_not_of("0123456789") != std::string::npos)
        fail_expecting(is_number() ? "a whole number" : what);
    const std::string text = (is_negative ? "-" : "") + m_token;
    std::int32_t value = 0;
    if (std::from_chars(text.data(), text.data() + text.size(), value).ec != std::errc())
        refuse("the number " + in_quotes(text) + " is too large: integers have 32 bits");
    advance();
    return value;
}

void scanner::require_colon() const
{
    if (m_token != ":")
        fail_expecting("':' after the name of an attribute, even without a value");
}

scanner::token_list scanner::take_value()
{
    require_colon();
    token_list tokens;
    do
    {
        advance();
        tokens.push_back({m_token, m_line});
    } while (m_token != ":" && m_token != "}");
    return tokens;
}

void scanner::replay(token_list tokens)
{
    m_replayed = std::move(tokens);
    std::reverse(m_replayed.begin(), m_replayed.end());
    advance();
}

std::string scanner::take_raw_value()
{
    require_colon();
    std::string value;
    for (skip_comment();
         std::string_view(":{}").find(static_cast<char>(m_text.peek())) == std::string_view::npos &&
         m_text.peek() != end_of_text;
         skip_comment())
        value += static_cast<char>(m_text.take());
    advance();
    return value;
}

void scanner::fail_for_open_brace() const
{
    BOOST_THROW_EXCEPTION(games::parse_error(m_line_of_brace, "the '{' is never closed"));
}

void scanner::fail(const std::string& problem) const
{
    BOOST_THROW_EXCEPTION(games::parse_error(m_line, problem));
}

void scanner::fail_expecting(const std::string& what) const
{
    fail("expected " + what + ", found " +
         (m_token.empty()   ? "the end of the input"
          : m_token == "\n" ? "the end of the line"
                            : in_quotes(m_token)));
}

void scanner::refuse(const std::string& past_a_limit) const
{
    BOOST_THROW_EXCEPTION(games::limit_error(m_line, past_a_limit));
}

} // namespace bgl_games::timed
