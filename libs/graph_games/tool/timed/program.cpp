// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "program.hpp"

#include <algorithm>
#include <utility>

namespace bgl_games::timed
{

bool is_related(std::int32_t a, relation how, std::int32_t b)
{
    return a < b ? how == relation::less || how == relation::at_most || how == relation::unequal
           : a == b
               ? how == relation::at_most || how == relation::equal || how == relation::at_least
               : how >= relation::unequal;
}

std::int32_t interpreter::pop()
{
    const std::int32_t top = m_stack.back();
    m_stack.pop_back();
    return top;
}

void interpreter::fail(std::string problem, bool is_limit) const
{
    throw model_fault{m_line, std::move(problem), is_limit};
}

std::int32_t interpreter::calculate(operation what, std::int64_t a, std::int64_t b) const
{
    if (b == 0 && (what == operation::divide || what == operation::remainder))
        fail("a division by 0");
    const std::int64_t result = what == operation::add        ? a + b
                                : what == operation::subtract ? a - b
                                : what == operation::multiply ? a * b
                                : what == operation::divide   ? a / b
                                                              : a % b;
    if (result < INT32_MIN || result > INT32_MAX)
        fail("a term overflows: integers have 32 bits", true);
    return static_cast<std::int32_t>(result);
}

std::int32_t interpreter::address_of(const variable& array, std::int32_t index) const
{
    if (index < 0 || index >= array.size)
        fail("an index of '" + array.name + "' is not between 0 and " +
             std::to_string(array.size - 1));
    return array.first + index;
}

bool interpreter::run(const program& given, std::int32_t* integers,
                      std::vector<clock_effect>& effects)
{
    m_line = given.line;
    m_stack.clear();
    m_locals.resize(static_cast<std::size_t>(given.num_locals));
    std::size_t turns = 0;
    for (auto next = given.code.begin(); next != given.code.end();)
    {
        const instruction now = *next++;
        const auto array = [&]() -> const variable&
        { return m_variables[static_cast<std::size_t>(now.operand)]; };
        const auto memory = [&] { return array().is_local ? m_locals.data() : integers; };
        switch (now.what)
        {
        case operation::push:
            m_stack.push_back(now.operand);
            break;
        case operation::element:
            m_stack.back() = address_of(array(), m_stack.back());
            break;
        case operation::load:
            m_stack.back() = memory()[m_stack.back()];
            break;
        case operation::store:
            if (const std::int32_t value = pop();
                value >= array().lowest && value <= array().highest)
                memory()[pop()] = value;
            else
                return false;
            break;
        case operation::clear:
            std::fill_n(memory() + array().first, array().size, 0);
            break;
        case operation::negate:
            m_stack.back() = calculate(operation::subtract, 0, m_stack.back());
            break;
        case operation::logical_not:
            m_stack.back() = m_stack.back() == 0 ? 1 : 0;
            break;
        case operation::compare:
        {
            const std::int32_t right = pop();
            m_stack.back() =
                is_related(m_stack.back(), static_cast<relation>(now.operand), right) ? 1 : 0;
            break;
        }
        case operation::test_clock:
        {
            const std::int32_t value = std::max(pop(), -1); // All below 0 mean the same.
            effects.push_back(
                {std::exchange(m_stack.back(), 1), static_cast<relation>(now.operand), value});
            break;
        }
        case operation::set_clock:
            if (const std::int32_t value = pop(); value >= 0)
                effects.push_back({pop(), relation::equal, value});
            else
                fail("a clock is set to a negative value");
            break;
        case operation::swap:
            std::swap(m_stack.back(), m_stack.end()[-2]);
            break;
        case operation::tuck:
            m_stack.insert(m_stack.end() - 2, std::int32_t{m_stack.back()});
            break;
        case operation::jump:
            if (now.operand < 0 && ++turns > most_turns)
                fail("a loop does not end: the limit is " + std::to_string(most_turns) + " turns",
                     true);
            next += now.operand;
            break;
        case operation::jump_if_zero:
            next += pop() == 0 ? now.operand : 0;
            break;
        case operation::end_if_zero:
            if (m_stack.back() == 0)
                next += now.operand;
            else
                m_stack.pop_back();
            break;
        default:
            const std::int32_t right = pop();
            m_stack.back() = calculate(now.what, m_stack.back(), right);
        }
    }
    return m_stack.empty() || m_stack.back() != 0;
}

std::int32_t interpreter::evaluate(const program& term)
{
    std::vector<clock_effect> none;
    run(term, nullptr, none);
    return m_stack.back();
}

} // namespace bgl_games::timed
