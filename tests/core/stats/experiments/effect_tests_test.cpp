#include "core/base/statistics.h"
#include "core/stats/experiments/lenth.h"
#include "core/stats/experiments/plan.h"
#include "core/stats/experiments/power.h"
#include "core/stats/experiments/trial_model.h"
#include "tests/support/test.h"

#include <bit>

namespace covaria::test {

class EffectTestsTest : public QObject {
    Q_OBJECT

    using Order = experiments::Order;
    using Strength = experiments::EffectTest::Strength;

    std::vector<experiments::EffectTest> tests_;

    static experiments::Layout layoutOf(const experiments::PlanRequest& request, Index runs) {
        return experiments::Planner(request).plan(runs, RunContext()).layout;
    }
    static experiments::TestedEffects tested(const experiments::Layout& layout, const Vector& y) {
        return experiments::testEffects({layout, layout.settings}, y, RunContext());
    }
    static Vector noise(Index runs, Random& random) {
        return Vector::NullaryExpr(runs, [&] { return random.normal(); });
    }

    /// Of 16 runs in standard order.
    static std::vector<double> allContrasts(const std::vector<double>& y) {
        return mapped(indicesBetween(1, 16), [&](Index word) {
            double sum = 0;
            for (unsigned run = 0; run < 16; ++run) {
                sum += std::popcount(run & static_cast<unsigned>(word)) % 2 == 0 ? y[run] : -y[run];
            }
            return sum / 8;
        });
    }

private slots:
    void lenthsMethodGivesThePublishedFigures() {
        // Montgomery's filtration rates, and the welds of Box and Meyer as BsMD's vignette has them.
        CHECK_NEAR(experiments::pseudoStandardError(
                       allContrasts({45, 71, 48, 65, 68, 60, 80, 65, 43, 100, 45, 104, 75, 86, 70, 96})),
                   2.625, 1e-9);
        const double error = experiments::pseudoStandardError(allContrasts(
            {43.7, 40.2, 42.4, 44.7, 42.4, 45.9, 42.2, 40.6, 42.4, 45.5, 43.6, 40.6, 44, 40.2, 42.5, 46.5}));
        CHECK_NEAR(error, 0.225, 1e-9);
        CHECK_NEAR(error * studentQuantile(0.975, 5), 0.5783809, 1e-6);
        CHECK_NEAR(error * studentQuantile((1 + std::pow(0.95, 1.0 / 15)) / 2, 5), 1.1741965, 1e-6);
        // Ye and Hamada (2000).
        CHECK_NEAR(experiments::LenthDistribution(7).criticalValue(0.05), 2.30, 0.02);
        CHECK_NEAR(experiments::LenthDistribution(15).criticalValue(0.05), 2.15, 0.02);
        CHECK_NEAR(experiments::LenthDistribution(15).familywisePValue(4.24), 0.05, 0.005);
    }

    void theCatapultLacksFitAsInTheNistHandbook() {
        // Trutna's runs, which NIST put in the public domain: distance, height, start, bands, arm and stop.
        const Matrix runs{{28, -1, -1, -1, -1, 1},  {99, 0, 0, 1, 0, 0},      {126.5, 1, 1, 1, 1, 1},
                          {126.5, 1, -1, 1, 1, -1}, {45, -1, 1, 1, 1, -1},    {35, 1, -1, -1, -1, -1},
                          {45, 0, 0, -1, 0, 0},     {28.25, 1, 1, -1, -1, 1}, {85, 1, -1, -1, 1, 1},
                          {8, -1, 1, -1, -1, -1},   {36.5, 1, 1, -1, 1, -1},  {33, -1, -1, -1, 1, -1},
                          {84.5, 0, 0, 1, 0, 0},    {28.5, 1, 1, 1, -1, -1},  {33.5, -1, -1, 1, -1, -1},
                          {36, -1, 1, 1, -1, 1},    {84, 1, -1, 1, -1, 1},    {45, -1, 1, -1, 1, 1},
                          {37.5, 0, 0, -1, 0, 0},   {106, -1, -1, 1, 1, 1}};
        const experiments::Layout layout{runs.rightCols(5), Indices(5)};
        const experiments::TrialModel model =
            experiments::fitTrialModel(layout, runs.col(0), {{0}, {1}, {2}, {3}, {4}, {2, 3}});
        const experiments::LackOfFit test = experiments::lackOfFit(layout, runs.col(0), model);
        CHECK_NEAR(model.coefficients[0], 13.484, 1e-3);
        CHECK_NEAR(test.statistic, 2.69, 0.005);
        QCOMPARE((Indices{test.freedom, test.pureErrorFreedom}), (Indices{11, 2}));
    }

    void noiseSeldomGivesAClearEffect() {
        for (const experiments::Layout& layout :
             {layoutOf({Indices(4), Order::Linear}, 16), layoutOf({Indices(7), Order::Linear}, 12),
              layoutOf({{0, 0, 3}, Order::Quadratic}, 18)}) {
            Random random(2);
            const double share = shareWhere(firstIndices(200), [&](Index) {
                return std::ranges::count(tested(layout, noise(layout.runs(), random)).tests, Strength::Clear,
                                          &experiments::EffectTest::strength) > 0;
            });
            QVERIFY2(share < 0.1, qPrintable(QString::number(share)));
        }
    }

    void thePlannedPowerComesTrue() {
        const experiments::Layout layout = layoutOf({Indices(3), Order::Interactions}, 14);
        const experiments::EffectPower planned =
            experiments::powerOf(layout, Order::Interactions).effects.front();
        Random random(3);
        const double found = shareWhere(firstIndices(400), [&](Index) {
            return tested(layout, 0.7 * layout.settings.col(0) + noise(14, random)).tests.front().pValue <
                   0.05;
        });
        CHECK_NEAR(found, planned.power(1.4), 0.06);
    }

    void aWholePlotFactorIsJudgedByTheNoiseOfWholePlots() {
        experiments::Layout layout = layoutOf(
            {.levels = Indices(3), .order = Order::Interactions, .hardToChange = {0}, .wholePlots = 6}, 24);
        const Indices plots = layout.wholePlots;
        const auto falseShare = [&] {
            Random random(4);
            return shareWhere(firstIndices(200), [&](Index) {
                const Vector ofPlots = 2 * noise(6, random);
                return tested(layout, ofPlots(plots) + noise(24, random)).mainEffectOf(0)->pValue < 0.05;
            });
        };
        CHECK_NEAR(falseShare(), 0.05, 0.04);
        layout.wholePlots.clear();
        QVERIFY(falseShare() > 0.25);
    }

    void anAliasedInteractionGoesToActiveFactorsOrToNone() {
        const experiments::Layout layout = layoutOf({Indices(4), Order::Linear}, 16);
        experiments::Layout half = layout;
        half.settings.col(3) = layout.settings.leftCols(3).rowwise().prod();
        const auto x = [&](Index f) { return half.settings.col(f).array(); };
        Random random(5);
        const Vector errors = 0.3 * noise(16, random);
        const auto interactionFor = [&](const Vector& y) {
            return *std::ranges::find_if(tests_ = tested(half, y + errors).tests, [](const auto& test) {
                return test.effect.size() == 2 && test.strength == Strength::Clear;
            });
        };
        const experiments::EffectTest credited = interactionFor(3 * x(2) + 3 * x(3) + 2 * x(2) * x(3));
        QCOMPARE(credited.effect, (Indices{2, 3}));
        QVERIFY(credited.isCredited());
        CHECK_NEAR(credited.change.value, 4, credited.change.margin * 2);
        QCOMPARE(interactionFor(3 * x(0) + 3 * x(2) + 2 * x(2) * x(3)).ties.size(), 1U);
    }

    void anInteractionIsSelectedInAPlackettBurmanPlan() {
        const experiments::Layout layout = layoutOf({Indices(7), Order::Linear}, 12);
        const auto x = [&](Index f) { return layout.settings.col(f).array(); };
        Random random(6);
        const experiments::TestedEffects found =
            tested(layout, Vector(3 * x(1) + 2.5 * x(1) * x(4)) + 0.2 * noise(12, random));
        QVERIFY(found.selected);
        QCOMPARE(
            mapped(without(found.tests, [](const auto& test) { return test.strength != Strength::Clear; }),
                   &experiments::EffectTest::effect),
            (std::vector<Indices>{{1}, {1, 4}}));
    }

    void aSurfaceHasItsStationaryPoint() {
        const experiments::Layout layout = layoutOf({Indices(2), Order::Quadratic}, 12);
        const Eigen::ArrayXd a = layout.settings.col(0).array() - 0.3;
        const Eigen::ArrayXd b = layout.settings.col(1).array() + 0.5;
        const auto pointOf = [&](const Vector& y) {
            return experiments::stationaryPoint(
                       layout, experiments::fitTrialModel(
                                   layout, y, experiments::effectsUpTo(Order::Quadratic, layout.levels)))
                .value_or(experiments::StationaryPoint());
        };
        const experiments::StationaryPoint peak = pointOf(a * b - 2 * a * a - b * b);
        QCOMPARE(peak.kind, experiments::StationaryPoint::Kind::Maximum);
        CHECK_NEAR((peak.settings - Eigen::Vector2d(0.3, -0.5)).norm(), 0, 1e-9);
        QCOMPARE(pointOf(a * a - b * b).kind, experiments::StationaryPoint::Kind::Saddle);
    }
};

COVARIA_TEST(EffectTestsTest)

}  // namespace covaria::test

#include "effect_tests_test.moc"
