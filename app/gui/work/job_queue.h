#pragma once

#include "core/base/run_context.h"

#include <QElapsedTimer>
#include <QObject>
#include <QThread>
#include <QTimer>

#include <deque>
#include <functional>
#include <memory>

namespace covaria::gui {

/// Runs slow work off the interface thread, one job at a time: each job uses every core.
class JobQueue : public QObject {
    Q_OBJECT

public:
    struct Outcome {
        bool cancelled = false;
        QString error;

        bool succeeded() const { return !cancelled && error.isEmpty(); }
    };

    struct Job {
        const QObject* owner = nullptr;  ///< Its jobs are discarded when it is destroyed.
        QString title;
        /// On the worker thread. It may outlive its owner, so it must hold all that it uses.
        std::function<void(RunMonitor&)> work;
        /// On the interface thread, once, unless the job is discarded.
        std::function<void(const Outcome&)> done;
        /// Nobody waits for it, so it gives way to any other job, and then starts again.
        bool background = false;
    };

    explicit JobQueue(QObject* parent = nullptr);
    ~JobQueue() override;

    void submit(Job job);

    /// For work that returns a value. `done` gets it, or a default one unless it succeeded, and the outcome.
    template <typename Work, typename Done>
    void submit(const QObject* owner, const QString& title, Work work, Done done, bool background = false) {
        using Value = std::invoke_result_t<Work, RunMonitor&>;
        const auto value = std::make_shared<Value>();
        submit({owner, title,
                [value, work = std::move(work)](RunMonitor& monitor) { *value = work(monitor); },
                [value, done = std::move(done)](const Outcome& outcome) {
                    // A cancelled job may still be running, and write to `value`.
                    done(outcome.succeeded() ? std::move(*value) : Value(), outcome);
                },
                background});
    }

    /// Puts the owner's waiting job before the others in the background.
    void favour(const QObject* owner);

    /// The owner's jobs, or all, end as cancelled at once; a running one unwinds in the background.
    void cancel(const QObject* owner = nullptr);

    /// The same, but the owner hears nothing more.
    void discard(const QObject* owner);

    /// Asks the owner's running job to end with the best that it has.
    void finishEarly(const QObject* owner);

    /// Blocks until the running job, if any, has ended. For an owner that is going, but must not cut it
    /// short.
    void awaitRunning() const;

    bool busy() const { return !waiting_.empty() || (running_ && running_->job.done); }
    bool isRunning(const QObject* owner) const {
        return running_ && running_->job.done && running_->job.owner == owner;
    }
    double progress() const;
    QString status() const;

signals:
    /// When a job comes or goes, and often while one runs.
    void changed();

private:
    struct Running {
        Job job;
        RunMonitor monitor;
        QElapsedTimer clock;
        Outcome outcome;
        std::unique_ptr<QThread> thread;
    };

    std::vector<Job> withdraw(const QObject* owner);
    void startNext();
    void finish();

    std::deque<Job> waiting_;
    std::unique_ptr<Running> running_;
    QTimer ticker_;
};

}  // namespace covaria::gui
