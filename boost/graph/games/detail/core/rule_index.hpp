// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_DETAIL_CORE_RULE_INDEX_HPP
#define BOOST_GRAPH_GAMES_DETAIL_CORE_RULE_INDEX_HPP

#include <boost/graph/games/detail/core/monitor.hpp>
#include <boost/graph/games/detail/core/timed_rules.hpp>

#include <algorithm>
#include <cstddef>
#include <vector>

namespace boost::graph::games::detail
{

/// Finds the rules whose zones may touch another zone. A loop that a play must turn very often
/// leaves as many rules, so they are kept in an interval tree, by the one difference of clocks
/// that has the most distinct bounds.
class rule_index
{
public:
    /// `rules` must outlive it.
    rule_index(span<const timed_rule> rules, work_meter& meter) : m_rules(rules)
    {
        constexpr std::size_t worth_a_tree = 32;
        if (rules.size() < worth_a_tree)
            return;
        choose_difference(meter);
        for (const timed_rule& rule : rules)
            m_tree.push_back({&rule, unbounded});
        std::stable_sort(m_tree.begin(), m_tree.end(),
                         [this](node a, node b)
                         { return lowest(a.rule->where) < lowest(b.rule->where); });
        build(0, m_tree.size());
    }

    /// Returns whether `holds(rule)` for one of them.
    template <class Holds>
    bool any_around(const zone& where, Holds holds) const
    {
        return m_tree.empty() ? std::any_of(m_rules.begin(), m_rules.end(), holds)
                              : search(0, m_tree.size(), where, holds);
    }

    template <class Visit>
    void for_each_around(const zone& where, Visit visit) const
    {
        any_around(where,
                   [&](const timed_rule& rule)
                   {
                       visit(rule);
                       return false;
                   });
    }

private:
    /// The root of a range is in its middle.
    struct node
    {
        const timed_rule* rule;
        zone_bound highest; ///< In the range.
    };

    // The ends of the closed interval of the difference.
    zone_bound lowest(const zone& where) const { return opposite(where.at(m_minus, m_plus) | 1); }
    zone_bound highest(const zone& where) const { return where.at(m_plus, m_minus) | 1; }

    void choose_difference(work_meter& meter)
    {
        std::ptrdiff_t most = 0;
        std::vector<zone_bound> bounds(m_rules.size());
        m_rules[0].where.any_entry(
            [&](clock_number x, clock_number y)
            {
                meter.step(bounds.size());
                std::transform(m_rules.begin(), m_rules.end(), bounds.begin(),
                               [&](const timed_rule& rule) {
                                   return rule.where.at(y, x) == unbounded ? unbounded
                                                                           : rule.where.at(x, y);
                               });
                std::sort(bounds.begin(), bounds.end());
                if (const auto count = std::unique(bounds.begin(), bounds.end()) - bounds.begin();
                    count > most)
                {
                    most = count;
                    m_plus = x;
                    m_minus = y;
                }
                return false;
            });
    }

    zone_bound build(std::size_t first, std::size_t end)
    {
        if (first == end)
            return -unbounded;
        const std::size_t root = (first + end) / 2;
        return m_tree[root].highest = (std::max)(
                   {highest(m_tree[root].rule->where), build(first, root), build(root + 1, end)});
    }

    template <class Holds>
    bool search(std::size_t first, std::size_t end, const zone& where, Holds& holds) const
    {
        const std::size_t root = (first + end) / 2;
        if (first == end || m_tree[root].highest < lowest(where))
            return false;
        return search(first, root, where, holds) ||
               (lowest(m_tree[root].rule->where) <= highest(where) &&
                (holds(*m_tree[root].rule) || search(root + 1, end, where, holds)));
    }

    span<const timed_rule> m_rules;
    std::vector<node> m_tree;
    clock_number m_plus = 0;
    clock_number m_minus = 0;
};

} // namespace boost::graph::games::detail

#endif
