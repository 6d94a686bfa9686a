#include "core/base/parallel.h"
#include "core/stats/experiments/fractions.h"
#include "core/stats/experiments/plan.h"
#include "core/stats/experiments/power.h"
#include "tests/support/test.h"

#include <Eigen/LU>

#include <array>
#include <cstdlib>

namespace covaria::test {

class PlansTest : public QObject {
    Q_OBJECT

    using Order = experiments::Order;

    static experiments::Plan planOf(const experiments::PlanRequest& request, Index runs) {
        return experiments::Planner(request).plan(runs, RunContext());
    }

    /// det(X'X / n)^(1 / p), computed apart from the planner.
    static double determinantOf(const Matrix& settings, Order order) {
        Matrix x = experiments::sideBySide(Vector::Ones(settings.rows()), settings);
        for (Index f = 0; f < settings.cols() && order != Order::Linear; ++f) {
            for (Index g = order == Order::Quadratic ? f : f + 1; g < settings.cols(); ++g) {
                x = experiments::sideBySide(x, settings.col(f).cwiseProduct(settings.col(g)));
            }
        }
        const Matrix information = x.transpose().lazyProduct(x) / static_cast<double>(x.rows());
        return std::pow(std::max(information.determinant(), 0.0), 1 / static_cast<double>(x.cols()));
    }

private slots:
    void fractionsHaveThePublishedWordLengths() {
        // Runs, factors, and the words of 3, 4 and 5 letters (Chen, Sun and Wu 1993).
        for (const auto& [runs, factors, three, four, five] :
             std::vector<std::array<Index, 5>>{{8, 7, 7, 7, 0},
                                               {16, 5, 0, 0, 1},
                                               {16, 6, 0, 3, 0},
                                               {16, 8, 0, 14, 0},
                                               {16, 9, 4, 14, 8},
                                               {32, 7, 0, 1, 2},
                                               {32, 9, 0, 6, 8},
                                               {32, 10, 0, 10, 16},
                                               {32, 16, 0, 140, 0},
                                               {64, 8, 0, 0, 2},
                                               {64, 9, 0, 1, 4}}) {
            const experiments::OrthogonalPlan plan =
                experiments::regularFraction(factors, runs, 1, Order::Linear)
                    .value_or(experiments::OrthogonalPlan());
            QCOMPARE((Indices{plan.wordLengths[0], plan.wordLengths[1], plan.wordLengths[2]}),
                     (Indices{three, four, five}));
        }
        QVERIFY(!experiments::regularFraction(6, 16, 1, Order::Interactions));
    }

    void plackettBurmanPlansAreOrthogonal() {
        for (Index runs = 4; runs <= 48; runs += 4) {
            CHECK_NEAR(determinantOf(experiments::plackettBurman(runs - 1, runs)
                                         .value_or(experiments::OrthogonalPlan())
                                         .layout.settings,
                                     Order::Linear),
                       1, 1e-9);
        }
    }

    void optimalPlansMatchThoseOfAlgDesignsVignette() {
        QVERIFY(determinantOf(2 * planOf({Indices(3), Order::Quadratic}, 15).layout.settings,
                              Order::Quadratic) >= 3.675919 - 1e-6);
        QVERIFY(determinantOf(planOf({Indices(7), Order::Interactions}, 34).layout.settings,
                              Order::Interactions) >= 0.9223281 - 1e-6);
    }

    void aSmallOptimalPlanIsTheBestOfAll() {
        double best = 0;
        Matrix settings(7, 2);
        for (Index choice = 0; choice < 512; ++choice) {
            const Indices points = indicesWhere(9, [&](Index k) { return (choice >> k) % 2 == 1; });
            for (Index run = 0; run < 7 && points.size() == 7; ++run) {
                const auto [row, column] = std::div(points[run], Index{3});
                settings.row(run) << static_cast<double>(row - 1), static_cast<double>(column - 1);
            }
            best = points.size() == 7 ? std::max(best, determinantOf(settings, Order::Quadratic)) : best;
        }
        CHECK_NEAR(planOf({Indices(2), Order::Quadratic}, 7).determinant, best, 1e-9);
    }

    void theLeastPredictionVarianceNeedsHalfTheRunsInTheMiddle() {
        const Vector settings =
            planOf({.levels = {0}, .order = Order::Quadratic, .minimisesVariance = true}, 12).layout.settings;
        QCOMPARE((settings.array().abs() < 1e-9).count(), 6);
        QCOMPARE((planOf({{0}, Order::Quadratic}, 12).layout.settings.array() == 0).count(), 4);
    }

    void blocksLeaveEveryTermOrthogonal() {
        const experiments::Plan plan = planOf({Indices(5), Order::Interactions, 2}, 32);
        QCOMPARE(plan.kind, experiments::Plan::Kind::FullFactorial);
        CHECK_NEAR(plan.determinant, 1, 1e-9);
        QVERIFY(std::ranges::is_sorted(plan.layout.blocks));
        CHECK_NEAR(planOf({{0, 3}, Order::Linear, 3}, 18).determinant, 1, 1e-9);
    }

    void aHardFactorIsSetOnceForEachWholePlot() {
        const experiments::Layout layout =
            planOf({.levels = Indices(3), .order = Order::Interactions, .hardToChange = {0}, .wholePlots = 6},
                   24)
                .layout;
        QVERIFY(std::ranges::is_sorted(layout.wholePlots));
        for (Index first = 0; first < 24; first += 4) {
            CHECK_NEAR(std::abs(layout.settings.col(0).segment(first, 4).sum()), 4, 0);
        }
        CHECK_NEAR(determinantOf(layout.settings, Order::Interactions), 1, 1e-9);
    }

    void aMixtureGetsTheSimplexLattice() {
        // Kiefer (1961): the pure blends and the even blends of two are D-optimal.
        const Matrix shares = (planOf({.levels = Indices(3),
                                       .order = Order::Interactions,
                                       .constrained = {0, 1, 2},
                                       .constraints = {{Vector::Ones(3), -1, true}}},
                                      6)
                                   .layout.settings.array() +
                               1) /
                              2;
        QVERIFY((shares.rowwise().sum().array() - 1).abs().maxCoeff() < 1e-9);
        QCOMPARE(((shares.array() - 1).abs() < 1e-9).count(), 3);
        QCOMPARE(((shares.array() - 0.5).abs() < 1e-9).count(), 6);
    }

    void aCutCubeHasItsVertices() {
        QCOMPARE(experiments::Polytope(3, {{Vector::Ones(3), 2}}).vertices().rows(), 10);
        QCOMPARE(experiments::Polytope(3, {{Vector::Ones(3), 0, true}}).vertices().rows(), 6);
        QVERIFY(experiments::Polytope(2, {{Vector::Ones(2), -3}}).empty());
        Random random(1);
        const Matrix points = experiments::Polytope(2, {{Vector::Ones(2), 0}}).sample(4000, random);
        QVERIFY(points.rowwise().sum().maxCoeff() <= 1e-9);
        CHECK_NEAR(points.col(0).mean(), -1.0 / 3, 0.04);
    }

    void addedRunsFoldAFractionOver() {
        const experiments::Layout first = planOf({Indices(4), Order::Linear}, 8).layout;
        const experiments::Plan both =
            planOf({.levels = Indices(4), .order = Order::Interactions, .earlier = first}, 16);
        QCOMPARE(Matrix(both.layout.settings.topRows(8)), first.settings);
        CHECK_NEAR(both.determinant, 1, 1e-9);
    }

    void aPlanDoesNotDependOnTheThreads() {
        Matrix alone;
        withThreads(1, [&] { alone = planOf({Indices(4), Order::Quadratic}, 20).layout.settings; });
        QCOMPARE(planOf({Indices(4), Order::Quadratic}, 20).layout.settings, alone);
    }

    void thePowerIsThatOfATwoSampleTest() {
        // R: power.t.test(n = 10, delta = 1).
        const experiments::PlanPower power =
            experiments::powerOf(planOf({{0}, Order::Linear}, 20).layout, Order::Linear);
        CHECK_NEAR(power.weakest().power(1), 0.562, 1e-3);
        CHECK_NEAR(power.weakest().detectableSize(), 1.325, 1e-3);
    }
};

COVARIA_TEST(PlansTest)

}  // namespace covaria::test

#include "plans_test.moc"
