#include "core/simulation/generators.h"
#include "core/stats/correg/models.h"
#include "core/stats/correg/search.h"
#include "core/stats/linear/least_squares.h"
#include "tests/support/test.h"

namespace covaria::test {

class ModelsTest : public QObject {
    Q_OBJECT

private slots:
    void theMarginalModelMovesAnEffectToTheFreeColumns() {
        Random random(1);
        Matrix x = simulation::normalMatrix(4000, 3, random);
        x.col(2) = (0.5 * x.col(0) + 0.1 * x.col(2)).array() + 4;
        const Vector y = simulation::noisyResponse(x, Vector{{1.0, 1.0, 2.0}}, 0.1, random);
        const Fit fit = correg::fitMarginal(linear::fitLeastSquares, x, y, {{2, {0}, 4, Vector{{0.5}}, 0.96}},
                                            RunContext());
        CHECK_NEAR((fit.coefficients - Vector{{2.0, 1.0, 0.0}}).norm(), 0, 0.02);
        QCOMPARE(fit.coefficients[2], 0.0);
    }

    /// By the Frisch-Waugh theorem, since the sub-regression's residuals are orthogonal to every free column.
    void thePlugInModelRebuildsLeastSquares() {
        Random random(2);
        Matrix x = simulation::normalMatrix(100, 3, random);
        x.col(2) = (x.col(0) - x.col(1) + 0.3 * x.col(2)).array() + 5;
        const Vector y = simulation::noisyResponse(x, Vector::Ones(3), 1, random);
        const std::vector<correg::SubRegression> structure =
            correg::searchStructure(x, {}, {}, RunContext()).subRegressions;
        QCOMPARE(structure.size(), 1U);
        const Fit marginal = correg::fitMarginal(linear::fitLeastSquares, x, y, structure, RunContext());
        const Fit plugIn =
            correg::fitPlugIn(linear::fitLeastSquares, x, y, structure, marginal, RunContext());
        const Fit complete = linear::fitLeastSquares(x, y, RunContext());
        QVERIFY(plugIn.coefficients.isApprox(complete.coefficients, 1e-9));
        CHECK_NEAR(plugIn.intercept, complete.intercept, 1e-9);
    }
};

COVARIA_TEST(ModelsTest)

}  // namespace covaria::test

#include "models_test.moc"
