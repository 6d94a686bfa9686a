#include "core/simulation/generators.h"
#include "core/stats/linear/least_squares.h"
#include "core/stats/validation/cross_validation.h"
#include "tests/support/test.h"

namespace covaria::test {

class RaceTest : public QObject {
    Q_OBJECT

    static Estimator onFirst(Index columns) {
        return [columns](const Matrix& x, const Vector& y, const RunContext& context) {
            return fitColumns(Estimator(fitLeastSquares), x, firstIndices(columns), y, Scaling::AsGiven,
                              context);
        };
    }

    struct Track {
        Random random{1};
        Matrix x = normalMatrix(4000, 6, random);
        Vector y = x.col(0) + x.col(1) + 0.13 * x.col(2) + normalMatrix(4000, 1, random);
        Race race{std::vector<Race::CandidateTraits>(4)};
        ValidationPlan plan{{onFirst(1), onFirst(2), onFirst(3), onFirst(6)},
                            {ModelKind::Complete},
                            randomFolds(4000, 5, random)};

        ValidationResult run(bool races) {
            plan.race = races ? &race : nullptr;
            return crossValidate(x, y, plan, RunContext());
        }
    };

private slots:
    void itDropsOnlyWhatCouldNotBeChosen() {
        Track track;
        const ValidationResult whole = track.run(false);
        const ValidationResult raced = track.run(true);
        QCOMPARE(raced.fits[0][0].dropped.value_or(Validated::Dropped()).folds, 1);
        QVERIFY(raced.fits[3][0].dropped);
        for (const Index e : {1, 2}) {
            QVERIFY(!raced.fits[e][0].dropped &&
                    raced.fits[e][0].predictions == whole.fits[e][0].predictions);
        }
        CHECK_NEAR(raced.fits[0][0].mse / whole.fits[0][0].mse, 1, 0.15);
    }

    void fewStretchesProveNothing() {
        Track track;
        track.plan.folds = blockedFolds(4000, 5);
        track.race.clusters = blockLabels(4000, 20);
        QVERIFY(track.run(true).fits[0][0].dropped.value_or(Validated::Dropped{5}).folds >= 3);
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
        const ValidationResult result = track.run(true);
        QVERIFY(result.failures[1] && !result.fits[0][0].dropped && !result.fits[0][0].predictions.hasNaN());
    }

    void oneDisasterIsNoTie() {
        const Validated steady{.foldLosses = Vector::Ones(5), .loss = 1};
        const Validated erratic{.foldLosses = Vector{{1, 0.9, 1, 1.1, 30}}, .loss = 6.8};
        QVERIFY(ValidationResult().tiePValue(steady, erratic) > 0.05 && failsInOneFold(steady, erratic));
        QVERIFY(!failsInOneFold(steady, {.foldLosses = Vector{{1, 0.8, 1.5, 1.1, 1.6}}, .loss = 1.2}));
    }
};

COVARIA_TEST(RaceTest)

}  // namespace covaria::test

#include "race_test.moc"
