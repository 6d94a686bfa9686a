#include "core/base/statistics.h"
#include "core/model/prediction.h"
#include "core/model/suggestion.h"
#include "tests/support/fixtures.h"
#include "tests/support/running.h"
#include "tests/support/test.h"

#include <QCryptographicHash>
#include <QTemporaryDir>

namespace covaria::test {

class WhatIfTest : public QObject {
    Q_OBJECT

    /// y = x1 + 2 x2 + x3 + 4 x4, where x3 = x1 + x2 and x5 = x1 - x4 but for a little noise.
    static Table plant() {
        Random random(2);
        Matrix x = simulation::normalMatrix(2000, 5, random);
        x.col(1) *= 2;
        x.col(2) = x.col(0) + x.col(1) + 0.05 * x.col(2);
        x.col(4) = x.col(0) - x.col(3) + 0.05 * x.col(4);
        return simulation::numberedTable(x, x.col(0) + 2 * x.col(1) + x.col(2) + 4 * x.col(3) +
                                                0.001 * simulation::normalMatrix(2000, 1, random));
    }

    analyses::AnalysisResult ask(const QVariantMap& settings) const {
        const analyses::Analysis analysis = analyses::whatIfAnalysis();
        return analysis.run({.table = table_,
                             .roles = Roles(),
                             .settings = Settings(analysis.options, settings),
                             .model = model_});
    }

    double move(const analyses::AnalysisResult& result, const QString& column) const {
        return result.json["values"][column].toDouble() - ask({}).json["values"][column].toDouble();
    }

    double gain(const analyses::AnalysisResult& result) const {
        return result.json["prediction"].toDouble() - ask({}).json["prediction"].toDouble();
    }

    Table table_ = plant();
    std::shared_ptr<const model::SavedModel> model_;

private slots:
    void initTestCase() {
        model_ = runOn(analyses::fitAnalysis(), table_, "y",
                       {{"method", "ols"}, {"model", "plugin"}, {"keep-free", QStringList{"x1", "x2", "x4"}}},
                       study::Depth::Validated)
                     .model;
    }

    void linkedColumnsFollowAndUnlinkedOnesBreakTheirRelation() {
        const analyses::AnalysisResult linked = ask({{"set", "x2 = 2"}});
        CHECK_NEAR(move(linked, "x3"), move(linked, "x2"), 0.01);
        CHECK_NEAR(gain(linked), 3 * move(linked, "x2"), 0.02);
        QCOMPARE(warningsOf(linked), "");
        const analyses::AnalysisResult apart = ask({{"set", "x2 = 2"}, {"link", false}});
        CHECK_NEAR(gain(apart), 2 * move(apart, "x2"), 0.02);
        CHECK_CONTAINS(warningsOf(apart), "breaks the usual relation (sub-regression) of “x3”");
        CHECK_CONTAINS(warningsOf(ask({{"set", "x2 = 40"}})), "never reached this value of “x2”");
    }

    /// x3 = x1 + x2, whose variances are 1 and 4, so they share a move of it as 1 to 4.
    void aRedundantColumnMovesItsPredictorsByTheirConditionalMeans() {
        const analyses::AnalysisResult moved = ask({{"set", "x3 = 2.5"}});
        QCOMPARE(moved.json["values"]["x3"], 2.5);
        CHECK_NEAR(move(moved, "x1") / move(moved, "x3"), 0.2, 0.02);
        CHECK_NEAR(move(moved, "x2") / move(moved, "x3"), 0.8, 0.02);
        CHECK_NEAR(move(moved, "x5"), move(moved, "x1"), 0.01);
        QCOMPARE(move(moved, "x4"), 0.0);
        const analyses::AnalysisResult held = ask({{"set", QStringList{"x3 = 2.5", "x2 = 1"}}});
        CHECK_NEAR(held.json["values"]["x1"].toDouble(), 1.5, 0.02);
    }

    void aRealRowIsAStartAndItsOwnNearest() {
        const analyses::AnalysisResult result = ask({{"row", table_.sourceRows[40]}});
        for (const Column& column : std::span(table_.columns).first(5)) {
            CHECK_NEAR(result.json["values"][column.name].toDouble(), column.values[40], 1e-12);
        }
        CHECK_NEAR(result.json["prediction"].toDouble(), table_.columns[5].values[40], 0.01);
        QCOMPARE(result.json["similar_rows"][0]["row"], table_.sourceRows[40]);
        CHECK_CONTAINS(errorOf<DataError>([&] { ask({{"row", 99'999}}); }), "has no row");
    }

    void keptScenariosStandSideBySide() {
        const analyses::AnalysisResult result =
            ask({{"scenario", QStringList{"Up: x4 = 1", "Apart: unlinked; x2 = 2; x4 = 1", "Gone: x9 = 1"}}});
        QCOMPARE(result.json["scenarios"].toArray().size(), 2);
        QCOMPARE(result.json["scenarios"][0]["prediction"], ask({{"set", "x4 = 1"}}).json["prediction"]);
        QCOMPARE(result.json["scenarios"][1]["prediction"],
                 ask({{"set", QStringList{"x2 = 2", "x4 = 1"}}, {"link", false}}).json["prediction"]);
        CHECK_CONTAINS(warningsOf(result), "“Gone” is left out. The model has no column “x9”");
    }

    void theSmallestChangeIsLagrangesWithinItsBounds() {
        const double target = ask({}).json["prediction"].toDouble() + 5;
        const analyses::AnalysisResult free = ask({{"target", target}, {"move", QStringList{"x2", "x4"}}});
        CHECK_NEAR(gain(free), 5, 1e-6);
        const double ratio =
            summarize(table_.columns[1].values).deviation / summarize(table_.columns[3].values).deviation;
        CHECK_NEAR(move(free, "x2") / move(free, "x4"), 3 * ratio * ratio / 4, 0.02);

        const analyses::AnalysisResult bounded =
            ask({{"target", target}, {"move", QStringList{"x2 = -1..0.5", "x4"}}});
        QCOMPARE(bounded.json["values"]["x2"], 0.5);
        CHECK_NEAR(gain(bounded), 5, 1e-6);
        const analyses::AnalysisResult beyond = ask({{"target", target}, {"move", "x4 = -1..0.5"}});
        QCOMPARE(beyond.json["reaches"], false);
        QCOMPARE(beyond.json["values"]["x4"], 0.5);
    }

    void nothingMovesWithoutATarget() {
        const analyses::AnalysisResult still = ask({{"move", "x2"}});
        QCOMPARE(gain(still), 0.0);
        CHECK_CONTAINS(still.document.texts(Paragraph::Tone::Note).join(u' '), "There is no target");
    }

    void theSampledChangeIsAsSmallAsTheBestOfAFineGrid() {
        Random random(3);
        const Matrix x = simulation::normalMatrix(800, 2, random);
        const Table table = simulation::numberedTable(x, 2 * x.col(0).cwiseAbs() +
                                                             x.col(0).cwiseProduct(x.col(1)) + x.col(1));
        for (const char* method : {"tree", "surface"}) {
            const model::Profiler profiler(
                runOn(analyses::fitAnalysis(), table, "y", {{"method", method}}, study::Depth::Validated)
                    .model);
            QVERIFY(!profiler.model().fit.nonlinear.empty());
            const model::OperatingPoint start = profiler.typical();
            const auto distance = [&](const Vector& values) {
                const Vector change = values - start.values;
                return std::hypot(change[0] / profiler.factors()[0].deviation,
                                  change[1] / profiler.factors()[1].deviation);
            };
            double shortest = infinity;
            for (const double first : Vector(Vector::LinSpaced(101, -2, 2))) {
                for (const double second : Vector(Vector::LinSpaced(101, -2, 2))) {
                    const Vector values = Eigen::Vector2d(first, second);
                    if (profiler.estimate({values}).prediction >= 4) {
                        shortest = std::min(shortest, distance(values));
                    }
                }
            }
            const model::Suggestion found =
                model::suggestChange(profiler, start, {4, infinity}, {{0, -2, 2}, {1, -2, 2}},
                                     model::Territory::Anywhere, RunContext());
            QVERIFY(found.reaches && profiler.estimate(found.point).prediction >= 4);
            CHECK_NEAR(distance(found.point.values), shortest - 0.03, 0.04);
        }
    }

    void predictingAnotherFileRecordsItsChecksum() {
        const QTemporaryDir folder;
        const QByteArray csv = "x1,x2,x3,x4,x5\n1,2,3,4,-3\n";
        const analyses::Analysis analysis = analyses::predictAnalysis();
        const analyses::AnalysisResult result = analysis.run(
            {.table = table_,
             .roles = Roles(),
             .settings = Settings(analysis.options, {{"file", writeFile(folder.filePath("new.csv"), csv)}}),
             .model = model_});
        CHECK_CONTAINS(result.document.texts(Paragraph::Tone::Note).join(u' '),
                       QString(QCryptographicHash::hash(csv, QCryptographicHash::Sha256).toHex()));
    }

    void aPredictionNamesTheFaultySensorAndTheExtrapolation() {
        Table fresh = table_.withRows(firstIndices(200));
        fresh.columns[0].values[10] += 1.5;
        fresh.columns[2].values[20] += 3;
        fresh.columns[1].values[30] += 30;
        fresh.columns[2].values[30] += 30;
        const Table predicted = model::predictRows(*model_, fresh);
        QCOMPARE(predicted.columns[4].text(10), "x1");
        QCOMPARE(predicted.columns[4].text(20), "x3");
        QCOMPARE(predicted.columns[4].missingCount(), 198);
        QCOMPARE(predicted.columns[3].text(30), "x2");
        QCOMPARE(predicted.columns[3].missingCount(), 199);
    }

    void aTransformFollowsItsSource() {
        Random random(4);
        Matrix x = simulation::normalMatrix(300, 2, random).array() + 1;
        x.col(1) = x.col(0).cwiseAbs2();
        Table table = simulation::numberedTable(x, 3 * x.col(1) - x.col(0));
        table.columns[1].derivation = Derivation{"x1", Transform::Square};
        const model::Profiler profiler(
            runOn(analyses::fitAnalysis(), table, "y", {{"method", "ols"}}, study::Depth::Validated).model);
        QCOMPARE(profiler.drivers(true), Indices{0});
        CHECK_NEAR(profiler.estimate({Eigen::Vector2d(-2, 0)}).prediction, 14, 1e-6);
        const model::Suggestion found =
            model::suggestChange(profiler, profiler.typical(), {10, infinity}, {{0, -3, 3}},
                                 model::Territory::Known, RunContext());
        CHECK_NEAR(found.point.values[0], 2, 1e-3);
        CHECK_NEAR(found.point.values[1], 4, 1e-2);
    }

    void aCompleteModelFollowsTheRules() {
        const analyses::AnalysisResult result =
            runOn(analyses::fitAnalysis(), table_, "y", {{"keep-free", QStringList{"x2", "x3", "x4"}}},
                  study::Depth::Validated);
        QVERIFY(!warningsOf(result).contains("no effect"));
        QVERIFY(!model::Profiler(result.model).factors()[2].tied);
    }
};

COVARIA_TEST(WhatIfTest)

}  // namespace covaria::test

#include "what_if_test.moc"
