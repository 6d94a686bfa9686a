#include "core/base/parallel.h"

#include <tbb/info.h>
#include <tbb/parallel_for.h>
#include <tbb/task_arena.h>

#include <algorithm>

namespace covaria {

void parallelFor(Index count, const std::function<void(Index)>& task) {
    if (count == 1) {
        task(0);
        return;
    }
    // Otherwise an exception in an outer loop would make this one return early, its results unwritten.
    tbb::task_group_context context(tbb::task_group_context::isolated);
    // A waiting thread must not start another outer task: each would hold its own copy of the data.
    tbb::this_task_arena::isolate(
        [&] { tbb::parallel_for(Index{0}, count, task, tbb::simple_partitioner(), context); });
}

void withThreads(int threads, const std::function<void()>& work) {
    const int cores = tbb::info::default_concurrency();
    tbb::task_arena arena(threads > 0 ? std::min(threads, cores) : cores);
    arena.execute(work);
}

}  // namespace covaria
