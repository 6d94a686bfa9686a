#include "core/base/interpolation.h"
#include "core/stats/roles/colliders.h"
#include "core/stats/roles/grades.h"
#include "core/stats/roles/robustness.h"
#include "core/stats/roles/valleys.h"
#include "tests/support/plant_logs.h"
#include "tests/support/test.h"

#include <numbers>

namespace covaria::test {

class RolesTest : public QObject {
    Q_OBJECT

    static roles::PartialCorrelations correlationsOf(const Matrix& x) {
        return {Matrix(x.rowwise() - x.colwise().mean()), false};
    }

    static roles::Grades gradesIn(const Matrix& x, bool ordered) {
        const drivers::TermMatrix terms(x, firstIndices(x.cols()), {}, RunContext());
        const RowDependence dependence{Indices(ordered ? x.rows() : 0, 0)};
        const Vector y = x.col(0);
        return roles::findHiddenGrades({terms, y, dependence, std::vector<roles::Prior>(x.cols())},
                                       RunContext());
    }

private slots:
    /// The Darfur example of Cinelli and Hazlett (2020).
    void theRobustnessValueIsThePublishedOne() {
        CHECK_NEAR(roles::robustnessValue(4.18445, 783), 0.1387764, 1e-6);
        QCOMPARE(roles::robustnessValue(0, 10), 0);
    }

    void aPartialCorrelationFollowsItsRecursion() {
        Random random(1);
        Matrix x = slowColumns(200, 3, 0, random);
        x.col(1) += x.col(0);
        x.col(2) += x.col(1) - 0.3 * x.col(0);
        const roles::PartialCorrelations r = correlationsOf(x);
        CHECK_NEAR(r(0, 2, {1}),
                   (r(0, 2) - r(0, 1) * r(1, 2)) /
                       std::sqrt((1 - r(0, 1) * r(0, 1)) * (1 - r(1, 2) * r(1, 2))),
                   1e-7);
        x.col(2) = 2 * x.col(0) - 5 * x.col(1);
        QVERIFY(correlationsOf(x).slopes(2, {0, 1}).isApprox(Vector{{2, -5}}, 1e-6));
    }

    void onlyAColliderHasIndependentCauses() {
        int invented = 0;
        for (int seed = 0; seed < 40; ++seed) {
            Random random(seed);
            Matrix x = slowColumns(500, 4, 0, random);
            Matrix fork = x;
            x.col(3) += x.col(0) - x.col(1);
            Indices causes = roles::independentCausesOf(correlationsOf(x), 3, {0, 1, 2}, 0.01);
            std::ranges::sort(causes);
            QVERIFY(causes.size() >= 2 && causes[1] == 1);
            fork.leftCols(3).colwise() += Vector(0.6 * fork.col(3));
            invented += roles::independentCausesOf(correlationsOf(fork), 3, {0, 1, 2}, 0.01).empty() ? 0 : 1;
        }
        QCOMPARE_LE(invented, 1);
    }

    void aLawWithOneModeHasNoValley() {
        Random random(2);
        const Vector normal = slowColumns(2000, 1, 0, random);
        for (const Vector& values : {normal, Vector(normal.array().exp()), Vector(normal.array().cube())}) {
            QVERIFY(roles::deepestValley(values, 20).value_or(roles::Valley()).zScore < 4);
        }
        CHECK_NEAR(roles::twoMeansOf(normal, 1).share, 2 / std::numbers::pi, 0.02);
        Vector parted = normal;
        parted.head(300).array() += 9;
        CHECK_NEAR(roles::deepestValley(parted, 20).value_or(roles::Valley()).cut, 4.5, 1.5);
    }

    void gradesAreFoundRowForRow() {
        for (int seed = 0; seed < 6; ++seed) {
            Random random(seed);
            const Index count = 2 + seed;
            const Indices truth = mapped(firstIndices(1400), [&](Index row) { return row / 35 % count; });
            Matrix x = slowColumns(1400, 12, 0.6, random);
            x.leftCols(7) += 5 * slowColumns(count, 7, 0, random)(truth, Eigen::indexing::all);
            const roles::Grades grades = gradesIn(x, seed % 2 == 0);
            QCOMPARE(grades.count(), count);
            QCOMPARE(renumbered(grades.labels, firstIndices(1400)), truth);
            QVERIFY(std::ranges::max(grades.setPoints) < 7);
        }
    }

    void driftIsNoGrade() {
        for (int seed = 0; seed < 20; ++seed) {
            Random random(seed);
            Matrix x = slowColumns(2000, 20, seed % 2 == 0 ? 0.998 : 0.98, random);
            x.rightCols(5) = (x.leftCols(5) + 0.4 * x.rightCols(5)).eval();
            QCOMPARE(gradesIn(x, true).count(), 0);
        }
    }

    void straightLinesAreToldFromSmoothCurvesAndNoise() {
        Random random(3);
        const Vector points = slowColumns(41, 1, 0, random);
        const Vector drawn = Vector::NullaryExpr(401, [&](Index row) {
            return std::round(1e3 * std::lerp(points[row / 10], points[std::min<Index>(row / 10 + 1, 40)],
                                              static_cast<double>(row % 10) / 10)) /
                   1e3;
        });
        const Indices corners = cornersOfStraightLines(spanOf(drawn));
        QVERIFY(corners.size() >= 38 &&
                std::ranges::all_of(corners, [](Index row) { return row % 10 == 0; }));
        const Vector wave = Vector::LinSpaced(3000, 0, 90).array().sin();
        for (const Vector& values :
             {wave, Vector((100 * wave).array().round()), Vector(slowColumns(3000, 1, 0.99, random)),
              Vector(Vector::LinSpaced(3000, 0, 1))}) {
            QCOMPARE(cornersOfStraightLines(spanOf(values)), Indices());
        }
    }
};

COVARIA_TEST(RolesTest)

}  // namespace covaria::test

#include "roles_test.moc"
