#include "app/gui/work/job_queue.h"

#include "core/base/parallel.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <algorithm>

#ifdef Q_OS_LINUX
#include <sys/resource.h>
#endif

namespace covaria::gui {
namespace {

/// A job takes every core, so the interface thread must come first. Threads started from this one inherit
/// that.
void yieldToTheInterface() {
#ifdef Q_OS_LINUX
    setpriority(PRIO_PROCESS, 0, 5);  // On Linux it concerns the calling thread alone.
#else
    QThread::currentThread()->setPriority(QThread::LowPriority);
#endif
}

}  // namespace

JobQueue::JobQueue(QObject* parent) : QObject(parent) {
    ticker_.setInterval(100);
    connect(&ticker_, &QTimer::timeout, this, &JobQueue::changed);
}

JobQueue::~JobQueue() {
    if (running_) {
        running_->monitor.cancel();
        running_->thread->wait();
    }
}

void JobQueue::awaitRunning() const {
    if (running_) {
        running_->thread->wait();
    }
}

void JobQueue::submit(Job job) {
    connect(job.owner, &QObject::destroyed, this, &JobQueue::discard, Qt::UniqueConnection);
    if (!job.background && running_ && running_->job.done && running_->job.background) {
        running_->monitor.cancel();
        waiting_.push_front(std::exchange(running_->job, {}));
    }
    waiting_.push_back(std::move(job));
    std::ranges::stable_sort(waiting_, {}, &Job::background);
    startNext();
}

void JobQueue::favour(const QObject* owner) {
    std::ranges::stable_partition(waiting_,
                                  [owner](const Job& job) { return !job.background || job.owner == owner; });
}

std::vector<JobQueue::Job> JobQueue::withdraw(const QObject* owner) {
    const auto matches = [&](const Job& job) { return !owner || job.owner == owner; };
    std::vector<Job> withdrawn;
    if (running_ && running_->job.done && matches(running_->job)) {
        running_->monitor.cancel();
        withdrawn.push_back({.done = std::exchange(running_->job.done, {})});
    }
    std::ranges::copy_if(waiting_, std::back_inserter(withdrawn), matches);
    std::erase_if(waiting_, matches);
    return withdrawn;
}

void JobQueue::cancel(const QObject* owner) {
    for (const Job& job : withdraw(owner)) {
        job.done({.cancelled = true});
    }
    emit changed();
}

void JobQueue::finishEarly(const QObject* owner) {
    if (isRunning(owner)) {
        running_->monitor.finishEarly();
    }
}

void JobQueue::discard(const QObject* owner) {
    withdraw(owner);
}

double JobQueue::progress() const {
    return running_ && running_->job.done ? running_->monitor.progress() : 0;
}

QString JobQueue::status() const {
    if (!running_ || !running_->job.done) {
        return {};
    }
    const QString stage = QString::fromStdString(running_->monitor.stage());
    const QString work = stage.isEmpty() ? running_->job.title : labelled(running_->job.title, stage);
    const QString left = formatTimeLeft(static_cast<double>(running_->clock.elapsed()) / 1000, progress());
    return left.isEmpty() ? work : work + " (" + left + u')';
}

void JobQueue::startNext() {
    if (!running_ && !waiting_.empty()) {
        running_ = std::make_unique<Running>();
        running_->job = std::move(waiting_.front());
        waiting_.pop_front();
        running_->thread.reset(QThread::create([work = running_->job.work, &running = *running_] {
            yieldToTheInterface();
            roundAsTheMainThread();
            try {
                work(running.monitor);
            } catch (const Cancelled&) {
                running.outcome.cancelled = true;
            } catch (const std::exception& error) {
                running.outcome.error = messageOf(error);
            }
        }));
        connect(running_->thread.get(), &QThread::finished, this, &JobQueue::finish, Qt::QueuedConnection);
        running_->clock.start();
        running_->thread->start();
        ticker_.start();
    }
    emit changed();
}

void JobQueue::finish() {
    const std::unique_ptr<Running> ended = std::move(running_);
    ended->thread->wait();
    ticker_.stop();
    if (ended->job.done) {
        ended->job.done(ended->outcome);
    }
    startNext();
}

}  // namespace covaria::gui
