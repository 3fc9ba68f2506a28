// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "support/dice.hpp"

#include <boost/graph/games/detail/core/federation.hpp>
#include <boost/graph/games/detail/core/rule_index.hpp>
#include <boost/graph/games/detail/strategy_file/timed_outline.hpp>

#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <vector>

BOOST_AUTO_TEST_SUITE(zone_test)

namespace
{

namespace detail = boost::graph::games::detail;

using detail::clock_bound;
using detail::clock_number;
using detail::zone;

// Three clocks and clock 0. Every region has a valuation whose values are even.
constexpr int unit = 8;
using valuation = std::array<int, 4>;

bool holds(clock_bound b, const valuation& v)
{
    const auto limit = unit * detail::constant_of(b.limit == detail::unbounded ? 1000 : b.limit);
    return v[b.plus] - v[b.minus] < limit + (detail::is_strict(b.limit) ? 0 : 1);
}

bool has(const zone& where, const valuation& v)
{
    return !where.any_entry(
        [&](clock_number x, clock_number y) {
            return !holds({x, y, 0, where.at(x, y)}, v);
        });
}

int count_in(const detail::federation& set, const valuation& v)
{
    return static_cast<int>(
        std::count_if(set.begin(), set.end(), [&](const zone& each) { return has(each, v); }));
}

valuation later(valuation v, int delay)
{
    std::for_each(v.begin() + 1, v.end(), [delay](int& value) { value += delay; });
    return v;
}

/// Whether `holds(v)` for all valuations up to 4, one for each region.
template <class Holds>
bool everywhere(Holds is_right)
{
    for (int x = 0; x <= 4 * unit; x += 2)
        for (int y = 0; y <= 4 * unit; y += 2)
            for (int z = 0; z <= 4 * unit; z += 2)
                if (!is_right(valuation{0, x, y, z}))
                    return false;
    return true;
}

/// Whether `is_found(n)` for a number up to 4 units.
template <class IsFound>
bool for_some_amount(IsFound is_found)
{
    for (int amount = 0; amount <= 4 * unit; ++amount)
        if (is_found(amount))
            return true;
    return false;
}

/// All values are at most 3, and the zone is checked against the bounds that made it.
zone random_zone(support::dice& roll)
{
    zone made(3);
    std::vector<clock_bound> bounds;
    for (clock_number x = 1; x <= 3; ++x)
    {
        made.forget(x);
        bounds.push_back({x, 0, 0, detail::at_most(3)});
    }
    BOOST_REQUIRE(made.constrain(bounds));
    const auto meets_all = [&](const valuation& v) {
        return std::all_of(bounds.begin(), bounds.end(),
                           [&](clock_bound b) { return holds(b, v); });
    };
    for (int left = roll.below(6); left > 0; --left)
    {
        bounds.push_back(
            {roll.below<clock_number>(4), roll.below<clock_number>(4), 0, roll.below(10) - 4});
        if (zone tighter = made; tighter.constrain(bounds.back()))
            made = tighter;
        else
        {
            BOOST_REQUIRE(everywhere([&](const valuation& v) { return !meets_all(v); }));
            bounds.pop_back();
        }
    }
    BOOST_REQUIRE(everywhere([&](const valuation& v) { return has(made, v) == meets_all(v); }));
    return made;
}

template <class Check>
void for_random_zones(Check check)
{
    for (std::size_t seed = 0; seed < 120; ++seed)
        BOOST_TEST_CONTEXT("seed " << seed)
        {
            support::dice roll(seed);
            const zone first = random_zone(roll);
            check(first, random_zone(roll));
        }
}

} // namespace

BOOST_AUTO_TEST_CASE(time_moves_a_zone_as_it_moves_its_valuations)
{
    for_random_zones(
        [](const zone& a, const zone& /*b*/)
        {
            zone future = a, past = a, earlier = a, shifted = a;
            future.add_future();
            past.add_past();
            const bool has_earlier = earlier.shift_earlier();
            const bool has_later = shifted.shift_later();
            BOOST_REQUIRE(everywhere(
                [&](const valuation& v)
                {
                    return has(future, v) ==
                               for_some_amount([&](int d) { return has(a, later(v, -d)); }) &&
                           has(past, v) ==
                               for_some_amount([&](int d) { return has(a, later(v, d)); }) &&
                           (has_earlier && has(earlier, v)) == has(a, later(v, 1)) &&
                           (has_later && has(shifted, v)) == has(a, later(v, -1));
                }));
        });
}

BOOST_AUTO_TEST_CASE(resets_go_forwards_and_backwards)
{
    for_random_zones(
        [](const zone& a, const zone& b)
        {
            const std::vector<detail::clock_assignment> resets = {{2, 1}};
            zone after = a, freed = a, before = a;
            after.assign(resets);
            freed.forget(2);
            const bool has_before = before.intersect(b, resets);
            BOOST_REQUIRE(everywhere(
                [&](const valuation& v)
                {
                    const bool has_any = for_some_amount(
                        [&](int y) {
                            return has(a, {0, v[1], y, v[3]});
                        });
                    return has(freed, v) == has_any && has(after, v) == (has_any && v[2] == unit) &&
                           (has_before && has(before, v)) ==
                               (has(a, v) && has(b, {0, v[1], unit, v[3]}));
                }));
        });
}

BOOST_AUTO_TEST_CASE(zones_compare_and_combine_as_sets)
{
    for_random_zones(
        [](const zone& a, const zone& b)
        {
            detail::work_meter meter;
            BOOST_REQUIRE(a.includes(b) ==
                          everywhere([&](const valuation& v) { return has(a, v) || !has(b, v); }));
            BOOST_REQUIRE(a.meets(b) !=
                          everywhere([&](const valuation& v) { return !has(a, v) || !has(b, v); }));
            const zone both = detail::joined({a, b});
            BOOST_REQUIRE(detail::has_convex_union(a, b) ==
                          everywhere([&](const valuation& v)
                                     { return has(both, v) == (has(a, v) || has(b, v)); }));

            const detail::federation rest = detail::without(a, {b}, meter);
            detail::federation united = rest;
            detail::unite(united, b, meter);
            const std::vector<clock_bound> few = detail::essential_bounds(a);
            BOOST_REQUIRE(everywhere(
                [&](const valuation& v)
                {
                    return count_in(rest, v) == (has(a, v) && !has(b, v) ? 1 : 0) &&
                           (count_in(united, v) != 0) == (has(a, v) || has(b, v)) &&
                           has(a, v) == std::all_of(few.begin(), few.end(),
                                                    [&](clock_bound each)
                                                    { return holds(each, v); });
                }));
        });
}

BOOST_AUTO_TEST_CASE(the_index_finds_each_rule_that_touches)
{
    std::vector<detail::timed_rule> rules;
    for_random_zones([&](const zone& a, const zone& /*b*/) { rules.push_back({a, 0}); });
    detail::work_meter meter;
    const detail::rule_index index(rules, meter);
    std::size_t num_offered = 0;
    for (const detail::timed_rule& each : rules)
    {
        const auto touches = [&](const detail::timed_rule& other)
        { return !other.where.is_far_from(each.where); };
        std::ptrdiff_t found = 0;
        index.for_each_around(each.where,
                              [&](const detail::timed_rule& other)
                              {
                                  found += touches(other) ? 1 : 0;
                                  ++num_offered;
                              });
        BOOST_REQUIRE_EQUAL(found, std::count_if(rules.begin(), rules.end(), touches));
    }
    BOOST_TEST(num_offered < rules.size() * rules.size());
}

BOOST_AUTO_TEST_SUITE_END()
