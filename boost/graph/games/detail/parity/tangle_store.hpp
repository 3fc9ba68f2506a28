// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_DETAIL_PARITY_TANGLE_STORE_HPP
#define BOOST_GRAPH_GAMES_DETAIL_PARITY_TANGLE_STORE_HPP

#include <boost/graph/games/detail/parity/parity_game.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost::graph::games::detail
{

/// The tangles learned so far, and the attractor that uses them. A tangle is a strongly connected
/// set with a strategy by which its winner wins every cycle inside, so the loser has to escape.
template <class Index>
class tangle_store
{
public:
    using mark = typename subgame<Index>::mark;

    explicit tangle_store(parity_game<Index>& game) : m_game(game), m_is_listed(game.graph().size())
    {
    }

    /// Learns `vertices` with their present moves, unless that tangle is known.
    void learn(player winner, span<const Index> vertices)
    {
        tangle found{winner, {m_members.size(), 0}, {m_escapes.size(), 0}};
        list_escapes(winner, vertices);
        found.escapes.last = m_escapes.size();
        const bool is_dominion = found.escapes.first == found.escapes.last;
        if (!is_dominion && is_known(found, vertices))
        {
            m_escapes.resize(found.escapes.first);
            return;
        }
        for (const Index v : vertices)
            m_members.push_back({v, m_game.move(v)});
        found.members.last = m_members.size();
        (is_dominion ? m_dominions : m_tangles).push_back(found);
        if (is_dominion)
            return;
        m_first_link.resize(m_game.graph().size(), no_link);
        for (const Index v : part(m_escapes, found.escapes))
            m_links.push_back(
                {m_tangles.size() - 1, std::exchange(m_first_link[v], m_links.size())});
    }

    /// Whether a tangle without escapes has been learned and not yet settled.
    bool has_dominions() const { return !m_dominions.empty(); }

    /// Settles those tangles and their attractors. Nothing that is unsettled may be removed.
    /// `sequel.follow` may add to each attractor.
    template <class Sequel>
    void settle_dominions(Sequel& sequel)
    {
        for (const player winner : {player::even, player::odd})
        {
            const mark before = m_game.now();
            for (const tangle& dominion : m_dominions)
                if (dominion.winner == winner)
                    remove(dominion);
            attract(winner, before);
            untag(before);
            m_game.settle(winner);
            sequel.follow(winner, before);
            m_game.settle(winner);
        }
        m_dominions.clear();
    }

    /// Like `parity_game::attract`, but also attracts each tangle of `p` whose escapes within the
    /// subgame are all attracted. Leaves the targets and the attracted vertices tagged.
    void attract(player p, mark targets)
    {
        m_tagged_until = targets;
        m_game.attract(p, targets,
                       [this, p](Index v)
                       {
                           if (m_first_link.empty())
                               return;
                           for (std::size_t i = m_first_link[v]; i != no_link; i = m_links[i].next)
                               if (const tangle& t = m_tangles[m_links[i].tangle];
                                   t.winner == p && is_attracted(t))
                                   remove(t);
                       });
        tag_attracted();
    }

    void untag(mark since)
    {
        for (const Index v : m_game.removed_since(since))
            m_game.untag(v);
    }

private:
    struct range
    {
        std::size_t first;
        std::size_t last;
    };

    struct tangle
    {
        player winner;
        range members;
        range escapes;
    };

    struct member
    {
        Index vertex;
        Index move;
    };

    /// A node of the list of tangles that escape to one vertex.
    struct list_link
    {
        std::size_t tangle;
        std::size_t next;
    };

    static constexpr std::size_t no_link = no_vertex<std::size_t>;

    template <class T>
    static span<T> part(std::vector<T>& all, range r)
    {
        return {all.data() + r.first, all.data() + r.last};
    }

    void list_escapes(player winner, span<const Index> vertices)
    {
        const std::size_t first = m_escapes.size();
        std::size_t visits = 0;
        for (const Index v : vertices)
            m_is_listed[v] = true;
        for (const Index v : vertices)
        {
            if (m_game.owner(v) == winner)
                continue;
            for (const Index w : m_game.graph().successors(v))
                if (!m_is_listed[w] && !m_game.is_settled(w))
                {
                    m_is_listed[w] = true;
                    m_escapes.push_back(w);
                }
            visits += m_game.graph().successors(v).size();
        }
        for (const auto listed : {vertices, span<const Index>(m_escapes).from(first)})
            for (const Index v : listed)
                m_is_listed[v] = false;
        m_game.meter().visit_edges(visits);
    }

    /// Whether a tangle on the same vertices with the same escapes is stored. Its moves may differ,
    /// but it is attracted just when this one would be.
    bool is_known(const tangle& found, span<const Index> vertices)
    {
        if (m_first_link.empty())
            return false;
        std::size_t steps = 0;
        bool known = false;
        for (const Index v : vertices)
            m_is_listed[v] = true;
        for (std::size_t i = m_first_link[m_escapes.back()]; i != no_link && !known;
             i = m_links[i].next)
        {
            const tangle& other = m_tangles[m_links[i].tangle];
            const auto members = part(m_members, other.members);
            known = other.winner == found.winner && members.size() == vertices.size() &&
                    std::all_of(members.begin(), members.end(),
                                [&](member m) { return ++steps, m_is_listed[m.vertex]; });
            ++steps;
        }
        for (const Index v : vertices)
            m_is_listed[v] = false;
        m_game.meter().step(steps);
        return known;
    }

    void tag_attracted()
    {
        for (const Index v : m_game.removed_since(std::exchange(m_tagged_until, m_game.now())))
            m_game.tag(v);
    }

    bool is_attracted(const tangle& t)
    {
        const auto escapes = part(m_escapes, t.escapes);
        Index* const open = std::find_if(escapes.begin(), escapes.end(),
                                         [this](Index v) { return m_game.contains(v); });
        m_game.meter().step(static_cast<std::size_t>(open - escapes.begin()) + 1);
        if (open != escapes.end())
        {
            // It is likely to be open next time too.
            std::iter_swap(open, escapes.begin());
            return false;
        }
        tag_attracted();
        const auto members = part(m_members, t.members);
        m_game.meter().step(members.size());
        return std::all_of(members.begin(), members.end(),
                           [this](member m)
                           { return m_game.contains(m.vertex) || m_game.is_tagged(m.vertex); });
    }

    void remove(const tangle& t)
    {
        for (const member m : part(m_members, t.members))
            if (m_game.contains(m.vertex))
            {
                if (m_game.owner(m.vertex) == t.winner)
                    m_game.set_move(m.vertex, m.move);
                m_game.remove(m.vertex);
            }
    }

    parity_game<Index>& m_game;
    std::vector<tangle> m_tangles;
    std::vector<tangle> m_dominions;
    std::vector<member> m_members;
    std::vector<Index> m_escapes;
    std::vector<std::size_t> m_first_link;
    std::vector<list_link> m_links;
    std::vector<bool> m_is_listed;
    mark m_tagged_until = 0;
};

} // namespace boost::graph::games::detail

#endif
