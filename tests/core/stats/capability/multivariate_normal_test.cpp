#include "core/base/random.h"
#include "core/base/statistics.h"
#include "core/stats/capability/multivariate_normal.h"
#include "tests/support/test.h"

#include <numbers>

namespace covaria::test {

class MultivariateNormalTest : public QObject {
    Q_OBJECT

private slots:
    /// Sheppard's formula, and its extension: with a correlation of one half, n variables are all positive
    /// once in n + 1 times.
    void orthantsHaveTheirClosedForms() {
        const auto orthant = [](Index count, double correlation, Index points) {
            const Matrix correlations = Matrix::Constant(count, count, correlation) +
                                        (1 - correlation) * Matrix::Identity(count, count);
            return capability::normalProbability(correlations, Vector::Zero(count),
                                                 Vector::Constant(count, infinity), points);
        };
        CHECK_NEAR(orthant(2, 0.5, 4096), 1.0 / 3, 1e-5);
        CHECK_NEAR(orthant(2, -0.9, 4096), 0.25 + std::asin(-0.9) / (2 * std::numbers::pi), 1e-5);
        CHECK_NEAR(orthant(5, 0.5, 4096), 1.0 / 6, 3e-4);
        CHECK_NEAR(orthant(19, 0.5, 4096), 1.0 / 20, 1e-3);
        CHECK_NEAR(orthant(5, 0.5, 48), 1.0 / 6, 5e-3);
    }

    void independentChancesMultiply() {
        const Eigen::Vector3d lower(-1, -infinity, -infinity);
        const Eigen::Vector3d upper(2, 0.5, infinity);
        CHECK_NEAR(capability::normalProbability(Matrix::Identity(3, 3), lower, upper, 16),
                   (normalCdf(2) - normalCdf(-1)) * normalCdf(0.5), 1e-12);
    }

    void errorsAreCorrelatedDespiteGapsAndAWildRow() {
        Random random(4);
        std::vector<std::vector<double>> errors(3);
        for (Index row = 0; row < 3000; ++row) {
            errors[0].push_back(random.normal());
            errors[1].push_back(row % 3 == 0 ? missingValue : 0.6 * errors[0].back() + 0.8 * random.normal());
        }
        errors[1][1] = 1e6;
        const Matrix correlations = capability::correlationsOfErrors(errors);
        CHECK_NEAR(correlations(0, 1), 0.6, 0.04);
        QCOMPARE(correlations(0, 2), 0.0);
        QVERIFY(capability::correlationsOfErrors({errors[0], errors[0]})(0, 1) < 1);
    }
};

COVARIA_TEST(MultivariateNormalTest)

}  // namespace covaria::test

#include "multivariate_normal_test.moc"
