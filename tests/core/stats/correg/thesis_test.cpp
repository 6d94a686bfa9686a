#include "core/simulation/generators.h"
#include "core/stats/correg/models.h"
#include "core/stats/correg/search.h"
#include "core/stats/linear/lasso.h"
#include "tests/support/test.h"

namespace covaria::test {

class ThesisTest : public QObject {
    Q_OBJECT

private slots:
    /// Théry 2015, §6.2.1, where SelvarClust gives eight redundant columns with two predictors each.
    void maugisDataYieldsTheTrueStructure() {
        Random random(1);
        Matrix x = simulation::normalMatrix(2000, 10, random);
        for (Index row = 0; row < x.rows(); ++row) {
            const Index group = random.weighted(std::array{0.3, 0.2, 0.3, 0.2});
            x(row, 0) += group < 2 ? -2 : 2;
            x(row, 1) += group % 2 == 0 ? -2 : 2;
        }
        x.middleCols(4, 2) *= std::sqrt(0.5);
        const std::array slopes{0.5, 1.0, 2.0, 3.0};
        for (Index k = 0; k < 4; ++k) {
            x.col(2 + k) += slopes[k] * x.col(k % 2);
        }
        const correg::FoundStructure found = correg::searchStructure(x, {}, {}, RunContext());
        QVERIFY(found.structure == correg::Structure({{}, {}, {0}, {1}, {0}, {1}, {}, {}, {}, {}}));
        for (Index k = 0; k < 4; ++k) {
            CHECK_NEAR(found.subRegressions[k].coefficients[0], slopes[k], 0.03);
        }
    }

    /// §8.3, where the lasso alone is not consistent, whatever the rows. With the true structure the thesis
    /// selects exactly {X1, X2} in every try of the marginal model, and in 835 of 1,000 of the plug-in model.
    void corRegMakesTheLassoConsistent() {
        const Estimator lasso =
            guarded([](const Matrix& x, const Vector& y,
                       const RunContext& context) { return linear::fitLasso(x, y, {}, context).fit; },
                    Scaling::Standardized);
        const auto exact = [](const Fit& fit) {
            return fit.complexity() == 2 && fit.coefficients[2] == 0 ? 1 : 0;
        };
        int alone = 0;
        int marginal = 0;
        int plugIn = 0;
        int found = 0;
        for (int seed = 0; seed < 100; ++seed) {
            Random random(seed);
            Matrix x = simulation::normalMatrix(1000, 3, random);
            x.col(2) = (2 * x.col(0) + 2 * x.col(1) + x.col(2)) / 3;
            const Vector y = simulation::noisyResponse(x, Vector{{2.0, 3.0, 0.0}}, 1, random);
            const RunContext context(seed);
            const correg::FoundStructure structure =
                correg::searchStructure(x, {}, {.starts = 3, .steps = 50}, context);
            const Fit first = correg::fitMarginal(lasso, x, y, structure.subRegressions, context);
            found += structure.structure == correg::Structure({{}, {}, {0, 1}}) ? 1 : 0;
            alone += exact(lasso(x, y, context));
            marginal += exact(first);
            plugIn += exact(correg::fitPlugIn(lasso, x, y, structure.subRegressions, first, context));
        }
        QVERIFY(found >= 97 && marginal >= 97);
        QVERIFY(plugIn >= 70 && alone <= 50);
    }
};

COVARIA_TEST(ThesisTest)

}  // namespace covaria::test

#include "thesis_test.moc"
