#include "app/gui/work/job_queue.h"
#include "core/stats/linear/lasso.h"
#include "core/stats/validation/cross_validation.h"
#include "tests/support/test.h"

namespace covaria::test {

class JobQueueTest : public QObject {
    Q_OBJECT

    /// Real work: nested parallel loops that share a contest and a monitor.
    static double validate(RunMonitor& monitor) {
        Random random(1);
        Matrix x = Matrix::NullaryExpr(80, 6, [&] { return random.normal(); });
        x.col(2) += 3 * x.col(0);
        const Vector y = x.col(0) - x.col(1);
        x(3, 4) = missingValue;
        const Estimator lasso = [](const Matrix& rows, const Vector& response, const RunContext& context) {
            context.setStage("fitting");
            return linear::fitLasso(rows, response, {}, context).fit;
        };
        const Estimator failing = [](const Matrix&, const Vector&, const RunContext&) -> Fit {
            throw NumericalError("test");
        };
        const validation::ValidationPlan plan{{lasso, failing, lasso},
                                              {correg::ModelKind::Complete, correg::ModelKind::PlugIn},
                                              blockedFolds(80, 4)};
        return validation::crossValidate(x, y, plan, RunContext(1, &monitor)).fits[0][0].mse;
    }

    gui::JobQueue::Job job(const QString& name, const std::function<void(RunMonitor&)>& work) {
        return {this, name, work, [this, name](const gui::JobQueue::Outcome& outcome) {
                    log_ << name + u':' + (outcome.cancelled ? "cancelled" : outcome.error);
                }};
    }

    static void endless(RunMonitor& monitor) {
        while (!monitor.finishing()) {
            validate(monitor);
        }
    }

    QStringList log_;

private slots:
    void init() { log_.clear(); }

    void jobsEndInOrderAndAFailureStopsNoOther() {
        gui::JobQueue jobs;
        const auto error = std::make_shared<double>(1);
        jobs.submit(job("a", [](RunMonitor&) { throw DataError("why"); }));
        jobs.submit(job("b", [error](RunMonitor& monitor) { *error = validate(monitor); }));
        AWAIT_EQUAL(log_, QStringList({"a:why", "b:"}));
        QVERIFY(*error < 0.01);
    }

    void aRunningJobReportsAndCanBeCancelledOrFinishedEarly() {
        gui::JobQueue jobs;
        jobs.submit(job("a", endless));
        jobs.submit(job("b", endless));
        AWAIT(jobs.progress() > 0 && jobs.status() == "a: fitting");
        jobs.cancel();
        jobs.submit(job("c", endless));
        AWAIT_EQUAL(jobs.status(), "c: fitting");
        jobs.finishEarly(this);
        AWAIT_EQUAL(log_, QStringList({"a:cancelled", "b:cancelled", "c:"}));
    }

    void aJobInTheBackgroundGivesWayAndStartsAgain() {
        gui::JobQueue jobs;
        const auto starts = std::make_shared<std::atomic<int>>(0);
        gui::JobQueue::Job patient = job("a", [starts](RunMonitor& monitor) {
            if (++*starts == 1) {
                endless(monitor);
            }
        });
        patient.background = true;
        jobs.submit(patient);
        AWAIT_EQUAL(jobs.status(), "a: fitting");
        jobs.submit(job("b", validate));
        AWAIT_EQUAL(log_, QStringList({"b:", "a:"}));
        QCOMPARE(starts->load(), 2);
    }

    void aValueComesBackUnlessItsJobFailsOrItsOwnerGoes() {
        gui::JobQueue jobs;
        const auto done = [this](const QString& value, const gui::JobQueue::Outcome& outcome) {
            log_ << value + u':' + outcome.error;
        };
        auto owner = std::make_unique<QObject>();
        jobs.submit(owner.get(), {}, [](RunMonitor&) { return QString("a"); }, done);
        jobs.submit(this, {}, [](RunMonitor&) -> QString { throw DataError("why"); }, done);
        jobs.submit(this, {}, [](RunMonitor&) { return QString("c"); }, done);
        owner.reset();
        AWAIT_EQUAL(log_, QStringList({":why", "c:"}));
    }

    void aQueueThatGoesTakesItsJobAlong() {
        Random random(1);
        const auto held = std::make_shared<int>();
        for (int trial = 0; trial < 20; ++trial) {
            gui::JobQueue jobs;
            jobs.submit(job("a", [held](RunMonitor& monitor) { endless(monitor); }));
            QTest::qWait(static_cast<int>(random.below(20)));
        }
        QCoreApplication::processEvents();
        QCOMPARE(held.use_count(), 1);
        QCOMPARE(log_, QStringList());
    }
};

COVARIA_TEST(JobQueueTest)

}  // namespace covaria::test

#include "job_queue_test.moc"
