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
    RunContext child(deriveSeed(seed_, index), monitor_);
    child.share_ = share_ * fraction;
    return child;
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
