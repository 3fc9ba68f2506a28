// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "file_format.hpp"

#include <boost/graph/games/detail/dot/lexer.hpp>
#include <boost/graph/games/detail/io/text_source.hpp>

#include <algorithm>
#include <cctype>
#include <sstream>
#include <string_view>

namespace bgl_games
{

namespace
{

struct first_word
{
    std::string text; ///< Its letters in lower case, or "number".
    bool is_whole = false;
    bool follows_block_comment = false;
};

first_word first_word_of(const std::string& head)
{
    namespace detail = boost::graph::games::detail;
    std::istringstream in(head);
    detail::text_source text(in, {}, head.size());
    first_word word;
    word.follows_block_comment = text.skip_space() == '/' && text.block().substr(0, 2) == "/*";
    detail::dot::skip_comments(text);
    if (detail::is_digit(text.peek()))
        return {"number", true, false};
    while (detail::is_letter(text.peek()))
        word.text += static_cast<char>(std::tolower(text.take()));
    word.is_whole = text.peek() != detail::text_source::end_of_input;
    return word;
}

file_format format_of(const first_word& word)
{
    if (word.text == "digraph" || word.text == "graph" || word.text == "strict")
        return file_format::dot;
    // HOA's comments nest, so the word may still be in one.
    if (word.text == "hoa" || (word.follows_block_comment && word.text.rfind("parity", 0) != 0))
        return file_format::hoa;
    return file_format::pgsolver;
}

/// For what no command reads.
std::optional<std::string> advice_for_foreign_file(const std::string& head, const first_word& word)
{
    constexpr std::size_t tar_mark_position = 257;
    if (word.text == "version" && head.find("git-lfs") != head.npos)
        return "this is a Git LFS pointer, not the file itself: fetch that with 'git lfs pull'";
    if (head.find(std::string_view("ustar\0", 6)) == tar_mark_position ||
        head.find("ustar  ") == tar_mark_position)
        return "this is a tar archive: take the file out of it";
    if (word.text.empty() && head.find("<html") != head.npos)
        return "this is a web page, not the file itself: download the raw file";
    if (word.text == "generalized")
        return "this is a generalized parity game, with several priorities for a vertex, which is "
               "not read";
    if (word.text == "aag" || word.text == "aig")
        return "this is a circuit in AIGER, which is only written";
    if (word.text == "never")
        return "this is a never claim: Spot's 'autfilt FILE' turns it into HOA";
    if (const std::size_t at = head.find("\nHOA:"); at != head.npos)
        return "text stands before the 'HOA:' of line " +
               std::to_string(2 + std::count(head.data(), head.data() + at, '\n')) +
               ", with which an automaton must start: cut it off, as by sed -n '/^HOA:/,$p'";
    return std::nullopt;
}

} // namespace

std::optional<file_format> format_of(const std::string& head)
{
    const first_word word = first_word_of(head);
    return word.is_whole ? std::optional(format_of(word)) : std::nullopt;
}

std::optional<std::string> advice_for_other_kind(const std::string& head, file_kind expected)
{
    const first_word word = first_word_of(head);
    const file_format format = format_of(word);
    if (word.text == "info" && head.find('{') != head.npos)
        return "this is a specification in TLSF, and no automaton: with SyFCo and Spot, 'ltlsynt "
               "--tlsf=FILE --decompose=no --polarity=no --global-equivalence=no --print-game-hoa "
               "| bgl-games synthesize -' reads it";
    if (word.text == "system")
        return expected == file_kind::timed_model
                   ? std::nullopt
                   : std::optional<std::string>("this is a timed model: use 'bgl-games timed'");
    if (head.find("<nta>") != head.npos)
        return "this is a model of UPPAAL: 'bgl-games timed' reads only TChecker's format";
    if (expected == file_kind::strategy)
        return word.text == "strategy"
                   ? std::nullopt
                   : std::optional<std::string>("this is no strategy file: 'bgl-games solve GAME "
                                                "--strategy FILE' writes one");
    if (word.text == "strategy")
        return "this is a strategy for a game in HOA format: use 'bgl-games verify GAME STRATEGY', "
               "in that order";
    if (format == file_format::hoa && expected != file_kind::automata)
        return "this is an automaton in HOA format: use 'bgl-games streett', or for a game "
               "'bgl-games solve --verify'";
    if (format == file_format::dot && expected != file_kind::game)
        return "this is Graphviz DOT: 'bgl-games solve' reads a game in it";
    if (format != file_format::pgsolver)
        return std::nullopt;
    const bool is_report = word.text != "parity" && head.find("0 wins from nodes:") != head.npos;
    if ((word.text == "paritysol" || is_report) && expected != file_kind::solution)
        return "this is a solution: use 'bgl-games verify GAME SOLUTION', in that order";
    if (word.text == "parity" && expected == file_kind::solution)
        return "this is a game, not a solution: 'bgl-games solve' writes one";
    if (auto advice = advice_for_foreign_file(head, word))
        return advice;
    if ((word.text == "parity" || word.text == "number") &&
        (expected == file_kind::automata || expected == file_kind::timed_model))
        return "this is a parity game in PGSolver format: use 'bgl-games solve'";
    return std::nullopt;
}

} // namespace bgl_games
