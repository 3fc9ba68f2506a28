// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_DETAIL_TIMED_TICK_PLAN_HPP
#define BOOST_GRAPH_GAMES_DETAIL_TIMED_TICK_PLAN_HPP

#include <boost/graph/games/detail/core/scc.hpp>
#include <boost/graph/games/detail/timed/explored_part.hpp>
#include <boost/range/irange.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <vector>

namespace boost::graph::games::detail::timed
{

/// Finds where the tick clock is needed. An edge may tick whatever that clock says if a play that
/// takes it infinitely often lets time diverge, or has the same winner either way. The others are
/// *quiet*: they tick only once the clock has reached a length.
class tick_plan
{
public:
    tick_plan(const explored_part& part, work_meter& meter)
        : m_part(part), m_system(part.system), m_meter(meter), m_search(part.size(), meter),
          m_component(part.size()), m_is_quiet(m_system.num_edges()),
          m_highest_reset(m_system.num_clocks() + 1)
    {
        for (std::uint32_t i = 0; i < part.size(); ++i)
            for (const std::uint32_t& next : part.successors()[i])
                m_quiet.push_back({i, next, part.edge_at(next)});
        for (const arc& a : m_quiet)
        {
            m_is_quiet[a.edge] = true;
            for (const auto [clock, value] : m_system.resets(a.edge))
                m_highest_reset[static_cast<std::size_t>(clock)] =
                    (std::max)(m_highest_reset[static_cast<std::size_t>(clock)], value);
        }
        describe_components();
        m_whole_component = m_component;
        m_whole_components = m_components;
        for (std::size_t before = 0; !m_quiet.empty() && before != m_quiet.size();)
        {
            before = m_quiet.size();
            for (clock_number x = 1; x < tick_clock_of(m_system); ++x)
                release_by_clock(x);
            release_by_priorities();
        }
        describe_components();
        find_lengths();
    }

    bool is_quiet(edge_number e) const { return m_is_quiet[e]; }

    /// Any length gives the same winner, and these two scale with the model. The least constant
    /// lets a cycle that takes time tick at once. The greatest cuts no wait into slices.
    std::int64_t short_length() const { return m_short_length; }
    std::int64_t long_length() const { return m_quiet.empty() ? m_short_length : m_long_length; }

    /// Whether a tick of `e` from `where` need not count, which spares a play from being followed
    /// through a long wait tick by tick. That is so if `where` bounds a clock that no edge of its
    /// component resets, as time then converges if it recurs. For a quiet edge the component of
    /// quiet edges will do, since the edges that leave it tick anyway, unless the tick would lose a
    /// priority.
    bool is_needless(std::uint32_t index, edge_number e, const zone& where) const
    {
        const component& quiet = m_components[m_component[index]];
        return m_whole_components[m_whole_component[index]].leaves_a_bounded_clock(where) ||
               (is_quiet(e) && quiet.lowest == quiet.highest &&
                quiet.leaves_a_bounded_clock(where));
    }

private:
    struct arc
    {
        std::uint32_t source;
        std::uint32_t target;
        edge_number edge;
    };

    /// Strongly connected by the edges that were quiet when it was found.
    struct component
    {
        bool leaves_a_bounded_clock(const zone& where) const
        {
            for (clock_number x = 1; x + 1 < where.size(); ++x)
                if (where.at(x, 0) != unbounded &&
                    std::find(reset.begin(), reset.end(), x) == reset.end())
                    return true;
            return false;
        }

        std::uint64_t lowest = ~std::uint64_t{0};
        std::uint64_t highest = 0;
        bool has_even_priority = false;
        bool has_odd_priority = false;
        bool has_blame = false; ///< An edge of Even.
        std::vector<clock_number> reset;
    };

    /// Whether time passes between any reset of `x` and `e`.
    bool awaits(edge_number e, clock_number x) const
    {
        const auto guard = m_system.guard(e);
        return std::any_of(guard.begin(), guard.end(),
                           [&](clock_bound b)
                           { return b.minus == x && -constant_of(b.limit) > m_highest_reset[x]; });
    }

    /// Numbers the components of the quiet edges that are not `is_left_out`.
    template <class IsLeftOut>
    std::uint32_t find_components(IsLeftOut is_left_out)
    {
        std::uint32_t count = 0;
        m_search.run(
            irange(m_part.size()), [this](std::uint32_t i) { return m_part.successors()[i]; },
            [&](std::uint32_t /*i*/, const std::uint32_t& next)
            { return is_quiet(m_part.edge_at(next)) && !is_left_out(m_part.edge_at(next)); },
            [&](span<const std::uint32_t> members)
            {
                for (const std::uint32_t i : members)
                    m_component[i] = count;
                ++count;
            });
        return count;
    }

    bool is_on_cycle(const arc& a) const { return m_component[a.source] == m_component[a.target]; }

    /// Lets the edges tick for which `may_tick(arc)`.
    template <class MayTick>
    void release(MayTick may_tick)
    {
        m_meter.step(m_quiet.size());
        const auto released = std::partition(m_quiet.begin(), m_quiet.end(),
                                             [&](const arc& a) { return !may_tick(a); });
        std::for_each(released, m_quiet.end(),
                      [this](const arc& a) { m_is_quiet[a.edge] = false; });
        m_quiet.erase(released, m_quiet.end());
    }

    /// Time diverges if a clock is both reset and awaited infinitely often. So an edge that does
    /// one of these may tick if every cycle through it does the other.
    void release_by_clock(clock_number x)
    {
        const auto release_if_paired = [this](auto does_one, auto does_other)
        {
            if (std::none_of(m_quiet.begin(), m_quiet.end(),
                             [&](const arc& a) { return does_one(a.edge); }))
                return;
            find_components(does_other);
            release([&](const arc& a)
                    { return does_one(a.edge) && (does_other(a.edge) || !is_on_cycle(a)); });
        };
        const auto resets_clock = [&](edge_number e) { return m_part.resets(e, x); };
        const auto awaits_clock = [&](edge_number e) { return awaits(e, x); };
        release_if_paired(awaits_clock, resets_clock);
        release_if_paired(resets_clock, awaits_clock);
    }

    /// Among odd priorities, infinitely many edges of Even lose whether time diverges or not. Among
    /// even ones, a play without an edge of Even wins either way.
    void release_by_priorities()
    {
        describe_components();
        release(
            [this](const arc& a)
            {
                const component& own = m_components[m_component[a.source]];
                return !is_on_cycle(a) || (!own.has_odd_priority && !own.has_blame) ||
                       (!own.has_even_priority && m_system.owner(a.edge) == player::even);
            });
    }

    void describe_components()
    {
        m_components.assign(find_components([](edge_number /*e*/) { return false; }), {});
        for (const arc& a : m_quiet)
            if (is_on_cycle(a))
            {
                component& own = m_components[m_component[a.source]];
                const std::uint64_t priority = m_part.priority(a.source);
                own.lowest = (std::min)(own.lowest, priority);
                own.highest = (std::max)(own.highest, priority);
                (priority % 2 == 0 ? own.has_even_priority : own.has_odd_priority) = true;
                own.has_blame = own.has_blame || m_system.owner(a.edge) == player::even;
                for (const clock_assignment reset : m_system.resets(a.edge))
                    if (std::find(own.reset.begin(), own.reset.end(), reset.clock) ==
                        own.reset.end())
                        own.reset.push_back(static_cast<clock_number>(reset.clock));
            }
    }

    void find_lengths()
    {
        const auto count = [this](clock_bound b)
        {
            if (const auto constant = std::abs(constant_of(b.limit));
                b.plus != b.minus && constant != 0)
            {
                m_short_length = (std::min)(m_short_length, constant);
                m_long_length = (std::max)(m_long_length, constant);
            }
            return true;
        };
        for (std::uint32_t i = 0; i < m_part.size(); ++i)
        {
            const auto invariant = m_system.invariant(m_part.location(i));
            std::for_each(invariant.begin(), invariant.end(), count);
            for (const edge_number e : m_part.enabled_edges(i))
                m_system.all_conditions(e, count);
        }
        m_short_length = (std::min)(m_short_length, m_long_length);
    }

    const explored_part& m_part;
    const timed_system& m_system;
    work_meter& m_meter;
    scc_search<std::uint32_t> m_search;
    std::vector<std::uint32_t> m_component;
    std::vector<component> m_components;
    std::vector<std::uint32_t> m_whole_component; ///< With all edges.
    std::vector<component> m_whole_components;
    std::vector<arc> m_quiet;
    std::vector<bool> m_is_quiet;
    std::vector<std::int32_t> m_highest_reset;
    std::int64_t m_short_length = highest_clock_constant;
    std::int64_t m_long_length = 1;
};

} // namespace boost::graph::games::detail::timed

#endif
