// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef GRAPH_GAMES_TOOL_TIMED_COMPILER_HPP
#define GRAPH_GAMES_TOOL_TIMED_COMPILER_HPP

#include "program.hpp"
#include "scanner.hpp"

#include <cstddef>
#include <cstdint>
#include <string>
#include <unordered_map>
#include <vector>

namespace bgl_games::timed
{

/// Reads the expressions and statements of attributes, and keeps the names of the variables.
class compiler
{
public:
    /// Of all global variables together, and of the local ones of an edge.
    static constexpr std::int32_t most_integers = 1 << 16;

    compiler(scanner& text, std::vector<variable>& variables) : m_text(text), m_variables(variables)
    {
    }

    /// Returns its number.
    std::int32_t declare(variable added);

    /// Each adds to what an attribute of the same name has given.
    void add_condition(program& to);
    void add_statements(program& to);

private:
    /// What the code of an expression leaves on the stack.
    enum class type
    {
        integer,
        clock,
        clock_test,     ///< A 1, after the last instruction has noted one comparison.
        clock_condition ///< A truth value that holds only together with the noted comparisons.
    };

    class nesting;

    std::size_t emit(operation what, std::int32_t operand = 0);
    void land(std::size_t jump);
    void require_integer(type found, const char* use) const;
    bool ends_attribute() const;

    type conjunction();
    type comparison();
    type compare(type left, relation how, type right);
    type sum();
    type product();
    type factor();
    void choice();
    std::int32_t address();

    void statements();
    void statement();
    void branch();
    void loop();
    void declare_local();
    void assignment();

    scanner& m_text;
    std::vector<variable>& m_variables;
    std::unordered_map<std::string, std::int32_t> m_numbers;
    std::vector<std::string> m_locals; ///< Those in scope.
    program* m_program = nullptr;
    std::size_t m_depth = 0;
};

} // namespace bgl_games::timed

#endif
