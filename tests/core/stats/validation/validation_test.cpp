#include "core/stats/linear/least_squares.h"
#include "core/stats/validation/cross_validation.h"
#include "tests/support/correlated_columns.h"
#include "tests/support/test.h"

namespace covaria::test {

class ValidationTest : public QObject {
    Q_OBJECT

private slots:
    void everyRowIsInExactlyOneFold() {
        Random random(1);
        Indices groups(53);
        std::ranges::generate(groups, [&] { return random.below(9); });
        for (const Folds& folds :
             {randomFolds(53, 5, random), blockedFolds(53, 5), groupFolds(groups, 5, random)}) {
            Indices all;
            for (const Indices& fold : folds) {
                all.insert(all.end(), fold.begin(), fold.end());
            }
            std::ranges::sort(all);
            QCOMPARE(folds.size(), 5U);
            QCOMPARE(all, firstIndices(53));
        }
        QCOMPARE(groupFolds({0, 1, 0, 1, 0}, 5, random), Folds({{0, 2, 4}, {1, 3}}));
    }

    void leaveOneOutMatchesTheClosedForm() {
        Random random(2);
        const Matrix x = simulation::normalMatrix(15, 1, random);
        const Vector y = simulation::noisyResponse(x, Vector::Ones(1), 1, random);
        const Eigen::ArrayXd centred = x.array() - x.mean();
        const Eigen::ArrayXd leverages = 1.0 / 15 + centred.square() / centred.square().sum();
        const Eigen::ArrayXd residuals = y - linear::fitLeastSquares(x, y, RunContext()).predict(x);
        const validation::ValidationResult result = validation::crossValidate(
            x, y, {{linear::fitLeastSquares}, {correg::ModelKind::Complete}, blockedFolds(15, 15)},
            RunContext());
        CHECK_NEAR(result.fits[0][0].mse, (residuals / (1 - leverages)).square().mean(), 1e-10);
    }

    void aHeldOutRowDoesNotInformItsFold() {
        Random random(3);
        Matrix x = simulateSubRegressions({60, 8, 3}, random).x;
        Vector y = simulation::noisyResponse(x, Vector::Ones(8), 1, random);
        x(1, 0) = missingValue;
        x(40, 0) = missingValue;
        const validation::ValidationPlan plan{
            {linear::fitLeastSquares}, {correg::ModelKind::PlugIn}, blockedFolds(60, 3)};
        const Vector before = validation::crossValidate(x, y, plan, RunContext()).fits[0][0].predictions;
        x.row(0).setConstant(1000);
        y[0] = -1000;
        const Vector after = validation::crossValidate(x, y, plan, RunContext()).fits[0][0].predictions;
        QVERIFY(after.segment(1, 19) == before.segment(1, 19));
        QVERIFY(after[30] != before[30]);
    }

    void anEstimatorThatFailsOrNeverEndsDropsOut() {
        Random random(4);
        const Matrix x = simulation::normalMatrix(30, 2, random);
        const auto failing = [](const Matrix&, const Vector&, const RunContext&) -> Fit {
            throw NumericalError("test");
        };
        const auto endless = [](const Matrix&, const Vector&, const RunContext& context) -> Fit {
            while (true) {
                context.throwIfCancelled();
            }
        };
        const Estimator instant = [](const Matrix& m, const Vector&, const RunContext&) {
            return Fit{0, Vector::Ones(m.cols())};
        };
        const validation::ValidationResult result =
            validation::crossValidate(x, x.rowwise().sum(),
                                      {.estimators = {failing, endless, instant},
                                       .models = {correg::ModelKind::Complete},
                                       .folds = blockedFolds(30, 3),
                                       .seconds = 0.01},
                                      RunContext());
        QVERIFY_THROWS_EXCEPTION(NumericalError, std::rethrow_exception(result.failures[0]));
        QVERIFY_THROWS_EXCEPTION(TooSlow, std::rethrow_exception(result.failures[1]));
        QVERIFY(!result.failures[2]);
        CHECK_NEAR(result.fits[2][0].mse, 0, 1e-20);
    }
};

COVARIA_TEST(ValidationTest)

}  // namespace covaria::test

#include "validation_test.moc"
