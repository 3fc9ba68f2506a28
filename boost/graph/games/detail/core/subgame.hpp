// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_DETAIL_CORE_SUBGAME_HPP
#define BOOST_GRAPH_GAMES_DETAIL_CORE_SUBGAME_HPP

#include <boost/assert.hpp>
#include <boost/graph/games/detail/core/arena.hpp>
#include <boost/graph/games/player.hpp>

#include <cstddef>
#include <vector>

namespace boost::graph::games::detail
{

/// The part of an arena that is still in play. Removals go on a trail and are undone from its end,
/// so a recursive call needs no copy of the graph.
///
/// Each vertex has a move. Between attractors, the move of a member stays inside the subgame. That
/// one edge proves that the vertex is not cornered, so there are no degree counters to restore,
/// and when the vertex is won by its owner the move is the strategy.
template <class Index>
class subgame
{
public:
    /// A position on the trail.
    using mark = std::size_t;

    explicit subgame(arena<Index>& graph) : m_graph(graph) {}

    /// Makes every vertex of the arena a member. A dead end gets itself as its move.
    template <class OwnerOf>
    void reset(OwnerOf owner_of)
    {
        const Index size = m_graph.size();
        m_flags.make_room(size);
        m_moves.make_room(size);
        m_trail.make_room(size);
        m_cursors.make_room(size);
        for (Index v = 0; v < size; ++v)
        {
            const auto successors = m_graph.successors(v);
            const player owner = owner_of(v);
            unsigned flags = member | (owner == player::odd ? owned_by_odd : 0U) | yields_to(owner);
            if (successors.size() == 1)
                flags |= yields_to(opponent(owner));
            m_flags[v] = flag_set(flags);
            m_moves[v] = successors.empty() ? v : successors[0];
            if (successors.size() > short_list)
                m_cursors[v] = 0;
        }
        m_total = size;
        m_removed = 0;
        meter().visit_edges(size);
    }

    arena<Index>& graph() const { return m_graph; }
    work_meter& meter() const { return m_graph.meter(); }

    std::size_t size() const { return m_total - m_removed; }
    bool empty() const { return size() == 0; }
    bool contains(Index v) const { return has(v, member); }
    player owner(Index v) const { return has(v, owned_by_odd) ? player::odd : player::even; }

    /// Fills `members` with those among `vertices`, in their order.
    span<const Index> members_among(span<const Index> vertices, std::vector<Index>& members) const
    {
        members.clear();
        std::size_t scanned = 0;
        for (; scanned < vertices.size() && members.size() < size(); ++scanned)
            if (contains(vertices[scanned]))
                members.push_back(vertices[scanned]);
        meter().step(scanned);
        return members;
    }

    /// Whether one edge into an attractor of `p` pulls `v` in: `p` owns it or it has no other.
    bool yields(Index v, player p) const { return has(v, yields_to(p)); }

    const Index& move(Index v) const { return m_moves[v]; }
    void set_move(Index v, Index successor) { m_moves[v] = successor; }

    /// Points the move of `v` at a member. Returns false if no successor is one.
    /// A search of a long list goes on where the last one stopped, so an attractor reads it at most
    /// twice.
    bool find_move(Index v, std::size_t& visits)
    {
        const auto successors = m_graph.successors(v);
        const bool is_long = successors.size() > short_list;
        std::size_t cursor = is_long ? m_cursors[v] : 0;
        for (std::size_t tried = 1; tried <= successors.size(); ++tried)
        {
            if (contains(successors[cursor]))
            {
                m_moves[v] = successors[cursor];
                if (is_long)
                    m_cursors[v] = static_cast<Index>(cursor);
                visits += tried;
                return true;
            }
            if (++cursor == successors.size())
                cursor = 0;
        }
        visits += successors.size();
        return false;
    }

    /// Takes out one member. The caller follows up with an attractor.
    void remove(Index v)
    {
        BOOST_ASSERT(contains(v));
        clear(v, member);
        m_trail[m_removed++] = v;
    }

    /// Removes the members among `vertices`.
    void remove_all(span<const Index> vertices)
    {
        std::size_t scanned = 0;
        for (; scanned < vertices.size() && !empty(); ++scanned)
            if (contains(vertices[scanned]))
                remove(vertices[scanned]);
        meter().step(scanned);
    }

    mark now() const { return m_removed; }
    span<const Index> removed_since(mark then) const
    {
        return {m_trail.data() + then, m_trail.data() + m_removed};
    }

    /// Puts back what was removed since `then`.
    void restore(mark then)
    {
        restore_if(then, [](Index) { return true; });
    }

    /// Puts back those of them that are `wanted`. The others close up, and all lose their notes.
    template <class Wanted>
    void restore_if(mark then, Wanted wanted)
    {
        mark kept = then;
        for (const Index v : removed_since(then))
        {
            const bool comes_back = wanted(v);
            m_flags[v] = flag_set((bits(v) & ~notes) | (comes_back ? member : 0U));
            if (!comes_back)
                m_trail[kept++] = v;
        }
        m_removed = kept;
    }

    /// Makes `vertices`, which include all present members, the subgame, and empties the trail.
    /// The caller removes those that have no successor in it.
    void refill(span<const Index> vertices)
    {
        for (const Index v : vertices)
            m_flags[v] = flag_set((bits(v) & ~notes) | member);
        m_total = vertices.size();
        m_removed = 0;
        std::size_t visits = vertices.size();
        for (const Index v : vertices)
            if (!contains(move(v)))
                find_move(v, visits);
        meter().visit_edges(visits);
    }

    /// A note on a removed vertex, for the attractor that is being computed.
    bool is_tagged(Index v) const { return has(v, tagged); }
    void tag(Index v) { set(v, tagged); }
    void untag(Index v) { clear(v, tagged); }

    /// A note on a removed vertex, for the recursion: who has won it in a call that has ended.
    bool is_credited(Index v, player p) const { return has(v, credited_to(p)); }
    void credit(Index v, player p) { set(v, credited_to(p)); }

private:
    // Not a character type: a store to one of those would make the compiler reload every pointer.
    enum class flag_set : unsigned char
    {
    };

    static constexpr std::size_t short_list = 8;

    static constexpr unsigned member = 1;
    static constexpr unsigned owned_by_odd = 2;
    static constexpr unsigned tagged = 4;
    static constexpr unsigned yields_to(player p) { return 8U << static_cast<unsigned>(p); }
    static constexpr unsigned credited_to(player p) { return 32U << static_cast<unsigned>(p); }
    static constexpr unsigned notes = tagged | 32U | 64U;

    unsigned bits(Index v) const { return static_cast<unsigned>(m_flags[v]); }
    bool has(Index v, unsigned flag) const { return (bits(v) & flag) != 0; }
    void set(Index v, unsigned flag) { m_flags[v] = flag_set(bits(v) | flag); }
    void clear(Index v, unsigned flag) { m_flags[v] = flag_set(bits(v) & ~flag); }

    arena<Index>& m_graph;
    buffer<flag_set> m_flags;
    buffer<Index> m_moves;
    buffer<Index> m_cursors;
    buffer<Index> m_trail;
    std::size_t m_total = 0;
    std::size_t m_removed = 0;
};

} // namespace boost::graph::games::detail

#endif
