#include "core/base/statistics.h"
#include "tests/support/fixtures.h"
#include "tests/support/running.h"
#include "tests/support/test.h"

#include <QTemporaryDir>

namespace covaria::test {

class SuggestionTest : public QObject {
    Q_OBJECT

    static std::shared_ptr<const model::SavedModel>
    modelOf(const Table& table, const QVariantMap& settings = {{"method", "ols"}}) {
        return runOn(analyses::fitAnalysis(), table, "y", settings, study::Depth::Validated).model;
    }

    static analyses::AnalysisResult ask(const std::shared_ptr<const model::SavedModel>& model,
                                        const QVariantMap& settings) {
        const analyses::Analysis analysis = analyses::whatIfAnalysis();
        const Table none;
        return analysis.run({.table = none,
                             .roles = Roles(),
                             .settings = Settings(analysis.options, settings),
                             .model = model});
    }

    /// Four parts of a recipe that add up to 100, but for a little noise.
    static Table recipes(Random& random) {
        Matrix x = Matrix::NullaryExpr(600, 4, [&] { return random.uniform(0.05, 1); });
        x = 100 * (x.array().colwise() / x.rowwise().sum().array()).matrix() +
            0.2 * simulation::normalMatrix(600, 4, random);
        return simulation::numberedTable(x, x * simulation::normalMatrix(4, 1, random) +
                                                0.02 * x.col(0).cwiseAbs2() +
                                                simulation::normalMatrix(600, 1, random));
    }

private slots:
    void noColumnLeavesItsRangeNorTheRecipeItsTotal() {
        for (std::uint64_t seed = 1; seed <= 6; ++seed) {
            Random random(seed);
            const Table table = recipes(random);
            const auto model = modelOf(table, {{"method", seed % 2 == 0 ? "surface" : "ridge"}});
            for (const QVariantMap& goal :
                 {QVariantMap{{"target", 1e4}}, {{"target", -1e4}}, {{"goal", "least"}}}) {
                QVariantMap settings = goal;
                settings["move"] =
                    seed % 3 == 0 ? QStringList{"x1", "x2", "x3", "x4"} : QStringList{"x1 = -50..500", "x4"};
                const analyses::AnalysisResult result = ask(model, settings);
                double total = 0;
                for (const Column& column : std::span(table.columns).first(4)) {
                    const double value = result.json["values"][column.name].toDouble();
                    QVERIFY(value >= summarize(column.values).minimum - 1e-6 &&
                            value <= summarize(column.values).maximum + 1e-6);
                    total += value;
                }
                CHECK_NEAR(total, 100, 2.5);
                QCOMPARE(warningsOf(result), "");
                QCOMPARE(result.json["reaches"], goal.contains("goal"));
                const double gain =
                    result.json["prediction"].toDouble() - result.json["before"]["prediction"].toDouble();
                QVERIFY(gain * goal.value("target", -1).toDouble() > 0);
            }
        }
    }

    /// Each column has been high, but never both together, and no sub-regression tells of that.
    void aCornerThatWasNeverRunIsOutOfReach() {
        Random random(1);
        Matrix x = 0.1 * Matrix::NullaryExpr(900, 2, [&] { return random.uniform(0, 1); });
        for (Index row = 0; row < x.rows(); ++row) {
            x(row, row % 2) += random.uniform(0, 1);
        }
        const auto model = modelOf(
            simulation::numberedTable(x, x.rowwise().sum() + 0.01 * simulation::normalMatrix(900, 1, random)),
            {{"method", "ols"}, {"setting", "x1,x2"}});
        const analyses::AnalysisResult guarded = ask(model, {{"target", 1.9}});
        CHECK_CONTAINS(findingOf(guarded), "The target is out of reach");
        CHECK_NEAR(guarded.json["prediction"].toDouble(), 1.25, 0.1);
        CHECK_NEAR(guarded.json["similar_rows"][0]["response"].toDouble(), 1.15, 0.07);
        const analyses::AnalysisResult bold = ask(model, {{"target", 1.9}, {"extrapolate", true}});
        CHECK_NEAR(bold.json["prediction"].toDouble(), 1.9, 1e-6);
        CHECK_CONTAINS(warningsOf(bold), "this combination of values hardly ever does");
    }

    /// y = x1 + noise, both standard normal and moved by 3.
    void theSharesOutOfSpecificationAreThoseOfTheNormalLaw() {
        Random random(5);
        const Matrix x = simulation::normalMatrix(2000, 2, random).array() + 3;
        const auto model =
            modelOf(simulation::numberedTable(x, x.col(0) + simulation::normalMatrix(2000, 1, random)));
        const analyses::AnalysisResult result =
            ask(model, {{"goal", "limits"}, {"lower-limit", 2}, {"upper-limit", 6}, {"move", "x1"}});
        CHECK_NEAR(result.json["prediction"].toDouble(), 4, 0.05);
        CHECK_NEAR(result.json["before"]["out_of_specification"].toDouble(), normalCdf(-1) + normalCdf(-3),
                   0.02);
        CHECK_NEAR(result.json["out_of_specification"].toDouble(), 2 * normalCdf(-2), 0.01);
        const QJsonValue production = result.json["production_out_of_specification"];
        const double spread = std::numbers::sqrt2;
        CHECK_NEAR(production["before"].toDouble(), normalCdf(-1 / spread) + normalCdf(-3 / spread), 0.02);
        CHECK_NEAR(production["after"].toDouble(), 2 * normalCdf(-2 / spread), 0.02);
        CHECK_CONTAINS(errorOf<UsageError>([&] { ask(model, {{"goal", "limits"}, {"move", "x1"}}); }),
                       "Give a lower limit");
    }

    void theShareOfACountIsPoissons() {
        Random random(6);
        const Matrix x = simulation::normalMatrix(3000, 2, random);
        const Vector y = x.col(0).unaryExpr([&](double value) {
            double count = 0;
            for (double product = random.uniform(); product > std::exp(-0.5 * std::exp(0.5 * value));
                 ++count) {
                product *= random.uniform();
            }
            return count;
        });
        const auto model = modelOf(simulation::numberedTable(x, y), {{"method", "ols"}, {"poisson", true}});
        const QJsonObject none = ask(model, {{"lower-limit", 0}, {"upper-limit", 0}}).json;
        CHECK_NEAR(none["out_of_specification"].toDouble(), 1 - std::exp(-0.5), 0.05);
        CHECK_NEAR(none["production_out_of_specification"]["before"].toDouble(),
                   none["measured_out_of_specification"].toDouble(), 0.05);
        // No count is below 0, so there is no middle to aim for.
        const QJsonObject best =
            ask(model, {{"goal", "limits"}, {"lower-limit", 0}, {"upper-limit", 3}, {"move", "x1"}}).json;
        QVERIFY(best["prediction"].toDouble() < 0.3);
    }

    void realRowsThatBelieThePredictionAreAWarning() {
        Random random(8);
        Matrix x = simulation::normalMatrix(600, 1, random);
        Vector y = x + 0.3 * simulation::normalMatrix(600, 1, random);
        for (Index row = 0; row < 600; row += 120) {
            x(row, 0) = 0;
            y[row] = 2;
        }
        const auto model = modelOf(simulation::numberedTable(x, y));
        CHECK_CONTAINS(warningsOf(ask(model, {{"set", "x1 = 0"}})), "does not yet confirm this prediction");
        QCOMPARE(warningsOf(ask(model, {{"set", "x1 = 1"}})), "");
    }

    void aDriverThatTheModelLeavesOutIsNotPassedOffAsIdle() {
        Random random(3);
        const Matrix x = simulation::normalMatrix(300, 2, random);
        model::SavedModel fitted = *modelOf(
            simulation::numberedTable(x, x.rowwise().sum() + simulation::normalMatrix(300, 1, random)));
        fitted.drivers = {0, 1};
        fitted.fit.coefficients[1] = 0;
        const auto model = std::make_shared<const model::SavedModel>(fitted);
        const QString reason = "does not move with “x2”, though Findings names it";
        CHECK_CONTAINS(warningsOf(ask(model, {{"goal", "least"}, {"move", "x2"}})), reason);
        CHECK_CONTAINS(warningsOf(ask(model, {{"set", "x2 = 1"}})), reason);
        const analyses::AnalysisResult other = ask(model, {{"set", "x1 = 1"}});
        QCOMPARE(warningsOf(other), "");
        CHECK_CONTAINS(other.document.texts(Paragraph::Tone::Note).join(u' '), reason);
    }

    void boundsThatForceAMoveDoNotPassForTheTarget() {
        Random random(7);
        const Matrix x = simulation::normalMatrix(500, 2, random);
        const auto model = modelOf(simulation::numberedTable(
            x, x.rowwise().sum() + 0.01 * simulation::normalMatrix(500, 1, random)));
        QCOMPARE(ask(model, {{"target", 0.5}, {"move", "x1 = 1..2"}}).json["reaches"], false);
        const analyses::AnalysisResult both =
            ask(model, {{"target", 0.5}, {"move", QStringList{"x1 = 1..2", "x2"}}});
        CHECK_NEAR(both.json["prediction"].toDouble(), 0.5, 1e-6);
        const analyses::AnalysisResult far = ask(model, {{"goal", "least"}, {"move", "x1 = 9..10"}});
        QVERIFY(!far.json["suggestion"].toString().contains("the conditions that the plant has already run"));
    }

    void aSavedModelSuggestsTheSame() {
        Random random(9);
        const auto model =
            modelOf(recipes(random), {{"method", "ridge"}, {"setting", "x1,x2"}, {"beforehand", "x3"}});
        const QTemporaryDir folder;
        model::saveModel(*model, folder.filePath("model.json"));
        const auto loaded =
            std::make_shared<const model::SavedModel>(model::loadModel(folder.filePath("model.json")));
        QCOMPARE(ask(loaded, {{"goal", "greatest"}}).json["values"],
                 ask(model, {{"goal", "greatest"}}).json["values"]);
        CHECK_CONTAINS(errorOf<UsageError>([&] { ask(loaded, {{"goal", "least"}, {"move", "x3"}}); }),
                       "measured beforehand");
        QCOMPARE(ask(loaded, {{"set", "x4 = 35"}}).json.value("values")["x3"],
                 ask(loaded, {}).json.value("values")["x3"]);
    }
};

COVARIA_TEST(SuggestionTest)

}  // namespace covaria::test

#include "suggestion_test.moc"
