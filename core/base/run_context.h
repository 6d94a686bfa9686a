#pragma once

#include "core/base/errors.h"
#include "core/base/random.h"

#include <atomic>
#include <chrono>
#include <mutex>
#include <string>

namespace covaria {

/// What a run and its owner share across threads: the owner polls progress and may cancel.
class RunMonitor {
public:
    /// Safe to call from a signal handler.
    void cancel() { cancelled_.store(true); }
    bool cancelled() const { return cancelled_.load(std::memory_order_relaxed); }

    /// Asks a search to end with the best that it has found.
    void finishEarly() { finishing_.store(true); }
    bool finishing() const { return finishing_.load(std::memory_order_relaxed); }

    /// From 0 to 1.
    double progress() const;
    void addProgress(double amount) { progress_.fetch_add(amount, std::memory_order_relaxed); }

    /// What the run is doing, as translated UTF-8 text.
    std::string stage() const;
    void setStage(std::string stage);

private:
    std::atomic<bool> cancelled_ = false;
    std::atomic<bool> finishing_ = false;
    std::atomic<double> progress_ = 0;
    mutable std::mutex stageMutex_;
    std::string stage_;
};

/// One piece of a run: its seed, and its share of the progress bar. Cheap to copy.
class RunContext {
public:
    static constexpr std::uint64_t defaultSeed = 1;

    explicit RunContext(std::uint64_t seed = defaultSeed, RunMonitor* monitor = nullptr)
        : seed_(seed), monitor_(monitor) {}

    /// A sub-task worth `fraction` of this one. Its seed depends on `index` alone, not on the thread.
    RunContext part(Index index, double fraction) const;

    /// The same, but it keeps this one's seed.
    RunContext withShare(double fraction) const;

    /// The same piece, but its checks throw TooSlow once that many seconds have passed.
    RunContext limitedTo(double seconds) const;

    Random random() const { return Random(seed_); }

    void throwIfCancelled() const {
        if (monitor_ && monitor_->cancelled()) {
            throw Cancelled();
        }
        if (deadline_ != Clock::time_point::max() && Clock::now() > deadline_) {
            throw TooSlow();
        }
    }

    bool mustFinishEarly() const { return monitor_ != nullptr && monitor_->finishing(); }

    /// Records that a further `fraction` of this piece is done, and throws if the run is cancelled.
    void advance(double fraction) const;

    void setStage(std::string stage) const;

private:
    using Clock = std::chrono::steady_clock;

    Clock::time_point deadline_ = Clock::time_point::max();
    std::uint64_t seed_;
    RunMonitor* monitor_;
    double share_ = 1;
};

}  // namespace covaria
