#pragma once

#include "core/base/types.h"

#include <functional>

namespace covaria {

/// A thread that computes must call it first, or its last digits may differ. parallelFor() does so.
void roundAsTheMainThread();

/// Runs task(0) .. task(count - 1) on the available threads. Loops may nest; an exception is rethrown.
void parallelFor(Index count, const std::function<void(Index)>& task);

/// Runs `work` with its parallel loops held to `threads` threads; 0 means every core.
void withThreads(int threads, const std::function<void()>& work);

}  // namespace covaria
