#include "core/simulation/generators.h"
#include "core/stats/linear/least_squares.h"
#include "core/stats/validation/cross_validation.h"
#include "tests/support/test.h"

namespace covaria::test {

class RaceTest : public QObject {
    Q_OBJECT

    static Estimator onFirst(Index columns) {
        return [columns](const Matrix& x, const Vector& y, const RunContext& context) {
            return fitColumns(Estimator(linear::fitLeastSquares), x, firstIndices(columns), y,
                              Scaling::AsGiven, context);
        };
    }

    struct Track {
        Random random{1};
        Matrix x = simulation::normalMatrix(4000, 6, random);
        Vector y = x.col(0) + x.col(1) + 0.13 * x.col(2) + simulation::normalMatrix(4000, 1, random);
        validation::Race race{std::vector<validation::Race::CandidateTraits>(4)};
        validation::ValidationPlan plan{{onFirst(1), onFirst(2), onFirst(3), onFirst(6)},
                                        {correg::ModelKind::Complete},
                                        randomFolds(4000, 5, random)};

        validation::ValidationResult run(bool races) {
            plan.race = races ? &race : nullptr;
            return validation::crossValidate(x, y, plan, RunContext());
        }
    };

private slots:
    void itDropsOnlyWhatCouldNotBeChosen() {
        Track track;
        const validation::ValidationResult whole = track.run(false);
        const validation::ValidationResult raced = track.run(true);
        QCOMPARE(raced.fits[0][0].dropped.value_or(validation::Validated::Dropped()).folds, 1);
        QVERIFY(raced.fits[3][0].dropped);
        for (const Index e : {1, 2}) {
            QVERIFY(!raced.fits[e][0].dropped &&
                    raced.fits[e][0].predictions == whole.fits[e][0].predictions);
        }
        // Its error is that of the one fold that it ran.
        CHECK_NEAR(raced.fits[0][0].mse, whole.fits[0][0].foldErrors[0], 1e-12);
    }

    void fewStretchesProveNothing() {
        Track track;
        track.plan.folds = blockedFolds(4000, 5);
        track.race.clusters = blockLabels(4000, 20);
        QVERIFY(track.run(true).fits[0][0].dropped.value_or(validation::Validated::Dropped{5}).folds >= 3);
    }

    void theBeatenComeBackIfTheWinnerFails() {
        Track track;
        const Indices last = track.plan.folds.back();
        track.plan.estimators = {onFirst(1), [&](const Matrix& x, const Vector& y, const RunContext& context,
                                                 const Origin& origin) {
                                     if (!std::ranges::binary_search(*origin.rows, last.front())) {
                                         throw NumericalError("on purpose");
                                     }
                                     return onFirst(2)(x, y, context);
                                 }};
        const validation::ValidationResult result = track.run(true);
        QVERIFY(result.failures[1] && !result.fits[0][0].dropped && !result.fits[0][0].predictions.hasNaN());
    }

    void oneDisasterIsNoTie() {
        const validation::Validated steady{.foldLosses = Vector::Ones(5), .loss = 1};
        const validation::Validated erratic{.foldLosses = Vector{{1, 0.9, 1, 1.1, 30}}, .loss = 6.8};
        QVERIFY(validation::ValidationResult().tiePValue(steady, erratic) > 0.05 &&
                validation::failsInOneFold(steady, erratic));
        QVERIFY(!validation::failsInOneFold(steady,
                                            {.foldLosses = Vector{{1, 0.8, 1.5, 1.1, 1.6}}, .loss = 1.2}));
    }
};

COVARIA_TEST(RaceTest)

}  // namespace covaria::test

#include "race_test.moc"
