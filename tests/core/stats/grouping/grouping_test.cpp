#include "core/stats/grouping/averaged_lasso.h"
#include "core/stats/grouping/clustering_lasso.h"
#include "core/stats/grouping/oscar.h"
#include "core/stats/grouping/pacs.h"
#include "core/stats/grouping/weighted_fusion.h"
#include "core/stats/linear/lasso.h"
#include "tests/core/stats/linear/problems.h"
#include "tests/support/test.h"

#include <Eigen/Eigenvalues>

#include <numeric>
#include <set>

namespace covaria::test {

class GroupingTest : public QObject {
    Q_OBJECT

    static Vector sortedSizes(const Vector& values) {
        Vector sizes = values.cwiseAbs();
        std::ranges::sort(sizes, std::greater());
        return sizes;
    }

    static std::set<Indices> setsOf(std::vector<Indices> clusters) {
        std::ranges::for_each(clusters, std::ranges::sort);
        return {clusters.begin(), clusters.end()};
    }

    static std::set<Indices> plantedGroups() {
        return {{0, 1, 2, 3, 4}, {5, 6, 7, 8, 9}, {10, 11, 12, 13, 14}};
    }

private slots:
    /// The gradient lies in the dual ball of the sorted norm, and attains the penalty.
    void oscarMeetsItsOptimalityConditions() {
        for (int seed = 0; seed < 20; ++seed) {
            const Problem problem = randomProblem(seed);
            const Fit fit = grouping::fitOscar(problem.x, problem.y, 4, {.given = 0.3}, RunContext()).fit;
            const Vector weights = 0.3 * Vector::LinSpaced(problem.x.cols(), 5, 1);
            Vector excesses = sortedSizes(problem.gradient(fit)) - weights;
            std::partial_sum(excesses.begin(), excesses.end(), excesses.begin());
            QVERIFY(excesses.maxCoeff() < 1e-5);
            CHECK_NEAR(problem.gradient(fit).dot(fit.coefficients),
                       weights.dot(sortedSizes(fit.coefficients)), 1e-4);
        }
    }

    void noNearbyPointBeatsPacs() {
        for (int seed = 0; seed < 8; ++seed) {
            const Problem problem = randomProblem(seed);
            const Index p = problem.x.cols();
            const auto n = static_cast<double>(problem.x.rows());
            const TunedFit tuned = grouping::fitPacs(
                problem.x, problem.y, 1, {.given = 3.0 / static_cast<double>(p * p)}, RunContext());
            const Vector pilot = (problem.x.transpose() * problem.x / n + Matrix::Identity(p, p))
                                     .llt()
                                     .solve(problem.x.transpose() * problem.y / n);
            const auto objective = [&](const Vector& b) {
                double penalty = b.cwiseQuotient(pilot).lpNorm<1>();
                for (Index j = 0; j < p; ++j) {
                    penalty += ((b.head(j).array() - b[j]) / (pilot.head(j).array() - pilot[j])).abs().sum() +
                               ((b.head(j).array() + b[j]) / (pilot.head(j).array() + pilot[j])).abs().sum();
                }
                return (problem.y - problem.x * b).squaredNorm() / (2 * n) + tuned.value * penalty;
            };
            const Vector& beta = tuned.fit.coefficients;
            for (Index j = 0; j < p; ++j) {
                const Vector cluster = (beta.array().abs() == std::abs(beta[j])).select(beta.cwiseSign(), 0);
                for (const double step : {-0.01, 0.01}) {
                    const double nearby = std::min(objective(beta + step * cluster),
                                                   objective(beta + step * Vector::Unit(p, j)));
                    CHECK_NEAR(std::min(nearby / objective(beta), 1.0), 1, 1e-7);
                }
            }
        }
    }

    void weightedFusionIsTheLassoOnAugmentedData() {
        const auto [x, y] = standardisedProblem({.rows = 25, .columns = 10, .r2 = 0.9}, 3);
        const Matrix r = x.transpose() * x / 25;
        Matrix extra = Matrix::Zero(45, 10);
        for (Index j = 0, row = 0; j < 10; ++j) {
            for (Index i = 0; i < j; ++i, ++row) {
                extra(row, i) =
                    std::sqrt(25 * 0.7 / 10 * std::pow(std::abs(r(i, j)), 2) / (1 - std::abs(r(i, j))));
                extra(row, j) = -std::copysign(extra(row, i), r(i, j));
            }
        }
        // Each row comes with its mirror image, which keeps the columns centred.
        Matrix augmented(140, 10);
        augmented << x, extra, -x, -extra;
        Vector response = Vector::Zero(140);
        response.head(25) = y.array() - y.mean();
        response.segment(70, 25) = -response.head(25);
        const Vector expected =
            linear::fitLasso(augmented, response, {.given = 0.5 * 25 / 70}, RunContext()).fit.coefficients;
        QVERIFY(grouping::fitWeightedFusion(x, y, {0.7, 2}, {.given = 0.5}, RunContext())
                    .fit.coefficients.isApprox(expected, 1e-8));
    }

    void clusteringLassoIsTheLassoOnTheRootOfTheStructure() {
        const auto [x, y] = standardisedProblem({simulation::StudyDesign::Decaying}, 4);
        Matrix structure = Matrix::Identity(8, 8);
        QVERIFY(grouping::fitClusteringLasso(x, y, {.leastShare = 0, .structure = structure}, {.given = 0.4},
                                             RunContext())
                    .fit.coefficients.isApprox(
                        linear::fitLasso(x, y, {.given = 0.4}, RunContext()).fit.coefficients));
        structure(0, 1) = structure(1, 0) = structure(1, 4) = structure(4, 1) = 0.5;
        const Matrix root = Eigen::SelfAdjointEigenSolver<Matrix>(structure).operatorSqrt();
        const grouping::ClusteredFit found = grouping::fitClusteringLasso(
            x, y, {.leastShare = 0, .structure = structure}, {.given = 0.4}, RunContext());
        QVERIFY(found.fit.coefficients.isApprox(
            root * linear::fitLasso(x * root, y, {.given = 0.4}, RunContext()).fit.coefficients, 1e-8));
        QCOMPARE(found.clusters, std::vector<Indices>({{0, 1, 4}}));
    }

    void clusteringLassoAndAvgRecoverThePlantedGroups() {
        int byClustering = 0;
        int byAveraging = 0;
        Index keptByLasso = 0;
        for (int seed = 0; seed < 10; ++seed) {
            const auto [x, y] = standardisedProblem({simulation::StudyDesign::Grouped}, seed);
            byClustering +=
                setsOf(grouping::fitClusteringLasso(x, y, {}, {}, RunContext()).clusters) == plantedGroups()
                    ? 1
                    : 0;
            const Vector averaged = grouping::fitAveragedLasso(x, y, {}, {}, RunContext()).fit.coefficients;
            const auto shareAnEffect = [&](const Indices& group) {
                return averaged[group[0]] > 1 && (averaged(group).array() == averaged[group[0]]).all();
            };
            byAveraging += std::ranges::all_of(plantedGroups(), shareAnEffect) ? 1 : 0;
            keptByLasso +=
                (linear::fitLasso(x, y, {}, RunContext()).fit.coefficients.head(15).array() != 0).count();
        }
        QVERIFY2(byClustering >= 7 && byAveraging >= 7,
                 qPrintable(QStringLiteral("%1, %2").arg(byClustering).arg(byAveraging)));
        QVERIFY(keptByLasso < 90);
    }
};

COVARIA_TEST(GroupingTest)

}  // namespace covaria::test

#include "grouping_test.moc"
