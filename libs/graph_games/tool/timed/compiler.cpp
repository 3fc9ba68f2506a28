// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "compiler.hpp"

#include <algorithm>
#include <array>
#include <optional>
#include <string_view>
#include <utility>

namespace bgl_games::timed
{

namespace
{

constexpr const char* diagonal_problem =
    "diagonal constraints, which compare two clocks, are not supported";

std::optional<relation> take_relation(scanner& text)
{
    constexpr std::array<std::string_view, 6> symbols = {"<", "<=", "==", "!=", ">=", ">"};
    for (std::size_t i = 0; i < symbols.size(); ++i)
        if (text.accept(symbols[i]))
            return static_cast<relation>(i);
    return std::nullopt;
}

/// The relation with its sides swapped.
relation mirrored(relation how)
{
    return how == relation::equal || how == relation::unequal
               ? how
               : static_cast<relation>(static_cast<int>(relation::greater) - static_cast<int>(how));
}

relation negated(relation how)
{
    constexpr std::array<relation, 6> opposites = {relation::at_least, relation::greater,
                                                   relation::unequal,  relation::equal,
                                                   relation::less,     relation::at_most};
    return opposites[static_cast<std::size_t>(how)];
}

} // namespace

/// Bounds the recursion of the parser.
class compiler::nesting
{
public:
    explicit nesting(compiler& outer) : m_depth(outer.m_depth)
    {
        constexpr std::size_t deepest = 200;
        if (++m_depth > deepest)
            outer.m_text.refuse("the nesting is too deep: the limit is " + std::to_string(deepest));
    }
    nesting(const nesting&) = delete;
    nesting& operator=(const nesting&) = delete;
    ~nesting() { --m_depth; }

private:
    std::size_t& m_depth;
};

std::int32_t compiler::declare(variable added)
{
    const auto number = static_cast<std::int32_t>(m_variables.size());
    if (!m_numbers.emplace(added.name, number).second)
        m_text.fail("the variable " + in_quotes(added.name) + " is declared twice");
    m_variables.push_back(std::move(added));
    return number;
}

bool compiler::ends_attribute() const
{
    return m_text.token() == ":" || m_text.token() == "}";
}

void compiler::add_condition(program& to)
{
    m_program = &to;
    if (ends_attribute())
        return;
    const std::optional<std::size_t> jump =
        to.code.empty() ? std::nullopt : std::optional(emit(operation::end_if_zero));
    if (conjunction() == type::clock)
        m_text.fail("a clock alone is no condition: compare it with an integer");
    if (jump)
        land(*jump);
    if (!ends_attribute())
        m_text.fail_expecting(m_text.token() == "=" ? "'==' to compare"
                                                    : "'&&' or the end of the attribute");
}

void compiler::add_statements(program& to)
{
    m_program = &to;
    if (!ends_attribute())
        statements();
    if (!ends_attribute())
        m_text.fail_expecting("';' or the end of the attribute");
}

std::size_t compiler::emit(operation what, std::int32_t operand)
{
    if (m_program->code.empty())
        m_program->line = m_text.line();
    m_program->code.push_back({what, operand});
    return m_program->code.size() - 1;
}

/// Lets a jump lead to the next instruction.
void compiler::land(std::size_t jump)
{
    m_program->code[jump].operand = static_cast<std::int32_t>(m_program->code.size() - jump - 1);
}

void compiler::require_integer(type found, const char* use) const
{
    if (found != type::integer)
        m_text.fail(std::string("clocks are not supported in ") + use);
}

compiler::type compiler::conjunction()
{
    const nesting guard(*this);
    type whole = comparison();
    std::vector<std::size_t> jumps;
    while (m_text.accept("&&"))
    {
        jumps.push_back(emit(operation::end_if_zero));
        const type next = comparison();
        if (whole == type::clock || next == type::clock)
            m_text.fail("a clock alone is no condition: compare it with an integer");
        if (whole != type::integer || next != type::integer)
            whole = type::clock_condition;
    }
    for (const std::size_t jump : jumps)
        land(jump);
    if (m_text.token() == "||")
        m_text.fail("the format has no '||': write an edge for each case");
    return whole;
}

compiler::type compiler::comparison()
{
    if (m_text.accept("!"))
    {
        const nesting guard(*this);
        const type found = comparison();
        if (found == type::clock_test)
        {
            const auto how = static_cast<relation>(m_program->code.back().operand);
            m_program->code.pop_back();
            return compare(type::clock, negated(how), type::integer);
        }
        require_integer(found, "a negation, unless it is of one comparison");
        emit(operation::logical_not);
        return type::integer;
    }
    const type left = sum();
    const std::optional<relation> how = take_relation(m_text);
    if (!how)
        return left;
    const type middle = sum();
    const std::optional<relation> second = take_relation(m_text);
    if (!second)
        return compare(left, *how, middle);
    if (*how > relation::at_most || *second > relation::at_most)
        m_text.fail("only '<' and '<=' may stand in a chain of comparisons");
    emit(operation::tuck);
    const type first_half = compare(left, *how, middle);
    emit(operation::swap);
    const type second_half = compare(middle, *second, sum());
    emit(operation::multiply);
    return first_half == type::integer && second_half == type::integer ? type::integer
                                                                       : type::clock_condition;
}

compiler::type compiler::compare(type left, relation how, type right)
{
    if (left == type::clock && right == type::clock)
        m_text.fail(diagonal_problem);
    if (left != type::clock && right != type::clock)
    {
        require_integer(std::max(left, right),
                        "the sides of a comparison, unless a side is one clock");
        emit(operation::compare, static_cast<std::int32_t>(how));
        return type::integer;
    }
    require_integer(left == type::clock ? right : left, "the term that a clock is compared with");
    if (how == relation::unequal)
        m_text.fail("'!=' on a clock is not supported: write an edge for '<' and one for '>'");
    if (right == type::clock)
        emit(operation::swap);
    emit(operation::test_clock,
         static_cast<std::int32_t>(right == type::clock ? mirrored(how) : how));
    return type::clock_test;
}

compiler::type compiler::sum()
{
    const type first = product();
    while (m_text.token() == "+" || m_text.token() == "-")
    {
        const operation what = m_text.token() == "+" ? operation::add : operation::subtract;
        m_text.advance();
        const type next = product();
        if (first == type::clock && next == type::clock && what == operation::subtract)
            m_text.fail(diagonal_problem);
        require_integer(std::max(first, next), "a sum, such as that of the assignment x = y + 1");
        emit(what);
    }
    return first;
}

compiler::type compiler::product()
{
    const type first = factor();
    while (m_text.token() == "*" || m_text.token() == "/" || m_text.token() == "%")
    {
        const operation what = m_text.token() == "*"   ? operation::multiply
                               : m_text.token() == "/" ? operation::divide
                                                       : operation::remainder;
        m_text.advance();
        require_integer(std::max(first, factor()), "a product");
        emit(what);
    }
    return first;
}

compiler::type compiler::factor()
{
    if (m_text.accept("-"))
    {
        const nesting guard(*this);
        require_integer(factor(), "a negative term");
        emit(operation::negate);
    }
    else if (m_text.accept("("))
    {
        type found = type::integer;
        if (m_text.accept("if"))
            choice();
        else
            found = conjunction();
        m_text.expect(")");
        return found;
    }
    else if (m_text.is_name())
    {
        const std::int32_t number = address();
        if (m_variables[static_cast<std::size_t>(number)].is_clock)
            return type::clock;
        emit(operation::load, number);
    }
    else
        emit(operation::push, m_text.take_integer("a term"));
    return type::integer;
}

void compiler::choice()
{
    require_integer(conjunction(), "the condition of 'if'");
    const std::size_t to_else = emit(operation::jump_if_zero);
    m_text.expect("then");
    require_integer(conjunction(), "the branches of a term with 'if'");
    const std::size_t to_end = emit(operation::jump);
    land(to_else);
    m_text.expect("else");
    require_integer(conjunction(), "the branches of a term with 'if'");
    land(to_end);
}

/// Returns the number of the variable.
std::int32_t compiler::address()
{
    const auto found = m_numbers.find(m_text.token());
    if (found == m_numbers.end())
        m_text.fail("the variable " + in_quotes(m_text.token()) + " is not declared");
    const std::int32_t number = found->second;
    const variable& named = m_variables[static_cast<std::size_t>(number)];
    m_text.advance();
    if (m_text.accept("["))
    {
        require_integer(conjunction(), "an index");
        m_text.expect("]");
        emit(operation::element, number);
    }
    else if (named.size == 1)
        emit(operation::push, named.first);
    else
        m_text.fail("the array " + in_quotes(named.name) + " needs an index");
    return number;
}

void compiler::statements()
{
    const nesting guard(*this);
    const std::size_t outer_locals = m_locals.size();
    do
        statement();
    while (m_text.accept(";") && !ends_attribute() && m_text.token() != "end" &&
           m_text.token() != "else");
    for (; m_locals.size() > outer_locals; m_locals.pop_back())
        m_numbers.erase(m_locals.back());
}

void compiler::statement()
{
    if (m_text.accept("if"))
        branch();
    else if (m_text.accept("while"))
        loop();
    else if (m_text.accept("local"))
        declare_local();
    else if (!m_text.accept("nop"))
        assignment();
}

void compiler::branch()
{
    require_integer(conjunction(), "the condition of 'if'");
    std::size_t jump = emit(operation::jump_if_zero);
    m_text.expect("then");
    statements();
    if (m_text.accept("else"))
    {
        land(std::exchange(jump, emit(operation::jump)));
        statements();
    }
    land(jump);
    m_text.expect("end");
}

void compiler::loop()
{
    const std::size_t start = m_program->code.size();
    require_integer(conjunction(), "the condition of 'while'");
    const std::size_t to_end = emit(operation::jump_if_zero);
    m_text.expect("do");
    statements();
    emit(operation::jump, -static_cast<std::int32_t>(m_program->code.size() + 1 - start));
    land(to_end);
    m_text.expect("end");
}

void compiler::declare_local()
{
    variable added{m_text.take_name("the name of a local variable"), false, m_program->num_locals};
    added.is_local = true;
    const bool has_value = m_text.accept("=");
    if (has_value)
    {
        emit(operation::push, added.first);
        require_integer(conjunction(), "the value of an integer");
    }
    else if (m_text.accept("["))
    {
        program size;
        program* const outer = std::exchange(m_program, &size);
        require_integer(conjunction(), "the size of an array");
        m_program = outer;
        if (std::any_of(size.code.begin(), size.code.end(),
                        [](instruction each) { return each.what == operation::load; }))
            m_text.fail("the size of a local array must not depend on a variable");
        added.size = interpreter(m_variables).evaluate(size);
        if (added.size < 1)
            m_text.fail("the size of an array must be at least 1");
        m_text.expect("]");
    }
    if (added.size > most_integers - m_program->num_locals)
        m_text.refuse("too many local integers: the limit is " + std::to_string(most_integers));
    m_program->num_locals += added.size;
    m_locals.push_back(added.name);
    emit(has_value ? operation::store : operation::clear, declare(std::move(added)));
}

void compiler::assignment()
{
    if (!m_text.is_name())
        m_text.fail_expecting("a statement");
    const std::int32_t number = address();
    m_text.expect("=");
    const bool is_clock = m_variables[static_cast<std::size_t>(number)].is_clock;
    require_integer(conjunction(), is_clock ? "the value of a clock, as in the assignment x = y"
                                            : "the value of an integer");
    emit(is_clock ? operation::set_clock : operation::store, number);
}

} // namespace bgl_games::timed
