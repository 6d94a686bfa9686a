#include "core/base/run_context.h"

#include <algorithm>

namespace covaria {

double RunMonitor::progress() const {
    return std::clamp(progress_.load(std::memory_order_relaxed), 0.0, 1.0);
}

std::string RunMonitor::stage() const {
    const std::scoped_lock lock(stageMutex_);
    return stage_;
}

void RunMonitor::setStage(std::string stage) {
    const std::scoped_lock lock(stageMutex_);
    stage_ = std::move(stage);
}

RunContext RunContext::part(Index index, double fraction) const {
    RunContext child = withShare(fraction);
    child.seed_ = deriveSeed(seed_, index);
    return child;
}

RunContext RunContext::withShare(double fraction) const {
    RunContext child = *this;
    child.share_ *= fraction;
    return child;
}

RunContext RunContext::limitedTo(double seconds) const {
    RunContext limited = *this;
    const std::chrono::duration<double> allowed(std::min(seconds, 1e8));
    limited.deadline_ =
        std::min(deadline_, Clock::now() + std::chrono::duration_cast<Clock::duration>(allowed));
    return limited;
}

void RunContext::advance(double fraction) const {
    if (monitor_) {
        monitor_->addProgress(share_ * fraction);
    }
    throwIfCancelled();
}

void RunContext::setStage(std::string stage) const {
    if (monitor_) {
        monitor_->setStage(std::move(stage));
    }
}

}  // namespace covaria
