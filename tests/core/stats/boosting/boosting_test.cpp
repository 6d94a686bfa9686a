#include "core/base/parallel.h"
#include "core/simulation/generators.h"
#include "core/stats/boosting/boosting.h"
#include "core/stats/boosting/dispersion.h"
#include "core/stats/boosting/forest.h"
#include "tests/support/test.h"

namespace covaria::test {

class BoostingTest : public QObject {
    Q_OBJECT

    static Vector drawn(Index rows, const std::function<double(Index)>& valueOf) {
        Vector values(rows);
        std::ranges::transform(firstIndices(rows), values.begin(), valueOf);
        return values;
    }

    static Fit boosted(const Matrix& x, const Vector& y, Family family, const Matrix* recorded = nullptr) {
        Fit fit{family.nullPredictor(y), Vector::Zero(x.cols()), family};
        fit.nonlinear = {std::make_shared<boosting::BoostedTrees>(
            boosting::fitBoosting(x, y, fit.linearPredictor(x), {.family = family}, RunContext(),
                                  {.recorded = recorded})
                .trees)};
        return fit;
    }

private slots:
    void theStoredTreesPredictAsTheBinnedOnesDo() {
        Random random(1);
        Matrix recorded = simulation::normalMatrix(600, 4, random);
        recorded.col(3).array() += 1e12;  // Single precision would make it constant.
        const Vector signal =
            recorded.col(0).cwiseProduct(recorded.col(1)).array() + (recorded.col(3).array() - 1e12);
        recorded.col(1).head(200).setConstant(missingValue);
        const Matrix x = recorded.array().isNaN().select(0, recorded);
        const std::vector<boosting::BinnedColumn> bins =
            boosting::binColumns(x, {.recorded = &recorded}, RunContext());
        const Indices held = spreadRows(600, 150);
        for (const Family family : {Family(), Family::binomial(), Family::poisson()}) {
            const Vector y = drawn(600, [&](Index row) {
                return family.givesProbability() ? static_cast<double>(signal[row] > 0)
                                                 : std::exp(signal[row] / 3);
            });
            const Vector start = 0.1 * x.col(2);
            const boosting::BoostingTask task{bins,  {0, 1, 3}, y,
                                              start, family,    family.givesProbability() ? 1 : 2.5};
            boosting::Booster booster(task, indicesOutside(held, 600), held, {}, RunContext());
            booster.grow(40);
            const boosting::BoostedTrees trees = booster.trees();
            const Vector gains = booster.gains();
            const Vector own = start + trees.evaluate(x, recorded);
            CHECK_NEAR((own(held) - booster.heldPredictors()).cwiseAbs().maxCoeff(), 0, 1e-4);
            QCOMPARE(trees.columnsRead(), Indices({0, 1, 3}));
            QVERIFY(gains[3] > gains[1] && gains[2] == 0);
        }
    }

    void aSplitIsTheBestOfAllThatCanBeEnumerated() {
        for (int seed = 0; seed < 30; ++seed) {
            Random random(seed);
            const Index rows = seed % 2 == 0 ? 50 : 600;
            Matrix recorded = (4 * simulation::normalMatrix(rows, 5, random)).array().round();
            recorded.col(seed % 5).head(15).setConstant(missingValue);
            const Matrix x = recorded.array().isNaN().select(0, recorded);
            const Vector y = simulation::normalMatrix(rows, 1, random);
            double best = 0;
            for (Index j = 0; j < 5; ++j) {
                for (int cut = -30; cut <= 30; ++cut) {
                    for (const bool gapsGoHigh : {false, true}) {
                        const Eigen::ArrayXd values = recorded.col(j);
                        const Vector high =
                            values.isNaN()
                                .select(gapsGoHigh ? 99.0 : -99.0, values)
                                .unaryExpr([cut](double value) { return value >= cut ? 1.0 : 0.0; });
                        const double lows = static_cast<double>(rows) - high.sum();
                        if (high.sum() >= 3 && lows >= 3) {
                            best = std::max(best, std::pow(high.dot(y), 2) / high.sum() +
                                                      std::pow(y.sum() - high.dot(y), 2) / lows);
                        }
                    }
                }
            }
            const boosting::BinnedColumns bins =
                boosting::binColumns(x, {.recorded = &recorded}, RunContext());
            std::vector<boosting::WeightedRow> weighted = mapped(firstIndices(rows), [&](Index row) {
                return boosting::WeightedRow{static_cast<float>(y[row]), 1, static_cast<std::int32_t>(row)};
            });
            boosting::BoostedTrees stump;
            stump.trees = {boosting::HistogramGrower(bins, firstIndices(5),
                                                     {.depth = 1, .leafWeight = 3, .rate = 1, .penalty = 0},
                                                     random)
                               .grow(weighted)
                               .inUnits(bins, 1)};
            CHECK_NEAR(stump.evaluate(x, recorded).squaredNorm(), best, 1e-3);
        }
    }

    void aForestLearnsAnInteractionAndStaysWithinTheResponse() {
        Random random(6);
        const Matrix x = simulation::normalMatrix(1500, 4, random);
        const Matrix fresh = simulation::normalMatrix(500, 4, random);
        const auto truthAt = [](const Matrix& rows) -> Vector {
            return rows.col(0).array().tanh() * rows.col(1).array().tanh();
        };
        const Vector y = truthAt(x) + 0.1 * simulation::normalMatrix(1500, 1, random);
        boosting::BoostedTrees alone;
        withThreads(1, [&] { alone = boosting::fitForest(x, y, 40, 2000, RunContext()); });
        const Vector predictions = alone.evaluate(fresh, fresh).array() + y.mean();
        QVERIFY((predictions - truthAt(fresh)).squaredNorm() < 0.15 * truthAt(fresh).squaredNorm());
        QVERIFY(boosting::fitForest(x, y, 40, 2000, RunContext()).evaluate(fresh, fresh) ==
                alone.evaluate(fresh, fresh));
        QVERIFY(alone.evaluate(100 * fresh, 100 * fresh).maxCoeff() + y.mean() <= y.maxCoeff());
    }

    void itLearnsTheTrueMeanUnderEachLink() {
        Random random(2);
        const Matrix x = simulation::normalMatrix(3000, 5, random);
        const Matrix fresh = simulation::normalMatrix(1000, 5, random);
        const auto truthAt = [](const Matrix& rows) {
            return drawn(rows.rows(),
                         [&](Index row) { return rows(row, 0) > 0 && rows(row, 1) < 0.5 ? 1.5 : -1; });
        };
        for (const Family family : {Family(), Family::binomial(), Family::poisson()}) {
            const Vector means = family.means(truthAt(x));
            const Vector y = drawn(3000, [&](Index row) {
                if (family.givesProbability()) {
                    return static_cast<double>(random.uniform() < means[row]);
                }
                return family.isMultiplicative() ? static_cast<double>(random.poisson(means[row]))
                                                 : random.normal(means[row], 1);
            });
            const Eigen::ArrayXd truth = family.means(truthAt(fresh));
            const double left = (boosted(x, y, family).predict(fresh).array() - truth).square().sum();
            CHECK_NEAR(left / (truth - truth.mean()).square().sum(), 0, 0.1);
        }
    }

    void manyGapsHaveAMeaningAndFewAreFilled() {
        Random random(3);
        const Matrix x = simulation::normalMatrix(400, 2, random);
        Matrix recorded = x;
        recorded.col(0).head(100).setConstant(missingValue);
        const Vector y = drawn(400, [&](Index row) { return (row < 100 ? 5 : 0) + x(row, 1); });
        const Fit fit = boosted(x, y, Family(), &recorded);
        const Matrix filled{{0, 1}, {0, 1}, {0, 1}};
        const Matrix asked{{0, 1}, {missingValue, 1}, {0, missingValue}};
        const Vector predictions = fit.predict(filled, &asked);
        CHECK_NEAR(predictions[1] - predictions[0], 5, 0.5);
        QCOMPARE(predictions[2], predictions[0]);
    }

    void threadsChangeNothingAndCancelStopsIt() {
        Random random(4);
        const Matrix x = simulation::normalMatrix(300, 70, random);
        const Vector y = x.col(68).cwiseAbs() + 0.3 * simulation::normalMatrix(300, 1, random);
        Vector alone;
        withThreads(1, [&] { alone = boosted(x, y, Family()).predict(x); });
        QVERIFY(alone == boosted(x, y, Family()).predict(x));
        QVERIFY((alone - y).squaredNorm() < 0.1 * 300);
        RunMonitor monitor;
        monitor.cancel();
        QCOMPARE(errorOf<Cancelled>(
                     [&] { boosting::fitBoosting(x, y, Vector::Zero(300), {}, RunContext(1, &monitor)); }),
                 "cancelled");
    }

    void marginsFollowTheNoiseOnlyWhereItChanges() {
        Random random(5);
        const Matrix x = simulation::normalMatrix(3000, 3, random);
        const Vector flat = Vector::Zero(3000);
        const Vector even = simulation::normalMatrix(3000, 1, random).cwiseAbs();
        QVERIFY(!boosting::learnDispersion(x, {0, 1, 2}, flat, even, {}, RunContext()));
        const Vector uneven = drawn(3000, [&](Index row) { return even[row] * (x(row, 1) > 0 ? 3 : 1); });
        const boosting::DispersionModel scatter =
            boosting::learnDispersion(x, {0, 1, 2}, flat, uneven, {}, RunContext())
                .value_or(boosting::DispersionModel());
        const Vector margins = scatter.margins(Matrix{{0, -1, 0}, {0, 1, 0}}, Vector::Zero(2));
        CHECK_NEAR(margins[0], 1.96, 0.3);
        CHECK_NEAR(margins[1], 3 * 1.96, 0.8);
    }
};

COVARIA_TEST(BoostingTest)

}  // namespace covaria::test

#include "boosting_test.moc"
