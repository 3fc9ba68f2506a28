// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef GRAPH_GAMES_BENCH_APPLICATIONS_CLIENTS_HPP
#define GRAPH_GAMES_BENCH_APPLICATIONS_CLIENTS_HPP

#include <cstdint>

namespace bench
{

/// The states of `count` clients of one resource, numbered without gaps. Each client is idle,
/// waits, or is the one user.
class clients
{
public:
    struct state
    {
        std::uint32_t waiting; ///< One bit for each client.
        std::uint32_t user;    ///< A client, or `count()`.

        bool waits(std::uint32_t client) const { return (waiting >> client & 1U) != 0; }
    };

    explicit clients(std::uint32_t count) : m_count(count) {}

    std::uint32_t count() const { return m_count; }
    std::uint32_t num_states() const { return (m_count + 2) << (m_count - 1); }

    /// The states without a user come first. In the others, the user's own bit is left out.
    std::uint32_t number(state s) const
    {
        if (s.user == m_count)
            return s.waiting;
        const std::uint32_t below = (1U << s.user) - 1;
        return (s.user + 2) << (m_count - 1) | (s.waiting >> 1U & ~below) | (s.waiting & below);
    }

    state at(std::uint32_t number) const
    {
        if (number >> m_count == 0)
            return {number, m_count};
        const std::uint32_t user = (number >> (m_count - 1)) - 2;
        const std::uint32_t others = number & ((1U << (m_count - 1)) - 1);
        const std::uint32_t below = (1U << user) - 1;
        return {(others & ~below) << 1U | (others & below), user};
    }

    bool can_step(state s, std::uint32_t client) const
    {
        return !s.waits(client) || s.user == m_count;
    }

    /// `client` goes on from idle to waiting, from waiting to using, or from using to idle.
    state step(state s, std::uint32_t client) const
    {
        if (s.user == client)
            return {s.waiting, m_count};
        return {s.waiting ^ 1U << client, s.waits(client) ? client : s.user};
    }

private:
    std::uint32_t m_count;
};

} // namespace bench

#endif
