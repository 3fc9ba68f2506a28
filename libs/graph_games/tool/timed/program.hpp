// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef GRAPH_GAMES_TOOL_TIMED_PROGRAM_HPP
#define GRAPH_GAMES_TOOL_TIMED_PROGRAM_HPP

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

// Guards, invariants and statements of a network, as code for a machine with a stack.

namespace bgl_games::timed
{

enum class relation : std::int32_t
{
    less,
    at_most,
    equal,
    unequal,
    at_least,
    greater
};

bool is_related(std::int32_t a, relation how, std::int32_t b);

enum class operation : unsigned char
{
    push,    ///< The operand.
    element, ///< Turns an index into an address in the array with the operand's number.
    load,    ///< Turns an address into its value.
    store,   ///< Pops a value and an address in that array.
    clear,   ///< Sets that array to 0.
    add,
    subtract,
    multiply,
    divide,
    remainder,
    negate,
    logical_not,
    compare,    ///< By the operand, a `relation`.
    test_clock, ///< Pops a value and a clock, notes their comparison, and pushes 1.
    set_clock,  ///< Pops a value and a clock.
    swap,
    tuck,         ///< Turns a, b into b, a, b.
    jump,         ///< Over as many instructions as the operand says.
    jump_if_zero, ///< Pops the value.
    end_if_zero   ///< Jumps and keeps the value if that is 0, and else pops it.
};

struct instruction
{
    operation what;
    std::int32_t operand = 0;
};

/// Integers or clocks. A single one is an array of size 1.
struct variable
{
    std::string name;
    bool is_clock = false;
    std::int32_t first = 0; ///< The address of element 0.
    std::int32_t size = 1;
    std::int32_t lowest = INT32_MIN;
    std::int32_t highest = INT32_MAX;
    bool is_local = false;
};

/// A condition leaves its truth on the stack, and a statement nothing. An empty one is true.
struct program
{
    std::vector<instruction> code;
    std::int32_t num_locals = 0;
    std::size_t line = 0;
};

/// What a model does wrong when it runs, such as a division by 0.
struct model_fault
{
    std::size_t line;
    std::string problem;
    bool is_limit = false;
};

struct clock_effect
{
    std::int32_t clock;
    relation how; ///< `equal` for a reset.
    std::int32_t value;
};

class interpreter
{
public:
    /// The loops of one statement may turn so often.
    static constexpr std::size_t most_turns = 1000000;

    explicit interpreter(const std::vector<variable>& variables) : m_variables(variables) {}

    /// Returns whether a condition holds as far as integers decide, or whether a statement keeps
    /// all in their ranges. Appends the tests or resets of clocks to `effects`. Throws
    /// `model_fault`.
    bool run(const program& given, std::int32_t* integers, std::vector<clock_effect>& effects);

    /// The value of a term without variables.
    std::int32_t evaluate(const program& term);

private:
    std::int32_t pop();
    std::int32_t calculate(operation what, std::int64_t a, std::int64_t b) const;
    std::int32_t address_of(const variable& array, std::int32_t index) const;
    [[noreturn]] void fail(std::string problem, bool is_limit = false) const;

    const std::vector<variable>& m_variables;
    std::vector<std::int32_t> m_stack;
    std::vector<std::int32_t> m_locals;
    std::size_t m_line = 0;
};

} // namespace bgl_games::timed

#endif
