#include "core/stats/linear/least_squares.h"
#include "tests/support/running.h"
#include "tests/support/test.h"

namespace covaria::test {

class StudyTest : public QObject {
    Q_OBJECT

    static QJsonObject study(const QVariantMap& settings) {
        return runOn(analyses::simulateAnalysis(), {}, {}, settings).json;
    }

private slots:
    void theThesisDesignHasItsStatedR2() {
        for (const simulation::ResponseOn on :
             {simulation::ResponseOn::All, simulation::ResponseOn::Free, simulation::ResponseOn::Redundant}) {
            Random random(1);
            const simulation::Simulated data =
                simulation::simulate({.rows = 5000, .r2 = 0.3, .responseOn = on}, 0, random);
            QCOMPARE(data.predictorsOf.size(), 16U);
            for (const auto& [response, predictors] : data.predictorsOf) {
                const Fit fit = fitColumns(linear::fitLeastSquares, data.x, predictors, data.x.col(response),
                                           Scaling::AsGiven, RunContext());
                CHECK_NEAR((data.x.col(response) - fit.predict(data.x)).squaredNorm() / 5000, 0.7, 0.04);
                QCOMPARE(data.coefficients[response] == 0, on == simulation::ResponseOn::Free);
                QCOMPARE(data.coefficients[predictors[0]] == 0, on == simulation::ResponseOn::Redundant);
            }
            CHECK_NEAR((data.y - data.x * data.coefficients).squaredNorm() / data.y.squaredNorm(), 0.6, 0.04);
        }
    }

    /// With independent Gaussian columns, the expected errors of least squares have closed forms.
    void leastSquaresErrsAsTheoryPredicts() {
        const QJsonObject json = study({{"design", "effects"},
                                        {"columns", 10},
                                        {"rows", 40},
                                        {"methods", "ols"},
                                        {"models", "complete"},
                                        {"replicates", 400}});
        CHECK_NEAR(json["results"][0]["beta_mse"].toDouble(), 10.0 / 28, 0.03);
        CHECK_NEAR(json["results"][0]["mse"].toDouble(), (1 + 1.0 / 40) * (1 + 10.0 / 28), 0.04);
        QCOMPARE(json["results"][0]["complexity"], 10);
    }

    void aSweepShowsWhereTheMarginalModelWins() {
        const QJsonObject json = study({{"methods", "ols"},
                                        {"models", "complete,marginal"},
                                        {"values", "0.1,0.9"},
                                        {"rows", 400},
                                        {"replicates", 10},
                                        {"structure", "true"}});
        const auto error = [&](int k) { return json["results"][k]["mse"].toDouble(); };
        QVERIFY(error(0) < error(1) && error(3) < error(2));
        const QJsonObject searched =
            study({{"methods", "ols"}, {"sweep", "rows"}, {"values", "200"}, {"replicates", 3}});
        QVERIFY(searched["structures"][0]["true_responses"].toDouble() > 14.5);
        CHECK_NEAR(searched["structures"][0]["true_responses"].toDouble() +
                       searched["structures"][0]["missed_responses"].toDouble(),
                   16, 1e-9);
        CHECK_CONTAINS(errorOf<UsageError>([] { study({{"values", "0.5,2"}}); }), "must be a number from");
    }
};

COVARIA_TEST(StudyTest)

}  // namespace covaria::test

#include "study_test.moc"
