#include "core/base/statistics.h"
#include "core/simulation/generators.h"
#include "core/stats/drivers/adjusted.h"
#include "core/stats/drivers/calibration.h"
#include "core/stats/drivers/subset_search.h"
#include "core/stats/linear/likelihood_path.h"
#include "tests/support/plant_logs.h"
#include "tests/support/test.h"

#include <Eigen/Cholesky>

namespace covaria::test {

class MixedModelTest : public QObject {
    Q_OBJECT

    static Matrix withOnes(const Matrix& x) {
        Matrix columns = Matrix::Ones(x.rows(), x.cols() + 1);
        columns.rightCols(x.cols()) = x.rowwise() - x.colwise().mean();
        return columns;
    }

private slots:
    void burgRecoversAKnownRecursion() {
        Random random(1);
        Vector values = simulation::normalMatrix(20'000, 1, random);
        for (Index row = 2; row < values.size(); ++row) {
            values[row] += 1.2 * values[row - 1] - 0.5 * values[row - 2];
        }
        const Indices stretches(values.size(), 0);
        const Autoregression autoregression(values, stretches);
        QCOMPARE(autoregression.order(), 2);
        CHECK_NEAR(autoregression.filter(2)[1] / autoregression.filter(2)[0], -1.2, 0.02);
        CHECK_NEAR(autoregression.filter(2)[2] / autoregression.filter(2)[0], 0.5, 0.02);
        CHECK_NEAR(lag1Autocorrelation(spanOf(autoregression.innovations(values, stretches)), stretches), 0,
                   0.02);
        QCOMPARE(Autoregression(simulation::normalMatrix(2000, 1, random), Indices(2000, 0)).order(), 0);
    }

    void nothingReachesAcrossABreak() {
        Random random(2);
        const Indices stretches = blockLabels(400, 2);
        Vector values = slowColumns(400, 1, 0.9, random);
        const Autoregression autoregression(values, stretches);
        const Vector before = autoregression.innovations(values, stretches);
        values.head(200).array() += 100;
        QCOMPARE(Vector(autoregression.innovations(values, stretches).tail(200)), Vector(before.tail(200)));
        QVERIFY((drivers::filterMatrix(autoregression, stretches, 400) * values)
                    .isApprox(autoregression.innovations(values, stretches)));
    }

    void aSlowSeriesIsWorthWhatTheClosedFormSays() {
        Random random(3);
        CHECK_NEAR(autocorrelationTime(slowColumns(100'000, 1, 0.9, random)), 1.9 / 0.1, 3);
    }

    void sparseProductsAreThoseOfDenseMatrices() {
        for (int seed = 0; seed < 10; ++seed) {
            Random random(seed);
            Matrix dense = Matrix::Zero(80, 6);
            std::vector<drivers::RunMatrix::Entry> entries;
            for (Index j = 0; j < 6; ++j) {
                // From lone values to runs that are long enough for the kernels.
                bool inRun = false;
                for (Index row = 0; row < 80; ++row) {
                    inRun = random.below(2 + 6 * j) == 0 ? !inRun : inRun;
                    if (inRun) {
                        dense(row, j) = random.normal();
                        entries.push_back({row, j, dense(row, j)});
                    }
                }
            }
            const drivers::BandMatrix filter{simulation::normalMatrix(80, 1 + seed % 4, random)};
            Matrix band = Matrix::Zero(80, 80);
            for (Index lag = 0; lag < filter.diagonals.cols(); ++lag) {
                band.diagonal(-lag) = filter.diagonals.col(lag).tail(80 - lag);
            }
            const Matrix expected = band.lazyProduct(dense);
            const drivers::RunMatrix filtered = drivers::RunMatrix(80, 6, entries).filtered(filter);
            const Vector values = simulation::normalMatrix(80, 1, random);
            QVERIFY(filtered.gram().isApprox(expected.transpose().lazyProduct(expected)));
            QVERIFY(filtered.transposeTimes(values).isApprox(expected.transpose().lazyProduct(values)));
            QVERIFY(filter.transposeTimes(values).isApprox(band.transpose().lazyProduct(values)));
        }
    }

    void whiteningInvertsTheCovariance() {
        Random random(4);
        const RowDependence dependence{Indices(60, 0), {scatteredLots(60, 7, random)}};
        const drivers::RandomEffects effects = drivers::randomEffectsFor(dependence, 60, true);
        QCOMPARE(effects.kinds.size(), 2);
        const drivers::BandMatrix filter = drivers::filterMatrix(
            Autoregression(slowColumns(60, 1, 0.9, random), dependence.stretches), dependence.stretches, 60);
        const drivers::Whitener whitener(filter, effects, {Vector{{2, 0.5}}, Vector{{5, 3}}});

        Matrix design = Matrix::Zero(60, effects.design.cols());
        for (Index j = 0; j < design.cols(); ++j) {
            effects.design.addProduct(Vector::Unit(design.cols(), j), design.col(j));
        }
        const Matrix innovations = filter * Matrix::Identity(60, 60);
        const Matrix covariance =
            (innovations.transpose() * innovations).llt().solve(Matrix::Identity(60, 60)) +
            2 * design.leftCols(7) * design.leftCols(7).transpose() +
            0.5 * design.rightCols(7) * design.rightCols(7).transpose();
        const Matrix x = simulation::normalMatrix(60, 2, random);
        const double expected = x.col(0).dot(covariance.llt().solve(x.col(1)));
        CHECK_NEAR(whitener(x.col(0)).dot(whitener(x.col(1))), expected, 1e-8);
        CHECK_NEAR(whitener.rowWeights(whitener(x.col(0))).dot(x.col(1)), expected, 1e-8);
    }

    void aColumnOfLotsIsTestedAsOnTheMeansOfTheLots() {
        Random random(5);
        const Indices lots = scatteredLots(360, 12, random);
        const Matrix ofLots = simulation::normalMatrix(12, 2, random);
        const Vector column = ofLots(lots, 0);
        const Vector y = column + Vector(ofLots(lots, 1)) + 0.5 * simulation::normalMatrix(360, 1, random);
        const drivers::GeneralizedMixedModel model(y, Family(), {{}, {lots}}, true);
        const drivers::MixedFit fit = model.fit(withOnes(column), nullptr, RunContext());

        const drivers::Uncertainty uncertainty =
            drivers::Adjusted(fit, withOnes(column)).uncertaintyOf(Vector{{0, 1}});

        Vector means = Vector::Zero(12);
        for (Index row = 0; row < 360; ++row) {
            means[lots[row]] += (y[row] - y.mean()) / 30;
        }
        const Vector centred = ofLots.col(0).array() - ofLots.col(0).mean();
        const double slope = centred.dot(means) / centred.squaredNorm();
        CHECK_NEAR(fit.coefficients[1], slope, 1e-6);
        CHECK_NEAR(uncertainty.error, (means - slope * centred).norm() / std::sqrt(10.0) / centred.norm(),
                   0.005);
        CHECK_NEAR(uncertainty.freedom, 10, 0.3);
    }

    void withoutTiesALinkGivesMaximumLikelihood() {
        Random random(6);
        const Matrix x = simulation::normalMatrix(2000, 2, random);
        const Vector y = (x.col(0).array() - 1).exp().unaryExpr([&](double odds) {
            return random.uniform() < odds / (1 + odds) ? 1.0 : 0.0;
        });
        const drivers::MixedFit fit = drivers::GeneralizedMixedModel(y, Family::binomial(), {}, true)
                                          .fit(withOnes(x), nullptr, RunContext());
        const Fit plain = linear::fitUnpenalised(x, y, Family::binomial(), RunContext());
        CHECK_NEAR(fit.coefficients[1], plain.coefficients[0], 1e-3);
        CHECK_NEAR(fit.coefficients[2], plain.coefficients[1], 1e-3);
    }

    void countsShowTheirOverdispersion() {
        Random random(7);
        const Matrix x = simulation::normalMatrix(8000, 1, random);
        const Vector y = x.unaryExpr([&](double value) {
            return static_cast<double>(random.poisson(std::exp(1 + value / 2) * random.gamma(2) / 2));
        });
        const drivers::MixedFit fit = drivers::GeneralizedMixedModel(y, Family::poisson(), {}, true)
                                          .fit(withOnes(x), nullptr, RunContext());
        // At a mean of 1, the weight is 1 / (1 + overdispersion).
        CHECK_NEAR(1 / fit.noise.family.weights(Vector::Ones(1))[0] - 1, 0.5, 0.05);
        CHECK_NEAR(fit.coefficients[1], 0.5, 0.03);

        // Poisson's own fit leaves residuals that no column correlates with.
        const Vector residuals = y - linear::fitUnpenalised(x, y, Family::poisson(), RunContext()).predict(x);
        CHECK_NEAR(residuals.mean(), 0, 1e-6);
        CHECK_NEAR(residuals.dot(x.col(0)) / 8000, 0, 1e-6);
    }

    void deviatesMatchTheExactTails() {
        for (const double freedom : {8.0, 20.0, 300.0}) {
            const double t = studentQuantile(1 - 0.0005, freedom);
            CHECK_NEAR(drivers::zOfStudent(t, freedom), drivers::criticalZ(0.001), 0.03);
            CHECK_NEAR(drivers::studentOfZ(drivers::zOfStudent(t, freedom), freedom), t, 1e-9);
        }
        // Five events where 0.4 are expected: half of P(5) and all beyond it is 3.25e-5, a deviate of 3.99.
        CHECK_NEAR(drivers::zOfSkewed(4.6 / std::sqrt(0.4), 1 / std::sqrt(0.4)), 3.99, 0.1);
        CHECK_NEAR(drivers::zOfSkewed(drivers::skewedOfZ(4, 3), 3), 4, 1e-6);
    }

    void theSearchFindsWhatEnumerationDoes() {
        constexpr Index count = 9;
        for (std::uint64_t seed = 0; seed < 20; ++seed) {
            Random random(seed);
            Matrix x = withOnes(simulation::normalMatrix(80, count - 1, random));
            x.col(3) = x.col(1) + x.col(2) + 0.4 * x.col(3);
            x.col(6) = x.col(5) + 0.3 * x.col(6);
            const Vector y =
                x.col(1) + x.col(2) + 2 * (x.col(5) - x.col(6)) + simulation::normalMatrix(80, 1, random);
            x.colwise().normalize();
            const Matrix gram = x.transpose() * x;
            const drivers::SubsetProblem problem{x.transpose() * y,
                                                 y.squaredNorm(),
                                                 0,
                                                 [&](Index j) { return gram.col(j); },
                                                 Indices(count, -1),
                                                 Vector::Constant(count, 9),
                                                 Vector::Constant(count, 9),
                                                 count};
            const auto costOf = [&](Indices chosen) {
                chosen.push_back(0);
                const Vector right = problem.withResponse(chosen);
                return 9 * static_cast<double>(chosen.size()) -
                       right.dot(Matrix(gram(chosen, chosen)).llt().solve(right));
            };
            double least = infinity;
            for (unsigned mask = 0; mask < 1U << count; mask += 2) {
                Indices chosen = firstIndices(count);
                std::erase_if(chosen, [&](Index j) { return (mask >> static_cast<unsigned>(j) & 1U) == 0; });
                least = std::min(least, costOf(chosen));
            }
            const double cost = costOf(drivers::bestSubset(problem, {5, 6}, RunContext()));
            CHECK_NEAR(cost, least, 1e-6);
        }
    }
};

COVARIA_TEST(MixedModelTest)

}  // namespace covaria::test

#include "mixed_model_test.moc"
