#include "core/base/parallel.h"

#include <tbb/info.h>
#include <tbb/parallel_for.h>
#include <tbb/task_arena.h>

#include <algorithm>
#include <atomic>
#include <future>

namespace covaria {

void parallelFor(Index count, const std::function<void(Index)>& task) {
    if (count == 1) {
        task(0);
        return;
    }
#ifdef COVARIA_PLAIN_THREADS
    // ThreadSanitizer cannot see how the packaged TBB orders its tasks.
    std::atomic<Index> next = 0;
    const auto work = [&] {
        for (Index k = 0; (k = next.fetch_add(1, std::memory_order_relaxed)) < count;) {
            task(k);
        }
    };
    std::future<void> helper = std::async(std::launch::async, work);
    work();
    helper.get();
#else
    // Otherwise an exception in an outer loop would make this one return early, its results unwritten.
    tbb::task_group_context context(tbb::task_group_context::isolated);
    const auto run = [&](Index k) {
        roundAsTheMainThread();
        task(k);
    };
    // A waiting thread must not start another outer task: each would hold its own copy of the data.
    tbb::this_task_arena::isolate(
        [&] { tbb::parallel_for(Index{0}, count, run, tbb::simple_partitioner(), context); });
#endif
}

void withThreads(int threads, const std::function<void()>& work) {
    const int cores = tbb::info::default_concurrency();
    tbb::task_arena arena(threads > 0 ? std::min(threads, cores) : cores);
    arena.execute(work);
}

}  // namespace covaria
