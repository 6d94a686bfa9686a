#include "core/stats/linear/least_squares.h"
#include "core/stats/linear/surface.h"
#include "core/stats/missing/gap_variance.h"
#include "core/stats/missing/gaussian_em.h"
#include "core/stats/missing/stochastic_em.h"
#include "tests/core/stats/missing/holes.h"
#include "tests/support/correlated_columns.h"
#include "tests/support/test.h"

#include <Eigen/Cholesky>

namespace covaria::test {

class DistributionsTest : public QObject {
    Q_OBJECT

    static missing::GapModel unitModel(missing::RowDistribution distribution, Index columns) {
        return {{Vector::Zero(columns), Vector::Ones(columns)}, std::move(distribution)};
    }

    /// x2 = x0 + x1 and x3 = 1 + 2 x0, plus noise.
    static missing::StructuredDistribution smallLaw(const correg::Mixture& first,
                                                    const correg::Mixture& second) {
        return {{first, second, first, first},
                {{2, {0, 1}, 0, Vector{{1.0, 1.0}}, 0.8}, {3, {0}, 1, Vector{{2.0}}, 0.5}}};
    }

    /// The mean and variance of x0 and x3 given x2, by summing over a grid.
    static Eigen::Array4d onAGrid(const missing::StructuredDistribution& distribution, double x2,
                                  std::optional<double> x1) {
        Eigen::Array3d sums = Eigen::Array3d::Zero();
        for (int i = -300; i <= 300; ++i) {
            for (int j = x1 ? 300 : -300; j <= 300; ++j) {
                const double a = i / 50.0;
                const double b = x1.value_or(j / 50.0);
                sums += Eigen::Array3d(1, a, a * a) * correg::mixtureDensity(distribution.mixtures[0], a) *
                        correg::mixtureDensity(distribution.mixtures[1], b) *
                        std::exp(-std::pow(x2 - a - b, 2) / 0.4);
            }
        }
        const double mean = sums[1] / sums[0];
        const double variance = sums[2] / sums[0] - mean * mean;
        return {mean, variance, 1 + 2 * mean, 4 * variance + 0.5};
    }

private slots:
    void bothLawsGiveTheGaussianConditional() {
        const missing::StructuredDistribution structured = smallLaw({{{1, 0, 1}}}, {{{1, 0, 1}}});
        const Matrix covariance{{1, 0, 1, 2}, {0, 1, 1, 0}, {1, 1, 2.2, 2}, {2, 0, 2, 4.5}};
        const Vector mean{{0.0, 0.0, 0.0, 1.0}};
        const missing::GaussianDistribution gaussian{
            {{firstIndices(4), mean, covariance.llt().solve(Matrix::Identity(4, 4))}}};
        const Vector effects{{1.0, -2.0, 0.5, 3.0}};
        Random random(1);
        const Matrix z = withHoles(simulation::normalMatrix(60, 4, random), 0.5, random);
        for (const missing::RowDistribution& distribution :
             {missing::RowDistribution(structured), missing::RowDistribution(gaussian)}) {
            const Matrix filled = unitModel(distribution, 4).fill(z, RunContext());
            const Vector added = unitModel(distribution, 4).addedVariance(z, effects, RunContext());
            for (Index row = 0; row < z.rows(); ++row) {
                Indices seen;
                Indices gaps;
                for (Index j = 0; j < 4; ++j) {
                    (std::isnan(z(row, j)) ? gaps : seen).push_back(j);
                }
                Matrix slopes(gaps.size(), seen.size());
                if (slopes.size() > 0) {
                    slopes = Matrix(covariance(seen, seen))
                                 .llt()
                                 .solve(Matrix(covariance(seen, gaps)))
                                 .transpose();
                }
                const Vector expected = mean(gaps) + slopes * (z(row, seen).transpose() - mean(seen));
                const Matrix spread = covariance(gaps, gaps) - slopes * covariance(seen, gaps);
                CHECK_NEAR((filled(row, gaps).transpose() - expected).norm(), 0, 1e-10);
                CHECK_NEAR(added[row], Vector(effects(gaps)).dot(spread * effects(gaps)), 1e-9);
            }
        }
    }

    void mixturesAgreeWithNumericalIntegration() {
        const missing::StructuredDistribution distribution =
            smallLaw({{{0.3, -1.5, 0.2}, {0.7, 1, 0.5}}}, {{{0.5, -1, 0.1}, {0.2, 0, 0.3}, {0.3, 2, 0.2}}});
        for (const std::optional<double> x1 : {std::optional(0.7), std::optional<double>()}) {
            const Eigen::Array4d exact = onAGrid(distribution, 0.3, x1);
            const Matrix z = Eigen::RowVector4d(missingValue, x1.value_or(missingValue), 0.3, missingValue)
                                 .replicate(20'000, 1);
            const Matrix drawn = missing::drawRows(distribution, z, RunContext());
            const ColumnScales spread = columnScales(drawn);
            CHECK_NEAR(spread.means[0], exact[0], 0.04);
            CHECK_NEAR(std::pow(spread.deviations[0], 2), exact[1], 0.05);
            CHECK_NEAR(spread.means[3], exact[2], 0.08);
            CHECK_NEAR(std::pow(spread.deviations[3], 2), exact[3], 0.2);

            Matrix deviations;
            const Matrix filled = unitModel(distribution, 4).fill(z.topRows(1), RunContext(), &deviations);
            const double tolerance =
                x1 ? 1e-6 : 0.3;  // One undecided cell is summed exactly, two are sampled.
            CHECK_NEAR(filled(0, 0), exact[0], tolerance);
            CHECK_NEAR(deviations(0, 0), std::sqrt(exact[1]), tolerance);
        }
    }

    /// Where only the second column has gaps, the likelihood factors and its maximum is known (Anderson
    /// 1957).
    void bothEstimatorsCorrectForGapsThatDependOnAnotherColumn() {
        Random random(2);
        Matrix z = simulation::normalMatrix(3000, 2, random);
        z.col(1) = 0.8 * z.col(0) + 0.6 * z.col(1);
        Indices seen = firstIndices(z.rows());
        std::erase_if(seen, [&](Index row) { return z(row, 0) > 0.5; });
        const Fit line = linear::fitLeastSquares(z(seen, 0), z(seen, 1), RunContext());
        z.col(1) = (z.col(0).array() > 0.5).select(missingValue, z.col(1));
        const double mean = line.intercept + line.coefficients[0] * z.col(0).mean();
        CHECK_NEAR(missing::fitGaussianByEm(z, 1e-5, RunContext()).blocks[0].mean[1], mean, 0.01);

        // Turned round, the gaps are in the predictor, and only the stochastic EM can reach them.
        const correg::Mixture standard{{{1, 0, 1}}};
        const missing::StructuredDistribution distribution = missing::fitByStochasticEm(
            z, z.array().isNaN().select(0, z), {{1}, {}}, {standard, standard}, RunContext());
        CHECK_NEAR(distribution.mixtures[1].components[0].mean, mean, 0.03);
        CHECK_NEAR(distribution.equations[0].coefficients[0], 0.8, 0.04);
        CHECK_NEAR(1 - distribution.equations[0].r2, 0.36, 0.04);
    }

    void leavingOneOutMatchesRefitting() {
        Random random(3);
        const Matrix z = simulateSubRegressions({12, 4, 2}, random).x;
        double error = 0;
        for (Index row = 0; row < 12; ++row) {
            Indices others = firstIndices(12);
            std::erase(others, row);
            const missing::GapModel model =
                unitModel(missing::fitGaussianByEm(z(others, Eigen::indexing::all), 2, RunContext()), 4);
            for (Index j = 0; j < 4; ++j) {
                Matrix hidden = z.row(row);
                hidden(0, j) = missingValue;
                error += std::pow(model.fill(hidden, RunContext())(0, j) - z(row, j), 2) / 48;
            }
        }
        CHECK_NEAR(missing::GaussianEm(z, RunContext()).leaveOneOutError(2), error, 1e-9);
    }

    void drawsThroughAStraightShapeGiveTheClosedForm() {
        const missing::GapModel model = unitModel(smallLaw({{{1, 0, 1}}}, {{{1, 0, 1}}}), 4);
        const Vector effects{{1.0, -2.0, 0.5, 3.0}};
        const auto surface = std::make_shared<linear::Surface>();
        for (Index j = 0; j < 4; ++j) {
            surface->pieces.push_back({{{j, -infinity, infinity}}, effects[j]});
        }
        Random random(2);
        const Matrix z = withHoles(simulation::normalMatrix(60, 4, random), 0.4, random);
        const Vector exact = model.addedVariance(z, effects, RunContext());
        const Vector drawn = missing::gapVariance(
            model, z, {.coefficients = Vector::Zero(4), .nonlinear = {surface}}, RunContext());
        for (Index row = 0; row < z.rows(); ++row) {
            CHECK_NEAR(drawn[row], exact[row],
                       (z.row(row).array().isNaN().count() > 1 ? 0.25 : 1e-9) * exact[row]);
        }
    }
};

COVARIA_TEST(DistributionsTest)

}  // namespace covaria::test

#include "distributions_test.moc"
