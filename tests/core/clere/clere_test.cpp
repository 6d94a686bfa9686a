#include "core/base/parallel.h"
#include "core/clere/chain.h"
#include "core/clere/posterior.h"
#include "core/simulation/generators.h"
#include "tests/core/clere/enumeration.h"
#include "tests/support/test.h"

namespace covaria::test {

class ClereTest : public QObject {
    Q_OBJECT

    struct Problem {
        Matrix x;
        Vector y;
    };

    /// The first third of the columns have an effect.
    static Problem problem(Index rows, Index columns, double effect, int seed) {
        Random random(seed);
        Vector effects = Vector::Zero(columns);
        effects.head(columns / 3).setConstant(effect);
        const Matrix x = normalMatrix(rows, columns, random);
        return {x, noisyResponse(x, effects, 1, random).array() + 2};
    }

    static ClereParameters twoGroups() { return {2, Vector{{0.0, 0.8}}, Vector{{0.6, 0.4}}, 1.1, 0.05}; }

private slots:
    void theRotatedLikelihoodIsTheDenseOne() {
        for (const Index rows : {5, 7, 8, 30}) {
            const auto [x, y] = problem(rows, 7, 0.8, 1);
            const Indices groupOf{1, 0, 1, 0, 0, 0, 1};
            const RotatedData data = rotate(x, y, RunContext());
            CHECK_NEAR(ClereChain(data, twoGroups(), groupOf, false).completeLogLikelihood(),
                       denseLogLikelihood(x, y, twoGroups(), groupOf), 1e-5);
        }
    }

    void theSamplerAgreesWithEnumeration() {
        for (const Index rows : {5, 20}) {
            const auto [x, y] = problem(rows, 7, 0.8, 2);
            const ExactPosterior exact = enumeratePartitions(x, y, twoGroups());
            const ClereModel sampled = samplePosterior({rotate(x, y, RunContext()), {.samples = 60'000}},
                                                       twoGroups(), Indices(7, 0), RunContext());
            CHECK_NEAR((sampled.membership - exact.membership).cwiseAbs().maxCoeff(), 0, 0.012);
            CHECK_NEAR((sampled.fit.coefficients - exact.effects).cwiseAbs().maxCoeff(), 0, 0.012);
            CHECK_NEAR(sampled.logLikelihood, exact.publishedLogLikelihood, 0.03);
            QVERIFY(sampled.logLikelihood < exact.logLikelihood);
        }
    }

    void oneGroupIsAtAMaximumOfTheLikelihood() {
        const auto [x, y] = problem(25, 40, 1, 3);
        const ClereModel model = fitClere(x, y, {.maxGroups = 1}, RunContext()).best();
        const Indices groupOf(40, 0);
        CHECK_NEAR(model.logLikelihood, denseLogLikelihood(x, y, model.parameters, groupOf), 1e-4);
        Random random(1);
        for (int trial = 0; trial < 40; ++trial) {
            ClereParameters nearby = model.parameters;
            nearby.intercept += random.normal(0, 0.01);
            nearby.groupMeans[0] += random.normal(0, 0.01);
            nearby.residualVariance *= std::exp(random.normal(0, 0.01));
            nearby.effectVariance *= std::exp(random.normal(0, 0.01));
            QVERIFY(denseLogLikelihood(x, y, nearby, groupOf) < model.logLikelihood + 1e-4);
        }
    }

    void theCriterionFindsPlantedGroups() {
        const auto [x, y] = problem(60, 45, 2, 4);
        for (const GroupCriterion criterion :
             {GroupCriterion::Aic, GroupCriterion::Bic, GroupCriterion::Icl}) {
            const ClereModel model =
                fitClere(x, y, {.maxGroups = 3, .criterion = criterion, .sparse = true}, RunContext()).best();
            QCOMPARE(model.parameters.groups(), 2);
            QCOMPARE(model.parameters.groupMeans[0], 0.0);
            CHECK_NEAR(model.parameters.groupMeans[1], 2, 0.1);
            CHECK_NEAR(model.membership.col(1).head(15).sum(), 15, 0.1);
            CHECK_NEAR(model.membership.col(1).sum(), 15, 0.1);
            CHECK_NEAR(model.aic, -2 * model.logLikelihood + 12, 1e-9);
        }
    }

    void theNumberOfThreadsChangesNothing() {
        const Problem data = problem(20, 30, 2, 5);
        std::vector<Vector> fits;
        for (const int threads : {1, 2}) {
            withThreads(threads, [&] {
                fits.push_back(
                    fitClere(data.x, data.y, {.maxGroups = 3}, RunContext(9)).best().fit.coefficients);
            });
        }
        QVERIFY(fits[0] == fits[1]);
    }

    void progressEndsAtOneAndARunCanBeCancelled() {
        const Problem data = problem(20, 10, 2, 6);
        RunMonitor monitor;
        fitClere(data.x, data.y, {.maxGroups = 3}, RunContext(1, &monitor));
        CHECK_NEAR(monitor.progress(), 1, 1e-6);
        const TraceObserver cancel = [&](Index, const ClereTrace&) { monitor.cancel(); };
        QVERIFY_THROWS_EXCEPTION(Cancelled, fitClere(data.x, data.y, {.iterations = 100'000'000},
                                                     RunContext(1, &monitor), cancel));
    }
};

COVARIA_TEST(ClereTest)

}  // namespace covaria::test

#include "clere_test.moc"
