#include "core/base/parallel.h"
#include "core/simulation/generators.h"
#include "core/stats/clere/chain.h"
#include "core/stats/clere/posterior.h"
#include "tests/core/stats/clere/enumeration.h"
#include "tests/support/test.h"

#include <map>
#include <mutex>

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
        const Matrix x = simulation::normalMatrix(rows, columns, random);
        return {x, simulation::noisyResponse(x, effects, 1, random).array() + 2};
    }

    static clere::ClereParameters twoGroups() {
        return {2, Vector{{0.0, 0.8}}, Vector{{0.6, 0.4}}, 1.1, 0.05};
    }

private slots:
    void theRotatedLikelihoodIsTheDenseOne() {
        for (const Index rows : {5, 7, 8, 30}) {
            const auto [x, y] = problem(rows, 7, 0.8, 1);
            const Indices groupOf{1, 0, 1, 0, 0, 0, 1};
            const clere::RotatedData data = clere::rotate(x, y, RunContext());
            CHECK_NEAR(clere::ClereChain(data, twoGroups(), groupOf, false).completeLogLikelihood(),
                       denseLogLikelihood(x, y, twoGroups(), groupOf), 1e-5);
        }
    }

    void theSamplerAgreesWithEnumeration() {
        for (const Index rows : {5, 20}) {
            const auto [x, y] = problem(rows, 7, 0.8, 2);
            const ExactPosterior exact = enumeratePartitions(x, y, twoGroups());
            const clere::ClereModel sampled =
                clere::samplePosterior({clere::rotate(x, y, RunContext()), {.samples = 60'000}}, twoGroups(),
                                       Indices(7, 0), RunContext());
            CHECK_NEAR((sampled.membership - exact.membership).cwiseAbs().maxCoeff(), 0, 0.012);
            CHECK_NEAR((sampled.fit.coefficients - exact.effects).cwiseAbs().maxCoeff(), 0, 0.012);
            CHECK_NEAR(sampled.logLikelihood, exact.publishedLogLikelihood, 0.03);
            QVERIFY(sampled.logLikelihood < exact.logLikelihood);
        }
    }

    void quietSweepsAgreeWithEnumerationToo() {
        // With 13 columns, a sweep after one move or none is quiet, and most are with so little noise.
        const auto [x, y] = problem(16, 13, 0.8, 3);
        const ExactPosterior exact = enumeratePartitions(x, y, twoGroups());
        const clere::ClereModel sampled =
            clere::samplePosterior({clere::rotate(x, y, RunContext()), {.samples = 60'000}}, twoGroups(),
                                   Indices(13, 0), RunContext());
        QVERIFY(exact.membership.rowwise().minCoeff().maxCoeff() > 0.05);
        CHECK_NEAR((sampled.membership - exact.membership).cwiseAbs().maxCoeff(), 0, 0.012);
    }

    void oneGroupIsAtAMaximumOfTheLikelihood() {
        const auto [x, y] = problem(25, 40, 1, 3);
        const clere::ClereModel model = clere::fitClere(x, y, {.maxGroups = 1}, RunContext()).best();
        const Indices groupOf(40, 0);
        CHECK_NEAR(model.logLikelihood, denseLogLikelihood(x, y, model.parameters, groupOf), 1e-4);
        Random random(1);
        for (int trial = 0; trial < 40; ++trial) {
            clere::ClereParameters nearby = model.parameters;
            nearby.intercept += random.normal(0, 0.01);
            nearby.groupMeans[0] += random.normal(0, 0.01);
            nearby.residualVariance *= std::exp(random.normal(0, 0.01));
            nearby.effectVariance *= std::exp(random.normal(0, 0.01));
            QVERIFY(denseLogLikelihood(x, y, nearby, groupOf) < model.logLikelihood + 1e-4);
        }
    }

    void semAndMcemReachTheEnumeratedMaximum() {
        const auto [x, y] = problem(30, 6, 1.2, 7);
        const clere::ClereParameters exact = exactMaximum(x, y, twoGroups());
        const ExactPosterior posterior = enumeratePartitions(x, y, exact);
        for (const clere::ClereAlgorithm algorithm :
             {clere::ClereAlgorithm::Sem, clere::ClereAlgorithm::Mcem}) {
            const clere::ClereModel model =
                clere::fitClere(x, y, {.minGroups = 2, .maxGroups = 2, .algorithm = algorithm}, RunContext())
                    .best();
            CHECK_NEAR(enumeratePartitions(x, y, model.parameters).logLikelihood, posterior.logLikelihood,
                       0.05);
            CHECK_NEAR((model.parameters.groupMeans - exact.groupMeans).norm(), 0, 0.05);
            CHECK_NEAR((model.fit.coefficients - posterior.effects).cwiseAbs().maxCoeff(), 0, 0.05);
        }
    }

    void semAndMcemAgreeWithMoreRowsThanColumns() {
        const auto [x, y] = problem(120, 30, 0.4, 8);
        const clere::ClereModel sem =
            clere::fitClere(x, y, {.minGroups = 2, .maxGroups = 2, .samples = 3000}, RunContext()).best();
        const clere::ClereModel mcem =
            clere::fitClere(
                x, y,
                {.minGroups = 2, .maxGroups = 2, .algorithm = clere::ClereAlgorithm::Mcem, .samples = 3000},
                RunContext())
                .best();
        CHECK_NEAR((sem.parameters.groupMeans - mcem.parameters.groupMeans).norm(), 0, 0.03);
        CHECK_NEAR(sem.parameters.proportions[0], mcem.parameters.proportions[0], 0.03);
        CHECK_NEAR(sem.parameters.residualVariance, mcem.parameters.residualVariance, 0.03);
        CHECK_NEAR((sem.fit.coefficients - mcem.fit.coefficients).cwiseAbs().maxCoeff(), 0, 0.05);
    }

    /// The design of the paper's Table 1, where the R package succeeds on three sets in five.
    void racingFindsTheGroupsAmongManyOptima() {
        Vector effects = Vector::Zero(50);
        effects.segment(32, 10).setConstant(3);
        effects.tail(8).setConstant(15);
        int found = 0;
        for (int seed = 0; seed < 20; ++seed) {
            Random random(seed);
            const Matrix x = simulation::normalMatrix(25, 50, random);
            const Fit fit = clere::fitClere(x, simulation::noisyResponse(x, effects, 1, random),
                                            {.minGroups = 3, .maxGroups = 3}, RunContext())
                                .best()
                                .fit;
            found += fit.intercept * fit.intercept + (fit.coefficients - effects).squaredNorm() < 1 ? 1 : 0;
        }
        QVERIFY(found >= 17);
    }

    void everyKindOfStartLeadsToTheGroups() {
        const auto [x, y] = problem(40, 30, 2, 9);
        std::vector<clere::ClereOptions> all(2, {.minGroups = 2, .maxGroups = 2, .starts = 1});
        all[0].givenMeans = Vector{{0.0, 2.0}};
        all[1].givenEffects = Vector::LinSpaced(30, 3, 0);
        for (const clere::FirstEffects kind : {clere::FirstEffects::Ridge, clere::FirstEffects::Random,
                                               clere::FirstEffects::Univariate, clere::FirstEffects::Lasso}) {
            all.push_back({.minGroups = 2, .maxGroups = 2, .firstEffects = kind, .starts = 3});
        }
        for (const clere::ClereOptions& options : all) {
            CHECK_NEAR(clere::fitClere(x, y, options, RunContext()).best().parameters.groupMeans[1], 2, 0.15);
        }
    }

    void givenCountsAreRunExactly() {
        const auto [x, y] = problem(20, 10, 2, 10);
        std::mutex mutex;
        std::map<Index, Index> lengths;
        const clere::ClereResult result = clere::fitClere(
            x, y, {.minGroups = 2, .maxGroups = 2, .starts = 3, .iterations = 77, .burnIn = 7}, RunContext(),
            [&](Index start, const clere::ClereTrace& trace) {
                const std::scoped_lock lock(mutex);
                lengths[start] = trace.iterations();
            });
        QVERIFY((lengths == std::map<Index, Index>{{0, 77}, {1, 77}, {2, 77}}));
        QCOMPARE(result.best().trace.burnIn(), 7);
    }

    void aDriftingTraceHasNotSettled() {
        for (const double drift : {0.0, 0.02}) {
            Random random(11);
            clere::ClereTrace trace(1, 200);
            for (int i = 0; i < 400; ++i) {
                trace.append({random.normal(i < 200 ? 50 : drift * i, 1), Vector::Ones(1), Vector::Ones(1)});
            }
            QCOMPARE(trace.settled(), drift == 0);
        }
    }

    void intervalsCoverEffectsDrawnFromTheModel() {
        for (const Index rows : {50, 150}) {
            double covered = 0;
            for (int seed = 0; seed < 10; ++seed) {
                Random random(seed);
                const Matrix x = simulation::normalMatrix(rows, 60, random);
                Vector effects(60);
                for (double& effect : effects) {
                    effect = random.normal(random.uniform() < 0.3 ? 2 : 0, 0.3);
                }
                const Matrix ends =
                    clere::fitClere(x, simulation::noisyResponse(x, effects, 1, random),
                                    {.minGroups = 2, .maxGroups = 2, .starts = 20, .intervals = true},
                                    RunContext())
                        .best()
                        .intervals;
                covered += static_cast<double>(
                    (ends.col(0).array() <= effects.array() && effects.array() <= ends.col(1).array())
                        .count());
            }
            CHECK_NEAR(covered / 600, 0.94, 0.04);
        }
    }

    void theCriterionFindsPlantedGroups() {
        const auto [x, y] = problem(60, 45, 2, 4);
        for (const clere::GroupCriterion criterion :
             {clere::GroupCriterion::Aic, clere::GroupCriterion::Bic, clere::GroupCriterion::Icl}) {
            const clere::ClereModel model =
                clere::fitClere(x, y, {.maxGroups = 3, .criterion = criterion, .sparse = true}, RunContext())
                    .best();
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
                    clere::fitClere(data.x, data.y, {.maxGroups = 3}, RunContext(9)).best().fit.coefficients);
            });
        }
        QVERIFY(fits[0] == fits[1]);
    }

    void progressEndsAtOneAndARunCanBeCancelled() {
        const Problem data = problem(20, 10, 2, 6);
        RunMonitor monitor;
        clere::fitClere(data.x, data.y, {.maxGroups = 3}, RunContext(1, &monitor));
        CHECK_NEAR(monitor.progress(), 1, 1e-6);
        const clere::TraceObserver cancel = [&](Index, const clere::ClereTrace&) { monitor.cancel(); };
        QVERIFY_THROWS_EXCEPTION(Cancelled, clere::fitClere(data.x, data.y, {.iterations = 100'000'000},
                                                            RunContext(1, &monitor), cancel));
    }
};

COVARIA_TEST(ClereTest)

}  // namespace covaria::test

#include "clere_test.moc"
