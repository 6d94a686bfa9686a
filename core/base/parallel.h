#pragma once

#include "core/base/types.h"

#include <functional>

namespace covaria {

/// Runs task(0) .. task(count - 1) on the available threads. Loops may nest; an exception is rethrown.
void parallelFor(Index count, const std::function<void(Index)>& task);

/// Runs `work` with its parallel loops held to `threads` threads; 0 means every core.
void withThreads(int threads, const std::function<void()>& work);

}  // namespace covaria
