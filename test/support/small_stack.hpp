// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef GRAPH_GAMES_TEST_SUPPORT_SMALL_STACK_HPP
#define GRAPH_GAMES_TEST_SUPPORT_SMALL_STACK_HPP

#include <pthread.h>

#include <cstddef>
#include <exception>
#include <functional>
#include <stdexcept>

namespace support
{

/// Runs `task` on a thread with a stack of 1 MB, and passes on what it throws.
inline void run_on_small_stack(const std::function<void()>& task)
{
    struct job
    {
        const std::function<void()>& task;
        std::exception_ptr error;
    } work{task, nullptr};
    const auto body = [](void* argument) -> void*
    {
        job& given = *static_cast<job*>(argument);
        try
        {
            given.task();
        }
        catch (...)
        {
            given.error = std::current_exception();
        }
        return nullptr;
    };
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_t thread{};
    const bool started = pthread_attr_setstacksize(&attributes, std::size_t{1} << 20U) == 0 &&
                         pthread_create(&thread, &attributes, body, &work) == 0;
    pthread_attr_destroy(&attributes);
    if (!started)
        throw std::runtime_error("cannot start a thread with a small stack");
    pthread_join(thread, nullptr);
    if (work.error)
        std::rethrow_exception(work.error);
}

} // namespace support

#endif
